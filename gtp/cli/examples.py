"""`gtp examples`: the theorems that ship with the package."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from importlib.resources import files
from importlib.resources.abc import Traversable
from itertools import groupby

import click

_TITLE = re.compile(r'^\s*theorem\s+"([^"]*)"', re.IGNORECASE | re.MULTILINE)


@dataclass(frozen=True)
class _Example:
    group: str
    name: str
    file: Traversable

    @property
    def title(self) -> str:
        found = _TITLE.search(self.file.read_text(encoding="utf-8"))
        return found[1] if found else self.name


def _examples_in(folder: Traversable, group: str = "") -> Iterator[_Example]:
    for entry in folder.iterdir():
        if entry.is_dir():
            yield from _examples_in(entry, f"{group}{entry.name}/")
        elif entry.name.endswith(".geo"):
            yield _Example(group, entry.name.removesuffix(".geo"), entry)


def _listing(shipped: list[_Example]) -> Iterator[str]:
    width = max(len(example.name) for example in shipped)
    for group, members in groupby(shipped, key=lambda example: example.group):
        yield group.rstrip("/") or "to begin with"
        yield from (f"  {example.name:{width}}  {example.title}" for example in members)
        yield ""
    yield "Prove one with: gtp examples NAME | gtp prove -"


def _find(shipped: list[_Example], name: str) -> _Example:
    wanted = name.lower().removesuffix(".geo")
    for example in shipped:
        if wanted in (example.name, example.group + example.name):
            return example
    names = [example.name for example in shipped]
    stem = wanted.rpartition("/")[2]
    close = [each for each in names if stem and stem in each] or get_close_matches(stem, names)
    hint = f"Did you mean {' or '.join(close[:3])}?" if close else "`gtp examples` lists them."
    raise click.UsageError(f"There is no example named {name!r}. {hint}")


@click.command()
@click.argument("name", required=False)
def examples(name: str | None) -> None:
    """List the shipped theorems, or print the one called NAME.

    \b
    To prove one:  gtp examples pappus | gtp prove -
    """
    shipped = sorted(_examples_in(files("gtp.theorems")), key=lambda e: (e.group, e.name))
    # Bytes, so that the output is UTF-8 like the files, whatever the locale.
    if name is None:
        click.echo("\n".join(_listing(shipped)).encode())
    else:
        click.echo(_find(shipped, name).file.read_bytes(), nl=False)
