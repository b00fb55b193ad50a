"""In which order claims are tried, for how long, and what each may cite."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from time import monotonic

from verifier.jobs.prove.finding import ProofFinder, SearchOutcome
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library, shipped_claims
from verifier.trusted.deadlines import Deadline

# The search is limited by its deductions, so that without a time limit it ends alike on every machine.
QUICK = 60  # enough for most claims that can be proved at all
_PATIENT = 300
_FOR_A_STEP = 100  # a written proof has many
_FOR_A_STEPPING_STONE = 75
_SHARE_FOR_A_STEPPING_STONE = 1 / 3  # of the time of the claim that it is to serve


def _before(claim: Claim, claims: list[Claim]) -> list[Claim]:
    ids = [each.id for each in claims]
    return claims[: ids.index(claim.id)] if claim.id in ids else []


class ProofSchedule:
    """Every claim gets a quick try first, so that a hard one keeps no other waiting."""

    def __init__(
        self,
        family: Family | None,
        library: Library,
        deadline: Deadline,
        progress: Callable[[str], None],
        is_wanted: Callable[[Claim], bool],
    ) -> None:
        self._finder, self._library, self._deadline = ProofFinder(family), library, deadline
        self._progress, self._is_wanted = progress, is_wanted
        self._outcomes: dict[str, SearchOutcome] = {}

    def attempts(
        self, claims: list[Claim], before_a_long_search: Callable[[], None]
    ) -> Iterator[tuple[Claim, SearchOutcome]]:
        """Each try at one of the claims, as it ends."""
        for claim in claims:
            yield claim, self._try(claim, QUICK, self._while_wanted(claim))
        hard = [claim for claim in claims if self._outcomes[claim.id].may_retry]
        for done, claim in enumerate(hard):
            deadline, share = self._while_wanted(claim), 1 / (len(hard) - done)
            if deadline.is_over:
                continue
            before_a_long_search()
            for stone in self._stepping_stones(claim):
                if stone.id not in self._outcomes:
                    self._try(stone, _FOR_A_STEPPING_STONE, deadline.share(share * _SHARE_FOR_A_STEPPING_STONE))
            deductions = _PATIENT if claim.id in self._library.claims else _FOR_A_STEP
            yield claim, self._try(claim, deductions, deadline.share(share))

    def _while_wanted(self, claim: Claim) -> Deadline:
        return self._deadline.or_when(lambda: not self._is_wanted(claim))

    def _stepping_stones(self, claim: Claim) -> list[Claim]:
        """What it uses, the user's claims before it, and the steps of its own proof or those before it."""
        shipped = {each.id for claims in shipped_claims().values() for each in claims}
        users_own = [each for each in self._library.claims.values() if each.id not in shipped]
        used = self._library.with_citations([claim])[:-1]
        for owner in self._library.claims.values():
            if claim.id.startswith(f"{owner.id}.") and claim in owner.steps:
                return [*used, *_before(owner, users_own), *_before(claim, list(owner.steps))]
        return [*used, *_before(claim, users_own), *claim.steps]

    def _try(self, claim: Claim, deductions: int, deadline: Deadline) -> SearchOutcome:
        start, earlier = monotonic(), self._outcomes.get(claim.id, SearchOutcome())
        if deadline.is_over:
            outcome = SearchOutcome.stopped_by(deadline)
        else:
            self._progress(f"Seeking a proof of {claim.id}")
            outcome = self._finder.find(claim, self._stepping_stones(claim), deductions, deadline)
        seconds = earlier.seconds + monotonic() - start
        self._outcomes[claim.id] = replace(outcome, lines=outcome.lines or earlier.lines, seconds=seconds)
        return self._outcomes[claim.id]
