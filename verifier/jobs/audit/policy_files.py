"""Policies as files, which `audit --save-policies` writes and `audit --policy` reads."""

from __future__ import annotations

from pathlib import Path

from verifier.formats import errors_in, read_document
from verifier.jobs.audit.findings import Audit
from verifier.jobs.audit.nodes import node_rows
from verifier.trusted.deadlines import OutOfReach
from verifier.trusted.errors import InputError
from verifier.trusted.exact import number_text
from verifier.trusted.files import FORMAT_VERSION, write_json
from verifier.trusted.problem.fields import record_at
from verifier.trusted.problem.instance import Instance, Tree
from verifier.trusted.problem.reading import require_known_format, tree_from_document
from verifier.trusted.problem.writing import tree_document

# The likeliest, so that the file stays small enough to be read back.
MAX_SAVED_NODES = 20_000


def read_policy(source: object, instance: Instance) -> Tree:
    """A covering policy for this instance, from its rows or from the file that holds them."""
    if not isinstance(source, str | Path):
        return tree_from_document(source, instance, "policy")
    path = Path(source)
    format = "json" if path.suffix.lower() == ".json" else "yaml"
    if not path.exists():
        raise InputError("no such file", source=str(path))
    with errors_in(path, format):
        rows = read_document(path, format)
        if not isinstance(rows, list):
            record = record_at(rows, "top level", ["policy"], ["format", "cost", "nodes"])
            require_known_format(record.get("format", FORMAT_VERSION))
            rows = record["policy"]
        return tree_from_document(rows, instance, "policy")


def write_policies(audit: Audit, folder: Path) -> list[Path]:
    instance, written = audit.instance, []
    for name, policy in audit.policies.items():
        try:
            rows = [instance.items[item].name for item in policy.order] or tree_document(instance, policy.tree())
        except OutOfReach as problem:
            audit.notes.append(f"The {name} policy is not saved: {problem}.")
            continue
        document = {"format": FORMAT_VERSION, "cost": number_text(policy.cost), "policy": rows}
        if name in audit.nodes:
            document |= {"format": 2, "nodes": node_rows(instance, audit.nodes[name], MAX_SAVED_NODES)}
        written.append(folder / f"{name}.policy.json")
        write_json(written[-1], document)
    return written
