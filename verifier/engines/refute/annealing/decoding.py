"""The exact instance that a genome stands for."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from random import Random

from verifier.engines.refute.annealing.annealer import Annealer
from verifier.engines.refute.annealing.genomes import Genome
from verifier.engines.refute.building import (
    Joint,
    belongs,
    coverage_of,
    exact,
    named_items,
    normalised,
    with_joint,
    with_utilities,
)
from verifier.engines.refute.compiled.layout import GREEDY, MAX_POLICIES, OPTIMAL, JointKind, Record, UtilityKind
from verifier.engines.refute.pinning import pinned
from verifier.engines.refute.rescaling import rescaled
from verifier.engines.refute.sampling import number_names
from verifier.trusted.claims.objects import state_named_by
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.utility import Subrealization, Table, Utility, positions_in, realizations


def _weights(numbers: Iterable[float]) -> tuple[Fraction, ...]:
    weights = list(map(exact, numbers))
    return normalised(weights if any(weights) else [1] * len(weights))


def decoded(genome: Genome, annealer: Annealer) -> Instance | None:
    """A valid instance of the family, with the annealer's picks; None if floats misled, as by a near tie."""
    if annealer.score(genome) == float("inf"):
        return None
    family = annealer.question.family
    w, counts = annealer.workspace, genome.state_counts
    n = len(counts)
    chances = [_weights(genome["chance"][item, :count]) for item, count in enumerate(counts)]
    instance = Instance(named_items([exact(cost) for cost in w["cost"][:n]], chances), Table({}), dropped=family.drop)
    if genome["joint"] != JointKind.INDEPENDENT:
        instance = with_joint(instance, _rows(genome) if genome["joint"] == JointKind.ROWS else _ors_of_coins(genome))
    is_listed = genome["joint"] == JointKind.ROWS and not annealer.question.keeps_coverability
    needed = (instance.joint or {}) if is_listed else list(realizations(counts))
    targets = [t for t in range(genome.count("targets")) if w["goal"][t] > 0]
    instance = with_utilities(
        instance, [(exact(genome["urgency"][t]), _utility(genome, w, t, needed)) for t in targets]
    )
    return with_picks(instance, genome, annealer) if belongs(instance, family) else None


def with_picks(instance: Instance, genome: Genome, annealer: Annealer) -> Instance | None:
    """With the α, the numbers and the picks of the genome that was scored last; None if σ's picks are not legal."""
    claim, family = annealer.question.claim, annealer.question.family
    w, counts = annealer.workspace, genome.state_counts
    rows = {name: row for row, name in enumerate(number_names(claim)) if state_named_by(name) is None}
    instance = replace(
        instance,
        alpha=1 + exact(genome["excess"]),
        numbers={name: tuple(map(exact, genome["number"][row, : len(counts)])) for name, row in rows.items()},
        pinned_greedy=_picks(w, counts, GREEDY),
        pinned_reference=_picks(w, counts, OPTIMAL),
        pinned_others=tuple(filter(None, (_picks(w, counts, each) for each in range(OPTIMAL + 1, MAX_POLICIES)))),
    )
    try:
        legal = pinned(instance, claim, Random(0))
    except (Undefined, Undecided):
        return None
    return rescaled(legal, claim, family) if legal.pinned_greedy == instance.pinned_greedy else None


def _subrealization(node: int, counts: list[int]) -> Subrealization:
    pairs = []
    for item, count in enumerate(counts):
        node, digit = divmod(node, count + 1)
        if digit > 0:
            pairs.append((item, digit - 1))
    return frozenset(pairs)


def _picks(w: Record, counts: list[int], policy: int) -> Tree:
    nodes = w["nodes"][: w["size"]]
    return {
        _subrealization(int(node), counts): int(w["pick"][node, policy])
        for node in nodes[w["pick"][nodes, policy] >= 0]
    }


def _rows(genome: Genome) -> Joint:
    joint: dict[Subrealization, Fraction] = {}
    for row in range(genome.count("causes")):
        phi = frozenset(
            (e, min(int(genome["shows"][e, row]), count - 1)) for e, count in enumerate(genome.state_counts)
        )
        joint[phi] = joint.get(phi, Fraction(0)) + exact(genome["odds"][row])
    return joint


def _ors_of_coins(genome: Genome) -> Joint:
    counts, weights = genome.state_counts, {0: Fraction(1)}
    for coin in range(genome.count("causes")):
        owners = sum(1 << item for item, count in enumerate(counts) if count > 1 and genome["shows"][item, coin])
        odds = exact(genome["odds"][coin])
        if odds:
            for hits, weight in list(weights.items()):
                weights[hits | owners] = weights.get(hits | owners, Fraction(0)) + weight * odds
    return {frozenset((e, hits >> e & 1) for e in range(len(counts))): weight for hits, weight in weights.items()}


def _utility(genome: Genome, w: Record, target: int, needed: Iterable[Subrealization]) -> Utility:
    counts, goal = genome.state_counts, w["goal"][target]
    if genome["utility"] == UtilityKind.TABLE:
        steps = ((goal - w["gap"][0, : genome.volume]) / genome["unit"]).round()
        return Table({_subrealization(node, counts): int(x) * exact(genome["unit"]) for node, x in enumerate(steps)})
    elements = [
        (exact(genome["weight"][j]), frozenset(pair for pair in genome.pairs() if w["covers"][pair] >> j & 1))
        for j in positions_in(int(w["members"][target]))
    ]
    elements = [(weight, pairs) for weight, pairs in elements if pairs]
    if genome["utility"] == UtilityKind.COVERAGE:
        return coverage_of(elements, counts)
    sure = min(map(coverage_of(elements, counts), needed))
    return coverage_of(elements, counts, min(sure, exact(genome["cap"][target]) or sure))
