"""`covercheck assumptions`."""

from __future__ import annotations

from typing import Annotated

import typer
from rich.text import Text

from verifier.cli import options
from verifier.cli.output import deliver, plain, print_details, print_table, progress, say, verdict_text
from verifier.jobs.assumptions import assumption_table
from verifier.jobs.choosing import chosen_claims, chosen_family
from verifier.jobs.search.smallest import DEFAULT_FAMILY
from verifier.trusted.cases.family import Family
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

Columns = Annotated[
    list[str] | None,
    typer.Option("--drop", metavar="ASSUMPTION", help="Only this column: an assumption to do without, on its own."),
]
Show = Annotated[bool, typer.Option("--show", help="Print each cell's counterexample or reason.")]


def assumptions(
    ids: options.Ids = None,
    one_liners: options.OneLiners = None,
    claim_files: options.ClaimFiles = None,
    columns: Columns = None,
    items: options.Items = None,
    states: options.States = None,
    integer: options.Integer = None,
    only: options.Only = None,
    family_file: options.FamilyFile = None,
    show: Show = False,
    as_json: options.Json = False,
    out: options.Out = None,
    timeout: options.Timeout = None,
    jobs: options.Jobs = None,
    seed: options.Seed = 0,
) -> None:
    """Which assumption does each statement need? Drop each in turn, and search.

    The default is the paper's statements, up to 3 items × 2 states, and 180 seconds in all.
    """
    items = DEFAULT_FAMILY.items if items is None and family_file is None else items
    chosen_family(None, None, None, None, None, columns)  # checks the names
    family = chosen_family(family_file, items, states, integer, only, None)
    claims, library = chosen_claims(ids, one_liners, claim_files)
    with progress("Searching") as update:
        table = assumption_table(
            claims,
            family,
            without=columns,
            timeout=timeout,
            seed=seed,
            jobs=jobs,
            out=out,
            library=library,
            progress=update,
        )
    deliver(
        list(table.values()), lambda: _print(table, family, show), as_json=as_json, keys={"family": family.document()}
    )


def _print(table: dict[tuple[str, str], Result], family: Family, show: bool) -> None:
    ids, names = (list(dict.fromkeys(keys)) for keys in zip(*table, strict=True))
    print_table(["without", *names], ([id, *(_cell(table[id, name]) for name in names)] for id in ids))
    say()
    searched = f"Searched {family.describe()}. Sizes are items × states."
    if not show:
        say(f"{searched} Add --show for details.")
        return
    say(searched)
    for (id, name), result in table.items():
        say()
        say(f"{id} without {name}: {result.verdict.value}", "bold")
        print_details(result)


def _cell(result: Result) -> Text:
    def sizes(*found: dict[str, int]) -> str:
        return ", ".join(f"{size['items']}×{size['states']}" for size in found)

    details, note = result.details, ""
    if result.counterexample is not None:
        others = [name for name in details["breaks"] if name != details["without"]]
        note = f" at {sizes(details['size'])}"
        if others:
            note += f" (also without {', '.join(others)})"
    elif "undefined_on" in details:
        note = " (undefined)"
    elif result.verdict is Verdict.UNKNOWN and details["settled"]:
        note = f" (true to {sizes(*details['settled'])})"
    return plain("") + verdict_text(result.verdict) + plain(note)
