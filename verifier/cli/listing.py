"""`covercheck list`."""

from __future__ import annotations

from verifier.cli import options
from verifier.cli.output import print_table, say
from verifier.cli.streams import print_json
from verifier.formats.notation.formulas import claim_text
from verifier.jobs.listing import list_shipped

_USES = {"models": "for audit", "families": "for --family", "written_families": "for --only", "errors": "for reproduce"}


def listing(as_json: options.Json = False) -> None:
    """The claims, models, families and known errors that ship."""
    catalogue = list_shipped()
    claims = [
        {"id": claim.id, "title": claim.title, "statement": claim_text(claim), "uses": claim.uses, "file": file.name}
        for file, stated in catalogue.claims.items()
        for claim in stated
    ]
    described = {key: getattr(catalogue, key).items() for key in _USES}
    if as_json:
        named = {key: [{"name": name, "description": text} for name, text in rows] for key, rows in described.items()}
        print_json({"claims": claims, **named})
        return
    print_table(["claims", "for decide, verify, audit and search"], [[claim["id"], claim["title"]] for claim in claims])
    for key, rows in described.items():
        say()
        print_table([key.replace("_", " "), _USES[key]], rows)
