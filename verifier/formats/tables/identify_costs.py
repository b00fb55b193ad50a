"""The costs of an identification table's tests: one of its rows, or numbers from Python."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from verifier.formats.options import can_be_pasted, column_option, one_line, shell_word
from verifier.formats.tables.block import Block
from verifier.formats.tables.cells import decimal_mark, is_number, number_in, require_one_currency, tick_in
from verifier.formats.tables.grid import Grid, Record
from verifier.formats.tables.sheet import plain_heading
from verifier.trusted.errors import InputError, suggestion, warn
from verifier.trusted.problem.fields import amount_at

_COST_WORD = re.compile(r"\b(costs?|prices?|fees?|\w*kosten|preise?|co[uû]ts?|prix|cost[eo]s?|precios?)\b")
# These may name a hypothesis as well, so they count only as a row's whole name.
_EFFORT = re.compile(r"(test )?(time|duration|minutes|hours|seconds|effort|expense|charge|weights?|usd|eur|[$€£])")


def row_of_costs(grid: Grid, name: str) -> tuple[Record, int | None]:
    """The row that --costs names, and the position of its name. A row with no name is given as "line 2"."""
    for spelling in (one_line, plain_heading):
        wanted = spelling(name)
        found = [
            (record, at)
            for record in grid.records
            for at, cell in enumerate(record.cells)
            if cell and tick_in(cell) is None and spelling(cell) == wanted and any(map(is_number, record.cells))
        ]
        if len(found) == 1:
            return found[0]
        if found:
            lines = [record.line for record, _ in found]
            choice = shell_word(f"line {lines[0]}")
            cause = f"{name!r} stands on lines {lines[0]} and {lines[1]}; choose one, as in --costs {choice}"
            raise InputError(cause, "--costs")
    for record in grid.records:
        if name in (f"line {record.line}", str(record.line)):
            return record, None
    names = (one_line(record.filled[0]) for record in grid.records)
    raise InputError(f"no row of numbers is named {name!r}; {suggestion(name, names)}", "--costs")


def costs_in_row(cells: Mapping[str, str], headings: Sequence[str], line: int, delimiter: str) -> dict[str, Fraction]:
    """`cells` has the row's cell under each test, and `headings` are those of all the columns."""
    places = {test: f"line {line}, column {test}" for test in cells}
    require_one_currency({places[test]: cell for test, cell in cells.items()})
    mark, costs = decimal_mark(cells.values(), delimiter), {}
    for test, cell in cells.items():
        if cell.endswith("%") or not any(map(str.isnumeric, cell)):
            option = column_option("--ignore", headings.index(test), headings)
            raise InputError(f"the test {test!r} needs a cost; if it is no test, give {option}", places[test])
        costs[test] = number_in(cell, mark, places[test])
        if costs[test] <= 0:
            raise InputError(f"a cost must be positive, found {cell}", places[test])
    return costs


def given_costs(costs: Mapping[str, object] | Iterable[object] | None, tests: Sequence[str]) -> dict[str, Fraction]:
    """As in the other builders, "*" stands for the tests that are not named, and the default is 1."""
    if costs is None:
        return dict.fromkeys(tests, Fraction(1))
    if hasattr(costs, "items"):  # a mapping, or a pandas series
        named = {str(test): cost for test, cost in costs.items()}
    elif isinstance(costs, Iterable) and len(listed := list(costs)) == len(tests):
        named = dict(zip(tests, listed, strict=True))
    else:
        raise InputError(f"expected the name of a row, {{test: cost}}, or a list of {len(tests):,} costs", "costs")
    for test in named:
        if test != "*" and test not in tests:
            raise InputError(f"unknown test {test!r}; {suggestion(test, tests)}", "costs")
    return {test: amount_at(named.get(test, named.get("*", 1)), f"costs.{test}", positive=True) for test in tests}


def warn_of_unread_costs(block: Block, tests: Sequence[int]) -> None:
    """A row that is named like costs, or whose numbers are unlike the outcomes around them."""
    counts = {at: Counter(row.cells[at] for row in block.rows) for at in tests}
    # In these columns one number at most is no tick, so such a number is not like the other outcomes.
    plain = [at for at in tests if sum(n for c, n in counts[at].items() if is_number(c) and tick_in(c) is None) <= 1]

    def stands_out(row: Record) -> bool:
        odd = [at for at in plain if tick_in(row.cells[at]) is None]
        return len(block.rows) > 2 and len(odd) > 1 and all(is_number(row.cells[at]) for at in tests)

    readings = [(record, "skipped as a title") for record in block.above]
    readings += [(block.header, "read as the header")] if block.header else []
    for record, reading in readings:
        if _is_named_like_costs(record) and all(map(is_number, record.filled[1:])):
            _warn(record, reading)
    for row in block.rows:
        if _is_named_like_costs(row) or stands_out(row):
            _warn(row, "read as a hypothesis")


def _is_named_like_costs(record: Record) -> bool:
    words = (plain_heading(cell) for cell in record.filled[:2])
    return any(_COST_WORD.search(word) or _EFFORT.fullmatch(word) for word in words) and any(
        map(is_number, record.cells)
    )


def _warn(record: Record, reading: str) -> None:
    name = next((one_line(cell) for cell in record.filled if not is_number(cell) and tick_in(cell) is None), "")
    option = shell_word(name if can_be_pasted(name) else f"line {record.line}")
    row = f"line {record.line}, {name!r}," if name else f"line {record.line}"
    warn(f"{row} is {reading}, and every test costs 1; if it holds the tests' costs, give --costs {option}")
