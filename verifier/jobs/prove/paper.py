"""Builds the Coq proof of the paper from its sources, for the trusted code to judge."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from verifier.trusted.coq.paper import STATEMENTS, FormalResult, judge_paper
from verifier.trusted.coq.toolchain import SOURCE, Coq, CoqError, require_coq
from verifier.trusted.deadlines import Timeout, time_limit
from verifier.trusted.stopping import scratch_folder
from verifier.trusted.verdicts import Verdict

STATEMENT_FILE = "Statement.v"


@dataclass(frozen=True)
class FormalProof:
    results: tuple[FormalResult, ...]
    coq_version: str | None
    statement_file: Path
    statement_sha256: str | None  # Of the copy that was compiled.

    def document(self) -> dict[str, Any]:
        return {
            "results": [result.document() for result in self.results],
            "coq_version": self.coq_version,
            "statement_file": str(self.statement_file),
            "statement_sha256": self.statement_sha256,
        }


def prove_paper(
    *, timeout: Timeout = None, progress: Callable[[str], None] = lambda _: None, source: Path = SOURCE
) -> FormalProof:
    """Build the proof from its sources and judge each statement. Raises InputError if Coq is not installed."""
    require_coq()
    version = None
    with time_limit(timeout) as deadline, scratch_folder() as folder:
        coq = Coq(folder, deadline)
        try:
            version = coq.version()
            modules = coq.build(source, "Proofs", progress)
            progress("Reading the axioms")
            results = judge_paper(coq, modules)
        except CoqError as error:
            results = tuple(FormalResult(claim, Verdict.UNKNOWN, reason=str(error)) for claim in STATEMENTS)
        compiled = folder / STATEMENT_FILE
        digest = hashlib.sha256(compiled.read_bytes()).hexdigest() if compiled.is_file() else None
    return FormalProof(results, version, source / STATEMENT_FILE, digest)
