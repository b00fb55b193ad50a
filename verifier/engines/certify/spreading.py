"""Spreading the cases of one obligation over a pool."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import replace
from typing import TYPE_CHECKING

from verifier.engines.certify.checkpoints import OPEN, Ledger
from verifier.engines.certify.slices import BY_SOLVER, UNDECIDED, Settled, Slice, Task, explore
from verifier.engines.workers.pool import Pool, WorkerLost
from verifier.trusted.cases.branching import Path
from verifier.trusted.cases.cases import follow

if TYPE_CHECKING:
    from verifier.engines.smt.counterexamples import Answer

# Past this, on top of the solver's own limit, a worker is taken to be stuck.
_GRACE_SECONDS = 60
# While other workers have nothing to do, a short slice soon yields branches for them.
_SHORT_SLICE_SECONDS = 0.1
# More than a worker can finish in a slice. What it does not reach travels back.
_MOST_PREFIXES_A_SLICE = 200
# A case that has killed this many workers is given up.
_MOST_LOSSES = 3


def settle(
    task: Task,
    ledger: Ledger,
    pool: Pool,
    answers: list[Answer],
    patience: float = 1,
    on_progress: Callable[[int], None] = lambda cases: None,
) -> None:
    """Work until no case is open, one is a counterexample, or `patience` cases are undecided.

    Z3's answers on undecided cases go into `answers`. Raises OutOfTime; the ledger keeps what was finished.
    """
    queue = _Queue(task, ledger.paths(OPEN), pool)
    if ledger.paths(BY_SOLVER):
        queue.give_up_the_certificate()
    undecided = 0
    try:
        while queue.has_work and undecided < patience and not any(answer.counterexample for answer in answers):
            done = queue.next_slice()
            ledger.record(done.cases)
            on_progress(len(done.cases))
            answers += done.answers
            undecided += sum(case.outcome == UNDECIDED for case in done.cases)
            if any(case.outcome == BY_SOLVER for case in done.cases):
                queue.give_up_the_certificate()
    finally:
        queue.cancel()


class _Queue:
    """The open branches of the tree of cases, each either pending or with a worker."""

    def __init__(self, task: Task, prefixes: list[Path], pool: Pool) -> None:
        self._task, self._pending, self._pool = task, prefixes, pool
        self._running: dict[Future[Slice], list[Path]] = {}
        self._losses: Counter[Path] = Counter()

    @property
    def has_work(self) -> bool:
        return bool(self._pending or self._running)

    def give_up_the_certificate(self) -> None:
        """Once one case rests on Z3, so does the verdict."""
        self._task = replace(self._task, wants_certificate=False)

    def next_slice(self) -> Slice:
        while self._pending and (idle := self._pool.jobs - len(self._running)) > 0:
            self._start_slice(idle)
        future = self._pool.first_done(list(self._running))
        prefixes = self._running.pop(future)
        try:
            done = self._pool.result(future)
        except WorkerLost:
            done = self._after_a_loss(prefixes)
        self._pending = sorted([*self._pending, *done.open])
        return done

    def _start_slice(self, idle: int) -> None:
        if self._pending[0] in self._losses:
            # After a loss, cases go one at a time, to tell a case that kills its worker from bad luck.
            prefixes, seconds = [self._pending.pop(0)], 0.0
        else:
            # Neighbouring branches are alike in size, so they are dealt out in turn.
            dealt = slice(0, _MOST_PREFIXES_A_SLICE * idle, idle)
            prefixes = self._pending[dealt]
            del self._pending[dealt]
            others_starve = idle > 1 and not self._pending
            seconds = _SHORT_SLICE_SECONDS if others_starve else self._task.slice_seconds
        task = replace(self._task, slice_seconds=seconds)
        limit = _GRACE_SECONDS + 2 * task.solver_seconds
        self._running[self._pool.submit(explore, task, prefixes, limit=limit)] = prefixes

    def _after_a_loss(self, prefixes: list[Path]) -> Slice:
        suspect, *others = prefixes
        self._losses[suspect] += 1
        if self._losses[suspect] < _MOST_LOSSES:
            return Slice(open=prefixes)
        widths = tuple(follow(self._task.obligation, suspect).world.widths)
        return Slice([Settled(suspect, widths, UNDECIDED)], others)

    def cancel(self) -> None:
        for future in self._running:
            future.cancel()
