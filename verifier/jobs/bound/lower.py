"""The lower end of a bracket: which search takes which sizes, and when."""

from __future__ import annotations

from fractions import Fraction
from pathlib import Path

from verifier.engines.refute.building import Size
from verifier.engines.refute.sizes import volume, workable_sizes
from verifier.jobs.decide.scope import small_sizes
from verifier.jobs.search.expressions import Expression
from verifier.jobs.search.largest import LargestValues, RecordValue
from verifier.jobs.search.session import Session
from verifier.trusted.cases.family import Family
from verifier.trusted.deadlines import Deadline

# The small search takes ever more subrealizations: those of 4, 6 and 8 items with two states. On 10, making one
# instance exact would take a good part of the default time.
_VOLUMES = (3**4, 3**6, 3**8)
_SAMPLED_SIZES = ((1, 1), (2, 1), (2, 2), (3, 2))
_SECONDS_OF_A_TURN = 6
# Kept back for making the last instances exact.
_LAST_SHARE, _LAST_SECONDS = 0.15, 6
_SHRINKING_SECONDS, _LARGEST_SHRUNK = 2, 3**5


class LowerBound:
    def __init__(self, expression: Expression, family: Family, session: Session, out: Path | None) -> None:
        self.values = LargestValues(expression, small_sizes(family), session, out)
        self._sizes, self._session = workable_sizes(self.values.family), session

    @property
    def reached(self) -> Fraction | None:
        best = self.values.best
        return None if best is None else best.lower

    def seek(self, deadline: Deadline) -> None:
        """Until the deadline, unless no search takes the expression."""
        reserve = min(_LAST_SHARE * deadline.remaining(), _LAST_SECONDS)
        searching = deadline.or_when(lambda: deadline.remaining() <= reserve)
        try:
            for size in _SAMPLED_SIZES:
                if size in self._sizes:
                    self.values.sample(size, searching)
            turns = 0
            while not searching.is_over:
                self._search_small(turns, searching.share(at_most=_SECONDS_OF_A_TURN), deadline)
                turns += 1
        finally:
            self.values.fast.save()

    def _search_small(self, turns: int, turn: Deadline, deadline: Deadline) -> None:
        sizes = [size for size in self._sizes if volume(size) <= _VOLUMES[turns % len(_VOLUMES)]]
        if self.values.fast.obstacle:
            for size in sizes:
                self.values.sample(size, turn)
            return
        if turns < len(_VOLUMES):
            self.values.anneal_while_it_pays(sizes, turn)
        else:
            self.values.anneal(sizes, turn)
        for items in sorted({items for items, _ in sizes}):
            if not deadline.is_over:
                self.values.make_exact(_with_items(sizes, items))

    def records(self) -> list[RecordValue]:
        """The last is made plain, if that is quick."""
        best = self.values.best
        if best is not None and volume((best.items, max(best.instance.state_counts))) <= _LARGEST_SHRUNK:
            self.values.shrink_best(self._session.deadline.share(at_most=_SHRINKING_SECONDS))
        return self.values.records


def _with_items(sizes: list[Size], items: int) -> list[Size]:
    return [size for size in sizes if size[0] == items]
