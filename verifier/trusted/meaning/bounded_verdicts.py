"""A claim's deciding instantiation, when some of the quantities that it reads are only bounded."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from math import ceil, floor
from typing import Any

from verifier.trusted.claims.expr import POLICIES, Expr
from verifier.trusted.meaning.bounded import BoundedEvaluator, Key
from verifier.trusted.meaning.instantiations import Instantiation, instantiations, tightest
from verifier.trusted.meaning.intervals import Interval
from verifier.trusted.problem.instance import Instance

# Intervals forget that a quantity which stands twice is the same both times. Halving its bounds makes up for that.
MAX_PARTS = 64
# A side that is longer is shown with so many digits, if those still decide.
_SHOWN_DIGITS = 12
_LONG_NUMBER: int = 10 ** (2 * _SHOWN_DIGITS)


@dataclass(frozen=True)
class BoundedInstantiation(Instantiation):
    """Each side is only a bound: the end that is kindest to the claim if it fails, and the harshest if it holds."""

    left_is_lower: bool = True  # the true left side is at least `left`, and the true right side at most `right`

    @property
    def qualifiers(self) -> tuple[str, str]:
        return ("at least ", "at most ") if self.left_is_lower else ("at most ", "at least ")

    def document(self, instance: Instance) -> dict[str, Any]:
        left, right = (words.strip() for words in self.qualifiers)
        return super().document(instance) | {"sides_are": {"left": left, "right": right}}


def deciding_within_bounds(evaluator: BoundedEvaluator, formula: Expr) -> Instantiation | None:
    """It fails only if some instantiation does for every value within the bounds, and likewise holds."""
    deciding = _deciding_in(evaluator, formula, {})
    if deciding is not None and deciding.holds is None:
        return _failing_in_every_part(evaluator, formula) or deciding
    if (
        (deciding is None or deciding.holds)
        and POLICIES in formula.walk()
        and not evaluator.world.instance.pinned_others
    ):
        return Instantiation((), None, problem="it is about every policy, and only the rival was tried")
    return deciding


def _deciding_in(evaluator: BoundedEvaluator, formula: Expr, part: dict[Key, Interval]) -> Instantiation | None:
    evaluator.narrow(part)
    return tightest(map(_with_rational_sides, instantiations(evaluator, formula)))


def _failing_in_every_part(evaluator: BoundedEvaluator, formula: Expr) -> Instantiation | None:
    """It has no sides, since those differ from part to part."""
    whole = {key: bounds for key, bounds in evaluator.world.bounds.items() if bounds.lower < bounds.upper}
    if not whole:
        return None
    pending, failure = _halves(whole, whole), None
    for _ in range(MAX_PARTS):
        part = pending.pop()
        deciding = _deciding_in(evaluator, formula, part)
        if deciding is None or deciding.holds:
            return None
        if deciding.holds is None:
            pending += _halves(part, whole)
        else:
            failure = failure or Instantiation(deciding.bindings, False, part=deciding.part)
        if not pending:
            return failure
    return None


def _halves(part: dict[Key, Interval], whole: dict[Key, Interval]) -> list[dict[Key, Interval]]:
    """Along the quantity that has been halved least often."""

    def share(key: Key) -> Fraction:
        return (part[key].upper - part[key].lower) / (whole[key].upper - whole[key].lower)

    key = max(part, key=share)
    lower, upper = part[key].lower, part[key].upper
    middle = (lower + upper) / 2
    return [part | {key: Interval(lower, middle)}, part | {key: Interval(middle, upper)}]


def _with_rational_sides(found: Instantiation) -> Instantiation:
    if not found.relation:
        return found
    left, right = Interval.of(found.left), Interval.of(found.right)
    is_exact = left.lower == left.upper and right.lower == right.upper
    if is_exact and _is_short(left.lower) and _is_short(right.lower):
        return found
    # The comparison has an answer, so the intervals at most touch. Their nearer ends have that answer too.
    is_left_larger = left.lower >= right.upper
    ends = (left.lower, right.upper) if is_left_larger else (left.upper, right.lower)
    rounded = _rounded(ends[0], up=not is_left_larger), _rounded(ends[1], up=is_left_larger)
    if rounded[0] != rounded[1] and (rounded[0] > rounded[1]) == is_left_larger:
        ends = rounded
    elif is_exact:
        return found
    return BoundedInstantiation(
        found.bindings, found.holds, ends[0], found.relation, ends[1], "", found.part, is_left_larger
    )


def _is_short(value: Fraction) -> bool:
    return max(abs(value.numerator), value.denominator) < _LONG_NUMBER


def _rounded(value: Fraction, up: bool) -> Fraction:
    if _is_short(value):
        return value
    size = (value.numerator.bit_length() - value.denominator.bit_length()) * 3 // 10  # about its logarithm to base 10
    unit = Fraction(10) ** (size - _SHOWN_DIGITS)
    return (ceil(value / unit) if up else floor(value / unit)) * unit
