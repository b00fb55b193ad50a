"""`covercheck audit`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from verifier.cli.audit_output import closing_bounds, print_audit
from verifier.cli.options import (
    ClaimFiles,
    CostRow,
    Dot,
    File,
    Format,
    Header,
    Html,
    Ids,
    Ignore,
    Jobs,
    Json,
    Latex,
    Names,
    OneLiners,
    Out,
    Prior,
    Seed,
    Settings,
    SkipUncovered,
    Steps,
    Timeout,
)
from verifier.cli.output import deliver
from verifier.formats.templates.parameters import parse_settings
from verifier.jobs.audit.auditing import DEFAULT_SECONDS
from verifier.jobs.audit.command import audit_file, audit_status
from verifier.jobs.audit.comparing import comparisons_help
from verifier.jobs.audit.findings import Audit
from verifier.jobs.audit.own_policies import named_or_in_a_file
from verifier.jobs.choosing import chosen_among, loaded_files
from verifier.report.audits import audit_report
from verifier.report.content import Report
from verifier.report.parameters import range_report, size_curves

Alpha = Annotated[str | None, typer.Option("--alpha", metavar="A", help="Let greedy pay up to A times the best price.")]
CostsOnly = Annotated[bool, typer.Option("--costs-only", help="Give just the costs and their ratio.")]
Compare = Annotated[
    list[str] | None,
    typer.Option("--compare", metavar="NAME", help=f"Also give a named quantity. {comparisons_help()}"),
]
Worst = Annotated[bool, typer.Option("--worst", help="Read the claims on the worst α-greedy policy.")]
Every = Annotated[bool, typer.Option("--every", help="List every instantiation and marker, not just the tightest.")]
OwnPolicies = Annotated[
    list[str] | None,
    typer.Option("--policy", metavar="NAME|FILE", help="Cost your own policy, from --claims or a file. Repeatable."),
]
SavePolicies = Annotated[
    Path | None, typer.Option("--save-policies", metavar="DIR", help="Write the greedy and optimal policies here.")
]


def audit(
    file: File,
    ids: Ids = None,
    settings: Settings = None,
    alpha: Alpha = None,
    costs_only: CostsOnly = False,
    compare: Compare = None,
    one_liners: OneLiners = None,
    claim_files: ClaimFiles = None,
    steps: Steps = False,
    worst: Worst = False,
    every: Every = False,
    policies: OwnPolicies = None,
    save_to: SavePolicies = None,
    format: Format = None,
    ignore: Ignore = None,
    prior: Prior = None,
    header: Header = None,
    names: Names = None,
    costs: CostRow = None,
    skip_uncovered: SkipUncovered = False,
    html: Html = None,
    latex: Latex = None,
    dot: Dot = None,
    as_json: Json = False,
    out: Out = None,
    timeout: Timeout = None,
    jobs: Jobs = None,
    seed: Seed = 0,
) -> None:
    """Exact costs on one instance, and each claim's two sides where it is tightest.

    What is out of reach in the time given (default: 120 seconds) gets exact bounds. An audit runs in one process and
    has no seed, so --jobs and --seed change nothing. Parameters that --set leaves free give formulas, and verdicts on
    their whole range.
    """
    values = parse_settings(settings)
    # With --policy, a file may be there for its policies alone.
    from_files, library = loaded_files(claim_files, needs_claims=not (ids or one_liners or policies))
    if policies and costs_only:
        from_files = []
    claims = chosen_among(ids, one_liners, from_files, library)[0] if ids or one_liners or from_files else None
    with closing_bounds(file) as show:
        found = audit_file(
            file,
            claims,
            format=format,
            settings=values,
            ignore=ignore,
            prior=prior,
            header=header,
            names=names,
            costs=costs,
            skip_uncovered=skip_uncovered,
            alpha=alpha,
            costs_only=costs_only,
            compare=compare or (),
            worst=worst,
            policies=[named_or_in_a_file(word, library) for word in policies or ()],
            every=every,
            steps=steps,
            out=out,
            save_policies=save_to,
            timeout=timeout or DEFAULT_SECONDS,
            progress=show,
        )

    def report() -> Report:
        if not isinstance(found, Audit):
            return range_report(found, Path(file).name)
        curves = size_curves(file, format, values, found.instance.alpha) if html and found.sizes else []
        return audit_report(found, Path(file).name, curves)

    def print_text() -> None:
        if isinstance(found, Audit):
            return print_audit(found, file, every, steps)
        from verifier.cli.parametric import print_range_audit  # SymPy is slow to load

        print_range_audit(found, file)

    deliver(
        found.results,
        print_text,
        as_json=as_json,
        keys=found.document() if as_json else None,
        report=report,
        files=(html, latex, dot),
        status=audit_status(found),
    )
