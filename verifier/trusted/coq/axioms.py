"""Reads from Coq what each proof rests on. Output that is not understood is an error, never an empty list."""

import re
from collections.abc import Sequence

from verifier.trusted.coq.toolchain import Coq, CoqError

# The standard library is called Coq up to release 8.20, and Stdlib after it.
STANDARD_ROOTS = ("Coq", "Stdlib")

# What the standard library's reals, with ln, rest on.
STANDARD_AXIOMS = frozenset(
    f"{root}.{name}"
    for root in STANDARD_ROOTS
    for name in (
        "Logic.Classical_Prop.classic",
        "Logic.FunctionalExtensionality.functional_extensionality_dep",
        "Reals.ClassicalDedekindReals.sig_forall_dec",
        "Reals.ClassicalDedekindReals.sig_not_dec",
    )
)
_NAME = r"[\w']+(?:\.[\w']+)*"


def axioms_of(coq: Coq, header: str, proofs: str, names: Sequence[str]) -> dict[str, tuple[str, ...]]:
    """Compile the imports in `header` and then `proofs`, and give the full names of the axioms under each name."""
    script = header + proofs
    standard = sorted(STANDARD_AXIOMS)
    questions = "".join(f'Redirect "{name}" Print Assumptions {name}.\n' for name in names)
    coq.ask("AskAxioms", script + questions + _about(standard))
    printed = {name: printed_axioms(_answer(coq, name)) for name in names}

    # Coq prints the shortest name that it can, and an axiom of ours could end like a standard one. About starts with
    # that same shortest name, so only an axiom that is not standard needs a second run.
    full = {}
    for number in range(len(standard)):
        answer = _answer(coq, f"name{number}")
        if short := re.match(rf"({_NAME})\s+:\s", answer):
            full[short[1]] = full_name(answer)
    if others := sorted({axiom for axioms in printed.values() for axiom in axioms} - full.keys()):
        coq.ask("AskAxioms", script + _about(others))
        full |= {axiom: full_name(_answer(coq, f"name{number}")) for number, axiom in enumerate(others)}
    return {name: tuple(sorted(full[axiom] for axiom in axioms)) for name, axioms in printed.items()}


def _about(axioms: Sequence[str]) -> str:
    return "".join(f'Redirect "name{number}" About {axiom}.\n' for number, axiom in enumerate(axioms))


def _answer(coq: Coq, name: str) -> str:
    try:
        return (coq.folder / f"{name}.out").read_text(encoding="utf-8", errors="replace")
    except FileNotFoundError:
        raise CoqError(f"Coq gave no answer for {name}") from None


def printed_axioms(answer: str) -> list[str]:
    """The names in the output of Print Assumptions, in which an indented line continues the entry above it."""
    entries = [" ".join(entry.split()) for entry in re.split(r"\n(?=\S)", answer.strip())]
    if entries == ["Closed under the global context"]:
        return []
    if entries[0] != "Axioms:" or len(entries) == 1:
        raise CoqError(f"Coq's list of axioms could not be read: {entries[0]!r}")
    names = []
    for entry in entries[1:]:
        axiom = re.fullmatch(rf"({_NAME}) : .+", entry)
        if not axiom:  # For one: "loop is assumed to be guarded."
            raise CoqError(f"Coq reports: {entry}")
        names.append(axiom[1])
    return names


def full_name(answer: str) -> str:
    """The full name in the output of About."""
    names: list[str] = re.findall(r"^Expands to:\s+Constant\s+(\S+)", answer, re.MULTILINE)
    if len(names) != 1:
        raise CoqError(f"Coq could not give an axiom's full name: {answer.strip()!r}")
    return names[0]


def own_assumptions(summary: str) -> list[str]:
    """What coqchk found assumed outside the standard library, whether or not a statement uses it."""
    sections = {}
    for section in summary.split("\n* ")[1:]:
        title, _, body = section.partition(":")
        sections[title] = [word for word in body.split() if word != "<none>"]
    if "Axioms" not in sections or "Set is predicative" not in summary:
        raise CoqError("coqchk's summary could not be read")
    # Its other sections list definitions for which a check of the kernel was switched off.
    return sorted(
        name
        for title, names in sections.items()
        if title != "Theory"
        for name in names
        if name.partition(".")[0] not in (*STANDARD_ROOTS, "Corelib")
    )
