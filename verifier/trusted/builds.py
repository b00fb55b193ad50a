"""The one-time builds of this process and its workers: what runs, and how long they have taken.

A default time limit leaves that time out, by adding the growth of `seconds()` to its deadline.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import Enum, auto
from threading import RLock
from time import monotonic
from typing import NamedTuple

ADVICE = "`covercheck prepare` builds it once, with no time limit"


class BuildStage(Enum):
    STARTED = auto()
    FINISHED = auto()
    STOPPED = auto()


class BuildEvent(NamedTuple):
    build: str  # what is built, as in "Compiling ..."
    stage: BuildStage


watchers: list[Callable[[BuildEvent], None]] = []


class _Ledger:
    def __init__(self) -> None:
        self.lock = RLock()
        self.running = Counter[str]()
        self.unfinished: set[str] = set()
        self._seconds, self._read_at = 0.0, monotonic()

    def seconds(self) -> float:
        with self.lock:
            now = monotonic()
            if self.running.total():
                self._seconds += now - self._read_at
            self._read_at = now
            return self._seconds

    def record(self, event: BuildEvent) -> None:
        with self.lock:
            self.seconds()
            self.running[event.build] += 1 if event.stage is BuildStage.STARTED else -1
            if event.stage is BuildStage.FINISHED:
                self.unfinished.discard(event.build)
            else:
                self.unfinished.add(event.build)
        for watcher in watchers:
            watcher(event)


_ledger = _Ledger()


def seconds() -> float:
    """For how long, so far, at least one build has been running."""
    return _ledger.seconds()


def is_running() -> bool:
    with _ledger.lock:
        return _ledger.running.total() > 0


def unfinished() -> list[str]:
    """The builds that are running, or were stopped."""
    with _ledger.lock:
        return sorted(_ledger.unfinished)


@contextmanager
def building(build: str) -> Iterator[None]:
    outcome = BuildStage.STOPPED
    try:
        _ledger.record(BuildEvent(build, BuildStage.STARTED))
        yield
        outcome = BuildStage.FINISHED
    finally:
        _ledger.record(BuildEvent(build, outcome))


class BuildRelay:
    """Counts the builds of a worker as this process's own. Close it when the call ends, or the worker is lost."""

    def __init__(self) -> None:
        self._running: list[str] = []

    def receive(self, event: BuildEvent) -> None:
        if event.stage is BuildStage.STARTED:
            self._running.append(event.build)
        else:
            self._running.remove(event.build)
        _ledger.record(event)

    def close(self) -> None:
        while self._running:
            self.receive(BuildEvent(self._running[-1], BuildStage.STOPPED))
