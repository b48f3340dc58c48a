"""Turns scenarios and changes into the words of a request. The engine does the checking."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Iterable as IterableType, Mapping as MappingType
from fractions import Fraction
from pathlib import Path
from typing import Any, Iterable, List, Mapping, Optional, Tuple, Union

from ._engine import Reply
from ._errors import InputError, StefanWarning

PathLike = Union[str, "os.PathLike[str]"]
Scenario = Union[PathLike, Mapping[str, Any], None]
Changes = Optional[Mapping[str, Any]]
Plugins = Union[PathLike, Iterable[PathLike]]
Varied = Optional[Mapping[str, Iterable[Any]]]
FieldList = List[Tuple[str, object]]


def _plain(value: object) -> object:
    """Returns dicts, lists and text: the engine reads a number from its text, to the last bit."""
    if hasattr(value, "tolist"):  # NumPy's arrays and scalars
        value = value.tolist()
    if isinstance(value, (str, bytes, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, MappingType):
        return {str(key): _plain(item) for key, item in value.items() if item is not None}
    if isinstance(value, IterableType):
        return [_plain(item) for item in value]
    if isinstance(value, Fraction):
        value = float(value)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _yaml(value: object) -> str:
    """Returns what would follow the = of --set."""
    plain = _plain(value)
    if isinstance(plain, str) and plain == plain.strip() and plain[:1] not in "{[\"'":
        return plain
    return json.dumps(plain)


def listed(values: Any) -> list[Any]:
    """Returns a list of several values, or of one that stands alone."""
    several = isinstance(values, IterableType) and not isinstance(
        values, (str, bytes, os.PathLike, MappingType))
    return list(values) if several else [values]


def mapping(argument: str, value: object) -> Mapping[str, Any]:
    if value is not None and not isinstance(value, MappingType):
        raise InputError([f"{argument} must be a dict, not {value!r}"])
    return value or {}


def name_of(scenario: Scenario) -> str:
    if isinstance(scenario, (str, os.PathLike)):
        return Path(scenario).stem
    return "paper" if scenario is None else "scenario"


def scenario_fields(scenario: Scenario, name: Optional[str] = None) -> FieldList:
    if scenario is None:
        source = ""
    elif isinstance(scenario, MappingType):
        source = json.dumps(_plain(scenario))
    elif isinstance(scenario, (str, os.PathLike)):
        source = "@" + os.path.expanduser(scenario)
    else:
        raise InputError([f"a scenario must be a path or a dict, not {scenario!r}"])
    return [("name", name or name_of(scenario)), ("source", source)]


def change_fields(changes: Changes) -> FieldList:
    """A change to None removes the key or the section."""
    fields: FieldList = []
    for key, value in mapping("changes", changes).items():
        if isinstance(value, MappingType):
            fields += [("change", f"{key}.{name}") for name in value if value[name] is None]
        fields.append(("change", key if value is None else f"{key}={_yaml(value)}"))
    return fields


def plugin_fields(plugins: Plugins) -> FieldList:
    return [("plugin", os.path.expanduser(plugin)) for plugin in listed(plugins)]


def vary_fields(vary: Varied) -> FieldList:
    fields: FieldList = []
    for key, values in mapping("vary", vary).items():
        fields += [("vary", key), *((f"vary {key}", _yaml(value)) for value in listed(values))]
    return fields


def optional_fields(**values: object) -> FieldList:
    return [(name, value) for name, value in values.items() if value is not None]


def warn(reply: Reply, depth: int) -> None:
    """Gives the engine's warnings. The user's line is `depth` calls above the caller."""
    for warning in reply["warnings"]:
        warnings.warn(warning, StefanWarning, stacklevel=depth + 2)
