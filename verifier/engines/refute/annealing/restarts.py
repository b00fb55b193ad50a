"""Where each anneal starts, at what temperature, and for how long.

A temperature is on the scale of scores, where 0.001 is a change of about 0.2% in one side of the claim. Temperatures
and numbers of steps are drawn on a logarithmic scale, since the right ones differ widely between claims.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from random import Random
from typing import NamedTuple

from verifier.engines.refute.annealing.annealer import Annealer
from verifier.engines.refute.annealing.archive import Archive, Elite
from verifier.engines.refute.annealing.breeding import SPREADS, Breeder, is_workable
from verifier.engines.refute.annealing.genomes import Constraint, Genome
from verifier.engines.refute.annealing.growing import with_another_item, with_finer_parts, with_room, without_item
from verifier.engines.refute.building import Size


@dataclass(frozen=True)
class Restart:
    genome: Genome
    steps: int
    first_temperature: float
    last_temperature: float


class _Odds(NamedTuple):
    """Of each way to get a genome."""

    grow: float  # an elite, with one item more
    reheat: float  # an elite of the same size
    cut: float  # an elite, with one item less
    fresh: float


class _Mode(NamedTuple):
    rank_biases: tuple[int, ...]  # one is drawn; the higher it is, the likelier a parent is the very best elite
    log_steps_to_grow: tuple[float, float]
    log_steps_to_reheat: tuple[float, float]


# Exploring makes many short anneals from any elite. Exploiting makes long ones from the best.
_EXPLORING = _Mode(rank_biases=(1, 4, 4), log_steps_to_grow=(1.8, 3.4), log_steps_to_reheat=(1.7, 3.4))
_EXPLOITING = _Mode(rank_biases=(3, 30, 30), log_steps_to_grow=(2.5, 4), log_steps_to_reheat=(2.3, 3.8))
_CHANCE_TO_EXPLOIT = 0.6

# Most counterexamples have one or two states, and each further state makes an instance much dearer to evaluate.
_ODDS_OF_STATES, _ODDS_OF_MORE_STATES = {1: 25, 2: 45, 3: 17, 4: 9}, 2
# Scores that are closer than this count as equal. So an instance that scores less is tight.
_SCORE_MARGIN = 2e-4
# A size lags if its last item gained less than this share of what the item before gained. Growing may then pay.
_LAGGING_GAIN, _LAGGING_SHARE = 0.7, 5
_COPIES_TRIED = 12
# Numbers that are further apart than this lose each other in a sum of floats.
_WIDEST_SPAN = 1e8
_CHANCE_OF_FINER_PARTS, _CHANCE_OF_WIDER_SPREAD, _CHANCE_OF_NEW_CONSTRAINT = 0.45, 0.4, 0.15


def _restart(genome: Genome, log_steps: float, log_temperature: float, decades_of_cooling: float) -> Restart:
    """The steps are for each item."""
    steps = int(genome.size[0] * 10**log_steps)
    return Restart(genome, steps, 10**log_temperature, 10 ** (log_temperature - decades_of_cooling))


class Restarts:
    def __init__(self, annealer: Annealer, sizes: Sequence[Size], archive: Archive, random: Random) -> None:
        self._annealer, self._sizes, self._archive, self._random = annealer, sizes, archive, random
        self._maximizes = annealer.question.maximizes
        self._breeder = Breeder(annealer.question, random)
        self._tight: set[Constraint] = set()  # those under which some instance has equal sides
        if self._maximizes:
            self._mode = _EXPLOITING
            return
        self._tight = {elite.constraint for elite in archive.elites.values() if elite.score < _SCORE_MARGIN}
        # A tight instance has the best score and leads nowhere. Only without one is the best score a true guide.
        is_guided = bool(archive.elites) and not self._tight
        self._mode = _EXPLOITING if is_guided and random.random() < _CHANCE_TO_EXPLOIT else _EXPLORING

    def share(self, items: int) -> float:
        """Of the work. The largest value is at the largest size, but a counterexample is most often small."""
        if self._maximizes:
            share = items**2
        elif items <= 8:
            share = min(items, 4)
        else:
            share = 2
        if self._mode is _EXPLOITING and self._lags(items):
            return share * _LAGGING_SHARE
        return share

    def _lags(self, items: int) -> bool:
        ranked = [self._archive.ranked(n) for n in (items - 2, items - 1, items)]
        if not all(ranked):
            return False
        small, middle, large = (elites[0].score for elites in ranked)
        earlier_gain, last_gain = small - middle, middle - large
        return earlier_gain > 0 and last_gain < _LAGGING_GAIN * earlier_gain

    def _odds(self, items: int) -> _Odds:
        if self._mode is _EXPLORING:
            return _Odds(grow=3, reheat=3, cut=0.5, fresh=3.5)
        # On many items, a fresh genome seldom comes near a record.
        return _Odds(grow=8 if self._lags(items) else 4, reheat=3, cut=0.7, fresh=8 / items)

    def next(self, items: int) -> Restart:
        (way,) = self._random.choices([self._grown, self._reheated, self._cut, self._fresh], self._odds(items))
        return way(items) or self._fresh(items)

    def _score(self, genome: Genome) -> float:
        return self._annealer.score(genome) if genome.size in self._sizes and is_workable(genome) else inf

    def _fresh(self, items: int) -> Restart:
        random = self._random
        options = [states for n, states in self._sizes if n == items]
        (states,) = random.choices(options, [_ODDS_OF_STATES.get(k, _ODDS_OF_MORE_STATES) for k in options])
        constraint = self._constraint()
        log_steps = 1.7 + 1.8 * random.random() ** 1.5  # from 50 steps to 3,000, and mostly few
        genomes = [self._breeder.fresh((items, states), constraint) for _ in range(random.choice([1, 1, 4]))]
        best = min(genomes, key=self._score)
        return _restart(
            best, log_steps, log_temperature=random.uniform(-3.5, -1.3), decades_of_cooling=random.uniform(1, 4)
        )

    def _grown(self, items: int) -> Restart | None:
        random, parent = self._random, self._parent(items - 1)
        if parent is None:
            return None
        # In a regular family, the right copy gains at once. That is far cheaper to look for than to anneal for.
        for _ in range(_COPIES_TRIED):
            genome = with_another_item(parent.genome, random)
            if self._score(genome) < parent.score - _SCORE_MARGIN:
                break
        return _restart(
            self._varied(genome),
            log_steps=random.uniform(*self._mode.log_steps_to_grow),
            log_temperature=random.gauss(-2.95, 0.3),
            decades_of_cooling=random.uniform(1, 2.2),
        )

    def _reheated(self, items: int) -> Restart | None:
        random, parent = self._random, self._parent(items)
        if parent is None:
            return None
        genome = parent.genome.copy(span=min(parent.genome.style.span * random.choice([1, 1, 10]), _WIDEST_SPAN))
        while random.random() < _CHANCE_OF_FINER_PARTS:
            genome = with_finer_parts(genome, random)
        log_steps = random.uniform(*self._mode.log_steps_to_reheat)
        # Two times in three it looks for another structure. Otherwise it settles the last digits of this one.
        log_temperature = random.choice([random.gauss(-3, 0.5), random.gauss(-3, 0.5), random.uniform(-7, -4)])
        return _restart(self._varied(genome), log_steps, log_temperature, decades_of_cooling=random.uniform(1.5, 3))

    def _cut(self, items: int) -> Restart | None:
        random, parent = self._random, self._parent(items + 1)
        if parent is None:
            return None
        return _restart(
            without_item(parent.genome, random.randrange(items + 1)),
            log_steps=random.uniform(2, 3.4),
            log_temperature=random.uniform(-4, -2.5),
            decades_of_cooling=2,
        )

    def _constraint(self) -> Constraint:
        """Mostly one under which no instance has been tight, if that is so of any."""
        drawn = [self._breeder.constraint() for _ in range(self._random.choice([1, 8, 8, 8]))]
        return next((constraint for constraint in drawn if constraint not in self._tight), drawn[0])

    def _parent(self, items: int) -> Elite | None:
        """If some instances are tight, they have the best scores and are dull. Then each constraint is ranked apart."""
        ranked, bias = self._archive.ranked(items), self._random.choice(self._mode.rank_biases)
        if self._tight:
            for constraint in [self._constraint() for _ in range(3)]:
                if alike := [elite for elite in ranked if elite.constraint == constraint]:
                    ranked = alike
                    break
        if not ranked:
            return None
        return ranked[int(len(ranked) * self._random.random() ** bias)]

    def _varied(self, genome: Genome) -> Genome:
        """With spare parts, and sometimes under another constraint."""
        genome, roll = with_room(genome), self._random.random()
        spread = genome.style.constraint.spread
        if roll < _CHANCE_OF_WIDER_SPREAD and 0 < spread < max(SPREADS):
            return genome.copy(constraint=Constraint(spread=min(each for each in SPREADS if each > spread)))
        if roll > 1 - _CHANCE_OF_NEW_CONSTRAINT and not genome.style.is_one_step:
            return genome.copy(constraint=self._constraint())
        return genome
