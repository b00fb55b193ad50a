"""What a scaled search has found so far, what it tries next, and its checkpoint."""

from __future__ import annotations

from collections.abc import Collection
from math import inf
from pathlib import Path
from random import Random
from typing import Any

from verifier.engines.refute.checkpoints import read_checkpoint, write_checkpoint
from verifier.engines.refute.scaling.designs import Design, Parameters
from verifier.engines.refute.scaling.ladders import BestDesign, Ladder, Outcome, TuningTask, first_ladders, step_near
from verifier.engines.refute.scaling.objectives import INFEASIBLE, Objective
from verifier.engines.refute.scaling.two_orders import DesignShape

# The position of a ladder, or None for a restart, and what to tune.
Task = tuple[int | None, TuningTask]

# A ladder is worth climbing if its outlook comes within this of a failure. For a maximum, it must beat the best score
# by this, or else be the best itself and still gain.
_NEAR_FAILURE, _LEAST_GAIN = 0.02, 1e-4
_CLEAR_LEAD = 0.02
# Tuning takes about as long for one item as for so many entries of the matrix.
_ENTRIES_AN_ITEM = 4
# Of the restarts, these go to a ladder that looked hopeless.
_SHARE_OF_LADDERS = 0.4
_MOST_ELITES = 200


def _work(shape: DesignShape) -> float:
    return shape.items + shape.entries / _ENTRIES_AN_ITEM


class Progress:
    def __init__(self, objectives: tuple[Objective, ...], maximizes: bool) -> None:
        self._objectives, self._maximizes = objectives, maximizes
        self._ladders = first_ladders(objectives)
        self._elites: dict[tuple[int, DesignShape], BestDesign] = {}
        self.tried = self.most_items = 0

    def record(self, ladder: int | None, outcome: Outcome) -> None:
        """A rung that was cut short is tuned again, from where it got to."""
        found = outcome.best
        self.tried += outcome.tried
        self.most_items = max(self.most_items, found.items)
        if ladder is not None and not outcome.is_cut_short:
            self._ladders[ladder] = self._ladders[ladder].after(found)
        self._offer(found)

    def _offer(self, found: BestDesign) -> None:
        key = found.objective, found.design.shape
        if found.score < INFEASIBLE and (key not in self._elites or found.score < self._elites[key].score):
            self._elites[key] = found

    def front(self, objective: int | None = None) -> list[BestDesign]:
        """Each elite that beats all with fewer items, the smallest first."""
        front: list[BestDesign] = []
        for elite in sorted(self._elites.values(), key=lambda elite: (elite.items, elite.score)):
            if objective in (None, elite.objective) and (not front or elite.score < front[-1].score - _LEAST_GAIN / 10):
                front.append(elite)
        return front

    def next_rung(self, busy: Collection[int | None], hopeless_too: bool = False) -> Task | None:
        """The least work that climbs a ladder."""
        steps = {
            number: ladder.next_step(self._objectives[ladder.objective])
            for number, ladder in enumerate(self._ladders)
            if number not in busy and (hopeless_too or self._is_promising(ladder))
        }
        tasks = [(number, self._with_elite(step)) for number, step in steps.items() if step is not None]
        return min(tasks, key=lambda task: _work(task[1].shape), default=None)

    def _with_elite(self, step: TuningTask) -> TuningTask:
        elite = self._elites.get((step.objective, step.shape))
        return step if elite is None else step._replace(known=(*step.known, elite.design))

    def _is_promising(self, ladder: Ladder) -> bool:
        if self._is_outdone(ladder):
            return False
        if not self._maximizes:
            return ladder.outlook < _NEAR_FAILURE and not ladder.is_flat
        return ladder.outlook < min((elite.score for elite in self._elites.values()), default=inf) - _LEAST_GAIN

    def _is_outdone(self, ladder: Ladder) -> bool:
        """Another ladder of its objective did clearly better with no more items, and has the better outlook too."""
        if len(ladder.rungs) < 2:
            return False
        last = ladder.rungs[-1]
        best = min(elite.score for elite in [last, *self.front(ladder.objective)] if elite.items <= last.items)
        outlooks = (other.outlook for other in self._ladders if other.objective == ladder.objective and other.rungs)
        return best < last.score - _CLEAR_LEAD and min(outlooks) < ladder.outlook

    def next_restart(self, busy: Collection[int | None], random: Random) -> Task | None:
        """Near an elite, the more likely the less work that is."""
        rung = self.next_rung(busy, hopeless_too=True)
        if not self._elites or (rung and random.random() < _SHARE_OF_LADDERS):
            return rung
        elites = self.front(random.choice([None, *{elite.objective for elite in self._elites.values()}]))
        (elite,) = random.choices(elites, [_work(each.design.shape) ** -0.5 for each in elites])
        step = step_near(elite, self._objectives[elite.objective], random)
        return rung if step is None else (None, step)

    # The checkpoint

    @property
    def _layout(self) -> str:
        ladders = [(self._objectives[each.objective].setting.value, each.rule) for each in self._ladders]
        return repr((Parameters._fields, ladders))

    def save(self, file: Path) -> None:
        ladders = [
            [list(map(_document, ladder.rungs)), None if ladder.too_many == inf else ladder.too_many]
            for ladder in self._ladders
        ]
        best = sorted(self._elites.values(), key=lambda elite: elite.score)[:_MOST_ELITES]
        head = {"tried": self.tried, "most_items": self.most_items, "ladders": ladders}
        write_checkpoint(file, self._layout, [head, *map(_document, dict.fromkeys([*self.front(), *best]))])

    def load(self, file: Path) -> None:
        documents = read_checkpoint(file, self._layout)
        if not documents:
            return
        head, *elites = documents
        self.tried, self.most_items = head["tried"], head["most_items"]
        self._ladders = [
            Ladder(ladder.objective, ladder.rule, tuple(map(self._elite, rungs)), too_many or inf)
            for ladder, (rungs, too_many) in zip(self._ladders, head["ladders"], strict=True)
        ]
        for document in elites:
            self._offer(self._elite(document))

    def _elite(self, document: list[Any]) -> BestDesign:
        objective, baits, rivals, numbers, score = document
        shape = DesignShape(self._objectives[objective].setting, baits, rivals)
        return BestDesign(objective, Design(shape, tuple(numbers)), score)


def _document(elite: BestDesign) -> list[Any]:
    shape = elite.design.shape
    return [elite.objective, shape.baits, shape.rivals, elite.design.numbers, elite.score]
