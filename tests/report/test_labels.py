"""Titles, names and messages come from anyone. They stay text, and name each result apart."""

import io
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from support import prove_one

from gtp.coq import script
from gtp.errors import Diagnostic, GaveUp
from gtp.report.entry import Entry
from gtp.report.html import page
from gtp.report.junit import JUnitReport
from gtp.report.latex import document
from gtp.report.listing import BatchReport, CheckReport, FullReport
from gtp.report.styled import Page
from gtp.report.summary import Tally
from gtp.result import Status

LABEL = "".join(f"x{end}FORGED" for end in "\n\r\x0b\x0c\x1c\x85\u2028\u2029") + "\x1b[8m\u202e"


def streamed(make):
    def write(results):
        out, tally = io.StringIO(), Tally()
        report = make(out, tally)
        for result in results:
            tally.add([Entry(result)])
            report.add([Entry(result)])
        report.close(False)
        return out.getvalue()

    return write


def no_figures(chores):
    return [GaveUp(LABEL)] * len(chores)


WRITERS = {
    "full": streamed(lambda out, tally: FullReport(Page(out), Page(out), tally)),
    "batch": streamed(lambda out, tally: BatchReport(Page(out), tally, [LABEL, LABEL])),
    "check": streamed(lambda out, tally: CheckReport(Page(out), tally)),
    "junit": streamed(lambda out, tally: JUnitReport(out, proofs=True)),
    "html": lambda results: page(results, 0, no_figures),
    "latex": lambda results: document(results, 0, no_figures),
    "coq": script,
}


@pytest.fixture(scope="module")
def proved():
    return prove_one("free A, B; semifree P on AB; prove collinear(A, B, P)")


@pytest.mark.parametrize("format", WRITERS)
def test_no_label_starts_a_line_or_drives_a_terminal(proved, format):
    named = replace(proved, file=LABEL, theorem=LABEL, backend=LABEL, message=LABEL, notes=(LABEL,))
    unknown = replace(named, status=Status.UNKNOWN, checked=False, line=9)
    faulty = replace(unknown, status=Status.ERROR, diagnostic=Diagnostic(LABEL, 1, 1, LABEL, LABEL))
    text = WRITERS[format]([named, unknown, faulty])
    assert "FORGED" in text
    assert not [line for line in text.splitlines() if line.startswith("FORGED")]
    assert not re.search("[\r\x1b\u202e]", text)


def test_junit_names_differ_where_titles_do_not(proved):
    results = [proved, replace(proved, status=Status.DISPROVED), proved]
    results.append(replace(proved, goal=f"{proved.goal} (2)"))
    cases = ElementTree.fromstring(WRITERS["junit"](results)).iter("testcase")
    names = [case.get("name") for case in cases]
    assert names[0] == "untitled: collinear(A, B, P)"
    assert len(set(names)) == 4
