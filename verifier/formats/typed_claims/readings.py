"""What each rule of the grammar means, as a plain formula."""

from __future__ import annotations

from verifier.formats.typed_claims.doubts import Doubts
from verifier.formats.typed_claims.phrases import Phrase, bracketed, phrase_of
from verifier.formats.typed_claims.plain import Binding, Plain, applied, infix, joined, prefix, raised
from verifier.formats.typed_claims.products import factors_of, has_bare_argument, require_difference
from verifier.formats.typed_claims.spellings import BRACKETS, INDEXED, OVER_REALIZATIONS
from verifier.formats.typed_claims.statements import Connectives


class Reading:
    def __init__(self, doubts: Doubts) -> None:
        self._doubts, self._connectives = doubts, Connectives(self.of, doubts)

    def of(self, phrase: Phrase) -> Plain:
        parts = phrase.parts
        match phrase.kind:
            case "NUMBER" | "NAME":
                return Plain(phrase.start.text)
            case "defined" | "for_every":
                return self.of(parts[0])
            case "quantified":
                return self.of(parts[-1])
            case "passage" | "list":
                return self._connectives.several(phrase)
            case "conditional":
                return self._connectives.conditional(parts[0], parts[1], parts[3])
            case "provided":
                return self._connectives.provided(*parts)
            case "equivalence":
                return self._connectives.equivalence(phrase)
            case "implication":
                return self._connectives.implication(phrase)
            case "disjunction" | "conjunction":
                return joined(parts[1].start.text, map(self.of, phrase.operands))
            case "negation" | "signed":
                return prefix(phrase.start.text, self.of(parts[1]))
            case "chain":
                return self._chain(phrase)
            case "sum":
                return self._sum(phrase)
            case "product":
                return self._product(phrase)
            case "power":
                return self._power(*parts)
            case "group":
                return self._group(phrase)
            case "conditioned":
                raise parts[2].start.error("a condition stands only in E[x | ...] or P(a | ...)")
            case "stacked":
                return infix(self.of(parts[1]), "/", self.of(parts[3]))
            case "fraction":
                return self._fraction(phrase)
            case "indexed":
                return applied(phrase.start.text, self.of(parts[2]))
        return self._call(phrase)

    def _chain(self, phrase: Phrase) -> Plain:
        for sign in phrase.parts[1::2]:
            if sign.start.text == ":=":
                raise sign.start.error("a definition names one new letter, as in where L := 1 + ln(Q)")
        words = [part.start.text if part.kind == "RELATION" else self.of(part).at(Binding.SUM) for part in phrase.parts]
        return Plain(" ".join(words), Binding.RELATION)

    def _sum(self, phrase: Phrase) -> Plain:
        total = self.of(phrase.parts[0])
        for position in range(1, len(phrase.parts), 2):
            sign, term = phrase.parts[position : position + 2]
            require_difference(phrase.parts[:position], sign.start, term)
            total = infix(total, sign.start.text, self.of(term))
        return total

    def _product(self, phrase: Phrase) -> Plain:
        first, *others = factors_of(phrase, self._doubts)
        product = self.of(first.phrase)
        for sign, factor in others:
            product = infix(product, sign or "*", self.of(factor))
        return product

    def _power(self, base: Phrase, caret: Phrase, exponent: Phrase) -> Plain:
        if exponent.kind == "power" and exponent.start.text == "{":
            raise exponent.start.error("a double exponent has two readings; write brackets")
        is_index = exponent.start.text == "{" and exponent.parts[1].start.text == "(" and not exponent.inside.parts
        if is_index and base.kind in ("NAME", "indexed"):
            raise exponent.start.error("a raised bracket is an index; for a power, write it without brackets")
        is_open = has_bare_argument(base) or _has_loose_brackets(base)
        if is_open and self._doubts.second_reading(f"the argument of {base.start.text}", caret.start.column):
            argument = phrase_of("power", base.parts[-1], caret, exponent)
            return self.of(phrase_of("call", *base.parts[:-1], bracketed(argument)))
        return raised(self.of(base), self.of(exponent))

    def _group(self, phrase: Phrase) -> Plain:
        inside, function = phrase.parts[1], BRACKETS[phrase.start.text][1]
        if inside.kind == "list" and not inside.is_statement:
            raise inside.start.error("write it without commas, with a point for decimals")
        return applied(function, self.of(inside)) if function else self.of(inside)

    def _fraction(self, phrase: Phrase) -> Plain:
        _, top, bottom = phrase.parts
        # Without braces, LaTeX takes one digit.
        if any(part.kind == "NUMBER" and len(part.start.text) > 1 for part in (top, bottom)):
            raise phrase.start.error(r"write a fraction as \frac{x}{y}, or as x/y")
        return infix(self.of(top), "/", self.of(bottom))

    def _call(self, phrase: Phrase) -> Plain:
        function, *scripts, argument = phrase.parts
        name = function.start.text
        # Whoever writes H OPT or C OPT means a factor.
        if name in (*INDEXED, "C") and has_bare_argument(phrase) and argument.start.is_cost:
            raise function.start.error(f"{name} needs an argument, as in {name}(x)")
        is_listed = argument.kind == "group" and argument.inside.kind == "list"
        if argument.kind == "conditioned":
            name, arguments = f"{name}_given", [self.of(argument.parts[1]), self.of(argument.parts[3])]
        else:
            arguments = [self.of(each) for each in (argument.inside.operands if is_listed else [argument])]
        script_of = {script.kind: script.parts[1] for script in scripts}
        if base := script_of.get("base"):
            if name != "log":
                raise base.start.error(f"{name} takes no subscript")
            arguments.append(self.of(base))
        exponent = script_of.get("exponent")
        if exponent is None:
            return applied(name, *arguments)
        # ln⁻¹ is the inverse, and ln^(2) may be ln ln.
        if not exponent.inside.is_whole_number or exponent.mentions("("):
            raise function.start.error(f"write a power of {name}(x) after its argument")
        return raised(applied(name, *arguments), self.of(exponent))


def _has_loose_brackets(phrase: Phrase) -> bool:
    """Whether a call's brackets may belong to a power and not to it: ln (n + 1)², \\ln{n}^2, E|x|², E(x − y)²."""
    if phrase.kind != "call" or phrase.start.text not in ("ln", "log", *OVER_REALIZATIONS):
        return False
    argument = phrase.parts[-1]
    if phrase.start.text in OVER_REALIZATIONS and argument.start.text != "|":
        return argument.start.text == "(" and (argument.inside.kind == "sum" or not argument.start.is_tight)
    return not argument.start.is_tight or argument.start.text in "{|"
