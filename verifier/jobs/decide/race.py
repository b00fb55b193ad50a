"""The prover and the search run side by side, and for each claim the first answer stands."""

from __future__ import annotations

from copy import copy
from math import inf
from pathlib import Path
from time import monotonic, sleep
from typing import Any

from verifier.jobs.choosing import Claims, given_claims, usable_folder
from verifier.jobs.decide.contest import Contest
from verifier.jobs.decide.proving import BackgroundProver
from verifier.jobs.decide.scope import SPARE_SECONDS, with_time_to_spare
from verifier.jobs.search.session import Progress, Session
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.authoring import with_policy
from verifier.trusted.claims.claim import Claim, ScoredPolicy
from verifier.trusted.claims.library import Library
from verifier.trusted.deadlines import POLL_SECONDS, Timeout, time_limit
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

DEFAULT_SECONDS = 60.0


def decide(
    claims: Claims,
    family: Family | None = None,
    *,
    policy: ScoredPolicy | None = None,
    timeout: Timeout = None,
    seed: int = 0,
    jobs: int | None = None,
    out: str | Path | None = None,
    scheduler: str | None = None,
    library: Library | None = None,
    progress: Progress = lambda text: None,
) -> Any:
    """`proved` for every size, `refuted`, or else `unknown` with what was settled. One claim gives one result.

    Only the narrowings of `family` count, not its size. The claims share `timeout` (default: 60 seconds each).
    A `policy` takes σ's place in each claim. On Ctrl-C it returns what it has, with `interrupted` in the details.
    """
    chosen, library = given_claims(claims, library)
    if policy is not None:
        chosen, library = _about(policy, chosen, library)
    library.with_citations(chosen)  # a citation that does not exist is bad input, whatever the search finds
    family, folder = family or Family(), usable_folder(out)
    with (
        time_limit(timeout, DEFAULT_SECONDS * len(chosen) - SPARE_SECONDS, absorbs_ctrl_c=True) as limit,
        Session(seed, jobs, library, progress, scheduler, with_time_to_spare(limit)) as session,
    ):
        results = _Race(chosen, family, session, folder).run()
    if limit.is_interrupted:
        for result in results:
            result.details["interrupted"] = True
    return results[0] if isinstance(claims, Claim | str) else results


def _about(policy: ScoredPolicy, claims: list[Claim], library: Library) -> tuple[list[Claim], Library]:
    changed = [with_policy(claim, policy) for claim in claims]
    library = copy(library)
    library.claims = library.claims | {claim.id: claim for claim in changed}
    return changed, library


class _Race:
    def __init__(self, claims: list[Claim], family: Family, session: Session, out: Path | None) -> None:
        self._started, self._session, self._deadline = monotonic(), session, session.deadline
        self._contests = {
            claim.id: Contest(claim, family, session, out, session.scratch / f"certificates-{number}")
            for number, claim in enumerate(claims)
        }
        self._prover = BackgroundProver(claims, family, session, out, self._is_unrefuted)
        self._open = list(self._contests.values())
        self._answered_after: dict[str, float] = {}

    def run(self) -> list[Result]:
        with self._prover:
            while self._open and not self._deadline.is_over:
                if ready := [each for each in self._open if not (each.is_exhausted or self._yields_to_prover(each))]:
                    self._take_turn(min(ready, key=lambda contest: contest.turns))
                elif self._prover.is_running:
                    self._session.show(f"{len(self._answered_after)} of {len(self._contests)} claims settled")
                    sleep(POLL_SECONDS)
                elif all(each.is_exhausted for each in self._open):
                    break
                self._close_answered()
        return [self._result(contest) for contest in self._contests.values()]

    def _is_unrefuted(self, claim: Claim) -> bool:
        return claim.id not in self._contests or self._contests[claim.id].winner is None

    def _yields_to_prover(self, contest: Contest) -> bool:
        return self._prover.has_proved(contest.claim) or self._prover.is_likely_to_prove(contest.claim)

    def _close_answered(self) -> None:
        for contest in list(self._open):
            if contest.winner is not None or self._prover.has_proved(contest.claim):
                self._open.remove(contest)
                self._answered_after[contest.claim.id] = monotonic() - self._started

    def _take_turn(self, contest: Contest) -> None:
        claim, before = contest.claim, self._deadline.remaining()
        turn = self._deadline.share(at_most=self._seconds_for(contest))
        turn = turn.or_when(lambda: self._prover.has_a_proof(claim))
        contest.take_turn(turn)
        if self._deadline.is_default:
            # On the deadline's own clock, which leaves out one-time builds.
            contest.seconds_used += before - self._deadline.remaining()
            contest.is_exhausted |= DEFAULT_SECONDS - contest.seconds_used < SPARE_SECONDS
        if contest.winner is not None:
            contest.improve(self._deadline.share(1 / len(self._open), DEFAULT_SECONDS))

    def _seconds_for(self, contest: Contest) -> float:
        """The claims that have yet to take this turn share the time. What one leaves goes to the others."""
        waiting = [each for each in self._open if each.turns <= contest.turns and not each.is_exhausted]
        part = self._deadline.remaining() / len(waiting)
        if self._deadline.is_default or part == inf:
            part = min(part, DEFAULT_SECONDS - contest.seconds_used)
        stage = contest.next_stage
        return min(max(stage.share * part, stage.least_seconds), stage.most_seconds)

    def _result(self, contest: Contest) -> Result:
        result = contest.result(self._prover.result(contest.claim))
        result.seconds = self._answered_after.get(result.id, monotonic() - self._started)
        if result.verdict is Verdict.UNKNOWN and self._deadline.is_interrupted:
            result.reason = f"interrupted; {result.reason}"
        return result
