"""Division, roots, exp, ln and H on polynomials. Each result is a new unknown, tied down by the facts of a rule."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from itertools import permutations
from math import ceil, floor

from verifier.trusted.cases.branching import ANY_SIGN, NEGATIVE, NOT_NEGATIVE, NOUGHT, POSITIVE, Branching
from verifier.trusted.cases.unknowns import ONE, ZERO, Fact
from verifier.trusted.errors import Undecided, Undefined
from verifier.trusted.meaning import reals
from verifier.trusted.meaning.polynomial import Polynomial

_BOUND_SCALE = 10**9
_HALF = Polynomial.constant(Fraction(1, 2))


class Arithmetic(Branching):
    def __init__(self, path: Sequence[int], beyond: Callable[[int], int] | None, with_ratios: bool) -> None:
        super().__init__(path, beyond)
        self._with_ratios = with_ratios
        # For "ln" and "H": each positive argument, with the function's value there.
        self.points: dict[str, dict[Polynomial, Polynomial]] = {"ln": {}, "H": {}}
        # Positive tops and bottoms, with ln(top / bottom).
        self.ratios: dict[tuple[Polynomial, Polynomial], Polynomial] = {}
        # Further positive numbers at which the rules are worth applying.
        self.waypoints: list[Polynomial] = []
        self._least: dict[tuple[Polynomial, ...], int] = {}
        self._applied: dict[Polynomial, tuple[str, Polynomial]] = {}  # the function and the argument of an unknown

    def constant(self, value: Fraction) -> Polynomial:
        return Polynomial.constant(value)

    def rational(self, value: Polynomial) -> Fraction | None:
        return value.value

    def least(self, values: Sequence[Polynomial]) -> int:
        distinct = tuple(dict.fromkeys(values))
        if len(distinct) == 2:
            return values.index(distinct[0 if self.has_sign(distinct[1] - distinct[0], NOT_NEGATIVE) else 1])
        if distinct not in self._least:
            self._least[distinct] = self.choose_least(distinct)
        return values.index(distinct[self._least[distinct]])

    def _with_positive_bottom(self, top: Polynomial, bottom: Polynomial) -> tuple[Polynomial, Polynomial]:
        if self.has_sign(bottom, POSITIVE):
            return top, bottom
        if self.has_sign(bottom, NEGATIVE):
            return -top, -bottom
        raise Undefined("division by zero")

    def _positive(self, function: str, argument: Polynomial) -> Polynomial:
        value = self.unknown(f"{function}[{argument}]", POSITIVE)
        self._applied[value] = function, argument
        return value

    def _enclose(self, value: Polynomial, bounds: reals.Interval) -> None:
        """Rule `constants`."""
        low, high = (bound * _BOUND_SCALE for bound in bounds)
        self.add(Fact(value - Polynomial.constant(Fraction(floor(low), _BOUND_SCALE)), ">="))
        self.add(Fact(Polynomial.constant(Fraction(ceil(high), _BOUND_SCALE)) - value, ">="))

    def divide(self, top: Polynomial, bottom: Polynomial) -> Polynomial:
        top, bottom = self._with_positive_bottom(top, bottom)
        return top.divided_by(bottom) or top * self._reciprocal(bottom)

    def _reciprocal(self, positive: Polynomial) -> Polynomial:
        """Rule `reciprocal`."""
        if positive.value is not None:
            return Polynomial.constant(1 / positive.value)
        reciprocal = self._positive("inv", positive)
        self.add(Fact(reciprocal * positive - ONE, "="))
        return reciprocal

    def sqrt(self, value: Polynomial) -> Polynomial:
        """Rule `root`."""
        if not self.has_sign(value, POSITIVE):
            if self.has_sign(value, NOUGHT):
                return ZERO
            raise Undefined("the square root of a negative number")
        if value.value is not None and (exact := reals.as_rational(reals.square_root(value.value))):
            return Polynomial.constant(exact)
        root = self._positive("sqrt", value)
        self.add(Fact(root * root - value, "="))
        if value.value is not None:
            self._enclose(root, reals.sqrt_bounds(value.value, 30))
        return root

    def exp(self, value: Polynomial) -> Polynomial:
        if not value.terms:
            return ONE
        power = self._positive("exp", value)
        self.ratios[power, ONE] = value
        if value.value is not None:
            self._enclose(power, reals.exp_bounds(value.value, 30))
        return power

    def ln(self, top: Polynomial, bottom: Polynomial) -> Polynomial:
        """Rules `log-quotient` and `ratios`."""
        top, bottom = self._with_positive_bottom(top, bottom)
        if not self.has_sign(top, POSITIVE):
            raise Undefined("the logarithm of a number that is not positive")
        if quotient := top.divided_by(bottom):
            top, bottom = quotient, ONE
        if not self._with_ratios:
            return self._at("ln", top) - self._at("ln", bottom)
        signs = self.possible_signs(top - bottom) & (
            NOT_NEGATIVE if bottom == ONE and self.is_integer(top) else ANY_SIGN
        )
        # An unknown of its own, with a sign, can multiply a fact as part of a monomial.
        value = self.unknown(f"ln[{top} / {bottom}]", signs if signs in (POSITIVE, NOT_NEGATIVE) else ANY_SIGN)
        self.add(Fact(value - self._log(top) + self._log(bottom), "="))
        return self.ratios.setdefault((top, bottom), value)

    def _log(self, positive: Polynomial) -> Polynomial:
        """Rule `log-product`."""
        if positive in self._applied:
            function, argument = self._applied[positive]
            if function == "exp":
                return argument
            return self._log(argument) * (_HALF if function == "sqrt" else -ONE)
        (monomial, coefficient), *others = positive.terms.items() or [((), 0)]
        factors = [Polynomial.variable(name) for name in monomial]
        if coefficient != 1:
            factors.insert(0, Polynomial.constant(coefficient))
        if not others and len(factors) > 1 and all(self.possible_signs(factor) == POSITIVE for factor in factors):
            return Polynomial.sum(map(self._log, factors))
        return self._at("ln", positive)

    def floor(self, value: Polynomial) -> Polynomial:
        """Rule `floor`. That the result is whole is not used, which admits more than the family has."""
        if value.value is not None:
            return Polynomial.constant(floor(value.value))
        if self.is_integer(value):
            return value
        whole = self.unknown(f"floor[{value}]", ANY_SIGN)
        self.add(Fact(value - whole, ">="))
        self.add(Fact(whole + ONE - value, ">"))
        return whole

    def harmonic(self, value: Polynomial) -> Polynomial:
        if not self.is_integer(value):
            raise Undecided("H takes an integer; --integer or --only integer-valued restricts the family to those")
        if self.has_sign(value, POSITIVE):
            return self._at("H", value)
        if self.has_sign(value, NOUGHT):
            return ZERO
        raise Undefined("H of a negative number")

    def _at(self, function: str, positive: Polynomial) -> Polynomial:
        known, points = positive.value, self.points[function]
        if function == "H" and known is not None and known <= reals.LARGEST_EXACT_HARMONIC:
            return points.setdefault(positive, Polynomial.constant(reals.harmonic_number(int(known))))
        signs = POSITIVE if function == "H" and self._with_ratios else ANY_SIGN
        value = points.setdefault(positive, ZERO if known == 1 else self.unknown(f"{function}[{positive}]", signs))
        if function == "ln" and known is not None and known != 1:
            self._enclose(value, reals.log_bounds(known, 30))
        return value

    def add_tangents(self) -> None:
        """Rule `tangent`: g(a) − g(b) ≥ (a − b)/a, for g = ln on positive reals and g = H on positive integers."""
        for function, points in self.points.items():
            if any(value.value is None for value in points.values()):
                for point in (ONE, *self.waypoints):
                    if function == "ln" or self.is_integer(point):
                        self._at(function, point)
                for a, b in permutations(points, 2):
                    self.add(Fact(points[a] - points[b] - (a - b) * self._reciprocal(a), ">="))

    def add_ratio_tangents(self, constants: Iterable[Fraction]) -> None:
        """Rule `ratios`: the tangents of ln between ratios, roots and positive constants. Also rule `harmonic`."""
        for point, value in self.points["H"].items():
            if value.value is None:
                logarithm = self.ln(point, ONE)
                self.add(Fact(value - ONE, ">="))
                self.add(Fact(ONE + logarithm - value, ">="))
                self.add(Fact(value - logarithm - self._reciprocal(point), ">="))
        if self.ratios:
            roots = [value for value, (function, _) in self._applied.items() if function == "sqrt"]
            for point in (ONE, *roots, *map(Polynomial.constant, constants)):
                self.ratios.setdefault((point, ONE), self._log(point))
            for ((a, b), upper), ((c, d), lower) in permutations(self.ratios.items(), 2):
                if (a * b * c * d).value is None:
                    self.add(Fact(a * d * (upper - lower - ONE) + c * b, ">="))

    def add_differences(self, function: str, further: Iterable[Polynomial]) -> None:
        """Rule `differences`: where a ≥ b is known, d = g(a) − g(b) is not negative, and b·d ≤ a − b ≤ a·d."""
        points = self.points[function]
        for point in further:
            if self.possible_signs(point) == POSITIVE and (function == "ln" or self.is_integer(point)):
                self._at(function, point)
        for a, b in permutations(points, 2):
            if self.possible_signs(a - b) <= NOT_NEGATIVE or Fact(a - b, ">=") in self.facts:
                difference = self.unknown(f"d{function}[{a} : {b}]", NOT_NEGATIVE)
                self.add(Fact(difference - points[a] + points[b], "="))
                self.add(Fact(a * difference - a + b, ">="))
                self.add(Fact(a - b - b * difference, ">="))
