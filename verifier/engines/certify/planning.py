"""Choosing a plan for a goal. Each candidate is tried on samples, then on a small family, then on random cases."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import NamedTuple

from verifier.engines.certify.candidates import Candidates, grows_trees
from verifier.engines.certify.checkpoints import KEY_LENGTH, fingerprint
from verifier.engines.certify.slices import UNDECIDED, Task, estimate_cases, explore, passes_spot_check
from verifier.trusted.cases.branching import Path
from verifier.trusted.cases.family import Family
from verifier.trusted.cases.symbolic import Obligation
from verifier.trusted.claims.claim import Claim
from verifier.trusted.kernel import Rejected
from verifier.trusted.kernel.goals import goals_on
from verifier.trusted.kernel.plans import Plan, citations, obligations
from verifier.trusted.meaning.instantiations import instantiations
from verifier.trusted.meaning.replay import evaluator_for
from verifier.trusted.problem.instance import Instance

# For a plan that grows whole trees. More would take over a quarter of an hour.
MOST_CASES_ON_TREES = 300_000
# These are CPU times, so that the choice of a plan does not depend on the machine's load.
_TRIAL_SECONDS = 1.5  # for one obligation; a bad plan nearly always fails in its first cases
_SECOND_ROUND_SECONDS = 8.0  # for the thorough trials of all the plans that failed a quick one
_TRIAL_SLICE_SECONDS = 0.3
# Candidates come best first, so late ones that the samples let through are seldom worth their trials.
_MOST_WRITTEN, _MOST_GUESSED = 6, 24


def small_family(family: Family) -> Family:
    return replace(family, items=min(family.items, 2), states=min(family.states, 2))


@dataclass(frozen=True)
class Request:
    claim: Claim
    family: Family
    number: int  # of the goal
    cited: Mapping[str, Claim]  # all that a plan may cite; the one to prefer comes first
    samples: list[Instance]
    tried: list[Plan]
    saved: frozenset[str] = frozenset()  # the keys of the checkpoints that earlier runs left
    exhausted: frozenset[str] | None = None  # no plan that cites only these was found
    is_brief: bool = False  # make only the first round of trials

    def is_exhausted(self, ids: Iterable[str]) -> bool:
        return self.exhausted is not None and self.exhausted.issuperset(ids)


def find_plan(request: Request) -> Plan | None:
    """A plan not yet tried, other than `trees_plan`, that gives a certificate in each case of a trial."""
    return None if request.claim.policy else _Planner(request).plan()


class _Candidate(NamedTuple):
    plan: Plan
    owed: list[Obligation]  # on the small family


class _Trial(NamedTuple):
    plan: Plan
    is_thorough: bool


class _Planner:
    def __init__(self, request: Request) -> None:
        self._request, self._claim = request, request.claim
        self._family, self._small = request.family, small_family(request.family)
        self._goal = goals_on(request.claim, request.family)[request.number]
        self._uses = [id for id in request.claim.uses if id in request.cited]
        self._evaluators = [evaluator_for(sample, request.claim) for sample in request.samples]
        self._seen = list(request.tried)
        self._cases_proved = 0  # in all trials so far

    def plan(self) -> Plan | None:
        candidates = Candidates(self._goal, self._family, self._request.cited)
        # Large samples tell most about what a plan must subtract.
        largest_first = sorted(self._evaluators, key=lambda each: -len(each.world.items()))
        written = islice(self._viable(candidates.as_written(self._uses)), _MOST_WRITTEN)
        guessed = islice(self._viable(candidates.guessed(largest_first)), _MOST_GUESSED)
        for trial in self._schedule(chain(written, guessed)):
            if self._passes(trial):
                return self._without_needless_citations(trial.plan)
        return None

    def _viable(self, plans: Iterator[Plan]) -> Iterator[_Candidate]:
        for plan in plans:
            if plan in self._seen or self._request.is_exhausted(citations(plan)):
                continue
            owed = self._owed(plan, self._small)
            # Only on paths is an obligation stronger than the goal, which the samples already meet.
            if owed and (plan["method"] != "paths" or self._holds_on_samples(owed[-1])):
                self._seen.append(plan)
                yield _Candidate(plan, owed)

    def _schedule(self, candidates: Iterable[_Candidate]) -> Iterator[_Trial]:
        """A quick trial of each plan, then thorough ones, and last the plans that grow whole trees.

        The caller makes each trial before it asks for the next, so `_cases_proved` tells how far that one got.
        """
        failed: list[tuple[int, Plan]] = []
        postponed: list[Plan] = []
        has_large_trees = self._family != self._small and self._family.states > 1
        for plan, owed in candidates:
            if self._is_promising(plan):
                yield _Trial(plan, is_thorough=True)
            elif has_large_trees and any(map(grows_trees, owed)):
                postponed.append(plan)
            else:
                before = self._cases_proved
                yield _Trial(plan, is_thorough=False)
                failed.append((self._cases_proved - before, plan))
        if self._request.is_brief:
            return
        stop = time.process_time() + _SECOND_ROUND_SECONDS
        for _, plan in sorted(failed, key=lambda each: -each[0]):
            if time.process_time() < stop:
                yield _Trial(plan, is_thorough=True)
        for is_thorough in (False, True):
            for plan in postponed:
                yield _Trial(plan, is_thorough)

    def _is_promising(self, plan: Plan) -> bool:
        is_authors = bool(self._uses) and set(citations(plan)) <= set(self._uses) and "rules" not in plan
        is_corollary = plan["method"] == "citation" and bool(plan["assume"])
        return is_authors or is_corollary or self._is_saved(plan)

    def _is_saved(self, plan: Plan) -> bool:
        """An earlier run chose it, and left a checkpoint."""
        saved = self._request.saved
        return bool(saved) and fingerprint(self._owed(plan, self._family)[-1])[:KEY_LENGTH] in saved

    def _passes(self, trial: _Trial) -> bool:
        """No case resists on the small family, nor any that is drawn from the whole one."""
        plan, is_thorough = trial
        if not self._first_cases_yield(self._owed(plan, self._small), is_thorough):
            return False
        if (is_thorough and self._claim.uses) or self._is_saved(plan):
            return True
        owed = self._owed(plan, self._family)
        if any(map(grows_trees, owed)) and sum(map(estimate_cases, owed)) > MOST_CASES_ON_TREES:
            return False
        if not passes_spot_check(Task(owed[-1], self._claim, is_thorough=is_thorough)):
            return False
        # If an earlier plan passed all that and then failed, the hard cases are too rare here for a spot check.
        return not self._request.tried or self._first_cases_yield(owed, is_thorough)

    def _owed(self, plan: Plan, family: Family) -> list[Obligation]:
        """Empty if the kernel refuses the plan."""
        try:
            return obligations(self._claim, family, self._goal, plan, self._request.cited)
        except Rejected:
            return []

    def _holds_on_samples(self, obligation: Obligation) -> bool:
        for position, evaluator in enumerate(self._evaluators):
            if not all(found.holds for found in instantiations(evaluator, obligation.formula)):
                # What rules out one plan tends to rule out the next.
                self._evaluators.insert(0, self._evaluators.pop(position))
                return False
        return True

    def _first_cases_yield(self, owed: list[Obligation], is_thorough: bool) -> bool:
        for obligation in owed:
            task = Task(obligation, self._claim, slice_seconds=_TRIAL_SLICE_SECONDS, is_thorough=is_thorough)
            stop = time.process_time() + _TRIAL_SECONDS
            prefixes: list[Path] = [()]
            while prefixes and time.process_time() < stop:
                done = explore(task, prefixes)
                self._cases_proved += sum(isinstance(case.outcome, dict) for case in done.cases)
                if done.cases[-1].outcome == UNDECIDED:
                    return False
                prefixes = done.open
        return bool(owed)

    def _without_needless_citations(self, plan: Plan) -> Plan:
        """Each claim that a plan cites must be certified too."""
        guessed = [id for id in plan.get("assume", []) if id not in self._uses]
        for id in reversed(guessed):
            fewer = plan | {"assume": [other for other in plan["assume"] if other != id]}
            if fewer not in self._request.tried and self._passes(_Trial(fewer, is_thorough=False)):
                plan = fewer
        return plan
