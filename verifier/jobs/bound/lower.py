"""The lower end of a bracket: which search takes which sizes, and when."""

from __future__ import annotations

from fractions import Fraction
from math import inf
from pathlib import Path
from time import monotonic

from verifier.engines.examples import as_counterexample
from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.building import size_of
from verifier.engines.refute.scaling.ladders import BestDesign
from verifier.engines.refute.scaling.search import ScaledSearch
from verifier.engines.refute.sizes import volume, workable_sizes
from verifier.jobs.decide.scope import small_sizes
from verifier.jobs.search.expressions import Expression, decimal_of, rounded_down
from verifier.jobs.search.largest import LargestValues, RecordValue
from verifier.jobs.search.session import Session
from verifier.trusted.cases.family import Family
from verifier.trusted.deadlines import NEVER, Deadline

# In turn, the small search takes the subrealizations of 4, 6 and 8 items with two states. On 10, making one instance
# exact would take a good part of the default time.
_VOLUMES = (3**4, 3**6, 3**8)
_SAMPLED_SIZES = 4  # before the searches start
# The search that holds the record gets long turns, since a step of the scaled one may take many seconds. All first
# turns are short, so that there is soon an answer from each.
_SHORT_TURN, _LONG_TURN, _LARGEST_SHARE = 5, 40, 0.6
# Kept back for making the last instances exact.
_LAST_SHARE, _LAST_SECONDS = 0.15, 12
# With more subrealizations than this, sampling and shrinking by the definitions take too long.
_LARGEST_BY_DEFINITIONS, _SHRINKING_SECONDS = 3**5, 2
# `check` will take about as long as a replay, so none is begun that would take over this share of the whole time.
_SHARE_OF_A_REPLAY, _LONGEST_REPLAY = 0.1, 120
# A design is replayed if it gains this share on what is known, and has this many times fewer items than the next.
_LEAST_GAIN, _SPACING = 3e-4, 1.4


class LowerBound:
    def __init__(self, expression: Expression, family: Family, session: Session, out: Path | None) -> None:
        self._expression, self._session = expression, session
        self.values = LargestValues(expression, small_sizes(family), session, out)
        self._family = family
        self._sizes = workable_sizes(self.values.family)
        question = Question(expression.probe, family, maximizes=True)
        self.scaled = ScaledSearch(question, session.seed, out and out / "checkpoints")
        self.rounds = 0  # in which both searches have had their turn
        self._replayed: set[BestDesign] = set()
        self._longest_replay = min(_SHARE_OF_A_REPLAY * session.deadline.remaining(), _LONGEST_REPLAY)
        # A replay takes about this times the square of its number of items. It is the least that was seen, since any
        # one may have had to wait for a worker.
        self._seconds_a_square = inf

    @property
    def reached(self) -> Fraction | None:
        best = self.values.best
        return None if best is None else best.lower

    def sample(self) -> None:
        """The smallest size is taken however little time there is, so that there is an answer."""
        smallest, *others = self._sizes[:_SAMPLED_SIZES]
        self.values.sample(smallest, NEVER)
        self.values.take_up_saved(self._family)
        for size in (size for size in others if volume(size) <= _VOLUMES[0]):
            self.values.sample(size, self._session.deadline)

    def seek(self, deadline: Deadline) -> None:
        reserve = min(_LAST_SHARE * deadline.remaining(), _LAST_SECONDS)
        searching = deadline.or_when(lambda: deadline.remaining() <= reserve)
        try:
            while not searching.is_over:
                if not self.scaled.obstacle:
                    self._session.tune(self.scaled, self._turn(searching, self._scaled_leads), self._restarts)
                    self._replay_designs(deadline)
                self._search_small(self._turn(searching, not self._scaled_leads), deadline)
                self.rounds += 1
        finally:
            self.values.fast.save()
            self.scaled.save()

    @property
    def _scaled_leads(self) -> bool:
        best = self.values.best
        return best is not None and best.instance.pinned_rival is not None

    @property
    def _restarts(self) -> float:
        """None until the small search has been through its sizes."""
        return 0 if self.rounds < len(_VOLUMES) else inf

    def _turn(self, searching: Deadline, leads: bool) -> Deadline:
        if not leads or self.rounds == 0:
            return searching.share(at_most=_SHORT_TURN)
        return searching.share(at_most=max(_SHORT_TURN, min(_LONG_TURN, _LARGEST_SHARE * searching.remaining())))

    def _search_small(self, turn: Deadline, deadline: Deadline) -> None:
        sizes = [size for size in self._sizes if volume(size) <= _VOLUMES[self.rounds % len(_VOLUMES)]]
        if self.values.fast.obstacle:
            for size in sizes:
                if volume(size) <= _LARGEST_BY_DEFINITIONS:
                    self.values.sample(size, turn)
            return
        self.values.anneal_while_it_pays(sizes, turn)
        for items in sorted({items for items, _ in sizes}):
            if not deadline.is_over:
                self.values.make_exact([size for size in sizes if size[0] == items])

    def _replay_designs(self, deadline: Deadline) -> None:
        """The smallest first, which tell how long the next will take."""
        while not deadline.is_over and (elite := self._next_design(deadline)) is not None:
            self._replayed.add(elite)
            self._session.show(f"replaying an instance of {elite.items} items")
            started = monotonic()
            if (found := self.scaled.reach(self._session.searchers, elite, deadline)) is None:
                continue
            self._seconds_a_square = min(self._seconds_a_square, (monotonic() - started) / elite.items**2)
            claim = self._expression.below(rounded_down(found.lower))
            self.values.keep(RecordValue(as_counterexample(found.instance, claim), found.lower))

    def _next_design(self, deadline: Deadline) -> BestDesign | None:
        seconds = min(self._longest_replay, deadline.remaining() / 2)
        chosen, most_items = None, inf
        for elite, value in reversed(self.scaled.best_by_size()):
            if elite.items > most_items or self._takes_over(elite, seconds):
                continue
            most_items = elite.items / _SPACING
            known = self.values.best_with(elite.items)
            gains = known is None or value - decimal_of(known.lower) > _LEAST_GAIN * abs(value)
            if gains and elite not in self._replayed:
                chosen = elite
        return chosen

    def _takes_over(self, elite: BestDesign, seconds: float) -> bool:
        return seconds < self._seconds_a_square * elite.items**2 < inf

    def records(self) -> list[RecordValue]:
        """The last is made plain, if that is quick."""
        best = self.values.best
        if best is not None and not self._scaled_leads and volume(size_of(best.instance)) <= _LARGEST_BY_DEFINITIONS:
            self.values.shrink_best(self._session.deadline.share(at_most=_SHRINKING_SECONDS))
        return self.values.records
