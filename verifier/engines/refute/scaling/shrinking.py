"""Making a failing design fit for print: few items, and numbers of moderate size."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from verifier.engines.refute.annealing.genomes import Question
from verifier.engines.refute.scaling.designs import Design, limits
from verifier.engines.refute.scaling.ladders import BestDesign, TuningTask, nearest_shape, take_step
from verifier.engines.refute.scaling.objectives import Objective, objectives_of
from verifier.engines.refute.scaling.rounding import MOST_DIGITS, rounded
from verifier.engines.refute.scaling.two_orders import DesignShape
from verifier.trusted.deadlines import Deadline

# A failure by less would need many digits, or a tie. One more item is the lesser blemish.
_LEAST_MARGIN = 2e-5
# Caps on the ratio of one level to the next, the mildest first.
_LEVEL_RATIOS = (2, 3, 10, 100, 10**3, 10**4, 10**6)
# A plainer design keeps at least this share of the margin, since a narrow one costs digits.
_KEPT_MARGIN = 0.3


def shrunk(question: Question, elite: BestDesign, seed: int, deadline: Deadline) -> BestDesign:
    """It fails in floats, and has no more items. If nothing is gained in time, it is the one given."""
    objective = objectives_of(question)[elite.objective]

    def failing_at(items: int, more_rivals: int) -> BestDesign | None:
        old = elite.design.shape
        shape = nearest_shape(objective, items, max(1, round(old.rivals * items / old.items) + more_rivals))
        if shape is None or deadline.is_over:
            return None
        found = take_step(question, TuningTask(elite.objective, shape, (elite.design,)), seed, deadline).best
        return found if found.score < -_LEAST_MARGIN and _fails_when_rounded(objective, found.design) else None

    too_few = 1
    while not deadline.is_over:
        if elite.items - too_few > 1:
            items = (elite.items + too_few) // 2
            found = failing_at(items, 0)
            elite, too_few = found or elite, too_few if found else items
            continue
        # The bisection kept the rival's share of the items, and another share may do with fewer.
        others = (failing_at(elite.items - 1, change) for change in _changes(elite.design.shape))
        if (found := next(filter(None, others), None)) is None:
            break
        elite, too_few = found, found.items * 7 // 8 - 1
    return _plainer(objective, elite)


def _changes(shape: DesignShape) -> list[int]:
    stride = max(2, shape.rivals // 5)
    return [change for change in (-1, 1, -stride, stride) if shape.rivals + change >= 1]


def _fails_when_rounded(objective: Objective, design: Design) -> bool:
    found = rounded(objective, design, MOST_DIGITS)
    return found is not None and found.score < 0


def _plainer(objective: Objective, elite: BestDesign) -> BestDesign:
    margin = _KEPT_MARGIN * max(elite.score, -0.05)
    for options in (_with_scales_of_1, _with_even_lists, _with_mild_drops):
        for design in options(elite.design):
            numbers = np.clip(design.numbers, *limits(design.shape, objective.rules))
            design = replace(design, numbers=tuple(numbers.tolist()))
            score = float(objective.measure(objective.instance(design)).scores[0])
            if score <= margin and _fails_when_rounded(objective, design):
                elite = BestDesign(elite.objective, design, score)
                break
    return elite


def _with_scales_of_1(design: Design) -> Iterator[Design]:
    for names in (("eta", "first_cost", "alpha"), ("eta", "first_cost"), ("first_cost",), ("eta",)):
        yield Design.of(design.shape, design.parameters._replace(**{name: np.zeros(1) for name in names}))


def _with_even_lists(design: Design) -> Iterator[Design]:
    parameters = design.parameters
    for names in (("bait_drops", "rival_drops", "weights"), ("rival_drops", "weights"), ("bait_drops",)):
        lists = {name: getattr(parameters, name) for name in names}
        even = {name: np.full_like(values, np.median(values)) for name, values in lists.items()}
        yield Design.of(design.shape, parameters._replace(**even))


def _with_mild_drops(design: Design) -> Iterator[Design]:
    parameters = design.parameters
    for ratio in _LEVEL_RATIOS:
        yield Design.of(design.shape, parameters.with_drops_of_at_most(np.log(ratio)))
