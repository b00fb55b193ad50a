"""The fast search across a pool: each worker anneals a batch at a time, from the best genomes that any has found."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, wait
from math import inf
from pathlib import Path
from random import Random
from time import monotonic

from verifier.engines.refute.annealing import batches as genome_batches
from verifier.engines.refute.annealing.archive import Archive, Elite
from verifier.engines.refute.annealing.expansions import value_at
from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.building import Size
from verifier.engines.refute.members import batches as member_batches
from verifier.engines.workers.pool import OutOfTime, Pool, WorkerLost
from verifier.trusted import builds
from verifier.trusted.deadlines import POLL_SECONDS, Deadline
from verifier.trusted.errors import Undecided
from verifier.trusted.problem.instance import Instance

# Short batches come first, so that an easy claim falls at once. Long ones lose less on sending the archive.
_FIRST_SECONDS, _GROWTH, _LONGEST_SECONDS = 0.15, 1.2, 2.0
_SECONDS_BETWEEN_SAVES = 10
# One lost worker may be bad luck. So many mean that the next would be lost too.
_MOST_LOST_WORKERS = 3


def worst_instances(question: Question, ranked: Sequence[Elite]) -> Iterator[list[Instance]]:
    """Exact forms of each elite in turn, as a worker makes them."""
    if question.family.written is None:
        return genome_batches.worst_instances(question, ranked)
    return member_batches.worst_instances(question, ranked)


class FastSearch:
    def __init__(self, question: Question, seed: int, folder: Path | None = None) -> None:
        """With a folder, it goes on from what an earlier search for the same question saved there."""
        self.question, self._seed = question, seed
        self._file = folder and folder / f"{question.claim.id}.{question.digest}.search.jsonl"
        self.archive = Archive.load(self._file) if self._file else Archive()
        self.resumed = self.archive.tried.total()
        self.obstacle = ""  # why it cannot go on
        self.takes_the_claim = True  # until a worker fails to translate it
        self._running: list[Future[Archive]] = []
        self._begun = self._lost = 0
        self._seconds_a_batch, self._saved_at = _FIRST_SECONDS, monotonic()

    def run(
        self,
        pool: Pool,
        sizes: Sequence[Size],
        deadline: Deadline,
        workers: Callable[[], int],
        batches: float = inf,
        on_batch: Callable[[], None] = lambda: None,
    ) -> Instance | None:
        """A counterexample, as soon as there is one.

        A batch that outlasts the deadline is collected by the next run. Its worker is never killed, since it may be
        compiling the machine code that every later batch needs.
        """
        try:
            while sizes and (batches > 0 or self._running) and not deadline.is_over and not self.obstacle:
                while len(self._running) < workers() and batches > 0:
                    self._running.append(self._begin(pool, sizes, deadline.remaining()))
                    batches -= 1
                for future in wait(self._running, POLL_SECONDS, "FIRST_COMPLETED").done:
                    found = self._collect(pool, future)
                    on_batch()
                    if found is not None:
                        return found
                if pool.is_out_of_time:
                    pool.first_done([])  # raises, with the cause
        except OutOfTime as cause:
            if not deadline.is_over:
                self.obstacle = str(cause)
        except Undecided as cause:
            self.takes_the_claim, self.obstacle = False, str(cause)
        finally:
            self._running = [future for future in self._running if not future.cancel()]
        return None

    def _begin(self, pool: Pool, sizes: Sequence[Size], seconds_left: float) -> Future[Archive]:
        # Batches get shorter towards the end, so that little is under way when the time is up.
        seconds = max(_FIRST_SECONDS, min(self._seconds_a_batch, seconds_left / 4))
        self._seconds_a_batch = min(self._seconds_a_batch * _GROWTH, _LONGEST_SECONDS)
        self._begun += 1
        random = Random(f"{self._seed} {self.resumed} {self._begun}")
        known, seed = self.archive.selection(random), random.getrandbits(64)
        work = int(genome_batches.WORK_A_SECOND * seconds)
        run_batch = genome_batches.run_batch if self.question.family.written is None else member_batches.run_batch
        return pool.submit(run_batch, self.question, sizes, known, seed, work, 0.8 * seconds_left)

    def _collect(self, pool: Pool, future: Future[Archive]) -> Instance | None:
        self._running.remove(future)
        try:
            new = pool.result(future)
        except WorkerLost:
            self._lost += 1
            if self._lost >= _MOST_LOST_WORKERS:
                self.obstacle = "a worker process kept dying"
            return None
        self.archive.merge(new)
        if monotonic() - self._saved_at > _SECONDS_BETWEEN_SAVES:
            self.save()
        return new.counterexample

    @property
    def has_reported(self) -> bool:
        """False while the workers load the machine code, or compile it."""
        return self.archive.tried.total() > self.resumed

    def hindrance(self) -> str:
        """Why it did less than the user may expect."""
        if self.obstacle:
            return f"the fast search stopped: {self.obstacle}"
        if not self._begun or self.has_reported:
            return ""
        if builds.unfinished():
            return f"the fast search was still being compiled: {builds.ADVICE}"
        return "the fast search had no time to start"

    def progress_text(self) -> str:
        if not self.has_reported:
            return "starting the fast search"
        text, ranked = f"{self.archive.tried.total():,} instances tried", self.archive.ranked()
        if self.question.maximizes and ranked and ranked[0].score < 1:
            text += f", the best at {value_at(ranked[0].score):.6g}"
        return text

    def save(self) -> None:
        self._saved_at = monotonic()
        if self._file is not None and self.has_reported:
            self.archive.save(self._file)

    def discard_saved(self) -> None:
        if self._file is not None and self._file.is_file():
            self._file.unlink()
            if not any(self._file.parent.iterdir()):
                self._file.parent.rmdir()
