"""The options that several commands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from gtp.formats.problems import FORMATS
from gtp.run.limits import Limits

Command = TypeVar("Command", bound=Callable[..., None])


def _between(least: int, most: int) -> Callable[[click.Context, click.Parameter, Any], Any]:
    """Unlike click's ranges, it refuses `nan` and stays out of the help."""

    def checked(_: click.Context, __: click.Parameter, value: float | None) -> float | None:
        if value is not None and not least <= value <= most:
            raise click.BadParameter(f"it must be from {least} to {most:,}.")
        return value

    return checked


def timeout_option(scope: str) -> Callable[[Command], Command]:
    return click.option(
        "--timeout",
        metavar="SECONDS",
        type=float,
        default=Limits().seconds,
        callback=_between(0, 10**8),
        help=f"Time for {scope}; 0 for no limit.  [default: {Limits().seconds}]",
    )


def limit_options(scope: str) -> Callable[[Command], Command]:
    memory = click.option(
        "--memory",
        metavar="MB",
        default=Limits().megabytes,
        callback=_between(0, 10**9),
        help=f"Memory for {scope}; 0 for no limit.  [default: {Limits().megabytes}]",
    )
    return lambda command: timeout_option(scope)(memory(command))


jobs_option = click.option(
    "--jobs",
    "-j",
    metavar="N",
    type=int,
    callback=_between(1, 1024),
    help="Worker processes.  [default: one for each core]",
)
from_option = click.option(
    "--from",
    "input_format",
    type=click.Choice(sorted(FORMATS), case_sensitive=False),
    help="The input's format, where its content does not show it.",
)
ask_option = click.option(
    "--ask",
    metavar="TEXT",
    multiple=True,
    help="A claim, or `find ...`, in place of the file's goals. May be repeated.",
)
text_or_json_option = click.option(
    "--format",
    type=click.Choice(("text", "json"), case_sensitive=False),
    default="text",
    help="The report's format.  [default: text]",
)
