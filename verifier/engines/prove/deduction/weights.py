"""Which facts a deduction used, and with which weights. This is for the reader only."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from verifier.engines.prove.deduction.cases import Refutation
from verifier.engines.prove.deduction.products import contradiction
from verifier.engines.prove.deduction.signs import Combination
from verifier.engines.prove.language.arithmetic import atom_named, is_comparison, name_of_atom, polynomial, term_of
from verifier.engines.prove.language.propositions import atoms_in
from verifier.engines.prove.language.terms import FALSE, CoqTerm
from verifier.engines.prove.language.theorems import Remark, Theorem, title_of
from verifier.engines.sums_of_products import quotient
from verifier.trusted.meaning.polynomial import Polynomial


def _conclusion(formula: CoqTerm, used: set[CoqTerm]) -> CoqTerm:
    """Less its side conditions, and the parts that the proof has no use for."""
    if formula.op == "->":
        return _conclusion(formula.args[1], used)
    if formula.op != "/\\":
        return formula
    halves = [_conclusion(half, used) for half in formula.args]
    needed = [half for half in halves if not used.isdisjoint(atoms_in(half))]
    return needed[0] if len(needed) == 1 else formula


def _combination_for(goal: CoqTerm, refutation: Refutation) -> Combination:
    """If the goal is met in just one case, the sum of products that meets it."""
    about_goal = [fact for fact in refutation.facts if fact in refutation.lemmas and goal in atoms_in(fact)]
    if len(about_goal) != 1:
        return []
    (lemma,) = about_goal
    if lemma in refutation.combinations:
        return refutation.combinations[lemma]
    # Z3 found this lemma, and gave no weights.
    literals = []
    while lemma.op == "->":
        premise, lemma = lemma.args
        literals.append(premise)
    if lemma is not FALSE:
        return []
    return contradiction(literals, literals, wide=False) or []


def _cancelled(weight: Polynomial) -> Polynomial:
    """Without the pairs x·(1/x)."""
    terms = []
    for monomial, coefficient in weight.terms.items():
        for inverse in [atom for atom in map(atom_named, monomial) if atom.op == "Rinv"]:
            rest = quotient(monomial, (name_of_atom(inverse), name_of_atom(inverse.args[0])))
            if rest is not None:
                monomial = rest
        terms.append(Polynomial({monomial: coefficient}))
    return Polynomial.sum(terms)


def _weights(goal: CoqTerm, combination: Combination) -> dict[CoqTerm, CoqTerm]:
    """By fact, scaled so that the goal's own weight is 1 where that is a number."""
    on_goal = [weight for weight, product in combination if any(sign.source is ~goal for sign in product.signs)]
    scale = on_goal[0] if on_goal else 1
    weights: dict[CoqTerm, Polynomial] = defaultdict(lambda: Polynomial({}))
    for weight, product in combination:
        if product.signs:
            first, *others = product.signs
            factor = Polynomial({product.cofactor: weight / scale})
            for sign in others:
                factor *= polynomial(sign.term)
            weights[first.source or first.formula] += _cancelled(factor)
    return {fact: term_of(weight) for fact, weight in weights.items()}


def reasons(goal: CoqTerm, refutation: Refutation, proofs: Mapping[CoqTerm, Theorem]) -> list[Remark]:
    """The goal, then the facts that are worth showing."""
    titles = {fact: title_of(proofs[fact]) for fact in refutation.facts if fact not in refutation.lemmas}
    titled = [fact for fact, title in titles.items() if title is not None]
    if not titled and not any(map(is_comparison, atoms_in(goal))):
        return [Remark("By the definitions,", goal)]
    combination = _combination_for(goal, refutation)
    weights, facts = _weights(goal, combination), []
    for fact in titled:
        said = _conclusion(fact, set(atoms_in(*(other for other in refutation.facts if other is not fact))))
        facts.append(Remark(f"{titles[fact]}:", said, weights.get(said), is_reason=True))
    facts.sort(key=lambda remark: remark.weight is None)
    squares = {sign.formula for _, product in combination for sign in product.signs if sign.source is None}
    facts += [Remark("A square:", each, weights.get(each), is_reason=True) for each in sorted(squares)]
    return [Remark("Show", goal, weights.get(~goal)), *facts]
