"""The claim language in terms of the machine's few instructions, and quicker ways to its most common quantities.

An expansion may use the names in `program.INSTRUCTIONS`, such as "gap" and "chance", which no claim can write.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction

from verifier.engines.refute.compiled.layout import HYBRID
from verifier.trusted.claims.expr import FALSE, GREEDY, ONE, TRUE, ZERO, Expr, bind, constant, fresh, without_notation
from verifier.trusted.claims.objects import Item, Node, Policy
from verifier.trusted.claims.ranking import with_weighted_costs
from verifier.trusted.claims.terms import Term
from verifier.trusted.claims.vocabulary import Analysis

_a = Analysis()
_Q, _REALIZATIONS = Expr("Q"), Expr("realizations")


def _term(op: str, *arguments: Expr) -> Term:
    return Term(Expr(op, *arguments))


def _over_realizations(op: str, body: Callable[[Expr], Expr]) -> Expr:
    phi = fresh()
    return bind(op, phi, _REALIZATIONS, TRUE, body(phi))


def _whole(budget: Expr) -> Expr:
    """Undefined, as H is, unless the budget is a whole number."""
    return (Term(budget) + 0 * _a.H(Term(budget))).expr


def squashed(term: Expr) -> Expr:
    """Between −1 and 1, like a distance, and falling as the term rises."""
    return (-Term(term) / (1 + _a.greater(Term(term), -Term(term)))).expr


def value_at(score: float) -> float:
    """The inverse of `squashed`."""
    return -score / max(1 - abs(score), 1e-300)


def _charge(psi: Node) -> Term:
    return psi.item.cost * _term("waiting", psi.expr)


_DEAREST_RUN = without_notation(_a.max(_a.greedy.nodes, lambda psi: _charge(psi) + _a.sum(psi.ancestors, _charge)).expr)
_LEAST_CHANCE = _over_realizations("min", lambda phi: Expr("chance", phi))


def _price(psi: Expr) -> Expr:
    """Undefined unless the gain is positive."""
    item = Expr("pick", GREEDY, psi)
    return (_term("cost", item) / _a.greater(_term("gain", psi, item), 0)).expr


def _hybrid(psi: Expr, stops_at_goal: bool) -> Expr:
    """Undefined unless σ picks at ψ."""
    first = HYBRID + 1 if stops_at_goal else HYBRID
    return (first + 2 * Term(psi) + 0 * _term("pick", GREEDY, psi)).expr


# No expansion puts an argument under a binder, where it could be captured.
EXPANSIONS: dict[str, Callable[..., Expr]] = {
    "not": lambda x: Expr("sub", ONE, x),
    "and": lambda x, y: Expr("if", x, y, FALSE),
    "or": lambda x, y: Expr("if", x, TRUE, y),
    "same": lambda x, y: Expr("compare", "==", x, y),
    "sqrt": lambda x: Expr("pow", x, constant(Fraction(1, 2))),
    "f": lambda psi: Expr("sub", _Q, Expr("gap", psi)),
    "cover": lambda psi: Expr("compare", "==", Expr("waiting", psi), ZERO),
    "has": lambda psi, e: Expr("compare", ">=", Expr("state", psi, e), ZERO),
    "level": lambda i: Expr("sub", _Q, Expr("marker_gap", i)),
    "epsilon": lambda i: Expr("sub", Expr("marker_gap", i), Expr("marker_gap", Expr("add", i, ONE))),
    "price": _price,
    "hybrid": _hybrid,
    "budget": _whole,
}
# The quantities that the evaluator computes, and for which the machine has something quicker than a formula.
FAST_COPIES: dict[str, Callable[..., Expr]] = {
    "p_min": lambda: _LEAST_CHANCE,
    "greedy_max_cost": lambda: _DEAREST_RUN,
    "nonadaptive_cost": lambda: Expr("best_order"),
    "offline_cost": lambda: Expr("best_with_foresight"),
    "optimal_max_cost": lambda: Expr("best_policy", constant(-1)),
    "optimal_value": lambda j: Expr("sub", _Q, Expr("best_policy", _whole(j))),
}

_COSTS = {without_notation(getattr(_a, name).expr): Expr(name) for name in ("greedy_cost", "optimal_cost")}
_WEIGHTED_COSTS = {with_weighted_costs(written): quick for written, quick in _COSTS.items()}


def shortcut(expr: Expr, is_ranking: bool) -> Expr:
    """The same value by fewer steps, or with no subtraction to lose its digits."""
    op, args = expr.op, expr.args
    if op == "sub" and args[0] == _Q and args[1].op in ("f", "level"):
        return Expr("gap" if args[1].op == "f" else "marker_gap", *args[1].args)
    if op == "sub" and args[0].op == args[1].op == "f":
        return Expr("sub", Expr("gap", *args[1].args), Expr("gap", *args[0].args))
    if op == "sum" and args[2].op == "any" and args[2].args[1].op == "picks":
        policy = args[2].args[1].args[0]
        return Expr("spent", policy) if expr == without_notation(Policy(policy).cost.expr) else expr
    return _of_expectation(expr, is_ranking) if op == "E" else expr


def _of_expectation(expr: Expr, is_ranking: bool) -> Expr:
    variable, given = expr.args
    if given == TRUE and variable.op == "if" and variable.args[1:] == (ONE, ZERO) and _is_a_visit(variable.args[0]):
        return Expr("chance", *variable.args[0].args)
    if _is_a_visit(given) and variable.op == "sub" and variable.args[0].op == "f":
        after = variable.args[0].args[0]
        if after.op == "extend" and not after.args[1].is_random:
            psi, item = Node(given.args[0]), Item(after.args[1])
            if variable == without_notation(psi.gain(item).expr):
                return Expr("gain", psi.expr, item.expr)
    return (_WEIGHTED_COSTS if is_ranking else _COSTS).get(expr, expr)


def _is_a_visit(event: Expr) -> bool:
    return event.op == "agrees" and not event.args[0].is_random
