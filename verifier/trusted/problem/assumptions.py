"""The paper's assumptions, and adaptive ones for correlated items, each with a witness when it fails."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import cache, partial, reduce
from math import prod
from operator import and_, or_

from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text
from verifier.trusted.problem.coins import ON
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import EMPTY, Additive, Coverage, Oracle, Subrealization, Table, realizations

MAX_SUBREALIZATIONS = 200_000
MAX_COVERABILITY_STEPS = 2_000_000
MET_TARGETS_STAY_MET = "ranking cannot do without monotonicity, since a target that is met must stay met"
_TOO_MANY_REALIZATIONS = "too many realizations to decide whether each reaches the goal"
_TOO_MANY_SUBREALIZATIONS = f"adaptive properties cannot be checked on over {MAX_SUBREALIZATIONS:,} subrealizations"

Check = Callable[[Instance], str | None]  # returns a witness of failure, or None


def validate(instance: Instance) -> Instance:
    """Return the instance, or raise with a witness if it breaks an assumption that it does not record as dropped."""
    place = "targets" if instance.targets else "utility"
    if any(map(_must_enumerate, instance.by_target)) and has_over(instance, MAX_SUBREALIZATIONS):
        raise InputError(f"the assumptions cannot be checked on over {MAX_SUBREALIZATIONS:,} subrealizations", place)
    if instance.targets and "monotonicity" in instance.dropped:
        raise InputError(MET_TARGETS_STAY_MET, "dropped")
    for target, alone in zip(instance.targets, instance.by_target, strict=False):
        if target.goal != alone.goal or target.weight <= 0:
            raise InputError(f"{target.name!r} needs a positive weight, and the goal that its utility has", place)
    for name in ("normalisation", "monotonicity", "coverability", "submodularity"):
        if name not in instance.dropped and (witness := CHECKS[name](instance)):
            raise InputError(f"{name} fails: {witness}", place)
    return instance


def has_over(instance: Instance, subrealizations: int) -> bool:
    return prod(count + 1 for count in instance.state_counts) > subrealizations


def _must_enumerate(instance: Instance) -> bool:
    utility = instance.utility
    return isinstance(utility, Table) or (isinstance(utility, Oracle) and not utility.by_construction)


def _value(instance: Instance, psi: Subrealization) -> str:
    return f"f({instance.describe(psi)}) = {number_text(instance.utility(psi))}"


def _normalisation(instance: Instance) -> str | None:
    if instance.utility(EMPTY) != 0:
        return f"{_value(instance, EMPTY)}, but the utility of nothing must be 0"
    for psi in instance.subrealizations() if _must_enumerate(instance) else ():
        if instance.utility(psi) < 0:
            return f"{_value(instance, psi)} is negative"
    return None


def _monotonicity(instance: Instance) -> str | None:
    for psi in instance.subrealizations() if _must_enumerate(instance) else ():
        for pair in sorted(psi):
            if instance.utility(psi - {pair}) > instance.utility(psi):
                item = instance.items[pair[0]].name
                return f"item {item!r} lowers {_value(instance, psi - {pair})} to {_value(instance, psi)}"
    return None


def _submodularity(instance: Instance) -> str | None:
    f = instance.utility
    for psi in instance.subrealizations() if _must_enumerate(instance) else ():
        for first, last in ((a, b) for a in sorted(psi) for b in sorted(psi) if a < b):
            large, small = psi - {last}, psi - {first, last}
            early, late = f(small | {last}) - f(small), f(psi) - f(large)
            if early < late:
                item = instance.items[last[0]]
                return (
                    f"item {item.name!r} in state {item.states[last[1]]!r} gains {number_text(early)} after "
                    f"{instance.describe(small)}, but {number_text(late)} after the larger {instance.describe(large)}"
                )
    return None


def _coverability(instance: Instance) -> str | None:
    """With a joint distribution, only the realizations that it lists must reach Q for an instance to be valid."""
    if instance.goal <= 0:
        return "the goal value Q must be positive, and it is " + number_text(instance.goal)
    if instance.joint is None:
        return _any_off_goal(instance)
    return _first_off_goal(instance, instance.listed_realizations)


def _coverability_of_each_target(instance: Instance) -> str | None:
    return _off_goal_of_each_target(_coverability, instance, instance.listed_realizations)


def _off_goal_of_each_target(check: Check, instance: Instance, among: Iterable[Subrealization]) -> str | None:
    """Targets share their items' covers, so what is sure to be covered is found once and not for each of them.

    `among` has the realizations that count, or is empty if all do.
    """
    shared = instance.targets[0].utility if instance.targets else None
    if not isinstance(shared, Coverage):
        return _of_each_target(check, instance)
    surely_covered = list(map(shared.covered, among)) or [_sure_elements(shared)]
    for target, alone in zip(instance.targets, instance.by_target, strict=True):
        f = target.utility
        if isinstance(f, Coverage) and f.masks is shared.masks and f.goal is not None:
            # A capped utility that has reached its goal stays there.
            least = min(map(f.value_of, surely_covered))
            if least == f.goal > 0:
                continue
        if witness := check(alone):
            return f"for the target {target.name!r}, {witness}"
    return None


def _sure_elements(utility: Coverage) -> int:
    """Those that some item covers in every state."""
    return reduce(or_, (reduce(and_, masks) for masks in utility.masks))


def off_goal_anywhere(instance: Instance) -> str | None:
    """A realization, listed by a joint distribution or not, that misses Q. Raises if there are too many to tell."""
    return _off_goal_of_each_target(_any_off_goal, instance, ())


def coverability_off_the_joint(instance: Instance) -> str | None:
    """The paper asks that f = Q on every realization, and so also on those that a joint distribution leaves out."""
    try:
        return None if instance.joint is None else off_goal_anywhere(instance)
    except InputError as error:
        return f"it cannot be counted on: {error.cause}"


def _any_off_goal(instance: Instance) -> str | None:
    utility = instance.utility
    if isinstance(utility, Additive):
        lowest = frozenset((item, row.index(min(row))) for item, row in enumerate(utility.values))
        return _first_off_goal(instance, [lowest])
    if isinstance(utility, Coverage):
        return _first_off_goal(instance, _coverage_off_goal(utility, instance.goal))
    if instance.joint is None and not _must_enumerate(instance):
        return None
    if prod(instance.state_counts) > MAX_SUBREALIZATIONS:
        raise InputError(_TOO_MANY_REALIZATIONS)
    return _first_off_goal(instance, realizations(instance.state_counts))


def _first_off_goal(instance: Instance, candidates: Iterable[Subrealization]) -> str | None:
    utility = instance.utility
    phi = next((phi for phi in candidates if utility(phi) != instance.goal), None)
    if phi is None:
        return None
    shown = _value(instance, phi) if len(phi) <= 12 else f"all items give {number_text(utility(phi))}"
    if utility(phi) > instance.goal:
        return f"{shown}, but no realization may exceed the goal Q = {number_text(instance.goal)}"
    witness = f"{shown}, but every realization must reach the goal Q = {number_text(instance.goal)}"
    if isinstance(utility, Coverage):
        covered = utility.covered(phi)
        missed = [name for j, name in enumerate(utility.elements) if utility.weights[j] and not covered >> j & 1]
        witness += "; uncovered: " + ", ".join(map(repr, missed[:8])) if missed else ""
    return witness


def _coverage_off_goal(utility: Coverage, goal: Fraction) -> list[Subrealization]:
    """A realization whose value is not the goal, if there is one, found without going through them all."""
    sure = _sure_elements(utility)
    can_exceed = utility.value_of((1 << len(utility.elements)) - 1) > goal
    if utility.value_of(sure) < goal and goal >= sum(utility.weights):
        # Every element counts, and each item has a state that misses one that no item covers for sure.
        risky = next((1 << j for j, weight in enumerate(utility.weights) if weight and not sure >> j & 1), 0)
        missing = (next(state for state, mask in enumerate(masks) if not mask & risky) for masks in utility.masks)
        return [frozenset(enumerate(missing))]
    pending: list[tuple[int, tuple[int, ...]]] = [(sure, ())]
    explored: set[tuple[int, int]] = set()
    while pending:
        covered, states = pending.pop()
        is_whole = len(states) == len(utility.masks)
        if (covered, len(states)) in explored or (utility.value_of(covered) == goal and (is_whole or not can_exceed)):
            continue
        if is_whole:
            return [frozenset(enumerate(states))]
        if len(explored) > MAX_COVERABILITY_STEPS:
            raise InputError(_TOO_MANY_REALIZATIONS, "utility.goal")
        explored.add((covered, len(states)))
        pending += [(covered | mask, (*states, state)) for state, mask in enumerate(utility.masks[len(states)])]
    return []


def _independence(instance: Instance) -> str | None:
    if instance.coins:
        for item, other in instance.coins.sharing.items():
            return f"the items {instance.items[item].name!r} and {instance.items[other].name!r} share a coin"
        return None
    # If the listed rows match the product of the marginals, they use up all of its mass.
    for phi, p in (instance.joint or {}).items():
        expected = prod(instance.items[item].probabilities[state] for item, state in phi)
        if p != expected:
            return (
                f"P({instance.describe(phi)}) = {number_text(p)}, but the product of its marginals is "
                f"{number_text(expected)}"
            )
    return None


def is_adaptive_submodular_by_form(instance: Instance) -> bool:
    """Independent items with a polymatroid utility are. So are coins, if each item that shares one is a cover when on.

    Short of a cover, all such items seen were off. That only makes the others less likely to be on, and Q − f less.
    """
    if instance.dropped & {"monotonicity", "submodularity"}:
        return False
    if instance.coins and isinstance(instance.utility, Coverage | Additive):
        return all(instance.is_cover(frozenset({(item, ON)})) for item in instance.coins.sharing)
    return instance.joint is None


def _open_subrealizations(instance: Instance) -> Iterator[Subrealization]:
    """Those of positive probability at which an adaptive property could fail. With monotonicity, no cover is."""
    if is_adaptive_submodular_by_form(instance):
        return
    if instance.coins and has_over(instance, MAX_SUBREALIZATIONS):
        # A failure usually shows after one item. Nothing short of all subrealizations shows that there is none.
        yield from (child for item in instance.coins.sharing for child, _ in instance.children(EMPTY, item))
        raise InputError(_TOO_MANY_SUBREALIZATIONS)
    found, is_monotone = [EMPTY], "monotonicity" not in instance.dropped
    for item in reversed(range(len(instance.items))):
        longer = (psi | {(item, state)} for state in range(instance.state_counts[item]) for psi in found)
        found += [psi for psi in longer if instance.probability(psi) and not (is_monotone and instance.is_cover(psi))]
        if len(found) > MAX_SUBREALIZATIONS:
            raise InputError(_TOO_MANY_SUBREALIZATIONS)
    yield from found


def _adaptive_monotonicity(instance: Instance) -> str | None:
    for psi in _open_subrealizations(instance) if "monotonicity" in instance.dropped else ():
        for item in instance.unseen(psi):
            if (gain := instance.expected_gain(psi, item)) < 0:
                name = instance.items[item].name
                return f"item {name!r} has expected gain {number_text(gain)} after {instance.describe(psi)}"
    return None


def _adaptive_submodularity(instance: Instance) -> str | None:
    gain = cache(instance.expected_gain)
    for psi in _open_subrealizations(instance):
        for item in instance.unseen(psi):
            late = gain(psi, item)
            for pair in sorted(psi):
                if (early := gain(psi - {pair}, item)) < late:
                    return (
                        f"item {instance.items[item].name!r} has expected gain {number_text(early)} after "
                        f"{instance.describe(psi - {pair})}, but {number_text(late)} after {instance.describe(psi)}"
                    )
    return None


def _of_each_target(check: Check, instance: Instance) -> str | None:
    for target, alone in zip(instance.targets, instance.by_target, strict=False):
        if witness := check(alone):
            return f"for the target {target.name!r}, {witness}"
    return None if instance.targets else check(instance)


CHECKS: dict[str, Check] = {
    "independence": _independence,
    "normalisation": partial(_of_each_target, _normalisation),
    "monotonicity": partial(_of_each_target, _monotonicity),
    "submodularity": partial(_of_each_target, _submodularity),
    "coverability": _coverability_of_each_target,
    "adaptive-monotonicity": partial(_of_each_target, _adaptive_monotonicity),
    "adaptive-submodularity": partial(_of_each_target, _adaptive_submodularity),
}
