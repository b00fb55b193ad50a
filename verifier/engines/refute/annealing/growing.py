"""Mutations: a genome with a part more or less. Annealing from nothing stalls on large sizes, and growing does not."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random

import numpy as np

from verifier.engines.refute.annealing.genomes import Genome
from verifier.engines.refute.compiled.layout import GREEDY, MAX_CAUSES, MAX_ELEMENTS, MAX_STATES, JointKind

# An element with this share of the heaviest one's weight can give way to a split, at little change in the score.
_NEGLIGIBLE = 1e-3
_SPARE_CAUSES = 2
# A copy that covers just what its original does is seldom picked, so most get an element of their own.
_CHANCE_OF_OWN_ELEMENT = 0.75
_CHANCE_OF_NEW_STATE = 0.4  # for an element's twin, rather than a change in an old state
_BY_ITEM = ("states", "cost", "slack", "chance", "shows", "covers")
_BY_POLICY_AND_ITEM = ("favour", "number")


def without_item(genome: Genome, item: int) -> Genome:
    rest = genome.copy()
    for field in _BY_ITEM:
        rest[field][item:-1] = genome[field][item + 1 :]
    for field in _BY_POLICY_AND_ITEM:
        rest[field][:, item:-1] = genome[field][:, item + 1 :]
    rest["items"] -= 1
    if rest["anchor"] > item:
        rest["anchor"] -= 1
    rest["anchor"] = min(rest["anchor"], rest["items"] - 1)
    return rest


def without_state(genome: Genome, item: int, state: int) -> Genome:
    rest = genome.copy()
    for field in ("chance", "covers"):
        rest[field][item, state:-1] = genome[field][item, state + 1 :]
    rest["shows"][item, genome["shows"][item] > state] -= 1
    rest["states"][item] -= 1
    return rest


def with_one_less(genome: Genome) -> Iterator[Genome]:
    counts = genome.state_counts
    yield from (without_item(genome, item) for item in range(len(counts)) if len(counts) > 1)
    yield from (without_state(genome, item, state) for item, state in genome.pairs() if counts[item] > 1)


def with_another_item(parent: Genome, random: Random) -> Genome:
    """A near copy of one item, which may get an element, a row or a coin of its own."""
    genome, new = parent.copy(), parent.count("items")
    varying = [item for item, count in enumerate(parent.state_counts) if count > 1]
    old = random.choice(varying if parent.style.is_one_step and varying else range(new))
    for field in _BY_ITEM:
        genome[field][new] = genome[field][old]
    for field in _BY_POLICY_AND_ITEM:
        genome[field][:, new] = genome[field][:, old]
    genome["favour"][GREEDY, new] = genome["favour"][GREEDY, random.choice([old, random.randrange(new)])]
    genome["favour"][GREEDY, new] *= 10 ** random.uniform(-3, 3)
    genome["items"] += 1
    states = _covers(parent)[old, : parent.state_counts[old]]
    covered = [element for element in range(parent.count("elements")) if (states >> element & 1).any()]
    if covered and not parent.style.is_one_step and random.random() < _CHANCE_OF_OWN_ELEMENT:
        element = random.choice(covered)
        if (twin := _add_twin(genome, element, random)) is not None:
            _set(genome, (old, ...), twin, False)
            _set(genome, (new, ...), element, False)
            if random.random() < 0.5:
                for item in varying:
                    if item != old:
                        _split_state(genome, item, element, twin, random)
    if genome["causes"]:
        for _ in range(random.randint(0, 2)):
            _split_cause(genome, old, new, random)
    return genome


def with_finer_parts(parent: Genome, random: Random) -> Genome:
    """With the same items, but another element, state, row or coin."""
    genome, n = parent.copy(), parent.count("items")
    item, element = random.randrange(n), random.randrange(parent.count("elements"))
    if genome["causes"] and (parent.style.is_one_step or random.random() < 0.5):
        _split_cause(genome, item, random.randrange(n), random)
    elif not parent.style.is_one_step and (twin := _add_twin(genome, element, random)) is not None:
        if random.random() < _CHANCE_OF_NEW_STATE:
            _split_state(genome, item, element, twin, random)
        else:
            pair = random.choice(list(genome.pairs()))
            _set(genome, pair, twin, not _covers(genome)[pair] >> twin & 1)
    return genome


def with_room(parent: Genome) -> Genome:
    """The same instance with its equal rows or coins merged, and with weightless parts for the annealer to use."""
    genome, elements = parent.copy(), parent.count("elements")
    if genome["causes"]:
        _merge_causes(genome)
    weights = genome["weight"][:elements]
    if genome.style.weights == "real" and elements < MAX_ELEMENTS and weights.min() > _NEGLIGIBLE * weights.max():
        genome["elements"], genome["weight"][elements] = elements + 1, 0
    return genome


def _merge_causes(genome: Genome) -> None:
    n, count, are_coins = genome.count("items"), genome.count("causes"), genome["joint"] == JointKind.COINS
    columns = np.minimum(genome["shows"][:n, :count].T, genome["states"][:n] - 1)
    merged: dict[tuple[float, ...], float] = {}
    for column, odds in zip(map(tuple, columns.tolist()), genome["odds"].tolist(), strict=False):
        if odds and (any(column) or not are_coins):
            earlier = merged.get(column, 0.0)
            # The weights of rows add up. Two coins become their OR, whose odds are (1 + a)(1 + b) − 1.
            merged[column] = earlier + odds + earlier * odds if are_coins else earlier + odds
    genome["odds"], genome["causes"] = 0, min(len(merged) + _SPARE_CAUSES, MAX_CAUSES)
    for cause, (column, odds) in enumerate(merged.items()):
        genome["shows"][:n, cause], genome["odds"][cause] = column, odds


def _covers(genome: Genome) -> np.ndarray:
    return np.asarray(genome["covers"], int)


def _set(genome: Genome, pairs: tuple[object, ...], element: int, is_covered: bool) -> None:
    covers, bit = np.asarray(genome["covers"][pairs], int), 1 << element
    genome["covers"][pairs] = covers | bit if is_covered else covers & ~bit


def _add_twin(genome: Genome, element: int, random: Random) -> int | None:
    """A new element, which the same states cover."""
    twin, style, covers = genome.count("elements"), genome.style, _covers(genome)
    if twin == MAX_ELEMENTS:
        return None
    factors = [1] if style.weights == "equal" else [1, 10 ** random.uniform(-2, 2)]
    weight = np.clip(genome["weight"][element] * random.choice(factors), 1 / style.span, style.span)
    genome["weight"][twin] = weight if style.weights != "whole" else np.ceil(weight)
    genome["covers"] = covers & ~(1 << twin) | (covers >> element & 1) << twin
    genome["target"][twin], genome["elements"] = genome["target"][element], twin + 1
    return twin


def _split_state(genome: Genome, item: int, element: int, twin: int, random: Random) -> None:
    """The state that stands out by covering the element, or by missing it, gets a copy that does so for the twin."""
    count = genome.state_counts[item]
    has = [bool(mask >> element & 1) for mask in _covers(genome)[item, :count]]
    old = min(range(count), key=lambda state: (has.count(has[state]), random.random()))
    if count < MAX_STATES and not genome["causes"]:
        genome["states"][item] += 1
        for field in ("chance", "covers"):
            genome[field][item, count] = genome[field][item, old]
        _set(genome, (item, old), twin, not has[old])
        _set(genome, (item, count), element, not has[old])


def _split_cause(genome: Genome, old: int, new: int, random: Random) -> None:
    """A row or coin of the old item gets a copy without that item, and the new item leaves the original."""
    shows, odds, causes = genome["shows"], genome["odds"], genome.count("causes")
    own = [cause for cause in range(causes) if shows[old, cause] and odds[cause]]
    spare = next((cause for cause in range(causes) if not odds[cause]), causes)
    if own and spare < MAX_CAUSES:
        cause = random.choice(own)
        shows[:, spare], odds[spare] = shows[:, cause], odds[cause] * 10 ** random.uniform(-1, 0.3)
        shows[old, spare] = 0
        if new != old:
            shows[new, cause] = 0
        genome["causes"] = max(causes, spare + 1)
