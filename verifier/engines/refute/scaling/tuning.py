"""Tuning a design's numbers with SciPy's SLSQP, a quasi-Newton method that keeps to constraints."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import exp, inf, log

import numpy as np

from verifier.engines.refute.scaling.designs import Design, limits
from verifier.engines.refute.scaling.objectives import INFEASIBLE, UNDEFINED, Measures, Objective
from verifier.engines.refute.scaling.two_orders import DesignShape, Floats
from verifier.trusted.deadlines import Deadline

# The numbers are logarithms, so this is a relative step. It is far above rounding error and far below any feature.
_DIFFERENCE_STEP = 1e-6
_MOST_ITERATIONS = 150
# Constraints that can be met are met within a few steps. On the others SLSQP would use up all its iterations.
_MOST_INFEASIBLE_POINTS = 40
# The objective is a logarithm too, so tuning ends once a step gains less than this share.
_PRECISION = 1e-7
# Together they take about as long as two steps of SLSQP.
_MUTATIONS, _RANDOM_STARTS = 16, 24
_MUTATION_SPREADS = 0.02, 1.0
# The drop at each bait. From a steeper start, the slopes are too small to follow.
_STEEPEST_START = 3


@dataclass(frozen=True)
class Tuned:
    design: Design
    score: float


class _Enough(Exception):
    """Ends SLSQP from inside an evaluation."""


class Tuner:
    def __init__(self, objective: Objective, seed: int, deadline: Deadline) -> None:
        self.objective, self._random, self._deadline = objective, np.random.default_rng(seed), deadline
        self.tried = 0

    def best_start(self, shape: DesignShape, known: Sequence[Design]) -> Tuned:
        """Of the known designs at this shape, mutations of those, and random ones."""
        random = self._random
        starts = [design.resized(shape, keeps_steps).numbers for design in known for keeps_steps in (False, True)]
        starts += [self._mutated(starts[random.integers(len(starts))]) for _ in range(_MUTATIONS if starts else 0)]
        starts += [self._random_design(shape).numbers for _ in range(_RANDOM_STARTS)]
        numbers = np.clip(starts, *limits(shape, self.objective.rules)).T
        self.tried += len(starts)
        scores = np.full(len(starts), UNDEFINED)
        with suppress(MemoryError):
            scores = self.objective.measure(self.objective.instances(shape, numbers)).scores
        best = int(scores.argmin())
        return Tuned(Design(shape, tuple(numbers[:, best].tolist())), float(scores[best]))

    def _mutated(self, numbers: tuple[float, ...]) -> tuple[float, ...]:
        spread = self._between(*_MUTATION_SPREADS)
        return tuple(self._random.normal(numbers, spread).tolist())

    def _random_design(self, shape: DesignShape) -> Design:
        bait_drop = self._between(0.3, _STEEPEST_START * shape.baits)
        design = Design.geometric(shape, bait_drop, rival_drop=self._between(0.01, 10), weight=self._between(0.3, 10))
        parameters = design.parameters
        parameters.reals[:] = self._random.uniform(-1, log(shape.items), len(parameters.reals))
        parameters.alpha[:] = self._random.choice([0, 1])
        parameters.dearest_bait[:] = self._random.choice([0, log(shape.items)])
        return Design.of(shape, parameters)

    def _between(self, low: float, high: float) -> float:
        """Uniform in the logarithm."""
        return exp(self._random.uniform(log(low), log(high)))

    def tune(self, start: Design, enough: float = -inf) -> Tuned:
        """The best design met. It stops at a score below `enough`, and at the deadline."""
        from scipy.optimize import Bounds, minimize

        run = _Descent(self.objective, start, enough, self._deadline)
        constraint = {
            "type": "ineq",
            "fun": lambda x: run.values(x).constraints[:, 0],
            "jac": lambda x: run.slopes(x).constraints,
        }
        with suppress(_Enough, MemoryError), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Values in x were outside bounds")  # by a rounding error, and clipped
            first = run.values(run.start)
            if run.best.score < UNDEFINED and len(run.start):
                minimize(
                    lambda x: float(run.values(x).objective[0]),
                    run.start,
                    method="SLSQP",
                    jac=lambda x: run.slopes(x).objective,
                    bounds=Bounds(*run.free_limits),
                    constraints=[constraint] if len(first.constraints) else [],
                    options={"maxiter": _MOST_ITERATIONS, "ftol": _PRECISION},
                )
        self.tried += run.tried
        return run.best


class _Descent:
    """The objective as a function of the numbers that are free. SLSQP asks several things at each point."""

    def __init__(self, objective: Objective, start: Design, enough: float, deadline: Deadline) -> None:
        self._objective, self._shape, self._enough, self._deadline = objective, start.shape, enough, deadline
        lowest, highest = limits(start.shape, objective.rules)
        self._numbers, self._free = np.clip(start.numbers, lowest, highest), lowest < highest
        self.start, self.free_limits = self._numbers[self._free], (lowest[self._free], highest[self._free])
        self.best, self.tried = Tuned(start, UNDEFINED), 0
        self._points = 0
        self._values: dict[bytes, Measures] = {}
        self._slopes: dict[bytes, Measures] = {}

    def _columns(self, points: Floats) -> Floats:
        numbers = np.repeat(self._numbers[:, None], points.shape[1], axis=1)
        numbers[self._free] = points
        return numbers

    def _measure(self, points: Floats) -> Measures:
        self.tried += points.shape[1]
        return self._objective.measure(self._objective.instances(self._shape, self._columns(points)))

    def values(self, point: Floats) -> Measures:
        if point.tobytes() not in self._values:
            measures = self._measure(point[:, None])
            if (score := float(measures.scores[0])) < self.best.score:
                self.best = Tuned(Design(self._shape, tuple(self._columns(point[:, None])[:, 0].tolist())), score)
            self._points += 1
            is_hopeless = self.best.score >= INFEASIBLE and self._points > _MOST_INFEASIBLE_POINTS
            if self.best.score < self._enough or is_hopeless or self._deadline.is_over:
                raise _Enough
            # An undefined point looks so bad that the line search steps back from it.
            objective = np.where(np.isfinite(measures.objective), measures.objective, UNDEFINED)
            constraints = np.where(np.isfinite(measures.constraints), measures.constraints, -UNDEFINED)
            self._values = {point.tobytes(): Measures(objective, constraints)}
        return self._values[point.tobytes()]

    def slopes(self, point: Floats) -> Measures:
        """By forward differences, all in one evaluation."""
        if point.tobytes() not in self._slopes:
            steps = np.hstack([np.zeros((len(point), 1)), _DIFFERENCE_STEP * np.eye(len(point))])
            measures = self._measure(point[:, None] + steps)
            with np.errstate(invalid="ignore"):
                slopes = [(values[..., 1:] - values[..., :1]) / _DIFFERENCE_STEP for values in measures]
            self._slopes = {point.tobytes(): Measures(*(np.where(np.isfinite(each), each, 0) for each in slopes))}
        return self._slopes[point.tobytes()]
