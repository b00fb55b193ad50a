"""Climbing through the sizes. Each size starts from the best design of the one before, and so needs few steps."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import ceil, inf, log, log2, sqrt
from random import Random
from typing import NamedTuple

from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.scaling.designs import Design
from verifier.engines.refute.scaling.objectives import INFEASIBLE, UNDEFINED, Objective, objectives_of
from verifier.engines.refute.scaling.rounding import MOST_DIGITS, rounded
from verifier.engines.refute.scaling.tuning import Tuned, Tuner
from verifier.engines.refute.scaling.two_orders import DesignShape, WeightKind
from verifier.trusted.deadlines import Deadline

FEWEST_ITEMS, MOST_ITEMS = 4, 1000
# The textbook's worst cases have a rival of one item or two, those for budgets and whole numbers a few more, and those
# for Min-Sum Set Cover about half of all. Draws must outnumber the elements.
_RIVAL_LENGTHS: dict[str, Callable[[int], float]] = {
    "one": lambda items: 1,
    "two": lambda items: 2,
    "logarithm": log,
    "root": sqrt,
    "half": lambda items: items / 2,
    "most": lambda items: items * 0.6,
}
# On fewer items, a ladder that gains at all may yet gain much faster.
_ITEMS_FOR_A_TREND, _VISIBLE_GAIN = 16, 0.005
_FLAT_SLOPE = 1e-5  # a hundred times the precision of tuning
# Rungs that are closer would give a slope that is mostly noise.
_LEAST_GROWTH = 1.25
# A precondition may ask for many items. A ladder that has not met it by this size has little prospect.
_ITEMS_TO_MEET_CONSTRAINTS = 32
_MOST_ITEMS_AFRESH = 150  # with more, a start from nothing takes seconds
# A failure by this share leaves room for rounding. A wider one would only drive the numbers to extremes.
CLEAR_FAILURE = -0.02


class BestDesign(NamedTuple):
    """The best design that is known for an objective at one shape."""

    objective: int  # its position in `objectives_of`
    design: Design
    score: float

    @property
    def items(self) -> int:
        return self.design.shape.items


class TuningTask(NamedTuple):
    """What one worker is asked to tune."""

    objective: int
    shape: DesignShape
    known: tuple[Design, ...]  # to start from


class Outcome(NamedTuple):
    best: BestDesign
    tried: int  # designs
    is_cut_short: bool  # by the deadline


@dataclass(frozen=True)
class Ladder:
    """The sizes 4, 8, 16, ... for one objective, with one rule for the length of the rival."""

    objective: int
    rule: str  # a key of `_RIVAL_LENGTHS`
    rungs: tuple[BestDesign, ...] = ()  # the last two that met the constraints
    too_many: float = inf  # items, at which the constraints were missed. It then bisects.

    def next_step(self, objective: Objective) -> TuningTask | None:
        """None at the top."""
        if not self.rungs:
            items = FEWEST_ITEMS if self.too_many == inf else int(2 * self.too_many)
        else:
            items = min(ceil(self._growth * self.rungs[-1].items), MOST_ITEMS)
            items = items if items < self.too_many else int(self.rungs[-1].items + self.too_many) // 2
            if items == self.rungs[-1].items:
                return None
        return self.step_at(objective, items) if items <= MOST_ITEMS else None

    def step_at(self, objective: Objective, items: int) -> TuningTask | None:
        shape = nearest_shape(objective, items, round(_RIVAL_LENGTHS[self.rule](items)))
        return shape and TuningTask(self.objective, shape, tuple(rung.design for rung in self.rungs[-1:]))

    def after(self, found: BestDesign) -> Ladder:
        if found.score >= INFEASIBLE:
            return replace(self, too_many=found.items)
        return replace(self, rungs=(*self.rungs[-1:], found), too_many=self.too_many if self.rungs else inf)

    @property
    def _slope(self) -> float:
        """What doubling the items does to the score."""
        before, last = self.rungs
        return (last.score - before.score) / log2(last.items / before.items)

    @property
    def is_flat(self) -> bool:
        """As it is for a claim that is tight on trivial instances."""
        return len(self.rungs) == 2 and self.rungs[-1].items > _ITEMS_FOR_A_TREND and self._slope > -_FLAT_SLOPE

    @property
    def _growth(self) -> float:
        """Less than double if that should do for a failure, since the replay of a large instance takes long."""
        last = self.rungs[-1]
        if len(self.rungs) < 2 or last.items < _ITEMS_FOR_A_TREND or last.score <= 0 or self._slope >= 0:
            return 2
        doublings = (CLEAR_FAILURE / 2 - last.score) / self._slope
        return max(_LEAST_GROWTH, float(2 ** min(doublings, 1)))

    @property
    def outlook(self) -> float:
        """The score at the top, if each further rung gains what the last one did."""
        if len(self.rungs) < 2:
            return -inf if self.rungs or not _ITEMS_TO_MEET_CONSTRAINTS <= self.too_many < inf else UNDEFINED
        before, last = self.rungs
        if last.items < _ITEMS_FOR_A_TREND and last.score < before.score - _VISIBLE_GAIN:
            return -inf
        return last.score + min(self._slope, 0) * log2(min(MOST_ITEMS, self.too_many) / last.items)


def first_ladders(objectives: tuple[Objective, ...]) -> list[Ladder]:
    return [Ladder(number, rule) for number, objective in enumerate(objectives) for rule in _rules_for(objective)]


def _rules_for(objective: Objective) -> list[str]:
    if objective.has_one_rival:
        return ["one"]
    if objective.setting is WeightKind.DRAWS:
        return ["most"]
    if not objective.rules.is_greedy:
        return ["one", "two", "root", "half"]
    return ["one", "logarithm", "root", "half"] if objective.rules.has_unit_costs else ["one", "root", "half"]


def nearest_shape(objective: Objective, items: int, rivals: int) -> DesignShape | None:
    """With so many items, and a rival as near that length as the objective allows."""
    lengths = [*range(rivals, 0, -1), rivals + 1]
    shapes = (DesignShape.with_items(objective.setting, items, length) for length in lengths)
    return next(filter(objective.allows, shapes), None)


def step_near(elite: BestDesign, objective: Objective, random: Random) -> TuningTask | None:
    """A restart at a shape near the elite's, for when the ladders are climbed."""
    shape = elite.design.shape
    # Where more items have gained nothing, the only elite is a tiny one. So some restarts leave its size behind.
    anywhere = FEWEST_ITEMS * (_MOST_ITEMS_AFRESH / FEWEST_ITEMS) ** random.random()
    nearby = shape.items * 2 ** random.uniform(-0.5, 1)
    items = min(round(random.choice([shape.items, shape.items, nearby, anywhere])), MOST_ITEMS)
    rivals = round(shape.rivals * items / shape.items * 2 ** random.gauss(0, 0.3) + random.uniform(-1, 1))
    nearest = nearest_shape(objective, max(items, FEWEST_ITEMS), max(rivals, 1))
    return nearest and TuningTask(elite.objective, nearest, random.choice([(elite.design,), ()]))


def take_step(question: Question, step: TuningTask, seed: int, deadline: Deadline) -> Outcome:
    """Unless time runs out, the seed decides its course."""
    objective = objectives_of(question)[step.objective]
    tuner = Tuner(objective, seed, deadline)
    start = tuner.best_start(step.shape, step.known)
    best = tuner.tune(start.design, enough=-inf if question.maximizes else CLEAR_FAILURE)
    if objective.rules.is_whole and objective.setting is WeightKind.SET_COVER and best.score < INFEASIBLE:
        # Small whole numbers can be far from the floats, so it is their score that counts.
        whole = rounded(objective, best.design, MOST_DIGITS, keeps_ties=True)
        best = Tuned(best.design, UNDEFINED if whole is None else whole.score)
    return Outcome(BestDesign(step.objective, best.design, best.score), tuner.tried, deadline.is_over)


def best_at(question: Question, items: int, seed: int, deadline: Deadline) -> BestDesign | None:
    """Of all ladders, each climbed to just so many items. Raises Undecided if two orders cannot tell of the claim."""
    objectives, tops = objectives_of(question), []
    sizes = [ceil(items / 2**halvings) for halvings in range(max(0, int(log2(items / FEWEST_ITEMS))), -1, -1)]
    for ladder in first_ladders(objectives):
        found = None
        for size in sizes:
            step = ladder.step_at(objectives[ladder.objective], size)
            found = step and take_step(question, step, seed, deadline).best
            ladder = ladder.after(found) if found else ladder
        tops += [found] if found and found.score < INFEASIBLE else []
    return min(tops, key=lambda elite: elite.score, default=None)
