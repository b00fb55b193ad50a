"""Settling a claim's goals: by a plan that gives a certificate if there is one, else by Z3 on trees."""

from __future__ import annotations

from dataclasses import replace
from math import inf
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from verifier.engines.certify.candidates import CURVES, Candidates, trees_plan, with_rules
from verifier.engines.certify.checkpoints import OPEN, Ledger, saved_keys, trees_of
from verifier.engines.certify.planning import MOST_CASES_ON_TREES, Request, find_plan, small_family
from verifier.engines.certify.slices import BY_SOLVER, UNDECIDED, Task, estimate_cases, smtlib_of
from verifier.engines.certify.spreading import settle
from verifier.engines.workers.pool import OutOfTime, Pool
from verifier.jobs.verify.citations import Citations
from verifier.jobs.verify.samples import Probe
from verifier.jobs.verify.settings import Settings
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.files import write_text
from verifier.trusted.kernel.goals import Goal, goals_on
from verifier.trusted.kernel.plans import Plan, citations, obligations
from verifier.trusted.kernel.refutation import Proof
from verifier.trusted.problem.instance import Instance

if TYPE_CHECKING:
    from verifier.engines.smt.counterexamples import Answer

PATIENCE = 6  # undecided cases after which a run with no time limit gives up on a claim
# A plan that passed its trials seldom fails later, and several in a row mean that none will do.
_MOST_PLANS = 5
# Arithmetic on bare unknowns takes Z3 a moment, or else for ever.
_ARITHMETIC_SECONDS = 2.0


class Argument(NamedTuple):
    """For one goal."""

    plan: Plan
    ledgers: list[Ledger]  # one for each obligation of the plan


def cases_settled(arguments: list[Argument]) -> int:
    return sum(ledger.count() for argument in arguments for ledger in argument.ledgers)


def cases_by_solver(arguments: list[Argument]) -> int:
    return sum(len(ledger.paths(BY_SOLVER)) for argument in arguments for ledger in argument.ledgers)


def as_in_a_certificate(arguments: list[Argument]) -> tuple[list[dict[str, Any]], list[Proof]]:
    """Its `goals` and `proofs`."""
    trees, proofs = trees_of(argument.ledgers for argument in arguments)
    return [{"plan": argument.plan, "cases": cases} for argument, cases in zip(arguments, trees, strict=True)], proofs


class Refuted(Exception):
    def __init__(self, instance: Instance) -> None:
        self.instance = instance


class GoalWork:
    """What is known of one claim's cases. It stays valid when OutOfTime cuts the work short."""

    def __init__(self, claim: Claim, family: Family, cited: Citations, pool: Pool, settings: Settings) -> None:
        self._claim, self._family, self._cited, self._pool, self._settings = claim, family, cited, pool, settings
        self.arguments: list[Argument] = []  # the latest for each goal
        self.all_ledgers: list[Ledger] = []  # of every plan tried
        self.answers: list[Answer] = []  # Z3's, on the undecided cases of trees
        self.obstacle = ""
        out = settings.out or settings.scratch
        self._checkpoints = out and out / "checkpoints"
        self._saved = saved_keys(self._checkpoints, claim.id)

    @property
    def ledgers(self) -> list[Ledger]:
        return [ledger for argument in self.arguments for ledger in argument.ledgers]

    def settle(self, probe: Probe) -> bool:
        """Whether every case of every goal was settled. Raises Refuted."""
        is_settled = True
        for number, goal in enumerate(goals_on(self._claim, self._family)):
            self.arguments.append(Argument({}, []))
            may_be_true = probe.counterexample is None and probe.undefined_on is None
            if may_be_true and self._by_certificate(number, goal, probe):
                continue
            if self._settings.is_brief:
                raise OutOfTime
            if may_be_true and self._by_arithmetic(goal):
                continue
            if not self._on_trees(goal, has_a_value=probe.undefined_on is None):
                is_settled = False  # a later goal may still be refuted
        return is_settled

    def _by_certificate(self, number: int, goal: Goal, probe: Probe) -> bool:
        self._cited.certified(self._claim.uses)  # so that only those which are certified stay on offer
        request = Request(
            self._claim, self._family, number, {}, probe.samples, [], self._saved, is_brief=self._settings.is_brief
        )
        # A user's earlier claim may itself be hard or false, so it is waited for only if nothing else will do.
        for with_own in (False, True):
            while len(request.tried) < _MOST_PLANS:
                offered = self._cited.on_offer(with_own)
                plan = None
                if not request.is_exhausted(offered):
                    plan = self._pool.run(find_plan, replace(request, cited=offered))
                if plan is None:
                    request = replace(request, exhausted=frozenset(offered))
                    break
                if self._cited.certified(citations(plan)).keys() != set(citations(plan)):
                    continue  # what failed is no longer on offer
                if self._follow(goal, plan, solver_seconds=0):
                    return True
                request.tried.append(plan)
        return False

    def _by_arithmetic(self, goal: Goal) -> bool:
        """Z3 on trees is slow with logarithms, and on large families; by arithmetic alone it may be quick."""
        has_curves = not self._claim.operations.isdisjoint(CURVES)
        if self._claim.policy is not None or self._are_trees_quick(has_curves):
            return False
        true = self._cited.true(self._claim.uses)
        plan = Candidates(goal, self._family, true).by_arithmetic(list(true))
        if plan is None:
            return False
        return self._follow(goal, with_rules(plan, "ratios") if has_curves else plan, _ARITHMETIC_SECONDS)

    def _are_trees_quick(self, has_curves: bool) -> bool:
        """If so they come first, since only trees can refute."""
        pairs = self._family.items * self._family.states
        if has_curves:
            return pairs <= 2 and not self._claim.uses
        return pairs <= 4

    def _on_trees(self, goal: Goal, has_a_value: bool) -> bool:
        plan, seconds = trees_plan(self._claim, goal, self._family), self._settings.solver_seconds
        has_time_limit = self._pool.deadline.seconds is not None
        patience = inf if has_time_limit and has_a_value else PATIENCE
        small = small_family(self._family)
        if small != self._family and not self._settings.force and not has_time_limit:
            cases = self._pool.run(estimate_cases, obligations(self._claim, self._family, goal, plan, {})[0])
            if cases > MOST_CASES_ON_TREES:
                self._follow(goal, plan, seconds, patience, self.answers, small)  # it may still refute
                self.obstacle = f"no certificate, and Z3 would need about {cases:,} cases; --force tries them"
                return False
        return self._follow(goal, plan, seconds, patience, self.answers)

    def _follow(
        self,
        goal: Goal,
        plan: Plan,
        solver_seconds: float,
        patience: float = 1,
        answers: list[Answer] | None = None,
        family: Family | None = None,
    ) -> bool:
        """Whether all the plan's cases were settled. Z3's answers on the others are added to `answers`."""
        claim, settings = self._claim, self._settings
        if answers is None:
            answers = []
        owed = obligations(claim, family or self._family, goal, plan, self._cited.true(citations(plan)))
        ledgers = [Ledger(each, self._checkpoints, claim.id) for each in owed]
        self.arguments[-1] = Argument(plan, ledgers)
        self.all_ledgers += ledgers
        for ledger in ledgers:
            task = Task(ledger.obligation, claim, solver_seconds, seed=settings.seed)
            settle(task, ledger, self._pool, answers, patience, settings.on_progress)
            for answer in answers:
                if answer.counterexample is not None:
                    raise Refuted(answer.counterexample)
            if not ledger.is_complete:
                return False
        return True

    def extent(self) -> str:
        counts = [f"{cases_settled(self.arguments):,} cases settled"]
        if undecided := sum(len(ledger.paths(UNDECIDED)) for ledger in self.ledgers):
            counts.append(f"{undecided:,} undecided")
        if unopened := sum(len(ledger.paths(OPEN)) for ledger in self.ledgers):
            counts.append(f"{unopened:,} branches not reached")
        return ", ".join(counts)

    def export(self, folder: Path, stem: str) -> None:
        for position, ledger in enumerate(self.ledgers, 1):
            paths = [path for path, outcome in ledger.leaves() if outcome not in (None, OPEN)]
            for number, text in enumerate(self._pool.run(smtlib_of, ledger.obligation, paths), 1):
                write_text(folder / f"{stem}.{position}.{number}.smt2", text)

    def discard_checkpoints(self) -> None:
        for ledger in self.all_ledgers:
            ledger.discard_checkpoint()
