"""What the trusted replay settles from a rival and from σ alone, where the optimum is out of reach."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from time import monotonic

from verifier.engines.examples import as_counterexample
from verifier.engines.optimum.limits import Bounds
from verifier.engines.optimum.policy import CostedPolicy, policy_of_tree
from verifier.jobs.audit import scopes
from verifier.jobs.audit.comparing import term_of_comparison
from verifier.jobs.audit.findings import Audit, Comparison
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import TRUE
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import InputError, Undecided, Undefined
from verifier.trusted.meaning.replay import Replay, evaluator_for, has_property, outside_the_paper, verdict_of
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.tallies import tallied
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

_PLAIN = Claim("quantity", TRUE)  # it has exact greedy or the pinned σ as its policy, and no narrowing


def has_too_many_realizations(instance: Instance) -> bool:
    """The search for the optimum lists those of a joint distribution."""
    try:
        len(instance.coins or ())
    except InputError:
        return True
    return False


def exact_greedy(instance: Instance, deadline: Deadline) -> CostedPolicy:
    """Raises OutOfReach."""
    unpinned = replace(instance, pinned_greedy=None, pinned_reference=None)
    return deadline.enforce(lambda: policy_of_tree(tallied(instance), _tree_of_sigma(unpinned, _PLAIN)))


def record_bounds(audit: Audit, comparisons: Sequence[Comparison], deadline: Deadline) -> None:
    instance = replace(_as_replayed(audit.instance), pinned_greedy=None)
    for turn, comparison in enumerate(comparisons):
        term = term_of_comparison(comparison)
        try:
            share = deadline.share(1 / (len(comparisons) - turn))
            found = share.enforce(lambda: Replay(instance).enclosure(_PLAIN, term))  # noqa: B023
            audit.record(comparison.key, Bounds(found.lower, found.upper))
        except (Undecided, Undefined) as problem:
            audit.notes.append(f"There is no value for {comparison.key}: {problem}.")


def settle_within_bounds(audit: Audit, results: Sequence[Result], deadline: Deadline) -> None:
    """Changes those that are unknown."""
    waiting = [result for result in results if result.verdict is Verdict.UNKNOWN]
    for turn, result in enumerate(waiting):
        started = monotonic()
        try:
            _settle(audit, result, deadline.share(1 / (len(waiting) - turn)))
        except InputError as error:
            result.reason = result.reason or error.cause
        except (Undecided, Undefined) as problem:
            result.reason = result.reason or str(problem)
        result.seconds += monotonic() - started


def _settle(audit: Audit, result: Result, deadline: Deadline) -> None:
    claim, instance = result.claim, _as_replayed(audit.instance)
    if claim.policy is not None and instance.refutes.get("digest") != claim.digest:
        instance = replace(instance, pinned_greedy=None)
    for narrowing in sorted(claim.only):
        if not deadline.enforce(lambda: has_property(instance, narrowing)):  # noqa: B023
            result.verdict, result.reason = Verdict.VACUOUS, f"it is about {narrowing} instances only"
            return
    deciding = deadline.enforce(lambda: Replay(instance).deciding(claim))
    if deciding is not None and deciding.holds is None:
        raise Undecided(deciding.problem or "it is true for some values within the bounds, and false for others")
    tie_break = scopes.FIRST_LISTED if instance.pinned_greedy is None else "with ties broken as in the pinned σ"
    audit.readings[claim.id] = [tie_break, "for every value within the bounds"]
    conditions = audit.readings[claim.id]
    if deciding is not None and not deciding.holds:
        pinned = replace(instance, pinned_greedy=deadline.enforce(lambda: _tree_of_sigma(instance, claim)))
        result.counterexample = as_counterexample(replace(pinned, dropped=audit.instance.dropped), claim)
        conditions = [*conditions, *outside_the_paper(result.counterexample, claim)]
    result.verdict, result.instantiation, result.cases = verdict_of(deciding), deciding, 0 if deciding is None else 1
    result.scope = ", ".join(["this instance", *conditions])
    result.reason = "nothing on this instance meets its preconditions" if deciding is None else ""


def _as_replayed(instance: Instance) -> Instance:
    """An audit reads any claim on correlated items, and says so."""
    correlated = frozenset[str]() if instance.joint is None else {"independence"}
    return replace(instance, dropped=instance.dropped | correlated, pinned_reference=None)


def _tree_of_sigma(instance: Instance, claim: Claim) -> Tree:
    return evaluator_for(instance, claim).runs.picks_by_node("greedy")
