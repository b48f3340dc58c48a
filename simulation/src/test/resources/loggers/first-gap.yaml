material: ice
plant:
  process: freezing
  length: 0.5
  initial_interface: 0
  wall_temperature: {file: first-gap.csv, start: first}
run: {duration: 2 h}
