"""The text report of one result, and the summary of many."""

from dataclasses import replace

import pytest

from gtp.report.entry import Entry
from gtp.report.summary import Tally
from gtp.report.text import plain_text
from gtp.result import Condition, ProofLine, ProofSection, Result, Status
from gtp.run.compare import by_goal

PROVED = Result(
    Status.PROVED,
    "t.geo",
    9,
    "Pappus",
    "collinear(P, Q, R)",
    backend="bracket",
    checked=True,
    seconds=0.002,
)


def test_the_order_of_a_report():
    step = ProofLine("R", "[A B P] - [A B Q]", ("[A B R] = [A B C][A C D]",), "[A B C]")
    result = replace(
        PROVED,
        conditions=(
            Condition("A != C", "proof", "A ≠ C"),
            Condition("A != B", "construction", "A ≠ B"),
        ),
        notes=("a note", "the point R is the other intersection"),
        proof=(ProofSection("Proof", (ProofLine("goal", "[P Q R]"), step)),),
    )
    assert plain_text(result).split("\n") == [
        "proved  Pappus: collinear(P, Q, R)",
        "        t.geo:9, bracket back end, checked, 2.0 ms",
        "",
        "A note.",
        "The point R is the other intersection.",
        "",
        "Conditions of the construction",
        "  A ≠ B",
        "Conditions of the proof",
        "  A ≠ C",
        "",
        "Proof",
        "  goal  [P Q R]",
        "  R     [A B P] - [A B Q]",
        "              by [A B R] = [A B C][A C D]",
        "          cancel [A B C]",
    ]


def test_many_short_conditions_stand_in_two_columns():
    conditions = tuple(Condition("", "construction", f"P{i} ≠ Q") for i in range(7))
    text = plain_text(replace(PROVED, conditions=conditions))
    assert "\n  P0 ≠ Q   P4 ≠ Q\n  P1 ≠ Q   P5 ≠ Q\n  P2 ≠ Q   P6 ≠ Q\n  P3 ≠ Q\n" in text


def test_a_long_goal_stands_below_its_title_and_breaks_in_no_call():
    goal = " or ".join(["collinear(A', B', C')"] * 3 + ["concurrent(AB, CD, EF)"] * 3)
    title, *rows = plain_text(replace(PROVED, goal=goal)).split("\n")
    assert title == "proved  Pappus:"
    assert all(len(row) <= 80 and row.count("(") == row.count(")") for row in rows)


def test_a_counterexample_stands_in_columns():
    figure = {"A": ("0", "-1/2"), "B'": ("10", "3"), "t": ("7",)}
    text = plain_text(replace(PROVED, status=Status.DISPROVED, counterexample=figure))
    assert "expected: proved" in text
    assert text.endswith("Counterexample\n  A  = ( 0, -1/2)\n  B' = (10,    3)\n  t  = 7")


@pytest.mark.parametrize(
    "formula",
    [
        " - ".join(["[A B C][A' B' C']^2"] * 12),
        "-(" + "[P1 P2 P3]" * 30 + " + 2[A B C])",
        " + ".join(["12*u1^2*u2*u3"] * 30) + " = 0",
        "*".join(f"u{i}" for i in range(60)),
    ],
)
def test_a_long_formula_fits_the_page_and_breaks_in_no_bracket(formula):
    proof = (ProofSection("Proof", (ProofLine("P", formula),)),)
    rows = plain_text(replace(PROVED, proof=proof)).partition("Proof\n")[2].split("\n")
    assert len(rows) > 1
    assert all(len(row) <= 80 and row.count("[") == row.count("]") for row in rows)
    assert "".join("".join(rows).split()) == "P" + "".join(formula.split())


def results(*statuses):
    return [Entry(replace(PROVED, status=Status(status))) for status in statuses]


@pytest.mark.parametrize(
    ("statuses", "exit_status"),
    [
        (["proved"], 0),
        (["proved", "unknown"], 3),
        (["timeout"], 3),
        (["timeout", "partial"], 1),
        (["degenerate"], 1),
        (["disproved", "unknown", "error"], 2),
    ],
)
def test_the_first_exit_status_that_applies(statuses, exit_status):
    tally = Tally()
    for entry in results(*statuses):
        tally.add([entry])
    assert tally.exit_status() == exit_status


@pytest.mark.parametrize(
    ("one", "other", "refuted", "contradiction"),
    [
        ("proved", "disproved", True, True),
        ("proved", "degenerate", False, True),
        ("disproved", "degenerate", True, True),
        ("proved", "partial", True, True),
        ("proved", "partial", False, False),
        ("disproved", "partial", True, False),
        ("proved", "unknown", False, False),
        ("proved", "proved", False, False),
    ],
)
def test_which_verdicts_contradict(one, other, refuted, contradiction):
    first, second = results(one, other)
    figure = {"A": ("0", "0")} if refuted else None
    second = Entry(replace(second.result, counterexample=figure), second.key._replace(step=1))
    (group,) = by_goal([first, second], 2)
    assert [bool(entry.contradiction) for entry in group] == [contradiction] * 2
