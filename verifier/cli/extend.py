"""`covercheck extend`."""

from __future__ import annotations

from verifier.cli.options import (
    CostRow,
    File,
    Format,
    Header,
    Ignore,
    Json,
    Names,
    Out,
    Prior,
    Seed,
    Settings,
    SkipUncovered,
    Timeout,
)
from verifier.cli.output import deliver, print_table, say
from verifier.formats.templates.parameters import parse_settings
from verifier.jobs.extend import ExtensionResult, extend_utility
from verifier.trusted.exact import number_text
from verifier.trusted.utility_extension.witness import Obstruction, Witness, inequality_text, set_text, sum_text

_LONGEST_TABLE = 40


def extend(
    file: File,
    settings: Settings = None,
    format: Format = None,
    ignore: Ignore = None,
    prior: Prior = None,
    header: Header = None,
    names: Names = None,
    costs: CostRow = None,
    skip_uncovered: SkipUncovered = False,
    as_json: Json = False,
    out: Out = None,
    timeout: Timeout = None,
    seed: Seed = 0,
) -> None:
    """Decide whether a utility extends to a monotone submodular function on all sets of (item, state) pairs."""
    result = extend_utility(
        file,
        format=format,
        settings=parse_settings(settings),
        ignore=ignore,
        prior=prior,
        header=header,
        names=names,
        costs=costs,
        skip_uncovered=skip_uncovered,
        out=out,
        timeout=timeout,
        seed=seed,
    )
    deliver([result], lambda: _print(result), as_json=as_json)


def _print(result: ExtensionResult) -> None:
    say(f"{result.verdict.value}: {result.reason}", "bold")
    if result.witness is not None:
        _print_witness(result.witness)
    if result.evidence is not None:
        say(f"Saved as {result.evidence}")


def _print_witness(witness: Witness) -> None:
    instance = witness.instance
    if isinstance(witness, Obstruction):
        say("Such a g would equal f wherever f is defined, and would meet each of these:")
        rows = [
            [number_text(weight), inequality_text(instance, row), "monotone" if row.x == row.y else "submodular"]
            for row, weight in witness.weights.items()
        ]
        print_table(["weight", "inequality", "as g is"], rows, right=["weight"])
        say(f"In their weighted sum g cancels, which leaves {sum_text(instance, witness.total())}.")
        say("That says {} ≥ {}, which is false.".format(*map(number_text, witness.sides())))
    elif not witness.values:
        say("No item has two states, so g is f.")
    elif len(witness.values) > _LONGEST_TABLE:
        say(f"g is f, with {len(witness.values):,} more values. --json and --out list them.")
    else:
        say("g is f, with these values where an item is in several states:")
        print_table(["set", "g"], ([set_text(instance, at), number_text(g)] for at, g in witness.values.items()), ["g"])
