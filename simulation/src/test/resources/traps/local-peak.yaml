# The map is highest at the end of the bar, and has a peak and a trough inside it.
material: {conductivity: 1, density: 1, heat_capacity: 1, latent_heat: 1, melting_temperature: 100}
plant: {length: 1, initial_interface: 0.3, initial_temperature: 100, initial_profile: "linear", delay: 0.5}
map: {type: "formula", expression: "0.1*sin(9*s)+0.25*s^4+0.05*s"}
probe: {type: "moving-boundary", amplitude: 0.04, frequency: 10, depth_rate: 1}
estimator: {type: "least-squares"}
controller: {type: "newton"}
run: {duration: 100}
