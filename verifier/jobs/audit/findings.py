"""What an audit finds."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from verifier.engines.optimum.appraisal import Appraisal
from verifier.engines.optimum.limits import Bounds
from verifier.engines.optimum.optimal import Optimum
from verifier.engines.optimum.policy import CostedPolicy
from verifier.jobs.audit.nodes import node_rows
from verifier.trusted.display import Displayed
from verifier.trusted.errors import Undecided
from verifier.trusted.exact import number_text
from verifier.trusted.problem.instance import Instance
from verifier.trusted.results import Result

# The JSON keys of the quantities, in the order shown, with what each is.
QUANTITIES = {
    "Q": "goal value Q",
    "eta": "smallest gap η",
    "R": "largest gain R",
    "greedy_cost": "greedy cost",
    "worst_greedy_cost": "worst α-greedy cost",
    "audited_cost": "cost of the audited σ",
    "optimal_cost": "optimal cost",
    "ratio": "greedy / optimal",
    "rival_cost": "cost of the rival",
    "policy_cost": "cost of your policy",
    "policy_ratio": "your policy / optimal",
    "marker_sum": "marker sum Σ εᵢ/(Q − f(ρᵢ))",
}
MAX_LISTED_NODES = 1000
# Formulas and plots also show the theorem's bound.
LABELS = QUANTITIES | {"bound": "bound α(1 + ln(Q/η))"}


class Comparison(NamedTuple):
    """A named quantity, with its number of picks if it takes one."""

    name: str
    budgets: tuple[int, ...] = ()

    @property
    def key(self) -> str:
        """As it is spelt in `quantities`."""
        return self.name + "".join(f"({budget})" for budget in self.budgets)


@dataclass(frozen=True)
class OwnPolicyRow:
    """A policy of the user's."""

    name: str
    cost: Fraction
    ratio: Bounds  # to the optimum
    policy: CostedPolicy | None = field(default=None, repr=False, compare=False)

    def document(self) -> dict[str, Any]:
        row: dict[str, Any] = {"name": self.name, "cost": number_text(self.cost)}
        if self.ratio.exact is None:
            return row | {"ratio": None, "ratio_bounds": _bounds_document(self.ratio)}
        return row | {"ratio": number_text(self.ratio.exact)}


@dataclass(frozen=True)
class MarkerRow:
    utility: Fraction
    epsilon: Fraction
    expected_lambda: Fraction


@dataclass(frozen=True)
class Property:
    holds: bool | None  # None if it is out of reach
    reason: str = ""  # a witness of failure, or why it was not settled


@dataclass
class Audit(Displayed):
    """A quantity is in `values` or in `bounds`. Only an optimum that rests on the solver is in both."""

    instance: Instance
    values: dict[str, Fraction] = field(default_factory=dict)
    bounds: dict[str, Bounds] = field(default_factory=dict)
    optimum: Optimum | None = None
    # "greedy", "worst-greedy", and "optimal" or "best-known".
    policies: dict[str, CostedPolicy] = field(default_factory=dict)
    # The two policies that the claims were read on.
    sigma: CostedPolicy | None = None
    reference: CostedPolicy | None = None
    rival: CostedPolicy | None = None
    results: list[Result] = field(default_factory=list)
    # By a result's ID: the policies that it was read on, in the words of its scope.
    readings: dict[str, list[str]] = field(default_factory=dict)
    compared: list[OwnPolicyRow] = field(default_factory=list)
    uncosted: list[str] = field(default_factory=list)  # the names of the user's policies that were out of reach
    best_order: Sequence[int] = ()  # it attains the cost that is given for the best fixed order, or the upper bound
    markers: list[MarkerRow] = field(default_factory=list)
    properties: dict[str, Property] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    requested: list[str] = field(default_factory=list)  # the keys that `compare` named
    sizes: dict[str, Fraction] = field(default_factory=dict)  # those that its file declares
    saved: list[Path] = field(default_factory=list)  # the policies' files
    costs_only: bool = False
    appraise: Callable[[], dict[str, Appraisal]] = field(default=dict, repr=False)

    @cached_property
    def nodes(self) -> dict[str, Appraisal]:
        """For "greedy", and "optimal" or "best-known": each node's remaining cost, best picks and loss."""
        return self.appraise()

    @property
    def labels(self) -> dict[str, str]:
        """What each quantity that has a value or bounds is, by its key, in the order shown."""
        labels = {key: label for key, label in QUANTITIES.items() if key in self.values or key in self.bounds}
        for key in (*self.requested, *self.values, *self.bounds):
            if key in self.values or key in self.bounds:
                labels.setdefault(key, key)
        return labels

    @property
    def quantities(self) -> dict[str, Any]:
        """The exact quantities as SymPy rationals, by their JSON keys."""
        from sympy import Rational

        return {key: Rational(*self.values[key].as_integer_ratio()) for key in self.labels if key in self.values}

    @property
    def names_in_best_order(self) -> list[str]:
        return [self.instance.items[item].name for item in self.best_order]

    def __getitem__(self, id: str) -> Result:
        return {result.id: result for result in self.results}[id]

    def eta(self, _: Instance) -> Fraction:
        """In the form in which a world asks for it."""
        if "eta" not in self.values:
            raise Undecided("η is out of reach in the time given")
        return self.values["eta"]

    def record(self, key: str, bounds: Bounds) -> None:
        if bounds.exact is None:
            self.bounds[key] = bounds
        else:
            self.values[key] = bounds.exact

    def document(self) -> dict[str, Any]:
        optimum, nodes = self.optimum, {} if self.costs_only else self.nodes
        optional = {
            "bounds": {key: _bounds_document(self.bounds[key]) for key in self.labels if key in self.bounds},
            "compared": [row.document() for row in self.compared],
            "best_order": self.names_in_best_order,
            "optimality": optimum and {"status": optimum.optimality.value, "method": optimum.method},
            "markers": [{key: number_text(value) for key, value in vars(row).items()} for row in self.markers],
            "nodes": {name: node_rows(self.instance, each, MAX_LISTED_NODES) for name, each in nodes.items()},
            "nodes_left_out": {name: left for name in nodes if (left := len(nodes[name]) - MAX_LISTED_NODES) > 0},
            "dropped": sorted(self.instance.dropped),
            "properties": {
                name: {"holds": found.holds} | ({"reason": found.reason} if found.reason else {})
                for name, found in self.properties.items()
            },
            "notes": self.notes,
        }
        return {
            "results": [result.document() for result in self.results],
            "alpha": number_text(self.instance.alpha),
            "quantities": {key: number_text(self.values[key]) for key in self.labels if key in self.values},
            **{key: value for key, value in optional.items() if value},
        }


def _bounds_document(bounds: Bounds) -> dict[str, str]:
    return {"lower": number_text(bounds.lower), "upper": number_text(bounds.upper)}
