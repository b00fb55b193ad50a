"""An instance as tables of plain text, for any format to set."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice

from verifier.trusted.exact import number_text
from verifier.trusted.problem.coins import Coins
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.reading import SURE_STATE
from verifier.trusted.problem.utility import Additive, Coverage, Ranking, Subrealization, Utility

MAX_ROWS = 1000
# On more items, a written family's choices tell the utility better than its table does.
_MOST_ITEMS_OF_A_LISTED_MEMBER = 3


@dataclass(frozen=True)
class TextTable:
    headers: list[str]
    rows: list[list[str]]
    note: str = ""


def identified_row(instance: Instance, psi: Subrealization) -> str:
    """In an identification table, the name of the one row that ψ does not rule out. Otherwise empty."""
    utility = instance.utility
    if not (isinstance(utility, Coverage) and len(_rows_of(instance)) == len(utility.elements) == instance.goal + 1):
        return ""
    left = utility.names(~utility.covered(psi) & (1 << len(utility.elements)) - 1)
    return left[0] if len(left) == 1 else ""


def _rows_of(instance: Instance) -> Mapping[Subrealization, Fraction]:
    """Those of a joint distribution that is written out."""
    return {} if instance.coins or instance.joint is None else instance.joint


def instance_tables(instance: Instance) -> list[TextTable]:
    items, joint = instance.items, _rows_of(instance)
    names = {identified_row(instance, phi): phi for phi in joint}
    if len(names) == len(joint) > 1 and "" not in names and all(item.cost == 1 for item in items):
        rows = ([name, *instance.named(phi).values(), number_text(joint[phi])] for name, phi in names.items())
        return [_table(["row", *(item.name for item in items), "p"], rows)]
    # The states list the same elements for all the targets that have any.
    utility = next((each.utility for each in instance.targets if isinstance(each.utility, Coverage)), instance.utility)
    gives = "covers" if isinstance(utility, Coverage) else "value" if isinstance(utility, Additive) else "f alone"

    def row(e: int, o: int) -> list[str]:
        item = items[e]
        if isinstance(utility, Coverage):
            given = ", ".join(utility.names(utility.masks[e][o])) or "∅"
        else:
            given = number_text(utility.values[e][o] if isinstance(utility, Additive) else utility(frozenset({(e, o)})))
        chance = [] if instance.is_deterministic else [item.states[o], number_text(item.probabilities[o])]
        return [*([item.name, number_text(item.cost)] if o == 0 else ["", ""]), *chance, given][: len(headers)]

    chance = [] if instance.is_deterministic else ["state", "p" if instance.joint is None else "marginal p"]
    headers = ["item", "cost", *chance, *([] if isinstance(utility, Ranking) else [gives])]
    pairs = ((e, o) for e, count in enumerate(instance.state_counts) for o in range(count))
    tables = [_table(headers, (row(*pair) for pair in pairs))]
    if instance.targets:
        tables += _target_tables(instance)
    elif isinstance(utility, Coverage):
        if any(weight != 1 for weight in utility.weights):
            weights = zip(utility.elements, map(number_text, utility.weights), strict=True)
            tables.append(_table(["element", "weight"], map(list, weights)))
    elif not isinstance(utility, Additive) and len(items) > 1 and not _is_told_by_its_choices(instance):
        tables.append(_values(instance))
    if instance.coins:
        tables.append(_coins_table(instance, instance.coins))
    elif joint:
        rows = ([*instance.named(phi).values(), number_text(p)] for phi, p in joint.items())
        tables.append(_table([*(item.name for item in items), "joint p"], rows))
    if instance.numbers:
        rows = ([item.name, *(number_text(x[e]) for x in instance.numbers.values())] for e, item in enumerate(items))
        tables.append(_table(["item", *instance.numbers], rows))
    return tables


def instance_facts(instance: Instance, dropped: Iterable[str]) -> list[str]:
    alpha = [] if instance.alpha == 1 else [f"α = {number_text(instance.alpha)}"]
    return [*_origin(instance), f"Q = {number_text(instance.goal)}", *alpha, *(f"without {name}" for name in dropped)]


def _is_told_by_its_choices(instance: Instance) -> bool:
    return instance.membership is not None and len(instance.items) > _MOST_ITEMS_OF_A_LISTED_MEMBER


def _origin(instance: Instance) -> list[str]:
    """The family that it names, and its choices. A chance for each outcome is left to the tables."""
    if instance.membership is None:
        return []
    choices = [
        f"{name} = " + ("{" + ", ".join(map(str, value)) + "}" if isinstance(value, list) else str(value))
        for name, value in instance.membership.choices.items()
        if not isinstance(value, dict)
    ]
    return [f"made by {instance.membership.family}" + (f" from {', '.join(choices)}" if choices else "")]


def seen_text(instance: Instance, psi: Subrealization) -> str:
    """Such as "{camera=blocked, guard}": a sure item needs no state."""
    parts = [
        instance.items[e].name
        + ("" if instance.items[e].states == (SURE_STATE,) else f"={instance.items[e].states[o]}")
        for e, o in sorted(psi)
    ]
    return "{" + ", ".join(parts) + "}" if psi else "∅"


def _coins_table(instance: Instance, coins: Coins) -> TextTable:
    readers: list[list[str]] = [[] for _ in coins.chances]
    for item, any_of in zip(instance.items, coins.any_of, strict=True):
        for coin in any_of or ():
            readers[coin].append(item.name)
    listed = zip(coins.chances.items(), readers, strict=True)
    rows = ([name, number_text(p), ", ".join(names)] for (name, p), names in listed)
    return _table(["hidden coin", "p of true", "turns on"], rows)


def _target_tables(instance: Instance) -> list[TextTable]:
    def elements(utility: Utility) -> str:
        if not isinstance(utility, Coverage):
            return "see its table"
        weighted = [(utility.elements[position], weight) for position, weight in sorted(utility.weighted.items())]
        return ", ".join(name if weight == 1 else f"{name} × {number_text(weight)}" for name, weight in weighted)

    targets = instance.targets
    rows = ([each.name, number_text(each.weight), number_text(each.goal), elements(each.utility)] for each in targets)
    tables = [_table(["target", "weight", "goal", "counts"], rows)]
    for target, alone in zip(targets, instance.by_target, strict=True):
        if not isinstance(target.utility, Coverage):
            tables.append(_values(alone, target.name, least_seen=1))
    return tables


def _values(instance: Instance, name: str = "f", least_seen: int = 2) -> TextTable:
    """An oracle may have far too many values to ask for."""
    asked = list(islice(instance.subrealizations(), MAX_ROWS + 1))
    if len(asked) > MAX_ROWS:
        return TextTable(["seen", name], [], f"The values of {name} are not listed: there are over {MAX_ROWS:,}.")
    listed = (psi for psi in sorted(asked, key=lambda psi: (len(psi), sorted(psi))) if len(psi) >= least_seen)
    rows = [
        [seen_text(instance, psi), number_text(f)] for psi in listed if (f := instance.utility(psi)) != instance.goal
    ]
    other = "any other " if rows else ""
    rest = (
        f"f = Q once {other}two or more items are seen."
        if least_seen > 1
        else f"{name} is met once {other}items are seen."
    )
    return TextTable(["seen", name], rows, rest)


def _table(headers: list[str], rows: Iterable[list[str]]) -> TextTable:
    first = list(islice(rows, MAX_ROWS + 1))
    note = f"Only the first {MAX_ROWS:,} rows are shown." if len(first) > MAX_ROWS else ""
    return TextTable(headers, first[:MAX_ROWS], note)
