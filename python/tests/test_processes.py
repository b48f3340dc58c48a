import multiprocessing
import os
import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import stefan

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")

# It tells when the engine is at work on a run that would take hours, and asks Python nothing.
ENDLESS = """
import stefan
def law(now, estimate):
    print("running")
    return 0
def endless():
    stefan.run(None, {"run.duration": 1e7, "run.output_every": 1e5, "run.max_steps": 2000000000},
               controller=law, period=1e7)
"""


def final_interface(delay):
    return stefan.run(None, {"run.duration": 1, "plant.delay": delay}).summary["final_interface"]


def children(pid):
    return Path(f"/proc/{pid}/task/{pid}/children").read_text().split()


def ends_soon(pid):
    deadline = time.monotonic() + 30
    while time.monotonic() < deadline:
        try:
            if Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] == "Z":
                return True
        except (FileNotFoundError, ProcessLookupError):
            return True
        time.sleep(0.02)
    os.kill(int(pid), signal.SIGKILL)
    return False


@linux_only
def test_ctrl_c_stops_a_run_and_the_next_one_works(python):
    process = python(ENDLESS + """
import signal
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    endless()
except KeyboardInterrupt:
    print(stefan.run(None, {"run.duration": 1}).summary["outcome"])
""")
    assert process.stdout.readline() == "running\n"
    (busy,) = children(process.pid)
    process.send_signal(signal.SIGINT)
    assert ends_soon(busy)
    assert process.stdout.readline() == "completed\n"


@linux_only
def test_a_busy_jvm_has_no_socket_and_does_not_outlive_a_kill(python, tmp_path):
    process = python(ENDLESS + "endless()", env={**os.environ, "TMPDIR": str(tmp_path)})
    assert process.stdout.readline() == "running\n"
    (jvm,) = children(process.pid)
    opened = {os.readlink(file) for file in Path(f"/proc/{jvm}/fd").iterdir()}
    tables = [Path(f"/proc/{jvm}/net", name) for name in ("tcp", "tcp6", "udp", "udp6")]
    ports = {f"socket:[{row.split()[9]}]"
             for table in tables if table.exists() for row in table.read_text().splitlines()[1:]}
    assert not opened & ports
    time.sleep(0.2)  # The law's answer is on its way: the JVM is not to see its input end.
    process.kill()
    assert ends_soon(jvm)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("method", ["fork", "spawn"] if os.name == "posix" else ["spawn"])
def test_a_worker_has_a_jvm_of_its_own(method):
    expected = final_interface(0.2)
    paused = stefan.start()
    with multiprocessing.get_context(method).Pool(1) as pool:
        assert pool.apply_async(final_interface, [0.2]).get(120) == expected
        with pytest.raises(stefan.InputError, match="plant.delay"):
            pool.apply_async(final_interface, [-1]).get(120)
    assert final_interface(0.2) == expected
    assert paused.advance_to(0.5).time == 0.5


def test_threads_and_nested_runs_do_not_mix():
    delays = [0.1, 0.2, 0.3, 0.4]
    expected = [final_interface(delay) for delay in delays]
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(final_interface, delays)) == expected
    nested = []
    stefan.run(None, {"run.duration": 1}, period=2,
               controller=lambda now, estimate: nested.append(final_interface(0.1)) or 0)
    assert nested == expected[:1]


@pytest.mark.skipif(os.name != "posix", reason="its Java is a shell script")
@pytest.mark.parametrize("script, words", [
    (None, "needs Java 17 or later, and there is no java in JAVA_HOME"),
    ("""echo 'java version "1.8.0_402"' >&2; exit 1""", "17 or later, but .* is Java 8"),
    ("""echo 'openjdk version "11.0.2" 2019' >&2; exit 1""", "17 or later, but .* is Java 11"),
    ("echo 'No runtime present' >&2; exit 1", "does not work.*\nNo runtime present"),
    ("""echo 'openjdk version "21"' >&2; exit 1""", "did not start"),
])
def test_a_java_that_is_missing_or_old_is_named(script, words, tmp_path, monkeypatch):
    if script:
        java = tmp_path / "bin" / "java"
        java.parent.mkdir()
        java.write_text(f"#!/bin/sh\n{script}\n")
        java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(stefan.JavaError, match=words):
        stefan.run()


def test_a_collector_of_ones_own_replaces_the_serial_one(monkeypatch):
    monkeypatch.setenv("STEFAN_OPTS", "-XX:+UseParallelGC -XX:TieredStopAtLevel=1")
    assert stefan.start().time == 0
