# The oscillation grows, and happens to be inside the band at the end.
material: {conductivity: 1, density: 1, heat_capacity: 1, latent_heat: 1, melting_temperature: 100}
plant: {length: 1, initial_interface: 0.6, initial_temperature: 100, initial_profile: "linear", delay: 4}
map: {type: "quadratic", optimizer: 0.65, optimum: 4, hessian: -1}
probe: {type: "moving-boundary", amplitude: 0.05, frequency: 10, depth_rate: 1}
estimator: {type: "least-squares"}
controller: {type: "filtered", gain: -0.4, pole: 10}
run: {duration: 236}
