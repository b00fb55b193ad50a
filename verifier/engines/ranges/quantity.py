"""A number that depends on the parameters. It mixes with Fractions, so the plain definitions run on it unchanged."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from math import floor
from typing import Any, NoReturn

from verifier.engines.ranges import ratios
from verifier.engines.ranges.cells import ParameterSpace
from verifier.engines.ranges.ratios import Poly, Ratio
from verifier.engines.ranges.solver import ANY_SIGN, NEGATIVE, POSITIVE, ZERO, Conditions, Signs
from verifier.trusted.errors import Undecided
from verifier.trusted.meaning import reals
from verifier.trusted.meaning.world import SIGNS, Value

# Each whole number that a quantity passes makes two more cells.
MAX_WHOLE_NUMBERS = 100
MAX_TERMS = 20_000  # one product of two such polynomials takes minutes


class NotConstant(Exception):
    """The digits of a quantity were asked for."""


class VaryingNumber:
    """A rational function, valid on the current cell. A comparison may split the cell; see `cells`."""

    __slots__ = ("ratio", "space")

    def __init__(self, space: ParameterSpace, ratio: Ratio) -> None:
        self.space, self.ratio = space, ratio

    def _new(self, ratio: Ratio) -> Value:
        if len(ratio.top) > MAX_TERMS:
            raise Undecided(f"a formula has over {MAX_TERMS:,} terms")
        constant = ratio.constant
        return VaryingNumber(self.space, ratio) if constant is None else constant

    def __add__(self, other: Value) -> Value:
        if type(other) is not VaryingNumber and not other:
            return self
        return self._new(ratios.add(self.ratio, ratio_of(self.space, other)))

    def __sub__(self, other: Value) -> Value:
        return self._new(ratios.add(self.ratio, ratio_of(self.space, other), -1))

    def __rsub__(self, other: Value) -> Value:
        return self._new(ratios.add(ratio_of(self.space, other), self.ratio, -1))

    def __neg__(self) -> Value:
        return 0 - self

    def __mul__(self, other: Value) -> Value:
        if type(other) is not VaryingNumber and not other:
            return Fraction(0)
        return self._new(ratios.multiply(self.ratio, ratio_of(self.space, other)))

    __radd__, __rmul__ = __add__, __mul__

    def __truediv__(self, other: Value) -> Value:
        return self * (Fraction(1) / other)

    def __rtruediv__(self, other: Value) -> Value:
        scale, factors = ratios.factored(self.ratio.top)
        bottom: Counter[Poly] = Counter()
        for factor, power in factors:
            # Asked before anything can cancel, so that q/q is undefined at q = 0.
            if (sign := self.space.sign(factor)) == 0:
                raise ZeroDivisionError
            scale, bottom[factor * sign] = scale * sign**power, power
        return self._new(ratios.cancelled(self.ratio.denominator.quo_ground(scale), bottom)) * other

    def __pow__(self, exponent: int) -> Value:
        result: Value = Fraction(1)
        for _ in range(abs(exponent)):
            result *= self
        return result if exponent >= 0 else 1 / result

    def _is(self, relation: str, other: Value) -> bool:
        return has_sign(other - self, SIGNS[relation])

    def __lt__(self, other: Value) -> bool:
        return self._is("<", other)

    def __le__(self, other: Value) -> bool:
        return self._is("<=", other)

    def __gt__(self, other: Value) -> bool:
        return self._is(">", other)

    def __ge__(self, other: Value) -> bool:
        return self._is(">=", other)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, VaryingNumber | Fraction | int) and self._is("==", other)

    def __bool__(self) -> bool:
        return not has_sign(self, ZERO)

    def __hash__(self) -> int:
        # By formula: a set may then keep two quantities that are equal on this cell, but never loses a value.
        return hash(tuple(frozenset(poly.items()) for poly in (self.ratio.top, *dict(self.ratio.bottom))))

    @property
    def degree(self) -> int:
        return int(max(sum(powers) for poly in (self.ratio.top, self.ratio.denominator) for powers in poly))

    @property
    def numerator(self) -> NoReturn:
        raise NotConstant


def symbols(space: ParameterSpace) -> dict[str, VaryingNumber]:
    solver = space.solver
    return {name: VaryingNumber(space, Ratio(x)) for name, x in zip(solver.names, solver.ring.gens, strict=False)}


def ratio_of(space: ParameterSpace, value: Value) -> Ratio:
    return value.ratio if isinstance(value, VaryingNumber) else ratios.constant_ratio(space.solver.ring, value)


def has_sign(value: Value, signs: Signs) -> bool:
    if isinstance(value, VaryingNumber):
        return value.space.has_sign(value.ratio.top, signs)
    return reals.sign(value) in signs


def least(values: Sequence[Value]) -> int:
    """The first position of a least value. Starting from the best at the sample spares splits between two losers."""
    if len(values) == 1:
        return 0
    space = next((value.space for value in values if isinstance(value, VaryingNumber)), None)
    at_sample = [_at_sample(space, value) for value in values]
    guess = 0 if None in at_sample else at_sample.index(min(at_sample))
    best = guess
    for position, value in enumerate(values):
        if position != guess and (value <= values[best] if position < best else value < values[best]):
            best = position
    return best


def _at_sample(space: ParameterSpace | None, value: Value) -> Any:
    if space is None or not isinstance(value, VaryingNumber):
        return value
    solver, sample = space.solver, space.cell.sample
    return None if sample is None or solver.has_logarithm(value.ratio) else solver.ratio_at(value.ratio, sample)


def _can_have_sign(space: ParameterSpace, conditions: Conditions, value: Value, signs: Signs) -> bool:
    poly = ratio_of(space, value).top
    both = signs & conditions.get(poly, ANY_SIGN)
    return bool(both) and space.solver.find({**conditions, poly: both}) is not None


def _near(value: VaryingNumber) -> Fraction:
    solver, cell = value.space.solver, value.space.cell
    point = cell.sample
    if not point and (found := solver.find(cell.conditions)):
        point = found.near
    if not point or solver.has_logarithm(value.ratio) or solver.sign_at(value.ratio.denominator, point) == 0:
        raise Undecided("it is not known where a quantity is a whole number")
    return solver.ratio_at(value.ratio, point)


def fixed_value(value: Value) -> Fraction | None:
    """The value, if it is one rational on the whole cell."""
    if not isinstance(value, VaryingNumber):
        return Fraction(value)
    space = value.space
    guess = _at_sample(space, value)
    varies = guess is None or _can_have_sign(space, space.cell.conditions, value - guess, NEGATIVE | POSITIVE)
    return None if varies else Fraction(guess)


def whole_value(value: Value) -> int | None:
    """The value, if it is a whole number. The cell is split at each one that it passes."""
    if not isinstance(value, VaryingNumber):
        return int(value) if value.denominator == 1 else None
    space, start = value.space, floor(_near(value))
    for far, side in ((start + MAX_WHOLE_NUMBERS, POSITIVE), (start - MAX_WHOLE_NUMBERS, NEGATIVE)):
        if _can_have_sign(space, space.cell.conditions, value - far, side):
            raise Undecided(f"a utility passes over {MAX_WHOLE_NUMBERS} whole numbers, each a case of its own")
    for whole in range(start, start - MAX_WHOLE_NUMBERS - 1, -1):
        if value >= whole:
            break
    while whole < start + MAX_WHOLE_NUMBERS and value >= whole + 1:
        whole += 1
    return whole if value == whole else None
