material: ice
plant:
  process: freezing
  length: 0.5
  initial_interface: 0
  wall_temperature: {file: sentinel-9999.csv}
run: {duration: 2 h}
