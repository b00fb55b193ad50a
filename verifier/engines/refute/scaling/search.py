"""The scaled search across a pool: each worker tunes one shape at a time."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from pathlib import Path
from random import Random
from time import monotonic
from typing import Any, TypeVar

from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.scaling.confirming import Reached, reached_by, refutation_from
from verifier.engines.refute.scaling.ladders import BestDesign, Outcome, take_step
from verifier.engines.refute.scaling.objectives import objectives_of, value_of
from verifier.engines.refute.scaling.progress import Progress
from verifier.engines.refute.scaling.shrinking import shrunk
from verifier.engines.refute.scaling.two_orders import DesignShape
from verifier.engines.workers.pool import OutOfTime, Pool, WorkerLost
from verifier.trusted.deadlines import POLL_SECONDS, Deadline
from verifier.trusted.errors import Undecided
from verifier.trusted.results import Result

T = TypeVar("T")

_SECONDS_BETWEEN_SAVES = 10
# One lost worker may be bad luck. So many mean that the next would be lost too.
_MOST_LOST_WORKERS = 3
# A worker ends this much earlier than its caller, so that what it has found still arrives.
_SHARE_OF_A_WORKER = 0.9
# Of the time for shrinking. The rest is for the replay.
_SHARE_IN_FLOATS = 0.6


class ScaledSearch:
    def __init__(self, question: Question, seed: int, folder: Path | None = None) -> None:
        """With a folder, it goes on from what an earlier search for the same question saved there."""
        self.question, self._seed = question, seed
        self._file = folder and folder / f"{question.claim.id}.{question.digest}.scaled.jsonl"
        self.obstacle = ""  # why it cannot start, or go on
        try:
            objectives = objectives_of(question)
        except Undecided as cause:
            objectives, self.obstacle = (), str(cause)
        self.progress = Progress(objectives, question.maximizes)
        if self._file is not None:
            self.progress.load(self._file)
        self.resumed = self.progress.tried
        self._random = Random(f"{seed} {self.resumed}")
        self._failing: BestDesign | None = None  # the design of the last counterexample
        self._replayed: set[tuple[int, DesignShape]] = set()  # by objective
        self._lost, self._saved_at = 0, monotonic()

    def run(
        self,
        pool: Pool,
        deadline: Deadline,
        workers: Callable[[], int] = lambda: 1,
        restarts: float = 0,
        on_step: Callable[[], None] = lambda: None,
    ) -> Result | None:
        """The verdict `refuted`, as soon as there is one. For a maximum it is None: see `best_by_size`.

        It climbs the ladders that look promising, and ends there unless it may make further `restarts`.
        """
        running: dict[Future[Outcome], int | None] = {}
        turn = deadline.share()
        try:
            while not turn.is_over and not self.obstacle:
                while len(running) < workers():
                    busy = list(running.values())
                    task = self.progress.next_rung(busy)
                    if task is None and restarts > 0:
                        task, restarts = self.progress.next_restart(busy, self._random), restarts - 1
                    if task is None:
                        break
                    ladder, step = task
                    seed, share = self._random.getrandbits(64), deadline.share(_SHARE_OF_A_WORKER)
                    running[pool.submit(take_step, self.question, step, seed, share)] = ladder
                if not running:
                    break
                for future in wait(running, POLL_SECONDS, "FIRST_COMPLETED").done:
                    found = self._collect(pool, future, running.pop(future), turn)
                    on_step()
                    if found is not None:
                        return found
                if pool.is_out_of_time:
                    pool.first_done([])  # raises, with the cause
        except OutOfTime as cause:
            if not deadline.is_over:
                self.obstacle = str(cause)
        finally:
            for future in running:
                future.cancel()
        return None

    def _collect(self, pool: Pool, future: Future[Outcome], ladder: int | None, turn: Deadline) -> Result | None:
        try:
            outcome = pool.result(future)
        except WorkerLost:
            self._lost += 1
            if self._lost >= _MOST_LOST_WORKERS:
                self.obstacle = "a worker process kept dying"
            return None
        except Undecided as cause:
            self.obstacle = str(cause)
            return None
        if outcome.is_cut_short:
            turn.stop()
        found = None if self.question.maximizes else self._refutation(pool, outcome.best)
        # A run that has the time to replay a failing design must meet it again.
        self.progress.record(None if pool.is_out_of_time else ladder, outcome)
        if monotonic() - self._saved_at > _SECONDS_BETWEEN_SAVES:
            self.save()
        return found

    def _refutation(self, pool: Pool, elite: BestDesign) -> Result | None:
        """A replay is likely to end the whole search, so it may outlast the turn."""
        if elite.score >= 0 or (elite.objective, elite.design.shape) in self._replayed:
            return None
        self._replayed.add((elite.objective, elite.design.shape))
        found = _result(pool.here, pool.deadline, refutation_from, self.question, elite)
        if found is not None:
            self._failing = elite
        return found

    def shrink(self, pool: Pool, deadline: Deadline) -> Result | None:
        """The last counterexample with few items and short numbers, unless time runs out."""
        if self._failing is None:
            return None
        elite = _result(pool.here, deadline, shrunk, self.question, self._failing, self._seed, share=_SHARE_IN_FLOATS)
        return elite and _result(pool.here, deadline, refutation_from, self.question, elite)

    def best_by_size(self) -> list[tuple[BestDesign, float]]:
        """For a maximum: each design that beats all with fewer items, and its value in floats."""
        return [(elite, value_of(elite.score)) for elite in self.progress.front()]

    def reach(self, pool: Pool, elite: BestDesign, deadline: Deadline) -> Reached | None:
        """One of those as an exact instance. It is replayed on this machine, and is None if time runs out."""
        return _result(pool.here, deadline, reached_by, self.question, elite)

    def progress_text(self) -> str:
        front = self.progress.front()
        if not front:
            return "starting the scaled search"
        text = f"tuning instances of up to {self.progress.most_items} items"
        return f"{text}, the best at {value_of(front[-1].score):.6g}" if self.question.maximizes else text

    def save(self) -> None:
        self._saved_at = monotonic()
        if self._file is not None and self.progress.tried > self.resumed:
            self.progress.save(self._file)

    def discard_saved(self) -> None:
        if self._file is not None and self._file.is_file():
            self._file.unlink()
            if not any(self._file.parent.iterdir()):
                self._file.parent.rmdir()


def _result(pool: Pool, deadline: Deadline, function: Callable[..., T], *arguments: Any, share: float = 1) -> T | None:
    """Of a call in a worker, whose last argument is a share of the deadline. None if that passes first."""
    with suppress(OutOfTime, WorkerLost):
        future = pool.submit(function, *arguments, deadline.share(share))
        while not future.done() and not deadline.is_over and not pool.is_out_of_time:
            wait([future], POLL_SECONDS)
        if future.done():
            return pool.result(future)
        pool.stop(future)
    return None
