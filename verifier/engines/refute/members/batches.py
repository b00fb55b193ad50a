"""One batch of a worker on a written family: many short anneals, each from fresh choices or from some of the best."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from math import inf
from random import Random
from time import monotonic
from zlib import crc32

from verifier.engines.refute.annealing.annealer import Annealer
from verifier.engines.refute.annealing.archive import Archive, Elite
from verifier.engines.refute.annealing.batches import CLEAR_FAILURE, LOOSEST_TOLERANCE, millionth_at
from verifier.engines.refute.annealing.breeding import Breeder
from verifier.engines.refute.annealing.genomes import UNCONSTRAINED, Genome, Question, Style
from verifier.engines.refute.building import Size
from verifier.engines.refute.compiled.layout import FAR
from verifier.engines.refute.members.tuning import MemberTuner, ScoredDraft
from verifier.engines.refute.shrinking import fails
from verifier.trusted.problem.instance import Instance, Membership

# Members with different discrete choices compete apart, in so many niches for each size.
_ISLANDS = 6
_SPANS = (10, 1e2, 1e3, 1e4, 1e4)
_DECADES = (0.3, 1, 2)
# Of starting from fresh choices, from an elite of this size, and from one with an item less.
_ODDS_OF_STARTS = (3, 4, 3)
_RANK_BIAS = 3  # the higher, the likelier a parent is the very best elite
_FRESH_TRIES = 4
# Most counterexamples have few states, and each further state makes a member much dearer to evaluate.
_ODDS_OF_STATES = {1: 2, 2: 8, 3: 4}


def run_batch(
    question: Question, sizes: Sequence[Size], known: Archive, seed: int, work: int, seconds: float
) -> Archive:
    """What is new at the given sizes. Raises InputError if it meets a member that is no valid instance."""
    return _MemberBatch(question, sizes, known, seed).run(work, seconds)


def worst_instances(question: Question, ranked: Sequence[Elite]) -> Iterator[list[Instance]]:
    """The best members as exact instances, the smallest first."""
    tuner = MemberTuner(Annealer(question), Random(0))
    as_good_as_best = ranked[0].score + 1e-7 * (1 - abs(ranked[0].score))
    for best in sorted(ranked, key=lambda elite: (max(elite.score, as_good_as_best), elite.size)):
        assert best.draft is not None
        trial = tuner.trial(best.size, dict(best.draft.choices), best.genome.copy(constraint=UNCONSTRAINED), True)
        if trial is not None:
            member = tuner.exact(tuner.rounded(trial, trial.score + 2 * millionth_at(trial.score))) or tuner.exact(
                trial
            )
            if member is not None:
                yield [member]


class _MemberBatch:
    def __init__(self, question: Question, sizes: Sequence[Size], known: Archive, seed: int) -> None:
        self._question, self._sizes, self._random = question, sizes, Random(seed)
        self._annealer = Annealer(question, known.tolerance)
        self._tuner, self._breeder = MemberTuner(self._annealer, self._random), Breeder(question, self._random)
        self._known, self._new = known, Archive(tolerance=known.tolerance)
        self._good_enough = -inf if question.maximizes else CLEAR_FAILURE

    def run(self, work: int, seconds: float) -> Archive:
        annealer, new, deadline = self._annealer, self._new, monotonic() + seconds
        earlier_effort = {items: self._known.effort.get(items, 0) for items, _ in self._sizes}
        new.effort = dict.fromkeys(earlier_effort, 0)
        while annealer.work < work and monotonic() < deadline and new.counterexample is None:
            items = min(earlier_effort, key=lambda n: earlier_effort[n] + new.effort[n])
            work_before, tried_before = annealer.work, annealer.tried
            if (start := self._start(items)) is not None:
                self._record(self._improved(start, most_work=work // 3))
            share = items**2 if self._question.maximizes else min(items, 4)
            new.effort[items] += (annealer.work - work_before) / share
            new.tried += Counter({items: annealer.tried - tried_before})
        return new

    def _start(self, items: int) -> ScoredDraft | None:
        random = self._random
        self._tuner.decades = random.choice(_DECADES)
        (parent_items,) = random.choices([0, items, items - 1], _ODDS_OF_STARTS)
        ranked = [elite for elite in self._known.ranked(parent_items) if (items, elite.size[1]) in self._sizes]
        if not ranked:
            options = [size for size in self._sizes if size[0] == items]
            (size,) = random.choices(options, [_ODDS_OF_STATES.get(states, 1) for _, states in options])
            genome = self._fresh_genome(items)
            trials = [self._tuner.trial(size, {}, genome) for _ in range(random.randint(1, _FRESH_TRIES))]
            return min(filter(None, trials), key=lambda trial: trial.score, default=None)
        parent = ranked[int(len(ranked) * random.random() ** _RANK_BIAS)]
        assert parent.draft is not None
        genome = parent.genome.copy(span=random.choice([parent.genome.style.span, max(_SPANS)]))
        start = self._tuner.trial((items, parent.size[1]), dict(parent.draft.choices), genome)
        if start is not None and (others := self._tuner.other_choices(start.draft)) and random.random() < 1 / 2:
            return self._tuner.mutated(start, others, temperature=1) or start
        return start

    def _fresh_genome(self, items: int) -> Genome:
        constraint = UNCONSTRAINED if self._question.maximizes else self._breeder.constraint()
        return self._breeder.for_member(items, Style(span=self._random.choice(_SPANS), constraint=constraint))

    def _improved(self, trial: ScoredDraft, most_work: int) -> ScoredDraft:
        random, tuner = self._random, self._tuner
        hot = 10 ** random.uniform(-4, -1.7)
        temperatures = hot, hot * 10 ** -random.uniform(1.5, 4)
        affordable = max(most_work // (4 * len(trial.table) * trial.draft.size[0]), 1)
        steps = min(int(trial.draft.size[0] * 10 ** random.uniform(2, 3.4)), affordable)
        trial = tuner.annealed(trial, steps, temperatures, self._good_enough)
        others = tuner.other_choices(trial.draft)
        # One discrete choice is better drawn afresh, since the other numbers have to follow it.
        if len(others) > 1 or any(isinstance(trial.draft.record[name], float | dict) for name in others):
            trial = tuner.walked(trial, int(most_work * 10 ** -random.uniform(0, 1.5)), temperatures, self._good_enough)
            trial = tuner.annealed(trial, steps, (hot / 10, temperatures[1]), self._good_enough)
        return trial

    def _record(self, trial: ScoredDraft) -> None:
        annealer, new, draft = self._annealer, self._new, trial.draft
        if trial.score < 0 and not self._question.maximizes:
            new.counterexample = self._confirmed(trial)
            return
        if trial.score >= FAR:
            return
        annealer.workspace["at_equality"] = 0.0
        new.nearest = min(new.nearest, (max(self._tuner.rescored(trial), 0.0), draft.size))
        annealer.workspace["at_equality"] = 1.0
        genome = trial.genome.copy(island=crc32(repr(draft.discrete).encode()) % _ISLANDS)
        elite = Elite(genome, trial.score, Membership(str(self._question.family.written), *draft.size, draft.record))
        if self._known.offer(elite):
            new.offer(elite)

    def _confirmed(self, trial: ScoredDraft) -> Instance | None:
        """Only exact arithmetic says that the claim fails."""
        tuner, genome = self._tuner, trial.genome.copy(constraint=UNCONSTRAINED)
        careful = tuner.trial(trial.draft.size, trial.draft.record, genome, is_careful=True)
        if careful is None or careful.score >= 0:
            return None
        polished = tuner.annealed(careful, 3000, (1e-4, 1e-7), CLEAR_FAILURE)
        for each in (tuner.rounded(polished, 0.0), careful):
            member = tuner.exact(each)
            if member is not None and fails(member, self._question.claim):
                return member
        self._new.tolerance = min(self._new.tolerance * 3, LOOSEST_TOLERANCE)
        self._annealer.workspace["tolerance"] = self._new.tolerance
        return None
