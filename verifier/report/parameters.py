"""Reports on instances with parameters or sizes: greedy's ratio and its bound, plotted over each."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import TYPE_CHECKING

from verifier.formats import read_template
from verifier.formats.templates.parameters import point_text
from verifier.jobs.audit.auditing import audit_instance
from verifier.jobs.audit.findings import LABELS
from verifier.report.content import Curve, Policies, Report
from verifier.report.tables import TextTable
from verifier.trusted.deadlines import Deadline
from verifier.trusted.errors import InputError
from verifier.trusted.meaning.reals import log_bounds

if TYPE_CHECKING:
    from verifier.engines.ranges.findings import RangeAudit

_SERIES = {key: LABELS[key] for key in ("ratio", "bound")}
_MOST_SIZES, _SECONDS_FOR_SIZES = 16, 10


def range_report(audit: RangeAudit, source: str) -> Report:
    curves = []
    for name in audit.template.free if "ratio" in audit.formulas else ():
        series = {label: audit.curve(key, name) for key, label in _SERIES.items() if key in audit.formulas}
        others = point_text({key: value for key, value in audit.sample.items() if key != name})
        curves.append(Curve(name, series, f"With {others}." if others else ""))
    rows = [
        ["" if position else label, _tidy(piece.formula or "none"), _tidy(piece.where)]
        for key, label in LABELS.items()
        for position, piece in enumerate(audit.formulas[key].pieces if key in audit.formulas else ())
    ]
    region = next((each for each in audit.regions if audit.sample in each.part), None)
    notes = [f"{text} ≈ {value:.9g}." for text, value in audit.irrationals().items()] + audit.notes
    policies = None
    if audit.instance is not None and region is not None:
        policies = Policies(audit.instance, region.greedy, region.optimal)
        notes.append(
            f"The instance and its trees are shown at {point_text({**audit.template.settings, **audit.sample})}."
        )
    tables = [TextTable(["quantity", "formula", "where"], rows)] if rows else []
    return Report(f"Audit of {source}", audit.results, " ".join(notes), policies, curves=curves, account=tables)


def _tidy(formula: str) -> str:
    for typed, printed in (("<=", "≤"), (">=", "≥"), ("==", "="), ("!=", "≠"), ("**", "^"), ("*", "·"), ("-", "−")):
        formula = formula.replace(typed, printed)
    return formula


def size_curves(file: str, format: str | None, settings: Mapping[str, object], alpha: Fraction) -> list[Curve]:
    """Over each size, from 1 up to its value. Sizes that give no instance, or no exact ratio in time, are left out."""
    curves, sizes = [], read_template(file, format, settings).sizes
    for name, largest in sizes.items():
        deadline = Deadline(_SECONDS_FOR_SIZES / len(sizes))
        series: dict[str, list[list[tuple[float, float]]]] = {label: [] for label in _SERIES.values()}
        for size in sorted({1 + (int(largest) - 1) * step // (_MOST_SIZES - 1) for step in range(_MOST_SIZES)}):
            if not deadline.remaining():
                break
            try:
                instance = read_template(file, format, {**settings, name: size}).instance()
                values = audit_instance(instance, [], alpha=alpha, timeout=deadline.remaining()).values
            except InputError:
                continue
            if values.keys() >= {"ratio", "Q", "eta"}:
                bound = alpha * (1 + log_bounds(values["Q"] / values["eta"], 12)[0])
                for points, value in zip(series.values(), (values["ratio"], bound), strict=True):
                    points.append([(size, float(value))])
        if len(series[_SERIES["ratio"]]) > 1:
            curves.append(Curve(name, series))
    return curves
