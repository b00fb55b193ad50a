"""The syntax tree of a claim. `verifier.trusted.meaning.evaluator` gives each operation its meaning.

A claim is data, not code. It cannot name an item or a state, so it cannot tell two of them apart, and the cases of a
family may be reduced by symmetry.

A bound variable is numbered by the height of its binder, so equal statements are equal trees whatever names their
authors chose. A binder is opened with a fresh object as its variable, so nothing can be captured.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping
from fractions import Fraction
from operator import is_
from typing import Any

from verifier.trusted.claims.words import Reads, words_reading
from verifier.trusted.exact import number_text

# Their arguments: variable, domain, filter, body.
BINDERS = frozenset({"sum", "min", "max", "all", "any"})
# The two variables of a policy's score. No binder has a negative height.
SCORED_NODE, SCORED_ITEM = -1, -2
READS_REALIZATION = words_reading(Reads.REALIZATION)
_RANGES_OVER_REALIZATIONS = frozenset({"E", "always", "possible"})


class Expr:
    __slots__ = ("_hash", "args", "depth", "free", "height", "is_random", "label", "op", "size")

    def __init__(self, op: str, *args: Any, label: str = "") -> None:
        self.op, self.args = op, args
        self.label = label  # the author's name for a bound variable or a policy; it has no bearing on equality
        parts = [arg for arg in args if isinstance(arg, Expr)]
        free = dict.fromkeys(args if op == "var" else (name for part in parts for name in part.free))
        if op in BINDERS:
            free.pop(args[0], None)
        elif op in ("follow", "order"):
            free = {name: None for name in free if name not in (SCORED_NODE, SCORED_ITEM)}
        self.free: tuple[Hashable, ...] = tuple(free)
        self.height: int = max([args[0] if op in BINDERS else 0, *(part.height for part in parts)])
        # Notation such as P[event] shows a random argument, but is only as random as its definition.
        read = parts[:1] if op == "named" else parts
        self.is_random: bool = op in READS_REALIZATION or (
            op not in _RANGES_OVER_REALIZATIONS and any(part.is_random for part in read)
        )
        # Written out as a tree, in which a shared part counts each time.
        self.size: int = 1 + sum([part.size for part in parts])
        self.depth: int = 1 + max([part.depth for part in parts], default=0)
        self._hash = hash((op, args))

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Expr) and self.op == other.op and self.args == other.args

    def __repr__(self) -> str:
        shown = (number_text(arg) if isinstance(arg, Fraction) else repr(arg) for arg in self.args)
        return f"({' '.join([self.op, *shown])})"

    def __reduce__(self) -> tuple[Any, ...]:
        # Hashes of strings differ between processes, so the cached one must not travel.
        return _rebuild, (self.op, self.args, self.label)

    def map(self, change: Callable[[Expr], Expr]) -> Expr:
        args = [change(arg) if isinstance(arg, Expr) else arg for arg in self.args]
        return self if all(map(is_, args, self.args)) else Expr(self.op, *args, label=self.label)

    def walk(self) -> Iterator[Expr]:
        yield self
        for arg in self.args:
            if isinstance(arg, Expr):
                yield from arg.walk()


def _rebuild(op: str, args: tuple[Any, ...], label: str) -> Expr:
    return Expr(op, *args, label=label)


def constant(value: Fraction | int) -> Expr:
    return Expr("const", Fraction(value))


TRUE, FALSE = Expr("truth", True), Expr("truth", False)
ZERO, ONE = constant(0), constant(1)
ITEMS, MARKERS, BUDGETS, POLICIES = Expr("items"), Expr("markers"), Expr("budgets"), Expr("policies")
EULER = Expr("exp", ONE)
# The numbers that a world knows by name.
CONSTANTS = ("Q", "eta", "R", "alpha", "n", "k")
GREEDY, OPTIMAL = Expr("greedy"), Expr("optimal")
FIRST_ITEM = Expr("first_item")


def fresh() -> Expr:
    return Expr("var", object())


def substitute(expr: Expr, values: Mapping[Hashable, Expr]) -> Expr:
    if values.keys().isdisjoint(expr.free):
        return expr
    return values[expr.args[0]] if expr.op == "var" else expr.map(lambda part: substitute(part, values))


def bind(op: str, variable: Expr, domain: Expr, where: Expr, body: Expr, label: str = "") -> Expr:
    height = 1 + max(domain.height, where.height, body.height)
    closed = {variable.args[0]: Expr("var", height)}
    return Expr(op, height, domain, substitute(where, closed), substitute(body, closed), label=label)


def unbind(binder: Expr, value: Expr) -> tuple[Expr, Expr]:
    """The filter and the body, with `value` (which has no binder of its own) for the variable."""
    height, _, where, body = binder.args
    return substitute(where, {height: value}), substitute(body, {height: value})


def rewrite(expr: Expr, rule: Callable[[Expr], Expr]) -> Expr:
    """Apply `rule` to every subtree, innermost first."""
    if expr.op not in BINDERS:
        return rule(expr.map(lambda part: rewrite(part, rule)))
    variable = fresh()
    parts = (rewrite(part, rule) for part in (expr.args[1], *unbind(expr, variable)))
    domain, where, body = parts
    return rule(bind(expr.op, variable, domain, where, body, expr.label))


def without_notation(expr: Expr) -> Expr:
    """Replace each ("named", text, latex, definition, *arguments) by its definition."""
    return rewrite(expr, lambda part: part.args[2] if part.op == "named" else part)


def implies(condition: Expr, conclusion: Expr) -> Expr:
    return conclusion if condition == TRUE else Expr("if", condition, conclusion, TRUE)


def conjuncts(formula: Expr) -> list[Expr]:
    if formula.op == "and":
        return [part for side in formula.args for part in conjuncts(side)]
    return [] if formula == TRUE else [formula]


def conjunction(formulas: list[Expr]) -> Expr:
    return Expr("and", formulas[0], conjunction(formulas[1:])) if len(formulas) > 1 else [*formulas, TRUE][0]


def parts_of(formula: Expr) -> list[Expr]:
    """Each conclusion under its own quantifiers and preconditions, in written order. Together they say the same."""
    op, args = formula.op, formula.args
    if op == "and":
        return [part for side in args for part in parts_of(side)]
    inner = {"all": 3, "if": 1, "always": 0, "named": 2}.get(op)
    if inner is None or len(parts := parts_of(args[inner])) == 1:
        return [formula]
    if op == "named":
        return parts
    return [Expr(op, *args[:inner], part, *args[inner + 1 :], label=formula.label) for part in parts]
