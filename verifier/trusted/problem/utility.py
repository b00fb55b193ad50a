"""Utility functions f on subrealizations.

A subrealization is its relation rel(ψ): a set of (item, state) pairs, by position. Since f sees nothing else,
Sufficiency holds by construction.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import product, repeat
from math import lcm
from typing import Any

from verifier.trusted.exact import read_number

Pair = tuple[int, int]
Subrealization = frozenset[Pair]
EMPTY: Subrealization = frozenset()
_ZERO = Fraction(0)
_LONG_MASK = 2048  # bits; past this, copying the mask for each position takes longer than writing it out once


def subrealizations(state_counts: Sequence[int]) -> Iterator[Subrealization]:
    for states in product(*(range(-1, count) for count in state_counts)):
        yield frozenset((item, state) for item, state in enumerate(states) if state >= 0)


def realizations(state_counts: Sequence[int]) -> Iterator[Subrealization]:
    for states in product(*map(range, state_counts)):
        yield frozenset(enumerate(states))


def domain(psi: Subrealization) -> set[int]:
    return {item for item, _ in psi}


def positions_in(mask: int) -> Iterator[int]:
    if mask.bit_length() > _LONG_MASK:
        digits = bin(mask)[::-1]
        position = -1
        while (position := digits.find("1", position + 1)) >= 0:
            yield position
        return
    while mask:
        yield (mask & -mask).bit_length() - 1
        mask &= mask - 1


def mask_of(positions: Sequence[int]) -> int:
    """Built in bytes, because each bit set in an integer would copy all of it."""
    bits = bytearray(max(positions, default=0) // 8 + 1)
    for position in positions:
        bits[position >> 3] |= 1 << (position & 7)
    return int.from_bytes(bits, "little")


class SparseWeights(Sequence[Fraction]):
    """Weights of which most are 0, as those of one target among thousands. It equals the tuple of them all."""

    def __init__(self, count: int, nonzero: Mapping[int, Fraction]) -> None:
        self._count = count
        self.nonzero = dict(sorted(nonzero.items()))

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Fraction]:
        return map(self.nonzero.get, range(self._count), repeat(_ZERO))

    def __getitem__(self, at: Any) -> Any:
        return tuple(self)[at] if isinstance(at, slice) else self.nonzero.get(range(self._count)[at], _ZERO)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, tuple | SparseWeights) and tuple(self) == tuple(other)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __repr__(self) -> str:
        return repr(tuple(self))


@dataclass(frozen=True)
class Coverage:
    """The weight of the elements that the seen states cover, capped at `goal`."""

    elements: tuple[str, ...]
    weights: Sequence[Fraction]
    masks: tuple[tuple[int, ...], ...]  # masks[item][state] has bit j set when that state covers elements[j]
    goal: Fraction | None = None

    def __call__(self, psi: Subrealization) -> Fraction:
        return self.value_of(self.covered(psi))

    def covered(self, psi: Subrealization) -> int:
        mask = 0
        for item, state in psi:
            mask |= self.masks[item][state]
        return mask

    def value_of(self, mask: int) -> Fraction:
        scale, whole = self.whole_weights
        if isinstance(self.weights, SparseWeights):
            total = sum(amount for position, amount in whole.items() if mask >> position & 1)
        else:
            total = sum(amount * (mask & members).bit_count() for amount, members in self._weight_classes)
        weight = Fraction(total, scale)
        return weight if self.goal is None else min(weight, self.goal)

    def has_covers_of(self, other: Coverage) -> bool:
        return self.masks is other.masks or self.masks == other.masks

    def names(self, mask: int) -> list[str]:
        return [self.elements[position] for position in positions_in(mask)]

    @cached_property
    def weighted(self) -> Mapping[int, Fraction]:
        """The weights that are not 0, by position."""
        if isinstance(self.weights, SparseWeights):
            return self.weights.nonzero
        return {position: weight for position, weight in enumerate(self.weights) if weight}

    @cached_property
    def whole_weights(self) -> tuple[int, dict[int, int]]:
        """A common denominator, and `weighted` times that."""
        scale = lcm(*{weight.denominator for weight in self.weighted.values()})
        return scale, {position: w.numerator * (scale // w.denominator) for position, w in self.weighted.items()}

    @cached_property
    def _weight_classes(self) -> list[tuple[int, int]]:
        """Amounts, each with a mask of the elements that have it. The usual unit weights cost one bit count.

        Elements are grouped by weight, or by the binary digits of their weights if those are fewer.
        """
        members: dict[int, list[int]] = {}
        for position, amount in self.whole_weights[1].items():
            members.setdefault(amount, []).append(position)
        if len(members) > max(members, default=0).bit_length():
            by_weight, members = members, {}
            for amount, positions in by_weight.items():
                for digit in positions_in(amount):
                    members.setdefault(1 << digit, []).extend(positions)
        return [(amount, mask_of(positions)) for amount, positions in members.items()]


@dataclass(frozen=True)
class Additive:
    """The sum of the seen states' values, capped at `goal`."""

    values: tuple[tuple[Fraction, ...], ...]
    goal: Fraction

    def __call__(self, psi: Subrealization) -> Fraction:
        return min(self.goal, sum((self.values[item][state] for item, state in psi), Fraction(0)))


@dataclass(frozen=True)
class Table:
    """A value listed for every subrealization."""

    values: Mapping[Subrealization, Fraction]

    def __call__(self, psi: Subrealization) -> Fraction:
        return self.values[psi]


@dataclass(frozen=True)
class Oracle:
    """Any Python callable that takes {item name: state name} and returns a number."""

    function: Callable[[dict[str, str]], object]
    item_names: tuple[str, ...]
    state_names: tuple[tuple[str, ...], ...]
    # Set only by builders whose utility meets all the assumptions by construction, which spares the enumeration.
    by_construction: bool = False
    _answers: dict[Subrealization, Fraction] = field(default_factory=dict, compare=False, repr=False)

    def __call__(self, psi: Subrealization) -> Fraction:
        if psi not in self._answers:
            seen = {self.item_names[item]: self.state_names[item][state] for item, state in sorted(psi)}
            self._answers[psi] = read_number(self.function(seen), f"utility of {seen}")
        return self._answers[psi]


@dataclass(frozen=True)
class Target:
    """One goal of a ranking instance. Until `utility` reaches `goal`, each pick costs `weight` times its cost."""

    name: str
    weight: Fraction
    utility: Coverage | Table
    goal: Fraction


@dataclass(frozen=True)
class Ranking:
    """Several targets. Its value is their total progress, scaled to reach the largest goal just when all are met."""

    targets: tuple[Target, ...]

    def __call__(self, psi: Subrealization) -> Fraction:
        progress = sum(min(target.utility(psi), target.goal) for target in self.targets)
        return self.goal * progress / sum(target.goal for target in self.targets)

    @cached_property
    def goal(self) -> Fraction:
        return max(target.goal for target in self.targets)


Utility = Coverage | Additive | Table | Oracle | Ranking
