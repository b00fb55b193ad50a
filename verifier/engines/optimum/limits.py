"""Limits on memory, and what is known of a quantity when one is reached."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

MAX_STATES = 3_000_000  # of about 200 bytes, in one table of Python's
MAX_COMPILED_BYTES = 2**30  # in the compiled search's table
MAX_TREE_PAIRS = 10_000_000  # (item, state) pairs in all the nodes of a tree, of about 100 bytes each
TOO_MANY_STATES = "there are too many states to hold in memory"


@dataclass(frozen=True)
class Bounds:
    lower: Fraction
    upper: Fraction

    @property
    def exact(self) -> Fraction | None:
        return self.lower if self.lower == self.upper else None


@dataclass(frozen=True)
class OrderBounds(Bounds):
    """On the cost of the best fixed order."""

    order: tuple[int, ...] | None  # one that attains the upper bound; None if the optimal policy is such an order
