# At rest, s = s0 + 40 · 0.0002 c_p/ΔH. The value at 3600 s is from an independent program.
material: "water"
plant: {length: 0.05, initial_interface: 0.02, initial_profile: "40*max(0,1-abs(x-0.007)/0.0002)"}
controller: {type: "open-loop", flux: 0}
run: {duration: 3600}
