"""What the connectives mean, and how far a precondition reaches."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from itertools import pairwise

from verifier.formats.typed_claims.doubts import Doubts
from verifier.formats.typed_claims.phrases import Phrase, phrase_of
from verifier.formats.typed_claims.plain import Plain, applied, infix, joined, prefix

_IF = {"if", "when", "whenever"}
_REACH = "the reach of this precondition"
_NEEDS_BRACKETS = "this has two readings; put each implication in brackets"


class Connectives:
    def __init__(self, read: Callable[[Phrase], Plain], doubts: Doubts) -> None:
        self._read, self._doubts = read, doubts

    def several(self, phrase: Phrase, is_conclusion: bool = False) -> Plain:
        """They all hold, but a precondition on one may be meant for its neighbours, and one may be a precondition."""
        statements = phrase.operands
        _require_whole_bounds(phrase)
        for position, (first, second) in enumerate(pairwise(statements), 1):
            before, after = statements[:position], statements[position:]
            leads = first.kind in ("conditional", "implication") and not _has_precondition(second)
            if leads and self._second_reading(_REACH, second):
                return joined("and", [*map(self._statement, before[:-1]), self._reaching_on(first, after)])
            trails = second.kind == "provided" or (second.kind, phrase.kind) == ("implication", "list")
            if trails and not _has_precondition(first) and self._second_reading(_REACH, second):
                return joined("and", [self._reaching_back(before, second), *map(self._statement, after[1:])])
        # In "ALG ≤ 2 OPT, n ≤ 2", papers mean a side condition, and programmers a second claim.
        is_listed = phrase.kind == "passage" or is_conclusion or phrase.parts[-2].start.text == "and"
        conditions = [each for each in statements if not each.mentions_cost]
        if conditions and not is_listed and not any(map(_has_precondition, statements)):
            if len(conditions) == len(statements):
                conditions = conditions[1:]
            if self._second_reading("a statement beside another", statements[1]):
                conclusions = [each for each in statements if each not in conditions]
                return applied("implies", self._all(conditions), self._all(conclusions))
        return self._all(statements)

    def conditional(self, word: Phrase, condition: Phrase, conclusion: Phrase) -> Plain:
        if conclusion.kind == "list":
            return self._under(word, condition, self.several(conclusion, is_conclusion=True))
        return self._under(word, condition, self._statement(conclusion))

    def provided(self, conclusion: Phrase, word: Phrase, condition: Phrase) -> Plain:
        if conclusion.kind == "provided" and _is_several(middle := conclusion.parts[2]):
            # A if p and B if q
            if not self._second_reading(_REACH, word):
                first = self.conditional(conclusion.parts[1], _part(middle, 0, -1), conclusion.parts[0])
                return infix(first, "and", self.conditional(word, condition, middle.parts[-1]))
        elif conclusion.kind == "provided" and {word.start.typed, conclusion.parts[1].start.typed} <= _IF:
            # A if p if q
            claim, _, inner = conclusion.parts
            if self._second_reading(_REACH, word):
                return applied("implies", self.conditional(word, condition, inner), self._statement(claim))
        elif conclusion.kind == "implication" and len(conclusion.operands) == 2:
            # p ⇒ A if q means the same either way.
            premise, claim = conclusion.operands
            return applied("implies", self._statement(premise), self.provided(claim, word, condition))
        elif _is_several(conclusion):
            # A and B if p
            if self._second_reading(_REACH, word):
                last = self.conditional(word, condition, conclusion.parts[-1])
                return infix(self._all(conclusion.operands[:-1]), "and", last)
        elif _may_go_on_to_claim(conclusion, condition) and self._second_reading(_REACH, condition.parts[1]):
            # A if p, and B
            first = self.conditional(word, condition.parts[0], conclusion)
            return infix(first, "and", self._all(condition.operands[1:]))
        return self.conditional(word, condition, conclusion)

    def equivalence(self, phrase: Phrase) -> Plain:
        if any(map(_has_precondition, phrase.operands)):
            raise phrase.parts[1].start.error(_NEEDS_BRACKETS)
        if narrow := self._with_last_conjunct(phrase):
            return narrow
        left, right = map(self._statement, phrase.operands)
        return infix(applied("implies", left, right), "and", applied("implies", right, left))

    def implication(self, phrase: Phrase) -> Plain:
        links, arrow = phrase.operands, phrase.parts[1].start
        if arrow.typed == "=>" and not links[0].is_statement:
            raise arrow.error("=> is read as implies, and no statement stands before it; for ≥, write >=")
        starts_with_claim = links[0].kind == "conjunction" and links[0].parts[0].mentions_cost
        if (starts_with_claim or arrow.typed.startswith("only")) and (narrow := self._with_last_conjunct(phrase)):
            return narrow
        if len(links) > 2 and not self._second_reading("a row of implications", phrase.parts[3]):
            return self._link_by_link(links)
        statements = [self._statement(link) for link in reversed(links)]
        return reduce(lambda conclusion, condition: applied("implies", condition, conclusion), statements)

    def _second_reading(self, what: str, at: Phrase) -> bool:
        return self._doubts.second_reading(what, at.start.column)

    def _statement(self, phrase: Phrase) -> Plain:
        if not phrase.is_statement:
            raise phrase.start.error(
                "expected a statement such as x <= y, found a number; write each comparison whole, "
                "and write * or / where a formula goes on"
            )
        return self._read(phrase)

    def _all(self, statements: Sequence[Phrase]) -> Plain:
        return joined("and", map(self._statement, statements))

    def _under(self, word: Phrase, condition: Phrase, conclusion: Plain) -> Plain:
        conditions = condition.operands if condition.kind == "list" else (condition,)
        if any(map(_has_precondition, conditions)):
            raise condition.start.error(_NEEDS_BRACKETS)
        _require_whole_bounds(condition)
        _require_one_value(condition)
        if condition.mentions("j") and not condition.mentions_cost and not condition.mentions("n"):
            self._doubts.warnings.append("j runs from 1 to n, and a precondition can only narrow that")
        precondition = self._all(conditions)
        if word.start.text == "unless":
            precondition = prefix("not", precondition)
        return applied("implies", precondition, conclusion)

    def _reaching_on(self, first: Phrase, others: Sequence[Phrase]) -> Plain:
        word, condition = first.parts[:2] if first.kind == "conditional" else (first.parts[1], first.parts[0])
        return self._under(word, condition, self._all([first.parts[-1], *others]))

    def _reaching_back(self, others: Sequence[Phrase], last: Phrase) -> Plain:
        left = self._all([*others, last.parts[0]])
        if last.kind == "provided":
            return self._under(last.parts[1], last.parts[2], left)
        return applied("implies", left, self._statement(_part(last, 1, None)))

    def _with_last_conjunct(self, phrase: Phrase) -> Plain | None:
        """In words, "A and B iff p" may say A, and that B holds iff p does."""
        left, word = phrase.parts[:2]
        is_in_words = left.kind == "conjunction" and left.parts[-2].start.typed.isalpha()
        if is_in_words and self._second_reading(_REACH, word):
            narrow = phrase_of(phrase.kind, left.parts[-1], *phrase.parts[1:])
            return self._all([*left.operands[:-1], narrow])
        return None

    def _link_by_link(self, links: Sequence[Phrase]) -> Plain:
        """p ⇒ q ⇒ r as p ⇒ q and q ⇒ r, and p ⇒ q and r ⇒ s as two implications."""
        conditions, conclusions = [links[0]], []
        for link in links[1:-1]:
            is_two = link.kind == "conjunction"
            conclusions.append(link.parts[0] if is_two else link)
            conditions.append(_part(link, 1, None) if is_two else link)
        pairs = zip(conditions, [*conclusions, links[-1]], strict=True)
        return joined("and", (applied("implies", *map(self._statement, pair)) for pair in pairs))


def _is_several(phrase: Phrase) -> bool:
    return phrase.kind in ("list", "conjunction")


def _part(phrase: Phrase, start: int, stop: int | None) -> Phrase:
    """A slice of its operands, with the signs between them."""
    parts = phrase.parts[2 * start : stop and 2 * stop]
    return phrase_of(phrase.kind, *parts) if len(parts) > 1 else parts[0]


def _has_precondition(statement: Phrase) -> bool:
    if statement.kind == "quantified":
        return _has_precondition(statement.parts[-1])
    if statement.kind == "for_every":
        return _has_precondition(statement.parts[0])
    return statement.kind in ("conditional", "provided", "implication")


def _may_go_on_to_claim(conclusion: Phrase, conditions: Phrase) -> bool:
    """Preconditions are mostly about the instance, and claims about costs."""
    if not _is_several(conditions):
        return False
    first, *others = conditions.operands
    has_cost = any(each.mentions_cost for each in others)
    if conditions.kind == "list":
        return has_cost or not conclusion.mentions_cost
    return has_cost and not first.mentions_cost


def _neighbouring_comparisons(phrase: Phrase) -> list[tuple[Phrase, Phrase]]:
    pairs = pairwise(phrase.operands if _is_several(phrase) else ())
    return [(first, second) for first, second in pairs if first.kind == second.kind == "chain"]


def _require_whole_bounds(phrase: Phrase) -> None:
    """1 ≤ n, k ≤ 3 may bound both names on both sides."""
    for first, second in _neighbouring_comparisons(phrase):
        kinds = [each.kind for each in (first.parts[0], first.parts[-1], second.parts[0])]
        if kinds == ["NUMBER", "NAME", "NAME"] and phrase.parts[1].start.text == ",":
            raise second.start.error("bounds around a comma have two readings; write each whole, with and between")


def _require_one_value(condition: Phrase) -> None:
    """Nothing meets "for n = 1 and n = 2"."""
    for first, second in _neighbouring_comparisons(condition):
        shapes = {
            tuple(part.kind if part.kind == "NUMBER" else part.start.text for part in each.parts)
            for each in (first, second)
        }
        if shapes == {(first.start.text, "==", "NUMBER")} and first.parts[0].kind == second.parts[0].kind == "NAME":
            raise second.start.error(f"{first.start.text} cannot have both values; for either, write or between them")
