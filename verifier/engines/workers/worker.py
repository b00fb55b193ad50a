"""The program of a worker process: it reads pickled calls from its parent, and writes back messages about them."""

from __future__ import annotations

import os
import pickle
import signal
import sys
import threading
import time
import traceback
import warnings
from collections.abc import Generator
from typing import Any, NoReturn

from verifier.trusted import builds
from verifier.trusted.errors import InputWarning

# The kinds of message. Each call ends with one of the last two.
WARNED, BUILT, YIELDED, RETURNED, RAISED = "warned", "built", "yielded", "returned", "raised"


def _end() -> NoReturn:
    """Takes along whatever this process started, such as Coq."""
    if os.name == "posix":
        os.killpg(os.getpid(), signal.SIGKILL)
    os._exit(1)


def _end_when_orphaned(parent: int) -> None:
    # A solver can run for hours without reading its input. It releases the GIL, so this thread still runs.
    while os.getppid() == parent:
        time.sleep(0.1)
    _end()


def main() -> None:
    if os.name == "posix":
        threading.Thread(target=_end_when_orphaned, args=(int(sys.argv[1]),), daemon=True).start()
    sys.set_int_max_str_digits(0)
    calls, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Libraries and child processes must neither read the calls nor print among the answers.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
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
        try:
            call = pickle.load(calls)
        except (EOFError, pickle.UnpicklingError):
            _end()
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
