"""The declarations in the Coq library, as text: each definition and lemma, with the types and hypotheses around it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache
from pathlib import Path

from verifier.trusted.coq.toolchain import SOURCE

TRUSTED_FILES = ("Statement.v", "Vocabulary.v")
_FILES = (*TRUSTED_FILES, "Shorthand*.v", "Steps.v", "Rules?*.v")

_PROOF = re.compile(r"^\s*Proof\b.*?\b(?:Qed|Defined)\.", re.DOTALL | re.MULTILINE)
_COMMENT = re.compile(r"\(\*(?:(?!\*\)).)*\*\)", re.DOTALL)
# A sentence ends with a full stop and a blank. Its own comment is the one on the lines just above it.
_SENTENCE = re.compile(
    rf"^(?:(?P<comment>{_COMMENT.pattern})\n)?(?P<keyword>[A-Z]\w+) (?P<rest>(?:{_COMMENT.pattern}|.)*?)\.(?=\s)"
    rf"|{_COMMENT.pattern}",
    re.DOTALL | re.MULTILINE,
)
_BINDER = r"[({](?P<names>[^:(){}]+):(?P<type>(?:[^(){}]|\([^()]*\))+)[)}]"
_HEADING = re.compile(r"(?P<name>\w+)(?P<parameters>(?:[^:({]|\((?:[^()]|\([^()]*\))*\)|\{[^}]*\})*)(?P<tail>:.*)")


class Sort(StrEnum):
    """What a term stands for. The value is the letter with which its variables are written in a proof file."""

    REAL = "x"
    NODE = "n"
    ITEM = "e"
    REALIZATION = "r"
    MARKER = "i"
    POLICY = "p"
    ANY = "a"  # a member of whatever list a rule is applied to
    OTHER = "g"  # a formula, a list or a function


_SORTS_OF_TYPES = {
    "R": Sort.REAL,
    "subrealization": Sort.NODE,
    "item": Sort.ITEM,
    "realization": Sort.REALIZATION,
    "marker": Sort.MARKER,
    "plan": Sort.POLICY,
    "A": Sort.ANY,
}


def sort_of_type(coq_type: str) -> Sort:
    return _SORTS_OF_TYPES.get(coq_type, Sort.OTHER)


@dataclass(frozen=True)
class Declaration:
    keyword: str  # Definition, Lemma, Fact, or Field for one of a class
    name: str
    file: str
    parameters: tuple[str, ...]
    type: str  # a lemma's statement, or a definition's result if it is declared
    body: str = ""  # of a definition
    comment: str = ""
    types: Mapping[str, str] = field(default_factory=dict)  # of variables, by `Implicit Types` and its own binders
    context: frozenset[str] = frozenset()  # the types that the sections around it assume

    def type_of(self, variable: str) -> str | None:
        """As in Coq, φ' and x1 have the types of φ and x."""
        return self.types.get(variable) or self.types.get(variable.rstrip("'0123456789"))


@dataclass(frozen=True)
class _CoqSection:
    types: Mapping[str, str]
    context: frozenset[str]


def _binders(text: str) -> dict[str, str]:
    return {name: found["type"].strip() for found in re.finditer(_BINDER, text) for name in found["names"].split()}


def _fields(file: str, text: str) -> Iterator[Declaration]:
    for entry in text.partition("{")[2].rstrip("} ").split(";"):
        name, _, coq_type = entry.partition(":")
        yield Declaration("Field", name.strip(), file, (), coq_type.rpartition("->")[2].strip())


def _declaration(file: str, keyword: str, text: str, comment: str, section: _CoqSection) -> Declaration:
    heading = _HEADING.fullmatch(text)
    assert heading, f"{file}: cannot read {text[:60]}"
    explicit = re.sub(r"\{[^}]*\}", "", heading["parameters"])
    parameters = re.sub(_BINDER, r" \g<names> ", explicit).split()
    coq_type, _, body = heading["tail"].partition(":=")
    return Declaration(
        keyword,
        heading["name"],
        file,
        tuple(parameters),
        coq_type.removeprefix(":").strip(),
        body.strip(),
        comment,
        {**section.types, **_binders(explicit)},
        section.context,
    )


def declarations_in(path: Path) -> Iterator[Declaration]:
    sections = [_CoqSection({}, frozenset())]
    for sentence in _SENTENCE.finditer(_PROOF.sub("", path.read_text(encoding="utf-8"))):
        keyword, section = sentence["keyword"], sections[-1]
        text = " ".join(_COMMENT.sub("", sentence["rest"] or "").split())
        if keyword == "Section":
            sections.append(section)
        elif keyword == "End":
            sections.pop()
        elif keyword == "Context":
            sections[-1] = _CoqSection(section.types, section.context.union(_binders(text).values()))
        elif keyword == "Implicit":
            declared = text.partition(" ")[2]
            binders = _binders(declared if declared.startswith("(") else f"({declared})")
            sections[-1] = _CoqSection({**section.types, **binders}, section.context)
        elif keyword == "Class" and text.split()[1] == ":=":
            yield from _fields(path.name, text)
        elif keyword in ("Definition", "Fixpoint", "Lemma", "Fact"):
            comment = " ".join((sentence["comment"] or "").removeprefix("(*").removesuffix("*)").split())
            yield _declaration(path.name, keyword, text, comment, section)


@cache
def declarations() -> dict[str, Declaration]:
    paths = [path for pattern in _FILES for path in sorted(SOURCE.glob(pattern))]
    return {each.name: each for path in paths for each in declarations_in(path)}
