"""Pulling one sum, or the expectation, to the front of a term: a·Σ g + Σ h becomes Σ (a·g + h)."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import product
from typing import NamedTuple

from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.library import shorthand
from verifier.engines.prove.language.terms import (
    AGGREGATES,
    ITEMS,
    ONE,
    SUPPORT,
    ZERO,
    CoqTerm,
    SummandOver,
    abstract,
    fresh,
    make,
    mean_of,
    only_if,
    variable,
)
from verifier.engines.prove.language.theorems import (
    Theorem,
    applied,
    assumed,
    by_rule,
    generalised,
    modus_ponens,
    restated,
)

_MOST_WAYS = 12  # for one term. Their number doubles with each product of two sums.
# Ways are tried in the order of their penalties. The plainest opens every sum that the term shows.
_PENALTY_FOR_COUNTING_ITEMS = 1
_PENALTY_FOR_A_CLOSED_MEAN = 2


class SummedRange(NamedTuple):
    members: CoqTerm  # SUPPORT stands for the expectation
    sort: Sort


REALIZATIONS = SummedRange(SUPPORT, Sort.REALIZATION)
ALL_ITEMS = SummedRange(ITEMS, Sort.ITEM)


@dataclass(frozen=True)
class Pulled:
    """One way to write a term as the sum or mean of `body`. Few are used, so the proof is made on demand."""

    body: CoqTerm
    proof: Callable[[], Theorem]
    penalty: int = 0
    opens: bool = True  # whether a sum or an expectation was opened, and not only a constant spread over one


def as_quotient(conditional: CoqTerm) -> CoqTerm:
    """A conditional expectation as Coq defines it."""
    value, event = conditional.args
    return mean_of(lambda phi: only_if(event(phi), value(phi))) / shorthand("chance_of")(event)


@dataclass(frozen=True)
class Puller:
    members: CoqTerm  # SUPPORT for the expectation
    member: CoqTerm  # a variable that occurs in no term that is given
    event: CoqTerm | None = None  # over which a constant is spread, if not over all realizations
    constants: Collection[CoqTerm] = ()  # expectations that are not to be opened

    @property
    def is_mean(self) -> bool:
        return self.members is SUPPORT

    def around(self, body: CoqTerm) -> CoqTerm:
        return self._of_function(abstract(self.member, body))

    def _of_function(self, summand: CoqTerm) -> CoqTerm:
        return make("Ex", summand) if self.is_mean else make("sum", self.members, summand)

    @cached_property
    def _functional(self) -> CoqTerm:
        """The map from a summand to its total. The rules for pulling hold for any that is linear."""
        summand = variable(Sort.OTHER, "summand")
        return abstract(summand, self._of_function(summand), SummandOver(self.member.sort))

    @cached_property
    def _is_linear(self) -> Theorem:
        parts = ["mean_is_linear"] if self.is_mean else ["sum_is_linear", self.members]
        return applied(make("linear", self._functional), *parts)

    def _by(self, rule: str, term: CoqTerm, body: CoqTerm, *parts: Pulled) -> Pulled:
        def proof() -> Theorem:
            functions = [abstract(self.member, part.body) for part in parts]
            premises = [self._is_linear, *(part.proof() for part in parts)]
            equation = make("=", term, self.around(body))
            return applied(equation, rule, self._functional, *term.args, *functions, *premises)

        return Pulled(body, proof, sum(part.penalty for part in parts), any(part.opens for part in parts))

    def ways(self, term: CoqTerm) -> list[Pulled]:
        """The plainest first. Empty if some part of the term has no such sum."""
        if term is ZERO:
            return [self._by("pull_zero", ZERO, ZERO)]
        found = [way for way in self._by_its_form(term) if way.opens]
        if self.is_mean:
            found.append(self._as_constant(term, _PENALTY_FOR_A_CLOSED_MEAN if found else 0))
        return sorted(found, key=lambda way: way.penalty)[:_MOST_WAYS]

    def _as_constant(self, term: CoqTerm, penalty: int) -> Pulled:
        event = self.event
        if event is None:
            return Pulled(term, partial(by_rule, "pull_constant", term), penalty, opens=False)

        def proof() -> Theorem:
            return modus_ponens(by_rule("pull_constant_given", term, event), assumed(make("exists_in", SUPPORT, event)))

        return Pulled(only_if(event(self.member), term) / shorthand("chance_of")(event), proof, penalty, opens=False)

    def _by_its_form(self, term: CoqTerm) -> Iterator[Pulled]:
        op, args = term.op, term.args
        if op == "size" and self.members is ITEMS:
            yield Pulled(ONE, _size_is_a_count, _PENALTY_FOR_COUNTING_ITEMS)
        elif op in ("+", "-", "If"):
            rule = {"+": "pull_plus", "-": "pull_minus", "If": "pull_If"}[op]
            *condition, first, second = args
            for x, y in product(self.ways(first), self.ways(second)):
                yield self._by(rule, term, make(op, *condition, x.body, y.body), x, y)
        elif op == "*":
            for way in self.ways(args[1]):
                yield self._by("pull_right", term, args[0] * way.body, way)
            for way in self.ways(args[0]):
                yield self._by("pull_left", term, way.body * args[1], way)
        elif op == "/":
            for way in self.ways(args[0]):
                yield self._by("pull_over", term, way.body / args[1], way)
        elif op == "Ex_given" and term not in self.constants:
            for way in self._by_its_form(as_quotient(term)):
                yield replace(way, proof=partial(_proof_for, term, way))
        elif op in ("sum", "Ex"):
            if _range_of(term).members is not self.members:
                yield from self._swapped(term)
            elif term not in self.constants:
                yield Pulled(args[-1](self.member), partial(by_rule, "reflexive", term))

    def _swapped(self, term: CoqTerm) -> Iterator[Pulled]:
        """Swap the term's own sum with this one."""
        *own_range, summand = term.args
        inner = fresh(summand.data, term, self.member, self.members, self.event or ZERO)
        rule = "pull_mean" if term.op == "Ex" else "pull_sum"

        def proof(way: Pulled, body: CoqTerm) -> Theorem:
            of_both = abstract(inner, abstract(self.member, way.body))
            # Coq infers what this premise says, so its formula is never read.
            termwise = generalised(ZERO, inner, way.proof())
            equation = make("=", term, self.around(body))
            return applied(equation, rule, self._functional, *own_range, summand, of_both, self._is_linear, termwise)

        for way in self.ways(summand(inner)):
            body = make(term.op, *own_range, abstract(inner, way.body))
            yield replace(way, body=body, proof=partial(proof, way, body))

    def split(self, term: CoqTerm) -> tuple[CoqTerm, CoqTerm]:
        """Two terms that add up to this one: the part that has the sum, and the rest."""
        if self.ways(term):
            return term, ZERO
        if term.op in ("+", "-", "If"):
            *condition, first, second = term.args
            halves = zip(self.split(first), self.split(second), strict=True)
            having, rest = (_combined(term.op, condition, x, y) for x, y in halves)
        elif term.op in ("*", "/"):
            is_on_the_right = term.op == "*" and self.split(term.args[0])[0] is ZERO
            position = 1 if is_on_the_right else 0
            having, rest = (
                ZERO if part is ZERO else _with_argument(term, position, part)
                for part in self.split(term.args[position])
            )
        elif term.op in AGGREGATES:
            position = 1 if term.op == "sum" else 0
            summand = term.args[position]
            inner = fresh(summand.data, term, self.member, self.members)
            having, rest = (
                ZERO if part is ZERO else _with_argument(term, position, abstract(inner, part))
                for part in self.split(summand(inner))
            )
        else:
            return ZERO, term
        return (ZERO, term) if having is ZERO else (having, rest)


def _size_is_a_count() -> Theorem:
    count = by_rule("count_items")
    return modus_ponens(by_rule("symmetric", *count.formula.args), count)


def _proof_for(conditional: CoqTerm, of_its_quotient: Pulled) -> Theorem:
    found = of_its_quotient.proof()
    return restated(found, make("=", conditional, found.formula.args[1]))


def _with_argument(term: CoqTerm, position: int, argument: CoqTerm) -> CoqTerm:
    return term.with_args([*term.args[:position], argument, *term.args[position + 1 :]])


def _combined(op: str, condition: list[CoqTerm], left: CoqTerm, right: CoqTerm) -> CoqTerm:
    """With no needless 0."""
    if right is ZERO and (left is ZERO or op != "If"):
        return left
    if left is ZERO and op == "+":
        return right
    return make(op, *condition, left, right)


def _range_of(aggregate: CoqTerm) -> SummedRange:
    return SummedRange(aggregate.args[0], aggregate.args[1].data) if aggregate.op == "sum" else REALIZATIONS


def linear_parts(term: CoqTerm) -> list[CoqTerm]:
    """The sums and expectations that could be pulled out of a term or a comparison, but for those inside others."""
    if term.op in AGGREGATES:
        return [term]
    if term.op == "If":
        sides = term.args[1:]
    elif term.op == "/":
        sides = term.args[:1]
    elif term.op in ("+", "-", "*", "<=", "<", "="):
        sides = term.args
    else:
        return []
    return [part for side in sides for part in linear_parts(side)]


def ranges_in(term: CoqTerm) -> list[SummedRange]:
    """What is summed over, the outermost first."""
    found = []
    pending = linear_parts(term)
    for part in pending:
        if not _range_of(part).members.loose:
            found.append(_range_of(part))
        summand = part.args[1] if part.op == "sum" else part.args[0]
        pending += linear_parts(summand.args[0])
    return list(dict.fromkeys(found))
