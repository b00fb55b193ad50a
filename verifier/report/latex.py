"""A report for a paper: a document that pdflatex compiles, whose body can be pasted as it is."""

from __future__ import annotations

import re
from collections.abc import Iterator

from verifier.formats.notation.formulas import latex_pieces
from verifier.formats.notation.symbols import RELATIONS
from verifier.formats.notation.tex import tex_text
from verifier.report.content import Report
from verifier.report.exhibits import Exhibit, Failure, bindings_of, brief_sides, exhibits
from verifier.report.numbers import exact
from verifier.report.tables import TextTable, instance_facts, instance_tables
from verifier.report.tikz import part_for_a_page, tikz_tree
from verifier.trusted.claims.expr import Expr
from verifier.trusted.files import FORMAT_VERSION
from verifier.trusted.results import Result
from verifier.trusted.verdicts import Verdict

PACKAGES = "amsmath,amssymb,booktabs,graphicx,longtable,tikz"
BEGIN, END = "% ---- paste from here ----", "% ---- to here ----"
_ROWS_ON_A_PAGE, _WIDE_CELL, _WIDEST_TABLE, _LONG_PIECE = 35, 36, 40, 100
_TREES_A_FIGURE = 2
_WORDS_A_LINE = 50
_DEEPEST_INDENT = 10
_CAPTION = (
    r"A node gives the item picked, the utility $f$ so far and the unit price $\upsilon$; "
    "an edge gives the state, the gain and the state's probability."
)


def latex_document(report: Report) -> str:
    body = "\n\n".join(block for chapter in (report, *report.chapters) for block in _chapter(chapter))
    head = [f"% covercheck, format {FORMAT_VERSION}", r"\documentclass{article}", rf"\usepackage{{{PACKAGES}}}"]
    return "\n".join([*head, r"\begin{document}", BEGIN, body, END, r"\end{document}", ""])


def _chapter(report: Report) -> list[str]:
    blocks = [rf"\paragraph{{{tex_text(report.title)}}}" + "\n" + _words(report.summary) + r"\leavevmode"]
    blocks += [rf"\noindent\textbf{{Warning:}} {_words(text)}" for text in report.warnings]
    if report.quantities:
        blocks.append(_table(TextTable(["quantity", "value"], [[k, exact(v)] for k, v in report.quantities.items()])))
    blocks += [_words(block) if isinstance(block, str) else _table(block) for block in report.account]
    for exhibit in exhibits(report):
        blocks += _exhibit(exhibit)
    if report.results:
        # A step that is false must not hide behind a true conclusion.
        listed = [each for top in report.results for each in (top, *filter(_is_in_doubt, top.steps))]
        rows = [[result.id, result.verdict.value, result.scope] for result in listed]
        blocks.append(_table(TextTable(["claim", "verdict", "scope"], rows)))
    return blocks + [_proof(result) for result in report.results if "proof" in result.details]


def _proof(result: Result) -> str:
    lines = [rf"\paragraph{{Proof of {tex_text(result.id)}.}}", "The claim is", _formula(result.claim.written)]
    for line in result.details["proof"]:
        depth = min(line["depth"], _DEEPEST_INDENT)
        indent = rf"\par\noindent\hangindent={depth + 2}em\hspace*{{{depth}em}}"
        lines.append(indent + _words(line["words"]) + "".join(f"\n${{}}{piece}$" for piece in line["latex"]))
    return "\n".join([lines[0], r"{\raggedright", *lines[1:], r"\par}"])


def _is_in_doubt(step: Result) -> bool:
    return step.verdict in (Verdict.REFUTED, Verdict.UNKNOWN)


def _exhibit(exhibit: Exhibit) -> Iterator[str]:
    instance = exhibit.policies.instance
    yield from map(_failure, exhibit.failures)
    name = f"The instance {instance.name}" if instance.name else "The instance"
    yield r"\medskip\noindent " + _words(f"{name} ({', '.join(instance_facts(instance, exhibit.dropped))}):")
    yield from map(_table, instance_tables(instance))
    trees = exhibit.policies.named_trees()
    parts = [(name, part_for_a_page(instance, tree, figures)) for name, tree, figures in trees if tree is not None]
    for first in range(0, len(parts), _TREES_A_FIGURE):
        drawn = parts[first : first + _TREES_A_FIGURE]
        columns = [
            rf"\begin{{minipage}}[t]{{{0.96 / len(drawn)}\linewidth}}\centering {tex_text(name)}\par\medskip"
            + f"\n{_fitted(tikz_tree(root))}\n"
            + r"\end{minipage}"
            for name, root in drawn
        ]
        is_cut = any(node.is_cut for _, root in drawn for node in root.nodes())
        cut = " A dashed node's subtree is not drawn." if is_cut else ""
        caption = rf"\caption{{{_CAPTION} {_words(exhibit.policies.legend)}{cut}}}"
        yield "\n".join([r"\begin{figure}[htbp]\centering", "\\hfill\n".join(columns), caption, r"\end{figure}"])


def _failure(failure: Failure) -> str:
    result, case = failure.result, failure.result.instantiation
    step = f", the first step of {failure.step_of.id} that fails" if failure.step_of else ""
    lines = [
        rf"\paragraph{{Counterexample to {tex_text(result.id + step)}.}}",
        "The claim is",
        _formula(result.claim.written),
    ]
    where = f"At {bindings_of(result)} it" if bindings_of(result) else "It"
    if case is None or not case.relation:
        return "\n".join([*lines, _words(f"{where} is false.")])
    sides = brief_sides(result)
    left, right = (
        _words(kind + exact(value)) for kind, value in zip(case.qualifiers, (case.left, case.right), strict=True)
    )
    if any(case.qualifiers):
        lines.append(f"{_words(where)} is false: its left side is {left}, and its right side {right}.")
    else:
        lines.append(f"{_words(where)} asks for {left} ${RELATIONS[case.relation][1]}$ {right}, which is false.")
    if sides:
        lines.append(f"Here ${sides[0]}$ is {left} and ${sides[1]}$ is {right}.")
    return "\n".join(lines)


def _formula(expr: Expr) -> str:
    pieces = (rf"$\displaystyle {{}}{piece}$" for piece in latex_pieces(expr))
    lines = (_fitted(piece) if len(piece) > _LONG_PIECE else rf"\mbox{{{piece}}}" for piece in pieces)
    return "\n".join([r"\begin{center}", *lines, r"\end{center}"])


def _table(table: TextTable) -> str:
    if len(table.headers) > _WIDEST_TABLE:
        return _words(f"A table of {len(table.headers)} columns is too wide to set.")
    wide = [max(map(len, column)) > _WIDE_CELL for column in zip(table.headers, *table.rows, strict=True)]
    columns = "".join(rf"p{{{0.55 / sum(wide):.2f}\linewidth}}" if is_wide else "l" for is_wide in wide)
    header, *rows = (" & ".join(map(_words, row)) + r" \\" for row in (table.headers, *table.rows))
    body = "\n".join([r"\toprule", header, r"\midrule", *rows, r"\bottomrule"])
    note = rf"\par\smallskip{{\small {_words(table.note)}}}" if table.note else ""
    if len(rows) > _ROWS_ON_A_PAGE:
        return f"\\begin{{longtable}}{{{columns}}}\n{body}\n\\end{{longtable}}{note}"
    tabular = _fitted(f"\\begin{{tabular}}{{{columns}}}\n{body}\n\\end{{tabular}}") if rows else ""
    return f"\\begin{{center}}\n{tabular}{note}\n\\end{{center}}"


def _fitted(content: str) -> str:
    return r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%" + f"\n{content}}}"


def _words(text: str) -> str:
    """A long number may break, and so may the line of source, whose length TeX limits."""
    chunks = re.findall(rf"(?s)\S{{{_WIDE_CELL}}}(?=\S)|\S+\s*|\s+", text)
    ends = ["" if chunk[-1].isspace() or n == len(chunks) else r"\allowbreak{}" for n, chunk in enumerate(chunks, 1)]
    pieces = []
    for number, (chunk, end) in enumerate(zip(chunks, ends, strict=True), 1):
        pieces.append(tex_text(chunk) + end)
        if number % _WORDS_A_LINE == 0:
            pieces.append("{}%\n{}")
    return "".join(pieces)
