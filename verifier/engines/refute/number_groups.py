"""The numbers of an instance, in groups that shrinking rounds."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from verifier.engines.refute.building import (
    table_of,
    utilities_of,
    with_chances,
    with_costs,
    with_joint,
    with_table,
    with_utilities,
    with_utility,
)
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import Additive, Coverage, Subrealization


@dataclass(frozen=True)
class NumberGroup:
    kind: str  # "costs", "chances", "utility", "weights", "alpha" or "numbers"
    values: tuple[Fraction, ...]
    # The instance with other values, which may not be valid. Chances are weights, and must not all be 0.
    with_values: Callable[[Sequence[Fraction]], Instance]

    def with_one(self, position: int, value: Fraction) -> list[Fraction]:
        return [value if j == position else old for j, old in enumerate(self.values)]


def number_groups(instance: Instance) -> list[NumberGroup]:
    found = [NumberGroup("costs", tuple(item.cost for item in instance.items), partial(with_costs, instance))]
    if instance.joint is not None:
        rows = list(instance.joint)
        set_joint = partial(_with_rows, instance, rows)
        found.append(NumberGroup("chances", tuple(instance.joint.values()), set_joint))
    else:
        varying = [(e, item) for e, item in enumerate(instance.items) if len(item.states) > 1]
        found += [NumberGroup("chances", item.probabilities, partial(with_chances, instance, e)) for e, item in varying]
    found += _target_groups(instance) if instance.targets else [_utility_group(instance)]
    found.append(NumberGroup("alpha", (instance.alpha,), lambda values: replace(instance, alpha=values[0])))
    found += [
        NumberGroup("numbers", row, partial(_with_numbers, instance, name)) for name, row in instance.numbers.items()
    ]
    return found


def _with_rows(instance: Instance, rows: list[Subrealization], weights: Sequence[Fraction]) -> Instance:
    return with_joint(instance, dict(zip(rows, weights, strict=True)))


def _with_numbers(instance: Instance, name: str, values: Sequence[Fraction]) -> Instance:
    return replace(instance, numbers={**instance.numbers, name: tuple(values)})


def _target_groups(instance: Instance) -> list[NumberGroup]:
    weights, utilities = zip(*utilities_of(instance), strict=True)

    def of_target(t: int) -> NumberGroup:
        alone = _utility_group(replace(instance, utility=utilities[t]))
        return replace(alone, with_values=lambda values: with_utility(instance, t, alone.with_values(values).utility))

    by_weight = NumberGroup(
        "weights", weights, lambda new: with_utilities(instance, list(zip(new, utilities, strict=True)))
    )
    return [by_weight, *map(of_target, range(len(weights)))]


def _utility_group(instance: Instance) -> NumberGroup:
    utility = instance.utility
    if isinstance(utility, Coverage):

        def set_weights(values: Sequence[Fraction]) -> Instance:
            weights = tuple(values[: len(utility.weights)])
            return replace(instance, utility=replace(utility, weights=weights, goal=utility.goal and values[-1]))

        return NumberGroup("utility", (*utility.weights, *filter(None, [utility.goal])), set_weights)
    if isinstance(utility, Additive):

        def set_values(values: Sequence[Fraction]) -> Instance:
            goal, rest = values[0], iter(values[1:])
            rows = tuple(tuple(min(next(rest), goal) for _ in row) for row in utility.values)
            return replace(instance, utility=Additive(rows, goal))

        return NumberGroup("utility", (utility.goal, *(value for row in utility.values for value in row)), set_values)
    # Equal entries move together, which keeps Q the same on all realizations.
    f = table_of(instance)
    levels = tuple(sorted(set(f.values()) - {Fraction(0)}))

    def set_levels(values: Sequence[Fraction]) -> Instance:
        moved = dict(zip(levels, values, strict=True))
        return with_table(instance, {psi: moved.get(value, value) for psi, value in f.items()})

    return NumberGroup("utility", levels, set_levels)
