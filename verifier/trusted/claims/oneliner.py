"""One-line claims, with every operator written out. `verifier.formats.typed_claims` brings other spellings to this."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import reduce

from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.expr import (
    BUDGETS,
    CONSTANTS,
    EULER,
    POLICIES,
    TRUE,
    Expr,
    bind,
    constant,
)
from verifier.trusted.claims.objects import Policy
from verifier.trusted.claims.quantities import DISPLAYS
from verifier.trusted.claims.terms import MAX_OPERATIONS, Formula, Symbol, SymbolT, Term
from verifier.trusted.claims.vocabulary import Analysis
from verifier.trusted.claims.words import WORDS
from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.exact import number_text
from verifier.trusted.syntax import ARITHMETIC, Syntax, bits, read_syntax

MAX_LENGTH = 2000
MAX_DEPTH = 60
MAX_EXPONENT = 64
MAX_CONSTANT_BITS = 10_000
_SHOWN_LENGTH = 70

_a = Analysis()
_QUANTITIES = [*(name for name in DISPLAYS if not WORDS[name].arguments), "e"]
_OF_A_BUDGET = [name for name in DISPLAYS if WORDS[name].arguments]
# A line that names one of these speaks of all its values.
_VARIABLES = {"j": BUDGETS, "pi": POLICIES}
NAMES: dict[str, Symbol] = {
    **{name: getattr(_a, name) for name in _QUANTITIES},
    "j": Term(Expr("var", "j")),
    "pi": Policy(Expr("var", "pi")),
    "sigma": _a.greedy,
    "pi_star": _a.optimal,
}
_OF_NUMBERS = ("ln", "H", "min", "max", "sqrt", "exp", "abs", "floor", "ceil", "log")
FUNCTIONS = (*_OF_NUMBERS, "implies", *_OF_A_BUDGET, "E", "E_given", "Var", "P", "P_given", "C")
_TAKES = {
    "implies": "a precondition and a conclusion",
    "min": "two or more numbers",
    "max": "two or more numbers",
    "C": "one policy",
    "P": "one statement; join several with and, and write a condition as P(a | b)",
    "P_given": "a statement and a condition",
    "E_given": "a number and a condition",
}
_KINDS: dict[type, str] = {Term: "a number", Formula: "a statement such as x <= y", Policy: "a policy"}
_TOO_LARGE = f"this number is too large (over {MAX_CONSTANT_BITS:,} bits)"


def read_claim(text: str, id: str = "claim") -> Claim:
    """A claim such as "greedy_cost <= 2 * optimal_cost". α is 1 unless the line names alpha."""
    text = " ".join(text.split())
    formula = _whole(text, Formula).expr
    for name, members in _VARIABLES.items():
        if name in formula.free:
            formula = bind("all", Expr("var", name), members, TRUE, formula, name)
    names_alpha = any(part.op == "alpha" for part in formula.walk())
    return Claim(id=id, written=formula, title=text, text=text, any_alpha=names_alpha)


def read_term(text: str) -> Term:
    """A number such as "greedy_cost / optimal_cost"."""
    term = _whole(" ".join(text.split()), Term)
    if term.expr.free:
        raise InputError(
            f"{term.expr.free[0]} stands for all its values, so this is not one number", source=named(text)
        )
    return term


def named(text: str) -> str:
    """How an error names the line."""
    shown = text if len(text) <= _SHOWN_LENGTH else text[:_SHOWN_LENGTH] + "..."
    return f"claim {shown!r}"


def _whole(text: str, kind: type[SymbolT]) -> SymbolT:
    try:
        found = _as(kind, read_syntax(text, MAX_LENGTH, MAX_DEPTH))
        if found.expr.is_random:
            raise InputError("C(...) depends on the realization; put it inside E(...) or P(...)")
    except InputError as error:
        raise error.within(named(text)) from None
    return found


def _value(term: Term) -> Fraction | None:
    return term.expr.args[0] if term.expr.op == "const" else None


def _as(kind: type[SymbolT], syntax: Syntax) -> SymbolT:
    found = _read(syntax)
    if not isinstance(found, kind):
        raise syntax.error(f"expected {_KINDS[kind]}, found {_KINDS[type(found)]}")
    if found.expr.op == "const" and bits(found.expr.args[0]) > MAX_CONSTANT_BITS:
        raise syntax.error(_TOO_LARGE)
    return found


def _read(syntax: Syntax) -> Symbol:
    match syntax.head, syntax.arguments:
        case Fraction() as number, _:
            return Term(constant(number))
        case str(name), None:
            if name not in NAMES:
                raise syntax.error(f"unknown name {name!r}; {suggestion(name, NAMES)}")
            return NAMES[name]
        case "not", (operand,):
            return ~_as(Formula, operand)
        case "and" | "or" as word, (left, right):
            return Formula(Expr(word, _as(Formula, left).expr, _as(Formula, right).expr))
        case "<=" | "<" | ">=" | ">" | "==" | "!=" as relation, (left, right):
            return Formula(Expr("compare", relation, _as(Term, left).expr, _as(Term, right).expr))
        case "+" | "-" | "*" | "/" as sign, (left, right):
            return _combined(sign, left, right)
        case "**", (base, exponent):
            return _power(base, exponent)
        case "implies", (precondition, conclusion):
            return _a.implies(_as(Formula, precondition), _as(Formula, conclusion))
        case "min" | "max" as name, (_, _, *_) as arguments:
            return reduce(_a.lesser if name == "min" else _a.greater, [_as(Term, each) for each in arguments])
        case "log", (x, base):
            return _combined("/", *(syntax._replace(head="ln", arguments=(each,)) for each in (x, base)))
        case "P", (event,):
            return _a.P(_as(Formula, event))
        case "P_given", (event, given):
            return _a.P(_as(Formula, event), _as(Formula, given))
        case "E_given", (variable, given):
            return _a.E(_as(Term, variable), _as(Formula, given))
        case "C", (policy,):
            return _as(Policy, policy).cost
    return _function_of_a_number(syntax)


def _combined(sign: str, first: Syntax, second: Syntax) -> Term:
    left, right = _as(Term, first), _as(Term, second)
    x, y = _value(left), _value(right)
    if sign == "/" and y == 0:
        raise second.error("division by zero")
    if sign == "-" and left.expr == right.expr and left.expr.op in CONSTANTS:
        return Term(constant(0))
    combined: Term = ARITHMETIC[sign](left, right) if x is None or y is None else Term(constant(ARITHMETIC[sign](x, y)))
    return combined


def _power(first: Syntax, second: Syntax) -> Term:
    base, exponent = _as(Term, first), _as(Term, second)
    x, y = _value(base), _value(exponent)
    if base.expr == EULER:
        return _a.exp(exponent)
    if y is not None and y.denominator > 2:
        raise second.error(f"an exponent must be an integer or half of one; write exp({number_text(y)} * ln(x))")
    if x is None or y is None or y.denominator == 2:
        if abs(int(y or 0)) > MAX_EXPONENT or any(part.op == "pow" for part in base.expr.walk()):
            raise first.error(f"this power is too large: one exponent of at most {MAX_EXPONENT} is allowed")
        return base**exponent
    if x == 0 and y < 0:
        raise first.error("division by zero")
    if (bits(x) - 1) * abs(y) > MAX_CONSTANT_BITS:
        raise first.error(_TOO_LARGE)
    return Term(constant(x ** int(y)))


def _function_of_a_number(call: Syntax) -> Term:
    name, arguments = str(call.head), call.arguments or ()
    if name in ("log", "lg"):
        raise call.error(f"{name} has more than one reading; write ln, or give a base, as in log2(x)")
    if name not in FUNCTIONS:
        raise call.error(f"unknown function {name!r}; {suggestion(name, FUNCTIONS)}")
    if name in _TAKES or len(arguments) != 1:
        raise call.error(f"{name} takes {_TAKES.get(name, 'one number')}")
    argument = _as(Term, arguments[0])
    if (x := _value(argument)) is not None and not _is_defined(name, x):
        raise call.error(f"{name}({number_text(x)}) is undefined")
    # abs writes its argument out three times.
    if name == "abs" and 4 * argument.expr.size > MAX_OPERATIONS:
        raise call.error("abs is nested too deep")
    function: Callable[[Term], Term] = getattr(_a, name)
    return function(argument)


def _is_defined(function: str, x: Fraction) -> bool:
    if function in ("H", *_OF_A_BUDGET):
        return x >= 0 and x.denominator == 1
    return {"ln": x > 0, "sqrt": x >= 0}.get(function, True)
