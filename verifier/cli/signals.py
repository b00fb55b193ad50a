"""Ctrl-C and SIGTERM on the command line. They end every deadline, and raise nothing.

An exception could be lost in a finalizer, or arrive in the middle of a library's call. If the command does not end by
itself in a moment, a thread removes its processes and folders, and ends it.
"""

from __future__ import annotations

import os
import signal
import socket
import sys
import threading
import time
from contextlib import suppress
from typing import NoReturn

from verifier.cli.streams import json_in_place_of_results, mute_streams
from verifier.trusted.stopping import GRACE_SECONDS, SIGNALS, clean_up_everything, interruption

_SHOW_CURSOR = "\x1b[?25h"  # which the spinner hides
_ending = threading.Lock()


def watch_for_signals() -> None:
    # Python runs handlers only in the main thread, which may be deep in a solver. It writes to this socket at once.
    reader, writer = socket.socketpair()
    writer.setblocking(False)
    signal.set_wakeup_fd(writer.detach(), warn_on_full_buffer=False)
    for number in SIGNALS:
        if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, _note)
    threading.Thread(target=_watch, args=[reader], daemon=True).start()


def _note(number: int, _frame: object = None) -> None:
    interruption().signal = interruption().signal or number


def _watch(reader: socket.socket) -> None:
    while (number := reader.recv(1)[0]) not in SIGNALS:
        pass
    _note(number)
    if interruption().is_heeded:
        time.sleep(GRACE_SECONDS)
    end_interrupted()


def end_interrupted() -> NoReturn:
    """From any thread. It waits for no other, and so writes past the streams, whose locks another may hold."""
    with _ending:
        mute_streams()
        clean_up_everything()
        with suppress(OSError):
            os.write(1, json_in_place_of_results({"error": "interrupted", "interrupted": True}).encode())
        with suppress(OSError):
            cursor = _SHOW_CURSOR if sys.stderr.isatty() else ""
            os.write(2, f"{cursor}interrupted\n".encode())
        os._exit(128 + (interruption().signal or signal.SIGINT))
