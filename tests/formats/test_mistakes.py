"""Mistakes in `.geo`: each has its place, its cause and, where one helps, a suggestion."""

import pytest

from gtp.errors import Diagnostic
from gtp.formats.diagnostics import describe
from gtp.formats.problems import Problem, read_problem
from gtp.language import limits
from gtp.language.reader import Mistakes

START = "free A, B, C\nscalar t\n"


def read(text):
    return read_problem(Problem("geo", text, 1))


def mistakes(text):
    with pytest.raises(Mistakes) as raised:
        read(text)
    return raised.value.diagnostics


def chain(first, link, length):
    """Definitions v0, v1, ..., each made from the one before."""
    links = [f"v{i + 1} = {link.replace('v', f'v{i}')}" for i in range(length)]
    return START + "\n".join([f"v0 = {first}", *links, ""])


@pytest.mark.parametrize(
    ("line", "column", "cause", "suggestion"),
    [
        ("prove colinear(A, B, C)", 7, "unknown word `colinear`", "`collinear`"),
        ("prove collinear(A, B, D)", 23, "`D` is not defined", "free D"),
        ("P = AB & CD", 10, "`D` is not defined", "free D"),
        ("P = midpoint(A, Z)", 17, "used before it is defined, on line 4", "move"),
        ("B = midpoint(A, C)", 1, "defined twice; the first time on line 1", "`B'`"),
        ("P = midpoint(A)", 5, "takes 2 arguments, not 1", "midpoint(A, B)"),
        ("prove collinear(A, B)", 7, "at least 3 arguments, not 2", "collinear("),
        ("P = foot(A, B)", 5, "must be a line, not a point", "foot(P, l)"),
        ("prove midpoint(A, B)", 7, "a point, not a claim", "predicate"),
        ("prov A = B", 1, "starts no statement", "`prove`"),
        ("prove collinear(A, B, C", 16, "never closed", "closing"),
        ("prove t == 1", 10, "unexpected `=`", "single ="),
        ("prove t = 1,5", 12, "unexpected `,`", "1.5"),
        ("prove AB // BC", 11, "unexpected `/`", "parallel(l, m)"),
        ("P = AB ? BC", 8, "unexpected character `?`", "UTF-8"),
        ("P = AB \ufffd BC", 8, "unexpected character", "UTF-8"),
        ("P = AB ¡É BC", 8, "unexpected character `¡`", "encoding"),  # ∩ as GBK saves it
        ("prove [A B C] = 1", 15, "not homogeneous in each point", "equally often"),
        ("triangle DEF", 1, "starts no statement", "free A, B, C"),
        ("let M = midpoint(A, B)", 1, "starts no statement", "needs no keyword"),
        ("D on AB", 1, "starts no statement", "semifree P on AB"),
        ("assume t = 1,5", 14, "a number, not a claim", "1.5"),
        ("prove AB^2 = t", 9, "a line and a number", "dist(A, B)"),
        ("prove t = t != t", 13, "unexpected `!=`", "`and`"),
        ("prove A = B => B = A", 14, "unexpected `>`", "`assume`"),
        ("prove AB is parallel to BC", 10, "unexpected `is`", "parallel(l, m)"),
        ("l = parallel(A, BC)", 5, "a point and a line", "parallel_line(P, l)"),
        ("c = circle(A, B, C)", 5, "takes 2 arguments", "circumcircle"),
        ("space euclidian", 7, "unknown space", "euclidean"),
        ("expect proved", 1, "no goal above it", "below a `prove` line"),
    ],
)
def test_one_mistake(line, column, cause, suggestion):
    (found,) = mistakes(f"{START}{line}\nfree Z\nprove A = B")
    assert (found.line, found.column, found.source) == (3, column, line)
    assert cause in found.cause
    assert suggestion in found.suggestion


def test_a_word_that_splits_in_two_ways_shows_both():
    (found,) = mistakes("free A, AB, BC, C\nprove C on ABC")
    assert "line(A, BC) or line(AB, C)" in found.cause


def test_every_mistake_is_reported_and_none_that_only_follows():
    text = START + "P = midpont(A, B)\nQ = midpoint(P, C)\nfree A\nprove colinear(A, B, Q)"
    assert [found.line for found in mistakes(text)] == [3, 5, 6]


def test_the_caret_stands_under_the_mistake():
    (found,) = mistakes("free 点, B, C\nprove collinear(点, B, D)")
    assert describe(found, "a b.geo").split("\n") == [
        "a b.geo:2:23: error: `D` is not defined",
        "    prove collinear(点, B, D)",
        "                           ^",
        "  define it above this line, as in `free D`",
    ]


def test_a_long_line_is_cut_and_cannot_drive_the_terminal():
    source = "x" * 500 + "\x1b!" + "y" * 500
    _, shown, caret = describe(Diagnostic("odd", 1, 502, source), "f").split("\n")
    assert len(shown) < 140
    assert "\x1b" not in shown
    assert shown[caret.index("^")] == "!"


PAST_A_LIMIT = {
    "nests deeper than 100": "prove A = " + "midpoint(A, " * 2000 + "B" + ")" * 2000,
    "nests deeper than": "prove " + "not " * 2000 + "A = B",
    "longer than 100,000 characters": "prove " + "(" * limits.STATEMENT_CHARACTERS,
    "longer than 20,000 lines": "prove A = B\n" * limits.THEOREM_LINES,
    "at most 2,000 objects": "free " + ", ".join(f"P{i}" for i in range(limits.POINTS)),
    "at most 24 arguments": "prove collinear(" + "A, " * limits.ARGUMENTS + "B)",
    "exponent may be at most 64": "prove t^65 = 1",
    "exponent may be at most": "prove 9^9^9^9 = 1",
    "number is too large": "prove (((9^64)^64)^64)^64 = 1",
    "degree of this passes 4,096": "prove ((t^64)^64)^64 = 1",
    "at most 200 digits": "prove t = " + "9" * 5000,
    "whole number from 1 to 12": "space projective " + "9" * 5000,
    "angle is too fine": "prove A = rotate(B, C, 0.0001)",
}


@pytest.mark.parametrize("cause", PAST_A_LIMIT)
def test_past_a_limit(cause):
    assert cause in mistakes(START + PAST_A_LIMIT[cause])[0].cause


def test_at_the_limits():
    nested = "midpoint(A, " * 90 + "B" + ")" * 90
    assert len(read(f"{START}prove A = {nested}\nprove t^64 = {'9' * 200}").goals) == 2


def test_the_mistakes_of_one_theorem_are_bounded():
    assert len(mistakes(START + "X = (\n" * 600)) == limits.DIAGNOSTICS


def test_a_long_sum_is_not_nesting_and_keeps_its_signs():
    terms = [(-1) ** (n * n // 7) * n for n in range(1, 1000)]
    theorem = read(START + "s = 0 " + " ".join(f"{n:+}" for n in terms) + "\nprove t = s")
    assert theorem.scope["s"].value == sum(terms)


def test_the_degree_of_a_sum_is_that_of_its_highest_term():
    assert read(START + "prove 0 = " + " + ".join(f"{n}*t^60" for n in range(1, 100))).goals


@pytest.mark.parametrize("word", ["and", "or"])
def test_a_long_list_of_claims_is_not_nesting(word):
    theorem = read(START + "prove " + f" {word} ".join(f"t = {n}" for n in range(300)))
    assert theorem.goals[0].term.word.name == word


def test_definitions_that_double_do_not_take_exponential_time():
    assert read(chain("A - B", "v + v", 80) + "prove A = B").goals
    squares = chain("dist(A, B)", "v * v", 80) + "prove v80 = 1"
    assert "degree of this passes" in mistakes(squares)[0].cause


def test_a_long_chain_of_definitions_needs_no_recursion():
    assert read(chain("dist(A, B)", "v * 2", 1100) + "prove v1100 = 1").goals


def test_names_that_overlap_do_not_take_exponential_time():
    names = ", ".join("A" * length for length in range(1, 20))
    assert "is not defined" in mistakes(f"free {names}\nprove [{'A' * 39}B] = 0")[0].cause
