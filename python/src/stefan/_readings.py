"""What a law sees at one instant."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, Callable, Protocol, Union, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._engine import Engine, Fields, Numbers, Reply
from ._errors import StefanError

Array = NDArray[np.float64]


class Source(Protocol):
    """The run that a measurement is of."""

    _engine: Engine

    #: The readings of the run's present instant.
    _values: Numbers

    def _ask(self, verb: str, fields: Fields = ()) -> Reply: ...

    def _log(self, signals: dict[str, float]) -> None: ...


def at_places(ask: Callable[[Fields], Reply], places: ArrayLike) -> Union[float, Array]:
    """Asks for a function at a place, or at an array of them in one request."""
    array = np.asarray(places, dtype=float)
    values = np.array(ask([("at", x) for x in array.ravel().tolist()])["values"], dtype=float)
    return values.reshape(array.shape) if array.ndim else float(values[0])


class Measurement:
    """What the loop can see, noise included: the names of Java's Measurement, in snake case.

    The numbers may be kept. `temperature` asks the engine, so it works only until the run moves on.
    Reading what the scenario does not have, such as `output` without a map, raises StefanError.
    """

    __slots__ = ("_source", "_values")

    time: float  #: t, in s
    sine: float  #: sin ωt, which is 0 without a probe
    cosine: float
    output: float  #: y
    interface_position: float  #: s, in m
    stored_heat: float  #: how much further the heat in the liquid would move the interface, in m
    excess_heat: float  #: the stored heat less the probe's share, in m
    heat_in_flight: float  #: sent, but yet to arrive, in m
    probe_amplitude: float  #: in m
    wall_speed: float  #: the flux at the wall as a speed, in m/s; known only with an observer

    def __init__(self, source: Source) -> None:
        self._source = source
        self._values = source._values

    @overload
    def temperature(self, x: float) -> float: ...

    @overload
    def temperature(self, x: Union[list[float], Array]) -> Array: ...

    def temperature(self, x: ArrayLike) -> Union[float, Array]:
        """Returns the temperature in °C at a distance from the wall in m, or at several."""
        return at_places(partial(self._measure, "temperature"), x)

    def log(self, **signals: float) -> None:
        """Sets signals that the law has declared. Each keeps its value until it is set again."""
        self._require_present("log")
        self._source._log(signals)

    def _require_present(self, name: str) -> None:
        if self._values is not self._source._values:
            raise StefanError(f"{name} is not available: the run has moved on since this reading")

    def _measure(self, name: str, fields: Fields = ()) -> Reply:
        self._require_present(name)
        return self._source._ask("measure", [("name", name), *fields])

    if not TYPE_CHECKING:  # A type checker would let every misspelt name pass.

        def __getattr__(self, name: str) -> Any:
            if name.startswith("_"):
                raise AttributeError(name)
            engine = self._source._engine
            index = engine.scalars.get(name)
            if index is not None:
                value = self._values[index]
                # The engine sends NaN for what it refuses, and tells why when asked.
                return value if value == value else at_places(partial(self._measure, name), 0)
            if name in engine.functions:
                return partial(at_places, partial(self._measure, name))
            names = ", ".join([*engine.scalars, *engine.functions])
            raise AttributeError(f"a measurement has no {name}; it has {names}")

    def __dir__(self) -> list[str]:
        return [*self._source._engine.scalars, *self._source._engine.functions, "log"]

    def __repr__(self) -> str:
        pairs = zip(self._source._engine.scalars, self._values)
        return f"Measurement({', '.join(f'{n}={v:.6g}' for n, v in pairs if v == v)})"


class Estimate:
    """The estimator's view of the map near the interface."""

    __slots__ = ("_gradient", "_hessian")

    def __init__(self, source: Source) -> None:
        first = len(source._engine.scalars)
        self._gradient, self._hessian = source._values[first:first + 2]

    @property
    def gradient(self) -> float:
        """G, the estimate of Q' at the interface less the probe's motion."""
        return _known(self._gradient)

    @property
    def hessian(self) -> float:
        """Ĥ, the estimate of Q''."""
        return _known(self._hessian)

    def __repr__(self) -> str:
        return f"Estimate(gradient={self._gradient:.6g}, hessian={self._hessian:.6g})"


def _known(value: float) -> float:
    if value != value:
        raise StefanError("there is no estimate: the scenario has no estimator, or it has failed")
    return value
