"""The examples of the manual run as they are written."""

import re
import shlex
import shutil

import pytest
import vocabulary_tables
from support import ROOT, run_gtp

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
EXAMPLES = [page for page in PAGES if re.search("```(console|python)", page.read_text("utf-8"))]


def matches(shown, printed):
    """`...` stands for any text, and line breaks may differ."""
    parts = (re.escape(" ".join(part.split())) for part in shown.split("..."))
    return re.fullmatch(".*".join(parts), " ".join(printed.split()))


def run_line(line, folder):
    printed = None
    for command in line.split(" | "):
        program, *arguments = shlex.split(command)
        assert program == "gtp"
        done = run_gtp(*arguments, stdin=printed, cwd=folder)
        printed = done.stdout
    return done.stdout + done.stderr


@pytest.mark.parametrize("page", EXAMPLES, ids=lambda page: page.stem)
def test_examples(page, tmp_path):
    shutil.copytree(ROOT / "theorems", tmp_path / "theorems")
    for language, name, body in BLOCK.findall(page.read_text(encoding="utf-8")):
        if name:
            (tmp_path / name).write_text(body, encoding="utf-8")
        elif language == "python":
            exec(body, {})
        elif language == "console":
            for session in re.split(r"^\$ ", body, flags=re.MULTILINE)[1:]:
                line, _, shown = session.partition("\n")
                printed = run_line(line, tmp_path)
                assert "Usage:" not in printed
                assert matches(shown, printed), f"$ {line}\n{printed}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    text = BLOCK.sub("", page.read_text(encoding="utf-8"))
    for target, anchor in re.findall(
        r"\]\((?!http)([\w./-]*)#?([\w-]*)\)", re.sub("`.*?`", "", text)
    ):
        linked = page.parent / target if target else page
        headings = re.findall("^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
        anchors = {re.sub(r"[^\w -]", "", h.lower()).strip().replace(" ", "-") for h in headings}
        assert not anchor or anchor in anchors, (target, anchor)


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_vocabulary_tables_are_current():
    assert vocabulary_tables.PAGE.read_text(encoding="utf-8") == vocabulary_tables.current_page()
