"""The audit of one instance: its costs, its constants, and each claim's verdict, within one time limit."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cache, partial
from pathlib import Path
from time import monotonic

from verifier.engines.optimum.composite_spaces import space_of
from verifier.engines.optimum.gap import smallest_gap_bounds
from verifier.engines.optimum.greedy import greedy_policy, picks_not_greedy, worst_greedy_policy
from verifier.engines.optimum.limits import Bounds
from verifier.engines.optimum.memory import MemoryWatch
from verifier.engines.optimum.optimal import Optimality, Optimum, first_bounds, optimal_policy
from verifier.engines.optimum.policy import CostedPolicy, policy_of_tree
from verifier.formats import load_instance
from verifier.jobs.audit.comparing import compared, read_comparisons
from verifier.jobs.audit.confirming import confirm
from verifier.jobs.audit.evaluation import TimeIsUp
from verifier.jobs.audit.findings import Audit, Comparison, OwnPolicyRow
from verifier.jobs.audit.judge import Judge
from verifier.jobs.audit.nodes import appraised
from verifier.jobs.audit.own_policies import costed, own_policies
from verifier.jobs.audit.properties import properties_of
from verifier.jobs.audit.ties import warn_of_ties
from verifier.jobs.audit.within_bounds import (
    exact_greedy,
    has_too_many_realizations,
    record_bounds,
    settle_within_bounds,
)
from verifier.jobs.choosing import Claims, listed_claims
from verifier.trusted.claims.claim import Claim, ScoredPolicy
from verifier.trusted.claims.library import Library, default_claims
from verifier.trusted.claims.oneliner import read_claim
from verifier.trusted.claims.ranking import why_meaningless
from verifier.trusted.deadlines import Deadline, OutOfReach, Timeout, time_limit
from verifier.trusted.errors import InputError, Undecided, Undefined, warn
from verifier.trusted.exact import number_text, read_number
from verifier.trusted.meaning.replay import require_greedy
from verifier.trusted.problem.constants import largest_gain
from verifier.trusted.problem.gaps import gap_bounds
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.tallies import tallied
from verifier.trusted.recursion import recursion_room
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

DEFAULT_SECONDS = 120.0


class _Share:
    """What each stage may take of the time that is left, in the order of the stages. Most take far less."""

    OWN_POLICIES = 0.4
    GREEDY = 0.8  # nothing else can be said without it
    OPTIMUM, OPTIMUM_ALONE = 0.5, 0.95  # the second if no claim and no comparison follows
    FIRST_BOUNDS = 0.5
    ETA = 0.25
    PROPERTIES = 0.3
    COMPARISONS, COMPARISONS_ALONE = 0.5, 0.9
    WORST_GREEDY = 0.4  # if the claims are read on it
    MARKER_SUM = 0.3
    CLAIMS = 0.9
    CONFIRMING = 0.5
    OTHER_TIES = 0.3
    MARKERS = 0.5


_FRAMES_AN_ITEM = 2  # of Python's stack, as the evaluator follows a run
_SECONDS_FOR_TIES = 2  # they only give a warning
# What is good to have, but need not hold up the rest, gets this part of the whole time or these seconds.
_PATIENCE_SHARE, _LEAST_PATIENCE = 1 / 12, 10.0
# The figures at the nodes may take this much longer than the optimum did, and get the least even past the deadline.
_EXTRA_SECONDS_FOR_NODES, _LEAST_SECONDS_FOR_NODES = 2, 0.2


def audit_instance(
    instance: Instance | str | Path,
    claims: Claims = None,
    *,
    alpha: object = None,
    costs_only: bool = False,
    compare: str | Iterable[str] = (),
    worst: bool = False,
    policy: object = None,
    policies: Sequence[str | Path | ScoredPolicy] = (),
    every: bool = False,
    steps: bool = False,
    timeout: Timeout = DEFAULT_SECONDS,
    progress: Callable[[Bounds], None] | None = None,
) -> Audit:
    """Audit an instance, a file or a shipped model. What is out of reach in `timeout` seconds gets bounds.

    `claims` holds claims, IDs or one-line claims (default: the paper's). With `worst` they are read on the worst
    α-greedy policy. `compare` names further quantities, such as "offline_cost" or "optimal_value(2)". `policy` is one
    to cost and compare: a `@policy`, an `@order` or a round robin, item names to try in turn, {"seen": ..., "pick":
    ...} rows, or a file. `policies` holds several. With `every`, each result lists all its instantiations in
    `details`. `progress` is given the bounds on the optimum as they close.
    """
    with time_limit(timeout) as deadline:
        instance = _prepared(instance, alpha, deadline)
        given = own_policies(instance, [*policies] if policy is None else [policy, *policies])
        comparisons = read_comparisons(compare, instance)
        audit = Audit(instance, requested=[each.key for each in comparisons], costs_only=costs_only)
        chosen = []
        if not costs_only:
            chosen = _with_refuted(audit, _default_claims(audit) if claims is None else listed_claims(claims))
        for claim in chosen:
            if instance.targets and (cause := why_meaningless(claim)):
                raise InputError(cause)
        deadline = deadline.also_checking(MemoryWatch().check)
        with recursion_room(_FRAMES_AN_ITEM * len(instance.items)):
            own = costed(audit, given, deadline.share(_Share.OWN_POLICIES))
        if instance.pinned_rival is not None:
            audit.rival = policy_of_tree(tallied(instance), instance.pinned_rival)
            audit.values["rival_cost"] = audit.rival.cost
        if has_too_many_realizations(instance):
            if worst:
                raise InputError("the coins give too many realizations to find the worst greedy policy", "--worst")
            _audit_within_bounds(audit, chosen, own, comparisons, steps, deadline)
            return audit
        run = _Auditor(audit, deadline, worst)
        try:
            share = _Share.OPTIMUM_ALONE if costs_only and not comparisons else _Share.OPTIMUM
            run.costs(own, share, progress or (lambda bounds: None))
        except OutOfReach as problem:
            run.give_up(chosen, own, f"the greedy cost is out of reach: {problem}")
        if not costs_only:
            run.constants()
        if audit.optimum is not None:
            run.compare(comparisons, _Share.COMPARISONS_ALONE if costs_only else _Share.COMPARISONS)
            if not costs_only:
                with recursion_room(_FRAMES_AN_ITEM * len(instance.items)):
                    run.claims(chosen, every, steps, are_named=claims is not None)
            run.worst_greedy(instance.alpha)
            run.prepare_nodes(audit.optimum)
        if audit.rival is not None and not worst:
            settle_within_bounds(audit, [each for top in audit.results for each in (top, *top.steps)], deadline)
    if claims is None and instance.targets:
        audit.results = [result for result in audit.results if result.verdict is not Verdict.VACUOUS]
    return audit


def _prepared(source: Instance | str | Path, alpha: object, deadline: Deadline) -> Instance:
    instance = source if isinstance(source, Instance) else load_instance(source, timeout=deadline.seconds)
    if [target.weight for target in instance.targets] == [1]:
        (instance,) = instance.by_target
    if alpha is None:
        return instance
    value = read_number(alpha, "alpha")
    if value < 1:
        raise InputError(f"must be at least 1, found {number_text(value)}", "alpha")
    return replace(instance, alpha=value)


def _ratio(cost: Fraction, optimum: Bounds) -> Bounds:
    return Bounds(cost / min(cost, optimum.upper), cost / optimum.lower)


def _default_claims(audit: Audit) -> list[Claim]:
    instance = audit.instance
    if not instance.targets:
        return default_claims()
    audit.notes.append("The paper's statements are about a single utility, so they are not read on weighted targets.")
    return [claim for claim in Library().claims.values() if claim.ranking]


def _with_refuted(audit: Audit, claims: list[Claim]) -> list[Claim]:
    """A counterexample file names the claim that it refutes, and that claim is audited too."""
    record = audit.instance.refutes
    if not record or any(claim.digest == record["digest"] for claim in claims):
        return claims
    id = record["id"]
    steps = (step for claim in claims if id.startswith(f"{claim.id}.") for step in claim.steps if step.id == id)
    named = read_claim(record["text"], "claim") if "text" in record else next(steps, None) or Library().get(id)
    if named is None or named.digest != record["digest"]:
        known = named is not None or any(claim.id == id for claim in claims)
        advice = "which is not the present claim of that ID" if known else "which needs its file, given by --claims"
        audit.notes.append(f"The file is a counterexample to {id}, {advice}.")
        return claims
    return [replace(named, id=f"{id}-of-file" if any(claim.id == id for claim in claims) else id), *claims]


def _rows(own: list[tuple[str, CostedPolicy]], optimum: Bounds) -> list[OwnPolicyRow]:
    return [OwnPolicyRow(name, policy.cost, _ratio(policy.cost, optimum), policy) for name, policy in own]


def _audit_within_bounds(
    audit: Audit,
    claims: list[Claim],
    own: list[tuple[str, CostedPolicy]],
    comparisons: list[Comparison],
    steps: bool,
    deadline: Deadline,
) -> None:
    """Without the search for the optimum."""
    instance = audit.instance
    audit.notes.append("The coins give too many realizations to list, so each best value has only bounds.")
    try:
        greedy = audit.policies["greedy"] = exact_greedy(instance, deadline.share(_Share.GREEDY))
    except Undecided as problem:
        audit.notes.append(f"The greedy cost is out of reach: {problem}.")
    else:
        audit.values["greedy_cost"] = greedy.cost
        record_bounds(audit, [Comparison("optimal_cost"), *comparisons], deadline.share(_Share.COMPARISONS))
    exact = audit.values.get("optimal_cost")
    if optimum := audit.bounds.get("optimal_cost") if exact is None else Bounds(exact, exact):
        audit.record("ratio", _ratio(audit.values["greedy_cost"], optimum))
        audit.compared = _rows(own, optimum)
    if audit.costs_only:
        return
    audit.values["Q"] = instance.goal
    if not instance.targets:
        audit.values["R"] = largest_gain(instance)
    audit.record("eta", Bounds(*gap_bounds(tallied(instance))))
    audit.properties = properties_of(instance, deadline.share(_Share.PROPERTIES))

    def unsettled(claim: Claim) -> Result:
        return Result(claim, Verdict.UNKNOWN, "this instance", instance=instance)

    audit.results = [
        replace(unsettled(claim), steps=list(map(unsettled, claim.steps if steps else ()))) for claim in claims
    ]
    settle_within_bounds(audit, [each for top in audit.results for each in (top, *top.steps)], deadline)


class _Auditor:
    def __init__(self, audit: Audit, deadline: Deadline, worst: bool) -> None:
        instance = audit.instance
        self.audit, self._instance, self._deadline, self._worst = audit, instance, deadline, worst
        self._patience = max(_LEAST_PATIENCE, deadline.remaining() * _PATIENCE_SHARE)
        self._search_seconds = 0.0
        self._space = space_of(instance)
        self.worst_greedy = cache(self._worst_greedy)
        self._objection = cache(self._objection_to_pinned)
        self._pinned = None if instance.pinned_greedy is None else policy_of_tree(instance, instance.pinned_greedy)

    def costs(self, own: list[tuple[str, CostedPolicy]], share: float, progress: Callable[[Bounds], None]) -> None:
        audit, instance = self.audit, self._instance
        # With thousands of targets, one step takes too long for the deadline to be asked between steps alone.
        for_greedy = self._deadline.share(_Share.GREEDY)
        greedy = audit.policies["greedy"] = for_greedy.enforce(lambda: greedy_policy(self._space, for_greedy))
        audit.values["greedy_cost"] = greedy.cost
        pinned = None if instance.pinned_reference is None else policy_of_tree(instance, instance.pinned_reference)
        candidates = [greedy, *(policy for _, policy in own), pinned, audit.rival]
        known = min((each for each in candidates if each), key=lambda each: each.cost)
        started = monotonic()
        optimum = optimal_policy(self._space, known, self._deadline.share(share), self._patience, progress)
        audit.optimum, self._search_seconds = optimum, monotonic() - started
        is_settled = optimum.optimality is not Optimality.BEST_KNOWN
        audit.policies["optimal" if is_settled else "best-known"] = optimum.policy
        audit.reference = pinned or optimum.policy
        audit.compared = _rows(own, optimum.bounds)
        found = {"optimal_cost": optimum.bounds, "ratio": _ratio(greedy.cost, optimum.bounds)}
        if "policy_cost" in audit.values:
            found["policy_ratio"] = audit.compared[0].ratio
        for key, bounds in found.items():
            audit.record(key, bounds)
            if optimum.optimality is Optimality.SOLVER:
                audit.values[key] = bounds.upper if key == "optimal_cost" else bounds.lower

    def compare(self, comparisons: list[Comparison], share: float) -> None:
        """Each quantity first gets an equal share of the time, and what the quick ones leave goes to the rest."""
        audit, deadline = self.audit, self._deadline.share(share)
        problems: dict[str, str] = {}
        for _ in range(2):
            waiting = [each for each in comparisons if each.key not in audit.values]
            for turn, comparison in enumerate(waiting):
                try:
                    compared(audit, comparison, deadline.share(1 / (len(waiting) - turn)))
                except (Undecided, Undefined) as problem:
                    problems[comparison.key] = str(problem)
        for key, cause in problems.items():
            if key not in audit.values and key not in audit.bounds:
                audit.notes.append(f"There is no value for {key}: {cause}.")

    def prepare_nodes(self, optimum: Optimum) -> None:
        policies = {name: policy for name, policy in self.audit.policies.items() if name != "worst-greedy"}
        seconds = min(
            self._search_seconds + _EXTRA_SECONDS_FOR_NODES,
            self._patience,
            max(self._deadline.remaining(), _LEAST_SECONDS_FOR_NODES),
        )
        self.audit.appraise = partial(appraised, self._space, policies, optimum, seconds)

    def give_up(self, claims: Sequence[Claim], own: list[tuple[str, CostedPolicy]], reason: str) -> None:
        self.audit.notes.append(f"{reason[0].upper()}{reason[1:]}.")
        optimum = first_bounds(self._space.afresh(), self._deadline.share(_Share.FIRST_BOUNDS))
        self.audit.record("optimal_cost", optimum)
        self.audit.compared = _rows(own, optimum)
        self.audit.results = [Result(claim, Verdict.UNKNOWN, "this instance", reason) for claim in claims]

    def constants(self) -> None:
        audit, instance = self.audit, self._instance
        audit.values["Q"] = instance.goal
        if not instance.targets:
            audit.values["R"] = largest_gain(instance)
        audit.record("eta", smallest_gap_bounds(instance, self._deadline.share(_Share.ETA, self._patience)))
        audit.properties = properties_of(instance, self._deadline.share(_Share.PROPERTIES, self._patience))

    def claims(self, claims: list[Claim], every: bool, steps: bool, are_named: bool) -> None:
        audit, instance = self.audit, self._instance
        sigma = audit.sigma = self._sigma(instance.alpha, instance.dropped)
        if self._pinned and not self._worst and sigma is not self._pinned:
            if not instance.refutes:
                raise InputError(self._objection(instance.alpha), "policies.greedy")
            audit.notes.append("The pinned σ is not α-greedy, so only the claim that the file refutes is read on it.")
        if sigma is not audit.policies["greedy"]:
            audit.values["audited_cost"] = sigma.cost
        judge = Judge(audit, self._space, self._sigma_for, every)
        try:
            if not instance.targets:
                audit.values["marker_sum"] = judge.marker_sum(sigma, self._deadline.share(_Share.MARKER_SUM))
        except (OutOfReach, TimeIsUp) as problem:
            audit.notes.append(f"The marker sum is out of reach: {problem}.")
        queue = [*claims, *(step for claim in claims if steps for step in claim.steps)]
        readings = judge.readings(queue, self._deadline.share(_Share.CLAIMS))
        confirm(judge, readings, self._deadline.share(_Share.CONFIRMING, self._patience))
        results = (reading.result for reading in readings)
        audit.results = [next(results) for _ in claims]
        if steps:
            for result in audit.results:
                result.steps = [next(results) for _ in result.claim.steps]
        if are_named:
            for result in audit.results:
                if result.verdict is Verdict.HOLDS and result.reason:
                    warn(f"{result.id} is tested only in part: {result.reason}")
            warn_of_ties(judge, audit.results, self._deadline.share(_Share.OTHER_TIES, _SECONDS_FOR_TIES))
        try:
            if not instance.targets:
                audit.markers = list(judge.markers(sigma, self._deadline.share(_Share.MARKERS, self._patience)))
        except (Undecided, Undefined, TimeIsUp) as problem:
            audit.notes.append(f"The markers' revenues are not listed: {problem}.")

    def _sigma_for(self, claim: Claim) -> CostedPolicy | None:
        instance = self._instance
        if claim.policy is not None:
            return self._pinned if instance.refutes.get("digest") == claim.digest else None
        return self._sigma(instance.alpha if claim.any_alpha else Fraction(1), instance.dropped | claim.drop)

    def _sigma(self, alpha: Fraction, dropped: frozenset[str]) -> CostedPolicy:
        if self._worst:
            return self.worst_greedy(alpha)
        if self._pinned and ("greedy-choice" in dropped or not self._objection(alpha)):
            return self._pinned
        return self.audit.policies["greedy"]

    def _objection_to_pinned(self, alpha: Fraction) -> str:
        try:
            require_greedy(
                self._instance, picks_not_greedy(self._space, self._instance.pinned_greedy or {}, alpha), alpha
            )
        except InputError as error:
            return error.cause
        return ""

    def _worst_greedy(self, alpha: Fraction) -> CostedPolicy:
        audit = self.audit
        deadline = self._deadline.share(_Share.WORST_GREEDY) if self._worst else self._deadline.share(1, self._patience)
        bounds, policy = worst_greedy_policy(self._space, alpha, audit.policies["greedy"], deadline)
        if alpha == self._instance.alpha:
            audit.record("worst_greedy_cost", bounds)
            audit.policies["worst-greedy"] = policy
        if self._worst and bounds.exact is None:
            audit.notes.append("The worst α-greedy policy is out of reach, so σ is the dearest one found.")
        return policy
