"""Tables of the optimal cost of covering each set of a few hard elements, if items may be drawn again and again.

They are in floats, worked out from positive numbers by +, × and ÷ alone. Each step errs by at most 2⁻⁵³ of its result
and no entry depends on a chain of 2²² steps, so an entry is at most 2⁻³⁰ of itself too large.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from verifier.engines.optimum.search import divide_up
from verifier.engines.optimum.spaces import CoverageSpace
from verifier.trusted.deadlines import Deadline

Array = Any
_MOST_ELEMENTS = 20  # a table then has a million entries, and takes 8 MB
_MOST_WORK = 1 << 26  # entries times outcomes, in all tables together: under a second
_CHUNK = 1 << 15  # floats worked on at once, which stay in the processor's cache


def bit_matrix(masks: Sequence[int], width: int) -> Array:
    """A row of zeros and ones for each mask."""
    size = divide_up(width, 8)
    packed = np.frombuffer(b"".join(mask.to_bytes(size, "little") for mask in masks), np.uint8)
    return np.unpackbits(packed.reshape(len(masks), size), axis=1, count=width, bitorder="little")


class FloatCoverage:
    """A coverage space as arrays. Its outcomes are the items' possible states, in order. The least cost is 1."""

    def __init__(self, space: CoverageSpace) -> None:
        self.space, self.unit = space, min(space.costs)
        self.costs = np.array([cost / self.unit for cost in space.costs])
        self.first = np.cumsum([0, *map(len, space.chances)])  # of each item's outcomes
        self.pairs = [(item, state) for item, chances in enumerate(space.likeliest_first) for state, _ in chances]
        wholes = zip(space.likeliest_first, space.denominators, strict=True)
        self.chances = np.array([chance / whole for chances, whole in wholes for _, chance in chances])
        width = space.start.bit_length()
        elements = np.flatnonzero(bit_matrix([space.start], width))
        covers = bit_matrix([space.masks[item][state] & space.start for item, state in self.pairs], width)[:, elements]
        # To cover one element alone, it is best to try its items in order of cost over chance.
        hits = np.add.reduceat(covers * self.chances[:, None], self.first[:-1]).T
        misses = np.add.reduceat((1 - covers) * self.chances[:, None], self.first[:-1]).T
        order = np.argsort(-hits / self.costs, axis=1, kind="stable")
        hits, misses = np.take_along_axis(hits, order, 1), np.take_along_axis(misses, order, 1)
        spent = np.where(hits > 0, self.costs[order], 0)
        costs_alone = spent[:, 0] + (spent[:, 1:] * misses.cumprod(1)[:, :-1]).sum(1)
        hardest = np.argsort(-costs_alone, kind="stable")
        # These go by element, the hardest first.
        self.elements, self.covers = elements[hardest], covers[:, hardest]
        self.try_order, self.try_misses = order[hardest], misses[hardest]

    def table_size(self, tables: int) -> int:
        """How many elements each of so many tables can afford. With few items, the search itself is cheaper."""
        affordable = max(1, _MOST_WORK // (len(self.pairs) * tables)).bit_length() - 1
        return min(len(self.elements), len(self.costs), _MOST_ELEMENTS, affordable)

    def cleared(self, size: int) -> Array:
        """For each outcome, the bits that it clears in a table's index."""
        return self.covers[:, :size].astype(np.int64) @ (1 << np.arange(size))

    def table(self, size: int, deadline: Deadline, states: Sequence[int] | None = None) -> Array:
        """With `states`, the items are sure to be in those."""
        cleared, chances, first = self.cleared(size), self.chances, self.first[:-1]
        if states is not None:
            cleared = cleared[[states[item] == state for item, state in self.pairs]]
            chances, first = np.ones(len(states)), np.arange(len(states))
        counts, weights = np.zeros(1, np.int8), np.zeros(1, object if self.space.spare else bool)
        for element in self.elements[:size]:
            counts = np.concatenate([counts, counts + 1])
            if self.space.spare:
                weights = np.concatenate([weights, weights + self.space.weights[element]])
        if self.space.spare:
            counts[weights <= self.space.spare] = 0
        table, step = np.zeros(1 << size), max(1, _CHUNK // len(chances))
        for count in range(1, size + 1):
            layer = np.flatnonzero(counts == count)
            for sets in (layer[start : start + step] for start in range(0, len(layer), step)):
                deadline.check()
                after = sets & ~cleared[:, None]  # the entries of these sets themselves are still 0
                total = self.costs[:, None] + np.add.reduceat(chances[:, None] * table[after], first)
                with np.errstate(divide="ignore"):
                    best = (total / np.add.reduceat(np.where(after != sets, chances[:, None], 0), first)).min(0)
                # A set that no item touches is never met, but its entry must stay finite.
                table[sets] = np.where(best < np.inf, best, 0)
        return table
