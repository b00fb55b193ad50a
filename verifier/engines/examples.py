"""Instances as examples of a claim: what is read on one, which parts it reaches, and the record that it refutes it."""

from __future__ import annotations

from dataclasses import replace

from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr
from verifier.trusted.claims.narrowings import objection_to_membership
from verifier.trusted.claims.ranking import formula_for
from verifier.trusted.meaning.instantiations import instantiations
from verifier.trusted.meaning.replay import evaluator_for, replay
from verifier.trusted.problem.assumptions import CHECKS
from verifier.trusted.problem.instance import Instance


def formula_on(instance: Instance, claim: Claim) -> Expr:
    """What an audit reads: the claim, or its stand-in if it is about numbers that the instance does not give."""
    if claim.on_instance is not None and not instance.numbers:
        claim = replace(claim, written=claim.on_instance)
    return formula_for(claim, bool(instance.targets))


def reached_parts(instance: Instance, claim: Claim) -> set[int]:
    """The positions in `parts_of(claim.written)` of the conclusions whose preconditions this instance meets."""
    found = instantiations(evaluator_for(instance, claim), formula_for(claim, bool(instance.targets)))
    return {each.part for each in found if each.holds is not None}


def as_counterexample(instance: Instance, claim: Claim) -> Instance:
    """The instance, recording the claim that it refutes, the policies that do so, and any correlation."""
    if objection_to_membership(instance, claim.only):
        instance = replace(instance, membership=None)  # it has been changed since its family made it
    correlated = {"independence"} if CHECKS["independence"](instance) else set()
    # A Real parameter is read at the first item, and is shown as the same for all.
    parameters = {part.args[0].args[0] for part in claim.formula.walk() if part.op == "reals"}
    numbers = {name: row[:1] * len(row) if name in parameters else row for name, row in instance.numbers.items()}
    example = replace(instance, refutes=claim.reference, numbers=numbers, dropped=instance.dropped | correlated)
    if "policies" in claim.operations and not instance.pinned_others and (failure := replay(example, claim)):
        return replace(example, pinned_others=failure.policies)
    return example
