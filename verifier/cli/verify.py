"""`covercheck verify`."""

from __future__ import annotations

import shlex
from pathlib import Path
from typing import Annotated

import typer

from verifier.cli import options
from verifier.cli.output import (
    deliver,
    note,
    print_counterexample,
    print_instance,
    print_table,
    progress,
    say,
    verdict_text,
)
from verifier.cli.steps import print_steps
from verifier.jobs.choosing import chosen_claims, chosen_family
from verifier.jobs.prove.paper import prove_paper
from verifier.jobs.verify.citations import is_shipped
from verifier.jobs.verify.many_claims import verify_claims
from verifier.report.families import verification_report
from verifier.trusted.cases.family import Family
from verifier.trusted.coq.toolchain import require_coq
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import InputError
from verifier.trusted.problem.reading import instance_from_document
from verifier.trusted.results import Result
from verifier.trusted.verdicts import TRUE_ON_FAMILY, Verdict

Force = Annotated[bool, typer.Option("--force", help="Go ahead with a family that looks too large to finish.")]
Smtlib = Annotated[Path | None, typer.Option("--smtlib", metavar="DIR", help="Export each case as SMT-LIB.")]
WithCoq = Annotated[bool, typer.Option("--with-coq", help="Run `prove` too, and show its verdicts in the --html page.")]


def verify(
    ids: options.Ids = None,
    claim: options.OneLiners = None,
    claims: options.ClaimFiles = None,
    items: options.Items = None,
    states: options.States = None,
    integer: options.Integer = None,
    targets: options.Targets = None,
    only: options.Only = None,
    drop: options.Drop = None,
    family_file: options.FamilyFile = None,
    steps: options.Steps = False,
    html: options.Html = None,
    with_coq: WithCoq = False,
    latex: options.Latex = None,
    dot: options.Dot = None,
    json: options.Json = False,
    out: options.Out = None,
    smtlib: Smtlib = None,
    timeout: options.Timeout = None,
    jobs: options.Jobs = None,
    seed: options.Seed = 0,
    scheduler: options.Scheduler = None,
    force: Force = False,
) -> None:
    """Decide claims for every instance up to a size. Default: the paper's statements, on 2 items × 2 states."""
    deadline = Deadline(timeout)
    if with_coq and html is None:
        raise InputError("it adds to a report, so it needs --html; `covercheck prove` runs Coq alone", "--with-coq")
    if with_coq:
        require_coq()
    chosen, library = chosen_claims(ids, claim, claims)
    family = chosen_family(family_file, items, states, integer, only, drop, targets)
    with progress("Verifying") as update:
        results = verify_claims(
            chosen,
            family,
            steps=steps,
            out=out,
            timeout=timeout,
            jobs=jobs,
            seed=seed,
            force=force,
            smtlib=smtlib,
            scheduler=scheduler,
            library=library,
            progress=update,
        )
    proof = prove_paper(timeout=deadline, progress=note) if with_coq else None
    deliver(
        results,
        lambda: _print(results, family, out, claims or [], steps),
        as_json=json,
        keys={"family": family.document()},
        report=lambda: verification_report(results, family, proof),
        files=(html, latex, dot),
    )


def _print(results: list[Result], family: Family, out: Path | None, claim_files: list[Path], steps: bool) -> None:
    rows = [
        [
            result.claim.text or result.id,
            verdict_text(result.verdict),
            f"not settled: {result.scope}" if result.verdict is Verdict.UNKNOWN else result.scope,
            f"{result.cases:,}",
            f"{result.seconds:.1f} s",
        ]
        for result in results
    ]
    print_table(["claim", "verdict", "covered", "cases", "time"], rows, right=["cases", "time"])
    for result in results:
        if result.reason:
            say(f"{result.id}: {result.reason}")
        if "undefined_on" in result.details:
            print_instance(instance_from_document(result.details["undefined_on"]))
    true = [result.verdict in TRUE_ON_FAMILY for result in results]
    if any(true):
        subject = "That" if all(true) else "Each certified or solver-checked row"
        say()
        covered = "all probabilities, costs, utilities and tie-breaks"
        if any(family.for_claim(result.claim).written for result in results):
            covered = "its family's valid instances and all tie-breaks"
        say(f"{subject} covers {covered} at these sizes, and no larger size.")
    if any(result.verdict in TRUE_ON_FAMILY and not is_shipped(result.claim) for result in results):
        say("A claim may fail on more items. `covercheck decide` seeks a proof for every size, or a counterexample.")
    if out is not None and any(result.evidence for result in results):
        files = [word for file in claim_files for word in ("--claims", str(file))]
        say(f"Re-check the evidence with: covercheck check {shlex.join([str(out), *files])}")
    for result in results:
        print_counterexample(result)
    if steps:
        print_steps(results, on_instance=False)
