"""The `utility` or the `targets` of an instance's document."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from math import prod
from typing import Any

from verifier.trusted.errors import InputError, suggestion, warn
from verifier.trusted.problem.assumptions import MAX_SUBREALIZATIONS
from verifier.trusted.problem.fields import (
    amount_at,
    item_positions,
    list_at,
    mapping_at,
    name_at,
    record_at,
    seen_at,
)
from verifier.trusted.problem.instance import Instance, ItemSpec
from verifier.trusted.problem.utility import (
    EMPTY,
    Additive,
    Coverage,
    Oracle,
    Ranking,
    SparseWeights,
    Subrealization,
    Table,
    Target,
    Utility,
    mask_of,
    subrealizations,
)

# Coverage keeps a bit for each state and element: this many are 1 GiB.
MAX_COVERAGE_BITS = 2**33

# For each kind of utility: the keys of a state, and the required and optional keys of `utility`.
KINDS: dict[str, tuple[list[str], list[str], list[str]]] = {
    "coverage": (["covers"], [], ["kind", "weights", "goal"]),
    "additive": (["value"], ["goal"], ["kind"]),
    "table": ([], ["values"], ["kind"]),
}

# Each state's record with its place, by item.
States = list[list[tuple[dict[str, Any], str]]]


def read_utility(spec: Any, kind: str | None, items: Sequence[ItemSpec], states: States) -> Utility:
    if isinstance(spec, Oracle):
        return spec
    if kind is None:
        return Oracle(spec, tuple(item.name for item in items), tuple(item.states for item in items))
    record = record_at(spec, "utility", *KINDS[kind][1:])
    if kind == "table":
        return _read_table(record["values"], items, "utility.values")
    goal = amount_at(record["goal"], "utility.goal", positive=True) if "goal" in record else None
    if kind == "additive" and goal is not None:
        values = (tuple(amount_at(state.get("value", 0), f"{at}.value") for state, at in row) for row in states)
        return Additive(tuple(values), goal)
    return _read_coverage(mapping_at(record.get("weights", {}), "utility.weights"), goal, states)


def _read_coverage(weights: dict[str, Any], goal: Fraction | None, states: States) -> Coverage:
    positions: dict[str, int] = {}

    def positions_of(names: object, place: str) -> list[int]:
        listed = list_at(names, place)
        try:
            return [positions[name] for name in listed]  # in a large file nearly all names were seen before
        except (KeyError, TypeError):
            return [positions.setdefault(name_at(name, place), len(positions)) for name in listed]

    covers = [[positions_of(state.get("covers", []), f"{place}.covers") for state, place in row] for row in states]
    if sum(map(len, covers)) * len(positions) > MAX_COVERAGE_BITS:
        raise InputError(f"the number of states times that of elements may be at most {MAX_COVERAGE_BITS:,}", "items")
    masks = tuple(tuple(map(mask_of, row)) for row in covers)
    for element in weights:
        if element not in positions:
            raise InputError(f"no item covers {element!r}; {suggestion(element, positions)}", "utility.weights")
    amounts = tuple(amount_at(weights.get(element, 1), f"utility.weights.{element}") for element in positions)
    return Coverage(tuple(positions), amounts, masks, goal)


def _read_table(document: object, items: Sequence[ItemSpec], where: str) -> Table:
    counts = [len(item.states) for item in items]
    if prod(count + 1 for count in counts) > MAX_SUBREALIZATIONS:
        raise InputError(f"a table may have at most {MAX_SUBREALIZATIONS:,} subrealizations", where)
    positions = item_positions(items)
    values: dict[Subrealization, Fraction] = {}
    for number, entry in enumerate(list_at(document, where)):
        place = f"{where}[{number}]"
        row = record_at(entry, place, ["seen", "value"])
        psi = seen_at(row["seen"], items, positions, f"{place}.seen")
        if psi in values:
            raise InputError("this subrealization is listed twice", place)
        values[psi] = amount_at(row["value"], f"{place}.value")
    values.setdefault(EMPTY, Fraction(0))
    for psi in subrealizations(counts):
        if psi not in values:
            seen = ", ".join(f"{items[item].name}={items[item].states[state]}" for item, state in sorted(psi))
            raise InputError(f"the value of {{{seen}}} is missing", where)
    return Table(values)


def read_targets(
    document: object, items: Sequence[ItemSpec], states: States, joint: Mapping[Subrealization, Fraction] | None
) -> Utility:
    """One target of weight 1 is the paper's problem, and is read as that."""
    everything = _read_coverage({}, None, states)
    plain = Instance(tuple(items), everything, joint=joint)
    positions = {element: position for position, element in enumerate(everything.elements)}
    entries = mapping_at(document, "targets")
    targets = tuple(_read_target(name, entry, plain, everything, positions) for name, entry in entries.items())
    if not targets:
        raise InputError("a ranking instance needs at least one target", "targets")
    return targets[0].utility if [target.weight for target in targets] == [1] else Ranking(targets)


def _read_target(
    name: str, document: object, plain: Instance, everything: Coverage, positions: dict[str, int]
) -> Target:
    place = f"targets.{name}"
    if "values" in mapping_at(document, place):
        record = record_at(document, place, ["values"], ["weight"])
    else:
        record = record_at(document, place, ["covers"], ["weight", "goal", "weights"])
    weight = amount_at(record.get("weight", 1), f"{place}.weight", positive=True)
    if "values" in record:
        table = _read_table(record["values"], plain.items, f"{place}.values")
        return Target(name, weight, table, replace(plain, utility=table).goal)
    counted = dict.fromkeys(name_at(each, f"{place}.covers") for each in list_at(record["covers"], f"{place}.covers"))
    if not counted:
        raise InputError("a target needs at least one element", f"{place}.covers")
    given = record_at(record.get("weights", {}), f"{place}.weights", [], counted)
    worth = {element: amount_at(given.get(element, 1), f"{place}.weights.{element}") for element in counted}
    goal = amount_at(record.get("goal", sum(worth.values())), f"{place}.goal", positive=True)
    for element in sorted(element for element in worth if element not in positions):
        cause = f"no item covers {element!r}; {suggestion(element, positions)}"
        if "goal" not in record:
            raise InputError(cause, f"{place}.covers")
        warn(f"{place}.covers: {cause}")
    nonzero = {positions[element]: amount for element, amount in worth.items() if amount and element in positions}
    weights = SparseWeights(len(positions), nonzero)
    return Target(name, weight, replace(everything, weights=weights, goal=goal), goal)
