"""Worker processes on the machines of a Dask cluster. Dask only carries the calls there, and the messages back."""

from __future__ import annotations

import hashlib
import logging
import operator
import pickle
import pkgutil
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future, wait
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from time import monotonic
from typing import Any

from verifier.engines.workers.process import Message, WorkerLost, WorkerProcess
from verifier.trusted.deadlines import NEVER, POLL_SECONDS, Deadline
from verifier.trusted.errors import InputError
from verifier.trusted.shipped import MODELS, PROOFS_CHECKS

_SECONDS_TO_CONNECT = 10
# Closing must fit in the moment that a signal leaves. The scheduler also notices a client that just goes.
_SECONDS_TO_CLOSE = 0.5
# A scheduler that has not answered for so long is lost. A busy one can take many seconds.
_LONGEST_SILENCE = 30
_SECONDS_BETWEEN_COUNTS = 0.3
_OTHER_CODE, _OTHER_PYTHON, _PROCESS_LOST = "other code", "other Python", "process lost"


class UnfitWorker(Exception):
    """This Dask worker may not be used. The message says why."""


class WorkerLeft(Exception):
    """This Dask worker is no longer in the cluster."""


@cache
def code_digest() -> str:
    """Of the package's Python and of the shipped claims. It is the same in a wheel as in a checkout."""
    package, digest = Path(__file__).resolve().parents[2], hashlib.sha256()
    own = [file for file in package.rglob("*.py") if not {MODELS, PROOFS_CHECKS} & set(file.parents)]
    for root, files in ((package, own), (PROOFS_CHECKS, list(PROOFS_CHECKS.rglob("*.py")))):
        for name in sorted(file.relative_to(root).as_posix() for file in files):
            digest.update(repr((name, (root / name).read_bytes().splitlines())).encode())
    return digest.hexdigest()


def python_version() -> str:
    """Pickles of the standard library's own classes can differ between versions."""
    return f"{sys.version_info.major}.{sys.version_info.minor}"


class Cluster:
    def __init__(self, address: str, deadline: Deadline) -> None:
        self.threads: dict[str, int] = {}  # of each worker, by its address
        self._client = _connect(address, deadline)
        self._heard_at = monotonic()
        self._closed = threading.Event()
        self._counter = threading.Thread(target=self._count_workers, daemon=True)
        self._counter.start()

    @property
    def is_lost(self) -> bool:
        return bool(self._client.status != "running" or monotonic() - self._heard_at > _LONGEST_SILENCE)

    def _count_workers(self) -> None:
        while not self._closed.is_set():
            with suppress(Exception, CancelledError):  # a lasting failure shows in `is_lost`
                self.threads = self._client.nthreads()
                self._heard_at = monotonic()
            self._closed.wait(_SECONDS_BETWEEN_COUNTS)

    def messages(
        self, worker: str, call: bytes, limit: float | None, is_wanted: Callable[[], bool]
    ) -> Iterator[Message]:
        """As WorkerProcess.messages, on the Dask worker at that address. They come together, when the call ends."""
        submit = partial(self._client.submit, workers=[worker], pure=False)
        try:
            # Only names from the standard library travel. A scheduler that lacks covercheck could not unpickle `serve`,
            # and a lambda would go as bytecode, which crashes any other version of Python.
            function = submit(pkgutil.resolve_name, f"{__name__}:{serve.__name__}")
            task = submit(operator.call, function, code_digest(), python_version(), call, limit)
        except Exception:  # Dask's errors for a closed connection share no base class
            raise WorkerLeft from None
        ended = threading.Event()
        task.add_done_callback(lambda _: ended.set())
        try:
            while not ended.wait(POLL_SECONDS) and worker in self.threads:
                if not is_wanted():
                    raise WorkerLost
            answer = self._answer(task)
        finally:
            task.release()
            function.release()
        if answer == _OTHER_PYTHON:
            raise UnfitWorker(f"it does not run Python {python_version()}, as this machine does")
        if answer == _OTHER_CODE:
            raise UnfitWorker("its covercheck is not the same code as this one")
        if answer == _PROCESS_LOST:
            raise WorkerLost
        yield from answer

    def _answer(self, task: Any) -> Any:
        try:
            return task.result(_LONGEST_SILENCE if task.done() else 0)
        except (ImportError, AttributeError) as error:
            raise UnfitWorker(f"it lacks this release of covercheck ({error})") from None
        except (Exception, CancelledError):
            raise WorkerLeft from None

    def close(self) -> None:
        """The scheduler then cancels our tasks, and `serve` kills their processes."""
        self._closed.set()
        with suppress(Exception):
            _within(_SECONDS_TO_CLOSE, self._client.close)
        self._counter.join(POLL_SECONDS)


def _connect(address: str, deadline: Deadline) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise InputError('needs Dask: in the checkout, run pip install ".[cluster]"', "--scheduler") from None
    if address.rpartition("://")[0] not in ("", "tcp", "tls", "ws", "wss", "ucx"):
        raise InputError(f"expected the scheduler's address, such as tcp://HOST:8786, found {address}", "--scheduler")
    # Dask would log tracebacks for the faults that the pool reports in a line.
    for logger in ("distributed.client", "distributed.batched", "distributed.core", "distributed.comm"):
        logging.getLogger(logger).setLevel(logging.CRITICAL + 1)
    seconds = min(_SECONDS_TO_CONNECT, deadline.remaining())
    try:
        connect = partial(Client, address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        return _within(seconds, connect, deadline)
    except Exception as error:  # a bad address fails in many ways
        cause = str(error) or f"no answer in {seconds:.2g} seconds"
        raise InputError(f"no Dask scheduler answers at {address}: {cause}", "--scheduler") from None


def _within(seconds: float, action: Callable[[], Any], deadline: Deadline = NEVER) -> Any:
    """Dask's own time limits apply to each of several tries. This one is for the whole, and raises TimeoutError."""
    future: Future[Any] = Future()

    def act() -> None:
        try:
            future.set_result(action())
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=act, daemon=True).start()
    end = monotonic() + seconds
    while not future.done() and monotonic() < end and not deadline.is_over:
        wait([future], POLL_SECONDS)
    return future.result(0)


_on_this_thread = threading.local()


def serve(digest: str, python: str, call: bytes, limit: float | None) -> list[Message] | str:
    """Runs on a Dask worker. It returns plain values, which the scheduler and any client can read."""
    from distributed import get_worker

    if python != python_version():
        return _OTHER_PYTHON
    worker = get_worker()
    task = worker.state.tasks[worker.get_current_task()]
    process = vars(_on_this_thread).setdefault("process", WorkerProcess())

    def is_wanted() -> bool:
        # Dask cannot stop a thread. It marks the task, also when the client dies without a word.
        return bool(task.state != "cancelled")

    try:
        # The process that will do the work is the one to ask, and it may date from before an update.
        for _ in range(2):
            ((_, theirs),) = process.messages(pickle.dumps((code_digest, ())), None, is_wanted)
            if pickle.loads(theirs) == digest:
                return list(process.messages(call, limit, is_wanted))
            process.close()
    except WorkerLost:
        return _PROCESS_LOST
    return _OTHER_CODE
