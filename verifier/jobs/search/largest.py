"""The largest values of an expression that instances are known to reach, by their number of items."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from math import inf
from pathlib import Path

from verifier.engines.examples import as_counterexample
from verifier.engines.refute.annealing.archive import Elite
from verifier.engines.refute.annealing.expansions import value_at
from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.building import Size
from verifier.engines.refute.fast_search import FastSearch, worst_instances
from verifier.engines.refute.sampling import samples_of_size
from verifier.engines.refute.shrinking import shrink
from verifier.formats import load_instance
from verifier.formats.evidence_files import counterexample_path
from verifier.jobs.search.expressions import Expression, decimal_of, rounded_down
from verifier.jobs.search.session import Session
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.ranking import formula_for
from verifier.trusted.deadlines import Deadline, OutOfReach
from verifier.trusted.errors import InputError, Undecided, Undefined
from verifier.trusted.files import save_json
from verifier.trusted.meaning.replay import Replay, verdict_of
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.reading import instance_from_document
from verifier.trusted.problem.writing import instance_document
from verifier.trusted.verdicts import Verdict

# Values are told apart to six decimals. Past that, a plainer instance is worth more than a larger value.
GRAIN = 10**6
_SAMPLES, _BATCHES_A_ROUND = 20, 4
# Floats take a near miss of a condition for a hit, so the best genome may not meet it. One of the next few will.
_MOST_ROUNDINGS = 4
# More items must gain this share, since rounding loses nearly as much.
_GAIN_OF_AN_ITEM = 3e-5


@dataclass(frozen=True)
class RecordValue:
    """A value, with the instance that is shown to reach it."""

    instance: Instance  # it refutes `expression < lower`
    value: Fraction  # the true one may be larger, if it is irrational or only a rival is known

    @property
    def items(self) -> int:
        return len(self.instance.items)

    @property
    def lower(self) -> Fraction:
        return rounded_down(self.value)

    def is_beaten_by(self, other: RecordValue) -> bool:
        """Near a supremum that is not attained, each tiny gain would lengthen the numbers."""
        low, rival = self.value, other.value
        if rival.denominator <= low.denominator:
            return rival > low
        return rival > low + Fraction(3, GRAIN) * max(Fraction(1), abs(low))


def record_of(instance: Instance, expression: Expression, belongs: Callable[[Instance], bool]) -> RecordValue | None:
    """What the trusted replay shows of the instance, as its file will be read back. None if it does not count."""
    try:
        saved = instance_from_document(instance_document(as_counterexample(instance, expression.probe)))
        replay = Replay(saved)
        value = replay.enclosure(expression.probe, expression.tree).lower
        reached = expression.below(rounded_down(value))
        if verdict_of(replay.deciding(reached)) is Verdict.REFUTED and belongs(saved):
            return RecordValue(as_counterexample(saved, reached), value)
    except (Undefined, Undecided, InputError):
        pass
    return None


def _records_of_elites(question: Question, ranked: Sequence[Elite], expression: Expression) -> Iterator[RecordValue]:
    """In a worker."""
    for instances in islice(worst_instances(question, ranked), _MOST_ROUNDINGS):
        records = [record for each in instances if (record := record_of(each, expression, question.family.contains))]
        if records:
            yield from records
            return


class LargestValues:
    """Each step may be called again. With `out`, the search goes on from that of an earlier run."""

    def __init__(self, expression: Expression, family: Family, session: Session, out: Path | None) -> None:
        formula_for(expression.probe, family.is_ranking)  # refuses a word that has no meaning with targets
        self.expression, self.family, self._session, self._out = expression, family, session, out
        question = Question(expression.probe, family, maximizes=True)
        self.fast = FastSearch(question, session.seed, out and out / "checkpoints")
        # Rising in items and in value. It is replaced whole, so threads may read it.
        self.records: list[RecordValue] = []
        self._sampled = 0
        self._rounded: set[tuple[Size, float]] = set()  # the elites that were made exact, or would not be

    @property
    def best(self) -> RecordValue | None:
        records = self.records
        return records[-1] if records else None

    def best_with(self, most_items: int) -> RecordValue | None:
        return next((record for record in reversed(self.records) if record.items <= most_items), None)

    @property
    def tried(self) -> int:
        return self._sampled + self.fast.archive.tried.total()

    def keep(self, found: RecordValue) -> None:
        """Unless as few items do as well."""
        if any(known.items <= found.items and not known.is_beaten_by(found) for known in self.records):
            return
        smaller = [known for known in self.records if known.items < found.items]
        larger = [known for known in self.records if known.items > found.items and found.is_beaten_by(known)]
        self.records = [*smaller, found, *larger]

    def offer(self, instance: Instance) -> None:
        if (found := record_of(instance, self.expression, self.family.contains)) is not None:
            self.keep(found)

    def sample(self, size: Size, turn: Deadline) -> None:
        """By the definitions, so that there is an answer even without the compiled code."""
        instances = samples_of_size(self.family, self.expression.probe, self._session.seed + self._sampled, size)
        for instance in islice(instances, _SAMPLES):
            if turn.is_over:
                return
            self._sampled += 1
            self.offer(instance)

    def anneal(self, sizes: Sequence[Size], turn: Deadline) -> None:
        self._session.anneal(self.fast, sizes, turn)

    def anneal_while_it_pays(self, sizes: Sequence[Size], turn: Deadline) -> None:
        before = inf
        while not turn.is_over:
            self._session.anneal(self.fast, sizes, turn, _BATCHES_A_ROUND)
            after = min((elite.score for elite in self._ranked(sizes)), default=inf)
            if after >= before - 0.1 / GRAIN:
                return
            before = after

    def make_exact(self, sizes: Sequence[Size]) -> None:
        """The best that the annealer has on these sizes, if that promises a record."""
        ranked = self._ranked(sizes)
        if not ranked or (ranked[0].size, ranked[0].score) in self._rounded or not self._promises_a_record(ranked[0]):
            return
        self._rounded.add((ranked[0].size, ranked[0].score))
        self._session.show("rounding the worst instance")
        for found in self._session.exactly(_records_of_elites, self.fast.question, ranked, self.expression):
            self.keep(found)

    def _ranked(self, sizes: Sequence[Size]) -> list[Elite]:
        """A score of 1 or more is that of an instance that misses the condition."""
        return [elite for elite in self.fast.archive.ranked() if elite.size in sizes and elite.score < 1]

    def _promises_a_record(self, elite: Elite) -> bool:
        known = self.best_with(elite.size[0])
        if known is None:
            return True
        gain = value_at(elite.score) - decimal_of(known.value)
        return gain > (0 if known.items == elite.size[0] else _GAIN_OF_AN_ITEM * abs(decimal_of(known.value)))

    def shrink_best(self, turn: Deadline) -> RecordValue:
        """It keeps `lower`, and may lose the digits after those."""
        best = self.best
        assert best is not None
        self._session.show("shrinking the worst instance")
        plain = shrink(best.instance, self.expression.below(best.lower), self.family, turn)
        if plain == best.instance or (found := record_of(plain, self.expression, self.family.contains)) is None:
            return best
        self.records = [*(known for known in self.records if known.items < found.items), found]
        return found

    def take_up_saved(self, family: Family) -> None:
        """An earlier run may have had the time to replay a larger member of the family than this one has."""
        if self._out is None:
            return
        path = counterexample_path(self._out, self.expression.below(Fraction(0)))
        with suppress(InputError, OutOfReach):
            saved = load_instance(path)
            if found := self._session.deadline.enforce(lambda: record_of(saved, self.expression, family.has_kind_of)):
                self.keep(found)

    def save_best(self) -> Path | None:
        if self._out is None or (best := self.best) is None:
            return None
        path = counterexample_path(self._out, self.expression.below(best.lower))
        return save_json(path, instance_document(best.instance))
