"""A template as one Instance whose numbers are quantities, and the check that it is valid on its whole range."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from verifier.engines.ranges.cells import Cell, ParameterSpace
from verifier.engines.ranges.quantity import NotConstant, VaryingNumber, symbols
from verifier.formats.templates.parameters import Point
from verifier.formats.templates.template import Template
from verifier.trusted.errors import InputError, Undecided
from verifier.trusted.meaning.world import Value
from verifier.trusted.problem.assumptions import validate
from verifier.trusted.problem.fields import mapping_at, probability_at
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import EMPTY, Additive, Coverage, Table, Utility


class _VaryingCoverage(Coverage):
    def value_of(self, mask: int) -> Fraction:
        weight = sum((w for position, w in enumerate(self.weights) if mask >> position & 1), Fraction(0))
        return weight if self.goal is None else min(weight, self.goal)


def _number(entry: object) -> Value:
    return entry if isinstance(entry, VaryingNumber | Fraction) else probability_at(entry, "")


def varying_instance(template: Template, shape: Instance, space: ParameterSpace) -> Instance:
    """Valid on the current cell only. `shape` is the instance at some point, and gives all but the numbers."""
    document = template.document_at(symbols(space))
    records = list(document["items"].values())
    states = [[state or {} for state in record.get("states", {"": record}).values()] for record in records]
    joint = None
    if shape.joint is not None:
        joint = {phi: _number(row["p"]) for phi, row in zip(shape.joint, document["joint"], strict=True)}

    def probability(item: int, state: int) -> Value:
        if joint is None:
            return _number(states[item][state].get("p", 1))
        return sum((p for phi, p in joint.items() if (item, state) in phi), Fraction(0))

    items = tuple(
        replace(
            item,
            cost=_number(records[e]["cost"]),
            probabilities=tuple(probability(e, state) for state in range(len(item.states))),
        )
        for e, item in enumerate(shape.items)
    )
    numbers = {
        key: tuple(_number(mapping_at(row, "")[item.name]) for item in items)
        for key, row in document.get("numbers", {}).items()
    }
    utility = _utility(shape.utility, document.get("utility", {}), states)
    alpha = _number(document.get("alpha", 1))
    return replace(shape, items=items, utility=utility, joint=joint, numbers=numbers, alpha=alpha)


def _utility(shape: Utility, spec: Any, states: list[list[Mapping[str, object]]]) -> Utility:
    if isinstance(shape, Additive):
        values = tuple(tuple(_number(state.get("value", 0)) for state in row) for row in states)
        return Additive(values, _number(spec["goal"]))
    if isinstance(shape, Table):
        # The rows come first in the shape, in the file's order; the empty one follows if the file leaves it out.
        listed = zip(shape.values, spec["values"], strict=False)
        return Table({EMPTY: Fraction(0)} | {psi: _number(row["value"]) for psi, row in listed})
    if isinstance(shape, Coverage):
        weights = tuple(_number(spec.get("weights", {}).get(element, 1)) for element in shape.elements)
        goal = _number(spec["goal"]) if "goal" in spec else None
        varies = any(isinstance(number, VaryingNumber) for number in (*weights, goal))
        return (_VaryingCoverage if varies else Coverage)(shape.elements, weights, shape.masks, goal)
    return shape


def utility_numbers(utility: Utility) -> list[Value]:
    if isinstance(utility, Coverage):
        return [*utility.weights, *([] if utility.goal is None else [utility.goal])]
    if isinstance(utility, Additive):
        return [utility.goal, *(value for row in utility.values for value in row)]
    return list(utility.values.values()) if isinstance(utility, Table) else []


def enter_ranges(template: Template, space: ParameterSpace) -> Point:
    """Restrict the space to the declared ranges, and return a point in them."""
    values = {**template.settings, **symbols(space)}
    for parameter in template.parameters:
        place = f"parameters.{parameter.name}"
        cells = space.explore(space.whole, lambda parameter=parameter: parameter.admits(values))  # type: ignore[misc]
        inside = [cell for cell, admitted in cells if admitted]
        if not inside:
            cause = "is set outside" if parameter.name in template.settings else "has no value in"
            raise InputError(f"{parameter.name} {cause} the range {parameter}", place)
        if len(inside) > 1:
            raise InputError("the ends of a range must be simpler: without min, max or a change of sign", place)
        space.restrict(inside[0])
    point = space.solver.simple_point(space.whole.conditions)
    if point is None:
        raise InputError("no rational point was found in the ranges", "parameters")
    space.restrict(Cell(space.whole.conditions, point, space.whole.known))
    return point


def require_valid(template: Template, shape: Instance, space: ParameterSpace) -> None:
    """Raise the plain reader's error for a point of the range at which there is one."""

    def fault() -> InputError | None:
        try:
            instance = varying_instance(template, shape, space)
            if cause := _number_fault(instance):
                return InputError(cause)
            validate(instance)
        except InputError as error:
            return error
        except NotConstant:  # only the wording of a witness reads digits
            return InputError("an assumption fails", "utility")
        return None

    faults = []
    for cell, error in space.explore(space.whole, fault):
        if error is not None:
            if (point := space.solver.simple_point(cell.conditions)) is not None:
                template.instance(point)
                raise error
            faults.append((space.solver.find(cell.conditions), error))
    for found, error in faults:
        if found is not None and found.near is not None:
            raise InputError(f"at {rounded_text(found.near)}: {error.cause}", error.place)
    if faults:
        raise Undecided("Z3 could not tell whether the instance is valid on its whole range")


def rounded_text(point: Point) -> str:
    return "the irrational point " + ", ".join(f"{name} ≈ {float(value):.9g}" for name, value in point.items())


def _number_fault(instance: Instance) -> str | None:
    """What the reader asks of single numbers."""
    joint = instance.joint
    distributions = [item.probabilities for item in instance.items] if joint is None else [tuple(joint.values())]
    amounts = [*utility_numbers(instance.utility), *(x for row in instance.numbers.values() for x in row)]
    if any(item.cost <= 0 for item in instance.items):
        return "a cost is not positive"
    if any(sum(chances) != 1 or any(p < 0 for p in chances) for chances in distributions):
        return "probabilities are negative or do not sum to 1"
    if any(amount < 0 for amount in amounts):
        return "a weight or a value is negative"
    return "alpha is less than 1" if instance.alpha < 1 else None
