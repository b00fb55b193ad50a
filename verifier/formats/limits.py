"""Limits on an input's size and on the time to read it. Each size is checked before the work that it protects."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.errors import InputError

MAX_FILE_BYTES = 128 * 2**20
# Archives within archives, of which .tar.gz is two.
MAX_LAYERS = 6
MAX_MEMBERS = 10_000
MAX_NESTING = 64
# Values that YAML aliases may repeat, beyond those that the file spells out.
MAX_ALIASED_VALUES = 2_000_000
# Items or elements that a header announces. OR-Library's largest file has 1,092,610 sets, in about 60 MB.
MAX_COUNT = 5_000_000
# Items that a header announces and no line mentions. They cost the file nothing, and us as much as any other.
MAX_IDLE_ITEMS = 10_000
# A small file is read under any time limit, so that a short one ends in `unknown` and not in an error.
LEAST_SECONDS = 0.5

_OUT_OF_TIME = "time ran out while reading it; give a longer --timeout"

T = TypeVar("T")


def within_limits(read: Callable[[], T], seconds: float | None) -> T:
    """The result of `read`, or a refusal once time or memory runs out. Most of the time goes to libraries' parsers."""
    deadline = Deadline(None if seconds is None else max(seconds, LEAST_SECONDS))
    try:
        # With no limit, even a signal lets a small file be read, so that a job can still show what it has.
        return read() if seconds is None else deadline.enforce(read)
    except MemoryError:
        cause = "memory ran out while reading it"
    except OutOfReach:
        cause = "reading was interrupted" if deadline.is_interrupted else _OUT_OF_TIME
    raise InputError(cause)
