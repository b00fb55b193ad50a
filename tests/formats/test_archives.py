import bz2
import gzip
import io
import lzma
import struct
import tarfile
import tracemalloc
import zipfile

import pytest
from instance_files import as_workbook, sets_of

from verifier.formats import load_instance
from verifier.trusted.errors import InputError

PACE = b"p hs 2 1\n1 2\n"
SETS = {"v1": (1, ["e1"]), "v2": (1, ["e1"])}
LITTER = {
    "__MACOSX/in/._a.hgr": b"\0\5",
    "in/._a.hgr": b"\0\5",
    "in/.DS_Store": b"\0",
    "README.txt": b"Hi",
    "a.sol": b"1",
}


def zipped(members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", method) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return packed.getvalue()


def tarred(members):
    with tarfile.open(fileobj=(packed := io.BytesIO()), mode="w") as archive:
        for name, data in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return packed.getvalue()


PACKINGS = {
    "gz": gzip.compress,
    "bz2": bz2.compress,
    "xz": lzma.compress,
    "zip": lambda data: zipped({"in/": b"", **LITTER, "in/a.hgr": data}),
    "zip by bzip2": lambda data: zipped({"a": data}, zipfile.ZIP_BZIP2),
    "zip by LZMA": lambda data: zipped({"a": data}, zipfile.ZIP_LZMA),
    "tar": lambda data: tarred({"./in/a.hgr": data, **LITTER}),
    "tar.xz": lambda data: lzma.compress(tarred({"a.hgr": data})),
    "nested": lambda data: zipped({"a.tgz": gzip.compress(tarred({"a.bz2": bz2.compress(data)}))}),
}


@pytest.mark.parametrize("packing", PACKINGS)
def test_an_archive_gives_the_instance_inside(load, packing):
    assert sets_of(load(PACKINGS[packing](PACE))) == SETS
    assert load(PACKINGS[packing](as_workbook([["item", "cost", "covers"], ["a", 2, "x"]]))).items[0].cost == 2


@pytest.mark.parametrize("packing", PACKINGS)
def test_an_archive_that_is_cut_short_is_refused(load, packing):
    packed = PACKINGS[packing](PACE)
    with pytest.raises(InputError, match="damaged or cut short"):
        load(packed[: 518 if packing == "tar" else -9])


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_one_of_several_members_is_chosen_by_name(tmp_path, pack):
    (path := tmp_path / "all").write_bytes(pack({"in/a.hgr": PACE, "in/b.hgr": b"p hs 1 1\n1\n"}))
    assert sets_of(load_instance(f"{path}#a.hgr")) == SETS
    with pytest.raises(InputError, match=r"holds 2 files \('in/a.hgr', 'in/b.hgr'\); choose one, as in .*#in/a"):
        load_instance(path)
    with pytest.raises(InputError, match=r"has no file 'c\.hgr'"):
        load_instance(f"{path}#c.hgr")


def test_what_is_no_instance_is_named(load):
    deep = PACE
    for _ in range(7):
        deep = gzip.compress(deep)
    locked = zipped({"a": PACE}).replace(b"\x14\0\0\0\x08\0", b"\x14\0\1\0\x08\0")
    for content, message in [
        (deep, "nested at most 6 deep"),
        (zipped({}), "holds no file"),
        (locked, "has a password"),
        (zipped({"mimetype": b"", "content.xml": b""}), "save the sheet as .xlsx or CSV"),
    ]:
        with pytest.raises(InputError, match=message):
            load(content)


def understated(archive):
    """The same zip archive, which claims that its one member has 9 bytes."""
    at = archive.rindex(b"PK\x01\x02") + 24
    return archive[:at] + struct.pack("<I", 9) + archive[at + 4 :]


MEBIBYTE = b" " * 2**20
BOMBS = {
    "gz": lambda: gzip.compress(MEBIBYTE) * 10_000,
    "bz2": lambda: bz2.compress(MEBIBYTE) * 10_000,
    "xz": lambda: lzma.compress(MEBIBYTE) * 10_000,
    "zip": lambda: zipped({"a": MEBIBYTE * 129}),
    "gz in zip": lambda: zipped({"a.gz": gzip.compress(MEBIBYTE) * 10_000}),
    "a zip that lies": lambda: understated(zipped({"a": MEBIBYTE * 150}, zipfile.ZIP_BZIP2)),
}


@pytest.mark.parametrize("bomb", [*list(BOMBS)[:-1], pytest.param("a zip that lies", marks=pytest.mark.slow)])
def test_a_bomb_is_refused_before_it_is_unpacked(load, bomb):
    content = BOMBS[bomb]()
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=r"at most 128 MiB|the zip file is damaged"):
            load(content)
        assert tracemalloc.get_traced_memory()[1] < 2 * 128 * 2**20
    finally:
        tracemalloc.stop()
