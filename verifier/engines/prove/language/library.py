"""The rules that the search may use, read from the Coq files that prove them. docs/prove.md says how one is written.

A statement is read when it is first needed, so rules that a claim has no use for cost it next to nothing.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache, cached_property

from verifier.engines.prove.language.declarations import Declaration, Sort, declarations, sort_of_type
from verifier.engines.prove.language.terms import (
    MEMBER_SORTS,
    CoqTerm,
    abstract,
    literal,
    make,
    rewrite,
    substitute,
    variable,
)
from verifier.trusted.coq.translation import HYPOTHESES

_SPELT_OUT = ("expected_gain", "mean_cost")  # Vocabulary.v defines these, but the translation gives their bodies
_TOKEN = re.compile(r"<->|->|=>|<=|\\/|/\\|[\w']+|\S")
_TRIGGER = re.compile(r"(\[+)([^\]]*)\]+")
_STRONGER_RULE = re.compile(r"\{(\w+)\}")

# How tightly each operator binds, as in Coq. The connectives group to the right, and the others to the left.
_LEVELS = {"->": 1, "<->": 2, "\\/": 3, "/\\": 4, "=": 6, "<=": 6, "<": 6, "+": 7, "-": 7, "*": 8, "/": 8, "^": 9}
_NEGATION_LEVEL = 5


@dataclass(frozen=True, eq=False)
class Trigger:
    """A rule is instantiated wherever terms appear that match all these patterns."""

    patterns: tuple[CoqTerm, ...]
    is_late: bool = False  # used only by a wide deduction


@dataclass(frozen=True)
class TermSchema:
    parameters: tuple[CoqTerm, ...]
    body: CoqTerm

    def __call__(self, *args: CoqTerm) -> CoqTerm:
        # A rule about any list learns the sort of its members from a function that it is given.
        sorts = (arg.data for arg in args if arg.op == "fun" and arg.data in MEMBER_SORTS)
        return substitute(self.body, dict(zip(self.parameters, args, strict=True)), next(sorts, Sort.ANY))


@dataclass(frozen=True, eq=False)
class Rule:
    declaration: Declaration

    @property
    def name(self) -> str:
        return self.declaration.name

    @cached_property
    def title(self) -> str | None:
        """None for a rule too plain to show."""
        return _STRONGER_RULE.sub("", _TRIGGER.sub("", self.declaration.comment)).strip(" .") or None

    @cached_property
    def needs(self) -> frozenset[str]:
        return self.declaration.context.intersection(HYPOTHESES)

    def serves(self, hypotheses: frozenset[str]) -> bool:
        """Whether it holds under these, and no rule that its comment names in braces takes its place."""
        stronger = (rules()[name] for name in _STRONGER_RULE.findall(self.declaration.comment))
        return self.needs <= hypotheses and not any(rule.needs <= hypotheses for rule in stronger)

    @cached_property
    def parameters(self) -> tuple[CoqTerm, ...]:
        return _parameters_of(self.declaration)

    @cached_property
    def statement(self) -> TermSchema:
        return TermSchema(self.parameters, _StatementReader(self.declaration.type, self.declaration).whole())

    @cached_property
    def triggers(self) -> tuple[Trigger, ...]:
        found = []
        for brackets, texts in _TRIGGER.findall(self.declaration.comment):
            patterns = tuple(_StatementReader(text, self.declaration).whole() for text in texts.split(";"))
            found.append(Trigger(patterns, is_late=brackets == "[["))
        return tuple(found)


def _variable_in(declaration: Declaration, name: str) -> CoqTerm:
    coq_type = declaration.type_of(name)
    if coq_type is None:
        raise ValueError(f"{declaration.file}: {declaration.name} does not declare the type of {name}")
    return variable(sort_of_type(coq_type), f"?{name}")


def _parameters_of(declaration: Declaration) -> tuple[CoqTerm, ...]:
    return tuple(_variable_in(declaration, name) for name in declaration.parameters)


class _StatementReader:
    """Reads the part of Coq's syntax in which the rules are stated, by precedence climbing."""

    _END = ""

    def __init__(self, text: str, declaration: Declaration) -> None:
        self._tokens, self._declaration = [self._END, *reversed(_TOKEN.findall(text))], declaration

    def whole(self) -> CoqTerm:
        term = self._term()
        self._expect(self._END)
        return term

    @property
    def _next(self) -> str:
        return self._tokens[-1]

    def _accept(self, token: str) -> bool:
        if self._next != token:
            return False
        self._tokens.pop()
        return True

    def _expect(self, token: str) -> None:
        if not self._accept(token):
            place = f"{self._declaration.file}: {self._declaration.name}"
            raise ValueError(f"{place} has {self._next!r}, which the search cannot read there")

    def _term(self, lowest: int = 0) -> CoqTerm:
        left = self._operand()
        while self._next in _LEVELS and _LEVELS[self._next] >= lowest:
            op = self._tokens.pop()
            groups_right = _LEVELS[op] < _NEGATION_LEVEL
            right = self._term(_LEVELS[op] if groups_right else _LEVELS[op] + 1)
            if op == "<->":
                left = make("/\\", make("->", left, right), make("->", right, left))
            else:
                left = make(op, left, right)
        return left

    def _operand(self) -> CoqTerm:
        if self._accept("~"):
            return ~self._term(_NEGATION_LEVEL)
        if self._accept("/"):
            return make("Rinv", self._operand())
        if self._accept("fun"):
            bound = _variable_in(self._declaration, self._tokens.pop())
            self._expect("=>")
            return abstract(bound, self._term())
        if self._accept("∑"):
            bound = _variable_in(self._declaration, self._tokens.pop())
            self._expect("∈")
            members = self._operand()
            self._expect(",")
            return make("sum", members, abstract(bound, self._term(_LEVELS["*"])))
        if not self._next[0].isalpha():
            return self._atom()
        head, args = self._tokens.pop(), []
        while self._next == "(" or self._next[:1].isalnum():
            args.append(self._atom())
        return self._applied(head, args)

    def _atom(self) -> CoqTerm:
        if self._accept("("):
            inner = self._term()
            self._expect(")")
            return inner
        token = self._tokens.pop()
        return literal(int(token)) if token.isdigit() else self._applied(token, [])

    def _applied(self, head: str, args: list[CoqTerm]) -> CoqTerm:
        if self._declaration.type_of(head) is not None:
            named = _variable_in(self._declaration, head)
            return named(*args) if args else named
        if head == "real_of":  # a numeral has no type here, so it is an exponent and a real at once
            return args[0]
        if is_shorthand(head):
            return shorthand(head)(*args)
        return make(head, *args)


@cache
def rules() -> dict[str, Rule]:
    return {name: Rule(each) for name, each in declarations().items() if each.keyword == "Lemma"}


def is_shorthand(name: str) -> bool:
    """The search never sees such a name, only what it stands for."""
    return name in _SPELT_OUT or (name in declarations() and declarations()[name].file.startswith("Shorthand"))


@cache
def shorthand(name: str) -> TermSchema:
    declaration = declarations()[name]
    return TermSchema(_parameters_of(declaration), _StatementReader(declaration.body, declaration).whole())


def spelt_out(term: CoqTerm) -> CoqTerm:
    return rewrite(term, lambda part: shorthand(part.op)(*part.args) if part.op in _SPELT_OUT else part)
