"""The one bridge to Z3. Terms and constraints are SMT-LIB text, which is far quicker to build than Z3's own terms."""

from __future__ import annotations

import re
import threading
from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass
from fractions import Fraction
from itertools import count
from math import ceil, inf
from typing import Any, Literal

import z3

from verifier.trusted.deadlines import NEVER, POLL_SECONDS, Deadline
from verifier.trusted.errors import Undecided
from verifier.trusted.exact import number_text, read_number

# "restarts" is for hard nonlinear queries: Z3's time on them varies wildly with the order of the unknowns.
Strategy = Literal["linear", "nonlinear", "restarts"]
_RELATIONS = {(1,): ">", (0, 1): ">=", (0,): "=", (-1, 0): "<=", (-1,): "<", (-1, 1): "distinct"}
_SYMBOL = re.compile(r"\|([^|]*)\|")
# A lucky order ends in a fraction of a second, so tries start short. They grow, so that a hard query still ends.
_FIRST_TRY_SECONDS, _GROWTH_OF_A_TRY = 0.25, 1.5
_SEEDS = 2**31
_LONGEST_WAIT = 2_000_000  # seconds; Z3 counts milliseconds in 32 bits

# Z3 would take Ctrl-C for itself while it runs. Older versions have this setting only for each solver.
if z3.get_version() >= (4, 15):
    z3.set_param("ctrl_c", False)


def symbol(name: str) -> str:
    """A real unknown. It needs no declaration."""
    if "|" in name or "\\" in name:
        raise ValueError(f"SMT-LIB cannot name {name!r}")
    return f"|{name}|"


def numeral(value: Any) -> str:
    """Of any rational type."""
    top, _, bottom = number_text(abs(value)).partition("/")
    size = f"(/ {top}.0 {bottom}.0)" if bottom else f"{top}.0"
    return f"(- {size})" if value < 0 else size


def _joined(operator: str, parts: Iterable[str], empty: str) -> str:
    listed = list(parts)
    if len(listed) > 1:
        return f"({operator} {' '.join(listed)})"
    return listed[0] if listed else empty


def polynomial(terms: Iterable[tuple[Iterable[str], Any]]) -> str:
    """Each term is the names of its unknowns, repeated for powers, and its coefficient."""
    products = []
    for names, coefficient in terms:
        factors = [] if coefficient == 1 else [numeral(coefficient)]
        products.append(_joined("*", [*factors, *map(symbol, names)], "1.0"))
    return _joined("+", products, "0.0")


def has_sign(term: str, signs: Set[int]) -> str:
    """`signs` holds one or two of -1, 0 and 1."""
    return f"({_RELATIONS[tuple(sorted(signs))]} {term} 0.0)"


def all_of(constraints: Iterable[str]) -> str:
    return _joined("and", constraints, "true")


def any_of(constraints: Iterable[str]) -> str:
    return _joined("or", constraints, "false")


def negation(constraint: str) -> str:
    return f"(not {constraint})"


def implies(condition: str, conclusion: str) -> str:
    return f"(=> {condition} {conclusion})"


def _names(constraints: Sequence[str]) -> list[str]:
    return list(dict.fromkeys(_SYMBOL.findall("".join(constraints))))


def script(constraints: Sequence[str]) -> str:
    declarations = (f"(declare-const |{name}| Real)\n" for name in _names(constraints))
    return "".join([*declarations, *(f"(assert {constraint})\n" for constraint in constraints)])


@dataclass(frozen=True)
class Solution:
    values: dict[str, Fraction]  # of each unknown that the constraints name
    rounded: frozenset[str]  # those whose true value is irrational


class Z3:
    """One context of Z3's, for one thread. It takes milliseconds to make, so keep it for related queries."""

    def __init__(self, strategy: Strategy, seed: int = 0) -> None:
        self._strategy, self._seed, self._context = strategy, seed, z3.Context()

    def solve(self, constraints: Sequence[str], deadline: Deadline = NEVER) -> Solution | None:
        """None means that there is no solution, on Z3's word. Raises Undecided."""
        text, cause = script(constraints), ""
        for solver, seconds in self._tries():
            if deadline.is_over:
                break
            turn = deadline.share(at_most=seconds)
            solver.set("ctrl_c", False)
            solver.set("timeout", ceil(1000 * min(turn.remaining(), _LONGEST_WAIT)) + 1)
            solver.from_string(text)
            answer = _check(solver, turn)
            if answer == z3.sat:
                return self._solution(solver.model(), _names(constraints))
            if answer == z3.unsat:
                return None
            cause = "" if turn.is_over else f"Z3 gave up: {solver.reason_unknown()}"
        raise Undecided(cause or deadline.cause)

    def talk(self, commands: str) -> str:
        """Run SMT-LIB commands in a session that lasts, for many small queries with cores, and give Z3's answers."""
        return str(z3.Z3_eval_smtlib2_string(self._context.ref(), commands))

    def _tries(self) -> Iterator[tuple[Any, float]]:
        """Each solver to try, with its seconds."""
        if self._strategy == "linear":
            yield self._seeded(z3.SolverFor("QF_LRA", self._context), 0), inf
        elif self._strategy == "nonlinear":
            yield self._nlsat(0), inf
        else:
            seconds = _FIRST_TRY_SECONDS
            for attempt in count(step=3):
                yield self._nlsat(attempt), seconds
                yield self._seeded(z3.SimpleSolver(self._context), attempt + 1), seconds
                yield self._nlsat(attempt + 2), seconds
                seconds *= _GROWTH_OF_A_TRY

    def _seeded(self, solver: Any, attempt: int) -> Any:
        solver.set("random_seed", (self._seed + attempt) % _SEEDS)
        return solver

    def _nlsat(self, attempt: int) -> Any:
        tactic = z3.Tactic("qfnra-nlsat", self._context)
        return z3.With(tactic, seed=(self._seed + attempt) % _SEEDS, shuffle_vars=attempt > 0).solver()

    def _solution(self, model: Any, names: list[str]) -> Solution:
        found = {name: model.eval(z3.Real(name, self._context), model_completion=True) for name in names}
        rounded = frozenset(name for name, value in found.items() if not z3.is_rational_value(value))
        texts = {name: (value.approx(30) if name in rounded else value).as_string() for name, value in found.items()}
        return Solution({name: read_number(text) for name, text in texts.items()}, rounded)


def _check(solver: Any, deadline: Deadline) -> Any:
    """Z3's own limit knows only the time, so a thread tells it of a deadline that ends for another cause."""
    done = threading.Event()

    def watch() -> None:
        while not done.wait(POLL_SECONDS):
            if deadline.is_over:
                solver.interrupt()

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        return solver.check()
    finally:
        done.set()
        watcher.join()
