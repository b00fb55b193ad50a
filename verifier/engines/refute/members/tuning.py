"""Scoring a draft with the compiled code, and improving it.

Running a family's function takes a hundred times as long as a step of the compiled annealer. So where a cost or a
probability is a choice of its own, the annealer tunes it with the utility held fixed, and the function is then run
on the outcome. That run has the last word, since the function may use the same choice elsewhere.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, reduce
from itertools import product
from math import exp, inf
from random import Random
from typing import Any

import numpy as np

from verifier.engines.refute.annealing.annealer import Annealer
from verifier.engines.refute.annealing.decoding import with_picks
from verifier.engines.refute.annealing.genomes import Genome
from verifier.engines.refute.annealing.moves import moves_for_member
from verifier.engines.refute.building import Size, to_digits
from verifier.engines.refute.compiled.layout import MAX_CAUSES, JointKind, UtilityKind
from verifier.engines.refute.drafts import Chosen, Draft, Record, changed, drafted, member_of, shortened
from verifier.engines.refute.sampling import number_names
from verifier.trusted.claims.objects import state_named_by
from verifier.trusted.families.blueprints import Blueprint
from verifier.trusted.families.choices import ChoiceRange
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import Subrealization

# What Python spends, in the compiled code's units of work: on a run of the function for each item, and on one value
# of its utility.
_WORK_AN_ITEM, _WORK_A_VALUE = 15_000, 1500
# A remembered table is taken again if the discrete choices are the same, and so many of its entries are too.
_SPOT_CHECKS = 6
_MOST_TABLES = 200
# Derived costs put σ at a tie. This much off it, exact arithmetic picks as floats do.
_LEAST_SLACK = 1e-7
_DIGITS = range(1, 13)
_ANY_COST, _ANY_CHANCE = ChoiceRange(0, None, has_low=False), ChoiceRange(0, 1, has_low=False, has_high=False)

_tables: dict[Hashable, Any] = {}


@dataclass(frozen=True)
class ScoredDraft:
    draft: Draft
    genome: Genome  # its costs and chances, and all that is no choice of the family's: α, the tie-breaks and so on
    table: Any  # its utility, by node
    score: float


@cache
def _nodes(counts: tuple[int, ...]) -> list[Subrealization]:
    """In the compiled code's order."""
    digits = product(*(range(count + 1) for count in reversed(counts)))
    return [frozenset((item, digit - 1) for item, digit in enumerate(row[::-1]) if digit) for row in digits]


def _over_nodes(combine: Any, rows: Sequence[Sequence[float]]) -> Any:
    """Each row has a number for an item's being unseen, and then one for each of its states."""
    return reduce(lambda table, row: combine.outer(row, table).ravel(), map(np.array, rows))


def _table_of_sums(blueprint: Blueprint) -> Any:
    if blueprint.kind == "additive":
        table = _over_nodes(np.add, [[0.0, *values] for values in blueprint.values])
    else:
        table = np.zeros(len(_nodes(blueprint.state_counts)))
        for element, weight in blueprint.weights.items():
            covering = [[False, *(element in state for state in item)] for item in blueprint.covers]
            table += weight * _over_nodes(np.logical_or, covering)
    return table if blueprint.cap is None else np.minimum(table, blueprint.cap)


class MemberTuner:
    def __init__(self, annealer: Annealer, random: Random) -> None:
        self.annealer, self._family, self._random = annealer, annealer.question.family, random
        self._states_read = list(map(state_named_by, number_names(annealer.question.claim)))
        self.decades = 1.0  # a number that is drawn lies within so many of 1

    def _spend(self, work: int) -> None:
        self.annealer.workspace["work"] += work

    def _amount(self) -> float:
        return float(10 ** self._random.uniform(-self.decades, self.decades))

    def trial(self, size: Size, record: Record, genome: Genome, is_careful: bool = False) -> ScoredDraft | None:
        """None if the choices give no member that the compiled code can take. A careful one reuses no table."""
        self._spend(_WORK_AN_ITEM * size[0])
        draft = drafted(self._family, size, record, self._random, self._amount)
        if draft is None or len(draft.blueprint.joint or ()) > MAX_CAUSES:
            return None
        blueprint = draft.blueprint
        chances = [*(p for row in blueprint.chances for p in row), *(blueprint.joint or {}).values()]
        try:
            table = self._table(draft, is_careful) if min(blueprint.costs) > 0 and min(chances) >= 0 else None
        except Exception:  # in the user's utility
            table = None
        if table is None:
            member_of(self._family, size, draft.record)  # raises with the cause, unless floats are to blame
            return None
        trial = ScoredDraft(draft, self._genome(blueprint, genome), table, inf)
        self.load(trial)
        return replace(trial, score=self.annealer.score(trial.genome))

    def _table(self, draft: Draft, is_careful: bool) -> Any:
        blueprint, nodes = draft.blueprint, _nodes(draft.blueprint.state_counts)
        if blueprint.function is None:
            self._spend(_WORK_A_VALUE * draft.size[0] * (1 + len(blueprint.weights)))
            return _table_of_sums(blueprint)
        assert self._family.written is not None
        key = (self._family.written, self._family.written.source_digest, blueprint.state_counts, draft.discrete)
        spots = [self._random.randrange(len(nodes)) for _ in range(_SPOT_CHECKS)]
        table = None if is_careful else _tables.get(key)
        if table is None or any(table[node] != blueprint.utility(nodes[node]) for node in spots):
            self._spend(_WORK_A_VALUE * len(nodes))
            if len(_tables) >= _MOST_TABLES:
                del _tables[next(iter(_tables))]
            table = _tables[key] = np.array(list(map(blueprint.utility, nodes)))
        return table

    def _genome(self, blueprint: Blueprint, base: Genome) -> Genome:
        genome, n = base.copy(), len(blueprint.names)
        genome["items"], genome["states"][:n], genome["cost"][:n] = n, blueprint.state_counts, blueprint.costs
        genome["utility"], genome["unit"], genome["targets"], genome["urgency"] = UtilityKind.TABLE, 1, 1, 1
        genome["elements"], genome["anchor"] = 0, -1
        genome["joint"] = JointKind.INDEPENDENT if blueprint.joint is None else JointKind.ROWS
        genome["causes"] = len(blueprint.joint or ())
        for item, chances in enumerate(blueprint.chances):
            genome["chance"][item, : len(chances)] = chances
        for row, (phi, p) in enumerate((blueprint.joint or {}).items()):
            genome["odds"][row], genome["shows"][:n, row] = p, [state for _, state in sorted(phi)]
        return genome

    def load(self, trial: ScoredDraft) -> None:
        """Gives the workspace what a genome cannot hold."""
        w = self.annealer.workspace
        w["given_utility"][: len(trial.table)] = trial.table
        for row, state in enumerate(self._states_read):
            if state is not None:
                names = trial.draft.blueprint.states
                w["is_a_chance"][row] = True
                w["state_read"][row, : len(names)] = [each.index(state) if state in each else -1 for each in names]

    def rescored(self, trial: ScoredDraft) -> float:
        self.load(trial)
        return self.annealer.score(trial.genome)

    # The numbers that are choices of their own

    def _free_costs(self, draft: Draft) -> list[Chosen]:
        """All of them, or none."""
        costs = draft.blueprint.costs
        free = [cost for cost in costs if _is_free(cost, draft, _ANY_COST)]
        is_each_free = len({cost.name for cost in free}) == len(costs)
        return free if is_each_free and self.annealer.question.has_free_costs else []

    def _free_chances(self, draft: Draft) -> dict[tuple[int, int], Chosen]:
        """By item and state; or for a joint distribution, by -1 and the row."""
        blueprint, free = draft.blueprint, {}
        groups = dict(enumerate(blueprint.chances)) if blueprint.joint is None else {-1: [*blueprint.joint.values()]}
        for item, row in groups.items():
            names = {p.name if isinstance(p, Chosen) and p.outcome is not None else None for p in row}
            is_one_choice = len(names) == 1 and None not in names
            for state, p in enumerate(row):
                if is_one_choice or (len(row) == 2 and _is_free(p, draft, _ANY_CHANCE)):
                    free[item, state] = p
        uses = [(p.name, p.outcome) for p in free.values()]
        return {place: p for place, p in free.items() if uses.count((p.name, p.outcome)) == 1}

    def other_choices(self, draft: Draft) -> list[str]:
        """Those that the compiled annealer cannot tune, and that may change."""
        fixed = [*self._free_chances(draft).values()]
        if self._free_costs(draft) or not self.annealer.question.has_free_costs:
            fixed += [cost for cost in draft.blueprint.costs if isinstance(cost, Chosen)]
        return [name for name in draft.record if name not in {number.name for number in fixed}]

    def annealed(self, trial: ScoredDraft, steps: int, temperatures: tuple[float, float], enough: float) -> ScoredDraft:
        """By the compiled annealer. It is never worse."""
        annealer, draft, genome = self.annealer, trial.draft, trial.genome.copy()
        costs, chances = self._free_costs(draft), self._free_chances(draft)
        if costs and annealer.question.can_derive_costs and self._random.random() < 1 / 3:
            genome["anchor"] = self._random.randrange(len(costs))
        moves = moves_for_member(genome, annealer.question, bool(costs), {item for item, _ in chances})
        work_before = annealer.work
        self.rescored(trial)
        work, seed = steps * (annealer.work - work_before), self._random.getrandbits(31)
        genome = annealer.anneal(genome, seed, work, temperatures, enough, moves=moves)
        genome["slack"] = np.maximum(genome["slack"], _LEAST_SLACK)
        annealer.score(genome)
        record: Record = draft.record | {
            cost.name: float(annealer.workspace["cost"][e]) for e, cost in enumerate(costs)
        }
        for (item, state), p in chances.items():
            weights = genome["odds"][: genome.count("causes")] if item < 0 else annealer.workspace["p"][item]
            chance = float(weights[state] / (weights.sum() if item < 0 else 1))
            record[p.name] = chance if p.outcome is None else record[p.name] | {p.outcome: chance}
        tuned = self.trial(draft.size, record, genome)
        return tuned if tuned is not None and tuned.score <= trial.score else trial

    # The other choices

    def mutated(self, trial: ScoredDraft, names: Sequence[str], temperature: float) -> ScoredDraft | None:
        random, record = self._random, dict(trial.draft.record)
        for name in random.choices(names, k=random.choice([1, 1, 2])):
            # Steps of all sizes, down to those that the temperature can tell apart.
            step = 4 * temperature ** (0.9 * random.random()) * random.uniform(-1, 1)
            record[name] = changed(trial.draft, name, step, random)
        return self.trial(trial.draft.size, record, trial.genome)

    def walked(self, trial: ScoredDraft, work: int, temperatures: tuple[float, float], enough: float) -> ScoredDraft:
        """Annealing in which each step runs the function. It is never worse."""
        best, (hot, cold), started = trial, temperatures, self.annealer.work
        while trial.draft.record and (done := (self.annealer.work - started) / work) < 1 and best.score >= enough:
            temperature, others = hot * (cold / hot) ** done, self.other_choices(trial.draft)
            names = others if others and self._random.random() < 2 / 3 else list(trial.draft.record)
            other = self.mutated(trial, names, temperature)
            if other is not None and self._accepts(other.score - trial.score, temperature):
                trial = other
                best = trial if trial.score < best.score else best
        return best

    def _accepts(self, loss: float, temperature: float) -> bool:
        return loss <= 0 or self._random.random() < exp(-loss / temperature)

    # Making it exact

    def rounded(self, trial: ScoredDraft, limit: float) -> ScoredDraft:
        """With short numbers, and a score that stays below the limit."""

        def first_kept(options: Iterator[tuple[Record, Genome]], limit: float) -> ScoredDraft:
            trials = (self.trial(trial.draft.size, trial.draft.record | record, genome) for record, genome in options)
            return next((each for each in trials if each is not None and each.score < limit), trial)

        def in_digits(names: Sequence[str]) -> Iterator[tuple[Record, Genome]]:
            for digits in _DIGITS:
                genome = trial.genome.copy()
                for field in ("excess", "number") if len(names) > 1 else ():
                    genome[field] = np.vectorize(to_digits)(genome[field], digits)
                yield {name: shortened(trial.draft, name, digits) for name in names}, genome

        exactly_greedy = trial.genome.copy()
        exactly_greedy["excess"] = 0
        trial = first_kept(iter([({}, exactly_greedy)]), (trial.score + limit) / 2)
        if costs := self._free_costs(trial.draft):
            # The cheapest becomes 1. A cost far below the others need not be so far.
            raised = ([max(cost, max(costs) * 10.0**-digits) for cost in costs] for digits in _DIGITS)
            scaled = ({cost.name: x / min(row) for cost, x in zip(costs, row, strict=True)} for row in raised)
            trial = first_kept(((record, trial.genome) for record in scaled), (trial.score + limit) / 2)
        # All alike first, or the early numbers would use up the room and leave the late ones long.
        for names in (list(trial.draft.record), *([name] for name in trial.draft.record)):
            trial = first_kept(in_digits([name for name in names if name in trial.draft.record]), limit)
        return trial

    def exact(self, trial: ScoredDraft) -> Instance | None:
        """The member, with the annealer's picks; None if floats misled. Raises InputError if it is not valid."""
        member = member_of(self._family, trial.draft.size, trial.draft.record)
        if member is None or member.state_counts != trial.draft.blueprint.state_counts or self.rescored(trial) == inf:
            return None
        return with_picks(member, trial.genome, self.annealer)


def _is_free(number: float, draft: Draft, interval: ChoiceRange) -> bool:
    if not isinstance(number, Chosen) or number.outcome is not None:
        return False
    return isinstance(draft.record[number.name], float) and draft.allowed[number.name] == interval
