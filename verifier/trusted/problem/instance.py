"""An instance of Stochastic Submodular Cover."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from math import prod
from typing import NamedTuple

from verifier.trusted.display import Displayed
from verifier.trusted.problem.coins import Coins
from verifier.trusted.problem.utility import (
    Additive,
    Coverage,
    Pair,
    Ranking,
    Subrealization,
    Target,
    Utility,
    domain,
    positions_in,
    subrealizations,
)

# What `--drop` can remove. The greedy choice is not one of the paper's four assumptions, but its proofs use it alike.
DROPPABLE = ("independence", "submodularity", "monotonicity", "greedy-choice")

# A decision tree: the item picked at each non-leaf node. Children exist for states of positive probability only.
Tree = Mapping[Subrealization, int]


@dataclass(frozen=True)
class ItemSpec:
    name: str
    cost: Fraction
    states: tuple[str, ...]
    probabilities: tuple[Fraction, ...]  # the marginals, when the instance has a joint distribution


class Membership(NamedTuple):
    """What an instance says about how a written family made it. `WrittenFamily.has_member` checks that."""

    family: str
    items: int
    states: int
    choices: Mapping[str, object]


class _JointRows:
    """A joint distribution with sets of its rows as bits, so that no set's probability is summed twice."""

    def __init__(self, joint: Mapping[Subrealization, Fraction]) -> None:
        self._chances = list(joint.values())
        self._rows_with: dict[Pair, int] = {}
        self._masses: dict[int, Fraction] = {}
        for row, phi in enumerate(joint):
            for pair in phi:
                self._rows_with[pair] = self._rows_with.get(pair, 0) | 1 << row

    def mass(self, psi: Subrealization) -> Fraction:
        rows = (1 << len(self._chances)) - 1
        for pair in psi:
            rows &= self._rows_with.get(pair, 0)
        if rows not in self._masses:
            self._masses[rows] = sum((self._chances[row] for row in positions_in(rows)), Fraction(0))
        return self._masses[rows]


@dataclass(frozen=True)
class Instance(Displayed):
    """Items, their distribution and a utility. Make one with `load_instance` or `instance_from_document`."""

    items: tuple[ItemSpec, ...]
    utility: Utility
    alpha: Fraction = Fraction(1)
    joint: Mapping[Subrealization, Fraction] | None = None
    name: str = ""
    description: str = ""
    dropped: frozenset[str] = frozenset()
    pinned_greedy: Tree | None = None
    pinned_reference: Tree | None = None
    # Values, one an item, for claims about arbitrary numbers.
    numbers: Mapping[str, tuple[Fraction, ...]] = field(default_factory=dict)
    # In a counterexample: the "id" and "digest" of the claim, and its "text" if it is a one-liner.
    refutes: Mapping[str, str] = field(default_factory=dict)
    # If there are any, a claim's `Policy` parameters range over these covering policies alone.
    pinned_others: tuple[Tree, ...] = ()
    membership: Membership | None = None
    # A covering policy that is not said to be optimal. It bounds each best value whose class it belongs to.
    pinned_rival: Tree | None = None

    @property
    def coins(self) -> Coins | None:
        """The joint distribution, if it is given by coins. It may then be far too long to go through."""
        return self.joint if isinstance(self.joint, Coins) else None

    @property
    def listed_realizations(self) -> Iterable[Subrealization]:
        """Those of a joint distribution, or enough of them to hold the least and the largest utility."""
        if self.coins and all(isinstance(each, Coverage | Additive) for each in self.utilities):
            return self.coins.extremes  # an item that is off gives nothing
        return self.joint or ()

    @cached_property
    def state_counts(self) -> tuple[int, ...]:
        return tuple(len(item.states) for item in self.items)

    @cached_property
    def goal(self) -> Fraction:
        """Q. That every realization reaches it is checked with the assumptions."""
        utility = self.utility
        if isinstance(utility, Coverage | Additive | Ranking) and utility.goal is not None:
            return utility.goal
        if self.joint is not None:
            return max(map(utility, self.listed_realizations))
        if isinstance(utility, Coverage):
            return sum(utility.weights, Fraction(0))
        return utility(frozenset((item, 0) for item in range(len(self.items))))

    @cached_property
    def is_deterministic(self) -> bool:
        return all(count == 1 for count in self.state_counts)

    def value(self, psi: Subrealization) -> Fraction:
        """f(ψ)."""
        return self.utility(psi)

    def is_cover(self, psi: Subrealization) -> bool:
        return self.utility(psi) >= self.goal

    @property
    def targets(self) -> tuple[Target, ...]:
        """None in the paper's problem."""
        return self.utility.targets if isinstance(self.utility, Ranking) else ()

    @property
    def utilities(self) -> list[Utility]:
        """Each target's, or the one utility."""
        return [target.utility for target in self.targets] if self.targets else [self.utility]

    @cached_property
    def by_target(self) -> tuple[Instance, ...]:
        """Each target as an instance of the paper's problem."""
        return tuple(replace(self, utility=target.utility) for target in self.targets) or (self,)

    def waiting(self, psi: Subrealization) -> Fraction:
        """The weight of the targets not yet met, by which the cost of a pick at ψ is multiplied."""
        if not self.targets:
            return Fraction(not self.is_cover(psi))
        return sum((target.weight for target in self.targets if target.utility(psi) < target.goal), Fraction(0))

    def unmet_targets(self, psi: Subrealization) -> set[int]:
        return {number for number, target in enumerate(self.targets) if target.utility(psi) < target.goal}

    def charge(self, psi: Subrealization, item: int) -> Fraction:
        """What a policy pays for a pick at one of its non-leaf nodes."""
        return self.items[item].cost * self.waiting(psi) if self.targets else self.items[item].cost

    def unseen(self, psi: Subrealization) -> list[int]:
        seen = domain(psi)
        return [item for item in range(len(self.items)) if item not in seen]

    def probability(self, psi: Subrealization) -> Fraction:
        """P[ψ ⊆ Φ]."""
        if isinstance(self.joint, Coins):
            return self.joint.chance_of(self.joint.knowledge(psi))
        if self.joint is not None:
            return self._rows.mass(psi)
        return prod((self.items[item].probabilities[state] for item, state in psi), start=Fraction(1))

    @cached_property
    def _rows(self) -> _JointRows:
        return _JointRows(self.joint or {})

    def outcomes(self, psi: Subrealization, item: int) -> list[tuple[int, Fraction]]:
        """The states of an unseen item that have positive probability given ψ, with those probabilities."""
        if self.joint is None:
            return [(state, p) for state, p in enumerate(self.items[item].probabilities) if p]
        if isinstance(self.joint, Coins):
            return self.joint.outcomes(psi, item)
        masses = [self.probability(psi | {(item, state)}) for state in range(self.state_counts[item])]
        total = self.probability(psi)
        return [(state, mass / total) for state, mass in enumerate(masses) if mass]

    def children(self, psi: Subrealization, item: int) -> list[tuple[Subrealization, Fraction]]:
        return [(psi | {(item, state)}, p) for state, p in self.outcomes(psi, item)]

    def expected_gain(self, psi: Subrealization, item: int) -> Fraction:
        """E[F_ψ(e) | ψ ⊆ Φ]."""
        return sum((p * self.value(child) for child, p in self.children(psi, item)), -self.value(psi))

    def merit(self, psi: Subrealization, item: int) -> Fraction:
        """The expected gain. In ranking, each target not met adds its weight times the share of its gap that closes."""
        if not self.targets:
            return self.expected_gain(psi, item)
        shares = (
            target.weight * alone.expected_gain(psi, item) / (target.goal - target.utility(psi))
            for target, alone in zip(self.targets, self.by_target, strict=True)
            if not alone.is_cover(psi)
        )
        return sum(shares, Fraction(0))

    def subrealizations(self) -> Iterator[Subrealization]:
        return subrealizations(self.state_counts)

    def named(self, psi: Subrealization) -> dict[str, str]:
        return {self.items[item].name: self.items[item].states[state] for item, state in sorted(psi)}

    def describe(self, psi: Subrealization) -> str:
        return "{" + ", ".join(f"{item}={state}" for item, state in self.named(psi).items()) + "}"
