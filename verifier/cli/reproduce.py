"""`covercheck reproduce`."""

from __future__ import annotations

from typing import Annotated

import typer

from verifier.cli.options import Dot, Html, Jobs, Json, Latex, Out, Seed, Timeout
from verifier.cli.output import (
    console,
    deliver,
    plain,
    print_details,
    print_instance,
    print_table,
    progress,
    say,
    verdict_text,
)
from verifier.jobs.listing import known_errors
from verifier.jobs.reproduce import Heading, Reproduction, Rows, reproduce_errors
from verifier.report.exhibits import bindings_of
from verifier.report.reproductions import reproduction_report
from verifier.trusted.problem.instance import Instance
from verifier.trusted.results import Result

Names = Annotated[
    list[str] | None, typer.Argument(metavar="[NAME]...", help=f"{', '.join(known_errors())} (default: all).")
]


def reproduce(
    names: Names = None,
    html: Html = None,
    latex: Latex = None,
    dot: Dot = None,
    as_json: Json = False,
    out: Out = None,
    timeout: Timeout = None,
    jobs: Jobs = None,
    seed: Seed = 0,
) -> None:
    """Derive known errors again. Exits 0 when each was reproduced."""
    with progress("Reproducing") as update:
        stories = reproduce_errors(names, out=out, timeout=timeout, jobs=jobs, seed=seed, progress=update)
    deliver(
        [],
        lambda: _print(stories),
        as_json=as_json,
        keys={"results": [story.document() for story in stories]},
        report=lambda: reproduction_report(stories),
        files=(html, latex, dot),
        status=_status(stories),
    )


def _status(stories: list[Reproduction]) -> int:
    if any(story.surprises for story in stories):
        return 1
    return 0 if all(story.is_reproduced for story in stories) else 3


def _print(stories: list[Reproduction]) -> None:
    for story in stories:
        _print_story(story)
    print_table(["error", "outcome"], ([story.name, _outcome(story)] for story in stories))


def _outcome(story: Reproduction) -> str:
    if story.is_reproduced:
        return "reproduced"
    return "not reproduced: " + ("; ".join(story.surprises) or story.results[0].reason)


def _print_story(story: Reproduction) -> None:
    say(f"{story.name}: {story.title}", "bold underline")
    for block in story.blocks:
        if isinstance(block, str):
            console().print(plain(block))
        elif isinstance(block, Heading):
            say()
            say(block.text, "bold")
        elif isinstance(block, Rows):
            say()
            print_table(block.headers, block.cells)
            console().print(plain(block.note))
        elif isinstance(block, Instance):
            print_instance(block)
        elif isinstance(block, list):
            _print_verdicts(block)
        else:
            console().print(verdict_text(block.verdict), plain(f"on {block.scope}"))
            print_details(block)
    say()


def _print_verdicts(results: list[Result]) -> None:
    def sides(result: Result) -> list[str]:
        if result.instantiation is None or result.instance is None:
            return [""] * 4
        shown = result.instantiation.document(result.instance)
        where = bindings_of(result)
        return [*(shown.get(key, "") for key in ("left", "relation", "right")), where]

    rows = ([result.id, verdict_text(result.verdict), *sides(result)] for result in results)
    print_table(["claim", "verdict", "left", "", "right", "tightest at"], rows, right=["left"])
    for result in results:
        if result.evidence is not None:
            say(f"Saved as {result.evidence}")
