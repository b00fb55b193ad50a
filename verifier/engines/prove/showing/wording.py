"""A Coq term back in the language of claims, so that `formats.notation` prints proofs as it prints claims."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from verifier.engines.prove.language.arithmetic import is_comparison, slack, tidied
from verifier.engines.prove.language.declarations import Sort, declarations
from verifier.engines.prove.language.library import TermSchema, is_shorthand, shorthand, spelt_out
from verifier.engines.prove.language.terms import (
    ONE,
    SUPPORT,
    TRUE,
    ZERO,
    CoqTerm,
    fresh,
    from_code,
    literal,
    make,
    match,
    rewrite,
    variable,
)
from verifier.formats.notation.symbols import name_of
from verifier.formats.notation.tex import tex_text
from verifier.trusted.claims import expr
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr, without_notation
from verifier.trusted.claims.objects import Item, Policy, indicator
from verifier.trusted.claims.terms import Formula
from verifier.trusted.claims.vocabulary import Analysis
from verifier.trusted.claims.words import WORDS, Reads, words_reading
from verifier.trusted.coq.own_policies import followed_beside_sigma, with_followed_as_sigma
from verifier.trusted.coq.translation import Untranslatable, coq_forms, numbers_in, translate

_NOTATION = "Notation: "  # in the comment of a definition in the library. Text and LaTeX follow, parted by " | ".
_MOST_ARGUMENTS = 9
_REALIZATION = variable(Sort.OTHER, "Φ")
_LETTERS = {
    Sort.NODE: ("psi", "chi", "omega"),
    Sort.ITEM: ("e", "d"),
    Sort.REALIZATION: ("Phi",),
    Sort.MARKER: ("i", "j"),
    Sort.POLICY: ("pi", "tau"),
    Sort.REAL: ("x",),
}
_BINDERS = {"sum": "sum", "least": "min", "greatest": "max", "for_all": "all", "exists_in": "any"}


class _Form(NamedTuple):
    """Terms of this shape are written as a word of the claim language, or else in the library's own notation."""

    shape: TermSchema
    word: str | None = None
    notation: Sequence[str] = ()


def _named(text: str, latex: str, *arguments: Expr) -> Expr:
    return Expr("named", text, latex, expr.TRUE, *arguments)  # a printer never reads the definition


@cache
def _forms() -> list[_Form]:
    """The largest first, since a smaller one may be part of it."""
    holes = {f"#{n}": variable(Sort.OTHER, f"#{n}") for n in range(1, _MOST_ARGUMENTS + 1)}
    forms = []
    for word, code in coq_forms().items():
        body = from_code(code, {**holes, "Φ": _REALIZATION})
        forms.append(_Form(TermSchema(tuple(hole for hole in holes.values() if hole in body.variables), body), word))
    for name, declaration in declarations().items():
        _, has_notation, notation = declaration.comment.partition(_NOTATION)
        if has_notation:
            parameters = tuple(holes.values())[: len(declaration.parameters)]
            shape = shorthand(name) if is_shorthand(name) else TermSchema(parameters, make(name, *parameters))
            forms.append(_Form(shape, notation=notation.split(" | ")))
    return sorted(forms, key=lambda form: -form.shape.body.size)


def _label(name: CoqTerm) -> str:
    letters = _LETTERS[name.sort]
    primes, position = divmod(int(name.data.label), len(letters))
    return letters[position] + "_prime" * primes


def _named_in(claim: Claim) -> Iterator[tuple[CoqTerm, Expr]]:
    """The numbers to which the claim gives a notation, with their terms."""
    followed = words_reading(Reads.FOLLOWED)
    for part in claim.written.walk():
        is_named = part.op == "named" or WORDS[part.op].formula is not None
        # A followed policy is a variable of the statement, so a term that reads one has no translation of its own.
        if is_named and not part.free and not part.is_random and followed.isdisjoint(each.op for each in part.walk()):
            with suppress(Untranslatable):
                term = spelt_out(from_code(translate(without_notation(part), numbers_in(claim)).term))
                if term.sort is Sort.REAL:
                    yield term, part


def _negated(term: CoqTerm) -> CoqTerm | None:
    """Its negative, if it is a product that opens with a negative number."""
    if term.op == "number_literal":
        return literal(-term.data) if term.data < 0 else None
    first = _negated(term.args[0]) if term.op in ("*", "/") else None
    return None if first is None else tidied(make(term.op, first, term.args[1]))


def _as_one_writes_it(term: CoqTerm) -> CoqTerm:
    """With minus signs, one divisor and no first power, which the search's own terms do without."""
    if term.op == "^" and term.args[1] is ONE:
        return term.args[0]
    if term.op == "*" and term.args[1].op == "Rinv":
        return _as_one_writes_it(term.args[0] / term.args[1].args[0])
    if term.op == "/" and term.args[0].op == "/":
        (top, first), second = term.args[0].args, term.args[1]
        return top / (second * first if second.op == "number_literal" else first * second)
    if term.op == "+":
        for kept, other in (term.args, reversed(term.args)):
            if subtracted := _negated(other):
                return kept - subtracted
    return term


class Wording:
    """For one proof. Each member that the proof picks without a name gets a number of its own."""

    def __init__(self, claim: Claim) -> None:
        self._number_names = numbers_in(claim)
        self._witnesses: dict[CoqTerm, int] = {}
        self._equals = {make("ln", ONE): ZERO}
        if not claim.any_alpha and all(part.op != "alpha" for part in claim.formula.walk()):
            self._equals[make("alpha")] = ONE
        self._own_names = {self._shown(term): name for term, name in _named_in(claim) if term.args}
        if "policies" not in claim.operations:  # then each policy variable is a followed one
            variables: list[CoqTerm] = []
            for followed in followed_beside_sigma(with_followed_as_sigma(claim)):
                variables.append(fresh(Sort.POLICY, *variables))
                self._own_names[variables[-1]] = followed

    def plain(self, term: CoqTerm) -> CoqTerm:
        """With 1 for α if the claim is about exact greedy, and without what is then needless."""

        def simpler(part: CoqTerm) -> CoqTerm:
            if part.op in ("/\\", "->") and part.args[0] is TRUE:
                return part.args[1]
            return tidied(self._equals.get(part, part))

        return rewrite(term, simpler)

    def _shown(self, term: CoqTerm) -> CoqTerm:
        return rewrite(self.plain(term), _as_one_writes_it)

    def says_something(self, formula: CoqTerm) -> bool:
        """It is not a comparison of two numbers, once it is plain."""
        formula = self.plain(formula)
        return not is_comparison(formula) or slack(formula).value is None

    def of_line(self, term: CoqTerm) -> Expr:
        """The notation takes the realization for granted, so one that the proof has picked is named at the end."""
        term = self._shown(term)
        picked = [part for part in term.walk(under_binders=False) if part.sort is Sort.REALIZATION and part.op != "var"]
        if not picked or (term.op == "In" and term.args[1] is SUPPORT):
            return self(term)
        return _named("(#1) on #2", r"(#1) \text{ on } #2", self(term), self(picked[0]))

    def __call__(self, term: CoqTerm, *scope: CoqTerm) -> Expr:
        """`scope` holds the terms around it, whose variables no binder may use again."""
        op, scope = term.op, (*scope, term)
        if term in self._own_names:
            return self._own_names[term]
        if op == "var":
            return _named(name_of(_label(term)), name_of(_label(term), tex_text))
        if op == "number_literal":
            return expr.constant(term.data)
        if op == "witness":
            label = f"{_LETTERS[term.sort][0]}_{self._witnesses.setdefault(term, len(self._witnesses) + 1)}"
            return _named(name_of(label), name_of(label, tex_text))
        if op in ("<=", "<") or (op == "=" and term.args[0].sort is Sort.REAL):
            return Expr("compare", "==" if op == "=" else op, *(self(side, *scope) for side in term.args))
        for form in _forms():
            if form.shape.body.op == op and (found := self._in_form(form, term, scope)):
                return found
        if op in ("Ex", "Ex_given"):
            return self._mean(term, scope)
        if op == "ordered_by":
            e = fresh(Sort.ITEM, *scope)
            parts = (self(part, *scope, e) for part in (term.args[0], e, term.args[1](e)))
            return _named("#1 orders each #2 by #3", r"#1 \text{ orders each } #2 \text{ by } #3", *parts)
        if op == "takes_turns_with":
            text, latex = (
                "#1 gives #2 the weight #3 of #4",
                r"#1 \text{ gives } #2 \text{ the weight } #3 \text{ of } #4",
            )
            return _named(text, latex, *(self(arg, *scope) for arg in term.args))
        if op in _BINDERS or op == "every_policy":
            return self._binder(term, scope)
        return self._operation(term, [self(arg, *scope) for arg in term.args])

    def _in_form(self, form: _Form, term: CoqTerm, scope: tuple[CoqTerm, ...]) -> Expr | None:
        values: dict[CoqTerm, CoqTerm] = {}
        if not match(form.shape.body, term, form.shape.body.variables, values):
            return None
        arguments = [self(values[each], *scope) for each in form.shape.parameters]
        if form.word is not None:
            return Expr(form.word, *arguments)
        text, latex = form.notation
        return _named(text, latex, *arguments)

    def _mean(self, term: CoqTerm, scope: tuple[CoqTerm, ...]) -> Expr:
        phi = fresh(Sort.REALIZATION, term)
        value, *events = (arg(phi) for arg in term.args)
        given = [Formula(self(event, *scope)) for event in events]
        if value.op == "If" and value.args[1:] == (ONE, ZERO):
            return Analysis().P(Formula(self(value.args[0], *scope)), *given).expr
        return Expr("E", self(value, *scope), given[0].expr if given else expr.TRUE)

    def _binder(self, term: CoqTerm, scope: tuple[CoqTerm, ...]) -> Expr:
        member = fresh(term.args[-1].data, *scope)
        scope, body, test = (*scope, member), term.args[-1](member), TRUE
        if term.op == "every_policy":
            return Expr("all", 0, expr.POLICIES, expr.TRUE, self(body, *scope), label=_label(member))
        if term.args[0] is SUPPORT:
            return Expr("possible" if term.op == "exists_in" else "always", self(body, *scope))
        if term.op in ("least", "greatest"):
            test = term.args[1](member)
        elif term.op == "sum" and body.op == "If" and body.args[2] is ZERO:
            test, body, _ = body.args
        parts = (self(part, *scope) for part in (term.args[0], test, body))
        return Expr(_BINDERS[term.op], 0, *parts, label=_label(member))

    def _operation(self, term: CoqTerm, args: list[Expr]) -> Expr:
        """What the translation writes in its own way, and the logic of proofs, for which claims have no word."""
        match term.op:
            case "True" | "False":
                return Expr("truth", term is TRUE)
            case "/\\" | "\\/":
                return Expr("and" if term.op == "/\\" else "or", *args)
            case "->":
                return Expr("if", *args, expr.TRUE)
            case "If" if term.args[2] is ZERO:
                one_if = indicator(Formula(args[0])).expr
                return one_if if term.args[1] is ONE else Expr("mul", one_if, args[1])
            case "If":
                return Expr("if", *args)
            case "^":
                return Expr("pow", *args)
            case "Rinv":
                return Expr("div", expr.ONE, *args)
            case "number":
                index = term.args[0].data
                return Expr("number", self._number_names[index] if index < len(self._number_names) else "x", args[1])
            case "hybrid":
                return Expr("hybrid", *args, False)
            case "until_cover" if args[0].op == "hybrid":
                return Expr("hybrid", args[0].args[0], True)
            case "selects":
                return Policy(args[0]).selects(Item(args[1])).expr
            case "In":
                return _named("#1 ∈ #2", r"#1 \in #2", *args)
            case "whole":
                return _named("#1 ∈ ℤ", r"#1 \in \mathbb{Z}", *args)
        name = term.op.replace("_", "-")
        holes = f"({', '.join(f'#{n}' for n in range(1, len(args) + 1))})" if args else ""
        return _named(name + holes, rf"\text{{{name}}}{holes}", *args)
