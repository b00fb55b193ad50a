"""An expression whose largest value is sought, and the claims that say how large it is."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import floor, log10

from verifier.formats.typed_claims import parse_claim, plain_term
from verifier.trusted.claims.authoring import with_policy
from verifier.trusted.claims.claim import Claim, ScoredPolicy
from verifier.trusted.claims.expr import Expr, without_notation
from verifier.trusted.claims.oneliner import named, read_claim, read_term
from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text

# A lower bound is stated to this many digits. Its exact value may have thousands.
_DIGITS = 7


@dataclass(frozen=True)
class Expression:
    typed: str
    term: str  # in plain spelling, as is the condition
    condition: str = ""
    policy: ScoredPolicy | None = None  # in σ's place

    @staticmethod
    def read(text: str, conditions: Iterable[str] = (), policy: ScoredPolicy | None = None) -> Expression:
        expression = Expression(" ".join(text.split()), plain_term(text), policy=policy)
        for claim in map(parse_claim, conditions):
            if claim.written.op == "all":
                raise InputError("a condition cannot range over j or pi; put a number for j", source=named(claim.title))
            expression = expression.also_given(claim.text)
        return expression

    def also_given(self, condition: str) -> Expression:
        return replace(self, condition=f"({self.condition}) and ({condition})" if self.condition else condition)

    @cached_property
    def tree(self) -> Expr:
        return without_notation(read_term(self.term).expr)

    @cached_property
    def probe(self) -> Claim:
        """How the search is asked: it makes the left side as large as it can."""
        return self.at_most("0")

    @property
    def open_question(self) -> Claim:
        """What a result is about while no bound is proved."""
        return Claim(self.probe.id, self.probe.written, f"an upper bound on {self.typed}")

    def at_most(self, number: str) -> Claim:
        return self._claim(f"{self.term} <= {number}", "upper-bound")

    def below(self, number: Fraction) -> Claim:
        """An instance that refutes this reaches the number."""
        return self._claim(f"{self.term} < {number_text(number)}", "worst-instance")

    def _claim(self, conclusion: str, id: str) -> Claim:
        text = f"implies({self.condition}, {conclusion})" if self.condition else conclusion
        claim = read_claim(text, id)
        return claim if self.policy is None else with_policy(claim, self.policy)


def rounded_down(value: Fraction) -> Fraction:
    """Unless it is short already, as 11/6 is."""
    if value.denominator <= 10**_DIGITS:
        return value
    magnitude = floor(log10(abs(value.numerator)) - log10(value.denominator))
    unit = Fraction(10) ** (magnitude + 1 - _DIGITS)
    return floor(value / unit) * unit


def decimal_of(value: Fraction) -> float:
    """For display. Beyond the range of floats, it is the nearest one."""
    largest = Fraction(sys.float_info.max)
    return float(min(max(value, -largest), largest))
