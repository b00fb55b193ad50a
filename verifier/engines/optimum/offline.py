"""The expected cost of the cheapest cover to one who knows the realization, without listing all realizations."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from heapq import heapify, heappop, heappush
from typing import Any, NamedTuple

from gmpy2 import mpq

from verifier.engines.optimum.composite_spaces import JointSpace, RankingSpace
from verifier.engines.optimum.limits import Bounds
from verifier.engines.optimum.search import Game, GameSearch, Move
from verifier.engines.optimum.spaces import CoverageSpace, Progress, StateSpace
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.exact import to_fraction
from verifier.trusted.problem.utility import positions_in

_State = tuple[Progress, int]  # and the mask of the pairs (item, state) on offer
_REMEMBERED = 2**15  # states whose options are cached; neighbouring cells share most of them


class _Cell(NamedTuple):
    """The realizations that agree on some items."""

    priority: Any  # its probability, negated
    possible: int  # pairs
    certain: int
    lower: int
    upper: int


def cost_with_foresight(space: StateSpace, optimum: Bounds, deadline: Deadline) -> Bounds:
    """A cell is split only on an item that its cheapest conceivable cover needs, and whose state is still open."""
    game = _Foresight(space.base if isinstance(space, JointSpace) else space)
    own, search = game.space, GameSearch(game, deadline)
    if isinstance(space, JointSpace):
        rows = (sum(1 << game.number[pair] for pair in enumerate(states)) for states in space.row_states)
        chances = (mpq(mass, space.common_denominator) for mass in space.row_masses)
        cells = [_Cell(-p, row, row, min(own.costs), game.impossible) for p, row in zip(chances, rows, strict=True)]
    else:
        sure = sum(pairs for pairs in game.pairs_of if pairs.bit_count() == 1)
        cells = [_Cell(mpq(-1), sum(game.pairs_of), sure, min(own.costs), game.impossible)]
    heapify(cells)
    settled = mpq(0)
    with suppress(OutOfReach):
        while cells:
            deadline.check()
            priority, possible, certain, _, upper = cells[0]
            lower = search.value((own.start, possible), game.impossible)
            doubtful = next((pair for pair in _picks(search, (own.start, possible)) if not certain >> pair & 1), None)
            upper = lower if doubtful is None else min(upper, search.value((own.start, certain), upper))
            heappop(cells)
            if doubtful is None or lower == upper:
                settled -= priority * lower
                continue
            item = game.pairs[doubtful][0]
            for state, chance in own.chances[item]:
                bit, share = 1 << game.number[item, state], mpq(chance, own.denominators[item])
                narrowed = possible & ~game.pairs_of[item] | bit
                heappush(cells, _Cell(priority * share, narrowed, certain | bit, lower, upper))

    least = settled - sum(cell.priority * cell.lower for cell in cells)
    most = settled - sum(cell.priority * cell.upper for cell in cells)
    return Bounds(to_fraction(least) / own.scale, min(to_fraction(most) / own.scale, optimum.upper))


def _picks(search: GameSearch, state: _State) -> Iterator[int]:
    outcomes: Any = [(1, state)]
    while outcomes:
        yield (pair := search.best[outcomes[0][1]])
        outcomes = search.game.move(outcomes[0][1], pair)[2]


class _Foresight(Game):
    """The cheapest cover, if each item can be had in any one of the states on offer."""

    def __init__(self, space: StateSpace) -> None:
        self.space, self.depth, self.state_size = space, len(space.costs), space.state_size
        self.pairs = [(item, state) for item, chances in enumerate(space.chances) for state, _ in chances]
        self.number = {pair: number for number, pair in enumerate(self.pairs)}
        self.pairs_of = [0] * self.depth
        for (item, _), number in self.number.items():
            self.pairs_of[item] |= 1 << number
        self.impossible = space.dearest_run + 1
        self._offers, self._options = lru_cache(_REMEMBERED)(self._offers_at), lru_cache(_REMEMBERED)(self._options_at)
        self._covering = lru_cache(None)(self._pairs_covering)

    def _targets(self, progress: Progress) -> list[tuple[int, StateSpace, Progress]]:
        return self.space.unmet(progress) if isinstance(self.space, RankingSpace) else [(1, self.space, progress)]

    def _offers_at(self, part: StateSpace, progress: Progress) -> tuple[int, list[tuple[int, int, Any]]]:
        """The mask of the pairs that gain something, and each one's (bit, cost, gain), the cheapest first."""
        useful, offers = part.useful(progress), []
        for number, (item, state) in enumerate(self.pairs):
            if useful >> item & 1 and (gain := part.gain_in(progress, item, state)):
                offers.append((1 << number, part.costs[item], gain))
        return sum(bit for bit, _, _ in offers), sorted(offers, key=lambda offer: mpq(offer[1]) / offer[2])

    def _useful(self, progress: Progress, offered: int) -> int:
        if not self.space.is_polymatroid:
            return offered
        gainful = 0
        for _, part, own in self._targets(progress):
            gainful |= self._offers(part, own)[0]
        return offered & gainful

    def _pairs_covering(self, space: CoverageSpace, element: int) -> int:
        return sum(1 << number for (e, state), number in self.number.items() if space.masks[e][state] >> element & 1)

    def _options_at(self, state: _State) -> int:
        """Pairs of which every cover has one. If some element must be covered, just its own."""
        space, (progress, offered) = self.space, state
        options = self._useful(progress, offered)
        if not isinstance(space, CoverageSpace):
            return options
        covering = [(space.weights[j], self._covering(space, j) & offered) for j in positions_in(progress)]
        spare = space.spare - sum(weight for weight, pairs in covering if not pairs)
        return min([options, *(pairs for weight, pairs in covering if pairs and weight > spare)], key=int.bit_count)

    def picks(self, state: _State) -> list[tuple[int, int]]:
        waiting, costs = self.space.waiting(state[0]), self.space.costs
        return sorted((costs[self.pairs[pair][0]] * waiting, pair) for pair in positions_in(self._options(state)))

    def move(self, state: _State, pick: int) -> Move:
        space, (progress, offered), (item, outcome) = self.space, state, self.pairs[pick]
        after, cost = space.step(progress, item, outcome), space.costs[item] * space.waiting(progress)
        if after is None:
            return cost, 1, []
        # With one target the order does not matter, so a cover is found under the first of its options.
        passed = 0 if space.instance.targets else self._options(state) & (1 << pick) - 1
        return cost, 1, [(1, (after, self._useful(after, offered & ~self.pairs_of[item] & ~passed)))]

    def floor(self, state: _State) -> int:
        """Each target alone buys fractions of pairs, at their present gains."""
        progress, offered = state
        if not self.space.is_polymatroid:
            return 0 if offered else self.impossible
        total = 0
        for weight, part, own in self._targets(progress):
            missing = part.shortfall(own)
            for bit, cost, gain in self._offers(part, own)[1]:
                if offered & bit:
                    total += weight * (cost if gain < missing else int(cost * missing // gain))
                    missing -= gain
                    if missing <= 0:
                        break
            else:
                return self.impossible
        return total
