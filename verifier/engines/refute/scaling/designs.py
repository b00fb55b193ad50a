"""A few dozen numbers that describe a `TwoOrders` of any size.

They give the weight of each of the rival's items, and its gain per cost. They also give a falling list of *levels*.
Bait i takes from each of the rival's items just enough to bring its gain per cost down from level i to level i + 1.
Each list is interpolated between a few knots, so a design for one size is a good start for the next.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from math import log
from typing import NamedTuple

import numpy as np

from verifier.engines.refute.scaling.two_orders import (
    DesignShape,
    Draws,
    Floats,
    TwoOrders,
    WeightKind,
    gain_of,
    sums_from,
)

# The best designs change fastest near the ends of a list, so the knots are 1, 2, 6, 15, ... places from either end.
_KNOT_GROWTH = 2.5
# A drop is exp(parameter) less this, so that it is exactly 0 at the parameter's lower bound.
_DROP_OFFSET = 1e-4
# The drops of a list add up to no more than this. Floats end at exp(709).
_LARGEST_TOTAL_DROP = 600
# A drop of more than this gains less than a billionth.
_LARGEST_DROP = 21
_LARGEST_LOG_SCALE = 40
# A coin that is heavier is true but for a billionth.
_HEAVIEST_COIN = 21
MOST_REALS = 2


class Rules(NamedTuple):
    """What the family and the claim allow."""

    has_unit_costs: bool
    is_whole: bool  # utilities are whole numbers
    varies_alpha: bool
    is_greedy: bool  # σ is greedy, and not a policy of the claim's own
    reals: tuple[str, ...]  # the names of the claim's `Real` parameters
    has_core: bool = False  # every bait also covers what the first one does


class Parameters(NamedTuple):
    """All are logarithms. The first three are lists, and hold a row for each knot."""

    bait_drops: Floats  # of the drop in ln(level) at each bait
    rival_drops: Floats  # of the drop in ln(gain per cost) from one of the rival's items to the next
    weights: Floats  # of the rival's items, or of the baits where those have no slices
    eta: Floats
    first_cost: Floats  # of the rival's items
    alpha: Floats
    dearest_bait: Floats  # over that first cost; only a policy of the claim's own needs this cap
    reals: Floats

    def with_drops_of_at_most(self, drop: float) -> Parameters:
        return self._replace(bait_drops=np.minimum(self.bait_drops, log(drop + _DROP_OFFSET)))


@dataclass(frozen=True)
class Design:
    shape: DesignShape
    numbers: tuple[float, ...]  # its `Parameters`, end to end

    @staticmethod
    def of(shape: DesignShape, parameters: Parameters) -> Design:
        return Design(shape, tuple(np.concatenate(parameters).tolist()))

    @staticmethod
    def geometric(shape: DesignShape, bait_drop: float, rival_drop: float, weight: float) -> Design:
        """The weights are equal, and add up to `weight`. Each list falls evenly, by so much in all."""
        parameters = parameters_of(np.zeros(_ends(shape)[-1]), shape)
        parameters.bait_drops[:] = log(bait_drop / shape.baits + _DROP_OFFSET)
        parameters.rival_drops[:] = log(rival_drop / shape.rivals + _DROP_OFFSET)
        parameters.weights[:] = log(weight / _weighted_items(shape))
        return Design.of(shape, parameters)

    @property
    def parameters(self) -> Parameters:
        return parameters_of(np.array(self.numbers), self.shape)

    def resized(self, shape: DesignShape, keeps_steps: bool = False) -> Design:
        """The lists are stretched to their new lengths. Each keeps its total, or else the size of its steps."""
        old, parameters = self.shape, self.parameters

        def stretched(values: Floats, before: int, after: int) -> Floats:
            places = _knots(after) * (before - 1) / max(after - 1, 1)
            return np.interp(places, _knots(before), values) + (0 if keeps_steps else log(before / after))

        lists = {
            "bait_drops": stretched(parameters.bait_drops, old.baits, shape.baits),
            "rival_drops": stretched(parameters.rival_drops, old.rivals, shape.rivals),
            "weights": stretched(parameters.weights, _weighted_items(old), _weighted_items(shape)),
        }
        return Design.of(shape, parameters._replace(**lists))


def _weighted_items(shape: DesignShape) -> int:
    return shape.baits if shape.setting in (WeightKind.INDEPENDENT, WeightKind.DRAWS) else shape.rivals


@cache
def _knots(length: int) -> Floats:
    places, distance = {0, length - 1}, 1.0
    while distance <= length / 2:
        places |= {int(distance), length - 1 - int(distance)}
        distance *= _KNOT_GROWTH
    return np.array(sorted(places), float)


@cache
def _interpolation(length: int) -> Floats:
    """The matrix that takes the values at the knots to the whole list."""
    knots = _knots(length)
    return np.stack([np.interp(np.arange(length), knots, unit) for unit in np.eye(len(knots))], axis=1)


@cache
def _ends(shape: DesignShape) -> list[int]:
    lists = [len(_knots(length)) for length in (shape.baits, shape.rivals, _weighted_items(shape))]
    return [int(end) for end in np.cumsum([*lists, 1, 1, 1, 1, MOST_REALS])]


def parameters_of(numbers: Floats, shape: DesignShape) -> Parameters:
    """As views of the numbers."""
    ends = _ends(shape)
    return Parameters(*(numbers[start:end] for start, end in zip([0, *ends], ends, strict=False)))


def limits(shape: DesignShape, rules: Rules) -> tuple[Floats, Floats]:
    """The least and the largest value of each number. They are equal for one that plays no part."""
    highest = np.full(_ends(shape)[-1], float(_LARGEST_LOG_SCALE))
    lowest, setting = -highest, shape.setting
    low, high = parameters_of(lowest, shape), parameters_of(highest, shape)

    def fix(name: str, part: slice = slice(None)) -> None:
        getattr(low, name)[part] = getattr(high, name)[part] = 0

    low.bait_drops[:] = low.rival_drops[:] = log(_DROP_OFFSET)
    high.bait_drops[:] = log(min(_LARGEST_TOTAL_DROP / shape.baits, _LARGEST_DROP))
    high.rival_drops[:] = log(min(_LARGEST_TOTAL_DROP / shape.rivals, _LARGEST_DROP))
    if setting is WeightKind.SET_COVER and rules.is_whole:
        low.eta[:] = 0
    elif setting is not WeightKind.INDEPENDENT:
        low.bait_drops[:] += 0.01  # or a bait would cover nothing
    if setting is not WeightKind.SET_COVER:
        fix("eta")
    if setting.has_coins:
        high.weights[:] = log(_HEAVIEST_COIN)
    if setting is WeightKind.DRAWS:
        fix("bait_drops")
    if shape.rivals == 1 or setting is WeightKind.DRAWS:
        fix("rival_drops")
    low.alpha[:] = 0
    if not rules.varies_alpha:
        fix("alpha")
    if rules.is_greedy or rules.has_unit_costs:
        fix("dearest_bait")
    fix("reals", slice(len(rules.reals), None))
    if rules.has_unit_costs:
        fix("weights")
        fix("first_cost")
        if rules.is_greedy:
            fix("bait_drops")
    return lowest, highest


def instances_of(shape: DesignShape, numbers: Floats, rules: Rules) -> TwoOrders:
    """One for each column of numbers. Each bait costs 1, until `pricing` has seen to it."""
    parameters, setting = parameters_of(numbers, shape), shape.setting
    eta, first_cost, alpha = (np.exp(each[0]) for each in (parameters.eta, parameters.first_cost, parameters.alpha))
    weights = np.exp(_interpolation(_weighted_items(shape)) @ parameters.weights)
    if setting is WeightKind.DRAWS:
        weights /= weights.sum(axis=0)
    if setting in (WeightKind.INDEPENDENT, WeightKind.DRAWS):
        uncovered, costs = _with_a_last_zero(weights)[:, None], np.ones_like(weights[:1])
    else:
        rival_drops = _drops(parameters.rival_drops, shape.rivals)
        ratios = np.exp(rival_drops - np.cumsum(rival_drops, axis=0))
        weights = ratios if rules.has_unit_costs else weights
        costs = gain_of(weights, setting) / ratios
        if rules.has_unit_costs and rules.is_greedy:
            levels = _levels_at_unit_cost(weights, shape.baits, 1 / alpha)
        else:
            least_step = 1 / eta if rules.is_whole and setting is WeightKind.SET_COVER else np.zeros_like(eta)
            levels = _levels(_drops(parameters.bait_drops, shape.baits), least_step)
        uncovered = _uncovered_at(levels, weights, costs, setting)
    if setting is WeightKind.SET_COVER:
        uncovered *= eta / uncovered[-1].min(axis=0)
    reals = dict(zip(rules.reals, np.exp(parameters.reals), strict=False))
    bait_costs = np.ones((shape.baits, len(eta)))
    kind = Draws if setting is WeightKind.DRAWS else TwoOrders
    return kind(shape, uncovered, costs * first_cost / costs[0], bait_costs, alpha, reals, rules.has_core)


def discounts(shape: DesignShape, numbers: Floats) -> Floats:
    """The share of its tie at which each bait is priced. Independent baits lower no level, and so need this."""
    if shape.setting is not WeightKind.INDEPENDENT:
        return np.ones((shape.baits, numbers.shape[1]))
    return np.exp(-sums_from(_drops(parameters_of(numbers, shape).bait_drops, shape.baits)))


def _drops(at_knots: Floats, length: int) -> Floats:
    return np.maximum(np.exp(_interpolation(length) @ at_knots) - _DROP_OFFSET, 0)


def _with_a_last_zero(rows: Floats) -> Floats:
    """The sums from each row on, and then 0."""
    return sums_from(np.concatenate([rows, np.zeros_like(rows[:1])]))


def _levels(drops: Floats, least_step: Floats) -> Floats:
    """From 1 down. Each is exp(drop) times the next, plus `least_step` times the last.

    That step is a utility of 1. With no drops the baits then take one unit each, the worst case for whole numbers.
    """
    growth = np.exp(_with_a_last_zero(drops))
    levels = growth * (1 + _with_a_last_zero(least_step / growth[:-1]))
    return np.asarray(levels / levels[0])


def _levels_at_unit_cost(weights: Floats, baits: int, gain_per_level: Floats) -> Floats:
    """The levels at which each bait gains so many times what the rival's best item would. The weights are falling."""
    # If a level cuts the k heaviest items, then k · level + the weight of the others is what is uncovered.
    cut = np.arange(1, len(weights) + 1)[:, None]
    others = _with_a_last_zero(weights)[1:]
    total, levels = weights.sum(axis=0), [weights[0]]
    for _ in range(baits):
        total = total - gain_per_level * levels[-1]
        levels.append(((total - others) / cut).max(axis=0))
    return np.where(np.array(levels) > 0, levels, np.nan)


def _uncovered_at(levels: Floats, weights: Floats, costs: Floats, setting: WeightKind) -> Floats:
    allowed = levels[:, None] * costs
    if setting is WeightKind.COINS:
        allowed = -np.log1p(-np.minimum(allowed, gain_of(weights, setting)))
        allowed[-1] = 0  # the last bait takes all that is left
    return np.asarray(np.minimum(allowed, weights, out=allowed))
