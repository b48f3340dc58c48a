material: ice
plant:
  process: freezing
  length: 0.5
  initial_interface: 0
  wall_temperature: {file: gbk.csv}
run: {duration: 4 h}
