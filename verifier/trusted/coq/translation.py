"""A claim as a statement in the words of Vocabulary.v. Each operation gives a term, and what it needs to have a value.

In Coq x / 0 and ln 0 are 0. So the statement says both that the claim has a value and that it is true.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import (
    SCORED_ITEM,
    TRUE,
    Expr,
    implies,
    substitute,
)
from verifier.trusted.claims.vocabulary import with_formulas
from verifier.trusted.claims.words import WORDS, Kind
from verifier.trusted.coq.own_policies import Untranslatable as Untranslatable
from verifier.trusted.coq.own_policies import (
    formula_with_policies,
    picks_by_score,
    scores_are_read,
    with_followed_as_sigma,
)
from verifier.trusted.coq.syntax import Code

LARGEST_UNROLLED_POWER = 64
# By a variable's letter.
TYPES = {"e": "item", "i": "nat", "n": "subrealization", "p": "plan", "r": "realization", "x": "R"}

# The hypotheses of Vocabulary.v that go with `drop` and `only`. The other narrowings add none, which proves more.
_DROPPED = {"monotonicity": "monotone", "submodularity": "submodular", "independence": "independent"}
_ADDED = {
    "coverage": "coverage",
    "deterministic": "deterministic",
    "unit-costs": "unit_costs",
    "integer-valued": "integral",
    "adaptive-submodular": "adaptive_submodular",
}
_OF_SIGMA = ("chooses_greedily", "chooses_by_gain", "exactly_greedy")
_OF_RANKING = ("ranked", "chooses_by_merit", "adaptive_targets", "integral_targets")
HYPOTHESES = ("basics", *_DROPPED.values(), *_OF_SIGMA, *_ADDED.values(), *_OF_RANKING)


class Translated(NamedTuple):
    term: Code
    needs: list[Code]  # it has a value if these hold


def _all_of(formulas: Iterable[Code]) -> Code:
    listed = list({repr(each): each for each in formulas if each != "True"}.values())
    return reduce(lambda rest, first: ["/\\", first, rest], reversed(listed)) if listed else "True"


def _if(guard: Code, formulas: list[Code]) -> list[Code]:
    return formulas if guard == "True" or not formulas else [["->", guard, _all_of(formulas)]]


def _number(value: Fraction) -> Code:
    return value.numerator if value.denominator == 1 else ["/", value.numerator, value.denominator]


def _is_node(policy: Code, psi: Code) -> Code:
    return ["In", psi, ["nodes", policy]]


def _unseen(psi: Code, e: Code) -> Code:
    return ["not", ["has", psi, e]]


def _is_budget(j: Code) -> list[Code]:
    return [["whole", j], ["<=", 0, j]]


_RELATIONS: dict[str, Callable[[Code, Code], Code]] = {
    "<=": lambda x, y: ["<=", x, y],
    "<": lambda x, y: ["<", x, y],
    ">=": lambda x, y: ["<=", y, x],
    ">": lambda x, y: ["<", y, x],
    "==": lambda x, y: ["=", x, y],
    "!=": lambda x, y: ["not", ["=", x, y]],
}

_NAMES = {"integer": "integer_valued", "root": "nothing", "greedy": "sigma", "optimal": "optimum"}
_NAMES |= {"first_item": "first_item"}
_FUNCTIONS = {"add": "+", "sub": "-", "mul": "*", "lesser": "Rmin", "greater": "Rmax", "exp": "exp", "not": "not"}
_FUNCTIONS |= {"cost": "c", "f": "f", "has": "has", "same": "=", "level": "position", "epsilon": "width"}
_FUNCTIONS |= {"waiting": "waiting", "floor": "floor", "takes_turns_with": "takes_turns_with"}

# From the realization φ and the arguments: the term, then what it needs.
_WORDS: dict[str, Callable[..., tuple[Code, ...]]] = {
    "const": lambda phi, value: (_number(value),),
    "truth": lambda phi, value: (str(value),),
    "compare": lambda phi, relation, x, y: (_RELATIONS[relation](x, y),),
    "div": lambda phi, x, y: (["/", x, y], ["not", ["=", y, 0]]),
    "pow": lambda phi, x, y: (["power", x, y], ["whole", y], ["\\/", ["<=", 0, y], ["not", ["=", x, 0]]]),
    "ln": lambda phi, x: (["ln", x], ["<", 0, x]),
    "sqrt": lambda phi, x: (["sqrt", x], ["<=", 0, x]),
    "H": lambda phi, x: (["H", x], ["whole", x], ["<=", 0, x]),
    "budget": lambda phi, j: (j, *_is_budget(j)),
    "cover": lambda phi, psi: (["<=", "Q", ["f", psi]],),
    "extends": lambda phi, psi, other: (["contained", other, psi],),
    "extend": lambda phi, psi, e: (["observe", phi, psi, e], _unseen(psi, e)),
    "agrees": lambda phi, psi: (["agrees", phi, psi],),
    "leads": lambda phi, psi, i: (["leads", psi, i, phi],),
    "final": lambda phi, policy: (["final", policy, phi],),
    "pick": lambda phi, policy, psi: (["pick", policy, psi], _is_node(policy, psi)),
    "price": lambda phi, psi: (
        ["unit_price", psi],
        _is_node("sigma", psi),
        ["<", 0, ["expected_gain", psi, ["pick", "sigma", psi]]],
    ),
    "hybrid": lambda phi, psi, stops: (
        ["until_cover", ["hybrid", psi]] if stops else ["hybrid", psi],
        _is_node("sigma", psi),
    ),
}

# The variable's letter, and from φ, the variable and the arguments: a list, which members count, then what it needs.
_RANGES: dict[str, tuple[str, Callable[..., tuple[Code, ...]]]] = {
    "items": ("e", lambda phi, x: ("items", "True")),
    "markers": ("i", lambda phi, x: ("all_markers", "True")),
    "budgets": ("x", lambda phi, x: ("budgets", "True")),
    "subrealizations": ("n", lambda phi, x: ("unpadded", "True")),
    "nodes": ("n", lambda phi, x, policy: (["nodes", policy], "True")),
    "leaves": ("n", lambda phi, x, policy: (["leaves", policy], "True")),
    "run": ("n", lambda phi, x, policy: (["nodes", policy], ["agrees", phi, x])),
    "picks": (
        "n",
        lambda phi, x, policy, e: (["nodes", policy], ["/\\", ["agrees", phi, x], ["=", ["pick", policy, x], e]]),
    ),
    "ancestors": (
        "n",
        lambda phi, x, psi: (
            ["nodes", "sigma"],
            ["/\\", ["contained", x, psi], ["not", ["=", x, psi]]],
            ["\\/", _is_node("sigma", psi), ["In", psi, ["leaves", "sigma"]]],
        ),
    ),
    "children": (
        "n",
        lambda phi, x, psi, e: (
            ["children", psi, e],
            "True",
            _unseen(psi, e),
            ["exists_in", "support", ["fun", "r0", TYPES["r"], ["agrees", "r0", psi]]],
        ),
    ),
    "policies": ("p", lambda phi, x: (None, "True")),
}


def _is_formula(expr: Expr) -> bool:
    return _is_formula(expr.args[1]) if expr.op == "if" else WORDS[expr.op].value is Kind.STATEMENT


@dataclass(frozen=True)
class _Scope:
    number_names: list[str]
    variables: Mapping[Hashable, str]
    phi: str = ""
    depth: int = 0

    def binding(self, letter: str, name: Hashable = None) -> tuple[str, _Scope]:
        variable = f"{letter}{self.depth + 1}"
        phi = variable if letter == "r" else self.phi
        return variable, _Scope(self.number_names, {**self.variables, name: variable}, phi, self.depth + 1)

    def each(self, parts: Iterable[object]) -> tuple[list[Code], list[Code]]:
        found = [self.of(part) if isinstance(part, Expr) else Translated(part, []) for part in parts]
        return [part.term for part in found], [need for part in found for need in part.needs]

    def of(self, expr: Expr) -> Translated:
        op, args = expr.op, expr.args
        if op == "var":
            return Translated(self.variables[args[0]], [])
        if op == "all" and args[1].op == "reals":
            # The statement is about all values of Coq's `number` already.
            return self.of(implies(*(substitute(part, {args[0]: args[1].args[0]}) for part in args[2:])))
        if op == "ordered_by":
            return self._ordered_by(args[0], score=args[1].args[0])
        if op in ("sum", "min", "max", "all", "any"):
            return self._over_range(op, *args)
        if op in ("E", "possible", "always"):
            return self._over_realizations(op, *args)
        if op in ("and", "or", "if"):
            return self._in_turn(expr)
        terms, needs = self.each(args)
        if op == "pow" and type(terms[1]) is int and 0 <= terms[1] <= LARGEST_UNROLLED_POWER:
            return Translated(["^", *terms], needs)
        if op == "number":
            return Translated(["number", self.number_names.index(terms[0]), terms[1]], needs)
        if op in _NAMES or op in _FUNCTIONS:
            return Translated(_NAMES.get(op) or [_FUNCTIONS[op], *terms], needs)
        if name := WORDS[op].in_coq:
            budgets = [term for kind, term in zip(WORDS[op].arguments, terms, strict=True) if kind is Kind.BUDGET]
            needs += [need for budget in budgets for need in _is_budget(budget)]
            return Translated([name, *terms] if terms else name, needs)
        if op not in _WORDS:
            raise Untranslatable(op)
        term, *own = _WORDS[op](self.phi, *terms)
        return Translated(term, needs + own)

    def _ordered_by(self, policy: Expr, score: Expr) -> Translated:
        e, inner = self.binding("e", SCORED_ITEM)
        value = inner.of(score)
        needs = [["for_all", "items", ["fun", e, TYPES["e"], _all_of(value.needs)]]] if value.needs else []
        return Translated(["ordered_by", self.of(policy).term, ["fun", e, TYPES["e"], value.term]], needs)

    def _in_turn(self, expr: Expr) -> Translated:
        """A later part is read only if the first calls for it."""
        (test, needs), then, *rest = map(self.of, expr.args)
        if expr.op == "and":
            return Translated(["/\\", test, then.term], needs + _if(test, then.needs))
        if expr.op == "or":
            return Translated(["\\/", test, then.term], needs + _if(["not", test], then.needs))
        needs = needs + _if(test, then.needs) + _if(["not", test], rest[0].needs)
        if not _is_formula(expr):
            return Translated(["If", test, then.term, rest[0].term], needs)
        otherwise = [] if rest[0].term == "True" else [["->", ["not", test], rest[0].term]]
        return Translated(_all_of([["->", test, then.term], *otherwise]), needs)

    def _over_realizations(self, op: str, body: Expr, given: Expr = TRUE) -> Translated:
        phi, inner = self.binding("r")
        value, event = inner.of(body), inner.of(given)

        def on_phi(term: Code) -> Code:
            return ["fun", phi, TYPES["r"], term]

        inside = event.needs + _if(event.term, value.needs)
        needs = [["for_all", "support", on_phi(_all_of(inside))]] if inside else []
        if op != "E":
            return Translated(["exists_in" if op == "possible" else "for_all", "support", on_phi(value.term)], needs)
        if given == TRUE:
            return Translated(["Ex", on_phi(value.term)], needs)
        is_possible = ["exists_in", "support", on_phi(event.term)]
        return Translated(["Ex_given", on_phi(value.term), on_phi(event.term)], [*needs, is_possible])

    def _over_range(self, op: str, name: int, over: Expr, where: Expr, body: Expr) -> Translated:
        if over.op not in _RANGES or (over.op == "policies" and op != "all"):
            raise Untranslatable(over.op)
        terms, needs = self.each(over.args)
        if (op, over.op, where, body) == ("any", "picks", TRUE, TRUE):
            return Translated(["selects", *terms, self.phi], needs)
        letter, meaning = _RANGES[over.op]
        x, inner = self.binding(letter, name)
        members, counts, *own = meaning(self.phi, x, *terms)
        test, value = inner.of(where), inner.of(body)
        guard = test.term if counts == "True" else counts if test.term == "True" else ["/\\", counts, test.term]

        def on_x(term: Code) -> Code:
            return ["fun", x, TYPES[letter], term]

        def for_all(formula: Code) -> Code:
            return ["every_policy", on_x(formula)] if members is None else ["for_all", members, on_x(formula)]

        inside = _if(counts, test.needs + _if(test.term, value.needs))
        needs += own + ([for_all(_all_of(inside))] if inside else [])
        if op in ("min", "max"):
            extreme = ["least" if op == "min" else "greatest", members, on_x(guard), on_x(value.term)]
            return Translated(extreme, [*needs, ["exists_in", members, on_x(guard)]])
        if op == "sum":
            return Translated(
                ["sum", members, on_x(value.term if guard == "True" else ["If", guard, value.term, 0])], needs
            )
        if op == "all":
            return Translated(for_all(_if(guard, [value.term])[0]), needs)
        return Translated(["exists_in", members, on_x(_all_of([guard, value.term]))], needs)


def translate(expr: Expr, numbers: list[str] | None = None) -> Translated:
    """A number or a formula with no free variable. Raises Untranslatable."""
    named_in_coq = [name for name, word in WORDS.items() if word.in_coq]
    return _Scope(numbers or number_names(expr), {}).of(with_formulas(expr, keeping=named_in_coq))


def coq_forms() -> dict[str, Code]:
    """The term of each word that binds nothing, with "#1" and "#2" for its arguments and "Φ" for the realization.

    No verdict reads this. It lets a printer show a Coq term in the words of claims.
    """
    forms: dict[str, Code] = dict(_NAMES)
    for name, word in WORDS.items():
        holes = [f"#{position + 1}" for position in range(len(word.arguments))]
        if Kind.LITERAL in word.arguments or name == "budget":
            continue
        if function := word.in_coq or _FUNCTIONS.get(name):
            forms[name] = [function, *holes] if holes else function
        elif name in _WORDS:
            forms[name] = _WORDS[name]("Φ", *holes)[0]
        elif name in _RANGES:
            members, counts, *_ = _RANGES[name][1]("Φ", "x", *holes)
            if members is not None and counts == "True":
                forms[name] = members
    return forms


def number_names(expr: Expr) -> list[str]:
    return sorted({part.args[0] for part in expr.walk() if part.op == "number"})


def numbers_in(claim: Claim) -> list[str]:
    """Coq knows each by its place here. Those that only the policy reads come last."""
    of_score = number_names(claim.policy.score) if claim.policy else []
    return list(dict.fromkeys([*number_names(claim.formula), *of_score]))


def _own_score(claim: Claim) -> Expr | None:
    own = with_followed_as_sigma(claim).policy
    return None if own is None or own.order else own.score


def choice_of(claim: Claim) -> Code | None:
    """How a scored policy in σ's place picks."""
    score = _own_score(claim)
    return None if score is None else translate(picks_by_score(score), numbers_in(claim)).term


def statement_of(claim: Claim, known: Expr = TRUE) -> Code:
    """That the claim has a value, and is true. How a scored policy in σ's place picks is left to `choice_of`.

    `known` is true of every instance in question, and is no hypothesis of the vocabulary's.
    """
    formula = translate(implies(known, formula_with_policies(with_followed_as_sigma(claim))), numbers_in(claim))
    score = _own_score(claim)
    scores = [] if score is None else translate(implies(known, scores_are_read(score)), numbers_in(claim)).needs
    return ["/\\", _all_of([*scores, *formula.needs]), formula.term]


def hypotheses_of(claim: Claim, only: frozenset[str], drop: frozenset[str]) -> list[str]:
    claim = with_followed_as_sigma(claim)
    only, drop = only | claim.only, drop | claim.drop
    kept = [name for assumption, name in _DROPPED.items() if assumption not in drop]
    if not drop and claim.policy is None:
        kept.append("chooses_greedily")
    if "greedy-choice" not in drop and claim.policy is None:
        kept.append("chooses_by_gain")
    if drop.isdisjoint(_DROPPED):
        only |= {"adaptive-submodular"}
    if not claim.any_alpha:
        kept.append("exactly_greedy")
    return ["basics", *kept, *(name for narrowing, name in _ADDED.items() if narrowing in only)]
