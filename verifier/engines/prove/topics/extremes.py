"""A minimum or a maximum over a list. Its rules are in Steps.v and RulesPaper.v."""

from __future__ import annotations

from verifier.engines.prove.goals import Subgoal, Topic
from verifier.engines.prove.language.terms import abstract
from verifier.engines.prove.language.theorems import Remark, Theorem, as_step, by_rule


def _member_by_member(goal: Subgoal) -> Theorem | None:
    """What holds with each member's value in its place holds of the extreme, which is one of them."""
    for extreme in goal.formula.walk(under_binders=False):
        if extreme.op not in ("least", "greatest"):
            continue
        rule = by_rule(f"of_the_{extreme.op}", *extreme.args, abstract(extreme, goal.formula))
        _, of_each = rule.premises(2)
        if goal.survives_all_samples(of_each) and (found := goal.after_guess.apply(rule, premises=2)):
            return as_step(found, Remark("Take each member in turn:", of_each))
    return None


TOPIC = Topic(guesses=[_member_by_member])
