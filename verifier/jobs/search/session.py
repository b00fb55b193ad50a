"""What the searches of one run share: the user's settings, and the worker processes."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from math import inf, log10
from pathlib import Path
from typing import TypeVar

from verifier.engines.certify.sizing import MAX_CASES, log_cases
from verifier.engines.refute.building import Size
from verifier.engines.refute.fast_search import FastSearch
from verifier.engines.refute.scaling.search import ScaledSearch
from verifier.engines.workers.pool import OutOfTime, Pool, WorkerLost, available_cores
from verifier.jobs.verify.many_claims import decide_all
from verifier.jobs.verify.settings import Settings
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import warn
from verifier.trusted.problem.instance import Instance
from verifier.trusted.results import Result
from verifier.trusted.stopping import scratch_folder
from verifier.trusted.verdicts import Verdict

Progress = Callable[[str], None]
T = TypeVar("T")


def is_within_reach(family: Family) -> bool:
    """Of the solver."""
    return log_cases(family) <= log10(MAX_CASES)


@dataclass
class Session:
    """Use as a context manager: on leaving, every worker is gone."""

    seed: int = 0
    jobs: int | None = None
    library: Library = field(default_factory=Library)  # the claims that `uses` may name
    progress: Progress = field(default=lambda text: None)
    scheduler: str | None = None  # of a Dask cluster, for the fast search
    deadline: Deadline = field(default_factory=Deadline)  # of the whole run
    lent_cores: int = 0  # busy with other work
    other_work: str = ""  # what that work is doing
    # Checkpoints there let the solver's next turn go on from where the last one ran out of time.
    scratch: Path = field(init=False)
    # The solver's workers are often killed, and the fast search's are slow to start. So each has its own.
    _solvers: Pool | None = field(default=None, init=False)
    _searchers: Pool = field(init=False)
    _certified: dict[Hashable, Result] = field(default_factory=dict, init=False)
    _resources: ExitStack = field(init=False)

    def __enter__(self) -> Session:
        with ExitStack() as resources:
            self.scratch = resources.enter_context(scratch_folder())
            self._searchers = resources.enter_context(Pool(self.jobs, self.deadline, self.scheduler))
            resources.callback(self._stop_solvers)
            self._resources = resources.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._resources.close()

    def show(self, text: str) -> None:
        self.progress(f"{text} | {self.other_work}" if self.lent_cores and self.other_work else text)

    def anneal(
        self, search: FastSearch, sizes: Sequence[Size], deadline: Deadline, batches: float = inf
    ) -> Instance | None:
        def show() -> None:
            self.show(f"{search.question.claim.id}: {search.progress_text()}")

        show()
        return search.run(self._searchers, sizes, deadline, self._free_searchers, batches, show)

    def tune(self, search: ScaledSearch, deadline: Deadline, restarts: float = 0) -> Result | None:
        def show() -> None:
            self.show(f"{search.question.claim.id}: {search.progress_text()}")

        show()
        return search.run(self._searchers, deadline, self._free_searchers, restarts, show)

    @property
    def searchers(self) -> Pool:
        return self._searchers

    def _free_searchers(self) -> int:
        if self.scheduler is not None:
            return self._searchers.jobs
        return max(1, self._searchers.jobs - self.lent_cores)

    def exactly(self, generate: Callable[..., Iterator[T]], *arguments: object) -> Iterator[T]:
        """What a worker yields as it makes the search's best exact. That is done here, never on a cluster."""
        try:
            yield from self._searchers.here.stream(generate, *arguments)
        except (OutOfTime, WorkerLost):
            warn("the search ended before its best instance could be made exact; with `--out`, the next run goes on")

    def settle(self, claim: Claim, family: Family, deadline: Deadline, out: Path | None = None) -> Result:
        """As `verify` does, except that a counterexample is Z3's own, and is not shrunk."""
        if not is_within_reach(family.for_claim(claim)):
            return Result(claim, Verdict.UNKNOWN, reason="there are too many cases for the solver")
        settings = Settings(
            out=out,
            scratch=self.scratch,
            seed=self.seed,
            force=True,
            trust_samples=False,
            shrink=False,
            certified=self._certified,
        )
        if self._solvers is None:
            self._solvers = Pool(max(1, (self.jobs or available_cores()) - self.lent_cores))
        self._solvers.deadline = deadline
        result = decide_all([claim], family, self.library, self._solvers, settings)[0]
        # A run that ends early may leave workers deep in cases that no longer matter.
        if result.verdict in (Verdict.UNKNOWN, Verdict.REFUTED):
            self._stop_solvers()
        return result

    def _stop_solvers(self) -> None:
        if self._solvers is not None:
            self._solvers.close()
        self._solvers = None
