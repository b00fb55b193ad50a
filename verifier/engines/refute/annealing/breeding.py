"""Fresh genomes to start annealing from.

Items are drawn from a few motifs, such as "each state covers one element", since bad instances tend to be regular.
"""

from __future__ import annotations

from math import log10
from random import Random
from typing import NamedTuple

import numpy as np

from verifier.engines.refute.annealing.genomes import UNCONSTRAINED, Constraint, Genome, Question, Style
from verifier.engines.refute.building import Size
from verifier.engines.refute.compiled.layout import (
    MAX_CAUSES,
    MAX_ELEMENTS,
    MAX_NODES,
    MAX_PAIRS,
    MAX_TABLE,
    MAX_TARGETS,
    JointKind,
    UtilityKind,
)
from verifier.engines.refute.pinning import reads_greedy
from verifier.trusted.claims.words import Reads

# Beyond this, one exact replay takes many seconds, unless nearly every subrealization is a cover.
_MAX_VOLUME = 20_000
_ISLANDS = 4
# The floors on Q/η that a constraint may set. A repeated option is that much likelier, here and below.
SPREADS = (2, 2, 3, 4, 6)
_SPANS = (10, 1e2, 1e3, 1e3, 1e5, 1e7)
_MOTIFS = ("one", "all but one", "hit", "half", "few")
_MOTIFS_OF_SURE_ITEMS = ("one", "one", "half", "few", "first")
# With one element, which every hit covers, only correlation can make greedy err.
_CHANCE_OF_ONE_STEP = {JointKind.INDEPENDENT: 0.03, JointKind.ROWS: 0.3, JointKind.COINS: 0.6}


class _GenomeTraits(NamedTuple):
    """The chance of each trait of a fresh genome. None is 0 or 1, so that a long search meets every combination."""

    correlated: float = 0.9  # where the family allows it
    coins: float = 0.2  # rather than a few realizations
    coins_if_adaptive_submodular: float = 0.75  # since a few random realizations hardly ever are
    sparse: float = 0.3
    many_elements: float = 0.12  # they are slow to anneal, and mutations add them where they pay
    one_sure_item: float = 0.8  # with one element, something has to cover it surely
    all_states: float = 0.7  # for a random item
    geometric_weights: float = 0.25  # as in the textbook examples for set cover
    derived_costs: float = 0.7
    capped_sum: float = 0.4
    common_motif: float = 0.8  # for a random item
    item_that_covers_all: float = 0.3  # the usual rival of greedy
    own_offset: float = 0.3  # otherwise random items cover the same elements, and so compete


_CHANCES = _GenomeTraits()


def is_workable(genome: Genome) -> bool:
    if genome["utility"] == UtilityKind.TABLE:
        largest_volume = MAX_TABLE
    elif genome.style.is_one_step:
        largest_volume = MAX_NODES
    else:
        largest_volume = _MAX_VOLUME
    return genome.volume <= largest_volume and sum(genome.state_counts) <= MAX_PAIRS


class Breeder:
    def __init__(self, question: Question, random: Random) -> None:
        self._question, self._family, self._random = question, question.family, random
        self._numbers = np.random.default_rng(random.getrandbits(64))

    def _sometimes(self, chance: float = 0.5) -> bool:
        return self._random.random() < chance

    def fresh(self, size: Size, constraint: Constraint = UNCONSTRAINED) -> Genome:
        """With that many items, and at most that many states."""
        n, states = size
        joint = self._joint(states)
        genome = Genome(self._style(joint, states, constraint))
        genome["items"], genome["joint"], genome["utility"] = n, joint, self._utility(genome.style)
        genome["states"][:n] = self._state_counts(genome, size)
        if genome["utility"] == UtilityKind.TABLE and (genome.volume > MAX_TABLE or joint == JointKind.COINS):
            genome["utility"] = UtilityKind.CAPPED
        genome["targets"] = self._target_count(genome)
        genome["elements"] = self._element_count(genome, states)
        if joint != JointKind.INDEPENDENT:
            genome["causes"] = min(self._random.randint(2, 2 * n + 1), MAX_CAUSES)
        self._draw_amounts(genome)
        self._draw_policies(genome)
        self._draw_covers(genome)
        return genome

    def for_member(self, items: int, style: Style) -> Genome:
        """With only what a written family leaves open: the policies, and the claim's own numbers."""
        genome = Genome(style)
        genome["items"], genome["number"] = items, 10 ** self._numbers.uniform(-1, 1, genome["number"].shape)
        self._draw_policies(genome)
        return genome

    def constraint(self) -> Constraint:
        """Mostly none. Q/η is held up three times in ten, and σ's tree or its ratio less often."""
        random, roll, claim = self._random, self._random.random(), self._question.claim
        if roll < 0.3 and self._family.integer != 1:
            return Constraint(spread=random.choice(SPREADS))
        if not reads_greedy(claim):
            return UNCONSTRAINED
        if 0.3 <= roll < 0.37:
            return Constraint(nodes=random.choice([1, 2]))
        if 0.37 <= roll < 0.45 and Reads.OPTIMAL in claim.reads:
            return Constraint(ratio=random.choice([1.1, 1.5]))
        return UNCONSTRAINED

    # Its shape

    def _joint(self, states: int) -> JointKind:
        if not (self._family.is_correlated and states > 1 and self._sometimes(_CHANCES.correlated)):
            return JointKind.INDEPENDENT
        chance = _CHANCES.coins_if_adaptive_submodular if "adaptive-submodular" in self._family.only else _CHANCES.coins
        return JointKind.COINS if states == 2 and self._sometimes(chance) else JointKind.ROWS

    def _style(self, joint: JointKind, states: int, constraint: Constraint) -> Style:
        family, random = self._family, self._random
        weights = random.choice(["equal", "whole", "real", "real"])
        if weights == "real" and "integer-valued" in family.only:
            weights = "whole"
        must_be_one_step = family.integer == 1 and not family.is_ranking
        is_one_step = states == 2 and (self._sometimes(_CHANCE_OF_ONE_STEP[joint]) or must_be_one_step)
        span, island = random.choice(_SPANS), 0
        if is_one_step or family.integer == 1:
            weights = "equal"
        if is_one_step:
            constraint, island = UNCONSTRAINED, random.randrange(_ISLANDS)
        return Style(weights, span, is_one_step, self._sometimes(_CHANCES.sparse), constraint, island)

    def _utility(self, style: Style) -> UtilityKind:
        if "coverage" in self._family.only or style.is_one_step:
            return UtilityKind.COVERAGE
        # Only a table can break these assumptions. Where they hold, it is slow and seldom needed.
        needs_table = bool(self._family.drop & {"submodularity", "monotonicity"})
        odds = {UtilityKind.COVERAGE: 8, UtilityKind.CAPPED: 2, UtilityKind.TABLE: 30 if needs_table else 1}
        return self._random.choices(list(odds), list(odds.values()))[0]

    def _state_counts(self, genome: Genome, size: Size) -> list[int]:
        """Few items are random in most instances, which keeps them quick to evaluate."""
        random, (n, states) = self._random, size
        if genome.style.is_one_step:
            varying = n - 1 if self._sometimes(_CHANCES.one_sure_item) else n
        else:
            varying = random.choice([1, 2, random.randint(1, n), n])
        fewest = 1 if genome["joint"] == JointKind.INDEPENDENT else 2
        varying = min(max(varying, fewest), n)
        counts = [states]
        for _ in range(varying - 1):
            counts.append(states if self._sometimes(_CHANCES.all_states) else random.randint(min(2, states), states))
        return counts + [1] * (n - varying)

    def _target_count(self, genome: Genome) -> int:
        if not self._family.is_ranking or genome["utility"] == UtilityKind.TABLE or genome.style.is_one_step:
            return 1
        return self._random.randint(2, min(self._family.targets, MAX_TARGETS, genome.count("items") + 2))

    def _element_count(self, genome: Genome, states: int) -> int:
        """Mostly one that lets a motif give each item, state or target an element of its own."""
        random, counts = self._random, genome.state_counts
        n, targets = len(counts), genome.count("targets")
        elements = random.choice([states, n - 1, n, counts.count(1), random.randint(1, n + 3), targets, sum(counts)])
        if self._sometimes(_CHANCES.many_elements):
            elements = random.randint(n, 4 * n)
        if genome.style.is_one_step:
            return 1
        if genome.style.weights != "real" and self._family.integer is not None:
            elements = min(elements, self._family.integer * targets)
        return max(min(elements, MAX_ELEMENTS), targets)

    # Its numbers

    def _draw_amounts(self, genome: Genome) -> None:
        decades = min(self._random.choice([0.3, 1, 3]), log10(genome.style.span))
        for field in ("cost", "odds", "level", "number", "chance", "weight", "urgency"):
            genome[field] = 10 ** self._numbers.uniform(-decades, decades, np.shape(genome[field]))
        if not self._question.has_free_costs:
            genome["cost"] = 1
        if self._sometimes():
            genome["chance"] = 1
        if genome["targets"] == 1 or self._sometimes():
            genome["urgency"] = 1
        self._shape_weights(genome)
        genome["target"] = np.arange(MAX_ELEMENTS) % genome["targets"]
        genome["level"] = np.minimum(genome["level"], 2)
        genome["unit"] = 1
        genome["grain"] = self._random.choice([1, 2, 4] if "integer-valued" in self._family.only else [2, 12, 1000])

    def _shape_weights(self, genome: Genome) -> None:
        style, elements = genome.style, genome.count("elements")
        if style.weights == "equal":
            genome["weight"] = 1
        elif self._sometimes(_CHANCES.geometric_weights):
            lightest = 1 / style.span if style.weights == "real" else 1
            first, last = self._random.sample([lightest, style.span], 2)
            genome["weight"][:elements] = np.geomspace(first, last, elements)
        if style.weights == "whole":
            heaviest = max(1, (self._family.integer or 1e9) // elements * genome["targets"])
            genome["weight"] = np.minimum(np.ceil(genome["weight"]), heaviest)

    def _draw_policies(self, genome: Genome) -> None:
        claim, random = self._question.claim, self._random
        # Favours that lie far apart make σ follow one order, and close ones let it adapt.
        decades = random.choice([0.5, 30, 30])
        genome["favour"] = 10 ** (self._numbers.uniform(-1, 1, genome["favour"].shape) * decades)
        genome["imitates"] = self._sometimes()
        if claim.any_alpha and self._sometimes():
            genome["excess"] = 10 ** random.uniform(-2, 1)
        genome["anchor"] = -1
        if self._question.can_derive_costs and self._sometimes(_CHANCES.derived_costs):
            genome["anchor"] = random.randrange(genome.count("items"))

    # What its items cover

    def _draw_covers(self, genome: Genome) -> None:
        random, counts, is_one_step = self._random, genome.state_counts, genome.style.is_one_step
        sure_motif, common_motif = random.choice(_MOTIFS_OF_SURE_ITEMS), random.choice(_MOTIFS)
        if genome["utility"] == UtilityKind.CAPPED and self._sometimes(_CHANCES.capped_sum):
            sure_motif = common_motif = "own"
        for item, count in enumerate(counts):
            if count == 1:
                motif = sure_motif
            else:
                motif = common_motif if self._sometimes(_CHANCES.common_motif) else random.choice(_MOTIFS)
            self._draw_item(genome, item, "hit" if is_one_step and count > 1 else motif)
        if self._sometimes(_CHANCES.item_that_covers_all) and not is_one_step:
            item = random.randrange(len(counts))
            genome["covers"][item] = 2 ** genome.count("elements") - 1
            if item > 0:  # the first item has the most states, and so decides the genome's size
                genome["states"][item] = 1
        # Among a few realizations, items may cover an element between them with none that does so surely.
        if genome["utility"] == UtilityKind.COVERAGE and not (genome["joint"] == JointKind.ROWS and self._sometimes()):
            self._cover_every_element(genome)

    def _cover_every_element(self, genome: Genome) -> None:
        counts, surely_covered = genome.state_counts, 0
        for item, count in enumerate(counts):
            surely_covered |= int(np.bitwise_and.reduce(genome["covers"][item, :count].astype(int)))
        owners = [item for item, count in enumerate(counts) if count == 1] or range(len(counts))
        for element in range(genome.count("elements")):
            if not surely_covered >> element & 1:
                owner = self._random.choice(owners)
                genome["covers"][owner] = genome["covers"][owner].astype(int) | 1 << element

    def _draw_item(self, genome: Genome, item: int, motif: str) -> None:
        random, count, elements = self._random, genome.state_counts[item], genome.count("elements")
        everything = 2**elements - 1
        offset = item if count == 1 or self._sometimes(_CHANCES.own_offset) else 0
        for state in range(count):
            one, half = 1 << (offset + state) % elements, random.getrandbits(elements)
            genome["covers"][item, state] = {
                "one": one,
                "own": 1 << (sum(genome.state_counts[:item]) + state) % elements,
                "first": 2 * one - 1,
                "all but one": everything ^ one,
                "hit": 0 if state == 0 else random.choice([everything, half or one]),
                "half": half,
                "few": half & random.getrandbits(elements) | one,
            }[motif]
        density = random.choice([0.2, 0.5]) if genome["joint"] == JointKind.COINS else 1 - 1 / count
        states = self._numbers.integers(1, max(count, 2), MAX_CAUSES)
        genome["shows"][item] = np.where(self._numbers.random(MAX_CAUSES) < density, states, 0)
