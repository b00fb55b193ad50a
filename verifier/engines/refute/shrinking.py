"""Making a counterexample fit for print: few items, few states, no ties, a coverage model, small numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import chain, islice, permutations
from math import ceil, floor, gcd, lcm, log2
from random import Random
from typing import NamedTuple

from verifier.engines.examples import formula_on
from verifier.engines.refute.building import (
    belongs,
    coverage_of,
    elements_of,
    size_of,
    table_of,
    utilities_of,
    with_costs,
    with_table,
    with_utilities,
    with_utility,
)
from verifier.engines.refute.number_groups import NumberGroup, number_groups
from verifier.engines.refute.pinning import greedy_by, pinned, pinnings, reads_greedy, relies_on_ties
from verifier.engines.refute.rescaling import rescaled
from verifier.engines.refute.reshaping import as_additive, as_coverage, layout_of, merged_elements, rearranged
from verifier.engines.refute.simpler_members import simpler_members
from verifier.engines.refute.tables import free_entries, room_at
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.errors import InputError, Undecided, Undefined
from verifier.trusted.meaning.instantiations import instantiations
from verifier.trusted.meaning.replay import evaluator_for, replay
from verifier.trusted.problem.assumptions import CHECKS, coverability_off_the_joint
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import Coverage, Table


class _Penalties(NamedTuple):
    """What each blemish weighs, in bits of the instance's numbers. So 30 is worth about nine more digits."""

    approximate_greedy: int = 60  # α > 1 makes a reader doubt that the claim fails for plain greedy
    tie: int = 50  # and so does a tie
    table: int = 40  # a reader has to check that it is submodular
    capped_coverage: int = 30
    additive: int = 25
    later_item_wins_tie: int = 10  # an audit would break it the other way
    state_of_probability_0: int = 10
    correlation: int = 10
    target: int = 10


_PENALTIES = _Penalties()
# The denominators to round to, the coarsest first.
_GRIDS = (1, 2, 3, 4, 5, 6, 8, 10, 12, 20, 50, *(10**power for power in range(2, 13)))
# Each tie-break and each order of the items costs a replay. These many are all that there are on a few items.
_MOST_TIE_BREAKS, _MOST_ORDERS = 6, 24

_Moves = Callable[[Instance], Iterator[Instance | None]]


def shrink(instance: Instance, claim: Claim, family: Family, deadline: Deadline) -> Instance:
    """A counterexample in the family that is at least as simple. If nothing is gained in time, the one given."""
    best = instance

    def descend() -> None:
        nonlocal best
        for simpler in _ever_simpler(instance, claim, family.for_claim(claim)):
            best = simpler

    with suppress(OutOfReach):
        deadline.enforce(descend)
    return _recording_what_it_lacks(best, claim)


def _ever_simpler(best: Instance, claim: Claim, family: Family) -> Iterator[Instance]:
    kinds: list[_Moves] = [_smaller, _of_targets(_other_models), _rounder, _of_targets(_plainer), _untied, _reordered]
    if family.written is not None:
        kinds = [partial(simpler_members, family.written)]
    has_improved = True
    while has_improved:
        has_improved = False
        for moves in kinds:
            while found := _first_simpler(moves(best), complexity(best, claim), claim, family):
                best, has_improved = found, True
                yield best


def complexity(instance: Instance, claim: Claim) -> tuple[float, ...]:
    """The one sort key that defines "simpler", for an instance with legal trees. Keeping Coverability comes first."""
    *size, bits = _complexity_of_numbers(instance)
    if reads_greedy(claim) and instance.pinned_greedy is not None:
        if relies_on_ties(instance, claim):
            bits += _PENALTIES.tie
        if instance.pinned_greedy != greedy_by(instance, claim, lambda _, legal: legal[0]):
            bits += _PENALTIES.later_item_wins_tie
    return *size, bits


def _complexity_of_numbers(instance: Instance) -> tuple[float, ...]:
    numbers = [value for group in number_groups(instance) for value in group.values]
    bits = sum(log2(1 + abs(x.numerator)) + 1.5 * log2(x.denominator) for x in numbers)
    if instance.joint is not None:
        bits += _PENALTIES.correlation
    if instance.alpha != 1:
        bits += _PENALTIES.approximate_greedy
    bits += _PENALTIES.target * len(instance.targets)
    bits += _PENALTIES.state_of_probability_0 * sum(item.probabilities.count(Fraction(0)) for item in instance.items)
    for _, utility in utilities_of(instance):
        if isinstance(utility, Coverage):
            bits += sum(mask.bit_count() for row in utility.masks for mask in row) / 4
            if utility.goal is not None:
                bits += _PENALTIES.capped_coverage
        elif isinstance(utility, Table):
            bits += _PENALTIES.table + sum(value not in (0, instance.goal) for value in utility.values.values())
        else:
            bits += _PENALTIES.additive
    return (
        coverability_off_the_joint(instance) is not None,
        *size_of(instance),
        sum(instance.state_counts),
        round(bits, 6),
    )


def fails(instance: Instance, claim: Claim) -> bool:
    """With the pinned trees taken on trust."""
    found = instantiations(evaluator_for(instance, claim), formula_on(instance, claim))
    return any(each.holds is False for each in found)


def _first_simpler(
    candidates: Iterable[Instance | None], key: tuple[float, ...], claim: Claim, family: Family
) -> Instance | None:
    for candidate in candidates:
        if candidate is None or _complexity_of_numbers(candidate) >= key or not belongs(candidate, family):
            continue
        try:
            kept = rescaled(pinned(candidate, claim, Random(0)), claim, family)
            others = (other for other in pinnings(kept, claim, _MOST_TIE_BREAKS) if other != kept)
            for trial in chain([kept], others):
                if fails(trial, claim) and complexity(trial, claim) < key:
                    return trial
        except (Undefined, Undecided):
            continue
    return None


def _recording_what_it_lacks(instance: Instance, claim: Claim) -> Instance:
    """An assumption that the counterexample meets after all is not listed as dropped."""
    for name in sorted(instance.dropped):
        stricter = replace(instance, dropped=instance.dropped - {name})
        try:
            if not (name in CHECKS and CHECKS[name](instance)):
                found = replay(stricter, claim)
                instance = stricter if found is not None and found.holds is False else instance
        except InputError:
            continue
    return instance


def _smaller(instance: Instance) -> Iterator[Instance | None]:
    layout = layout_of(instance)
    for item, states in layout.items():
        others = {e: kept for e, kept in layout.items() if e != item}
        yield rearranged(instance, others)
        yield from (rearranged(instance, others, frozenset({(item, state)})) for state in states)
    for item, states in layout.items():
        if len(states) > 1:
            for state in states:
                yield rearranged(instance, layout | {item: [other for other in states if other != state]})
    parts = utilities_of(instance)
    if len(parts) > 1:
        for target in range(len(parts)):
            yield with_utilities(instance, [*parts[:target], *parts[target + 1 :]])
    if instance.joint is not None:
        yield replace(instance, joint=None)


def _of_targets(moves: _Moves) -> _Moves:
    """Moves that change one utility, made on each target in turn."""

    def on_each(instance: Instance) -> Iterator[Instance | None]:
        for target, (_, utility) in enumerate(utilities_of(instance)):
            for moved in moves(replace(instance, utility=utility)):
                yield moved and with_utility(instance, target, moved.utility)

    return on_each


def _other_models(instance: Instance) -> Iterator[Instance | None]:
    yield merged_elements(instance)
    if not isinstance(instance.utility, Coverage) or instance.utility.goal is not None:
        yield as_coverage(instance)
        yield as_additive(instance)


def _rounder(instance: Instance) -> Iterator[Instance]:
    for group in number_groups(instance):
        tried = {group.values}
        for values in map(tuple, chain(_all_rounded(group), _one_rounded(group))):
            if values not in tried and min(values) >= 0 and any(values):
                tried.add(values)
                yield merged_elements(group.with_values(values))


def _all_rounded(group: NumberGroup) -> Iterator[list[Fraction]]:
    if not any(group.values):
        return
    whole = _coprime_integers(group.values)
    unit = sum(whole) if group.kind == "chances" else max(whole)
    for grid in (grid for grid in _GRIDS if grid < unit):
        yield [Fraction(max(round(x * grid / unit), 1)) if x > 0 else x for x in whole]
    yield whole


def _coprime_integers(values: Iterable[Fraction]) -> list[Fraction]:
    values = list(values)
    unit = Fraction(gcd(*(x.numerator for x in values)), lcm(*(x.denominator for x in values)))
    return [x / unit for x in values]


def _one_rounded(group: NumberGroup) -> Iterator[list[Fraction]]:
    for position, x in enumerate(group.values):
        near = [Fraction(n) for n in (0, 1, 2, 3, x // 10, x // 2, floor(x), ceil(x), x - 1)]
        for grid in (grid for grid in _GRIDS[1:] if grid < x.denominator):
            near += [Fraction(floor(x * grid), grid), Fraction(ceil(x * grid), grid), x.limit_denominator(grid)]
        for value in near:
            if group.kind != "chances":
                yield group.with_one(position, value)
            elif x < 1 and value <= 1:
                yield [value if j == position else p * (1 - value) / (1 - x) for j, p in enumerate(group.values)]


def _plainer(instance: Instance) -> Iterator[Instance]:
    utility, counts = instance.utility, instance.state_counts
    if isinstance(utility, Coverage):
        elements = elements_of(utility)
        for j, (weight, pairs) in enumerate(elements):
            for pair in sorted(pairs):
                thinner = [*elements[:j], (weight, pairs - {pair}), *elements[j + 1 :]]
                yield merged_elements(replace(instance, utility=coverage_of(thinner, counts, utility.goal)))
    elif isinstance(utility, Table):
        f = table_of(instance)
        for psi in free_entries(instance):
            low, high = room_at(f, psi, counts, instance.dropped)
            for value in dict.fromkeys([instance.goal, low, high, Fraction(ceil(low))]):
                if value is not None and value != f[psi]:
                    changed = with_table(instance, f | {psi: value})
                    yield as_coverage(changed) or changed


def _untied(instance: Instance) -> Iterator[Instance]:
    """Costs nudged apart: one of them, or all, so that the items that σ picks early win outright."""
    costs = _coprime_integers(item.cost for item in instance.items)
    tree = instance.pinned_greedy or {}
    early = list(dict.fromkeys([*(tree[psi] for psi in sorted(tree, key=len)), *range(len(costs))]))
    for grid in _GRIDS:
        for item in range(len(costs)):
            for step in (1, -1):
                nudged = [cost * grid for cost in costs]
                nudged[item] += step
                yield with_costs(instance, nudged)
        yield with_costs(instance, [cost * (grid + early.index(e)) for e, cost in enumerate(costs)])


def _reordered(instance: Instance) -> Iterator[Instance | None]:
    """So that the item listed first wins each tie, as it does in an audit."""
    for order in islice(permutations(layout_of(instance).items()), 1, _MOST_ORDERS):
        yield rearranged(instance, dict(order))
