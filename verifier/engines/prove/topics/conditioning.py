"""Conditional probabilities as weights, and conditional means. Their rules are in RulesRuns.v and RulesPaper.v.

Samples seldom meet a condition on several nodes, and those that do are too simple to rule out a wrong step. So these
moves go by the form of the goal.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from verifier.engines.prove.goals import Subgoal, Topic
from verifier.engines.prove.language.arithmetic import is_comparison
from verifier.engines.prove.language.propositions import signed_atoms
from verifier.engines.prove.language.terms import ONE, SUPPORT, ZERO, CoqTerm, abstract, fresh, make, replace
from verifier.engines.prove.language.theorems import Remark, Theorem, as_step, by_rule, rewritten


def _is_chance(term: CoqTerm) -> bool:
    """A probability is the mean of an indicator."""
    if term.op not in ("Ex", "Ex_given"):
        return False
    (value,) = term.args[0].args
    return value.op == "If" and value.args[1:] == (ONE, ZERO)


def _weights_sum_to_1(goal: Subgoal) -> Theorem | None:
    """Σ P[U | V] · x is x, where the events U partition V."""
    for total in goal.formula.walk(under_binders=False):
        if total.op != "sum":
            continue
        members, summand = total.args
        member = fresh(summand.data, total)
        term = summand(member)
        if term.op != "If" or term.args[1].op != "*" or term.args[2] is not ZERO:
            continue
        counts, (weight, value) = term.args[0], term.args[1].args
        if not _is_chance(weight) or member in value.variables:
            continue
        rule = by_rule("weighted_constant", members, abstract(member, counts), abstract(member, weight), value)
        (sum_to_1,) = rule.premises(1)
        if goal.survives_all_samples(sum_to_1) and (equation := goal.apply(rule)):
            found = goal.prove(replace(goal.formula, total, value))
            if found is not None:
                return as_step(rewritten(goal.formula, equation, found), Remark("The weights sum to 1:", sum_to_1))
    return None


def _same_event(goal: Subgoal) -> Theorem | None:
    """P[U | V] / P[W] is 1 / P[V], where W is another way to say that U and V both happen."""
    if not is_comparison(goal.formula):
        return None
    chances = list(filter(_is_chance, goal.formula.walk(under_binders=False)))
    for conditional, other in product(chances, repeat=2):
        if conditional.op != "Ex_given" or other.op != "Ex":
            continue
        indicator, condition = conditional.args
        event = indicator.with_args([indicator.args[0].args[0]])
        both, of_condition = by_rule("chance_given", event, condition).formula.args[1].args
        is_same = make("=", both, other)
        if other in (both, of_condition) or not goal.survives_all_samples(is_same):
            continue
        if found := goal.reduce_to(is_same):
            return found
    return None


def _witness_rules(case: CoqTerm, holds: bool) -> Iterator[Theorem]:
    if holds and case.op == "exists_in" and case.args[0] is SUPPORT:
        yield by_rule("exists_witness", *case.args)
    elif not holds and case.op == "=" and case.args[0].op == "Ex_given" and case.args[1] is ZERO:
        rule = by_rule("given_not_zero", *case.args[0].args)
        yield rule
        yield by_rule("exists_witness", *rule.formula.args[1].args)


def _by_a_realization_in_each_case(goal: Subgoal) -> Theorem | None:
    """To show that a number is not 0, take a realization from whichever case of an assumption holds."""
    if goal.formula.op not in ("not", "<"):
        return None
    cases = (case for fact in goal.given.facts if fact.op == "\\/" for case in signed_atoms(fact))
    rules = [rule for case, holds in cases for rule in _witness_rules(case, holds)]
    return goal.follows_from(*rules) if rules else None


TOPIC = Topic(moves=[_weights_sum_to_1, _same_event, _by_a_realization_in_each_case])
