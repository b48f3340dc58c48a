"""Times Stefan-v0 with random actions, resets included, and watches its memory (on Linux).

    python3 python/benchmarks/gym_rate.py [STEPS [SCENARIO]]
"""

import os
import sys
import time
from pathlib import Path

import gymnasium
import numpy
import stefan.gym  # noqa: F401 (it registers the environment)

ROUNDS = 10


def usage():
    """Returns the resident MB of this process and of its JVM, and the CPU seconds of both."""
    own = Path(f"/proc/{os.getpid()}")
    (child,) = (own / "task" / own.name / "children").read_text().split()
    stats = [(folder / "stat").read_text().rpartition(")")[2].split()
             for folder in (own, Path("/proc", child))]
    ticks = sum(int(stat[11]) + int(stat[12]) for stat in stats)
    megabytes = [int(stat[21]) * os.sysconf("SC_PAGE_SIZE") / 1e6 for stat in stats]
    return *megabytes, ticks / os.sysconf("SC_CLK_TCK")


def main(steps=1_000_000, scenario=None):
    env = gymnasium.make("Stefan-v0", scenario=scenario)
    env.reset(seed=0)
    count = int(steps) // ROUNDS
    actions = numpy.random.default_rng(0).uniform(-1, 1, (count, 1)).astype(numpy.float32)
    print("  round  steps/s  per CPU-s  episodes  Python MB  Java MB")
    for label in ["warm-up"] * 2 + list(range(1, ROUNDS + 1)):
        episodes, began, busy = 0, time.perf_counter(), usage()[2]
        for action in actions:
            _, _, terminated, truncated, _ = env.step(action)
            if terminated or truncated:
                env.reset()
                episodes += 1
        rate = count / (time.perf_counter() - began)
        python, java, seconds = usage()
        print(f"{label:>7} {rate:8.0f} {count / (seconds - busy):10.0f} {episodes:9}"
              f" {python:10.1f} {java:8.1f}", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
