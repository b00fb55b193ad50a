"""The work of an audit over the ranges, as a stream of findings, so that what is finished survives a time limit."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from time import monotonic
from typing import Any

from verifier.engines.examples import as_counterexample, formula_on
from verifier.engines.ranges.cell_unions import widest_cover
from verifier.engines.ranges.cells import Cell, ParameterSpace
from verifier.engines.ranges.cells_as_pieces import part_of, piecewise
from verifier.engines.ranges.findings import Finding, Region, StudyRequest
from verifier.engines.ranges.instance import enter_ranges, require_valid, rounded_text, varying_instance
from verifier.engines.ranges.pieces import Piecewise
from verifier.engines.ranges.quantity import least, ratio_of
from verifier.engines.ranges.ratios import Ratio
from verifier.engines.ranges.world import CellWorld, Extreme, greedy_tree
from verifier.formats.templates.parameters import Point, point_text
from verifier.formats.typed_claims import parse_term
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import Expr, without_notation
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.exact import number_text
from verifier.trusted.meaning.evaluator import Evaluator
from verifier.trusted.meaning.instantiations import Instantiation, instantiations
from verifier.trusted.meaning.replay import evaluator_for, outside_the_paper, replay, verdict_of
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

_COSTS = {"greedy_cost": "greedy_cost", "optimal_cost": "optimal_cost", "ratio": "greedy_cost / optimal_cost"}
_CONSTANTS = {"Q": "Q", "eta": "eta", "R": "R", "bound": "alpha * (1 + ln(Q / eta))"}
# No point of a range leaves anything to check, so a verdict on all of them needs these.
_GROUNDS = ("Z3's word", "the audit's split of the range into cells")


def findings(request: StudyRequest) -> Iterator[Finding]:
    """The most wanted come first."""
    study = _Study(request)
    yield "sample", study.sample, study.shape
    require_valid(request.template, study.shape, study.space)
    yield "valid", None, None
    yield "regions", None, study.find_regions()
    yield from study.formulas(_COSTS)
    if request.costs_only:
        return
    readings = []
    for position, claim in enumerate(request.claims):
        readings.append(list[_Reading]())
        yield from (("result", position, result) for result in study.verdicts(claim, readings[-1]))
    yield from study.formulas({**_CONSTANTS, "marker_sum": "marker_sum"})
    yield from (("slack", claim.id, study.slack(each)) for claim, each in zip(request.claims, readings, strict=True))
    yield "formula", "worst_greedy_cost", study.worst_greedy_cost()


@dataclass(frozen=True)
class _Patch:
    """A conjunction within one region."""

    cell: Cell
    greedy: Tree
    optimal: Tree


@dataclass(frozen=True)
class _Reading:
    """A claim on one cell."""

    cell: Cell
    patch: _Patch
    deciding: list[Instantiation]  # those that fail; else those that are undefined; else all
    greedy: Tree | None


class _Study:
    def __init__(self, request: StudyRequest) -> None:
        self._request, self._patches = request, list[_Patch]()
        self.space = ParameterSpace(request.template.free)
        self.sample = enter_ranges(request.template, self.space)
        self.shape = request.template.instance(self.sample)

    def _instance(self) -> Instance:
        return varying_instance(self._request.template, self.shape, self.space)

    def find_regions(self) -> list[Region]:
        def policies() -> tuple[Tree, Tree]:
            instance = self._instance()
            return greedy_tree(instance), Extreme(instance).tree()

        space, groups = self.space, dict[Any, list[Cell]]()
        for cell, trees in space.explore(space.whole, policies):
            groups.setdefault(tuple(tuple(tree.items()) for tree in trees), []).append(cell)
        regions = []
        for (greedy, optimal), cells in groups.items():
            cover = widest_cover(space, cells)
            for conditions in cover:
                found = space.solver.find(conditions)
                cell = Cell(conditions, found.point if found else None, {**space.whole.known, **conditions})
                self._patches.append(_Patch(cell, dict(greedy), dict(optimal)))
            order, part = part_of(space, cells, cover)
            regions.append((order, Region(part, dict(greedy), dict(optimal))))
        return [region for _, region in sorted(regions, key=lambda entry: entry[0])]

    def _world(self, patch: _Patch, instance: Instance, audited: bool) -> CellWorld:
        greedy = Extreme(instance, worst_greedy=True).tree() if audited and self._request.worst else patch.greedy
        return CellWorld(self.space, instance, greedy, patch.optimal)

    # Formulas

    def formulas(self, terms: dict[str, str]) -> Iterator[Finding]:
        def value(patch: _Patch, term: Expr, audited: bool) -> Value:
            return Evaluator(self._world(patch, self._instance(), audited)).value(term, {})

        for key, text in terms.items():
            term = without_notation(parse_term(text).expr)
            jobs = [(patch.cell, partial(value, patch, term, key == "marker_sum")) for patch in self._patches]
            try:
                yield "formula", key, self._piecewise(jobs)
            except Undecided as problem:
                yield "note", None, f"There is no formula for {key}: {problem}."

    def worst_greedy_cost(self) -> Piecewise:
        return self._piecewise([(self.space.whole, lambda: Extreme(self._instance(), worst_greedy=True).cost())])

    def slack(self, readings: list[_Reading]) -> Piecewise:
        return self._piecewise([(reading.cell, partial(_least_slack, reading.deciding)) for reading in readings])

    def _piecewise(self, jobs: Sequence[tuple[Cell, Callable[[], Value]]]) -> Piecewise:
        def ratio(compute: Callable[[], Value]) -> Ratio | None:
            try:
                value = compute()
            except Undefined:
                return None
            return None if value is None else ratio_of(self.space, value)

        space = self.space
        return piecewise(space, [each for cell, job in jobs for each in space.explore(cell, partial(ratio, job))])

    # Claims

    def verdicts(self, claim: Claim, readings: list[_Reading]) -> Iterator[Result]:
        """The verdict so far after each cell, and then the final one. Adds what it read to `readings`."""
        started = monotonic()
        result = Result(claim, Verdict.UNKNOWN, self._request.scope)
        doubt, applies = "", False
        for patch in self._patches:
            for cell, (deciding, greedy) in self.space.explore(patch.cell, partial(self._read, claim, patch)):
                readings.append(_Reading(cell, patch, deciding, greedy))
                if result.counterexample is not None:
                    continue
                if not deciding or deciding[0].holds:
                    result.cases += 1
                    applies = applies or (bool(deciding) and (cell.sample is not None or self._has_point(cell)))
                elif deciding[0].holds is None:
                    doubt = doubt or f"{deciding[0].problem}, where {part_of(self.space, [cell])[1].text}"
                else:
                    doubt = self._refute(result, readings[-1]) or doubt
                result.seconds = monotonic() - started
                yield result if result.verdict is Verdict.REFUTED or not doubt else replace(result, reason=doubt)
        if result.verdict is Verdict.REFUTED:
            return
        if doubt:
            yield replace(result, reason=doubt)
        elif applies:
            yield replace(result, verdict=Verdict.SOLVER_CHECKED, rests_on=_GROUNDS)
        elif any(reading.deciding for reading in readings):
            yield replace(result, reason="it fails nowhere, but no point was found that meets its preconditions")
        else:
            reason = "nothing in the range meets its preconditions"
            yield replace(result, verdict=Verdict.VACUOUS, reason=reason, rests_on=_GROUNDS)

    def _has_point(self, cell: Cell) -> bool:
        found = self.space.solver.find(cell.conditions)
        return found is not None and found.near is not None

    def _read(self, claim: Claim, patch: _Patch) -> tuple[list[Instantiation], Tree | None]:
        instance = self._instance() if claim.any_alpha else replace(self._instance(), alpha=Fraction(1))
        if claim.policy is None:
            world = self._world(patch, instance, audited=True)
        else:
            world = CellWorld(self.space, instance, None, patch.optimal)
        try:
            if not all(map(world.has_property, sorted(claim.only))):
                return [], None
        except Undecided as problem:
            return [Instantiation((), None, problem=str(problem))], None
        evaluator = Evaluator(world, claim.policy.score if claim.policy else None)
        found = list(instantiations(evaluator, formula_on(instance, claim)))
        failing = [each for each in found if each.holds is False]
        undefined = [each for each in found if each.holds is None]
        return failing or undefined or found, None if claim.policy else world.trees["greedy"]

    def _refute(self, result: Result, reading: _Reading) -> str:
        """Make the result a refutation, or say what stands in the way."""
        solver, claim = self.space.solver, result.claim
        point = solver.simple_point(reading.cell.conditions)
        if point is None:
            found = solver.find(reading.cell.conditions)
            if found is not None and found.near is not None:
                return f"Z3 says that it fails at {rounded_text(found.near)}, and no rational one was found to replay"
            return f"Z3 could not rule out that it fails where {part_of(self.space, [reading.cell])[1].text}"
        example = self._example(claim, point, reading)
        deciding = replay(example, claim)
        verdict = verdict_of(deciding)
        if verdict is not Verdict.REFUTED:
            return f"the formulas say that it fails at {point_text(point)}, but the replay there does not confirm it"
        result.verdict, result.counterexample, result.instantiation = verdict, example, deciding
        result.reason = ", ".join([f"it fails at {point_text(point)}", *outside_the_paper(example, claim)])
        result.details["point"] = {name: number_text(value) for name, value in point.items()}
        return ""

    def _example(self, claim: Claim, point: Point, reading: _Reading) -> Instance:
        instance = self._request.template.instance(point)
        greedy = reading.greedy
        if greedy is None:
            tree = evaluator_for(instance, claim).runs.tree("greedy")
            greedy = {node: item for node, item in tree if item is not None}
        return as_counterexample(replace(instance, pinned_greedy=greedy, pinned_reference=reading.patch.optimal), claim)


def _least_slack(deciding: list[Instantiation]) -> Value:
    def slack(each: Instantiation) -> Value:
        """`Instantiation.slack` reads a sign even where it needs none, which here would split the cell."""
        if each.relation in ("==", "!="):
            return Fraction(0) if each.holds == (each.relation == "==") else each.slack
        return each.left - each.right if each.relation in (">", ">=") else each.right - each.left

    slacks = list(dict.fromkeys(slack(each) for each in deciding if each.relation))
    return slacks[least(slacks)] if slacks else None
