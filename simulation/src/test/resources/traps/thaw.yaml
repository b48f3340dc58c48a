# The ice melts away.
material: ice
plant: {process: freezing, length: 1, initial_interface: 0, wall_temperature: "1 - 5*cos(2*pi*t/86400)"}
run: {duration: 3 d}
