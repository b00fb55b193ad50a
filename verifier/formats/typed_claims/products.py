"""Where two factors with no sign between them are a product, and how far a function, an exponent or a / reaches."""

from __future__ import annotations

from itertools import takewhile
from typing import NamedTuple

from verifier.formats.typed_claims.characters import Gap
from verifier.formats.typed_claims.doubts import Doubts
from verifier.formats.typed_claims.phrases import Phrase, bracketed, phrase_of, terminal
from verifier.formats.typed_claims.spellings import USUAL_RATIOS
from verifier.formats.typed_claims.tokens import Lexeme

# A copy from a PDF file sets a fraction's two halves side by side, or on two lines.
_LOST_BAR = "this could be a product or a fraction that lost its bar; write * or / before it"


class Factor(NamedTuple):
    sign: str  # *, / or nothing
    phrase: Phrase


def factors_of(product: Phrase, doubts: Doubts) -> list[Factor]:
    """To be multiplied and divided from left to right."""
    ahead: list[Factor] = []
    sign = "*"
    for part in product.parts:
        if part.kind in ("TIMES", "SLASH"):
            sign = part.start.text
        else:
            ahead.append(Factor(sign, part))
            sign = ""
    done = [ahead.pop(0)]
    while ahead:
        last, factor = done[-1], ahead[0]
        if longer := _extended(last.phrase, ahead, doubts):
            done[-1] = last._replace(phrase=longer)
        elif factor.sign:
            done.append(ahead.pop(0))
        elif last.sign == "/" and doubts.second_reading("a product after /", factor.phrase.start.column):
            count = len(list(takewhile(lambda each: not each.sign, ahead)))
            done[-1] = last._replace(phrase=_taken(last.phrase, ahead, count))
        else:
            done.append(ahead.pop(0))
    return done


def require_difference(before: tuple[Phrase, ...], sign: Lexeme, term: Phrase) -> None:
    """A copy from a PDF file sets a negative exponent on the line: 10−3, 1.5 e−3, 1 − e−x."""
    if sign.text != "-" or sign.gap is not Gap.NONE or not term.start.is_tight:
        return
    *earlier, last = (lexeme for phrase in before for lexeme in phrase.lexemes())
    previous = earlier[-1] if earlier else sign._replace(kind="", text="")
    is_number = term.start.kind == "NUMBER"
    is_power_of_ten = last.text == "10" and is_number and previous.kind != "CARET"
    is_power_of_e = last.text == "e" and (previous.text == "-" or (is_number and "." in previous.text))
    if is_power_of_ten or is_power_of_e:
        raise sign.error(f"this could be a difference or a power; write {last.text} - x or {last.text}^(-x)")


def has_bare_argument(phrase: Phrase) -> bool:
    return phrase.kind == "call" and phrase.parts[-1].kind not in ("group", "stacked")


def _taken(first: Phrase, ahead: list[Factor], count: int = 0) -> Phrase:
    """`first` and the next `count` factors, in brackets. By default, those that are written without a gap."""
    count = count or 1 + len(list(takewhile(lambda each: not each.sign and each.phrase.start.is_tight, ahead[1:])))
    parts = [first]
    for _ in range(count):
        sign, phrase = ahead.pop(0)
        parts += [terminal("SLASH", "/", phrase) if sign == "/" else terminal("TIMES", "*", phrase), phrase]
    return bracketed(phrase_of("product", *parts))


def _extended(left: Phrase, ahead: list[Factor], doubts: Doubts) -> Phrase | None:
    """`left` with the next factors taken into it, if they belong to it."""
    sign, right = ahead[0]
    if left.kind == "signed":
        longer = _extended(left.parts[1], ahead, doubts)
        return longer and phrase_of("signed", left.parts[0], longer)
    if sign == "*":
        return None
    if not sign and right.start.gap >= Gap.LINE and not right.start.is_cost and right.start.kind != "FRAC":
        raise right.start.error(_LOST_BAR)
    if what := _open_end(left, ahead[0]):
        if doubts.second_reading(what, right.start.column):
            return phrase_of(left.kind, *left.parts[:-1], _taken(left.parts[-1], ahead))
        return None
    if sign:
        return None
    if left.is_whole_number and (mixed := _mixed_fraction(left, ahead, doubts)):
        return mixed
    if _may_be_exponent(left, right):
        if doubts.second_reading(f"{right.start.typed}, a factor or an exponent,", right.start.column):
            return phrase_of("power", bracketed(left), terminal("CARET", "**", right), ahead.pop(0).phrase)
        return None
    _require_product(left, right)
    if _may_be_fraction(left, right) and doubts.second_reading("this product or fraction", right.start.column):
        return phrase_of("product", left, terminal("SLASH", "/", right), ahead.pop(0).phrase)
    return None


def _open_end(left: Phrase, factor: Factor) -> str:
    """What `left` ends in, if that may reach over the next factor."""
    sign, start = factor.sign, factor.phrase.start
    is_joined = not sign and start.gap is Gap.NONE
    if has_bare_argument(left):
        argument = left.parts[-1]
        if sign:
            return "" if start.text == left.start.text else f"the argument of {left.start.text}"  # ln n / ln k
        # No function reaches over OPT or the next function. In √n k and in ln \frac{Q}{η} k, the blank ends it.
        is_next = (start.is_cost and not is_joined) or start.kind in ("FUNCTION", "INDEXED")
        is_whole = argument.kind == "fraction" or (left.start.text in ("sqrt", "H") and argument.start.is_tight)
        is_ended = is_next or (is_whole and not start.is_tight)
        return "" if is_ended else f"the argument of {left.start.text}"
    if left.kind == "call" and left.start.text == "ln" and not left.parts[-1].start.is_tight:
        return "the argument of ln" if is_joined and start.kind == "OPEN" else ""
    if left.kind == "indexed":
        return "this subscript" if is_joined and left.parts[-1].kind != "group" and start.kind != "OPEN" else ""
    if left.kind == "power":
        caret, exponent = left.parts[1:]
        if has_bare_argument(exponent):
            return "this exponent"
        if list(exponent.lexemes())[-1].kind == "CLOSE":
            return ""
        # n^2/2 is half a square, but n^1/2, n^3/2 and e^-j/n may have a fraction for an exponent.
        is_half = exponent.is_whole_number and exponent.start.text[-1] in "13579" and start.text == "2"
        is_fraction = exponent.kind == "signed" or exponent.start.text == "1" or is_half
        if is_joined or (sign and caret.start.typed == "^" and start.is_tight and is_fraction):
            return "this exponent"
    return ""


def _mixed_fraction(whole: Phrase, ahead: list[Factor], doubts: Doubts) -> Phrase | None:
    """Such as 1¼ and 1 1/4."""
    right = ahead[0].phrase
    if right.kind == "fraction":
        top, bottom, count = right.parts[1].inside, right.parts[2].inside, 1
    elif right.kind == "power" and right.parts[0].kind == "fraction":
        if all(part.inside.is_whole_number for part in right.parts[0].parts[1:]):
            raise right.start.error("a power of a mixed fraction has two readings; write brackets")
        return None
    elif ahead[1:] and ahead[1].sign == "/":
        top, bottom, count = right, ahead[1].phrase, 2
    else:
        return None
    if not (top.is_whole_number and bottom.is_whole_number):
        return None
    if int(top.start.text) >= int(bottom.start.text) and (
        count == 2 or not doubts.second_reading("a number before a fraction", right.start.column)
    ):
        return None
    del ahead[:count]
    fraction = phrase_of("product", top, terminal("SLASH", "/", right), bottom)
    return bracketed(phrase_of("sum", whole, terminal("SIGN", "+", right), fraction))


def _may_be_exponent(left: Phrase, right: Phrase) -> bool:
    """A copy from a PDF file sets an exponent on the line: (1 + ln Q)2, (1 − 1/n)j."""
    if right.kind == "NUMBER":
        return left.kind != "NUMBER"
    if right.kind == "NAME" and right.start.gap is Gap.NONE and left.kind == "group" and left.mentions("/"):
        return right.start.text == "j" or (right.start.text in ("n", "k") and left.mentions(right.start.text))
    return False


def _may_be_fraction(left: Phrase, right: Phrase) -> bool:
    """Few would write the products ALG OPT, OPT n or Q η, but a fraction is copied from a PDF file so."""
    if left.kind == right.kind == "NAME" and (left.start.text, right.start.text) in USUAL_RATIOS:
        return right.start.gap is not Gap.SEAM
    return left.start.is_cost and not right.start.is_tight and (right.start.is_cost or right.kind == "NAME")


def _require_product(left: Phrase, right: Phrase) -> None:
    last, start = left.start, right.start
    if start.kind == "NUMBER" and (left.kind == "NUMBER" or start.is_tight):
        raise start.error(f"{start.text} could be a factor or an exponent; write *, / or ** before it")
    is_repeated = left.kind == start.kind == "NAME" and last.text == start.text
    is_after_one = left.kind == "NUMBER" and last.text == "1" and not start.is_cost
    if is_repeated or is_after_one:
        raise start.error(_LOST_BAR)
    bracket = right.parts[0] if right.kind == "power" else right
    if bracket.kind != "group":
        return
    if _is_remark(left, bracket):
        raise start.error("this bracket could be a factor or a remark; write * before it, or leave it out")
    if left.kind in ("NAME", "defined") and _is_argument(left, bracket):
        advice = "; for the utility after j picks, write greedy_value(j) or optimal_value(j)" if last.is_cost else ""
        raise last.error(f"{last.text} is not a function; for a product, write * after it{advice}")


def _is_remark(left: Phrase, bracket: Phrase) -> bool:
    """Whether it looks like the (3-4) or the (2) in "OPT (3-4)" and "(n + 1) (2) ≤ ..."."""
    if bracket.start.is_tight or bracket.start.text not in "([":
        return False
    is_reference = all(each.kind in ("NUMBER", "SIGN") for each in bracket.inside.lexemes())
    return bracket.start.gap >= Gap.WIDE or (is_reference and (left.start.is_cost or not bracket.inside.parts))


def _is_argument(name: Phrase, bracket: Phrase) -> bool:
    """Whether it looks like ALG(j + 1) or η(Q), and not like n(n + 1) or OPT(1 + ln Q)."""
    inside = bracket.inside
    if bracket.start.text not in "([":
        return False
    if not inside.parts or (inside.mentions("j") and (name.start.is_cost or bracket.start.is_tight)):
        return name.start.text != "j" or not inside.parts
    is_bound = inside.kind == "sum" and any(lexeme.kind in ("FUNCTION", "INDEXED") for lexeme in inside.lexemes())
    is_word = name.start.is_cost or "_" in name.start.text
    return is_word and bracket.start.is_tight and not is_bound
