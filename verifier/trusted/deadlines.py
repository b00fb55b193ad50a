"""The one way in which work is told to end: when time is up, on a signal, or because its answer is no longer wanted.

A job opens `time_limit`, and hands the `Deadline` or a share of it to each engine. An engine asks its deadline every
few milliseconds, and returns what it has. So Ctrl-C needs no code of its own, and loses nothing. A deadline can turn a
verdict into `unknown`, and never into another verdict.
"""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from math import inf
from time import monotonic
from typing import Any, TypeVar

from verifier.trusted import builds, stopping
from verifier.trusted.errors import Undecided

T = TypeVar("T")

# How often a thread that waits should ask its deadline.
POLL_SECONDS = 0.05


class OutOfReach(Undecided):
    """Time ran out, the work was stopped, or a table grew too large."""


class _Countdown:
    """The time that one deadline allows, apart from those that it is a share of."""

    def __init__(self, seconds: float, clock: Callable[[], float]) -> None:
        self.clock, self.end = clock, clock() + seconds


def _clock_without_builds() -> float:
    return monotonic() - builds.seconds()


class Deadline:
    """When some work must end. Any thread may ask it or stop it. Sent to a worker, it keeps only the time left."""

    def __init__(
        self, seconds: float | None = None, also_check: Callable[[], None] | None = None, *, is_default: bool = False
    ) -> None:
        """`also_check` raises OutOfReach for causes other than time. A default limit leaves out one-time builds."""
        self.is_default = is_default
        own = _Countdown(inf if seconds is None else seconds, _clock_without_builds if is_default else monotonic)
        self._countdowns: tuple[_Countdown, ...] = (own,)  # then those of all that it is a share of
        self._checks: tuple[Callable[[], None], ...] = () if also_check is None else (also_check,)
        self._conditions: tuple[Callable[[], bool], ...] = ()
        self._interruption = stopping.interruption()

    def __reduce__(self) -> tuple[type[Deadline], tuple[float | None]]:
        return Deadline, (self.seconds,)

    def remaining(self) -> float:
        """In seconds: 0 once it is over for any cause, and infinite if there is no limit."""
        if self._interruption.signal:
            return 0.0
        for is_met in self._conditions:
            if is_met():
                return 0.0
        least = inf
        for countdown in self._countdowns:
            left = countdown.end - countdown.clock()
            if left < least:
                least = left
        return least if least > 0 else 0.0

    @property
    def seconds(self) -> float | None:
        """What remains, as a `timeout` is given."""
        left = self.remaining()
        return None if left == inf else left

    @property
    def is_over(self) -> bool:
        return self.remaining() == 0

    @property
    def is_interrupted(self) -> bool:
        """By Ctrl-C or another signal."""
        return bool(self._interruption.signal)

    @property
    def cause(self) -> str:
        """Why it is over, for a result's reason."""
        return "interrupted" if self.is_interrupted else "time ran out"

    def check(self) -> None:
        if self.remaining() == 0:
            raise OutOfReach(self.cause)
        for check in self._checks:
            check()

    def stop(self) -> None:
        """End it now, with all its shares. What it is itself a share of goes on."""
        self._countdowns[0].end = -inf

    def share(self, part: float = 1, at_most: float = inf) -> Deadline:
        """A deadline that ends after this part of the remaining time, and never after this one.

        Its own part runs down during a build too, so that engines which take turns go on doing so.
        """
        if part <= 0:
            at_most = 0
        elif part < 1:
            at_most = min(at_most, part * self.remaining())
        share = Deadline(at_most)
        share.is_default = self.is_default
        share._countdowns += self._countdowns
        share._checks, share._conditions = self._checks, self._conditions
        if self is not NEVER:
            share._interruption = self._interruption
        return share

    def or_when(self, is_over: Callable[[], bool]) -> Deadline:
        share = self.share()
        share._conditions += (is_over,)
        return share

    def also_checking(self, check: Callable[[], None]) -> Deadline:
        """A share whose `check` calls this too. It raises OutOfReach, as when memory runs short."""
        share = self.share()
        share._checks += (check,)
        return share

    def enforce(self, compute: Callable[[], T]) -> T:
        """The result of Python code that asks no deadline, or OutOfReach. It must hold no lock, file or process.

        Another thread raises an exception in this one. Unlike a signal, that works off the main thread and on Windows.
        """
        self.check()
        _hide_lost_abandonments()
        thread, lock, done = ctypes.c_ulong(threading.get_ident()), threading.Lock(), threading.Event()
        is_running, is_late = True, False

        def watch() -> None:
            nonlocal is_late
            # An exception that arrives in a finalizer or in a callback of the collector is lost, so it is sent again.
            while is_running and not done.wait(POLL_SECONDS):
                with lock:
                    if is_running and self.is_over:
                        is_late = True
                        ctypes.pythonapi.PyThreadState_SetAsyncExc(thread, ctypes.py_object(_Abandoned))

        watcher = threading.Thread(target=watch, daemon=True)
        try:
            try:
                watcher.start()
                return compute()
            finally:
                is_running = False
                # An exception that was sent before the lock is taken arrives in `set` at the latest.
                with lock:
                    done.set()
        except (_Abandoned, Exception):
            if not is_late:
                raise
        finally:
            if watcher.is_alive():
                watcher.join()
        raise OutOfReach(self.cause)


class _Abandoned(BaseException):
    """Not an `Exception`, which a library might catch."""


@cache
def _hide_lost_abandonments() -> None:
    """Python prints a traceback for each exception that it loses in a finalizer."""
    report = sys.unraisablehook

    def report_others(lost: Any) -> None:
        if lost.exc_type is not _Abandoned:
            report(lost)

    sys.unraisablehook = report_others


# For brief work that must be finished even after a signal, such as presenting what was found.
NEVER = Deadline()
NEVER._interruption = stopping.Interruption()

# What a public function takes as its time limit. With a Deadline, another thread can stop the call.
Timeout = float | Deadline | None


@contextmanager
def time_limit(timeout: Timeout, default: float | None = None, *, absorbs_ctrl_c: bool = False) -> Iterator[Deadline]:
    """Opens a job. Within it a signal ends every deadline, and takes its usual effect once the job has saved its work.

    With `absorbs_ctrl_c`, no KeyboardInterrupt follows, and the job's result must say that it was interrupted.
    """
    with stopping.signals_deferred(absorbs_ctrl_c):
        if isinstance(timeout, Deadline):
            yield timeout.share()
        elif timeout is None:
            yield Deadline(default, is_default=True)
        else:
            yield Deadline(timeout)
