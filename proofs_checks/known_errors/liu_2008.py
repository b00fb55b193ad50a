"""The two sides of Liu et al.'s equation at j = 1, counted element by element as in the paper's Appendix B."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from verifier.jobs.reproduce import Heading, Reproduction, Rows, with_trees
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.library import default_claims
from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.policies import walk
from verifier.trusted.problem.utility import EMPTY, Coverage, Subrealization, domain
from verifier.trusted.verdicts import Verdict


@dataclass(frozen=True)
class Element:
    """A ground element, with the set that first covers it in each run. One of weight w counts w times."""

    name: str
    weight: Fraction
    greedy: str
    optimal: str


@dataclass(frozen=True)
class Accounting:
    elements: list[Element]  # in the order in which greedy covers them
    psi: dict[str, str]  # greedy's sets in order, with their states
    optimal: dict[str, str]
    upsilon: list[str]
    cov: dict[str, Fraction]  # for the sets in Υ
    optcov: dict[str, Fraction]  # for the sets outside ψ

    @property
    def left(self) -> Fraction:
        return sum((element.weight for element in self.elements), Fraction(0))

    @property
    def right(self) -> Fraction:
        return sum([*self.cov.values(), *self.optcov.values()], Fraction(0))

    def document(self) -> dict[str, Any]:
        return {
            "left": number_text(self.left),
            "right": number_text(self.right),
            "psi": list(self.psi),
            "upsilon": self.upsilon,
            "cov": {name: number_text(count) for name, count in self.cov.items()},
            "optcov": {name: number_text(count) for name, count in self.optcov.items()},
            "elements": [vars(element) | {"weight": number_text(element.weight)} for element in self.elements],
        }


@dataclass(frozen=True)
class _CoveringRun:
    cover: Subrealization
    picks: dict[str, str]  # in order, with their states
    first_by: dict[str, str]  # for each element, in covering order, the set that first covers it


def derive(story: Reproduction) -> None:
    instance, forms = story.model("liu"), [story.library["liu-2008-equation"], story.library["liu-2008-inequality"]]
    results, counted = story.evaluate(forms, instance), accounting(instance)
    story.expect(Verdict.REFUTED, results)
    sides = results[0].instantiation
    if sides is None or (sides.left, sides.right) != (counted.left, counted.right):
        story.surprises.append("counting the elements and evaluating the claim give different sides")
    story.details |= counted.document()

    def listed(function: str, counts: Mapping[str, Fraction]) -> str:
        return ", ".join(f"{function}({name}) = {number_text(count)}" for name, count in counts.items())

    story.tell(
        "Their Lemma 3 needs m − j + 1 = Σ cov(S) over Υ + Σ optcov(S) over the sets outside ψ, or at least ≤.",
        Heading("The instance of Appendix B"),
        instance,
        _covering_order(instance, counted),
        f"Greedy runs ψ = {', '.join(counted.psi)}. The optimum runs {', '.join(counted.optimal)}. "
        f"Both pick Υ = {{{', '.join(counted.upsilon)}}}.",
        f"At j = 1: {listed('cov', counted.cov)}; {listed('optcov', counted.optcov) or 'no set is left for optcov'}.",
        f"The left side is {number_text(counted.left)} and the right side is {number_text(counted.right)}.",
        results,
    )
    lemmas = story.evaluate(default_claims(), instance)
    story.expect(Verdict.HOLDS, lemmas)
    story.tell(Heading("The paper's own statements on the same instance"), lemmas)
    for form in forms:
        story.tell(
            Heading(f"Z3's smallest counterexample to {form.id}"), story.search(form, Family(), solver_only=True)
        )


def _covering_order(instance: Instance, counted: Accounting) -> Rows:
    """The elements in the order in which greedy covers them, as Liu et al.'s analysis lists them."""
    utility, elements = instance.utility, counted.elements
    assert isinstance(utility, Coverage)
    rows, prices = [], {}
    for name, state in (counted.psi | counted.optimal).items():
        e, item = next((e, item) for e, item in enumerate(instance.items) if item.name == name)
        held = utility.names(utility.masks[e][item.states.index(state)])
        signs = dict.fromkeys(held, "○") | {element.name: "●" for element in elements if element.greedy == name}
        marks = [signs.get(element.name, "") for element in elements]
        by_greedy = sum(element.weight for element in elements if element.greedy == name)
        by_optimum = sum(element.weight for element in elements if element.optimal == name)
        firsts = ((by_greedy, counted.psi), (by_optimum, counted.optimal))
        counts = [number_text(count) if name in picked else "not picked" for count, picked in firsts]
        rows.append([name, *marks, *counts, "yes" if name in counted.upsilon else "no"])
        prices[name] = number_text(item.cost / by_greedy) if by_greedy else ""
    return Rows(
        ["element", *(element.name for element in elements), "first under greedy", "first under OPT", "in Υ"],
        [
            ["j", *(str(j) for j in range(1, len(elements) + 1)), "", "", ""],
            *rows,
            ["price(j)", *(prices[element.greedy] for element in elements), "", "", ""],
            ["OPT covers it by", *(element.optimal for element in elements), "", "", ""],
        ],
        "Sets stand in the order in which greedy picks them. ● greedy first covers the element with this set; "
        "○ the set holds it too. Υ is the sets that both policies pick.",
    )


def accounting(instance: Instance) -> Accounting:
    """For the ψ and Υ at which the right side falls furthest short. The instance's pinned trees are used, if any."""
    instance, utility = with_trees(instance), instance.utility
    if not isinstance(utility, Coverage) or instance.goal != sum(utility.weights):
        raise InputError("Liu et al.'s equation is about coverage of all the elements", "utility")
    weights = {name: weight for name, weight in zip(utility.elements, utility.weights, strict=True) if weight}
    optimal_runs = _runs(instance, utility, instance.pinned_reference or {})
    found: list[Accounting] = []
    for greedy in _runs(instance, utility, instance.pinned_greedy or {}):
        by_upsilon: dict[tuple[str, ...], list[tuple[_CoveringRun, Fraction]]] = {}
        for optimal in optimal_runs:
            both = greedy.cover | optimal.cover
            if len(domain(both)) == len(both) and (p := instance.probability(both)):
                upsilon = tuple(sorted(greedy.picks.keys() & optimal.picks.keys()))
                by_upsilon.setdefault(upsilon, []).append((optimal, p))
        found += [_count(instance, weights, greedy, list(upsilon), runs) for upsilon, runs in by_upsilon.items()]
    return min(found, key=lambda each: each.right)


def _runs(instance: Instance, utility: Coverage, tree: Tree) -> list[_CoveringRun]:
    runs = []
    for leaf in (node for node, _ in walk(instance, tree) if node not in tree):
        run, node, states = _CoveringRun(leaf, {}, {}), EMPTY, dict(leaf)
        while node != leaf:
            e = tree[node]
            item = instance.items[e]
            run.picks[item.name] = item.states[states[e]]
            for element in utility.names(utility.masks[e][states[e]]):
                run.first_by.setdefault(element, item.name)
            node |= {(e, states[e])}
        runs.append(run)
    return runs


def _count(
    instance: Instance,
    weights: dict[str, Fraction],
    greedy: _CoveringRun,
    upsilon: list[str],
    optimal_runs: list[tuple[_CoveringRun, Fraction]],
) -> Accounting:
    """optcov is a mean over the runs of π* that give this Υ. The first of them is the one shown."""
    shown, total = optimal_runs[0][0], sum(p for _, p in optimal_runs)
    elements = [Element(x, weights[x], by, shown.first_by[x]) for x, by in greedy.first_by.items() if x in weights]
    cov = dict.fromkeys(upsilon, Fraction(0))
    optcov = {item.name: Fraction(0) for item in instance.items if item.name not in greedy.picks}
    for element in elements:
        if element.greedy in cov:
            cov[element.greedy] += element.weight
            continue
        for optimal, p in optimal_runs:
            if optimal.first_by[element.name] in optcov:
                optcov[optimal.first_by[element.name]] += element.weight * p / total
    return Accounting(elements, greedy.picks, shown.picks, upsilon, cov, optcov)
