"""In which order claims are tried, for how long, and what each may cite."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from time import monotonic
from typing import Any

from verifier.jobs.prove.finding import ProofFinder, SearchOutcome
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library, shipped_claims
from verifier.trusted.claims.steps import REPAIRED
from verifier.trusted.coq.proofs import may_assume
from verifier.trusted.deadlines import Deadline

# The search is limited by its deductions, so that without a time limit it ends alike on every machine.
QUICK = 60  # enough for most claims that can be proved at all
_PATIENT = 300
_FOR_A_STEP = 100  # a written proof has many
_FOR_A_STEPPING_STONE = 75
_FOR_A_PLAIN_DEDUCTION = 12  # it is tried before the quick try, so it must cost little if it fails
_SHARE_FOR_A_STEPPING_STONE = 1 / 3  # of the time of the claim that it is to serve
_SHARE_FOR_A_DEDUCTION = 1 / 2  # of a claim's time. A proof outright is sought in the rest.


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
        self._family, self._progress, self._is_wanted = family, progress, is_wanted
        self._outcomes: dict[str, SearchOutcome] = {}
        self._deduced: set[str] = set()

    def attempts(
        self, claims: list[Claim], before_a_long_search: Callable[[], None]
    ) -> Iterator[tuple[Claim, SearchOutcome]]:
        """Each try at one of the claims, as it ends."""
        yield from self._quick_attempts(claims)
        yield from self._patient_attempts(claims, before_a_long_search)

    def _quick_attempts(self, claims: list[Claim]) -> Iterator[tuple[Claim, SearchOutcome]]:
        following = []
        for claim in claims:
            if self._may_yet_follow(claim) and any(map(self._has_failed, self._cited(claim))):
                outcome = self._try_to_deduce(claim, _FOR_A_PLAIN_DEDUCTION, self._while_wanted(claim))
                yield claim, outcome
                if outcome.deduction is not None:
                    following.append(claim)  # it is likely to be as hard as what it cites, so it can wait
                    continue
            yield claim, self._try(claim, QUICK, self._while_wanted(claim))
        for claim in following:
            yield claim, self._try(claim, QUICK, self._while_wanted(claim))

    def _patient_attempts(
        self, claims: list[Claim], before_a_long_search: Callable[[], None]
    ) -> Iterator[tuple[Claim, SearchOutcome]]:
        left = [claim for claim in claims if self._outcomes[claim.id].may_retry or self._may_yet_follow(claim)]
        for done, claim in enumerate(left):
            deadline, share = self._while_wanted(claim), 1 / (len(left) - done)
            if deadline.is_over:
                continue
            before_a_long_search()
            may_retry = self._outcomes[claim.id].may_retry
            for stone in self._stepping_stones(claim) if may_retry else []:
                if stone.id not in self._outcomes:
                    self._try(stone, _FOR_A_STEPPING_STONE, deadline.share(share * _SHARE_FOR_A_STEPPING_STONE))
            if self._may_yet_follow(claim):
                yield claim, self._try_to_deduce(claim, QUICK, deadline.share(share * _SHARE_FOR_A_DEDUCTION))
            if may_retry:
                deductions = _PATIENT if claim.id in self._library.claims else _FOR_A_STEP
                yield claim, self._try(claim, deductions, deadline.share(share))

    def proof_found_for(self, claim: Claim) -> dict[str, Any] | None:
        return self._outcomes.get(claim.id, SearchOutcome()).document

    def _cited(self, claim: Claim) -> list[Claim]:
        """What it uses, and its own links: a claim's steps, or those of a chain. Each is about all its instances."""
        steps = self._owner(claim).steps
        links = [step for step in steps if step.id.startswith(f"{claim.id}.") and not step.id.endswith(f".{REPAIRED}")]
        cited = {each.id: each for each in (*(self._library[id] for id in claim.uses), *links)}
        return [each for each in cited.values() if may_assume(claim, each, self._family)]

    def _owner(self, claim: Claim) -> Claim:
        """The claim itself, or the one that it is a step of."""
        owners = (each for each in self._library.claims.values() if claim.id.startswith(f"{each.id}."))
        return next((owner for owner in owners if claim in owner.steps), claim)

    def _has_failed(self, claim: Claim) -> bool:
        return claim.id in self._outcomes and self._outcomes[claim.id].document is None

    def _may_yet_follow(self, claim: Claim) -> bool:
        """It has no proof and no deduction, and something that it cites has no proof."""
        if claim.id in self._deduced or self.proof_found_for(claim):
            return False
        return not all(map(self.proof_found_for, self._cited(claim)))

    def _try_to_deduce(self, claim: Claim, deductions: int, deadline: Deadline) -> SearchOutcome:
        start, earlier = monotonic(), self._outcomes.get(claim.id, SearchOutcome(reason="no proof was sought"))
        self._progress(f"Deducing {claim.id} from what it cites")
        found = self._finder.find_deduction(
            claim, self._cited(claim), self._stepping_stones(claim), deductions, deadline
        )
        self._outcomes[claim.id] = replace(earlier, seconds=earlier.seconds + monotonic() - start)
        if found is None:
            return self._outcomes[claim.id]
        self._deduced.add(claim.id)
        for premise in found.premises:
            if premise.id not in self._outcomes:  # so that it is not called open without a try
                self._try(premise, _FOR_A_STEPPING_STONE, deadline)
        return replace(self._outcomes[claim.id], deduction=found)

    def _while_wanted(self, claim: Claim) -> Deadline:
        return self._deadline.or_when(lambda: not self._is_wanted(claim))

    def _stepping_stones(self, claim: Claim) -> list[Claim]:
        """What it uses, the user's claims before it, and the steps of its own proof or those before it."""
        shipped = {each.id for claims in shipped_claims().values() for each in claims}
        users_own = [each for each in self._library.claims.values() if each.id not in shipped]
        used = self._library.with_citations([claim])[:-1]
        owner = self._owner(claim)
        steps = list(owner.steps)
        return [*used, *_before(owner, users_own), *(steps if owner is claim else _before(claim, steps))]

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
