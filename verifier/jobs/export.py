"""Converting an instance, for `covercheck export` and `covercheck build`."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from verifier.formats import load_instance
from verifier.formats.export import export, target_of
from verifier.formats.options import CostsOfTests
from verifier.formats.sources import find
from verifier.trusted.errors import InputError
from verifier.trusted.files import write_text
from verifier.trusted.problem.instance import Instance


@dataclass(frozen=True)
class Export:
    instance: Instance = field(repr=False)
    format: str
    text: str


def export_instance(
    instance: Instance | str | Path,
    to: str | None = None,
    output: str | Path | None = None,
    *,
    format: str | None = None,
    settings: Mapping[str, Any] | None = None,
    ignore: str | Iterable[str] | None = None,
    prior: str | None = None,
    header: bool | None = None,
    names: str | None = None,
    costs: CostsOfTests | None = None,
    skip_uncovered: bool = False,
    timeout: float | None = None,
) -> Export:
    """An instance, a file or a shipped model as the text of a file, which is written if `output` names one.

    `to` is "yaml", "json" or "prism"; by default, what `output` ends in. The keywords are those of `load_instance`.
    """
    path = None if output is None else Path(output)
    target = to.lower() if to else target_of(path)
    if not isinstance(instance, Instance):
        source = instance
        instance = load_instance(
            source,
            format,
            settings,
            ignore=ignore,
            prior=prior,
            header=header,
            names=names,
            costs=costs,
            skip_uncovered=skip_uncovered,
            timeout=timeout,
        )
        if path is not None and os.path.exists(path) and path.samefile(find(source)[0]):
            raise InputError("this is the input file; choose another name for the output", source=str(path))
    text = export(instance, target)
    if path is not None:
        if os.path.exists(path) and not path.is_file():
            raise InputError("cannot be written: it is not a regular file", source=str(path))
        write_text(path, text)
    return Export(instance, target, text)
