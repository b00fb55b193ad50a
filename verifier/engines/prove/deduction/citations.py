"""The library's rules and the claims that were proved before, as sources of facts."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, partial

from verifier.engines.prove.deduction.facts import is_uninterpreted, visible_terms
from verifier.engines.prove.deduction.matching import FactSource
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import Trigger, rules
from verifier.engines.prove.language.terms import AGGREGATES, CoqTerm, variable
from verifier.engines.prove.language.theorems import (
    Theorem,
    assumed,
    by_rule,
    cited,
    conjuncts,
    discharged,
    modus_ponens,
)


@cache
def library_sources(hypotheses: frozenset[str]) -> tuple[FactSource, ...]:
    usable = (rule for rule in rules().values() if rule.serves(hypotheses) and rule.triggers)
    return tuple(FactSource(rule.parameters, rule.triggers, partial(by_rule, rule.name)) for rule in usable)


def _parameters(formula: CoqTerm, position: int = 0) -> Iterator[CoqTerm]:
    """One for each leading quantifier."""
    if formula.op == "->":
        yield from _parameters(formula.args[1], position)
    elif formula.op in ("for_all", "every_policy"):
        body = formula.args[-1]
        parameter = variable(body.data, f"?{position}")
        yield parameter
        yield from _parameters(body(parameter), position + 1)


def _instance(theorem: Theorem, *values: CoqTerm) -> Theorem:
    """With values for its leading quantifiers. That they are in range becomes a premise."""
    formula = theorem.formula
    if not values:
        return theorem
    if formula.op == "->":
        premise = formula.args[0]
        return discharged(premise, _instance(modus_ponens(theorem, assumed(premise)), *values))
    at_first = modus_ponens(by_rule(f"{formula.op}_at", *formula.args, values[0]), theorem)
    return _instance(at_first, *values[1:])


def _citation(claim_id: str, theorem: Theorem, *values: CoqTerm) -> Theorem:
    return cited(_instance(theorem, *values), claim_id)


def _telling_terms(conclusion: CoqTerm) -> list[CoqTerm]:
    """Its sums and expectations; failing those, its other quantities; failing those, whatever it speaks of."""
    terms = [
        term
        for term in visible_terms(conclusion)
        if is_uninterpreted(term) or (term.sort is Sort.REAL and not term.args and term.op != "number_literal")
    ]
    aggregates = [term for term in terms if term.op in AGGREGATES]
    quantities = [term for term in terms if term.sort is Sort.REAL]
    return aggregates or quantities or terms or [conclusion]


def cited_sources(claim_id: str, theorem: Theorem, everywhere: bool = False) -> Iterator[FactSource]:
    """A claim is tried at once where all its telling terms appear, and by a wide deduction where any does.

    `everywhere` has it tried at the variables in scope too, whatever terms appear.
    """
    for part in conjuncts(theorem):
        parameters = tuple(_parameters(part.formula))
        conclusion = _instance(part, *parameters).formula
        while conclusion.op == "->":
            conclusion = conclusion.args[1]
        terms = _telling_terms(conclusion)
        triggers = [Trigger(tuple(terms)), *(Trigger((term,), is_late=True) for term in terms)]
        if everywhere:
            triggers.append(Trigger(()))
        yield FactSource(parameters, triggers, partial(_citation, claim_id, part), is_cited=True)
