"""What `bound` found, in words, as a table and as a plot. The terminal and the reports say the same."""

from __future__ import annotations

from decimal import ROUND_FLOOR, Context, Decimal
from fractions import Fraction
from typing import TYPE_CHECKING

from verifier.jobs.bound.growth import AT_A_FIXED_SIZE
from verifier.jobs.search.expressions import decimal_of
from verifier.report.content import Curve, Report
from verifier.report.exhibits import policies_of
from verifier.report.tables import TextTable
from verifier.trusted.exact import number_text

if TYPE_CHECKING:
    from verifier.jobs.bound.bracket import Bracket

_MOST_ROWS = 16
_SHORT_DENOMINATOR = 100
_DOWNWARDS = Context(prec=7, rounding=ROUND_FLOOR)


def lower_text(lower: Fraction) -> str:
    """Rounded down, so that it is still a lower bound."""
    decimal = f"{_DOWNWARDS.divide(Decimal(lower.numerator), Decimal(lower.denominator)):g}"
    if lower.denominator <= _SHORT_DENOMINATOR and Fraction(decimal) != lower:
        return f"{number_text(lower)} ≈ {decimal}"
    return decimal


def _upper_text(bracket: Bracket) -> str:
    written = str(bracket.upper_as_written)
    return written if written.lstrip("-").isdigit() else f"{written} ≈ {bracket.upper_decimal:.7g}"


def bracket_sentences(bracket: Bracket) -> list[str]:
    """The answer comes first."""
    subject = f"The supremum of {bracket.expression}"
    if bracket.given:
        subject += f", given {bracket.given},"
    ends, grounds = [], []
    if bracket.lower is not None and bracket.instance is not None:
        ends.append(f"at least {lower_text(bracket.lower)}")
        items = len(bracket.instance.items)
        size = "1 item" if items == 1 else f"{items} items"
        grounds.append(f"From below: an instance of {size}, replayed in exact arithmetic.")
    else:
        grounds.append("From below: no instance was found on which it has a value and the conditions hold.")
    if bracket.upper is not None:
        ends.append(f"at most {_upper_text(bracket)}")
        grounds.append(f"From above: proved for {bracket.result.scope}.")
    else:
        grounds.append(f"From above: {bracket.result.reason}.")
    if bracket.growth == AT_A_FIXED_SIZE:
        grounds.append("A guess, not a proof: it is unbounded, even on a few items.")
    elif bracket.growth is not None:
        grounds.append(f"A guess, not a proof: it is unbounded, and grows like {bracket.growth}.")
    if bracket.is_exact:
        ends = [f"exactly {_upper_text(bracket)}"]
    return [f"{subject} is {' and '.join(ends) or 'unknown'}.", *grounds]


def table_by_size(bracket: Bracket) -> TextTable:
    sizes = list(bracket.by_size)
    if len(sizes) > _MOST_ROWS:
        sizes = [sizes[row * (len(sizes) - 1) // (_MOST_ROWS - 1)] for row in range(_MOST_ROWS)]
    return TextTable(["items", "reached"], [[str(items), lower_text(bracket.by_size[items])] for items in sizes])


def _curve(bracket: Bracket) -> Curve:
    points = [(items, decimal_of(lower)) for items, lower in bracket.by_size.items()]
    series = {"largest value found": [points, *([point] for point in points)]}
    if bracket.upper_decimal is not None:
        ends = points[0][0], points[-1][0]
        series[f"proved bound, {bracket.upper_as_written}"] = [[(items, bracket.upper_decimal) for items in ends]]
    return Curve("items", series, "Each dot is an instance that was replayed in exact arithmetic.")


def bracket_report(bracket: Bracket) -> Report:
    return Report(
        f"How large can {bracket.expression} be?",
        [] if bracket.upper is None else [bracket.result],
        " ".join(bracket_sentences(bracket)),
        policies=policies_of(bracket.instance, bracket.reached) if bracket.instance and bracket.reached else None,
        curves=[_curve(bracket)] if len(bracket.by_size) > 1 else [],
        account=[table_by_size(bracket)] if bracket.by_size else [],
    )
