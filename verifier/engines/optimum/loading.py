"""When the compiled search takes over. No audit waits for the compiler while it could be searching in Python."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import ExitStack, suppress
from time import process_time
from typing import TYPE_CHECKING

from verifier.engines.optimum.composite_spaces import JointSpace, RankingSpace
from verifier.engines.optimum.relaxations import fits_floats
from verifier.engines.optimum.search import GameSearch
from verifier.engines.optimum.spaces import CoverageSpace, StateSpace
from verifier.engines.workers.pool import Pool
from verifier.trusted.deadlines import POLL_SECONDS, Deadline, OutOfReach

if TYPE_CHECKING:
    from verifier.engines.optimum.compiled.guide import Guide

# Within these, the compiled search's rounding errors are as small as it says.
_MOST_ITEMS, _MOST_ROWS = 2**9, 2**14
_LEAST_ITEMS = 7  # with fewer, Python is done before the arrays are ready
_SECONDS_BEFORE_COMPILING = 1
_SECONDS_TO_LOAD = 1  # Loading cannot be interrupted, so it needs this much time in hand.


class Loader(ExitStack):
    # CPU time left for Python before the process loads the compiled search, which then serves all its audits.
    seconds_in_python = 0.3

    def __init__(self, space: StateSpace, last: Deadline) -> None:
        """`last` is when the whole search must end."""
        super().__init__()
        self._space, self._last, self._targets = space, last, _coverage_targets(space)
        self._compiling: Future[list[bytes]] | None = None

    def guide_or_solved(self, in_python: Callable[[Deadline], GameSearch], deadline: Deadline) -> Guide | GameSearch:
        """The search in Python, if that ends first."""
        if not self._targets or (Loader.seconds_in_python > 0 and self._last.remaining() < _SECONDS_TO_LOAD):
            return in_python(deadline)
        until = process_time() + Loader.seconds_in_python
        try:
            with suppress(OutOfReach):
                return in_python(deadline.or_when(lambda: process_time() >= until))
        finally:
            Loader.seconds_in_python = until - process_time()
        deadline.check()
        from verifier.engines.optimum.compiled import guide

        if guide.is_compiled():
            guide.load_search()
        else:
            with suppress(OutOfReach):
                return in_python(deadline.share(1, _SECONDS_BEFORE_COMPILING))
            deadline.check()
            compiling = self._compiling = self._compiling or self.enter_context(Pool(1)).submit(guide.compile_search)
            with suppress(OutOfReach):
                return in_python(deadline.or_when(compiling.done))
            while not wait([compiling], POLL_SECONDS).done:  # Python ran out of memory
                deadline.check()
            deadline.check()
            if compiling.exception() is not None:
                return in_python(deadline)
            guide.load_search(compiling.result())
        return guide.Guide(self._space, self._targets, self._last)


def _coverage_targets(space: StateSpace) -> list[tuple[int, CoverageSpace]]:
    """Each target with its weight, or none if the compiled search does not take this instance."""
    if isinstance(space, RankingSpace):
        parts = list(zip(space.weights, space.parts, strict=True))
    else:
        parts = [(1, space.base if isinstance(space, JointSpace) else space)]
    targets = [(weight, part) for weight, part in parts if isinstance(part, CoverageSpace)]
    if len(targets) < len(parts) or any(sum(part.weights) >= 2**62 for _, part in targets):
        return []
    is_moderate = _LEAST_ITEMS <= len(space.costs) <= _MOST_ITEMS and len(space.instance.joint or ()) <= _MOST_ROWS
    return targets if is_moderate and fits_floats(space, sum(part.start.bit_length() for _, part in targets)) else []
