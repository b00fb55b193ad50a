"""A large instance at a glance: σ's order against the rival's. It is only drawn, so floats will do."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import log, log1p

from verifier.report.content import Policies
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.policies import order_of
from verifier.trusted.problem.utility import Coverage, positions_in

_FEWEST_ITEMS = 9  # Smaller instances are read from their tables.


@dataclass(frozen=True)
class Pattern:
    """Numbers are logarithms to base 10, since they span many powers of ten."""

    costs: dict[str, list[float]]  # of each policy's picks in turn, σ's first
    # By the steps of σ and of the rival that first reach it: the weight of all that they both do.
    shared: dict[tuple[int, int], float]
    weighed: str  # what has that weight


def pattern_of(policies: Policies) -> Pattern | None:
    """None unless both policies are fixed orders."""
    instance = policies.instance
    if len(instance.items) < _FEWEST_ITEMS or not (policies.greedy and policies.reference):
        return None
    greedy, reference = order_of(policies.greedy), order_of(policies.reference)
    if greedy is None or reference is None:
        return None
    masks, weights = _reached(instance)
    of_reference = dict(_first_steps(reference, masks))
    shared = defaultdict[tuple[int, int], Fraction](Fraction)
    for element, step in _first_steps(greedy, masks):
        if element in of_reference and weights[element] > 0:
            shared[step, of_reference[element]] += weights[element]
    costs = {
        name: [_log10(instance.items[item].cost) for item in order]
        for (name, _, _), order in zip(policies.named_trees(), (greedy, reference), strict=False)
    }
    weighed = "coins, by −ln P[false]," if instance.coins else "elements"
    return Pattern(costs, {steps: _log10(weight) for steps, weight in shared.items()}, weighed)


def _reached(instance: Instance) -> tuple[Sequence[int], Sequence[Fraction]]:
    """The mask of the coins that each item reads, or else of the elements that it may cover, and their weights."""
    if coins := instance.coins:
        weights = [Fraction(-log1p(-float(p))) if float(p) < 1 else Fraction(0) for p in coins.chances.values()]
        return [mask or 0 for mask in coins.masks], weights
    factors = [target.weight / target.goal for target in instance.targets] or [Fraction(1)]
    first = instance.utilities[0]
    if not isinstance(first, Coverage):
        return [0] * len(instance.items), []
    weights = [Fraction(0)] * len(first.elements)
    for utility, factor in zip(instance.utilities, factors, strict=True):
        if isinstance(utility, Coverage) and utility.has_covers_of(first):
            for element, weight in utility.weighted.items():
                weights[element] += factor * weight
    masks = [0] * len(instance.items)
    for item, states in enumerate(first.masks):
        for mask in states:
            masks[item] |= mask
    return masks, weights


def _first_steps(order: Sequence[int], masks: Sequence[int]) -> Iterator[tuple[int, int]]:
    reached = 0
    for step, item in enumerate(order):
        for element in positions_in(masks[item] & ~reached):
            yield element, step
        reached |= masks[item]


def _log10(value: Fraction) -> float:
    """Its parts may be too large for floats."""
    return (log(value.numerator) - log(value.denominator)) / log(10)
