# A pulse of 2 s in an hour. At rest, s = s0 + 2e6/(ρ ΔH).
material: "gallium"
plant: {length: 0.05, initial_interface: 0.005, initial_profile: "uniform", initial_temperature: 29.78}
controller: {type: "open-loop", flux: "1e6*(signum(t-1010)-signum(t-1012))/2"}
run: {duration: 3600}
