"""A run that is stepped by hand."""

from __future__ import annotations

import itertools
import math
import weakref
from functools import partial
from typing import Any, Optional, Union

from numpy.typing import ArrayLike

from . import _request
from ._engine import Engine, Fields, Numbers, Reply, checked, numbers_frame
from ._errors import InputError, StefanError
from ._readings import Array, Estimate, Measurement, at_places
from ._request import Changes, Plugins, Scenario

_numbers = itertools.count()
_shared: Optional[Engine] = None


def shared_engine() -> Engine:
    """Returns the JVM of this process's steppers: one for each would cost 100 MB and a warm-up."""
    global _shared
    if _shared is None or not _shared.is_fit():
        _shared = Engine()
    return _shared


def start(
    scenario: Scenario = None, changes: Changes = None, *,
    plugins: Plugins = (), task: Optional[str] = None, seed: int = 0,
) -> Stepper:
    """Starts a run, paused at t = 0. The arguments are those of `run`; it needs no controller."""
    fields = _request.scenario_fields(scenario) + _request.change_fields(changes)
    fields += _request.plugin_fields(plugins) + _request.optional_fields(task=task, seed=seed)
    return Stepper(shared_engine(), fields)


class Snapshot:
    """All of a run at one time, from `Stepper.save`. The engine keeps it while you do."""

    def __init__(self, engine: Engine, pace: tuple[float, float, int]) -> None:
        self._number = next(_numbers)
        self._pace = pace
        weakref.finalize(self, engine.dropped.append, self._number)


class Stepper:
    """A run from `stefan.start`. stepper["s"] is the true present value of a column or signal."""

    def __init__(self, engine: Engine, fields: Fields) -> None:
        self._engine = engine
        self._number = next(_numbers)
        self._drop = weakref.finalize(self, engine.dropped.append, self._number)
        reply = self._ask("start", fields)
        self.length: float = float(reply["length"])
        self.duration: float = float(reply["duration"])
        self.output_every: float = float(reply["output_every"])
        #: In s, and 0 without a probe.
        self.probe_period: float = float(reply["probe_period"])
        #: The names that this object can be indexed by.
        self.columns: list[str] = reply["keys"]
        self.notes: list[str] = reply["notes"]
        self._values: Numbers = ()
        # Equal steps are counted from where they began: a sum would drift off the sampling times.
        self._pace = (0.0, math.nan, 0)
        self._order(0.0)
        _request.warn(reply, depth=2)

    @property
    def time(self) -> float:
        return self._values[-2]

    @property
    def ended(self) -> bool:
        """Whether the run has ended, at its duration or before: see `summary["outcome"]`."""
        return self._values[-1] != 0

    @property
    def now(self) -> Measurement:
        """What a law would measure now, also after the end."""
        return Measurement(self)

    @property
    def estimate(self) -> Estimate:
        return Estimate(self)

    @property
    def summary(self) -> dict[str, Any]:
        """The fields of summary.json so far. Before the end, the outcome is "running"."""
        summary: dict[str, Any] = self._ask("summary")["summary"]
        return summary

    def __getitem__(self, name: str) -> float:
        if name not in self.columns:
            raise KeyError(f"there is no {name}, only {', '.join(self.columns)}")
        value = self._ask("column", [("name", name)])["values"][0]
        return math.nan if value is None else float(value)

    def temperature(self, x: ArrayLike) -> Union[float, Array]:
        """Returns the true temperature in °C at a distance from the wall in m, or at several."""
        return at_places(partial(self._ask, "temperature"), x)

    def step(self, command: float, duration: float) -> Measurement:
        """Holds U, in m/s, from now on, runs for a time in s, and returns the new measurement.

        All that follows a controller still acts: the probe, the safety filter, limits and delay.
        """
        if not duration >= 0:
            raise InputError([f"a step's duration must be at least 0, not {duration}"])
        origin, length, count = self._pace
        if length != duration:
            origin, length, count = self.time, float(duration), 0
        self._order(origin + (count + 1) * length, float(command))
        self._pace = (origin, length, count + 1)
        return Measurement(self)

    def advance_to(self, time: float) -> Measurement:
        """Runs until a time or the end, under the last command or else the scenario's law."""
        self._order(float(time))
        self._pace = (0.0, math.nan, 0)
        return Measurement(self)

    def release(self) -> None:
        """Gives the command back to the scenario's controller, which has been running all along."""
        self._order(self._ask("release")["time"])

    def save(self) -> Snapshot:
        """Saves the run: what follows a restore is what follows this call, to the last bit."""
        snapshot = Snapshot(self._engine, self._pace)
        self._order(self._ask("save", [("snapshot", snapshot._number)])["time"])
        return snapshot

    def restore(self, snapshot: Snapshot) -> None:
        """Puts this run back, even after its end, any number of times."""
        self._order(self._ask("restore", [("snapshot", snapshot._number)])["time"])
        self._pace = snapshot._pace

    def close(self) -> None:
        """Frees the run. That also happens when nothing refers to it any more."""
        self._drop()

    def __enter__(self) -> Stepper:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __reduce__(self) -> Any:
        raise TypeError("a Stepper lives in the engine, and cannot be copied: use save and restore")

    def __repr__(self) -> str:
        state = "ended" if self.ended else "paused"
        return f"<Stepper {state} at t = {self.time:g} of {self.duration:g} s>"

    def _order(self, *time_and_command: float) -> None:
        if not self._drop.alive:
            raise StefanError("the run is closed")
        reply = self._engine.exchange(numbers_frame((self._number, *time_and_command)))
        if isinstance(reply, tuple):
            self._values = reply
        else:
            checked(reply)

    def _ask(self, verb: str, fields: Fields = ()) -> Reply:
        return self._engine.ask(verb, [("run", self._number), *fields])

    def _log(self, signals: dict[str, float]) -> None:
        raise StefanError("only a law that is passed as controller can log signals")
