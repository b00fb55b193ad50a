"""One case as a query for Z3."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import combinations
from math import ceil, floor

from verifier.engines.smt import bridge
from verifier.engines.smt.bridge import all_of, any_of, implies, negation
from verifier.trusted.cases.symbolic import FamilyWorld
from verifier.trusted.cases.unknowns import ONE, ZERO, Fact, Unknowns, indexed
from verifier.trusted.cases.written import WrittenWorld
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import Undecided
from verifier.trusted.meaning.polynomial import Polynomial
from verifier.trusted.meaning.reals import harmonic_number, log_bounds
from verifier.trusted.meaning.world import SIGNS
from verifier.trusted.problem.utility import EMPTY, Subrealization, subrealizations

Model = dict[str, Fraction]
# Unknowns that follow from those which make up an instance.
_DERIVED = ("u[", "V[", "inv[", "ln[", "H[", "exp[", "sqrt[", "eta", "R", "E", "level", "epsilon")
# Z3 is told H(n) up to here. Beyond, a model that relies on a wrong value fails its replay.
_TABULATED_HARMONICS = 12
# A logarithm is computed to this many digits. A model that is right to half of them is not cut off.
_DIGITS, _ERROR_TO_CUT = 30, Fraction(1, 10**15)
_MOST_DIGITS_IN_A_CUT = 18
# An irrational value is replaced by the simplest rational near it with which Z3 still finds a model at once.
_DENOMINATORS, _SECONDS_A_ROUNDING = (10, 10**3, 10**8), 1
_constant = Polynomial.constant


def compare(left: Polynomial, relation: str, right: Polynomial = ZERO) -> str:
    return bridge.has_sign(bridge.polynomial((left - right).terms.items()), {-sign for sign in SIGNS[relation]})


def constraints_of(facts: Iterable[Fact], unknowns: Unknowns | None) -> list[str]:
    listed = [*(unknowns.facts.values() if unknowns else ()), *facts]
    sums = (Polynomial.sum(map(Polynomial.variable, group)) for group in (unknowns.distributions if unknowns else ()))
    signs = [compare(value, "==" if relation == "=" else relation) for value, relation in listed]
    return signs + [compare(total, "==", ONE) for total in sums]


def _cuts(x: Polynomial, y: Polynomial, logarithm: Polynomial, at: Fraction, error: Fraction) -> list[str]:
    """For a model whose ln(x/y) is off by `error` where x/y = `at`: a tangent near there, and that ln increases."""
    # Only as many digits as the error needs: short numbers keep Z3 quick.
    digits = 1 + len(str(ceil(1 / abs(error))))
    scale = 10 ** min(digits, _MOST_DIGITS_IN_A_CUT)
    ratio = at.limit_denominator(scale) or at
    low, high = log_bounds(ratio, _DIGITS)
    ry = _constant(ratio) * y
    if error > 0:
        bound = _constant(Fraction(ceil(high * scale), scale))
        tangent = compare((logarithm + ONE - bound) * ry, "<=", x)
        return [tangent, implies(compare(x, "<=", ry), compare(logarithm, "<=", bound))]
    bound = _constant(Fraction(floor(low * scale), scale))
    tangent = compare((bound + ONE - logarithm) * x, "<=", ry)
    return [tangent, implies(compare(x, ">=", ry), compare(logarithm, ">=", bound))]


class Query:
    """The facts of a case. They are unsatisfiable only if no instance is in the case."""

    def __init__(self, world: FamilyWorld, seed: int = 0) -> None:
        self.world, self._z3 = world, bridge.Z3("restarts", seed)
        self.constraints = constraints_of(world.facts, None if world.shape_depth is None else world.unknowns)

    def pin(self, name: str, value: Fraction) -> str:
        return compare(Polynomial.variable(name), "==", _constant(value))

    def _utilities(self, target: Unknowns) -> dict[Subrealization, Polynomial]:
        return {psi: target.scale * target.utility(psi) for psi in subrealizations(target.shape.total)}

    def exactness(self) -> list[str]:
        """What a case leaves out: π* is optimal, η, R and Q are attained, and whole numbers are whole.

        Only for the view "trees", whose shapes list the states of probability 0 when η or R depends on them.
        """
        world, unknowns, read = self.world, self.world.unknowns, self.world.obligation.operations
        found: list[str] = []
        if any(policy == "optimal" for policy, _ in world.picks):
            found += self._optimality()
        if world.family.is_ranking:
            found.append(any_of(compare(world.goal, "==", each.scale * each.goal) for each in unknowns.targets))
        if "eta" in read and world.family.written is None:
            found += self._least_gap()
        if "R" in read and world.family.written is None:
            found += self._largest_gain()
        if world.family.integer is not None and not world.family.drop & {"monotonicity", "independence"}:
            found += self.integrality(world.family.integer)
        return found + list(self._harmonic_numbers())

    def _least_gap(self) -> Iterator[str]:
        eta, targets = Polynomial.variable("eta"), self.world.unknowns.targets
        gaps = [each.scale * each.goal - f for each in targets for f in self._utilities(each).values()]
        yield compare(eta, ">")
        yield any_of(compare(eta, "==", gap) for gap in gaps)
        for gap in gaps:
            yield any_of([compare(gap, "<="), compare(eta, "<=", gap)])

    def _largest_gain(self) -> Iterator[str]:
        f, largest = self._utilities(self.world.unknowns), Polynomial.variable("R")
        # With submodularity, an item gains most when it comes first.
        is_submodular = "submodularity" not in self.world.family.drop
        gains = [f[psi] - f[psi - {pair}] for psi in f if len(psi) == 1 or not is_submodular for pair in psi]
        for gain in gains:
            yield compare(largest, ">=", gain)
        yield any_of(compare(largest, "==", gain) for gain in gains)

    def _harmonic_numbers(self) -> Iterator[str]:
        for point, value in self.world.points["H"].items():
            if value.value is not None:
                continue
            for n in range(1, _TABULATED_HARMONICS + 1):
                yield implies(compare(point, "==", _constant(n)), compare(value, "==", _constant(harmonic_number(n))))

    def integrality(self, largest: int) -> list[str]:
        values = dict.fromkeys(f for each in self.world.unknowns.targets for f in self._utilities(each).values())
        return [any_of(compare(f, "==", _constant(n)) for n in range(largest + 1)) for f in values if f.value is None]

    def whole_choices(self, largest: int) -> list[str]:
        assert isinstance(self.world, WrittenWorld)
        wholes = map(Polynomial.variable, sorted(self.world.whole_unknowns))
        return [any_of(compare(x, "==", _constant(n)) for n in range(-largest, largest + 1)) for x in wholes]

    def _optimality(self) -> Iterator[str]:
        """Bellman's equations for the cost to go, which π*'s picks attain."""
        unknowns, is_ranking = self.world.unknowns, self.world.family.is_ranking

        def to_go(psi: Subrealization) -> Polynomial:
            return indexed("V", psi) if len(psi) < len(unknowns.items) else ZERO

        for psi in subrealizations(unknowns.shape.total):
            if len(psi) == len(unknowns.items) or not unknowns.probability(psi).terms:
                continue
            is_met = [compare(each.utility(psi), ">=", each.goal) for each in unknowns.targets]
            waiting = [ONE]
            if is_ranking:
                # What a pick is charged for each target: its weight, until it is met.
                waiting = [indexed(f"V[waiting {t}]", psi) for t in range(len(is_met))]
                for met, weight, target in zip(is_met, waiting, unknowns.targets, strict=True):
                    in_full = compare(weight, "==", target.goal)
                    yield all_of([implies(met, compare(weight, "==")), any_of([met, in_full])])
            regrets = {
                item: (unknowns.cost(item) * Polynomial.sum(waiting) - to_go(psi)) * unknowns.chance(psi, item)
                + Polynomial.sum(
                    unknowns.chance(psi, item, state) * to_go(psi | {(item, state)})
                    for state in unknowns.outcomes(psi, item)
                )
                for item in unknowns.unseen(psi)
            }
            picked = self.world.picks.get(("optimal", psi))
            attained = any_of(compare(regret, "==") for item, regret in regrets.items() if picked in (None, item))
            best = all_of([attained, *(compare(regret, ">=") for regret in regrets.values())])
            if picked is not None or psi == EMPTY:
                yield best
            else:
                yield from (implies(all_of(is_met), compare(to_go(psi), "==")), implies(negation(all_of(is_met)), best))

    def tangents_at(self, model: Model) -> list[str]:
        """True facts about ln that cut the model off if its logarithms are wrong: the tangents at its ratios."""
        values = {name: _constant(value) for name, value in model.items()}
        pairs = combinations(self.world.points["ln"].items(), 2)
        ratios = {(a, b): ln_a - ln_b for (a, ln_a), (b, ln_b) in pairs} | self.world.ratios
        found = []
        for (x, y), logarithm in ratios.items():
            top, bottom, guess = (each.substitute(values).value for each in (x, y, logarithm))
            if top is None or bottom is None or guess is None or top <= 0 or bottom <= 0:
                continue
            error = guess - log_bounds(top / bottom, _DIGITS)[0]
            if abs(error) > _ERROR_TO_CUT:
                found += _cuts(x, y, logarithm, top / bottom, error)
        return found

    def solve(self, deadline: Deadline, extra: Iterable[str] = ()) -> Model | None:
        """A model, or None if there is none. Raises Undecided. Its instance is rational where Z3 could make it so.

        Other values are rounded. That is safe, since a model only proposes an instance to replay.
        """
        constraints = [*self.constraints, *extra]
        found = self._z3.solve(constraints, deadline)
        if found is None:
            return None
        primary = [name for name in found.values if not name.startswith(_DERIVED)]
        for name in primary:
            if found.rounded.isdisjoint(primary):
                break
            for denominator in _DENOMINATORS:
                pinned = [*constraints, self.pin(name, found.values[name].limit_denominator(denominator))]
                with suppress(Undecided):
                    if nearby := self._z3.solve(pinned, deadline.share(at_most=_SECONDS_A_ROUNDING)):
                        found, constraints = nearby, pinned
                        break
        return found.values

    def smtlib(self) -> str:
        header = "; covercheck query, format 1. The case is settled if this is unsat.\n(set-logic QF_NRA)\n"
        return f"{header}{bridge.script(self.constraints)}(check-sat)\n"
