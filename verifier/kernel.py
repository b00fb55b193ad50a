"""`python -m verifier.kernel PATH [CLAIMS.py ...]`: `covercheck check` in one process, with no package installed."""

import sys
from pathlib import Path

from verifier.trusted.claims.library import Library
from verifier.trusted.errors import InputError
from verifier.trusted.kernel.evidence import Checker, exit_status


def _plain(text: str) -> str:
    return ascii(text.translate(str.maketrans({"≤": "<=", "≥": ">=", "×": "x", "α": "alpha"})))[1:-1]


def main(arguments: list[str]) -> int:
    try:
        if not arguments:
            raise InputError("usage: python -m verifier.kernel PATH [CLAIMS.py ...]")
        library = Library()
        for file in arguments[1:]:
            library.add_file(file, needs_claims=False)
        findings = Checker(library).check(Path(arguments[0]))
    except InputError as error:
        print(_plain(f"error: {error}"), file=sys.stderr)
        return 2
    for finding in findings:
        if shown := finding.result:
            print(_plain(f"{finding.path}: {shown.claim.text or shown.id} {shown.verdict}, {shown.scope}"))
        else:
            print(_plain(f"{finding.path}: NOT VALID: {finding.problem}"))
    return exit_status(findings)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
