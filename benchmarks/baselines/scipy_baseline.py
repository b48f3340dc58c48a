"""The paper's case on SciPy: LSODA by the method of steps, and Chebyshev collocation.

Usage: scipy_baseline.py NODES HARMONICS TOLERANCE REPEATS
Prints the best solve time in seconds, then s at t = 0.5, 1, ..., 100, one number a line.
"""

import math
import sys
import time
from typing import Optional

import numpy as np
from scipy.integrate import OdeSolution, solve_ivp
from scipy.special import iv

GAIN, POLE, AMPLITUDE, OMEGA, DELAY = -0.1, 10.0, 0.1, 10.0, 0.5
START, SUPERHEAT, STRETCHES = 0.12, 10.0, 200


def output(front: float) -> float:
    return 4 - (front - 0.8) ** 2 / 2


class Loop:
    """The states are s, U, the integral of U, the depth, the mean of y, then u at inner nodes."""

    def __init__(self, nodes: int, harmonics: int) -> None:
        cheb = np.polynomial.Chebyshev
        self.grid = np.sin(np.linspace(0, np.pi / 2, nodes)) ** 2
        cardinal = [cheb.fit(self.grid, unit, nodes - 1, domain=[0, 1]) for unit in np.eye(nodes)]
        slope = np.array([p.deriv()(self.grid) for p in cardinal]).T
        weights = np.array([p.integ(lbnd=0)(1) for p in cardinal])
        # From the inner values and s times the flux to the values at all nodes.
        fill = np.zeros((nodes, nodes - 1))
        fill[1:-1, :-1] = np.eye(nodes - 2)
        fill[0] = -np.append(slope[0, 1:-1], 1) / slope[0, 0]
        drift = self.grid[:, None] * slope
        self.operators = np.vstack([weights, slope[-1], (slope @ slope)[1:-1], drift[1:-1]]) @ fill
        self.inner = nodes - 2
        order = np.arange(1, harmonics + 1)
        self.spin = 1j * OMEGA * order
        self.root = np.sqrt(self.spin)
        self.weight = iv(order, AMPLITUDE * self.root) / self.root / 1j**order
        self.parity = -((-1.0) ** order)

    def rates(self, t: float, state: np.ndarray, earlier: Optional[OdeSolution]) -> np.ndarray:
        front, command, sent, depth, level = state[:5].tolist()
        rotated = self.weight * np.exp(self.spin * t)
        flux = 0.0
        if earlier is not None:
            old_front, old_command, old_sent, old_depth = earlier(t - DELAY)[:4].tolist()
            speed = old_front - AMPLITUDE * math.sin(OMEGA * (t - DELAY)) - old_depth
            up, moved = np.exp(self.root * old_depth), speed * self.root
            shape = (self.spin + moved) * up + (self.spin - moved) * self.parity / up
            flux = old_command + (rotated @ shape).real
            sent -= old_sent
        applied = self.operators @ np.append(state[5:], front * flux)
        advance = -applied[1] / front
        up = np.exp(self.root * depth)
        swing = AMPLITUDE * math.sin(OMEGA * t)
        pending = front * applied[0] + swing - (rotated @ (up + self.parity / up)).real + sent
        signal = output(front) - level
        target = -GAIN * signal * (2 * swing - 8 * math.cos(2 * OMEGA * t) * pending) / AMPLITUDE**2
        rate = np.empty_like(state)
        rate[:5] = advance, POLE * (target - command), command, front - swing - depth, signal
        split = 2 + self.inner
        rate[5:] = applied[2:split] / front**2 + advance / front * applied[split:]
        return rate

    def solve(self, tolerance: float) -> list[float]:
        state = np.append([START, 0, 0, START, output(START)], SUPERHEAT * (1 - self.grid[1:-1]))
        earlier, fronts = None, []
        for k in range(STRETCHES):
            stretch = solve_ivp(self.rates, (k * DELAY, (k + 1) * DELAY), state, "LSODA",
                                dense_output=True, args=(earlier,), rtol=tolerance, atol=tolerance)
            state, earlier = stretch.y[:, -1], stretch.sol
            fronts.append(state[0])
        return fronts


def main(arguments: list[str]) -> None:
    if len(arguments) != 4:
        sys.exit(__doc__)
    loop = Loop(int(arguments[0]), int(arguments[1]))
    best, fronts = math.inf, []
    for _ in range(int(arguments[3])):
        began = time.perf_counter()
        fronts = loop.solve(float(arguments[2]))
        best = min(best, time.perf_counter() - began)
    print(best, *fronts, sep="\n")


if __name__ == "__main__":
    main(sys.argv[1:])
