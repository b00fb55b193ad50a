"""Limits on time and memory, and what is known of a quantity when one is reached."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from fractions import Fraction
from math import inf
from threading import Lock
from time import monotonic

from verifier.trusted.errors import Undecided

MAX_STATES = 3_000_000  # of about 200 bytes, in one table of Python's
MAX_COMPILED_BYTES = 2**30  # in the compiled search's table
MAX_TREE_PAIRS = 10_000_000  # (item, state) pairs in all the nodes of a tree, of about 100 bytes each
TOO_MANY_STATES = "there are too many states to hold in memory"


class OutOfReach(Undecided):
    """Time ran out, or a table grew too large."""


class Deadline:
    def __init__(self, seconds: float | None = None, also_check: Callable[[], None] | None = None) -> None:
        """`also_check` raises OutOfReach for causes other than time. Shares inherit it."""
        self._end = inf if seconds is None else monotonic() + seconds
        self._also_check = also_check

    def remaining(self) -> float:
        return max(0.0, self._end - monotonic())

    @property
    def seconds(self) -> float | None:
        """What remains, as a `timeout` is given."""
        return None if self._end == inf else self.remaining()

    def share(self, part: float, at_most: float = inf) -> Deadline:
        """An earlier deadline, after this part of the remaining time."""
        return Deadline(min(self.remaining() * part, at_most), self._also_check)

    def or_when(self, is_over: Callable[[], bool]) -> Deadline:
        def check() -> None:
            self.check()
            if is_over():
                raise OutOfReach("its turn is over")

        return Deadline(self.seconds, check)

    def check(self) -> None:
        if monotonic() >= self._end:
            raise OutOfReach("time ran out")
        if self._also_check:
            self._also_check()


NEVER = Deadline()


@dataclass(frozen=True)
class Bounds:
    lower: Fraction
    upper: Fraction

    @property
    def exact(self) -> Fraction | None:
        return self.lower if self.lower == self.upper else None


_recursion_limit_lock = Lock()


@contextmanager
def recursion_room(depth: int) -> Iterator[None]:
    """Calls between Python functions use no C stack, so the limit can safely follow the depth of a policy.

    All threads share the limit, so each takes back just what it added.
    """
    with _recursion_limit_lock:
        sys.setrecursionlimit(sys.getrecursionlimit() + depth)
    try:
        yield
    finally:
        with _recursion_limit_lock:
            sys.setrecursionlimit(sys.getrecursionlimit() - depth)
