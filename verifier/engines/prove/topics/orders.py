"""Orders of one's own, and round robins of them. The rules are in RulesOrders.v.

On a sample, each word holds wherever all that the rules say of it does.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import product

from verifier.engines.prove.goals import Subgoal, Topic
from verifier.engines.prove.language.library import shorthand
from verifier.engines.prove.language.terms import replace
from verifier.engines.prove.language.theorems import Theorem, by_rule
from verifier.engines.prove.samples.instances import SampleInstance, SampleTree
from verifier.engines.prove.samples.values import at_most
from verifier.engines.prove.topics.benchmarks import FALLS_OF_A_GAIN
from verifier.trusted.meaning.runs import PolicyId
from verifier.trusted.problem.policies import order_of

_Plan = PolicyId | SampleTree


def _is_ordered_by(sample: SampleInstance, plan: _Plan, score: Callable[[int], float]) -> bool:
    order = order_of(sample.tree(plan).picks)
    if order is None:
        return False
    unseen = set(sample.items)
    for pick in order:
        if not all(at_most(score(pick), score(e)) for e in unseen):
            return False
        unseen.remove(pick)
    return True


def _takes_turns_with(sample: SampleInstance, plan: _Plan, member: _Plan, share: float, total: float) -> bool:
    if not sample.is_fixed_order(plan):
        return False
    return all(at_most(share * sample.spent(plan, phi), total * sample.spent(member, phi)) for phi in sample.support)


def _by_one_of_its_orders(goal: Subgoal) -> Theorem | None:
    """Put for a round robin's expected cost what one of its orders allows it."""
    for fact in goal.given.facts:
        if fact.op != "takes_turns_with":
            continue
        turns, member, share, total = fact.args
        own, allowed = shorthand("mean_cost")(turns), total / share * shorthand("mean_cost")(member)
        stronger = replace(goal.formula, own, allowed)
        if stronger is not goal.formula and goal.seems_implied_by(stronger) and goal.survives_all_samples(stronger):
            main = goal.after_guess.prove(stronger)
            if main is not None and (found := goal.follows_from(by_rule("round_robin_means", *fact.args), main)):
                return found
    return None


def _by_first_prices(goal: Subgoal) -> Theorem | None:
    """If gains hardly fall before the goal, then an order by the first unit prices is nearly greedy."""
    if not goal.prover.may_use("own_order_by_first_prices"):
        return None
    orders = (fact for fact in goal.given.facts if fact.op == "ordered_by")
    costed = (fact for fact in orders if shorthand("mean_cost")(fact.args[0]) in goal.formula.walk())
    for fact, fall in product(costed, FALLS_OF_A_GAIN):
        rule = by_rule("own_order_by_first_prices", *fact.args, fall)
        if goal.seems_true(*rule.premises(4)) and all(map(goal.survives_all_samples, rule.premises(4))):
            found = goal.after_guess.apply(rule, premises=4)
            return found and goal.follows_widely_from(found)
    return None


TOPIC = Topic(
    values={"ordered_by": _is_ordered_by, "takes_turns_with": _takes_turns_with},
    first_guesses=[_by_one_of_its_orders, _by_first_prices],
)
