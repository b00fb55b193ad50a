"""One-line claims as people type and paste them, brought to the plain spelling of `verifier.trusted.claims.oneliner`.

    characters    LaTeX and Unicode, as a reader sees them
    tokens        the terminals of the grammar, by the tables in spellings
    layout        punctuation and line breaks
    phrases       the parse tree, by grammar.lark
    definitions   "where L = ...", written out
    means         ALG and OPT inside E[...]
    readings      the plain formula, with statements, products and quantifiers

Nothing here is trusted: the plain line is the claim's `text`, which is shown with its verdict and kept in its
evidence. A line with two readings is refused, and the error gives both.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from verifier.formats.typed_claims.definitions import with_definitions_expanded
from verifier.formats.typed_claims.doubts import Doubts
from verifier.formats.typed_claims.layout import laid_out
from verifier.formats.typed_claims.means import with_random_costs
from verifier.formats.typed_claims.phrases import parsed
from verifier.formats.typed_claims.quantifiers import narrow_quantifier
from verifier.formats.typed_claims.readings import Reading
from verifier.formats.typed_claims.spellings import COSTS, OVER_REALIZATIONS
from verifier.formats.typed_claims.tokens import lexemes
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.oneliner import MAX_LENGTH, named, read_claim, read_term
from verifier.trusted.claims.terms import Term
from verifier.trusted.errors import InputError, warn

_SHOWN_LENGTH = 120

Read = TypeVar("Read")


def parse_claim(text: str, id: str = "claim") -> Claim:
    """A claim from one line, such as "greedy_cost ≤ 2 OPT". Its `text` is the line as it was read."""
    title = " ".join(text.split())
    claim = _read(text, lambda plain: read_claim(plain, id))
    if "_value(k)" in claim.text:
        warn(f"{named(title)}: k is the most states of an item; for every number of picks, write j")
    return replace(claim, title=title)


def parse_term(text: str) -> Term:
    """A number from one line, such as "greedy_cost / OPT"."""
    return _read(text, read_term)


def plain_term(text: str) -> str:
    """A typed number in its plain spelling, so that it means the same inside a longer line."""
    return _read(text, lambda plain: (read_term(plain), plain))[1]


def _read(typed: str, reader: Callable[[str], Read]) -> Read:
    title = " ".join(typed.split())
    if not title or len(title) > MAX_LENGTH:
        return reader(title)
    doubts = Doubts()
    try:
        found = _only_reading(typed, doubts, reader)
    except RecursionError:
        raise InputError("it is nested too deep", source=named(title)) from None
    except InputError as error:
        raise InputError(error.cause, error.place, named(title)) from None
    for warning in doubts.warnings:
        warn(f"{named(title)}: {warning}")
    return found


def _plain(typed: str, doubts: Doubts, reader: Callable[[str], object]) -> str:
    """A line that is plain already keeps its text, and with it its digest."""
    line, title = laid_out(lexemes(typed, doubts), doubts), " ".join(typed.split())
    is_spelt_plainly = "".join(each.text for each in line if each.text == each.typed) == title.replace(" ", "")
    if is_spelt_plainly and _is_accepted(title, reader):
        # The trusted reader would take E(greedy_cost**2) for the mean of a constant.
        words = {lexeme.text for lexeme in line}
        if not (words.isdisjoint(OVER_REALIZATIONS) or words.isdisjoint(COSTS)):
            phrase = with_random_costs(parsed(line), doubts)
            return Reading(doubts).of(phrase).text if doubts.first else title
        if not doubts.first:
            return title
    phrase = with_random_costs(with_definitions_expanded(parsed(line), doubts), doubts)
    plain = Reading(doubts).of(phrase).text
    if quantifier := narrow_quantifier(phrase):
        raise quantifier.start.error(
            f'this "for all" has two readings; if it governs the whole line, write "{plain}"; '
            "if it governs only a part, write a file of claims, with a.all(...)"
        )
    # So that the reader's errors count columns as the user does.
    is_unchanged = is_spelt_plainly and not doubts.first and plain.replace(" ", "") == title.replace(" ", "")
    return title if is_unchanged and not _is_accepted(plain, reader) else plain


def _is_accepted(plain: str, reader: Callable[[str], object]) -> bool:
    try:
        reader(plain)
    except InputError:
        return False
    return True


def _only_reading(typed: str, doubts: Doubts, reader: Callable[[str], Read]) -> Read:
    first = _tried(typed, doubts, reader)
    if doubts.first is None:
        if isinstance(first, InputError):
            raise first
        return reader(first)
    second = _tried(typed, Doubts(turns=True), reader)
    if isinstance(first, InputError) and isinstance(second, InputError):
        raise first
    # A reading that the reader rejects, such as Q^(1/3), may still be the one that was meant.
    lines = " or ".join(f'"{each}"' for each in (first, second) if isinstance(each, str))
    faults = "".join(f", or mend the other: {each.cause}" for each in (first, second) if isinstance(each, InputError))
    raise InputError(f"{doubts.first.cause}; write {lines}{faults}", doubts.first.place)


def _tried(typed: str, doubts: Doubts, reader: Callable[[str], object]) -> str | InputError:
    """The plain line, or why there is none that the reader takes."""
    try:
        plain = _plain(typed, doubts, reader)
    except InputError as error:
        return error
    try:
        reader(plain)
    except InputError as error:
        if plain == " ".join(typed.split()) or not error.place:
            return error
        return InputError(error.cause, f"{error.place} of its reading, {plain[:_SHOWN_LENGTH]!r}")
    return plain
