"""Keeps what one-time builds make. It only ever saves time: an entry that cannot be read or written is made anew.

An entry is one file. Its name holds a digest of all that it was made from, so it is never stale. It starts with a
checksum of its name and its content, so one that is damaged or misplaced counts as missing.
"""

from __future__ import annotations

import os
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from hashlib import sha256
from pathlib import Path
from threading import Event, Thread

from verifier.trusted.builds import building
from verifier.trusted.deadlines import POLL_SECONDS
from verifier.trusted.errors import warn

_CHECKSUM_BYTES = sha256().digest_size
# A builder touches its marker at this interval. One that has missed ten turns is dead or suspended.
_TOUCH_SECONDS = 0.3
_STALE_SECONDS = 10 * _TOUCH_SECONDS


def cache_folder() -> Path | None:
    """None if there is no home folder."""
    for variable in ("XDG_CACHE_HOME", "LOCALAPPDATA") if os.name == "nt" else ("XDG_CACHE_HOME",):
        if (configured := Path(os.environ.get(variable, ""))).is_absolute():
            return configured / "covercheck"
    try:
        return Path.home() / ".cache" / "covercheck"
    except RuntimeError:
        return None


def digest_of(*parts: bytes) -> str:
    return sha256(b"".join(sha256(part).digest() for part in parts)).hexdigest()[:32]


def read_entry(name: str) -> bytes | None:
    folder = cache_folder()
    with suppress(OSError):
        if folder is not None and (folder / name).is_file():
            stored = (folder / name).read_bytes()
            checksum, content = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
            if checksum == _checksum(name, content):
                return content
    return None


def write_entry(name: str, content: bytes) -> None:
    if (folder := cache_folder()) is None:
        return
    path = folder / name
    draft = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(_checksum(name, content) + content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        warn(
            f"the cache in {folder} cannot be written ({error.strerror}), so the next run will compile again. "
            "Set XDG_CACHE_HOME to another folder"
        )


def obtain(name: str, title: str, make: Callable[[], bytes], check_time: Callable[[], None] = lambda: None) -> bytes:
    """The entry. If it is missing, one process makes it while the others wait, until `check_time` raises."""
    if (content := read_entry(name)) is not None:
        return content
    with building(title), _turn_to_build(name, check_time):
        if (content := read_entry(name)) is None:
            content = make()
            write_entry(name, content)
    return content


def _checksum(name: str, content: bytes) -> bytes:
    return sha256(name.encode() + b"\0" + content).digest()


@contextmanager
def _turn_to_build(name: str, check_time: Callable[[], None]) -> Iterator[None]:
    """Two builders at once would only waste time. So this is no lock, which some file systems lack."""
    folder = cache_folder()
    marker = None if folder is None else folder / f"{name}.building"
    if marker is None or not _claim(marker, check_time):
        yield
        return
    done = Event()

    def keep_fresh() -> None:
        while not done.wait(_TOUCH_SECONDS):
            with suppress(OSError):
                marker.touch()

    toucher = Thread(target=keep_fresh, daemon=True)
    toucher.start()
    try:
        yield
    finally:
        done.set()
        toucher.join()
        with suppress(OSError):
            marker.unlink()


def _claim(marker: Path, check_time: Callable[[], None]) -> bool:
    """Waits until no other builder is at work. False if the marker cannot be made."""
    with suppress(OSError):
        marker.parent.mkdir(parents=True, exist_ok=True)
        while True:
            with suppress(FileExistsError):
                marker.touch(exist_ok=False)
                return True
            with suppress(FileNotFoundError):
                if abs(time.time() - marker.lstat().st_mtime) > _STALE_SECONDS:
                    marker.unlink()
            check_time()
            time.sleep(POLL_SECONDS)
    return False
