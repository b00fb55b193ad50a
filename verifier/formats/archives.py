"""The one file inside gzip, bzip2, xz, zip and tar, known by their content. No more than the limit is ever unpacked."""

from __future__ import annotations

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Collection
from pathlib import PurePosixPath
from typing import IO, Any, NamedTuple

from verifier.formats.limits import MAX_FILE_BYTES, MAX_LAYERS, MAX_MEMBERS
from verifier.trusted.errors import InputError, suggestion

_COMPRESSIONS: dict[str, tuple[bytes, Callable[[IO[bytes]], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bzip2": (rb"BZh[1-9](1AY&SY|\x17rE8P)", bz2.open),
    "xz": (rb"\xfd7zXZ\x00", lzma.open),
}
_DAMAGE = (OSError, EOFError, ValueError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, tarfile.TarError)
# What macOS, Windows and editors leave in a folder, and what often goes with an instance.
_LITTER = re.compile(r"(^|/)(__MACOSX/|\.[^./]|~\$|Thumbs\.db$|desktop\.ini$)", re.IGNORECASE)
_PAPERS = re.compile(
    r"(^|/)(read_?me|licen[cs]e|copying|notice|(md5|sha\d+)sums?)\b[^/]*$|\.(md|pdf|sol)$", re.IGNORECASE
)


class SeveralParts(InputError):
    """Several members or sheets could be meant. Whoever knows the file's name shows how to choose `example`."""

    def __init__(self, cause: str, example: str) -> None:
        super().__init__(cause)
        self.example = example


class Unpacked(NamedTuple):
    name: str
    data: bytes
    is_workbook: bool = False
    part: str | None = None  # the part that was asked for, unless it named a member of an archive


def read_bounded(stream: IO[bytes], room: int = MAX_FILE_BYTES, step: int = 2**20) -> bytes:
    data = io.BytesIO()
    while chunk := stream.read(step):
        data.write(chunk)
        _require_room(data.tell(), room)
    return data.getvalue()


def _require_room(size: int, room: int = MAX_FILE_BYTES) -> None:
    if size > room:
        raise InputError(f"a file may have at most {MAX_FILE_BYTES // 2**20} MiB, packed or unpacked")


def unpack(name: str, data: bytes, part: str | None) -> Unpacked:
    """`part` chooses among several members."""
    for _ in range(MAX_LAYERS + 1):
        if (kind := _kind(name, data)) is None:
            return Unpacked(name, data, part=part)
        try:
            if kind == "zip":
                archive = _zip_archive(data)
                if "xl/workbook.xml" in archive.namelist():
                    return Unpacked(name, _stored_copy(archive), True, part)
                name, part = _choose([entry.filename for entry in archive.infolist() if not entry.is_dir()], part)
                data = _zip_member(archive, archive.getinfo(name))
            elif kind == "tar":
                name, data, part = _tar_member(data, part)
            else:
                name = re.sub(r"\.(gz|bz2|xz)$", "", re.sub(r"\.t(gz|bz2?|xz)$", ".tar", name, flags=re.I), flags=re.I)
                data = read_bounded(_COMPRESSIONS[kind][1](io.BytesIO(data)))
        except _DAMAGE:
            raise InputError(f"the {kind} file is damaged or cut short") from None
    raise InputError(f"archives may be nested at most {MAX_LAYERS} deep")


def _kind(name: str, data: bytes) -> str | None:
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return "zip"
    # The oldest tar format has no mark.
    if (data[257:262] == b"ustar" or name.endswith(".tar")) and b"\0\0\0\0" in data[:257]:
        return "tar"
    return next((kind for kind, (mark, _) in _COMPRESSIONS.items() if re.match(mark, data)), None)


def _choose(names: Collection[str], part: str | None) -> tuple[str, str | None]:
    """The member to read, and `part` if it is still to be used."""
    files = [name for name in names if not _LITTER.search(name)]
    # In ARCHIVE#MEMBER#SHEET, what follows the member's name is for the next layer.
    for name in files:
        if part and part.startswith(f"{name}#") and part not in files:
            return name, part.removeprefix(f"{name}#")
    asked = [name for name in files if name == part] or [name for name in files if PurePosixPath(name).name == part]
    candidates = asked or [name for name in files if not _PAPERS.search(name)] or files
    if len(candidates) == 1:
        return candidates[0], None if asked else part
    if not candidates:
        raise InputError("the archive holds no file")
    if part and not asked:
        raise InputError(f"the archive has no file {part!r}; {suggestion(part, candidates)}")
    listed = ", ".join(map(repr, candidates[:8]))
    if len(candidates) > 8:
        listed += ", ..."
    raise SeveralParts(f"the archive holds {len(candidates):,} files ({listed})", candidates[0])


def _require_few_members(count: int) -> None:
    if count > MAX_MEMBERS:
        raise InputError(f"an archive may have at most {MAX_MEMBERS:,} members")


def _zip_archive(data: bytes) -> zipfile.ZipFile:
    archive = zipfile.ZipFile(io.BytesIO(data))
    names = archive.namelist()
    _require_few_members(len(names))
    if {"content.xml", "xl/workbook.bin", "word/document.xml", "Index/Document.iwa"} & set(names):
        raise InputError("this kind of office document is not read; save the sheet as .xlsx or CSV")
    return archive


def _zip_member(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, room: int = MAX_FILE_BYTES) -> bytes:
    _require_room(entry.file_size, room)
    try:
        stream: Any = archive.open(entry)
    except RuntimeError:
        raise InputError(f"{entry.filename!r} has a password or an unusual compression; unpack it first") from None
    if entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return read_bounded(stream, room)
    # The declared size may lie, and under the other methods the module unpacks all that it is fed, whatever comes out.
    stream.MIN_READ_SIZE = 1
    return read_bounded(stream, room, step=64)


def _stored_copy(workbook: zipfile.ZipFile) -> bytes:
    """Its parts, unpacked within the limit, so that its reader has nothing left that could expand."""
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w") as stored:
        for name in dict.fromkeys(workbook.namelist()):
            if not name.startswith(("xl/media/", "xl/embeddings/")):
                content = _zip_member(workbook, workbook.getinfo(name), MAX_FILE_BYTES - copy.tell())
                if b"<!ENTITY" in content.replace(b"\0", b""):
                    raise InputError("the workbook defines XML entities, which no spreadsheet program does")
                stored.writestr(name, content)
    return copy.getvalue()


def _tar_member(data: bytes, part: str | None) -> tuple[str, bytes, str | None]:
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        files = {}
        for count, member in enumerate(archive, start=1):
            _require_few_members(count)
            if member.isfile():
                files[member.name] = member
        name, part = _choose(files, part)
        _require_room(files[name].size)
        return name, read_bounded(archive.extractfile(files[name]) or io.BytesIO()), part
