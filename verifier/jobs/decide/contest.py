"""One claim of `decide`: the stages in which a counterexample is sought, and the verdict at the end."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import inf
from pathlib import Path
from typing import NamedTuple, Protocol

from verifier.jobs.decide.scope import every_size, small_sizes
from verifier.jobs.search.many_items import METHOD, ManyItemsSearch
from verifier.jobs.search.session import Session
from verifier.jobs.search.smallest import Search
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.deadlines import Deadline
from verifier.trusted.files import save_text
from verifier.trusted.meaning.replay import counterexample_scope
from verifier.trusted.problem.assumptions import has_over
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

# Subrealizations. On more, each step of the small search's shrinking would take a good part of a second.
_LARGEST_SOLVED = 256


class Refuter(Protocol):
    """What `decide` needs of any search for a counterexample, besides its stages below."""

    @property
    def has_counterexample(self) -> bool: ...

    def improve(self, deadline: Deadline) -> None: ...

    def result(self) -> Result: ...

    def discard_checkpoint(self) -> None: ...


class Contest:
    def __init__(self, claim: Claim, family: Family, session: Session, out: Path | None, scratch: Path) -> None:
        self.claim, self._out = claim, out
        self.small = Search(claim, small_sizes(family), session, out)
        # They are saved only if there is no better verdict.
        self.small.certificates = None if out is None else scratch
        self.scaled = ManyItemsSearch(claim, every_size(family, claim), session, out)
        self._refuters: list[Refuter] = [self.small, self.scaled]
        self.turns = 0
        self.is_exhausted = False  # the search can do no more, or has had its time
        self.seconds_used = 0.0  # of a default limit
        self._idle_turns = 0  # in a row, that ended before their time

    @property
    def winner(self) -> Refuter | None:
        return next((refuter for refuter in self._refuters if refuter.has_counterexample), None)

    @property
    def next_stage(self) -> SearchStage:
        if self.turns < len(_FIRST_STAGES):
            return _FIRST_STAGES[self.turns]
        return _REPEATED_STAGES[(self.turns - len(_FIRST_STAGES)) % len(_REPEATED_STAGES)]

    def take_turn(self, turn: Deadline) -> None:
        self.next_stage.work(self, turn)
        self.turns += 1
        if self.turns > len(_FIRST_STAGES):
            self._idle_turns = 0 if turn.is_over else self._idle_turns + 1
            self.is_exhausted = self._idle_turns >= len(_REPEATED_STAGES)

    def improve(self, deadline: Deadline) -> None:
        """If the scaled search's counterexample is small after all, it gets a true optimum and plainer numbers."""
        if self.winner is not None:
            self.winner.improve(deadline)
        found = self.scaled.counterexample
        if found is not None and not has_over(found, _LARGEST_SOLVED):
            joint = None if found.joint is None else dict(found.joint)
            self.small.borrow(replace(found, joint=joint, pinned_rival=None, description=""), deadline, METHOD)

    def settle_two_by_two(self, deadline: Deadline) -> None:
        """The size that `verify` takes by default, so that `decide` says no less."""
        size = min(2, self.small.family.items), min(2, self.small.family.states)
        if size in self.small.open_sizes():
            self.small.settle(size, deadline)

    def result(self, proof: Result) -> Result:
        """It also saves the evidence, or else what lets a later run go on."""
        winner = self.winner
        if winner is None and proof.verdict is not Verdict.PROVED:
            return self._unknown(proof)
        for refuter in self._refuters:
            refuter.discard_checkpoint()
        # A counterexample is replayed in exact arithmetic, so nothing could outweigh it.
        if winner is None:
            return proof
        result = winner.result()
        if winner is self.small:  # whose scope is the sizes that it searched
            assert result.counterexample is not None
            result.scope = counterexample_scope(result.counterexample, self.claim)
        return result

    def _unknown(self, proof: Result) -> Result:
        result, *others = (refuter.result() for refuter in self._refuters)
        result.scope = f"searched: {result.scope}"
        for other in (*others, proof):
            result.reason += f"; {other.reason}"
            result.details = other.details | result.details
        self._keep_certificates()
        return result

    def _keep_certificates(self) -> None:
        if self._out is None or self.small.certificates is None:
            return
        for file in self.small.certificates.glob("*.certificate.json"):
            save_text(self._out / file.name, file.read_text(encoding="utf-8"))


class SearchStage(NamedTuple):
    work: Callable[[Contest, Deadline], None]
    share: float  # of the claim's part of the remaining time
    # With many claims a fair part may be too short for anything. It is better to get somewhere with the first few.
    least_seconds: float
    most_seconds: float = inf


_FIRST_STAGES = (
    # It ends by itself, after a small part of its turn. Most false claims fall here.
    SearchStage(lambda contest, turn: contest.small.try_quickly(turn), share=1, least_seconds=0.1),
    # On most claims it ends by itself within a second, with a counterexample or with no prospect of one.
    SearchStage(lambda contest, turn: contest.scaled.climb(turn), share=0.3, least_seconds=2, most_seconds=3),
    # It takes most claims a second or two, once the solver has started.
    SearchStage(Contest.settle_two_by_two, share=0.5, least_seconds=4, most_seconds=10),
    # It has work only if the sizes that were reached in that short turn promise a failure.
    SearchStage(lambda contest, turn: contest.scaled.climb(turn), share=0.6, least_seconds=4),
)
# A claim goes round these for as long as it has time, and one of them has work.
_REPEATED_STAGES = (
    # Its first turn has most of the time that is left, since the scaled search gains little from restarts.
    SearchStage(lambda contest, turn: contest.small.find(turn), share=0.75, least_seconds=4),
    SearchStage(lambda contest, turn: contest.scaled.find(turn), share=0.7, least_seconds=2),
)
