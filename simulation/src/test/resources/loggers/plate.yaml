material: ice
plant:
  process: freezing
  length: 0.5
  initial_interface: 0
  wall_temperature: {file: plate.lvm, time: X_Value, value: Plate}
run: {duration: 2 h}
