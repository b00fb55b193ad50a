"""An instance as a Markov decision process in the PRISM language, so that a model checker can confirm its optimum."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import lcm, prod

from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text
from verifier.trusted.files import FORMAT_VERSION
from verifier.trusted.problem.assumptions import MAX_SUBREALIZATIONS
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import EMPTY, Additive, Coverage, Subrealization

OPTIMAL_COST = 'Rmin=? [ F "covered" ]'
_LARGEST_INTEGER = 2**31 - 1


@dataclass(frozen=True)
class _Model:
    variables: list[str]
    done: str
    commands: list[tuple[int, str, list[tuple[Fraction, str]]]]  # item, guard, and each update with its probability
    # A pick is charged its cost times each of these weights whose condition holds.
    waiting: Sequence[tuple[str, Fraction]] = (("true", Fraction(1)),)


def prism_model(instance: Instance) -> str:
    """The model in which the property `OPTIMAL_COST` is the expected cost of an optimal policy."""
    model, utility = None, instance.utility
    coverages = [each.utility for each in instance.by_target if isinstance(each.utility, Coverage)]
    if instance.joint is None and len(coverages) == len(instance.by_target):
        model = _coverage_model(instance, coverages)
    elif instance.joint is None and isinstance(utility, Additive):
        model = _additive_model(instance, utility)
    model = model or _observation_model(instance)
    commands = [
        f"  [pick{item}] !done & {guard} -> " + " + ".join(f"{_number(p)} : {update}" for p, update in updates) + ";"
        for item, guard, updates in model.commands
    ]
    picked = sorted({item for item, _, _ in model.commands})
    lines = [
        f"// Written by covercheck, format {FORMAT_VERSION}{_about(instance.name)}",
        f"// The optimal expected cost is {OPTIMAL_COST}",
        "mdp\n",
        f"formula done = {model.done};\n",
        "module cover",
        *(f"  {variable}" for variable in model.variables),
        "",
        *commands,
        "  [stop] done -> true;",
        "endmodule\n",
        'rewards "cost"',
        *(
            f"  [pick{item}] {condition} : {_number(instance.items[item].cost * weight)};"
            for item in picked
            for condition, weight in model.waiting
        ),
        "endrewards\n",
        'label "covered" = done;\n',
    ]
    return "\n".join(lines)


def _coverage_model(instance: Instance, coverages: list[Coverage]) -> _Model | None:
    """A state is the items used and the elements covered. An item that can cover nothing new is disabled.

    None if a sum of weights would overflow, and the subrealizations are few enough to be listed instead.
    """
    utility = coverages[0]
    if any((each.elements, each.masks) != (utility.elements, utility.masks) for each in coverages):
        return None
    met = [_goal_is_met(each, target.goal) for each, target in zip(coverages, instance.by_target, strict=True)]
    if any(overflows for _, overflows in met) and _can_list_subrealizations(instance):
        return None
    counted = {name: f"has{j}" for j, name in enumerate(utility.elements) if any(each.weights[j] for each in coverages)}
    commands = []
    for item, masks in enumerate(utility.masks):
        outcomes = [
            (p, [counted[name] for name in utility.names(masks[state]) if name in counted])
            for state, p in instance.outcomes(EMPTY, item)
        ]
        if reach := list(dict.fromkeys(flag for _, flags in outcomes for flag in flags)):
            updates = [(p, " & ".join(f"({flag}'=true)" for flag in [f"used{item}", *flags])) for p, flags in outcomes]
            commands.append((item, f"!used{item} & !({_joined('&', reach)})", updates))
    flags = [f"{flag} : bool init false; // element {json.dumps(name)}" for name, flag in counted.items()]
    if not instance.targets:
        return _Model(_used_flags(instance) + flags, met[0][0], commands)
    waiting = [(f"!({condition})", target.weight) for (condition, _), target in zip(met, instance.targets, strict=True)]
    return _Model(_used_flags(instance) + flags, _joined("&", (f"({each})" for each, _ in met)), commands, waiting)


def _goal_is_met(utility: Coverage, goal: Fraction) -> tuple[str, bool]:
    """The condition, and whether its sum is past PRISM's integers, so that it is written in real numbers."""
    weights = {f"has{j}": weight for j, weight in utility.weighted.items()}
    if goal == sum(weights.values()):
        return _joined("&", weights), False
    # Whole numbers keep the comparison exact in model checkers that use floats.
    scale = lcm(goal.denominator, *(weight.denominator for weight in weights.values()))
    overflows = sum(weights.values()) * scale > _LARGEST_INTEGER
    point = ".0" if overflows else ""
    gains = (f"({flag} ? {number_text(weight * scale)}{point} : 0)" for flag, weight in weights.items())
    return f"{_joined('+', gains)} >= {number_text(goal * scale)}{point}", overflows


def _additive_model(instance: Instance, utility: Additive) -> _Model | None:
    """A state is the items used and their total, scaled to a whole number. None if that would overflow."""
    values = [[min(value, utility.goal) for value in row] for row in utility.values]
    scale = lcm(utility.goal.denominator, *(value.denominator for row in values for value in row))
    goal = int(utility.goal * scale)
    if 2 * goal > _LARGEST_INTEGER:
        return None
    commands = []
    for item, row in enumerate(values):
        gains = [(p, int(row[state] * scale)) for state, p in instance.outcomes(EMPTY, item)]
        if any(gain for _, gain in gains):
            updates = [(p, f"(used{item}'=true) & (total'=min({goal}, total + {gain}))") for p, gain in gains]
            commands.append((item, f"!used{item}", updates))
    total = f"total : [0..{goal}] init 0; // the utility, times {number_text(scale)}"
    return _Model([*_used_flags(instance), total], f"total = {goal}", commands)


def _observation_model(instance: Instance) -> _Model:
    """A state is a subrealization. No item is disabled, since one that gains nothing may still tell something."""
    if not _can_list_subrealizations(instance):
        raise InputError(f"this kind of instance is exported only up to {MAX_SUBREALIZATIONS:,} subrealizations")
    items = range(len(instance.items))

    def exactly(psi: Subrealization) -> str:
        states = dict(psi)
        return " & ".join(f"seen{item}={states.get(item, -1) + 1}" for item in items)

    def updates(psi: Subrealization, item: int) -> list[tuple[Fraction, str]]:
        return [(p, f"(seen{item}'={state + 1})") for state, p in instance.outcomes(psi, item)]

    # Only covers that a policy can enter from a non-cover matter, as the model stops at the first.
    possible = [psi for psi in instance.subrealizations() if instance.probability(psi)]
    unfinished = dict.fromkeys(psi for psi in possible if not instance.is_cover(psi))
    covers = [psi for psi in possible if psi not in unfinished and any(psi - {pair} in unfinished for pair in psi)]
    if instance.joint is None:
        commands = [(item, f"seen{item}=0", updates(EMPTY, item)) for item in items]
    else:
        commands = [(item, exactly(psi), updates(psi, item)) for psi in unfinished for item in instance.unseen(psi)]
    variables = [
        f"seen{position} : [0..{len(item.states)}] init 0; "
        f"// item {json.dumps(item.name)}: 0 until it is picked, then a position in {json.dumps(item.states)}"
        for position, item in enumerate(instance.items)
    ]
    model = _Model(variables, _joined("|", (f"({exactly(psi)})" for psi in covers)), commands)
    if not instance.targets:
        return model
    return replace(model, waiting=[(exactly(psi), instance.waiting(psi)) for psi in unfinished])


def _can_list_subrealizations(instance: Instance) -> bool:
    return prod(count + 1 for count in instance.state_counts) <= MAX_SUBREALIZATIONS


def _used_flags(instance: Instance) -> list[str]:
    return [f"used{i} : bool init false; // item {json.dumps(item.name)}" for i, item in enumerate(instance.items)]


def _joined(operator: str, operands: Iterable[str]) -> str:
    """Long chains are bracketed in groups, because model checkers recurse once for each operator."""
    parts, glue = list(operands), f" {operator} "
    while len(parts) > 32:
        parts = [f"({glue.join(parts[start : start + 32])})" for start in range(0, len(parts), 32)]
    return glue.join(parts)


def _number(value: Fraction) -> str:
    """Division is real in PRISM. A literal past its integers takes a decimal point, which Storm reads exactly."""
    top, bottom = (number_text(part) + (".0" if part > _LARGEST_INTEGER else "") for part in value.as_integer_ratio())
    return top if bottom == "1" else f"{top}/{bottom}"


def _about(name: str) -> str:
    return f", from {json.dumps(name)}" if name else ""
