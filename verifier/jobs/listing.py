"""What ships with covercheck."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from verifier.formats import read_document, shipped_models
from verifier.formats.sources import parametric_models
from verifier.jobs.choosing import shipped_families
from verifier.trusted.claims.claim import Claim
from verifier.trusted.claims.library import shipped_claims
from verifier.trusted.claims.narrowings import shipped_written_families
from verifier.trusted.problem.fields import mapping_at
from verifier.trusted.shipped import PROOFS_CHECKS

KNOWN_ERRORS = PROOFS_CHECKS / "known_errors"


@dataclass(frozen=True)
class Catalogue:
    claims: dict[Path, list[Claim]]  # by the file that states them
    # Descriptions, by name.
    models: dict[str, str]
    families: dict[str, str]
    errors: dict[str, str]
    written_families: dict[str, str]


def list_shipped() -> Catalogue:
    """The claims, models, families and known errors that ship."""
    models = _described(shipped_models() | parametric_models())
    claims = {file: list(stated) for file, stated in shipped_claims().items()}
    written = {name: each.description for name, each in shipped_written_families().items()}
    return Catalogue(claims, models, _described(shipped_families()), known_errors(), written)


def known_errors() -> dict[str, str]:
    titles = mapping_at(read_document(KNOWN_ERRORS / "titles.yaml"), "top level")
    return {name: str(title) for name, title in titles.items()}


def _described(files: dict[str, Path]) -> dict[str, str]:
    documents = {name: mapping_at(read_document(path), path.name) for name, path in files.items()}
    return {name: " ".join(str(document.get("description", "")).split()) for name, document in documents.items()}
