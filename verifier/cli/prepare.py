"""`covercheck prepare`."""

from __future__ import annotations

from verifier.cli import options
from verifier.cli.output import deliver, progress, say
from verifier.jobs.prepare import COQ_LIBRARY, OPTIMUM, SEARCH, Preparation
from verifier.jobs.prepare import prepare as prepare_all
from verifier.trusted.coq.toolchain import how_to_install_coq
from verifier.trusted.verdicts import Verdict, exit_status

_TITLES = {SEARCH: "The search for counterexamples", OPTIMUM: "The search for optima", COQ_LIBRARY: "Coq's library"}


def prepare(as_json: options.Json = False, timeout: options.Timeout = None, jobs: options.Jobs = None) -> None:
    """Build now what a first run would. Say where the cache is, and which Coq was found."""
    with progress("Preparing"):
        preparation = prepare_all(timeout=timeout, jobs=jobs)
    status = exit_status([Verdict.UNKNOWN]) if preparation.failed else 0
    deliver([], lambda: _print(preparation), as_json=as_json, keys=preparation.document(), status=status)


def _print(preparation: Preparation) -> None:
    say(f"Cache: {preparation.cache or 'none, for there is no home folder'}")
    if preparation.coq is None:
        say(f"Coq: not found. Only proofs for every size need it. {how_to_install_coq()}.")
    else:
        say(f"Coq: {preparation.coq_version or 'an unknown release'}, at {preparation.coq}")
    for part in preparation.ready:
        say(f"{_TITLES[part]} is ready.")
    for part, cause in preparation.failed.items():
        say(f"{_TITLES[part]} is not ready: {cause}")
