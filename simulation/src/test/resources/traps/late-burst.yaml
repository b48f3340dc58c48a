# A front born one delay late, at a tight tolerance. At rest, s = 2.4e6/(ρ ΔH).
material: "ice"
plant: {length: 0.012, initial_interface: 0, delay: 22, process: "freezing"}
controller: {type: "open-loop", flux: "-3e5*exp(-t/8)"}
run: {duration: 3000}
integrator: {tolerance: 1e-09}
