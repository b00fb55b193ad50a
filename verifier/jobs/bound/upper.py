"""The least constant c for which `EXPR <= c` can be proved, sought in a thread beside the search."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from threading import Thread
from time import process_time, sleep
from typing import Any

from verifier.jobs.bound.constants import ROUND_NUMBERS, Constant, just_above, plainest_within, suggested_by
from verifier.jobs.bound.lemmas import stepping_stones
from verifier.jobs.prove.finding import ProofFinder
from verifier.jobs.prove.saving import save_proof
from verifier.jobs.search.expressions import Expression
from verifier.jobs.search.session import Session
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.coq.proofs import RULES, ProofScript, every_size, judged, scope_of
from verifier.trusted.coq.toolchain import Coq, CoqError, coq_is_installed, how_to_install_coq
from verifier.trusted.deadlines import POLL_SECONDS, Deadline
from verifier.trusted.errors import warn
from verifier.trusted.results import Result
from verifier.trusted.stopping import scratch_folder
from verifier.trusted.verdicts import Verdict

# Most proofs are found in a second, and a search that fails takes twenty. So every constant gets a short try first.
_SECONDS_OF_A_TRY = (3, 8, 25)
_SECONDS_FOR_A_POLICYS_FACTOR = 4  # A policy of one's own is first shown to be α-greedy.
_SECONDS_OF_A_STONE = 20
_DEDUCTIONS = 300
# Only the least few are given the longer tries. A proof that is hard to find is no easier for a larger constant.
_MOST_LONG_TRIES = 3
# Below a proved constant, the gap is split until so many tries have failed, or it is this small a part of the constant.
_MOST_FAILED_SPLITS, _NARROW_GAP = 2, Fraction(1, 50)


class UpperBound:
    """Use as a context manager: on leaving, its thread and Coq have ended."""

    def __init__(
        self,
        expression: Expression,
        family: Family,
        session: Session,
        out: Path | None,
        reached: Callable[[], Fraction | None],
    ) -> None:
        """`reached` gives the largest value that an instance is known to reach, which rules out all below."""
        # Among the conditions, the family's cap on Q suggests constants, and shows in the claim that is proved.
        self._expression = expression if family.integer is None else expression.also_given(f"Q <= {family.integer}")
        self._family, self._session, self._out, self._reached = family, session, out, reached
        self._deadline = session.deadline.share()
        self._thread = Thread(target=self._work, daemon=True)
        self._given_up: set[Fraction] = set()  # more time would not help these
        self._finder = ProofFinder(family)
        self._stones: list[Claim] = []  # those that are proved
        self._failures: dict[Fraction, str] = {}  # of the constants that may be true
        self._obstacle = ""  # to any proof
        self._is_done = False
        self.proved: tuple[Constant, Result] | None = None

    def __enter__(self) -> UpperBound:
        if coq_is_installed():
            self._session.lent_cores = 1
            self._thread.start()
        else:
            self._obstacle = f"installing Coq may give one. {how_to_install_coq()}"
        return self

    def __exit__(self, *_: object) -> None:
        self._deadline.stop()
        if self._thread.is_alive():
            self._thread.join()

    def unknown(self) -> Result:
        probe = self._expression.probe
        scope = scope_of(probe, every_size(probe, self._family))
        reason = f"no upper bound was proved: {self._obstacle or self._least_failure()}"
        return Result(self._expression.open_question, Verdict.UNKNOWN, scope, reason)

    def _least_failure(self) -> str:
        if values := [value for value in self._failures if not self._is_passed(value)]:
            return self._failures[min(values)]
        return "every constant that was tried is false" if self._is_done else "no proof was found in the time"

    def _work(self) -> None:
        try:
            suggested = suggested_by(self._expression, "integer-valued" in self._family.only)
            short, *longer = _SECONDS_OF_A_TRY
            if self._expression.probe.policy is not None:
                short += _SECONDS_FOR_A_POLICYS_FACTOR
            self._try_in_turn(suggested, short)
            self._try_in_turn(self._untried_among(suggested), short)
            if not self._is_tight() and self._open_among(suggested):
                self._prove_stepping_stones()
            # By now the search has ruled out more of the constants, and may point to one.
            for seconds in longer:
                self._split_the_gap(short)
                self._try_in_turn(self._open_among(suggested)[:_MOST_LONG_TRIES], seconds)
            self._split_the_gap(short)
            self._is_done = not self._deadline.is_over
            while self._waits_for_a_better_instance():
                self._try_in_turn(self._untried_among(suggested), short)
        except Exception as error:  # what the search finds must not be lost with it
            self._obstacle = f"the prover failed with an internal error: {type(error).__name__}: {error}"
            warn(self._obstacle)
        finally:
            self._session.lent_cores = 0

    def _waits_for_a_better_instance(self) -> bool:
        """It may point to another constant. Meanwhile the search has the core. False if none comes."""
        self._session.lent_cores, before = 0, self._reached()
        while not self._deadline.is_over and self._reached() == before:
            sleep(POLL_SECONDS)
        self._session.lent_cores = 1
        return not self._deadline.is_over

    def _turn(self, seconds: float) -> Deadline:
        """In CPU time, or a busy machine would cut every try short. The search itself runs in other processes."""
        end = process_time() + seconds
        return self._deadline.or_when(lambda: process_time() > end)

    def _prove_stepping_stones(self) -> None:
        self._session.other_work = "seeking lemmas for a bound"
        for stone in stepping_stones(self._expression):
            if self._finder.find(stone, [], _DEDUCTIONS, self._turn(_SECONDS_OF_A_STONE)).document:
                self._stones.append(stone)

    def _open_among(self, suggested: list[Constant]) -> list[Constant]:
        constants, reached = [*suggested, *ROUND_NUMBERS], self._reached()
        if reached is not None:
            constants += just_above(reached, suggested)
        distinct = {constant.near: constant for constant in reversed(constants) if self._is_open(constant)}
        return [distinct[value] for value in sorted(distinct)]

    def _untried_among(self, suggested: list[Constant]) -> list[Constant]:
        return [constant for constant in self._open_among(suggested) if constant.near not in self._failures]

    def _is_open(self, constant: Constant) -> bool:
        if constant.near in self._given_up or self._is_passed(constant.near):
            return False
        return self.proved is None or constant.near < self.proved[0].near

    def _is_tight(self) -> bool:
        """The search is then more likely to close the gap than the prover, and can use its core."""
        reached = self._reached()
        if self.proved is None or reached is None:
            return False
        return self.proved[0].near - reached <= _NARROW_GAP * abs(self.proved[0].near)

    def _is_passed(self, value: Fraction) -> bool:
        reached = self._reached()
        return reached is not None and reached > value

    def _try_in_turn(self, constants: list[Constant], seconds: float) -> None:
        for constant in constants:
            if self._try(constant, seconds):
                return

    def _split_the_gap(self, seconds: float) -> None:
        low, failures = self._reached(), 0
        while self.proved is not None and low is not None and failures < _MOST_FAILED_SPLITS:
            high = self.proved[0].near
            if high - low <= _NARROW_GAP * abs(high):
                return
            constant = plainest_within(low, high)
            if not self._try(constant, seconds):
                low = constant.near
                failures += 1

    def _try(self, constant: Constant, seconds: float) -> bool:
        if self._deadline.is_over or self._is_tight() or not self._is_open(constant):
            return False
        claim, value = self._expression.at_most(constant.text), constant.near
        self._session.other_work = f"seeking a proof of the bound {constant.text}"
        turn = self._turn(seconds).or_when(lambda: self._is_passed(value))
        outcome = self._finder.find(claim, self._stones, _DEDUCTIONS, turn)
        if outcome.document is None:
            if not outcome.may_retry:
                self._given_up.add(value)
            if not outcome.fails_on_a_sample:
                self._failures[value] = f"for {constant.text}, {outcome.reason}"
            return False
        self._session.other_work = f"Coq is checking the bound {constant.text}"
        try:
            self.proved = constant, self._checked(claim, outcome.document, outcome.lines)
        except CoqError as objection:
            self._given_up.add(value)
            self._failures[value] = f"a proof of {constant.text} was found, but Coq has not accepted it: {objection}"
            return False
        return True

    def _checked(self, claim: Claim, document: dict[str, Any], lines: list[dict[str, Any]]) -> Result:
        """Raises CoqError. The evidence replaces that of any larger constant."""
        script = ProofScript.of(document, claim)
        with scratch_folder() as scratch:
            coq = Coq(scratch, self._deadline)
            coq.use_library(RULES)
            (ruling,) = judged([script], coq)
        if ruling.verdict is not Verdict.PROVED:
            raise CoqError(ruling.objection)
        result = Result(claim, ruling.verdict, script.scope, details={"proof": lines})
        if self._out is not None:
            save_proof(result, every_size(claim, self._family), document, script, self._out)
        return result
