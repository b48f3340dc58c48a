# The fixed grid is off by 1.8e-3 L from the Chebyshev solver.
material: "ice"
plant: {length: 0.03524, process: "freezing", initial_interface: 0.0, wall_temperature: "0+-0.2496*(0.1+(1+signum(t-3236.0))/2)"}
run: {duration: 12790.0}
solver: {type: "enthalpy"}
