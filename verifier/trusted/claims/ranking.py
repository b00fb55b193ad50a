"""What a claim says when an instance has weighted targets in place of one utility."""

from __future__ import annotations

from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import ITEMS, ZERO, Expr, rewrite, without_notation
from verifier.trusted.claims.objects import Policy, over
from verifier.trusted.claims.terms import Term
from verifier.trusted.claims.words import Reads, words_reading
from verifier.trusted.errors import InputError

_IN_PLAIN_WORDS = {
    "follow": "a @policy",
    "markers": "the markers",
    "hybrid": "a hybrid policy",
    "price": "a unit price",
    "f": "the utility f",
}


def formula_for(claim: Claim, has_targets: bool) -> Expr:
    """The formula to evaluate on an instance or a family."""
    if not has_targets:
        return claim.formula
    if cause := why_meaningless(claim):
        raise InputError(cause)
    return with_weighted_costs(claim.formula)


def why_meaningless(claim: Claim) -> str:
    """Empty if the claim has a meaning with weighted targets."""
    # Most of these words bring f with them, so f is the last to be blamed.
    blamed = sorted(claim.operations & words_reading(Reads.ONE_UTILITY), key=lambda name: (name == "f", name))
    read = [_IN_PLAIN_WORDS.get(name, name) for name in blamed]
    is_scored = claim.policy is not None and claim.policy.order is None
    if is_scored or read:
        what = "a policy of its own" if is_scored else read[0]
        return f"{claim.id} has no meaning with weighted targets: it reads {what}, and that needs a single utility"
    spelt_out = without_notation(rewrite(claim.written, lambda part: ZERO if part.args[:1] == ("C(#1)",) else part))
    if with_weighted_costs(spelt_out) != spelt_out:
        return (
            f"{claim.id} sums the costs of the items that a policy selects, which has two readings with weighted "
            "targets: write pi.cost for its cost, or sum e.cost * a.indicator(pi.selects(e)) for what it spends"
        )
    return ""


def with_weighted_costs(formula: Expr) -> Expr:
    """In each C(π), a pick is paid for by every target that is still waiting."""

    def weighted(term: Expr) -> Expr:
        if term.op != "sum" or term.args[1] != ITEMS or term.args[2].op != "any" or term.args[2].args[1].op != "picks":
            return term
        pi = Policy(term.args[2].args[1].args[0])
        if term != without_notation(pi.cost.expr):
            return term
        return over("sum", pi.run, lambda psi: pi.pick(psi).cost * Term(Expr("waiting", psi.expr)), None)

    return rewrite(formula, weighted)
