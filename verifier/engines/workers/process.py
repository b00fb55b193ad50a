"""A worker process, as its parent sees it.

Z3 can ignore its time limit, so killing its process is the only sure way to stop it. Workers are fresh interpreters
that import nothing of the caller's script, which therefore needs no `__main__` guard.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress
from functools import partial
from math import inf
from time import monotonic

from verifier.engines.workers.worker import RAISED, RETURNED, kill_with_children
from verifier.trusted.deadlines import POLL_SECONDS
from verifier.trusted.stopping import cleaning_up

Message = tuple[str, bytes]  # its kind, and a pickle


class WorkerLost(Exception):
    """The worker died, or was killed because its call overran or was stopped."""


class WorkerProcess:
    """It starts at the first call, and again after it is lost."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._ending = ExitStack()

    def messages(self, call: bytes, limit: float | None, is_wanted: Callable[[], bool]) -> Iterator[Message]:
        """Make a pickled call. The process is killed after `limit` seconds, or once the call is not wanted."""
        if self._process is None or self._process.poll() is not None:
            self.close()
            self._process = _start()
            self._ending.enter_context(cleaning_up(partial(_kill, self._process)))
        process, ended = self._process, threading.Event()
        end = monotonic() + (limit or inf)
        assert process.stdin is not None
        assert process.stdout is not None

        def watch() -> None:
            while not ended.wait(POLL_SECONDS):
                if monotonic() > end or not is_wanted():
                    _kill(process)

        watcher, kind = threading.Thread(target=watch, daemon=True), ""
        watcher.start()
        try:
            pickle.dump(call, process.stdin)
            process.stdin.flush()
            while kind not in (RETURNED, RAISED):
                kind, value = pickle.load(process.stdout)
                yield kind, value
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            raise WorkerLost from None
        finally:
            ended.set()
            watcher.join()
            if kind not in (RETURNED, RAISED):
                self.close()

    def close(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            self._ending.close()
            for pipe in filter(None, (process.stdin, process.stdout)):
                with suppress(OSError):
                    pipe.close()


def _start() -> subprocess.Popen[bytes]:
    environment = os.environ | dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"], "1")
    # Imports skip what is not a string, such as a Path.
    environment["PYTHONPATH"] = os.pathsep.join(folder for folder in sys.path if isinstance(folder, str))
    environment["PYTHONHASHSEED"] = "0"
    command = [sys.executable, "-P", "-m", "verifier.engines.workers.worker"]
    # In a group of its own, so that Ctrl-C reaches only the parent. Each system heeds one of these.
    return subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=environment,
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


def _kill(process: subprocess.Popen[bytes]) -> None:
    if process.poll() is None:
        kill_with_children(process.pid)
        process.kill()
    process.wait()
