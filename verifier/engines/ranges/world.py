"""The world of an instance on one cell of its range, and its policies there."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from fractions import Fraction

from verifier.engines.ranges import quantity
from verifier.engines.ranges.cells import ParameterSpace
from verifier.engines.ranges.instance import utility_numbers
from verifier.engines.ranges.quantity import VaryingNumber
from verifier.engines.ranges.ratios import Ratio
from verifier.engines.trees import grow
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning import reals
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.replay import has_property
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.constants import attainable_values
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.policies import greedy_choices, unit_prices
from verifier.trusted.problem.utility import EMPTY, Additive, Coverage, Subrealization


class CellWorld(InstanceWorld):
    def __init__(self, space: ParameterSpace, instance: Instance, greedy: Tree | None, reference: Tree | None) -> None:
        super().__init__(instance, greedy, reference, rational_type=lambda value: value)
        self._space = space

    def is_integer_valued(self) -> bool:
        if not any(isinstance(number, VaryingNumber) for number in utility_numbers(self.instance.utility)):
            return super().is_integer_valued()
        # Constants come first: one fraction among them settles it with no split.
        values = sorted(attainable_values(self.instance), key=lambda value: isinstance(value, VaryingNumber))
        return all(quantity.whole_value(value) is not None for value in values)

    def has_property(self, narrowing: str) -> bool:
        if narrowing == "integer-valued":
            return self.is_integer_valued()
        try:
            return has_property(self.instance, narrowing)
        except quantity.NotConstant:  # only the wording of a witness reads digits
            return False

    def has_sign(self, value: Value, signs: frozenset[int]) -> bool:
        return quantity.has_sign(value, signs)

    def least(self, values: Sequence[Value]) -> int:
        return quantity.least(values)

    def divide(self, top: Value, bottom: Value) -> Value:
        try:
            return top / bottom
        except ZeroDivisionError:
            raise Undefined("division by zero") from None

    def ln(self, top: Value, bottom: Value) -> Value:
        argument = self.divide(top, bottom)
        if argument <= 0:
            raise Undefined("a logarithm is taken of a number that is not positive")
        fixed = quantity.fixed_value(argument)
        if fixed == 1:
            return Fraction(0)
        ratio = quantity.ratio_of(self._space, argument if fixed is None else fixed)
        return VaryingNumber(self._space, Ratio(self._space.solver.logarithm(ratio)))

    def sqrt(self, value: Value) -> Value:
        raise Undecided("sqrt is not decided over a range")

    def exp(self, value: Value) -> Value:
        raise Undecided("exp and e are not decided over a range")

    def harmonic(self, value: Value) -> Value:
        n = quantity.whole_value(value)
        if n is None or n < 0:
            raise Undefined("H takes an integer that is not negative")
        if n > reals.LARGEST_EXACT_HARMONIC:
            raise Undecided(f"over a range, H is taken of at most {reals.LARGEST_EXACT_HARMONIC}")
        return reals.harmonic_number(n)

    def rational(self, value: Value) -> Fraction | None:
        return quantity.fixed_value(value)


def greedy_tree(instance: Instance) -> Tree:
    """As `verifier.trusted.problem.policies` has it, but with no split where only a tie between later items changes."""

    def pick(psi: Subrealization) -> int | None:
        if instance.is_cover(psi):
            return None
        prices = unit_prices(instance, psi)
        return list(prices)[quantity.least(list(prices.values()))] if prices else instance.unseen(psi)[0]

    return grow(instance, pick)


class Extreme:
    """The optimal policy, or the dearest α-greedy one. The item listed first wins ties.

    This is `BestResponse` with fewer splits and fewer nodes, since it runs once for every cell.
    """

    def __init__(self, instance: Instance, worst_greedy: bool = False) -> None:
        self._instance, self._worst_greedy = instance, worst_greedy
        self._solved: dict[Hashable, tuple[Value, int | None]] = {}

    def cost(self, psi: Subrealization = EMPTY) -> Value:
        return self._solve(psi)[0]

    def tree(self) -> Tree:
        return grow(self._instance, lambda psi: self._solve(psi)[1])

    def _situation(self, psi: Subrealization) -> tuple[Hashable, tuple[int, ...]]:
        """All that the future depends on, and the items worth picking."""
        instance, utility = self._instance, self._instance.utility
        unseen = instance.unseen(psi)
        if instance.joint is None and isinstance(utility, Coverage):
            covered = utility.covered(psi)
            return covered, tuple(e for e in unseen if any(mask & ~covered for mask in utility.masks[e]))
        return utility(psi) if instance.joint is None and isinstance(utility, Additive) else psi, tuple(unseen)

    def _solve(self, psi: Subrealization) -> tuple[Value, int | None]:
        instance, situation = self._instance, self._situation(psi)
        if situation not in self._solved:
            if instance.is_cover(psi):
                self._solved[situation] = Fraction(0), None
            else:
                options = greedy_choices(instance, psi, instance.alpha) if self._worst_greedy else situation[1]
                costs = [
                    sum((p * self.cost(child) for child, p in instance.children(psi, e)), instance.items[e].cost)
                    for e in options
                ]
                best = quantity.least([0 - cost for cost in costs] if self._worst_greedy else costs)
                self._solved[situation] = costs[best], options[best]
        return self._solved[situation]
