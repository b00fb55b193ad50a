"""An identification table: a row is a hypothesis, a column a test, and a cell the test's outcome.

"Know the row" is a coverage utility. There is an element for each row, and an outcome covers the rows that it rules
out. The goal is all rows but one, so Q = rows − 1 and η = 1.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from verifier.formats.options import NO_NAMES, TableOptions
from verifier.formats.tables.block import Block, block_of, column_named, ignored_columns
from verifier.formats.tables.cells import decimal_mark, number_in
from verifier.formats.tables.grid import Grid
from verifier.formats.tables.header import UNNAMED
from verifier.formats.tables.identify_costs import costs_in_row, given_costs, row_of_costs, warn_of_unread_costs
from verifier.formats.tables.identify_doubts import (
    require_hypotheses,
    warn_of_doubtful_tests,
    warn_of_unknown_outcomes,
)
from verifier.formats.tables.identify_names import Columns, guess_naming_columns, row_names
from verifier.formats.tables.sheet import plain_heading
from verifier.trusted.errors import InputError, warn

MAX_RULED_OUT = 10_000_000

_BLANK = "(blank)"


def read_identification(grid: Grid, options: TableOptions) -> dict[str, Any]:
    cost_row, label_at = row_of_costs(grid, options.costs) if isinstance(options.costs, str) else (None, None)
    block = _block(replace(grid, records=[record for record in grid.records if record is not cost_row]), options)
    headings, lines = block.headings, [row.line for row in block.rows]
    columns: Columns = dict(zip(headings, zip(*(row.cells for row in block.rows), strict=True), strict=True))

    skipped = [headings[at] for at in ignored_columns(options.ignored, headings)]
    prior = headings[column_named(options.prior, headings, "--prior")] if options.prior else None
    weights = [Fraction(1)] * len(lines) if prior is None else _weights(columns[prior], prior, lines, grid.delimiter)
    if options.names is not None:
        naming = _chosen_naming_columns(options.names, headings)
    else:
        naming = guess_naming_columns(columns, skipped, prior)
        if label_at in block.positions and headings[block.positions.index(label_at)] not in (*naming, *skipped, prior):
            naming.append(headings[block.positions.index(label_at)])  # it names the row of costs
    tests = {heading: cells for heading, cells in columns.items() if heading not in (*skipped, *naming, prior)}
    if not tests:
        raise InputError("no column is left to be a test")

    if cost_row is None:
        costs = given_costs(options.costs, list(tests))
    else:
        grid.require_sound(cost_row.line)
        under = dict(zip(headings, cost_row.at(block.positions).cells, strict=True))
        costs = costs_in_row({test: under[test] for test in tests}, headings, cost_row.line, grid.delimiter)
    given_names = columns[naming[-1]] if naming else [""] * len(lines)
    require_hypotheses(tests, given_names, lines)
    if options.costs is None:
        warn_of_unread_costs(block, [at for at, heading in enumerate(headings) if heading in tests])
    warn_of_unknown_outcomes(tests, lines)
    warn_of_doubtful_tests(tests, headings, has_prior=prior is not None, has_names=bool(naming or options.names))
    return _document(tests, costs, row_names(given_names, lines), weights, naming[-1] if naming else "")


def _block(grid: Grid, options: TableOptions) -> Block:
    # A column that is named by its number proves no header.
    chosen = (*options.ignored, options.prior, options.names)
    named = [name for name in chosen if name and name != NO_NAMES and not name.isdigit()]
    header_at = 0 if grid.has_header else None
    block = block_of(grid, header_at, ["name", "id", "hypothesis", *named], options.header)
    block.warn_of_doubtful_header()
    if block.header is None and not block.is_certain:
        warn(
            f"line {block.rows[0].line} looks like a row and not a header, so the columns are numbered from 1; "
            "if it is the header, give --header, and otherwise --no-header"
        )
    if block.header and (repeated := [heading for heading, count in Counter(block.headings).items() if count > 1]):
        cause = f"two columns are headed {repeated[0]!r}; if this line is a row and not a header, give --no-header"
        raise InputError(cause, f"line {block.header.line}")
    return block


def _chosen_naming_columns(name: str, headings: list[str]) -> list[str]:
    """A data frame's index is no test, whichever column names the rows."""
    index = [heading for heading in headings[:1] if plain_heading(heading) in UNNAMED]
    if name == NO_NAMES and name not in headings:
        return index
    return [*index, headings[column_named(name, headings, "--names")]]


def _document(
    tests: Columns, costs: Mapping[str, Fraction], names: list[str], weights: list[Fraction], named_by: str
) -> dict[str, Any]:
    alike: dict[tuple[str, ...], list[int]] = {}
    for row, outcomes in enumerate(zip(*tests.values(), strict=True)):
        if weights[row]:
            alike.setdefault(tuple(outcome or _BLANK for outcome in outcomes), []).append(row)
    if len(alike) < 2:
        raise InputError("no test tells any two rows apart, so there is nothing to identify")
    total = sum(weights)
    hypotheses = {" / ".join(names[row] for row in rows): outcomes for outcomes, rows in alike.items()}
    description = f"Identification by {len(tests):,} tests among {sum(map(bool, weights)):,} rows"
    description += f", named by {named_by!r}." if named_by else "."
    if any(len(rows) > 1 for rows in alike.values()):
        description += f" Rows that no test tells apart count as one, which leaves {len(alike):,}."
    return {
        "description": f"{description} The utility is the number of rows ruled out.",
        "items": _items(costs, hypotheses),
        "utility": {"kind": "coverage", "goal": len(alike) - 1},
        "joint": [
            {"p": sum(weights[row] for row in rows) / total, "states": dict(zip(tests, outcomes, strict=True))}
            for outcomes, rows in alike.items()
        ],
    }


def _items(costs: Mapping[str, Fraction], hypotheses: dict[str, tuple[str, ...]]) -> dict[str, Any]:
    tests = list(costs)
    outcomes = [list(dict.fromkeys(column)) for column in zip(*hypotheses.values(), strict=True)]
    if (size := len(hypotheses) * sum(len(column) - 1 for column in outcomes)) > MAX_RULED_OUT:
        most = max(range(len(tests)), key=lambda at: len(outcomes[at]))
        cause = f"the outcomes rule out {size:,} rows between them, and the limit is {MAX_RULED_OUT:,}"
        raise InputError(f"{cause}; the test {tests[most]!r} has {len(outcomes[most]):,} outcomes")

    def state(at: int, outcome: str) -> dict[str, list[str]]:
        return {"covers": [name for name, row in hypotheses.items() if row[at] != outcome]}

    return {
        test: {"cost": costs[test], "states": {outcome: state(at, outcome) for outcome in outcomes[at]}}
        for at, test in enumerate(tests)
    }


def _weights(cells: Sequence[str], heading: str, lines: list[int], delimiter: str) -> list[Fraction]:
    mark, weights = decimal_mark(cells, delimiter), []
    for cell, line in zip(cells, lines, strict=True):
        weights.append(number_in(cell, mark, place := f"line {line}, column {heading}"))
        if weights[-1] < 0:
            raise InputError(f"a weight must be at least 0, found {cell}", place)
    if zeros := [line for line, weight in zip(lines, weights, strict=True) if not weight]:
        warn(f"rows of weight 0 cannot occur and are left out: {len(zeros):,}, the first on line {zeros[0]}")
    return weights
