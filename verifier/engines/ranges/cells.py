"""Splitting the parameters' ranges into cells, on each of which a computation takes the same branches.

The computation runs on `VaryingNumber`s. When it compares two, and the answer differs within the current cell, the cell
is split: the run goes on in one part, and is repeated later in the other.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from verifier.engines.ranges.ratios import Poly, factored, normalised
from verifier.engines.ranges.solver import ANY_SIGN, POSITIVE, ZERO, Conditions, Signs, Solver
from verifier.formats.templates.parameters import Point
from verifier.trusted.meaning import reals

T = TypeVar("T")


@dataclass(eq=False)
class Cell:
    """It may be empty if Z3 gave up on it. That costs a verdict at worst, as no point is ever left out."""

    conditions: Conditions
    sample: Point | None = None
    # The signs that a polynomial can still have here, as far as anyone has asked.
    known: dict[Poly, Signs] = field(default_factory=dict)
    # Earlier splits, so that another computation finds what is known in their parts.
    splits: dict[tuple[Poly, Signs], tuple[Cell, Cell]] = field(default_factory=dict)

    def narrowed(self, poly: Poly, signs: Signs, sample: Point | None) -> Cell:
        return Cell({**self.conditions, poly: signs}, sample, {**self.known, poly: signs})


class ParameterSpace:
    def __init__(self, names: Sequence[str]) -> None:
        self.solver = Solver(names)
        self.whole = self.cell = Cell({})
        self._pending: list[Cell] = []
        self._occurs: dict[tuple[Poly, Signs], bool] = {}

    def restrict(self, whole: Cell) -> None:
        self.whole = self.cell = whole
        self._occurs.clear()

    def explore(self, start: Cell, compute: Callable[[], T]) -> Iterator[tuple[Cell, T]]:
        """Cells that partition `start`, each with the result on it."""
        pending = [start]
        while pending:
            self.cell, self._pending = pending.pop(), pending
            result = compute()
            yield self.cell, result

    def sign(self, poly: Poly) -> int:
        if self.has_sign(poly, POSITIVE):
            return 1
        return 0 if self.has_sign(poly, ZERO) else -1

    def has_sign(self, poly: Poly, signs: Signs) -> bool:
        if poly.is_ground:
            return reals.sign(poly.LC) in signs
        poly, flip = normalised(poly)
        signs = signs if flip > 0 else _times(signs, -1)
        cell = self.cell
        possible = cell.known.get(poly, ANY_SIGN)
        if possible <= signs or not possible & signs:
            return possible <= signs
        if (poly, signs) not in cell.splits:
            parts = self._parts(poly, possible & signs, possible - signs)
            if len(parts) == 1:
                cell.known[poly] = parts[0][0]
                return parts[0][0] <= signs
            if factored(poly)[1] != ((poly, 1),):
                return self._has_sign_by_factors(poly, signs)
            cell.splits[poly, signs] = cell.narrowed(poly, *parts[0]), cell.narrowed(poly, *parts[1])
        self.cell, later = cell.splits[poly, signs]
        self._pending.append(later)
        return self.cell.known[poly] <= signs

    def _parts(self, poly: Poly, one: Signs, other: Signs) -> list[tuple[Signs, Point | None]]:
        """Those of the two that occur in the cell, each with a sample. The cell's own sample comes first."""
        cell, solver = self.cell, self.solver
        here = solver.sign_at(poly, cell.sample)
        parts: list[tuple[Signs, Point | None]] = []
        for signs in (one, other) if here in one else (other, one):
            if here in signs:
                parts.append((signs, cell.sample))
            elif self._occurs_anywhere(poly, signs) and (found := solver.find({**cell.conditions, poly: signs})):
                parts.append((signs, found.point))
        return parts or [(one, None)]  # in an empty cell any answer is right

    def _occurs_anywhere(self, poly: Poly, signs: Signs) -> bool:
        """Most comparisons go one way on the whole range, and this asks about those once."""
        if (poly, signs) not in self._occurs:
            self._occurs[poly, signs] = self.solver.find({**self.whole.conditions, poly: signs}) is not None
        return self._occurs[poly, signs]

    def _has_sign_by_factors(self, poly: Poly, signs: Signs) -> bool:
        """Cells are cut along irreducible polynomials only, which keeps their descriptions short."""
        *others, (last, last_power) = factored(poly)[1]
        product = 1
        for factor, power in others:
            product *= self.sign(factor) ** power
            if product == 0:
                return 0 in signs
        return self.has_sign(last, frozenset(sign for sign in ANY_SIGN if product * sign**last_power in signs))


def _times(signs: Signs, factor: int) -> Signs:
    return frozenset(sign * factor for sign in signs)
