# The flux is never negative.
material: "gallium"
plant: {length: 0.05, initial_interface: 0.005, initial_profile: "uniform", initial_temperature: 29.78}
controller: {type: "open-loop", flux: "2e4*(1-signum(t-100))/2"}
run: {duration: 600}
