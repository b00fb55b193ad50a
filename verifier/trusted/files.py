"""Writing files so that a reader never sees half of one."""

from __future__ import annotations

import json
import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from verifier.trusted.errors import InputError, warn
from verifier.trusted.stopping import cleaning_up

# A file carries the lowest version that can hold it, so that older releases read all that they can.
FORMAT_VERSION = 1
NEWEST_FORMAT = 3


def write_text(path: Path, text: str) -> None:
    """Replace `path` in one step, creating its folder if need be."""
    try:
        with _draft_in(path.parent) as draft:
            with draft.open("w", encoding="utf-8", errors="backslashreplace", newline="\n") as stream:
                stream.write(text)
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(path)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror or error}", source=str(path)) from None


def write_json(path: Path, data: object, indent: int | None = 1) -> None:
    write_text(path, _json_text(data, indent))


def save_text(path: Path, text: str) -> Path | None:
    """For evidence and checkpoints. A failure is a warning and None, so that the result is still shown."""
    try:
        write_text(path, text)
    except InputError as error:
        warn(str(error))
        return None
    return path


def save_json(path: Path, data: object, indent: int | None = 1) -> Path | None:
    return save_text(path, _json_text(data, indent))


def require_writable_folder(path: Path) -> None:
    """Makes the folder, and tries it: permissions do not show a full disk or a read-only share."""
    try:
        with _draft_in(path) as draft:
            draft.write_bytes(b"\n")
    except OSError as error:
        raise InputError(f"cannot be used as a folder: {error.strerror or error}", source=str(path)) from None


@contextmanager
def _draft_in(folder: Path) -> Iterator[Path]:
    folder.mkdir(parents=True, exist_ok=True)
    draft = folder / f".{uuid.uuid4().hex}.tmp"
    with cleaning_up(lambda: draft.unlink(missing_ok=True)):
        yield draft


def _json_text(data: object, indent: int | None) -> str:
    separators = (",", ":") if indent is None else None
    return json.dumps(data, indent=indent, separators=separators, ensure_ascii=False) + "\n"
