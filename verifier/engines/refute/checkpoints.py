"""The file from which a search resumes: a header with a checksum, and then one JSON document a line."""

from __future__ import annotations

import json
from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path
from typing import Any

from verifier.trusted.errors import warn
from verifier.trusted.files import FORMAT_VERSION, save_text


def _header(version: int, layout: str, body: str) -> str:
    checksum = sha256((layout + body).encode()).hexdigest()
    return json.dumps({"format": version, "kind": "search", "checksum": checksum})


def write_checkpoint(file: Path, layout: str, documents: Iterable[object]) -> None:
    """`layout` describes the documents. It is part of the checksum, so a reader that expects another gets none."""
    body = "".join(json.dumps(document) + "\n" for document in documents)
    save_text(file, f"{_header(FORMAT_VERSION, layout, body)}\n{body}")


def read_checkpoint(file: Path, layout: str) -> list[Any]:
    """No documents if nothing usable was saved."""
    try:
        header, _, body = file.read_text(encoding="utf-8", errors="replace").partition("\n")
    except OSError:
        return []
    if not any(header == _header(version, layout, body) for version in range(1, FORMAT_VERSION + 1)):
        warn(f"{file} is damaged, or was written by a later release; the search starts afresh")
        return []
    return [json.loads(line) for line in body.splitlines()]
