"""Results in memory, read from the files that the engine wrote. They can be pickled."""

from __future__ import annotations

import csv
import html
import json
from pathlib import Path
from typing import TYPE_CHECKING, Any, Iterator, Mapping

import numpy as np
from numpy.typing import NDArray

from ._engine import Reply
from ._request import PathLike

if TYPE_CHECKING:
    import pandas
    from matplotlib.figure import Figure


class Result(Mapping[str, NDArray[Any]]):
    """Arrays by name, with the report. In a notebook it shows itself as that report."""

    _arrays: dict[str, NDArray[Any]]

    #: The arrays that have one value for each row.
    columns: list[str]

    def __init__(self, folder: Path, reply: Reply) -> None:
        #: The HTML page, which works offline.
        self.report = (folder / "report.html").read_text(encoding="utf-8")
        #: How it went, in a sentence or two.
        self.verdict: str = reply["verdict"]
        #: The keys that were ignored, and how values were understood.
        self.notes: list[str] = reply["notes"]
        self.warnings: list[str] = reply["warnings"]
        self._details: list[str] = reply["details"]

    def __getitem__(self, name: str) -> NDArray[Any]:
        if name not in self._arrays:
            raise KeyError(f"there is no {name}, only {', '.join(self)}")
        return self._arrays[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._arrays)

    def __len__(self) -> int:
        return len(self._arrays)

    def __eq__(self, other: object) -> bool:
        return self is other  # Mapping's own would raise on comparing two arrays.

    def __repr__(self) -> str:
        return "\n".join([self.verdict, *self._details, *(f"note: {n}" for n in self.notes)])

    def _repr_html_(self) -> str:
        return (f'<iframe srcdoc="{html.escape(self.report)}" sandbox="allow-scripts'
                ' allow-downloads" style="width: 100%; height: 720px; border: 0"></iframe>')

    def frame(self) -> pandas.DataFrame:
        """Returns the columns as a pandas frame."""
        import pandas
        return pandas.DataFrame({name: self[name] for name in self.columns})

    def save_report(self, file: PathLike) -> None:
        Path(file).write_text(self.report, encoding="utf-8")


class Run(Result):
    """One run: the columns and signals of trajectory.csv, and the temperature field.

    run["temperature"] has a row for each time, at `run.positions`. With a far phase,
    run["bar_temperature"] covers the whole bar, at the fixed places run["x"].
    """

    def __init__(self, folder: Path, reply: Reply) -> None:
        super().__init__(folder, reply)
        #: The fields of summary.json. One that does not apply is None.
        self.summary: dict[str, Any] = json.loads((folder / "summary.json").read_bytes())
        #: The scenario as YAML, with every default filled in.
        self.scenario = (folder / "scenario.yaml").read_text(encoding="utf-8")
        with np.load(folder / "trajectory.npz") as arrays:
            self._arrays = {name: arrays[name] for name in arrays if name != "format_version"}
        with open(folder / "trajectory.csv", encoding="utf-8", newline="") as table:
            self.columns = [name for name in next(csv.reader(table)) if name in self._arrays]

    @property
    def temperature(self) -> NDArray[np.float64]:
        """In °C, from the wall to the interface: a row for each time."""
        return self["temperature"]

    @property
    def positions(self) -> NDArray[np.float64]:
        """Where each value of `temperature` is, in m from the wall."""
        return np.outer(self["s"], self["fraction"])

    def plot(self, *names: str) -> Figure:
        """Draws columns or "temperature" against time with matplotlib, one above the other."""
        from ._plot import plot
        usual = [name for name in ("temperature", "s", "y", "flux") if name in self]
        return plot(self, list(names) or usual)


class Table(Result):
    """The columns of results.csv: numbers, with NaN where one does not apply, or text."""

    def __init__(self, folder: Path, reply: Reply) -> None:
        super().__init__(folder, reply)
        with open(folder / "results.csv", encoding="utf-8", newline="") as table:
            self.columns, *rows = csv.reader(table)
        self._arrays = {name: _column(name, [row[index] for row in rows])
                        for index, name in enumerate(self.columns)}


class Score(Table):
    """A row for each law and task."""

    def __init__(self, folder: Path, reply: Reply) -> None:
        super().__init__(folder, reply)
        #: The content of score.json, with every law and tier.
        self.summary: dict[str, Any] = json.loads((folder / "score.json").read_bytes())

    @property
    def share(self) -> float:
        """The share of the tasks in which the first law found the peak."""
        return float(self.summary["laws"][0]["share"])


def _column(name: str, cells: list[str]) -> NDArray[Any]:
    if cells and set(cells) <= {"true", "false"}:
        return np.array([cell == "true" for cell in cells])
    if name != "reason":
        try:
            return np.array([float(cell or "nan") for cell in cells])
        except ValueError:
            pass
    # The file guards text that a spreadsheet would take for a formula.
    return np.array([cell[1:] if cell[:2] in ("'=", "'+", "'-", "'@") else cell for cell in cells])
