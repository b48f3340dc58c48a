material: {conductivity: 1, density: 1, heat_capacity: 1, latent_heat: 1, melting_temperature: 100}
plant: {length: 1, initial_interface: 0.12, initial_temperature: 110, initial_profile: linear, delay: 0.1}
controller:
  type: open-loop
  flux: {file: wall.csv, value: flux}
run: {duration: 1, output_every: 0.25}
sweep:
  grid:
    integrator.tolerance: [1e-7, 1e-8]
    plant.delay: {from: 0, to: 0.3, count: 4}
  minimize: heat_spent
