"""The compiled search as Python sees it: run in slices, so that time, memory and Ctrl-C are heeded."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache
from time import monotonic
from typing import Any

import numpy as np

from verifier.engines.compiling import is_ready, load, machine_code
from verifier.engines.optimum.compiled.bounds import RISKIEST, Scratch
from verifier.engines.optimum.compiled.encoding import Encoding
from verifier.engines.optimum.compiled.model import TRACKED
from verifier.engines.optimum.compiled.refining import MARGIN, STEPS_LEFT, STORED, Workspace, advance, rehash
from verifier.engines.optimum.composite_spaces import space_of
from verifier.engines.optimum.limits import MAX_COMPILED_BYTES, TOO_MANY_STATES
from verifier.engines.optimum.spaces import CoverageSpace, Position, StateSpace
from verifier.trusted.deadlines import NEVER, Deadline, OutOfReach
from verifier.trusted.problem.reading import instance_from_document

_PICK = np.dtype([("worth", "f8"), ("error", "f8")], align=True)
_OUTCOME = np.dtype([("chance", "f8"), ("value", "f8"), ("error", "f8")], align=True)
_FIRST_SLOTS, _FIRST_STEPS, _SLICE_SECONDS = 2**14, 2000, 0.1


def is_compiled() -> bool:
    """Whether the machine code is loaded, or in the cache."""
    return all(is_ready(*call) for call in _sample_calls())


def compile_search() -> list[bytes]:
    return [machine_code(*call) for call in _sample_calls()]


def load_search(codes: Sequence[bytes] | None = None) -> None:
    """It must come before a `Guide` searches. `codes` are what `compile_search` gave in a worker."""
    for number, call in enumerate(_sample_calls()):
        load(*call, code=codes[number] if codes else None)


@cache
def _sample_calls() -> list[tuple[Any, ...]]:
    """Each compiled function with arguments. All instances have arrays of the same types, so any one will do."""
    space = space_of(instance_from_document({"items": {"only": {"cost": 1, "covers": ["all"]}}}))
    assert isinstance(space, CoverageSpace)
    guide = Guide(space, [(1, space)], NEVER)
    table = guide._work.words
    return [(advance, guide._encoding.model, guide._work, guide._worths), (rehash, table, table)]


class Guide:
    def __init__(self, space: StateSpace, targets: Sequence[tuple[int, CoverageSpace]], deadline: Deadline) -> None:
        self._space, self._encoding = space, Encoding(space, targets, deadline)
        self._unit = space.exact(min(space.costs))
        model, words, depth = self._encoding.model, self._encoding.words, len(space.costs) + 2
        table = np.zeros((_FIRST_SLOTS, 2 + words), np.int64)
        self._work = Workspace(
            words=table,
            figures=table.view(float),
            counts=np.zeros(2, np.int64),
            path=np.zeros((depth, words), np.int64),
            picks=np.zeros((depth, len(model.items)), _PICK),
            outcomes=np.zeros((depth, len(model.chances)), _OUTCOME),
            scratch=Scratch(
                alone=np.zeros((TRACKED, len(model.items))),
                risks=np.zeros((RISKIEST + 1, RISKIEST + 1)),
                riskiest=np.zeros(RISKIEST + 1, np.int64),
                unseen=np.zeros(len(model.items), np.int64),
                queue=np.zeros(2 * len(model.rows) + len(model.items)),
            ),
        )
        self._key, self._worths = self._work.path[0].data.cast("B"), np.zeros(len(model.items))
        self._steps = _FIRST_STEPS

    def near_best(
        self, position: Position, deadline: Deadline, on_bound: Callable[[Fraction], None] | None = None
    ) -> tuple[float, list[int]]:
        """The value, and all the best picks but later twins, with any that floats cannot tell from them."""
        while True:
            deadline.check()
            started = monotonic()
            value, is_solved = self._advance(position, self._steps)
            if on_bound:
                on_bound(Fraction(int(value * (1 - MARGIN) * 2**24), 2**24) * self._unit)
            if is_solved:
                limit = value * (1 + MARGIN)
                return value, [item for item, worth in enumerate(self._worths.tolist()) if worth < limit]
            if monotonic() - started < _SLICE_SECONDS:
                self._steps = min(2 * self._steps, len(self._work.words))

    def first_best(self, position: Position, deadline: Deadline) -> list[int]:
        """Picks among which is the first of the best. Costs that are closer than their grain are equal."""
        value, picks = self.near_best(position, deadline)
        return picks[:1] if len(picks) > 1 and self._space.grain(position) > 4 * MARGIN * value else picks

    def best_within(self, position: Position, steps: int) -> list[int]:
        """A pick that is best to within the margin, if so many steps find one. A full table is started anew."""
        try:
            is_solved = self._advance(position, steps)[1]
        except OutOfReach:
            self._work.words[:], self._work.counts[STORED], is_solved = 0, 0, False
        return [int(self._worths.argmin())] if is_solved else []

    def _advance(self, position: Position, steps: int) -> tuple[float, bool]:
        # Each step stores at most one state, and the table is kept under three quarters full.
        while (room := len(self._work.words) * 3 // 4 - self._work.counts.item(STORED)) < _FIRST_STEPS:
            self._grow()
        self._key[:] = self._encoding.key(position)
        self._work.counts[STEPS_LEFT] = min(steps, room)
        value = advance(self._encoding.model, self._work, self._worths)
        return value, self._work.counts.item(STEPS_LEFT) > 0

    def _grow(self) -> None:
        old = self._work.words
        # The old table and the new one are both held for a moment.
        factor = next((factor for factor in (4, 2) if (factor + 1) * old.nbytes <= MAX_COMPILED_BYTES), 0)
        try:
            table = np.zeros((factor * len(old), old.shape[1]), np.int64)
        except MemoryError:
            factor = 0
        if not factor:
            raise OutOfReach(TOO_MANY_STATES)
        rehash(old, table)
        self._work = self._work._replace(words=table, figures=table.view(float))
