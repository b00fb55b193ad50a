"""The evaluator on an instance that is too large for its best values to be found.

All that reads only σ and the given policies is exact. A best value is an interval, with one end from a policy of its
class, such as the rival. Arithmetic is that of intervals, and a comparison has an answer only if it has the same one
for all values within them. So each branch that is taken is the one that the true values take, and a verdict is theirs.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import cache, cached_property
from itertools import accumulate
from math import floor
from typing import Any

from verifier.trusted.claims.expr import OPTIMAL, TRUE, Expr, without_notation
from verifier.trusted.claims.objects import Policy
from verifier.trusted.claims.ranking import with_weighted_costs
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning import reals
from verifier.trusted.meaning.benchmarks import whole_number
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.evaluator import Env, Evaluator
from verifier.trusted.meaning.intervals import Interval
from verifier.trusted.meaning.runs import PolicyId
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.assumptions import MAX_SUBREALIZATIONS, has_over
from verifier.trusted.problem.constants import smallest_gap
from verifier.trusted.problem.gaps import gap_bounds
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.policies import (
    bound_by_skipping,
    cost_of_gainful_picks,
    expected_cost,
    largest_cost,
    order_of,
    unit_prices,
    walk,
)
from verifier.trusted.problem.utility import EMPTY, Subrealization

# A bounded quantity: its name, and its number of picks if it takes one.
Key = tuple[str, *tuple[int, ...]]


class BoundsTooWide(Undecided):
    """The answer differs within the bounds."""


class LargeWorld(InstanceWorld):
    """Exact, and Undecided where that would take all policies. The instance comes from `tallied`."""

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance, instance.pinned_greedy, eta=self._exact_gap)
        self.utility = cache(instance.value)
        self.rivals = [tree for tree in (instance.pinned_rival, *instance.pinned_others) if tree is not None]
        self.listed_policies = instance.pinned_others or tuple(self.rivals)

    @cached_property
    def gap(self) -> Interval:
        return Interval(*gap_bounds(self.instance))

    def _exact_gap(self, _: Instance) -> Fraction:
        if self.gap.lower == self.gap.upper:
            return self.gap.lower
        if has_over(self.instance, MAX_SUBREALIZATIONS):
            raise Undecided("a score reads η, which is only bounded")
        return smallest_gap(self.instance)

    def is_cover(self, psi: Subrealization) -> bool:
        return bool(self.waiting(psi) == 0)

    def subrealizations(self) -> Iterable[Subrealization]:
        if has_over(self.instance, MAX_SUBREALIZATIONS):
            raise Undecided(f"it ranges over all subrealizations, and there are over {MAX_SUBREALIZATIONS:,}")
        return super().subrealizations()

    def pick(self, policy: str, psi: Subrealization) -> int:
        if policy != "greedy":
            raise Undecided("it reads more of π* than its expected cost, and a rival bounds only that")
        return super().pick(policy, psi)


class BoundedWorld(LargeWorld):
    """A value is a Fraction or an Interval."""

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        self.bounds: dict[Key, Interval] = {}  # of each quantity that has been read
        self.narrowed: dict[Key, Interval] = {}  # while one part of the bounds is tried

    def bounded(self, key: Key, compute: Callable[[], Interval]) -> Value:
        if key not in self.bounds:
            self.bounds[key] = compute()
        return self.narrowed.get(key, self.bounds[key]).simplest

    def has_sign(self, value: Value, signs: frozenset[int]) -> bool:
        possible = Interval.of(value).signs
        if possible & signs and possible - signs:
            raise BoundsTooWide("the bounds do not decide it")
        return possible <= signs

    def least(self, values: Sequence[Value]) -> int:
        best = 0
        for position in range(1, len(values)):
            if self.has_sign(values[position] - values[best], frozenset({-1})):
                best = position
        return best

    def divide(self, top: Value, bottom: Value) -> Value:
        if self.has_sign(bottom, frozenset({0})):
            raise Undefined("division by zero")
        ends = Interval.of(bottom)
        return top * Interval(1 / ends.upper, 1 / ends.lower).simplest

    def ln(self, top: Value, bottom: Value) -> Value:
        argument = self.divide(top, bottom)
        if not self.has_sign(argument, frozenset({1})):
            raise Undefined("a logarithm is taken of a number that is not positive")
        return Interval.of(argument).image(reals.logarithm)

    def exp(self, value: Value) -> Value:
        return Interval.of(value).image(reals.exponential)

    def sqrt(self, value: Value) -> Value:
        if self.has_sign(value, frozenset({-1})):
            raise Undefined("a square root is taken of a negative number")
        return Interval.of(value).image(reals.square_root)

    def floor(self, value: Value) -> Value:
        return Interval.of(value).image(lambda end: Fraction(floor(end)))

    def harmonic(self, value: Value) -> Value:
        if isinstance(value, Interval):
            raise BoundsTooWide("H is taken of a number that is only bounded, and so may not be whole")
        return Interval.of(reals.harmonic(value)).simplest

    def rational(self, value: Value) -> Fraction | None:
        return None if isinstance(value, Interval) else super().rational(value)


class BoundedEvaluator(Evaluator):
    world: BoundedWorld

    def __init__(self, instance: Instance, score: Expr | None = None) -> None:
        """The instance comes from `tallied`."""
        super().__init__(BoundedWorld(instance), score)
        self._instance = instance
        # Picks are made in exact arithmetic, so that no tree depends on a bound.
        self._picker = Evaluator(LargeWorld(instance), score)
        self._costed_policy = cache(self._policy_costed_by)
        self._expected_cost = cache(lambda policy: expected_cost(instance, self.runs.picks_by_node(policy)))

    def narrow(self, part: dict[Key, Interval]) -> None:
        """Read some quantities within these parts of their bounds."""
        self.world.narrowed = part
        self._memo.clear()

    def _greedy_pick(self, psi: Subrealization) -> int:
        return self._picker._greedy_pick(psi)

    def followed(self, policy: Expr) -> PolicyId:
        return self._picker.followed(policy)

    def range_of(self, env: Env, phi: Subrealization, name: int, over: Expr, where: Expr, body: Expr) -> Iterable[Any]:
        if over.op == "reals" and not self.world.has_number(parameter := over.args[0].args[0]):
            raise Undecided(f"within bounds, {parameter} is read only at a value that `numbers` gives it")
        return super().range_of(env, phi, name, over, where, body)

    def _extreme(self, values: list[Value], largest: bool) -> Value:
        if not any(isinstance(value, Interval) for value in values):
            return super()._extreme(values, largest)
        choose, intervals = max if largest else min, [Interval.of(value) for value in values]
        return Interval(choose(each.lower for each in intervals), choose(each.upper for each in intervals)).simplest

    def value(self, expr: Expr, env: Env, phi: Subrealization = EMPTY) -> Any:
        if expr.op == "eta":
            return self.world.bounded(("eta",), lambda: self.world.gap)
        if expr.op == "sum" and self._instance.is_deterministic and self._costed_policy(expr) == OPTIMAL:
            return self.world.bounded(("optimal_cost",), self._optimal_cost)  # π* has only one run
        return super().value(expr, env, phi)

    # Expected costs

    def expectation(self, env: Env, variable: Expr, given: Expr) -> Value:
        """A policy's expected cost is summed along its tree, which takes far fewer steps and digits."""
        policy = self._costed_policy(variable) if given == TRUE else None
        if policy is None:
            return super().expectation(env, variable, given)
        if policy == OPTIMAL:
            return self.world.bounded(("optimal_cost",), self._optimal_cost)
        return self._expected_cost(self.value(policy, env))

    def _policy_costed_by(self, variable: Expr) -> Expr | None:
        """π, if the variable is C(π) for a π that is the same on every realization."""
        for policy in (part.args[0] for part in variable.walk() if part.op in ("picks", "run")):
            cost = without_notation(Policy(policy).cost.expr)
            if not policy.is_random and variable == (with_weighted_costs(cost) if self._instance.targets else cost):
                return policy  # type: ignore[no-any-return]
        return None

    # Best values

    def benchmark(self, name: str, *budget: Value) -> Value:
        """A word that is not listed is worked out by its definition."""
        if name not in _BEST_VALUES:
            return super().benchmark(name, *budget)
        picks = [whole_number(self.world, each) for each in budget]
        return self.world.bounded((name, *picks), lambda: _BEST_VALUES[name](self, *picks))

    @cached_property
    def _known_policies(self) -> list[Tree]:
        return [*self.world.rivals, self.runs.picks_by_node("greedy")]

    @cached_property
    def _known_costs(self) -> list[Fraction]:
        return [*(expected_cost(self._instance, tree) for tree in self.world.rivals), self._expected_cost("greedy")]

    @cached_property
    def _first_pick(self) -> Fraction:
        """No run costs less."""
        return min(item.cost for item in self._instance.items) * self._instance.waiting(EMPTY)

    @cached_property
    def _least_adaptive_cost(self) -> Fraction:
        """By independence and submodularity no item gains more later, so no unit of Q is cheaper than at the start."""
        instance = self._instance
        if instance.targets or instance.joint is not None or instance.dropped & {"monotonicity", "submodularity"}:
            return self._first_pick
        return max(self._first_pick, instance.goal * min(unit_prices(instance, EMPTY).values()))

    def _optimal_cost(self) -> Interval:
        # With sure items, a rival can say all that skipping does.
        skipping = None if self._instance.is_deterministic else bound_by_skipping(self._instance)
        return Interval(self._least_adaptive_cost, min(self._known_costs + ([] if skipping is None else [skipping])))

    def _with_foresight(self) -> Interval:
        instance = self._instance
        if instance.targets or instance.dropped & {"monotonicity", "submodularity"}:
            return Interval(self._first_pick, min(self._known_costs))
        # By submodularity, a run is still a cover without the picks that gained nothing.
        return Interval(self._first_pick, min(cost_of_gainful_picks(instance, tree) for tree in self._known_policies))

    def _of_a_fixed_order(self) -> Interval:
        instance = self._instance
        everything = sum(item.cost for item in instance.items) * instance.waiting(EMPTY)
        orders = (cost for tree, cost in zip(self._known_policies, self._known_costs, strict=True) if order_of(tree))
        return Interval(self._least_adaptive_cost, min(orders, default=everything))

    def _of_a_dearest_run(self) -> Interval:
        upper = min(largest_cost(self._instance, tree) for tree in self._known_policies)
        return Interval(self._least_adaptive_cost, upper)

    def _within_budget(self, picks: int) -> Interval:
        if picks == 0:
            return Interval(Fraction(0), Fraction(0))
        if not self.world.is_monotone:
            raise Undecided("without monotonicity, the best utility within a budget has no upper bound here")
        return Interval(max(values[min(picks, len(values) - 1)] for values in self._values), self._instance.goal)

    @cached_property
    def _values(self) -> list[list[Fraction]]:
        """For each known policy, its expected utility after 0, 1, ... picks."""
        found = []
        for tree in self._known_policies:
            gains = [Fraction(0)] * (max(map(len, tree)) + 2)
            for psi, reach in walk(self._instance, tree):
                if psi in tree:
                    gains[len(psi) + 1] += reach * self._instance.merit(psi, tree[psi])
            found.append(list(accumulate(gains)))
        return found


_BEST_VALUES: dict[str, Callable[..., Interval]] = {
    "offline_cost": BoundedEvaluator._with_foresight,
    "nonadaptive_cost": BoundedEvaluator._of_a_fixed_order,
    "optimal_max_cost": BoundedEvaluator._of_a_dearest_run,
    "optimal_value": BoundedEvaluator._within_budget,
}
