"""Runs the paper's case with another delay, and reads the result."""

import stefan

run = stefan.run(changes={"plant.delay": 0.3})
print(run.verdict)
print(f"mean s = {run.summary['mean_interface']:.3f} m")
print(f"the wall peaks at {run.temperature[:, 0].max():.1f} degrees")
