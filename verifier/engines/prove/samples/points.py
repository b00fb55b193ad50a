"""The points at which a goal is tried: samples, with values for its variables that meet its assumptions."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, islice
from random import Random
from typing import Any, Generic, TypeVar

from verifier.engines.prove.language.terms import CoqTerm
from verifier.engines.prove.samples.values import SamplePoint, value_at

_POINTS_FOR_A_GLANCE = 40  # most false goals fail within these, and nearly every term that a move builds is tried
_POINTS_FOR_A_THOROUGH_TRY = 1200  # before a branch is entered, which costs far more than these do
_MOST_POINTS = 2500  # kept for one set of assumptions, so that rare ones do not take for ever to meet

_Entry = TypeVar("_Entry")


class LazyList(Generic[_Entry]):
    """A stream that can be read many times. Its entries are made as they are needed."""

    def __init__(self, stream: Iterator[_Entry]) -> None:
        self._stream, self._found = stream, list[_Entry]()

    def __iter__(self) -> Iterator[_Entry]:
        for position in count():
            if position == len(self._found):
                try:
                    self._found.append(next(self._stream))
                except StopIteration:
                    return
            yield self._found[position]

    def __bool__(self) -> bool:
        return any(True for _ in self)


class Points(LazyList[SamplePoint]):
    def __init__(self, stream: Iterator[SamplePoint]) -> None:
        super().__init__(islice(stream, _MOST_POINTS))

    def values(self, term: CoqTerm, most: int = _POINTS_FOR_A_GLANCE) -> Iterator[Any]:
        return (value_at(term, point) for point in islice(self, most))

    def allow(self, formula: CoqTerm, thoroughly: bool = False) -> bool:
        """Whether it holds at all the points that are tried."""
        return all(self.values(formula, _POINTS_FOR_A_THOROUGH_TRY if thoroughly else _POINTS_FOR_A_GLANCE))

    def where(self, formula: CoqTerm) -> Points:
        return Points(point for point in self if value_at(formula, point))

    def over(self, member: CoqTerm, members: CoqTerm | None) -> Points:
        """With each value of a new variable in a list. None is all covering policies, for which a few stand."""
        return Points(self._round_robin(member, members))

    def _round_robin(self, member: CoqTerm, members: CoqTerm | None) -> Iterator[SamplePoint]:
        """Each point gives one member in turn, so that the first points come from different samples."""
        random = Random(0)
        waiting: list[tuple[SamplePoint, list[Any]]] = []
        for point in self:
            values = list(point.sample.policies if members is None else value_at(members, point))
            random.shuffle(values)
            waiting.append((point, values))
            if values:
                yield SamplePoint(point.sample, {**point.values, member: values[0]})
        for turn in range(1, max((len(values) for _, values in waiting), default=0)):
            for point, values in waiting:
                if turn < len(values):
                    yield SamplePoint(point.sample, {**point.values, member: values[turn]})
