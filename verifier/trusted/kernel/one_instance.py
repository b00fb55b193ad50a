"""Verdicts on one instance, by the definitions alone."""

from __future__ import annotations

from dataclasses import replace

from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr
from verifier.trusted.claims.narrowings import objection_to_membership
from verifier.trusted.kernel import Rejected, require
from verifier.trusted.meaning.instantiations import instantiations, tightest
from verifier.trusted.meaning.replay import counterexample_scope, evaluator_for, replay
from verifier.trusted.problem.instance import Instance
from verifier.trusted.results import Result
from verifier.trusted.utility_extension.witness import EXTENDS, Extension, Witness
from verifier.trusted.verdicts import Verdict


def refuted(claim: Claim, instance: Instance) -> Result:
    """The verdict `refuted`, if the claim as stated fails on this validated instance. Raises Rejected."""
    if objection := objection_to_membership(instance, claim.only):
        raise Rejected(objection)
    failure = replay(instance, claim)
    require(failure is not None and failure.holds is False, f"{claim.id} does not fail on this instance")
    # Unless the greedy choice is dropped, the replay has just checked it. On a large instance that is most of the work.
    is_checked = "greedy-choice" not in instance.dropped | claim.drop
    scope = counterexample_scope(replace(instance, pinned_greedy=None) if is_checked else instance, claim)
    return Result(claim, Verdict.REFUTED, scope, counterexample=instance, instantiation=failure)


def evaluated(claim: Claim, instance: Instance, formula: Expr) -> Result:
    """`formula` is the claim's, or its stand-in. Only the claim as stated can be refuted."""
    deciding = tightest(instantiations(evaluator_for(instance, claim), formula))
    if deciding is not None and deciding.holds is False:
        deciding = replay(instance, claim)
    if deciding is None:
        return Result(claim, Verdict.VACUOUS, instance=instance)
    if deciding.holds is None:
        return Result(claim, Verdict.UNKNOWN, reason=deciding.problem, instantiation=deciding, instance=instance)
    if deciding.holds:
        return Result(claim, Verdict.HOLDS, cases=1, instantiation=deciding, instance=instance)
    return Result(claim, Verdict.REFUTED, cases=1, counterexample=instance, instantiation=deciding, instance=instance)


def extended(witness: Witness) -> Result:
    """Whether a utility extends to all sets of (item, state) pairs, as the witness shows. Raises Rejected."""
    if flaw := witness.flaw():
        raise Rejected(flaw)
    return Result(EXTENDS, Verdict.HOLDS if isinstance(witness, Extension) else Verdict.REFUTED, "one instance")
