"""Checking one certificate. Its cases, hypotheses and goals all come from the claim and the family, not from it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from verifier.trusted.cases.family import Family
from verifier.trusted.cases.symbolic import Obligation
from verifier.trusted.claims.claim import Claim
from verifier.trusted.kernel import require
from verifier.trusted.kernel.goals import goals_on
from verifier.trusted.kernel.plans import citations, entry, obligations
from verifier.trusted.kernel.refutation import Leaf, Proof, check_leaves, leaves
from verifier.trusted.meaning.replay import replay
from verifier.trusted.problem.fields import list_at, record_at
from verifier.trusted.problem.reading import instance_from_document, require_known_format
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

Certificate = dict[str, Any]
Batch = tuple[Obligation, list[Leaf], dict[int, Proof]]  # the arguments of `check_leaves`
# Calls `check_leaves` on every batch, perhaps side by side, and raises what that raises.
CheckBatches = Callable[[list[Batch]], object]
# About a second's work: enough to be worth a message to a worker.
_BATCH_SIZE = 1500


@dataclass
class CertifiedResult(Result):
    """Only `certified` makes one, and only one of these can be cited."""

    family: Family = field(kw_only=True)


def check_in_turn(batches: list[Batch]) -> None:
    for batch in batches:
        check_leaves(*batch)


def cited_ids(certificate: Certificate) -> list[str]:
    return list(dict.fromkeys(id for goal in certificate["goals"] for id in citations(goal["plan"])))


def family_of(certificate: Certificate, claim: Claim) -> Family:
    return Family.from_document(certificate["family"]).for_claim(claim)


def certified(
    certificate: Certificate,
    claim: Claim,
    cited: Mapping[str, CertifiedResult],
    check_batches: CheckBatches = check_in_turn,
) -> CertifiedResult:
    """The only way to the verdict `certified`. Raises Rejected."""
    record_at(certificate, "top level", ["format", "kind", "claim", "family", "witness", "goals", "proofs"])
    require_known_format(certificate["format"])
    require(certificate["claim"]["digest"] == claim.digest, f"it is about another statement than {claim.id} is now")
    family = family_of(certificate, claim)
    for id in cited_ids(certificate):
        is_covered = id in cited and cited[id].family.includes(family)
        require(is_covered, f"it cites {id}, which is not certified on {family.describe()}")
    witness = instance_from_document(certificate["witness"])
    require(family.contains(witness), "the witness is not in the family")
    met = replay(witness, claim.as_stated)
    require(met is not None and met.holds, "the witness does not meet the claim's preconditions")
    assumed = {id: result.claim for id, result in cited.items()}
    proofs = list_at(certificate["proofs"], "proofs")
    cases = check_goals(claim, family, certificate["goals"], proofs, assumed, check_batches)
    return CertifiedResult(claim, Verdict.CERTIFIED, family.describe(claim), cases=cases, family=family)


def check_goals(
    claim: Claim,
    family: Family,
    given: list[dict[str, Any]],
    proofs: list[Proof],
    assumed: Mapping[str, Claim],
    check_batches: CheckBatches,
) -> int:
    """That the claim follows on the family from the assumed ones. Returns the number of cases."""
    goals = goals_on(claim, family)
    require(len(given) == len(goals), f"the claim has {len(goals)} goals")
    batches: list[Batch] = []
    used: set[int] = set()
    for goal, argument in zip(goals, given, strict=True):
        owed = obligations(claim, family, goal, argument["plan"], assumed)
        require(len(argument["cases"]) == len(owed), f"a plan has {len(owed)} obligations")
        for obligation, tree in zip(owed, argument["cases"], strict=True):
            listed = list(leaves(tree))
            for start in range(0, len(listed), _BATCH_SIZE):
                batch = listed[start : start + _BATCH_SIZE]
                needed = {leaf.proof: entry(proofs, leaf.proof) for leaf in batch if leaf.proof is not None}
                batches.append((obligation, batch, needed))
                used |= set(needed)
    require(len(used) == len(proofs), "a proof is used by no case")
    check_batches(batches)
    return sum(len(batch) for _, batch, _ in batches)
