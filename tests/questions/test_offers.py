"""The hypothesis under which a false equation holds."""

import pytest
from support import geo, prove_one, run_gtp

from gtp.language.elaborate import read_claim
from gtp.result import Options
from gtp.run import offers

TRIANGLE = "free A, B, C; D = foot(A, BC)"


def offer(statements):
    result = prove_one(statements)
    assert result.status == "disproved"
    return offers.with_offer(result, Options()).message.partition("; it holds when ")[2]


@pytest.mark.parametrize(
    ("statements", "hypothesis"),
    [
        (f"{TRIANGLE}; prove D = midpoint(B, C)", "|AB| = |AC|"),
        (f"{TRIANGLE}; prove |AD|^2 = |BD|*|DC|", "AB is perpendicular to AC"),
        (
            f"{TRIANGLE}; prove collinear(A, circumcenter(A, B, C), incenter(A, B, C))",
            "|AB| = |AC|",
        ),
        (
            "free A, B, C; prove circumcenter(A, B, C) = centroid(A, B, C)",
            "the triangle ABC is equilateral",
        ),
        (
            "free A, B, C, P; prove collinear(foot(P, AB), foot(P, BC), foot(P, CA))",
            "A, B, C, P are concyclic",
        ),
        ("free A, B, C, D; prove midpoint(A, C) = midpoint(B, D)", "ABCD is a parallelogram"),
        (
            "free A, B, C; semifree D on BC; prove area(A, B, D) = area(A, D, C)",
            "D is the midpoint of BC",
        ),
        ("free A, B, C; prove |BC|^2 = |AB|^2 + |AC|^2 - |AB|*|AC|", "∠BAC = 60"),
        ("free A, B; scalar t; prove divide(A, B, t) = divide(B, A, 2*t)", "t = 1/3"),
        ("free A, B, C; prove |AB| = |AC|", ""),
        ("free A, B, C; prove |AB|^2 + |AC|^2 = -|BC|^2", ""),
    ],
)
def test_the_offer(statements, hypothesis):
    assert offer(statements) == hypothesis


def test_a_guess_that_is_not_proved_is_not_offered(monkeypatch):
    def guess(theorem, goal, seed):
        return [read_claim(theorem, "|AB| = |BC|")]

    monkeypatch.setattr(offers, "hypotheses_for", guess)
    assert not offer(f"{TRIANGLE}; prove D = midpoint(B, C)")


def test_only_a_single_report_has_it():
    text = geo(f'theorem "t"; {TRIANGLE}; prove D = midpoint(B, C)')
    assert "it holds when |AB| = |AC|" in " ".join(run_gtp("prove", "-", stdin=text).stdout.split())
    assert "holds when" not in " ".join(run_gtp("prove", "-", stdin=2 * text).stdout.split())
