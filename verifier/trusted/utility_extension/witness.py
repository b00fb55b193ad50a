"""Evidence that a utility extends or does not, its exact check and its document."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import TRUE
from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text, read_number
from verifier.trusted.problem.fields import list_at, mapping_at, position_at, record_at
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.reading import instance_from_document, require_known_format
from verifier.trusted.problem.utility import Pair
from verifier.trusted.utility_extension.inequalities import (
    Inequality,
    Pairs,
    all_pairs,
    inequalities,
    is_subrealization,
    subsets,
)

KIND = "extension"
# The claim language cannot say this, so the claim only names the result.
EXTENDS = Claim(KIND, TRUE, "The utility extends to a monotone submodular function on all sets of pairs.")


@dataclass(frozen=True)
class Extension:
    """g on each set that has an item in several states. On the other sets, g is f."""

    instance: Instance
    values: Mapping[Pairs, Fraction]

    def flaw(self) -> str | None:
        instance, pairs = self.instance, all_pairs(self.instance)
        g: dict[Pairs, Fraction] = {}
        for chosen in subsets(pairs):
            if is_subrealization(chosen) == (chosen in self.values):
                fault = "is f's, and may not be given" if chosen in self.values else "is missing"
                return f"the value of {set_text(instance, chosen)} {fault}"
            g[chosen] = self.values[chosen] if chosen in self.values else instance.utility(chosen)
        for inequality in inequalities(pairs):
            if sum(coefficient * g[chosen] for chosen, coefficient in inequality.terms().items()) < 0:
                return f"{inequality_text(instance, inequality)} fails"
        return None


@dataclass(frozen=True)
class Obstruction:
    """A Farkas witness: inequalities whose weighted sum reads f alone, and is false."""

    instance: Instance
    weights: Mapping[Inequality, Fraction]

    def total(self) -> dict[Pairs, Fraction]:
        """The coefficients that are left in the weighted sum."""
        total: dict[Pairs, Fraction] = defaultdict(Fraction)
        for inequality, weight in self.weights.items():
            for chosen, coefficient in inequality.terms().items():
                total[chosen] += weight * coefficient
        return {chosen: coefficient for chosen, coefficient in total.items() if coefficient}

    def sides(self) -> tuple[Fraction, Fraction]:
        """The values in the sum's "left ≥ right"."""
        terms = [coefficient * self.instance.utility(chosen) for chosen, coefficient in self.total().items()]
        return sum((x for x in terms if x > 0), Fraction(0)), sum((-x for x in terms if x < 0), Fraction(0))

    def flaw(self) -> str | None:
        if any(weight <= 0 for weight in self.weights.values()):
            return "a weight is not positive"
        for chosen in self.total():
            if not is_subrealization(chosen):
                return f"the unknown g({set_text(self.instance, chosen)}) does not cancel"
        left, right = self.sides()
        return f"the sum says {number_text(left)} ≥ {number_text(right)}, which is true" if left >= right else None


Witness = Extension | Obstruction


def named_pair(instance: Instance, pair: Pair) -> list[str]:
    item = instance.items[pair[0]]
    return [item.name, item.states[pair[1]]]


def set_text(instance: Instance, chosen: Pairs) -> str:
    return "{" + ", ".join("=".join(named_pair(instance, pair)) for pair in sorted(chosen)) + "}"


def sum_text(instance: Instance, terms: Mapping[Pairs, Fraction | int]) -> str:
    """A sum that is not negative, as "left ≥ right"."""

    def term(chosen: Pairs, factor: Fraction | int) -> str:
        function = "f" if is_subrealization(chosen) else "g"
        value = f"{function}({set_text(instance, chosen)})"
        return value if factor == 1 else f"{number_text(factor)} {value}"

    sides = ([term(chosen, sign * x) for chosen, x in terms.items() if sign * x > 0] for sign in (1, -1))
    return " ≥ ".join(" + ".join(side) or "0" for side in sides)


def inequality_text(instance: Instance, inequality: Inequality) -> str:
    return sum_text(instance, inequality.terms())


def witness_from_document(document: object) -> Witness:
    """Read a witness. Whether it proves anything is for its `flaw` to say."""
    key = "values" if "values" in mapping_at(document, "top level") else "inequalities"
    top = record_at(document, "top level", ["format", "kind", "instance", key])
    require_known_format(top["format"])
    if top["kind"] != KIND:
        raise InputError(f"expected {KIND!r}", "kind")
    instance = instance_from_document(top["instance"])
    items = {item.name: position for position, item in enumerate(instance.items)}

    def pair_at(value: object, place: str) -> Pair:
        names = list_at(value, place)
        if len(names) != 2:
            raise InputError("expected [item, state]", place)
        item = position_at(names[0], items, "item", place)
        states = {state: position for position, state in enumerate(instance.items[item].states)}
        return item, position_at(names[1], states, "state", place)

    numbers: dict[Any, Fraction] = {}
    for number, entry in enumerate(list_at(top[key], key)):
        place = f"{key}[{number}]"
        row = record_at(entry, place, ["set", "value"] if key == "values" else ["set", "x", "y", "weight"])
        chosen = frozenset(pair_at(pair, f"{place}.set") for pair in list_at(row["set"], f"{place}.set"))
        subject: Pairs | Inequality = chosen
        if key == "inequalities":
            subject = Inequality(chosen, pair_at(row["x"], f"{place}.x"), pair_at(row["y"], f"{place}.y"))
        if subject in numbers:
            raise InputError("this is listed twice", place)
        numbers[subject] = read_number(row["value" if key == "values" else "weight"], place)
    return Extension(instance, numbers) if key == "values" else Obstruction(instance, numbers)
