"""What a text's punctuation and line breaks do: part statements, end a precondition, group digits, or nothing."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise, takewhile

from verifier.formats.typed_claims.characters import Gap
from verifier.formats.typed_claims.doubts import Doubts
from verifier.formats.typed_claims.tokens import Lexeme, awaits_argument

_PUNCTUATION = ("COMMA", "BREAK", "THEN")  # of several in a row, the one latest in this list counts
_JOINTS = (*_PUNCTUATION, "AND", "OR", "ARROW", "IFF", "IF", "EVERY", "NOT")


def laid_out(lexemes: list[Lexeme], doubts: Doubts) -> list[Lexeme]:
    line = _without_first_label(_with_grouped_digits(lexemes, doubts), doubts)
    line = _with_single_marks(list(_with_gaps_marked(line, doubts)))
    return _with_clauses_marked(_with_side_condition(line), doubts)


def _with_grouped_digits(lexemes: list[Lexeme], doubts: Doubts) -> list[Lexeme]:
    """A comma between digits parts thousands, decimals or arguments."""
    line, position = list(lexemes), 0
    while position < len(line) - 1:
        number, mark, digits = (*line[position : position + 3], line[-1])[:3]
        is_whole = number.kind == "NUMBER" and number.text.isdigit()
        if is_whole and mark.text == "000" and mark.gap is Gap.BLANK:
            line[position : position + 2] = [number._replace(text=number.text + mark.text)]
        elif is_whole and _is_raised_point(line[position + 1 : position + 4], doubts):
            line[position : position + 3] = [number._replace(text=f"{number.text}.{digits.text}")]
        elif (
            is_whole
            and (mark.kind, digits.kind, mark.gap, digits.gap) == ("COMMA", "NUMBER", Gap.NONE, Gap.NONE)
            and (joined := _joined_digits(line, position, doubts))
        ):
            line[position : position + 3] = [number._replace(text=joined)]
        else:
            position += 1
    return line


def _is_raised_point(following: list[Lexeme], doubts: Doubts) -> bool:
    """1·5 is a product, or in older print a decimal. 2·10³ is a product."""
    if len(following) < 2 or following[0].typed != "·" or not following[1].text.isdigit():
        return False
    if not (following[0].is_tight and following[1].is_tight) or following[-1].kind == "CARET":
        return False
    return doubts.second_reading("a dot between digits", following[0].column)


def _joined_digits(line: list[Lexeme], position: int, doubts: Doubts) -> str:
    """The number that a comma stands in, or nothing if it parts arguments."""
    number, comma, digits = line[position : position + 3]
    thousands, decimal = number.text + digits.text, f"{number.text}.{digits.text}"
    is_group = bool(re.fullmatch(r"[1-9][0-9]*,[0-9]{3}(\.[0-9]+)?", f"{number.text},{digits.text}"))
    if is_group and (digits.text.startswith("000") or number.text != number.typed):
        return thousands
    what = f"{number.text},{digits.text}"
    before = list(takewhile(lambda each: each.depth >= number.depth, line[position::-1]))
    opener = position - len(before)
    if opener > 0 and line[opener - 1].kind == "FUNCTION":
        after = takewhile(lambda each: each.depth >= number.depth, line[position + 2 :])
        commas = [each for each in (*before, *after) if each.kind == "COMMA" and each.depth == number.depth]
        is_spaced = any(not line[line.index(each) + 1].is_tight for each in commas)
        if commas and (is_group or is_spaced) and not doubts.second_reading(what, number.column):
            return thousands if is_group else decimal
        return ""
    if not is_group:
        raise comma.error("write it without commas, with a point for decimals")
    goes_on = "." in digits.text or [each.gap for each in line[position + 3 : position + 5]] == [Gap.NONE] * 2
    if goes_on and ("." in digits.text or line[position + 3].kind == "COMMA"):
        return thousands
    return decimal if doubts.second_reading(what, number.column) else thousands


def _without_first_label(line: list[Lexeme], doubts: Doubts) -> list[Lexeme]:
    """An equation's number may stand on the left, and a dash may be a bullet."""
    if [each.kind for each in line[:3]] == ["OPEN", "NUMBER", "CLOSE"] and line[0].text in "([":
        length, what = 3, f"({line[1].text}) at the start"
    elif line and line[0].typed == "-" and not all(each.typed == each.text for each in line):
        length, what = 1, "a dash at the start"
    else:
        return line
    rest = line[length:]
    if not rest or rest[0].is_tight or not (rest[0].starts_operand or rest[0].kind in ("IF", "EVERY")):
        return line
    is_label = rest[0].gap >= Gap.WIDE or not rest[0].starts_operand
    return rest if is_label or not doubts.second_reading(what, line[0].column) else line


def _relation(side: list[Lexeme]) -> str:
    """The nearest comparison in the same clause and row, if there is one. `side` leads away from a gap."""
    for lexeme in side:
        if not lexeme.depth and lexeme.kind in ("RELATION", *_JOINTS):
            return lexeme.text if lexeme.kind == "RELATION" else ""
    return ""


def _with_gaps_marked(line: list[Lexeme], doubts: Doubts) -> Iterator[Lexeme]:
    """A gap between two statements becomes a BREAK if it ends a line, and otherwise a COMMA."""
    yield from line[:1]
    for position, (last, lexeme) in enumerate(pairwise(line), 1):
        if last.ends_operand and not lexeme.depth and not lexeme.is_tight and _parts_statements(line, position, doubts):
            is_comma = lexeme.gap in (Gap.WIDE, Gap.QUAD)
            yield Lexeme("COMMA" if is_comma else "BREAK", "," if is_comma else ";", lexeme.column)
        elif last.kind == lexeme.kind == "SIGN" and lexeme.gap in (Gap.LINE, Gap.ROW):
            raise lexeme.error("a sign at the end of a row and at the start of the next has two readings; write one")
        elif last.kind == "COMMA" and lexeme.gap is Gap.ROW and lexeme.starts_operand and not lexeme.depth:
            yield Lexeme("BREAK", ";", lexeme.column)
        yield lexeme


def _parts_statements(line: list[Lexeme], position: int, doubts: Doubts) -> bool:
    last, lexeme = line[position - 1 : position + 1]
    if not (lexeme.starts_operand or (lexeme.kind == "SIGN" and lexeme.gap >= Gap.LINE)):
        return False
    row = [lexeme, *takewhile(lambda each: each.gap not in (Gap.LINE, Gap.ROW), line[position + 1 :])]
    before, after = _relation(line[position - 1 :: -1]), _relation(row)
    if lexeme.kind == "SIGN":
        return bool(before and after) and not doubts.second_reading("a row that starts with a sign", lexeme.column)
    if awaits_argument(line[:position]) or _side_condition(line) == position:
        return False
    if not (before and after):
        return lexeme.gap >= Gap.QUAD and not (lexeme.gap is Gap.ROW and lexeme.is_cost)
    if lexeme.gap >= Gap.WIDE:
        may_be_wrapped = lexeme.gap is Gap.LINE and line[0].is_cost and lexeme.is_cost and not last.is_cost
        return not (may_be_wrapped and doubts.second_reading("this line break", lexeme.column))
    # In the middle of a chain, a blank is a product only within OPT's factor, after a number, or before a bracket.
    is_coefficient = last.kind == "NUMBER" and lexeme.kind != "NUMBER"
    leads_to_cost = any(each.is_cost for each in takewhile(lambda each: each.kind != "RELATION", row))
    is_product = is_coefficient or (not last.is_cost and (leads_to_cost or lexeme.kind not in ("NAME", "NUMBER")))
    # A chain does not turn round, so n ≥ 2 ALG ≤ OPT may part before the operand that stands next to the ≤.
    turns = {before[0], after[0]} == {"<", ">"} and [each.kind for each in row if not each.depth][1] != "NAME"
    if is_product and not turns:
        return False
    return not doubts.second_reading("a blank between two comparisons", lexeme.column)


def _with_single_marks(line: list[Lexeme]) -> list[Lexeme]:
    marked: list[Lexeme] = []
    for lexeme in line:
        if lexeme.kind == "THEN" and not marked:  # "We have ..."
            continue
        if marked and {marked[-1].kind, lexeme.kind} <= set(_PUNCTUATION) and marked[-1].typed != lexeme.typed:
            marked[-1] = max(marked[-1], lexeme, key=lambda mark: _PUNCTUATION.index(mark.kind))
        else:
            marked.append(lexeme)
    return marked[:-1] if marked and marked[-1].kind in ("COMMA", "BREAK") else marked


def _side_condition(line: list[Lexeme]) -> int | None:
    """Where the brackets open in "ALG = OPT (n = 1)"."""
    outer = [position for position, each in enumerate(line) if not each.depth and each.kind not in ("COMMA", "BREAK")]
    if len(outer) < 3 or line[outer[-1]].text != ")" or not line[outer[-3]].ends_operand or line[outer[-2]].is_tight:
        return None
    start = outer[-2]
    is_statement = any(each.kind in ("RELATION", "EVERY") and each.depth == 1 for each in line[start:])
    return start if is_statement and _relation(line[outer[-3] :: -1]) else None


def _with_side_condition(line: list[Lexeme]) -> list[Lexeme]:
    start = _side_condition(line)
    if start is None or line[start - 1].kind == "BREAK":
        return line
    inside = [each._replace(depth=each.depth - 1) for each in line[start + 1 : -1]]
    if inside[0].kind in ("IF", "EVERY"):
        return line[:start] + inside
    return [*line[:start], Lexeme("IF", "where", line[start].column), *inside]


def _with_clauses_marked(lexemes: list[Lexeme], doubts: Doubts) -> list[Lexeme]:
    """A leading precondition gets its THEN, and a comma that only sets off a connective goes."""
    line, done = list(lexemes), list[Lexeme]()
    is_at_start, is_in_condition = True, False
    while line:
        lexeme = line.pop(0)
        following = line[0] if line else lexeme
        if lexeme.depth:
            pass
        elif lexeme.kind == "IF" and is_at_start:
            _mark_conclusion(lexeme, line, doubts)
            is_in_condition = True
        elif lexeme.kind == "IF" and not is_in_condition and _has_conclusion(line):
            line.insert(0, lexeme)
            lexeme = Lexeme("BREAK", ";", lexeme.column)
        elif lexeme.kind in ("COMMA", "BREAK") and following.kind == "AND":
            line[0] = lexeme._replace(text="and")
            continue
        elif lexeme.kind == "COMMA" and following.kind in ("IF", "EVERY", "OR", "ARROW", "IFF"):
            if lexeme.text == "and" and following.kind in ("IF", "EVERY") and not is_in_condition:
                line.insert(0, lexeme._replace(kind="BREAK"))
            continue
        elif lexeme.kind == "BREAK" and following.text == "where" and not _has_conclusion(line[1:]):
            continue
        elif lexeme.kind == "AND" and not is_in_condition and (following.kind == "IF" or _ends_in_every(done)):
            lexeme = lexeme._replace(kind="BREAK")
        if not lexeme.depth:
            is_in_condition = is_in_condition and lexeme.kind != "THEN"
            is_at_start = lexeme.kind in ("BREAK", "THEN") or (is_at_start and lexeme.kind in ("EVERY", "COMMA"))
        done.append(lexeme)
    return done


def _ends_in_every(line: list[Lexeme]) -> bool:
    return bool(line) and line[-1].kind == "EVERY"


def _has_conclusion(rest: list[Lexeme]) -> bool:
    marks = (each.kind for each in rest if not each.depth and each.kind in ("THEN", "BREAK", "IF"))
    return next(marks, "") == "THEN"


def _mark_conclusion(word: Lexeme, rest: list[Lexeme], doubts: Doubts) -> None:
    """In "If n = 1, ALG = OPT", the comma is a THEN."""
    commas: list[int] = []
    for position, lexeme in enumerate(rest):
        following = rest[position + 1] if position + 1 < len(rest) else lexeme
        if lexeme.depth:
            continue
        if lexeme.kind == "THEN":
            return
        if lexeme.kind == "BREAK":
            if word.text in ("let", "suppose") or not commas:
                commas = [position]
            break
        if lexeme.kind == "AND" and following.kind == "IF":
            if commas:
                break
            if following.text == word.text:  # if p and if q
                del rest[position + 1]
        if lexeme.kind == "COMMA" and following.kind != "AND" and following.text != "where":
            if following.kind in ("IF", "EVERY"):
                commas = commas or [position]
                break
            commas.append(position)
    if not commas:
        raise word.error("syntax error: this precondition has no conclusion; write if ... then ...")
    is_first = len(commas) > 1 and doubts.second_reading("a precondition with several commas", word.column)
    position = commas[0] if is_first else commas[-1]
    rest[position] = rest[position]._replace(kind="THEN")
