"""The instance that rounded numbers stand for, with its rival."""

from __future__ import annotations

from fractions import Fraction
from math import inf
from typing import Any

from verifier.engines.refute.scaling.rounding import Rounded
from verifier.engines.refute.scaling.two_orders import WeightKind

_GOAL, _SURE = "goal", "sure"


def document_of(found: Rounded, has_core: bool, pins_greedy: bool) -> dict[str, Any]:
    """The baits g1, g2, ... are listed first, so that they win any tie. The rival's items are r1, r2, ..."""
    shape = found.shape
    if shape.setting is WeightKind.DRAWS:
        return _draws(found)
    baits = [f"g{number + 1}" for number in range(shape.baits)]
    rivals = [f"r{number + 1}" for number in range(shape.rivals)]
    shared = [_SURE] * shape.shared_items
    costs = dict(zip(baits + shared + rivals, found.costs, strict=True))
    amounts: dict[str, Fraction] = {}
    elements_of: dict[str, list[str]] = {name: [] for name in costs}
    for bait, row in zip([*baits, ""], found.elements, strict=True):
        for rival, amount in zip(rivals, row, strict=True):
            if amount:
                amounts[bait + rival] = amount
                for item in filter(None, (bait, rival)):
                    elements_of[item].append(bait + rival)
    for bait in baits[1:] if has_core else ():
        elements_of[bait] = elements_of[baits[0]] + elements_of[bait]
    # Rounding may have left one of the rival's items nothing.
    costs = {name: cost for name, cost in costs.items() if elements_of[name] or name in shared}
    document = _WRITERS[shape.setting](costs, elements_of, amounts)
    document["policies"] = {"rival": [name for name in rivals + shared if name in costs]}
    if pins_greedy:
        left = zip(rivals, found.elements[-1], strict=True)
        prices = {name: costs[name] / amount if amount else inf for name, amount in left if name in costs}
        document["policies"]["greedy"] = baits + shared + sorted(prices, key=prices.__getitem__)
    document["alpha"] = found.alpha
    document["numbers"] = {name: dict.fromkeys(costs, value) for name, value in found.reals.items()}
    return document


_Amounts = dict[str, Fraction]
_Elements = dict[str, list[str]]


def _sure_items(costs: _Amounts, elements_of: _Elements) -> dict[str, Any]:
    return {name: {"cost": cost, "covers": elements_of[name]} for name, cost in costs.items()}


def _set_cover(costs: _Amounts, elements_of: _Elements, weights: _Amounts) -> dict[str, Any]:
    return {"items": _sure_items(costs, elements_of), "utility": {"weights": weights}}


def _ranking(costs: _Amounts, elements_of: _Elements, weights: _Amounts) -> dict[str, Any]:
    targets = {element: {"weight": weight, "covers": [element]} for element, weight in weights.items()}
    return {"items": _sure_items(costs, elements_of), "targets": targets}


def _scenarios(costs: _Amounts, elements_of: _Elements, weights: _Amounts) -> dict[str, Any]:
    total, has = sum(weights.values()), {name: set(elements_of[name]) for name in costs}
    rows = [
        {"p": weight / total, "states": {name: "on" if element in has[name] else "off" for name in costs}}
        for element, weight in weights.items()
    ]
    items = {name: {"cost": cost, "states": {"on": {"covers": [_GOAL]}, "off": {}}} for name, cost in costs.items()}
    return {"items": items, "joint": rows, "dropped": ["independence"]}


def _coins(costs: _Amounts, elements_of: _Elements, chances: _Amounts) -> dict[str, Any]:
    items: dict[str, dict[str, Any]] = {name: {"cost": cost, "covers": [_GOAL]} for name, cost in costs.items()}
    for name in items.keys() - {_SURE}:
        items[name]["any_of"] = elements_of[name]
    return {"items": items, "coins": chances, "dropped": ["independence"]}


def _independent(costs: _Amounts, elements_of: _Elements, chances: _Amounts) -> dict[str, Any]:
    *baits, rival = costs
    items: dict[str, Any] = {}
    for name in baits:
        chance = chances[elements_of[name][0]]
        states = {"on": {"p": chance, "covers": [_GOAL]}, "off": {"p": 1 - chance}}
        items[name] = {"cost": costs[name], "states": states}
    return {"items": items | {rival: {"cost": costs[rival], "covers": [_GOAL]}}}


def _draws(found: Rounded) -> dict[str, Any]:
    *bait_costs, draw_cost = found.costs
    chances = {f"e{number + 1}": chance for number, (chance,) in enumerate(found.elements[:-1])}
    states: dict[str, Any] = {element: {"p": chance, "covers": [element]} for element, chance in chances.items()}
    states["miss"] = {"p": 1 - sum(chances.values())}
    draws = {f"r{number + 1}": {"cost": draw_cost, "states": states} for number in range(found.shape.rivals)}
    baits = {f"g{number + 1}": {"cost": cost, "covers": [f"e{number + 1}"]} for number, cost in enumerate(bait_costs)}
    return {
        "description": "To beat σ, take the items as they are listed, and skip those that can gain nothing.",
        "items": draws | baits,
        "alpha": found.alpha,
        # No tree can hold that policy. Any rival has the replay work with bounds, and one of those is its cost.
        "policies": {"greedy": list(baits), "rival": list(baits)},
    }


_WRITERS = {
    WeightKind.SET_COVER: _set_cover,
    WeightKind.RANKING: _ranking,
    WeightKind.SCENARIOS: _scenarios,
    WeightKind.COINS: _coins,
    WeightKind.INDEPENDENT: _independent,
}
