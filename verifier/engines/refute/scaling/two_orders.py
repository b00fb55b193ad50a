"""Instances on which σ and a rival each follow one order, in floats.

An element is named by the bait and by the rival's item that cover it. So an instance is a matrix of weights and two
lists of costs. The last axis of every array runs over several instances of one shape, which are evaluated together.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]


class WeightKind(Enum):
    """What an element's weight stands for."""

    # Its utility. Each of the rival's items also has an element that no bait covers, so σ picks those items too.
    SET_COVER = "set cover"
    # The weight of a target that only this element meets. This is Min-Sum Set Cover with costs.
    RANKING = "ranking"
    # The chance that it is the one true element. An item that has it is a cover. This is not adaptive submodular.
    SCENARIOS = "scenarios"
    # −ln P[false] of a hidden coin. An item is a cover if one of its coins is true, and both orders end in a sure item.
    COINS = "coins"
    # The same, but the rival is one sure item. So no coin is shared, and the items are independent.
    INDEPENDENT = "independent"
    # The chance that a draw covers it. Each bait covers one element for sure, and the rival's items are like draws.
    DRAWS = "draws"

    @property
    def has_coins(self) -> bool:
        return self in (WeightKind.COINS, WeightKind.INDEPENDENT)

    @property
    def is_random(self) -> bool:
        """Then Q = η = 1, so that an order stops at its first item that is on."""
        return self.has_coins or self is WeightKind.SCENARIOS


class DesignShape(NamedTuple):
    setting: WeightKind
    baits: int
    rivals: int

    @staticmethod
    def with_items(setting: WeightKind, items: int, rivals: int) -> DesignShape:
        return DesignShape(setting, items - DesignShape(setting, 0, rivals).items, rivals)

    @property
    def items(self) -> int:
        return self.baits + self.rivals + self.shared_items

    @property
    def shared_items(self) -> int:
        """The sure item that ends both orders, if there is one."""
        return 1 if self.setting is WeightKind.COINS else 0

    @property
    def entries(self) -> int:
        return self.baits * self.rivals

    @property
    def greedy_order(self) -> Indices:
        """The items are numbered so that σ takes them in turn: the baits, any shared item, and then the rival's."""
        return np.arange(self.baits + 1 if self.shared_items else self.items)

    @property
    def rival_order(self) -> Indices:
        first = self.baits + self.shared_items
        return np.concatenate([np.arange(first, self.items), np.arange(self.baits, first)])


class Walk(NamedTuple):
    """One order, by its steps. The last row of `unmet` is after the last pick, and so is 0."""

    unmet: Floats  # before each pick: the gap, the waiting weight, or the chance that no item was a cover
    charges: Floats  # what each pick costs a run that makes it
    chances: Floats  # that a run makes each pick

    @property
    def expected_cost(self) -> Floats:
        return np.asarray((self.charges * self.chances).sum(axis=0))

    @property
    def cost_of_last_pick(self) -> Floats:
        """In expectation, where a run ends at its first item that is on."""
        return np.asarray((self.charges * (self.unmet[:-1] - self.unmet[1:])).sum(axis=0))


def gain_of(weight: Floats, setting: WeightKind) -> Floats:
    """Of an item whose uncovered elements weigh so much."""
    return -np.expm1(-weight) if setting.has_coins else weight


def sums_from(rows: Floats) -> Floats:
    """Row i is the sum of rows i and later. Summing from the end keeps small numbers that a difference would lose."""
    return np.cumsum(rows[::-1], axis=0)[::-1]


@dataclass(frozen=True)
class TwoOrders:
    shape: DesignShape
    uncovered: Floats  # [i, j]: the weight that the rival's item j still covers after i baits
    rival_costs: Floats
    bait_costs: Floats
    alpha: Floats
    reals: Mapping[str, Floats]  # the claim's `Real` parameters
    has_core: bool  # every bait also covers what the first one does

    def with_bait_costs(self, costs: Floats) -> TwoOrders:
        changed = replace(self, bait_costs=costs)
        # These do not depend on the baits' costs, and take most of the time.
        for name in ("bait_weights", "rival_gains", "levels"):
            changed.__dict__[name] = getattr(self, name)
        return changed

    @property
    def count(self) -> int:
        return len(self.alpha)

    @cached_property
    def bait_weights(self) -> Floats:
        return np.asarray((self.uncovered[:-1] - self.uncovered[1:]).sum(axis=1))

    @property
    def bait_gains(self) -> Floats:
        return gain_of(self.bait_weights, self.shape.setting)

    @cached_property
    def rival_gains(self) -> Floats:
        if self.shape.setting is WeightKind.INDEPENDENT:
            return np.ones_like(self.uncovered)
        return gain_of(self.uncovered, self.shape.setting)

    @cached_property
    def levels(self) -> Floats:
        """Before each bait, the best gain per cost that the rival's items offer."""
        return np.asarray((self.rival_gains[:-1] / self.rival_costs).max(axis=1))

    @cached_property
    def costs(self) -> Floats:
        # The shared item is as cheap as it can be without tempting σ before its last bait.
        shared = [1 / self.levels[-1:]] if self.shape.shared_items else []
        return np.concatenate([self.bait_costs, *shared, self.rival_costs])

    @cached_property
    def greedy(self) -> Walk:
        weights = self.bait_weights
        if not self.shape.setting.has_coins:
            weights = np.concatenate([weights, self.uncovered[-1]])
        return self._walk(weights, self.shape.greedy_order)

    @cached_property
    def rival(self) -> Walk:
        is_sure = self.shape.setting is WeightKind.INDEPENDENT
        return self._walk(np.empty((0, self.count)) if is_sure else self.uncovered[0], self.shape.rival_order)

    def _walk(self, weights: Floats, order: Indices) -> Walk:
        """With coins, the order ends in a sure item, which has no weight."""
        costs, zeros, setting = self.costs[order], np.zeros((1, self.count)), self.shape.setting
        if setting.has_coins:
            chances = np.exp(-np.cumsum(np.concatenate([zeros, weights]), axis=0))
            return Walk(np.concatenate([chances, zeros]), costs, chances)
        unmet = sums_from(np.concatenate([weights, zeros]))
        if setting is WeightKind.SCENARIOS:
            return Walk(unmet / unmet[0], costs, unmet[:-1] / unmet[0])
        return Walk(unmet, costs * unmet[:-1] if setting is WeightKind.RANKING else costs, np.ones_like(costs))

    @property
    def goal(self) -> Floats:
        return self.rival.unmet[0] if self.shape.setting is WeightKind.SET_COVER else np.ones(self.count)

    @property
    def smallest_gap(self) -> Floats:
        """Whatever lacks one of the rival's items lacks that item's own element."""
        if self.shape.setting is WeightKind.SET_COVER:
            return np.asarray(self.uncovered[-1].min(axis=0))
        return self.goal

    @property
    def largest_gain(self) -> Floats:
        if self.shape.setting is WeightKind.SET_COVER:
            gains = self.expected_gain(np.zeros((1, 1), np.intp), np.arange(self.shape.items)[:, None])
            return np.asarray(gains.max(axis=0))
        return self.goal

    def expected_gain(self, node: Indices, item: Indices) -> Floats:
        """After σ's first `node` picks. It is NaN for an item that σ has picked by then."""
        baits, each = self.shape.baits, np.arange(self.count)
        rival = item - baits - self.shape.shared_items
        of_baits = self.bait_gains[np.minimum(item, baits - 1), each]
        if self.has_core:
            of_baits = np.where((node == 0) & (item > 0), of_baits + self.bait_gains[0], of_baits)
        of_rivals = self.rival_gains[np.minimum(node, baits), np.clip(rival, 0, self.shape.rivals - 1), each]
        gains = np.select(
            [(item < node) | (item >= self.shape.items), item < baits, rival < 0], [np.nan, of_baits, 1.0], of_rivals
        )
        if self.shape.setting is WeightKind.SCENARIOS:
            return np.asarray(gains / (self.greedy.unmet[node, each] * self.uncovered[0].sum(axis=0)))
        return gains


class Draws(TwoOrders):
    """No item gains more than 1, so R = η. σ buys each element alone. A better policy first makes all the draws.

    `uncovered` has one column, which stands for each draw. That policy's tree is far too large to write down, so only
    its expected cost is known, by the replay's `bound_by_skipping`.
    """

    @cached_property
    def bait_weights(self) -> Floats:
        return np.ones_like(self.bait_costs)

    @cached_property
    def greedy(self) -> Walk:
        return self._walk(self.bait_weights, np.arange(self.shape.baits))

    @cached_property
    def rival(self) -> Walk:
        missed = (1 - (self.uncovered[:-1, 0] - self.uncovered[1:, 0])) ** self.shape.rivals
        charges = np.concatenate([self.shape.rivals * self.rival_costs, self.bait_costs])
        return Walk(np.full_like(charges, np.nan), charges, np.concatenate([np.ones_like(self.rival_costs), missed]))

    @property
    def goal(self) -> Floats:
        return np.full(self.count, float(self.shape.baits))

    @property
    def smallest_gap(self) -> Floats:
        return np.ones(self.count)

    @property
    def largest_gain(self) -> Floats:
        return np.ones(self.count)
