"""Sets as a program dumps them, with no word on costs: {name: [element, ...]}, or a list of lists."""

from __future__ import annotations

from verifier.formats.tables.cells import tick_in
from verifier.trusted.errors import InputError, warn
from verifier.trusted.problem.reading import OPTIONAL_KEYS

_SETS = ("sets", "subsets")
_UNIVERSE = ("universe", "elements")
_COSTS = ("costs", "cost", "weights", "prices")


def as_instance_document(document: object) -> object:
    """Any other document is returned as it is.

    The sets may also stand under the key `sets`, beside `costs` and the `universe`.
    """
    if isinstance(document, dict) and "items" in document:
        return document
    if isinstance(document, dict) and document and all(map(_is_an_item, document.values())):
        return {"items": document}
    parts = _parts(document)
    sets = _named(parts["sets"])
    if not sets or not all(map(_is_list_of_names, sets.values())):
        return document
    if _are_rows_of_bits(list(sets.values())):
        raise InputError(
            "these lists look like the rows of a matrix. Use --format matrix for an item in each row, "
            "or --format matrix-columns"
        )
    if "costs" in parts:
        costs = _costs(parts["costs"], list(sets))
    else:
        warn("the file gives no costs, so each list is read as an item of cost 1 that covers the list's elements")
        costs = dict.fromkeys(sets, 1)
    instance: dict[str, object] = {"items": {name: {"cost": costs[name], "covers": sets[name]} for name in sets}}
    if "universe" in parts:
        universe = parts["universe"]
        if not isinstance(universe, list) or not _is_list_of_names(universe):
            raise InputError("expected a list of the elements' names", "universe")
        # An element outside the universe need not be covered.
        outside = {element: 0 for elements in sets.values() for element in elements}
        instance["utility"] = {"weights": outside | dict.fromkeys(universe, 1)}
    return instance


def _is_an_item(value: object) -> bool:
    return isinstance(value, dict) and value.keys() == {"cost", "covers"}


def _parts(document: object) -> dict[str, object]:
    if not isinstance(document, dict):
        return {"sets": document}
    roles = dict.fromkeys(_SETS, "sets") | dict.fromkeys(_UNIVERSE, "universe") | dict.fromkeys(_COSTS, "costs")
    parts = {roles.get(key.lower(), str(key)): value for key, value in document.items()}
    if "sets" in parts and len(parts) == len(document) and parts.keys() <= {"sets", "universe", "costs"}:
        return parts
    # Beside the sets' own names, such a key would be read as one more set.
    is_mixed = any(key.lower() in (*roles, *OPTIONAL_KEYS, "item", "u") for key in document)
    return {"sets": None if is_mixed else document}


def _named(sets: object) -> dict[str, list[str]]:
    if isinstance(sets, list):
        return {f"S{number}": elements for number, elements in enumerate(sets, start=1)}
    return sets if isinstance(sets, dict) else {}


def _is_list_of_names(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(name, str | bool) for name in value)


def _are_rows_of_bits(rows: list[list[str]]) -> bool:
    are_ticks = all(tick_in(str(cell)) is not None for row in rows for cell in row)
    are_bits = all(str(cell).lower() in ("0", "1", "true", "false") for row in rows for cell in row)
    repeat_cells = any(len(set(row)) < len(row) for row in rows)
    return are_ticks and len(set(map(len, rows))) == 1 and (repeat_cells or (are_bits and len(rows[0]) > 1))


def _costs(costs: object, names: list[str]) -> dict[str, object]:
    if isinstance(costs, list) and len(costs) == len(names):
        return dict(zip(names, costs, strict=True))
    if isinstance(costs, dict) and costs.keys() == set(names):
        return costs
    raise InputError(f"expected one cost for each of the {len(names):,} sets", "costs")
