"""Conditional probabilities as weights, and conditional means. Their rules are in RulesRuns.v and RulesPaper.v.

Samples seldom meet a condition on several nodes, and those that do are too simple to rule out a wrong step. So these
moves go by the form of the goal.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from verifier.engines.prove.goals import Subgoal, Topic
from verifier.engines.prove.language.arithmetic import is_comparison
from verifier.engines.prove.language.library import shorthand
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
    """Σ P[U | V] · x is x, where the events U partition V. Two sums are better compared term by term."""
    totals = [part for part in goal.formula.walk(under_binders=False) if part.op == "sum"]
    if len(totals) != 1:
        return None
    members, summand = totals[0].args
    member = fresh(summand.data, totals[0])
    term = summand(member)
    if term.op != "If" or term.args[1].op != "*" or term.args[2] is not ZERO:
        return None
    counts, (weight, value) = term.args[0], term.args[1].args
    if not _is_chance(weight) or member in value.variables:
        return None
    rule = by_rule("weighted_constant", members, abstract(member, counts), abstract(member, weight), value)
    (sum_to_1,) = rule.premises(1)
    if not goal.survives_all_samples(sum_to_1):
        return None
    return _after_rewriting(goal, goal.apply(rule), Remark("The weights sum to 1:", sum_to_1))


def _drop_a_condition(goal: Subgoal) -> Theorem | None:
    """E[F_ψ(e) | V] is E[F_ψ(e)], where V does not read the state of e. It is tried if the goal has such a mean."""
    parts = list(goal.formula.walk(under_binders=False))
    nodes = {gain[0] for part in parts if part.op == "Ex" and (gain := _gain_in(part))}
    if goal.formula.op != "=" or not nodes or not goal.prover.may_use("condition_without_the_item"):
        return None
    for part in parts:
        gain = _gain_in(part) if part.op == "Ex_given" else None
        # A deduction already knows the expected gain at a node.
        if gain is None or gain[0] not in nodes or part is shorthand("expected_gain")(*gain):
            continue
        rule = by_rule("condition_without_the_item", *gain, part.args[1])
        if goal.seems_true(*rule.premises(3)):
            _, e = gain
            remark = Remark("By independence, drop a condition that says nothing of the state of", e)
            if found := _after_rewriting(goal, goal.apply(rule, premises=3), remark):
                return found
    return None


def _gain_in(mean: CoqTerm) -> tuple[CoqTerm, CoqTerm] | None:
    """ψ and e, if it is a mean of F_ψ(e)."""
    for part in mean.args[0].walk():
        if part.op == "observe":
            _, psi, e = part.args
            if not (psi.loose or e.loose) and mean.args[0] is shorthand("mean_gain")(psi, e).args[0]:
                return psi, e
    return None


def _after_rewriting(goal: Subgoal, equation: Theorem | None, remark: Remark) -> Theorem | None:
    if equation is None:
        return None
    found = goal.prove(replace(goal.formula, *equation.formula.args))
    return None if found is None else as_step(rewritten(goal.formula, equation, found), remark)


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


TOPIC = Topic(moves=[_weights_sum_to_1, _drop_a_condition, _same_event, _by_a_realization_in_each_case])
