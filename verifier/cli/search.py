"""`covercheck search`."""

from __future__ import annotations

from typing import Annotated, Any

import typer

from verifier.cli import options
from verifier.cli.output import deliver, print_details, print_instance, print_table, progress, say, verdict_text
from verifier.jobs.choosing import chosen_claims, chosen_family
from verifier.jobs.search.smallest import DEFAULT_FAMILY, search_claims
from verifier.jobs.search.worst import Maximum, maximize
from verifier.report.families import search_report
from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text
from verifier.trusted.meaning.reals import exact_text
from verifier.trusted.results import Result

Maximize = Annotated[
    str | None, typer.Option("--maximize", metavar="EXPR", help="Find the instance on which EXPR is largest.")
]


def search(
    ids: options.Ids = None,
    one_liners: options.OneLiners = None,
    claim_files: options.ClaimFiles = None,
    expression: Maximize = None,
    items: options.Items = None,
    states: options.States = None,
    integer: options.Integer = None,
    targets: options.Targets = None,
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
    """Find a smallest counterexample to a claim, or the worst instance for an expression.

    The default is up to 3 items × 2 states, and 50 seconds a claim. With --out, a later run goes on from this one.
    """
    names_a_family = expression is not None and bool(only)  # then that is what a file is for
    if bool(ids or one_liners or (claim_files and not names_a_family)) == (expression is not None):
        raise InputError("give either claims (an ID, --claim EXPR or --claims FILE.py) or --maximize EXPR")
    items = DEFAULT_FAMILY.items if items is None and family_file is None else items
    if expression is None:
        claims, library = chosen_claims(ids, one_liners, claim_files)
    else:
        options.library_of(claim_files)
    family = chosen_family(family_file, items, states, integer, only, drop, targets)
    settings: dict[str, Any] = {"timeout": timeout, "seed": seed, "jobs": jobs, "out": out, "scheduler": scheduler}
    with progress("Searching") as update:
        if expression is None:
            maximum, results = None, search_claims(claims, family, library=library, progress=update, **settings)
        else:
            maximum = maximize(expression, family, progress=update, **settings)
            results = [maximum.result]
    deliver(
        results,
        lambda: _print_maximum(maximum) if maximum else _print_results(results),
        as_json=as_json,
        keys={"family": family.document()} | ({"maximum": maximum.document()} if maximum else {}),
        report=lambda: search_report(results, family, maximum),
        files=(html, latex, dot),
    )


def _print_results(results: list[Result]) -> None:
    rows = ([each.id, verdict_text(each.verdict), each.scope, f"{each.seconds:.1f}"] for each in results)
    print_table(["claim", "verdict", "searched", "seconds"], rows, right=["seconds"])
    for result in results:
        print_details(result)


def _print_maximum(maximum: Maximum) -> None:
    result = maximum.result
    if maximum.instance is not None:
        value = exact_text(maximum.value)
        decimal = "" if value.lstrip("-").isdigit() else f" ≈ {maximum.decimal:.7g}"
        print_instance(maximum.instance)
        say(f"{maximum.expression} = {value}{decimal} on this instance, replayed in exact arithmetic.", "bold")
        if maximum.saved_as:
            say(f"Saved as {maximum.saved_as}")
        say()
    if maximum.upper_bound is None:
        say(f"unknown on {result.scope}: {result.reason}.")
    else:
        say(f"Upper bound {number_text(maximum.upper_bound)}: {result.verdict.value} on {result.scope}.")
        say("So that is the maximum." if maximum.is_exact else "The supremum lies between the two.")
