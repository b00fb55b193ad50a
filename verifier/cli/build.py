"""`covercheck build`."""

from __future__ import annotations

from typing import Annotated

import typer

from verifier.cli.export import Output, To, print_export
from verifier.cli.options import CostRow, File, Format, Header, Ignore, Json, Names, Prior, Settings, SkipUncovered
from verifier.formats import errors_in, load_instance
from verifier.formats.builders import boolean_function, min_sum_cover, shared_filters
from verifier.formats.templates.parameters import parse_settings
from verifier.jobs.export import export_instance

build = typer.Typer(help="Make an instance from a Boolean formula, queries or a set cover.", no_args_is_help=True)

Costs = Annotated[
    list[str] | None,
    typer.Option("--cost", metavar="[NAME=]C", help="The cost of NAME, or of all others (default 1). Repeatable."),
]
Chances = Annotated[
    list[str] | None,
    typer.Option("--p", metavar="[NAME=]P", help="The chance that NAME, or any other, is true (default 1/2)."),
]


@build.command()
def formula(
    text: Annotated[str, typer.Argument(metavar="FORMULA", help="With and, or, xor, not, maj(...), atleast(k, ...).")],
    costs: Costs = None,
    chances: Chances = None,
    to: To = None,
    output: Output = None,
    as_json: Json = False,
) -> None:
    """Boolean function evaluation. Read variables until the formula is known to be true or false."""
    print_export(export_instance(boolean_function(text, *_numbers(costs, chances)), to, output), output, as_json)


@build.command()
def filters(
    queries: Annotated[list[str], typer.Argument(metavar="QUERY...", help="Filters that must all hold, as 'a & b'.")],
    costs: Costs = None,
    chances: Chances = None,
    to: To = None,
    output: Output = None,
    as_json: Json = False,
) -> None:
    """Shared filter evaluation. Run filters until every query's answer is known."""
    print_export(export_instance(shared_filters(queries, *_numbers(costs, chances)), to, output), output, as_json)


@build.command()
def min_sum(
    file: File,
    to: To = None,
    output: Output = None,
    settings: Settings = None,
    format: Format = None,
    ignore: Ignore = None,
    prior: Prior = None,
    header: Header = None,
    names: Names = None,
    costs: CostRow = None,
    skip_uncovered: SkipUncovered = False,
    as_json: Json = False,
) -> None:
    """Min-Sum Set Cover. Each element of FILE becomes a target, which waits until it is covered."""
    instance = load_instance(
        file,
        format,
        parse_settings(settings),
        ignore=ignore,
        prior=prior,
        header=header,
        names=names,
        costs=costs,
        skip_uncovered=skip_uncovered,
    )
    with errors_in(file, format):
        ranking = min_sum_cover(instance)
    print_export(export_instance(ranking, to, output), output, as_json)


def _numbers(costs: list[str] | None, chances: list[str] | None) -> tuple[dict[str, str], dict[str, str]]:
    return parse_settings(costs, "--cost", unnamed="*"), parse_settings(chances, "--p", unnamed="*")
