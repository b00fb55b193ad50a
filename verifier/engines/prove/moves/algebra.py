"""Moves of school algebra: tidying, cancelling, clearing a denominator, and opening a minimum or a maximum."""

from __future__ import annotations

from verifier.engines.prove.goals import Subgoal
from verifier.engines.prove.language.arithmetic import (
    atoms_of,
    is_numeral,
    linear_fact,
    over,
    polynomial,
    slack,
    tidied,
    without_denominator,
)
from verifier.engines.prove.language.terms import ZERO, CoqTerm, make, replace
from verifier.engines.prove.language.theorems import Remark, Theorem, as_step, by_rule, modus_ponens
from verifier.engines.prove.moves.logic import split_at
from verifier.engines.prove.moves.pulling import linear_parts

_PRODUCT_RULES = {"=": "product_with_zero", "<=": "product_of_weak", "<": "product_of_strict"}


def tidy(goal: Subgoal) -> Theorem | None:
    found = goal.prove(tidied(goal.formula))
    return None if found is None else modus_ponens(linear_fact([found.formula], goal.formula), found)


def _factors(term: CoqTerm) -> list[CoqTerm]:
    """Those of its numerator."""
    if term.op == "*":
        return _factors(term.args[0]) + _factors(term.args[1])
    if term.op == "/":
        return _factors(term.args[0])
    return [term]


def _cancelled(formula: CoqTerm, factor: CoqTerm) -> list[CoqTerm]:
    """The comparison without the factor, then the sign that the factor needs."""
    rest = tidied(make(formula.op, *(over(side, factor) for side in formula.args)))
    return [rest] if formula.op == "=" else [rest, make(formula.op, ZERO, factor)]


def shared_factor(goal: Subgoal) -> CoqTerm | None:
    """One that is not negative, and that the comparison seems to hold without."""
    left, right = goal.formula.args
    for factor in _factors(left):
        if factor in _factors(right) and not is_numeral(factor):
            rest, *sign = _cancelled(goal.formula, factor)
            if goal.seems_true(rest, *sign):
                return factor if goal.survives_all_samples(rest) else None
    return None


def cancel(goal: Subgoal) -> Theorem | None:
    factor = shared_factor(goal)
    if factor is None or (proved := goal.prove_all(*_cancelled(goal.formula, factor))) is None:
        return None
    rest, *sign = proved
    left, right = rest.formula.args
    rule = by_rule(_PRODUCT_RULES[goal.formula.op], right - left, factor)
    difference = modus_ponens(linear_fact([rest.formula], rule.formula.args[0]), rest)
    product = modus_ponens(rule, difference, *sign)
    found = modus_ponens(linear_fact([product.formula], goal.formula), product)
    return as_step(found, Remark("Cancel the factor", factor))


def clear_denominator(goal: Subgoal) -> Theorem | None:
    """Multiply by a positive denominator that holds a sum, which can then be opened."""
    for inverse in atoms_of(slack(goal.formula)):
        if inverse.op != "Rinv":
            continue
        (denominator,) = inverse.args
        is_positive = make("<", ZERO, denominator)
        if linear_parts(denominator) and goal.seems_true(is_positive):
            sides = (without_denominator(polynomial(side), inverse) for side in goal.formula.args)
            main = goal.after_guess.prove(make(goal.formula.op, *sides))
            return goal.after_side_goals(main, [is_positive], Remark("Multiply by", denominator))
    return None


def both_extremes(goal: Subgoal) -> Theorem | None:
    """What holds of two numbers holds of the lesser and of the greater."""
    extremes = (part for part in goal.formula.walk(under_binders=False) if part.op in ("Rmin", "Rmax"))
    extreme = next(extremes, None)
    if extreme is None:
        return None
    with_first, with_second = (replace(goal.formula, extreme, each) for each in extreme.args)
    if outright := list(filter(goal.seems_true, (with_first, with_second))):
        return goal.reduce_to(*outright)
    x, y = extreme.args if extreme.op == "Rmin" else reversed(extreme.args)
    return goal.reduce_to(make("->", make("<=", x, y), with_first), make("->", make("<", y, x), with_second))


def whole_parts(goal: Subgoal) -> Theorem | None:
    """A number is whole if its parts are."""
    if goal.formula.op != "whole":
        return None
    (x,) = goal.formula.args
    if x.op == "sum":
        return goal.apply(by_rule("sum_whole", *x.args))
    if x.op == "If":
        return split_at(goal, x)
    if x.op in ("+", "-", "*"):
        return goal.reduce_to(*(make("whole", part) for part in x.args))
    return None
