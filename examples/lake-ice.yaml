# Ice grows on a lake under cold air, while the water below gives it heat. The record is made up.
# To fit that heat to it:  ./stefan tune examples/lake-ice.yaml --free plant.front_flux=0..40
material: ice
plant:
  process: freezing
  length: 1 m
  initial_interface: 0
  front_flux: 10
  regrow: true
wall:
  heat_transfer: 20
  ambient: -10 + 6*sin(2*pi*t/86400)
measured:
  interface: {file: lake-ice-made-up.csv, time: day, value: ice}
run:
  duration: 20 d
  output_every: 1 h
