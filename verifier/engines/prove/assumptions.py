"""The variables and assumptions under which a goal is to be proved, with the samples that meet them."""

from __future__ import annotations

from functools import cached_property

from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.terms import CoqTerm, fresh, make
from verifier.engines.prove.language.theorems import Theorem, assumed, conjuncts
from verifier.engines.prove.samples.points import Points


class Assumptions:
    """A node in a tree: each child assumes one formula more. Children are kept, so that their points are found once."""

    def __init__(
        self,
        points: Points,
        formulas: tuple[CoqTerm, ...] = (),
        variables: tuple[CoqTerm, ...] = (),
        parent: Assumptions | None = None,
    ) -> None:
        self.points, self.formulas, self.variables, self._parent = points, formulas, variables, parent
        self.as_set = frozenset(formulas)
        self._children: dict[CoqTerm, Assumptions] = {}

    @cached_property
    def facts(self) -> dict[CoqTerm, Theorem]:
        return {part.formula: part for formula in self.formulas for part in conjuncts(assumed(formula))}

    def assuming(self, formula: CoqTerm) -> Assumptions:
        if formula in self.as_set:
            return self
        if formula not in self._children:
            points = self.points.where(formula)
            self._children[formula] = Assumptions(points, (*self.formulas, formula), self.variables, self)
        return self._children[formula]

    def new_variable(self, sort: Sort) -> CoqTerm:
        return fresh(sort, *self.variables)

    def with_member(self, sort: Sort, members: CoqTerm | None) -> tuple[CoqTerm, Assumptions]:
        """A new variable in a list, or among all covering policies. Its last assumption says so."""
        member = self.new_variable(sort)
        belongs = make("covers", member) if members is None else make("In", member, members)
        if belongs not in self._children:
            points = self.points.over(member, members)
            self._children[belongs] = Assumptions(points, (*self.formulas, belongs), (*self.variables, member), self)
        return member, self._children[belongs]

    def fewest_for(self, formula: CoqTerm) -> Assumptions | None:
        """The first of these assumptions that the samples need for the formula. None if they never agree with it."""
        if not formula.variables <= set(self.variables):
            return None
        if self._parent is not None and not self.points:
            return self._parent.fewest_for(formula)
        if not self.points.allow(formula):
            return None
        fewer = None if self._parent is None else self._parent.fewest_for(formula)
        if fewer is not None and fewer.points.allow(formula, thoroughly=True):
            return fewer
        return self

    def of_sort(self, sort: Sort) -> list[CoqTerm]:
        return [each for each in self.variables if each.sort is sort]
