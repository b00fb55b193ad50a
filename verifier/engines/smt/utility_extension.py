"""Finding an extension, or a proof that there is none, with Z3's linear arithmetic."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import partial
from math import gcd, lcm

from verifier.engines.smt.bridge import Z3, Solution, has_sign, polynomial, symbol
from verifier.trusted.deadlines import NEVER, Deadline
from verifier.trusted.errors import Undecided
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.utility import Additive, Coverage, Pair
from verifier.trusted.utility_extension.inequalities import (
    Inequality,
    Pairs,
    all_pairs,
    inequalities,
    is_subrealization,
    subsets,
)
from verifier.trusted.utility_extension.witness import Extension, Obstruction, Witness

# There are 2ⁿ unknowns for n pairs.
MAX_PAIRS = 12
_ZERO, _NOT_NEGATIVE = {0}, {0, 1}

Values = Mapping[Pairs, Fraction]
Solve = Callable[[list[str]], Solution | None]


def extends_by_its_formula(instance: Instance) -> bool:
    """Unions and capped sums are monotone and submodular, whichever pairs they are given."""
    return isinstance(instance.utility, Coverage | Additive)


def find_witness(instance: Instance, deadline: Deadline = NEVER, seed: int = 0) -> Witness:
    """A witness, which is still to be checked. Raises Undecided if the instance is too large or time runs out."""
    pairs = all_pairs(instance)
    if len(pairs) > MAX_PAIRS:
        raise Undecided(f"the instance has {len(pairs)} (item, state) pairs, and the limit is {MAX_PAIRS}")
    if extends_by_its_formula(instance):
        unknown = (chosen for chosen in subsets(pairs) if not is_subrealization(chosen))
        return Extension(instance, {chosen: instance.utility(chosen) for chosen in unknown})
    return _find(instance, partial(Z3("linear", seed).solve, deadline=deadline))


def _find(instance: Instance, solve: Solve) -> Witness:
    f = {psi: instance.utility(psi) for psi in instance.subrealizations()}
    ground = all_pairs(instance)
    values = _extension(f, ground, solve)
    if values is not None:
        return Extension(instance, values)
    # A proof about fewer pairs is shorter, and far quicker to find.
    for pair in reversed(ground):
        fewer = [other for other in ground if other != pair]
        if _extension(f, fewer, solve) is None:
            ground = fewer
    return Obstruction(instance, _farkas_weights(f, ground, solve))


def _extension(f: Values, ground: Sequence[Pair], solve: Solve) -> dict[Pairs, Fraction] | None:
    """g on the subsets of `ground` that are not subrealizations."""
    unknown = [chosen for chosen in subsets(ground) if chosen not in f]
    top, known = max(f.values()), dict(f)
    # An extension stays one when it is capped at f's largest value. That fixes g above each set that has this value.
    for chosen in unknown:
        if any(known.get(chosen - {pair}) == top for pair in chosen):
            known[chosen] = top
    names = {chosen: f"g{number}" for number, chosen in enumerate(unknown) if chosen not in known}
    demands = (has_sign(_linear(*_row(each, known, names)), _NOT_NEGATIVE) for each in inequalities(ground))
    solution = solve(list(dict.fromkeys(demands)))
    if solution is None:
        return None
    known |= {chosen: solution.values[name] for chosen, name in names.items()}
    return {chosen: known[chosen] for chosen in unknown}


def _farkas_weights(f: Values, ground: Sequence[Pair], solve: Solve) -> dict[Inequality, Fraction]:
    """Weights that cancel every unknown and leave a negative constant."""
    names = {chosen: f"g{number}" for number, chosen in enumerate(subsets(ground)) if chosen not in f}
    system = {f"w{number}": inequality for number, inequality in enumerate(inequalities(ground))}
    columns: dict[str, dict[str, int]] = defaultdict(dict)
    constants = {}
    for weight, inequality in system.items():
        coefficients, constants[weight] = _row(inequality, f, names)
        for name, coefficient in coefficients.items():
            columns[name][weight] = coefficient
    sums = [*map(_linear, columns.values()), _linear(constants, 1)]
    signs = [has_sign(symbol(weight), _NOT_NEGATIVE) for weight in system]
    solution = solve([*signs, *(has_sign(each, _ZERO) for each in sums)])
    if solution is None:
        raise Undecided("the solver found neither an extension nor a proof that there is none")
    values = [solution.values[weight] for weight in system]
    unit = Fraction(gcd(*(x.numerator for x in values)), lcm(*(x.denominator for x in values)))
    return {inequality: x / unit for inequality, x in zip(system.values(), values, strict=True) if x}


def _row(inequality: Inequality, known: Values, names: Mapping[Pairs, str]) -> tuple[dict[str, int], Fraction]:
    """The coefficients of the named unknowns, and the constant that the known values add."""
    terms = inequality.terms().items()
    constant = sum((x * known[chosen] for chosen, x in terms if chosen not in names), Fraction(0))
    return {names[chosen]: x for chosen, x in terms if chosen in names}, constant


def _linear(coefficients: Mapping[str, Fraction | int], constant: Fraction | int = 0) -> str:
    return polynomial([((), constant), *(([name], x) for name, x in coefficients.items())])
