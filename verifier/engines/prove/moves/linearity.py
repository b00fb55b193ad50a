"""Pushing sums and expectations inwards: Σ (a·g + h) becomes a·Σ g + Σ h, of which the rules may speak."""

from __future__ import annotations

from verifier.engines.prove.goals import Subgoal
from verifier.engines.prove.language.terms import ITEMS, ONE, ZERO, CoqTerm, abstract, fresh, make, only_if, replace
from verifier.engines.prove.language.theorems import Theorem, hidden
from verifier.engines.prove.moves.pulling import linear_parts


def _is_to_be_split(body: CoqTerm) -> bool:
    """A gain is a difference too, but the rules know it whole."""
    if body.op not in ("+", "-"):
        return False
    first = body.args[0]
    return not (first.op == "f" and first.args[0].op == "observe")


def _pushed(total: CoqTerm) -> CoqTerm:
    member = fresh(total.args[-1].data, total)

    def varies(term: CoqTerm) -> bool:
        return member in term.variables

    def push(body: CoqTerm, counts: CoqTerm | None) -> CoqTerm:
        """The total of `body`, over the members that count."""
        if not varies(body):
            if counts is None and total.op == "Ex":
                return body
            if counts is None and total.args[0] is ITEMS:
                return make("size") * body
            if body is not ONE:
                return body * push(ONE, counts)
        if _is_to_be_split(body):
            return body.with_args([push(arg, counts) for arg in body.args])
        if body.op in ("*", "/") and not varies(body.args[1]):
            return make(body.op, push(body.args[0], counts), body.args[1])
        if body.op == "*" and not varies(body.args[0]):
            return body.args[0] * push(body.args[1], counts)
        if body.op == "If" and body.args[2] is ZERO and counts is None and _is_to_be_split(body.args[1]):
            return push(body.args[1], counts=body.args[0])
        counted = body if counts is None else only_if(counts, body)
        return total.with_args([*total.args[:-1], abstract(member, counted)])

    summand = total.args[-1](member)
    return total if summand is ONE else push(summand, None)


def by_linearity(goal: Subgoal) -> Theorem | None:
    """Only where one side is the only sum or expectation, since with more they are compared term by term."""
    parts = linear_parts(goal.formula)
    if len(parts) != 1 or parts[0] not in goal.formula.args or parts[0].op == "Ex_given":
        return None
    total, pushed = parts[0], _pushed(parts[0])
    if pushed is total:
        return None
    proved = goal.prove_all(replace(goal.formula, total, pushed), make("=", total, pushed))
    if proved is None:
        return None
    main, equation = proved
    return goal.follows_from(main, hidden(equation))
