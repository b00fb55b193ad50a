"""η, R and integrality, by their definitions over all subrealizations."""

from __future__ import annotations

from fractions import Fraction

from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import Additive, Coverage


def attainable_values(instance: Instance) -> set[Fraction]:
    """Every value of f, zero-probability states included."""
    utility = instance.utility
    if isinstance(utility, Coverage):
        unions = {0}
        for masks in utility.masks:
            unions |= {union | mask for union in unions for mask in masks}
        return set(map(utility.value_of, unions))
    if isinstance(utility, Additive):
        sums = {Fraction(0)}
        for values in utility.values:
            sums |= {min(total + value, utility.goal) for total in sums for value in values}
        return sums
    return set(map(utility, instance.subrealizations()))


def smallest_gap(instance: Instance) -> Fraction:
    """η."""
    if instance.targets:
        return min(map(smallest_gap, instance.by_target))
    return instance.goal - max(value for value in attainable_values(instance) if value < instance.goal)


def largest_gain(instance: Instance) -> Fraction:
    """R. Submodularity puts the largest gain at the start."""
    f = instance.utility
    if "submodularity" in instance.dropped:
        return max(f(psi) - f(psi - {pair}) for psi in instance.subrealizations() for pair in psi)
    return max(f(frozenset({(e, o)})) for e, count in enumerate(instance.state_counts) for o in range(count))


def is_integer_valued(instance: Instance) -> bool:
    utility = instance.utility
    if instance.targets:
        return all(map(is_integer_valued, instance.by_target))
    if instance.goal.denominator != 1:
        return False
    if isinstance(utility, Coverage) and all(weight.denominator == 1 for weight in utility.weighted.values()):
        return True
    singles = (frozenset({(e, o)}) for e, count in enumerate(instance.state_counts) for o in range(count))
    if any(utility(psi).denominator != 1 for psi in singles):
        return False
    return isinstance(utility, Additive) or all(value.denominator == 1 for value in attainable_values(instance))
