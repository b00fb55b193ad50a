"""An incidence matrix: items against elements, with a tick where the item covers the element."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from typing import Literal

from verifier.formats.options import NO_NAMES, TableOptions, column_option
from verifier.formats.tables.block import Block, column_named, ignored_columns
from verifier.formats.tables.cells import tick_in
from verifier.formats.tables.sheet import COLUMNS, NOTES, Row, Sheet, plain_heading, require_no_totals
from verifier.formats.uncovered import leave_out
from verifier.trusted.errors import InputError, warn

ItemsIn = Literal["rows", "columns"]

_COSTS = re.compile(r"(\w+ )?(costs?|prices?)( (usd|eur|gbp|[$€£]|(in|per) \S+))?|kosten|preis|co[uû]t|prix|cost[eo]")
_CORNERS: dict[str, ItemsIn] = {
    **dict.fromkeys(("item", "items", "item name", "set", "sets", "subset", "subsets"), "rows"),
    **dict.fromkeys(("element", "elements"), "columns"),
}
_VERDICTS = {"class", "label", "verdict", "result", "passed", "failed", "status", "selected", "chosen"}
_NUMBER = re.compile(r"\W*\d[\d\W]*")


def is_matrix(block: Block, ignored: Collection[int] = ()) -> bool:
    """Whether the cells that no known heading explains are mostly ticks and blanks."""
    headings = block.header.cells if block.header else [""] * len(block.rows[0].cells)
    others = [at for at, heading in enumerate(headings) if at and at not in ignored and _role(heading) in (None, "p")]
    rows = [row.cells for row in block.rows if _role(row.cells[0]) != "cost"]
    ticks = [tick_in(cells[at]) for cells in rows for at in others]
    return any(ticks) and 2 * ticks.count(None) <= len(ticks)


def matrix_sheet(
    block: Block, delimiter: str, items_in: ItemsIn | None, options: TableOptions
) -> tuple[Sheet, list[list[str]]]:
    """The same as a table of items, and what each of its rows covers."""
    kept = _kept_columns(block, options)
    records = [record.at(kept) for record in ([block.header, *block.rows] if block.header else block.rows)]
    lines, cells = [record.line for record in records], [record.cells for record in records]
    turned = (items_in or _orientation(cells, block.header is not None)) == "columns"
    block.warn_of_doubtful_header()

    def place(row: int, column: int) -> str:
        row, column = (column, row) if turned else (row, column)
        return f"line {lines[row]}, column {block.headings[kept[column]] or 1}"

    def remedy(row: int, column: int) -> str:
        option = column_option("--ignore", kept[row if turned else column], block.headings)
        return f"head costs 'cost', or leave the column out with {option}"

    table = [list(column) for column in zip(*cells, strict=True)] if turned else cells
    has_names = None if options.names is None else options.names != NO_NAMES
    if turned:
        has_header = _is_header(table[0]) if has_names is None else has_names
        has_names = True if block.header else None
    else:
        has_header = block.header is not None
    first = 1 if has_header else 0
    columns = list(zip(*table[first:], strict=True))
    if not columns:
        raise InputError("the matrix has no items")
    headings = table[0] if has_header else _made_up_headings(columns, has_names, turned)
    roles = _roles(headings, columns, has_names, place=lambda at: place(0, at))
    elements = _elements(headings, columns, roles)
    if "item" in roles and not turned:
        require_no_totals(columns[roles["item"]][-1], lines[-1])
    for at in elements:
        if strays := [cell for cell in dict.fromkeys(columns[at]) if tick_in(cell) is None]:
            row = first + columns[at].index(strays[0])
            cause = f"expected 1, x or TRUE, or else 0, FALSE or nothing, found {strays[0][:40]!r}"
            raise InputError(f"{cause}; {remedy(row, at)}", place(row, at))
    covers = _covers(headings, columns, elements, lambda row, at: place(max(row + first, 0), at), options)
    if "cost" not in roles and items_in is None:
        warn(f"the matrix gives no costs, so each {'column' if turned else 'row'} is read as an item of cost 1")
    rows = []
    for number, entries in enumerate(table[first:], start=1):
        line = lines[roles.get("cost", 0) if turned else number - 1 + first]
        rows.append(Row(line, {"item": f"S{number}", "cost": "1"} | {role: entries[at] for role, at in roles.items()}))
    header = {"item": "", "cost": "", "covers": ""} | {role: headings[at] for role, at in roles.items()}
    return Sheet(delimiter, Row(lines[0], header), rows), covers


def _kept_columns(block: Block, options: TableOptions) -> list[int]:
    """The positions of the columns that are read, with that of the names first."""
    headings = block.headings
    ignored = set(ignored_columns(options.ignored, headings))
    names = [] if options.names in (None, NO_NAMES) else [column_named(str(options.names), headings, "--names")]
    kept = [at for at in range(len(headings)) if at not in ignored and at not in names]
    for at in _columns_of_verdicts(block, kept):
        option = column_option("--ignore", at, headings)
        if block.header is None and at in (kept[0], kept[-1]):
            kept.remove(at)
            warn(
                f"column {at + 1} is left out, since its marks are not those of the other columns; if that is right, "
                f"give {option}, and otherwise write it as they are written"
            )
        else:
            warn(f"the column {headings[at]!r} is read as part of the matrix; if it is none, give {option}")
    if not kept:
        raise InputError("no column of the matrix is left")
    return [*names, *kept]


def _columns_of_verdicts(block: Block, positions: list[int]) -> list[int]:
    """Those that are headed like a test's result, or ticked in another notation than most, as + and - among bits."""
    rows = [row.cells for row in block.rows if _role(row.cells[0]) != "cost"]
    notations = {}
    for at in positions:
        marks = {cells[at] for cells in rows} - {""}
        if marks and None not in map(tick_in, marks) and not (block.header and _role(block.headings[at])):
            notations[at] = frozenset(map(_notation, marks))
    usual, count = max(Counter(notations.values()).items(), key=lambda pair: pair[1], default=(frozenset(), 0))
    has_majority = 2 * count > len(notations)
    # With no header, a last column of words that repeat cannot name the rows.
    words = {cells[at] for cells in rows for at in positions[-1:]}
    if (
        block.header is None
        and len(words) < len(rows)
        and all(word.isalpha() and tick_in(word) is None for word in words)
    ):
        return positions[-1:]
    return [
        at
        for at, notation in notations.items()
        if (has_majority and not notation & usual) or plain_heading(block.headings[at]) in _VERDICTS
    ]


def _notation(mark: str) -> str:
    if mark[0].isdigit():
        return "digits"
    return "words" if mark.isalpha() and mark.casefold() != "x" else "signs"


def _role(heading: str) -> str | None:
    name = plain_heading(heading)
    if name in _CORNERS or _COSTS.fullmatch(name):
        return "item" if name in _CORNERS else "cost"
    if name in NOTES or (heading.startswith("#") and not heading[1:].isdigit()):
        return "note"
    return COLUMNS[name] if COLUMNS.get(name) in ("state", "p", "goal") else None


def _orientation(cells: list[list[str]], has_header: bool) -> ItemsIn:
    """The costs show where the items are. Without them only the corner can, and nothing is guessed."""
    headings, rows = (cells[0], cells[1:]) if has_header else ([""], cells)
    in_row = any(_role(row[0]) == "cost" for row in rows)
    in_column = any(_role(heading) == "cost" for heading in headings[1:])
    if _role(headings[0]) == "cost":
        in_column = all(_NUMBER.fullmatch(row[0]) for row in rows)
        in_row = not in_column
    if in_row != in_column:
        return "columns" if in_row else "rows"
    if (corner := re.split(r"[/\\]", plain_heading(headings[0]))[0].strip()) in _CORNERS:
        return _CORNERS[corner]
    raise InputError(
        "this table has more than one reading. If its rows are hypotheses and its columns tests, use --format identify."
        " If it is an incidence matrix, use --format matrix for an item in each row, or --format matrix-columns"
    )


def _is_header(cells: Sequence[str]) -> bool:
    return any(tick_in(cell) is None for cell in cells[1:]) or not cells[0] or _role(cells[0]) is not None


def _made_up_headings(columns: Sequence[Sequence[str]], has_names: bool | None, turned: bool) -> list[str]:
    """With no header, a first column of words names the items, and a column of numbers at either end has the costs."""
    plain = [at for at, column in enumerate(columns) if None in map(tick_in, column)]
    if has_names is None:
        has_names = plain[:1] == [0] and not all(map(_NUMBER.fullmatch, columns[0]))
    given = {0: "item"} if has_names else {}
    plain = [at for at in plain if at not in given]
    if plain in ([len(given)], [len(columns) - 1]) and all(map(_NUMBER.fullmatch, columns[plain[0]])):
        given[plain[0]] = "cost"
        doubt = f"the matrix has no headings; the numbers {', '.join(columns[plain[0]][:3])}, ... are read as the costs"
        if plain == [0]:
            doubt += f"; if they name the items, give {'--header' if turned else '--names 1'}"
        warn(doubt)
    numbers = iter(range(1, len(columns) + 1))
    return [given.get(at) or f"e{next(numbers)}" for at in range(len(columns))]


def _roles(
    headings: Sequence[str], columns: Sequence[Sequence[str]], named: bool | None, place: Callable[[int], str]
) -> dict[str, int]:
    """The position of each column that is no element. `named` says whether the first has the names, if known."""
    roles: dict[str, int] = {}
    for at, heading in enumerate(headings):
        if (role := _role(heading)) not in (None, "note") and roles.setdefault(role or "", at) != at:
            raise InputError(f"two headings give {role!r}", place(at))
    # Data frames write their row numbers first, and with no heading.
    is_first_a_label = named if named is not None else not headings[0] or None in map(tick_in, columns[0])
    if 0 not in roles.values() and is_first_a_label:
        roles["row" if "item" in roles else "item"] = 0
    others = (at for at in range(len(headings)) if at not in roles.values() and _role(headings[at]) is None)
    of_words = (
        at for at in others if all(tick_in(cell) is None and not _NUMBER.fullmatch(cell) for cell in columns[at])
    )
    if "item" not in roles and (names_at := next(of_words, None)) is not None:
        roles["item"] = names_at
    # Among elements called p, q and r, the first is no probability. Nor are there states without probabilities.
    for role, partner in (("p", "state"), ("state", "p")):
        if role in roles and partner not in roles and _are_ticks(columns[roles[role]]):
            del roles[role]
    return roles


def _are_ticks(cells: Sequence[str]) -> bool:
    ticks = set(map(tick_in, cells))
    return True in ticks and None not in ticks


def _elements(headings: Sequence[str], columns: Sequence[Sequence[str]], roles: dict[str, int]) -> list[int]:
    """The positions of the columns that are left, without notes, second names and the rows' totals."""
    elements = []
    for at, heading in enumerate(headings):
        if _role(heading) in ("note", "goal") and not heading.startswith("#") and _are_ticks(columns[at]):
            warn(f"{heading!r} is not read as an element; if it is one, rename it")
        is_name = plain_heading(heading) in ("id", "name", "label") and None in map(tick_in, columns[at])
        if at not in roles.values() and _role(heading) != "note" and not is_name:
            elements.append(at)
    if elements and plain_heading(headings[elements[-1]]) in ("total", "totals", "sum", "count", "size"):
        *others, totals = (columns[at] for at in elements)
        if [str(list(map(tick_in, row)).count(True)) for row in zip(*others, strict=True)] == list(totals):
            elements.pop()
    return elements


def _covers(
    headings: Sequence[str],
    columns: Sequence[Sequence[str]],
    elements: list[int],
    place: Callable[[int, int], str],
    options: TableOptions,
) -> list[list[str]]:
    """For `place`, the header is row -1."""
    covers: list[list[str]] = [[] for _ in columns[0]]
    ticks = {cell: tick_in(cell) for at in elements for cell in set(columns[at])}
    seen = set()
    for at in elements:
        name = headings[at]
        for row, cell in enumerate(columns[at]):
            if ticks[cell]:
                covers[row].append(name)
        if not name or name in seen:
            raise InputError(f"two elements are named {name!r}" if name else "an element has no name", place(-1, at))
        seen.add(name)
    if uncovered := [at for at in elements if not any(ticks[cell] for cell in columns[at])]:
        leave_out([headings[at] for at in uncovered], options.skip_uncovered, place(-1, uncovered[0]))
    marks = {cell.casefold() for cell, tick in ticks.items() if tick}
    if (crosses := marks & {"x", "×"}) and marks - crosses:
        warn(f"both {min(crosses)!r} and {min(marks - crosses)!r} are read as covered; write 0 for what is not")
    if "" in ticks and "0" in ticks:
        at = next(at for at in elements if "" in columns[at])
        warn(f"{place(columns[at].index(''), at)} is empty where other cells say 0; each empty cell is read as 0")
    return covers
