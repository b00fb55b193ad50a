"""What is left of the assumptions on an instance that is correlated, or that drops one."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial, reduce
from operator import and_, or_

from gmpy2 import mpq

from verifier.engines.optimum.composite_spaces import JointSpace
from verifier.formats.limits import within_limits
from verifier.jobs.audit.findings import Property
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text, to_fraction
from verifier.trusted.problem.assumptions import CHECKS, off_goal_anywhere
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import EMPTY, Coverage, positions_in

_SHARE = 0.5  # of the time that is left, for each property


def properties_of(instance: Instance, deadline: Deadline) -> dict[str, Property]:
    """Coverability is listed only if it is in doubt."""
    dropped = sorted(instance.dropped & {"monotonicity", "submodularity"})
    if instance.joint is None and not dropped:
        return {}
    names = [*dropped, "adaptive-monotonicity"]
    if instance.joint is not None:
        names.insert(0, "independence")
    checks: dict[str, Callable[[], str | None]] = {name: partial(CHECKS[name], instance) for name in names}
    checks["coverability"] = partial(_off_goal, instance)
    is_plain = bool(dropped or instance.targets or instance.coins)
    checks["adaptive-submodularity"] = partial(CHECKS["adaptive-submodularity"] if is_plain else _rising_gain, instance)
    found = {}
    for name, check in checks.items():
        try:
            deadline.check()
            witness = within_limits(check, deadline.share(_SHARE).seconds) or ""
            found[name] = Property(not witness, witness)
        except (InputError, OutOfReach):
            found[name] = Property(None, "there are too many cases to try in the time")
    return {name: each for name, each in found.items() if name != "coverability" or not each.holds}


def _rising_gain(instance: Instance) -> str | None:
    """A witness against adaptive submodularity. Subrealizations with the same future are tried once."""
    space = JointSpace(instance)
    unit = mpq(instance.goal) / space.shortfall(space.start)
    gain = cache(lambda stage, item: unit * space.gain(stage.progress, item) / space.mass(stage.progress))
    pending, reached = [(EMPTY, space.root)], {space.root}
    for psi, position in pending:
        children = (child for seen in positions_in(position[1]) for child in space.open_children(psi, position, seen))
        for child, after in {child: after for after, child, _ in children}.items():
            for item in positions_in(child[1]):
                if (early := gain(position[0], item)) < (late := gain(child[0], item)):
                    was, now = (number_text(to_fraction(each)) for each in (early, late))
                    return (
                        f"item {instance.items[item].name!r} has expected gain {was} after "
                        f"{instance.describe(psi)}, but {now} after {instance.describe(after)}"
                    )
            if child not in reached:
                pending.append((after, child))
                reached.add(child)
    return None


def _off_goal(instance: Instance) -> str | None:
    """It is often enough that little can be missed together with any one element, as in an identification table."""
    utility = instance.utility
    if isinstance(utility, Coverage) and utility.goal is not None:
        everything = (1 << len(utility.elements)) - 1

        def covered_without(element: int) -> int:
            missing = ([mask for mask in masks if not mask >> element & 1] for masks in utility.masks)
            return reduce(or_, (reduce(and_, masks, everything) for masks in missing))

        if all(utility.value_of(covered_without(j)) == utility.goal for j in positions_in(everything)):
            return None
    return None if instance.joint is None else off_goal_anywhere(instance)
