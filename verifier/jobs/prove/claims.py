"""Proving claims for every size. Python finds each proof, and Coq decides whether it is one."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from threading import Event

from verifier.jobs.choosing import Claims, given_claims, usable_folder
from verifier.jobs.prove.checking import CoqQueue
from verifier.jobs.prove.finding import FoundDeduction, SearchOutcome
from verifier.jobs.prove.open_steps import open_steps
from verifier.jobs.prove.saving import save_proof
from verifier.jobs.prove.scheduling import ProofSchedule
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library
from verifier.trusted.coq.proofs import ProofRuling, ProofScript, every_size, scope_of
from verifier.trusted.coq.toolchain import Coq, require_coq
from verifier.trusted.deadlines import Timeout, time_limit
from verifier.trusted.results import Result
from verifier.trusted.stopping import scratch_folder
from verifier.trusted.verdicts import Verdict

_SHARE_FOR_THE_SEARCH = 0.9  # of a time limit. Coq has the rest to itself.


def _ignore(*_: object) -> None:
    pass


class _ProofResults:
    """Each claim's result so far. A proof is saved as soon as Coq has accepted it, so that no stop can lose it."""

    def __init__(self, family: Family | None, folder: Path | None, on_result: Callable[[Result], None]) -> None:
        self._family, self._folder, self._on_result = family, folder, on_result
        self._results: dict[str, Result] = {}
        self._proved: set[str] = set()  # with the cited claims that were not asked for
        self._follows_from: dict[str, Sequence[str]] = {}
        self._deductions: dict[str, FoundDeduction] = {}

    def with_steps(self, claim: Claim, steps: list[Claim]) -> Result:
        result = replace(self._of(claim), steps=list(map(self._of, steps)))
        if steps or "follows_from" in result.details:
            left = open_steps([each.id for each in (*steps, claim)], self._proved, self._follows_from)
            result.details = result.details | {"open_steps": left}
        return result

    def _of(self, claim: Claim) -> Result:
        result = self._results.get(claim.id) or self._unknown(claim, SearchOutcome(reason="no proof was sought"))
        if result.verdict is Verdict.PROVED or claim.id not in self._follows_from:
            return result
        cited = list(self._follows_from[claim.id])
        reason = f"Coq has checked that it follows from {', '.join(cited)}"
        details = {"follows_from": cited, "deduction": self._deductions[claim.id].lines}
        if "fails_on_a_sample" in result.details:
            return replace(result, reason=f"{result.reason}; {reason}", details=details | {"fails_on_a_sample": True})
        return replace(result, reason=reason, details=details)

    def _unknown(self, claim: Claim, outcome: SearchOutcome) -> Result:
        scope = scope_of(claim, every_size(claim, self._family))
        return Result(claim, Verdict.UNKNOWN, scope, outcome.reason, seconds=outcome.seconds)

    def note_failure(self, claim: Claim, outcome: SearchOutcome) -> None:
        result = self._results[claim.id] = self._unknown(claim, outcome)
        if outcome.lines:
            result.details["goal"] = outcome.lines
        if outcome.fails_on_a_sample:
            result.details["fails_on_a_sample"] = True

    def note_answer(self, claim: Claim, outcome: SearchOutcome, script: ProofScript, ruling: ProofRuling) -> None:
        assert outcome.document is not None
        result = self._results[claim.id] = self._unknown(claim, outcome)
        result.verdict = ruling.verdict
        if ruling.verdict is not Verdict.PROVED:
            result.reason = f"a proof was found, but Coq has not accepted it: {ruling.objection}"
            return
        self._proved.add(claim.id)
        result.details["proof"] = outcome.lines
        if self._folder is not None:
            save_proof(result, every_size(claim, self._family), outcome.document, script, self._folder)
        self._on_result(result)

    def note_deduction(self, claim: Claim, deduction: FoundDeduction, ruling: ProofRuling) -> None:
        if ruling.follows_from:
            self._follows_from[claim.id], self._deductions[claim.id] = ruling.follows_from, deduction

    def note_citation(self, cited: Claim, ruling: ProofRuling) -> None:
        if ruling.verdict is Verdict.PROVED:
            self._proved.add(cited.id)


def prove_claims(
    claims: Claims = None,
    family: Family | None = None,
    *,
    steps: bool = False,
    out: str | Path | None = None,
    timeout: Timeout = None,
    jobs: int | None = None,
    library: Library | None = None,
    stop: Event | None = None,
    progress: Callable[[str], None] = _ignore,
    is_wanted: Callable[[Claim], bool] = lambda _: True,
    on_attempt: Callable[[Claim, bool], None] = _ignore,
    on_result: Callable[[Result], None] = _ignore,
) -> list[Result]:
    """Each claim is `proved` for every size, or `unknown`. The items and states of `family` do not count. Needs Coq.

    An `unknown` that Coq shows to follow from what it cites has `follows_from` in its details.
    Setting `stop` ends the run as the time limit does, and a claim is dropped once `is_wanted` denies it.
    `on_attempt` is told after each search whether it found a proof. `on_result` is given each result that is `proved`
    as soon as Coq has accepted it, in another thread.
    """
    with time_limit(timeout) as deadline:
        if stop is not None:
            deadline = deadline.or_when(stop.is_set)
        chosen, library = given_claims(claims, library)
        library.with_citations(chosen)  # refuses a cycle
        require_coq()
        results = _ProofResults(family, usable_folder(out), on_result)
        links = {claim.id: list(claim.steps) if steps else [] for claim in chosen}
        asked = {each.id: each for claim in chosen for each in (*links[claim.id], claim)}
        schedule = ProofSchedule(family, library, deadline.share(_SHARE_FOR_THE_SEARCH), progress, is_wanted)
        with scratch_folder() as scratch, CoqQueue(Coq(scratch, deadline.share())) as coq:
            for claim, outcome in schedule.attempts(list(asked.values()), before_a_long_search=coq.start):
                if outcome.document is None:
                    results.note_failure(claim, outcome)
                elif is_wanted(claim):
                    script = ProofScript.of(outcome.document, claim)
                    coq.submit(script, partial(results.note_answer, claim, outcome, script))
                if (deduction := outcome.deduction) is not None:
                    script = ProofScript.of_deduction(deduction.steps, claim, deduction.premises, family)
                    coq.submit(script, partial(results.note_deduction, claim, deduction))
                    for cited in deduction.premises:  # one that was not asked for is open unless Coq checks it too
                        if cited.id not in asked and (document := schedule.proof_found_for(cited)):
                            coq.submit(ProofScript.of(document, cited), partial(results.note_citation, cited))
                if jobs != 1:  # otherwise the proofs wait, to share fewer runs
                    coq.start()
                on_attempt(claim, outcome.document is not None)
            progress("Coq is checking the proofs")
            coq.finish()
        return [results.with_steps(claim, links[claim.id]) for claim in chosen]
