"""An instance as a graph in which subrealizations with the same future are one state.

A state is a stage, which holds the progress towards the goal, and a bit mask of the useful items still unseen.
Costs are whole numbers of 1/scale. The scale is a multiple of the product of the items' denominators, so the expected
cost of any policy from any state is a whole number too.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from copy import copy
from fractions import Fraction
from functools import cache, cached_property
from math import gcd, lcm, prod
from typing import Any, Self

from gmpy2 import mpq

from verifier.engines.optimum.limits import MAX_STATES, TOO_MANY_STATES
from verifier.engines.optimum.search import Move
from verifier.trusted.deadlines import OutOfReach
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import EMPTY, Additive, Coverage, Subrealization, positions_in

Progress = Any  # hashable; None once the goal is reached
# Room below the unit, so that rounding a lower bound down loses next to nothing.
_PRECISION = 1 << 24
_MOST_ITEMS_COMPARED = 64  # for symmetry, which takes time in the square of their number
# What the graph holds in memory, in the units of MAX_STATES. It may take half of those.
_UNITS_A_STAGE, _ITEMS_A_UNIT, _UNITS_A_BRANCH = 4, 8, 2


class Stage:
    """A value of the progress, with the mask of the items that can still add to it, and what was worked out there."""

    __slots__ = ("branches", "progress", "ranking", "useful")

    def __init__(self, progress: Progress, useful: int) -> None:
        self.progress, self.useful = progress, useful
        self.branches: dict[int, tuple[int, int, list[tuple[int, Stage]]]] = {}
        self.ranking: list[tuple[Any, int]] | None = None


Position = tuple[Stage, int]  # a state of the graph


class StateSpace:
    """Independent items with any utility. Progress is the subrealization itself."""

    start: Progress = EMPTY

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.is_polymatroid = not instance.dropped & {"monotonicity", "submodularity"}
        self.denominators = [lcm(*(p.denominator for p in item.probabilities)) for item in instance.items]
        # For each item, its possible states with their probabilities times its denominator.
        self.chances = [
            [(state, p.numerator * (whole // p.denominator)) for state, p in enumerate(item.probabilities) if p]
            for item, whole in zip(instance.items, self.denominators, strict=True)
        ]
        self.is_sure = all(len(chances) == 1 for chances in self.chances)
        unit = lcm(*(item.cost.denominator for item in instance.items)) * self.common_denominator * _PRECISION
        scaled = cache(lambda top, bottom: top * (unit // bottom))  # equal costs share one long integer
        # What a pick costs for each unit of `waiting`.
        self.costs: list[int] = [scaled(*item.cost.as_integer_ratio()) for item in instance.items]
        self.weight_unit = lcm(*(target.weight.denominator for target in instance.targets))
        self.scale = unit * self.weight_unit
        self._stages: dict[Progress, Stage] = {}
        self._held = 0

    @cached_property
    def common_denominator(self) -> int:
        """Of the probabilities of all realizations."""
        return prod(self.denominators)

    @cached_property
    def dearest_run(self) -> int:
        """No run costs more."""
        return sum(self.costs) * self.waiting(self.start)

    @cached_property
    def state_size(self) -> float:
        """What a search holds for each state, in units of 200 bytes. It grows with the numbers."""
        return 1 + (self.scale.bit_length() + len(self.costs)) / 1000

    def step(self, progress: Progress, item: int, state: int) -> Progress:
        psi = progress | {(item, state)}
        return None if self.instance.is_cover(psi) else psi

    def shortfall(self, progress: Progress) -> Any:
        """Q − f, in units of the space's own."""
        return mpq(self.instance.goal - self.instance.utility(progress))

    def gain_in(self, progress: Progress, item: int, state: int) -> Any:
        """In the units of `shortfall`."""
        return mpq(self.instance.utility(progress | {(item, state)}) - self.instance.utility(progress))

    def gain(self, progress: Progress, item: int) -> Any:
        """The expected gain, times the sum of the weights in `possible_states`."""
        return sum(weight * self.gain_in(progress, item, state) for state, weight in self.chances[item])

    def waiting(self, progress: Progress) -> int:
        """The weight of the targets not yet met, times `weight_unit`."""
        return 1

    def mass(self, progress: Progress) -> int:
        """Where this is not 1, it is in proportion to the stage's probability, and costs from there are so too."""
        return 1

    def possible_states(self, progress: Progress, item: int) -> list[tuple[int, int]]:
        return self.chances[item]

    def useful(self, progress: Progress) -> int:
        unseen = self.instance.unseen(progress)
        return sum(1 << item for item in unseen if not self.is_polymatroid or self.gain(progress, item))

    def effect(self, item: int, state: int) -> Hashable:
        """Equal for states that are interchangeable."""
        return item, state

    def afresh(self) -> Self:
        """The same space, with no stage held yet."""
        fresh = copy(self)
        fresh._stages, fresh._held = {}, 0
        return fresh

    def grain(self, position: Position) -> float:
        """The costs of all policies from there are multiples of this, times the least cost of an item."""
        return self._cost_grain / prod([self.denominators[item] for item in positions_in(position[1])], start=1.0)

    @cached_property
    def _cost_grain(self) -> float:
        return gcd(*self.costs) / min(self.costs)

    def stage(self, progress: Progress) -> Stage:
        stage = self._stages.get(progress)
        if stage is None:
            self._hold(_UNITS_A_STAGE + len(self.costs) // _ITEMS_A_UNIT)
            stage = self._stages[progress] = Stage(progress, self.useful(progress))
        return stage

    def _hold(self, units: int) -> None:
        self._held += units
        if self._held > MAX_STATES // 2:
            raise OutOfReach(TOO_MANY_STATES)

    @property
    def root(self) -> Position:
        stage = self.stage(self.start)
        return stage, stage.useful

    def branch(self, stage: Stage, item: int) -> tuple[int, int, list[tuple[int, Stage]]]:
        """The move from a stage, whichever items are unseen. The likeliest outcome comes first."""
        found = stage.branches.get(item)
        if found is None:
            self._hold(_UNITS_A_BRANCH)
            found = stage.branches[item] = self._branch(stage.progress, item)
        return found

    def _branch(self, progress: Progress, item: int) -> tuple[int, int, list[tuple[int, Stage]]]:
        weights: dict[Progress, int] = {}
        for state, weight in self.likeliest_first[item]:
            if (after := self.step(progress, item, state)) is not None:
                weights[after] = weights.get(after, 0) + weight
        outcomes = [(weight, self.stage(after)) for after, weight in weights.items()]
        return self.charge(progress, item), self.denominators[item], outcomes

    def charge(self, progress: Progress, item: int) -> int:
        return self.costs[item] * self.waiting(progress)

    @cached_property
    def likeliest_first(self) -> list[list[tuple[int, int]]]:
        return [sorted(chances, key=lambda chance: -chance[1]) for chances in self.chances]

    def move(self, position: Position, item: int) -> Move:
        cost, whole, outcomes = self.branch(position[0], item)
        rest = position[1] & ~(1 << item)
        return cost, whole, [(weight, (child, rest & child.useful)) for weight, child in outcomes]

    def open_children(
        self, psi: Subrealization, position: Position, item: int
    ) -> list[tuple[Subrealization, Position, Any]]:
        """The children of a tree's node that are not covers, each with its position and its chance."""
        progress, rest, children = position[0].progress, position[1] & ~(1 << item), []
        states = self.possible_states(progress, item)
        whole = sum(weight for _, weight in states)
        for state, weight in states:
            if (after := self.step(progress, item, state)) is not None:
                child = self.stage(after)
                children.append((psi | {(item, state)}, (child, rest & child.useful), mpq(weight, whole)))
        return children

    def price(self, progress: Progress, item: int) -> Any:
        """The unit price, up to a factor that all items share. None if it is infinite."""
        gain = self.gain(progress, item)
        return self._price_numerators[item] / gain if gain > 0 else None

    @cached_property
    def _price_numerators(self) -> list[Any]:
        return [mpq(item.cost) * whole for item, whole in zip(self.instance.items, self.denominators, strict=True)]

    def ranking(self, stage: Stage) -> list[tuple[Any, int]]:
        """(price, item) for the items of finite price, cheapest first and then as listed."""
        if stage.ranking is None:
            priced = [(self.price(stage.progress, item), item) for item in positions_in(stage.useful)]
            stage.ranking = sorted([entry for entry in priced if entry[0] is not None])
        return stage.ranking

    @cached_property
    def earlier_twins(self) -> list[int]:
        """For each item, the mask of the earlier ones that it can trade places with. Just the first need be tried."""
        first_like: dict[Hashable, int] = {}
        classes: dict[int, int] = {}  # by their first item
        twins = []
        for item, chances in enumerate(self.chances):
            key = self.costs[item], tuple((self.effect(item, state), weight) for state, weight in chances)
            if key not in first_like:
                others = classes if len(self.costs) <= _MOST_ITEMS_COMPARED else ()
                first_like[key] = next((other for other in others if self.are_symmetric(other, item)), item)
            twins.append(classes.get(first_like[key], 0))
            classes[first_like[key]] = twins[-1] | 1 << item
        return twins

    def are_symmetric(self, first: int, second: int) -> bool:
        """True only if the instance is the same once these two are exchanged and the elements renamed."""
        return False

    def exact(self, cost: int, stage: Stage | None = None) -> Fraction:
        """A cost from the stage (default: the first), given that it is reached."""
        given = Fraction(self.mass(self.start), self.mass(stage.progress)) if stage else 1
        return Fraction(cost, self.scale) * given


class CoverageSpace(StateSpace):
    """Progress is the mask of the uncovered elements of positive weight."""

    def __init__(self, instance: Instance, utility: Coverage) -> None:
        super().__init__(instance)
        self.masks = utility.masks
        self.reach = [0] * len(self.masks)
        for item, chances in enumerate(self.chances):
            for state, _ in chances:
                self.reach[item] |= self.masks[item][state]
        self._weigh(utility)

    def of_target(self, instance: Instance, utility: Coverage) -> CoverageSpace:
        """The space of another target over the same covers. It shares all that concerns only the items."""
        space = self.afresh()
        space.instance = instance
        space._weigh(utility)
        return space

    def _weigh(self, utility: Coverage) -> None:
        unit = lcm(self.instance.goal.denominator, *(weight.denominator for weight in utility.weighted.values()))
        self.weights = [0] * len(utility.elements)
        classes: dict[int, int] = {}
        for element, weight in utility.weighted.items():
            scaled = self.weights[element] = weight.numerator * (unit // weight.denominator)
            classes[scaled] = classes.get(scaled, 0) | 1 << element
        self._classes = list(classes.items())
        self.start = sum(classes.values())
        # The weight that may stay uncovered.
        self.spare = sum(self.weights) - int(self.instance.goal * unit)

    def weight(self, mask: int) -> int:
        if len(self._classes) == 1:
            return self._classes[0][0] * mask.bit_count()
        if mask.bit_count() < len(self._classes):
            return sum(self.weights[element] for element in positions_in(mask))
        return sum(weight * (mask & members).bit_count() for weight, members in self._classes)

    def step(self, progress: int, item: int, state: int) -> int | None:
        left = progress & ~self.masks[item][state]
        return left if left and (not self.spare or self.weight(left) > self.spare) else None

    def shortfall(self, progress: int) -> int:
        return self.weight(progress) - self.spare

    def gain_in(self, progress: int, item: int, state: int) -> int:
        gained = self.weight(progress & self.masks[item][state])
        return min(gained, self.shortfall(progress)) if self.spare else gained

    def gain(self, progress: int, item: int) -> Any:
        if self.spare or len(self._classes) > 1:
            return super().gain(progress, item)
        # Greedy spends most of its time here.
        masks, count = self.masks[item], 0
        for state, chance in self.chances[item]:
            count += chance * (progress & masks[state]).bit_count()
        return count * self._classes[0][0]

    def useful(self, progress: int) -> int:
        useful = 0
        for item, reach in enumerate(self.reach):
            if reach & progress:
                useful |= 1 << item
        return useful

    def effect(self, item: int, state: int) -> Hashable:
        return self.masks[item][state]

    def are_symmetric(self, first: int, second: int) -> bool:
        if (self.costs[first], self.chances[first]) != (self.costs[second], self.chances[second]):
            return False
        exchange = {first: second, second: first}
        pairs = [(item, state) for item, chances in enumerate(self.chances) for state, _ in chances]
        masks = [self.masks[item][state] & self.start for item, state in pairs]
        images = [self.masks[exchange.get(item, item)][state] & self.start for item, state in pairs]
        # Comparing the sizes of overlaps is quick, and settles most cases.
        own = [item for item, _ in pairs].index(first)
        if any(
            (masks[own] & x).bit_count() != (images[own] & y).bit_count() for x, y in zip(masks, images, strict=True)
        ):
            return False

        def columns(rows: list[int]) -> Counter[Hashable]:
            texts = (f"{row:0{len(self.weights)}b}" for row in rows)
            return Counter(zip(reversed(self.weights), *texts, strict=True))

        return columns(masks).items() == columns(images).items()


class AdditiveSpace(StateSpace):
    """Progress is what is missing of the goal, scaled to a whole number."""

    def __init__(self, instance: Instance, utility: Additive) -> None:
        super().__init__(instance)
        unit = lcm(utility.goal.denominator, *(value.denominator for row in utility.values for value in row))
        self.start = int(utility.goal * unit)
        self.values = [[min(int(value * unit), self.start) for value in row] for row in utility.values]
        self._gainful = sum(1 << item for item in range(len(self.values)) if self.gain(self.start, item))

    def step(self, progress: int, item: int, state: int) -> int | None:
        left = progress - self.values[item][state]
        return left if left > 0 else None

    def shortfall(self, progress: int) -> int:
        return progress

    def gain_in(self, progress: int, item: int, state: int) -> int:
        return min(progress, self.values[item][state])

    def gain(self, progress: int, item: int) -> int:
        values = self.values[item]
        return sum([chance * min(progress, values[state]) for state, chance in self.chances[item]])

    def useful(self, progress: int) -> int:
        return self._gainful

    def effect(self, item: int, state: int) -> Hashable:
        return self.values[item][state]
