version: 1
material:
  conductivity: 1
  density: 1
  heat_capacity: 1
  latent_heat: 1
  melting_temperature: 100
plant:
  length: 1
  initial_interface: 0.12
  initial_temperature: 110
  initial_profile: linear
  delay: 0.5
  process: melting
run:
  duration: 1
  output_every: 0.25
  max_steps: 20000000
map:
  type: quadratic
  optimizer: 0.8
  optimum: 4
  hessian: -1
probe:
  type: moving-boundary
  amplitude: 0.1
  frequency: 10
  depth_rate: 1
  lead: 0.5
  harmonics: 15
estimator:
  type: washout
  rate: 1
controller:
  type: predictor
  gain: -0.1
  pole: 10
  delay: 0.5
solver:
  type: chebyshev
  nodes: 16
integrator:
  type: radau
  tolerance: 1e-7
  max_step: 0.005
