# A rig as it is built: 2 cm of gallium, solid at its cooled far end, with a heater that is 20 s late
# and cannot cool. The loop reads the output and one noisy thermocouple at the wall, and never the
# front. docs/observers.md explains each number.
material: gallium
plant:
  length: 2 cm
  initial_interface: 6 mm
  initial_temperature: 29.78
  initial_profile: uniform
  delay: 20
far_phase:
  initial_temperature: 24
  initial_profile: linear
far_end:
  heat_transfer: 2000
  ambient: 15
map:
  type: table
  file: gallium-map.csv
conditions:
  min_flux: 0
  sample_period: 4
  temperature_noise: 0.1
  output_noise: 0.002
observer:
  type: kalman
  initial_interface: 8 mm
probe:
  type: moving-boundary
  amplitude: 0.8 mm
  frequency: 0.0205
  depth_rate: 0.00205
estimator:
  type: least-squares
  rate: 0.004
controller:
  type: predictor
  gain: -3e-8
safety:
  max_interface: 19 mm
  rate: 0.1
run:
  duration: 92 min
  output_every: 12
