"""The `a` that every claim receives: the paper's notation for an unspecified instance."""

from __future__ import annotations

from collections.abc import Callable, Collection

from verifier.trusted.claims.claim import ScoredPolicy
from verifier.trusted.claims.expr import (
    BUDGETS,
    EULER,
    GREEDY,
    ITEMS,
    MARKERS,
    OPTIMAL,
    TRUE,
    Expr,
    implies,
    rewrite,
    without_notation,
)
from verifier.trusted.claims.objects import Item, Marker, Node, Policy, Range, indicator, label_of, over
from verifier.trusted.claims.quantities import Quantities, formula_of_word
from verifier.trusted.claims.terms import Formula, Number, SymbolT, Term, expr_of, formula_of, named, term_of
from verifier.trusted.claims.words import WORDS
from verifier.trusted.errors import InputError

Filter = Callable[[SymbolT], Formula] | None


class Analysis(Quantities):
    """One instance, with σ and π* run on the same random realization Φ."""

    e = Term(EULER)
    integer_valued = Formula(Expr("integer"))
    items, markers = Range(Item, ITEMS), Range(Marker, MARKERS)
    subrealizations = Range(Node, Expr("subrealizations"))
    budgets = Range(Term, BUDGETS)  # the numbers 1 to n
    root = Node(Expr("root"))
    greedy, optimal = Policy(GREEDY), Policy(OPTIMAL)
    indicator = staticmethod(indicator)
    named = staticmethod(named)

    @property
    def mu_star(self) -> Term:
        """μ*, all that π* collects."""
        return named("μ*", r"\mu^*", self.sum(self.items, lambda e: self.mu(e)))

    def mu(self, e: Item) -> Term:
        """μ(e), what π* collects from e."""
        as_greedy_paid = self.sum(self.greedy.picking(e), lambda psi: psi.price * psi.gain(e))
        collected = self.if_else(self.greedy.selects(e), as_greedy_paid, e.cost)
        return named("μ(#1)", r"\mu(#1)", self.if_else(self.optimal.selects(e), collected, 0), e)

    def hybrid(self, psi: Node, stop_at_goal: bool = False) -> Policy:
        """π^ψ. Its second stage runs π* to π*'s own end, unless it is told to stop once f = Q."""
        return Policy(Expr("hybrid", expr_of(psi, Node), bool(stop_at_goal)))

    def follow(self, policy: ScoredPolicy) -> Policy:
        """A @policy, an @order or a round robin, run on the same realization as σ and π*."""
        if not isinstance(policy, ScoredPolicy):
            raise InputError("a.follow takes a function decorated with @policy or @order, or a round robin")
        return Policy(policy.followed)

    def delta(self, psi: Node, e: Item, stop_at_goal: bool = False) -> Term:
        """δ⁺_ψ(e), what e gains in the second stage of π^ψ."""
        picked_at = self.hybrid(psi, stop_at_goal).picking(e)
        gain = self.sum(picked_at, lambda psi_h: psi_h.gain(e), where=lambda psi_h: psi_h.extends(psi))
        return named("δ⁺_#1(#2)", r"\delta^+_{#1}(#2)", gain, psi, e)

    def number(self, name: str, e: Item) -> Term:
        """An arbitrary number ≥ 0, one for each name and item."""
        return Term(Expr("number", str(name), expr_of(e, Item)))

    def E(self, variable: Number, given: Formula | None = None) -> Term:
        """The expectation. It is undefined if `given` has probability 0."""
        return Term(Expr("E", term_of(variable), TRUE if given is None else formula_of(given)))

    def P(self, event: Formula, given: Formula | None = None) -> Term:
        chance = self.E(indicator(event), given)
        if given is None:
            return named("P[#1]", r"\Pr[#1]", chance, event)
        return named("P[#1 | #2]", r"\Pr[#1 \mid #2]", chance, event, given)

    def Var(self, variable: Number) -> Term:
        x = Term(term_of(variable))
        return named("Var[#1]", r"\mathrm{Var}[#1]", self.E(x**2) - self.E(x) ** 2, x)

    def possible(self, event: Formula) -> Formula:
        """P[event] > 0."""
        return Formula(Expr("possible", formula_of(event)))

    def always(self, event: Formula) -> Formula:
        """The event happens on every realization of positive probability."""
        return Formula(Expr("always", formula_of(event)))

    def implies(self, precondition: Formula, conclusion: Formula) -> Formula:
        """The conclusion is read only where the precondition holds, so it may be undefined elsewhere."""
        return Formula(implies(formula_of(precondition), formula_of(conclusion)))

    def if_else(self, condition: Formula, then: Number, otherwise: Number) -> Term:
        return Term(Expr("if", formula_of(condition), term_of(then), term_of(otherwise)))

    def lesser(self, x: Number, y: Number) -> Term:
        return Term(Expr("lesser", term_of(x), term_of(y)))

    def greater(self, x: Number, y: Number) -> Term:
        return Term(Expr("greater", term_of(x), term_of(y)))

    def ln(self, x: Number) -> Term:
        return Term(Expr("ln", term_of(x)))

    def exp(self, x: Number) -> Term:
        return Term(Expr("exp", term_of(x)))

    def sqrt(self, x: Number) -> Term:
        return Term(Expr("sqrt", term_of(x)))

    def abs(self, x: Number) -> Term:
        return abs(Term(term_of(x)))

    def floor(self, x: Number) -> Term:
        return Term(Expr("floor", term_of(x)))

    def ceil(self, x: Number) -> Term:
        number = Term(term_of(x))
        return named("⌈#1⌉", r"\left\lceil #1 \right\rceil", -self.floor(-number), number)

    def H(self, x: Number) -> Term:
        """The harmonic number of an integer ≥ 0."""
        return Term(Expr("H", term_of(x)))

    def sum(self, members: Range[SymbolT], term: Callable[[SymbolT], Number], where: Filter[SymbolT] = None) -> Term:
        return Term(over("sum", members, term, where))

    def weighted_sum(
        self,
        members: Range[SymbolT],
        event: Callable[[SymbolT], Formula],
        term: Callable[[SymbolT], Number],
        given: Formula | None = None,
        where: Filter[SymbolT] = None,
    ) -> Term:
        """Σₓ P[event(x) | given] · term(x). A term of weight 0 is left out, so it may be undefined."""

        def counts(x: SymbolT) -> Formula:
            weighs = self.possible(event(x) if given is None else given & event(x))
            return weighs if where is None else where(x) & weighs

        total = over("sum", members, lambda x: self.P(event(x), given) * term(x), counts)
        return Term(Expr(total.op, *total.args, label=label_of(term)))

    def min(self, members: Range[SymbolT], term: Callable[[SymbolT], Number], where: Filter[SymbolT] = None) -> Term:
        return Term(over("min", members, term, where))

    def max(self, members: Range[SymbolT], term: Callable[[SymbolT], Number], where: Filter[SymbolT] = None) -> Term:
        return Term(over("max", members, term, where))

    def all(
        self, members: Range[SymbolT], test: Callable[[SymbolT], Formula], where: Filter[SymbolT] = None
    ) -> Formula:
        return Formula(over("all", members, test, where))

    def any(
        self, members: Range[SymbolT], test: Callable[[SymbolT], Formula], where: Filter[SymbolT] = None
    ) -> Formula:
        return Formula(over("any", members, test, where))


def with_formulas(expr: Expr, keeping: Collection[str] = ()) -> Expr:
    """Each word that has a formula is replaced by it. Do this before `with_weighted_costs`, as one may hold a cost."""

    def unfold(part: Expr) -> Expr:
        word = WORDS.get(part.op)
        if word is None or word.formula is None or part.op in keeping:
            return part
        definition = formula_of_word(word, Analysis(), *map(Term, part.args))
        return with_formulas(without_notation(definition.expr), keeping)

    return rewrite(expr, unfold)
