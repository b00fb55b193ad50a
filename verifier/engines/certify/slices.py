"""Settling the cases of one obligation, a slice of time at a go. This is what a worker runs."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from math import prod
from random import Random
from typing import TYPE_CHECKING, NamedTuple

from verifier.engines.certify.efforts import Attempts, TrackRecord
from verifier.engines.certify.proofs import Contradiction, Memory
from verifier.engines.certify.reductions import Subproblem, problem_of
from verifier.trusted.cases.branching import Path
from verifier.trusted.cases.cases import Case, follow
from verifier.trusted.cases.symbolic import Obligation
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr
from verifier.trusted.deadlines import Deadline
from verifier.trusted.kernel.refutation import Proof

if TYPE_CHECKING:
    from verifier.engines.smt.counterexamples import Answer

BY_SOLVER, UNDECIDED = "solver", "undecided"
# A thorough search takes long to fail, and Z3 often sees within this time that it must.
_SCREENING_SECONDS = 0.5
# Of a case's time in Z3, what each of its reductions may take.
_SHARE_FOR_A_REDUCTION = 1 / 4
# A spot check wants cases that need a proof, and most are simply true.
_DRAWS_A_CASE = 5
# A question with more answers than a sign has is likely to ask for the shape.
_ANSWERS_TO_A_SIGN = 3


@dataclass(frozen=True)
class Task:
    obligation: Obligation
    claim: Claim  # what a model is replayed against
    solver_seconds: float = 0.0  # for one case; with 0, the first case that has no certificate ends the task
    wants_certificate: bool = True  # if so, a case that Z3 has settled still gets a thorough search for one
    seed: int = 0
    slice_seconds: float = 1.0
    is_thorough: bool = True  # if not, a case gets only the quick searches


class Settled(NamedTuple):
    path: Path
    widths: Path
    outcome: Proof | str | None  # None where the formula is simply true


@dataclass
class Slice:
    cases: list[Settled] = field(default_factory=list)
    open: list[Path] = field(default_factory=list)
    answers: list[Answer] = field(default_factory=list)  # from the cases that are UNDECIDED, if Z3 was asked


@lru_cache(maxsize=32)
def _memory(formula: Expr) -> tuple[Memory, TrackRecord]:
    """Shared by all families and plans: a contradiction is recalled only where its facts are."""
    return Memory(), TrackRecord()


def explore(task: Task, prefixes: list[Path]) -> Slice:
    """Settle cases under the prefixes, depth first, until the slice of time is spent or a case resists."""
    done, deadline = Slice(), Deadline(task.slice_seconds)
    stack = prefixes[::-1]
    wants_certificate = task.wants_certificate
    while stack:
        prefix = stack.pop()
        case = follow(task.obligation, prefix, lambda options: 0)
        path, widths = tuple(case.world.path), tuple(case.world.widths)
        outcome = None if case.holds else settle_case(case, task, wants_certificate, done)
        if isinstance(outcome, Contradiction):
            # Backjumping: the proof settles every case that shares the answers which it depends on.
            path = path[: outcome.answers_needed(case.world)]
            if len(path) < len(prefix):
                stack = [other for other in stack if other[: len(path)] != path]
        for depth in range(len(prefix), len(path)):
            stack += [(*path[:depth], answer) for answer in reversed(range(1, widths[depth]))]
        proof = outcome.proof if isinstance(outcome, Contradiction) else outcome
        done.cases.append(Settled(path, widths[: len(path)], proof))
        if outcome == BY_SOLVER:
            wants_certificate = False
        if outcome == UNDECIDED or deadline.is_over:
            break
    done.open = stack[::-1]
    return done


def settle_case(case: Case, task: Task, wants_certificate: bool, done: Slice) -> Contradiction | str:
    memory, record = _memory(task.obligation.formula)
    if recalled := memory.recall(case.world):
        return recalled
    attempts = Attempts(problem_of(case.world), record)
    found: Contradiction | str | None = attempts.directly()
    if found is None and (wants_certificate or not task.solver_seconds):
        found = attempts.quickly()
    if found is None and task.solver_seconds:
        found = _by_solver(case, task, wants_certificate, attempts, done)
    elif found is None and task.is_thorough:
        found = attempts.thoroughly(_may_be_contradictory)
    if isinstance(found, Contradiction):
        memory.remember(case.world, found)
    return found or UNDECIDED


def _may_be_contradictory(problem: Subproblem) -> bool:
    from verifier.engines.smt.counterexamples import is_satisfiable

    return is_satisfiable(problem.facts, problem.unknowns, _SCREENING_SECONDS) is not True


def _by_solver(
    case: Case, task: Task, wants_certificate: bool, attempts: Attempts, done: Slice
) -> Contradiction | str | None:
    from verifier.engines.smt.counterexamples import Answer, ask, is_satisfiable

    seconds = _SHARE_FOR_A_REDUCTION * task.solver_seconds
    if any(is_satisfiable(each.facts, each.unknowns, seconds) is False for each in attempts.problems[:-1]):
        answer = Answer(is_empty=True)
    else:
        answer = ask(case, task.claim, task.solver_seconds, task.seed)
    if answer.is_empty and not wants_certificate:
        return BY_SOLVER
    has_an_instance = answer.counterexample is not None or answer.undefined_on is not None
    if not has_an_instance and (found := attempts.thoroughly()):
        return found
    if answer.is_empty:
        return BY_SOLVER
    done.answers.append(answer)
    return None


def passes_spot_check(task: Task, cases: int = 30) -> bool:
    """Whether some random cases all get a certificate. Later answers are favoured, as the largest shapes are last."""
    random = Random(task.seed)

    def answer(options: int) -> int:
        if options > _ANSWERS_TO_A_SIGN:
            return max(random.randrange(options), random.randrange(options))
        return random.randrange(options)

    drawn = (follow(task.obligation, (), answer) for _ in range(_DRAWS_A_CASE * cases))
    failing = islice((case for case in drawn if not case.holds), cases)
    return all(settle_case(case, task, True, Slice()) != UNDECIDED for case in failing)


def estimate_cases(obligation: Obligation, probes: int = 40) -> int:
    """Knuth's estimate: the mean, over random paths, of the product of the numbers of answers."""
    random = Random(0)
    return sum(prod(follow(obligation, (), random.randrange).world.widths) for _ in range(probes)) // probes


def smtlib_of(obligation: Obligation, paths: list[Path]) -> list[str]:
    from verifier.engines.smt.cases import Query

    texts = []
    for path in paths:
        query = Query(follow(obligation, path).world)
        if obligation.view == "trees" and query.world.shape_depth is not None:
            query.constraints += query.exactness()
        texts.append(query.smtlib())
    return texts
