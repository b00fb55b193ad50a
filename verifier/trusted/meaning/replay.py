"""Replaying a claim on an instance by the definitions alone. Every counterexample passes through here."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import TypeVar, cast

from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr
from verifier.trusted.claims.ranking import formula_for, with_weighted_costs
from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text
from verifier.trusted.families.definitions import WrittenFamily
from verifier.trusted.meaning.bounded import BoundedEvaluator, LargeWorld
from verifier.trusted.meaning.bounded_verdicts import deciding_within_bounds
from verifier.trusted.meaning.concrete import InstanceWorld
from verifier.trusted.meaning.evaluator import Evaluator
from verifier.trusted.meaning.instantiations import Instantiation, instantiations, tightest
from verifier.trusted.meaning.intervals import Interval
from verifier.trusted.problem.assumptions import CHECKS, coverability_off_the_joint, has_over
from verifier.trusted.problem.constants import is_integer_valued
from verifier.trusted.problem.contested import contested_picks
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.policies import BestResponse, expected_cost, greedy_choices, is_covering
from verifier.trusted.problem.tallies import tallied
from verifier.trusted.problem.utility import Coverage
from verifier.trusted.recursion import recursion_room
from verifier.trusted.verdicts import Verdict

EvaluatorT = TypeVar("EvaluatorT", bound=Evaluator)

# Up to this many subrealizations, what the bounds leave open is worked out by the definitions.
MAX_SOLVED = 20_000
_FRAMES_AN_ITEM = 8  # of Python's stack, as the evaluator follows a run


def has_property(instance: Instance, narrowing: str) -> bool:
    if isinstance(narrowing, WrittenFamily):
        return narrowing.has_member(instance)
    if narrowing == "coverage":
        return all(
            isinstance(f := each.utility, Coverage) and each.goal == sum(f.weighted.values())
            for each in instance.by_target
        )
    if narrowing == "adaptive-submodular":
        return not (CHECKS["adaptive-submodularity"](instance) or CHECKS["adaptive-monotonicity"](instance))
    if narrowing == "unit-costs":
        return all(item.cost == 1 for item in instance.items)
    return instance.is_deterministic if narrowing == "deterministic" else is_integer_valued(instance)


def is_replayed_by_bounds(instance: Instance) -> bool:
    return instance.pinned_reference is None and (instance.pinned_rival is not None or instance.coins is not None)


def evaluator_for(instance: Instance, claim: Claim) -> Evaluator:
    """Exact, with the instance's pinned trees, unchecked."""
    if not claim.any_alpha:
        instance = replace(instance, alpha=Fraction(1))
    score = claim.policy.score if claim.policy else None
    if is_replayed_by_bounds(instance) and has_over(instance, MAX_SOLVED):
        return Evaluator(LargeWorld(tallied(instance)), score)
    return _exact_evaluator(instance, score)


def require_greedy(instance: Instance, tree: Tree, alpha: Fraction) -> None:
    if cause := _wrong_pick(instance, tree, alpha):
        raise InputError(cause, "policies.greedy")


def _wrong_pick(instance: Instance, tree: Tree, alpha: Fraction) -> str | None:
    if is_replayed_by_bounds(instance):
        instance = tallied(instance)
    for psi, item in contested_picks(instance, tree, alpha):
        if item not in greedy_choices(instance, psi, alpha):
            name, at = instance.items[item].name, instance.describe(psi)
            return f"{name!r} is not a greedy choice at {at} for α = {number_text(alpha)}"
    return None


class Replay:
    """Claims on one validated instance with its pinned policies. They share the work."""

    def __init__(self, instance: Instance) -> None:
        self._by_bounds = is_replayed_by_bounds(instance)
        self._instance = tallied(instance) if self._by_bounds else instance
        self._evaluators: dict[Hashable, Evaluator] = {}
        self._greedy_for: set[Fraction] = set()  # the values of α for which the pinned σ was checked

    def deciding(self, claim: Claim) -> Instantiation | None:
        """The deciding instantiation of the claim as stated, never of a stand-in.

        With a rival or coins it holds, or fails, only if it does so for every value within the bounds.
        Raises InputError if the instance or its pinned policies are not ones that the claim speaks of, once the
        assumptions that the instance records as dropped are set aside.
        """
        formula = formula_for(claim, bool(self._instance.targets))
        if self._by_bounds:
            with recursion_room(_FRAMES_AN_ITEM * len(self._instance.items)):
                evaluator = self._checked(claim, BoundedEvaluator)
                deciding = deciding_within_bounds(evaluator, formula)
            if deciding is None or deciding.holds is not None or has_over(self._instance, MAX_SOLVED):
                return deciding
        return tightest(instantiations(self._checked(claim, _exact_evaluator), formula))

    def enclosure(self, claim: Claim, term: Expr) -> Interval:
        """Bounds on a term, with the claim's σ and the checks of `deciding`. Raises Undecided or Undefined."""
        term = with_weighted_costs(term) if self._instance.targets else term
        if not self._by_bounds:
            return Interval.of(self._checked(claim, _exact_evaluator).value(term, {}))
        with recursion_room(_FRAMES_AN_ITEM * len(self._instance.items)):
            evaluator = self._checked(claim, BoundedEvaluator)
            evaluator.narrow({})
            return Interval.of(evaluator.value(term, {}))

    def _checked(self, claim: Claim, make: Callable[[Instance, Expr | None], EvaluatorT]) -> EvaluatorT:
        """The claim's evaluator, once the instance and its policies are seen to be ones that the claim speaks of."""
        instance = self._instance
        for narrowing in sorted(claim.only):
            if not has_property(instance, narrowing):
                raise InputError(f"{claim.id} is about {narrowing} instances, and this is not one")
        dropped = instance.dropped | claim.drop
        if "independence" not in dropped and (witness := CHECKS["independence"](instance)):
            raise InputError(f"independence fails and is not recorded as dropped: {witness}", "joint")
        alpha, score = instance.alpha if claim.any_alpha else Fraction(1), claim.policy.score if claim.policy else None
        if (make, alpha, score) not in self._evaluators:
            with_alpha = instance if alpha == instance.alpha else replace(instance, alpha=alpha)
            self._evaluators[make, alpha, score] = make(with_alpha, score)
        evaluator = cast(EvaluatorT, self._evaluators[make, alpha, score])
        if claim.policy is not None:
            list(evaluator.runs.tree("greedy"))  # the world checks each pinned pick against the scores
        elif instance.pinned_greedy is not None and "greedy-choice" not in dropped and alpha not in self._greedy_for:
            require_greedy(instance, instance.pinned_greedy, alpha)
            self._greedy_for.add(alpha)
        if self._fault_in_policies:
            raise self._fault_in_policies
        return evaluator

    @cached_property
    def _fault_in_policies(self) -> InputError | None:
        instance = self._instance
        if instance.pinned_reference is not None:
            cost, optimum = expected_cost(instance, instance.pinned_reference), BestResponse(instance).cost()
            if cost != optimum:
                cause = f"the policy costs {number_text(cost)}, but the optimum is {number_text(optimum)}"
                return InputError(cause, "policies.reference")
        cause = "a policy stops short of a cover, goes on past one, or picks an item again"
        if not all(is_covering(instance, tree) for tree in instance.pinned_others):
            return InputError(cause, "policies.others")
        if instance.pinned_rival is not None and not is_covering(instance, instance.pinned_rival):
            return InputError(cause, "policies.rival")
        return None


def _exact_evaluator(instance: Instance, score: Expr | None) -> Evaluator:
    return Evaluator(InstanceWorld(instance, instance.pinned_greedy, instance.pinned_reference), score)


def replay(instance: Instance, claim: Claim) -> Instantiation | None:
    """`Replay.deciding`, for one claim."""
    return Replay(instance).deciding(claim)


def enclosure(instance: Instance, claim: Claim, term: Expr) -> Interval:
    """`Replay.enclosure`, for one term."""
    return Replay(instance).enclosure(claim, term)


def verdict_of(deciding: Instantiation | None) -> Verdict:
    """What a claim's deciding instantiation shows on its instance."""
    if deciding is None:
        return Verdict.VACUOUS
    if deciding.holds is None:
        return Verdict.UNKNOWN
    return Verdict.HOLDS if deciding.holds else Verdict.REFUTED


def broken_assumptions(instance: Instance, claim: Claim | None = None) -> dict[str, str]:
    """Each assumption that a validated instance breaks, with a witness. Recording one as dropped does not break it."""
    names = ["independence", *sorted(instance.dropped & {"monotonicity", "submodularity"})]
    witnesses = {name: CHECKS[name](instance) for name in names}
    witnesses["coverability"] = coverability_off_the_joint(instance)
    if instance.pinned_greedy is not None and not (claim and claim.policy):
        alpha = instance.alpha if claim is None or claim.any_alpha else Fraction(1)
        witnesses["greedy-choice"] = _wrong_pick(instance, instance.pinned_greedy, alpha)
    return {name: witness for name, witness in sorted(witnesses.items()) if witness}


def with_targets(instance: Instance) -> list[str]:
    """The words for a scope, if the instance has weighted targets."""
    count = len(instance.targets)
    if count == 0:
        return []
    return ["with 1 weighted target" if count == 1 else f"with {count} weighted targets"]


def outside_the_paper(instance: Instance, claim: Claim) -> list[str]:
    """Each way in which the instance is not one of the paper's, such as "without coverability"."""
    return [*with_targets(instance), *(f"without {name}" for name in broken_assumptions(instance, claim))]


def counterexample_scope(instance: Instance, claim: Claim) -> str:
    policy = [] if claim.policy is None else [f"policy {claim.policy.name}"]
    which = "one instance" if instance.membership is None else f"one member of {instance.membership.family}"
    return ", ".join([which, *policy, *outside_the_paper(instance, claim)])
