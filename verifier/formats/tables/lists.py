"""Lists of names in a cell, as people type them and as programs print them. What has two readings is refused."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from verifier.formats.tables.sheet import Sheet
from verifier.trusted.errors import InputError, warn

_SEPARATOR = re.compile(r"[,;|\n]")
_NOTHING = {"", "-", "–", "—", "∅", "none", "nothing", "(none)", "n/a", "nan", "null"}
_NOTHING |= {"set()", "character(0)", "integer(0)"}  # as Python and R print it

_PARTNERS = dict(zip(")]}⟩", "([{⟨", strict=True))
_ONE_WORD = re.compile(r"\w*\(\w+\)")
# The brackets of a half-open interval do not match.
_INTERVAL = r"\[{0}, ?{0}\)|\({0}, ?{0}\]".format(r"[+-]?(?:[\d.:/]+|∞|inf)")
# A quotation mark counts only at the edge of a name, so that "Ann's door, Bob's door" is two names.
_QUOTED = r"""(?<![^\s,;|(\[{])(?:'[^']*'|"[^"]*"|“[^”]*”|‘[^’]*’)(?![^\s,;|)\]}])"""
# "<" is a bracket only around a tuple: "x<1, y>2" is two names.
_TOKEN = re.compile(rf"{_QUOTED}|{_INTERVAL}|(?<![\w)])<[\w .]+(?:,[\w .]+)+>(?![\w=])|[()\[\]{{}}⟨⟩]")
# What Python, NumPy, R, Julia and Scala print before a collection. Any other word makes a name, such as edge(a, b).
_COLLECTION = re.compile(
    r"(?:(?:np\.|numpy\.)?array|(?:frozen|sorted|ordered|bit)?set|tuple|list|vector|seq|dict_keys|deque|tensor|index)?"
    r"(\(_*\))|(?-i:c)(\(_*\))|(\[_*\]|\{_*\}|⟨_*⟩|<_+>)",
    re.IGNORECASE,
)
_DTYPE = re.compile(r",\s*dtype=[^,()]*(?=\)$)")
_NUMPY_SCALAR = re.compile(r"\b(?:np|numpy)\.(?:u?int\d*|float\d*|str_)\(([^()]*)\)")
_GROUP = re.compile(r"[\w.]*[(\[{⟨<]_+[)\]}⟩>]")


def covers_in(sheet: Sheet) -> dict[str, list[str]]:
    """The names in the column `covers`, by place. A spreadsheet may have taken a list for a date or a number."""
    cells = {row.place("covers"): row["covers"] for row in sheet.rows}
    for place, cell in cells.items() if not sheet.delimiter else ():
        if re.match(r"\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d", cell):
            warn(f"{place} is the date {cell}; a spreadsheet turns a list such as 1-2 into one")
    decimals = [place for place, cell in cells.items() if re.fullmatch(r"\d+\.\d+", cell)]
    if decimals and not sheet.delimiter:
        cause = "a spreadsheet may turn a list such as 1,2 into a number"
        warn(f"{decimals[0]} is read as the one element {cells[decimals[0]]}; {cause}")
    shown = {
        row.place("covers"): sheet.grouped_covers[row.line] for row in sheet.rows if row.line in sheet.grouped_covers
    }
    elsewhere = {word for place, cell in cells.items() if place not in shown for word in re.findall(r"\w+", cell)}
    for place, text in shown.items():
        if cells[place] in elsewhere and not elsewhere.intersection(text.split(",")):
            warn(f"{place} shows {text}, and is read as the one element {cells[place]}, which other cells have too")
            continue
        if not elsewhere.issuperset(text.split(",")):
            warn(f"{place} is read as the list {text} that it shows; for one element, format {cells[place]} as text")
        cells[place] = text
    return lists_in(cells)


def lists_in(cells: Mapping[str, str]) -> dict[str, list[str]]:
    """The names in each cell of a column, by place. Spaces separate names only where no cell has punctuation."""
    texts = _contents({place: _NUMPY_SCALAR.sub(r"\1", _DTYPE.sub("", cell)) for place, cell in cells.items()})
    for place, text in texts.items():
        if text == "NA" or text.startswith(("#N/A", "#REF!", "#VALUE!", "#NAME?")):
            raise InputError(f"{text!r} may be a missing value; empty the cell, or write '{text},' for a name", place)
    if any(_SEPARATOR.search(text) for text in texts.values()):
        lists = {place: list(_punctuated(text)) for place, text in texts.items()}
        _refuse_lists_with_spaces(lists)
    else:
        lists = {place: [_unquoted(word) for word in text.split()] for place, text in texts.items()}
        _refuse_names_with_spaces(lists)
    return lists


def _masked(text: str) -> str:
    """The text with _ for all that is inside brackets or quotes. A bracket with no partner is a plain character."""
    opened: list[int] = []
    spans: list[tuple[int, int]] = []
    for token in _TOKEN.finditer(text):
        start = token.start()
        if token[0] in _PARTNERS.values():
            opened.append(start)
            continue
        if token[0] in _PARTNERS:
            partner = next((at for at in reversed(opened[-8:]) if text[at] == _PARTNERS[token[0]]), None)
            if partner is None:
                continue
            start = partner
            while opened and opened[-1] >= start:
                opened.pop()
        while spans and spans[-1][0] > start:
            spans.pop()
        spans.append((start + 1, token.end() - 1))
    masked = list(text)
    for start, end in spans:
        masked[start:end] = "_" * (end - start)
    return "".join(masked)


def _contents(cells: Mapping[str, str]) -> dict[str, str]:
    """Each cell without the brackets around its list. The column shows whether (0, 1) is a list or a name."""
    inner = {cell: _inside(cell) for cell in cells.values()}
    bare = (name for cell, text in inner.items() if text == cell for name in _punctuated(cell))
    of_names = {_opening(name) for name in bare if _is_group(name) and (name[0] not in "[{" or _SEPARATOR.search(name))}
    of_lists = {_opening(cell) for cell, text in inner.items() if text != cell and not _ONE_WORD.fullmatch(cell)}
    listed = {name for cell, text in inner.items() if text != cell for name in _punctuated(text)}

    def is_name(cell: str) -> bool:
        if inner[cell] and _ONE_WORD.fullmatch(cell) and _opening(cell) not in of_lists:
            return True
        has_company = _opening(cell) in of_names or (cell in listed and cell[0] not in "[{")
        return has_company and bool(inner[cell]) and not _GROUP.search(_masked(inner[cell]))

    texts = {cell: cell if is_name(cell) else text for cell, text in inner.items()}
    filled = [cell for cell in cells.values() if cell]
    if len(filled) > 1 and all(texts[cell] != cell and re.fullmatch(r"\([^(),]+,[^(),]+\)", cell) for cell in filled):
        warn(f"{filled[0]!r} is read as two elements, and so is each such pair; write [{filled[0]}] for one")
    # ['front door'] is one name, which the comma records.
    spaced = {cell for cell, text in texts.items() if any(" " in name for name in re.findall(_QUOTED, text))}
    return {place: f"{texts[cell]}," if cell in spaced else texts[cell] for place, cell in cells.items()}


def _opening(text: str) -> str:
    """Up to the first bracket."""
    return text[: len(re.split(r"[(\[{⟨<]", text, maxsplit=1)[0]) + 1]


def _inside(cell: str) -> str:
    """Without its outer brackets. Those of frozenset({...}) and array([...]) count as one pair."""
    if cell.casefold() in _NOTHING:
        return ""
    if not (collection := _COLLECTION.fullmatch(_masked(cell))):
        return cell
    start = collection.start(collection.lastindex or 0)
    text = cell[start + 1 : -1].strip()
    if start and text[:1] in "[{" and _is_group(text):
        text = text[1:-1].strip()
    return "" if text.casefold() in _NOTHING else text


def _is_group(text: str) -> bool:
    return text in ("[]", "{}") or bool(_GROUP.fullmatch(_masked(text)))


def _unquoted(name: str) -> str:
    return name[1:-1] if len(name) > 2 and name[0] + name[-1] in ("''", '""', "“”", "‘’") else name


def _punctuated(text: str) -> Iterator[str]:
    """Tuples and quoted names need nothing between them: (0, 1) (1, 1) is two names."""
    masked = _masked(text)
    enclosed = re.compile(rf"{_GROUP.pattern}|'_+'|\"_+\"")
    for part in re.finditer(r"[^,;|\n]+", masked):
        side_by_side = not enclosed.sub("", part[0]).strip()
        for piece in enclosed.finditer(masked, *part.span()) if side_by_side else [part]:
            if name := text[piece.start() : piece.end()].strip():
                yield _unquoted(name)


def _refuse_lists_with_spaces(lists: Mapping[str, list[str]]) -> None:
    names = {name for row in lists.values() for name in row}
    for place, row in lists.items():
        for name in row:
            if " " in name and names.issuperset(name.split()):
                cause = f"{name!r} is made of other elements' names; separate them with commas, or rename it"
                raise InputError(cause, place)


def _refuse_names_with_spaces(lists: Mapping[str, list[str]]) -> None:
    """Words are separate elements if they look like codes, or if one that begins a cell also ends or fills one."""
    rows = [row for row in lists.values() if row]
    if {row[0] for row in rows} & {word for row in rows for word in row[1:]}:
        return
    alone = {row[0] for row in rows if len(row) == 1}
    if any(len(row) > 1 and row[0] in alone for row in rows):
        return
    for place, row in lists.items():
        if len(row) > 1 and not all(len(word) == 1 or word[-1].isdigit() for word in row):
            text = " ".join(row)
            cause = f"is {text!r} one element or {len(row)}? Write '{text},' for one, or put commas between them"
            raise InputError(cause, place)
