"""Asking Z3 whether any instance is in a case where the claim fails."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain

from verifier.engines.smt.bridge import Z3
from verifier.engines.smt.cases import Model, Query, compare, constraints_of
from verifier.engines.smt.models import instance_of
from verifier.trusted.cases.cases import Case
from verifier.trusted.cases.unknowns import ONE, Fact, Unknowns
from verifier.trusted.cases.written import WrittenWorld
from verifier.trusted.claims.claim import Claim
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning.replay import replay
from verifier.trusted.problem.instance import Instance

# Z3 is asked for whole utilities by listing their values, so the list must be short.
_SMALL_INTEGER_GOAL = 8
# Of a case's time. The first query leaves room for the exact one, and a guess is only worth a try.
_SHARE_FOR_THE_RELAXATION, _SHARE_FOR_A_GUESS = 1 / 2, 1 / 8


@dataclass(frozen=True)
class Answer:
    is_empty: bool = False  # on Z3's word
    counterexample: Instance | None = None  # replayed
    undefined_on: Instance | None = None
    reason: str = ""  # why it is none of these, or what is undefined
    smtlib: str = ""


def is_satisfiable(facts: Iterable[Fact], unknowns: Unknowns | None, seconds: float) -> bool | None:
    """On Z3's word, and with no thought of an instance. None if it gives no answer."""
    try:
        return Z3("restarts").solve(constraints_of(facts, unknowns), Deadline(seconds)) is not None
    except Undecided:
        return None


def ask(case: Case, claim: Claim, seconds: float, seed: int = 0) -> Answer:
    """Refinement by counterexamples: start from the case's own facts, and add what a spurious model shows missing."""
    deadline, query = Deadline(seconds), Query(case.world, seed)
    has_instances = case.world.obligation.view == "trees"  # in other views a model need not be an instance
    missing = query.exactness() if has_instances else []
    reason = f"Z3 gave no answer in {seconds:g} s"
    while not deadline.is_over:
        cuts = []
        try:
            model = query.solve(deadline.share(_SHARE_FOR_THE_RELAXATION) if missing else deadline)
        except Undecided:
            if not missing:
                break
        else:
            if model is None:
                return Answer(is_empty=True)
            models: Iterable[Model] = [model]
            if has_instances and not missing:
                models = chain(models, _guessed_models(query, deadline.share(at_most=_SHARE_FOR_A_GUESS * seconds)))
            for each in models:
                if has_instances and (answer := _replayed(case, each, claim)):
                    return answer
                cuts += query.tangents_at(each)
            if not missing and not cuts:
                reason = case.problem or "Z3's model did not replay in exact arithmetic"
                break
        query.constraints += missing + cuts
        missing = []
    return Answer(reason=reason, smtlib=query.smtlib())


def _guessed_models(query: Query, deadline: Deadline) -> Iterator[Model]:
    """Under an extra constraint that may lead to a real instance. So no `unsat` is drawn from it."""
    world = query.world
    if isinstance(world, WrittenWorld) and world.whole_unknowns:
        guess = query.whole_choices(_SMALL_INTEGER_GOAL)
    elif world.integer_valued is None:
        return
    elif world.integer_valued:
        guess = query.integrality(_SMALL_INTEGER_GOAL)
    else:
        guess = [compare(world.goal, "<", ONE)]  # so that the utility is not whole
    with suppress(Undecided):
        if (model := query.solve(deadline, guess)) is not None:
            yield model


def _replayed(case: Case, model: Model, claim: Claim) -> Answer | None:
    instance = instance_of(case.world, model, claim)
    if instance is None:
        return None
    try:
        found = replay(instance, claim.as_stated)
    except Undefined as problem:
        return Answer(undefined_on=instance, reason=str(problem))
    if found is None or found.holds:
        return None
    if found.holds is None:
        return Answer(undefined_on=instance, reason=found.problem)
    return Answer(counterexample=instance)
