"""The value of a term on a sample. A term is compiled to Python once, since it is then read at very many points."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

from verifier.engines.prove.language.terms import CoqTerm
from verifier.engines.prove.samples.instances import SampleInstance, observed, quotient
from verifier.trusted.problem.utility import EMPTY

_TOLERANCE = 1e-9  # relative. It is far above the rounding of these short sums, and below the gaps in the samples.
_LARGEST_FLOAT, _LARGEST_EXPONENT = 1e300, 700  # these keep clear of overflow
_LARGEST_SUMMED_HARMONIC = 10_000  # beyond it, the asymptotic formula is right to within the tolerance
_EULER_GAMMA = 0.5772156649015329
_LARGEST_INLINED = 40  # a larger term gets a function of its own, as Python limits how deep an expression may nest


class SamplePoint(NamedTuple):
    sample: SampleInstance
    values: dict[CoqTerm, Any]  # of the variables in scope


def at_most(x: float, y: float) -> bool:
    return x - y <= _TOLERANCE * (1 + abs(x) + abs(y))


def _equal(x: Any, y: Any) -> bool:
    if isinstance(x, float):
        return at_most(x, y) and at_most(y, x)
    return bool(x == y)


def _is_whole(x: float) -> bool:
    return math.isfinite(x) and _equal(x, float(round(x)))


def _floor(x: float) -> float:
    if not math.isfinite(x):
        return x
    return float(round(x) if _is_whole(x) else math.floor(x))


def _ln(x: float) -> float:
    return math.log(x) if x > 0 else 0.0


def _harmonic(x: float) -> float:
    if x > _LARGEST_SUMMED_HARMONIC:
        return math.log(x) + _EULER_GAMMA + 0.5 / x
    return float(sum(1 / j for j in range(1, round(x) + 1)))


def _power(x: float, y: float) -> float:
    try:
        return float(x ** round(y))
    except ArithmeticError:
        return 0.0


def _witness(members: Sequence[Any], passes: Callable[[Any], bool]) -> Any:
    return next(filter(passes, members), next(iter(members), EMPTY))


# What the compiled code can name. Each compiled term is added.
_NAMESPACE: dict[str, Any] = {
    "math": math,
    "EMPTY": EMPTY,
    "at_most": at_most,
    "equal": _equal,
    "floor": _floor,
    "harmonic": _harmonic,
    "is_whole": _is_whole,
    "ln": _ln,
    "observed": observed,
    "power": _power,
    "quotient": quotient,
    "witness": _witness,
}

# Python for the commonest words, on the sample w. A policy is a PolicyId. Any other word goes to `SampleInstance.word`.
_PYTHON = {
    # Arithmetic
    "+": "({0} + {1})",
    "-": "({0} - {1})",
    "*": "({0} * {1})",
    "/": "quotient({0}, {1})",
    "^": "power({0}, {1})",
    "power": "power({0}, {1})",
    "Rinv": "quotient(1.0, {0})",
    "Rmin": "min({0}, {1})",
    "Rmax": "max({0}, {1})",
    "ln": "ln({0})",
    "exp": f"math.exp(min({{0}}, {_LARGEST_EXPONENT}))",
    "sqrt": "math.sqrt(max({0}, 0))",
    "H": "harmonic({0})",
    "whole": "is_whole({0})",
    "floor": "floor({0})",
    # Logic
    "If": "({1} if {0} else {2})",
    "<=": "at_most({0}, {1})",
    "<": "(not at_most({1}, {0}))",
    "=": "equal({0}, {1})",
    "/\\": "({0} and {1})",
    "\\/": "({0} or {1})",
    "->": "(not {0} or {1})",
    "not": "(not {0})",
    "True": "True",
    "False": "False",
    # Ranges
    "In": "({0} in {1})",
    "sum": "float(sum(map({1}, {0})))",
    "for_all": "all(map({1}, {0}))",
    "exists_in": "any(map({1}, {0}))",
    "every_policy": "all(map({0}, w.policies))",
    "least": "min(map({2}, filter({1}, {0})), default=0.0)",
    "greatest": "max(map({2}, filter({1}, {0})), default=0.0)",
    "witness": "witness({0}, {1})",
    "Ex": "w.mean({0})",
    "Ex_given": "w.mean({0}, {1})",
    # The instance
    "integer_valued": "w.world.is_integer_valued()",
    "items": "w.items",
    "first_item": "0",
    "support": "w.support",
    "some_realization": "w.support[0]",
    "redrawn": "observed({2}, {0}, {1})",
    "c": "w.costs[{0}]",
    "number": "w.number({0}, {1})",
    # Subrealizations
    "subrealizations": "w.subrealizations",
    "unpadded": "w.subrealizations",
    "nothing": "EMPTY",
    "f": "w.f({0})",
    "observe": "observed({0}, {1}, {2})",
    "children": "w.children({0}, {1})",
    "has": "({1} in dict({0}))",
    "contained": "({0} <= {1})",
    "agrees": "({1} <= {0})",
    # Policies
    "sigma": "'greedy'",
    "optimum": "'optimal'",
    "hybrid": "({0}, False)",
    "until_cover": "({0}[0], True)",
    "covers": "w.tree({0}).covers",
    "lawful": "True",
    "finishes": "True",
    "nodes": "w.tree({0}).picks",
    "leaves": "w.tree({0}).leaves",
    "pick": "w.tree({0}).picks.get({1}, 0)",
    "final": "w.final({0}, {1})",
    "selects": "(w.node_picking({0}, {1}, {2}) is not None)",
    "node_picking": "(w.node_picking({0}, {1}, {2}) or EMPTY)",
    "last_node": "max(w.run({0}, {1}), key=len)",
    "unit_price": "w.price({0})",
}
_LOOPS = ("sum", "Ex", "Ex_given", "for_all", "exists_in", "least", "greatest", "witness", "selects")


@cache
def _ordered_variables(term: CoqTerm) -> list[CoqTerm]:
    return sorted(term.variables)


def _parameters(term: CoqTerm, depth: int) -> str:
    """The Python names of its free variables, and of those of the `depth` binders around it that it uses."""
    names = [f"v{each.id}" for each in _ordered_variables(term)]
    names += [f"b{depth - index - 1}" for index in sorted(term.loose)]
    return "".join(f"{name}, " for name in names)


def _python(term: CoqTerm, depth: int) -> str:
    if term.op == "var":
        return f"v{term.id}"
    if term.op == "bound":
        return f"b{depth - term.data - 1}"
    if term.op == "number_literal":
        return repr(float(max(-_LARGEST_FLOAT, min(term.data, _LARGEST_FLOAT))))
    if term.op == "fun":
        return f"(lambda b{depth}: {_python(term.args[0], depth + 1)})"
    if term.op in _LOOPS or term.op not in _PYTHON or term.size > _LARGEST_INLINED:
        return f"{_compiled(term).__name__}(w, {_parameters(term, depth)})"
    return _operation(term, depth)


def _operation(term: CoqTerm, depth: int) -> str:
    arguments = [_python(arg, depth) for arg in term.args]
    if term.op in _PYTHON:
        return _PYTHON[term.op].format(*arguments)
    return f"w.word({term.op!r}, {', '.join(arguments)})"


@cache
def _compiled(term: CoqTerm) -> Callable[..., Any]:
    """A function that remembers its values on each sample. Its source holds no text of a user's."""
    depth = max(term.loose, default=-1) + 1
    name, parameters = f"t{term.id}", _parameters(term, depth)
    value = _python(term, depth) if term.op in ("var", "number_literal", "fun") else _operation(term, depth)
    source = f"""def {name}(w, {parameters}):
        key = ({term.id}, {parameters})
        value = w.memo.get(key)
        if value is None:
            value = w.memo[key] = {value}
        return value"""
    exec(source, _NAMESPACE)
    compiled: Callable[..., Any] = _NAMESPACE[name]
    return compiled


def value_at(term: CoqTerm, point: SamplePoint) -> Any:
    return _compiled(term)(point.sample, *[point.values[each] for each in _ordered_variables(term)])
