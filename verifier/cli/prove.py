"""`covercheck prove`."""

from __future__ import annotations

import shlex
from pathlib import Path

from verifier.cli import options
from verifier.cli.output import deliver, note, print_table, progress, say, verdict_text
from verifier.cli.steps import print_steps
from verifier.jobs.choosing import chosen_claims, chosen_family
from verifier.jobs.prove.claims import prove_claims
from verifier.jobs.prove.paper import FormalProof, prove_paper
from verifier.report.families import proof_report
from verifier.trusted.coq.paper import SCOPE, TIGHTNESS_SCOPE
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict, exit_status

_MOST_LINES = 40


def prove(
    ids: options.Ids = None,
    claim: options.OneLiners = None,
    claims: options.ClaimFiles = None,
    integer: options.Integer = None,
    targets: options.AnyTargets = None,
    only: options.Only = None,
    drop: options.Drop = None,
    steps: options.Steps = False,
    html: options.Html = None,
    latex: options.Latex = None,
    as_json: options.Json = False,
    out: options.Out = None,
    timeout: options.Timeout = None,
    jobs: options.Jobs = None,
) -> None:
    """Prove claims for every size, with Coq. With no claim, check the Coq proof of the paper from a clean build."""
    if not any([ids, claim, claims, integer, targets, only, drop, steps, html, latex, out]):
        proof = prove_paper(timeout=timeout, progress=note)
        status = exit_status(result.verdict for result in proof.results)
        deliver([], lambda: _print_paper(proof), as_json=as_json, keys=proof.document(), status=status)
    chosen, library = chosen_claims(ids, claim, claims)
    family = chosen_family(None, None, None, integer, only, drop, targets)
    with progress("Proving") as update:
        results = prove_claims(
            chosen, family, steps=steps, out=out, timeout=timeout, jobs=jobs, library=library, progress=update
        )
    deliver(
        results,
        lambda: _print(results, out, claims or [], steps),
        as_json=as_json,
        report=lambda: proof_report(results),
        files=(html, latex, None),
    )


def print_proof(result: Result) -> None:
    """The proof, or why there is none and the goal that was left."""
    lines = result.details.get("proof") or result.details.get("deduction") or result.details.get("goal") or []
    say()
    say(f"Proof of {result.id}:" if result.verdict is Verdict.PROVED else f"{result.id}: {result.reason}.", "bold")
    for line in lines[:_MOST_LINES]:
        say("  " * (1 + line["depth"]) + line["text"])
    if len(lines) > _MOST_LINES:
        say(f"  ... and {len(lines) - _MOST_LINES} more lines, which --html and --json give.")


def _print(results: list[Result], out: Path | None, claim_files: list[Path], steps: bool) -> None:
    for result in results:
        print_proof(result)
    if steps:
        print_steps(results, on_instance=False)
    say()
    rows = [
        [
            result.claim.text or result.id,
            verdict_text(result.verdict),
            result.scope if result.verdict is Verdict.PROVED else f"not settled: {result.scope}",
            f"{result.seconds:.1f} s",
        ]
        for result in results
    ]
    print_table(["claim", "verdict", "covered", "search"], rows, right=["search"])
    if any("fails_on_a_sample" in result.details for result in results):
        say("`covercheck decide` can show an instance on which a claim fails.")
    if any("goal" in result.details for result in results):
        say("A stepping stone may help: a claim earlier in the same file can be cited by later ones.")
    if out is not None and any(each.evidence for result in results for each in (result, *result.steps)):
        files = [word for file in claim_files for word in ("--claims", str(file))]
        say(f"Re-check the proofs with: covercheck check {shlex.join([str(out), *files])}")
    for result in results:
        if left := result.details.get("open_steps"):
            say(_still_resting(result, left), "bold")


def _still_resting(result: Result, left: list[str]) -> str:
    if result.verdict is Verdict.PROVED:
        return f"{result.id} is proved, but its written proof still rests on: {', '.join(left)}."
    return f"The proof of {result.id} still rests on: {', '.join(left)}."


def _print_paper(proof: FormalProof) -> None:
    print_table(["claim", "verdict"], ([result.id, verdict_text(result.verdict)] for result in proof.results))
    say()
    if all(result.verdict is Verdict.PROVED for result in proof.results):
        say(f"Coq {proof.coq_version} accepted the proof for {SCOPE}.")
        say(f"Theorem 1 is tight for {TIGHTNESS_SCOPE}.")
        say("The proof rests on these axioms of the standard library's reals, and no others:")
        for axiom in sorted({axiom for result in proof.results for axiom in result.axioms or ()}):
            say(f"  {axiom}")
        say(f"To compare the statements with the paper, read {proof.statement_file}")
        return
    for reason in dict.fromkeys(result.reason for result in proof.results):
        say(", ".join(result.id for result in proof.results if result.reason == reason) + f": {reason}")
