"""`covercheck decide`."""

from __future__ import annotations

from dataclasses import replace

from verifier.cli import options
from verifier.cli.output import deliver, print_details, print_instance, print_table, progress, say, verdict_text
from verifier.cli.prove import print_proof
from verifier.jobs.choosing import chosen_claims, chosen_family
from verifier.jobs.decide.race import decide as decide_claims
from verifier.report.families import decision_report
from verifier.trusted.errors import InputError
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict


def decide(
    ids: options.Ids = None,
    one_liners: options.OneLiners = None,
    claim_files: options.ClaimFiles = None,
    policy_name: options.PolicyName = None,
    integer: options.Integer = None,
    targets: options.AnyTargets = None,
    only: options.Only = None,
    drop: options.Drop = None,
    family_file: options.FamilyFile = None,
    html: options.Html = None,
    latex: options.Latex = None,
    dot: options.Dot = None,
    as_json: options.Json = False,
    out: options.Out = None,
    timeout: options.Timeout = None,
    jobs: options.Jobs = None,
    seed: options.Seed = 0,
    scheduler: options.Scheduler = None,
) -> None:
    """Is a claim true? Seek a proof for every size and a counterexample, side by side.

    It takes no size. The default is 60 seconds a claim.
    """
    if not (ids or one_liners or claim_files):
        raise InputError("give a claim: an ID, --claim EXPR or --claims FILE.py")
    claims, library = chosen_claims(ids, one_liners, claim_files)
    policy = None if policy_name is None else library.policy(policy_name)
    if policy is not None and one_liners and not ids:
        # The file was named for its policy.
        claims = [claim for claim in claims if claim.text]
    family = chosen_family(family_file, None, None, integer, only, drop, targets)
    with progress("Deciding") as update:
        results = decide_claims(
            claims,
            family,
            policy=policy,
            timeout=timeout,
            seed=seed,
            jobs=jobs,
            out=out,
            scheduler=scheduler,
            library=library,
            progress=update,
        )
    deliver(
        results,
        lambda: _print(results),
        as_json=as_json,
        report=lambda: decision_report(results),
        files=(html, latex, dot),
    )


def _print(results: list[Result]) -> None:
    rows = ([each.id, verdict_text(each.verdict), each.scope, f"{each.seconds:.1f} s"] for each in results)
    print_table(["claim", "verdict", "covered", "time"], rows, right=["time"])
    for result in results:
        if result.verdict is Verdict.REFUTED:
            print_details(replace(result, reason=""))
        elif result.verdict is Verdict.PROVED:
            print_proof(result)
            if result.evidence is not None:
                say(f"Saved as {result.evidence}")
        else:
            _print_unknown(result)


def _print_unknown(result: Result) -> None:
    say()
    say(f"{result.id} is neither proved nor refuted:", "bold")
    for size in result.details["settled"]:
        say(f"  {size['verdict']} on ≤ {size['items']} items × ≤ {size['states']} states")
    for part in result.reason.split("; "):
        say(f"  {part}")
    for line in result.details.get("goal", ()):
        say("  " * (2 + line["depth"]) + line["text"])
    if result.instance is not None:
        print_instance(result.instance, result.claim)
