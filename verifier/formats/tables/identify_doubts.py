"""What an identification table leaves open: which columns are tests, and which cells are outcomes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from verifier.formats.options import column_option
from verifier.formats.tables.cells import UNKNOWN_MARK, number_in, tick_in
from verifier.formats.tables.identify_names import Columns, heads_names
from verifier.formats.tables.sheet import NOTES, plain_heading, require_no_totals
from verifier.trusted.errors import InputError, warn

_WEIGHT_HEADINGS = {"prior", "priors", "p", "prob", "probability", "weight", "frequency", "freq", "count", "prevalence"}
_NO_TESTS = NOTES | {"class", "type", "label", "target", "cost"}
_DASHES = {"-", "–", "—", "."}
_NUMBER = re.compile(r"[+-]?\d+([.,/]\d+)?")


def require_hypotheses(tests: Columns, names: Sequence[str], lines: list[int]) -> None:
    """A row of totals or of units, or a note, would pass for one."""
    require_no_totals(names[-1], lines[-1])
    if " " in names[-1] and not any(cells[-1] for cells in tests.values()):
        raise InputError("this row has no outcomes; if it is a note, begin it with #", f"line {lines[-1]}")
    if any(names) and "" in names:
        warn(f"line {lines[names.index('')]} has no name, and is read as a hypothesis like the others")


def warn_of_unknown_outcomes(tests: Columns, lines: list[int]) -> None:
    """Besides the usual marks, any stray word in a column of numbers or of yes and no."""
    counts = Counter(cell for cells in tests.values() for cell in cells)
    regular = {cell for cell in counts if _NUMBER.fullmatch(cell) or tick_in(cell) is not None}
    marks = set(filter(UNKNOWN_MARK.fullmatch, counts))
    is_regular = 10 * sum(counts[cell] for cell in regular | marks) >= 9 * counts.total()
    for cells in tests.values():
        outcomes = set(cells) - marks
        if len(stray := outcomes - regular) == 1 and len(outcomes & regular) > (0 if is_regular else 1):
            marks |= stray
        # Beside + or x alone, a dash is an outcome.
        if not all(map(tick_in, outcomes - marks - _DASHES)):
            marks |= outcomes & _DASHES
    if {"0", "1"} <= counts.keys():
        marks |= counts.keys() & {*_DASHES, "x", "X"}
        marks |= regular & {"-1", "0.5", "9", "99"} if len(regular - marks) == 3 else set()
    for mark in sorted(marks):
        row, test = min((cells.index(mark), test) for test, cells in tests.items() if mark in cells)
        warn(
            f"{repr(mark) if mark else 'an empty cell'} may mark an unknown outcome ({counts[mark]:,} in all, first on "
            f"line {lines[row]}, column {test}). It is read as an outcome of its own, which tells rows apart, "
            "so the costs may be too low"
        )


def warn_of_doubtful_tests(tests: Columns, headings: Sequence[str], has_prior: bool, has_names: bool) -> None:
    """`headings` are those of all the columns."""
    variety = {test: len(set(cells)) for test, cells in tests.items()}
    for test, cells in tests.items():
        name, at = plain_heading(test), headings.index(test)
        if not has_prior and None in map(tick_in, cells) and (name in _WEIGHT_HEADINGS or _sum_to_one(cells)):
            option = column_option("--prior", at, headings)
            warn(f"the column {test!r} is read as a test; if it weighs the rows, give {option}")
        elif name in _NO_TESTS or heads_names(test, cells) or _is_nearly_a_key(test, variety, len(cells)):
            advice = f"if it is none, give {column_option('--ignore', at, headings)}"
            if not has_names:
                advice += f", or if it names the rows, {column_option('--names', at, headings)}"
            warn(f"the column {test!r} is read as a test; {advice}")
        words = {cell.casefold() for cell in cells if cell.isalpha() or cell in ("0", "1")} - {"x"}
        for meaning in (True, False) if None not in map(tick_in, cells) else ():
            if len(alike := sorted(word for word in words if tick_in(word) is meaning)) > 1:
                warn(
                    f"{alike[0]!r} and {alike[1]!r} are read as two outcomes of {test!r}; if they are one, use one word"
                )


def _sum_to_one(cells: Sequence[str]) -> bool:
    try:
        return sum(number_in(cell, ".", "") for cell in cells) == 1
    except InputError:
        return False


def _is_nearly_a_key(test: str, variety: dict[str, int], rows: int) -> bool:
    """It tells all rows apart, or three in four and far more than any other test does."""
    if variety[test] <= 3 or 4 * variety[test] < 3 * rows:
        return False
    return variety[test] == rows or all(2 * count <= variety[test] for other, count in variety.items() if other != test)
