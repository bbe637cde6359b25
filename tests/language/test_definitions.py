"""`define`: words of the user's own, within a theorem and for a whole file."""

import io
import json

import pytest
from support import geo, prove_one

import gtp
from gtp.run import inputs

FILE = """define mid(X, Y) = midpoint(X, Y)
define unused(X) = X
define median(X, Y, Z) = line(X,
    mid(Y, Z))

theorem "First"
free A, B, C
prove concurrent(median(A, B, C), median(B, C, A), median(C, A, B))

theorem "Second"
free A, B, C
prove centroid(A, B, C) on MEDIAN(A, B, C)
prove B on median(A, B, C)
"""


@pytest.mark.parametrize(
    ("definition", "true", "false"),
    [
        ("half(X, Y) = divide(X, Y, 1/2)", "half(A, B) = half(B, A)", "half(A, B) = A"),
        (
            "height(B, A, C) = perpendicular_line(B, AC)",
            "A on height(A, B, C)",
            "B on height(A, B, C)",
        ),
        ("power(P, O) = |PO|^2 - |OA|^2", "power(A, B) = 0", "power(C, B) = 0"),
        ("flat(X) = collinear(A, B, X)", "flat(midpoint(A, B))", "flat(C)"),
        ("two() = 2", "two()^2 = 4", "two() = 3"),
    ],
)
def test_a_word_for_each_kind(definition, true, false):
    start = f"free A, B, C; define {definition}; prove "
    assert (prove_one(start + true).status, prove_one(start + false).status) == (
        "proved",
        "disproved",
    )


def test_a_certificate_carries_the_definitions_that_it_needs():
    results = gtp.prove(FILE)
    assert [(r.status, r.line) for r in results] == [
        ("proved", 8),
        ("proved", 12),
        ("disproved", 13),
    ]
    certificate = json.loads(json.dumps(results[1].certificate))
    assert "unused" not in certificate["theorem"]
    assert gtp.check(certificate).status == "proved"


def test_definitions_outlast_the_block_in_which_they_were_read(monkeypatch):
    monkeypatch.setattr(inputs, "_BLOCK_BYTES", 16)
    text = (
        FILE + 'theorem "More"\nfree A\nprove A = A\n' * 20 + 'theorem "Last"\nprove unused(1) = 1'
    )
    *_, (last, _) = inputs.problems_in(io.BytesIO(text.encode()), None)
    assert last.text.startswith("define unused")
    assert last.line + 2 == text.count("\n") + 1


def test_a_definition_within_a_theorem_stays_there():
    text = 'theorem "a"; define one() = 1; prove one() = 1; theorem "b"; prove one() = 1'
    assert [result.status for result in gtp.prove(geo(text))] == ["proved", "error"]


def doubling(body):
    links = [f"define f{i + 1}(X) = {body.replace('f', f'f{i}')}" for i in range(25)]
    return "; ".join(["define f0(X) = midpoint(X, B)", *links, "prove f25(A) = A"])


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("define f(X) = f(X); prove f(A) = A", "cannot use itself"),
        ("define f(X) = g(X); define g(X) = X; prove A = B", "move its definition"),
        ("define collinear(X, Y, Z) = X = X; prove A = B", "is a word already"),
        ("define f(X, X) = X; prove A = B", "two parameters"),
        ("define f(X) = X; prove f(A, B) = A", "is defined as f(X)"),
        ("define f(X) = midpoint(X, Z); free Z; prove f(A) = A", "in `f`: `Z` is not defined"),
        ("space affine; define f(X) = |XA|; prove f(B) = 1", "no meaning in an affine space"),
        (doubling("f(f(X))"), "nests deeper"),
        (doubling("midpoint(f(X), f(X))"), "more than 100,000 operations"),
    ],
)
def test_mistakes(lines, message):
    assert message in prove_one("free A, B; " + lines).message


def test_a_certificate_holds_one_theorem():
    certificate = prove_one("free A, B, C; assume collinear(A, B, C); prove C on AB").certificate
    for first in ('theorem "First"; ', ""):
        text = first + 'free A, B, C; prove C on AB; theorem "Second"; assume collinear(A, B, C)'
        with pytest.raises(gtp.Refused, match="second theorem"):
            gtp.check({**certificate, "theorem": geo(text)})


def test_an_assumption_below_a_goal_applies_with_a_warning():
    above, below = gtp.prove(geo("free A, B, C; prove C on AB; assume A on BC; prove C on AB"))
    assert above.status == below.status == "proved"
    assert [any("stands below" in note for note in r.notes) for r in (above, below)] == [
        True,
        False,
    ]
