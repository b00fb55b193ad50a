"""What an audit over the parameters' ranges finds."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import Any

from verifier.engines.ranges.pieces import FormulaPiece, Part, Piecewise
from verifier.formats.templates.parameters import Point
from verifier.formats.templates.template import Template
from verifier.trusted.claims.claim import Claim
from verifier.trusted.display import Displayed
from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.exact import number_text
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.writing import tree_document
from verifier.trusted.results import Result

# The keys of the formulas, in the order shown.
FORMULAS = ("Q", "eta", "R", "greedy_cost", "worst_greedy_cost", "optimal_cost", "ratio", "marker_sum", "bound")
# How far a curve follows a range that has no end.
_OPEN_WIDTH = Fraction(10)
_BISECTIONS = 12  # of a step of the curve, which puts a change of piece well within a pixel

# The kind of a finding, its key and its value.
Finding = tuple[str, Any, Any]


@dataclass(frozen=True)
class StudyRequest:
    template: Template
    claims: tuple[Claim, ...]
    costs_only: bool = False
    worst: bool = False  # σ is the worst α-greedy policy

    @property
    def scope(self) -> str:
        sigma = "σ is the worst α-greedy policy" if self.worst else "the item listed first wins ties"
        return f"{self.template.describe()}; {sigma}"


@dataclass(frozen=True)
class Region:
    """All the points at which the two policies are these."""

    part: Part
    greedy: Tree
    optimal: Tree

    @property
    def where(self) -> str:
        return self.part.text


@dataclass
class RangeAudit(Displayed):
    """What time did not allow is missing, and `notes` says so."""

    template: Template
    sample: Point = field(default_factory=dict)
    instance: Instance | None = None  # at the sample; its items and states have the same names everywhere
    regions: list[Region] = field(default_factory=list)
    formulas: dict[str, Piecewise] = field(default_factory=dict)
    results: list[Result] = field(default_factory=list)
    slacks: dict[str, Piecewise] = field(default_factory=dict)  # the least slack of each claim, by ID
    notes: list[str] = field(default_factory=list)

    def __getitem__(self, id: str) -> Result:
        return {result.id: result for result in self.results}[id]

    def irrationals(self) -> dict[str, float]:
        pieces = (piece for each in (*self.formulas.values(), *self.slacks.values()) for piece in each.pieces)
        parts = [*(region.part for region in self.regions), *(piece.part for piece in pieces)]
        return {text: value for part in parts for text, value in part.irrationals.items()}

    def document(self) -> dict[str, Any]:
        def with_slack(result: Result) -> dict[str, Any]:
            slack = {"slack": self.slacks[result.id].document()} if result.id in self.slacks else {}
            steps = {"steps": list(map(with_slack, result.steps))} if result.steps else {}
            return result.document() | slack | steps

        def policies(region: Region) -> dict[str, Any]:
            trees = {"greedy": region.greedy, "optimal": region.optimal}
            return {role: tree_document(self.instance, tree) for role, tree in trees.items() if self.instance}

        template = self.template
        return {
            "results": list(map(with_slack, self.results)),
            "parameters": {each.name: str(each) for each in template.parameters},
            "set": {name: number_text(value) for name, value in {**template.sizes, **template.settings}.items()},
            "formulas": {key: self.formulas[key].document() for key in FORMULAS if key in self.formulas},
            "regions": [{"where": region.where, **policies(region)} for region in self.regions],
            **({"notes": self.notes} if self.notes else {}),
        }

    def curve(self, key: str, parameter: str, steps: int = 120) -> list[list[tuple[float, float]]]:
        """Points to draw, as one line for each stretch of a piece. Other parameters stay at the sample."""
        function = self.formulas[key]
        low, high = self._ends(parameter)

        def piece(x: Fraction) -> FormulaPiece | None:
            return function.piece_at({**self.sample, parameter: x})

        grid = [low + (high - low) * step / steps for step in range(steps + 1)]
        pieces = {x: piece(x) for x in grid}
        for _ in range(_BISECTIONS):  # close in on each change of piece
            xs = sorted(pieces)
            middles = [(a + b) / 2 for a, b in pairwise(xs) if pieces[a] is not pieces[b]]
            pieces |= {x: piece(x) for x in middles}
        lines: list[list[tuple[float, float]]] = []
        previous = None
        for x, here in sorted(pieces.items()):
            if here is not None and here.value is not None:
                if here is not previous:
                    lines.append([])
                lines[-1].append((float(x), float(Piecewise((here,)).at({**self.sample, parameter: x}))))
            previous = here
        return lines

    def _ends(self, name: str) -> tuple[Fraction, Fraction]:
        if name not in self.template.free:
            raise InputError(f"{name!r} is not a free parameter; {suggestion(name, self.template.free)}")
        parameter = next(each for each in self.template.parameters if each.name == name)
        point = {**self.template.settings, **self.sample}
        low, high = (bound.formula.at(point) if bound else None for bound in (parameter.low, parameter.high))
        if low is None:
            low = (high or 0) - _OPEN_WIDTH
        return low, low + _OPEN_WIDTH if high is None else high
