"""That no instance of a family meets a claim's preconditions. This is a claim too, and is checked like any other."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import FALSE, TRUE, Expr, without_notation
from verifier.trusted.kernel.certificate import CheckBatches, check_goals, check_in_turn
from verifier.trusted.kernel.refutation import Proof
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

NO_INSTANCE = "no instance of the family meets the preconditions"


def never_applies(formula: Expr) -> Expr:
    """True where no instantiation meets the preconditions: the same formula with every conclusion made false."""
    if formula.op == "all":
        return Expr("all", *formula.args[:3], never_applies(formula.args[3]), label=formula.label)
    if formula.op == "if":
        return Expr("if", formula.args[0], *map(never_applies, formula.args[1:]))
    if formula.op in ("and", "always"):
        return formula.map(never_applies)
    return TRUE if formula == TRUE else FALSE


def vacuity_of(claim: Claim, part: Expr) -> Claim:
    """The claim that this part of it never applies. A counterexample to that is a witness for the part."""
    return replace(claim, written=never_applies(without_notation(part)), on_instance=None, steps=(), uses=())


def vacuous(
    claim: Claim,
    family: Family,
    goals: list[dict[str, Any]],
    proofs: list[Proof],
    check_batches: CheckBatches = check_in_turn,
) -> Result:
    """`goals` and `proofs` are as in a certificate for `vacuity_of` the whole claim. Raises Rejected."""
    cases = check_goals(vacuity_of(claim, claim.written), family, goals, proofs, {}, check_batches)
    return Result(claim, Verdict.VACUOUS, family.describe(claim), NO_INSTANCE, cases)
