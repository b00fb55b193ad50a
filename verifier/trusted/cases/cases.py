"""Following one case of an obligation to its end."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from verifier.trusted.cases.branching import ANY_SIGN, NOT_NEGATIVE, PathEnded
from verifier.trusted.cases.family import Family
from verifier.trusted.cases.ranking import RankingWorld
from verifier.trusted.cases.symbolic import FamilyWorld, Obligation
from verifier.trusted.cases.unknowns import ZERO
from verifier.trusted.cases.written import WrittenWorld
from verifier.trusted.claims.expr import Expr, fresh, substitute, without_notation
from verifier.trusted.claims.objects import Policy
from verifier.trusted.claims.ranking import with_weighted_costs
from verifier.trusted.claims.vocabulary import Analysis
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.families.choices import Excluded
from verifier.trusted.meaning.evaluator import Env, Evaluator, MarkerValue
from verifier.trusted.meaning.polynomial import Polynomial
from verifier.trusted.meaning.runs import Runs
from verifier.trusted.meaning.world import SIGNS, Value
from verifier.trusted.problem.utility import EMPTY, Subrealization

# Marks the one realization that a case is about. Its states are chosen as they are read.
_ARBITRARY: Subrealization = frozenset({(-1, 0)})
_a, _POLICY = Analysis(), fresh()
_OPTIMUM, POLICY_COST = _a.optimal_cost.expr, _a.E(Policy(_POLICY).cost).expr
_NO_POLICY_IS_CHEAPER = Expr("compare", "<=", _OPTIMUM, POLICY_COST)


@lru_cache(maxsize=256)
def on_family(written: Expr, family: Family) -> Expr:
    """What a rule, written as a claim would be, says on the family."""
    formula = without_notation(written)
    return with_weighted_costs(formula) if family.is_ranking else formula


@dataclass(frozen=True)
class Case:
    """Unless `holds`, the obligation needs the world's facts to be contradictory."""

    world: FamilyWorld
    holds: bool
    problem: str = ""  # why the formula has no value here, if it has none


def follow(obligation: Obligation, path: Sequence[int], beyond: Callable[[int], int] | None = None) -> Case:
    world = _world_for(obligation)(obligation, path, beyond)
    try:
        evaluator = _CaseEvaluator(world)
        if obligation.view == "trees":
            world.items()  # fixes the shape, so that a model of the facts is a whole instance
        holds = not evaluator.grants(obligation.assumed, {}) or evaluator.holds(obligation.formula, {}, EMPTY)
        if not holds:
            world.add_closing_facts()
    except Excluded:
        return Case(world, holds=True)
    except PathEnded:
        return Case(world, holds=False)
    except (Undefined, Undecided) as problem:
        return Case(world, holds=False, problem=str(problem))
    return Case(world, holds)


def _world_for(obligation: Obligation) -> type[FamilyWorld]:
    # A citation uses little of an instance. What it shows of all instances holds of the members, in far fewer cases.
    if obligation.family.written is not None and obligation.view != "citation":
        return WrittenWorld
    return RankingWorld if obligation.family.is_ranking else FamilyWorld


class _CaseRuns(Runs):
    def __init__(self, world: FamilyWorld, greedy_pick: Callable[[Subrealization], int]) -> None:
        super().__init__(world, greedy_pick)
        self._choose_state = world.choose_state
        self._drawn: dict[int, int] = {}

    def draw(self, phi: Subrealization, item: int) -> int:
        if not phi >= _ARBITRARY:
            return super().draw(phi, item)
        if item not in self._drawn:
            self._drawn[item] = self._choose_state(frozenset(self._drawn.items()), item)
        return self._drawn[item]


class _CaseEvaluator(Evaluator):
    world: FamilyWorld

    def __init__(self, world: FamilyWorld) -> None:
        super().__init__(world, world.obligation.score)
        self.runs = _CaseRuns(world, self._greedy_pick)
        self._view, self._rules = world.obligation.view, world.obligation.rules
        self._bare: dict[Hashable, Polynomial] = {}
        self._is_assuming = False
        self._free_markers = self._free_policies = 0

    def holds(self, formula: Expr, env: Env, phi: Subrealization) -> bool:
        """Like `value`, but each outer "for all" and "and" picks one member, and leaves the others to other cases."""
        args = formula.args
        if formula.op == "all":
            inner = {**env, args[0]: self._choose_member(args[1], env, phi)}
            return inner[args[0]] is None or not self.value(args[2], inner, phi) or self.holds(args[3], inner, phi)
        if formula.op == "and":
            return self.holds(args[self.world.choose(2)], env, phi)
        if formula.op == "if":
            return self.holds(args[1] if self.value(args[0], env, phi) else args[2], env, phi)
        if formula.op == "always" and phi != _ARBITRARY:
            return self.holds(args[0], env, _ARBITRARY)
        return bool(self.value(formula, env, phi))

    def _choose_member(self, members: Expr, env: Env, phi: Subrealization) -> Any:
        world = self.world
        if members.op == "items":
            return world.choose_item(world.items())
        if members.op == "markers" and self._view == "levels":
            return self._free_marker()
        if members.op == "policies":
            # Of a policy with a new name, the world knows only that it picks some unseen item until it covers.
            self._free_policies += 1
            name = f"policy {self._free_policies}"
            if self._view == "citation":  # rule `optimality`, with its expected cost as a bare unknown
                self.grants([on_family(_NO_POLICY_IS_CHEAPER, world.family)], {_POLICY.args[0]: name})
            return name
        if members.op == "nodes":
            policy, node = self.value(members.args[0], env, phi), EMPTY
            while (item := self.runs.pick(policy, node)) is not None and world.choose(2):
                node |= {(item, world.choose_state(node, item))}
            return None if item is None else node
        listed = list(self.value(members, env, phi))
        member = listed[world.choose(len(listed))] if listed else None
        if isinstance(member, frozenset):
            world.touch(member)
        return member

    def _free_marker(self) -> MarkerValue:
        self._free_markers += 1
        level, epsilon = (
            self.world.unknown(name + "'" * self._free_markers, NOT_NEGATIVE) for name in ("level", "epsilon")
        )
        self.world.below_goal(level)
        self.world.assume(self.world.goal - level - epsilon, NOT_NEGATIVE)
        return MarkerValue(level, epsilon)

    def marker_levels(self) -> list[Value]:
        world = self.world
        if self._view == "trees":
            levels = super().marker_levels()
        else:
            most = sum(world.family.states**depth for depth in range(world.family.items))
            levels = [ZERO]
            for index in range(2, 2 + world.choose(most)):
                levels.append(world.unknown(f"level{index}", NOT_NEGATIVE))
                world.assume(levels[-1] - levels[-2], NOT_NEGATIVE)
                world.below_goal(levels[-1])
        world.waypoints += [world.goal - level for level in levels]
        return levels

    def grants(self, assumed: Sequence[Expr], env: Env) -> bool:
        """Record the assumed formulas as facts. False means that one fails, so no instance is in this case."""
        self._is_assuming = True
        granted = all(self._grants(formula, env) for formula in assumed)
        self._is_assuming = False
        return granted

    def _grants(self, formula: Expr, env: Env) -> bool:
        args = formula.args
        if formula.op == "all":
            scopes = ({**env, args[0]: member} for member in self.value(args[1], env))
            return all(self._grants(args[3], inner) for inner in scopes if self.value(args[2], inner))
        if formula.op == "and":
            return self._grants(args[0], env) and self._grants(args[1], env)
        if formula.op == "if":
            return self._grants(args[1] if self.value(args[0], env) else args[2], env)
        if formula.op == "compare":
            left, right = self.value(args[1], env), self.value(args[2], env)
            self.world.assume(right - left, SIGNS[args[0]])
            return True
        return bool(self.value(formula, env))

    def expectation(self, env: Env, variable: Expr, given: Expr) -> Value:
        whole = Expr("E", variable, given)
        if "bellman" in self._rules and whole == on_family(_OPTIMUM, self.world.family):
            self.world.is_cover(EMPTY)
            return self.world.cost_to_go(EMPTY)
        if self._view == "citation" or "atoms" in self._rules:
            key = substitute(whole, {name: Expr("value", env[name]) for name in whole.free})
            # Only an assumed formula vouches that the expectation is defined.
            if key not in self._bare and self._is_assuming:
                self._bare[key] = self.world.unknown(f"E{len(self._bare) + 1}", ANY_SIGN)
            if key in self._bare:
                # An expectation that names no item or node is the same under any renaming of them.
                self.world.is_symmetric &= "atoms" in self._rules and not whole.free
                return self._bare[key]
        return super().expectation(env, variable, given)
