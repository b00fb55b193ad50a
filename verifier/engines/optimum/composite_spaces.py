"""The spaces of ranking and of correlated items, which are built on those of one utility, and the choice of a space."""

from __future__ import annotations

from collections.abc import Hashable
from functools import cached_property, reduce
from itertools import combinations
from math import lcm
from operator import or_
from typing import Any, Self

from gmpy2 import mpq

from verifier.engines.optimum.spaces import AdditiveSpace, CoverageSpace, Position, Progress, Stage, StateSpace
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import Additive, Coverage, domain, positions_in


def space_of(instance: Instance) -> StateSpace:
    return _space_of_utility(instance) if instance.joint is None else JointSpace(instance)


def _space_of_utility(instance: Instance) -> StateSpace:
    """It takes the items to be independent."""
    if instance.targets:
        return RankingSpace(instance)
    if isinstance(instance.utility, Coverage):
        return CoverageSpace(instance, instance.utility)
    if isinstance(instance.utility, Additive):
        return AdditiveSpace(instance, instance.utility)
    return StateSpace(instance)


class RankingSpace(StateSpace):
    """Progress is that of each target, in a space of its own. A gain is what greedy divides the cost by."""

    def __init__(self, instance: Instance) -> None:
        super().__init__(instance)
        first, *others = instance.by_target
        shared = _space_of_utility(first)
        self.parts = [shared]
        for alone in others:
            f = alone.utility
            if isinstance(shared, CoverageSpace) and isinstance(f, Coverage) and f.masks is shared.masks:
                self.parts.append(shared.of_target(alone, f))
            else:
                self.parts.append(_space_of_utility(alone))
        self.weights = [int(target.weight * self.weight_unit) for target in instance.targets]
        self.start = tuple(part.start for part in self.parts)

    def afresh(self) -> Self:
        fresh = super().afresh()
        fresh.parts = [part.afresh() for part in self.parts]
        return fresh

    def unmet(self, progress: Progress) -> list[tuple[int, StateSpace, Progress]]:
        return [entry for entry in zip(self.weights, self.parts, progress, strict=True) if entry[2] is not None]

    def step(self, progress: Progress, item: int, state: int) -> Progress:
        pairs = zip(self.parts, progress, strict=True)
        after = tuple([None if own is None else part.step(own, item, state) for part, own in pairs])
        return None if after.count(None) == len(after) else after

    def gain_in(self, progress: Progress, item: int, state: int) -> Any:
        gains = ((weight * part.gain_in(own, item, state), part, own) for weight, part, own in self.unmet(progress))
        return sum(mpq(gain, part.shortfall(own)) for gain, part, own in gains if gain)

    def waiting(self, progress: Progress) -> int:
        return sum(weight for weight, _, _ in self.unmet(progress))

    def useful(self, progress: Progress) -> int:
        """A table has no value for an item that is seen twice, though that would add to another target's cover."""
        unmet = self.unmet(progress)
        seen = next((domain(own) for _, _, own in unmet if isinstance(own, frozenset)), set[int]())
        return reduce(or_, (part.stage(own).useful for _, part, own in unmet)) & ~sum(1 << item for item in seen)

    def effect(self, item: int, state: int) -> Hashable:
        return tuple(part.effect(item, state) for part in self.parts)


class JointSpace(StateSpace):
    """Correlated items. Progress is the mask of the rows (realizations) still possible, and that of the utility.

    Costs from a stage are multiplied by its probability, which keeps them whole.
    """

    def __init__(self, instance: Instance) -> None:
        rows = sorted(((p, phi) for phi, p in (instance.joint or {}).items() if p), key=lambda row: row[0])
        self.common_denominator = lcm(*(p.denominator for p, _ in rows))
        super().__init__(instance)
        self.base = _space_of_utility(instance)
        self.row_masses = [int(p * self.common_denominator) for p, _ in rows]  # the lightest first
        self.row_states = [[state for _, state in sorted(phi)] for _, phi in rows]
        self.rows_with = [[0] * count for count in instance.state_counts]
        for row, states in enumerate(self.row_states):
            for item, state in enumerate(states):
                self.rows_with[item][state] |= 1 << row
        self.start = (1 << len(rows)) - 1, self.base.start
        classes: dict[int, int] = {}
        for row, mass in enumerate(self.row_masses):
            classes[mass] = classes.get(mass, 0) | 1 << row
        self._classes = list(classes.items())

    def afresh(self) -> Self:
        fresh = super().afresh()
        fresh.base = self.base.afresh()
        return fresh

    def grain(self, position: Position) -> float:
        return self._cost_grain / self.mass(position[0].progress)

    def _mass_of(self, rows: int) -> int:
        if rows.bit_count() < len(self._classes):
            return sum([self.row_masses[row] for row in positions_in(rows)])
        return sum([mass * (rows & members).bit_count() for mass, members in self._classes])

    def mass(self, progress: Progress) -> int:
        return self._mass_of(progress[0])

    def possible_states(self, progress: Progress, item: int) -> list[tuple[int, int]]:
        parts = ((state, progress[0] & members) for state, members in enumerate(self.rows_with[item]))
        return [(state, self._mass_of(part)) for state, part in parts if part]

    def step(self, progress: Progress, item: int, state: int) -> Progress:
        after = self.base.step(progress[1], item, state)
        return None if after is None else (progress[0] & self.rows_with[item][state], after)

    def shortfall(self, progress: Progress) -> Any:
        return self.base.shortfall(progress[1])

    def gain_in(self, progress: Progress, item: int, state: int) -> Any:
        return self.base.gain_in(progress[1], item, state)

    def gain(self, progress: Progress, item: int) -> Any:
        return sum(mass * self.gain_in(progress, item, state) for state, mass in self.possible_states(progress, item))

    def waiting(self, progress: Progress) -> int:
        return self.base.waiting(progress[1])

    def useful(self, progress: Progress) -> int:
        """An item that gains nothing is still useful if its state tells something."""
        rows, own = progress
        states, useful = self.row_states[rows.bit_length() - 1], 0
        for item, state in enumerate(states):
            if rows & ~self.rows_with[item][state]:
                useful |= 1 << item
        if self.identifies:
            return useful
        for item in positions_in(self.base.useful(own) & ~useful):
            if not self.is_polymatroid or self.base.gain_in(own, item, states[item]):
                useful |= 1 << item
        return useful

    def effect(self, item: int, state: int) -> Hashable:
        return self.rows_with[item][state], self.base.effect(item, state)

    def _branch(self, progress: Progress, item: int) -> tuple[int, int, list[tuple[int, Stage]]]:
        states = (state for state, members in enumerate(self.rows_with[item]) if members & progress[0])
        following = [self.step(progress, item, state) for state in states]
        return self.charge(progress, item), 1, [(1, self.stage(after)) for after in following if after is not None]

    def charge(self, progress: Progress, item: int) -> int:
        return super().charge(progress, item) // self.common_denominator * self.mass(progress)

    @cached_property
    def _price_numerators(self) -> list[Any]:
        return [mpq(item.cost) for item in self.instance.items]

    @cached_property
    def identifies(self) -> bool:
        """Whether the goal is reached just when one row is left.

        That is recognised where each element stands for some rows, and is covered when any of them is ruled out.
        """
        base = self.base
        if not isinstance(base, CoverageSpace):
            return False
        outcomes = [
            (rows, base.masks[item][state])
            for item, by_state in enumerate(self.rows_with)
            for state, rows in enumerate(by_state)
            if rows
        ]
        weight_on: dict[int, int] = {}
        for element in positions_in(base.start):
            own = self.start[0]
            for rows, covered in outcomes:
                if not covered >> element & 1:
                    own &= rows
            if any(covered >> element & 1 and not own & ~rows for rows, covered in outcomes):
                return False
            weight_on[own] = weight_on.get(own, 0) + base.weights[element]
        alone = sorted((weight_on.get(1 << row, 0), 1 << row) for row in range(len(self.row_masses)))
        needed = base.spare - weight_on.get(0, 0)
        if len(alone) < 2 or alone[0][0] + alone[1][0] > needed:
            return len(alone) > 1
        return all(x + y + weight_on.get(a | b, 0) > needed for (x, a), (y, b) in combinations(alone, 2))
