# Heating alone supercools nothing. The heat is 365 · 86400 · 20/π J/m².
material: "water"
plant: {length: 1, initial_interface: 0.01, initial_profile: "uniform", initial_temperature: 0}
controller: {type: "open-loop", flux: "20*max(0,sin(2*pi*t/86400))"}
run: {duration: 31536000}
