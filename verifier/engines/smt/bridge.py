"""The one bridge to Z3. Terms and constraints are SMT-LIB text, which is far quicker to build than Z3's own terms."""

from __future__ import annotations

import re
import time
from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import dataclass
from fractions import Fraction
from itertools import count
from math import ceil, inf
from typing import Any, Literal

import z3

from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import Undecided
from verifier.trusted.exact import number_text, read_number

# "restarts" is for hard nonlinear queries: Z3's time on them varies wildly with the order of the unknowns.
Strategy = Literal["linear", "nonlinear", "restarts"]
_RELATIONS = {(1,): ">", (0, 1): ">=", (0,): "=", (-1, 0): "<=", (-1,): "<", (-1, 1): "distinct"}
_SYMBOL = re.compile(r"\|([^|]*)\|")
_FIRST_TRY_SECONDS = 0.25
_LONGEST_WAIT = 2_000_000  # seconds; Z3 counts milliseconds in 32 bits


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
    return f"({operator} {' '.join(listed)})" if len(listed) > 1 else [*listed, empty][0]


def polynomial(terms: Iterable[tuple[Iterable[str], Any]]) -> str:
    """Each term is the names of its unknowns, repeated for powers, and its coefficient."""
    products = (_joined("*", [*[numeral(c)] * (c != 1), *map(symbol, names)], "1.0") for names, c in terms)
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

    def solve(self, constraints: Sequence[str], deadline: Deadline | float = inf) -> Solution | None:
        """None means that there is no solution, on Z3's word. Raises Undecided."""
        if isinstance(deadline, Deadline):
            deadline = time.monotonic() + deadline.remaining()
        text, cause = script(constraints), "time ran out"
        for solver, seconds in self._tries():
            start = time.monotonic()
            if start >= deadline:
                break
            seconds = min(seconds, deadline - start)
            solver.set("timeout", ceil(1000 * seconds))
            solver.from_string(text)
            if (answer := solver.check()) != z3.unknown:
                return self._solution(solver.model(), _names(constraints)) if answer == z3.sat else None
            is_early = time.monotonic() < start + seconds - 0.01
            if is_early and solver.reason_unknown() in ("canceled", "interrupted from keyboard"):
                raise KeyboardInterrupt  # Z3 takes Ctrl-C for itself
            cause = f"Z3 gave up: {solver.reason_unknown()}" if is_early else "time ran out"
        raise Undecided(cause)

    def talk(self, commands: str) -> str:
        """Run SMT-LIB commands in a session that lasts, for many small queries with cores, and give Z3's answers."""
        return str(z3.Z3_eval_smtlib2_string(self._context.ref(), commands))

    def _tries(self) -> Iterator[tuple[Any, float]]:
        restarts = self._strategy == "restarts"
        for attempt in count() if restarts else [0]:
            seed, is_linear = (self._seed + attempt) % 2**31, self._strategy == "linear"
            if is_linear or attempt % 3 == 1:
                solver = z3.SolverFor("QF_LRA", self._context) if is_linear else z3.SimpleSolver(self._context)
                solver.set("random_seed", seed)
            else:
                solver = z3.With(z3.Tactic("qfnra-nlsat", self._context), seed=seed, shuffle_vars=attempt > 0).solver()
            yield solver, _FIRST_TRY_SECONDS * 1.5 ** min(attempt // 3, 30) if restarts else _LONGEST_WAIT

    def _solution(self, model: Any, names: list[str]) -> Solution:
        found = {name: model.eval(z3.Real(name, self._context), model_completion=True) for name in names}
        rounded = frozenset(name for name, value in found.items() if not z3.is_rational_value(value))
        texts = {name: (value.approx(30) if name in rounded else value).as_string() for name, value in found.items()}
        return Solution({name: read_number(text) for name, text in texts.items()}, rounded)
