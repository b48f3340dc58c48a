"""Steps a run by hand. Before each step it tries four commands, and goes back after each."""

import stefan

TARGET, STEP = 0.5, 0.25

rig = {"plant.initial_temperature": 100, "plant.delay": 0, "run.duration": 5,
       "probe": None, "estimator": None, "controller": None}

with stefan.start(changes=rig) as run:
    while not run.ended:
        here = run.save()
        misses = {}
        for command in (-0.02, 0.0, 0.02, 0.2):
            now = run.step(command, STEP)
            misses[command] = abs(now.interface_position + now.stored_heat - TARGET)
            run.restore(here)
        run.step(min(misses, key=misses.get), STEP)
    print(f"s = {run['s']:.2f} m")
