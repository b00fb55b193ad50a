"""Bounds on η that do not go through all subrealizations. As in its definition, zero-probability states count."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from itertools import chain, combinations
from math import gcd, lcm

from verifier.trusted.problem.constants import smallest_gap
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.tallies import Demand, Incidence, TalliedInstance
from verifier.trusted.problem.utility import Additive, Oracle, Pair, positions_in

MAX_ATTAINED = 2000  # sets or sums that are listed, for an exact answer
_Gaps = tuple[Fraction, Fraction]  # lower and upper


def gap_bounds(instance: Instance) -> _Gaps:
    """For an instance from `tallied`."""
    if isinstance(instance, TalliedInstance):
        each = [_of_demand(demand, instance.incidence) for demand in instance.incidence.demands]
        return min(lower for lower, _ in each), min(upper for _, upper in each)
    utility = instance.utility
    if isinstance(utility, Additive):
        scale = lcm(utility.goal.denominator, *(value.denominator for row in utility.values for value in row))
        values = [[int(value * scale) for value in row] for row in utility.values]
        lower, upper = _by_listing(int(utility.goal * scale), values, int.__add__, int, gcd(*chain(*values)))
        return Fraction(lower, scale), Fraction(upper, scale)
    if isinstance(utility, Oracle) and utility.by_construction:
        return Fraction(0), instance.goal
    gap = smallest_gap(instance)  # of a table, which is no larger than its file
    return gap, gap


def _of_demand(demand: Demand, incidence: Incidence) -> _Gaps:
    weights = list(demand.elements.values())
    coverers = [frozenset(incidence.pairs_with[element]) for element in demand.elements]
    if len(weights) == 1:
        lower = upper = demand.goal
    elif sum(weights) == demand.goal:
        lower, upper = _uncapped(weights, coverers)
    else:
        lower, upper = 0, demand.goal
    if lower < upper:
        masks: dict[int, Counter[int]] = {}  # by item and state, of the positions in `weights`
        for position, pairs in enumerate(coverers):
            for item, state in pairs:
                masks.setdefault(item, Counter())[state] |= 1 << position

        def weight_of(mask: int) -> int:
            return sum(weights[position] for position in positions_in(mask))

        options = [list(states.values()) for states in masks.values()]
        listed = _by_listing(demand.goal, options, int.__or__, weight_of, gcd(*weights))
        lower, upper = max(lower, listed[0]), min(upper, listed[1])
    return Fraction(lower, demand.scale), Fraction(upper, demand.scale)


def _uncapped(weights: list[int], coverers: list[frozenset[Pair]]) -> tuple[int, int]:
    """Short of Q some element is uncovered, and with it all that only its own coverers cover.

    That is all that stays uncovered if every other pair can be taken at once, as it can when no item has two states
    that cover anything.
    """
    weight_with = Counter[frozenset[Pair]]()
    for weight, pairs in zip(weights, coverers, strict=True):
        weight_with[pairs] += weight
    least = total = sum(weights)
    for pairs, weight in sorted(weight_with.items(), key=lambda entry: entry[1]):
        if weight >= least:
            break
        within: Iterable[frozenset[Pair]]
        if 2 ** len(pairs) < len(weight_with):
            within = (frozenset(some) for size in range(len(pairs) + 1) for some in combinations(pairs, size))
        else:
            within = (other for other in weight_with if other <= pairs)
        least = min(least, sum(weight_with[other] for other in within))
    covering = frozenset[Pair]().union(*weight_with)
    is_attained = len(covering) == len({item for item, _ in covering})
    return least, least if is_attained else total


def _by_listing(
    goal: int, options: Sequence[Sequence[int]], join: Callable[[int, int], int], value: Callable[[int], int], unit: int
) -> tuple[int, int]:
    """Take at most one of each item's options. If the values are too many, each is a multiple of `unit`."""
    values = {0: 0}  # of what can be attained short of the goal
    for choices in options:
        reached = {join(before, choice) for before in values for choice in choices} - values.keys()
        values |= {after: worth for after in reached if (worth := value(after)) < goal}
        if len(values) > MAX_ATTAINED:
            return (goal - 1) % unit + 1, goal - max(values.values())
    gap = goal - max(values.values())
    return gap, gap
