"""A claim's syntax tree in the paper's notation, as plain text and as LaTeX (math mode, amsmath and amssymb)."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

from verifier.formats.notation.symbols import RELATIONS, SYMBOLS, Tightness, name_of
from verifier.formats.notation.tex import tex_text, visible
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import (
    BINDERS,
    EULER,
    FIRST_ITEM,
    SCORED_ITEM,
    SCORED_NODE,
    TRUE,
    ZERO,
    Expr,
    conjuncts,
)
from verifier.trusted.claims.objects import state_named_by
from verifier.trusted.exact import number_text

T = Tightness
# Marks where a long formula may wrap. `visible` keeps it out of users' text.
_BREAK = "\0"
_LONG = 100  # characters: a product may wrap beyond it, and the range of a sum is stacked beyond half of it
_NEGATED = {"has": "lacks", "same": "differs"}
_USUAL_LABELS = {"items": "e", "markers": "i", "budgets": "j", "policies": "pi"}


def claim_text(claim: Claim) -> str:
    return expr_text(claim.written)


def claim_latex(claim: Claim) -> str:
    return expr_latex(claim.written)


def expr_text(expr: Expr) -> str:
    """Any closed term or formula, or a policy's score."""
    return _Writer(latex=False).whole(expr)


def expr_latex(expr: Expr) -> str:
    return _Writer(latex=True).whole(expr)


def latex_pieces(expr: Expr, escape: Callable[[str], str] = tex_text) -> list[str]:
    """The formula, cut where a line may break. Each piece is balanced. `escape` writes names that are not symbols."""
    return [piece.strip() for piece in _Writer(True, escape).write(expr).text.split(_BREAK)]


def conclusion_sides(
    claim: Claim, part: int, latex: bool, escape: Callable[[str], str] = tex_text
) -> tuple[str, str] | None:
    """The two sides of the conclusion that `Instantiation.part` counts to, if it is one comparison."""

    def conclusions(writer: _Writer, formula: Expr) -> list[tuple[str, str] | None]:
        args = formula.args
        if formula.op == "and":
            return conclusions(writer, args[0]) + conclusions(writer, args[1])
        if formula.op == "all":
            return conclusions(writer.binding(formula), args[3])
        if formula.op in ("named", "always", "if"):
            found = conclusions(writer, args[{"named": 2, "always": 0, "if": 1}[formula.op]])
            # The two branches of an if-else share their numbers, so neither can be named.
            return [None] * len(found) if formula.op == "if" and args[2] != TRUE else found
        return [(writer.whole(args[1]), writer.whole(args[2])) if formula.op == "compare" else None]

    found = conclusions(_Writer(latex, escape), claim.written)
    return found[part] if part < len(found) else None


class _Written(NamedTuple):
    text: str
    tightness: Tightness


@dataclass(frozen=True)
class _Writer:
    latex: bool
    escape: Callable[[str], str] = tex_text
    labels: Mapping[Hashable, str] = field(default_factory=dict)

    def whole(self, expr: Expr) -> str:
        return self.within(expr, T.QUANTIFIER).replace(_BREAK, "")

    def either(self, text: str, latex: str) -> str:
        return latex if self.latex else text

    def within(self, expr: Expr, needed: Tightness) -> str:
        return self.held(self.write(expr), needed)

    def held(self, written: _Written, needed: Tightness) -> str:
        """Bracketed if it would fall apart in a place that needs this much."""
        return written.text if written.tightness >= needed else self.grown(f"({written.text.replace(_BREAK, '')})")

    def grown(self, text: str) -> str:
        """With a final pair of brackets as tall as what they hold."""
        start = min((text.index(opening) for opening in "([" if opening in text), default=0)
        if not (self.latex and re.search(r"\\(frac|sum|begin)", text) and text.endswith((")", "]"))):
            return text
        return rf"{text[:start]}\left{text[start:-1]}\right{text[-1]}"

    def write(self, expr: Expr) -> _Written:
        op, args = expr.op, expr.args
        if op in BINDERS:
            return self._quantifier(expr) if op in ("all", "any") else self._big_operator(expr)
        match op:
            case "var":
                label = self.labels.get(args[0]) or {SCORED_NODE: "psi", SCORED_ITEM: "e"}.get(args[0], "x")
                return _Written(self._name(label), T.ATOM)
            case "const":
                return self._constant(args[0])
            case "named" if args[0] == "|#1|":
                return self._symbol("abs", args[3])
            case "named":
                return self._named(visible(args[0]), " ".join(visible(args[1]).split()), args[3:])
            case "number" if args[1] == FIRST_ITEM:
                return _Written(self._name(args[0]), T.ATOM)
            case "follow" | "order" | "round_robin":
                name = visible(expr.label or op)
                return _Written(self.either(name, rf"\text{{{self.escape(name)}}}"), T.ATOM)
            case "reals":
                return self._symbol(op)
            case "number" if (state := state_named_by(args[0])) is not None:
                return self._named(f"P[#1 = {visible(state)}]", rf"\Pr[#1 = \text{{{self.escape(state)}}}]", args[1:])
            case "number":
                return self._symbol(op, self._name(args[0]), args[1])
            case "truth":
                return self._symbol("true" if args[0] else "false")
            case "hybrid":
                return self._symbol("stopping hybrid" if args[1] else op, args[0])
            case "compare":
                return _Written(self.within(args[1], T.SUM) + self._link(expr), T.RELATION)
            case "and" if args[0].op == args[1].op == "compare" and args[0].args[2] == args[1].args[1]:
                return _Written(self.write(args[0]).text + self._link(args[1]), T.RELATION)
            case "E":
                return self._symbol(op, args[0]) if args[1] == TRUE else self._symbol("E given", *args)
            case "if" if args[2] == TRUE and args[1].op == "if" and args[1].args[2] == TRUE:
                return self._symbol("implies", args[0], f"({self.whole(args[1])})")
            case "if":
                return self._symbol("implies", *args[:2]) if args[2] == TRUE else self._symbol(op, *args)
            case "not" if args[0].op in _NEGATED:
                return self._symbol(_NEGATED[args[0].op], *args[0].args)
            case "sub" if args[0] == ZERO:
                return self._symbol("minus", args[1])
            case "ln" if args[0].op == "div" and all(not side.args for side in args[0].args):
                return self._symbol("ln ratio", *args[0].args)
            case "exp" if expr == EULER and (self.latex or "e" not in self.labels.values()):
                return self._symbol("e")
            case "mul":
                return self._product(*args)
            case "div" if self.latex:
                return _Written(rf"\frac{{{self.whole(args[0])}}}{{{self.whole(args[1])}}}", T.POWER)
        return self._symbol(op, *args)

    def _name(self, label: str) -> str:
        return name_of(label, self.escape if self.latex else None)

    def _link(self, comparison: Expr) -> str:
        relation, _, right = comparison.args
        return f" {_BREAK}{RELATIONS[relation][self.latex]} {self.within(right, T.SUM)}"

    def _symbol(self, name: str, *arguments: object) -> _Written:
        if name not in SYMBOLS:
            raise ValueError(f"the operation {name!r} has no notation")
        text, latex, tightness, *needs = SYMBOLS[name]
        template = self.either(text, latex)
        shown = [
            self.within(argument, needed) if isinstance(argument, Expr) else str(argument)
            for argument, needed in zip(arguments, [*needs, *[T.QUANTIFIER] * len(arguments)], strict=False)
        ]
        if "¶" not in template:
            shown = [each.replace(_BREAK, "") for each in shown]
        filled = self._fill(template.replace("¶", _BREAK), shown)
        return _Written(
            self.grown(filled) if name in ("E", "E given", "ln", "exp", "H", "lesser", "greater") else filled, tightness
        )

    def _fill(self, template: str, shown: list[str]) -> str:
        def argument(found: re.Match[str]) -> str:
            script, position = found[1], int(found[2]) - 1
            if position >= len(shown):
                return found[0].replace("#", self.either("#", r"\#"))
            text = shown[position]
            if script and self.latex:
                return f"{script}{{{text}}}"
            return f"{script}({text})" if script and re.search("[ /^]", text) else script + text

        return re.sub(r"([_^]?)#([1-9])", argument, template)

    def _named(self, text: str, latex: str, arguments: tuple[Expr, ...]) -> _Written:
        """An author's notation says nothing of how it binds, so that is read off its shape, erring towards brackets."""
        outside = text
        while (shorter := re.sub(r"[(\[{][^()\[\]{}]*[)\]}]", "", outside)) != outside:
            outside = shorter
        shown = [
            self.within(argument, T.ATOM if re.search(f"(?<![_^])#{n}", outside) else T.QUANTIFIER).replace(_BREAK, "")
            for n, argument in enumerate(arguments, 1)
        ]
        loose = re.search(r"[\s+−/·-]", outside)
        tightness = T.ATOM if not loose else T.OR if re.search("∨|∧| or | and ", outside) else T.SUM
        if loose and re.search("[∈∉⊆⊂⊇≤≥<>=⇝]", outside):
            tightness = min(tightness, T.RELATION)
        return _Written(self._fill(self.either(text, latex), shown), tightness)

    def _constant(self, value: Fraction) -> _Written:
        text = number_text(abs(value))
        if self.latex and "/" in text:
            text = r"\frac{" + text.replace("/", "}{") + "}"
        if value < 0:
            return _Written(self.either("−", "-") + text, T.SUM)
        return _Written(text, T.ATOM if value.denominator == 1 else T.POWER if self.latex else T.QUOTIENT)

    def _product(self, left: Expr, right: Expr) -> _Written:
        first, last = self.within(left, T.PRODUCT), self.write(right)
        # A sum sign may stand unbracketed as the last factor, but then it takes in whatever follows the product.
        opens = last.tightness is T.BIG_OPERATOR
        second = last.text if opens else self.held(last, T.PRODUCT)
        needs_dot = second[0].isdigit() or (first[-1].isdigit() and second.startswith(r"\frac"))
        sign = self.either(" · ", r" \cdot " if needs_dot else r" \, ")
        if opens or len(first + second) > _LONG:
            sign += _BREAK
        return _Written(first + sign + second, T.BIG_OPERATOR if opens else T.PRODUCT)

    def binding(self, binder: Expr) -> _Writer:
        """A writer that knows the binder's variable, under a name that no enclosing variable has."""
        label = binder.label.strip("_") or _USUAL_LABELS.get(binder.args[1].op, "psi")
        taken = {name_of(each) for each in self.labels.values()} | {"Q", "R", "n", "k", "α", "η"}
        while name_of(label) in taken:
            label += "_prime"
        return replace(self, labels={**self.labels, binder.args[0]: label})

    def _range(self, binder: Expr) -> tuple[_Writer, str, str]:
        variable, members, where, _ = binder.args
        inner = self.binding(binder)
        text = inner.whole(Expr("var", variable))
        # As in the paper, i alone ranges over all the markers.
        text += "" if members.op == "markers" else self.either(" ∈ ", r" \in ") + self.whole(members)
        return inner, text, "" if where == TRUE else inner.within(where, T.OR).replace(_BREAK, "")

    def _big_operator(self, binder: Expr) -> _Written:
        inner, members, condition = self._range(binder)
        sign = self.either("Σ" if binder.op == "sum" else binder.op, "\\" + binder.op)
        if condition and self.latex and len(members + condition) > _LONG // 2:
            lines = [members, *map(inner.whole, conjuncts(binder.args[2]))]
            members = r"\substack{" + r" \\ ".join(f"{{{line}}}" for line in lines) + "}"
        elif condition:
            members += self.either(" with ", r" \,:\, ") + condition
        return _Written(f"{sign}_{{{members}}} {inner.within(binder.args[3], T.BIG_OPERATOR)}", T.BIG_OPERATOR)

    def _quantifier(self, binder: Expr) -> _Written:
        inner, members, condition = self._range(binder)
        members += self.either(" with ", r" \text{ with } ") + condition if condition else ""
        sign = self.either("∀", r"\forall ") if binder.op == "all" else self.either("∃", r"\exists ")
        body = binder.args[3]
        joint = self.either(", ", r",\; ") if body.op == binder.op else self.either(": ", rf" :\; {_BREAK}")
        return _Written(sign + members + joint + inner.within(body, T.QUANTIFIER), T.QUANTIFIER)
