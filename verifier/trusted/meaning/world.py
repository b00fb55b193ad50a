"""What the evaluator may ask about an instance and its two policies.

One world answers for a concrete instance in rationals. Another answers for a whole family in polynomials, and splits
into cases where the answer differs between instances.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, Protocol

from verifier.trusted.problem.instance import Tree
from verifier.trusted.problem.utility import Subrealization

Value = Any  # the world's own number type, with +, - and *

# The signs of right − left at which `left relation right` holds.
SIGNS = {
    "<=": frozenset({0, 1}),
    "<": frozenset({1}),
    ">=": frozenset({-1, 0}),
    ">": frozenset({-1}),
    "==": frozenset({0}),
    "!=": frozenset({-1, 1}),
}


class World(Protocol):
    @property
    def is_monotone(self) -> bool: ...

    @property
    def is_correlated(self) -> bool: ...

    @property
    def listed_policies(self) -> Sequence[Tree]:
        """If there are any, "for every policy" is read of these alone, which can refute a claim but not confirm it."""

    def constant(self, value: Fraction) -> Value: ...

    def scalar(self, name: str) -> Value:
        """Q, eta, R, alpha, n or k."""

    def items(self) -> range: ...

    def subrealizations(self) -> Iterable[Subrealization]: ...

    def outcomes(self, given: Subrealization, item: int) -> Sequence[int]:
        """The states of an item outside `given` that have positive probability with it."""

    def probability(self, psi: Subrealization) -> Value: ...

    def cost(self, item: int) -> Value: ...

    def utility(self, psi: Subrealization) -> Value: ...

    def number(self, name: str, item: int) -> Value: ...

    def has_number(self, name: str) -> bool: ...

    def is_cover(self, psi: Subrealization) -> bool: ...

    def waiting(self, psi: Subrealization) -> Value:
        """The weight of the targets not yet met. The paper's problem has one target, of weight 1."""

    def is_integer_valued(self) -> bool: ...

    def pick(self, policy: str, psi: Subrealization) -> int:
        """What "greedy" or "optimal" picks at one of its non-leaf nodes."""

    def pick_least(self, psi: Subrealization, scores: Mapping[int, Value]) -> int:
        """What a scored policy, standing in for greedy, picks among the scored items."""

    def break_tie(self, offers: Sequence[tuple[int, Value]]) -> int:
        """The position of an item whose score is least. One instance takes the first, and a family each in turn."""

    def price(self, psi: Subrealization, item: int) -> Value:
        """υ(e | ψ) for the item that σ picks at ψ."""

    def has_sign(self, value: Value, signs: frozenset[int]) -> bool: ...

    def least(self, values: Sequence[Value]) -> int:
        """The position of a least value."""

    def divide(self, top: Value, bottom: Value) -> Value: ...

    def ln(self, top: Value, bottom: Value) -> Value:
        """ln(top / bottom)."""

    def exp(self, value: Value) -> Value: ...

    def sqrt(self, value: Value) -> Value: ...

    def floor(self, value: Value) -> Value: ...

    def harmonic(self, value: Value) -> Value: ...

    def rational(self, value: Value) -> Fraction | None:
        """The value, if it is a known rational."""
