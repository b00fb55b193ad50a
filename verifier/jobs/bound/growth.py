"""A guess at how the largest values grow. It is a fit in floats, and never part of a verdict."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import inf, log, sqrt
from statistics import StatisticsError, linear_regression
from typing import NamedTuple

# Fewer sizes, or a narrower span of them, fit any curve.
_LEAST_POINTS, _LEAST_SPAN = 4, 3
# One or two items leave greedy little choice, and say nothing of the trend.
_LEAST_ITEMS = 3
# The sizes that are kept differ by this factor, so that the many small ones do not outweigh the few large ones.
_SPACING = 1.25
# Q/η mostly grows with n on the instances found, so its logarithm is named only if it fits this much better.
_ADVANTAGE = 2
# On more items, the scaled search's floats can no longer hold the numbers that the fastest growth needs.
MOST_ITEMS_FITTED = 150
# Values level off if so many times the items gain less than this share of what the same factor gained before.
_LONGEST_STRIDE, _SLOWING = 4, 0.85
# No growth with the size explains a value so many times the expression's own numbers, on so few items.
_HUGE, _FEW_ITEMS = 1e6, 4
AT_A_FIXED_SIZE = "unbounded at a fixed size"

_UNBOUNDED: dict[str, Callable[[int], float]] = {"ln n": log, "sqrt(n)": sqrt, "n": float, "n^2": lambda n: n**2}
# Ways to approach a limit.
_BOUNDED: list[Callable[[int], float]] = [lambda n: -1 / n**2, lambda n: -1 / n, lambda n: -1 / sqrt(n)]


class SizedValue(NamedTuple):
    items: int
    value: float
    log_of_gaps: float | None = None  # ln(Q/η), if it is known


def is_huge(values: Sequence[SizedValue], scale: float) -> bool:
    return any(point.items <= _FEW_ITEMS and point.value > _HUGE * scale for point in values)


def guessed_growth(values: Sequence[SizedValue]) -> str | None:
    """None if they seem to level off, or are too few to tell. They come in rising order of items."""
    points = spaced([point for point in values if point.items <= MOST_ITEMS_FITTED])
    if len(points) < _LEAST_POINTS or points[-1].items < _LEAST_SPAN * points[0].items or _slows_down(spaced(values)):
        return None
    scale = max(abs(point.value) for point in points) or 1
    heights = [point.value / scale for point in points]

    def misfit(shape: Callable[[int], float]) -> float:
        return _misfit([shape(point.items) for point in points], heights)

    misfits = {name: misfit(shape) for name, shape in _UNBOUNDED.items()}
    logarithms = [point.log_of_gaps for point in points if point.log_of_gaps is not None]
    if len(logarithms) == len(points):
        misfits["ln(Q/η)"] = _ADVANTAGE * _misfit(logarithms, heights)
    best = min(misfits, key=misfits.__getitem__)
    return best if misfits[best] < min(map(misfit, _BOUNDED)) else None


def _slows_down(points: Sequence[SizedValue]) -> bool:
    last = points[-1]
    stride = min(_LONGEST_STRIDE, sqrt(last.items / points[0].items))
    middle = min(points[1:-1], key=lambda point: abs(log(point.items * stride / last.items)))
    earlier = [point for point in points if point.items < middle.items]
    first = min(earlier, key=lambda point: abs(log(point.items * stride / middle.items)))
    before, after = ((b.value - a.value) / log(b.items / a.items) for a, b in pairwise([first, middle, last]))
    return after < _SLOWING * before


def spaced(values: Sequence[SizedValue]) -> list[SizedValue]:
    kept: list[SizedValue] = []
    for point in reversed(values):
        if point.items >= _LEAST_ITEMS and (not kept or point.items * _SPACING <= kept[-1].items):
            kept.append(point)
    return kept[::-1]


def _misfit(xs: list[float], ys: list[float]) -> float:
    """The typical distance from the best rising line."""
    try:
        slope, intercept = linear_regression(xs, ys)
    except StatisticsError:  # x does not vary
        return inf
    if slope <= 0:
        return inf
    return sqrt(sum((slope * x + intercept - y) ** 2 for x, y in zip(xs, ys, strict=True)) / len(xs))
