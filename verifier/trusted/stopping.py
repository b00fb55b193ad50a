"""Signals, and the processes and folders that must not outlast a run. Jobs meet signals only through deadlines.py."""

from __future__ import annotations

import _thread
import shutil
import signal
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

# Windows has no SIGHUP.
SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]
# After a signal, a job has this long to save and return what it has. Then it is ended by force.
GRACE_SECONDS = 1.5


@dataclass
class Interruption:
    signal: int = 0  # the first that came, if any did
    is_heeded: bool = False  # whether a job has begun, which will notice it


_interruption = Interruption()
_clean_ups: dict[object, Callable[[], object]] = {}


def interruption() -> Interruption:
    """Where the next signal will be noted. Deadlines keep it, so one that was interrupted stays so."""
    return _interruption


@contextmanager
def signals_deferred(absorbs_ctrl_c: bool) -> Iterator[None]:
    """Notes a signal, and raises it again on leaving. It leaves alone any handler that the program has set."""
    global _interruption
    noted = _interruption
    noted.is_heeded = True
    usual = {number: signal.getsignal(number) for number in SIGNALS}
    taken = [number for number in SIGNALS if usual[number] in (signal.SIG_DFL, signal.default_int_handler)]
    # So only the outermost job takes them, and only the main thread can.
    if not taken or threading.current_thread() is not threading.main_thread():
        yield
        return
    patience = threading.Timer(GRACE_SECONDS, lambda: _thread.interrupt_main(signal.Signals(noted.signal)))

    def note(number: int, _: object) -> None:
        if noted.signal:  # a second one, or the grace is over
            raise KeyboardInterrupt
        noted.signal = number
        patience.start()

    try:
        for number in taken:
            signal.signal(number, note)
        yield
    except Exception as error:
        if noted.signal:  # which may be the cause
            raise KeyboardInterrupt from error
        raise
    finally:
        patience.cancel()
        for number in taken:
            signal.signal(number, usual[number])
        if noted.signal:
            _interruption = Interruption()
            patience.join()
            if noted.signal != signal.SIGINT:
                signal.raise_signal(noted.signal)
    if noted.signal == signal.SIGINT and not absorbs_ctrl_c:
        raise KeyboardInterrupt


@contextmanager
def cleaning_up(action: Callable[[], object]) -> Iterator[None]:
    """Does `action` on leaving, and also if the program is ended by force. It may be done twice, from any thread."""
    key = object()
    _clean_ups[key] = action
    try:
        yield
    finally:
        try:
            action()
        finally:
            del _clean_ups[key]


def clean_up_everything() -> None:
    """Before an exit that does not unwind. The newest goes first, so a process ends before its folder is removed."""
    for action in reversed(list(_clean_ups.values())):
        with suppress(OSError):
            action()


@contextmanager
def scratch_folder(parent: Path | None = None) -> Iterator[Path]:
    """An empty folder, removed afterwards. By default it is among the system's temporary files."""
    folder = Path(tempfile.mkdtemp(prefix="covercheck-", dir=parent))
    with cleaning_up(lambda: shutil.rmtree(folder, ignore_errors=True)):
        yield folder
