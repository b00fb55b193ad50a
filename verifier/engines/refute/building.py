"""Putting an instance together from its numbers, with names that look the same in every counterexample."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from math import ceil, floor
from string import ascii_lowercase

from verifier.trusted.cases.family import Family
from verifier.trusted.errors import InputError
from verifier.trusted.problem.assumptions import validate
from verifier.trusted.problem.instance import Instance, ItemSpec
from verifier.trusted.problem.reading import SURE_STATE
from verifier.trusted.problem.utility import Additive, Coverage, Pair, Ranking, Subrealization, Table, Target, Utility

Joint = Mapping[Subrealization, Fraction]
# An instance's place in the order of sizes: its items, then the states of the item that has most.
Size = tuple[int, int]
# An element's weight, and the (item, state) pairs that cover it.
Element = tuple[Fraction, frozenset[Pair]]

_ROUNDING_ERROR = Fraction(1, 10**14)
# A float with 15 digits whose last three are 0 was a short decimal before it was a float.
_MOST_MEANT_DIGITS = 12


def size_of(instance: Instance) -> Size:
    return len(instance.items), max(instance.state_counts)


def normalised(weights: Sequence[Fraction | int]) -> tuple[Fraction, ...]:
    total = sum(weights)
    return tuple(Fraction(weight) / total for weight in weights)


def simplest_between(low: Fraction, high: Fraction) -> Fraction:
    """A fraction of least denominator in [low, high]."""
    if ceil(low) <= high:
        return Fraction(ceil(low))
    return floor(low) + 1 / simplest_between(1 / (high - floor(low)), 1 / (low - floor(low)))


def exact(number: float) -> Fraction:
    """The simplest fraction that the float may stand for, so that 0.1 and 1/3 come back as they were meant."""
    decimal = Decimal(f"{number:.15g}")
    if len(decimal.normalize().as_tuple().digits) <= _MOST_MEANT_DIGITS:
        return Fraction(decimal)
    error = abs(Fraction(number)) * _ROUNDING_ERROR
    return simplest_between(Fraction(number) - error, Fraction(number) + error)


def to_digits(number: float, digits: int) -> float:
    return float(f"{number:.{digits}g}")


def marginals(joint: Joint, state_counts: Sequence[int]) -> list[tuple[Fraction, ...]]:
    rows = [[Fraction(0)] * count for count in state_counts]
    for phi, p in joint.items():
        for item, state in phi:
            rows[item][state] += p
    return [tuple(row) for row in rows]


def named_items(costs: Sequence[Fraction], chances: Sequence[Sequence[Fraction]]) -> tuple[ItemSpec, ...]:
    names = ascii_lowercase if len(costs) <= len(ascii_lowercase) else [f"e{e + 1}" for e in range(len(costs))]
    rows = zip(names, costs, chances, strict=False)
    return tuple(ItemSpec(name, cost, _state_names(len(row)), tuple(row)) for name, cost, row in rows)


def _state_names(count: int) -> tuple[str, ...]:
    return (SURE_STATE,) if count == 1 else tuple(f"s{state + 1}" for state in range(count))


def coverage_of(elements: Sequence[Element], counts: Sequence[int], goal: Fraction | None = None) -> Coverage:
    masks = tuple(
        tuple(sum(1 << j for j, (_, pairs) in enumerate(elements) if (item, state) in pairs) for state in range(count))
        for item, count in enumerate(counts)
    )
    names, weights = tuple(f"x{j + 1}" for j in range(len(elements))), tuple(weight for weight, _ in elements)
    return Coverage(names, weights, masks, None if goal == sum(weights) else goal)


def elements_of(utility: Coverage) -> list[Element]:
    pairs = [((item, state), mask) for item, row in enumerate(utility.masks) for state, mask in enumerate(row)]
    return [(w, frozenset(pair for pair, mask in pairs if mask >> j & 1)) for j, w in enumerate(utility.weights)]


def utilities_of(instance: Instance) -> list[tuple[Fraction, Utility]]:
    """Each target's weight, and a utility of its own. The paper's problem has one, of weight 1."""

    def own(f: Coverage | Table) -> Utility:
        if isinstance(f, Table):
            return f
        return coverage_of([element for element in elements_of(f) if element[0]], instance.state_counts, f.goal)

    return [(each.weight, own(each.utility)) for each in instance.targets] or [(Fraction(1), instance.utility)]


def with_utilities(instance: Instance, parts: Sequence[tuple[Fraction, Utility]]) -> Instance:
    """The inverse of `utilities_of`."""
    if len(parts) == 1 and parts[0][0] == 1:
        return replace(instance, utility=parts[0][1])
    owned = [(t, x) for t, (_, f) in enumerate(parts) if isinstance(f, Coverage) for x in elements_of(f)]
    shared, targets = coverage_of([element for _, element in owned], instance.state_counts), []
    for t, (weight, f) in enumerate(parts):
        alone = replace(instance, utility=f)
        own: Coverage | Table
        if isinstance(f, Coverage):
            weights = tuple(worth if owner == t else Fraction(0) for owner, (worth, _) in owned)
            own = replace(shared, weights=weights, goal=alone.goal)
        else:
            own = Table(table_of(alone))
        targets.append(Target(f"t{t + 1}", weight, own, alone.goal))
    return replace(instance, utility=Ranking(tuple(targets)))


def with_utility(instance: Instance, target: int, utility: Utility) -> Instance:
    parts = utilities_of(instance)
    return with_utilities(instance, [*parts[:target], (parts[target][0], utility), *parts[target + 1 :]])


def table_of(instance: Instance) -> dict[Subrealization, Fraction]:
    return {psi: instance.utility(psi) for psi in instance.subrealizations()}


def with_table(instance: Instance, values: Mapping[Subrealization, Fraction]) -> Instance:
    return replace(instance, utility=Table(values))


def with_costs(instance: Instance, costs: Sequence[Fraction]) -> Instance:
    return replace(instance, items=tuple(replace(i, cost=c) for i, c in zip(instance.items, costs, strict=True)))


def with_cost(instance: Instance, item: int, cost: Fraction) -> Instance:
    return with_costs(instance, [cost if e == item else spec.cost for e, spec in enumerate(instance.items)])


def with_chances(instance: Instance, item: int, weights: Sequence[Fraction | int]) -> Instance:
    changed = replace(instance.items[item], probabilities=normalised(weights))
    return replace(instance, items=(*instance.items[:item], changed, *instance.items[item + 1 :]))


def with_joint(instance: Instance, weights: Joint) -> Instance:
    total = sum(weights.values())
    joint = {phi: weight / total for phi, weight in weights.items() if weight}
    rows = zip(instance.items, marginals(joint, instance.state_counts), strict=True)
    return replace(instance, joint=joint, items=tuple(replace(item, probabilities=row) for item, row in rows))


def scaled(instance: Instance, factor: Fraction) -> Instance:
    """With the utility times a factor, and of the same kind."""
    utility = instance.utility
    if instance.targets:
        parts = [(w, scaled(replace(instance, utility=f), factor).utility) for w, f in utilities_of(instance)]
        return with_utilities(instance, parts)
    if isinstance(utility, Coverage):
        weights = tuple(weight * factor for weight in utility.weights)
        return replace(instance, utility=replace(utility, weights=weights, goal=utility.goal and utility.goal * factor))
    if isinstance(utility, Additive):
        values = tuple(tuple(value * factor for value in row) for row in utility.values)
        return replace(instance, utility=Additive(values, utility.goal * factor))
    return with_table(instance, {psi: value * factor for psi, value in table_of(instance).items()})


def belongs(instance: Instance, family: Family) -> bool:
    """Whether a file that held this instance would be read back, and lie in the family."""
    amounts = [p for item in instance.items for p in item.probabilities]
    amounts += [*(instance.joint or {}).values(), *(x for row in instance.numbers.values() for x in row)]
    for weight, utility in utilities_of(instance):
        elements = elements_of(utility) if isinstance(utility, Coverage) else []
        if weight <= 0 or not all(pairs for _, pairs in elements):
            return False
        amounts += [worth for worth, _ in elements]
    if min(amounts) < 0 or instance.alpha < 1 or min(item.cost for item in instance.items) <= 0:
        return False
    try:
        return family.contains(validate(replace(instance, pinned_greedy=None)))
    except InputError:
        return False
