"""Making a genome plain while floats can still judge it, which is thousands of times quicker than exact shrinking."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike

from verifier.engines.refute.annealing.annealer import Annealer
from verifier.engines.refute.annealing.genomes import Genome, position_of
from verifier.engines.refute.building import to_digits
from verifier.engines.refute.compiled.layout import MAX_NUMBERS, JointKind, UtilityKind

# Past 12 digits, floats cannot tell a margin from their own rounding error.
_DIGITS = range(1, 13)
# Numbers of one group that lie within this ratio are not worth bringing closer.
_NARROW = 1e-3


def rounded(genome: Genome, annealer: Annealer, limit: float, keeps_ties: bool = False) -> Genome:
    """With explicit costs and short numbers, and a score that stays below the limit."""
    plain = _Rounding(genome, annealer, limit)
    plain.thin_out()
    # Derived costs follow the other numbers as those are rounded, so σ keeps its tree.
    for group in plain.groups():
        plain.narrow(group)
        plain.normalise(group)
    if genome["anchor"] >= 0 and not keeps_ties:
        plain.loosen_ties()
    plain.shorten([at for group in plain.groups() for at in group])
    plain.fix_costs()
    costs = range(position_of("cost"), position_of("cost") + genome.count("items"))
    plain.normalise(costs)
    plain.shorten(costs)
    return plain.genome


class _Rounding:
    def __init__(self, genome: Genome, annealer: Annealer, limit: float) -> None:
        self.genome, self._annealer, self._limit = genome, annealer, limit

    def _try(self, positions: Sequence[int], values: ArrayLike, limit: float | None = None) -> bool:
        trial = self.genome.copy()
        trial.flat[list(positions)] = values
        is_kept = self._annealer.score(trial) < (self._limit if limit is None else limit)
        if is_kept:
            self.genome = trial
        return is_kept

    def _positions(self, field: str, count: int, row: int = 0) -> list[int]:
        return list(range(position_of(field, row), position_of(field, row) + count))

    def groups(self) -> Iterator[list[int]]:
        """The numbers other than costs, in groups whose scale may not matter."""
        genome, targets = self.genome, self.genome.count("targets")
        if genome["utility"] == UtilityKind.TABLE:
            yield self._positions("unit", 1)
        else:
            yield self._positions("weight", genome.count("elements")) + self._positions("cap", targets)
        if genome["joint"] == JointKind.INDEPENDENT:
            yield from (self._positions("chance", count, item) for item, count in enumerate(genome.state_counts))
        yield from (self._positions("odds", genome.count("causes")), self._positions("urgency", targets))
        yield self._positions("excess", 1)
        if "number" in self._annealer.question.claim.operations:
            yield from (self._positions("number", genome.count("items"), row) for row in range(MAX_NUMBERS))

    def _half_the_room(self) -> float:
        """A limit that leaves as much room for the later steps as it gives to this one."""
        return (self._annealer.score(self.genome) + self._limit) / 2

    def thin_out(self) -> None:
        """Sets to 0 whatever the failure can do without."""
        genome, limit = self.genome, self._half_the_room()
        optional = self._positions("excess", 1) + self._positions("cap", genome.count("targets"))
        optional += self._positions("weight", genome.count("elements"))
        optional += self._positions("odds", genome.count("causes"))
        for at in optional:
            self._try([at], 0, limit)

    def loosen_ties(self) -> None:
        slacks, limit = self._positions("slack", self.genome.count("items")), self._half_the_room()
        for digits in _DIGITS:
            if self._try(slacks, np.maximum(self.genome.flat[slacks], 10.0**-digits), limit):
                return

    def narrow(self, group: Sequence[int]) -> None:
        """Beside a huge number a tiny one is lost, and floats would take a near tie for a tie."""
        values, limit = self.genome.flat[list(group)], self._half_the_room()
        if not values.any() or values[values > 0].min() >= values.max() * _NARROW:
            return
        for digits in _DIGITS:
            raised = np.maximum(values, values.max() * 10.0**-digits)
            if self._try(group, np.where(values > 0, raised, 0), limit):
                return

    def normalise(self, group: Sequence[int]) -> None:
        values = self.genome.flat[list(group)]
        if values.any():
            self._try(group, values / values[values > 0].min(), self._half_the_room())

    def shorten(self, positions: Sequence[int]) -> None:
        """All alike first, or the early numbers would use up the room and leave the late ones long."""
        self._shorten_alike(positions)
        for at in positions:
            self._shorten_alike([at])

    def _shorten_alike(self, positions: Sequence[int]) -> None:
        for digits in _DIGITS:
            if self._try(positions, [to_digits(x, digits) for x in self.genome.flat[list(positions)]]):
                return

    def fix_costs(self) -> None:
        n = self.genome.count("items")
        self._annealer.score(self.genome)
        self._try([position_of("anchor"), *self._positions("cost", n)], [-1, *self._annealer.workspace["cost"][:n]])
