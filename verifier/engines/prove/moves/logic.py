"""Moves that follow a goal's connectives, quantifiers and conditions."""

from __future__ import annotations

from verifier.engines.prove.assumptions import Assumptions
from verifier.engines.prove.goals import Move, Subgoal
from verifier.engines.prove.language.arithmetic import atoms_of, is_comparison, slack, tidied
from verifier.engines.prove.language.terms import SUPPORT, TRUE, CoqTerm, abstract, function, make, only_if, replace
from verifier.engines.prove.language.theorems import (
    Remark,
    Theorem,
    as_step,
    assumed,
    by_rule,
    discharged,
    generalised,
    modus_ponens,
    rewritten,
)
from verifier.engines.prove.moves.members import notable_members

INTRODUCTIONS = ("/\\", "->", "for_all", "every_policy")
_MOST_WITNESSES = 3  # of those that the samples allow. Later ones are seldom new, only the same under another name.


def introduce(goal: Subgoal, solve: Move) -> Theorem | None:
    formula = goal.formula
    if formula.op == "/\\":
        first = solve(goal.about(formula.args[0]))
        second = first and solve(goal.about(formula.args[1]))
        return modus_ponens(by_rule("both", *formula.args), first, second) if first and second else None
    if formula.op == "->":
        premise, conclusion = formula.args
        found = solve(goal.about(conclusion, goal.given.assuming(premise)))
        return None if found is None else discharged(premise, found)
    body = formula.args[-1]
    member, inner = goal.given.with_member(body.data, formula.args[0] if formula.op == "for_all" else None)
    found = solve(goal.about(body(member), inner))
    return None if found is None else generalised(formula, member, discharged(inner.formulas[-1], found))


def either(goal: Subgoal) -> Theorem | None:
    if goal.formula.op != "\\/":
        return None
    first, second = goal.formula.args
    if goal.seems_true(first):
        return goal.reduce_to(first)
    return goal.apply(by_rule("otherwise", first, second))


def _denials(formula: CoqTerm) -> list[CoqTerm]:
    """Formulas that each imply its negation."""
    if is_comparison(formula):
        x, y = formula.args
        return {"<": [make("<=", y, x)], "<=": [make("<", y, x)], "=": [make("<", y, x), make("<", x, y)]}[formula.op]
    if formula.op in ("exists_in", "for_all"):
        members, test = formula.args
        dual = "for_all" if formula.op == "exists_in" else "exists_in"
        return [make(dual, members, function(test.data, lambda member: ~test(member)))]
    if formula.op == "/\\":
        return [make("->", formula.args[0], ~formula.args[1])]
    if formula.op == "\\/":
        return [make("/\\", ~formula.args[0], ~formula.args[1])]
    if formula.op == "not":
        return [formula.args[0]]
    return []


def deny(goal: Subgoal) -> Theorem | None:
    """Turn a negation into something to show."""
    if goal.formula.op != "not":
        return None
    denial = goal.first_that_seems_true(*_denials(goal.formula.args[0]))
    return None if denial is None else goal.reduce_to(denial)


def exhibit(goal: Subgoal) -> Theorem | None:
    """Name a member that passes the test, or take the one that an assumption speaks of."""
    if goal.formula.op != "exists_in":
        return None
    members, test = goal.formula.args
    rules = [by_rule("exists_at", members, test, member) for member in notable_members(goal, members, test.data)]
    likely = [rule for rule in rules if goal.seems_true(*rule.premises(2))]
    for rule in likely[:_MOST_WITNESSES]:
        if found := goal.apply(rule, premises=2):
            return found
    for fact, theorem in goal.given.facts.items():
        if fact.op == "exists_in" and fact.args[0] is members:
            rule = by_rule("exists_weaker", members, fact.args[1], test)
            if goal.seems_true(*rule.premises(1)) and (weakening := goal.apply(rule)):
                return modus_ponens(weakening, theorem)
    return None


def by_averaging(goal: Subgoal) -> Theorem | None:
    """Some member meets a comparison if the members' sum does, or their mean."""
    if goal.formula.op != "exists_in":
        return None
    members, test = goal.formula.args
    member = goal.given.new_variable(test.data)
    counts, comparison = TRUE, test(member)
    if comparison.op == "/\\":
        counts, comparison = comparison.args
    if comparison.op not in ("<", "<="):
        return None
    value = tidied(comparison.args[1] - comparison.args[0])
    counted = abstract(member, value if counts is TRUE else only_if(counts, value))
    premises = 1
    if members is SUPPORT:
        rule = by_rule("mean_positive" if comparison.op == "<" else "mean_not_negative", counted)
    elif comparison.op == "<":
        rule = by_rule("sum_positive", members, counted)
    else:
        rule, premises = by_rule("sum_not_negative", members, abstract(member, counts), abstract(member, value)), 2
    if not goal.seems_true(*rule.premises(premises)):
        return None
    found = goal.apply(rule, premises)
    return None if found is None else goal.follows_from(found)


def open_condition(formula: CoqTerm) -> CoqTerm | None:
    """The outermost if-then-else that a comparison depends on."""
    if not is_comparison(formula):
        return None
    atoms = set(atoms_of(slack(formula)))
    return next((part for part in formula.walk(under_binders=False) if part.op == "If" and part in atoms), None)


def split(goal: Subgoal) -> Theorem | None:
    choice = open_condition(goal.formula)
    if choice is None:
        return None
    # An inequality may need the condition, to know that a divisor is not 0.
    if goal.formula.op == "=" and (equation := _without_needless_condition(choice)):
        found = goal.prove(replace(goal.formula, *equation.formula.args))
        return None if found is None else rewritten(goal.formula, equation, found)
    return split_at(goal, choice)


def _without_needless_condition(choice: CoqTerm) -> Theorem | None:
    """A claim may guard a product y · x that is 0 wherever the guard fails, as in ∞ · 0 = 0."""
    condition, value, _ = choice.args
    if condition.op != "\\/" or value.op != "*":
        return None
    equation = by_rule("guarded_product", condition.args[0], value.args[1], value.args[0])
    return equation if equation.formula.args[0] is choice else None


def split_at(goal: Subgoal, choice: CoqTerm) -> Theorem | None:
    """Take the one case of an if-then-else that can happen, or else both."""
    condition = choice.args[0]
    cases = {condition: "If_true", ~condition: "If_false"}

    def in_the_case(premise: Theorem, given: Assumptions) -> Theorem | None:
        equation = modus_ponens(by_rule(cases[premise.formula], *choice.args), premise)
        found = goal.prove(replace(goal.formula, *equation.formula.args), given)
        return None if found is None else rewritten(goal.formula, equation, found)

    for case in cases:
        if case in goal.given.facts:
            return in_the_case(goal.given.facts[case], goal.given)
    for case in cases:
        if goal.seems_true(case) and (settled := goal.for_lemma.prove(case)):
            return in_the_case(settled, goal.given)
    proved = []
    for case in cases:
        found = in_the_case(assumed(case), goal.given.assuming(case))
        if found is None:
            return None
        proved.append(discharged(case, as_step(found, Remark("If", case, is_case=True))))
    return modus_ponens(by_rule("by_cases", condition, goal.formula), *proved)
