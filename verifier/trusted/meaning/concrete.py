"""The world of one instance, in exact rationals."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cache, cached_property
from math import floor

from verifier.trusted.claims.objects import state_named_by
from verifier.trusted.errors import InputError, Undecided, Undefined
from verifier.trusted.meaning import reals
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.constants import is_integer_valued, largest_gain, smallest_gap
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.policies import BestResponse, greedy_choices
from verifier.trusted.problem.utility import Subrealization


class InstanceWorld:
    """A tree that is not given is worked out on demand, with the item listed first winning ties.

    The given trees are taken on trust; `verifier.trusted.meaning.replay` checks them. `rational_type` may be a faster
    stand-in for Fraction, and `eta` a faster way to get η.
    """

    def __init__(
        self,
        instance: Instance,
        greedy: Tree | None = None,
        reference: Tree | None = None,
        rational_type: Callable[[Fraction], Value] = Fraction,
        eta: Callable[[Instance], Fraction] = smallest_gap,
    ) -> None:
        self.instance, self._rational, self._eta = instance, rational_type, eta
        self.trees = {"greedy": dict(greedy or {}), "optimal": dict(reference or {})}
        self._optimum = BestResponse(instance)
        self.is_monotone = "monotonicity" not in instance.dropped
        self.is_correlated, self.listed_policies = instance.joint is not None, instance.pinned_others
        self.waiting = cache(lambda psi: rational_type(instance.waiting(psi)))
        self.constant = cache(rational_type)
        self.scalar = cache(self._scalar)
        self.utility = cache(lambda psi: rational_type(instance.utility(psi)))
        self.probability = cache(lambda psi: rational_type(instance.probability(psi)))
        self.price = cache(self._price)
        self._costs = [rational_type(item.cost) for item in instance.items]
        self._possible_states = [[state for state, p in enumerate(item.probabilities) if p] for item in instance.items]

    def _scalar(self, name: str) -> Value:
        instance = self.instance
        if name in ("eta", "R"):
            return self._rational((self._eta if name == "eta" else largest_gain)(instance))
        if name in ("n", "k"):
            return self._rational(Fraction(len(instance.items) if name == "n" else max(instance.state_counts)))
        return self._rational(instance.goal if name == "Q" else instance.alpha)

    def items(self) -> range:
        return range(len(self._costs))

    def subrealizations(self) -> Iterable[Subrealization]:
        return self.instance.subrealizations()

    def outcomes(self, given: Subrealization, item: int) -> Sequence[int]:
        if self.instance.joint is None:
            return self._possible_states[item]
        return [state for state, _ in self.instance.outcomes(given, item)]

    def cost(self, item: int) -> Value:
        return self._costs[item]

    def number(self, name: str, item: int) -> Value:
        if (state := state_named_by(name)) is not None:
            return self._chance_of(item, state)
        if name not in self.instance.numbers:
            raise Undefined(f"the claim is about arbitrary numbers {name!r}, and the instance gives none")
        return self._rational(self.instance.numbers[name][item])

    def _chance_of(self, item: int, state: str) -> Value:
        if not any(state in each.states for each in self.instance.items):
            raise Undecided(f"no item has a state named {state!r}")
        spec = self.instance.items[item]
        return self._rational(spec.probabilities[spec.states.index(state)] if state in spec.states else Fraction(0))

    def has_number(self, name: str) -> bool:
        return name in self.instance.numbers

    def is_cover(self, psi: Subrealization) -> bool:
        return bool(self.utility(psi) >= self.scalar("Q"))

    def is_integer_valued(self) -> bool:
        return self._is_integer_valued

    @cached_property
    def _is_integer_valued(self) -> bool:
        return is_integer_valued(self.instance)

    def pick(self, policy: str, psi: Subrealization) -> int:
        tree = self.trees[policy]
        if psi not in tree:
            best = greedy_choices(self.instance, psi, Fraction(1)) if policy == "greedy" else self._optimum.choices(psi)
            tree[psi] = best[0]
        return tree[psi]

    def pick_least(self, psi: Subrealization, scores: Mapping[int, Value]) -> int:
        best = list(scores)[self.least(list(scores.values()))]
        item = self.trees["greedy"].setdefault(psi, best)
        if item not in scores or reals.sign(scores[item] - scores[best]) > 0:
            name, at = self.instance.items[item].name, self.instance.describe(psi)
            raise InputError(f"the claim's policy would not pick {name!r} at {at}", "policies.greedy")
        return item

    def break_tie(self, offers: Sequence[tuple[int, Value]]) -> int:
        return self.least([score for _, score in offers])

    def _price(self, psi: Subrealization, item: int) -> Value:
        gain = self.instance.expected_gain(psi, item)
        if gain <= 0:
            raise Undefined(f"the unit price paid at {self.instance.describe(psi)} is infinite")
        return self._rational(self.instance.items[item].cost / gain)

    def has_sign(self, value: Value, signs: frozenset[int]) -> bool:
        return reals.sign(value) in signs

    def least(self, values: Sequence[Value]) -> int:
        best = 0
        for position in range(1, len(values)):
            if reals.sign(values[position] - values[best]) < 0:
                best = position
        return best

    def divide(self, top: Value, bottom: Value) -> Value:
        if reals.sign(bottom) == 0:
            raise Undefined("division by zero")
        return top * (bottom.reciprocal() if isinstance(bottom, reals.ExactReal) else 1 / bottom)

    def ln(self, top: Value, bottom: Value) -> Value:
        return self._own(reals.logarithm(self.divide(top, bottom)))

    def exp(self, value: Value) -> Value:
        return self._own(reals.exponential(value))

    def sqrt(self, value: Value) -> Value:
        return self._own(reals.square_root(value))

    def floor(self, value: Value) -> Value:
        if (rational := self.rational(value)) is not None:
            return self.constant(Fraction(floor(rational)))
        if not isinstance(value, reals.ExactReal):
            raise Undecided("`floor` is taken only of a fixed number")
        whole = floor(value.bounds()[1])
        if reals.sign(value - whole) < 0:
            whole -= 1
        if reals.sign(value - whole) < 0:
            raise Undecided(f"{value} is too large for its `floor` to be found")
        return self.constant(Fraction(whole))

    def harmonic(self, value: Value) -> Value:
        return self._own(reals.harmonic(value))

    def _own(self, value: Value) -> Value:
        return value if isinstance(value, reals.ExactReal) else self._rational(value)

    def rational(self, value: Value) -> Fraction | None:
        return reals.as_rational(value)
