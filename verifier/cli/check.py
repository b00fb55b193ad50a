"""`covercheck check`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any

import typer

from verifier.cli import options
from verifier.cli.output import deliver, plain, print_table, say, verdict_text
from verifier.jobs.check import check_evidence
from verifier.trusted.kernel.evidence import Finding, exit_status

Evidence = Annotated[Path, typer.Argument(metavar="PATH", help="A file of evidence, or a folder of them.")]


def check(
    path: Evidence, claim_files: options.ClaimFiles = None, as_json: options.Json = False, jobs: options.Jobs = None
) -> None:
    """Re-check evidence with no solver. Exit 0 if all is valid, 1 if some is not, 2 if it cannot be read."""
    findings = check_evidence(path, library=options.library_of(claim_files), jobs=jobs)
    keys = {"results": list(map(_document, findings))}
    deliver([], lambda: _print(findings), as_json=as_json, keys=keys, status=exit_status(findings))


def _print(findings: list[Finding]) -> None:
    print_table(["evidence", "claim", "shows", "covered"], map(_row, findings))
    for finding in findings:
        if finding.problem:
            say(f"{finding.path}: {finding.problem}")


def _row(finding: Finding) -> list[object]:
    if (result := finding.result) is None:
        return [finding.path.name, "", plain("not valid" if finding.is_readable else "unreadable", "bold red"), ""]
    return [finding.path.name, result.claim.text or result.id, verdict_text(result.verdict), result.scope]


def _document(finding: Finding) -> dict[str, Any]:
    if finding.result is not None:
        return {**finding.result.document(), "valid": True}
    invalid = {"id": finding.path.name, "verdict": "unknown", "reason": finding.problem}
    return {**invalid, "evidence": str(finding.path), "valid": False}
