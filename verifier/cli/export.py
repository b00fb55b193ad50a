"""`covercheck export`."""

from __future__ import annotations

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from verifier.cli.options import (
    CostRow,
    File,
    Format,
    Header,
    Ignore,
    Json,
    Names,
    Prior,
    Settings,
    SkipUncovered,
    Timeout,
)
from verifier.cli.streams import print_json, tell
from verifier.formats.prism import OPTIMAL_COST
from verifier.formats.templates.parameters import parse_settings
from verifier.jobs.export import Export, export_instance

To = Annotated[
    str | None,
    typer.Option("--to", metavar="FORMAT", help="yaml, json or prism (default: by the ending of --output, or yaml)."),
]
Output = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write here, not to the screen.")]


def export(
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
    timeout: Timeout = None,
) -> None:
    """Convert an instance to YAML, JSON or the PRISM language."""
    values = parse_settings(settings)
    done = export_instance(
        file,
        to,
        output,
        format=format,
        settings=values,
        ignore=ignore,
        prior=prior,
        header=header,
        names=names,
        costs=costs,
        skip_uncovered=skip_uncovered,
        timeout=timeout,
    )
    print_export(done, output, as_json)


def print_export(done: Export, output: Path | None, as_json: bool) -> None:
    if output is not None:
        tell(f"Wrote {output}")
    if as_json and done.format == "prism":
        print_json({"prism": done.text, "property": OPTIMAL_COST})
    elif as_json:
        # It must stay an instance, so it has no key for the warnings.
        print(json.dumps(json.loads(export_instance(done.instance, "json").text), indent=1))
    elif output is None:
        # This is a file's content, so it is UTF-8 whatever the locale.
        sys.stdout.buffer.write(done.text.encode())
