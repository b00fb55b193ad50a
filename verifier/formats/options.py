"""What the user can settle about a file, and how a message spells it so that it works when pasted."""

from __future__ import annotations

import re
import shlex
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from verifier.trusted.errors import InputError

# The name of the row that holds the tests' costs, {test: cost}, or the costs in the order of the tests.
CostsOfTests = str | Mapping[str, object] | Iterable[object]

NO_NAMES = "none"

# cmd or PowerShell acts on these even between double quotes.
_UNQUOTABLE_ON_WINDOWS = re.compile(r'["“”„%$`!]|\\$')
_PLAIN_ON_WINDOWS = re.compile(r"[A-Za-z_][\w.\\/:-]*|[1-9]\d*", re.ASCII)


@dataclass(frozen=True)
class TableOptions:
    """The keywords of `load_instance`, which says what they mean. None leaves a matter to the reader."""

    ignore: str | Iterable[str] | None = None
    prior: str | None = None
    header: bool | None = None
    names: str | None = None
    costs: CostsOfTests | None = None
    skip_uncovered: bool = False

    def __post_init__(self) -> None:
        columns = [self.ignore] if isinstance(self.ignore, str) else self.ignore
        object.__setattr__(self, "ignore", tuple(map(str, columns or ())))

    @property
    def ignored(self) -> list[str]:
        return list(self.ignore or ())

    @property
    def flags_for_tables(self) -> list[str]:
        """Those that were given and mean nothing in any other file."""
        given = {
            "--ignore": bool(self.ignore),
            "--header": self.header is True,
            "--no-header": self.header is False,
            "--names": self.names is not None,
            "--costs": self.costs is not None,
        }
        return [flag for flag, is_given in given.items() if is_given]

    def require_none_for_tables(self) -> None:
        if flags := self.flags_for_tables:
            raise InputError("it goes only with a table, and this file is not read as one", flags[0])


def can_be_pasted(value: str) -> bool:
    if sys.platform == "win32" and _UNQUOTABLE_ON_WINDOWS.search(value):
        return False
    return bool(value) and value.isprintable()


def shell_word(value: str) -> str:
    """One argument for this platform's shells."""
    if sys.platform != "win32":
        return shlex.quote(value)
    return value if _PLAIN_ON_WINDOWS.fullmatch(value) else f'"{value}"'


def column_option(flag: str, at: int, headings: Sequence[str]) -> str:
    """The option that names this column, as it can be pasted into a shell."""
    name = one_line(headings[at])
    if not can_be_pasted(name) or list(map(one_line, headings)).count(name) > 1:
        name = f"column {at + 1}"
    return f"{flag} {shell_word(name)}"


def one_line(cell: str) -> str:
    return " ".join(cell.split())
