"""The list of commands. Only the one that runs is loaded, so `--help` waits for no solver."""

from __future__ import annotations

from collections.abc import Container
from importlib import import_module, metadata
from typing import Annotated

import typer

from verifier.cli.streams import tell
from verifier.trusted import builds

# Each is the function of that name in the module of that name.
COMMANDS = {
    "decide": "Is a claim true? A proof for every size, or a counterexample.",
    "bound": "How large can an expression be? The best constant, from both sides.",
    "verify": "Settle claims on every instance up to a size.",
    "prove": "Prove claims for every size, with Coq.",
    "search": "Find a smallest counterexample, or the worst instance.",
    "assumptions": "Which assumption does each statement need?",
    "audit": "Exact costs, and each claim's two sides, on one instance.",
    "check": "Re-check saved evidence, with no solver.",
    "reproduce": "Derive known errors again.",
    "extend": "Does a utility extend to all sets of (item, state) pairs?",
    "build": "Make an instance from a Boolean formula or from queries.",
    "export": "Convert an instance to another format.",
    "list": "The claims, models, families and known errors that ship.",
    "prepare": "Build now what a first run would.",
}


def application(loaded: Container[str] = COMMANDS) -> typer.Typer:
    app = typer.Typer(
        help="Check proofs about adaptive greedy covering, with certificates and exact counterexamples.",
        epilog="Exit status: 0 true, 1 refuted, 2 bad input, 3 unknown or vacuous, 4 internal error, 130 interrupted.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_before_any_command)
    for name, summary in COMMANDS.items():
        module = "listing" if name == "list" else name
        command = getattr(import_module(f"verifier.cli.{module}"), module) if name in loaded else lambda: None
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name, short_help=summary)
        else:
            app.command(name, short_help=summary)(command)
    return app


def _print_version(is_asked: bool) -> None:
    if is_asked:
        try:
            release = metadata.version("covercheck")
        except metadata.PackageNotFoundError:
            release = "(not installed)"
        print(f"covercheck {release}")
        raise typer.Exit


_Version = Annotated[bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the release.")]


def _before_any_command(context: typer.Context, version: _Version = False) -> None:
    """Any command may meet a one-time build. Each is announced, and so is what to do if one is cut short."""
    announced = set()

    def announce(event: builds.BuildEvent) -> None:
        if event.build not in announced:
            announced.add(event.build)
            tell(f"Compiling {event.build} (only the first time)")

    def advise() -> None:
        builds.watchers.remove(announce)
        if builds.unfinished():
            tell(f"note: a one-time build was left unfinished: {builds.ADVICE}")

    builds.watchers.append(announce)
    context.call_on_close(advise)
