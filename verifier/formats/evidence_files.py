"""The files that a run leaves in its folder of evidence."""

from __future__ import annotations

import json
from hashlib import sha256
from pathlib import Path
from typing import Any

from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.files import FORMAT_VERSION
from verifier.trusted.kernel.certificate import Certificate
from verifier.trusted.kernel.refutation import Proof
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.writing import instance_document

_FIRST_FORMAT_OF_PROOFS = 2
_FIRST_FORMAT_OF_CAPS = 3  # in a proof's family
_KEYS_OF_FORMAT_2 = frozenset({"rules", "given", "cleared", "rule"})


def family_tag(family: Family) -> str:
    """Part of a file's name, so that evidence about one family never overwrites that about another."""
    is_plain = family == Family(family.items, family.states)
    narrowing = "" if is_plain else "-" + sha256(json.dumps(family.document()).encode()).hexdigest()[:6]
    return f"{family.items}x{family.states}{narrowing}"


def certificate_path(folder: Path, claim: Claim, family: Family) -> Path:
    return folder / f"{claim.id}.{family_tag(family)}.certificate.json"


def counterexample_path(folder: Path, claim: Claim) -> Path:
    return folder / f"{claim.id}.counterexample.json"


def _beyond_the_claim(claim: Claim, family: Family) -> dict[str, int | None]:
    """The cap on Q, and that there are targets, where only the family says so."""
    added: dict[str, int | None] = {}
    if family.integer not in (None, claim.integer):
        added["integer"] = family.integer
    if family.is_ranking and not claim.ranking:
        added["targets"] = family.targets
    return added


def proof_path(folder: Path, claim: Claim, family: Family) -> Path:
    """A family that only repeats the claim's own `only` and `drop` needs no mark."""
    is_own = (family.only, family.drop) == (claim.only, claim.drop) and not _beyond_the_claim(claim, family)
    return folder / f"{claim.id}{'' if is_own else '.' + family_tag(family).partition('-')[2]}.proof.json"


def proof_of(claim: Claim, family: Family, witness: Instance, steps: list[dict[str, Any]]) -> dict[str, Any]:
    example, added = instance_document(witness), _beyond_the_claim(claim, family)
    return {
        "format": max(_FIRST_FORMAT_OF_CAPS if added else _FIRST_FORMAT_OF_PROOFS, claim.format, example["format"]),
        "kind": "proof",
        "claim": claim.reference,
        "family": {"only": sorted(family.only), "drop": sorted(family.drop), **added},
        "witness": example,
        "steps": steps,
    }


def needs_format_2(proof: Proof) -> bool:
    return "squares" in proof or "lemmas" in proof


def certificate_of(
    claim: Claim, family: Family, witness: Instance, goals: list[dict[str, Any]], proofs: list[Proof]
) -> Certificate:
    example = instance_document(witness)
    plans = [goal["plan"] for goal in goals]
    is_new = (
        family.for_claim(claim).is_ranking
        or any(_KEYS_OF_FORMAT_2 & each.keys() for plan in plans for each in (plan, *plan.get("subtract", [])))
        or any(map(needs_format_2, proofs))
    )
    return {
        "format": max(claim.format, example["format"], 2 if is_new else FORMAT_VERSION),
        "kind": "certificate",
        "claim": claim.reference,
        "family": family.document(),
        "witness": example,
        "goals": goals,
        "proofs": proofs,
    }


def earlier_certificate(folder: Path, claim: Claim, family: Family) -> Certificate | None:
    """What an earlier run left for this very claim and family. It is still to be checked."""
    try:
        certificate: Certificate = json.loads(certificate_path(folder, claim, family).read_bytes())
        is_same = certificate["claim"]["digest"] == claim.digest and certificate["family"] == family.document()
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return None
    return certificate if is_same else None
