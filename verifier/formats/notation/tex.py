"""Users' text as LaTeX that pdflatex sets as typed, whatever the document's font encoding."""

from __future__ import annotations

import unicodedata

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "iota": "ι", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ",
    "tau": "τ", "upsilon": "υ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ",
    "Theta": "Θ", "Lambda": "Λ", "Xi": "Ξ", "Pi": "Π", "Sigma": "Σ", "Upsilon": "Υ", "Phi": "Φ", "Psi": "Ψ",
    "Omega": "Ω",
}  # fmt: skip
_MATH = {letter: rf"\{name}" for name, letter in GREEK.items()} | {
    "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≈": r"\approx", "×": r"\times", "·": r"\cdot", "−": "-", "±": r"\pm",
    "∈": r"\in", "∉": r"\notin", "⊆": r"\subseteq", "⊂": r"\subset", "⊇": r"\supseteq", "∪": r"\cup", "∩": r"\cap",
    "∖": r"\setminus", "∅": r"\emptyset", "∞": r"\infty", "→": r"\to", "⇒": r"\Rightarrow", "⇝": r"\leadsto",
    "∀": r"\forall", "∃": r"\exists", "¬": r"\neg", "∧": r"\wedge", "∨": r"\vee", "′": "{}'", "°": r"{}^\circ",
    "√": r"\surd", "∫": r"\int", "…": r"\ldots", "µ": r"\mu", "ς": r"\varsigma", "ο": "o", "ℓ": r"\ell",
    "●": r"\bullet", "○": r"\circ",
}  # fmt: skip
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", "`'^~=u.\"rHvc", strict=True)
)
_LETTERS = {"ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "ø": "o", "Ø": "O", "ł": "l", "Ł": "L", "ı": "i"}
_PUNCTUATION = {"–": "--{}", "—": "---{}", "‘": "{`}", "’": "{'}", "“": "{``}", "”": "{''}", "§": r"\S{}"}


def visible(text: str) -> str:
    """On one line, with control and direction characters spelled out so that they cannot act."""
    hidden = ("Cc", "Cf", "Cs", "Zl", "Zp")
    return "".join(ascii(char)[1:-1] if unicodedata.category(char) in hidden else char for char in text)


def tex_text(text: str) -> str:
    """A character that TeX's standard fonts lack appears as its code point, such as [U+4E2D]."""
    typed = unicodedata.normalize("NFC", visible(text))
    # Doubled, these would form ligatures; after \\ or a rule, a leading bracket or star would join that command.
    pieces = []
    for before, char in zip(["", *typed], typed, strict=False):
        if (char == before and char in "-,'") or (not before and char in "[*("):
            pieces.append("{}")
        pieces.append(_character(char))
    return "".join(pieces)


def _character(char: str) -> str:
    if char in "&%$#":
        return "\\" + char
    if char in '\\{}_^~<>|"`':
        # Only the typewriter font has these in their ASCII places in every encoding.
        return rf"\texttt{{\symbol{{{ord(char)}}}}}"
    if char.isascii():
        return char
    if char in _MATH:
        return rf"\ensuremath{{{_MATH[char]}}}"
    if char in _LETTERS or char in _PUNCTUATION:
        return _PUNCTUATION.get(char) or rf"\{_LETTERS[char]}{{}}"
    kind, base = unicodedata.decomposition(char), unicodedata.normalize("NFKD", char)
    if kind.startswith(("<sub>", "<super>")):
        return rf"\text{'sub' if kind.startswith('<sub>') else 'super'}script{{{tex_text(base)}}}"
    if len(base) == 2 and base[0].isascii() and base[0].isalpha() and base[1] in _ACCENTS:
        return rf"\{_ACCENTS[base[1]]}{{{base[0]}}}"
    return " " if char.isspace() else f"{{[U+{ord(char):04X}]}}"
