"""A line's own abbreviations, as in "ALG ≤ 4L OPT, where L = 1 + ln Q"."""

from __future__ import annotations

from verifier.formats.typed_claims.doubts import Doubts
from verifier.formats.typed_claims.phrases import Phrase, bracketed, phrase_of
from verifier.trusted.claims.oneliner import MAX_LENGTH, NAMES


def with_definitions_expanded(line: Phrase, doubts: Doubts) -> Phrase:
    """Each definition must be used, so that a condition is never dropped as one."""
    definitions = _Definitions(line, doubts)
    rest = definitions.taken_from(line)
    expanded = rest and definitions.expanded(rest)
    for name, definition in definitions.found.items():
        if name not in definitions.used:
            raise definition.start.error(
                f"unknown name {name!r}, which as a definition is never used; a precondition compares known names, "
                "as in implies(n == 1, ...), and an option narrows the instances, as in --only unit-costs"
            )
    if expanded is None:
        raise line.start.error("it has definitions, and no statement")
    return expanded


class _Definitions:
    def __init__(self, line: Phrase, doubts: Doubts) -> None:
        self._line, self._doubts = line, doubts
        self.found: dict[str, Phrase] = {}
        self.used: set[str] = set()
        self._expansions = 0

    def taken_from(self, phrase: Phrase, word: str = "") -> Phrase | None:
        """What is left of it. `word` is the if, where or let that it follows."""
        match phrase.kind, phrase.parts:
            case "chain", (name, sign, _) if name.kind == "NAME" and self._defines(name, sign.start.text, word):
                if self.found.setdefault(name.start.text, phrase) is not phrase:
                    raise name.start.error(f"{name.start.text} is defined twice")
                return None
            case (("passage" | "list" | "conjunction"), parts):
                kept: list[Phrase] = []
                for sign, operand in zip((phrase, *parts[1::2]), phrase.operands, strict=True):
                    if rest := self.taken_from(operand, word):
                        kept += [sign, rest]
                return phrase_of(phrase.kind, *kept[1:]) if len(kept) > 2 else next(iter(kept[1:]), None)
            case "conditional", (sign, condition, then, conclusion) if sign.start.text != "unless":
                left, right = self.taken_from(condition, sign.start.text), self.taken_from(conclusion)
                return phrase_of(phrase.kind, sign, left, then, right or conclusion) if left else right
            case "provided", (conclusion, sign, condition) if sign.start.text != "unless":
                left, right = self.taken_from(conclusion, word), self.taken_from(condition, sign.start.text)
                return phrase_of(phrase.kind, left or conclusion, sign, right) if right else left
            case "quantified", (*quantifier, body):
                return (rest := self.taken_from(body, word)) and phrase_of(phrase.kind, *quantifier, rest)
            case "for_every", (body, every):
                return (rest := self.taken_from(body, word)) and phrase_of(phrase.kind, rest, every)
        return phrase

    def _defines(self, name: Phrase, sign: str, word: str) -> bool:
        text = name.start.text
        if text not in NAMES:
            return sign in ("==", ":=")
        if sign == ":=":
            raise name.start.error(f"{text} has a meaning already; choose another letter, or write if {text} = ...")
        # In "k OPT where k = 3", k may be the most states of an item, or the writer's own letter.
        is_used = sum(lexeme.text == text for lexeme in self._line.lexemes()) > 1
        if sign == "==" and word in ("where", "let") and is_used:
            return self._doubts.second_reading(f"{text} has a meaning already, so this", name.start.column)
        return False

    def expanded(self, phrase: Phrase, within: tuple[str, ...] = ()) -> Phrase:
        name = phrase.start.text
        if phrase.kind == "NAME" and name in self.found:
            self._expansions += 1
            if name in within:
                raise phrase.start.error(f"{name} is defined by itself")
            if self._expansions > MAX_LENGTH // 2:
                raise phrase.start.error(f"with its definitions written out, it has over {MAX_LENGTH:,} characters")
            self.used.add(name)
            # It still starts with the name, so that L(n) is not taken for a product.
            value = bracketed(self.expanded(self.found[name].parts[2], (*within, name)))
            return Phrase("defined", phrase.start, (value,))
        return phrase._replace(parts=tuple(self.expanded(part, within) for part in phrase.parts))
