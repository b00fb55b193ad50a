"""The value, in any world, of a word that is computed by trying a class of policies."""

from __future__ import annotations

from fractions import Fraction

from verifier.trusted.claims.words import Kind, Reads, Word
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning.runs import Runs
from verifier.trusted.meaning.world import Value, World
from verifier.trusted.problem.utility import Subrealization


def computed_value(word: Word, runs: Runs, *arguments: Value) -> Value:
    assert word.computed is not None
    given = [
        whole_number(runs.world, value) if kind is Kind.BUDGET else value
        for kind, value in zip(word.arguments, arguments, strict=True)
    ]
    return word.computed(_Problem(word, runs), *given)


def whole_number(world: World, budget: Value) -> int:
    picks = world.rational(budget)
    if picks is None:
        raise Undecided("a budget must be a fixed number of picks")
    if picks < 0 or picks.denominator != 1:
        raise Undefined("a budget is a whole number of picks, and not negative")
    return int(picks)


class _Problem:
    """Scopes and refusals follow from what a word says that it reads, so it is given nothing else."""

    def __init__(self, word: Word, runs: Runs) -> None:
        self._word, self._runs, self._world = word, runs, runs.world
        self.zero, self.one = runs.world.constant(Fraction(0)), runs.world.constant(Fraction(1))
        self.is_monotone, self.is_correlated = runs.world.is_monotone, runs.world.is_correlated

    def _require(self, reading: Reads) -> None:
        if reading not in self._word.reads:
            raise Undecided(f"{self._word.name} reads {reading.value}, and its record does not say so")

    def unseen(self, psi: Subrealization) -> list[int]:
        return self._runs.unseen(psi)

    def children(self, psi: Subrealization, item: int) -> list[Subrealization]:
        return self._runs.children(psi, item)

    def greedy_pick(self, psi: Subrealization) -> list[int]:
        self._require(Reads.GREEDY)
        return [self._runs.required_pick("greedy", psi)]

    def probability(self, psi: Subrealization) -> Value:
        return self._world.probability(psi)

    def cost(self, item: int) -> Value:
        return self._world.cost(item)

    def utility(self, psi: Subrealization) -> Value:
        self._require(Reads.ONE_UTILITY)
        return self._world.utility(psi)

    def is_cover(self, psi: Subrealization) -> bool:
        return self._world.is_cover(psi)

    def waiting(self, psi: Subrealization) -> Value:
        return self._world.waiting(psi)

    def total(self, values: list[Value]) -> Value:
        return sum(values[1:], values[0]) if values else self.zero

    def least(self, values: list[Value]) -> Value:
        return values[self._world.least(values)]

    def largest(self, values: list[Value]) -> Value:
        return values[self._world.least([self.zero - value for value in values])]
