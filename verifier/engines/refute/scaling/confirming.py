"""From a design to an instance on which the trusted replay agrees. Only that says what a design shows."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import islice
from typing import NamedTuple

from verifier.engines.examples import as_counterexample
from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.building import size_of
from verifier.engines.refute.pinning import relies_on_ties
from verifier.engines.refute.scaling.documents import document_of
from verifier.engines.refute.scaling.ladders import BestDesign
from verifier.engines.refute.scaling.objectives import INFEASIBLE, Objective, objectives_of
from verifier.engines.refute.scaling.rounding import Rounded, roundings
from verifier.engines.refute.sizes import size_document
from verifier.trusted.cases.family import MAX_SIZE
from verifier.trusted.claims.expr import Expr
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import InputError, Undecided, Undefined
from verifier.trusted.kernel import Rejected
from verifier.trusted.kernel.one_instance import refuted
from verifier.trusted.meaning.replay import Replay, broken_assumptions, evaluator_for, has_property
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.reading import instance_from_document
from verifier.trusted.problem.tallies import tallied
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.results import Result

# Floats that disagree with the replay so often have missed something that more digits will not mend.
_MOST_REPLAYS = 3
# For a maximum, a rounding may lose this share of the value for the sake of shorter numbers.
_SPARED_SHARE = 2e-4


class Reached(NamedTuple):
    instance: Instance  # with its rival
    lower: Fraction  # the expression is at least this there, in exact arithmetic


def refutation_from(question: Question, elite: BestDesign, deadline: Deadline) -> Result | None:
    """With the shortest numbers at which the claim still fails."""
    objective = objectives_of(question)[elite.objective]
    failing = (found for found in roundings(objective, elite.design) if found.score < 0)
    for found in islice(failing, _MOST_REPLAYS):
        with suppress(InputError, Rejected, Undecided, Undefined):
            return deadline.enforce(partial(_refutation, objective, found))
    return None


def reached_by(question: Question, elite: BestDesign, deadline: Deadline) -> Reached | None:
    """For a question that maximizes: an instance that meets the conditions, with nearly the elite's value."""
    objective = objectives_of(question)[elite.objective]
    feasible = [found for found in roundings(objective, elite.design) if found.score < INFEASIBLE]
    if not feasible:
        return None
    best = min(feasible, key=lambda found: found.score)
    # Ties that reach a simple value exactly are worth keeping, since the upper bound may be that very value.
    is_simple = best is feasible[-1] and all(cost.denominator < 10**4 for cost in best.costs)
    near = [found for found in feasible if found.score <= best.score + _SPARED_SHARE]
    for found in islice([best, *near] if is_simple else near, _MOST_REPLAYS):
        with suppress(InputError, Undecided, Undefined):
            if reached := deadline.enforce(partial(_reached, objective, found)):
                return reached
    return None


def _refutation(objective: Objective, found: Rounded) -> Result:
    """The kernel's verdict on the instance, as its file will be read back. Raises Rejected."""
    claim = objective.question.claim
    saved = instance_from_document(instance_document(as_counterexample(member_of(objective, found), claim)))
    result = refuted(claim, saved)
    result.details = {
        "size": size_document(size_of(saved)),
        "relies_on_ties": relies_on_ties(tallied(saved), claim),
        # σ's picks were checked just now, and that takes long.
        "breaks": list(broken_assumptions(replace(saved, pinned_greedy=None), claim)),
    }
    return result


def _reached(objective: Objective, found: Rounded) -> Reached | None:
    instance, claim = member_of(objective, found), objective.question.claim
    replay = Replay(instance)
    deciding = replay.deciding(claim)
    if deciding is None or deciding.holds is None:
        return None
    return Reached(instance, replay.enclosure(claim, _left_side(claim.formula)).lower)


def _left_side(formula: Expr) -> Expr:
    side: Expr = formula.args[1]
    return side if formula.op == "compare" else _left_side(side)


def member_of(objective: Objective, found: Rounded) -> Instance:
    """With σ pinned. Raises InputError if rounding took it out of the family."""
    claim, family = objective.question.claim, objective.question.family
    instance = instance_from_document(document_of(found, objective.rules.has_core, objective.rules.is_greedy))
    has_too_many_targets = family.targets < MAX_SIZE and len(instance.targets) > family.targets
    if has_too_many_targets or (family.integer is not None and instance.goal > family.integer):
        raise InputError("it is larger than the family allows")
    if not all(has_property(instance, narrowing) for narrowing in family.only - claim.only):
        raise InputError("it is not in the family")
    if objective.rules.is_greedy:
        return instance
    return replace(instance, pinned_greedy=evaluator_for(instance, claim).runs.picks_by_node("greedy"))
