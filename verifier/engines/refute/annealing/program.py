"""From a claim's syntax tree to a program for `compiled.machine`.

The program's result is the claim's distance from failing: negative where it fails, and else the smaller the nearer.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass
from fractions import Fraction

from verifier.engines.refute.annealing.expansions import EXPANSIONS, FAST_COPIES, shortcut, squashed
from verifier.engines.refute.compiled.layout import (
    FAR,
    GREEDY,
    HYBRID,
    MAX_CODE,
    MAX_DEPTH,
    MAX_FOLLOWED,
    MAX_NUMBERS,
    MAX_REGISTERS,
    OPTIMAL,
    Op,
)
from verifier.engines.refute.rescaling import with_windows
from verifier.engines.refute.sampling import number_names
from verifier.trusted.claims.claim import Claim, is_order
from verifier.trusted.claims.expr import BINDERS, FALSE, ONE, SCORED_ITEM, SCORED_NODE, TRUE, ZERO, Expr, constant
from verifier.trusted.claims.ranking import with_weighted_costs
from verifier.trusted.claims.vocabulary import with_formulas
from verifier.trusted.claims.words import WORDS, Reads, words_reading
from verifier.trusted.errors import Undecided
from verifier.trusted.meaning.orders import members_of
from verifier.trusted.meaning.world import SIGNS

# The operations that are one instruction on their arguments' values.
INSTRUCTIONS = {
    "add": Op.ADD,
    "sub": Op.SUB,
    "mul": Op.MUL,
    "div": Op.DIV,
    "lesser": Op.LESSER,
    "greater": Op.GREATER,
    "pow": Op.POW,
    "ln": Op.LN,
    "exp": Op.EXP,
    "H": Op.HARMONIC,
    "floor": Op.FLOOR,
    "cost": Op.COST,
    "waiting": Op.WAITING,
    "extends": Op.EXTENDS,
    "extend": Op.EXTEND,
    "pick": Op.PICK,
    "final": Op.FINAL,
    "score": Op.SCORE,
    "leads": Op.LEADS,
    "Q": Op.GOAL,
    "eta": Op.ETA,
    "R": Op.LARGEST_GAIN,
    "alpha": Op.ALPHA,
    "n": Op.ITEM_COUNT,
    "k": Op.STATE_COUNT,
    "integer": Op.IS_INTEGER,
    # Only `expansions` writes these.
    "gap": Op.GAP,
    "chance": Op.CHANCE,
    "state": Op.STATE,
    "gain": Op.GAIN,
    "marker_gap": Op.MARKER_GAP,
    "greedy_cost": Op.GREEDY_COST,
    "optimal_cost": Op.OPTIMAL_COST,
    "best_order": Op.BEST_ORDER,
    "best_with_foresight": Op.OFFLINE_COST,
    "best_policy": Op.BEST_POLICY,
}
_LISTINGS = {"subrealizations": Op.SUBREALIZATIONS, "realizations": Op.REALIZATIONS, "children": Op.CHILDREN}
# The machine lists only the subrealizations below the goal, unless an instruction goes through the others too.
_NEEDING_COVERS = {*_LISTINGS.values(), Op.OFFLINE_COST, Op.BEST_POLICY}
_FIXED = {"root": 0, "first_item": 0, "greedy": GREEDY, "optimal": OPTIMAL}
_FOLLOWED = words_reading(Reads.FOLLOWED)
# How a binder combines its members' values, and what it starts from.
_FOLDS = {
    "sum": (Op.ADD, 0.0),
    "min": (Op.LESSER, 1e299),
    "max": (Op.GREATER, -1e299),
    "all": (Op.LESSER, 1.0),
    "any": (Op.GREATER, 0.0),
}
# The bit of each sign of right − left, in the last argument of COMPARE and DISTANCE.
_SIGN_BITS = {-1: 1, 0: 2, 1: 4}
_PHI = "phi"  # the variable that holds the realization
_EVALUATIONS = 0  # the register that counts them


@dataclass(frozen=True)
class Program:
    code: tuple[tuple[int, ...], ...]
    registers: tuple[float, ...]
    reads_covers: bool


@dataclass(frozen=True)
class _Variable:
    register: int
    depth: int
    tick: int  # a register that changes whenever the variable does


_Env = Mapping[Hashable, _Variable]


def program_for(claim: Claim, is_ranking: bool, maximizes: bool = False) -> Program:
    """With `maximizes`, the result falls as the left side rises, and is over 1 where a precondition fails.

    Raises Undecided if the claim is huge, or has a word of which the machine has no copy.
    """
    formula, assembler = _in_known_words(claim.formula), _Assembler(claim, is_ranking)
    if is_ranking:
        formula = with_weighted_costs(formula)
    result = assembler.register()
    with assembler.guarded(result):
        assembler.prepare(formula)
        if maximizes:
            assembler.emit(Op.MOVE, result, assembler.shortfall(with_windows(formula)))
        else:
            assembler.emit(Op.MOVE, result, assembler.distance(with_windows(formula), False, {}))
    assembler.emit(Op.STOP, 0, result)
    if (
        len(assembler.code) > MAX_CODE
        or len(assembler.registers) > MAX_REGISTERS
        or len(assembler.numbers) > MAX_NUMBERS
    ):
        raise Undecided("the claim is too long for it")
    return Program(tuple(map(tuple, assembler.code)), tuple(assembler.registers), assembler.reads_covers)


def _in_known_words(expr: Expr) -> Expr:
    expanded = with_formulas(expr, keeping=FAST_COPIES)
    for part in expanded.walk():
        if WORDS[part.op].computed is not None and part.op not in FAST_COPIES:
            raise _no_copy(part.op)
    return expanded


def _no_copy(word: str) -> Undecided:
    return Undecided(f"it has no fast copy of `{word}`")


class _Assembler:
    def __init__(self, claim: Claim, is_ranking: bool) -> None:
        self.code: list[list[int]] = []
        self.registers, self.reads_covers, self.numbers = [0.0], False, number_names(claim)
        self._claim, self._is_ranking = claim, is_ranking
        self._constants: dict[float, int] = {}
        self._remembered: dict[Hashable, tuple[int, int]] = {}
        self._ticks, self._parameters = [_EVALUATIONS], 0
        self._slots: dict[Expr, int] = {}  # of the policies that the claim follows
        self._guards: list[list[list[int]]] = []

    # Instructions

    def register(self, value: float = 0.0) -> int:
        self.registers.append(value)
        return len(self.registers) - 1

    def constant(self, value: float | Fraction) -> int:
        if value and not 1e-300 <= max(value, -value) <= 1e300:
            raise Undecided("the claim has a number beyond the range of floats")
        if float(value) not in self._constants:
            self._constants[float(value)] = self.register(float(value))
        return self._constants[float(value)]

    def emit(self, op: Op, to: int, a: int = 0, b: int = 0, c: int = 0) -> list[int]:
        self.reads_covers |= op in _NEEDING_COVERS
        self.code.append([int(op), to, a, b, c])
        return self.code[-1]

    def compute(self, op: Op, *arguments: int) -> int:
        return self.emit(op, self.register(), *arguments)[1]

    def variable(self, value: float) -> int:
        return self.compute(Op.MOVE, self.constant(value))

    @contextmanager
    def skipping(self, jump: Op, a: int, b: int) -> Iterator[None]:
        instruction = self.emit(jump, 0, a, b)
        yield
        instruction[1] = len(self.code)

    @contextmanager
    def guarded(self, result: int) -> Iterator[None]:
        """If anything inside is undefined, the result is FAR."""
        self.emit(Op.MOVE, result, self.constant(FAR))
        self._guards.append([self.emit(Op.GUARD, 0)])
        yield
        for instruction in self._guards.pop():
            instruction[1] = len(self.code)
        if self._guards:
            self._guards[-1].append(self.emit(Op.GUARD, 0))

    @contextmanager
    def loop(self, domain: Expr, env: _Env) -> Iterator[_Variable]:
        depth = len(self._ticks) - 1
        if depth == MAX_DEPTH:
            raise Undecided("the claim is nested too deeply for it")
        op, *arguments = self._listing(domain, env)
        member, cursor = self.register(), self.variable(0)
        count, tick = self.register(), self.register()
        self.emit(Op(op), count, *arguments)
        start, step = len(self.code), self.emit(Op.NEXT, 0, member, cursor, depth)
        if domain.op == "budgets":
            self.emit(Op.ADD, member, member, self.constant(1))
        elif domain.op == "reals":
            self.emit(Op.MOVE, member, self.value(domain.args[0], env))
        elif domain.op == "policies":
            self.emit(Op.MOVE, member, self.constant(OPTIMAL + 1 + self._parameters % (HYBRID - OPTIMAL - 1)))
            self._parameters += 1
        self._ticks.append(tick)
        yield _Variable(member, depth + 1, tick)
        self._ticks.pop()
        self.emit(Op.JUMP_IF_EQUAL, start)
        step[1] = len(self.code)

    def _listing(self, domain: Expr, env: _Env) -> tuple[int, ...]:
        given = [self.value(argument, env) for argument in domain.args]
        match domain.op:
            case "items" | "budgets":
                return Op.COUNT, self.value(Expr("n"), env)
            case "policies" | "reals":
                return Op.COUNT, self.constant(1)
            case "markers":
                return Op.COUNT, self._remember(domain, env, lambda: self.compute(Op.SORT_MARKERS))
            case "nodes" | "leaves":
                self.reads_covers |= domain.op == "leaves"
                return Op.NODES, *given, self.constant(domain.op == "leaves")
            case "run":
                return Op.RUN, *given, env[_PHI].register
            case "picks":
                return Op.PICKING, *given, env[_PHI].register
            case "ancestors":
                return Op.ANCESTORS, self.constant(GREEDY), *given
        if domain.op not in _LISTINGS:
            raise _no_copy(domain.op)
        return _LISTINGS[domain.op], *given

    # Policies

    def prepare(self, formula: Expr) -> None:
        own = _in_known_words(self._claim.policy.score) if self._claim.policy else None
        followed = dict.fromkeys(part for part in formula.walk() if part.op in _FOLLOWED and not self._is_sigma(part))
        scored = [policy for policy in followed if not is_order(policy)]
        if own is None:
            self.compute(Op.GROW_GREEDY)  # first, since it may derive the costs
        for policy in filter(is_order, followed):
            self._order(policy)
        if scored:
            self.compute(Op.SET_ASIDE, self.constant(-1))
        for policy in scored:
            self._grow_by_score(policy.args[0], first_wins=True)
            self.compute(Op.SET_ASIDE, self._new_slot(policy))
        if own is not None:
            self._grow_by_score(own, first_wins=False)
        elif scored:
            self.compute(Op.GROW_GREEDY)
        if Reads.OPTIMAL in self._claim.reads or "policies" in self._claim.operations:  # a parameter may imitate π*
            self.compute(Op.SOLVE)

    def _is_sigma(self, policy: Expr) -> bool:
        own = self._claim.policy
        return own is not None and _in_known_words(own.followed) == policy

    def _new_slot(self, policy: Expr) -> int:
        if len(self._slots) == MAX_FOLLOWED:
            raise Undecided("the claim follows too many policies for it")
        self._slots[policy] = len(self._slots)
        return self.constant(self._slots[policy])

    def _order(self, order: Expr) -> int:
        """The register that holds its slot."""
        if order in self._slots:
            return self.constant(self._slots[order])
        if order.op == "order":
            with self.loop(Expr("items"), {}) as item:
                self.compute(Op.OFFER, item.register, self.value(order.args[0], {SCORED_ITEM: item}))
            self.compute(Op.SORT_ORDER, self._new_slot(order))
        else:
            members = [(self._order(member), self.constant(weight)) for member, weight in members_of(order)]
            if len(members) > MAX_FOLLOWED:
                raise Undecided("the round robin has too many orders for it")
            for slot, weight in members:
                self.compute(Op.ENLIST, slot, weight)
            self.compute(Op.TAKE_TURNS, self._new_slot(order))
        return self.constant(self._slots[order])

    def _grow_by_score(self, score: Expr, first_wins: bool) -> None:
        order = self._order(score) if is_order(score) else None
        position, start = self.variable(0), len(self.code)
        node, tick = self.compute(Op.TREE_NODE, position), self.register()
        with self.skipping(Op.JUMP_IF_EQUAL, node, self.constant(-1)):
            self.emit(Op.ADD, tick, tick, self.constant(1))
            self._ticks.append(tick)
            self.compute(Op.APPRAISE, node)
            if order is None:
                self._offer_scores(score, _Variable(node, 1, tick))
            else:
                self.compute(Op.OFFER_NEXT, node, order)
            self.compute(Op.EXPAND, node, self.constant(first_wins))
            self._ticks.pop()
            self.emit(Op.ADD, position, position, self.constant(1))
            self.emit(Op.JUMP_IF_EQUAL, start)

    def _offer_scores(self, score: Expr, node: _Variable) -> None:
        at: _Env = {SCORED_NODE: node}
        with (
            self.loop(Expr("items"), at) as item,
            self.skipping(Op.JUMP_UNLESS_LESS, self.compute(Op.STATE, node.register, item.register), self.constant(0)),
            self.skipping(Op.JUMP_UNLESS_LESS, self.constant(0), self.compute(Op.GAIN, node.register, item.register)),
        ):
            self.compute(Op.OFFER, item.register, self.value(score, {**at, SCORED_ITEM: item}))

    # Values

    def value(self, expr: Expr, env: _Env) -> int:
        """The register that holds it, once the instructions written so far have run."""
        expr = shortcut(expr, self._is_ranking)
        op, args = expr.op, expr.args
        self.reads_covers |= op == "hybrid"  # it may go on past a cover
        if op == "var":
            return env[args[0]].register
        if op in _FIXED or op in ("const", "truth"):
            return self.constant(_FIXED[op] if op in _FIXED else args[0])
        if op in _FOLLOWED:
            return self.constant(GREEDY if self._is_sigma(expr) else -1 - self._slots[expr])
        if expand := EXPANSIONS.get(op) or FAST_COPIES.get(op):
            return self.value(expand(*args), env)
        is_a_loop = op in BINDERS or op in ("E", "always", "possible") or INSTRUCTIONS.get(op, 0) >= Op.GOAL
        if is_a_loop:
            return self._remember(expr, env, lambda: self._fresh(expr, env))
        return self._fresh(expr, env)

    def _remember(self, expr: Expr, env: _Env, write: Callable[[], int]) -> int:
        """Computed again only when one of its variables has changed."""
        read = [env[name] for name in expr.free]
        if expr.is_random:
            read.append(env[_PHI])
        tick = max(read, key=lambda variable: variable.depth).tick if read else _EVALUATIONS
        if (expr, *read) not in self._remembered:
            self._remembered[expr, *read] = self.register(), self.register()
        stamp, result = self._remembered[expr, *read]
        with self.skipping(Op.JUMP_IF_EQUAL, stamp, tick):
            self.emit(Op.MOVE, result, write())
            self.emit(Op.MOVE, stamp, tick)
        return result

    def _fresh(self, expr: Expr, env: _Env) -> int:
        op, args = expr.op, expr.args
        if op in BINDERS:
            return self._fold(op, *_binder(expr), env)
        if op in ("always", "possible"):
            return self._fold("all" if op == "always" else "any", *_binder(expr), env)
        if op == "E":
            return self._expectation(args[0], args[1], env)
        if op == "if":
            test, result = self.value(args[0], env), self.register()
            for branch, skipped_at in zip(args[1:], (0, 1), strict=True):
                with self.skipping(Op.JUMP_IF_EQUAL, test, self.constant(skipped_at)):
                    self.emit(Op.MOVE, result, self.value(branch, env))
            return result
        if op == "compare":
            return self._compare(Op.COMPARE, expr, True, env)
        if op == "number":
            return self.compute(Op.NUMBER, self.constant(self.numbers.index(args[0])), self.value(args[1], env))
        if op == "agrees":
            return self.compute(Op.EXTENDS, env[_PHI].register, self.value(args[0], env))
        if op == "spent":
            return self.compute(Op.SPENT, self.value(args[0], env), env[_PHI].register)
        if op not in INSTRUCTIONS:
            raise _no_copy(op)
        given = [self.value(argument, env) for argument in args]
        if op in WORDS and Reads.REALIZATION in WORDS[op].reads:
            given.append(env[_PHI].register)
        return self.compute(INSTRUCTIONS[op], *given)

    def _fold(self, op: str, name: Hashable, domain: Expr, where: Expr, body: Expr, env: _Env) -> int:
        combine, start = _FOLDS[op]
        total = self.variable(start)
        with self.loop(domain, env) as member, self._only_if(where, {**env, name: member}):
            self.emit(combine, total, total, self.value(body, {**env, name: member}))
        if op in ("min", "max"):
            self.compute(Op.MUL, total, self.constant(100))  # an empty one overflows, and so is undefined
        return total

    def _expectation(self, variable: Expr, given: Expr, env: _Env) -> int:
        total, mass = self.variable(0), self.variable(0)
        with self.loop(Expr("realizations"), env) as phi, self._only_if(given, {**env, _PHI: phi}):
            value, chance = self.value(variable, {**env, _PHI: phi}), self.compute(Op.CHANCE, phi.register)
            self.emit(Op.ADD, total, total, self.compute(Op.MUL, value, chance))
            self.emit(Op.ADD, mass, mass, chance)
        return self.compute(Op.DIV, total, mass)

    def _only_if(self, test: Expr, env: _Env) -> AbstractContextManager[None]:
        if test == TRUE:
            return nullcontext()
        return self.skipping(Op.JUMP_IF_EQUAL, self.value(test, env), self.constant(0))

    def _compare(self, op: Op, comparison: Expr, wanted: bool, env: _Env) -> int:
        relation, left, right = comparison.args
        # Against 0, every share would be 1.
        if right == ZERO and left.op == "sub":
            left, right = left.args
        elif left == ZERO and right.op == "sub":
            right, left = right.args
        signs = sum(bit for sign, bit in _SIGN_BITS.items() if (sign in SIGNS[relation]) == wanted)
        return self.compute(op, self.value(left, env), self.value(right, env), self.constant(signs))

    # Distances

    def distance(self, formula: Expr, wanted: bool, env: _Env) -> int:
        """How far the formula is from being as wanted; negative once it is."""
        op, args = formula.op, formula.args
        if op == "truth":
            return self.constant(-1 if args[0] == wanted else FAR)
        if op == "not":
            return self.distance(args[0], not wanted, env)
        if op in ("and", "or"):
            sides = [self.distance(side, wanted, env) for side in args]
            return self.compute(Op.BOTH if (op == "and") == wanted else Op.LESSER, *sides)
        if op == "if":
            test, then, otherwise = args
            by_then = self._after(test, True, then, wanted, env)
            return self.compute(Op.LESSER, by_then, self._after(test, False, otherwise, wanted, env))
        result = self.register()
        with self.guarded(result):
            if op in ("all", "any", "always", "possible"):
                found = self._over(*_binder(formula), (op in ("any", "possible")) == wanted, wanted, env)
            elif op == "compare":
                found = self._compare(Op.DISTANCE, formula, wanted, env)
            else:
                signs = (constant(-1), ONE) if wanted else (ONE, constant(-1))
                found = self.value(Expr("if", formula, *signs), env)
            self.emit(Op.MOVE, result, found)
        return result

    def shortfall(self, formula: Expr) -> int:
        """The lower, the larger the left side of a comparison. It may stand under a precondition."""
        if formula.op != "if":
            return self.value(squashed(formula.args[1]), {})
        missed = self.distance(formula.args[0], True, {})
        result = self.compute(Op.ADD, missed, self.constant(1))
        with self.skipping(Op.JUMP_UNLESS_LESS, missed, self.constant(0)):
            self.emit(Op.MOVE, result, self.shortfall(formula.args[1]))
        return result

    def _over(
        self, name: Hashable, domain: Expr, where: Expr, body: Expr, one_will_do: bool, wanted: bool, env: _Env
    ) -> int:
        total = self.variable(FAR if one_will_do else -1)
        with self.loop(domain, env) as member:
            inner = {**env, name: member}
            if one_will_do:
                self.emit(Op.LESSER, total, total, self._after(where, True, body, wanted, inner))
            else:
                either = Expr("if", where, body, TRUE if wanted else FALSE)
                self.emit(Op.BOTH, total, total, self.distance(either, wanted, inner))
        return total

    def _after(self, test: Expr, truth: bool, part: Expr, wanted: bool, env: _Env) -> int:
        """To make `test` come out as `truth`, and then `part` as wanted. The part may be undefined until then."""
        if part == (FALSE if wanted else TRUE):
            return self.constant(FAR)
        if test == (TRUE if truth else FALSE):
            return self.distance(part, wanted, env)
        first = self.distance(test, truth, env)
        result = self.compute(Op.ADD, first, self.constant(1))
        with self.skipping(Op.JUMP_UNLESS_LESS, first, self.constant(1)):
            self.emit(Op.MOVE, result, self.distance(part, wanted, env))
            with self.skipping(Op.JUMP_UNLESS_LESS, self.constant(0), first):
                self.emit(Op.BOTH, result, first, self.compute(Op.LESSER, result, self.constant(1)))
        return result


def _binder(expr: Expr) -> tuple[Hashable, Expr, Expr, Expr]:
    """Its variable, domain, filter and body."""
    name, domain, where = expr.args[:3] if expr.op in BINDERS else (_PHI, Expr("realizations"), TRUE)
    return name, domain, where, expr.args[-1]
