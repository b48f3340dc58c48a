material: water
plant:
  process: melting
  length: 0.5
  initial_interface: 0
  wall_temperature: {file: comsol-kelvin.txt}
run: {duration: 2 h}
