"""Sign conditions on one parameter, as intervals with exact ends."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby, pairwise
from typing import Any

import sympy

from verifier.engines.ranges.pieces import text_of
from verifier.engines.ranges.ratios import Poly, factored
from verifier.engines.ranges.solver import Conditions, Solver
from verifier.trusted.exact import number_text, to_fraction

FLOAT_PRECISION = 10**15  # an interval that has shrunk so much is as good as a float


@dataclass(frozen=True)
class Root:
    """The `index`-th real root of an irreducible polynomial, and no other root of it, lies in [low, high]."""

    factor: Poly
    dense: Any  # the same, as a sympy.Poly
    index: int
    low: Fraction
    high: Fraction

    def refined(self, shrink: int = 16) -> Root:
        if self.low == self.high:
            return self
        low, high = self.dense.refine_root(self.low, self.high, eps=(self.high - self.low) / shrink)
        return replace(self, low=to_fraction(low), high=to_fraction(high))

    @property
    def text(self) -> str:
        if self.low == self.high:
            return number_text(self.low)
        if self.dense.degree() == 2:
            return text_of(self.dense.real_roots()[self.index])
        return f"root({self.dense.as_expr()}, {self.index + 1})"


@dataclass(frozen=True)
class Span:
    low: Root | None
    high: Root | None
    has_low: bool
    has_high: bool

    def text(self, name: str) -> str:
        if self.low is not None and self.low is self.high:
            return f"{name} == {self.low.text}"
        if self.low is not None and self.high is None:
            return f"{name} {'>=' if self.has_low else '>'} {self.low.text}"
        low = f"{self.low.text} {'<=' if self.has_low else '<'} " if self.low else ""
        return low + name + (f" {'<=' if self.has_high else '<'} {self.high.text}" if self.high else "")

    def irrationals(self) -> dict[str, float]:
        ends = (end for end in (self.low, self.high) if end is not None and end.low != end.high)
        return {end.text: float(end.refined(FLOAT_PRECISION).low) for end in ends}


def _roots(polys: Sequence[Poly], name: str) -> list[Root]:
    """In order, with disjoint isolating intervals."""
    roots = []
    for factor in dict.fromkeys(factor for poly in polys for factor, _ in factored(poly)[1]):
        dense = sympy.Poly(factor.as_expr(), sympy.Symbol(name))
        if dense.degree() == 1:
            root = -dense.TC() / dense.LC()
            spans = [(root, root)]
        else:
            spans = dense.intervals(sqf=True)
        roots += [Root(factor, dense, index, *map(to_fraction, span)) for index, span in enumerate(spans)]
    while True:
        roots.sort(key=lambda root: root.low)
        touching = {j for i, (a, b) in enumerate(pairwise(roots)) if a.high >= b.low for j in (i, i + 1)}
        if not touching:
            return roots
        roots = [root.refined() if i in touching else root for i, root in enumerate(roots)]


def intervals(solver: Solver, name: str, alternatives: Sequence[Conditions]) -> list[Span]:
    """The values of `name` that meet one of the alternatives, which speak of nothing else."""
    roots = _roots([poly for conditions in alternatives for poly in conditions], name)
    between = [(a.high + b.low) / 2 for a, b in pairwise(roots)]
    samples = [roots[0].low - 1, *between, roots[-1].high + 1] if roots else [Fraction(0)]

    def is_inside(slot: int) -> bool:
        """Even slots are the gaps. At a root, each polynomial that does not vanish has the sign of the gap before."""
        point = dict.fromkeys(solver.names, samples[slot // 2])

        def sign(poly: Poly) -> int | None:
            vanishes = slot % 2 == 1 and roots[slot // 2].factor in dict(factored(poly)[1])
            return 0 if vanishes else solver.sign_at(poly, point)

        return any(all(sign(poly) in signs for poly, signs in conditions.items()) for conditions in alternatives)

    ends: list[Root | None] = [None, *roots, None]
    runs = (list(slots) for inside, slots in groupby(range(2 * len(roots) + 1), is_inside) if inside)
    return [Span(ends[(run[0] + 1) // 2], ends[run[-1] // 2 + 1], run[0] % 2 == 1, run[-1] % 2 == 1) for run in runs]
