"""A found proof, or the goal that was left, as indented lines for a reader."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from verifier.engines.prove.goals import Subgoal
from verifier.engines.prove.language.terms import ONE, SUPPORT
from verifier.engines.prove.language.theorems import Remark, Theorem
from verifier.engines.prove.wording import Wording
from verifier.formats.notation.formulas import expr_latex, expr_text, latex_pieces


class _ProofLine(NamedTuple):
    depth: int
    remark: Remark


def _remarks(theorem: Theorem, depth: int, seen: set[Theorem]) -> Iterator[_ProofLine]:
    if theorem in seen or theorem.is_hidden:
        return
    seen.add(theorem)
    for remark in theorem.remarks:
        yield _ProofLine(depth + 1 if remark.is_reason else depth, remark)
    for part in theorem.parts:
        if isinstance(part, Theorem):
            yield from _remarks(part, depth + 1 if theorem.remarks else depth, seen)


def _without_empty_cases(lines: list[_ProofLine]) -> list[_ProofLine]:
    kept: list[_ProofLine] = []
    for line in reversed(lines):
        has_lines_under_it = bool(kept) and kept[-1].depth > line.depth
        if has_lines_under_it or not line.remark.is_case:
            kept.append(line)
    return kept[::-1]


def proof_lines(theorem: Theorem, number_names: Sequence[str]) -> list[dict[str, Any]]:
    lines = _without_empty_cases(list(_remarks(theorem, 0, set())))
    return _printed(lines or [_ProofLine(0, Remark("Both sides are the same, by arithmetic."))], number_names)


def _goal(words: str, goal: Subgoal) -> Iterator[_ProofLine]:
    yield _ProofLine(0, Remark(words, goal.formula))
    for formula in goal.given.formulas:
        if not (formula.op == "In" and formula.args[1] is SUPPORT):  # that Φ is possible goes without saying
            yield _ProofLine(1, Remark("where", formula))


def goal_lines(left: Subgoal | None, nearest: Subgoal | None, number_names: Sequence[str]) -> list[dict[str, Any]]:
    """The part of the claim that has no proof, and the smallest goal from which it would follow."""
    if left is None:
        return []
    lines = list(_goal("Left to show:", left))
    if nearest is not None and nearest.formula is not left.formula:
        lines += _goal("The search got as far as:", nearest)
    return _printed(lines, number_names)


def _printed(lines: list[_ProofLine], number_names: Sequence[str]) -> list[dict[str, Any]]:
    """`text` is the whole line. For a report, `words` go before the formula, whose pieces are in `latex`."""
    wording, printed = Wording(number_names), []
    for depth, remark in lines:
        text, latex = remark.text, []
        if remark.formula is not None:
            formula = wording.of_line(remark.formula)
            text, latex = f"{text} {expr_text(formula)}", latex_pieces(formula)
        if remark.weight is not None and remark.weight is not ONE:
            weight = wording(remark.weight)
            text += f",  times {expr_text(weight)}"
            latex.append(rf"\quad \text{{times }} {expr_latex(weight)}")
        printed.append({"depth": depth, "text": text, "words": remark.text, "latex": latex})
    return printed
