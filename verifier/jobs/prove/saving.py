"""The two files that are kept of a proof."""

from __future__ import annotations

import re
from hashlib import sha256
from pathlib import Path
from typing import Any

from verifier.formats.evidence_files import proof_path
from verifier.trusted.cases.family import Family
from verifier.trusted.coq.proofs import ProofScript, coq_file
from verifier.trusted.files import save_json, save_text
from verifier.trusted.results import Result

_LONGEST_MODULE_NAME = 100  # Coq adds endings to it, and a file's name may have 255 bytes
_DIGEST_LENGTH = 12


def coq_path(proof: Path) -> Path:
    """Coq takes a file's name for a module's, which has only ASCII letters, digits and underscores.

    Where that loses more than hyphens, a digest keeps two claims' files apart.
    """
    name = proof.name.removesuffix(".proof.json")
    module = re.sub(r"[^A-Za-z0-9]", "_", name)[:_LONGEST_MODULE_NAME]
    if module.replace("_", "-") != name:
        module += "_" + sha256(name.encode(errors="backslashreplace")).hexdigest()[:_DIGEST_LENGTH]
    return proof.with_name(f"Proof_{module}.v")


def save_proof(result: Result, family: Family, document: dict[str, Any], script: ProofScript, folder: Path) -> None:
    """The result is told where they are. If the disk fails, it stands without them."""
    path = proof_path(folder, result.claim, family)
    result.evidence = save_json(path, document, indent=None)
    if source := save_text(coq_path(path), coq_file(script)):
        result.details["coq_file"] = str(source)
