"""What the scaled search minimises, and under which constraints. Both come from the claim alone."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.rescaling import with_windows
from verifier.engines.refute.scaling.designs import MOST_REALS, Design, Rules, instances_of
from verifier.engines.refute.scaling.evaluation import (
    BEST_VALUES,
    Evaluation,
    excess,
    lowered,
    reads_only_constants_and_costs,
)
from verifier.engines.refute.scaling.pricing import Pricing
from verifier.engines.refute.scaling.roles import Roles, roles_of
from verifier.engines.refute.scaling.two_orders import DesignShape, Floats, TwoOrders, WeightKind
from verifier.trusted.cases.family import MAX_SIZE
from verifier.trusted.claims.claim import NARROWINGS
from verifier.trusted.claims.expr import TRUE, Expr, conjuncts, parts_of
from verifier.trusted.errors import Undecided

# The score of a design on which the claim has no value. Any other is better.
UNDEFINED = 1e4
# The score of a design that misses its constraints is this, plus how far it misses them.
INFEASIBLE = 5e3
# SLSQP ends within about this of a constraint, on either side.
_FEASIBILITY = 1e-7
# A replay of so many elements takes minutes.
_MOST_ENTRIES = 60_000
# A joint distribution lists every item in each of its rows, one for each element.
_MOST_SCENARIOS = 2_500


class Measures(NamedTuple):
    objective: Floats  # negative where the claim fails
    constraints: Floats  # a row for each; none may be negative

    @property
    def scores(self) -> Floats:
        """One number by which designs are ranked. The lower, the better."""
        missed = np.maximum(-self.constraints - _FEASIBILITY, 0).sum(axis=0)
        scores = np.where(missed > 0, INFEASIBLE + missed, self.objective)
        return np.where(np.isfinite(self.objective + missed), scores, UNDEFINED)


def value_of(score: float) -> float:
    """Of the expression that is maximized."""
    return float(np.sinh(-score))


@dataclass(frozen=True)
class Objective:
    """One conclusion of a claim under its preconditions, in one setting."""

    question: Question
    setting: WeightKind
    pricing: Pricing
    conclusion: Expr
    preconditions: tuple[Expr, ...]
    flattered: tuple[str, ...] = ()  # the best values that the claim needs to be poor, which no rival can show

    @property
    def rules(self) -> Rules:
        return self.pricing.rules

    @property
    def has_one_rival(self) -> bool:
        return self.setting is WeightKind.INDEPENDENT or bool(self.pricing.rival_scores)

    def allows(self, shape: DesignShape) -> bool:
        rules, targets = self.rules, self.question.family.targets
        # At unit cost, a bait that gains as much as the rival's only item leaves nothing.
        fewest_rivals = 2 if rules.has_unit_costs and rules.is_greedy and not rules.varies_alpha else 1
        if shape.baits < 1 or shape.rivals < fewest_rivals or shape.entries > _MOST_ENTRIES:
            return False
        if self.has_one_rival and shape.rivals > 1:
            return False
        if self.setting is WeightKind.RANKING and targets < MAX_SIZE:
            return shape.entries <= targets
        return self.setting is not WeightKind.SCENARIOS or shape.entries <= _MOST_SCENARIOS

    def instances(self, shape: DesignShape, numbers: Floats) -> TwoOrders:
        with np.errstate(all="ignore"):
            return self.pricing.priced(instances_of(shape, numbers, self.rules), numbers)

    def instance(self, design: Design) -> TwoOrders:
        return self.instances(design.shape, np.array(design.numbers)[:, None])

    def measure(self, instances: TwoOrders, is_rounded: bool = False) -> Measures:
        evaluation, count = Evaluation(instances, self.rules.is_whole, self.flattered), instances.count
        with np.errstate(all="ignore"):
            if self.question.maximizes:
                # This is like a logarithm for large values, and has a value for all.
                objective = -np.arcsinh(evaluation.value(self.conclusion.args[1], {}))
            else:
                objective = evaluation.value(self.conclusion, {})
            constraints = [evaluation.value(condition, {}) for condition in self.preconditions]
            if largest_goal := self.question.family.integer:
                constraints.append(excess(instances.goal, np.full(count, float(largest_goal))))
            constraints += self.pricing.constraints(instances, is_rounded)
        rows = [np.broadcast_to(row, count) for row in constraints]
        return Measures(np.broadcast_to(objective, count), np.reshape(rows, (len(rows), count)))


@lru_cache(maxsize=16)
def objectives_of(question: Question) -> tuple[Objective, ...]:
    """One for each conclusion and setting that two orders can tell of. Raises Undecided if there is none."""
    if written := sorted(question.family.only - set(NARROWINGS)):
        raise Undecided(f"it builds no instance of the family {written[0]}")
    objectives, obstacle = [], Undecided("the family has no instance of two orders")
    for roles in roles_of(question.claim):
        for part, setting in product(parts_of(with_windows(roles.formula)), _settings(question)):
            try:
                *preconditions, conclusion = trees = [*map(lowered, _preconditions_and_conclusion(part))]
                if setting is WeightKind.DRAWS and not all(map(reads_only_constants_and_costs, trees)):
                    continue
                for pricing in _pricings(question, roles, setting):
                    objectives.append(
                        _with_bounds(Objective(question, setting, pricing, conclusion, (*preconditions,)))
                    )
            except Undecided as cause:
                obstacle = cause
            except OverflowError:
                obstacle = Undecided("the claim has a number beyond the range of floats")
    if not objectives:
        raise obstacle
    return tuple(objectives)


def _pricings(question: Question, roles: Roles, setting: WeightKind) -> list[Pricing]:
    if (roles.rival and setting is WeightKind.COINS) or (roles.baited and setting is WeightKind.DRAWS):
        return []
    scores, rules = tuple(map(lowered, roles.baited)), _rules(question, is_greedy=not roles.baited)
    pricing = Pricing(rules, scores, tuple(map(lowered, roles.rival)))
    # A score that reads the gains at the root can be lured by an element that is long since covered.
    reads_root = any(part.op == "root" for score in scores for part in score.walk())
    if reads_root and setting is WeightKind.SET_COVER:
        return [pricing, replace(pricing, rules=rules._replace(has_core=True))]
    return [pricing]


def _rules(question: Question, is_greedy: bool) -> Rules:
    claim = question.claim
    reals = sorted({part.args[0].args[0] for part in claim.formula.walk() if part.op == "reals"})
    if len(reals) > MOST_REALS:
        raise Undecided(f"it takes at most {MOST_REALS} real parameters")
    return Rules(
        has_unit_costs=not question.has_free_costs,
        # H has no value unless its argument is whole.
        is_whole="integer-valued" in question.family.only or not claim.operations.isdisjoint({"integer", "H"}),
        varies_alpha=claim.any_alpha and "alpha" in claim.operations and is_greedy,
        is_greedy=is_greedy,
        reals=tuple(reals),
    )


def _settings(question: Question) -> list[WeightKind]:
    family, settings = question.family, []
    if family.integer != 1:
        settings.append(WeightKind.SET_COVER)
    if family.is_ranking:
        settings.append(WeightKind.RANKING)
    if "deterministic" in family.only:
        return settings
    if family.is_correlated and "adaptive-submodular" not in family.only:
        settings.append(WeightKind.SCENARIOS)
    # At unit cost, greedy would take the sure item first.
    if question.has_free_costs:
        settings += [WeightKind.COINS, WeightKind.INDEPENDENT] if family.is_correlated else [WeightKind.INDEPENDENT]
        # Draws keep R small. Where that is not read, one sure item does all that they do.
        settings += [WeightKind.DRAWS] if "R" in question.claim.operations else []
    return settings


def _preconditions_and_conclusion(formula: Expr) -> list[Expr]:
    if formula.op == "if" and formula.args[2] == TRUE:
        return [*conjuncts(formula.args[0]), *_preconditions_and_conclusion(formula.args[1])]
    if formula.op == "all" and formula.args[1].op in ("policies", "reals"):
        # Such a parameter has one value here: the rival, or a number of the design.
        name, domain, where, body = formula.args
        parts = [*conjuncts(where), *_preconditions_and_conclusion(body)]
        return [Expr("all", name, domain, TRUE, part) for part in parts]
    return [formula]


def _with_bounds(objective: Objective) -> Objective:
    """The replay reads each best value at whichever of its bounds is kinder to the claim, and so does the objective."""
    shape = DesignShape(objective.setting, baits=5, rivals=1 if objective.has_one_rival else 3)
    instances = objective.instance(Design.geometric(shape, bait_drop=3, rival_drop=0.2, weight=3))

    def kindness(*flattered: str) -> float:
        return float(replace(objective, flattered=flattered).measure(instances).objective[0])

    plain = kindness()
    return replace(objective, flattered=tuple(best for best in BEST_VALUES if kindness(best) > plain + _FEASIBILITY))
