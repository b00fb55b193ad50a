"""Builds, ahead of time, all that a first run would."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from verifier.engines.refute.annealing.annealer import compile_annealer
from verifier.engines.workers.pool import OutOfTime, Pool, WorkerLost
from verifier.trusted.cache import cache_folder
from verifier.trusted.coq.proofs import RULES
from verifier.trusted.coq.toolchain import Coq, CoqError, coq_program
from verifier.trusted.deadlines import Deadline, Timeout, time_limit
from verifier.trusted.stopping import scratch_folder

SEARCH, OPTIMUM, COQ_LIBRARY = "search", "optimum", "coq-library"


@dataclass
class Preparation:
    cache: Path | None  # None if there is no home folder
    coq: str | None  # the program that was found, if one was
    coq_version: str | None = None
    ready: list[str] = field(default_factory=list)
    failed: dict[str, str] = field(default_factory=dict)  # each part that is not ready, with the cause

    def document(self) -> dict[str, Any]:
        return {
            "cache": None if self.cache is None else str(self.cache),
            "coq": self.coq,
            "coq_version": self.coq_version,
            "ready": self.ready,
            "failed": self.failed,
        }


def prepare(*, timeout: Timeout = None, jobs: int | None = None) -> Preparation:
    """Compile the two searches and, if Coq is installed, its library. What the cache already holds is kept."""
    preparation = Preparation(cache_folder(), coq_program())
    with time_limit(timeout) as deadline, Pool(jobs, deadline) as pool:
        compiling = {SEARCH: pool.submit(_compile_search), OPTIMUM: pool.submit(_compile_optimum)}
        if preparation.coq is not None:
            _build_coq_library(preparation, deadline)
        for part, call in compiling.items():
            try:
                pool.result(call)
                preparation.ready.append(part)
            except (OutOfTime, WorkerLost):
                preparation.failed[part] = deadline.cause if deadline.is_over else "its worker process died"
    return preparation


def _compile_search() -> None:
    compile_annealer()


def _compile_optimum() -> None:
    from verifier.engines.optimum.compiled import guide  # Only a worker pays for loading Numba.

    guide.compile_search()


def _build_coq_library(preparation: Preparation, deadline: Deadline) -> None:
    with scratch_folder() as folder:
        coq = Coq(folder, deadline)
        try:
            preparation.coq_version = coq.version()
            coq.use_library(RULES)
            preparation.ready.append(COQ_LIBRARY)
        except CoqError as error:
            preparation.failed[COQ_LIBRARY] = str(error)
