"""Each bait costs as much as it can while σ still prefers it to the rival's items."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from verifier.engines.refute.scaling.designs import Rules, discounts, parameters_of
from verifier.engines.refute.scaling.evaluation import Evaluation, excess
from verifier.engines.refute.scaling.two_orders import Floats, Indices, TwoOrders
from verifier.trusted.claims.expr import SCORED_ITEM, SCORED_NODE, Expr

# For a policy of the claim's own, a bait's cost is sought within this many powers of e below its cap. The halvings end
# at a hundred-thousandth of the step by which tuning takes differences.
_LOG_COST_RANGE, _HALVINGS = 64, 42


@dataclass(frozen=True)
class Pricing:
    rules: Rules
    score: Expr | None  # of the claim's own policy

    def priced(self, instances: TwoOrders, numbers: Floats) -> TwoOrders:
        """`numbers` are those of the designs, which have one bait for each of the instances'."""
        if self.rules.has_unit_costs:
            return instances
        if self.score is None:
            ties = instances.alpha * instances.bait_gains / instances.levels
        else:
            cap = np.log(instances.rival_costs[0]) + parameters_of(numbers, instances.shape).dearest_bait[0]
            ties = self._dearest_that_win(instances, cap)
        return instances.with_bait_costs(ties * discounts(instances.shape, numbers))

    def constraints(self, instances: TwoOrders) -> list[Floats]:
        """None is negative if each bait's score is at most those of the next bait and of the rival's items."""
        if self.score is None:
            return []
        baits = np.arange(instances.shape.baits)[:, None]
        own = self._scores(instances, baits, baits)
        to_beat = self._least_rival_scores(instances)
        to_beat[:-1] = np.minimum(to_beat[:-1], self._scores(instances, baits[:-1], baits[1:]))
        return list(excess(own, to_beat))

    def _dearest_that_win(self, instances: TwoOrders, log_cap: Floats) -> Floats:
        """By bisection, since with most scores a dearer item does not score less."""
        baits, to_beat = np.arange(instances.shape.baits)[:, None], self._least_rival_scores(instances)

        def wins(log_costs: Floats) -> NDArray[np.bool_]:
            return self._scores(instances.with_bait_costs(np.exp(log_costs)), baits, baits) <= to_beat

        dear = np.broadcast_to(log_cap, to_beat.shape)
        cheap, step = dear - _LOG_COST_RANGE, _LOG_COST_RANGE / 2
        loses_at_any_cost = ~wins(cheap)
        keeps_cap = wins(dear) | loses_at_any_cost
        for _ in range(0 if keeps_cap.all() else _HALVINGS):
            cheap, step = np.where(wins(cheap + step), cheap + step, cheap), step / 2
        return np.exp(np.where(keeps_cap, dear, cheap))

    def _scores(self, instances: TwoOrders, node: Indices, item: Indices) -> Floats:
        assert self.score is not None
        evaluation = Evaluation(instances, self.rules.is_whole)
        scores = evaluation.value(self.score, {SCORED_NODE: node, SCORED_ITEM: item}, depth=item.ndim - 1)
        return np.broadcast_arrays(scores, node, item, instances.alpha)[0]

    def _least_rival_scores(self, instances: TwoOrders) -> Floats:
        nodes, rivals = np.arange(instances.shape.baits)[:, None], instances.shape.rival_order[:, None, None]
        return np.asarray(self._scores(instances, nodes, rivals).min(axis=0))
