# Neumann's solution, 600 s late.
material: "ice"
plant: {process: "freezing", length: 0.1, initial_interface: 0, wall_temperature: "-10*(1+signum(t-600))/2"}
run: {duration: 7200}
