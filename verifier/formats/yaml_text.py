"""YAML as plain data in which every scalar is text.

The usual loaders retype `on`, `010` and `1e-3` and merge duplicate keys, so this one works on the parser's events.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import yaml

from verifier.formats.limits import MAX_ALIASED_VALUES, MAX_NESTING
from verifier.trusted.errors import InputError

_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "map", "seq"))}
_MERGE = object()
TOO_DEEP = f"lists and mappings may be nested at most {MAX_NESTING} deep"


class DuplicateKey(InputError):
    pass


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end is still to come."""

    data: Any
    path: str
    anchor: str | None
    size: int = 1
    key: Any = None
    key_lines: dict[str, int] = field(default_factory=dict)
    merged: list[dict[str, Any]] = field(default_factory=list)

    def next_path(self) -> str:
        if isinstance(self.data, list):
            return f"{self.path}[{len(self.data)}]"
        key = self.key if isinstance(self.key, str) else "<<"
        return f"{self.path}.{key}" if self.path else key

    def add(self, value: Any, line: int) -> None:
        if isinstance(self.data, list):
            self.data.append(value)
        elif self.key is None:
            self._take_key(value, line)
        elif self.key is _MERGE:
            sources = value if isinstance(value, list) else [value]
            if not all(isinstance(source, dict) for source in sources):
                raise InputError("'<<' takes a mapping or a list of mappings", at_line(line, self.path))
            self.merged += sources
            self.key = None
        else:
            self.data[self.key], self.key = value, None

    def _take_key(self, key: Any, line: int) -> None:
        if key is not _MERGE and not isinstance(key, str):
            raise InputError("a key must be a name", at_line(line, self.path))
        name = key if isinstance(key, str) else "<<"
        if name in self.key_lines:
            cause = f"duplicate key {name!r}, first given on line {self.key_lines[name]}"
            raise DuplicateKey(cause, at_line(line, self.path))
        self.key, self.key_lines[name] = key, line

    def close(self) -> Any:
        for source in self.merged:
            for key, value in source.items():
                self.data.setdefault(key, value)
        return self.data


def at_line(line: int, path: str = "") -> str:
    return f"line {line}: {path}" if path else f"line {line}"


def read_yaml(text: str, lines: dict[str, int] | None = None) -> object:
    """The one document in `text`. If `lines` is given, it receives the line of each key path."""
    documents = _Open([], "", None)
    stack = [documents]
    anchors: dict[str, tuple[Any, int]] = {}
    aliased = 0
    for event in _with_whole_tuples(_events(text)):
        line, parent = event.start_mark.line + 1, stack[-1]
        if isinstance(event, yaml.CollectionEndEvent):
            stack.pop()
            value, size, anchor = parent.close(), parent.size, parent.anchor
        elif isinstance(event, yaml.NodeEvent):
            is_key = isinstance(parent.data, dict) and parent.key is None
            if lines is not None and not is_key and parent is not documents:
                lines[parent.next_path()] = parent.key_lines.get(parent.key, line)
            if (tag := getattr(event, "tag", None)) not in _PLAIN_TAGS:
                raise InputError(f"the YAML tag {tag!r} is not supported", at_line(line))
            if isinstance(event, yaml.ScalarEvent):
                value, size, anchor = _scalar(event, is_key), 1, event.anchor
            elif isinstance(event, yaml.AliasEvent):
                if event.anchor not in anchors:
                    raise InputError(f"the alias *{event.anchor} has no complete anchor before it", at_line(line))
                (value, size), anchor = anchors[event.anchor], None
                if (aliased := aliased + size) > MAX_ALIASED_VALUES:
                    raise InputError(f"aliases may repeat at most {MAX_ALIASED_VALUES:,} values", at_line(line))
            else:
                if len(stack) > MAX_NESTING:
                    raise InputError(TOO_DEEP, at_line(line))
                path = "" if parent is documents else parent.next_path()
                stack.append(_Open({} if isinstance(event, yaml.MappingStartEvent) else [], path, event.anchor))
                continue
        else:
            continue
        if anchor is not None:
            anchors[anchor] = value, size
        if len(stack) > 1 or value is not None:
            stack[-1].size += size
            stack[-1].add(value, line)
        if len(documents.data) > 1:
            raise InputError("a file holds one YAML document, and this is a second", at_line(line))
    if not documents.data:
        raise InputError("the file is empty but for comments")
    return documents.data[0]


def _scalar(event: yaml.ScalarEvent, is_key: bool) -> object:
    if event.style:
        return event.value
    if is_key:
        return _MERGE if event.value == "<<" else event.value
    return None if event.value in ("", "~") else event.value


def _with_whole_tuples(events: Iterable[Any]) -> Iterator[Any]:
    """YAML cuts [(0, 1), (1, 1)] at every comma. Unquoted neighbours whose round brackets match are joined again."""
    pieces: list[Any] = []
    in_flow_list, depth = [False], 0
    for event in events:
        is_piece = in_flow_list[-1] and isinstance(event, yaml.ScalarEvent) and not event.style
        if is_piece and (pieces or "(" in event.value):
            pieces.append(event)
            if (depth := depth + event.value.count("(") - event.value.count(")")) <= 0:
                pieces[0].value += "".join(_comma(*pair) + pair[1].value for pair in pairwise(pieces))
                yield pieces[0]
                pieces, depth = [], 0
            continue
        yield from pieces
        pieces, depth = [], 0
        if isinstance(event, yaml.CollectionStartEvent):
            in_flow_list.append(isinstance(event, yaml.SequenceStartEvent) and bool(event.flow_style))
        elif isinstance(event, yaml.CollectionEndEvent):
            in_flow_list.pop()
        yield event


def _comma(before: Any, after: Any) -> str:
    return "," if after.start_mark.column == before.end_mark.column + 1 else ", "


def _events(text: str) -> Iterator[Any]:
    try:
        yield from yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        if "nesting depth" in str(error.problem):  # the scanner reads ahead, and may meet its own limit first
            raise InputError(TOO_DEEP, at_line(mark.line + 1) if mark else "") from None
        cause = f"not valid YAML: {error.problem}"
        if error.context and error.context_mark:
            cause += f" ({error.context} from line {error.context_mark.line + 1})"
        nearby = "".join(text.split("\n")[max(mark.line - 1, 0) : mark.line + 1]) if mark else ""
        if "\t" in nearby:
            cause += "; indent with spaces, not tabs"
        elif "\xa0" in nearby:
            cause += "; replace the no-break spaces with plain ones"
        raise InputError(cause, f"line {mark.line + 1}, column {mark.column + 1}" if mark else "") from None
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(f"not valid YAML: {str(error).splitlines()[0]}") from None
