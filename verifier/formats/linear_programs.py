"""A set cover that is written as an integer program, in the LP or the MPS format. HiGHS reads both.

HiGHS holds floats. Each is traced back to the number in the file that it came from, so no cost is rounded.
"""

from __future__ import annotations

import re
from contextlib import suppress
from fractions import Fraction
from math import isinf
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from verifier.formats.set_cover import SetCover, set_cover_document
from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text, read_number

_LP_START = re.compile(r"(?:\s|\\.*|/\*.*\*/|//.*)*+(min|max)(imi[sz]e|imum)?(\s|:)", re.IGNORECASE)
# As CPLEX begins them, or as lp_solve ends one.
_LP_CONSTRAINTS = re.compile(r"^[ \t]*(subject +to|such +that|st|s\.t\.)[\s:]|[<>]= *[\d.]+ *;", re.I | re.MULTILINE)
_MPS_SECTIONS = [re.compile(rf"^ ?{section}[ \t]*$", re.IGNORECASE | re.MULTILINE) for section in ("ROWS", "COLUMNS")]
_NUMBER = re.compile(r"(?<![\w.])(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d+)?")
_SUBSCRIPTED = re.compile(r"(?<![\w.])[^\W\d]\w*(?:\[[^\s\[\]]+\])+(?![\w.])")
_ENDINGS = {"lp": "End", "mps": "ENDATA"}


def linear_program_format(text: str) -> str | None:
    if _LP_START.match(text) and _LP_CONSTRAINTS.search(text):
        return "lp"
    return "mps" if all(section.search(text) for section in _MPS_SECTIONS) else None


def read_linear_program(text: str, format: str) -> SetCover:
    """Each variable is an item, and each constraint an element."""
    import highspy

    if format == "lp" and re.search(r"^\s*(min|max)\w*:.*;", text, re.IGNORECASE | re.MULTILINE):
        raise InputError("this is the LP format of lp_solve; save the model as MPS, or in the LP format of CPLEX")
    if not re.search(rf"(^|\s){_ENDINGS[format]}\s*$", text, re.IGNORECASE | re.MULTILINE):
        raise InputError(f"the model does not end in {_ENDINGS[format]}, so it may be cut short")
    plain_text, names = _without_subscripts(text) if format == "lp" else (text, {})
    whole = _model(plain_text, format)
    if whole.hessian_.dim_:
        raise _no_set_cover("its objective is quadratic")
    model, numbers = whole.lp_, _WrittenNumbers(text)
    if model.offset_:
        raise _no_set_cover("its objective has a constant term")
    sign = 1 if model.sense_ == highspy.ObjSense.kMinimize else -1
    elements = _element_names([names.get(name, name) for name in model.row_names_], model.num_row_)
    needs = [_need(*row, numbers) for row in zip(elements, model.row_lower_, model.row_upper_, strict=True)]
    kinds = list(model.integrality_) or [None] * model.num_col_
    starts, rows, values = (
        list(part) for part in (model.a_matrix_.start_, model.a_matrix_.index_, model.a_matrix_.value_)
    )
    items: dict[str, tuple[object, list[str]]] = {}
    columns = [names.get(name, name) for name in model.col_names_]
    variables = zip(columns, model.col_cost_, kinds, model.col_lower_, model.col_upper_, strict=True)
    for at, (name, rounded_cost, kind, lower, upper) in enumerate(variables):
        entries = [(rows[k], values[k]) for k in range(starts[at], starts[at + 1]) if needs[rows[k]] is not None]
        if lower == upper == 0 or not (entries or rounded_cost):
            continue
        if kind != highspy.HighsVarType.kInteger or lower != 0 or upper < 1:
            raise _no_set_cover(f"the variable {name!r} is not binary")
        cost = sign * numbers.exact(rounded_cost, f"the cost of {name!r}")
        if cost <= 0:
            raise _no_set_cover(f"the cost of {name!r} is {number_text(cost)} when minimised, and must be positive")
        for row, value in entries:
            need = needs[row]
            if need is not None and numbers.exact(value, f"a coefficient of {name!r}") / need < 1:
                raise _no_set_cover(f"{name!r} alone does not meet the constraint {elements[row]!r}")
        if name in items:
            raise InputError(f"two variables are named {name!r}")
        items[name] = (cost, [elements[row] for row, _ in entries])
    needed = [element for element, need in zip(elements, needs, strict=True) if need is not None]
    if not needed:
        raise _no_set_cover("it has no constraint")
    return set_cover_document(f"Set cover from an {format.upper()} model", items, needed)


def _without_subscripts(text: str) -> tuple[str, dict[str, str]]:
    """Gurobi writes names such as x[3], which HiGHS does not read. The text with aliases, and what they stand for."""
    prefix = "subscripted_"
    while prefix in text:
        prefix += "_"
    aliases: dict[str, str] = {}
    plain = _SUBSCRIPTED.sub(lambda name: aliases.setdefault(name[0], f"{prefix}{len(aliases)}"), text)
    return plain, {alias: name for name, alias in aliases.items()}


def _model(text: str, format: str) -> Any:
    """What HiGHS warns of is refused too: it goes on without the part that it did not understand."""
    import highspy

    with TemporaryDirectory() as folder:
        path, log = Path(folder, f"model.{format}"), Path(folder, "log")
        path.write_text(text if text.endswith("\n") else f"{text}\n", encoding="utf-8")
        highs = highspy.Highs()
        highs.setOptionValue("log_to_console", False)
        highs.setOptionValue("log_file", str(log))
        status = highs.readModel(str(path))
        highs.setOptionValue("log_file", "")
        if status == highspy.HighsStatus.kOk:
            return highs.getModel()
        lines = log.read_text(encoding="utf-8", errors="replace").replace(str(path), "the model").splitlines()
    faults = [line.strip() for line in lines if line.lower().startswith(("error", "warning", " -->"))]
    raise InputError(f"HiGHS cannot read this as {format.upper()}. " + " ".join(faults[:2]))


def _no_set_cover(cause: str) -> InputError:
    return InputError(f"the model is no set cover: {cause}")


def _element_names(names: list[str], count: int) -> list[str]:
    """HiGHS makes up names for the constraints that have none, and lets two have the same."""
    given = [f"e{number}" if name.startswith("HiGHS_R") else name for number, name in enumerate(names, start=1)]
    if len(set(given)) == count and all(given):
        return given
    return [f"e{number}" for number in range(1, count + 1)]


def _need(name: str, lower: float, upper: float, numbers: _WrittenNumbers) -> Fraction | None:
    """The b of Σ a·x ≥ b > 0, or of Σ a·x ≤ b < 0. None for a row that has no bound."""
    if isinf(lower) and isinf(upper):
        return None
    if not isinf(lower) and not isinf(upper):
        raise _no_set_cover(f"the constraint {name!r} is an equation or a range")
    if lower <= 0 <= upper:
        raise _no_set_cover(f"the constraint {name!r} does not ask for at least one of its variables")
    return numbers.exact(lower if isinf(upper) else upper, f"the bound of {name!r}")


class _WrittenNumbers:
    """The numbers in a text, by the float that each is rounded to."""

    def __init__(self, text: str) -> None:
        self._written: dict[float, set[Fraction]] = {0.0: {Fraction(0)}, 1.0: {Fraction(1)}}
        for word in {word.lower().replace("d", "e") for word in set(_NUMBER.findall(text))}:
            with suppress(InputError):
                self._written.setdefault(float(word), set()).add(read_number(word))

    def exact(self, value: float, what: str) -> Fraction:
        candidates = self._written.get(abs(value), set())
        if len(candidates) != 1:
            raise InputError(f"{what} cannot be read exactly; write it as one term, with at most 15 digits")
        (number,) = candidates
        return number if value >= 0 else -number
