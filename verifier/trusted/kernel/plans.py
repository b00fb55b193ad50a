"""From a goal and a plan to the obligations that imply the goal. Any plan is safe; a bad one just cannot be met."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from verifier.trusted.cases.family import Family
from verifier.trusted.cases.symbolic import OPTIONAL_RULES, Obligation
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import GREEDY, ITEMS, TRUE, ZERO, Expr, constant, fresh, implies
from verifier.trusted.claims.ranking import formula_for
from verifier.trusted.exact import read_number
from verifier.trusted.kernel import Rejected, require
from verifier.trusted.kernel.goals import ForAll, Goal, goals_on
from verifier.trusted.kernel.pathwise import by_stretches, cited_slack, condition_of, factors_of, share_of, slack_of
from verifier.trusted.kernel.rules import Slack, events_of, expectations_of, optimality, slacks_of, weights_of

Plan = dict[str, Any]


def citations(plan: Plan) -> list[str]:
    return [*plan.get("assume", []), *(each["claim"] for each in plan.get("subtract", []) if "claim" in each)]


def may_cite(claim: Claim, cited: Claim) -> bool:
    """Both speak of the same σ."""
    return claim.policy == cited.policy and (cited.any_alpha or not claim.any_alpha)


def entry(sequence: list[Any], position: object) -> Any:
    """A position comes from a file, where it might be negative or `true`."""
    if type(position) is not int or not 0 <= position < len(sequence):
        raise Rejected(f"position {position!r} is out of range")
    return sequence[position]


def obligations(claim: Claim, family: Family, goal: Goal, plan: Plan, cited: Mapping[str, Claim]) -> list[Obligation]:
    """`cited` must hold the plan's citations, each known to be true on `family`."""
    method, rules = plan["method"], frozenset(plan.get("rules", []))
    require(method in ("trees", "levels", "citation", "paths"), f"unknown method {method!r}")
    require(rules <= OPTIONAL_RULES, f"unknown rules among {sorted(rules)}")
    # A score may be undefined, and then σ has no markers and no cost at all.
    is_literal = method == "trees" and not rules
    require(is_literal or claim.policy is None, "a claim with its own policy needs the method 'trees', and no rule")
    require(all(may_cite(claim, cited[id]) for id in citations(plan)), "a cited claim is about another policy or α")
    assumed = [optimality(family)] if plan.get("optimality") is True else []
    assumed += [formula_for(cited[id], family.is_ranking) for id in plan.get("assume", [])]
    view = "levels" if method == "paths" else method
    score = claim.policy.score if claim.policy else None

    def owed(part: Goal, assumed: list[Expr]) -> Obligation:
        formula = part.formula
        if view == "levels" and "monotonicity" not in family.drop:
            formula = by_stretches(formula)
        return Obligation(formula, family, claim.any_alpha, score, tuple(assumed), view, rules)

    if method != "paths":
        return [owed(_along_a_run(goal) if "run" in rules else goal, assumed)]
    # Rule `atoms`: an expectation that is shown to have a value may be a bare unknown.
    atoms = []
    if "atoms" in rules:
        atoms = [mean for mean in expectations_of(goal) if not mean.free and mean.args[1] == TRUE]
    has_values = [owed(Goal((), Expr("always", _has_value(mean.args[0]))), []) for mean in atoms]
    return has_values + [
        owed(part, [*assumed, *map(_has_value, atoms)]) for part in _on_paths(goal, family, plan, cited)
    ]


def _has_value(term: Expr) -> Expr:
    return Expr("compare", "==", term, term)


def _along_a_run(goal: Goal) -> Goal:
    """Rule `run`: σ reaches a cover on every realization. Asking for it brings in the facts of σ's steps."""
    conclusion = goal.conclusion.args[0] if goal.conclusion.op == "always" else goal.conclusion
    return Goal(goal.prefix, Expr("always", implies(Expr("cover", Expr("final", GREEDY)), conclusion)))


def restated(goal: Goal, plan: Plan) -> tuple[Goal, list[Goal]]:
    """Rules `given` and `cleared`: the goal in a form that suits paths, and the goals that make it say the same."""
    side_goals = []
    if plan.get("given") is not None:
        side_goals.append(Goal(goal.prefix, Expr("possible", entry(events_of(goal), plan["given"]))))
        goal = Goal((*goal.prefix, side_goals[-1].conclusion), goal.conclusion)
    if plan.get("cleared") is True:
        require(is_ratio(goal), "the conclusion does not start with a quotient")
        relation, quotient, right = goal.conclusion.args
        top, bottom = quotient.args
        side_goals.append(Goal(goal.prefix, Expr("compare", ">", bottom, ZERO)))
        goal = Goal(goal.prefix, Expr("compare", relation, top, Expr("mul", right, bottom)))
    return goal, side_goals


def is_ratio(goal: Goal) -> bool:
    return goal.conclusion.op == "compare" and goal.conclusion.args[1].op == "div"


def subtracted(goal: Goal, family: Family, citation: Plan, cited: Mapping[str, Claim]) -> tuple[Slack, list[Expr]]:
    """What one entry of `subtract` names, and the factors that may weigh it."""
    if "claim" not in citation:
        return entry(slacks_of(goal, family)[citation["rule"]], citation["instance"]), weights_of(goal)
    used = entry(goals_on(cited[citation["claim"]], family), citation["goal"])
    return Slack(cited_slack(used, goal), used.conclusion.args[0] == "=="), factors_of(goal)


def _on_paths(stated: Goal, family: Family, plan: Plan, cited: Mapping[str, Claim]) -> list[Goal]:
    goal, side_goals = restated(stated, plan)
    condition = condition_of(goal)
    total = Expr("if", condition, slack_of(goal), ZERO)
    relation = {"<=": ">=", ">=": ">=", "==": "=="}.get(goal.conclusion.args[0])
    require(relation, "the method 'paths' does not prove strict inequalities")
    possible = Expr("possible", condition)
    prefix = tuple(step for step in goal.prefix if step != possible)
    if condition != TRUE:
        is_defined = Expr("always", Expr("or", condition, TRUE))
        side_goals.append(Goal(goal.prefix[: goal.prefix.index(possible)], is_defined))
    for citation in plan.get("subtract", []):
        slack, factors = subtracted(goal, family, citation, cited)
        weight = constant(read_number(citation["coefficient"]))
        for position in citation["factors"]:
            weight = Expr("mul", weight, entry(factors, position))
        require(not weight.is_random, "a weight must not be random")
        total = Expr("sub", total, Expr("mul", weight, slack.variable))
        if not slack.is_equation:
            require(relation != "==", "an equation cannot rest on an inequality")
            side_goals.append(Goal(prefix, Expr("compare", ">=", weight, ZERO)))
    if "monotonicity" not in family.drop:
        total = by_stretches(total)
    if (over := plan.get("average")) is not None:
        # Rule `average`: E[Y] is the mean, over the other items' states, of Y's mean over this item's.
        require(not family.is_correlated, "averaging over one item needs independence")
        item = ForAll(fresh(), ITEMS) if over == "each" else entry(goal.quantifiers, over)
        require(item.members == ITEMS, "the average must be over an item")
        if over == "each":
            prefix, total = (*prefix, item), share_of(total, item.variable)
        total = Expr("average", item.variable, total)
    return [*side_goals, Goal(prefix, Expr("always", Expr("compare", relation, total, ZERO)))]
