"""The constants that are worth trying as upper bounds. They are only guesses: Coq decides."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import permutations
from typing import Any, NamedTuple

from verifier.engines.refute.building import simplest_between
from verifier.jobs.search.expressions import Expression
from verifier.trusted.claims.expr import Expr
from verifier.trusted.claims.oneliner import read_claim
from verifier.trusted.exact import number_text
from verifier.trusted.meaning.reals import ExactReal, exact_text, exponential, harmonic, logarithm

# The bounds for independent items have no factor before ln + 1, and those for correlated items and ranking have 4.
_FACTORS = (1, 4)
_MOST_NUMBERS = 4
# A constant that lies within this part of the best value found may well be the supremum.
_NEARNESS = Fraction(1, 50)
# H(m) is written out as a fraction, with about m digits.
_LONGEST_HARMONIC_SUM = 200


class Constant(NamedTuple):
    text: str  # as a one-line claim writes it
    value: Any  # exact, and perhaps irrational

    @staticmethod
    def rational(number: Fraction | int) -> Constant:
        return Constant(number_text(Fraction(number)), Fraction(number))

    @property
    def near(self) -> Fraction:
        """Its value, or a rational just above."""
        return ExactReal.of(self.value).bounds()[1]

    def plus(self, number: int) -> Constant:
        value = self.value + number
        if self.text.startswith("1 + ln"):
            return Constant(exact_text(value), value)
        return Constant(f"{self.text} {'-' if number < 0 else '+'} {abs(number)}", value)

    def times(self, factor: Fraction) -> Constant:
        if factor == 1:
            return self
        if isinstance(self.value, Fraction):
            return Constant.rational(factor * self.value)
        return Constant(f"{number_text(factor)} * ({self.text})", self.value * factor)


# Sparse at the top, since the gap below a proved one is searched anyway.
ROUND_NUMBERS = [Constant.rational(number) for number in (2, 3, 8, 64)]


def suggested_by(expression: Expression, is_integer_valued: bool) -> list[Constant]:
    """In rising order. The field's bounds are n, H(Q) and ln(Q/η) + 1, and a condition's numbers may cap them."""
    term = expression.tree
    constants = [Constant.rational(number) for number in (0, *_FACTORS)]
    if any(part.op.endswith("_value") for part in term.walk()):
        # Within a budget, greedy gains 1 − 1/e of the best.
        e = exponential(Fraction(1))
        constants.append(Constant("e / (e - 1)", e * (e - 1).reciprocal()))
    for cap in _caps(expression):
        constants += _bounds_under(cap, is_integer_valued)
    scales = [Fraction(1), *numbers_in(term)[:1]]
    if (policy := expression.probe.policy) is not None:
        # It may be α-greedy, with an α that its score or the condition names. A score that rounds is 2-greedy.
        scales += [*numbers_in(policy.score)[:1], *_caps(expression)[:1], Fraction(2)]
    scaled = [constant.times(scale) for scale in scales for constant in constants]
    # Of two with one value, the plainer comes first.
    distinct = {constant.near: constant for constant in reversed(scaled)}
    return [distinct[value] for value in sorted(distinct)]


def _caps(expression: Expression) -> list[Fraction]:
    """2 * Q <= 5 * eta caps Q/η by a quotient of its numbers, and eta >= Q / 3 by one of them."""
    if not expression.condition:
        return []
    numbers = numbers_in(read_claim(expression.condition).formula)
    quotients = [top / bottom for top, bottom in permutations(numbers, 2)]
    caps = [max(number, 1 / number) for number in (*numbers, *quotients)]
    return list(dict.fromkeys(caps))[:_MOST_NUMBERS]


def numbers_in(tree: Expr) -> list[Fraction]:
    numbers = (abs(Fraction(part.args[0])) for part in tree.walk() if part.op == "const")
    return [number for number in dict.fromkeys(numbers) if number not in (0, 1)]


def _bounds_under(cap: Fraction, is_integer_valued: bool) -> Iterator[Constant]:
    text = number_text(cap)
    yield Constant.rational(cap)
    if is_integer_valued and cap.denominator == 1 and cap <= _LONGEST_HARMONIC_SUM:
        yield Constant(f"H({text})", harmonic(cap))
    for factor in _FACTORS:
        yield Constant(f"1 + ln({text})", logarithm(cap) + 1).times(Fraction(factor))


def plainest_within(low: Fraction, high: Fraction) -> Constant:
    """Away from both ends, so that a gap shrinks whether it is proved or not."""
    margin = (high - low) / 8
    return Constant.rational(simplest_between(low + margin, high - margin))


def just_above(reached: Fraction, suggested: list[Constant]) -> list[Constant]:
    """What the supremum may be, if the search has come close: a plain number, or a near relation of a suggested one."""
    high = reached + _NEARNESS * abs(reached)
    relations = [relation for constant in suggested for relation in _relations_of(constant)]
    close = [relation for relation in relations if reached <= relation.near <= high]
    return [*close, Constant.rational(simplest_between(reached, high))]


def _relations_of(constant: Constant) -> Iterator[Constant]:
    """As for (ALG − OPT)/OPT, (ALG + OPT)/OPT, −OPT/ALG, the ratio's square and its half."""
    if not constant.text.isdigit():
        yield constant.plus(-1)
        yield constant.plus(1)
        yield Constant(f"-1 / ({constant.text})", ExactReal.of(constant.value).reciprocal() * -1)
        yield Constant(f"({constant.text})**2", constant.value * constant.value)
        yield constant.times(Fraction(1, 2))
