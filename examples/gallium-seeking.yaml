# Seeks the peak of a measured map in 2 cm of gallium, through a delay of 20 s. The settings are from
#   stefan suggest --material gallium --length 2cm --delay 20 --map examples/gallium-map.csv \
#     --set controller.type=predictor
material: gallium
plant:
  length: 2 cm
  initial_interface: 6 mm
  initial_temperature: 29.78
  initial_profile: uniform
  delay: 20
map:
  type: table
  file: gallium-map.csv
probe:
  type: moving-boundary
  amplitude: 0.8 mm
  frequency: 0.0205
  depth_rate: 0.00205
estimator:
  type: least-squares
  rate: 0.00205
controller:
  type: predictor
  gain: -5.39e-9
  pole: 0.0205
run:
  duration: 10 h
  output_every: 12
