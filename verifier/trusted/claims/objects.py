"""What a claim ranges over: items, nodes, markers and policies, with the paper's quantities for each."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Generic, NoReturn

from verifier.trusted.claims.expr import GREEDY, ITEMS, ONE, TRUE, ZERO, Expr, bind, fresh
from verifier.trusted.claims.terms import Formula, Symbol, SymbolT, Term, expr_of, formula_of, named, term_of
from verifier.trusted.errors import InputError

_STATE_PREFIX = "p of "


def state_named_by(number: str) -> str | None:
    """If the number is a state's probability."""
    return number.removeprefix(_STATE_PREFIX) if number.startswith(_STATE_PREFIX) else None


class Range(Generic[SymbolT]):
    """A set to sum or quantify over, with a.sum, a.all and their like."""

    def __init__(self, kind: type[SymbolT], expr: Expr) -> None:
        self.kind, self.expr = kind, expr

    def __iter__(self) -> NoReturn:
        raise InputError("a claim covers all sizes at once, so it cannot loop; use a.sum(..., lambda x: ...) or a.all")


def over(
    op: str, members: Range[SymbolT], body: Callable[[SymbolT], object], where: Callable[[SymbolT], Formula] | None
) -> Expr:
    if not isinstance(members, Range) or not callable(body):
        of_two = {"min": "; for two numbers, use a.lesser", "max": "; for two numbers, use a.greater"}.get(op, "")
        raise InputError(f"a.{op} takes a range, such as a.items, and a function of one member{of_two}")
    variable = members.kind(fresh())
    value = (formula_of if op in ("all", "any") else term_of)(body(variable))
    return bind(op, variable.expr, members.expr, formula_of(where(variable)) if where else TRUE, value, label_of(body))


def label_of(function: object) -> str:
    """The author's name for a function's first parameter."""
    return str((getattr(getattr(function, "__code__", None), "co_varnames", ()) or ("x",))[0])


class Real(Term):
    """As a claim's parameter it ranges over all real numbers ≥ 0."""


class Item(Symbol):
    """An item e."""

    comparable = True

    @property
    def cost(self) -> Term:
        """c(e)."""
        return Term(Expr("cost", self.expr))

    def p(self, state: str) -> Term:
        """The probability of its state of this name, or 0 if it has none.

        It is one of the claim's numbers, so Coq and a family without names take it to be any number ≥ 0.
        """
        if not isinstance(state, str) or not re.fullmatch(r"[\w.+-]+", state):
            raise InputError('e.p takes the name of a state, with no blank, as in e.p("true")')
        return Term(Expr("number", _STATE_PREFIX + state, self.expr))


class Node(Symbol):
    """A subrealization ψ. As a claim's parameter it ranges over N(σ), the non-leaf nodes of the greedy tree."""

    comparable = True

    @property
    def utility(self) -> Term:
        """f(ψ)."""
        return Term(Expr("f", self.expr))

    @property
    def is_cover(self) -> Formula:
        return Formula(Expr("cover", self.expr))

    @property
    def item(self) -> Item:
        """e_ψ, the item that σ picks here."""
        return named("e_#1", r"e_{#1}", Item(Expr("pick", GREEDY, self.expr)), self)

    @property
    def price(self) -> Term:
        """υ_ψ, the unit price that σ pays here."""
        return Term(Expr("price", self.expr))

    @property
    def score(self) -> Term:
        """The score of the item picked here, in a claim that names its own policy."""
        return Term(Expr("score", self.expr))

    @property
    def visited(self) -> Formula:
        """The event ψ ⊆ Φ: a policy that has this node visits it."""
        return Formula(Expr("agrees", self.expr))

    @property
    def ancestors(self) -> Range[Node]:
        """The nodes above this one in σ's tree."""
        return Range(Node, Expr("ancestors", self.expr))

    def has(self, e: Item) -> Formula:
        """e ∈ dom(ψ)."""
        return Formula(Expr("has", self.expr, expr_of(e, Item)))

    def extends(self, other: Node) -> Formula:
        """ψ ⊇ other."""
        return Formula(Expr("extends", self.expr, expr_of(other, Node)))

    def after(self, e: Item) -> Node:
        """ψ ∪ {(e, Φ(e))}."""
        return Node(Expr("extend", self.expr, expr_of(e, Item)))

    def children(self, e: Item) -> Range[Node]:
        """ψ ∪ {(e, o)} for each state o that can follow."""
        return Range(Node, Expr("children", self.expr, expr_of(e, Item)))

    def gain(self, e: Item) -> Term:
        """F_ψ(e), a random variable."""
        return named("F_#1(#2)", r"F_{#1}(#2)", self.after(e).utility - self.utility, self, e)

    def expected_gain(self, e: Item) -> Term:
        """E[F_ψ(e) | ψ ⊆ Φ]."""
        return Term(Expr("E", self.gain(e).expr, self.visited.expr))

    def unit_price(self, e: Item) -> Term:
        """υ(e | ψ). Where it is infinite, it is undefined."""
        return named("υ(#2 | #1)", r"\upsilon(#2 \mid #1)", e.cost / self.expected_gain(e), self, e)

    def leads_to(self, i: Marker) -> Formula:
        """The event ψ ⇝ i: this is the last node that σ visits with utility at most f(ρᵢ)."""
        return Formula(Expr("leads", self.expr, expr_of(i, Marker)))


class Marker(Symbol):
    """A marker ρᵢ. Only its place on the road shows, so the order of tied markers does not matter."""

    @property
    def utility(self) -> Term:
        """f(ρᵢ)."""
        return Term(Expr("level", self.expr))

    @property
    def epsilon(self) -> Term:
        """εᵢ."""
        return Term(Expr("epsilon", self.expr))

    @property
    def revenue(self) -> Term:
        """λᵢ, a random variable."""
        paid = over("sum", Policy(GREEDY).run, lambda psi: psi.price * self.epsilon, lambda psi: psi.leads_to(self))
        return named("λ_#1", r"\lambda_{#1}", Term(paid), self)


class Policy(Symbol):
    """A policy π, such as a.greedy or a.follow(p). As a claim's parameter it ranges over all covering policies."""

    @property
    def nodes(self) -> Range[Node]:
        """N(π)."""
        return Range(Node, Expr("nodes", self.expr))

    @property
    def leaves(self) -> Range[Node]:
        """L(π)."""
        return Range(Node, Expr("leaves", self.expr))

    @property
    def run(self) -> Range[Node]:
        """The non-leaf nodes that π visits on Φ."""
        return Range(Node, Expr("run", self.expr))

    @property
    def cover(self) -> Node:
        """Ψ(π), the leaf that π reaches on Φ."""
        return Node(Expr("final", self.expr))

    @property
    def cost(self) -> Term:
        """C(π), a random variable."""
        total = over("sum", Range(Item, ITEMS), lambda e: e.cost, self.selects)
        return named("C(#1)", "C(#1)", Term(total), self)

    def pick(self, psi: Node) -> Item:
        """π(ψ), for ψ in N(π)."""
        return Item(Expr("pick", self.expr, expr_of(psi, Node)))

    def picking(self, e: Item) -> Range[Node]:
        """The node at which π picks e on Φ, if there is one."""
        return Range(Node, Expr("picks", self.expr, expr_of(e, Item)))

    def selects(self, e: Item) -> Formula:
        """The event e ∈ S(π)."""
        return named(
            "#2 ∈ S(#1)", r"#2 \in S(#1)", Formula(over("any", self.picking(e), lambda _: True, None)), self, e
        )


def indicator(event: Formula) -> Term:
    return named("1[#1]", r"\mathbf{1}[#1]", Term(Expr("if", formula_of(event), ONE, ZERO)), event)
