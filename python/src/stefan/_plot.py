"""Draws a run. Only this module needs matplotlib."""

from __future__ import annotations

from typing import Any, Mapping

import numpy as np
from matplotlib import pyplot
from matplotlib.figure import Figure
from numpy.typing import NDArray

Arrays = Mapping[str, NDArray[Any]]

_MOST_ROWS = 2000
_UNITS = {"s": "m", "U": "m/s", "S": "m/s", "flux": "W/m²", "wall_temperature": "°C", "energy": "m"}


def plot(run: Arrays, names: list[str]) -> Figure:
    arrays = [run[name] for name in names]
    figure, grid = pyplot.subplots(
        len(names), 1, sharex=True, squeeze=False, constrained_layout=True,
        figsize=(8, 0.8 + 1.9 * len(names)))
    for axes, name, values in zip(grid[:, 0], names, arrays):
        if name in ("temperature", "bar_temperature"):
            figure.colorbar(_field(axes, run), ax=axes, label="T (°C)")
            axes.set_ylabel("x (m)")
        else:
            axes.plot(run["t"], values, linewidth=0.8)
            axes.set_ylabel(f"{name} ({_UNITS[name]})" if name in _UNITS else name)
            axes.grid(alpha=0.3)
    grid[-1, 0].set_xlabel("t (s)")
    return figure


def _field(axes: Any, run: Arrays) -> Any:
    rows = slice(None, None, 1 + len(run["t"]) // _MOST_ROWS)
    if "bar_temperature" in run:
        axes.plot(run["t"], run["s"], color="white", linewidth=0.8)
        field = run["bar_temperature"][rows]
        x = np.broadcast_to(run["x"], field.shape)
    else:
        field = run["temperature"][rows]
        x = np.outer(run["s"][rows], run["fraction"])
    t = np.broadcast_to(run["t"][rows, None], x.shape)
    return axes.pcolormesh(t, x, field, shading="gouraud", rasterized=True)
