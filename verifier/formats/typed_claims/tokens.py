"""A text as the terminals of the grammar, each in its plain spelling. An unknown word or sign is refused."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

from verifier.formats.notation.tex import GREEK, visible
from verifier.formats.typed_claims.characters import GAP, GAPS, SEAM, Gap, as_seen
from verifier.formats.typed_claims.doubts import Doubts
from verifier.formats.typed_claims.spellings import ADVICE, BRACKETS, COSTS, INDEXED, SIGNS, WORDS
from verifier.trusted.claims.oneliner import FUNCTIONS, NAMES
from verifier.trusted.claims.quantities import DISPLAYS
from verifier.trusted.errors import InputError, suggestion


class Lexeme(NamedTuple):
    kind: str  # a terminal of grammar.lark
    text: str
    column: int
    gap: Gap = Gap.BLANK  # before it
    typed: str = ""
    depth: int = 0  # how many brackets enclose it

    @property
    def shown(self) -> str:
        return " ".join(self.typed.replace(SEAM, "").split()) or self.text

    @property
    def is_tight(self) -> bool:
        return self.gap <= Gap.SEAM

    @property
    def ends_operand(self) -> bool:
        return self.kind in ("NUMBER", "NAME", "CLOSE")

    @property
    def starts_operand(self) -> bool:
        return self.kind in ("NUMBER", "NAME", "OPEN", "FUNCTION", "INDEXED", "FRAC")

    @property
    def is_cost(self) -> bool:
        """Such as OPT or E: what a bound multiplies, and no part of the bound's factor."""
        return self.text in (*COSTS, "E")

    def error(self, cause: str) -> InputError:
        return InputError(cause, f"column {self.column}")


_KNOWN = (*NAMES, *FUNCTIONS)
_WORDS = (
    {word: word for word in _KNOWN}
    | {letter: name for name, letter in GREEK.items() if name in _KNOWN}
    | {other: word for word, display in DISPLAYS.items() for other in display.spellings}
    | {other: word for word, others in WORDS.items() for other in others.split()}
)
_IN_ANY_CASE = {form.lower(): word for word in _KNOWN if len(word) > 1 for form in (word, word.replace("_", ""))}
_SIGNS = {other: sign for sign, others in SIGNS.items() for other in others.split(", ")}
_ADVICE = {word: advice for words, advice in ADVICE.items() for word in words.split()}
_CLOSERS = {closer for closer, _ in BRACKETS.values()}


def _any_of(spellings: list[str]) -> str:
    """A pattern for the longest of them, which does not end inside a word."""
    patterns = (
        GAP.join(map(re.escape, each.split())) + (r"(?![^\W0-9])" if each[-1].isalpha() else "")
        for each in sorted(spellings, key=len, reverse=True)
    )
    return f"(?i:{'|'.join(patterns)})"


_LETTER = r"[^\W0-9_]"
_SUBSCRIPT = rf"{SEAM}?_(?:\{{{GAP}?\w+{GAP}?\}}|{SEAM}?[^\W_]+)"
_WORD = re.compile(rf"{_LETTER}[^\W_]*(?:{_SUBSCRIPT})*")
_WORD_IN_PARTS = re.compile(_any_of([word.replace("_", " ") for word in _KNOWN if "_" in word]).replace(GAP, "[ -]"))
_SIGN = re.compile(_any_of(list(_SIGNS)))
_FILLER = re.compile(rf"[Tt]he(?={GAP})|holds\b")
# A point with no digit after it ends the sentence, unless the formula goes on.
_NUMBER = re.compile(r"(?:[0-9]+(?:\.[0-9]+|\.(?=[eE][+-]?[0-9]| ?[-+*/)<>=!,]))?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
# Nobody writes 1·e, or adds a number of many digits to a multiple of e.
_LIKE_A_MULTIPLE_OF_E = re.compile(r"([2-9]|[1-9][0-9])e[+-][1-9]")
_STAR = re.compile(rf"{GAP}?⋆|(?P<before>{GAP})?(?P<asterisk>\*)(?!\*)(?=(?P<after>{GAP}?)(?P<next>(?s:.{{0,2}})))")
_DEFINED = re.compile(
    rf"(?:^|[,;.(\n\v\f]|\b(?i:where|with|let|here|and|for|if)\b){GAP}?({_WORD.pattern}){GAP}?(?::?=|≔|≜)"
)
_LIKE_CODE = re.compile(r"__|[A-Za-z]\.[a-z]{2}|\[.* for \w+ in ")
# A copy from a PDF file sets ln²(Q) as ln2(Q).
_LOWERED_EXPONENT = re.compile(rf"[0-9](?: ?\(| {_LETTER}\b)")
_REFERENCE = r"(?:[A-Z]\.?)?[0-9]+(?:\.[0-9]+)*[a-z]?"
_SOURCE = rf"by{GAP}(?:(?i:lemma|theorem|claim|corollary|proposition){GAP}{_REFERENCE}|\({_REFERENCE}\))"
_LABEL = re.compile(
    rf"(?:\((?:(?:[Ee]q\.? ?)?{_REFERENCE}|[*⋆†]+|[a-d]|[iv]+|{_SOURCE})\)|\[[0-9]+(?:, ?[0-9]+)*\]|{_SOURCE})"
    rf"(?=[ {SEAM}]?[.,;]?(?:{GAP}?$|[\n\v\f]|{GAP}(?:where|with|and|if|for|when)\b))"
)
_UP_TO_N = r"1~,~(?:2~,~)?(?:…|\.~\.~\.)~,?~n"
_VARIABLE = (
    r"(?:(?:(?:covering|adaptive|feasible)~)*polic(?:y|ies)~)?(?:π|pi)(?:~∈~(?:policies|Π))?"
    rf"|(?:(?:integer|budget)s?~)?j(?:~(?:∈|in)~(?:\{{~{_UP_TO_N}~\}}|\[n\])|~=~{_UP_TO_N})?"
)
# Every claim is about all instances, so "for all n" adds nothing. With a comparison after it, it is a precondition.
_EVERY = re.compile(
    (
        r"(?:∀|(?i:(?:for|on)~(?:all|every|each|any))|[Ff]or(?=~j~(?:∈|in|=~1~,)))~"
        rf"(?:{_VARIABLE}|instances?(?:~I)?|[nk]~∈~N|[nkQα])(?:~(?:,|and)~(?:{_VARIABLE})(?=~(?:[,:.]|$)))*"
        r"(?![\w(]|~[-+*/^⋆·<>=!≤≥⩽⩾≠∈])"
    ).replace("~", f"{GAP}?")
)


def lexemes(typed: str, doubts: Doubts) -> list[Lexeme]:
    return _Lexer(typed, doubts).run()


def awaits_argument(line: list[Lexeme]) -> bool:
    """Whether it ends in the middle of a call, as log_2 and \\frac{1} do."""
    outer = " ".join(each.kind for each in line if not each.depth)
    operand = "(NUMBER|NAME|OPEN CLOSE)"
    return bool(re.search(f"(FUNCTION( (SUBSCRIPT|CARET) {operand})+|FRAC {operand})$", outer))


def _flat(word: str) -> str:
    return re.sub(rf"[{{}}]|{GAP}", "", word)


def _meaning(word: str) -> str:
    """The word of the claim language that this spells, if any."""
    return _WORDS.get(word) or _IN_ANY_CASE.get(word.lower(), "")


def _parts(word: str, defined: set[str]) -> list[str]:
    """The words that are run together in αQ, nlnQ or log2. None twice: QQ is a slip."""
    # With an e anywhere, or E and C, too many slips and English words would pass for products.
    words = sorted({*_WORDS, *defined} - {"e", "E", "C", "P", "Pr", "pi", "opt", "alg"}, key=len, reverse=True)
    parts = re.findall("|".join([*map(re.escape, words), "[0-9]+", "^e(?=[A-Zα-ω])", "[EC]$"]), word)
    return parts if "".join(parts) == word and len(set(parts)) == len(parts) else []


def _may_be_defined(word: str) -> bool:
    """Before an =, a word is the writer's own unless it is a number already, as Q, lnQ and H_n are."""
    head, _, subscript = word.partition("_")
    return _meaning(word) not in NAMES and len(_parts(word, set())) < 2 and not (head in INDEXED and subscript)


class _Lexer:
    def __init__(self, typed: str, doubts: Doubts) -> None:
        self._seen, self._doubts, self._is_typeset = as_seen(typed), doubts, "\\" in typed or "−" in typed
        self._text, self._position, self._gap = self._seen.text, 0, Gap.BLANK
        self._found: list[Lexeme] = []
        self._open: list[Lexeme] = []
        self._defined = {word for word in map(_flat, _DEFINED.findall(self._text)) if _may_be_defined(word)}

    def run(self) -> list[Lexeme]:
        while self._position < len(self._text):
            self._step()
        if self._open and self._open[-1].text == "|" and self._open[-1].depth:
            raise self._open[-1].error("syntax error: this | has no partner")
        if self._open:
            raise self._error(f"syntax error: {BRACKETS[self._open[-1].text][0]} is missing")
        return self._found

    def _step(self) -> None:
        character = self._text[self._position]
        if character in GAPS:
            self._gap = max(self._gap, GAPS[character])
            self._position += 1
        elif found := self._ahead(_FILLER):
            self._position = found.end()
        elif found := self._ahead(_EVERY):
            self._every(found[0])
        elif self._may_be_labelled() and (found := self._ahead(_LABEL)):
            self._label(found[0])
        elif self._text.startswith("6= ", self._position) and self._gap and self._follows_operand():
            self._emit("RELATION", "!=", "6=")  # how LaTeX's ≠ is copied from a PDF file
        elif (found := self._ahead(_NUMBER)) and not (character == "." and self._follows_operand() and not self._gap):
            self._number(found[0])
        elif found := self._ahead(_WORD_IN_PARTS):
            self._name(re.sub("[ -]", "_", found[0].lower()), found[0])
        elif found := self._ahead(_SIGN):
            self._emit(*_SIGNS[re.sub(GAP, " ", found[0].lower())], found[0])
        elif found := self._ahead(_WORD):
            self._word(found[0])
        elif (
            self._text.startswith("|| ", self._position) and self._gap and self._follows_operand() and not self._bars()
        ):
            self._emit("OR", "or", "||")
        elif character in BRACKETS or character in _CLOSERS:
            self._bracket(character)
        elif character in _WORDS:
            self._name(_WORDS[character], character)
        else:
            raise self._meaningless(character)

    def _ahead(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self._text, self._position)

    def _emit(self, kind: str, text: str, typed: str) -> None:
        column = self._seen.column(self._position)
        self._found.append(Lexeme(kind, text, column, self._gap, typed, len(self._open)))
        self._position += len(typed)
        self._gap = Gap.NONE

    def _error(self, cause: str) -> InputError:
        return InputError(cause, f"column {self._seen.column(self._position)}")

    def _meaningless(self, typed: str) -> InputError:
        cause = f"syntax error: {visible(typed)} has no meaning here"
        advice = _ADVICE.get(typed) or _ADVICE.get(typed.lower())
        return self._error(f"{cause}; {advice}" if advice else cause)

    def _second_reading(self, what: str) -> bool:
        return self._doubts.second_reading(what, self._seen.column(self._position))

    def _follows_operand(self) -> bool:
        return bool(self._found) and self._found[-1].ends_operand

    # Brackets and equation numbers

    def _bars(self) -> bool:
        return bool(self._open) and self._open[-1].text == "|"

    def _opens_a_condition(self) -> bool:
        """Whether this is the bar of P(a | b) or E[x | b], and not one of a pair."""
        if not self._open or not self._follows_operand() or self._bars():
            return False
        opening = next(at for at, each in enumerate(self._found) if each is self._open[-1])
        is_in_call = opening > 0 and self._found[opening - 1].text in ("E", "P")
        later_bars = self._text.count("|", self._position + 1)
        return is_in_call and (later_bars == 0 or (self._gap > Gap.NONE and self._text[self._position + 1] in GAPS))

    def _bracket(self, sign: str) -> None:
        if sign == "|" and self._opens_a_condition():
            self._emit("GIVEN", ",", sign)
            return
        if sign in BRACKETS and not (sign == "|" and self._bars() and self._follows_operand()):
            self._emit("OPEN", sign, sign)
            self._open.append(self._found[-1])
            return
        if self._bars() and sign != "|":
            raise self._open[-1].error("syntax error: this | has no partner; write a condition as in P(a | b)")
        if not self._open or BRACKETS[self._open.pop().text][0] != sign:
            raise self._error(f"syntax error: {sign} closes nothing")
        self._emit("CLOSE", sign, sign)

    def _may_be_labelled(self) -> bool:
        """Whether a statement may end here, so that (4) is its number, and not an operand."""
        if self._open or not self._found or self._gap < Gap.BLANK:
            return False
        last = self._found[-1]
        if not last.ends_operand:
            return last.kind in ("COMMA", "BREAK", "EVERY")
        return not awaits_argument(self._found)

    def _label(self, label: str) -> None:
        if self._gap is Gap.BLANK and self._follows_operand() and _NUMBER.fullmatch(label[1:-1]):
            self._doubts.warnings.append(f"{label} is read as a reference; for a factor, write * {label[1:-1]}")
        self._position += len(label)

    # Numbers and words

    def _every(self, typed: str) -> None:
        if "α" in typed and len(re.findall("α|alpha", self._text)) == 1:
            raise self._error("α is 1 unless a statement names it; write for all α >= 1")
        variables = [name for name, sign in (("pi", "π|pi"), ("j", "j")) if re.search(sign, typed)]
        self._emit("EVERY", " ".join(variables), typed)

    def _number(self, typed: str) -> None:
        if multiple := _LIKE_A_MULTIPLE_OF_E.fullmatch(typed):
            decimal = f"{Decimal(typed):f}"
            if self._is_typeset or re.search(r"(?<![\w.])e\b", self._text):
                is_multiple = self._second_reading(typed)
                self._emit("NUMBER", multiple[1] if is_multiple else decimal, multiple[1] if is_multiple else typed)
                return
            readings = f"write {decimal} or {typed.replace('e', '*e')}"
            self._doubts.warnings.append(f"{typed} is read as a number with an exponent; to be clear, {readings}")
        self._emit("NUMBER", typed, typed)

    def _word(self, typed: str) -> None:
        word, head = _flat(typed), typed.partition("_")[0]
        if word in self._defined:
            self._emit("NAME", word, typed)
        elif word == "x" and self._follows_operand():
            self._emit("TIMES", "*", typed)
        elif word == "implies" and self._follows_operand():
            self._emit("ARROW", word, typed)
        elif star := self._star(word, self._position + len(typed)):
            if not _meaning(f"{word}*"):
                raise self._error(f"{word}* has no meaning here; for a product, write brackets, as in {word} * (-1)")
            self._name(_meaning(f"{word}*"), typed + star)
        elif word in INDEXED and self._text.startswith(("_", f"{SEAM}_"), self._position + len(typed)):
            self._emit("INDEXED", word, typed)
        elif _meaning(word):
            self._name(_meaning(word), typed)
        elif parts := _parts(_flat(head), self._defined):
            self._run_together(parts, has_subscript=head != typed, word=word)
        else:
            raise self._unknown(word)

    def _name(self, word: str, typed: str) -> None:
        self._emit("NAME" if word in NAMES else "FUNCTION", word, typed)
        if word in COSTS and (instance := self._ahead(re.compile(rf"{SEAM}?\({SEAM}?I{SEAM}?\)"))):
            self._position = instance.end()

    def _star(self, word: str, position: int) -> str:
        """The star after a word, if it is part of the name, as in OPT* + 1, and no sign of a product."""
        star = _STAR.match(self._text, position)
        if not star or not star["asterisk"] or _meaning(word) == "pi":
            return star[0] if star else ""
        takes_star, is_tight = bool(_meaning(f"{word}*")), star["before"] in (None, SEAM)
        gap, following = GAPS.get(star["after"], Gap.NONE), star.start("next")
        if re.match(rf"\+|-{GAP}", star["next"]):
            is_part = takes_star or is_tight
        elif star["next"].startswith("-"):
            is_part = takes_star and is_tight and not self._second_reading(f"{word}*-")
        else:
            is_word = any(pattern.match(self._text, following) for pattern in (_SIGN, _EVERY))
            is_factor = _NUMBER.match(star["next"]) or (re.match(r"[\w(\[{√]", star["next"]) and not is_word)
            is_part = takes_star and (not is_factor or gap >= Gap.WIDE or (is_tight and gap is Gap.BLANK))
        return star[0] if is_part else ""

    def _run_together(self, parts: list[str], has_subscript: bool, word: str) -> None:
        if has_subscript and parts[-1] not in (*INDEXED, "log") and len(parts) == 1:
            raise self._unknown(word)
        if parts[0] in INDEXED and has_subscript and len(parts) == 1:
            self._emit("INDEXED", parts[0], parts[0])
        elif parts[0] in self._defined:
            self._emit("NAME", parts[0], parts[0])
        else:
            self._name(_WORDS[parts[0]], parts[0])
            if parts[0] == "log" and parts[1:] and parts[1].isdigit():
                self._emit("SUBSCRIPT", "_", "")
            elif parts[0] == "ln" and self._ahead(_LOWERED_EXPONENT) and self._second_reading(word):
                self._emit("CARET", "**", "")

    def _unknown(self, word: str) -> InputError:
        if _LIKE_CODE.search(self._text):
            return self._error("Python code is not allowed: only numbers, names, operators and functions")
        if word in _ADVICE or word.lower() in _ADVICE:
            return self._meaningless(word)
        if self._text.startswith("(", self._position + len(word)):
            return self._error(f"unknown function {word!r}; {suggestion(word, FUNCTIONS)}")
        return self._error(f"unknown name {word!r}; {suggestion(word, [*NAMES, 'ALG', 'OPT'])}")
