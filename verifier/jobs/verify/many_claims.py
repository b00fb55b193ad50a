"""Deciding many claims over a family, side by side, each claim once."""

from __future__ import annotations

import threading
import time
from collections import deque
from collections.abc import Callable, Iterable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import replace
from pathlib import Path

from verifier.engines.certify.sizing import require_feasible
from verifier.engines.workers.pool import Pool
from verifier.jobs.choosing import Claims, given_claims, usable_folder
from verifier.jobs.verify.one_claim import Decision
from verifier.jobs.verify.settings import Settings
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library, default_claims
from verifier.trusted.claims.ranking import why_meaningless
from verifier.trusted.deadlines import POLL_SECONDS, Timeout, time_limit
from verifier.trusted.errors import InputError
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

# Under a time limit no claim gives up, so hard ones would keep the rest waiting. After this long, one more starts.
_SECONDS_TO_WAIT = 10


class Verifier:
    def __init__(self, family: Family, library: Library, pool: Pool, settings: Settings) -> None:
        self._family, self._library, self._pool, self._settings = family, library, pool, settings
        self._results: dict[tuple[str, Family], Future[Result]] = {}
        self._lock = threading.Lock()
        self._paper = {claim.id for claim in default_claims()}
        self._asks_for_the_paper = False

    def _family_for_citing(self, cited: Claim, claim: Claim, family: Family) -> Family:
        """The paper's claims need no narrowing, which may add cases. But if they are asked for, once is enough."""
        # A written family has no symmetry and splits on each choice, so there the narrow one is far the dearer.
        is_done_anyway = self._asks_for_the_paper and family.written is None
        widens = cited.id in self._paper and not (family.drop or is_done_anyway)
        return Family(family.items, family.for_claim(claim).states) if widens else family

    def take_over(self, results: Iterable[Result]) -> None:
        for result in results:
            self._results.setdefault((result.id, self._family), Future()).set_result(result)

    def result(self, claim: Claim, family: Family | None = None) -> Result:
        """The first thread to ask decides the claim, and the others wait for it."""
        own: Future[Result] = Future()
        with self._lock:
            future = self._results.setdefault((claim.id, family or self._family), own)
        if future is own:
            try:
                own.set_result(self._decide(claim, family or self._family))
            except BaseException as error:
                own.set_exception(error)
        return future.result()

    def _decide(self, claim: Claim, family: Family) -> Result:
        start = time.monotonic()
        on_others = 0.0  # the seconds spent on cited claims, which count as theirs

        def cite(other: Claim) -> tuple[Result, Family]:
            nonlocal on_others
            asked, settings = time.monotonic(), self._settings
            scope = self._family_for_citing(other, claim, family)
            key = (other.id, other.digest, scope, settings.out)
            cited = settings.certified.get(key) or self.result(other, scope)
            if cited.verdict == Verdict.CERTIFIED:
                settings.certified[key] = cited
            on_others += time.monotonic() - asked
            return cited, scope

        result = Decision(claim, family, self._library, self._pool, self._settings, cite).decide()
        result.seconds = time.monotonic() - start - on_others
        return result

    def results(self, claims: list[Claim], on_result: Callable[[Result], None] = lambda result: None) -> list[Result]:
        self._library.with_citations(claims)  # refuses a cycle, on which the threads would wait for ever
        self._asks_for_the_paper = any(claim.id in self._paper for claim in claims)
        waiting = deque(claims)
        running: set[Future[Result]] = set()
        # One claim more than workers keeps them busy, while early claims still finish first.
        room, last_start = self._pool.jobs + 1, time.monotonic()
        has_time_limit = self._pool.deadline.seconds is not None
        threads = ThreadPoolExecutor(max(1, len(claims)))
        try:
            while waiting or running:
                if has_time_limit and time.monotonic() - last_start > _SECONDS_TO_WAIT:
                    room += 1
                while waiting and len(running) < room:
                    running.add(threads.submit(self.result, waiting.popleft()))
                    last_start = time.monotonic()
                done, running = wait(running, POLL_SECONDS, "FIRST_COMPLETED")
                for future in done:
                    on_result(future.result())
            return list(map(self.result, claims))
        except BaseException:
            self._pool.close()
            raise
        finally:
            threads.shutdown(cancel_futures=True)


def _easy_ones_first(
    claims: list[Claim],
    family: Family,
    library: Library,
    pool: Pool,
    settings: Settings,
    on_result: Callable[[Result], None],
) -> dict[str, Result]:
    """Under a time limit every claim gets a brief turn before any gets a long one, which might use up the time."""
    verifier = Verifier(family, library, pool, settings)

    def on_brief_result(result: Result) -> None:
        if result.verdict is not Verdict.UNKNOWN:
            on_result(result)

    if pool.deadline.seconds is not None and len(claims) > 1:
        first = Verifier(family, library, pool, replace(settings, is_brief=True)).results(claims, on_brief_result)
        verifier.take_over(result for result in first if result.verdict is not Verdict.UNKNOWN or pool.is_out_of_time)
    return {result.id: result for result in verifier.results(claims, on_result)}


def decide_all(
    claims: list[Claim],
    family: Family,
    library: Library,
    pool: Pool,
    settings: Settings,
    steps: bool = False,
    on_result: Callable[[Result], None] = lambda result: None,
) -> list[Result]:
    links = {claim.id: list(claim.steps) if steps else [] for claim in claims}
    everything = [*claims, *(link for each in links.values() for link in each)]
    for claim in everything:
        if family.for_claim(claim).is_ranking and (cause := why_meaningless(claim)):
            raise InputError(cause)
        if not settings.force:
            require_feasible(family.for_claim(claim))
    for folder in (settings.out, settings.smtlib):
        usable_folder(folder)
    results = _easy_ones_first(everything, family, library, pool, settings, on_result)
    for claim in claims:
        results[claim.id].steps = [results[link.id] for link in links[claim.id]]
    return [results[claim.id] for claim in claims]


def verify_claims(
    claims: Claims = None,
    family: Family | None = None,
    *,
    steps: bool = False,
    out: str | Path | None = None,
    timeout: Timeout = None,
    jobs: int | None = None,
    seed: int = 0,
    force: bool = False,
    smtlib: str | Path | None = None,
    scheduler: str | None = None,
    library: Library | None = None,
    progress: Callable[[str], None] = lambda text: None,
) -> list[Result]:
    """Decide claims for every instance of a family. Default: the paper's, on 2 items × 2 states."""
    with time_limit(timeout) as deadline:
        chosen, library = given_claims(claims, library)
        total = len(chosen)
        if steps:
            total += sum(len(claim.steps) for claim in chosen)
        tally = _Tally(total, progress)
        settings = Settings(
            out=None if out is None else Path(out),
            smtlib=None if smtlib is None else Path(smtlib),
            seed=seed,
            force=force,
            on_progress=tally.add_cases,
        )
        with Pool(jobs, deadline, scheduler) as pool:
            return decide_all(chosen, family or Family(), library, pool, settings, steps, tally.add_result)


class _Tally:
    def __init__(self, claims: int, show: Callable[[str], None]) -> None:
        self._claims, self._show = claims, show
        self._finished: set[str] = set()
        self._cases = 0

    def add_cases(self, more: int) -> None:
        self._cases += more
        self._show(f"{len(self._finished)}/{self._claims} claims, {self._cases:,} cases")

    def add_result(self, result: Result) -> None:
        self._finished.add(result.id)
        self.add_cases(0)
