"""The plans worth trying for a goal, from its statement alone, the cheapest first."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, islice, product
from typing import Any

from verifier.trusted.cases.cases import POLICY_COST, on_family
from verifier.trusted.cases.family import Family
from verifier.trusted.cases.symbolic import Obligation
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import BINDERS, ITEMS, MARKERS, POLICIES, TRUE, ZERO, Expr, substitute
from verifier.trusted.claims.ranking import formula_for
from verifier.trusted.claims.words import WORDS, Kind, Reads
from verifier.trusted.kernel.goals import Goal, goals_on
from verifier.trusted.kernel.pathwise import condition_of, factors_of, slack_of
from verifier.trusted.kernel.plans import Plan, is_ratio, restated
from verifier.trusted.kernel.rules import events_of, optimality, slacks_of
from verifier.trusted.meaning.evaluator import Evaluator

# The functions that a case knows only by their bounds and tangents.
CURVES = frozenset({"ln", "H", "exp", "sqrt"})
# The ways to weigh several citations multiply, and each way costs an evaluation on the samples.
_MOST_WEIGHINGS = 1200
_MOST_FACTORS_IN_A_WEIGHT = 4
_AT_THE_ROOT = Expr("agrees", Expr("root"))


def _outside_expectations(formula: Expr) -> Iterator[Expr]:
    yield formula
    if formula.op != "E":
        for part in formula.args:
            if isinstance(part, Expr):
                yield from _outside_expectations(part)


def _expectations(formula: Expr) -> set[Expr]:
    """The outermost ones. Two that differ only in their free variables count as one."""
    found = (part for part in _outside_expectations(formula) if part.op == "E")
    return {substitute(part, dict.fromkeys(part.free, ZERO)) for part in found}


def _is_arithmetic(formula: Expr, *ranges: Expr) -> bool:
    """Outside its expectations, it speaks only of numbers, markers and the given ranges. So it needs no tree."""
    for part in _outside_expectations(formula):
        if part.op in ("always", "possible", "root") or Reads.ALL_RUNS in WORDS[part.op].reads:
            return False
        if part.op in BINDERS and part.args[1] not in (MARKERS, *ranges):
            return False
    return True


def _follows_a_run(term: Expr) -> bool:
    word = WORDS[term.op]
    return Reads.REALIZATION in word.reads and (Kind.POLICY in word.arguments or Reads.GREEDY in word.reads)


def _compares_expectations(goal: Goal, *relations: str) -> bool:
    conclusion = goal.conclusion
    return conclusion.op == "compare" and conclusion.args[0] in relations and bool(_expectations(conclusion))


def grows_trees(obligation: Obligation) -> bool:
    """Whether a case holds a policy's whole tree, and not just some of its paths."""
    if obligation.view == "trees":
        return True
    evaluated = _expectations(obligation.formula)
    if obligation.view == "citation" or "atoms" in obligation.rules:
        for assumed in obligation.assumed:
            evaluated -= _expectations(assumed)  # those are bare unknowns
    return any(_follows_a_run(part) for mean in evaluated for part in mean.walk())


def with_rules(plan: Plan, *rules: str) -> Plan:
    return plan | {"rules": sorted({*plan.get("rules", []), *rules})}


def trees_plan(claim: Claim, goal: Goal, family: Family) -> Plan:
    """The plan of last resort, and the only one whose cases are made of real instances."""
    compares_costs = _expectations(optimality(family)) <= _expectations(goal.formula)
    return {"method": "trees", "optimality": compares_costs and claim.policy is None}


class Candidates:
    def __init__(self, goal: Goal, family: Family, cited: Mapping[str, Claim]) -> None:
        self._goal, self._family, self._cited = goal, family, cited
        self._formulas = {id: formula_for(claim, family.is_ranking) for id, claim in cited.items()}
        self._operations = {part.op for part in goal.formula.walk()}
        self._means = _expectations(goal.formula)
        self._costs = _expectations(optimality(family))
        self._known_by_optimality = self._costs | _expectations(on_family(POLICY_COST, family))
        self._suits_paths = _compares_expectations(goal, "<=", ">=", "==")
        # What a plan on paths may average over: nothing, one of the goal's items, or each item for its own share.
        self._averages: list[Any] = [None]
        if not family.is_correlated:
            self._averages += [position for position, step in enumerate(goal.quantifiers) if step.members == ITEMS]
            self._averages.append("each")

    def by_arithmetic(self, ids: Sequence[str]) -> Plan | None:
        """For a goal that follows from the cited claims by arithmetic alone, whatever the trees are."""
        assumed = [id for id in ids if _is_arithmetic(self._formulas[id])]
        if _is_arithmetic(self._goal.formula, POLICIES) and self._knows_every_mean(assumed):
            return {"method": "citation", "assume": assumed, "optimality": True}
        return None

    def _knows_every_mean(self, ids: Sequence[str]) -> bool:
        return self._means <= self._known_by_optimality.union(*(_expectations(self._formulas[id]) for id in ids))

    # Plans that follow the author

    def as_written(self, uses: Sequence[str]) -> Iterator[Plan]:
        """Those that cite what the claim says it uses, and no optional rule."""
        if plan := self.by_arithmetic(uses):
            yield plan
        if self._suits_paths:
            yield from self._on_paths(uses)
        if not _is_arithmetic(self._goal.formula) and not self._means:
            yield {"method": "levels"}

    def _citations(self, id: str) -> Iterator[tuple[Plan, Goal]]:
        """The goals of a cited claim that can be subtracted, each with the entry by which a plan names it."""
        for number, goal in enumerate(goals_on(self._cited[id], self._family)):
            if _compares_expectations(goal, "<", "<=", ">", ">=", "=="):
                yield {"claim": id, "goal": number}, goal

    def _on_paths(self, uses: Sequence[str]) -> Iterator[Plan]:
        for average in self._averages:
            yield {"method": "paths", "average": average, "subtract": []}
        # Each cited goal is subtracted with one of its weights, or left out.
        choices = [[*self._weighed(entry, used), None] for id in uses for entry, used in self._citations(id)]
        for average in self._averages:
            for chosen in islice(product(*choices), _MOST_WEIGHINGS):
                if entries := [entry for entry in chosen if entry is not None]:
                    yield {"method": "paths", "average": average, "subtract": entries}

    def _weighed(self, entry: Plan, used: Goal) -> Iterator[Plan]:
        """The entry times each product of the goal's own factors. An equation may have either sign."""
        signs = ["1", "-1"] if used.conclusion.args[0] == "==" else ["1"]
        positions = range(len(factors_of(self._goal)))
        for size in range(_MOST_FACTORS_IN_A_WEIGHT + 1):
            for factors, sign in product(combinations(positions, size), signs):
                yield entry | {"coefficient": sign, "factors": list(factors)}

    # Plans that need no author

    def guessed(self, evaluators: Sequence[Evaluator]) -> Iterator[Plan]:
        """Those that may cite anything on offer, and use the optional rules."""
        return map(self._with_rules_for_curves, self._guessed(evaluators))

    def _with_rules_for_curves(self, plan: Plan) -> Plan:
        formulas = [self._goal.formula, *(self._formulas[id] for id in plan.get("assume", []))]
        if not any(part.op in CURVES for formula in formulas for part in formula.walk()):
            return plan
        if any(entry.get("rule") == "charge" for entry in plan.get("subtract", [])):
            return with_rules(plan, "ratios", "differences")
        return with_rules(plan, "ratios")

    def _guessed(self, evaluators: Sequence[Evaluator]) -> Iterator[Plan]:
        assumptions = self._sets_to_assume()
        for ids in assumptions:
            if plan := self.by_arithmetic(ids):
                yield plan
        if not self._means:
            yield with_rules({"method": "levels"}, "run")
        on_trees = [self._assumed_on_trees(ids) for ids in assumptions if self._means and self._knows_every_mean(ids)]
        if self._family.states == 1:  # a tree is then a single path
            yield from on_trees
        if self._suits_paths:
            yield from self._fitted([], evaluators)
        if "optimal" in self._operations:
            yield with_rules({"method": "levels"}, "bellman")
            yield with_rules({"method": "levels"}, "bellman", "skip")
        if self._suits_paths and self._cited:
            yield from self._fitted([entry for id in self._cited for entry, _ in self._citations(id)], evaluators)
        yield from on_trees
        # Unless the markers are read, the two methods differ only in the states of probability 0.
        method = "trees" if "markers" in self._operations else "levels"
        yield {"method": method, "optimality": self._costs <= self._means}

    def _sets_to_assume(self) -> list[list[str]]:
        """Nothing, then all the related claims. One that brings in the markers adds cases, so it goes alone."""
        together: list[str] = []
        alone: list[list[str]] = []
        for id, formula in self._formulas.items():
            if not (_is_arithmetic(formula) and self._is_related(formula)):
                continue
            if "markers" in self._cited[id].operations and "markers" not in self._operations:
                alone.append([id])
            else:
                together.append(id)
        return [[], together, *alone] if together else [[], *alone]

    def _is_related(self, formula: Expr) -> bool:
        """It has no expectation that is foreign to the goal."""
        if not self._means:
            return not _expectations(formula)
        return _expectations(formula) <= self._means | self._costs

    def _assumed_on_trees(self, ids: list[str]) -> Plan:
        plan = with_rules({"method": "trees", "assume": ids, "optimality": True}, "atoms")
        return with_rules(plan, "run") if _is_arithmetic(self._goal.formula) else plan

    def _fitted(self, citations: list[Plan], evaluators: Sequence[Evaluator]) -> Iterator[Plan]:
        from verifier.engines.certify.fitting import fitted_plans

        for restatement in self._restatements():
            goal, _ = restated(self._goal, restatement)
            entries = [*self._instances_of_rules(goal), *citations]
            # An expectation that is left in the obligation would grow a whole tree, unless it is a bare unknown.
            if "cleared" in restatement or any(map(_is_unconditional_mean, slack_of(goal).walk())):
                restatement = restatement | {"optimality": True, "rules": ["atoms"]}
            for average in reversed(self._averages):  # one item's share is the smaller problem
                base = {"method": "paths", "average": average, "subtract": []} | restatement
                if not citations:
                    yield base
                yield from fitted_plans(self._goal, self._family, base, entries, self._cited, evaluators)

    def _restatements(self) -> list[Plan]:
        """The keys `given` and `cleared` of a plan: which event to condition on, and whether to clear a quotient."""
        goal = self._goal
        events = events_of(goal) if condition_of(goal) == TRUE else []
        choices: list[Plan] = [{"given": at} for at, event in enumerate(events) if event not in (TRUE, _AT_THE_ROOT)]
        if TRUE in events or not choices:
            choices.append({})
        if is_ratio(goal):
            _, denominator = goal.conclusion.args[1].args
            if _expectations(denominator):
                return [choice | {"cleared": True} for choice in choices]
        return choices

    def _instances_of_rules(self, goal: Goal) -> list[Plan]:
        slacks = slacks_of(goal, self._family)
        if self._family.states > 1:
            del slacks["charge"]  # each run may charge an item in full
        return [{"rule": name, "instance": number} for name, each in slacks.items() for number in range(len(each))]


def _is_unconditional_mean(term: Expr) -> bool:
    return term.op == "E" and term.args[1] == TRUE and not term.free
