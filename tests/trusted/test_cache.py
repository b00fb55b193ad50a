"""A cache entry is right or missing, and nothing about the cache keeps a build from its end."""

import os
import time
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
from damage import DAMAGES

from verifier.trusted import builds, cache
from verifier.trusted.builds import BuildEvent, BuildRelay, BuildStage
from verifier.trusted.cache import digest_of, obtain, read_entry, write_entry
from verifier.trusted.errors import InputWarning


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr(builds, "_ledger", builds._Ledger())
    return tmp_path / "covercheck"


def never():
    raise AssertionError("this must not be called")


@pytest.mark.parametrize("damage", DAMAGES)
def test_a_damaged_entry_is_made_anew_and_kept(folder, damage):
    write_entry("entry", b"old" * 100)
    damage(folder / "entry")
    assert obtain("entry", "it", lambda: b"new") == obtain("entry", "it", never) == b"new"
    assert [file.name for file in folder.iterdir()] == ["entry"]


def test_an_entry_does_not_pass_for_another(folder):
    write_entry("theirs", b"content")
    (folder / "theirs").rename(folder / "ours")
    assert read_entry("ours") is None


def test_a_digest_depends_on_where_the_parts_end():
    assert digest_of(b"ab", b"c") != digest_of(b"a", b"bc")


@pytest.mark.parametrize(
    "block", [lambda folder: folder.touch(), lambda folder: (folder / "entry").mkdir(parents=True)]
)
def test_a_cache_that_cannot_be_written_is_done_without(folder, block):
    block(folder)
    with pytest.warns(InputWarning, match="cannot be written.*XDG_CACHE_HOME"):
        assert obtain("entry", "it", lambda: b"made") == b"made"


def test_reading_a_complete_cache_writes_nothing(folder):
    write_entry("entry", b"kept")
    os.utime(folder, (0, 0))
    assert obtain("entry", "it", never) == b"kept"
    assert (folder.stat().st_mtime, builds.seconds()) == (0, 0)


def test_a_second_builder_waits_for_the_first(monkeypatch):
    monkeypatch.setattr(cache, "_STALE_SECONDS", 600)
    is_building, is_awaited = Event(), Event()

    def make():
        is_building.set()
        assert is_awaited.wait(60)
        return b"made once"

    with ThreadPoolExecutor(1) as thread:
        thread.submit(obtain, "entry", "it", make)
        assert is_building.wait(60)
        assert obtain("entry", "it", never, is_awaited.set) == b"made once"


@pytest.mark.parametrize("age", [60, -60], ids=["dead", "from a wrong clock"])
def test_nobody_waits_for_a_builder_that_gives_no_sign_of_life(folder, age):
    folder.mkdir()
    (folder / "entry.building").touch()
    os.utime(folder / "entry.building", (time.time() - age,) * 2)
    assert obtain("entry", "it", lambda: b"made") == b"made"


def test_builds_side_by_side_count_once_and_a_lost_workers_is_unfinished(monkeypatch):
    now, relay = 0, BuildRelay()
    monkeypatch.setattr(builds, "monotonic", lambda: now)
    now = 10
    with builds.building("here"):
        now = 11
        relay.receive(BuildEvent("there", BuildStage.STARTED))
        now = 13
    now = 17
    assert builds.is_running()
    relay.close()
    now = 100
    assert (builds.seconds(), builds.is_running(), builds.unfinished()) == (7, False, ["there"])
