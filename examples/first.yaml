# The tutorial's scenario: find the best depth of melt in a bar of gallium.
material: gallium             # a preset: conductivity, density, latent heat and so on

plant:                        # the physics
  length: 2 cm
  initial_interface: 6 mm     # the front starts here
  initial_temperature: 29.78  # °C: the melting point, so the liquid holds no spare heat
  initial_profile: uniform
  delay: 20 s                 # heat arrives this long after it is asked for

map:                          # the output y at each depth, which the controller is not told
  type: quadratic
  optimizer: 13 mm            # where the peak is
  optimum: 1                  # y there
  hessian: -10000             # its curvature, per m²: y is 0.5 at 10 mm from the peak

probe:                        # swings the front to and fro
  type: moving-boundary
  amplitude: 0.8 mm
  frequency: 0.02             # rad/s: a swing takes about five minutes
  depth_rate: 0.002           # 1/s: how fast the probe adapts to the front's depth

estimator:                    # finds the map's slope and curvature from those swings
  type: least-squares

controller:                   # turns them into heat
  type: predictor
  gain: -3e-8                 # negative seeks a maximum; gain × hessian is the pace, in 1/s

run:
  duration: 10 h
