"""`gtp words`: the vocabulary of the language."""

import click

from gtp.report.words import LEGEND, rows
from gtp.vocabulary.word import Level


@click.command()
@click.argument("text", default="")
def words(text: str) -> None:
    """List the words of the .geo language, or those that mention TEXT."""
    lines = []
    for level in Level:
        found = [row for row in rows(level) if text.lower() in f"{row.usage} {row.meaning}".lower()]
        if found:
            lines += [
                level.name.lower(),
                *(f"  {row.usage:32}  {row.meaning}" for row in found),
                "",
            ]
    if not lines:
        raise click.UsageError(f"No word mentions {text!r}.")
    # Bytes, so that the output is UTF-8 whatever the locale.
    click.echo("\n".join([*lines, LEGEND]).encode())
