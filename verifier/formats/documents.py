"""Any supported file as a document: the plain data that `instance_from_document` reads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from verifier.formats.archives import SeveralParts
from verifier.formats.doubts import warn_of_doubts
from verifier.formats.limits import within_limits
from verifier.formats.options import CostsOfTests, TableOptions, shell_word
from verifier.formats.plain_sets import as_instance_document
from verifier.formats.recognising import document_of, known_format
from verifier.formats.set_cover import SetCover
from verifier.formats.sources import find, read_content
from verifier.formats.templates.template import Template, template_from_document
from verifier.formats.uncovered import leave_out, settle_uncovered
from verifier.formats.yaml_text import at_line, read_yaml
from verifier.trusted.errors import InputError
from verifier.trusted.problem.fields import UnknownKey
from verifier.trusted.problem.instance import Instance

Lines = dict[str, int]


def read_document(source: str | Path, format: str | None = None) -> object:
    """Plain data from a file, or from a shipped model by name. A number is exact: text, an int or a Fraction."""
    try:
        return _document(source, format, {}, TableOptions())
    except InputError as error:
        raise error.within(source) from None


def _document(source: str | Path, format: str | None, lines: Lines, options: TableOptions) -> object:
    try:
        document = document_of(read_content(source), known_format(format), lines, options)
    except SeveralParts as error:
        choice = shell_word(f"{source}#{error.example}")
        raise InputError(f"{error.cause}; choose one, as in {choice}") from None
    if isinstance(document, SetCover):
        leave_out(document.uncovered, options.skip_uncovered)
    return document


def read_template(
    source: str | Path,
    format: str | None = None,
    settings: Mapping[str, object] | None = None,
    *,
    timeout: float | None = None,
    **table_options: Any,
) -> Template:
    """Any instance file, perhaps with parameters still free. If none is, its instance is made within `timeout` too.

    The other keywords are those of `load_instance`.
    """
    lines: Lines = {}
    options = TableOptions(**table_options)

    def read() -> Template:
        template = template_from_document(as_instance_document(_document(source, format, lines, options)), settings)
        settle_uncovered(template.document, options.skip_uncovered)
        if not (isinstance(template.document, SetCover) and template.document.is_numbered):
            warn_of_doubts(template.document)
        if not template.free:
            template.instance()
        return template

    def read_with_places() -> Template:
        with errors_in(source, format, lines):
            return read()

    try:
        return within_limits(read_with_places, timeout)
    except InputError as error:
        raise error.within(source) from None


def load_instance(
    source: str | Path,
    format: str | None = None,
    settings: Mapping[str, object] | None = None,
    *,
    ignore: str | Iterable[str] | None = None,
    prior: str | None = None,
    header: bool | None = None,
    names: str | None = None,
    costs: CostsOfTests | None = None,
    skip_uncovered: bool = False,
    timeout: float | None = None,
) -> Instance:
    """Read and validate an instance. `settings` gives values to its sizes and parameters.

    Of a table, `header` says whether its first row is the header, `names` which column names the rows, and `ignore`
    which columns to leave out. With the format "identify", `prior` is the column of the rows' weights, and `costs` the
    name of the row that holds the tests' costs, or {test: cost}. `skip_uncovered` leaves out what no item covers.
    """
    template = read_template(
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
    with errors_in(source, format):
        return template.instance()


@contextmanager
def errors_in(source: str | Path, format: str | None = None, lines: Lines | None = None) -> Iterator[None]:
    """Add the file and the line to errors that name a key path of its document. A table's reader gives its `lines`."""
    try:
        yield
    except InputError as error:
        if error.source:
            raise
        is_key_path = error.place and not error.place.startswith(("line ", "--"))
        lines = lines or (_key_lines(source, format) if is_key_path else {})
        line = lines.get(error.place)
        if isinstance(error, UnknownKey):
            line = lines.get(f"{error.place}.{error.key}".removeprefix("top level."), line)
        raise InputError(error.cause, at_line(line, error.place) if line else error.place, str(source)) from None


def _key_lines(source: str | Path, format: str | None) -> Lines:
    """Those of YAML or JSON, found by reading again, so that a good file pays nothing. A pipe cannot be read again."""
    lines: Lines = {}
    with suppress(InputError):
        if known_format(format) in (None, "yaml", "json") and find(source)[0].is_file():
            read_yaml(read_content(source).text, lines)
    return lines
