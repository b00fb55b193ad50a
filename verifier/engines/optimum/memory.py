"""The cap on all of an audit's tables together. Each has a limit of its own too, which is usually met first."""

from __future__ import annotations

from time import monotonic

import psutil

from verifier.engines.optimum.limits import TOO_MANY_STATES
from verifier.trusted.deadlines import OutOfReach

MAX_GROWTH = 1700 * 2**20
# Python keeps much of what a stopped search has freed, so the work that follows needs a little room above it.
_ROOM_AFTER_A_STOP = 8 * 2**20
_SECONDS_BETWEEN_LOOKS = 0.1


class MemoryWatch:
    def __init__(self) -> None:
        self._process, self._next_look = psutil.Process(), 0.0
        self._limit = self._process.memory_info().rss + MAX_GROWTH

    def check(self) -> None:
        if (now := monotonic()) >= self._next_look:
            self._next_look = now + _SECONDS_BETWEEN_LOOKS
            if (held := self._process.memory_info().rss) > self._limit:
                self._limit = held + _ROOM_AFTER_A_STOP
                raise OutOfReach(TOO_MANY_STATES)
