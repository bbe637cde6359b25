"""A seeded slice of the soundness campaign, and proof that the campaign can see a wrong verdict."""

from collections import Counter
from contextlib import suppress
from dataclasses import replace
from random import Random
from types import SimpleNamespace

import pytest
from soundness import campaign
from soundness.degeneracies import placed_figures
from soundness.examination import solve_for
from soundness.generator import compound, invented
from soundness.oracle import Oracle, _roots
from soundness.promises import findings
from soundness.sums import by_sums
from soundness.variations import stated

import gtp
from gtp import Result, Status
from gtp.arithmetic.tower import Tower
from gtp.language.reader import Mistakes, read_theorem
from gtp.language.statements import Passage
from gtp.language.theorem import walk
from gtp.vocabulary import WORDS
from gtp.vocabulary.word import Kind

TRIANGLE = "space euclidean\nfree A, B, C\nM = midpoint(A, B)"


def test_no_verdict_of_the_slice_is_wrong() -> None:
    tallies = list(campaign.tallies(25, seed=1, jobs=1, seconds=0.2))
    faults = [
        finding
        for tally in tallies
        for finding in tally.findings
        if finding.wrong or finding.kind == "an internal exception"
    ]
    assert not faults
    verdicts = sum((tally.verdicts for tally in tallies), Counter())
    assert min(verdicts["proved"], verdicts["disproved"]) > 30
    assert sum(tally.checks["forged certificates refused"] for tally in tallies) > 70


def test_every_word_is_generated() -> None:
    missing = {(word.name, word.takes) for word in WORDS if not word.abbreviates}
    for number in range(3_000):
        writer, lines, _ = invented(Random(number))
        claims = [writer.atom() for _ in range(3)]
        lines += [f"prove {goal}" for goal in (*claims[1:], compound(writer, claims[:1]))]
        lines.append(f"prove {writer.call(Kind.NUMBER)} = 0")
        with suppress(Mistakes):
            theorem = read_theorem(Passage("\n".join(lines), 1))
            roots = [*theorem.names, *(s.term for s in (*theorem.assumptions, *theorem.goals))]
            missing -= {(t.word.name, t.word.takes) for t in walk(roots, lambda t: t.args)}
        if not missing:
            break
    assert not missing


def wrong_kinds(construction: str, goal: str, result: Result) -> list[str]:
    return [x.kind for x in findings(Oracle(construction), goal, result, False) if x.wrong]


@pytest.mark.parametrize(
    ("goal", "status", "kind"),
    [
        ("collinear(A, M, C)", Status.PROVED, "proved, but false in general"),
        ("A != B", Status.PROVED, "proved, but fails under its conditions"),
        ("collinear(A, M, B)", Status.DEGENERATE, "degenerate, but it has figures"),
        ("collinear(A, M, B)", Status.PARTIAL, "partial, and silent on where it fails"),
    ],
)
def test_a_false_verdict_is_seen(goal: str, status: Status, kind: str) -> None:
    assert kind in wrong_kinds(TRIANGLE, goal, Result(status, goal=goal))


def test_a_false_counterexample_is_seen() -> None:
    (result,) = gtp.prove(f"{TRIANGLE}\nprove collinear(A, M, C)")
    assert not wrong_kinds(TRIANGLE, "collinear(A, M, C)", result)
    assert wrong_kinds(TRIANGLE, "collinear(A, M, B)", result) == [
        "the goal holds in the counterexample"
    ]
    moved = replace(result, counterexample={**result.counterexample, "M": ("100", "100")})
    assert wrong_kinds(TRIANGLE, "collinear(A, M, C)", moved) == ["the counterexample is no figure"]


def test_a_lost_condition_is_seen_by_solving_where_no_grid_has_it():
    text = "space euclidean\nfree A, B, C, D\nassume distinct(A, B, C, D)\n"
    text += "P = angle_line(A, AB, 20) & perpendicular_bisector(C, D)"
    oracle, goal = Oracle(text), "|PC| = |PD|"
    (result,) = gtp.prove(f"{text}\nprove {goal}")
    weaker = replace(result, conditions=[x for x in result.conditions if "parallel" not in x.claim])
    assert not any(findings(oracle, goal, weaker, False))
    solve_for(oracle, goal)
    assert any(findings(oracle, goal, weaker, False))
    assert not any(findings(oracle, goal, result, False))


@pytest.mark.parametrize(
    ("statements", "goal", "condition"),
    [
        ("free A, B; l = line(A, B)", "distinct(A, B)", "A != B"),
        ("free A, B, C; assume C on AB", "[A B C] = 0 and not (A = B and B != C)", "A != B"),
        ("free A, B, C; D = AB & BC; assume D != A", "D = B", "not parallel(AB, BC)"),
    ],
)
def test_a_lost_condition_is_seen_where_a_step_or_hypothesis_is_undefined(
    statements: str, goal: str, condition: str
) -> None:
    oracle = Oracle("space affine 2\n" + statements.replace("; ", "\n"))
    oracle.solved += placed_figures(oracle)
    bare = Result(Status.PROVED, goal=goal)
    assert any(finding.wrong for finding in findings(oracle, goal, bare, False))
    honest = replace(bare, conditions=[SimpleNamespace(claim=condition)])
    assert not any(findings(oracle, goal, honest, False))


@pytest.mark.parametrize(
    ("claim", "is_met"),
    [
        ("C on AB", True),
        ("not parallel(AB, AC)", False),
        ("C on circle(A, B)", False),
        ("C on segment(A, B)", False),
        ("AB & AC on AC", True),
        ("not AB & AC on AC", False),
    ],
)
def test_a_collapsed_locus_stands_for_its_equations(claim: str, is_met: bool) -> None:
    oracle = Oracle("space euclidean\nfree A, B, C")
    (figure,) = oracle.at({"A": ("0", "0"), "B": ("0", "0"), "C": ("1", "2")}, ())
    assert figure.meets_strictly(oracle.claim(claim)) is is_met


def test_false_sums_pass_only_if_a_hidden_zero_counts_as_positive(monkeypatch):
    text = "free A, B, C\nprove |AC| + |BC| < 2*|AB|"
    lie = {"format": 2, "theorem": text, "goal": 0, "status": "proved"}
    lie["witness"] = {
        "dimension": 2,
        "numbers": {"A": ["0", "0"], "B": ["8", "0"], "C": ["4", "3"]},
    }
    forgeries = [by_sums(lie, Random(seed), ["A", "B", "C"]) for seed in range(3)]

    def passes(forgery) -> bool:
        with suppress(gtp.Refused):
            return gtp.check(forgery).status is Status.PROVED
        return False

    assert not any(map(passes, forgeries))
    monkeypatch.setattr(Tower, "is_zero_divisor", lambda _, x: False)
    assert any(map(passes, forgeries))


def test_a_wrong_answer_is_seen():
    question = "find |AM|/|AB|"
    (result,) = gtp.prove(f"{TRIANGLE}\n{question}")
    assert not wrong_kinds(TRIANGLE, question, result)
    assert wrong_kinds(TRIANGLE, "find |AM|/|BM|", result) == ["proved, but false in general"]


def test_an_iff_is_tried_where_each_side_holds():
    goal = "collinear(A, B, C) iff |AB| = |AC|"
    assert wrong_kinds("space euclidean\nfree A, B, C", goal, Result(Status.PROVED, goal=goal))


def test_stated_hypotheses_have_the_figures_of_their_model():
    text = stated("space euclidean\nfree A, B, C\nI = incenter(A, B, C)", Random(0))
    assert text.count("assume") == 2
    assert Oracle(text, Oracle("space euclidean\nfree A, B, C\nI = incenter(A, B, C)")).figures


@pytest.mark.parametrize(("factor", "has_figures"), [(2, True), (4, False)])
def test_a_point_that_hypotheses_fix_stays_on_its_circle(factor: int, has_figures: bool) -> None:
    text = (
        f"space euclidean\nfree O, A\nsemifree C on circle(O, A)\nassume C - A = {factor}*(O - A)"
    )
    assert bool(Oracle(text).figures) is has_figures


def test_a_root_of_a_polynomial_with_large_terms_is_read_to_full_precision():
    notes = ["θ1 is the root of t^2 + 10000000000*t - 10000000000*sqrt(2) - 2 near 1.41421356237"]
    digits = int(_roots(notes)["θ1"][1:].partition("/")[0])
    assert abs(digits**2 - 2 * 10**380) < 10**210
