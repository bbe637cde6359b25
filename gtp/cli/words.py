"""`gtp words`: the vocabulary of the language."""

import click

from gtp.formats.suggestions import MISSING_WORDS, OTHER_NAMES
from gtp.report.words import LEGEND, Row, rows
from gtp.vocabulary.word import Level


def _mentions(row: Row, texts: set[str]) -> bool:
    return any(text in f"{row.usage} {row.meaning}".lower() for text in texts)


@click.command()
@click.argument("text", default="")
def words(text: str) -> None:
    """List the words of the .geo language, or those that mention TEXT."""
    wanted = {text.lower(), OTHER_NAMES.get(text.lower(), text.lower())}
    lines = []
    for level in Level:
        found = [row for row in rows(level) if _mentions(row, wanted)]
        if found:
            lines += [
                level.name.lower(),
                *(f"  {row.usage:32}  {row.meaning}" for row in found),
                "",
            ]
    if not lines:
        hint = MISSING_WORDS.get(text.lower(), "`gtp words` lists them all")
        raise click.UsageError(f"No word mentions {text!r}; {hint}.")
    # Bytes, so that the output is UTF-8 whatever the locale.
    click.echo("\n".join([*lines, LEGEND]).encode())
