"""From results to the terminal, the JSON, the report files and the exit status. Users' text is never read as markup."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, NoReturn

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from verifier.cli.streams import Finished, print_json, printable, shown_warnings
from verifier.formats.notation.formulas import claim_text
from verifier.formats.notation.symbols import RELATIONS
from verifier.report.content import Report
from verifier.report.exhibits import bindings_of, picks_text
from verifier.report.files import write_report
from verifier.report.tables import instance_facts, instance_tables
from verifier.trusted.claims.claim import Claim
from verifier.trusted.meaning.replay import broken_assumptions
from verifier.trusted.problem.instance import Instance
from verifier.trusted.results import Result
from verifier.trusted.stopping import interruption
from verifier.trusted.verdicts import Verdict, exit_status

_STYLES = {Verdict.REFUTED: "bold red", Verdict.UNKNOWN: "yellow", Verdict.VACUOUS: "yellow"}
_MOST_ROWS = 60  # of an instance's table, which is about a screenful
_PIPED_WIDTH = 120


def deliver(
    results: Sequence[Result],
    print_text: Callable[[], None],
    *,
    as_json: bool,
    keys: Mapping[str, Any] | None = None,
    report: Callable[[], Report] | None = None,
    files: tuple[Path | None, Path | None, Path | None] = (None, None, None),
    status: int | None = None,
) -> NoReturn:
    """How every command ends.

    `keys` go at the top of the JSON, and may replace "results". `files` are those of --html, --latex and --dot.
    Unless `status` is given, the verdicts decide it, those of steps included.
    """
    readings = {result.id: claim_text(result.claim) for result in results if result.claim.text}
    if as_json:
        document = {"results": [result.document() for result in results], **(keys or {})}
        for entry in document["results"]:
            if entry["id"] in readings:
                entry["read_as"] = readings[entry["id"]]
        if interruption().signal:
            document["interrupted"] = True
        print_json(document)
    else:
        for id, reading in readings.items():
            say(f"{id} was read as {reading}")
        print_text()
    # The results come first, so that a report that is slow or cannot be written does not cost them.
    if report is not None and any(files):
        write_report(replace(report(), warnings=shown_warnings), *files)
    verdicts = (each.verdict for result in results for each in (result, *result.steps))
    raise Finished(exit_status(verdicts) if status is None else status)


@contextmanager
def progress(text: str) -> Iterator[Callable[[str], None]]:
    """A spinner on standard error, and the function that changes its text."""
    with console(stderr=True).status(plain(text)) as status:
        yield lambda text: status.update(plain(text))


def note(text: str) -> None:
    """A line of progress that stays."""
    console(stderr=True).print(plain(text, "dim"))


def console(stderr: bool = False) -> Console:
    stream = sys.stderr if stderr else sys.stdout
    width = None if stream.isatty() else _PIPED_WIDTH
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False, width=width)


def plain(text: object, style: str = "") -> Text:
    return Text(printable(str(text)), style=style)


def say(text: object = "", style: str = "") -> None:
    console().print(plain(text, style), soft_wrap=True)


def verdict_text(verdict: Verdict) -> Text:
    return plain(verdict.value, _STYLES.get(verdict, "green"))


def print_table(headers: Iterable[str], rows: Iterable[Iterable[object]], right: Iterable[str] = ()) -> None:
    """Long cells wrap and are never cut: a shortened exact number would be a wrong one."""
    table, aligned = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False), set(right)
    for header in headers:
        table.add_column(plain(header), overflow="fold", justify="right" if header in aligned else "left")
    for row in rows:
        table.add_row(*(cell if isinstance(cell, Text) else plain(cell) for cell in row))
    console().print(table)


def print_instance(instance: Instance, claim: Claim | None = None) -> None:
    """With the tables that the reports show, and the assumptions that it breaks."""
    for table in instance_tables(instance):
        if table.rows:
            print_table(table.headers, table.rows[:_MOST_ROWS])
        if len(table.rows) > _MOST_ROWS:
            say(f"Only the first {_MOST_ROWS} rows are shown. --out saves the instance, and --html draws it.")
        else:
            say(table.note)
    say("; ".join(instance_facts(instance, broken_assumptions(instance, claim))))
    for role, tree in (
        ("σ", instance.pinned_greedy),
        ("π*", instance.pinned_reference),
        ("The rival", instance.pinned_rival),
    ):
        if tree is not None:
            say(f"{role} picks {picks_text(instance, tree)}")


def print_counterexample(result: Result) -> None:
    if result.counterexample is None:
        return
    say()
    say(f"Counterexample to {result.id}, replayed in exact arithmetic:", "bold")
    print_instance(result.counterexample, result.claim)
    if result.counterexample.pinned_rival is not None and result.counterexample.description:
        say(result.counterexample.description)  # it may name a better policy than the rival
    if result.instantiation is not None and result.instantiation.relation:
        sides = result.instantiation.document(result.counterexample)
        relation = RELATIONS[sides["relation"]][0]
        where = bindings_of(result)
        say(f"It claims {sides['left']} {relation} {sides['right']}" + (f" at {where}." if where else "."))
        if any(qualifiers := result.instantiation.qualifiers):
            say("The true left side is {}that, and the true right side {}that.".format(*qualifiers))
    if result.evidence is not None:
        say(f"Saved as {result.evidence}")


def print_details(result: Result) -> None:
    """What goes under a table of verdicts: the counterexample, the reason, and where the evidence is."""
    print_counterexample(result)
    if result.counterexample is None and result.reason:
        say()
    if result.reason:
        say(f"{result.id}: {result.reason}.")
    if result.details.get("relies_on_ties"):
        say("σ meets a tie here, and breaks it as shown.")
    if result.counterexample is None and result.instance is not None:
        print_instance(result.instance, result.claim)
    if result.counterexample is None and result.evidence is not None:
        say(f"Saved as {result.evidence}")
