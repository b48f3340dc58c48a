"""Work that runs to its end: the engine writes a command's files, and they are read back."""

from __future__ import annotations

import os
import tempfile
from collections import Counter
from contextlib import contextmanager
from pathlib import Path
from typing import Iterable, Iterator, Mapping, Optional, Sequence, TypeVar, Union

from . import _request
from ._engine import Engine, checked, text_frame
from ._errors import InputError
from ._law import Law, LawCaller
from ._request import Changes, FieldList, PathLike, Plugins, Scenario, Varied
from ._results import Result, Run, Score, Table

R = TypeVar("R", bound=Result)
Signals = Optional[Mapping[str, str]]

_idle: list[Engine] = []


def run(
    scenario: Scenario = None, changes: Changes = None, *,
    controller: Optional[Law] = None, period: Optional[float] = None, signals: Signals = None,
    plugins: Plugins = (), task: Optional[str] = None, seed: int = 0, row: Optional[int] = None,
    points: int = 65, check: bool = True, out: Optional[PathLike] = None, overwrite: bool = False,
) -> Run:
    """Runs a scenario. One that ends early gives a warning, and its results so far.

    scenario: a YAML file or a dict of its sections; by default the paper's case.
    changes: such as {"plant.delay": 0.3}. None removes a key or a section.
    controller: a law in Python, called as law(now, estimate) every `period` seconds.
    signals: the name and the unit of each quantity that the law sets with now.log.
    plugins: .java files or jars.
    task: a standard task such as "noise-7", drawn with `seed`, to run the scenario's law on.
    row: which run of the scenario's sweep to run alone.
    points: how many temperatures to keep at each time.
    check: whether to estimate the error from a finer solution. With `controller` there is none.
    out: a folder to keep the files in. Earlier results there are refused unless `overwrite`.
    """
    fields = _request.scenario_fields(scenario)
    fields += _request.optional_fields(task=task, seed=seed, row=row, points=points)
    fields += [("check", "")] if check else []
    law = _caller(controller, period, signals, many_runs=False)
    try:
        return _job("run", Run, fields, changes, plugins, law, out, overwrite)
    except InputError as error:
        if changes is None and isinstance(scenario, Mapping) and "material" not in str(scenario):
            error._hint = "A dict is a whole scenario. To change the paper's case, give changes=."
        raise


def compare(
    scenarios: Union[Scenario, Sequence[Scenario]] = None, changes: Changes = None, *,
    vary: Varied = None, seeds: int = 10,
    controller: Optional[Law] = None, period: Optional[float] = None, signals: Signals = None,
    plugins: Plugins = (), out: Optional[PathLike] = None, overwrite: bool = False,
) -> Table:
    """Runs a scenario, or a list of them, with every mix of the varied values.

    vary: such as {"controller.type": ["python", "predictor"]}, where python is `controller`.
    seeds: how many a scenario with noise is run with.
    The other arguments are those of `run`.
    """
    fields: FieldList = [("seeds", seeds), *_request.vary_fields(vary)]
    seen: Counter[str] = Counter()
    for scenario in _request.listed(scenarios):
        name = _request.name_of(scenario)
        seen[name] += 1
        fields += _request.scenario_fields(
            scenario, f"{name} ({seen[name]})" if seen[name] > 1 else name)
    law = _caller(controller, period, signals, many_runs=True)
    return _job("compare", Table, fields, changes, plugins, law, out, overwrite)


def sweep(
    scenario: Scenario = None, changes: Changes = None, *, grid: Varied = None,
    threads: Optional[int] = None, plugins: Plugins = (),
    out: Optional[PathLike] = None, overwrite: bool = False,
) -> Table:
    """Runs a scenario's sweep section. With `out`, the same call resumes one that was stopped.

    grid: the values of each key, which add to the section's grid.
    threads: by default one for each core.
    The other arguments are those of `run`.
    """
    fields = _request.scenario_fields(scenario) + _request.optional_fields(threads=threads)
    axes = {f"sweep.grid.{key}": values for key, values in _request.mapping("grid", grid).items()}
    changes = {**_request.mapping("changes", changes), **axes}
    return _job("sweep", Table, fields, changes, plugins, None, out, overwrite)


def score(
    scenario: Scenario = None, changes: Changes = None, *,
    controller: Optional[Law] = None, period: Optional[float] = None, signals: Signals = None,
    vary: Varied = None, rivals: Iterable[str] = (), tiers: Iterable[str] = (),
    tasks: Optional[int] = None, seed: int = 0,
    plugins: Plugins = (), out: Optional[PathLike] = None, overwrite: bool = False,
) -> Score:
    """Scores a scenario's law on the standard tasks, which are restated in the scenario's units.

    rivals: built-in laws to score as well, such as ["auto", "newton"].
    tiers, tasks, seed: which tiers, how many tasks in each, and which draw of them. By default,
    the standard set.
    The other arguments are those of `run` and `compare`.
    """
    fields = _request.scenario_fields(scenario) + _request.vary_fields(vary)
    fields += _request.optional_fields(tasks=tasks, seed=seed)
    fields += [("rival", rival) for rival in _request.listed(rivals)]
    fields += [("tier", tier) for tier in _request.listed(tiers)]
    law = _caller(controller, period, signals, many_runs=True)
    return _job("score", Score, fields, changes, plugins, law, out, overwrite)


def _caller(
    law: Optional[Law], period: Optional[float], signals: Signals, many_runs: bool,
) -> Optional[LawCaller]:
    if law is not None:
        return LawCaller(law, period, signals, many_runs)
    if period is not None or signals is not None:
        raise InputError(["period and signals belong to a law in Python: give it as controller"])
    return None


def _job(
    verb: str, result: type[R], fields: FieldList, changes: Changes, plugins: Plugins,
    law: Optional[LawCaller], out: Optional[PathLike], overwrite: bool,
) -> R:
    fields = fields + _request.change_fields(changes) + _request.plugin_fields(plugins)
    fields += law.fields() if law else []
    fields += [("overwrite", "")] if overwrite else []
    with _borrowed() as engine, tempfile.TemporaryDirectory(dir=engine.scratch) as scratch:
        folder = Path(scratch if out is None else os.path.expanduser(out))
        frame = text_frame(verb, [*fields, ("out", folder)])
        reply = law.converse(engine, frame) if law else checked(engine.exchange(frame))
        found = result(folder, reply)
    _request.warn(reply, depth=2)
    return found


@contextmanager
def _borrowed() -> Iterator[Engine]:
    """Each job has a JVM to itself, so threads run side by side, and a law may itself call run."""
    engine = _take_idle() or Engine()
    try:
        yield engine
    finally:
        if engine.is_alive():
            _idle.append(engine)


def _take_idle() -> Optional[Engine]:
    while True:
        try:
            engine = _idle.pop()
        except IndexError:
            return None
        if engine.is_fit():
            return engine
        engine.close()
