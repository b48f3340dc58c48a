"""What the package raises and warns of."""

from __future__ import annotations

from typing import Sequence


class StefanError(Exception):
    """The engine cannot do what was asked. All of the package's exceptions derive from this one."""

    __module__ = "stefan"


class InputError(StefanError, ValueError):
    """A scenario or an argument is wrong. `problems` has a line for each mistake."""

    __module__ = "stefan"

    def __init__(self, problems: Sequence[str]) -> None:
        super().__init__(problems)
        self.problems = list(problems)
        self._hint = ""

    def __str__(self) -> str:
        return "\n".join([*self.problems, self._hint]).strip()


class JavaError(StefanError):
    """Java is missing or too old, or the engine's process has ended."""

    __module__ = "stefan"


class StefanWarning(UserWarning):
    """A setting is allowed but probably a mistake, or a run has ended early."""

    __module__ = "stefan"
