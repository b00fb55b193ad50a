"""Looking for another way to break ties, under which a claim that holds would fail."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from verifier.engines.examples import formula_on
from verifier.engines.optimum.greedy import extreme_greedy_policy, worst_greedy_policy
from verifier.engines.optimum.policy import CostedPolicy
from verifier.jobs.audit.evaluation import QuickWorld, TimeIsUp, hoisted
from verifier.jobs.audit.judge import Judge
from verifier.jobs.audit.scopes import doubted_reference, policies_read
from verifier.trusted.claims.claim import Claim
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.errors import warn
from verifier.trusted.exact import number_text
from verifier.trusted.meaning import reals
from verifier.trusted.meaning.instantiations import instantiations
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.policies import greedy_choices
from verifier.trusted.problem.utility import Subrealization
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

_MOST_TRIED = 256  # tie-breaks: all of them on a few items, and those nearest to the first on more
_EXTREME_POLICY_SHARE = 0.3  # of the time, for the dearest greedy policy and again for the cheapest
_SYMBOLS = {"greedy": "σ", "optimal": "π*"}

_Departure = tuple[str, Subrealization, int]  # a policy, one of its nodes, and a pick other than the first that ties


class TiedWorld(QuickWorld):
    """The item listed first wins each tie but at the given departures. It notes what else could have been picked."""

    def __init__(
        self,
        instance: Instance,
        eta: Callable[[Instance], Fraction],
        departures: Sequence[_Departure],
        deadline: Deadline,
    ) -> None:
        super().__init__(instance, eta)
        self.departures, self.deadline = departures, deadline
        self.passed_over: list[_Departure] = []  # since the last departure, so that no set of them comes up twice

    def pick(self, policy: str, psi: Subrealization) -> int:
        if psi not in self.trees[policy]:
            self._choose(policy, psi, super().pick(policy, psi), self._tied(policy, psi))
        return self.trees[policy][psi]

    def _tied(self, policy: str, psi: Subrealization) -> list[int]:
        instance = self.instance
        if policy == "optimal":
            return self._optimum.choices(psi)
        is_free = "greedy-choice" in instance.dropped
        return instance.unseen(psi) if is_free else greedy_choices(instance, psi, instance.alpha)

    def pick_least(self, psi: Subrealization, scores: Mapping[int, Value]) -> int:
        first = super().pick_least(psi, scores)
        self._choose("greedy", psi, first, [e for e, score in scores.items() if not reals.sign(score - scores[first])])
        return self.trees["greedy"][psi]

    def _choose(self, policy: str, psi: Subrealization, first: int, tied: Sequence[int]) -> None:
        self.deadline.check()
        others = [(policy, psi, item) for item in tied if item != first]
        if taken := [each for each in others if each in self.departures]:
            self.trees[policy][psi], self.passed_over = taken[0][2], []
        else:
            self.passed_over += others

    def describe(self) -> str:
        items, shown = self.instance.items, self.instance.describe
        picks = (f"{_SYMBOLS[who]} picks {items[item].name!r} at {shown(psi)}" for who, psi, item in self.departures)
        return " and ".join(picks)


def warn_of_ties(judge: Judge, results: Sequence[Result], deadline: Deadline) -> None:
    """Of each claim that holds here, but not under some other tie-break that turns up in the time."""
    holding = [each for each in results if each.verdict in (Verdict.HOLDS, Verdict.VACUOUS) and each.seconds]
    for turn, result in enumerate(sorted(holding, key=lambda each: each.seconds)):
        with suppress(OutOfReach, TimeIsUp):
            if how := _failing_tie_break(judge, result.claim, deadline.share(1 / (len(holding) - turn))):
                warn(f"{result.id} holds for one tie-break, but fails under another: {how}")


def _failing_tie_break(judge: Judge, claim: Claim, deadline: Deadline) -> str:
    audit, score = judge.audit, claim.policy.score if claim.policy else None
    formula, free = formula_on(audit.instance, claim), claim.drop & {"greedy-choice"}
    read = policies_read(formula)
    if audit.reference is None or ("optimal" in read and doubted_reference(audit)):
        return ""
    instance = replace(audit.instance, alpha=judge.alpha_for(claim), dropped=audit.instance.dropped | free)
    # Optimal picks are tied here by trying all policies, which only a small instance allows.
    is_fixed = not judge.is_small and "optimal" in judge.trees_read(formula)
    reference = audit.reference.tree(deadline) if is_fixed else {}

    def fails(world: TiedWorld, sigma: CostedPolicy | None = None) -> bool:
        world.trees["optimal"].update(reference)
        if sigma and "greedy" in judge.trees_read(formula):
            world.trees["greedy"].update(sigma.tree(deadline))
        evaluator = judge.evaluator_in(world, sigma, score)
        evaluator.deadline = deadline
        return any(each.holds is False for each in instantiations(evaluator, hoisted(formula)))

    # On a large instance, a few departures do not reach the dearest greedy policy or the cheapest.
    if score is None and "greedy" in read and not judge.is_small:
        space, alpha = judge.space, instance.alpha
        with suppress(OutOfReach):
            _, sigma = worst_greedy_policy(
                space, alpha, audit.policies["greedy"], deadline.share(_EXTREME_POLICY_SHARE)
            )
            if fails(TiedWorld(instance, audit.eta, (), deadline), sigma):
                return f"σ then costs {number_text(sigma.cost)}, as with --worst"
        with suppress(OutOfReach):
            sigma = extreme_greedy_policy(space, alpha, deadline.share(_EXTREME_POLICY_SHARE), dearest=False)
            if fails(TiedWorld(instance, audit.eta, (), deadline), sigma):
                return f"σ then costs {number_text(sigma.cost)}"
    # Fewest departures first. Evaluating the claim brings up just the ties that it reads.
    pending = deque[tuple[_Departure, ...]]([()])
    for _ in range(_MOST_TRIED):
        if not pending:
            break
        world = TiedWorld(instance, audit.eta, pending.popleft(), deadline)
        if fails(world):
            return world.describe() or "the item listed first wins"
        pending += [(*world.departures, each) for each in world.passed_over[:_MOST_TRIED]]
    return ""
