"""A statement about every real t ≥ 0, on one instance.

It is read with t just above a point, as a ratio of polynomials in t. Each sign that it asks for stays as it is up to
the next root of one of them. So the roots, and one value between each two, stand for all t.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from itertools import zip_longest
from typing import Any, NoReturn

from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning import reals

Coefficients = list[Any]  # of 1, t, t², ...
MAX_POINTS = 2000
_ZERO, _ONE = Fraction(0), Fraction(1)


def representative_values(name: str, read: Callable[[Any], object]) -> list[Any]:
    """`read` evaluates the statement at a value of t."""
    values: list[Any] = []
    start: Any = _ZERO
    while len(values) < MAX_POINTS:
        stretch = _Stretch(name, start)
        with suppress(Undefined):  # then it is undefined on the whole stretch
            read(_OfT(stretch, [_ZERO, _ONE], [_ONE]))
        if stretch.end is None:
            return [*values, start, start + 1]
        values += [start, (start + stretch.end) * Fraction(1, 2)]
        start = stretch.end
    raise Undecided(f"the claim changes at too many values of the Real parameter {name}")


class _Stretch:
    """The open interval above `start` on which all the signs that were read so far stay the same."""

    def __init__(self, name: str, start: Any) -> None:
        self.name, self.start = name, start
        self.end: Any = None

    def sign(self, polynomial: Coefficients) -> int:
        coefficients = list(polynomial)
        while coefficients and reals.sign(coefficients[-1]) == 0:
            coefficients.pop()
        if not coefficients:
            return 0
        leading = reals.sign(coefficients[-1])
        while reals.sign(coefficients[0]) == 0:  # a factor t is positive
            coefficients.pop(0)
        above = [root for root in self._roots(coefficients) if reals.sign(root - self.start) > 0]
        for root in above:
            if self.end is None or reals.sign(root - self.end) < 0:
                self.end = root
        return -leading if len(above) % 2 else leading

    def _roots(self, coefficients: Coefficients) -> list[Any]:
        """A double root is listed twice."""
        match coefficients:
            case [_]:
                return []
            case [constant, slope]:
                return [_quotient(0 - constant, slope)]
            case [constant, slope, square]:
                discriminant = slope * slope - 4 * square * constant
                if reals.sign(discriminant) < 0:
                    return []
                root = reals.square_root(discriminant)
                return [_quotient(0 - slope - root, 2 * square), _quotient(root - slope, 2 * square)]
        self.give_up()

    def give_up(self) -> NoReturn:
        raise Undecided(f"the claim cannot be solved for the Real parameter {self.name}; give it a value under numbers")


class _OfT(reals.ExactReal):
    """As an `ExactReal`, every world does arithmetic with it. A function such as ln asks for `rational` first."""

    def __init__(self, stretch: _Stretch, above: Coefficients, below: Coefficients) -> None:
        self._stretch, self._above, self._below = stretch, above, below

    def _lifted(self, other: Any) -> _OfT:
        if not isinstance(other, _OfT):
            return _OfT(
                self._stretch, [other if isinstance(other, reals.ExactReal) else reals.as_rational(other)], [_ONE]
            )
        if other._stretch is not self._stretch:
            self._stretch.give_up()
        return other

    def __add__(self, other: Any) -> _OfT:
        y = self._lifted(other)
        if self._below == y._below:
            return _OfT(self._stretch, _sum(self._above, y._above), self._below)
        above = _sum(_product(self._above, y._below), _product(y._above, self._below))
        return _OfT(self._stretch, above, _product(self._below, y._below))

    def __mul__(self, other: Any) -> _OfT:
        y = self._lifted(other)
        return _OfT(self._stretch, _product(self._above, y._above), _product(self._below, y._below))

    def __sub__(self, other: Any) -> _OfT:
        return self + self._lifted(other) * -1

    def __rsub__(self, other: Any) -> _OfT:
        return self._lifted(other) - self

    __radd__, __rmul__ = __add__, __mul__

    def __repr__(self) -> str:
        return f"a function of {self._stretch.name}"

    def reciprocal(self) -> _OfT:
        return _OfT(self._stretch, self._below, self._above)

    def sign(self) -> int:
        return self._stretch.sign(self._above) * self._stretch.sign(self._below)

    def rational(self) -> NoReturn:
        self._stretch.give_up()


def _quotient(top: Any, bottom: Any) -> Any:
    exact = top * (bottom.reciprocal() if isinstance(bottom, reals.ExactReal) else 1 / bottom)
    rational = reals.as_rational(exact)
    return exact if rational is None else rational


def _sum(x: Coefficients, y: Coefficients) -> Coefficients:
    return [a + b for a, b in zip_longest(x, y, fillvalue=_ZERO)]


def _product(x: Coefficients, y: Coefficients) -> Coefficients:
    total: Coefficients = [_ZERO] * (len(x) + len(y) - 1)
    for i, a in enumerate(x):
        for j, b in enumerate(y):
            total[i + j] = total[i + j] + a * b
    return total
