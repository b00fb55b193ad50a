"""Refuting a set of facts by cases. Z3 finds the facts that matter, and the cases are then written out for Coq.

Z3 knows only propositions and linear arithmetic. Each model that it finds is ruled out by a lemma about equals or about
products, until there is none: the lazy scheme of an SMT solver.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from verifier.engines.prove.deduction.equalities import broken_by
from verifier.engines.prove.deduction.products import contradiction
from verifier.engines.prove.deduction.signs import Combination, as_theorem
from verifier.engines.prove.language.arithmetic import is_comparison, linear_fact, slack
from verifier.engines.prove.language.propositions import Branch, atoms_in, deciding_atoms, signed_atoms, truth
from verifier.engines.prove.language.terms import CONNECTIVES, FALSE, CoqTerm, make
from verifier.engines.prove.language.theorems import Theorem, applied
from verifier.engines.smt.bridge import Z3, numeral
from verifier.trusted.coq.syntax import Code

_IN_SMT = {"/\\": "and", "\\/": "or", "->": "=>", "not": "not", "True": "true", "False": "false"}
_IN_STEPS_V = {"/\\": "And", "\\/": "Or", "->": "Implies", "not": "Not", "True": "Top", "False": "Bottom"}
_MOST_MODELS = 50  # each may cost a search for products
_MOST_BRANCHES = 3000  # a larger tree makes a proof that is slow to check and of no use to a reader


class _TooManyCases(Exception):
    pass


@cache
def _smt(formula: CoqTerm) -> str:
    if formula.op not in CONNECTIVES:
        return f"b{formula.id}"
    if not formula.args:
        return _IN_SMT[formula.op]
    return f"({_IN_SMT[formula.op]} {' '.join(map(_smt, formula.args))})"


@cache
def _definition(atom: CoqTerm) -> tuple[str, tuple[str, ...]]:
    """The commands that define it, and their unknowns. Each product is an unknown of its own."""
    declared = f"(declare-const b{atom.id} Bool)"
    if not is_comparison(atom):
        return declared, ()
    terms = {"".join(monomial): numeral(coefficient) for monomial, coefficient in slack(atom).terms.items()}
    total = " ".join(f"(* {coefficient} {name})" if name else coefficient for name, coefficient in terms.items())
    return f"{declared}(assert (= b{atom.id} ({atom.op} 0.0 (+ 0.0 0.0 {total}))))", tuple(filter(None, terms))


class _LinearSolver:
    """A session with Z3, in which the atom numbered N is called bN, and aN assumes the fact numbered N."""

    def __init__(self) -> None:
        self._z3 = Z3("linear")
        # Without relevancy, a model gives every atom a value.
        self._z3.talk("(set-option :produce-unsat-cores true)(set-option :smt.relevancy 0)(push)")
        self._declared: set[str] = set()

    def reset(self) -> None:
        self._z3.talk("(pop)(push)")
        self._declared.clear()

    def _declare(self, facts: Iterable[CoqTerm]) -> None:
        commands = []
        for fact in facts:
            if f"a{fact.id}" in self._declared:
                continue
            for atom, _ in signed_atoms(fact):
                if f"b{atom.id}" not in self._declared:
                    text, unknowns = _definition(atom)
                    commands += [f"(declare-const {each} Real)" for each in unknowns if each not in self._declared]
                    commands.append(text)
                    self._declared.update([f"b{atom.id}", *unknowns])
            self._declared.add(f"a{fact.id}")
            commands.append(f"(declare-const a{fact.id} Bool)(assert (=> a{fact.id} {_smt(fact)}))")
        self._z3.talk("".join(commands))

    def core(self, facts: Sequence[CoqTerm]) -> list[CoqTerm] | None:
        """Some of the facts that contradict each other linearly, or None if they have a model."""
        self._declare(facts)
        if self._z3.talk(f"(check-sat-assuming ({' '.join(f'a{fact.id}' for fact in facts)}))").strip() != "unsat":
            return None
        numbers = set(map(int, re.findall(r"a(\d+)", self._z3.talk("(get-unsat-core)"))))
        return [fact for fact in facts if fact.id in numbers]

    def model(self, facts: Sequence[CoqTerm]) -> Branch:
        """Just after `core` gave None: enough atoms, with their values, to make the facts true."""
        atoms = atoms_in(*facts)
        answer = self._z3.talk(f"(get-value ({' '.join(f'b{atom.id}' for atom in atoms)}))")
        values = dict(zip(atoms, (word == "true" for word in re.findall(r"true|false", answer)), strict=True))
        return {atom: values[atom] for fact in facts for atom in deciding_atoms(fact, True, values)}


def _comparisons_on(branch: Branch) -> list[CoqTerm]:
    """As literals."""
    return [atom if value else ~atom for atom, value in branch.items() if is_comparison(atom)]


class _CaseSplit(NamedTuple):
    """A tree of cases. At a leaf, which is None, some fact is false."""

    atom: CoqTerm
    if_true: _CaseSplit | None
    if_false: _CaseSplit | None


@dataclass(frozen=True)
class Refutation:
    facts: list[CoqTerm]  # those used
    tree: _CaseSplit | None
    lemmas: Mapping[CoqTerm, Theorem]  # the facts that the refutation itself has proved
    combinations: Mapping[CoqTerm, Combination]  # for those of them that are about products

    def theorem(self, proofs: Mapping[CoqTerm, Theorem]) -> Theorem:
        """False, by the checker of Steps.v. `proofs` has those of the other facts."""
        atoms = atoms_in(*self.facts)
        numbers = {atom: number for number, atom in enumerate(atoms, 1)}

        def form(formula: CoqTerm) -> Code:
            if formula.op not in CONNECTIVES:
                return ["Atom", numbers[formula]]
            return [_IN_STEPS_V[formula.op], *map(form, formula.args)] if formula.args else _IN_STEPS_V[formula.op]

        def branches(tree: _CaseSplit | None) -> Code:
            if tree is None:
                return "Closed"
            return ["Split", numbers[tree.atom], branches(tree.if_true), branches(tree.if_false)]

        def table(offset: int, step: int) -> CoqTerm:
            """Coq finds an atom by the bits of its number, the lowest first."""
            if offset + step > len(atoms):
                return make("Empty")
            return make("Entry", atoms[offset + step - 1], table(offset, 2 * step), table(offset + step, 2 * step))

        forms: Code = "nil"
        for fact in reversed(self.facts):
            forms = ["cons", form(fact), forms]
        theorems = (self.lemmas.get(fact) or proofs[fact] for fact in self.facts)
        return applied(FALSE, "refutation", table(0, 1), forms, branches(self.tree), "eq_refl", *theorems)


class _ClosedBranch(NamedTuple):
    tree: _CaseSplit | None
    rests_on: set[CoqTerm]  # atoms of the branch
    facts: list[CoqTerm]  # those used


class _TreeBuilder:
    """DPLL with backjumping, on facts that contradict each other linearly. It adds the linear lemmas that it needs."""

    def __init__(self, solver: _LinearSolver, facts: Sequence[CoqTerm]) -> None:
        self.lemmas: dict[CoqTerm, Theorem] = {}
        self._solver, self._facts, self._branches_left = solver, list(facts), _MOST_BRANCHES

    def close(self, branch: Branch) -> _ClosedBranch:
        """Raises _TooManyCases."""
        self._branches_left -= 1
        if self._branches_left < 0:
            raise _TooManyCases
        open_facts = []
        for fact in self._facts:
            value = truth(fact, branch)
            if value is False:
                return _ClosedBranch(None, set(deciding_atoms(fact, False, branch)), [fact])
            if value is None:
                open_facts.append(fact)
        for fact in open_facts:  # unit propagation
            for atom, is_positive in _open_atoms(fact, branch):
                if truth(fact, {**branch, atom: not is_positive}) is False:
                    return self._split(branch, atom, is_positive)
        if conflict := self._solver.core(_comparisons_on(branch)):
            lemma = linear_fact(conflict)
            self.lemmas[lemma.formula] = lemma
            self._facts.append(lemma.formula)
            return self.close(branch)
        if not open_facts:
            raise _TooManyCases
        fewest = min((_open_atoms(fact, branch) for fact in open_facts), key=len)
        return self._split(branch, *fewest[0])

    def _split(self, branch: Branch, atom: CoqTerm, is_positive: bool) -> _ClosedBranch:
        """The value that goes against the atom's fact is tried first, as it is closed sooner."""
        closed = {}
        for value in (not is_positive, is_positive):
            closed[value] = self.close({**branch, atom: value})
            if atom not in closed[value].rests_on:
                return closed[value]
        yes, no = closed[True], closed[False]
        used = list(dict.fromkeys(yes.facts + no.facts))
        return _ClosedBranch(_CaseSplit(atom, yes.tree, no.tree), (yes.rests_on | no.rests_on) - {atom}, used)


def _open_atoms(fact: CoqTerm, branch: Branch) -> list[tuple[CoqTerm, bool]]:
    return [(atom, is_positive) for atom, is_positive in signed_atoms(fact) if atom not in branch]


@cache
def _trichotomy(equation: CoqTerm) -> Theorem:
    x, y = equation.args
    return linear_fact([~equation], make("\\/", make("<", x, y), make("<", y, x)))


class CaseSplitter:
    """It takes one problem at a time, and keeps the lemmas about products for later ones."""

    def __init__(self) -> None:
        self._solver = _LinearSolver()
        self._product_lemmas: dict[CoqTerm, Theorem] = {}
        self._combinations: dict[CoqTerm, Combination] = {}

    def refute(
        self, facts: list[CoqTerm], optional: list[CoqTerm], is_in_support: Callable[[CoqTerm], bool], wide: bool
    ) -> Refutation | None:
        """As few of the optional facts are used as can be. `is_in_support` tells the literals to seek products from."""
        self._solver.reset()
        present = set(atoms_in(*facts, *optional))
        products = {key: lemma for key, lemma in self._product_lemmas.items() if present.issuperset(atoms_in(key))}
        equations = {atom for atom in atoms_in(*facts) if atom.op == "=" and is_comparison(atom)}
        equalities: dict[CoqTerm, Theorem] = {}
        for _ in range(_MOST_MODELS):
            required = [*facts, *products, *equalities]
            core = self._solver.core(required + optional)
            if core is not None:
                return self._written_out(self._trimmed(core, required, optional), products | equalities)
            model = self._solver.model(required + optional)
            new = [each for each in broken_by(model) if each.formula not in equalities]
            if not new:
                # That two numbers differ is of use to products only once it is known which is less.
                differing = [atom for atom in model if atom in equations and not model[atom] and is_in_support(~atom)]
                new = [each for each in map(_trichotomy, differing) if each.formula not in equalities]
            if new:
                equalities |= {each.formula: each for each in new}
            elif lemma := self._product_lemma(_comparisons_on(model), is_in_support, wide):
                products[lemma.formula] = lemma
            else:
                return None
        return None

    def _product_lemma(
        self, literals: list[CoqTerm], is_in_support: Callable[[CoqTerm], bool], wide: bool
    ) -> Theorem | None:
        combination = contradiction(literals, filter(is_in_support, literals), wide)
        if combination is None:
            return None
        lemma = as_theorem(combination)
        self._product_lemmas[lemma.formula], self._combinations[lemma.formula] = lemma, combination
        return lemma

    def _trimmed(self, core: list[CoqTerm], required: list[CoqTerm], optional: list[CoqTerm]) -> list[CoqTerm]:
        """Without each optional fact that it can spare. The last are the hardest to prove, so they go first."""
        for fact in reversed(optional):
            if fact in core:
                others = [each for each in optional if each in core and each is not fact]
                core = self._solver.core(required + others) or core
        return core

    def _written_out(self, core: list[CoqTerm], lemmas: dict[CoqTerm, Theorem]) -> Refutation | None:
        builder = _TreeBuilder(self._solver, core)
        try:
            closed = builder.close({})
        except _TooManyCases:
            return None
        return Refutation(closed.facts, closed.tree, lemmas | builder.lemmas, self._combinations)
