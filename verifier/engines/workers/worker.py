"""The program of a worker process: it reads pickled calls from its parent, and writes back messages about them."""

from __future__ import annotations

import os
import pickle
import sys
import threading
import traceback
import warnings
from collections.abc import Generator
from contextlib import suppress
from queue import SimpleQueue
from typing import Any, BinaryIO, NoReturn

import psutil

from verifier.engines.workers.sending_families import let_families_be_pickled
from verifier.trusted import builds
from verifier.trusted.errors import InputWarning

# The kinds of message. Each call ends with one of the last two.
WARNED, BUILT, YIELDED, RETURNED, RAISED = "warned", "built", "yielded", "returned", "raised"

# Both ends of the pipe import this module.
let_families_be_pickled()


def kill_with_children(pid: int) -> None:
    """The children go first, since this may be the process that asks."""
    with suppress(psutil.Error):
        process = psutil.Process(pid)
        for child in process.children(recursive=True):
            with suppress(psutil.Error):
                child.kill()
        process.kill()


def _end() -> NoReturn:
    kill_with_children(os.getpid())
    os._exit(1)


def _receive(pipe: BinaryIO, calls: SimpleQueue[bytes]) -> None:
    """The pipe closes when the parent dies. A solver may run for hours, so this thread is there to notice."""
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            calls.put(pickle.load(pipe))
    _end()


def main() -> None:
    sys.set_int_max_str_digits(0)
    pipe, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Libraries and child processes must neither read the calls nor print among the answers.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    calls: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_receive, args=[pipe, calls], daemon=True).start()
    show_other = warnings.showwarning

    def send(kind: str, value: object) -> None:
        message = pickle.dumps((kind, pickle.dumps(value)))
        try:
            answers.write(message)
            answers.flush()
        except OSError:
            _end()

    def show(message: Warning | str, category: type[Warning], *place: Any, **named: Any) -> None:
        if issubclass(category, InputWarning):
            send(WARNED, str(message))
        else:
            show_other(message, category, *place, **named)

    warnings.simplefilter("always", InputWarning)
    warnings.showwarning = show
    builds.watchers.append(lambda event: send(BUILT, event))
    while True:
        call = calls.get()
        try:
            function, arguments = pickle.loads(call)
            answer = function(*arguments)
            if isinstance(answer, Generator):
                for value in answer:
                    send(YIELDED, value)
                answer = None
            send(RETURNED, answer)
        except Exception as error:
            error.add_note(traceback.format_exc())
            send(RAISED, error)


if __name__ == "__main__":
    main()
