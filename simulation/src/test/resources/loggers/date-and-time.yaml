material: ice
plant:
  process: freezing
  length: 0.5
  initial_interface: 0
  wall_temperature: {file: date-and-time.csv, value: T}
run: {duration: 2 h}
