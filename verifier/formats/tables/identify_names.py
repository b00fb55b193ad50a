"""Which columns of an identification table name or number its rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence
from statistics import median
from string import digits

from verifier.formats.options import NO_NAMES, column_option
from verifier.formats.tables.cells import is_number, tick_in
from verifier.formats.tables.header import ROW_NOUNS, UNNAMED, are_counting
from verifier.formats.tables.sheet import plain_heading
from verifier.trusted.errors import warn

Columns = dict[str, Sequence[str]]

_NAME_HEADINGS = re.compile(r"id|no|nr|index|row|label|hypothes[ie]s|(.* )?names?|.* id")


def heads_names(heading: str, cells: Sequence[str]) -> bool:
    name = plain_heading(heading)
    if name in ("name", "id", *UNNAMED):
        return True
    # A test may be called "has name" or "no".
    return bool(_NAME_HEADINGS.fullmatch(name)) and None in map(tick_in, cells)


def guess_naming_columns(columns: Columns, skipped: Collection[str], prior: str | None) -> list[str]:
    """Those at the left, up to the first that holds words; or else the one that is headed "name"."""
    headings = list(columns)
    naming: list[str] = []
    for at, (heading, cells) in enumerate(columns.items()):
        if heading == prior:
            continue
        others = [column for other, column in columns.items() if other not in (heading, prior)]
        outcomes = {cell for column in others for cell in column}
        are_numbers = all(map(is_number, cells))
        are_outcomes = all(cell in outcomes or tick_in(cell) is not None for cell in cells)
        # Published tables repeat a name now and then.
        are_distinct = 10 * len(set(cells)) >= 9 * len(cells) and not are_outcomes
        if are_numbers and heading not in skipped and _is_one_of_a_series(heading, cells, columns):
            break
        if heads_names(heading, cells) or (not naming and are_counting(cells) and not are_outcomes):
            naming.append(heading)
        elif are_distinct and not (are_numbers and (naming or len(cells) < 4)):
            follows_names = naming and plain_heading(naming[-1]) not in UNNAMED
            could_be_a_test = are_numbers or follows_names or _is_one_of_the_words(heading, cells, others)
            if could_be_a_test and heading not in skipped:
                _warn_of_guess(at, naming, headings)
            naming.append(heading)
        elif heading not in skipped:
            variety = len(set(cells))
            is_most_varied = all(len(set(column)) < variety for column in others)
            is_varied = 2 * variety > len(cells) or (is_most_varied and 3 * variety > len(cells))
            is_varied = is_varied and (not are_outcomes or are_counting(cells))
            if not naming and is_varied and not _headed_name(columns):
                option = column_option("--names", at, headings)
                warn(f"the first column, {heading!r}, is read as a test; if it names the rows, give {option}")
            break
        if heading in naming and not are_numbers:
            break
    return naming or _headed_name(columns)


def _warn_of_guess(at: int, earlier: list[str], headings: list[str]) -> None:
    as_test = column_option("--names", headings.index(earlier[-1]), headings) if earlier else f"--names {NO_NAMES}"
    warn(
        f"the column {headings[at]!r} is read as the rows' names; if it is a test, give {as_test}, "
        f"and otherwise {column_option('--names', at, headings)}"
    )


def _headed_name(columns: Columns) -> list[str]:
    return [heading for heading in columns if plain_heading(heading) == "name"][:1]


def _is_one_of_a_series(heading: str, cells: Sequence[str], columns: Columns) -> bool:
    """Such as t1, t2, ... Columns that are just numbered say less: serial numbers stand out by their variety."""
    stem = heading.rstrip(digits)
    if plain_heading(heading) in UNNAMED or [other.rstrip(digits) for other in columns].count(stem) < 2:
        return False
    if stem:
        return True
    usual = median(len(set(column)) for other, column in columns.items() if other != heading)
    return not all(map(str.isdigit, cells)) or len(set(cells)) <= usual + 1


def _is_one_of_the_words(heading: str, cells: Sequence[str], others: list[Sequence[str]]) -> bool:
    """Where the tests' outcomes are words too, a first test may differ in every row by chance."""
    of_words = [any(tick_in(cell) is None and not is_number(cell) for cell in set(column)) for column in others]
    are_codes = len({cell.rstrip(digits) for cell in cells}) == 1  # h1, h2, ...
    return plain_heading(heading) not in ROW_NOUNS and not are_codes and 2 * sum(of_words) > len(of_words)


def row_names(cells: Sequence[str], lines: list[int]) -> list[str]:
    counts = Counter(cells)
    names = []
    for number, (cell, line) in enumerate(zip(cells, lines, strict=True), start=1):
        if not cell:
            names.append(f"row {number}")
        elif counts[cell] > 1 or " / " in cell:
            names.append(f"{cell} (line {line})")
        else:
            names.append(cell)
    return names
