"""Time and memory of `audit --costs-only --timeout 2` on huge inputs, under a cap of 1 GB. Linux only."""

from __future__ import annotations

import bz2
import gzip
import json
import lzma
import os
import resource
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path
from time import monotonic

CAP = 10**9
MEBIBYTE = b"1 2\n" * 2**18


def inputs() -> dict[str, bytes]:
    member = tarfile.TarInfo("huge.hgr")
    member.size = 10_000 * len(MEBIBYTE)
    names = [f"e{number}" for number in range(4000)]
    ranking = {
        "items": {name: {"cost": 1, "covers": [name]} for name in names},
        "targets": {name: {"covers": [name]} for name in names},
    }
    return {
        "4,000 targets": json.dumps(ranking).encode(),
        "p ds 1000000 0": b"p ds 1000000 0\n",
        "p hs 1000000 1": b"p hs 1000000 1\n1\n",
        "10 GB as .gz": gzip.compress(MEBIBYTE) * 10_000,
        "10 GB as .bz2": bz2.compress(MEBIBYTE) * 10_000,
        "10 GB as .tar.xz": lzma.compress(member.tobuf()) + lzma.compress(MEBIBYTE) * 10_000,
        "60 MiB of hyperedges": gzip.compress(b"p hs 2 500000\n") + gzip.compress(MEBIBYTE) * 60,
    }


def measure(path: Path) -> str:
    started = monotonic()
    with subprocess.Popen(
        [sys.executable, "-m", "verifier", "audit", str(path), "--costs-only", "--timeout", "2"],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
    ) as process:
        assert process.stderr is not None
        message = process.stderr.read().replace(f"{path}: ", "").strip()
        usage = os.wait4(process.pid, 0)[2]
    cpu = usage.ru_utime + usage.ru_stime
    return f"{monotonic() - started:4.1f} s  {cpu:4.1f} s of CPU  {usage.ru_maxrss // 1024:4} MB  {message}"


def main() -> None:
    print(f"load {os.getloadavg()[0]:.1f}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "input")
        for name, content in inputs().items():
            path.write_bytes(content)
            print(f"{name:22}{measure(path)}")


if __name__ == "__main__":
    main()
