"""The report of an audit."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from verifier.report.content import Between, Curve, Policies, Report
from verifier.report.numbers import exact
from verifier.report.tables import TextTable
from verifier.trusted.deadlines import Deadline, OutOfReach

if TYPE_CHECKING:
    from verifier.engines.optimum.limits import Bounds
    from verifier.jobs.audit.findings import Audit
    from verifier.trusted.problem.instance import Tree

_SECONDS_TO_GROW = 10


def audit_report(audit: Audit, source: str, curves: Sequence[Curve] = ()) -> Report:
    sigma = audit.sigma or audit.policies.get("greedy")
    reference = audit.reference or audit.policies.get("optimal") or audit.policies.get("best-known") or audit.rival
    notes, trees = list(audit.notes), []
    own = [(row.name, row.policy) for row in audit.compared]
    if audit.rival is not None and reference is not audit.rival:
        own.insert(0, ("Rival", audit.rival))
    for name, policy in (("σ", sigma), ("π*", reference), *own):
        trees.append(tree_in_reach(policy.tree) if policy else None)
        if policy is not None and trees[-1] is None:
            notes.append(f"The tree of {name} is too large to draw.")
    quantities: dict[str, Any] = {key: Between(each.lower, each.upper) for key, each in audit.bounds.items()}
    quantities |= audit.values
    optimality = audit.optimum.optimality.value if audit.optimum else ""
    if optimality == "solver":
        notes.append("That π* is optimal rests on the solver's word.")
    is_free = "greedy-choice" in audit.instance.dropped
    figures = {id(audit.policies[name]): nodes for name, nodes in audit.nodes.items()}
    of_sigma, of_reference = (figures.get(id(policy), {}) for policy in (sigma, reference))
    name = "Greedy" if sigma is audit.policies.get("greedy") else "Audited policy" if is_free else "Audited greedy"
    if audit.best_order:
        notes.append(f"The best fixed order found: {', '.join(audit.names_in_best_order)}.")
    others = [(title, tree) for (title, _), tree in zip(own, trees[2:], strict=True) if tree is not None]
    is_rival = reference is audit.rival and optimality != "exact"
    rows = [[row.name, exact(row.cost), exact(_shown(row.ratio))] for row in audit.compared]
    return Report(
        f"Audit of {source}",
        audit.results,
        summary=" ".join(notes),
        policies=Policies(
            audit.instance, trees[0], trees[1], optimality == "exact", name, of_sigma, of_reference, is_rival, others
        ),
        quantities={label: quantities[key] for key, label in audit.labels.items()},
        curves=curves,
        account=[TextTable(["your policy", "cost", "over the optimum"], rows)] if len(rows) > 1 else [],
    )


def _shown(bounds: Bounds) -> Fraction | Between:
    return Between(bounds.lower, bounds.upper) if bounds.exact is None else bounds.exact


def tree_in_reach(grow: Callable[[Deadline], Tree]) -> Tree | None:
    try:
        return grow(Deadline(_SECONDS_TO_GROW))
    except OutOfReach:
        return None
