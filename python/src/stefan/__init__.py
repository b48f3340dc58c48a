"""Extremum seeking through a Stefan problem. The engine is in Java, and runs as a child process.

>>> import stefan
>>> run = stefan.run(changes={"plant.delay": 0.3})
>>> round(run.summary["mean_interface"], 2)
0.8
"""

from ._errors import InputError, JavaError, StefanError, StefanWarning
from ._jobs import compare, run, score, sweep
from ._law import Law, Setup
from ._readings import Estimate, Measurement
from ._results import Run, Score, Table
from ._stepping import Snapshot, Stepper, start

__version__ = "0.2.0"

__all__ = [
    "Estimate", "InputError", "JavaError", "Law", "Measurement", "Run", "Score", "Setup",
    "Snapshot", "StefanError", "StefanWarning", "Stepper", "Table",
    "compare", "run", "score", "start", "sweep",
]
