"""That equal nodes, items or realizations have equal properties. Only the instances that a case needs are made."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from verifier.engines.prove.language.arithmetic import atoms_of, is_comparison, slack
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.propositions import Branch
from verifier.engines.prove.language.terms import MEMBER_SORTS, CoqTerm, abstract, replace
from verifier.engines.prove.language.theorems import Theorem, by_rule

_LONGEST_CHAIN = 12  # of rewritings of one term, since the equations may form a cycle
_REFLEXIVE = {"=": "reflexive", "contained": "contained_in_itself"}


def is_identity(formula: CoqTerm) -> bool:
    """An equation that is not about numbers."""
    return formula.op == "=" and not is_comparison(formula)


@cache
def members_in(term: CoqTerm) -> frozenset[CoqTerm]:
    own = [term] if term.sort in MEMBER_SORTS and not term.loose else []
    return frozenset(own).union(*map(members_in, term.args))


@cache
def substitution(equation: CoqTerm, old: CoqTerm, term: CoqTerm) -> tuple[CoqTerm, Theorem]:
    """The term with the equation's other side for `old`, and the fact that this changes nothing."""
    rule = by_rule("same_truth" if term.sort is Sort.OTHER else "same_value", abstract(old, term), *equation.args)
    return replace(term, old, other_side(equation, old)), rule


def other_side(equation: CoqTerm, side: CoqTerm) -> CoqTerm:
    left, right = equation.args
    return right if side is left else left


def larger_side(equation: CoqTerm) -> CoqTerm:
    return max(equation.args, key=lambda side: (side.size, side.id))


class _Rewriter:
    """Rewrites the larger side of each equation to the smaller, and keeps the facts that justify it."""

    def __init__(self, equations: list[CoqTerm]) -> None:
        self._rules: dict[CoqTerm, tuple[CoqTerm, list[Theorem]]] = {}
        for equation in sorted(equations, key=lambda each: each.size):
            reduced, reasons = self.normal_form(equation)
            if reduced.args[0] is not reduced.args[1]:
                self._rules[larger_side(reduced)] = reduced, reasons

    def normal_form(self, term: CoqTerm) -> tuple[CoqTerm, list[Theorem]]:
        reasons: list[Theorem] = []
        for _ in range(_LONGEST_CHAIN):
            if not (found := members_in(term) & self._rules.keys()):
                break
            old = max(found, key=lambda member: (member.size, member.id))
            equation, why = self._rules[old]
            term, rule = substitution(equation, old, term)
            reasons += [*why, rule]
        return term, reasons


def broken_by(model: Branch) -> Iterator[Theorem]:
    """Facts about equals, some of which the model does not respect."""
    rewriter = _Rewriter([atom for atom, value in model.items() if value and is_identity(atom)])
    numbers = (each for atom in model if is_comparison(atom) for each in _numbers_in(atom))
    groups: dict[CoqTerm, list[tuple[bool | None, list[Theorem]]]] = defaultdict(list)
    for term in dict.fromkeys([*(atom for atom in model if not is_comparison(atom)), *numbers]):
        image, reasons = rewriter.normal_form(term)
        groups[image].append((model.get(term), reasons))
    for image, members in groups.items():
        if image.op in _REFLEXIVE and image.args[0] is image.args[1]:
            members.append((True, [by_rule(_REFLEXIVE[image.op], image.args[0])]))
        # The model gives truth values, which may be seen to agree. It does not tell whether numbers do.
        may_differ = image.sort is not Sort.OTHER or len({value for value, _ in members}) > 1
        if len(members) > 1 and may_differ:
            yield from (reason for _, reasons in members for reason in reasons)


@cache
def _numbers_in(comparison: CoqTerm) -> list[CoqTerm]:
    return [atom for atom in atoms_of(slack(comparison)) if members_in(atom)]
