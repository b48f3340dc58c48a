material: water
plant:
  process: melting
  length: 0.5
  initial_interface: 0
  wall_temperature: {file: ymd2.csv}
run: {duration: 2400 h}
