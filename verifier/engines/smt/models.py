"""From a solver's model of a case to an instance on which the claim can be replayed."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from functools import partial
from string import ascii_lowercase

from verifier.engines.trees import grow
from verifier.trusted.cases.symbolic import FamilyWorld, number_name
from verifier.trusted.cases.unknowns import indexed
from verifier.trusted.cases.written import WrittenWorld
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.objects import state_named_by
from verifier.trusted.errors import InputError, Undecided, Undefined
from verifier.trusted.exact import number_text
from verifier.trusted.families.choices import Excluded, NotAllowed
from verifier.trusted.meaning.polynomial import Polynomial
from verifier.trusted.meaning.replay import evaluator_for
from verifier.trusted.problem.instance import Instance, ItemSpec, Membership, Tree
from verifier.trusted.problem.policies import BestResponse, greedy_choices
from verifier.trusted.problem.reading import SURE_STATE, instance_from_document
from verifier.trusted.problem.utility import Coverage, Ranking, Subrealization, Table, Target, Utility, subrealizations
from verifier.trusted.problem.writing import instance_document


def instance_of(world: FamilyWorld, model: dict[str, Fraction], claim: Claim) -> Instance | None:
    """A valid instance of the family with legal policies, as close to the case's as they can be; or None."""
    value, trees = partial(_value_in, model), [claim.formula, *([claim.policy.score] if claim.policy else [])]
    named = {part.args[0] for tree in trees for part in tree.walk() if part.op == "number"}
    names = sorted(name for name in named if state_named_by(name) is None)
    numbers = {name: tuple(model.get(number_name(name, e), Fraction(0)) for e in world.items()) for name in names}
    draft = _member(world, model) if isinstance(world, WrittenWorld) else _draft(world, model)
    if draft is None:
        return None
    try:
        instance = instance_from_document(instance_document(replace(draft, alpha=value(world.alpha), numbers=numbers)))
        instance = replace(
            instance, pinned_greedy=_greedy(instance, world, claim), pinned_reference=_optimal(instance, world)
        )
    except (InputError, Undecided):
        return None
    return instance if world.family.contains(instance) else None


def _member(world: WrittenWorld, model: dict[str, Fraction]) -> Instance | None:
    """Raises InputError, with a witness, if the model's choices give an instance that is not valid."""
    written, value = world.family.written, partial(_value_in, model)
    assert written is not None
    choices: dict[str, object] = {}
    for name, chosen in world.chosen.items():
        if isinstance(chosen, dict):
            choices[name] = {outcome: number_text(value(chance)) for outcome, chance in chosen.items()}
        else:
            choices[name] = number_text(value(chosen)) if isinstance(chosen, Polynomial) else chosen
    try:
        member = written.unvalidated(Membership(str(written), *world.size, choices), world.family.drop)
    except (Excluded, NotAllowed):
        return None
    return written.validated(member)


def _draft(world: FamilyWorld, model: dict[str, Fraction]) -> Instance:
    unknowns, shape = world.unknowns, world.unknowns.shape
    value = partial(_value_in, model)
    items = tuple(
        ItemSpec(
            name=ascii_lowercase[item] if item < len(ascii_lowercase) else f"item{item}",
            cost=value(unknowns.cost(item)),
            states=tuple(f"s{state + 1}" for state in range(count)) if count > 1 else (SURE_STATE,),
            probabilities=tuple(value(unknowns.probability(frozenset({(item, state)}))) for state in range(count)),
        )
        for item, count in enumerate(shape.total)
    )
    return Instance(
        items,
        _utility(world, model),
        joint={phi: value(indexed("P", phi)) for phi in sorted(shape.support, key=sorted)} if shape.support else None,
        dropped=world.family.drop,
    )


def _value_in(model: dict[str, Fraction], polynomial: Polynomial) -> Fraction:
    """An unknown that the query never named may be anything, and is taken to be 1."""
    known = {name: Polynomial.constant(model.get(name, Fraction(1))) for name in polynomial.variables}
    return polynomial.substitute(known).value or Fraction(0)


def _utility(world: FamilyWorld, model: dict[str, Fraction]) -> Utility:
    unknowns, counts, value = world.unknowns, world.unknowns.shape.total, partial(_value_in, model)
    tables = [
        Table({psi: value(target.scale * target.utility(psi)) for psi in subrealizations(counts)})
        for target in unknowns.targets
    ]
    if world.family.is_ranking:
        targets = [
            Target(f"t{number}", value(target.goal), table, value(target.scale * target.goal))
            for number, (target, table) in enumerate(zip(unknowns.targets, tables, strict=True), 1)
        ]
        return Ranking(tuple(targets))
    if "coverage" not in world.family.only:
        return tables[0]
    weights = {kind: weight for kind in unknowns.elements if (weight := value(indexed("w", kind)))}
    masks = tuple(
        tuple(sum(1 << j for j, kind in enumerate(weights) if (item, state) in kind) for state in range(count))
        for item, count in enumerate(counts)
    )
    return Coverage(tuple(f"x{j + 1}" for j in range(len(weights))), tuple(weights.values()), masks)


def _greedy(instance: Instance, world: FamilyWorld, claim: Claim) -> Tree | None:
    wanted = {psi: item for (policy, psi), item in world.picks.items() if policy == "greedy"}
    if claim.policy is not None:
        try:
            nodes = evaluator_for(replace(instance, pinned_greedy=wanted), claim).runs.tree("greedy")
            return {psi: item for psi, item in nodes if item is not None}
        except Undefined:
            return None

    def pick(psi: Subrealization) -> int | None:
        if instance.is_cover(psi):
            return None
        if "greedy-choice" in instance.dropped:
            legal = instance.unseen(psi)
        else:
            legal = greedy_choices(instance, psi, instance.alpha)
        return wanted[psi] if wanted.get(psi) in legal else legal[0]

    return grow(instance, pick)


def _optimal(instance: Instance, world: FamilyWorld) -> Tree:
    optimum = BestResponse(instance)

    def pick(psi: Subrealization) -> int | None:
        wanted, best = world.picks.get(("optimal", psi)), optimum.choices(psi)
        return wanted if wanted in best else next(iter(best), None)

    return grow(instance, pick)
