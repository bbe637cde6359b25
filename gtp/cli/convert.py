"""`gtp convert`: problems in another format, as `.geo`."""

from typing import BinaryIO

import click

from gtp.errors import Diagnostic, InputError
from gtp.formats.diagnostics import describe
from gtp.formats.problems import FORMATS, problems, read_problem
from gtp.formats.source import decode
from gtp.language import limits
from gtp.language.reader import Mistakes
from gtp.run.results import STANDARD_INPUT, default_title


@click.command()
@click.argument("file", type=click.File("rb"))
@click.option(
    "--from",
    "format",
    type=click.Choice(FORMATS),
    help="The input's format, where its content does not show it.",
)
def convert(file: BinaryIO, format: str | None) -> None:
    """Print the AlphaGeometry problems of FILE as .geo theorems.

    FILE may be - for standard input. A faulty problem is reported and left out.
    """
    name = getattr(file, "name", STANDARD_INPUT)
    try:
        text = decode(file.read(limits.FILE_BYTES + 1))
    except InputError as error:
        _complain([error.diagnostic], name)
        raise SystemExit(2) from None
    gap, faulty = "", False
    for problem in problems(text, format):
        try:
            theorem = read_problem(problem, default_title(name))
        except Mistakes as error:
            _complain(error.diagnostics, name)
            faulty = True
        else:
            # Bytes, so that the output is UTF-8 whatever the locale.
            click.echo((gap + theorem.text.strip("\n")).encode())
            gap = "\n"
    raise SystemExit(2 if faulty else 0)


def _complain(diagnostics: list[Diagnostic], file: str) -> None:
    for diagnostic in diagnostics:
        click.echo(describe(diagnostic, file), err=True)
