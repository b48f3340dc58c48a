"""A child JVM, and the frames that pass over its standard input and output.

A frame is a kind, a length and the content. Numbers go as raw doubles. Other requests are words
with a zero byte between, and other replies are JSON. The other end is org.stefan.bridge.internal.
"""

from __future__ import annotations

import io
import json
import os
import shutil
import struct
import subprocess
import sys
import tempfile
import threading
import weakref
from functools import lru_cache
from pathlib import Path
from typing import Any, Dict, Iterable, Sequence, Tuple, Union, cast

from . import _java
from ._errors import InputError, JavaError, StefanError

Numbers = Tuple[float, ...]
Reply = Dict[str, Any]
Fields = Iterable[Tuple[str, object]]

_GREETING = b"\0stefan\0"
_HEADER = struct.Struct("<cI")
_all: weakref.WeakSet[Engine] = weakref.WeakSet()


@lru_cache(maxsize=None)
def _layout(count: int, header: str = "") -> struct.Struct:
    return struct.Struct(f"<{header}{count}d")


def numbers_frame(numbers: Sequence[float]) -> bytes:
    return _layout(len(numbers), "cI").pack(b"N", 8 * len(numbers), *numbers)


def text_frame(verb: str, fields: Fields = ()) -> bytes:
    words = [verb] + [str(word) for field in fields for word in field]
    for word in words:
        if "\0" in word:
            raise InputError([f"{word!r} holds a zero byte"])
    content = "\0".join(words).encode(errors="replace")
    return _HEADER.pack(b"T", len(content)) + content


def checked(reply: Union[Numbers, Reply]) -> Reply:
    """Returns a reply, or raises the refusal that it holds."""
    assert isinstance(reply, dict)
    if "problems" in reply:
        raise InputError(reply["problems"])
    if "error" in reply:
        raise StefanError(reply["error"])
    return reply


class Engine:
    """One JVM. It ends when this object is closed or collected, or when this process ends."""

    def __init__(self) -> None:
        command = _java.command()
        self._surroundings = _java.surroundings()
        self.scratch = Path(tempfile.mkdtemp(prefix="stefan-"))
        self._lock = threading.Lock()
        self._end = ""
        # In a file, what Java prints can never block it, and needs no thread to read it.
        self._printed = open(self.scratch / "printed", "w+b", buffering=0)
        try:
            with open(self.scratch / "printed", "ab") as printed:
                # In a session of its own, it outlives a Ctrl-C that was meant for something else.
                self._process = subprocess.Popen(
                    [*command, str(os.getpid()), str(self.scratch)], bufsize=0,
                    stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=printed,
                    env=_java.environment(), start_new_session=True)
        except OSError as error:
            self._printed.close()
            shutil.rmtree(self.scratch)
            raise _java.failure_to_start(command[0], str(error)) from None
        self._requests = cast(io.FileIO, self._process.stdin)
        self._replies = io.BufferedReader(cast(io.FileIO, self._process.stdout))
        self._files = (self._requests, self._replies.raw, self._printed)
        self._stop = weakref.finalize(self, _stop, self._process, self._files, self.scratch)
        _all.add(self)
        try:
            greeting = self._greeting()
        except EOFError:
            raise _java.failure_to_start(command[0], self._last_words()) from None
        except BaseException:
            self.close()
            raise
        self.scalars = {name: index for index, name in enumerate(greeting["scalars"])}
        self.functions: list[str] = greeting["functions"]
        self.tiers: list[str] = greeting["tiers"]
        self.law_sections: list[str] = greeting["law_sections"]

        #: Runs and snapshots that the next request will tell the engine to forget.
        self.dropped: list[int] = []

    def _greeting(self) -> Reply:
        seen = b""
        while not seen.endswith(_GREETING):
            byte = self._replies.read(1)
            if not byte:
                raise EOFError
            seen += byte
        return checked(self._receive())

    def is_alive(self) -> bool:
        return not self._end and self._process.poll() is None

    def is_fit(self) -> bool:
        """Returns whether it is alive, and would start the same way now."""
        return self.is_alive() and self._surroundings == _java.surroundings()

    def exchange(self, frame: bytes) -> Union[Numbers, Reply]:
        """Sends a frame, which may be empty, and waits for one. An interrupt ends the JVM."""
        with self._lock:
            if self._end:
                raise JavaError(f"this run is lost: {self._end}. Start it again")
            try:
                while frame:
                    frame = frame[self._requests.write(frame):]
                return self._receive()
            except (EOFError, BrokenPipeError):
                words = self._last_words()
                raise JavaError(
                    f"the engine's process ended with status {self._process.returncode}\n{words}"
                    .strip()) from None
            except BaseException:
                self.close("its engine was stopped by an interrupt")
                raise

    def ask(self, verb: str, fields: Fields = ()) -> Reply:
        dropped = [("dropped", self.dropped.pop()) for _ in range(len(self.dropped))]
        return checked(self.exchange(text_frame(verb, [*fields, *dropped])))

    def _receive(self) -> Union[Numbers, Reply]:
        header = self._replies.read(_HEADER.size)
        if len(header) < _HEADER.size:
            raise EOFError
        kind, length = _HEADER.unpack(header)
        content = self._replies.read(length)
        if len(content) < length:
            raise EOFError
        if kind == b"N":
            return _layout(length // 8).unpack(content)
        printed = self._printed.readall()
        if printed and sys.stderr is not None:
            sys.stderr.write(printed.decode(errors="replace"))
        return cast(Reply, json.loads(content))

    def _last_words(self) -> str:
        try:
            self._process.wait(5)
        except subprocess.TimeoutExpired:
            pass  # It has closed its output but hangs: closing kills it.
        finally:
            words = self._printed.readall().decode(errors="replace")
            self.close("its engine's process has ended")
        return words

    def close(self, why: str = "its engine was closed") -> None:
        self._end = self._end or why
        self._stop()

    def _disown(self) -> None:
        """In a forked child: leaves the JVM to the parent."""
        self._end = "it belongs to the process from which this one was forked"
        self._lock = threading.Lock()
        self._stop.detach()
        self._process.returncode = 0
        for file in self._files:
            file.close()


def _stop(process: subprocess.Popen[bytes], files: Iterable[io.IOBase], scratch: Path) -> None:
    # First as well, since this process may be killed while it waits, as a pool's workers are.
    shutil.rmtree(scratch, ignore_errors=True)
    process.kill()
    process.wait()
    for file in files:
        file.close()
    shutil.rmtree(scratch, ignore_errors=True)


def _disown_all() -> None:
    for engine in list(_all):
        engine._disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown_all)
