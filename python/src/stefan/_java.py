"""Finds Java and the jars, and explains a JVM that does not start."""

from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

from ._errors import JavaError

OLDEST_JAVA = 17

_BUNDLE = Path(__file__).resolve().with_name("engine")
_NEEDS = f"stefan needs Java {OLDEST_JAVA} or later"
_REMEDY = "Install one, and put it on the PATH or set JAVA_HOME."
_VARIABLES = ("JAVA_HOME", "PATH", "STEFAN_OPTS", "STEFAN_CLASSPATH")


def surroundings() -> tuple[object, ...]:
    """Returns what a JVM is bound to once it has started. Relative paths are among that."""
    return (os.getcwd(), os.stat(".").st_ino, *map(os.environ.get, _VARIABLES))


def command() -> list[str]:
    """Returns the engine's command line, without its arguments."""
    # The JVM would otherwise fill a share of the machine's memory with garbage before collecting.
    options = ["-Xms64m", "-XX:MaxNewSize=32m", "-XX:+DisplayVMOutputToStderr"]
    class_path = os.environ.get("STEFAN_CLASSPATH")
    if class_path:
        options.append("-XX:+UseSerialGC")
    elif _BUNDLE.is_dir():
        options.append(f"@{_BUNDLE / 'jvm.options'}")
        class_path = os.pathsep.join([str(_BUNDLE / "lib" / "*"), str(_BUNDLE / "assets")])
    else:
        raise JavaError(f"the engine's jars are not in {_BUNDLE}: install the package with pip")
    extra = os.environ.get("STEFAN_OPTS", "")
    if re.search(r"\+Use(G1|Parallel|Z|Shenandoah|Epsilon)GC", extra):
        options.append("-XX:-UseSerialGC")  # The JVM stops if it is given two collectors.
    options += shlex.split(extra, posix=os.name == "posix")
    return [_executable(), *options, "-cp", class_path, "org.stefan.bridge.internal.Server"]


def environment() -> dict[str, str]:
    """Returns this process's environment, but for a locale in which Java could not open é.yaml."""
    variables = dict(os.environ)
    if variables.get("LC_ALL") in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def _executable() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        where = f"in JAVA_HOME, {home}" if home else "on the PATH"
        raise JavaError(f"{_NEEDS}, and there is no java {where}. {_REMEDY}")
    return java


def failure_to_start(java: str, output: str) -> JavaError:
    """Asks for the version only now, which spares each good start a second JVM."""
    try:
        banner = subprocess.run(
            [java, "-version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=60
        ).stderr.decode(errors="replace")
    except (OSError, subprocess.TimeoutExpired):
        banner = ""
    version = re.search(r'version "(?:1\.)?(\d+)', banner)
    if version is None:
        return JavaError(f"{_NEEDS}, and {java} does not work. {_REMEDY}\n{output}".strip())
    if int(version[1]) < OLDEST_JAVA:
        return JavaError(f"{_NEEDS}, but {java} is Java {version[1]}. {_REMEDY}")
    return JavaError(f"the engine did not start on {java}:\n{output}".strip())
