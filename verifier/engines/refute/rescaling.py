"""Meeting a precondition such as `optimal_cost == 1` outright, which no sample and no random step would do.

Scaling all costs, or all utilities, changes neither policy.
"""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache

from verifier.engines.examples import formula_on
from verifier.engines.refute.building import belongs, scaled, with_costs
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr, constant
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.exact import to_fraction
from verifier.trusted.kernel.goals import goals_of
from verifier.trusted.meaning.reals import as_rational
from verifier.trusted.meaning.replay import evaluator_for
from verifier.trusted.problem.instance import Instance

# Wide enough for the annealer to hit, and narrow enough that scaling keeps a failure.
_WINDOW = Fraction(1, 10**4)


@lru_cache(maxsize=64)
def _fixed_terms(formula: Expr) -> list[tuple[Expr, Fraction]]:
    """Each term that a precondition sets equal to a positive number."""
    steps = (step for goal in goals_of(formula) for step in goal.prefix if isinstance(step, Expr))
    equations = (step.args[1:] for step in steps if step.op == "compare" and step.args[0] == "==" and not step.free)
    pairs = (pair for left, right in equations for pair in ((left, right), (right, left)))
    return [(term, number.args[0]) for term, number in pairs if number.op == "const" and number.args[0] > 0]


def with_windows(formula: Expr) -> Expr:
    """For floats, which would seldom hit a number: near it will do, since scaling closes the rest."""

    def widened(part: Expr) -> Expr:
        for term, wanted in _fixed_terms(formula):
            if part in (Expr("compare", "==", term, constant(wanted)), Expr("compare", "==", constant(wanted), term)):
                low, high = constant(wanted * (1 - _WINDOW)), constant(wanted * (1 + _WINDOW))
                return Expr("and", Expr("compare", "<=", low, term), Expr("compare", "<=", term, high))
        return part.map(widened)

    return widened(formula)


def rescaled(instance: Instance, claim: Claim, family: Family) -> Instance:
    def value(term: Expr, on: Instance) -> Fraction | None:
        try:
            found = as_rational(evaluator_for(on, claim).value(term, {}))
        except (Undefined, Undecided):
            return None
        return None if found is None else to_fraction(found)

    for term, wanted in _fixed_terms(formula_on(instance, claim)):
        found = value(term, instance)
        if found is None or found <= 0 or found == wanted:
            continue
        for option in _scalings(instance, wanted / found):
            if value(term, option) == wanted and belongs(option, family):
                instance = option
                break
    return instance


def _scalings(instance: Instance, factor: Fraction) -> Iterator[Instance]:
    yield with_costs(instance, [item.cost * factor for item in instance.items])
    yield scaled(instance, factor)
