"""Coq terms for the search.

Terms are hash-consed: equal terms are one object, so `is` compares them and any function of one can be cached. A
bound variable is a de Bruijn index, the number of binders between it and its own, so its name does not matter.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cache
from itertools import count
from typing import Any, NamedTuple, TypeVar

from verifier.engines.prove.language.declarations import Sort, declarations, sort_of_type
from verifier.trusted.coq.syntax import Code
from verifier.trusted.coq.translation import TYPES

ARITHMETIC = ("+", "-", "*", "/", "^")
AGGREGATES = ("sum", "Ex", "Ex_given")
CONNECTIVES = ("/\\", "\\/", "->", "not", "True", "False")
MEMBER_SORTS = (Sort.NODE, Sort.ITEM, Sort.REALIZATION, Sort.MARKER, Sort.POLICY)

# Every other function has its result's type declared in the library.
_UNDECLARED_SORTS = {
    **dict.fromkeys([*ARITHMETIC, "number_literal", "Rinv", "Rmin", "Rmax", "ln", "exp", "sqrt"], Sort.REAL),
    "observe": Sort.NODE,
}

_Entry = TypeVar("_Entry")


class VariableName(NamedTuple):
    sort: Sort
    label: int | str  # a number for a variable that may stand in a proof

    def __str__(self) -> str:
        return f"{self.sort}{self.label}"


class SummandOver(NamedTuple):
    """The sort of a binder whose variable is itself a function, from this sort to the reals."""

    members: Sort


class CoqTerm:
    """`op` is a Coq function or operator, or one of these, for which `data` says more.

    "var"             a free variable, with its VariableName
    "bound"           a bound variable, with its de Bruijn index
    "fun"             a function, with its variable's sort; the one argument is its body
    "number_literal"  an integer, with its value
    "apply"           a rule's parameter that stands for a function, at an argument
    """

    __slots__ = ("args", "data", "id", "loose", "op", "size", "sort", "variables")

    def __init__(self, op: str, args: tuple[CoqTerm, ...], data: Any, id: int) -> None:
        self.op, self.args, self.data, self.id = op, args, data, id
        self.size: int = 1 + sum(arg.size for arg in args)
        self.variables: frozenset[CoqTerm] = _union(arg.variables for arg in args)
        self.loose: frozenset[int] = _union(arg.loose for arg in args)  # de Bruijn indices that point outside it
        self.sort: Sort = _result_sort(op)
        if op == "var":
            self.variables, self.sort = frozenset([self]), data.sort
        elif op == "bound":
            self.loose = frozenset([data])
        elif op == "fun":
            self.loose = frozenset(index - 1 for index in self.loose if index > 0)
        elif op == "witness":  # a member of a list that passes a test
            self.sort = args[1].data

    def __lt__(self, other: CoqTerm) -> bool:
        return self.id < other.id  # so that the search takes the same course in every run

    def __repr__(self) -> str:
        if self.args:
            return f"({self.op} {' '.join(map(repr, self.args))})"
        return str(self.op if self.data is None else self.data)

    def __call__(self, value: CoqTerm) -> CoqTerm:
        """The body of a function, at a value."""
        return _opened(self.args[0], value, 0) if self.op == "fun" else make("apply", self, value)

    def __add__(self, other: CoqTerm) -> CoqTerm:
        return make("+", self, other)

    def __sub__(self, other: CoqTerm) -> CoqTerm:
        return make("-", self, other)

    def __mul__(self, other: CoqTerm) -> CoqTerm:
        return make("*", self, other)

    def __truediv__(self, other: CoqTerm) -> CoqTerm:
        return make("/", self, other)

    def __invert__(self) -> CoqTerm:
        return make("not", self)

    def with_args(self, args: Iterable[CoqTerm]) -> CoqTerm:
        return make(self.op, *args, data=self.data)

    def walk(self, under_binders: bool = True) -> Iterator[CoqTerm]:
        """Each subterm once, outermost first."""
        seen, pending = {self}, [self]
        for term in pending:
            yield term
            for arg in term.args:
                if arg not in seen and (under_binders or arg.op != "fun"):
                    seen.add(arg)
                    pending.append(arg)


def _union(sets: Iterable[frozenset[_Entry]]) -> frozenset[_Entry]:
    """It is one of the sets wherever it can be, which saves memory over very many terms."""
    union: frozenset[_Entry] = frozenset()
    for each in sets:
        if not union:
            union = each
        elif not each <= union:
            union |= each
    return union


@cache
def _result_sort(op: str) -> Sort:
    if op in declarations() and declarations()[op].type:
        return sort_of_type(declarations()[op].type)
    return _UNDECLARED_SORTS.get(op, Sort.OTHER)


_TERMS: dict[tuple[Any, ...], CoqTerm] = {}
_IDS = count()


def make(op: str, *args: CoqTerm, data: Any = None) -> CoqTerm:
    key = (op, data, *[arg.id for arg in args])
    if key in _TERMS:
        return _TERMS[key]
    return _TERMS.setdefault(key, CoqTerm(op, args, data, next(_IDS)))  # another thread may have come first


def variable(sort: Sort, label: int | str) -> CoqTerm:
    return make("var", data=VariableName(sort, label))


def literal(value: Fraction | int) -> CoqTerm:
    top = make("number_literal", data=value.numerator)
    return top if value.denominator == 1 else top / literal(value.denominator)


ZERO, ONE, TRUE, FALSE = literal(0), literal(1), make("True"), make("False")
ITEMS, SUPPORT, ROOT = make("items"), make("support"), make("nothing")
SIGMA, OPTIMUM, GOAL = make("sigma"), make("optimum"), make("Q")


@cache
def words_in(term: CoqTerm) -> frozenset[str]:
    return _union([*map(words_in, term.args), frozenset([term.op])])


def _depth_inside(term: CoqTerm, depth: int) -> int:
    return depth + 1 if term.op == "fun" else depth


def _opened(term: CoqTerm, value: CoqTerm, index: int) -> CoqTerm:
    """With `value` for the bound variable that has this de Bruijn index."""
    if index not in term.loose:
        return term
    if term.op == "bound":
        return value
    inner = _depth_inside(term, index)
    return term.with_args([_opened(arg, value, inner) for arg in term.args])


def abstract(part: CoqTerm, body: CoqTerm, sort: Sort | SummandOver | None = None) -> CoqTerm:
    """The function that gives `body` at `part`."""

    def closed(term: CoqTerm, index: int) -> CoqTerm:
        if term is part:
            return make("bound", data=index)
        if term.size <= part.size or not part.variables <= term.variables:
            return term
        inner = _depth_inside(term, index)
        return term.with_args([closed(arg, inner) for arg in term.args])

    return make("fun", closed(body, 0), data=sort or part.sort)


def fresh(sort: Sort, *avoided: CoqTerm) -> CoqTerm:
    """The first variable that occurs in none of these terms."""
    taken = _union(term.variables for term in avoided)
    candidates = (variable(sort, number) for number in count())
    return next(each for each in candidates if each not in taken)


def function(sort: Sort, body: Callable[[CoqTerm], CoqTerm]) -> CoqTerm:
    parameter = variable(sort, f"#{next(_IDS)}")
    return abstract(parameter, body(parameter))


def only_if(condition: CoqTerm, value: CoqTerm) -> CoqTerm:
    """The value where the condition holds, and otherwise 0."""
    return make("If", condition, value, ZERO)


def sum_over(members: CoqTerm, sort: Sort, summand: Callable[[CoqTerm], CoqTerm]) -> CoqTerm:
    return make("sum", members, function(sort, summand))


def mean_of(value: Callable[[CoqTerm], CoqTerm]) -> CoqTerm:
    return make("Ex", function(Sort.REALIZATION, value))


def replace(term: CoqTerm, old: CoqTerm, new: CoqTerm) -> CoqTerm:
    return abstract(old, term)(new)


def rewrite(term: CoqTerm, rule: Callable[[CoqTerm], CoqTerm]) -> CoqTerm:
    """Apply `rule` to every subterm, innermost first, with the binders opened."""
    if term.op == "fun":
        return function(term.data, lambda x: rewrite(term(x), rule))
    return rule(term.with_args([rewrite(arg, rule) for arg in term.args]))


def substitute(term: CoqTerm, values: Mapping[CoqTerm, CoqTerm], for_any: Sort = Sort.ANY) -> CoqTerm:
    """`for_any` is the sort that binders of Sort.ANY get."""
    if term.op == "var":
        return values.get(term, term)
    if term.op == "fun":
        sort = for_any if term.data is Sort.ANY else term.data
        return function(sort, lambda x: substitute(term(x), values, for_any))
    if not term.variables:
        return term
    args = [substitute(arg, values, for_any) for arg in term.args]
    return args[0](args[1]) if term.op == "apply" else term.with_args(args)


def match(pattern: CoqTerm, term: CoqTerm, parameters: frozenset[CoqTerm], values: dict[CoqTerm, CoqTerm]) -> bool:
    """Extends `values` so that the pattern becomes the term."""
    if pattern in parameters:
        if term.loose or pattern.sort not in (term.sort, Sort.ANY, Sort.OTHER):
            return False
        return values.setdefault(pattern, term) is term
    if not pattern.variables:
        return pattern is term
    if pattern.op == "apply":
        # A trigger applies a function only to the realization of the expectation around it.
        if pattern.args[1] is not make("bound", data=0) or not term.loose <= {0}:
            return False
        return match(pattern.args[0], make("fun", term, data=Sort.REALIZATION), parameters, values)
    if pattern.op != term.op or pattern.data != term.data or len(pattern.args) != len(term.args):
        return False
    return all(match(p, t, parameters, values) for p, t in zip(pattern.args, term.args, strict=True))


def from_code(code: Code, named: Mapping[str, CoqTerm] | None = None) -> CoqTerm:
    """The term for what the translation wrote. `named` gives terms for its free names."""
    names = named or {}
    if isinstance(code, int):
        return literal(code)
    if isinstance(code, str):
        return names.get(code) or make(code)
    if code[0] == "fun":
        _, name, coq_type, body = code
        sort = next(Sort(letter) for letter, each in TYPES.items() if each == coq_type)
        return function(sort, lambda x: from_code(body, {**names, name: x}))
    return make(code[0], *(from_code(part, names) for part in code[1:]))
