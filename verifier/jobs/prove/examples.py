"""Instances for the search to try its goals on, and one that meets the claim's preconditions."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import chain, islice, zip_longest
from random import Random

from verifier.engines.examples import reached_parts
from verifier.engines.prove.samples.instances import SampleInstance
from verifier.engines.prove.samples.points import LazyList
from verifier.engines.prove.topics import SAMPLE_VALUES
from verifier.engines.refute.building import belongs, coverage_of, elements_of, with_chances, with_costs
from verifier.engines.refute.pinning import pinned
from verifier.engines.refute.sampling import random_instances
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr, parts_of
from verifier.trusted.coq.own_policies import followed_beside_sigma
from verifier.trusted.coq.translation import numbers_in
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import Undecided, Undefined, warn
from verifier.trusted.kernel.vacuity import vacuity_of
from verifier.trusted.meaning.replay import replay
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.policies import expected_cost
from verifier.trusted.problem.utility import EMPTY, Coverage

_SAMPLES = 300
# Items and states, taken in turn: small enough to be quick, and deep enough for greedy to go wrong. None is any size.
_SIZES = [(3, 2), (4, 2), (3, 3), (4, 1), (2, 2), (4, 2), (3, 2), (5, 1), None]
_MOST_ITEMS, _MOST_STATES, _MOST_TARGETS = 5, 3, 3

# False goals fail at the extremes, which plain random instances seldom reach. Each of these is drawn from at random.
_TRIES_AT_STRETCHING = [0, 1, 4]
_WEIGHT_FACTORS = [1, 1, 3, 10, 40]
_CHANCE_FACTORS = [1, 1, 5, 30]
_SPREAD_COSTS = [Fraction(2**power) for power in range(9)]
_NEARLY_TIED_PRICES = [Fraction(tenths, 10) for tenths in (10, 10, 11, 13)]
_SHARE_WITH_SPREAD_COSTS = 0.3  # the others have prices that nearly tie
_LEAST_GAIN = Fraction(1, 50)  # by which an item is priced, so that a useless one costs something

# For preconditions that no sample meets.
_SECONDS_FOR_A_WITNESS = 15
_WITNESS_ITEMS, _WITNESS_STATES = 8, 4


class FailsOnASample(Exception):
    pass


class NoWitness(Exception):
    pass


def _stretched(instance: Instance, family: Family, random: Random) -> Instance:
    """With weights, chances or costs of very different sizes, or with unit prices that nearly tie."""
    utility = instance.utility
    if isinstance(utility, Coverage) and instance.goal == sum(utility.weights):
        elements = [(weight * random.choice(_WEIGHT_FACTORS), pairs) for weight, pairs in elements_of(utility)]
        instance = replace(instance, utility=coverage_of(elements, instance.state_counts))
    if not family.is_correlated:
        for e, item in enumerate(instance.items):
            instance = with_chances(instance, e, [p * random.choice(_CHANCE_FACTORS) for p in item.probabilities])
    if "unit-costs" in family.only:
        return instance
    if random.random() < _SHARE_WITH_SPREAD_COSTS:
        return with_costs(instance, [random.choice(_SPREAD_COSTS) for _ in instance.items])
    gains = [max(instance.expected_gain(EMPTY, e), _LEAST_GAIN) for e in range(len(instance.items))]
    return with_costs(instance, [gain * random.choice(_NEARLY_TIED_PRICES) for gain in gains])


def _tells_the_policies_apart(instance: Instance) -> bool:
    greedy, optimal = instance.pinned_greedy or {}, instance.pinned_reference or {}
    return expected_cost(instance, greedy) != expected_cost(instance, optimal)


def _instances(claim: Claim, family: Family) -> Iterator[Instance]:
    small = replace(family, items=_MOST_ITEMS, states=_MOST_STATES, targets=min(family.targets, _MOST_TARGETS))
    random = Random(0)
    sizes = [None if size is None else (size[0], min(size[1], small.states)) for size in _SIZES]
    streams = [random_instances(small, claim, seed, size) for seed, size in enumerate(sizes)]
    # A written family may have no member of some size.
    for plain in filter(None, chain.from_iterable(zip_longest(*streams))):
        instance = plain
        for _ in range(random.choice(_TRIES_AT_STRETCHING) if family.written is None else 0):
            with suppress(Undefined, Undecided):
                stretched = _stretched(plain, small, random)
                if belongs(stretched, small):
                    instance = pinned(replace(stretched, pinned_greedy=None), claim, random)
            if _tells_the_policies_apart(instance):
                break
        yield instance


def _meeting(claim: Claim, parts: list[Expr], family: Family, deadline: Deadline) -> Iterator[Instance]:
    """An instance that meets a part's preconditions is a counterexample to the claim that none does."""
    from verifier.jobs.search.smallest import find_counterexample  # it loads the compiler, and is seldom needed

    family = replace(family, items=_WITNESS_ITEMS, states=_WITNESS_STATES)
    for part in parts:
        if not deadline.is_over:
            found = find_counterexample(vacuity_of(claim, part), family, timeout=deadline, jobs=1)
            if found.counterexample is not None:
                yield replace(found.counterexample, refutes={})


class _WitnessSearch:
    """It goes on until each part of the claim has been seen to say something."""

    def __init__(self, claim: Claim) -> None:
        self._claim = claim
        self.witness: Instance | None = None
        self.unreached = dict(enumerate(parts_of(claim.written)))

    @property
    def is_done(self) -> bool:
        return self.witness is not None and not self.unreached

    def look_at(self, instances: Iterator[Instance]) -> None:
        """Raises FailsOnASample."""
        for instance in instances:
            try:
                deciding = replay(instance, self._claim)
            except (Undefined, Undecided):
                continue
            if deciding is None:
                continue
            if not deciding.holds:
                fault = "has no value" if deciding.holds is None else "is false"
                raise FailsOnASample(f"it {fault} on a sample instance")
            self.witness = self.witness or instance
            for position in reached_parts(instance, self._claim):
                self.unreached.pop(position, None)
            if self.is_done:
                return


class Examples:
    """Claims about the same instances share their samples, and what has been computed on them."""

    def __init__(self) -> None:
        self._samples: dict[Hashable, LazyList[SampleInstance]] = {}
        self._witnesses: dict[Hashable, Instance] = {}

    def samples(self, claim: Claim, family: Family, first: Instance | None = None) -> Iterator[SampleInstance]:
        names, followed = tuple(numbers_in(claim)), tuple(followed_beside_sigma(claim))
        sample_of = partial(SampleInstance, number_names=names, values=SAMPLE_VALUES, followed=followed)
        key = (family, claim.any_alpha, claim.policy, names, followed)
        if key not in self._samples:
            self._samples[key] = LazyList(map(sample_of, islice(_instances(claim, family), _SAMPLES)))
        return chain([] if first is None else [sample_of(first)], self._samples[key])

    def forget_samples(self) -> None:
        """A stream that was cut off in the middle of a sample would give no more."""
        self._samples.clear()

    def witness(self, claim: Claim, family: Family, deadline: Deadline) -> Instance:
        """An instance on which the claim says something, and is true. Raises FailsOnASample, NoWitness, OutOfReach."""
        key = (claim.digest, family)
        if key not in self._witnesses:
            self._witnesses[key] = self._find_witness(claim.as_stated, family, deadline)
        return self._witnesses[key]

    def _find_witness(self, claim: Claim, family: Family, deadline: Deadline) -> Instance:
        search = _WitnessSearch(claim)
        deadline.enforce(lambda: search.look_at(sample.instance for sample in self.samples(claim, family)))
        if not search.is_done:
            parts = list(search.unreached.values())
            search.look_at(_meeting(claim, parts, family, deadline.share(at_most=_SECONDS_FOR_A_WITNESS)))
            deadline.check()
        if search.witness is None:
            raise NoWitness
        for position in search.unreached:
            warn(f"no instance was found that reaches part {position + 1} of {claim.id}: it may be true only vacuously")
        return search.witness
