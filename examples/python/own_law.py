"""A law as a function: run from a cold start, then scored on a few of the standard tasks."""

import stefan


def law(now, estimate):
    heat = now.excess_heat + now.heat_in_flight  # how far s will yet move, in m
    now.log(heat=heat)
    return 0.1 * (estimate.gradient + estimate.hessian * heat)


cold = {"plant.initial_temperature": 100, "estimator.type": "least-squares"}
run = stefan.run(None, cold, controller=law, period=0.05, signals={"heat": "m"})
print(f"mean s = {run.summary['mean_interface']:.2f} m")

score = stefan.score(None, cold, controller=law, period=0.05, signals={"heat": "m"},
                     tiers=["ideal", "far-start"], tasks=2)
print(score.verdict)
