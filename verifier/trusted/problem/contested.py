"""The picks of a tree that may not be greedy, found without pricing every item at every node.

Where no item's merit ever rises along a run, its merit at an ancestor bounds its merit now. So only the items whose old
merit per cost beats the pick's need a new one. This is the check that matches lazy evaluation of greedy.
"""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from heapq import heappop, heappush
from math import ceil

from verifier.trusted.problem.assumptions import is_adaptive_submodular_by_form
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.tallies import TalliedInstance
from verifier.trusted.problem.utility import EMPTY, Subrealization, domain

# A heap of items, the best first: minus a bound on the item's merit per cost, and the item.
_Offers = list[tuple[Fraction, int]]
_BITS = 50  # of a bound


def contested_picks(
    instance: Instance, tree: Tree, alpha: Fraction, counts_ties: bool = False
) -> Iterator[tuple[Subrealization, int]]:
    """Each pick that is left out has a positive merit, and no other item has over α times its merit per cost.

    With `counts_ties`, none has just α times that either.
    """
    if not _merits_never_rise(instance):
        yield from tree.items()
        return

    def rate(psi: Subrealization, item: int) -> Fraction:
        return instance.merit(psi, item) / instance.items[item].cost

    def is_clear(psi: Subrealization, pick: int, offers: _Offers) -> bool:
        seen = domain(psi)
        if pick in seen or (limit := alpha * rate(psi, pick)) <= 0:
            return False

        def beats(other: Fraction) -> bool:
            return other >= limit if counts_ties else other > limit

        rates = {}
        while offers and beats(-offers[0][0]):
            _, item = heappop(offers)
            if item != pick and item not in seen:
                rates[item] = rate(psi, item)
        for item, new in rates.items():
            heappush(offers, (-_rounded_up(new), item))
        return not any(map(beats, rates.values()))

    unvisited = dict(tree)
    pending = [(EMPTY, sorted((-_rounded_up(rate(EMPTY, item)), item) for item in range(len(instance.items))))]
    while pending:
        psi, offers = pending.pop()
        if psi in unvisited and not instance.is_cover(psi):
            pick = unvisited.pop(psi)
            if not is_clear(psi, pick, offers):
                yield psi, pick
            pending += [(child, offers.copy()) for child, _ in reversed(instance.children(psi, pick))]
    yield from unvisited.items()


def _merits_never_rise(instance: Instance) -> bool:
    """In ranking, a gain counts as a share of its target's gap, which may shrink. With one element it cannot."""
    if not isinstance(instance, TalliedInstance):
        return False
    if instance.targets:
        return instance.joint is None and all(len(each.elements) == 1 for each in instance.incidence.demands)
    return is_adaptive_submodular_by_form(instance)


def _rounded_up(value: Fraction) -> Fraction:
    """A heap compares its entries often, and a merit may have thousands of digits."""
    unit = Fraction(2) ** (value.numerator.bit_length() - value.denominator.bit_length() - _BITS)
    return ceil(value / unit) * unit
