"""Coverage with running totals, so that the work of a walk along a tree grows only with the tree and the instance.

An `Instance` works out each answer from nothing. A tally stands at one subrealization, and moves to the next one that
it is asked about by the elements in which the two differ. The tests hold the two equal.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import fields
from fractions import Fraction
from functools import cached_property
from math import lcm
from typing import NamedTuple

from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import EMPTY, Coverage, Pair, Subrealization, positions_in

# A common denominator, and each state with its probability's numerator over that.
_Odds = tuple[int, list[tuple[int, int]]]


class Demand(NamedTuple):
    """A target, or the one utility, with its elements' weights and its goal in whole numbers of 1/scale."""

    weight: Fraction
    elements: dict[int, int]
    goal: int
    scale: int


class Incidence:
    """Which (item, state) pairs cover which elements, and which demands count those."""

    def __init__(self, instance: Instance, utilities: list[Coverage]) -> None:
        weighted_goals = [(target.weight, target.goal) for target in instance.targets] or [(Fraction(1), instance.goal)]
        self.demands = []
        for utility, (weight, goal) in zip(utilities, weighted_goals, strict=True):
            scale, elements = utility.whole_weights
            extra = (goal * scale).denominator
            scaled = {element: amount * extra for element, amount in elements.items()}
            self.demands.append(Demand(weight, scaled, int(goal * scale * extra), scale * extra))
        self.demands_with: list[list[tuple[int, int]]] = [[] for _ in utilities[0].elements]  # and the weight there
        for number, demand in enumerate(self.demands):
            for element, amount in demand.elements.items():
                self.demands_with[element].append((number, amount))
        self.elements_of: dict[Pair, list[int]] = {}
        self.pairs_with: list[list[Pair]] = [[] for _ in utilities[0].elements]
        for item, masks in enumerate(utilities[0].masks):
            for state, mask in enumerate(masks):
                self.elements_of[item, state] = list(positions_in(mask))
                for element in self.elements_of[item, state]:
                    self.pairs_with[element].append((item, state))


class _ProgressTally:
    """How much of each demand is covered, and the weight of those that are not met."""

    def __init__(self, incidence: Incidence) -> None:
        self._incidence, self._at = incidence, EMPTY
        self._times_covered = [0] * len(incidence.pairs_with)
        self.gaps = [demand.goal for demand in incidence.demands]  # negative once more than the goal is covered
        self.waiting = sum((demand.weight for demand in incidence.demands), Fraction(0))

    def move_to(self, psi: Subrealization) -> None:
        if psi is not self._at:
            self._change(self._flipped(psi - self._at, 1), 1)
            self._change(self._flipped(self._at - psi, -1), -1)
            self._at = psi

    def _flipped(self, pairs: Iterable[Pair], step: int) -> list[int]:
        """The elements that become covered as the pairs come (with a step of 1), or uncovered as they go (−1)."""
        flipped = []
        for pair in pairs:
            for element in self._incidence.elements_of[pair]:
                before = self._times_covered[element]
                self._times_covered[element] = before + step
                if before == 0 or before + step == 0:
                    flipped.append(element)
        return flipped

    def _change(self, elements: list[int], step: int) -> None:
        for element in elements:
            for number, amount in self._incidence.demands_with[element]:
                was_waiting = self.gaps[number] > 0
                self.gaps[number] -= step * amount
                if was_waiting != (self.gaps[number] > 0):
                    self.waiting -= step * self._incidence.demands[number].weight


class _OfferTally(_ProgressTally):
    """Also what each (item, state) would add to each demand."""

    def __init__(self, incidence: Incidence) -> None:
        super().__init__(incidence)
        self.offers = [Counter[Pair]() for _ in incidence.demands]  # before the cap at the goal
        for offers, demand in zip(self.offers, incidence.demands, strict=True):
            for element, amount in demand.elements.items():
                for pair in incidence.pairs_with[element]:
                    offers[pair] += amount

    def _change(self, elements: list[int], step: int) -> None:
        super()._change(elements, step)
        for element in elements:
            for number, amount in self._incidence.demands_with[element]:
                for pair in self._incidence.pairs_with[element]:
                    self.offers[number][pair] -= step * amount


class _ShareTally(_OfferTally):
    """For ranking: also each pair's sum, over the targets not met, of the weight times the share of the gap closed."""

    def __init__(self, incidence: Incidence) -> None:
        super().__init__(incidence)
        self.shares = dict.fromkeys(incidence.elements_of, Fraction(0))
        self._count(range(len(incidence.demands)), 1)

    def _change(self, elements: list[int], step: int) -> None:
        touched = {number for element in elements for number, _ in self._incidence.demands_with[element]}
        self._count(touched, -1)
        super()._change(elements, step)
        self._count(touched, 1)

    def _count(self, numbers: Iterable[int], sign: int) -> None:
        for number in numbers:
            gap = self.gaps[number]
            if gap > 0:
                weight = sign * self._incidence.demands[number].weight
                for pair, offer in self.offers[number].items():
                    self.shares[pair] += weight if offer >= gap else weight * offer / gap


class TalliedInstance(Instance):
    """For subrealizations of positive probability, at which f ≤ Q. Only one thread may ask it."""

    @cached_property
    def incidence(self) -> Incidence:
        return Incidence(self, _coverages(self))

    @cached_property
    def _progress(self) -> _ProgressTally:
        return _ProgressTally(self.incidence)

    @cached_property
    def _offers(self) -> _OfferTally:
        return _OfferTally(self.incidence)

    @cached_property
    def _shares(self) -> _ShareTally:
        return _ShareTally(self.incidence)

    def value(self, psi: Subrealization) -> Fraction:
        if self.targets:
            return self.utility(psi)
        self._progress.move_to(psi)
        (demand,), (gap,) = self.incidence.demands, self._progress.gaps
        # Past the goal it is capped, or ψ has probability 0.
        return Fraction(demand.goal - gap, demand.scale) if gap >= 0 else self.utility(psi)

    def waiting(self, psi: Subrealization) -> Fraction:
        self._progress.move_to(psi)
        return self._progress.waiting

    def unmet_targets(self, psi: Subrealization) -> set[int]:
        self._progress.move_to(psi)
        return {number for number in range(len(self.targets)) if self._progress.gaps[number] > 0}

    def is_cover(self, psi: Subrealization) -> bool:
        return self.waiting(psi) == 0

    def merit(self, psi: Subrealization, item: int) -> Fraction:
        if self.targets:
            self._shares.move_to(psi)
            return sum((p * self._shares.shares[item, state] for state, p in self.outcomes(psi, item)), Fraction(0))
        self._offers.move_to(psi)
        (demand,), (gap,), (offers,) = self.incidence.demands, self._offers.gaps, self._offers.offers
        if gap <= 0:
            return Fraction(0)
        if self.joint is not None:
            # A coin's chances may be long, and a fraction that is made anew must be reduced anew.
            gains = ((p, min(offers[item, state], gap)) for state, p in self.outcomes(psi, item))
            return sum((p * Fraction(gain, demand.scale) for p, gain in gains if gain > 0), Fraction(0))
        total, odds = self._odds[item]
        return Fraction(sum(share * min(offers[item, state], gap) for state, share in odds), total * demand.scale)

    @cached_property
    def _odds(self) -> list[_Odds]:
        """Of independent items, which are the same at every subrealization."""
        return [_as_odds(self.outcomes(EMPTY, item)) for item in range(len(self.items))]


def _as_odds(outcomes: list[tuple[int, Fraction]]) -> _Odds:
    """With many states, a sum of whole numbers is far quicker than one of fractions."""
    total = lcm(*(p.denominator for _, p in outcomes))
    return total, [(state, p.numerator * (total // p.denominator)) for state, p in outcomes]


def _coverages(instance: Instance) -> list[Coverage]:
    """Each target's, or none unless all are coverage of the same elements by the same states."""
    utilities = instance.utilities
    found = [each for each in utilities if isinstance(each, Coverage)]
    is_shared = all(each.has_covers_of(found[0]) for each in found)
    return found if len(found) == len(utilities) and is_shared else []


def tallied(instance: Instance) -> Instance:
    """The same validated instance, with tallies if it is of coverage."""
    if isinstance(instance, TalliedInstance) or not _coverages(instance):
        return instance
    return TalliedInstance(**{field.name: getattr(instance, field.name) for field in fields(instance)})
