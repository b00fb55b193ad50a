"""Random instances of a family, small and simple ones first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import count
from math import floor, prod
from random import Random
from typing import NamedTuple

from verifier.engines.refute.building import (
    Size,
    belongs,
    coverage_of,
    named_items,
    normalised,
    scaled,
    table_of,
    with_joint,
    with_table,
    with_utilities,
)
from verifier.engines.refute.drafts import drafted, member_of
from verifier.engines.refute.pinning import pinned
from verifier.engines.refute.rescaling import rescaled
from verifier.engines.refute.tables import free_entries, room_at
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.objects import state_named_by
from verifier.trusted.errors import InputError, Undecided, Undefined
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import Additive, Coverage, Subrealization, Utility, realizations

# Replaying goes through all subrealizations, so larger shapes would starve the stream.
MAX_SUBREALIZATIONS = 1024
MAX_UNDEFINED_IN_A_ROW = 300
_MOST_MISSES_IN_A_ROW = 300
# So many instances at the start of a stream lean to the small sizes.
_WARM_UP = 60
# The largest integer that numbers are built from. A stream takes on the next of these after every ten instances.
_GRAINS = (2, 3, 4, 6, 12, 40)


class _SampleTraits(NamedTuple):
    """The chance of each trait of a sample. The odd cases are rare, but a few dozen samples meet each."""

    huge_number: float = 0.15  # many bounds are tight only where one number dwarfs another
    correlated: float = 0.9  # where the family allows it
    several_targets: float = 0.9  # likewise
    approximate_greedy: float = 0.4
    state_of_probability_0: float = 0.06
    zero_value: float = 0.2
    coverage: float = 0.55  # rather than a capped sum
    table: float = 0.3
    table_if_needed: float = 0.85  # nothing else breaks submodularity or monotonicity
    above_the_goal: float = 0.3  # for a table that need not be monotone
    fractional_utility: float = 0.25
    fractional_costs: float = 0.15


_CHANCES = _SampleTraits()


def random_instances(family: Family, claim: Claim, seed: int, size: Size | None = None) -> Iterator[Instance]:
    """An endless stream of valid instances with both trees pinned at random, of the one `size` if it is given.

    A written family may have no member of the size, and then it ends. It raises InputError if a member is not valid.
    """
    family, random, undefined, last_found = family.for_claim(claim), Random(seed), 0, 0
    for index in count():
        sampler = _Sampler(family, claim, random, grain=random.choice(_GRAINS[: 1 + index // 10]))
        instance = sampler.draw(size or sampler.size(index))
        if instance is None:
            if family.written is not None and index - last_found > _MOST_MISSES_IN_A_ROW:
                return
            continue
        last_found = index
        try:
            instance = pinned(instance, claim, random)
        except (Undefined, Undecided) as problem:
            undefined += 1
            if undefined > MAX_UNDEFINED_IN_A_ROW:
                raise InputError(f"the policy of {claim.id} has no score to go by: {problem}") from None
        else:
            undefined = 0
            yield instance


def samples_of_size(family: Family, claim: Claim, seed: int, size: Size) -> Iterator[Instance]:
    """Random instances, scaled to meet any precondition of the claim that fixes a scale."""
    for instance in random_instances(family, claim, seed, size):
        yield rescaled(instance, claim, family.for_claim(claim))


def number_names(claim: Claim) -> list[str]:
    trees = [claim.formula, *([claim.policy.score] if claim.policy else [])]
    return sorted({part.args[0] for tree in trees for part in tree.walk() if part.op == "number"})


class _Sampler:
    """Draws one instance. Its numbers are built from integers up to `grain`; a small grain makes ties likely."""

    def __init__(self, family: Family, claim: Claim, random: Random, grain: int) -> None:
        self.family, self.claim, self.random, self.grain = family, claim, random, grain

    def sometimes(self, chance: float) -> bool:
        return self.random.random() < chance

    def amount(self, zero: float = 0.0) -> Fraction:
        if self.sometimes(zero):
            return Fraction(0)
        is_huge = self.grain > 6 and self.sometimes(_CHANCES.huge_number)
        scale = self.random.choice([10, 100, 1000]) if is_huge else 1
        return Fraction(self.random.randint(1, self.grain) * scale)

    def size(self, index: int) -> Size:
        """A stream reaches one more item every 15 instances, and one more state every 25."""

        def up_to(limit: int, reach: int) -> int:
            return max(self.random.randint(1, min(limit, reach)) for _ in range(2 if index < _WARM_UP else 3))

        return up_to(self.family.items, 1 + (index + 12) // 15), up_to(self.family.states, 1 + (index + 24) // 25)

    def draw(self, size: Size) -> Instance | None:
        if self.family.written is not None:
            return self.member(size)
        instance = self.instance(self.shape(size))
        return instance if instance is not None and belongs(instance, self.family) else None

    def member(self, size: Size) -> Instance | None:
        family, (items, states) = self.family, size
        assert family.written is not None
        states = family.written.states or states
        while items > 1 and (states + 1) ** items > MAX_SUBREALIZATIONS:
            items -= 1
        draft = drafted(family, (items, states), {}, self.random, lambda: float(self.amount() / self.divisor()))
        if draft is None or (member := member_of(family, draft.size, draft.record)) is None:
            return None
        return replace(member, alpha=self.alpha(self.is_approximate()), numbers=self.numbers(items))

    def divisor(self) -> Fraction:
        return self.amount() if self.sometimes(0.5) else Fraction(1)

    def is_approximate(self) -> bool:
        return self.claim.any_alpha and self.sometimes(_CHANCES.approximate_greedy)

    def alpha(self, is_approximate: bool) -> Fraction:
        return 1 + self.amount() / self.amount() if is_approximate else Fraction(1)

    def numbers(self, items: int) -> dict[str, tuple[Fraction, ...]]:
        names = [name for name in number_names(self.claim) if state_named_by(name) is None]
        return {name: tuple(self.amount(_CHANCES.zero_value) for _ in range(items)) for name in names}

    def shape(self, size: Size) -> list[int]:
        items, states = size
        counts = [states]
        for _ in range(items - 1):
            counts.append(states if self.sometimes(0.5) else self.random.randint(1, states))
        while prod(k + 1 for k in counts) > MAX_SUBREALIZATIONS:
            if max(counts) > 1:
                counts[counts.index(max(counts))] -= 1
            else:
                counts.pop()
        self.random.shuffle(counts)
        return counts

    def chances(self, outcomes: int, zero: float) -> tuple[Fraction, ...]:
        weights = [self.amount(zero) for _ in range(outcomes)]
        return normalised(weights if any(weights) else [1] * outcomes)

    def instance(self, counts: list[int]) -> Instance | None:
        family, needed = self.family, list(realizations(counts))
        joint = None
        if family.is_correlated and sum(k > 1 for k in counts) > 1 and self.sometimes(_CHANCES.correlated):
            rows = zip(needed, self.chances(len(needed), self.random.choice([0, 0.3, 0.6])), strict=True)
            joint = {phi: p for phi, p in rows if p}
            needed = list(joint)
        utility = self.utility(counts, needed)
        if utility is None:
            return None
        is_approximate = self.is_approximate()
        instance = Instance(
            named_items(self.costs(len(counts)), [self.chances(k, _CHANCES.state_of_probability_0) for k in counts]),
            utility,
            alpha=self.alpha(is_approximate),
            dropped=family.drop,
            numbers=self.numbers(len(counts)),
        )
        if joint is not None:
            instance = with_joint(instance, joint)
        needs_table = bool(family.drop & {"submodularity", "monotonicity"})
        if "coverage" not in family.only and self.sometimes(
            _CHANCES.table_if_needed if needs_table else _CHANCES.table
        ):
            instance = self.redrawn_as_table(instance)
        if "integer-valued" not in family.only and self.grain > 2 and self.sometimes(_CHANCES.fractional_utility):
            instance = scaled(instance, 1 / (1 + self.amount()))
        if family.is_ranking and self.sometimes(_CHANCES.several_targets):
            more = (self.utility(counts, needed) for _ in range(self.random.randint(1, family.targets - 1)))
            return with_utilities(instance, [(self.amount(), f) for f in (instance.utility, *more) if f is not None])
        return instance

    def costs(self, items: int) -> list[Fraction]:
        if "unit-costs" in self.family.only:
            return [Fraction(1)] * items
        divisor = self.amount() if self.grain > 2 and self.sometimes(_CHANCES.fractional_costs) else 1
        return [self.amount() / divisor for _ in range(items)]

    def utility(self, counts: Sequence[int], needed: Sequence[Subrealization]) -> Utility | None:
        """An integer-valued polymatroid that reaches one goal on all the `needed` realizations."""
        largest = self.family.integer
        if "coverage" in self.family.only or self.sometimes(_CHANCES.coverage):
            return self.coverage(counts, needed, largest)
        values = tuple(tuple(self.amount(_CHANCES.zero_value) for _ in range(k)) for k in counts)
        reach = int(min(sum(values[item][state] for item, state in phi) for phi in needed))
        if reach == 0:
            return None
        reach = min(reach, largest or reach)
        goal = Fraction(reach if self.sometimes(0.5) else self.random.randint(1, reach))
        return Additive(tuple(tuple(min(value, goal) for value in row) for row in values), goal)

    def coverage(self, counts: Sequence[int], needed: Sequence[Subrealization], largest: int | None) -> Coverage:
        pairs = [(item, state) for item, k in enumerate(counts) for state in range(k)]
        density = self.random.choice([0, 0.15, 0.3, 0.5])
        is_weighted = self.sometimes(0.6 if density else 0.2)
        size = self.random.randint(1, len(counts) + 2) if density else max(1, len(counts) - self.random.randint(0, 1))
        # At density 0, each state covers one element of its own choosing, as in a matching.
        targets = {pair: None if density else self.random.randrange(size) for pair in pairs}
        elements, total = [], Fraction(0)
        for element in range(size):
            weight = self.amount() if is_weighted else Fraction(1)
            weight = min(weight, largest - total) if largest else weight
            covering = {pair for pair in pairs if targets[pair] == element or self.sometimes(density)}
            fallback = self.random.randrange(len(counts))
            for phi in needed:
                if covering.isdisjoint(phi):
                    is_spread = self.family.is_correlated and self.sometimes(0.5)
                    covering.add(sorted(phi)[self.random.randrange(len(counts)) if is_spread else fallback])
            if weight:
                elements.append((weight, frozenset(covering)))
                total += weight
        return coverage_of(elements, counts)

    def redrawn_as_table(self, instance: Instance) -> Instance:
        """A general table, by redrawing entries within the room that the assumptions leave them."""
        stretch = self.random.randint(1, 3)
        if self.family.integer is not None and stretch * instance.goal > self.family.integer:
            stretch = 1
        f, goal = {psi: value * stretch for psi, value in table_of(instance).items()}, instance.goal * stretch
        entries = free_entries(instance)
        ceiling = goal * 2 if "monotonicity" in instance.dropped and self.sometimes(_CHANCES.above_the_goal) else goal
        for psi in self.random.choices(entries, k=min(2 * len(entries), 40)) if entries else ():
            low, high = room_at(f, psi, instance.state_counts, instance.dropped)
            least, most = floor(low), floor(max(low, ceiling if high is None else min(high, ceiling)))
            f[psi] = Fraction(self.random.choice([least, most, *(self.random.randint(least, most) for _ in range(2))]))
        return with_table(instance, f)
