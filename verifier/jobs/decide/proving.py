"""The prover, at work on all the claims in a thread of its own."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from threading import Thread

from verifier.jobs.prove.claims import prove_claims
from verifier.jobs.search.session import Session
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.coq.toolchain import coq_is_installed, how_to_install_coq
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import warn
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

# After a success, the search keeps out of the prover's way for so long. Coq takes a few seconds over a batch of proofs.
_LEAD_SHARE, _LEAD_SECONDS = 0.25, 6.0


class BackgroundProver:
    """Use as a context manager: on leaving, its thread and Coq have ended."""

    def __init__(
        self,
        claims: list[Claim],
        family: Family,
        session: Session,
        out: Path | None,
        is_wanted: Callable[[Claim], bool],
    ) -> None:
        self._claims, self._family, self._session, self._out, self._is_wanted = claims, family, session, out, is_wanted
        self._deadline = session.deadline.share()
        self._thread = Thread(target=self._prove, daemon=True)
        self._results: dict[str, Result] = {}
        self._has_found: dict[str, bool] = {}  # at its last try, by the claim's ID
        self._obstacle = "no proof was found in the time"
        self._lead = Deadline(0)

    def __enter__(self) -> BackgroundProver:
        if not coq_is_installed():
            self._obstacle = f"no proof was sought: installing Coq may give one. {how_to_install_coq()}"
            return self
        if len(self._claims) > 1:
            self._renew_lead()
        self._session.lent_cores = 1
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._deadline.stop()
        if self.is_running:
            self._thread.join()

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    def has_proved(self, claim: Claim) -> bool:
        return claim.id in self._results and self._results[claim.id].verdict is Verdict.PROVED

    def has_a_proof(self, claim: Claim) -> bool:
        """One that Coq has accepted, or is about to check."""
        return self.has_proved(claim) or (claim.id in self._has_found and self.is_likely_to_prove(claim))

    def is_likely_to_prove(self, claim: Claim) -> bool:
        """It is making headway, and has not failed on this claim. To search now would only slow it down."""
        return self.is_running and not self._lead.is_over and self._has_found.get(claim.id, True)

    def result(self, claim: Claim) -> Result:
        """`proved`, or `unknown` with the reason."""
        result = self._results.get(claim.id)
        if result is None:
            return Result(claim, Verdict.UNKNOWN, reason=self._obstacle)
        if result.verdict is Verdict.PROVED:
            return result
        return Result(claim, Verdict.UNKNOWN, reason=f"no proof was found: {result.reason}", details=result.details)

    def _prove(self) -> None:
        session = self._session
        try:
            results = prove_claims(
                self._claims,
                self._family,
                out=self._out,
                timeout=self._deadline,
                jobs=session.jobs,
                library=session.library,
                progress=self._note_progress,
                on_attempt=self._note_attempt,
                on_result=self._note_result,
                is_wanted=self._is_wanted,
            )
            self._results.update((result.id, result) for result in results)
        except Exception as error:  # what the search finds must not be lost with it
            self._obstacle = f"the prover failed with an internal error: {type(error).__name__}: {error}"
            warn(self._obstacle)
        finally:
            session.lent_cores = 0

    def _renew_lead(self) -> None:
        self._lead = self._deadline.share(_LEAD_SHARE, _LEAD_SECONDS)

    def _note_progress(self, text: str) -> None:
        self._session.other_work = text

    def _note_attempt(self, claim: Claim, has_found: bool) -> None:
        self._has_found[claim.id] = has_found
        if has_found:
            self._renew_lead()

    def _note_result(self, result: Result) -> None:
        self._results[result.id] = result
        if result.verdict is Verdict.PROVED:
            self._renew_lead()
