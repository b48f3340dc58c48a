material: ice
plant:
  process: freezing
  length: 0.5
  initial_interface: 0
  wall_temperature: {file: noheader-first-typo.csv, outside: hold}
run: {duration: 4 h}
