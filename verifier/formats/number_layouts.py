"""Which format a file of numbers has. They all begin with two counts."""

from __future__ import annotations

from collections.abc import Callable
from itertools import islice

from verifier.formats.set_cover import (
    SetCover,
    counts_and_body,
    header_and_body,
    read_orlib,
    read_rail,
    read_sets,
    read_steiner,
    read_unit_sets,
)
from verifier.trusted.errors import InputError, warn

NUMBER_READERS: dict[str, Callable[[str], SetCover]] = {
    "orlib": read_orlib,
    "rail": read_rail,
    "steiner": read_steiner,
    "sets": read_sets,
    "unit-sets": read_unit_sets,
}
# The lines that show a file's layout. A longer file does not fit a format by chance.
_SAMPLE = 20_000
_MAYBE_NO_COSTS = "each line is read as a cost and a set; if the file gives no costs, give --format unit-sets"
_NO_COSTS = "the file is read as unit-sets: each line is a set of cost 1, and its first number is an element"


def read_numbers(text: str) -> SetCover:
    """The file must fit exactly one format.

    Most rail and Steiner files would pass as a set on each line, damaged ones too. So those two formats give way to
    the others, and are taken only for a file whose lines are not laid out as theirs, or that counts from 0.
    """
    (_, counts), body = counts_and_body(text)
    lines = [words for _, words in islice(body, _SAMPLE)]
    has_repeats = any(len(set(words[1:])) < len(words) - 1 for words in lines)
    likeliest = _likeliest_layout(counts, lines, has_repeats)
    fits: dict[str, SetCover] = {}
    faults: dict[str, InputError] = {}
    for name in dict.fromkeys([likeliest, *NUMBER_READERS]):
        if name == "sets" and likeliest != "sets" and has_repeats:
            continue
        try:
            fits[name] = NUMBER_READERS[name](text)
        except InputError as error:
            faults[name] = error
        if len(lines) == _SAMPLE and name in fits and name in ("orlib", "rail", "steiner"):
            return fits[name]
    # A reading that leaves an element uncovered counts only if no other fits.
    whole = {name: document for name, document in fits.items() if not document.uncovered}
    chosen = _choice(whole, likeliest, lines, counts_share_a_line=len(header_and_body(text)[0][1]) > 1)
    if chosen is not None:
        return whole[chosen]
    # A cost is seldom less than all the elements that follow it, on every line.
    are_sorted = all(words == sorted(words, key=lambda word: (len(word), word)) for words in lines)
    if likeliest == "sets" and "unit-sets" in fits and (are_sorted or "sets" not in fits):
        warn(_NO_COSTS)
        return fits["unit-sets"]
    if likeliest in fits:
        if likeliest == "sets" and "unit-sets" in fits:
            warn(_MAYBE_NO_COSTS)
        return fits[likeliest]
    others = ", ".join(name for name in NUMBER_READERS if name != likeliest)
    hint = f"it fits --format {next(iter(whole))}" if whole else f"--format also takes {others}, lists"
    raise InputError(f"{faults[likeliest].cause} (read as {likeliest}; {hint})", faults[likeliest].place)


def _choice(fits: dict[str, SetCover], likeliest: str, lines: list[list[str]], counts_share_a_line: bool) -> str | None:
    strict = [name for name in ("orlib", "rail", "steiner") if name in fits]
    if len(strict) > 1:
        options = " or ".join(f"--format {name}" for name in strict)
        raise InputError(f"the file fits more than one format; choose with {options}")
    by_line = [name for name in ("sets", "unit-sets") if name in fits]
    if strict:
        if by_line and likeliest != strict[0]:
            warn(f"the file is read as {strict[0]}, but it also fits --format {by_line[0]}")
        return strict[0]
    if "sets" in fits and (likeliest == "sets" or any("0" in words[1:] for words in lines)):
        if likeliest != "sets":
            warn(f"each line is read as a cost and a set; if the file is meant as {likeliest}, count from 1, not 0")
        elif "unit-sets" in fits:
            warn(_MAYBE_NO_COSTS)
        return "sets"
    if "unit-sets" in fits and (likeliest == "sets" or not counts_share_a_line):
        warn(_NO_COSTS)
        return "unit-sets"
    return None


def _likeliest_layout(counts: list[str], lines: list[list[str]], has_repeats: bool) -> str:
    members = {word for words in lines for word in words[1:]}
    from_zero = "0" in members

    def usual(holds: Callable[[list[str]], bool]) -> bool:
        """A 0 speaks for a set on each line, unless every line speaks for the other layout."""
        count = sum(map(holds, lines))
        return count == len(lines) > 2 if from_zero else 2 * count > len(lines)

    def is_triple(words: list[str]) -> bool:
        is_in_range = words[0].isdigit() and (len(words[0]), words[0]) <= (len(counts[0]), counts[0])
        return len(set(words)) == len(words) == 3 and is_in_range and (not from_zero or words[0] in members)

    if len(counts) > 2 and lines and not has_repeats:
        return "sets"
    if usual(is_triple):
        return "steiner"
    if usual(lambda words: words[1:2] == [str(len(words) - 2)]):
        return "rail"
    has_a_line_for_each_set = counts[1:] == [str(len(lines))] or len(lines) == _SAMPLE
    signs_of_sets = [from_zero, has_a_line_for_each_set, not has_repeats]
    return "sets" if signs_of_sets.count(True) > 1 else "orlib"
