# The paper's case at the cheapest settings found that keep s within 1e-6 at every row.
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
  harmonics: 6
estimator:
  type: washout
  rate: 1
controller:
  type: predictor
  gain: -0.1
  pole: 10
solver:
  type: chebyshev
  nodes: 7
integrator:
  tolerance: 2e-4
  max_step: 0.101
run:
  duration: 100
  output_every: 0.5
