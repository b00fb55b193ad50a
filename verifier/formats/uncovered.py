"""Elements that a file names and no item covers. They are refused, or left out if the user asks for that."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from verifier.trusted.errors import InputError, suggestion, warn

# A refusal needs only examples. The warning is the user's record of what was left out.
_MOST_IN_A_REFUSAL = 8
_MOST_IN_A_WARNING = 1000


def leave_out(elements: Sequence[str], skip: bool, place: str = "", hint: str = "") -> None:
    if not elements:
        return
    if skip:
        warn(f"no item covers {_listed(elements, _MOST_IN_A_WARNING)}; left out, as --skip-uncovered asks")
        return
    remedy = "To leave out what nothing covers, give --skip-uncovered"
    raise InputError(f"no item covers {_listed(elements, _MOST_IN_A_REFUSAL)}{hint or '.'} {remedy}", place)


def _listed(elements: Sequence[str], most: int) -> str:
    names = ", ".join(map(repr, elements[:most]))
    if len(elements) > most:
        names += f" and {len(elements) - most:,} more"
    return f"the element {names}" if len(elements) == 1 else f"the elements {names}"


def settle_uncovered(document: Any, skip: bool) -> None:
    """Take them out of the weights and the targets of `document`. What is malformed is left to the instance reader."""
    weights = _entries(_entries(_entries(document).get("utility")).get("weights"))
    targets = _entries(_entries(document).get("targets"))
    if not weights and not targets:
        return
    items = _entries(document.get("items")).values()
    states = [state for item in items for state in _entries(_entries(item).get("states")).values()]
    if not all(isinstance(_entries(holder).get("covers", []), list) for holder in (*items, *states)):
        return
    covered = dict.fromkeys(name for holder in (*items, *states) for name in _covers(holder))
    if not covered:
        return
    missing = {name: "utility.weights" for name in weights if name not in covered}
    for name, target in targets.items():
        # A target with a goal of its own may be met without all its elements.
        if skip or "goal" not in _entries(target):
            missing |= {element: f"targets.{name}.covers" for element in _covers(target) if element not in covered}
    if not missing:
        return
    first = next(iter(missing))
    close = suggestion(first, covered)
    leave_out(list(missing), skip, missing[first], f"; {close}" if close.endswith("?") else "")
    _remove(weights, missing)
    for name, target in list(targets.items()):
        if any(element in missing for element in _covers(target)):
            kept = [element for element in _covers(target) if element not in missing]
            targets[name] = {**target, "covers": kept}
            _remove(_entries(target.get("weights")), missing)
            if not kept:
                warn(f"the target {name!r} has no other element, and is left out too")
                del targets[name]


def _entries(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _covers(holder: object) -> list[str]:
    names = _entries(holder).get("covers")
    return list(map(str, names)) if isinstance(names, list) else []


def _remove(weights: dict[str, Any], elements: dict[str, str]) -> None:
    for element in [element for element in weights if element in elements]:
        del weights[element]
