# A wall held at 5 or 40 °C supercools nothing.
material: "water"
plant: {length: 0.05, initial_interface: 0.005, initial_profile: "linear", initial_temperature: 5, wall_temperature: "5+35*(signum(t-1000)-signum(t-2000))/2"}
run: {duration: 3600}
