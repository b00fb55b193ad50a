"""Running calls side by side in worker processes that can be killed, on this machine or on a Dask cluster."""

from __future__ import annotations

import os
import pickle
import threading
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future, wait
from contextlib import closing, suppress
from functools import partial
from queue import Empty, SimpleQueue
from time import monotonic
from typing import Any, TypeVar

from verifier.engines.workers.cluster import Cluster, UnfitWorker, WorkerLeft
from verifier.engines.workers.process import Message, WorkerProcess
from verifier.engines.workers.process import WorkerLost as WorkerLost
from verifier.engines.workers.worker import BUILT, RAISED, RETURNED, WARNED
from verifier.trusted.builds import BuildRelay
from verifier.trusted.deadlines import POLL_SECONDS, Deadline
from verifier.trusted.errors import warn

T = TypeVar("T")
Sender = Callable[[bytes, float | None, Callable[[], bool]], Iterator[Message]]

# Workers that were started with the command need a moment to join.
_SECONDS_BEFORE_WARNING = 2
# With no time limit, a cluster that stays empty for so long is given up.
_SECONDS_WITHOUT_WORKERS = 20
# After a failed call, so that the count of workers shows whether that one is gone.
_SECONDS_TO_RECOUNT = 1
# A thread may be stuck in a call to a scheduler that no longer answers.
_SECONDS_TO_LEAVE_A_CLUSTER = 0.3
_MOST_DEPARTURES = 4  # of Dask workers during one call, before the call is blamed


class OutOfTime(Exception):
    """The pool takes no more calls: its deadline passed, it was closed, or its cluster failed."""

    def __init__(self, cause: str = "out of time") -> None:
        super().__init__(cause)


class _Call(Future[Any]):
    def __init__(self, pickled: bytes, limit: float | None) -> None:
        super().__init__()
        self.pickled, self.limit = pickled, limit
        self.yielded: SimpleQueue[Any] = SimpleQueue()
        self.builds = BuildRelay()
        self.is_stopped = False
        self.departures = 0

    def receive(self, kind: str, value: Any) -> None:
        if kind == WARNED:
            warn(value)
        elif kind == BUILT:
            self.builds.receive(value)
        elif kind == RETURNED:
            self.set_result(value)
        elif kind == RAISED:
            self.set_exception(value)
        else:
            self.yielded.put(value)


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool:
    """Use as a context manager: on leaving, every worker process is gone."""

    def __init__(self, jobs: int | None = None, deadline: Deadline | None = None, scheduler: str | None = None) -> None:
        self.deadline = Deadline() if deadline is None else deadline
        self._jobs = jobs
        self._waiting: deque[_Call] = deque()
        self._changed = threading.Condition()
        self._unfinished: set[Future[Any]] = set()
        self._stopped = threading.Event()
        self._stopped_by = ""
        self._threads: list[threading.Thread] = []
        self._unfit: set[str] = set()
        self._cluster = None if scheduler is None else Cluster(scheduler, self.deadline)
        self._here: Pool = self if self._cluster is None else Pool(min(jobs or available_cores(), available_cores()))
        if self._cluster is not None:
            self._start_thread(self._follow, self._cluster)

    def __enter__(self) -> Pool:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._stop_all("out of time")
        if self._cluster is None:
            for thread in self._threads:
                thread.join()
            return
        self._here.close()
        self._cluster.close()
        end = monotonic() + _SECONDS_TO_LEAVE_A_CLUSTER
        for thread in self._threads:
            thread.join(end - monotonic())

    @property
    def here(self) -> Pool:
        """Workers on this machine, for whatever decides a verdict: a cluster only proposes."""
        self._here.deadline = self.deadline
        return self._here

    @property
    def jobs(self) -> int:
        """How many calls to keep going. On a cluster, it changes as workers join and leave."""
        if self._jobs:
            return self._jobs
        if self._cluster is None:
            return available_cores()
        return max(1, sum(self._usable().values()))

    @property
    def is_out_of_time(self) -> bool:
        return bool(self._stopped_by) or self.deadline.is_over

    def submit(self, function: Callable[..., T], *arguments: Any, limit: float | None = None) -> Future[T]:
        """Start a call of a module-level function. Its worker is killed if the call takes over `limit` seconds."""
        call = _Call(pickle.dumps((function, arguments)), limit)
        call.add_done_callback(self._unfinished.discard)
        with self._changed:
            if self.is_out_of_time:
                raise self._out_of_time()
            self._waiting.append(call)
            self._unfinished.add(call)
            if self._cluster is None and len(self._threads) < min(self.jobs, len(self._unfinished)):
                self._start_thread(self._work_here)
            self._changed.notify()
        return call

    def stop(self, future: Future[Any]) -> None:
        """Give up one call. If it has started, its worker is killed."""
        assert isinstance(future, _Call)
        future.is_stopped = True
        future.cancel()

    def first_done(self, futures: list[Future[T]]) -> Future[T]:
        while True:
            done = [future for future in futures if future.done()]
            if self._stopped_by or (self.is_out_of_time and not done):
                raise self._out_of_time()
            if done:
                return done[0]
            wait(futures, POLL_SECONDS, "FIRST_COMPLETED")

    def result(self, future: Future[T]) -> T:
        """Raises OutOfTime, WorkerLost, or what the call raised."""
        try:
            return self.first_done([future]).result()
        except CancelledError:
            raise self._out_of_time() from None

    def run(self, function: Callable[..., T], *arguments: Any, limit: float | None = None) -> T:
        """Call and wait. If the worker is lost, a new one gets a second try."""
        try:
            return self.result(self.submit(function, *arguments, limit=limit))
        except WorkerLost:
            return self.result(self.submit(function, *arguments, limit=limit))

    def run_all(self, function: Callable[..., T], calls: list[Any]) -> list[T]:
        """`run` on each tuple of arguments, side by side."""
        futures = [self.submit(function, *arguments) for arguments in calls]
        results = []
        try:
            for future, arguments in zip(futures, calls, strict=True):
                try:
                    results.append(self.result(future))
                except WorkerLost:
                    results.append(self.run(function, *arguments))
        finally:
            for future in futures:
                future.cancel()
        return results

    def stream(self, generate: Callable[..., Iterator[T]], *arguments: Any) -> Iterator[T]:
        """What a generator function yields in a worker, as it comes. Raises as `result` does."""
        call = self.submit(generate, *arguments)
        assert isinstance(call, _Call)
        try:
            while not ((call.done() or self.is_out_of_time) and call.yielded.empty()):
                with suppress(Empty):
                    yield call.yielded.get(timeout=POLL_SECONDS)
            self.result(call)
        finally:
            self.stop(call)

    def _out_of_time(self) -> OutOfTime:
        if self.deadline.is_interrupted:
            return OutOfTime(self.deadline.cause)
        return OutOfTime(self._stopped_by) if self._stopped_by else OutOfTime()

    def _stop_all(self, cause: str) -> None:
        with self._changed:
            self._stopped_by = self._stopped_by or cause
            self._stopped.set()
            while self._waiting:
                self._waiting.pop().cancel()
            self._changed.notify_all()

    # Each worker process has a thread here, which hands it one call after another.

    def _start_thread(self, work: Callable[..., None], *arguments: Any) -> threading.Thread:
        thread = threading.Thread(target=work, args=arguments, daemon=True)
        thread.start()
        self._threads.append(thread)
        return thread

    def _work_here(self) -> None:
        with closing(WorkerProcess()) as process:
            while call := self._next_call():
                self._make(call, process.messages)

    def _work_on(self, cluster: Cluster, worker: str) -> None:
        while call := self._next_call():
            try:
                if worker not in self._usable():
                    return self._put_back(call)
                self._make(call, partial(cluster.messages, worker))
            except UnfitWorker as cause:
                self._unfit.add(worker)
                self._put_back(call)
                warn(f"the Dask worker at {worker} is not used: {cause}")
            except WorkerLeft:
                call.departures += 1
                if call.departures < _MOST_DEPARTURES:
                    self._put_back(call)
                else:
                    call.set_exception(WorkerLost())
                self._stopped.wait(_SECONDS_TO_RECOUNT)

    def _next_call(self) -> _Call | None:
        with self._changed:
            while True:
                self._changed.wait_for(lambda: self._waiting or self._stopped_by)
                if self._stopped_by:
                    return None
                call = self._waiting.popleft()
                if call.running() or call.set_running_or_notify_cancel():
                    return call

    def _put_back(self, call: _Call) -> None:
        with self._changed:
            self._waiting.appendleft(call)
            self._changed.notify()

    def _make(self, call: _Call, send: Sender) -> None:
        try:
            for kind, value in send(call.pickled, call.limit, lambda: not (self._stopped_by or call.is_stopped)):
                call.receive(kind, pickle.loads(value))
        except (UnfitWorker, WorkerLeft):
            raise
        except Exception as error:
            call.set_exception(error)
        finally:
            call.builds.close()

    def _usable(self) -> dict[str, int]:
        threads = self._cluster.threads if self._cluster else {}
        return {worker: count for worker, count in threads.items() if worker not in self._unfit}

    def _follow(self, cluster: Cluster) -> None:
        """Take on Dask workers as they join, and stop the pool if the cluster fails."""
        serving: dict[tuple[str, int], threading.Thread] = {}
        staffed_at, has_warned = monotonic(), False
        while not self._stopped_by:
            for worker, count in self._usable().items():
                staffed_at = monotonic()
                for seat in ((worker, number) for number in range(count)):
                    if seat not in serving or not serving[seat].is_alive():
                        serving[seat] = self._start_thread(self._work_on, cluster, worker)
            waited = monotonic() - staffed_at
            if waited > _SECONDS_BEFORE_WARNING and not (cluster.threads or has_warned):
                has_warned = True
                warn("the Dask scheduler has no workers; waiting for one to join")
            if cluster.is_lost:
                self._stop_all("the Dask scheduler was lost")
            elif cluster.threads and waited > _SECONDS_BEFORE_WARNING:
                self._stop_all("no Dask worker has this release of covercheck and this version of Python")
            elif self.deadline.seconds is None and waited > _SECONDS_WITHOUT_WORKERS:
                self._stop_all("the Dask scheduler has no workers")
            self._stopped.wait(POLL_SECONDS)
