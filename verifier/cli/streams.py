"""Standard output and standard error, apart from rich, which is too slow to load for `--help`."""

from __future__ import annotations

import errno
import io
import json
import os
import sys
import threading
import unicodedata
from collections.abc import Mapping
from time import monotonic
from typing import Any, TextIO

JSON_FORMAT = 1
STARTED = monotonic()
shown_warnings: list[str] = []

# What a write gives when the reader has gone, as `head` does. Windows gives the second.
_READER_LEFT = (errno.EPIPE, errno.EINVAL)
_json_turn = threading.Lock()  # taken once, by whoever prints the one object


class Finished(BaseException):
    """The command has shown its results. Only this way can it exit 1, which libraries also use for their faults."""

    def __init__(self, status: int) -> None:
        self.status = status


class _ForgivingFile(io.RawIOBase):
    """A write that fails is noted and dropped, so that no work is lost to a full disk or a closed pipe."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream  # which would close the file if it were collected
        self._raw = getattr(stream.buffer, "raw", stream.buffer)
        self.failure: OSError | None = None
        self.is_muted = False

    def write(self, data: Any) -> int | None:
        if self.failure is None and not self.is_muted:
            try:
                return self._raw.write(data)
            except OSError as error:
                self.failure = error
        return len(data)

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return self._stream.isatty()

    def fileno(self) -> int:
        return self._stream.fileno()


_files: dict[str, _ForgivingFile] = {}


def guard_streams() -> None:
    """From now on, printing raises nothing."""
    # A closed descriptor would go to the next file that is opened, and libraries would print into that.
    while (descriptor := os.open(os.devnull, os.O_RDWR)) <= 2:
        os.set_inheritable(descriptor, True)
    os.close(descriptor)
    for descriptor, name in enumerate(["stdout", "stderr"], 1):
        stream = getattr(sys, name) or os.fdopen(descriptor, "w", closefd=False)
        if hasattr(stream, "buffer"):
            file = _files[name] = _ForgivingFile(stream)
            # The paper's symbols must not crash a terminal that lacks them.
            guarded = io.TextIOWrapper(
                io.BufferedWriter(file), stream.encoding, errors="backslashreplace", line_buffering=True
            )
            setattr(sys, name, guarded)


def lost_output() -> str:
    """Why some of standard output did not reach a reader who wanted it, if so."""
    sys.stdout.flush()
    failure = _files["stdout"].failure if "stdout" in _files else None
    if failure is None or failure.errno in _READER_LEFT:
        return ""
    return failure.strerror or str(failure)


def mute_streams() -> None:
    for file in _files.values():
        file.is_muted = True


def printable(text: str) -> str:
    """Users' text must not act as control codes."""
    return "".join(
        ascii(char)[1:-1] if char != "\n" and unicodedata.category(char) in ("Cc", "Cf", "Cs") else char
        for char in text
    )


def tell(text: str) -> None:
    """On standard error, so that it can go with --json."""
    print(printable(text), file=sys.stderr)


def _json_text(document: Mapping[str, Any]) -> str:
    return json.dumps({"format": JSON_FORMAT, "warnings": shown_warnings, **document}, indent=1) + "\n"


def print_json(document: Mapping[str, Any]) -> None:
    text = _json_text(document)
    _json_turn.acquire(blocking=False)
    sys.stdout.write(text)


def json_in_place_of_results(document: Mapping[str, Any]) -> str:
    """The text to print for a command that failed. It is empty unless JSON was asked for, and none was printed."""
    if "--json" in sys.argv and _json_turn.acquire(blocking=False):
        return _json_text(document)
    return ""


def show_warning(text: str) -> None:
    if text not in shown_warnings:
        shown_warnings.append(text)
        tell(f"warning: {text}")
