material: ice
plant:
  process: freezing
  length: 0.5
  initial_interface: 0
  wall_temperature: {file: hobo.csv, time: 2, value: 3}
run: {duration: 2 h}
