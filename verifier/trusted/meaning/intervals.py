"""Numbers that are known only to lie between two rationals."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from verifier.trusted.meaning.reals import ExactReal

# Logarithms and their like are enclosed to so many digits.
DIGITS = 60


@dataclass(frozen=True)
class Interval:
    """Both ends belong to it. An operation gives an interval that holds every possible result."""

    lower: Fraction
    upper: Fraction

    @staticmethod
    def of(value: Any) -> Interval:
        if isinstance(value, Interval):
            return value
        if isinstance(value, ExactReal):
            rational = value.rational()
            return Interval(*value.bounds(DIGITS)) if rational is None else Interval(rational, rational)
        return Interval(value, value)

    @property
    def simplest(self) -> Any:
        """The rational itself, if that is all that it holds."""
        return self.lower if self.lower == self.upper else self

    @property
    def signs(self) -> frozenset[int]:
        possible = {-1: self.lower < 0, 0: self.lower <= 0 <= self.upper, 1: self.upper > 0}
        return frozenset(sign for sign, can_be in possible.items() if can_be)

    def __add__(self, other: Any) -> Any:
        y = Interval.of(other)
        return Interval(self.lower + y.lower, self.upper + y.upper)

    def __sub__(self, other: Any) -> Any:
        y = Interval.of(other)
        return Interval(self.lower - y.upper, self.upper - y.lower)

    def __rsub__(self, other: Any) -> Any:
        return Interval.of(other) - self

    def __mul__(self, other: Any) -> Any:
        y = Interval.of(other)
        products = [a * b for a in {self.lower, self.upper} for b in {y.lower, y.upper}]
        return Interval(min(products), max(products)).simplest

    __radd__, __rmul__ = __add__, __mul__

    def image(self, increasing: Callable[[Fraction], Any]) -> Any:
        """Under a function that never falls."""
        low = Interval.of(increasing(self.lower))
        high = low if self.lower == self.upper else Interval.of(increasing(self.upper))
        return Interval(low.lower, high.upper).simplest
