# A heater that runs an hour a day gives 365 · 3600 · 100 J/m².
material: "water"
plant: {length: 1, initial_interface: 0.01, initial_profile: "uniform", initial_temperature: 0}
controller: {type: "open-loop", flux: "100*(1+signum(3600-t%86400))/2"}
run: {duration: 31536000}
