"""The command group. A command's module is imported only when it is called."""

import gc
import os
from importlib import import_module
from typing import Any

import click

from gtp.cli.streams import plain_failures
from gtp.formats.chores import long_numbers

COMMANDS = ("prove", "check", "draw", "examples", "words", "convert", "dimension", "expand", "gb")


def _meant(word: str) -> str:
    from difflib import get_close_matches

    if os.path.exists(word):
        return f" To prove it: gtp prove {word}"
    close = get_close_matches(word.lower(), COMMANDS, 1)
    return f" Did you mean `gtp {close[0]}`?" if close else ""


class _LazyGroup(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with plain_failures():  # --help and --version write here
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with plain_failures(), long_numbers():
            return super().invoke(ctx)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in COMMANDS and not args[0].startswith("-") and not ctx.resilient_parsing:
            ctx.fail(f"No such command {args[0]!r}.{_meant(args[0])}")
        return super().resolve_command(ctx, args)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        # Modules hold no garbage, and searching them for it costs a tenth of a quick run.
        gc.disable()
        try:
            command: click.Command = getattr(import_module(f"gtp.cli.{cmd_name}"), cmd_name)
        finally:
            gc.freeze()
            gc.enable()
        return command


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="gtp-prover", prog_name="gtp")
def main() -> None:
    """Prove geometry theorems, with proofs that are readable and checked.

    \b
    To begin:  gtp examples pappus | gtp prove -
    """
