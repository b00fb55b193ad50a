"""Cells and ratios as the parts and pieces that users see."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

import sympy

from verifier.engines.ranges.cell_unions import by_formula, widest_cover
from verifier.engines.ranges.cells import Cell, ParameterSpace
from verifier.engines.ranges.intervals import FLOAT_PRECISION, Span, intervals
from verifier.engines.ranges.pieces import FormulaPiece, Part, Piecewise, text_of
from verifier.engines.ranges.ratios import Poly, Ratio, factored
from verifier.engines.ranges.solver import ZERO, Conditions, Signs, interior
from verifier.formats.templates.parameters import Point

EVERYWHERE = "everywhere"
_RELATIONS = {(-1,): "<", (0,): "==", (1,): ">", (-1, 0): "<=", (0, 1): ">=", (-1, 1): "!="}


def _expression(space: ParameterSpace, poly: Poly) -> Any:
    solver = space.solver
    values = list(solver.ring.symbols)
    for slot in solver.slots_in(poly):
        values[len(solver.names) + slot] = sympy.log(_formula(space, solver.logarithms[slot]))
    return poly.as_expr(*values)


def _formula(space: ParameterSpace, ratio: Ratio, sample: Point | None = None) -> Any:
    """A polynomial is multiplied out. Anything else is given in factors, positive at the sample."""
    if not ratio.bottom and not space.solver.has_logarithm(ratio):
        return _expression(space, ratio.top)
    scale, factors = factored(ratio.top)
    powers = [(factor, -power) for factor, power in ratio.bottom]
    for factor, power in factors:
        sign = space.solver.sign_at(factor, sample) or 1
        scale *= sign**power
        powers.append((factor * sign, power))
    return sympy.Mul(sympy.QQ.to_sympy(scale), *(_expression(space, factor) ** power for factor, power in powers))


def _unknowns(poly: Poly) -> list[int]:
    return [position for position, degree in enumerate(poly.degrees()) if degree > 0]


def _inequality(space: ParameterSpace, poly: Poly, signs: Signs) -> str:
    """Solved for a parameter where that takes no division, and otherwise with no minus sign on either side."""
    for x in reversed(poly.ring.gens[: len(space.solver.names)]):
        slope = poly.diff(x)
        if slope and slope.is_ground:
            left, right = x, x - poly.quo_ground(slope.LC)
            signs = signs if slope.LC > 0 else frozenset(-sign for sign in signs)
            break
    else:
        left = poly.ring({powers: coefficient for powers, coefficient in poly.items() if coefficient > 0})
        right = left - poly
    return (
        f"{text_of(_expression(space, left))} {_RELATIONS[tuple(sorted(signs))]} {text_of(_expression(space, right))}"
    )


def _conjunction(space: ParameterSpace, conditions: Conditions) -> tuple[str, list[Span]]:
    """What it asks beyond the declared ranges."""
    clauses, shown, rest = [], [], dict(conditions)
    for position, name in enumerate(space.solver.names):
        own = {poly: rest.pop(poly) for poly in conditions if _unknowns(poly) == [position]}
        if any(space.whole.conditions.get(poly) != signs for poly, signs in own.items()):
            spans = intervals(space.solver, name, [own])
            text = " or ".join(span.text(name) for span in spans)
            clauses.append(f"({text})" if len(spans) > 1 else text or "False")
            shown += spans
    beyond = ((poly, signs) for poly, signs in rest.items() if space.whole.conditions.get(poly) != signs)
    return " and ".join([*clauses, *(_inequality(space, *each) for each in beyond)]) or EVERYWHERE, shown


def part_of(
    space: ParameterSpace, cells: Sequence[Cell], cover: Sequence[Conditions] | None = None
) -> tuple[Any, Part]:
    """The union of the cells, after a key that sorts parts from left to right."""
    solver, cover = space.solver, cover or widest_cover(space, cells)
    first = min(
        (tuple(cell.sample.values()) for cell in cells if cell.sample), default=(Fraction(0),) * len(solver.names)
    )
    has_logarithm = any(solver.slots_in(poly) for conditions in cover for poly in conditions)
    if len(solver.names) == 1 and not has_logarithm and cover != [space.whole.conditions]:
        spans = intervals(solver, solver.names[0], cover)
        text = " or ".join(span.text(solver.names[0]) for span in spans) or "False"
        if spans and not any(cell.sample for cell in cells) and spans[0].low is not None:
            first = (spans[0].low.refined(FLOAT_PRECISION).low,)
    else:
        described = [_conjunction(space, conditions) for conditions in cover]
        text = " or ".join(f"({text})" if len(cover) > 1 and " and " in text else text for text, _ in described)
        spans = [span for _, shown in described for span in shown]
    alternatives = tuple(tuple((_expression(space, poly), signs) for poly, signs in each.items()) for each in cover)
    irrationals = {root: value for span in spans for root, value in span.irrationals().items()}
    is_thin = all(ZERO in conditions.values() for conditions in cover)
    return (len(solver.names) > 1 and is_thin, first), Part(text, solver.names, alternatives, irrationals)


def piecewise(space: ParameterSpace, values: Iterable[tuple[Cell, Ratio | None]]) -> Piecewise:
    groups = by_formula(space, values)
    pieces = []
    for ratio, cells in groups.items():
        order, part = part_of(space, cells, [space.whole.conditions] if len(groups) == 1 else None)
        found = space.solver.find(interior(cells[0].conditions) or cells[0].conditions)
        value = None if ratio is None else _formula(space, ratio, found.point if found else None)
        pieces.append((order, FormulaPiece(part, None if value is None else text_of(value), value)))
    return Piecewise(tuple(piece for _, piece in sorted(pieces, key=lambda entry: entry[0])))
