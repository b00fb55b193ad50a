"""Which claims and which family a job is about, and where it saves."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from verifier.formats import read_document
from verifier.formats.typed_claims import parse_claim
from verifier.trusted.cases.family import Family
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import Library, default_claims
from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.files import require_writable_folder
from verifier.trusted.shipped import MODELS

# What a public function takes for its claims: objects, IDs or one-line claims. None is the paper's statements.
Claims = Claim | str | Iterable[Claim | str] | None

_SIGNS_OF_A_FORMULA = frozenset("<>=≤≥≠( ")


def listed_claims(claims: Claims) -> list[Claim]:
    """For a job that cites nothing, and so need not mind two claims with one ID."""
    return [Library()[each] if isinstance(each, str) else each for each in _with_typed_ones_read(claims)]


def given_claims(claims: Claims, library: Library | None = None) -> tuple[list[Claim], Library]:
    """The claims, each once, and all that they can cite."""
    listed, library = _with_typed_ones_read(claims), library or Library()
    for each in listed:
        if isinstance(each, Claim) and library.get(each.id) is not each:
            library.add(each)
    chosen = (library[each] if isinstance(each, str) else each for each in listed)
    return list({claim.id: claim for claim in chosen}.values()), library


def _with_typed_ones_read(claims: Claims) -> list[Claim | str]:
    if claims is None:
        claims = default_claims()
    listed = [claims] if isinstance(claims, Claim | str) else list(claims)
    texts = [each for each in listed if isinstance(each, str) and _SIGNS_OF_A_FORMULA & set(each)]
    typed = dict(zip(texts, _parsed(texts), strict=True))
    return [typed.get(each, each) if isinstance(each, str) else each for each in listed]


def chosen_claims(
    ids: Sequence[str] | None, one_liners: Sequence[str] | None, files: Iterable[str | Path] | None
) -> tuple[list[Claim], Library]:
    """The claims that are named; else those of the given files; else the paper's. Also all that they can cite."""
    return chosen_among(ids, one_liners, *loaded_files(files, needs_claims=not (ids or one_liners)))


def loaded_files(files: Iterable[str | Path] | None, needs_claims: bool) -> tuple[list[Claim], Library]:
    """The files' claims, and a library that has their policies too."""
    library, from_files = Library(), []
    for file in files or []:
        from_files += library.add_file(file, needs_claims)
    return from_files, library


def chosen_among(
    ids: Sequence[str] | None, one_liners: Sequence[str] | None, from_files: list[Claim], library: Library
) -> tuple[list[Claim], Library]:
    """`chosen_claims`, once the files are loaded."""
    typed = _parsed(one_liners or [])
    for claim in typed:
        library.add(claim)
    named = [library[id] for id in ids] if ids else from_files
    return given_claims([*named, *typed] or None, library)


def _parsed(texts: Sequence[str]) -> list[Claim]:
    return [parse_claim(text, "claim" if len(texts) == 1 else f"claim-{n}") for n, text in enumerate(texts, 1)]


def shipped_families() -> dict[str, Path]:
    return {path.stem: path for path in sorted((MODELS / "families").glob("*.yaml"))}


def chosen_family(
    file: str | None,
    items: int | None,
    states: int | None,
    integer: int | None,
    only: Iterable[str] | None,
    drop: Iterable[str] | None,
    targets: int | None = None,
) -> Family:
    """Flags override the sizes in a family file, and add to its lists."""
    family = Family() if file is None else _read_family(file)
    sizes = {"items": items, "states": states, "integer": integer, "targets": targets}
    given: dict[str, Any] = {key: size for key, size in sizes.items() if size is not None}
    try:
        return replace(family, only=family.only.union(only or ()), drop=family.drop.union(drop or ()), **given)
    except InputError as error:
        raise InputError(error.cause, f"--{error.place}") from None


def _read_family(file: str) -> Family:
    path = Path(file) if Path(file).is_file() else shipped_families().get(file)
    if path is None:
        raise InputError(f"no such file or shipped family; {suggestion(file, shipped_families())}", source=file)
    try:
        return Family.from_document(read_document(path), "top level")
    except InputError as error:
        raise error.within(file) from None


def usable_folder(out: str | Path | None) -> Path | None:
    """Made at the start, so that a long run cannot end with nowhere to save its result."""
    if out is None:
        return None
    require_writable_folder(Path(out))
    return Path(out)
