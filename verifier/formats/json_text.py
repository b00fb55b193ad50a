"""JSON as plain data in which every number is still its text."""

from __future__ import annotations

import json
import re
from itertools import pairwise
from typing import Any

from verifier.formats.limits import MAX_NESTING
from verifier.formats.yaml_text import TOO_DEEP, DuplicateKey, read_yaml
from verifier.trusted.errors import InputError

# By the text around the fault, which ^ marks.
_HINTS = {
    r"\^\s*/\s*[0-9]": 'a fraction needs quotes, as in "1/3"',
    r"\^/[/*]": "JSON has no comments",
    r",\^[\]}]": "remove the comma after the last entry",
}


class NotJson(InputError):
    """A fault of syntax, after which the text may still be YAML."""


def read_json(text: str) -> object:
    def without_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping = dict(pairs)
        if len(mapping) < len(pairs):
            raise _duplicate(text, [key for key, _ in pairs])
        return mapping

    try:
        data = json.loads(
            text, parse_int=str, parse_float=str, parse_constant=str, object_pairs_hook=without_duplicates
        )
    except json.JSONDecodeError as error:
        cause = f"not valid JSON: {error.msg[0].lower()}{error.msg[1:].removesuffix(' at')}"
        nearby = text[: error.pos].rstrip()[-1:].strip() + "^" + text[error.pos : error.pos + 20]
        cause += next((f"; {hint}" for pattern, hint in _HINTS.items() if re.search(pattern, nearby)), "")
        raise NotJson(cause, f"line {error.lineno}, column {error.colno}") from None
    except RecursionError:
        raise InputError(TOO_DEEP) from None
    _require_shallow(data)
    return data


def _duplicate(text: str, keys: list[str]) -> InputError:
    """The JSON parser keeps no positions, but JSON is YAML, whose reader does."""
    try:
        read_yaml(text)
    except DuplicateKey as error:
        return error
    except InputError:
        pass  # YAML is stricter about a few characters
    ordered = sorted(keys)
    return InputError(f"duplicate key {next(a for a, b in pairwise(ordered) if a == b)!r}")


def _require_shallow(data: object) -> None:
    level = [data]
    for _ in range(MAX_NESTING + 1):
        containers = [
            node.values() if isinstance(node, dict) else node for node in level if isinstance(node, dict | list)
        ]
        if not containers:
            return
        level = [child for container in containers for child in container]
    raise InputError(TOO_DEEP)
