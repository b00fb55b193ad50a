"""A pasted text as a reader sees it: without LaTeX's markup, Unicode's fonts, or the quotes and heading around it."""

from __future__ import annotations

import html
import re
import unicodedata
from enum import IntEnum
from typing import NamedTuple

from verifier.formats.notation.tex import GREEK
from verifier.formats.typed_claims.spellings import COMMANDS
from verifier.trusted.errors import InputError


class Gap(IntEnum):
    """What parts two tokens, narrowest first."""

    NONE = 0
    SEAM = 1  # the edge of a LaTeX command: it ends a word, and shows as nothing
    BLANK = 2
    WIDE = 3  # three blanks, or a tab
    LINE = 4
    QUAD = 5  # or a column of an alignment
    ROW = 6


SEAM, _QUAD, _ROW = "\u200b", "\v", "\f"
# The one character that stands for each gap.
GAPS = {SEAM: Gap.SEAM, " ": Gap.BLANK, "\t": Gap.WIDE, "\n": Gap.LINE, _QUAD: Gap.QUAD, _ROW: Gap.ROW}
GAP = f"[{''.join(GAPS)}]"

_COMMANDS = GREEK | {name: sign for sign, names in COMMANDS.items() for name in names.split()}
_LOOK_ALIKES = (
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("\u00ad\u200c\u200d\u2060\u2061\u2062\ufeff", SEAM)
    | dict.fromkeys("$∎□", " ")
    | {"∗": "*", "★": "⋆", "∣": "|", "ϕ": "φ", "ϵ": "ε"}
)
_ENVIRONMENT = (
    "equation|align|aligned|flalign|gather|gathered|multline|split|eqnarray|displaymath|math"
    "|theorem|lemma|claim|corollary|proposition|conjecture"
)
_MARKUP = re.compile(
    rf"""(?P<row>\\\\(?:\[[0-9.]+[a-z]{{2}}\])? | \\(?:newline|cr)(?![a-zA-Z]))
    | (?P<quad>\\(?:q?quad|hfill|eqno)(?![a-zA-Z]) | \\hspace\*?\{{[^{{}}]*\}} | \$\s+\$)
    | (?P<blank>\\[,;:>\s()\[\]] | \\(?:begin|end)\{{(?:{_ENVIRONMENT})\*?\}} | \\(?:label|tag\*?|cite)\{{[^{{}}]*\}}
        | \\(?:nonumber|notag|qed|qedhere|item|enspace|thinspace)(?![a-zA-Z]))
    | \\(?:stackrel|overset)\{{(?:[^{{}}]|\{{[^{{}}]*\}})*\}}(?P<annotated>\{{)
    | \{{\\(?:rm|bf|it|sf|sc|tt|cal)\s+(?P<word>[A-Za-z]+)\s*\}}
    | (?P<font>\\(?:math[a-z]+|text[a-z]*|operatorname\*?|mbox|emph|bm|boldsymbol|boxed|ensuremath)\s*\{{)
    | (?P<seam>\\! | \\(?:left|right)\. | \\math[a-z]+\s* | \\color\{{\w+\}}
        | \\(?:left|right|middle|[bB]igg?[lrm]?|(?:display|text)style|rm|bf|it|sf|sc|tt)(?![a-zA-Z]))
    | (?P<star>\^\s*(?:[*∗⋆★]|\\ast|\\star) | \^\{{\s*(?:[*∗⋆★]|\\ast|\\star)\s*\}})
    | \\[dt]?frac\s*(?P<top>[0-9])\s*(?P<bottom>[0-9])?
    | (?P<vulgar>(?:[0-9]+|[⁰¹²³⁴-⁹]+)\N{{FRACTION SLASH}}(?:[0-9]+|[₀-₉]+))
    | (?P<root>\\sqrt\s*\[ | [∛∜] | (?<!\S)[³⁴ⁿ]√)
    | \\not\s*(?:(?P<negated>[=<>])|\\(?P<negated_command>[lg]eq?)(?![a-zA-Z]))
    | \\(?P<command>[A-Za-z]+)
    | \\(?P<escaped>[_%&]) | \{{(?P<comma>,)\}} | \\(?P<brace>[{{}}])
    | (?P<entity>&(?:[a-zA-Z]{{2,6}}|\#[0-9]{{2,5}});)
    | (?P<blanks>\s+)
    | .""",
    re.VERBOSE | re.DOTALL,
)
_ALIGNED = re.compile(r"\\begin|&\s*(?:[<>=≤≥]|\\[lg]e)|(?:[<>=≤≥]|\\[lg]eq?)\s*&")
_QUOTED = re.compile(r"""(?:["'`“‘]+|\*\*)(.*?)(?:["'`”’]+|\*\*)[.,;]?""", re.DOTALL)
# In "Claim 2 OPT ≥ ALG", the 2 may be a factor, so that is no heading.
_HEADING = re.compile(
    rf"""{GAP}*(?:[•◦▪‣●►➢]{GAP}*)?
    (?:(?:theorem|thm|lemma|claim|corollary|proposition|conjecture|fact|observation)\b\.?
          (?:{GAP}+[A-Z]?\.?[0-9]+(?:\.[0-9]+)*)?(?:{GAP}+\([^()<>=≤≥]*\))?(?:{GAP}?[.:]|(?={GAP}+(?!OPT)[^\W0-9]))
      | (?:[0-9]+[.)]|\((?:[a-d]|[ivx]+)\))(?={GAP}+(?:[^\W0-9]|\())
      | (?:hence|thus|therefore|so|moreover|in\ particular)\b,?)?""",
    re.VERBOSE | re.IGNORECASE,
)


class Seen(NamedTuple):
    text: str
    columns: list[int]  # of each character, in the typed text with single blanks

    def column(self, position: int) -> int:
        return self.columns[min(position, len(self.columns) - 1)]


def as_seen(typed: str) -> Seen:
    """Raised and lowered characters become ^{...} and _{...}, and each run of blanks one character of `GAPS`."""
    typed = unicodedata.normalize("NFC", typed.strip())
    quoted = _QUOTED.fullmatch(typed)
    start, end = quoted.span(1) if quoted else (0, len(typed))
    is_aligned = bool(_ALIGNED.search(typed))
    shown: list[tuple[str, int]] = []
    braces: list[str] = []  # what the partner of each open brace will show as
    column = start + 1
    for found in _MARKUP.finditer(typed, start, end):
        if found["root"]:
            raise InputError("for a root other than the square root, write as in exp(ln(x)/3)", f"column {column}")
        text = _shown(found)
        if found["font"] or found["annotated"]:
            braces.append(SEAM)
        elif found[0] == "{":
            braces.append("}")
        elif found[0] == "}" and braces:
            text = braces.pop()
        elif found[0] == "&" and is_aligned:
            text = _QUAD
        elif found[0] == "~" and "\\" in typed:  # outside LaTeX it means "about"
            text = " "
        elif text[:2] in ("^{", "_{") and found.start() and _script(typed[found.start() - 1]) == text[0]:
            shown.pop()
            text = text[2:]
        for character in text:
            if character in GAPS and shown and shown[-1][0] in GAPS:
                shown[-1] = (max(character, shown[-1][0], key=GAPS.__getitem__), shown[-1][1])
            else:
                shown.append((character, column))
        column += len(re.sub(r"\s+", " ", found[0]))
    if SEAM in braces:
        raise InputError("syntax error: } is missing", f"column {column}")
    text = "".join(character for character, _ in shown)
    heading = _HEADING.match(text)
    first = heading.end() if heading else 0
    return Seen(text[first:], [*(place for _, place in shown[first:]), column])


def _shown(found: re.Match[str]) -> str:
    text = found[found.lastgroup or 0]
    match found.lastgroup:
        case "row":
            return _ROW
        case "quad":
            return _QUAD
        case "blank":
            return " "
        case "font" | "annotated" | "seam":
            return SEAM
        case "word":
            return SEAM + text + SEAM
        case "command":
            return SEAM + _COMMANDS.get(text, text) + SEAM
        case "star":
            return "⋆"
        case "top" | "bottom":
            return f"{SEAM}frac" + "".join(f"{{{digit}}}" for digit in found.group("top", "bottom") if digit)
        case "vulgar":
            return _fraction(text)
        case "negated" | "negated_command":
            return unicodedata.normalize("NFC", _COMMANDS.get(text, text) + "\N{COMBINING LONG SOLIDUS OVERLAY}")
        case "entity":
            return "".join(map(_plain, html.unescape(text)))
        case "blanks" if len(f"|{text}|".splitlines()) > 1:
            return "\n"
        case "blanks":
            return "\t" if "\t" in text or len(text) > 2 else " "
    return _plain(text)


def _script(character: str) -> str:
    """^ for a raised character, and _ for a lowered one."""
    form = unicodedata.decomposition(character).partition(" ")[0]
    return {"<super>": "^", "<sub>": "_"}.get(form, "")


def _fraction(text: str) -> str:
    top, _, bottom = unicodedata.normalize("NFKC", text).partition("\N{FRACTION SLASH}")
    return f"{SEAM}frac{{{top}}}{{{bottom}}}"


def _plain(character: str) -> str:
    plain = "".join(_LOOK_ALIKES.get(each, each) for each in unicodedata.normalize("NFKC", character))
    form = unicodedata.decomposition(character).partition(" ")[0]
    if script := _script(character):
        return f"{script}{{{plain}}}"
    if form == "<fraction>":
        return _fraction(character)
    # A circled digit, made plain, would pass for a factor.
    return character if form == "<circle>" or (form == "<compat>" and not plain.isalpha()) else plain
