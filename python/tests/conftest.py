"""The tests use the installed package, or the sources with the jars in STEFAN_CLASSPATH."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def command_line():
    """Runs `stefan` from the class path of the Maven build, or else through the launcher."""
    class_path = os.environ.get("STEFAN_CLASSPATH")
    launcher = [CHECKOUT / "stefan"]
    if class_path:
        java = Path(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
        launcher = [java, "-XX:TieredStopAtLevel=1", "-cp", class_path, "org.stefan.cli.Main"]
    return lambda *words: subprocess.run([*launcher, *words], check=True, timeout=300)


@pytest.fixture
def python():
    """Starts a script in a Python of its own, which is killed at the end of the test."""
    started = []

    def start(script, **options):
        started.append(subprocess.Popen(
            [sys.executable, "-u", "-c", script], stdout=subprocess.PIPE, text=True, **options))
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.wait()
        process.stdout.close()
