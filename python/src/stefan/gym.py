"""The Gymnasium environment Stefan-v0. Importing this module registers it.

>>> import gymnasium, stefan.gym
>>> env = gymnasium.make("Stefan-v0")
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Callable, Iterable, Optional

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _request
from ._errors import InputError, StefanError
from ._law import Setup
from ._readings import Estimate, Measurement
from ._request import Changes, Plugins, Scenario
from ._stepping import Stepper, shared_engine, start

try:
    import gymnasium
except ModuleNotFoundError as missing:
    raise ModuleNotFoundError(
        "stefan.gym needs Gymnasium: pip install gymnasium", name=missing.name) from missing

__all__ = ["Policy", "StefanEnv"]

Observation = NDArray[np.float32]

#: The tasks are restated on the paper's bar, run and curvature, and lack these sections of it.
_NO_LAW = ["probe", "estimator", "controller"]

#: The default speed of a full action, in bars a run: about that of the tasks' standard probe.
_BARS_A_RUN = 30

#: A task's shape and material follow from its number, and come round again after so many.
_TASK_NUMBERS = 72


@dataclass(frozen=True)
class _Units:
    """Turns measurements into observations and actions into commands, for any one episode."""

    length: float
    max_speed: float
    output_scale: float
    probed: bool

    def observe(self, now: Measurement, change_in_output: float) -> Observation:
        output = change_in_output / self.output_scale
        heat = now.excess_heat / self.length
        in_flight = now.heat_in_flight / self.length
        values = [
            output / (1 + abs(output)),
            max(-1.0, min(1.0, 2 * now.interface_position / self.length - 1)),
            heat / (0.1 + abs(heat)),
            in_flight / (0.1 + abs(in_flight)),
        ]
        if self.probed:
            values += (now.sine, now.cosine)
        return np.array(values, dtype=np.float32)

    def command(self, action: ArrayLike) -> float:
        array = np.asarray(action)
        if array.size != 1 or not math.isfinite(share := array.item()):
            raise InputError([f"an action must be one finite number, not {action!r}"])
        return self.max_speed * max(-1.0, min(1.0, float(share)))


class StefanEnv(gymnasium.Env[Observation, ArrayLike]):
    """Find the peak of an unknown map by heating and cooling a bar. The reward is its output y.

    scenario: a rig of your own, in place of a new standard task at each reset.
    changes, plugins: as in `stefan.run`. The tasks take only changes to the law's sections.
    period: the time of one step, in s; by default run.output_every.
    tiers: which tiers the tasks are drawn from; by default all.
    max_speed: the command U of the action 1, in m/s.
    output_scale: the change in y that is observed as 0.5.
    """

    metadata: dict[str, Any] = {"render_modes": []}

    def __init__(
        self, scenario: Scenario = None, changes: Changes = None, *,
        period: Optional[float] = None, tiers: Iterable[str] = (), plugins: Plugins = (),
        max_speed: Optional[float] = None, output_scale: Optional[float] = None,
        render_mode: Optional[str] = None,
    ) -> None:
        self._scenario = scenario
        removed = _NO_LAW if scenario is None else ["controller"]
        self._changes = {**dict.fromkeys(removed), **_request.mapping("changes", changes)}
        self._plugins = _request.listed(plugins)
        engine = shared_engine()
        known = engine.tiers
        self._tiers = _request.listed(tiers) or known
        sizes = {"period": period, "max_speed": max_speed, "output_scale": output_scale}
        problems = [f"{name} must be finite and above 0, not {size}" for name, size in sizes.items()
                    if size is not None and not 0 < size < math.inf]
        problems += [f"'{tier}' is not one of the tiers {', '.join(known)}"
                     for tier in self._tiers if tier not in known]
        if scenario is not None and self._tiers is not known:
            problems.append("give a scenario or tiers of tasks, not both")
        problems += [f"changes: {key}: each task sets its own; give a scenario to change it"
                     for key in self._changes
                     if scenario is None and key.split(".")[0] not in engine.law_sections]
        if render_mode is not None:
            problems.append("Stefan-v0 has no render mode")
        if problems:
            raise InputError(problems)

        with start(scenario, self._changes, plugins=self._plugins) as model:
            if "y" not in model.columns or "U" not in model.columns:
                raise InputError(["the scenario needs a map, and a wall that takes a command"])
            curvature = model._ask("curvature")["values"][0]
        self._sign = -1.0 if curvature > 0 else 1.0
        self._period = period
        self._units = _Units(
            model.length, max_speed or _BARS_A_RUN * model.length / model.duration,
            # How far a parabola of this curvature falls in half a bar.
            output_scale or abs(curvature) * model.length ** 2 / 8 or 1.0, model.probe_period > 0)
        self.action_space = gymnasium.spaces.Box(-1.0, 1.0, (1,), np.float32)
        self.observation_space = gymnasium.spaces.Box(
            -1.0, 1.0, (6 if self._units.probed else 4,), np.float32)
        self._stepper: Optional[Stepper] = None

    @property
    def stepper(self) -> Stepper:
        """The episode's run, for its true values and its summary."""
        if self._stepper is None:
            raise gymnasium.error.ResetNeeded("call reset first")
        return self._stepper

    def reset(
        self, *, seed: Optional[int] = None, options: Optional[dict[str, Any]] = None,
    ) -> tuple[Observation, dict[str, Any]]:
        """Draws a task, or new noise for a scenario. The option `task` names a standard task."""
        super().reset(seed=seed)
        self.close()
        # The standard set has the seed 0, so an agent never trains on what it is scored on.
        draw = int(self.np_random.integers(1, 2 ** 31 - 1))
        changes, task = self._changes, (options or {}).get("task")
        if task is not None:
            draw = 0
        elif self._scenario is None:
            tier = self._tiers[self.np_random.integers(len(self._tiers))]
            task = f"{tier}-{1 + self.np_random.integers(_TASK_NUMBERS)}"
        else:
            changes = {"conditions.seed": draw, **changes}
        self._stepper = start(self._scenario, changes, plugins=self._plugins, task=task, seed=draw)
        now = self._stepper.now
        self._first_output = now.output
        self._last = (self._units.observe(now, 0.0), self._sign * now.output)
        return self._last[0].copy(), {}

    def step(self, action: ArrayLike) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        stepper = self.stepper
        if stepper.ended:
            raise gymnasium.error.ResetNeeded("the episode has ended: call reset")
        now = stepper.step(self._units.command(action), self._period or stepper.output_every)
        try:
            output = now.output
            self._last = (
                self._units.observe(now, output - self._first_output), self._sign * output)
        except StefanError:
            if not stepper.ended:  # A run that has blown up has no last measurement.
                raise
        observation, reward = self._last
        if not stepper.ended:
            return observation, reward, False, False, {}
        summary = stepper.summary
        completed = summary["outcome"] == "completed"
        info = {"outcome": summary["outcome"], "reason": summary["reason"] or ""}
        return observation.copy(), reward, not completed, completed, info

    def close(self) -> None:
        if self._stepper is not None:
            self._stepper.close()
        self._stepper = None

    def __getstate__(self) -> dict[str, Any]:
        """A copy has the same settings, and starts with a reset."""
        return {**self.__dict__, "_stepper": None}

    def policy(self, act: Callable[[Observation], ArrayLike]) -> Policy:
        """Returns an agent of this environment as a law, for `stefan.run` and `stefan.score`."""
        period = self._period
        if period is None:
            task = "ideal-1" if self._scenario is None else None
            with start(self._scenario, self._changes, plugins=self._plugins, task=task) as model:
                period = model.output_every
        return Policy(act, self._units, period)


class Policy:
    """A function from observation to action, as a law. See `StefanEnv.policy`."""

    def __init__(
        self, act: Callable[[Observation], ArrayLike], units: _Units, period: float,
    ) -> None:
        self._act = act
        self._units = units
        self.period = period
        self._first_output: Optional[float] = None

    def start(self, setup: Setup) -> None:
        if (setup.probe_frequency > 0) != self._units.probed:
            raise InputError([
                "the agent must have the probe of its environment; for the default one, which has"
                " none, give the changes {'probe': None, 'estimator': None}"])
        self._first_output = None

    def sample(self, now: Measurement, estimate: Estimate) -> float:
        if self._first_output is None:
            self._first_output = now.output
        observation = self._units.observe(now, now.output - self._first_output)
        return self._units.command(self._act(observation))


gymnasium.register("Stefan-v0", entry_point="stefan.gym:StefanEnv")
