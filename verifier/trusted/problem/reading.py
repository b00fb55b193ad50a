"""An instance from its document: the plain data that a YAML or JSON file holds."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.exact import number_text, read_number
from verifier.trusted.files import FORMAT_VERSION, NEWEST_FORMAT
from verifier.trusted.problem.assumptions import MAX_SUBREALIZATIONS, validate
from verifier.trusted.problem.coins import ON, Coins
from verifier.trusted.problem.fields import (
    amount_at,
    item_positions,
    list_at,
    mapping_at,
    name_at,
    position_at,
    probability_at,
    record_at,
    require_total_of_one,
    seen_at,
    text_at,
)
from verifier.trusted.problem.instance import DROPPABLE, Instance, ItemSpec, Membership, Tree
from verifier.trusted.problem.reading_utilities import KINDS, States, read_targets, read_utility
from verifier.trusted.problem.tallies import tallied
from verifier.trusted.problem.utility import (
    EMPTY,
    Subrealization,
)

SURE_STATE = "on"
COIN_STATES = (SURE_STATE, "off")
OPTIONAL_KEYS = (
    "utility",
    "targets",
    "name",
    "description",
    "alpha",
    "joint",
    "coins",
    "policies",
    "format",
    "dropped",
    "numbers",
    "refutes",
    "member_of",
)


def instance_from_document(document: object) -> Instance:
    """Read and validate. From Python, `utility` may also be a callable on {item name: state name}."""
    if isinstance(document, dict):
        require_known_format(document.get("format", FORMAT_VERSION))
    top = record_at(document, "top level", ["items"], OPTIONAL_KEYS)
    if "targets" in top and "utility" in top:
        raise InputError("`targets` replaces `utility`; give one of them", "top level")
    spec = top.get("utility", {})
    kind = None if callable(spec) else name_at(mapping_at(spec, "utility").get("kind", "coverage"), "utility.kind")
    if kind is not None and kind not in KINDS:
        raise InputError(f"unknown kind {kind!r}; {suggestion(kind, KINDS)}", "utility.kind")
    state_keys = KINDS[kind][0] if kind else []
    joint: Mapping[Subrealization, Fraction] | None
    if "coins" in top:
        if "joint" in top:
            raise InputError("`coins` replaces `joint`; give one of them", "top level")
        items, states, joint = _read_coin_items(top["coins"], top["items"], state_keys, may_omit="targets" in top)
    else:
        items, states = _read_items(top["items"], state_keys, "joint" in top, may_omit="targets" in top)
        joint = _read_joint(top["joint"], items) if "joint" in top else None
        if joint is not None:
            items = [_with_marginals(item, position, joint) for position, item in enumerate(items)]
    alpha = read_number(top.get("alpha", 1), "alpha")
    if alpha < 1:
        raise InputError(f"must be at least 1, found {number_text(alpha)}", "alpha")
    droppable = {name: position for position, name in enumerate(DROPPABLE)}
    dropped = [
        position_at(name, droppable, "assumption", "dropped") for name in list_at(top.get("dropped", []), "dropped")
    ]
    refutes = record_at(top["refutes"], "refutes", ["id", "digest"], ["text"]) if "refutes" in top else {}
    if "targets" in top:
        utility = read_targets(top["targets"], items, states, joint)
    else:
        utility = read_utility(spec, kind, items, states)
    instance = validate(
        Instance(
            items=tuple(items),
            utility=utility,
            alpha=alpha,
            joint=joint,
            name=text_at(top.get("name"), "name"),
            description=text_at(top.get("description"), "description"),
            dropped=frozenset(DROPPABLE[position] for position in dropped),
            numbers=_read_numbers(top.get("numbers", {}), items),
            refutes={key: name_at(value, f"refutes.{key}") for key, value in refutes.items()},
            membership=_read_membership(top["member_of"], items) if "member_of" in top else None,
        )
    )
    pinned = record_at(top.get("policies", {}), "policies", [], ["greedy", "reference", "rival", "others"])
    walked = tallied(instance) if pinned else instance
    listed = enumerate(list_at(pinned.pop("others", []), "policies.others"))
    others = tuple(tree_from_document(tree, walked, f"policies.others[{number}]") for number, tree in listed)
    trees = {role: tree_from_document(tree, walked, f"policies.{role}") for role, tree in pinned.items()}
    return replace(
        instance,
        pinned_greedy=trees.get("greedy"),
        pinned_reference=trees.get("reference"),
        pinned_others=others,
        pinned_rival=trees.get("rival"),
    )


def require_known_format(version: object) -> None:
    if read_number(version, "format") not in range(1, NEWEST_FORMAT + 1):
        cause = f"this release reads formats up to {NEWEST_FORMAT}, not {version}; upgrade covercheck"
        raise InputError(cause, "format")


def _read_items(
    document: object, state_keys: list[str], correlated: bool, may_omit: bool
) -> tuple[list[ItemSpec], States]:
    items: list[ItemSpec] = []
    states: States = []
    for name, entry in mapping_at(document, "items").items():
        place = f"items.{name}"
        if isinstance(entry, Mapping) and "any_of" in entry:
            raise InputError("`any_of` names coins, and the instance lists none under `coins`", place)
        record = record_at(entry, place, ["cost"], ["states", *state_keys])
        if "states" in record:
            if beside := [key for key in state_keys if key in record]:
                raise InputError(f"{beside[0]!r} belongs in each state when the item has states", place)
            listed = mapping_at(record["states"], f"{place}.states")
            if not listed:
                raise InputError("an item needs at least one state", f"{place}.states")
            row = [_read_state(state, f"{place}.states.{key}", state_keys, correlated) for key, state in listed.items()]
            probabilities = [Fraction(0) if correlated else probability_at(state["p"], f"{at}.p") for state, at in row]
            if not correlated:
                require_total_of_one(probabilities, f"{place}.states")
        else:
            listed, probabilities = {SURE_STATE: record}, [Fraction(1)]
            row = [(record_at(record, place, ["cost"] if may_omit else ["cost", *state_keys], state_keys), place)]
        cost = amount_at(record["cost"], f"{place}.cost", positive=True)
        items.append(ItemSpec(name, cost, tuple(listed), tuple(probabilities)))
        states.append(row)
    if not items:
        raise InputError("an instance needs at least one item", "items")
    return items, states


def _read_coin_items(
    listed: object, document: object, state_keys: list[str], may_omit: bool
) -> tuple[list[ItemSpec], States, Coins]:
    """An item with `any_of` is read as a sure one would be, and then gets a second state that gives nothing."""
    chances = {name: probability_at(p, f"coins.{name}") for name, p in mapping_at(listed, "coins").items()}
    for name, chance in chances.items():
        if chance > 1:
            raise InputError(f"a probability is at most 1, found {number_text(chance)}", f"coins.{name}")
    positions = {name: position for position, name in enumerate(chances)}
    records = {name: mapping_at(entry, f"items.{name}") for name, entry in mapping_at(document, "items").items()}
    any_of: list[list[int] | None] = []
    for name, record in records.items():
        place = f"items.{name}"
        if "states" in record:
            raise InputError("beside `coins`, an item has `any_of` or is sure; give it a coin of its own", place)
        if "any_of" not in record:
            any_of.append(None)
            continue
        names = list_at(record.pop("any_of"), f"{place}.any_of")
        if not names:
            raise InputError("it needs at least one coin; a sure item has no `any_of`", f"{place}.any_of")
        any_of.append(list(dict.fromkeys(position_at(coin, positions, "coin", f"{place}.any_of") for coin in names)))
    coins = Coins(chances, any_of)
    items, states = _read_items(records, state_keys, correlated=False, may_omit=may_omit)
    for position, item in enumerate(items):
        if any_of[position] is not None:
            on = dict(coins.outcomes(EMPTY, position)).get(ON, Fraction(0))
            items[position] = replace(item, states=COIN_STATES, probabilities=(on, 1 - on))
            states[position].append(({}, f"items.{item.name}"))
    return items, states, coins


def _read_state(document: object, place: str, keys: list[str], correlated: bool) -> tuple[dict[str, Any], str]:
    state = record_at({} if document is None else document, place, [] if correlated else ["p"], ["p", *keys])
    if correlated and "p" in state:
        raise InputError("states have no 'p' when the instance gives a joint distribution", place)
    return state, place


def _read_joint(document: object, items: Sequence[ItemSpec]) -> dict[Subrealization, Fraction]:
    sure = {(position, 0) for position, item in enumerate(items) if len(item.states) == 1}
    positions = item_positions(items)
    joint: dict[Subrealization, Fraction] = {}
    for number, entry in enumerate(list_at(document, "joint")):
        place = f"joint[{number}]"
        row = record_at(entry, place, ["p", "states"])
        phi = seen_at(row["states"], items, positions, f"{place}.states") | sure
        if missing := sorted(set(range(len(items))) - {item for item, _ in phi}):
            raise InputError(f"the state of item {items[missing[0]].name!r} is missing", f"{place}.states")
        if phi in joint:
            raise InputError("this realization is listed twice", place)
        joint[phi] = probability_at(row["p"], f"{place}.p")
    require_total_of_one(list(joint.values()), "joint")
    return joint


def _with_marginals(item: ItemSpec, position: int, joint: Mapping[Subrealization, Fraction]) -> ItemSpec:
    marginals = (
        sum((p for phi, p in joint.items() if (position, state) in phi), Fraction(0))
        for state in range(len(item.states))
    )
    return replace(item, probabilities=tuple(marginals))


def _read_numbers(document: object, items: Sequence[ItemSpec]) -> dict[str, tuple[Fraction, ...]]:
    names = item_positions(items)
    rows = {key: record_at(row, f"numbers.{key}", names) for key, row in mapping_at(document, "numbers").items()}
    return {key: tuple(amount_at(row[name], f"numbers.{key}.{name}") for name in names) for key, row in rows.items()}


def _read_membership(document: object, items: Sequence[ItemSpec]) -> Membership:
    record = record_at(document, "member_of", ["family", "states", "choices"])
    states = amount_at(record["states"], "member_of.states", positive=True)
    if states.denominator != 1:
        raise InputError("must be a whole number", "member_of.states")
    choices = mapping_at(record["choices"], "member_of.choices")
    return Membership(name_at(record["family"], "member_of.family"), len(items), int(states), choices)


def tree_from_document(document: object, instance: Instance, place: str) -> Tree:
    """A covering policy, given as a list of {seen, pick} rows or as an order of items to try until f = Q."""
    rows = list_at(document, place)
    positions = item_positions(instance.items)
    if not any(isinstance(row, dict) for row in rows):
        return tree_of_order(instance, [position_at(name, positions, "item", place) for name in rows], place)
    listed: dict[Subrealization, int] = {}
    for number, entry in enumerate(rows):
        row = record_at(entry, f"{place}[{number}]", ["seen", "pick"])
        psi = seen_at(row["seen"], instance.items, positions, f"{place}[{number}].seen")
        if psi in listed:
            raise InputError("this subrealization is listed twice", f"{place}[{number}]")
        listed[psi] = position_at(row["pick"], positions, "item", f"{place}[{number}].pick")
    tree = _grown(instance, listed.get, place)
    if stray := [psi for psi in listed if psi not in tree]:
        raise InputError(f"the policy never has to pick at {instance.describe(stray[0])}", place)
    return tree


def tree_of_order(instance: Instance, order: Sequence[int], place: str = "policy") -> Tree:
    """The items are tried in turn until f = Q. Raises InputError unless that covers."""
    return _grown(tallied(instance), lambda psi: order[len(psi)] if len(psi) < len(order) else None, place)


def _grown(instance: Instance, pick: Callable[[Subrealization], int | None], place: str) -> Tree:
    tree: dict[Subrealization, int] = {}
    pending = [EMPTY]
    while pending:
        psi = pending.pop()
        if instance.is_cover(psi):
            continue
        item = pick(psi)
        if item is None:
            raise InputError(f"the policy picks nothing at {instance.describe(psi)}, which is not a cover", place)
        if any(item == seen for seen, _ in psi):
            raise InputError(f"{instance.items[item].name!r} is picked again at {instance.describe(psi)}", place)
        if len(tree) > MAX_SUBREALIZATIONS:
            raise InputError(f"a policy may have at most {MAX_SUBREALIZATIONS:,} nodes", place)
        tree[psi] = item
        pending += [child for child, _ in reversed(instance.children(psi, item))]
    return tree
