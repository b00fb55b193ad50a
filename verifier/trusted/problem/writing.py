"""The document of an instance, which `reading` reads back."""

from __future__ import annotations

from typing import Any

from verifier.trusted.exact import number_text
from verifier.trusted.files import FORMAT_VERSION
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.policies import order_of
from verifier.trusted.problem.reading import SURE_STATE
from verifier.trusted.problem.utility import Additive, Coverage, Target, Utility


def instance_document(instance: Instance) -> dict[str, Any]:
    trees = {"greedy": instance.pinned_greedy, "reference": instance.pinned_reference, "rival": instance.pinned_rival}
    version = _format_needed(instance)

    def policy(tree: Tree) -> list[Any]:
        """Such an instance may be large, and the rows of an order grow with the square of its length."""
        order = order_of(tree) if version == 3 else None
        return [instance.items[item].name for item in order] if order else tree_document(instance, tree)

    policies: dict[str, Any] = {role: policy(tree) for role, tree in trees.items() if tree is not None}
    if instance.pinned_others:
        policies["others"] = [policy(tree) for tree in instance.pinned_others]
    coins = instance.coins
    rows = {} if coins else instance.joint or {}
    document = {
        "format": version,
        "name": instance.name,
        "description": instance.description,
        "refutes": dict(instance.refutes),
        "dropped": sorted(instance.dropped),
        "alpha": number_text(instance.alpha) if instance.alpha != 1 else None,
        "coins": coins and {name: number_text(chance) for name, chance in coins.chances.items()},
        "items": _items_document(instance),
        "utility": None if instance.targets else _utility_document(instance),
        "targets": {target.name: _target_document(instance, target) for target in instance.targets},
        "joint": [{"p": number_text(p), "states": instance.named(phi)} for phi, p in rows.items()],
        "numbers": {
            key: {item.name: number_text(value) for item, value in zip(instance.items, values, strict=True)}
            for key, values in instance.numbers.items()
        },
        "policies": policies,
    }
    if (membership := instance.membership) is not None:
        document["member_of"] = {
            "family": membership.family,
            "states": membership.states,
            "choices": membership.choices,
        }
    return {key: value for key, value in document.items() if value}


def _format_needed(instance: Instance) -> int:
    if instance.coins or instance.pinned_rival is not None or instance.membership is not None:
        return 3
    return 2 if instance.targets or instance.pinned_others else FORMAT_VERSION


def tree_document(instance: Instance, tree: Tree) -> list[dict[str, Any]]:
    return [{"seen": instance.named(psi), "pick": instance.items[item].name} for psi, item in tree.items()]


def _listed_in_states(instance: Instance) -> Utility:
    """The utility whose elements or values the states list."""
    return next((each.utility for each in instance.targets if isinstance(each.utility, Coverage)), instance.utility)


def _items_document(instance: Instance) -> dict[str, Any]:
    names = list(instance.coins.chances) if instance.coins else []
    return {item.name: _item_document(instance, position, names) for position, item in enumerate(instance.items)}


def _item_document(instance: Instance, position: int, coin_names: list[str]) -> dict[str, Any]:
    item, utility = instance.items[position], _listed_in_states(instance)

    def contents(state: int) -> dict[str, Any]:
        if isinstance(utility, Coverage):
            return {"covers": utility.names(utility.masks[position][state])}
        return {"value": number_text(utility.values[position][state])} if isinstance(utility, Additive) else {}

    if instance.coins and (any_of := instance.coins.any_of[position]):
        return {"cost": number_text(item.cost), "any_of": [coin_names[coin] for coin in any_of], **contents(0)}
    if item.states == (SURE_STATE,):
        return {"cost": number_text(item.cost), **contents(0)}
    chances = [{"p": number_text(p)} if instance.joint is None else {} for p in item.probabilities]
    states = {name: {**chances[state], **contents(state)} for state, name in enumerate(item.states)}
    return {"cost": number_text(item.cost), "states": states}


def _utility_document(instance: Instance) -> dict[str, Any]:
    utility = instance.utility
    if isinstance(utility, Additive):
        return {"kind": "additive", "goal": number_text(utility.goal)}
    if isinstance(utility, Coverage):
        weights = {name: number_text(w) for name, w in zip(utility.elements, utility.weights, strict=True) if w != 1}
        goal = {} if utility.goal is None else {"goal": number_text(utility.goal)}
        return {"kind": "coverage", **({"weights": weights} if weights else {}), **goal}
    return {"kind": "table", "values": _table_rows(instance, utility)}


def _target_document(instance: Instance, target: Target) -> dict[str, Any]:
    utility, listed, weight = target.utility, _listed_in_states(instance), {"weight": number_text(target.weight)}
    if not (isinstance(utility, Coverage) and isinstance(listed, Coverage) and utility.has_covers_of(listed)):
        return {**weight, "values": _table_rows(instance, utility)}
    worth = {listed.elements[position]: w for position, w in utility.weighted.items()}
    weights = {name: number_text(w) for name, w in worth.items() if w != 1}
    return {
        **weight,
        "covers": list(worth),
        **({"weights": weights} if weights else {}),
        "goal": number_text(target.goal),
    }


def _table_rows(instance: Instance, utility: Utility) -> list[dict[str, Any]]:
    ordered = sorted(instance.subrealizations(), key=lambda psi: (len(psi), sorted(psi)))
    return [{"seen": instance.named(psi), "value": number_text(utility(psi))} for psi in ordered]
