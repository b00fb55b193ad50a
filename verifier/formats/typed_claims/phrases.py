"""The parse tree of a typed line, by grammar.lark."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from verifier.formats.typed_claims.tokens import Lexeme
from verifier.trusted.errors import InputError

if TYPE_CHECKING:
    from lark import Lark


class Phrase(NamedTuple):
    kind: str  # a rule of the grammar, or a terminal
    start: Lexeme
    parts: tuple[Phrase, ...] = ()

    def lexemes(self) -> Iterator[Lexeme]:
        if not self.parts:
            yield self.start
        for part in self.parts:
            yield from part.lexemes()

    def mentions(self, word: str) -> bool:
        return any(lexeme.text == word and lexeme.kind != "EVERY" for lexeme in self.lexemes())

    @property
    def mentions_cost(self) -> bool:
        return any(lexeme.is_cost for lexeme in self.lexemes())

    @property
    def is_statement(self) -> bool:
        return any(lexeme.kind == "RELATION" for lexeme in self.lexemes())

    @property
    def operands(self) -> tuple[Phrase, ...]:
        """Of a rule whose parts alternate with their signs."""
        return self.parts[::2]

    @property
    def is_whole_number(self) -> bool:
        return self.kind == "NUMBER" and self.start.text.isdigit()

    @property
    def inside(self) -> Phrase:
        """Without the brackets that only group."""
        return self.parts[1].inside if self.kind == "group" and self.start.text in "([{" else self


def phrase_of(kind: str, *parts: Phrase) -> Phrase:
    return Phrase(kind, parts[0].start, parts)


def terminal(kind: str, text: str, near: Phrase) -> Phrase:
    """One that was not typed."""
    return Phrase(kind, near.start._replace(kind=kind, text=text, typed=""))


def bracketed(phrase: Phrase) -> Phrase:
    return phrase_of("group", terminal("OPEN", "{", phrase), phrase, terminal("CLOSE", "}", phrase))


@cache
def _parser() -> Lark:
    from lark import Lark

    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", lexer="basic", start="passage")


def parsed(line: list[Lexeme]) -> Phrase:
    # Most lines are plain, and need not wait for this import.
    from lark import Token, Tree, UnexpectedToken

    def phrase(node: Tree[Token] | Token) -> Phrase:
        if isinstance(node, Token):
            return Phrase(node.type, node.value)
        return phrase_of(str(node.data), *map(phrase, node.children))

    if not line:
        raise InputError("it is empty")
    parser = _parser().parse_interactive("")
    for position, lexeme in enumerate(line):
        try:
            parser.feed_token(Token(lexeme.kind, lexeme))
        except UnexpectedToken:
            raise _syntax_error(line[:position], lexeme) from None
    try:
        return phrase(parser.feed_token(Token("$END", "")))
    except UnexpectedToken:
        raise _syntax_error(line, None) from None


def _syntax_error(before: list[Lexeme], found: Lexeme | None) -> InputError:
    if before and before[-1].kind == "FUNCTION":
        return before[-1].error(f"{before[-1].text} needs an argument, as in {before[-1].text}(x)")
    if found is None:
        last = before[-1]
        return InputError(f"syntax error: it ends after {last.shown}", f"column {last.column + len(last.typed)}")
    shown = found.shown
    if found.kind == "THEN":
        return found.error(f"syntax error: no if stands before {shown!r}; write if ... then ...")
    if found.kind == "EVERY" or (before and before[-1].kind == "EVERY"):
        return found.error('a line speaks of all π and j as a whole; for a "for all" inside it, write a file of claims')
    return found.error(f"syntax error: {shown!r} cannot stand here")
