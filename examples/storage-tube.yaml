# Warm water in a tube charges the paraffin around it: the wax warms, starts to melt, melts through
# and warms on. The record is made up.
material: paraffin
plant:
  geometry: cylinder
  direction: outward
  radius: 6 mm
  length: 14 mm
  initial_interface: 0
far_phase:
  initial_temperature: 20
wall:
  heat_transfer: 500
  ambient: 50
measured:
  interface: {file: storage-tube-made-up.csv, time: time, value: melt}
  wall_temperature: {file: storage-tube-made-up.csv, time: time, value: wall}
run:
  duration: 3.5 h
  output_every: 30
