"""`gtp convert`: problems in another format, as `.geo`."""

from typing import BinaryIO

import click

from gtp.cli.options import ask_option, from_option
from gtp.errors import Diagnostic, InputError
from gtp.formats.diagnostics import describe
from gtp.formats.problems import geo_text
from gtp.language.reader import Mistakes
from gtp.run.inputs import problems_in
from gtp.run.results import STANDARD_INPUT, default_title


@click.command()
@click.argument("file", type=click.File("rb"))
@from_option
@ask_option
def convert(file: BinaryIO, input_format: str | None, ask: tuple[str, ...]) -> None:
    """Print the problems of FILE, in another tool's format, as .geo theorems.

    FILE may be - for standard input. A faulty problem is reported and left out.
    """
    name = getattr(file, "name", STANDARD_INPUT)
    gap, faulty = "", False
    try:
        for problem, _ in problems_in(file, input_format, ask):
            try:
                text = geo_text(problem, default_title(name))
            except Mistakes as error:
                _complain(error.diagnostics, name)
                faulty = True
            else:
                # Bytes, so that the output is UTF-8 whatever the locale.
                click.echo((gap + text.strip("\n")).encode())
                gap = "\n"
    except InputError as error:
        _complain([error.diagnostic], name)
        faulty = True
    raise SystemExit(2 if faulty else 0)


def _complain(diagnostics: list[Diagnostic], file: str) -> None:
    for diagnostic in diagnostics:
        click.echo(describe(diagnostic, file), err=True)
