"""Rewrites the tables at the end of docs/language.md from the vocabulary."""

from pathlib import Path

from gtp.report.words import LEGEND, rows
from gtp.vocabulary.word import Level

PAGE = Path(__file__).resolve().parent.parent / "docs" / "language.md"
_MARK = "<!-- The rest of this page is written by scripts/vocabulary_tables.py. -->\n"


def current_page() -> str:
    lines = [PAGE.read_text(encoding="utf-8").partition(_MARK)[0] + _MARK, LEGEND]
    for level in Level:
        lines += [
            "",
            f"### {level.name.title()}",
            "",
            "| Word | Meaning | Needs |",
            "|---|---|---|",
        ]
        for usage, meaning, needs in rows(level):
            lines.append(f"| `{usage}` | {meaning} | {needs and f'`{needs}`'} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(current_page(), encoding="utf-8")
