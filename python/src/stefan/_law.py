"""Calls a law in Python at each sample of the engine."""

from __future__ import annotations

import copy
from dataclasses import dataclass
from typing import Any, Callable, Mapping, Optional, Protocol, Union

from . import _request
from ._engine import Engine, Fields, Numbers, Reply, checked, numbers_frame, text_frame
from ._errors import InputError, StefanError
from ._readings import Estimate, Measurement

Sample = Callable[[Measurement, Estimate], float]


class SampledLaw(Protocol):
    """A law as an object. It may also have `period`, `signals` and a method `start(setup)`."""

    def sample(self, __now: Measurement, __estimate: Estimate) -> float:
        """Returns the command U in m/s, which is held until the next sample."""


#: A function, an object, or a class of which each run gets a new instance.
Law = Union[Sample, SampledLaw, type]


@dataclass(frozen=True)
class Setup:
    """What a law is told at the start, in SI units. The material and delay are the assumed ones."""

    period: float
    duration: float
    length: float
    initial_interface: float
    delay: float
    probe_frequency: float
    probe_amplitude: float
    conductivity: float
    density: float
    heat_capacity: float
    latent_heat: float
    melting_temperature: float
    freezing: bool

    @property
    def diffusivity(self) -> float:
        return self.conductivity / (self.density * self.heat_capacity)


class LawCaller:
    """A law, for all the runs of one request."""

    _engine: Engine

    def __init__(self, law: Law, period: Optional[float], signals: Optional[Mapping[str, str]],
                 many_runs: bool) -> None:
        if not callable(law) and not hasattr(law, "sample"):
            raise InputError([
                f"controller must be a function or have a method sample, not {law!r}; choose a"
                " built-in law with the change 'controller.type'"])
        self._law = law
        self._many_runs = many_runs
        # A class may set its period and its signals in __init__.
        model = law() if isinstance(law, type) else law
        self._period = getattr(model, "period", None) if period is None else period
        self._units = _request.mapping(
            "signals, from name to unit,",
            getattr(model, "signals", None) if signals is None else signals)
        self._places = {name: 1 + index for index, name in enumerate(self._units)}
        self._values: Numbers = ()
        self._answer: list[float] = []

    def fields(self) -> _request.FieldList:
        fields: _request.FieldList = [("law", "")]
        if self._period is not None:
            period = self._period() if callable(self._period) else self._period
            fields += _request.change_fields({"controller.period": period})
        for name, unit in self._units.items():
            fields += [("signal", name), ("unit", unit)]
        return fields

    def converse(self, engine: Engine, frame: bytes) -> Reply:
        """Sends a request, and answers the engine's samples until it replies."""
        self._engine = engine
        self._abandoned = False
        try:
            message = engine.exchange(frame)
            while isinstance(message, dict) and "setup" in message:
                message = self._run(Setup(**message["setup"]), engine.exchange(b""))
        except BaseException:
            if not self._abandoned:
                engine.close()  # It is in the middle of a run.
            raise
        return checked(message)

    def _run(self, setup: Setup, message: Union[Numbers, Reply]) -> Union[Numbers, Reply]:
        sample: Optional[Sample] = None
        self._answer = [0.0] * (1 + len(self._places))
        while isinstance(message, tuple):
            self._values = message
            try:
                sample = sample or self._begin(setup)
                self._answer[0] = _command(sample(Measurement(self), Estimate(self)))
            except Exception:
                if self._engine.is_alive():
                    self._engine.exchange(text_frame("abandon"))
                    self._abandoned = True
                raise
            finally:
                self._values = ()
            message = self._engine.exchange(numbers_frame(self._answer))
        return message

    def _begin(self, setup: Setup) -> Sample:
        law: Any = self._law
        if isinstance(law, type):
            law = law()
        elif self._many_runs:
            law = copy.deepcopy(law)  # What one run leaves in an object must not reach the next.
        if hasattr(law, "start"):
            law.start(setup)
        sample: Sample = getattr(law, "sample", law)
        return sample

    def _ask(self, verb: str, fields: Fields = ()) -> Reply:
        return self._engine.ask(verb, fields)

    def _log(self, signals: dict[str, float]) -> None:
        for name, value in signals.items():
            if name not in self._places:
                raise StefanError(
                    f"the law logs {name}, which it has not declared: give signals="
                    f"{{{name!r}: unit}}, or give the law that attribute")
            self._answer[self._places[name]] = float(value)


def _command(value: Any) -> float:
    if type(value) is float:
        return value
    size = getattr(value, "size", None)
    if size == 1:  # NumPy's scalars, and what a network returns
        value = value.item()
    if not hasattr(value, "__float__") or (isinstance(size, int) and size != 1):
        raise TypeError(f"a law must return one number, U in m/s, not {value!r}")
    return float(value)
