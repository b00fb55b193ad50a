"""Formulas as made of atoms, and their truth where only some atoms are fixed."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from verifier.engines.prove.language.arithmetic import is_comparison
from verifier.engines.prove.language.terms import CONNECTIVES, CoqTerm

Branch = dict[CoqTerm, bool]  # the atoms that are fixed, with their values


def _passed_down(formula: CoqTerm, value: bool) -> list[tuple[CoqTerm, bool]]:
    """Each part of a connective, with the value by which it helps the whole to have this one."""
    if formula.op == "not":
        return [(formula.args[0], not value)]
    if formula.op == "->":
        return [(formula.args[0], not value), (formula.args[1], value)]
    return [(part, value) for part in formula.args]


def _needs_every_part(formula: CoqTerm, value: bool) -> bool:
    """Otherwise one part is enough to give the connective this value."""
    if formula.op in ("\\/", "->"):
        return not value
    return value or formula.op != "/\\"


@cache
def signed_atoms(formula: CoqTerm, is_positive: bool = True) -> tuple[tuple[CoqTerm, bool], ...]:
    """Each atom with its polarity: whether it is the atom's truth that helps the formula."""
    if formula.op not in CONNECTIVES:
        return ((formula, is_positive),)
    pairs = (pair for part, sign in _passed_down(formula, is_positive) for pair in signed_atoms(part, sign))
    return tuple(dict.fromkeys(pairs))


def atoms_in(*formulas: CoqTerm) -> list[CoqTerm]:
    return list(dict.fromkeys(atom for formula in formulas for atom, _ in signed_atoms(formula)))


def first_comparison(formula: CoqTerm) -> CoqTerm | None:
    """Its first atom, if that is a comparison. True and False have no atom."""
    atoms = atoms_in(formula)
    return atoms[0] if atoms and is_comparison(atoms[0]) else None


def truth(formula: CoqTerm, branch: Branch) -> bool | None:
    """In Kleene's logic: None if the branch leaves it open."""
    op = formula.op
    if op not in CONNECTIVES:
        return branch.get(formula)
    if not formula.args:
        return op == "True"
    left = truth(formula.args[0], branch)
    if op in ("not", "->") and left is not None:
        left = not left
    deciding = op != "/\\"  # the value of one part that settles the whole
    if op == "not" or left is deciding:
        return left
    right = truth(formula.args[1], branch)
    if right is deciding or left is not None:
        return right
    return None


def forced(formula: CoqTerm, value: bool, branch: Branch) -> Iterator[tuple[CoqTerm, bool]]:
    """Unit propagation: the atoms that must be so, if a formula that the branch leaves open is to have this value."""
    if formula.op not in CONNECTIVES:
        yield formula, value
        return
    undecided = [(part, wanted) for part, wanted in _passed_down(formula, value) if truth(part, branch) is None]
    if _needs_every_part(formula, value) or len(undecided) == 1:
        for part, wanted in undecided:
            yield from forced(part, wanted, branch)


def deciding_atoms(formula: CoqTerm, value: bool, branch: Branch) -> list[CoqTerm]:
    """Enough of the branch to give the formula the value that it has there. Comparisons are the last choice."""
    if formula.op not in CONNECTIVES:
        return [formula]
    parts = _passed_down(formula, value)
    if _needs_every_part(formula, value):
        return [atom for part, wanted in parts for atom in deciding_atoms(part, wanted, branch)]
    (left, on_left), (right, on_right) = parts
    if truth(left, branch) is not on_left:
        return deciding_atoms(right, on_right, branch)
    first = deciding_atoms(left, on_left, branch)
    if _comparisons_among(first) == 0 or truth(right, branch) is not on_right:
        return first
    return min(first, deciding_atoms(right, on_right, branch), key=_comparisons_among)


def _comparisons_among(atoms: list[CoqTerm]) -> int:
    return sum(map(is_comparison, atoms))
