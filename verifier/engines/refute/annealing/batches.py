"""One batch of a worker: many short anneals, each from a fresh genome or from one of the best so far."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from math import inf
from random import Random
from time import monotonic

from verifier.engines.refute.annealing.annealer import Annealer
from verifier.engines.refute.annealing.archive import Archive, Elite
from verifier.engines.refute.annealing.breeding import is_workable
from verifier.engines.refute.annealing.decoding import decoded
from verifier.engines.refute.annealing.expansions import value_at
from verifier.engines.refute.annealing.genomes import UNCONSTRAINED, Genome, Question
from verifier.engines.refute.annealing.growing import with_one_less, with_room
from verifier.engines.refute.annealing.restarts import Restart, Restarts
from verifier.engines.refute.annealing.rounding import rounded
from verifier.engines.refute.building import Size
from verifier.engines.refute.shrinking import fails
from verifier.trusted.problem.instance import Instance

# The compiled code counts its work, so that a seed gives the same course on any machine. This is roughly one core's.
WORK_A_SECOND = 250_000_000
# What Python spends on a restart, and what the annealer spends on a step besides its evaluation.
_WORK_A_RESTART, _WORK_A_STEP = WORK_A_SECOND // 2000, 30
# A failure by this share leaves room for rounding. A wider one would only drive the numbers to extremes.
CLEAR_FAILURE = -0.02
# Past this, the tolerance would hide constants that are wrong in the fifth decimal.
LOOSEST_TOLERANCE = 1e-5
# Equal sides may be one step from failing, or a dead end. Each anneal takes one view of how far from failing they are.
_DISTANCES_AT_EQUALITY = (1e-12, 0.03, 1.0)
_CHANCE_TO_REWIRE = 0.9
# An anneal that gains this much on its niche is continued, up to so many in a row, and no hotter than this.
_CLEAR_GAIN, _LONGEST_CHAIN, _HOTTEST_CONTINUATION = 1e-4, 3, 5e-4
# With no more subrealizations than this, an exact replay is quick enough to make two.
_QUICK_VOLUME = 1000


def run_batch(
    question: Question, sizes: Sequence[Size], known: Archive, seed: int, work: int, seconds: float
) -> Archive:
    """What is new at the given sizes. Unless the seconds run out before the work, the seed decides its course."""
    return _Batch(question, sizes, known, seed).run(work, seconds)


def millionth_at(score: float) -> float:
    """A millionth of the value, on the scale of scores."""
    return 1e-6 * max(1, abs(value_at(score))) * (1 - abs(score)) ** 2


def worst_instances(question: Question, ranked: Sequence[Elite]) -> Iterator[list[Instance]]:
    """The best genomes as exact instances, the smallest first: each without ties, and with them if that gains."""
    annealer = Annealer(question)
    as_good_as_best = ranked[0].score + 1e-7 * (1 - abs(ranked[0].score))
    for best in sorted(ranked, key=lambda elite: (max(elite.score, as_good_as_best), elite.size)):
        millionth = millionth_at(best.score)
        genome = best.genome.copy(constraint=UNCONSTRAINED)
        score = annealer.score(genome)
        if genome.volume <= _QUICK_VOLUME:
            trials = [
                rounded(genome, annealer, score + 2 * millionth),
                rounded(genome, annealer, score + millionth / 2, keeps_ties=True),
            ]
        else:
            trials = [rounded(genome, annealer, score + 20 * millionth)]
        instances = [instance for trial in trials if (instance := decoded(trial, annealer)) is not None]
        if instances:
            yield instances


class _Batch:
    def __init__(self, question: Question, sizes: Sequence[Size], known: Archive, seed: int) -> None:
        self._question, self._sizes, self._random = question, sizes, Random(seed)
        self._annealer = Annealer(question, known.tolerance)
        self._restarts = Restarts(self._annealer, sizes, known, self._random)
        self._known, self._new = known, Archive(tolerance=known.tolerance)
        self._good_enough = -inf if question.maximizes else CLEAR_FAILURE

    def run(self, work: int, seconds: float) -> Archive:
        annealer, new, deadline = self._annealer, self._new, monotonic() + seconds
        earlier_effort = {items: self._known.effort.get(items, 0) for items, _ in self._sizes}
        new.effort = dict.fromkeys(earlier_effort, 0)
        while annealer.work < work and monotonic() < deadline and new.counterexample is None:
            items = min(earlier_effort, key=lambda n: earlier_effort[n] + new.effort[n])
            work_before, tried_before = annealer.work, annealer.tried
            restart = self._restarts.next(items)
            if restart.genome.size in self._sizes and is_workable(restart.genome):
                self._anneal_while_it_gains(restart, most_work=work // 3)
            new.effort[items] += (annealer.work - work_before + _WORK_A_RESTART) / self._restarts.share(items)
            new.tried += Counter({items: annealer.tried - tried_before})
        return new

    def _anneal_while_it_gains(self, restart: Restart, most_work: int) -> None:
        """Most anneals are short. One that gains on its niche goes on, for longer and colder."""
        at_equality = self._random.choice(_DISTANCES_AT_EQUALITY)
        rewires = self._random.random() < _CHANCE_TO_REWIRE
        for _ in range(_LONGEST_CHAIN):
            self._annealer.workspace["at_equality"] = at_equality
            genome = self._anneal(restart, most_work, rewires)
            if not self._record(genome):
                return
            temperature = min(restart.first_temperature / 3, _HOTTEST_CONTINUATION)
            restart = Restart(with_room(genome), 2 * restart.steps, temperature, temperature / 300)
            rewires = True

    def _record(self, genome: Genome) -> bool:
        """Whether it is clearly the best of its niche, and in the better half of its size."""
        annealer, new = self._annealer, self._new
        annealer.workspace["at_equality"] = 0.0
        distance = annealer.score(genome)
        annealer.workspace["at_equality"] = 1.0
        elite = Elite(genome, annealer.score(genome))
        if elite.score < 0 and not self._question.maximizes:
            new.counterexample = self._confirmed(self._smallest(genome)) or self._confirmed(genome)
            if new.counterexample is None:
                new.tolerance = min(new.tolerance * 3, LOOSEST_TOLERANCE)
                annealer.workspace["tolerance"] = new.tolerance
            return False
        new.nearest = min(new.nearest, (max(distance, 0.0), elite.size))
        before = self._known.elites.get(genome.niche)
        if not (self._known.offer(elite) and new.offer(elite)):
            return False
        ranked = self._known.ranked(elite.size[0])
        is_promising = elite.score <= ranked[len(ranked) // 2].score
        return is_promising and (before is None or elite.score < before.score - _CLEAR_GAIN)

    def _anneal(self, restart: Restart, most_work: int, rewires: bool = True) -> Genome:
        annealer, work_before = self._annealer, self._annealer.work
        annealer.score(restart.genome)
        work = min(restart.steps * (annealer.work - work_before + _WORK_A_STEP), most_work)
        temperatures = restart.first_temperature, restart.last_temperature
        seed = self._random.getrandbits(31)
        return annealer.anneal(restart.genome, seed, work, temperatures, self._good_enough, rewires)

    def _smallest(self, genome: Genome) -> Genome:
        """A failing genome, less each item and state that a short anneal can make up for."""
        genome = genome.copy(constraint=UNCONSTRAINED)
        for smaller in with_one_less(genome):
            repair = Restart(smaller, steps=3000, first_temperature=1e-3, last_temperature=1e-6)
            repaired = self._anneal(repair, most_work=WORK_A_SECOND // 50)
            if self._annealer.score(repaired) < 0:
                return self._smallest(repaired)
        polish = Restart(genome, steps=10_000, first_temperature=1e-4, last_temperature=1e-7)
        return self._anneal(polish, most_work=WORK_A_SECOND // 20)

    def _confirmed(self, genome: Genome) -> Instance | None:
        """Only exact arithmetic says that the claim fails."""
        for trial in (rounded(genome, self._annealer, 0.0), genome):
            instance = decoded(trial, self._annealer)
            if instance is not None and fails(instance, self._question.claim):
                return instance
        return None
