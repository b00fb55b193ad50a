"""The same instance in another shape: fewer items or states, another order, a coverage model in place of a table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import product
from math import lcm, prod

from verifier.engines.refute.building import (
    coverage_of,
    elements_of,
    marginals,
    named_items,
    normalised,
    table_of,
    utilities_of,
    with_utilities,
)
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import (
    EMPTY,
    Additive,
    Coverage,
    Pair,
    Subrealization,
    Table,
    Utility,
    realizations,
)
from verifier.trusted.problem.utility import subrealizations as all_subrealizations

# For each item that stays, in the new order: the states that stay.
Layout = Mapping[int, Sequence[int]]
# A linear programme with more columns than this would take up the time for shrinking.
MAX_CANDIDATE_ELEMENTS = 5000


def layout_of(instance: Instance) -> dict[int, list[int]]:
    return {item: list(range(count)) for item, count in enumerate(instance.state_counts)}


def _needed_realizations(instance: Instance) -> list[Subrealization]:
    """Those that must reach Q."""
    return list(realizations(instance.state_counts) if instance.joint is None else instance.joint)


def rearranged(instance: Instance, layout: Layout, given: Subrealization = EMPTY) -> Instance | None:
    """What is left once `given` has been seen and all outside the layout is gone. Q falls to what is still sure."""
    moved = {(e, o): (new, rank) for new, (e, states) in enumerate(layout.items()) for rank, o in enumerate(states)}
    counts = [len(states) for states in layout.values()]
    joint: dict[Subrealization, Fraction] | None = None
    chances: Sequence[Sequence[Fraction]]
    if instance.joint is None:
        chances = [[instance.items[e].probabilities[o] for o in states] for e, states in layout.items()]
    else:
        joint = {}
        for phi, p in instance.joint.items():
            part = frozenset(moved[pair] for pair in phi if pair in moved)
            if p and given <= phi and len(part) == len(layout):
                joint[part] = joint.get(part, Fraction(0)) + p
        joint = dict(zip(joint, normalised(list(joint.values())), strict=True))
        chances = marginals(joint, counts)
    if not layout or not all(map(any, chances)):
        return None

    def carried(tree: Mapping[Subrealization, int] | None) -> dict[Subrealization, int]:
        rows = ((psi - given, e) for psi, e in (tree or {}).items() if e in layout)
        return {frozenset(map(moved.__getitem__, psi)): list(layout).index(e) for psi, e in rows if psi <= set(moved)}

    needed = list(joint or realizations(counts))
    parts = [(weight, _restricted(f, moved, counts, given, needed)) for weight, f in utilities_of(instance)]
    parts = [(weight, f) for weight, f in parts if f(needed[0])]
    rest = replace(
        instance,
        items=named_items([instance.items[e].cost for e in layout], [normalised(row) for row in chances]),
        joint=joint,
        numbers={name: tuple(row[e] for e in layout) for name, row in instance.numbers.items()},
        pinned_greedy=carried(instance.pinned_greedy),
        pinned_reference=carried(instance.pinned_reference),
        pinned_others=tuple(map(carried, instance.pinned_others)),
    )
    return with_utilities(rest, parts) if parts else None


def _restricted(
    f: Utility, moved: Mapping[Pair, Pair], counts: list[int], given: Subrealization, needed: list[Subrealization]
) -> Utility:
    origin = {new: old for old, new in moved.items()}

    def value(psi: Subrealization) -> Fraction:
        return f(given | {origin[pair] for pair in psi}) - f(given)

    goal = min(map(value, needed))
    if isinstance(f, Coverage):
        left = [
            (w, frozenset(moved[x] for x in pairs if x in moved)) for w, pairs in elements_of(f) if not pairs & given
        ]
        if f.goal is not None:
            return coverage_of([(w, pairs) for w, pairs in left if pairs], counts, goal)
        return coverage_of([(w, pairs) for w, pairs in left if all(pairs & phi for phi in needed)], counts)
    if isinstance(f, Additive):
        rows = (tuple(value(frozenset({(e, o)})) for o in range(count)) for e, count in enumerate(counts))
        return Additive(tuple(tuple(min(x, goal) for x in row) for row in rows), goal)
    is_level = goal == max(map(value, needed))
    return Table({psi: value(psi) if is_level else min(value(psi), goal) for psi in all_subrealizations(counts)})


def merged_elements(instance: Instance) -> Instance:
    """Elements that the same states cover become one, and weightless ones go."""
    utility = instance.utility
    if not isinstance(utility, Coverage):
        return instance
    weights: dict[frozenset[Pair], Fraction] = {}
    for weight, pairs in elements_of(utility):
        weights[pairs] = weights.get(pairs, Fraction(0)) + weight
    elements = [(weights[pairs], pairs) for pairs in sorted(weights, key=sorted) if weights[pairs]]
    return replace(instance, utility=coverage_of(elements, instance.state_counts, utility.goal))


def as_coverage(instance: Instance) -> Instance | None:
    """The same f as a weighted coverage function, if it is one.

    An element is the set of (item, state) pairs that cover it, so the weights solve a linear programme. The answer,
    found in floats, is kept only if it gives f back exactly.
    """
    counts = instance.state_counts
    if prod(2**count for count in counts) > MAX_CANDIDATE_ELEMENTS:
        return None
    pairs = [(item, state) for item, count in enumerate(counts) for state in range(count)]
    subsets = (
        frozenset(x for x, on in zip(pairs, bits, strict=True) if on) for bits in product((0, 1), repeat=len(pairs))
    )
    needed, f = _needed_realizations(instance), table_of(instance)
    candidates = [subset for subset in subsets if all(subset & phi for phi in needed)]
    scale = lcm(*(value.denominator for value in f.values()))
    if scale * max(f.values()) > 10**9:  # floats would not give the weights back exactly
        return None
    solution = _weights(candidates, {psi: float(value * scale) for psi, value in f.items()})
    weights = (Fraction(x).limit_denominator(60) / scale for x in solution)
    utility = coverage_of([(w, subset) for w, subset in zip(weights, candidates, strict=False) if w > 0], counts)
    if any(utility(psi) != value for psi, value in f.items()):
        return None
    return merged_elements(replace(instance, utility=utility))


def _weights(candidates: list[frozenset[Pair]], f: Mapping[Subrealization, float]) -> list[float]:
    import highspy

    programme = highspy.Highs()
    programme.setOptionValue("output_flag", False)
    for _ in candidates:
        programme.addVar(0, highspy.kHighsInf)
    for psi, value in f.items():
        columns = [j for j, subset in enumerate(candidates) if subset & psi]
        programme.addRow(value, value, len(columns), columns, [1.0] * len(columns))
    programme.run()
    is_solved = programme.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return list(programme.getSolution().col_value) if is_solved else []


def as_additive(instance: Instance) -> Instance | None:
    """The same f as a capped sum, if it is one."""
    f = instance.utility
    if prod(count + 1 for count in instance.state_counts) > MAX_CANDIDATE_ELEMENTS:
        return None
    values = tuple(tuple(f(frozenset({(e, o)})) for o in range(k)) for e, k in enumerate(instance.state_counts))
    utility = Additive(values, instance.goal)
    if any(utility(psi) != f(psi) for psi in instance.subrealizations()):
        return None
    return replace(instance, utility=utility)
