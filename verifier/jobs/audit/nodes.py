"""The figures at each node of an audit's policies. They are worked out when they are first asked for."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from verifier.engines.optimum.appraisal import Appraisal, compare_picks, remaining_costs
from verifier.engines.optimum.optimal import Optimality, Optimum, optimum_search
from verifier.engines.optimum.policy import CostedPolicy, space_searched
from verifier.engines.optimum.spaces import StateSpace
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.exact import number_text
from verifier.trusted.problem.instance import Instance

# An optimum from the integer programme leaves no search to ask, and a new one is hopeless on more.
_MOST_ITEMS_SEARCHED_AGAIN = 64


def appraised(
    space: StateSpace, policies: Mapping[str, CostedPolicy], optimum: Optimum, seconds: float
) -> dict[str, Appraisal]:
    """By the policy's name. A tree that is too large for the time is left out."""
    deadline, is_exact = Deadline(seconds), optimum.optimality is Optimality.EXACT
    is_compared = bool(optimum.search) or (is_exact and len(space.costs) <= _MOST_ITEMS_SEARCHED_AGAIN)
    search = optimum.search
    space = space_searched(search) if search else space.afresh()
    walked = {}
    for name, policy in sorted(policies.items(), key=lambda entry: entry[1].cost):
        with suppress(OutOfReach):
            walked[name] = remaining_costs(space, policy.tree(deadline), deadline)
    if is_compared and walked:
        with suppress(OutOfReach):
            search = search or optimum_search(space, deadline)
            for turn, (figures, positions) in enumerate(walked.values()):
                compare_picks(space, search, figures, positions, deadline.share(1 / (len(walked) - turn)))
    return {name: walked[name][0] for name in policies if name in walked}


def node_rows(instance: Instance, figures: Appraisal, most: int | None = None) -> list[dict[str, Any]]:
    rows = []
    for psi, node in list(figures.items())[:most]:
        row: dict[str, Any] = {"seen": instance.named(psi), "pick": instance.items[node.pick].name}
        row |= {"reach": number_text(node.reach), "remaining_cost": number_text(node.remaining_cost)}
        if node.loss is not None:
            row |= {"best_picks": [instance.items[e].name for e in node.best_picks], "loss": number_text(node.loss)}
        rows.append(row)
    return rows
