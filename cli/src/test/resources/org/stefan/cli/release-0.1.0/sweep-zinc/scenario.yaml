material:
  preset: zinc
plant:
  length: 0.1
  initial_interface: 0.01
  initial_temperature: 430
  initial_profile: linear
controller:
  type: open-loop
  flux: 100000
run:
  duration: 10
sweep:
  grid: {plant.delay: [0, 1]}
