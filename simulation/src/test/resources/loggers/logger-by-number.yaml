material: water
plant:
  process: melting
  length: 0.5
  initial_interface: 0
  wall_temperature: {file: toa5-f.dat, time: 1, value: 4}
run: {duration: 2 h}
