"""The command line: options in, text out. Each command has a module, and calls one function of jobs/."""

from __future__ import annotations

import os
import sys
import traceback
import warnings
from importlib import import_module
from typing import Any

from verifier.cli.signals import end_interrupted, watch_for_signals
from verifier.cli.streams import Finished, guard_streams, json_in_place_of_results, lost_output, show_warning, tell
from verifier.trusted.errors import InputError, InputWarning
from verifier.trusted.stopping import interruption

_BAD_INPUT, _INTERNAL_ERROR, _INTERRUPTED = 2, 4, 130


def main() -> None:
    guard_streams()
    watch_for_signals()
    sys.set_int_max_str_digits(0)
    _route_warnings()
    try:
        status = _run_command()
    except InputError as error:
        status = _fail(_BAD_INPUT, f"error: {error}")
    except Exception as error:
        if os.environ.get("COVERCHECK_DEBUG"):
            traceback.print_exc()
        message = f"internal error: {type(error).__name__}: {error} (set COVERCHECK_DEBUG=1 for a traceback)"
        status = _fail(_INTERNAL_ERROR, message)
    if cause := lost_output():
        status = _fail(_BAD_INPUT, f"error: standard output cannot be written: {cause}")
    if interruption().signal:
        end_interrupted()
    sys.exit(status)


def _run_command() -> int:
    # Loaded here, so that a signal or a broken library while it loads ends as it would later.
    app = import_module("verifier.cli.app")
    try:
        app.application([word for word in sys.argv[1:] if word in app.COMMANDS][:1])(prog_name="covercheck")
    except Finished as finished:
        return finished.status
    except SystemExit as ending:
        if ending.code not in (None, 0, _BAD_INPUT, _INTERRUPTED):
            raise RuntimeError(f"the command was aborted with status {ending.code}") from ending
        return int(ending.code or 0)
    return 0


def _route_warnings() -> None:
    show_other = warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *place: Any, **named: Any) -> None:
        if issubclass(category, InputWarning):
            show_warning(str(message))
        else:
            show_other(message, category, *place, **named)

    warnings.simplefilter("always", InputWarning)
    warnings.showwarning = show


def _fail(status: int, message: str) -> int:
    if not interruption().signal:  # which may be the cause, and is reported in its place
        tell(message)
        sys.stdout.write(json_in_place_of_results({"error": message}))
    return status
