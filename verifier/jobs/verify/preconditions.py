"""Whether any instance of a family meets a claim's preconditions, and those of each of its parts."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from verifier.engines.certify.candidates import trees_plan
from verifier.engines.certify.checkpoints import Ledger
from verifier.engines.certify.slices import Task, estimate_cases
from verifier.engines.certify.spreading import settle
from verifier.engines.workers.pool import OutOfTime, Pool, WorkerLost
from verifier.formats.notation.formulas import expr_text
from verifier.jobs.verify.goals import PATIENCE, Argument
from verifier.jobs.verify.samples import Probe, probe
from verifier.jobs.verify.settings import Settings
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr, parts_of
from verifier.trusted.errors import warn
from verifier.trusted.kernel.goals import goals_on
from verifier.trusted.kernel.plans import obligations
from verifier.trusted.kernel.vacuity import vacuity_of
from verifier.trusted.problem.instance import Instance

if TYPE_CHECKING:
    from verifier.engines.smt.counterexamples import Answer

# A part only earns a warning, so it gets a few seconds at most.
_MOST_CASES_FOR_A_PART = 5000


@dataclass
class Reach:
    witness: Instance | None = None
    is_impossible: bool = False  # every case was found empty, perhaps on Z3's word
    arguments: list[Argument] = field(default_factory=list)  # for that


def reach_of(claim: Claim, family: Family, pool: Pool, settings: Settings, part: Expr | None = None) -> Reach:
    """Of the whole claim, or briefly of one part of it."""
    is_whole = part is None
    vacuity = vacuity_of(claim, claim.written if part is None else part)
    arguments = []
    for goal in goals_on(vacuity, family):
        plan = trees_plan(vacuity, goal, family)
        (obligation,) = obligations(vacuity, family, goal, plan, {})
        if not is_whole and pool.run(estimate_cases, obligation) > _MOST_CASES_FOR_A_PART:
            return Reach()
        ledger = Ledger(obligation)
        answers: list[Answer] = []
        task = Task(obligation, vacuity, settings.solver_seconds, wants_certificate=is_whole, seed=settings.seed)
        settle(task, ledger, pool, answers, PATIENCE if is_whole else 1, settings.on_progress)
        for answer in answers:
            if answer.counterexample is not None:
                return Reach(witness=answer.counterexample)
        arguments.append(Argument(plan, [ledger]))
    return Reach(is_impossible=all(argument.ledgers[0].is_complete for argument in arguments), arguments=arguments)


def warn_of_unreached_parts(claim: Claim, family: Family, found: Probe, pool: Pool, settings: Settings) -> None:
    parts = parts_of(claim.written)
    if len(parts) == 1:
        return
    if not found.samples:
        with suppress(OutOfTime, WorkerLost):
            found = pool.run(probe, claim, family, settings.seed)
    for position, part in enumerate(parts):
        if position in found.reached:
            continue
        reach = Reach()
        with suppress(OutOfTime, WorkerLost):
            reach = reach_of(claim, family, pool, settings, part)
        name = f"part {position + 1} of {claim.id} ({expr_text(part)})"
        if reach.is_impossible:
            warn(f"no instance reaches {name}: on {family.describe()} it is true only vacuously")
        elif reach.witness is None:
            warn(f"no instance was found that reaches {name}: on {family.describe()} it may be true only vacuously")
