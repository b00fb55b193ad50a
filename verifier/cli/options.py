"""Options that several commands share."""

from __future__ import annotations

from math import isfinite
from pathlib import Path
from time import monotonic
from typing import Annotated

import typer

from verifier.cli.streams import STARTED
from verifier.jobs.choosing import chosen_claims as chosen_claims
from verifier.jobs.choosing import chosen_family as chosen_family
from verifier.jobs.decide.scope import ANY_TARGETS
from verifier.report.files import require_writable
from verifier.trusted.claims.library import Library


def _seconds_left(seconds: float | None) -> float | None:
    """The limit covers loading the command, too."""
    if seconds is not None and not (isfinite(seconds) and seconds > 0):
        raise typer.BadParameter("must be a positive number of seconds")
    return seconds and max(seconds - (monotonic() - STARTED), 0.001)


def _targets(text: str) -> int:
    if text == "any":
        return ANY_TARGETS
    if not text.isdecimal():
        raise typer.BadParameter(f'expected a whole number or "any", found {text!r}')
    return int(text)


def library_of(claim_files: list[Path] | None) -> Library:
    """For a command that chooses no claim of the files, which may then hold only policies."""
    library = Library()
    for file in claim_files or []:
        library.add_file(file, needs_claims=False)
    return library


def _report_file(path: Path | None) -> Path | None:
    return path and require_writable(path)


File = Annotated[str, typer.Argument(metavar="FILE", help="An instance file, or the name of a shipped model.")]
Ids = Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Claims by ID; see `covercheck list`.")]
OneLiners = Annotated[list[str] | None, typer.Option("--claim", metavar="EXPR", help="A one-line claim.")]
ClaimFiles = Annotated[list[Path] | None, typer.Option("--claims", metavar="FILE.py", help="A file of claims, to run.")]
Items = Annotated[int | None, typer.Option("--items", metavar="N", help="At most N items.")]
States = Annotated[int | None, typer.Option("--states", metavar="K", help="At most K states an item.")]
Integer = Annotated[int | None, typer.Option("--integer", metavar="Q", help="Integer utilities with goal at most Q.")]
Targets = Annotated[int | None, typer.Option("--targets", metavar="M", help="Ranking, with at most M targets.")]
AnyTargets = Annotated[
    int | None,
    typer.Option("--targets", metavar="M", parser=_targets, help='Ranking, with at most M targets, or "any" number.'),
]
PolicyName = Annotated[
    str | None, typer.Option("--policy", metavar="NAME", help="Put this policy of a --claims file in greedy's place.")
]
Only = Annotated[
    list[str] | None,
    typer.Option(
        "--only",
        metavar="KIND",
        help="Narrow to coverage, deterministic, unit-costs, integer-valued or adaptive-submodular instances, or to a "
        "written family such as k-of-n.",
    ),
]
Drop = Annotated[
    list[str] | None,
    typer.Option(
        "--drop",
        metavar="ASSUMPTION",
        help="Do without independence (allow correlated items), submodularity, monotonicity or greedy-choice.",
    ),
]
FamilyFile = Annotated[str | None, typer.Option("--family", metavar="FILE", help="A family file, or a shipped one.")]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=NUMBER", help="Give a size or a parameter of FILE a value.")
]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
Out = Annotated[Path | None, typer.Option("--out", metavar="DIR", help="Write the evidence here.")]
Timeout = Annotated[
    float | None,
    typer.Option("--timeout", metavar="SECONDS", callback=_seconds_left, help="Time limit for the whole run."),
]
Jobs = Annotated[int | None, typer.Option("--jobs", metavar="J", min=1, help="Worker processes (default: all cores).")]
Scheduler = Annotated[str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on a Dask cluster.")]
Seed = Annotated[int, typer.Option("--seed", metavar="S", help="Seed for sampling and for the solver.")]
Steps = Annotated[bool, typer.Option("--steps", help="Decide each link of the claims' proofs too.")]
Html = Annotated[
    Path | None, typer.Option("--html", metavar="FILE", callback=_report_file, help="Write a self-contained report.")
]
Latex = Annotated[
    Path | None, typer.Option("--latex", metavar="FILE", callback=_report_file, help="Write tables and TikZ trees.")
]
Dot = Annotated[
    Path | None, typer.Option("--dot", metavar="FILE", callback=_report_file, help="Write the trees for Graphviz.")
]
Format = Annotated[
    str | None,
    typer.Option(
        "--format",
        metavar="FORMAT",
        help="Read FILE as yaml, json, csv, matrix, matrix-columns, identify, orlib, rail, steiner, sets, unit-sets, "
        "lists, pace, lp or mps.",
    ),
]
Ignore = Annotated[
    list[str] | None,
    typer.Option("--ignore", metavar="COLUMN", help="A column of the table to leave out."),
]
Prior = Annotated[
    str | None, typer.Option("--prior", metavar="COLUMN", help="With --format identify: the column of the weights.")
]
Header = Annotated[
    bool | None,
    typer.Option("--header/--no-header", show_default=False, help="Whether the table's first row is its header."),
]
Names = Annotated[
    str | None, typer.Option("--names", metavar="COLUMN", help="The column that names the table's rows, or 'none'.")
]
CostRow = Annotated[
    str | None, typer.Option("--costs", metavar="ROW", help="With --format identify: the row of the tests' costs.")
]
SkipUncovered = Annotated[
    bool, typer.Option("--skip-uncovered", help="Leave out the elements that nothing covers, and list them.")
]
