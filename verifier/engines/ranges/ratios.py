"""Rational functions over SymPy's sparse polynomials.

Denominators stay factored, so cancelling is a trial division and never a greatest common divisor. Results are cached,
because each cell of a range repeats most of the arithmetic of its neighbours.
"""

from __future__ import annotations

from collections import Counter
from fractions import Fraction
from functools import lru_cache
from math import prod
from typing import Any, NamedTuple

import sympy

from verifier.trusted.exact import to_fraction

Poly = Any  # an element of a SymPy polynomial ring over the rationals
Factors = tuple[tuple[Poly, int], ...]
_CACHED = 50_000  # results of each operation: some tens of MB in all


class Ratio(NamedTuple):
    top: Poly
    bottom: Factors = ()  # irreducible, and positive on the cell in which the ratio arose

    @property
    def denominator(self) -> Poly:
        return _product(self.top.ring, Counter(dict(self.bottom)))

    @property
    def constant(self) -> Fraction | None:
        return to_fraction(self.top.LC) if self.top.is_ground and not self.bottom else None


@lru_cache(maxsize=_CACHED)
def constant_ratio(ring: Any, value: Fraction | int) -> Ratio:
    return Ratio(ring(sympy.QQ(value.numerator, value.denominator)))


@lru_cache(maxsize=_CACHED)
def add(x: Ratio, y: Ratio, sign: int = 1) -> Ratio:
    ring, left, right = x.top.ring, Counter(dict(x.bottom)), Counter(dict(y.bottom))
    if left == right:
        return cancelled(x.top + y.top if sign > 0 else x.top - y.top, left)
    return cancelled(x.top * _product(ring, right - left) + y.top * _product(ring, left - right) * sign, left | right)


@lru_cache(maxsize=_CACHED)
def multiply(x: Ratio, y: Ratio) -> Ratio:
    left, right = cancelled(x.top, Counter(dict(y.bottom))), cancelled(y.top, Counter(dict(x.bottom)))
    return Ratio(left.top * right.top, _in_order(Counter(dict(left.bottom)) + Counter(dict(right.bottom))))


def cancelled(top: Poly, bottom: Counter[Poly]) -> Ratio:
    if top and top.is_ground:
        return Ratio(top, _in_order(+bottom))
    remaining = bottom.copy()
    for factor in bottom:
        while remaining[factor]:
            quotient, remainder = top.div(factor)
            if remainder:
                break
            top = quotient
            remaining[factor] -= 1
    return Ratio(top, _in_order(+remaining))


def _in_order(factors: Counter[Poly]) -> Factors:
    return tuple(sorted(factors.items(), key=lambda entry: entry[0].terms()))


def _product(ring: Any, factors: Counter[Poly]) -> Poly:
    return prod((factor**power for factor, power in factors.items()), start=ring.one)


@lru_cache(maxsize=_CACHED)
def normalised(poly: Poly) -> tuple[Poly, int]:
    """A multiple with coprime integer coefficients and a positive leading one, and the sign of the multiplier."""
    sign = 1 if poly.LC > 0 else -1
    return poly.primitive()[1] * sign, sign


@lru_cache(maxsize=_CACHED)
def factored(poly: Poly) -> tuple[Any, Factors]:
    """A constant, and normalised irreducible factors with their powers."""
    used = [symbol for symbol, degree in zip(poly.ring.symbols, poly.degrees(), strict=True) if degree > 0]
    # Factoring is dense in the variables, so it runs without the unused ones.
    found = poly.set_ring(sympy.ring(used, sympy.QQ)[0]).factor_list()[1] if used else []
    factors = tuple((normalised(factor.set_ring(poly.ring))[0], power) for factor, power in found)
    return poly.LC / prod(factor.LC**power for factor, power in factors), factors
