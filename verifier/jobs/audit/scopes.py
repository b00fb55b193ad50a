"""What a verdict on one instance speaks of: which policies it was read on, and which assumptions the instance lacks."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress
from fractions import Fraction

from verifier.engines.optimum.greedy import greedy_choices_in
from verifier.engines.optimum.optimal import Optimality
from verifier.engines.optimum.policy import CostedPolicy
from verifier.engines.optimum.spaces import StateSpace
from verifier.jobs.audit.findings import Audit
from verifier.trusted.claims.expr import Expr
from verifier.trusted.claims.words import WORDS, Reads
from verifier.trusted.deadlines import Deadline, OutOfReach

_ROLES = {Reads.GREEDY: "greedy", Reads.OPTIMAL: "optimal"}
ADAPTIVE_PROPERTIES = ("adaptive-monotonicity", "adaptive-submodularity")
FIRST_LISTED = "with ties going to the item listed first"


def policies_read(formula: Expr, besides: Collection[Expr] = ()) -> set[str]:
    """Among "greedy" and "optimal"."""
    if formula in besides:
        return set()
    own = {role for reading, role in _ROLES.items() if reading in WORDS[formula.op].reads}
    return own.union(*(policies_read(part, besides) for part in formula.args if isinstance(part, Expr)))


def tie_break(audit: Audit, space: StateSpace, sigma: CostedPolicy, alpha: Fraction, deadline: Deadline) -> str:
    """Empty if σ is the only α-greedy policy."""
    if sigma is not audit.policies["greedy"]:
        return "with ties broken as in the pinned σ" if sigma.is_given else "with ties broken so that σ costs most"
    with suppress(OutOfReach):
        choices = greedy_choices_in(space, sigma.tree(deadline), alpha)
        if all(len(tied) == 1 and deadline.remaining() for _, tied in choices):
            return ""
    return FIRST_LISTED if alpha == 1 else f"for exact greedy {FIRST_LISTED}"


def doubted_reference(audit: Audit) -> str:
    """What stands in for π*, unless it is proved optimal."""
    optimum, reference = audit.optimum, audit.reference
    if optimum is None or reference is None or reference.cost > optimum.policy.cost:
        return "the pinned reference policy, which is not optimal"
    return {
        Optimality.EXACT: "",
        Optimality.SOLVER: "a policy that is optimal on the word of HiGHS",
        Optimality.BEST_KNOWN: "the best policy known, which may not be optimal",
    }[optimum.optimality]


def rests_on_solver(audit: Audit) -> bool:
    optimum, reference = audit.optimum, audit.reference
    if optimum is None or reference is None:
        return False
    return optimum.optimality is Optimality.SOLVER and reference.cost == optimum.policy.cost


def assumptions_lacked(audit: Audit) -> dict[str, bool]:
    """Each of the paper's assumptions that the instance breaks or may break, and whether it is sure to."""
    lacked = {
        name: found.holds is False
        for name, found in audit.properties.items()
        if not found.holds and name not in ADAPTIVE_PROPERTIES
    }
    if "greedy-choice" in audit.instance.dropped:
        lacked["greedy-choice"] = True
    return lacked
