"""`covercheck bound`."""

from __future__ import annotations

from typing import Annotated

import typer

from verifier.cli import options
from verifier.cli.output import deliver, print_instance, print_table, progress, say
from verifier.cli.prove import print_proof
from verifier.jobs.bound.bracket import Bracket
from verifier.jobs.bound.bracket import bound as bracket_supremum
from verifier.jobs.choosing import chosen_family
from verifier.report.brackets import bracket_report, bracket_sentences, table_by_size

Expression = Annotated[str, typer.Argument(metavar="EXPR", help="A number, such as greedy_cost/optimal_cost.")]
Given = Annotated[
    list[str] | None, typer.Option("--given", metavar="CONDITION", help="Only instances on which this holds.")
]
# A larger instance would push the answer off the screen.
_MOST_ITEMS_SHOWN = 12


def bound(
    expression: Expression,
    conditions: Given = None,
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
    """How large can EXPR be, on instances of any size? An instance bounds it from below, and a proof from above.

    The default is 120 seconds. Exits 0 with an upper bound, and 3 without. With --out, a later run goes on.
    """
    library = options.library_of(claim_files)
    policy = None if policy_name is None else library.policy(policy_name)
    family = chosen_family(family_file, None, None, integer, only, drop, targets)
    with progress("Bounding") as update:
        bracket = bracket_supremum(
            expression,
            family,
            given=conditions,
            policy=policy,
            timeout=timeout,
            seed=seed,
            jobs=jobs,
            out=out,
            scheduler=scheduler,
            progress=update,
        )
    deliver(
        [bracket.result],
        lambda: _print(bracket),
        as_json=as_json,
        keys={"bound": bracket.document()},
        report=lambda: bracket_report(bracket),
        files=(html, latex, dot),
    )


def _print(bracket: Bracket) -> None:
    if bracket.upper is not None:
        print_proof(bracket.result)
    if bracket.instance is not None:
        say()
        if len(bracket.instance.items) <= _MOST_ITEMS_SHOWN:
            say("The worst instance found:", "bold")
            print_instance(bracket.instance, bracket.reached)
        else:
            say(f"The worst instance found has {len(bracket.instance.items)} items: --html draws it, --out saves it.")
        say()
        table = table_by_size(bracket)
        print_table(table.headers, table.rows, right=table.headers)
    say()
    first, *others = bracket_sentences(bracket)
    say(first, "bold")
    for sentence in others:
        say(sentence)
    for path in filter(None, [bracket.saved_as, bracket.result.evidence]):
        say(f"Saved as {path}")
