"""The plain-text formats of deterministic set cover: OR-Library, Steiner triples, a set on each line, and PACE."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import chain, islice
from typing import Any

from verifier.formats.limits import MAX_COUNT, MAX_IDLE_ITEMS
from verifier.formats.tables.cells import number_in
from verifier.trusted.errors import InputError, warn
from verifier.trusted.exact import read_number
from verifier.trusted.problem.reading_utilities import MAX_COVERAGE_BITS

Line = tuple[int, list[str]]  # a line's number and its words

_FIRST_LINE = re.compile(r"^[^\S\n]*(?![c#%])(\S.*)", re.MULTILINE)


class SetCover(dict[str, Any]):
    """The document of an instance. It has no place for the elements that the file names and no set holds."""

    uncovered: Sequence[str] = ()
    is_numbered = True  # no person typed the names, so they hold no slips


def _first_words(text: str) -> list[str]:
    line = _FIRST_LINE.search(text)
    return line[1].lower().split(maxsplit=4) if line else []


def looks_like_pace(text: str) -> bool:
    words = _first_words(text)
    return len(words) > 3 and words[0] == "p" and words[1].isalpha() and (words[2] + words[3]).isdigit()


def looks_like_numbers(text: str) -> bool:
    """The two counts may have a line each."""
    words = _first_words(text)
    if len(words) == 1 and words[0].isdigit() and not words[0].startswith("0"):
        (_, words), body = counts_and_body(text)
        if not any(len(row) > 1 for _, row in islice(body, 100)) and set("".join(words)) <= {"0", "1"}:
            return False  # rows of bits
    return len(words) >= 2 and all(word.isdigit() for word in words[:2])


def _rows(text: str) -> Iterator[Line]:
    for number, line in enumerate(re.finditer("^.*", text, re.MULTILINE), start=1):
        words = line[0].partition("#")[0].split()
        if words and words[0][0] not in "c%":
            yield number, words


def _whole(word: str, low: int, high: int, what: str, line: int) -> int:
    if word.isascii() and word.isdigit() and len(word) < 20 and low <= int(word) <= high:
        return int(word)
    raise InputError(f"expected {what}, from {low} to {high:,}, found {word[:40]!r}", f"line {line}")


@lru_cache(maxsize=1024)
def _number(word: str) -> Fraction:
    """A million sets may have two costs between them."""
    return number_in(word, None, "") if "," in word else read_number(word)


def _cost(word: str, number: int, line: int) -> Fraction:
    try:
        cost = _number(word)
    except InputError as error:
        raise InputError(error.cause, f"line {line}") from None
    if cost.numerator <= 0:
        raise InputError(f"the cost of set {number} must be positive, found {word}", f"line {line}")
    return cost


def _require_room(items: int, elements: int, line: int) -> None:
    if items * elements > MAX_COVERAGE_BITS:
        cause = f"{items:,} items times {elements:,} elements is past the limit of {MAX_COVERAGE_BITS:,}"
        raise InputError(cause, f"line {line}")


def _require_count(announced: int, taken: int, rest: Iterator[Line], what: str, line: int) -> None:
    if (found := taken + sum(1 for _ in rest)) != announced:
        raise InputError(f"{announced:,} {what}s are announced, but the file has {found:,}", f"line {line}")


class _Numbered:
    """The names of the elements. Each is made once, however many sets hold it."""

    def __init__(self, first: int, count: int) -> None:
        self._numbers = range(first, first + count)
        self.known: dict[str, str] = {}

    def name(self, word: str, what: str, line: int) -> str:
        if word not in self.known:
            self.known[word] = f"e{_whole(word, self._numbers[0], self._numbers[-1], what, line)}"
        return self.known[word]

    def all(self) -> list[str]:
        return [f"e{number}" for number in self._numbers]


class _Words:
    """The words of a file in which line breaks mean nothing."""

    def __init__(self, text: str) -> None:
        self._words = ((line, word) for line, words in _rows(text) for word in words)
        self.line = 1

    def take(self, what: str) -> str:
        try:
            self.line, word = next(self._words)
        except StopIteration:
            raise InputError(f"the file ends before {what}", f"line {self.line}") from None
        return word

    def whole(self, low: int, high: int, what: str) -> int:
        return _whole(self.take(what), low, high, what, self.line)

    def names(self, count: int, numbers: _Numbered, what: str) -> list[str]:
        taken = list(islice(self._words, count))
        self.line = taken[-1][0] if taken else self.line
        known = numbers.known
        names = [known.get(word) or numbers.name(word, what, line) for line, word in taken]
        if len(names) < count:
            raise InputError(f"the file ends before {what}", f"line {self.line}")
        return names

    def counts(self) -> tuple[int, int]:
        elements, sets = (self.whole(1, MAX_COUNT, f"the number of {what}") for what in ("elements", "sets"))
        _require_room(sets, elements, self.line)
        return elements, sets

    def cost(self, number: int) -> Fraction:
        return _cost(self.take(f"the cost of set {number}"), number, self.line)

    def finish(self, last: str) -> None:
        for line, word in self._words:
            raise InputError(f"expected the end of the file after {last}, found {word[:40]!r}", f"line {line}")


def set_cover_document(title: str, items: Mapping[str, tuple[object, list[str]]], elements: Sequence[str]) -> SetCover:
    document = SetCover(
        description=f"{title} with {len(items):,} items and {len(elements):,} elements.",
        items={name: {"cost": cost, "covers": covers} for name, (cost, covers) in items.items()},
    )
    covered = set(chain.from_iterable(covers for _, covers in items.values()))
    document.uncovered = [element for element in elements if element not in covered]
    return document


def _sets(costs: Iterable[object], covers: list[list[str]]) -> dict[str, tuple[object, list[str]]]:
    return {f"S{number}": pair for number, pair in enumerate(zip(costs, covers, strict=True), start=1)}


def read_orlib(text: str) -> SetCover:
    """Elements m and sets n; n costs; then, for each element, a count and the sets that cover it."""
    words = _Words(text)
    elements, sets = words.counts()
    costs = [words.cost(number) for number in range(1, sets + 1)]
    covers: list[list[str]] = [[] for _ in costs]
    for element in range(1, elements + 1):
        name, what = f"e{element}", f"a set that covers element {element}"
        for _ in range(words.whole(0, sets, f"the number of sets that cover element {element}")):
            covers[words.whole(1, sets, what) - 1].append(name)
    words.finish(f"element {elements}")
    return set_cover_document("OR-Library set cover", _sets(costs, covers), _Numbered(1, elements).all())


def read_rail(text: str) -> SetCover:
    """Elements m and sets n; then, for each set, its cost, a count and the elements that it covers."""
    words = _Words(text)
    elements, sets = words.counts()
    costs, covers, numbers = [], [], _Numbered(1, elements)
    for number in range(1, sets + 1):
        costs.append(words.cost(number))
        size, what = words.whole(0, elements, f"the size of set {number}"), f"an element of set {number}"
        covers.append(words.names(size, numbers, what))
    words.finish(f"set {sets}")
    return set_cover_document("OR-Library rail set cover", _sets(costs, covers), numbers.all())


def read_sets(text: str) -> SetCover:
    """Elements m and sets n; then a line for each set, with its cost and its elements, numbered from 0 or from 1."""
    elements, body = _set_lines(text)
    costs = [_cost(row[0], number, line) for number, (line, row) in enumerate(body, start=1)]
    return _sets_by_line([(line, row[1:]) for line, row in body], costs, elements)


def read_unit_sets(text: str) -> SetCover:
    """The same with no costs."""
    elements, body = _set_lines(text)
    for line, row in body:
        if len(set(row)) < len(row):
            raise InputError("the set holds an element twice", f"line {line}")
    return _sets_by_line(body, [1] * len(body), elements)


def _set_lines(text: str) -> tuple[int, list[Line]]:
    (line, counts), rest = counts_and_body(text)
    if len(counts) != 2:
        raise InputError("expected a first line with the number of elements and the number of sets", f"line {line}")
    elements, sets = _Words(text).counts()
    body = list(islice(rest, sets))
    _require_count(sets, len(body), rest, "set", line)
    return elements, body


def _sets_by_line(body: list[Line], costs: Iterable[object], elements: int) -> SetCover:
    numbers = _Numbered(0 if any("0" in row for _, row in body) else 1, elements)
    covers = [[numbers.name(word, "an element", line) for word in row] for line, row in body]
    return set_cover_document("Set cover", _sets(costs, covers), numbers.all())


def read_lists(text: str) -> SetCover:
    """A set of cost 1 on each line, with no counts. A name and a colon may stand before it."""
    items: dict[str, tuple[object, list[str]]] = {}
    for line, row in enumerate(text.split("\n"), start=1):
        if row.strip() and not row.lstrip().startswith("#"):
            name, _, members = row.rpartition(":")
            name = name.strip() or f"S{len(items) + 1}"
            if name in items:
                raise InputError(f"two sets are named {name!r}", f"line {line}")
            items[name] = (1, re.findall(r"[^\s,;\[\]{}]+", members))
    document = set_cover_document("Set cover", items, list({name for _, names in items.values() for name in names}))
    document.is_numbered = False
    return document


def counts_and_body(text: str) -> tuple[Line, Iterator[Line]]:
    """The two counts may have a line each."""
    (line, counts), body = header_and_body(text)
    if len(counts) == 1:
        counts = counts + next(body, (line, []))[1]
    return (line, counts), body


def header_and_body(text: str) -> tuple[Line, Iterator[Line]]:
    rows = _rows(text)
    return next(rows, (1, [])), rows


def _counts_and_edges(header: Line, body: Iterator[Line], edge: str, size: int = 0) -> tuple[int, list[list[int]]]:
    """The number of vertices, from the end of the header, and the edges, one a line."""
    line, words = header
    vertices = _whole(words[-2], 1, MAX_COUNT, "the number of items", line)
    announced = _whole(words[-1], 0, MAX_COUNT, f"the number of {edge}s", line)
    # In a dominating set the elements are the vertices.
    _require_room(vertices, vertices if edge == "edge" else announced, line)
    edges = []
    for number, row in islice(body, announced):
        if size and len(row) != size:
            raise InputError(f"each {edge} has {size} items, and this one has {len(row)}", f"line {number}")
        edges.append([_whole(word, 1, vertices, "an item", number) for word in row])
    _require_count(announced, len(edges), body, edge, line)
    return vertices, edges


def _hitting_set(title: str, vertices: int, edges: list[list[int]]) -> SetCover:
    covers: dict[int, list[str]] = {}
    for number, edge in enumerate(edges, start=1):
        name = f"e{number}"
        for vertex in edge:
            covers.setdefault(vertex, []).append(name)
    kept: Sequence[int] = range(1, vertices + 1)
    if vertices - len(covers) > MAX_IDLE_ITEMS:
        kept = sorted(covers)
        warn(f"{vertices - len(covers):,} of the {vertices:,} items cover nothing and are left out; no cost changes")
    items = {f"v{vertex}": (1, covers.get(vertex, [])) for vertex in kept}
    return set_cover_document(title, items, _Numbered(1, len(edges)).all())


def read_steiner(text: str) -> SetCover:
    """Items n and triples m; then a triple on each line."""
    header, body = header_and_body(text)
    if len(header[1]) != 2:
        raise InputError("expected the number of items and the number of triples", f"line {header[0]}")
    return _hitting_set("Steiner triple covering", *_counts_and_edges(header, body, "triple", size=3))


def read_pace(text: str) -> SetCover:
    """`p hs n m` and a hyperedge on each line, or `p ds n m` and an edge on each line."""
    header, body = header_and_body(text)
    problem = [word.lower() for word in header[1][:-2]]
    if problem == ["p", "hs"]:
        return _hitting_set("PACE hitting set", *_counts_and_edges(header, body, "hyperedge"))
    if problem != ["p", "ds"]:
        raise InputError("expected 'p hs N M' (hitting set) or 'p ds N M' (dominating set)", f"line {header[0]}")
    vertices, edges = _counts_and_edges(header, body, "edge", size=2)
    neighbourhoods = [[vertex] for vertex in range(1, vertices + 1)]
    for first, second in edges:
        neighbourhoods[first - 1].append(second)
        neighbourhoods[second - 1].append(first)
    return _hitting_set("PACE dominating set", vertices, neighbourhoods)
