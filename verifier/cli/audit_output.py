"""An audit in the terminal."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from decimal import MAX_EMAX, MIN_EMIN, ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction
from time import monotonic
from typing import Any

from verifier.cli.output import print_table, progress, say, verdict_text
from verifier.cli.steps import print_steps
from verifier.cli.streams import printable, tell
from verifier.engines.optimum.limits import Bounds
from verifier.engines.optimum.optimal import Optimality
from verifier.jobs.audit.findings import Audit, OwnPolicyRow
from verifier.report.exhibits import bindings_of
from verifier.trusted.errors import Undecided
from verifier.trusted.exact import number_text
from verifier.trusted.meaning.reals import ExactReal, as_rational, exact_text
from verifier.trusted.results import Result

_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_OPTIMALITY = {
    Optimality.EXACT: "Optimality is proved exactly, by {}.",
    Optimality.SOLVER: "Optimality rests on {}, in floating point; the bounds are exact.",
    Optimality.BEST_KNOWN: "The optimum is out of reach; its upper bound is the best policy known. Try --timeout.",
}
_LONG = 12  # characters, past which a fraction is hard to size up
_SECONDS_A_LINE = 5


@contextmanager
def closing_bounds(source: str) -> Iterator[Callable[[Bounds], None]]:
    """Beside a spinner on a terminal, and as a line now and then in a log."""
    logged_at, logged = monotonic(), ""

    def show(bounds: Bounds) -> None:
        nonlocal logged_at, logged
        lower, upper = _decimal(bounds.lower, ROUND_FLOOR), _decimal(bounds.upper, ROUND_CEILING)
        update(text := f"Auditing {source}: the optimum is between {lower} and {upper}")
        if not sys.stderr.isatty() and text != logged and monotonic() > logged_at + _SECONDS_A_LINE:
            logged_at, logged = monotonic(), text
            tell(text)

    with progress(f"Auditing {source}") as update:
        yield show


def print_audit(audit: Audit, source: str, every: bool, steps: bool) -> None:
    instance = audit.instance
    traits = [_counted(len(instance.items), "item"), f"α = {number_text(instance.alpha)}"]
    if instance.joint is not None:
        traits.append("correlated")
    traits += [f"without {name}" for name in sorted(instance.dropped)]
    if instance.targets:
        traits.append(_counted(len(instance.targets), "target"))
    say(f"{instance.name or source}: {', '.join(traits)}", "bold")
    if instance.joint is not None and instance.description:
        say(" ".join(instance.description.split()))
    say()
    if audit.labels:
        print_table(["quantity", "exact", "about"], _quantity_rows(audit))
        say()
    if len(audit.compared) > 1:
        print_table(["your policy", "cost", "about", "over the optimum"], map(_policy_row, audit.compared))
        say()
    if audit.best_order:
        say(f"The best fixed order found: {', '.join(audit.names_in_best_order)}.")
    if audit.optimum is not None:
        say(_OPTIMALITY[audit.optimum.optimality].format(audit.optimum.method))
    for name, found in audit.properties.items():
        answer = {True: "holds", False: "fails", None: "is not settled"}[found.holds]
        say(f"{name.replace('-', ' ').capitalize()} {answer}" + (f": {found.reason}." if found.reason else "."))
    results = [each for result in audit.results for each in (result, *result.steps)]
    if results:
        say()
        headers = ["claim", "verdict", "cases", "tightest at", "left", "", "right", "slack"]
        print_table(headers, map(_result_row, audit.results), right=["cases"])
        say()
    for line in [*_remarks(audit), *audit.notes]:
        say(line)
    if every:
        _print_everything(audit, results)
    if steps:
        print_steps(audit.results, on_instance=True)
    for path in audit.saved:
        tell(f"Wrote {path}")


def _counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def _policy_row(row: OwnPolicyRow) -> list[str]:
    if row.ratio.exact is None:
        ratio = f"{_decimal(row.ratio.lower, ROUND_FLOOR)} to {_decimal(row.ratio.upper, ROUND_CEILING)}"
    else:
        ratio = _side(row.ratio.exact)
    return [row.name, number_text(row.cost), _decimal(row.cost), ratio]


def _decimal(value: Fraction, rounding: str = ROUND_HALF_EVEN) -> str:
    context = Context(prec=7, rounding=rounding, Emax=MAX_EMAX, Emin=MIN_EMIN)
    return f"{context.divide(Decimal(value.numerator), Decimal(value.denominator)):g}"


def _quantity_rows(audit: Audit) -> Iterator[list[str]]:
    def row(label: str, value: Fraction, rounding: str) -> list[str]:
        return [label, number_text(value), _decimal(value, rounding) if value.denominator != 1 else ""]

    for key, label in audit.labels.items():
        if key in audit.values:
            yield row(label, audit.values[key], ROUND_HALF_EVEN)
        if key in audit.bounds:
            yield row(f"{label}, at least", audit.bounds[key].lower, ROUND_FLOOR)
            yield row(f"{label}, at most", audit.bounds[key].upper, ROUND_CEILING)


def _side(value: Any) -> str:
    """Exact, with a decimal below it if it is hard to size up."""
    text, rational = exact_text(value), as_rational(value)
    if rational is not None and len(text) <= _LONG:
        return text
    try:
        return f"{text}\n≈ {_decimal(ExactReal.of(value).bounds()[0] if rational is None else rational)}"
    except Undecided:
        return text


def _result_row(result: Result) -> list[object]:
    row: list[object] = [result.id, verdict_text(result.verdict), f"{result.cases:,}"]
    deciding = result.instantiation
    if deciding is None or result.instance is None:
        return row
    row.append(bindings_of(result))
    if deciding.relation:
        relation = _RELATIONS.get(deciding.relation, deciding.relation)
        of_left, of_right = deciding.qualifiers
        row += [of_left + _side(deciding.left), relation, of_right + _side(deciding.right), _side(deciding.slack)]
    return row


def _remarks(audit: Audit) -> Iterator[str]:
    """Claims that share a remark share a line."""
    results = audit.results
    sharing: dict[str, list[str]] = {}
    for result in results:
        readings = [f"read {words}" for words in audit.readings.get(result.id, ())]
        grounds = [f"rests on {ground}" for ground in result.rests_on]
        for remark in filter(None, [*readings, result.reason, *grounds]):
            sharing.setdefault(remark, []).append(result.id)
    yield from (f"{', '.join(ids)}: {remark}." for remark, ids in sharing.items())
    yield from (f"Counterexample saved as {result.evidence}" for result in results if result.evidence)


def _print_everything(audit: Audit, results: list[Result]) -> None:
    """As plain lines: there may be a hundred thousand."""
    say()
    say("Markers", "bold")
    for i, row in enumerate(audit.markers, 1):
        utility, epsilon, revenue = map(number_text, (row.utility, row.epsilon, row.expected_lambda))
        print(f"  i = {i}: f(ρ) = {utility}, ε = {epsilon}, E[λ] = {revenue}")
    for result in results:
        say()
        say(result.id, "bold")
        for document in result.details.get("instantiations", ()):
            print(printable(f"  {_instantiation_line(document)}"))


def _instantiation_line(document: Mapping[str, Any]) -> str:
    def shown(value: Any) -> str:
        return "{" + ", ".join(f"{k}={v}" for k, v in value.items()) + "}" if isinstance(value, dict) else str(value)

    where = ", ".join(f"{name} = {shown(value)}" for name, value in document["at"].items())
    outcome = {True: "holds", False: "fails", None: document.get("problem", "")}[document["holds"]]
    if "relation" in document:
        relation = _RELATIONS.get(document["relation"], document["relation"])
        outcome = f"{document['left']} {relation} {document['right']} {outcome}, slack {document['slack']}"
    return f"{where}: {outcome}" if where else outcome
