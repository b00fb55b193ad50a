"""One sample instance with its policies, in floats."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property
from typing import Any

from verifier.trusted.claims.expr import Expr
from verifier.trusted.claims.words import WORDS
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.evaluator import Evaluator
from verifier.trusted.meaning.runs import PolicyId
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.policies import order_of
from verifier.trusted.problem.utility import EMPTY, Subrealization, realizations

_NEARLY_ZERO = 1e-18  # a smaller divisor is taken for the rounding error of 0

# From a sample and the values of a Coq function's arguments, its value.
SampleValue = Callable[..., Any]


@dataclass(frozen=True, eq=False)
class SampleTree:
    """A topic may give one as the value of a policy that it names."""

    picks: dict[Subrealization, int]
    leaves: list[Subrealization]
    covers: bool = True  # whether it stops exactly at the goal


def quotient(x: float, y: float) -> float:
    return x / y if abs(y) > _NEARLY_ZERO else 0.0


@cache
def observed(phi: Subrealization, psi: Subrealization, e: int) -> Subrealization:
    """ψ, with e in the state that φ gives it."""
    return frozenset(pair for pair in psi if pair[0] != e) | {pair for pair in phi if pair[0] == e}


class SampleInstance:
    """Where a word has no value, it gives what Coq does: 0, or the first item."""

    def __init__(
        self,
        instance: Instance,
        number_names: Sequence[str],
        values: Mapping[str, SampleValue],
        followed: Sequence[Expr] = (),
    ) -> None:
        """`values` are for the words that `values.py` does not know. `followed` has the claim's own policies."""
        self.instance, self._number_names, self._values = instance, number_names, values
        self.world = InstanceWorld(instance, instance.pinned_greedy, instance.pinned_reference)
        self.evaluator = Evaluator(self.world)
        # These stand for all covering policies.
        self.policies: list[PolicyId] = ["greedy", "optimal", *map(self.evaluator.followed, followed)]
        self.memo: dict[Any, Any] = {}
        self.items = list(self.world.items())
        self.costs = [float(item.cost) for item in instance.items]
        chances = ((phi, float(instance.probability(phi))) for phi in realizations(instance.state_counts))
        self.weights = {phi: chance for phi, chance in chances if chance > 0}
        self.support = list(self.weights)
        self.f = cache(lambda psi: float(instance.utility(psi)))
        self.tree, self.price = cache(self._tree), cache(self._price)

    def word(self, name: str, *arguments: Any) -> Any:
        """A quantity for which no topic has a value of its own gets the evaluator's."""
        if name in self._values:
            return self._values[name](self, *arguments)
        (word,) = (each for each in WORDS.values() if each.in_coq == name)
        if word.computed is None:
            return float(self.world.scalar(word.name))
        return float(self.evaluator.benchmark(word.name, *(Fraction(max(0, round(each))) for each in arguments)))

    @cached_property
    def subrealizations(self) -> list[Subrealization]:
        return list(self.instance.subrealizations())

    def number(self, index: float, e: int) -> float:
        """A cited claim may speak of more numbers than this one has. It holds whatever they are."""
        if index >= len(self._number_names):
            return 0.0
        return float(self.world.number(self._number_names[round(index)], e))

    def _tree(self, plan: PolicyId | SampleTree) -> SampleTree:
        if isinstance(plan, SampleTree):
            return plan
        if isinstance(plan, tuple) and plan[0] not in self.tree("greedy").picks:  # a hybrid that never switches
            return self.tree("greedy")
        rows = list(self.evaluator.runs.tree(plan))
        picks, leaves = {psi: e for psi, e in rows if e is not None}, [psi for psi, e in rows if e is None]
        return SampleTree(picks, leaves, covers=not isinstance(plan, tuple))

    def run(self, plan: PolicyId | SampleTree, phi: Subrealization) -> list[Subrealization]:
        return [psi for psi in self.tree(plan).picks if psi <= phi]

    def final(self, plan: PolicyId | SampleTree, phi: Subrealization) -> Subrealization:
        return next((psi for psi in self.tree(plan).leaves if psi <= phi), EMPTY)

    def spent(self, plan: PolicyId | SampleTree, phi: Subrealization) -> float:
        return sum((self.costs[e] for e, _ in self.final(plan, phi)), 0.0)

    def is_fixed_order(self, plan: PolicyId | SampleTree) -> bool:
        return order_of(self.tree(plan).picks) is not None

    def node_picking(self, plan: PolicyId | SampleTree, e: int, phi: Subrealization) -> Subrealization | None:
        return next((psi for psi, picked in self.tree(plan).picks.items() if picked == e and psi <= phi), None)

    def children(self, psi: Subrealization, e: int) -> set[Subrealization]:
        return {observed(phi, psi, e) for phi in self.support if psi <= phi}

    def mean(self, value: Callable[[Any], float], given: Callable[[Any], bool] = lambda _: True) -> float:
        weights = [(phi, weight) for phi, weight in self.weights.items() if given(phi)]
        return quotient(sum(weight * value(phi) for phi, weight in weights), sum(weight for _, weight in weights))

    def expected_gain(self, psi: Subrealization, e: int) -> float:
        return self.mean(lambda phi: self.f(observed(phi, psi, e)) - self.f(psi), psi.issubset)

    def _price(self, psi: Subrealization) -> float:
        e = self.tree("greedy").picks.get(psi, 0)
        return quotient(self.costs[e], self.expected_gain(psi, e))
