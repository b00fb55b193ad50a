"""Each bait costs as much as it can while σ still prefers it to the rival's items."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from verifier.engines.refute.scaling.designs import Rules, discounts, parameters_of
from verifier.engines.refute.scaling.evaluation import Evaluation, excess
from verifier.engines.refute.scaling.two_orders import Floats, Indices, TwoOrders
from verifier.trusted.claims.expr import SCORED_ITEM, SCORED_NODE, Expr

# For a policy of the claim's own, a bait's cost is sought within this many powers of e below its cap.
_LOG_COST_RANGE = 64
# This is far below the step by which tuning takes differences, and halvings alone reach it within so many steps.
_PRECISION, _MOST_STEPS = 1e-11, 86
# Scores that are not equal must differ by this share, or tuning would end on the wrong side of a tie.
_LEAD = 1e-5


@dataclass(frozen=True)
class Pricing:
    rules: Rules
    scores: tuple[Expr, ...]  # by which σ picks, unless it is greedy
    rival_scores: tuple[Expr, ...]  # if the rival is one of the claim's policies. It then has one item.

    def priced(self, instances: TwoOrders, numbers: Floats) -> TwoOrders:
        """`numbers` are those of the designs, which have one bait for each of the instances'."""
        if self.rules.has_unit_costs:
            return instances
        if self.rules.is_greedy:
            ties = instances.alpha * instances.bait_gains / instances.levels
        else:
            cap = np.log(instances.rival_costs[0]) + parameters_of(numbers, instances.shape).dearest_bait[0]
            ties = np.min([self._dearest_that_win(score, instances, cap) for score in self.scores], axis=0)
        return instances.with_bait_costs(ties * discounts(instances.shape, numbers))

    def constraints(self, instances: TwoOrders, is_rounded: bool) -> list[Floats]:
        """None is negative if σ takes the baits, and the rival its own item. Until rounding, they ask for room too."""
        least = 0.0 if is_rounded else _LEAD
        baits, root = np.arange(instances.shape.baits)[:, None], np.zeros((1, 1), np.intp)
        rows: list[Floats] = []
        for score in self.scores:
            own = self._value(score, instances, baits, baits)
            rows += list(_lead(own, self._least_of_rivals(score, instances), least))
            # A round robin takes the baits in an order of its own, and rounding may swap two that are alike.
            if len(self.scores) == 1 and not is_rounded:
                rows += list(excess(own[:-1], self._value(score, instances, baits[:-1], baits[1:])))
        for score in self.rival_scores:
            own = self._value(score, instances, root, instances.shape.rival_order[:, None])
            rows += list(excess(own, self._value(score, instances, root, baits)) - least)
        return rows

    def _dearest_that_win(self, score: Expr, instances: TwoOrders, log_cap: Floats) -> Floats:
        """A root search in the logarithm of the cost, since with most scores a dearer item does not score less."""
        baits, to_beat = np.arange(instances.shape.baits)[:, None], self._least_of_rivals(score, instances)

        def lead(log_costs: Floats) -> Floats:
            return _lead(self._value(score, instances.with_bait_costs(np.exp(log_costs)), baits, baits), to_beat)

        dear = np.broadcast_to(log_cap, to_beat.shape)
        cheap = dear - _LOG_COST_RANGE
        at_cheap, at_dear = lead(cheap), lead(dear)
        has_root = (at_cheap >= 0) & (at_dear < 0)
        for step in range(_MOST_STEPS):
            if not (has_root & (at_cheap > 2 * _PRECISION) & (dear - cheap > _PRECISION)).any():
                break
            # The secant finds the root at once if the score is a power of the cost. The halvings serve all others.
            share = 0.5 if step % 2 else np.clip((at_cheap - _PRECISION) / (at_cheap - at_dear), 0, 1)
            middle = np.where(has_root, cheap + share * (dear - cheap), dear)
            at_middle = lead(middle)
            wins = at_middle >= 0
            cheap, at_cheap = np.where(wins, middle, cheap), np.where(wins, at_middle, at_cheap)
            dear, at_dear = np.where(wins, dear, middle), np.where(wins, at_dear, at_middle)
        return np.exp(np.where(has_root, cheap, dear))

    def _value(self, score: Expr, instances: TwoOrders, node: Indices, item: Indices) -> Floats:
        evaluation = Evaluation(instances, self.rules.is_whole)
        scores = evaluation.value(score, {SCORED_NODE: node, SCORED_ITEM: item}, depth=item.ndim - 1)
        return np.broadcast_arrays(scores, node, item, instances.alpha)[0]

    def _least_of_rivals(self, score: Expr, instances: TwoOrders) -> Floats:
        nodes, rivals = np.arange(instances.shape.baits)[:, None], instances.shape.rival_order[:, None, None]
        return np.asarray(self._value(score, instances, nodes, rivals).min(axis=0))


def _lead(own: Floats, other: Floats, least: float = _LEAD) -> Floats:
    """A bait wins a tie, since it is listed first."""
    return np.where(own == other, 0.0, excess(own, other) - least)
