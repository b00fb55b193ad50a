"""Checking that the cases of an obligation are all settled."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from math import prod
from typing import Any, NamedTuple

from verifier.trusted.cases.branching import Path
from verifier.trusted.cases.cases import follow
from verifier.trusted.cases.symbolic import Obligation
from verifier.trusted.cases.unknowns import ONE, Fact
from verifier.trusted.exact import read_number
from verifier.trusted.kernel import require
from verifier.trusted.kernel.plans import entry
from verifier.trusted.meaning.polynomial import Polynomial

Proof = dict[str, Any]


class Leaf(NamedTuple):
    path: Path
    widths: Path  # how many answers the certificate lists for each question on the path
    proof: int | None  # None where the formula is simply true


def leaves(tree: object, path: Path = (), widths: Path = ()) -> Iterator[Leaf]:
    """A tree is a list with one subtree for each answer to a question, a proof's position, or null."""
    if isinstance(tree, list):
        require(len(tree) >= 2, "a question must have at least two answers")
        for answer, subtree in enumerate(tree):
            yield from leaves(subtree, (*path, answer), (*widths, len(tree)))
    else:
        require(tree is None or type(tree) is int, "a case must name a proof, or be null")
        yield Leaf(path, widths, tree if isinstance(tree, int) else None)


def check_leaves(obligation: Obligation, batch: list[Leaf], proofs: dict[int, Proof]) -> None:
    checked = set()
    for path, widths, position in batch:
        case = follow(obligation, path)
        world = case.world
        require(tuple(world.widths) == widths, f"case {list(path)} is not one that the claim and the family have")
        if position is None:
            require(case.holds, f"case {list(path)} has no proof")
            continue
        own = {str(fact): fact for fact in world.facts}
        has_shape = world.shape_depth is not None
        shared = world.unknowns.facts if has_shape else {}
        distributions = world.unknowns.distributions if has_shape else []
        for text in proofs[position]["facts"]:
            require(text in own or text in shared, f"case {list(path)} does not have the fact {text}")
        facts = [own.get(text) or shared[text] for text in proofs[position]["facts"]]
        key = (position, tuple(facts), tuple(map(tuple, distributions)))
        if key not in checked:
            check_proof(facts, proofs[position], distributions)
            checked.add(key)


def check_proof(given: list[Fact], proof: Proof, distributions: list[list[str]]) -> None:
    """Rules `square` and `lemma`: the facts are joined by any squares, and by whatever cannot be false beside them."""
    facts = [*given, *(Fact(root * root, ">=") for root in map(_polynomial, proof.get("squares", [])))]
    for written, relation, terms in proof.get("lemmas", []):
        require(relation in (">", ">="), "a lemma must be an inequality")
        polynomial = _polynomial(written)
        check_contradiction([*facts, Fact(-polynomial, ">=" if relation == ">" else ">")], terms, distributions)
        facts.append(Fact(polynomial, relation))
    check_contradiction(facts, proof["terms"], distributions)


def _polynomial(terms: list[Any]) -> Polynomial:
    """A term is a coefficient and the names of its unknowns."""
    return Polynomial.sum(
        prod(map(Polynomial.variable, names), start=Polynomial.constant(read_number(coefficient)))
        for coefficient, names in terms
    )


def check_contradiction(facts: list[Fact], terms: list[Any], distributions: list[list[str]]) -> None:
    """Rule `positivity`: a sum of products of the facts is positive by their signs, yet identically zero."""
    products, is_positive = [], False
    for weight_text, positions in terms:
        weight: Fraction = read_number(weight_text)
        factors: list[Fact] = [entry(facts, position) for position in positions]
        relations = {fact.relation for fact in factors}
        require(
            weight > 0 or (weight < 0 and "=" in relations), "only a product with an equation may weigh less than 0"
        )
        is_positive |= relations <= {">"}
        products.append(prod((fact.polynomial for fact in factors), start=Polynomial.constant(weight)))
    require(is_positive, "no term of a proof is strictly positive")
    last = {group[-1]: ONE - Polynomial.sum(map(Polynomial.variable, group[:-1])) for group in distributions}
    require(not Polynomial.sum(products).substitute(last).terms, "the terms of a proof do not sum to zero")
