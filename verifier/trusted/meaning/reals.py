"""Exact numbers with logarithms, exponentials and square roots in them, compared by rigorous intervals."""

from __future__ import annotations

from collections import Counter
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from math import gcd, isqrt, lcm, prod
from typing import Any

from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.exact import number_text, to_fraction
from verifier.trusted.meaning.polynomial import Monomial, Polynomial

Interval = tuple[Fraction, Fraction]
LARGEST_EXACT_HARMONIC = 5000
LARGEST_EXPONENTIAL = 5000
_MAX_POWER = 64
_PRECISIONS = (30, 120, 500, 2000)
_ONE = Polynomial.constant(1)


@lru_cache(maxsize=4096)
def log_bounds(x: Fraction, digits: int) -> Interval:
    """Decimal's ln is correctly rounded, so the true value lies between the neighbours of its answer."""
    context = Context(prec=digits)

    def of_integer(n: int) -> Interval:
        if n == 1:
            return Fraction(0), Fraction(0)
        rounded = context.ln(Decimal(n))
        return Fraction(context.next_minus(rounded)), Fraction(context.next_plus(rounded))

    top, bottom = of_integer(x.numerator), of_integer(x.denominator)
    return top[0] - bottom[1], top[1] - bottom[0]


@lru_cache(maxsize=4096)
def exp_bounds(x: Fraction, digits: int) -> Interval:
    """Decimal's exp is correctly rounded too."""
    if abs(x) > LARGEST_EXPONENTIAL:
        raise Undecided(f"exp is taken only of numbers between -{LARGEST_EXPONENTIAL} and {LARGEST_EXPONENTIAL}")
    context = Context(prec=digits)
    low, high = (Context(digits, way).divide(x.numerator, x.denominator) for way in (ROUND_FLOOR, ROUND_CEILING))
    return Fraction(context.next_minus(context.exp(low))), Fraction(context.next_plus(context.exp(high)))


@lru_cache(maxsize=4096)
def sqrt_bounds(x: Fraction, digits: int) -> Interval:
    scale = x.denominator * 10**digits
    root = isqrt(int(x * scale**2))
    return Fraction(root, scale), Fraction(root + 1, scale)


@lru_cache(maxsize=256)
def harmonic_number(n: int) -> Fraction:
    common = lcm(*range(1, n + 1))
    return Fraction(sum(common // j for j in range(1, n + 1)), common)


class ExactReal:
    """A ratio of polynomials in atoms. An atom is ("ln", x), ("exp", x), ("sqrt", x) or, for a huge n, ("H", n)."""

    def __init__(self, top: Polynomial, bottom: Polynomial, atoms: dict[str, tuple[str, Any]]) -> None:
        self.top, self.bottom, self.atoms = top, bottom, atoms

    @staticmethod
    def of(x: Any) -> ExactReal:
        return x if isinstance(x, ExactReal) else ExactReal(Polynomial.constant(to_fraction(x)), _ONE, {})

    @staticmethod
    def atom(function: str, argument: Any) -> ExactReal:
        name = f"{function}({exact_text(argument)})"
        return ExactReal(Polynomial.variable(name), _ONE, ExactReal.of(argument).atoms | {name: (function, argument)})

    def __add__(self, other: Any) -> ExactReal:
        y = ExactReal.of(other)
        if self.bottom == y.bottom:
            return ExactReal(self.top + y.top, self.bottom, self.atoms | y.atoms)
        return ExactReal(self.top * y.bottom + y.top * self.bottom, self.bottom * y.bottom, self.atoms | y.atoms)

    def __mul__(self, other: Any) -> ExactReal:
        y = ExactReal.of(other)
        return ExactReal(self.top * y.top, self.bottom * y.bottom, self.atoms | y.atoms)

    def __sub__(self, other: Any) -> ExactReal:
        return self + ExactReal.of(other) * -1

    def __rsub__(self, other: Any) -> ExactReal:
        return ExactReal.of(other) - self

    __radd__, __rmul__ = __add__, __mul__

    def __repr__(self) -> str:
        return repr(self.top) if self.bottom == _ONE else f"({self.top})/({self.bottom})"

    def reciprocal(self) -> ExactReal:
        return ExactReal(self.bottom, self.top, self.atoms)

    def rational(self) -> Fraction | None:
        """The value, if the atoms are seen to cancel, as in ln(9)/ln(3) and sqrt(8)/sqrt(2)."""
        top, bottom = self._reduced(self.top), self._reduced(self.bottom)
        monomial, coefficient = next(iter(bottom.terms.items()))
        ratio = Fraction(top.terms.get(monomial, 0)) / coefficient
        return ratio if top == bottom * Polynomial.constant(ratio) else None

    def bounds(self, digits: int = _PRECISIONS[0]) -> Interval:
        low, high = self._bounds(self.bottom, digits)
        if low <= 0 <= high:
            raise Undecided(f"{self.bottom} is too close to 0 to tell its sign")
        return _times(self._bounds(self.top, digits), (1 / high, 1 / low))

    def sign(self) -> int:
        for digits in _PRECISIONS:
            try:
                low, high = self.bounds(digits)
            except Undecided:
                continue
            if low > 0 or high < 0:
                return 1 if low > 0 else -1
            if self.rational() == 0:
                return 0
        raise Undecided(f"{self} is too close to 0 to tell its sign")

    def _bounds(self, polynomial: Polynomial, digits: int) -> Interval:
        low = high = Fraction(0)
        for monomial, coefficient in polynomial.terms.items():
            term = Fraction(coefficient), Fraction(coefficient)
            for name in monomial:
                term = _times(term, _atom_bounds(*self.atoms[name], digits))
            low, high = low + term[0], high + term[1]
        return low, high

    def _reduced(self, polynomial: Polynomial) -> Polynomial:
        """The same number, in a form in which more equal numbers look equal.

        Logarithms and roots of rationals are written in those of pairwise coprime integers that are not squares.
        """
        rational = {name: atom for name, atom in self.atoms.items() if atom[0] in ("ln", "sqrt")}
        rational = {name: atom for name, atom in rational.items() if isinstance(atom[1], Fraction)}
        base = _coprime_base([part for _, x in rational.values() for part in (x.numerator, x.denominator)])

        def expansion(function: str, x: Fraction) -> Polynomial:
            powers = {b: _multiplicity(b, x.numerator) - _multiplicity(b, x.denominator) for b in base}
            if function == "ln":
                return Polynomial({(f"ln {number_text(b)}",): power for b, power in powers.items()})
            roots = sorted(f"sqrt {number_text(b)}" for b, power in powers.items() if power % 2)
            return Polynomial({tuple(roots): prod(Fraction(b) ** (power // 2) for b, power in powers.items())})

        squares = {name: x for name, (kind, x) in self.atoms.items() if kind == "sqrt" and isinstance(x, ExactReal)}
        polynomial = _without_squares(polynomial, {name: x.top for name, x in squares.items() if x.bottom == _ONE})
        polynomial = polynomial.substitute({name: expansion(*atom) for name, atom in rational.items()})
        polynomial = _without_squares(polynomial, {f"sqrt {number_text(b)}": Polynomial.constant(b) for b in base})
        return Polynomial.sum(Polynomial({self._one_exponential(m): c}) for m, c in polynomial.terms.items())

    def _one_exponential(self, monomial: Monomial) -> Monomial:
        """exp(x) · exp(y) = exp(x + y)."""
        merged = [name for name in monomial if name.startswith("exp(")]
        total = sum((self.atoms[name][1] for name in merged), Fraction(0))
        kept = [name for name in monomial if name not in merged]
        return tuple(sorted(kept if as_rational(total) == 0 else [*kept, f"exp({exact_text(total)})"]))


def _without_squares(polynomial: Polynomial, squares: dict[str, Polynomial]) -> Polynomial:
    """`squares` gives the squares of some variables."""

    def lowered(monomial: Monomial, coefficient: Fraction | int) -> Polynomial:
        counts = Counter(monomial)
        kept = (name for name, count in counts.items() for _ in range(count % 2 if name in squares else count))
        factors = (squares[name] for name in counts.keys() & squares for _ in range(counts[name] // 2))
        return prod(factors, start=Polynomial({tuple(kept): coefficient}))

    return Polynomial.sum(lowered(*term) for term in polynomial.terms.items())


def _times(x: Interval, y: Interval) -> Interval:
    products = [a * b for a in x for b in y]
    return min(products), max(products)


def _atom_bounds(function: str, x: Any, digits: int) -> Interval:
    if function == "H":
        # The terms past the exact part lie between two integrals of 1/t.
        m = LARGEST_EXACT_HARMONIC
        head = harmonic_number(m)
        return head + log_bounds((x + 1) / (m + 1), digits)[0], head + log_bounds(x / m, digits)[1]
    low, high = x.bounds(digits) if isinstance(x, ExactReal) else (x, x)
    if low <= 0 and function != "exp":
        raise Undecided(f"{x} is too close to 0 to bound its {function}")
    increasing = log_bounds if function == "ln" else exp_bounds if function == "exp" else sqrt_bounds
    return increasing(low, digits)[0], increasing(high, digits)[1]


def _coprime_base(numbers: list[int]) -> list[int]:
    base: list[int] = []
    while numbers:
        n = numbers.pop()
        shared = next((b for b in base if gcd(b, n) > 1), None)
        if shared is not None:
            base.remove(shared)
            common = gcd(shared, n)
            numbers += [common, shared // common, n // common]
        elif n > 1 and isqrt(n) ** 2 == n:
            numbers.append(isqrt(n))
        elif n > 1:
            base.append(n)
    return base


def _multiplicity(factor: int, n: int) -> int:
    count = 0
    while n % factor == 0:
        n, count = n // factor, count + 1
    return count


def sign(x: Any) -> int:
    return x.sign() if isinstance(x, ExactReal) else int(x > 0) - int(x < 0)


def as_rational(x: Any) -> Fraction | None:
    return x.rational() if isinstance(x, ExactReal) else to_fraction(x)


def exact_text(x: Any) -> str:
    """A rational in lowest terms, or an expression such as "2 + 2*ln(6)"."""
    rational = as_rational(x)
    return repr(x) if rational is None else number_text(rational)


def logarithm(x: Any) -> Any:
    if sign(x) <= 0:
        raise Undefined(f"ln({exact_text(x)}) is undefined")
    if (rational := as_rational(x)) is not None:
        return Fraction(0) if rational == 1 else ExactReal.atom("ln", rational)
    if len(x.top.terms) > 1 or len(x.bottom.terms) > 1:
        return ExactReal.atom("ln", x)
    # Of a product such as e·Q/η, it is taken factor by factor, so that ln(e) is 1.
    ((above, a),), ((below, b),) = x.top.terms.items(), x.bottom.terms.items()
    if any(x.atoms[name][0] not in ("exp", "sqrt") for name in above + below):
        return ExactReal.atom("ln", x)

    def of_atom(function: str, argument: Any) -> Any:
        return argument if function == "exp" else logarithm(argument) * Fraction(1, 2)

    top, bottom = (sum(of_atom(*x.atoms[name]) for name in names) for names in (above, below))
    return logarithm(Fraction(a) / b) + top - bottom


def exponential(x: Any) -> Any:
    """Each c·ln(y) in x, with 2c whole, becomes a factor √y^(2c), so that exp(ln(3)) is 3."""
    result: Any = Fraction(1)
    is_a_sum_of_atoms = as_rational(x) is None and x.bottom == _ONE
    for monomial, c in x.top.terms.items() if is_a_sum_of_atoms else ():
        function, y = x.atoms[monomial[0]] if len(monomial) == 1 else ("", None)
        if function == "ln" and isinstance(y, Fraction) and (2 * c).denominator == 1 and -_MAX_POWER <= c <= _MAX_POWER:
            result, x = result * square_root(y ** int(2 * c)), x - ExactReal.atom("ln", y) * c
    rational = as_rational(x)
    return result if rational == 0 else result * ExactReal.atom("exp", x if rational is None else rational)


def square_root(x: Any) -> Any:
    if sign(x) < 0:
        raise Undefined(f"sqrt({exact_text(x)}) is undefined")
    if (rational := as_rational(x)) is None:
        return ExactReal.atom("sqrt", x)
    root = Fraction(isqrt(rational.numerator), isqrt(rational.denominator))
    return root if root**2 == rational else ExactReal.atom("sqrt", rational)


def harmonic(x: Any) -> Any:
    n = as_rational(x)
    if n is None or n < 0 or n.denominator != 1:
        raise Undefined(f"H({exact_text(x)}) is undefined: H takes an integer that is not negative")
    return harmonic_number(int(n)) if n <= LARGEST_EXACT_HARMONIC else ExactReal.atom("H", n)
