"""Rewriting a statement about expectations into one about single realizations, which involves paths, not trees."""

from __future__ import annotations

from collections.abc import Hashable

from verifier.trusted.claims.expr import (
    GREEDY,
    ITEMS,
    MARKERS,
    ONE,
    TRUE,
    ZERO,
    Expr,
    bind,
    conjunction,
    conjuncts,
    fresh,
    rewrite,
    substitute,
    unbind,
)
from verifier.trusted.kernel import require
from verifier.trusted.kernel.goals import ForAll, Goal

_GREEDY_RUN = Expr("run", GREEDY)


def condition_of(goal: Goal) -> Expr:
    """The event of the goal's last precondition P[event] > 0, or the sure event."""
    events = [step.args[0] for step in goal.prefix if isinstance(step, Expr) and step.op == "possible"]
    return events[-1] if events else TRUE


def slack_of(goal: Goal) -> Expr:
    """Rule `linearity`: a random variable Y such that the conclusion says E[Y | condition] ≥ 0, > 0 or = 0."""
    require(goal.conclusion.op == "compare" and goal.conclusion.args[0] != "!=", "the conclusion is no inequality")
    relation, left, right = goal.conclusion.args
    difference = Expr("sub", left, right) if relation[0] == ">" else Expr("sub", right, left)
    return _without_expectations(difference, condition_of(goal))


def _without_expectations(term: Expr, given: Expr) -> Expr:
    """Whatever is left alone is a constant, and so is its own expectation."""
    if term.op == "E" and term.args[1] == given:
        variable: Expr = term.args[0]
        return variable
    if term.op in ("add", "sub"):
        return term.map(lambda part: _without_expectations(part, given))
    if term.op in ("mul", "div"):
        left, right = term.args
        changed = _without_expectations(left, given)
        # Only one factor may become random: a product of means is not the mean of the product.
        if changed.is_random or term.op == "div":
            return Expr(term.op, changed, right)
        return Expr("mul", left, _without_expectations(right, given))
    if term.op == "sum":
        variable = fresh()
        where, body = unbind(term, variable)
        return bind("sum", variable, term.args[1], where, _without_expectations(body, given))
    return term


def factors_of(goal: Goal) -> list[Expr]:
    """The factors of the conclusion's products, less expectations. Not being random, they may weigh a citation."""
    variables = {step.variable.args[0] for step in goal.quantifiers}

    def factors(term: Expr) -> list[Expr]:
        if term.op in ("compare", "add", "sub", "mul"):
            return [factor for side in term.args[-2:] for factor in factors(side)]
        if term.op == "div":
            return [*factors(term.args[0]), Expr("div", ONE, term.args[1])]
        return [] if term.op == "E" else [term]

    return [term for term in dict.fromkeys(factors(goal.conclusion)) if set(term.free) <= variables]


def cited_slack(cited: Goal, goal: Goal) -> Expr:
    """Rule `citation`: a random variable whose mean is ≥ 0 (or = 0) if the cited goal is true.

    Each cited variable stands for an unused variable of `goal` over the same set; failing that, it is summed over.
    """
    condition, unused = condition_of(cited), goal.quantifiers
    values: dict[Hashable, Expr] = {}
    summed = []
    for variable, members in cited.quantifiers:
        match = next((step for step in unused if step.members == substitute(members, values)), None)
        if match is None:
            summed.append(ForAll(variable, members))
        else:
            unused.remove(match)
            values[variable.args[0]] = match.variable
    # On a realization in the condition, the condition is possible.
    guards = [step for step in cited.prefix if isinstance(step, Expr) and step != Expr("possible", condition)]
    total = Expr("if", conjunction([condition, *guards]), slack_of(cited), ZERO)
    for variable, members in reversed(summed):
        must_visit = any(part.op in ("leads", "agrees") and part.args[0] == variable for part in conjuncts(condition))
        only_visited = must_visit and members == Expr("nodes", GREEDY)
        total = bind("sum", variable, _GREEDY_RUN if only_visited else members, TRUE, total)
    return substitute(total, values)


def share_of(term: Expr, item: Expr) -> Expr:
    """Rule `shares`: a term whose sum over all items is `term`."""
    if term.op in ("add", "sub"):
        return term.map(lambda part: share_of(part, item))
    if term.op == "if":
        return Expr("if", term.args[0], share_of(term.args[1], item), share_of(term.args[2], item))
    if term.op == "div" or (term.op == "mul" and term.args[0].is_random):
        return Expr(term.op, share_of(term.args[0], item), term.args[1])
    if term.op == "mul":
        return Expr("mul", term.args[0], share_of(term.args[1], item))
    if term.op == "sum" and term.args[1] == ITEMS:
        return Expr("if", *unbind(term, item), ZERO)
    if term.op == "sum" and term.args[1].op == "run":
        node = fresh()
        return bind("sum", node, Expr("picks", term.args[1].args[0], item), *unbind(term, node))
    return Expr("div", term, Expr("n"))


def by_stretches(formula: Expr) -> Expr:
    """Rule `stretches`, for monotone utilities: merge the markers that one step of σ's run passes."""

    def merge(term: Expr) -> Expr:
        if term.op == "sum" and term.args[1] == MARKERS and term.is_random:
            marker, node = fresh(), fresh()
            where, body = unbind(term, marker)
            if _sees_only_who_leads(where, marker) and _is_proportional(body, marker):
                return bind("sum", node, _GREEDY_RUN, *unbind(term, Expr("stretch", node)))
        return term

    return rewrite(formula, merge)


def _sees_only_who_leads(term: Expr, marker: Expr) -> bool:
    """The marker occurs only as the i of ψ ⇝ i, on the realization at hand."""
    if marker.args[0] not in term.free:
        return True
    if term.op in ("var", "E", "always", "possible", "average"):
        return False
    parts = term.args[:1] if term.op == "leads" and term.args[1] == marker else term.args
    return all(_sees_only_who_leads(part, marker) for part in parts if isinstance(part, Expr))


def _is_proportional(term: Expr, marker: Expr) -> bool:
    """The term is εᵢ times something that sees only who leads to i."""
    if term in (ZERO, Expr("epsilon", marker)):
        return True
    if term.op in ("add", "sub"):
        return all(_is_proportional(side, marker) for side in term.args)
    if term.op == "mul":
        left, right = term.args
        return any(
            _is_proportional(one, marker) and _sees_only_who_leads(other, marker)
            for one, other in ((left, right), (right, left))
        )
    if term.op == "div":
        top, bottom = term.args
        return _is_proportional(top, marker) and _sees_only_who_leads(bottom, marker)
    if term.op == "if":
        condition, *branches = term.args
        return _sees_only_who_leads(condition, marker) and all(_is_proportional(each, marker) for each in branches)
    if term.op == "sum":
        _, members, where, body = term.args
        return all(_sees_only_who_leads(each, marker) for each in (members, where)) and _is_proportional(body, marker)
    return False
