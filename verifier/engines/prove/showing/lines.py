"""The indented lines in which a proof, or what is missing from one, is given to the terminal and the reports."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

from verifier.engines.prove.language.terms import ONE, CoqTerm
from verifier.engines.prove.showing.wording import Wording
from verifier.formats.notation.formulas import expr_latex, expr_text, latex_pieces
from verifier.formats.notation.symbols import RELATIONS


class ProofLine(NamedTuple):
    depth: int
    words: str
    formula: CoqTerm | None = None
    relation: str = ""  # in a chain, of the line before to this one's formula, which is then a number
    factor: CoqTerm = ONE  # by which the formula is multiplied
    is_case: bool = False


def printed(lines: Iterable[ProofLine], wording: Wording) -> list[dict[str, Any]]:
    """`text` is the whole line. For a report, `words` go before the formula, whose pieces are in `latex`."""
    found = []
    for line in lines:
        parts, latex = [line.words], []
        if line.relation:
            sign, latex_sign = RELATIONS["==" if line.relation == "=" else line.relation]
            parts.append(sign)
            latex.append(latex_sign)
        if line.formula is not None:
            formula = wording.of_line(line.formula)
            parts.append(expr_text(formula))
            latex += latex_pieces(formula)
        text = " ".join(filter(None, parts))
        if line.factor is not ONE:
            factor = wording.of_line(line.factor)
            text += f",  times {expr_text(factor)}"
            latex.append(rf"\quad \text{{times }} {expr_latex(factor)}")
        found.append({"depth": line.depth, "text": text, "words": line.words, "latex": latex})
    return found
