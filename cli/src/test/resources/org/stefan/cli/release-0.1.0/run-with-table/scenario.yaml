version: 1
material:
  preset: ice
  conductivity: 2.26
  density: 917
  heat_capacity: 2116
  latent_heat: 335000
  melting_temperature: 0
plant:
  length: 0.1
  initial_interface: 0
  delay: 0
  process: freezing
  wall_temperature: {file: cold-night.csv, time: date, value: plate}
run:
  duration: 43200
  output_every: 10800
  max_steps: 20000000
map:
  type: none
solver:
  type: chebyshev
  nodes: 16
integrator:
  type: radau
  tolerance: 1e-7
  max_step: 216
# These copies are read in place of the files. Delete one to use its file.
tables:
  cold-night.csv: |2+
    Made-up log of a cold plate
    date,air (°C),plate (°C)
    2025-01-10T18:00:00,-2.0,-4.00
    2025-01-10T19:00:00,-2.5,-5.34
    2025-01-10T20:00:00,-3.0,-6.60
    2025-01-10T21:00:00,-3.5,-7.74
    2025-01-10T22:00:00,-4.0,-8.69
    2025-01-10T23:00:00,-4.5,-9.41
    2025-01-11T00:00:00,-5.0,-9.85
    2025-01-11T01:00:00,-5.5,-10.00
    2025-01-11T02:00:00,-6.0,-9.85
    2025-01-11T03:00:00,-6.5,-9.41
    2025-01-11T04:00:00,-7.0,-8.69
    2025-01-11T05:00:00,-7.5,-7.74
    2025-01-11T06:00:00,-8.0,-6.60
