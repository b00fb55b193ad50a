"""Gathering the facts that bear on a goal: the rules' instances at the terms that appear, and then at theirs.

That would never end, so as in an SMT solver each term has a generation, and late ones call for no rules. The goal's
terms are generation 0. A term is a generation later than those that brought it in if it is new and uninterpreted, and
one more if it stands under a premise that is still open.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import product
from typing import NamedTuple

from verifier.engines.prove.deduction.equalities import is_identity, larger_side, members_in, other_side, substitution
from verifier.engines.prove.deduction.matching import TermIndex, TriggerIndex
from verifier.engines.prove.language.arithmetic import is_numeral, polynomial, unfolded
from verifier.engines.prove.language.declarations import Sort
from verifier.engines.prove.language.propositions import Branch, atoms_in, forced, signed_atoms, truth
from verifier.engines.prove.language.terms import ARITHMETIC, CONNECTIVES, SUPPORT, CoqTerm, literal, make
from verifier.engines.prove.language.theorems import Theorem, applied, by_rule


class _Breadth(NamedTuple):
    most_facts: int  # Z3's time, and that of the search for products, grow with them
    last_generation: int
    last_generation_of_members: int  # at which a universal fact is instantiated


# Most deductions are narrow, and a goal gets a wide one only in place of a guess.
_NARROW = _Breadth(most_facts=350, last_generation=3, last_generation_of_members=1)
_WIDE = _Breadth(most_facts=900, last_generation=4, last_generation_of_members=2)
_GENERATION_FOR_MORE_REALIZATIONS = 2  # each doubles the facts about runs, so the first gets a head start

_LARGEST_UNROLLED_HARMONIC = 12  # each value takes a generation of facts
_ROOT_DEGREE = 256  # as in the rule ln_by_root
_ROOT_DENOMINATOR = 2**20  # finer than the error of that rule itself
_LARGEST_ARGUMENT_OF_LN = 10**9  # beyond it, and below its inverse, a 256th root gives poor bounds

_QUANTIFIERS = ("for_all", "exists_in", "every_policy")
_RELATIONS = ("has", "agrees", "contained", "selects", "leads")


@cache
def visible_terms(formula: CoqTerm) -> tuple[CoqTerm, ...]:
    """Those outside all binders, with the inverse of each divisor."""
    found = [term for term in formula.walk(under_binders=False) if term.op not in CONNECTIVES]
    inverses = [unfolded(term).args[1] for term in found if unfolded(term) is not term]
    return (*found, *inverses)


def is_uninterpreted(term: CoqTerm) -> bool:
    """A value about which only the rules can tell. Over a fixed set of these there are only so many facts."""
    if term.sort is Sort.OTHER or not term.args:
        return False
    return term.op not in (*ARITHMETIC, "Rinv", "hybrid", "until_cover")


@cache
def _uninterpreted_terms(formula: CoqTerm) -> list[CoqTerm]:
    return list(filter(is_uninterpreted, visible_terms(formula)))


def _is_plain_premise(atom: CoqTerm) -> bool:
    """One that its own rule is likely to settle."""
    if atom.op in _RELATIONS:
        is_reflexive = len(set(atom.args)) == 1
        return is_reflexive or any(arg.op in ("nothing", "observe", "final", "redrawn") for arg in atom.args)
    return atom.op != "="


class _Unread(NamedTuple):
    """A part of a fact whose terms have not been mentioned yet."""

    formula: CoqTerm
    generation: int
    is_premise: bool = False


class FactBase:
    def __init__(self, triggers: TriggerIndex, variables: Sequence[CoqTerm], wide: bool, opens_events: bool) -> None:
        """`opens_events` asks for a realization in each event that is assumed to be possible."""
        self.facts: dict[CoqTerm, Theorem] = {}
        self._triggers, self._variables, self._wide, self._opens_events = triggers, variables, wide, opens_events
        self._breadth = _WIDE if wide else _NARROW
        self._terms = TermIndex()
        self._generations = self._terms.generations
        self._settled: Branch = {}  # by unit propagation
        self._unsettled: list[CoqTerm] = []
        self._is_contradictory = False
        self._unread: list[_Unread] = []
        # For each quantified atom with its polarity, whether the goal or an assumption has it.
        self._quantified: dict[tuple[CoqTerm, bool], bool] = {}
        self._done: set[Hashable] = set()

    def words(self) -> set[str]:
        return self._terms.words()

    def has_term(self, term: CoqTerm) -> bool:
        return term in self._generations

    def mention(self, formula: CoqTerm, generation: int) -> None:
        """Let its terms call for rules."""
        for term in visible_terms(formula):
            self._terms.add(term, generation)

    def add_given(self, theorem: Theorem, generation: int = 0) -> None:
        """A fact of the goal's own. There is always room for it, and all its terms are mentioned at once."""
        formula = theorem.formula
        if formula in self.facts:
            return
        self.facts[formula] = theorem
        self._unsettled.append(formula)
        self.mention(formula, generation)
        conditions = atoms_in(*(term.args[0] for term in visible_terms(formula) if term.op == "If"))
        for atom, is_positive in [*signed_atoms(formula), *product(conditions, (True, False))]:
            if atom.op in _QUANTIFIERS:
                self._quantified[atom, is_positive] = True

    def _add(self, theorem: Theorem, generation: int = 0) -> None:
        formula = theorem.formula
        if formula not in self.facts and self._has_room() and truth(formula, self._settled) is not True:
            self.facts[formula] = theorem
            self._unsettled.append(formula)
            self._unread.append(_Unread(formula, generation))

    def saturate(self, constants: Sequence[Fraction]) -> None:
        """Add facts until nothing is new, for one generation after another. ln and H are taken of the constants too."""
        for latest in range(self._breadth.last_generation + 1):
            while self._has_room():
                before = len(self.facts), len(self._generations)
                self._propagate()
                if self._is_contradictory:
                    return
                self._read(latest)
                self._substitute_equals()
                self._apply_rules()
                self._evaluate_numerals(constants)
                self._open_quantifiers(latest)
                if (len(self.facts), len(self._generations)) == before:
                    break

    def _has_room(self) -> bool:
        return len(self.facts) < self._breadth.most_facts

    def _is_first_time(self, *task: Hashable) -> bool:
        if task in self._done:
            return False
        self._done.add(task)
        return True

    def _propagate(self) -> None:
        while True:
            before = len(self._settled)
            pending, self._unsettled = self._unsettled, []
            for formula in pending:
                value = truth(formula, self._settled)
                if value is None:
                    self._settled.update(list(forced(formula, True, self._settled)))
                    self._unsettled.append(formula)
                elif not value:
                    self._is_contradictory = True
            if len(self._settled) == before:
                return

    def _read(self, latest: int) -> None:
        """Mention the parts of the facts that are early enough, as far as their premises allow."""
        pending, self._unread = self._unread, []
        for part in pending:
            if part.formula.op == "/\\" and not part.is_premise:
                pending += [_Unread(half, part.generation) for half in part.formula.args]
            elif part.formula.op == "->" and not part.is_premise:
                pending += self._parts_of_implication(part, latest)
            else:
                self._mention_if_early(part, latest)

    def _parts_of_implication(self, part: _Unread, latest: int) -> Iterator[_Unread]:
        (premise, conclusion), generation = part.formula.args, part.generation
        is_met = truth(premise, self._settled)
        if is_met:
            yield _Unread(conclusion, generation)
            yield _Unread(premise, generation, is_premise=True)
            return
        if self._is_first_time("premise", premise, generation):
            for atom, is_positive in signed_atoms(premise, False):
                delay = 1 if is_met is None and not _is_plain_premise(atom) else 0
                yield _Unread(atom if is_positive else ~atom, generation + delay, is_premise=True)
        if is_met is None and generation < latest:
            yield _Unread(conclusion, generation + 1)
        elif is_met is None:
            self._unread.append(part)

    def _mention_if_early(self, part: _Unread, latest: int) -> None:
        generation = part.generation
        if any(term not in self._generations for term in _uninterpreted_terms(part.formula)):
            generation += 1
        if generation > latest:
            self._unread.append(part)
            return
        self.mention(part.formula, generation)
        for atom, is_positive in signed_atoms(part.formula):
            if atom.op in _QUANTIFIERS:
                self._quantified.setdefault((atom, is_positive), False)

    def _apply_rules(self) -> None:
        found = self._terms.new_instances(self._triggers, self._variables, self._wide)
        for source, arguments, generation in sorted(found, key=lambda each: each.generation):
            if self._has_room():
                self._add(source.instance(*arguments), generation)

    def _open_quantifiers(self, latest: int) -> None:
        """Instantiate what is universal, and name a witness of what is existential."""
        for (atom, is_positive), is_given in list(self._quantified.items()):
            if self._settled.get(atom) is (not is_positive):
                continue
            if atom.op == "every_policy":
                if is_positive:
                    self._instantiate_at_policies(atom)
            elif (atom.op == "for_all") == is_positive:
                self._instantiate_at_members(atom, is_given)
            elif self._wants_witness(atom, is_given, latest) and self._is_first_time(atom):
                rule = by_rule("exists_witness" if is_positive else "for_all_witness", *atom.args)
                add = self.add_given if is_given and atom.args[0] is not SUPPORT else self._add
                add(rule, self._generations[atom])

    def _instantiate_at_policies(self, atom: CoqTerm) -> None:
        for policy in [term for term in self._generations if term.sort is Sort.POLICY]:
            self._add(by_rule("every_policy_at", *atom.args, policy), self._generations[atom])

    def _instantiate_at_members(self, atom: CoqTerm, is_given: bool) -> None:
        for member in self._members(*atom.args):
            if self._is_first_time(atom, member):
                rule = by_rule("for_all_at" if atom.op == "for_all" else "exists_at", *atom.args, member)
                add = self.add_given if is_given and member in self._variables else self._add
                add(rule, max(self._generations[atom], self._generations[member]))

    def _wants_witness(self, atom: CoqTerm, is_given: bool, latest: int) -> bool:
        """Only a realization in a possible event is held back, since every node brings one."""
        if atom.op == "for_all" or atom.args[0] is not SUPPORT:
            return True
        is_late = latest >= _GENERATION_FOR_MORE_REALIZATIONS
        if any(each.sort is Sort.REALIZATION for each in self._variables):
            return is_given and self._opens_events and is_late
        if is_given:
            return self._opens_events
        return self._wide and self._generations[atom] == 0 and is_late

    def _members(self, members: CoqTerm, test: CoqTerm) -> list[CoqTerm]:
        """There are many nodes, so a narrow deduction takes only those that something says are in the tree."""
        if self._wide or test.data is not Sort.NODE or members.op == "children":
            last = self._breadth.last_generation_of_members
            return [term for term, own in self._generations.items() if term.sort is test.data and own <= last]
        return [atom.args[0] for atom in self._terms.headed_by("In") if atom.args[1] is members]

    def _substitute_equals(self) -> None:
        """The goal's terms under their other names, since a rule may know only those."""
        equations = [each for each in self._terms.headed_by("=") if is_identity(each) and self._settled.get(each)]
        if not equations:
            return
        own_terms = [term for term, own in self._generations.items() if own == 0 and _is_worth_renaming(term)]
        for equation in equations:
            larger = larger_side(equation)
            sides = equation.args if self._generations[equation] == 0 else [larger]
            for old, term in product(sides, own_terms):
                new = other_side(equation, old)
                if old is new or old not in members_in(term) or not (old is larger or _grows_usefully(term, new)):
                    continue
                if self._is_first_time(equation, old, term):
                    _, fact = substitution(equation, old, term)
                    self._add(fact, generation=0 if old is larger else 1)

    def _evaluate_numerals(self, constants: Sequence[Fraction]) -> None:
        for op, value in product(("ln", "H"), constants):
            if self._terms.headed_by(op) and (op == "ln" or value.denominator == 1):
                self.mention(make(op, literal(value)), generation=1)
        for op in ("whole", "ln", "H"):
            for term in self._terms.headed_by(op):
                if is_numeral(term.args[0]) and self._is_first_time(term):
                    for theorem in _about_numeral(term):
                        self._add(theorem)


def _is_worth_renaming(term: CoqTerm) -> bool:
    if term.sort is Sort.REAL:
        return is_uninterpreted(term) and term.op != "If"
    return term.op == "In" or term.op in _RELATIONS


def _grows_usefully(term: CoqTerm, new: CoqTerm) -> bool:
    """The rules speak of a node's own pick."""
    if new.op != "pick" or term.sort is not Sort.REAL:
        return False
    return new.args[1] in members_in(term) and new not in members_in(term)


def _about_numeral(term: CoqTerm) -> Iterator[Theorem]:
    (x,) = term.args
    value = polynomial(x).value or Fraction(0)
    if term.op == "whole" and x.op == "number_literal":
        yield applied(term, "whole_literal", x)
    elif term.op == "H" and value.denominator == 1 and 0 < value <= _LARGEST_UNROLLED_HARMONIC:
        yield by_rule("H_next", literal(value - 1), x)
    elif term.op == "ln" and Fraction(1, _LARGEST_ARGUMENT_OF_LN) < value < _LARGEST_ARGUMENT_OF_LN and value != 1:
        nearest = round(float(value) ** (1 / _ROOT_DEGREE) * _ROOT_DENOMINATOR)
        for numerator in (nearest + 1, nearest - 1):  # for a bound from above, and one from below
            yield by_rule("ln_by_root", x, literal(Fraction(numerator, _ROOT_DENOMINATOR)))
