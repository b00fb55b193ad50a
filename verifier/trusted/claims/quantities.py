"""The quantities that a claim can name, such as `a.Q` and `a.nonadaptive_cost`. Each is defined here, and only here.

One-line claims, `--compare`, help, scopes and the printers follow from these entries. A `formula` in other words needs
nothing more anywhere. A `computed` one works wherever the evaluator does, and other engines name it as unknown.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from verifier.trusted.claims.expr import Expr
from verifier.trusted.claims.terms import Number, Term, named, term_of
from verifier.trusted.claims.words import Kind, Reads, Word, define
from verifier.trusted.problem import policy_classes as classes


@dataclass(frozen=True)
class Display:
    """For people. No verdict reads it. In `text` and `latex`, #1 stands for the argument."""

    about: str
    text: str = ""  # if empty, a formula is written out
    latex: str = ""
    spellings: tuple[str, ...] = ()  # what a typed claim may say for it, beside its name


DISPLAYS: dict[str, Display] = {}


class _Entry:
    arguments: tuple[Kind, ...] = ()

    def __init__(
        self,
        name: str,
        display: Display,
        *,
        formula: Callable[..., Term] | None = None,
        computed: Callable[..., Any] | None = None,
        reads: Iterable[Reads] = (),
        format: int = 1,
        in_coq: str = "",
    ) -> None:
        """`reads` and `format` are for a word that stands in the syntax tree. A formula shows its own."""
        all_reads = frozenset(reads) | ({Reads.ALL_RUNS} if computed else set())
        self.word = define(Word(name, self.arguments, Kind.NUMBER, all_reads, format, formula, computed, in_coq))
        self.display = DISPLAYS[name] = display
        self.__doc__ = display.about

    def _term(self, a: Any, *arguments: Term) -> Term:
        word = self.word
        if word.formula is None or word.computed is not None:
            return Term(Expr(word.name, *(argument.expr for argument in arguments)))
        definition = formula_of_word(word, a, *arguments)
        if not self.display.text:
            return definition
        return named(self.display.text, self.display.latex, definition, *arguments)


class Quantity(_Entry):
    """A number that takes no argument."""

    def __get__(self, a: Any, owner: type) -> Term:
        return self._term(owner())


class QuantityOfBudget(_Entry):
    """A number for each whole j ≥ 0."""

    arguments = (Kind.BUDGET,)

    def __get__(self, a: Any, owner: type) -> Callable[[Number], Term]:
        return lambda j: self._term(owner(), Term(term_of(j)))


def formula_of_word(word: Word, a: Any, *arguments: Term) -> Term:
    assert word.formula is not None
    checked = [
        Term(Expr("budget", argument.expr)) if kind is Kind.BUDGET else argument
        for kind, argument in zip(word.arguments, arguments, strict=True)
    ]
    return Term(term_of(word.formula(a, *checked)))


class Quantities:
    """The part of `Analysis` that is a list of names."""

    # The evaluator asks its world for these six.
    Q = Quantity("Q", Display("The goal value.", "Q", "Q"), in_coq="Q")
    eta = Quantity("eta", Display("The least gap between Q and a smaller utility.", "η", r"\eta"), in_coq="eta")
    R = Quantity(
        "R", Display("The largest gain of one item.", "R", "R"), reads=[Reads.ONE_UTILITY], in_coq="largest_gain"
    )
    alpha = Quantity("alpha", Display("How far σ's picks may be from greedy.", "α", r"\alpha"), in_coq="alpha")
    n = Quantity("n", Display("The number of items.", "n", "n"), in_coq="size")
    k = Quantity("k", Display("The largest number of states of an item.", "k", "k"), in_coq="most_states")

    greedy_cost = Quantity("greedy_cost", Display("E[C(σ)]."), formula=lambda a: a.E(a.greedy.cost))
    optimal_cost = Quantity("optimal_cost", Display("E[C(π*)]."), formula=lambda a: a.E(a.optimal.cost))
    marker_sum = Quantity(
        "marker_sum",
        Display("Σ εᵢ / (Q − f(ρᵢ))."),
        formula=lambda a: a.sum(a.markers, lambda i: i.epsilon / (a.Q - i.utility)),
    )
    c_min = Quantity(
        "c_min",
        Display("The least cost of an item.", "c_min", r"c_{\min}"),
        formula=lambda a: a.min(a.items, lambda e: e.cost),
    )
    c_max = Quantity(
        "c_max",
        Display("The largest cost of an item.", "c_max", r"c_{\max}"),
        formula=lambda a: a.max(a.items, lambda e: e.cost),
    )

    nonadaptive_cost = Quantity(
        "nonadaptive_cost",
        Display(
            "The least expected cost of a fixed order, followed until f = Q.",
            "nonadaptive_cost",
            r"\mathrm{OPT}_{\mathrm{nonadaptive}}",
            spellings=("OPT_nonadaptive",),
        ),
        computed=classes.best_fixed_order,
        format=2,
        in_coq="nonadaptive_cost",
    )
    offline_cost = Quantity(
        "offline_cost",
        Display(
            "The expected cost of the cheapest cover, for one who knows the realization.",
            "offline_cost",
            r"\mathrm{OPT}_{\mathrm{offline}}",
            spellings=("OPT_offline",),
        ),
        computed=classes.best_with_foresight,
        format=2,
        in_coq="offline_cost",
    )
    greedy_max_cost = Quantity(
        "greedy_max_cost",
        Display("The cost of σ's dearest run.", "greedy_max_cost", r"C_{\max}(\sigma)"),
        formula=lambda a: a.max(a.greedy.leaves, lambda psi: a.E(a.greedy.cost, psi.visited)),
        computed=lambda problem: classes.best_worst_case(problem, problem.greedy_pick),
        reads=[Reads.GREEDY],
        format=2,
        in_coq="greedy_max_cost",
    )
    optimal_max_cost = Quantity(
        "optimal_max_cost",
        Display(
            "The least cost of a dearest run that any policy has.",
            "optimal_max_cost",
            r"\mathrm{OPT}_{\max}",
            spellings=("OPT_max",),
        ),
        computed=lambda problem: classes.best_worst_case(problem, problem.unseen),
        format=2,
        in_coq="optimal_max_cost",
    )
    p_min = Quantity(
        "p_min",
        Display("The least positive probability of a realization.", "p_min", r"p_{\min}"),
        formula=lambda a: a.min(
            a.subrealizations,
            lambda psi: a.P(psi.visited),
            where=lambda psi: a.all(a.items, lambda e: psi.has(e)) & a.possible(psi.visited),
        ),
        computed=classes.least_probability,
        format=2,
        in_coq="p_min",
    )
    greedy_value = QuantityOfBudget(
        "greedy_value",
        Display(
            "σ's expected utility after at most j picks.",
            "greedy_value(#1)",
            r"\mathrm{value}_{\sigma}(#1)",
            spellings=("value_σ",),
        ),
        formula=lambda a, j: a.sum(
            a.greedy.nodes,
            lambda psi: a.P(psi.visited) * psi.expected_gain(psi.item),
            where=lambda psi: a.sum(a.items, lambda e: 1, where=lambda e: psi.has(e)) < j,
        ),
        computed=lambda problem, j: classes.best_within_budget(problem, problem.greedy_pick, j),
        reads=[Reads.GREEDY, Reads.ONE_UTILITY],
        format=2,
        in_coq="greedy_value",
    )
    optimal_value = QuantityOfBudget(
        "optimal_value",
        Display(
            "The largest expected utility that any policy has after at most j picks.",
            "optimal_value(#1)",
            r"\mathrm{value}_{\mathrm{best}}(#1)",
            spellings=("value_best",),
        ),
        computed=lambda problem, j: classes.best_within_budget(problem, problem.unseen, j),
        reads=[Reads.ONE_UTILITY],
        format=2,
        in_coq="optimal_value",
    )
