"""The Coq export. Coq is the judge: it must accept each file, and reject one that is altered."""

import re
import subprocess
from functools import cache
from random import Random

import pytest
from incidence import random_incidence_theorem
from support import ROOT, require_tool, run_gtp

import gtp
from gtp.coq import script
from gtp.coq.syntax import parse

AXIOMS_OF_THE_REALS = {
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
}

BRACKETS = """
theorem "Unnamed points, and assumptions that become constructions"
free A, B, C, A', B', C'
assume concurrent(AA', BB', CC')
prove collinear(AB & A'B', AC & A'C', BC & B'C')

theorem "A negated goal about an assumed point"
free A, B, C, D, P
assume collinear(A, B, P) and collinear(C, D, P)
prove not collinear(P, AC & BD, AD & BC)
prove A != B

theorem "A condition on an assumed point"
free A, B, C, D, E, P
assume collinear(D, B, P)
prove EA & PD != BD & AC

theorem "Quotients of brackets"
free A, B, C, D, E
scalar t
prove t*[A B C]*[A D E]/([A B D]*[A C E]) + t*[A B E]*[A C D]/([A B D]*[A C E]) = t

theorem "Brackets of Cartesian points"
space affine 2
free A, B, C, D
E = AB & CD
F = AD & BC
prove harmonic(E, F, EF & AC, EF & BD)
prove not collinear(E, F, AC & BD)
"""

CONIC = """
free A, B, C, D, E
k = conic(A, B, C, D, E)
semifree F on k
semifree G on k
prove conconic(A, B, C, D, F, G)
"""

COORDINATES = """
theorem "An equivalence"
free A, B, C
prove collinear(midpoint(A, B), A, C) iff collinear(A, B, C)

theorem "An assumption that stays an equation"
free A, B, C
M = midpoint(B, C)
assume dist2(A, B) + dist2(A, C) = dist2(B, C)
prove dist(M, A) = dist(M, B)

theorem "Two assumptions that construct a point"
free A, B, C, D
assume parallel(AB, CD) and parallel(AD, BC) and distinct(A, B, C)
prove midpoint(A, C) = midpoint(B, D)

theorem "A circle without a named point"
free O
scalar r
two = 2
semifree P on circle(O, r)
prove dist2(P, reflect(P, O)) = 4*r^2

theorem "Cases"
free A, B, C
assume dist(A, B) = dist(A, C) or perpendicular(AB, AC)
prove (dist2(A, B) - dist2(A, C)) * (dist2(A, B) + dist2(A, C) - dist2(B, C)) = 0

theorem "A root that the goal does not need"
free A, B, C
I = incenter(A, B, C)
prove perpendicular(line(A, foot(A, BC)), BC)

theorem "Numbers alone"
scalar x, y
assume x*y = 1
prove x != 0
"""

GRASSMANN = """
theorem "Planes"
space affine 3
free A, B, C, D
prove parallel(plane(midpoint(A, D), midpoint(B, D), midpoint(C, D)), plane(A, B, C))

theorem "Areas"
space affine 2
free A, B, C, D
assume area(A, B, C) = area(A, B, D)
prove (B - A) ^ (D - C) = 0
prove (B - A) ^ (C - A) ^ (D - A) = 0

theorem "Named loci and vectors"
space affine
free A, B, C
semifree D on BC
l = line(midpoint(A, B), midpoint(A, C))
v = B - A
prove midpoint(A, D) on l
prove ratio(midpoint(A, B), midpoint(A, C), B, C) = 1/2 and -A + B = v
"""

AWKWARD = """
theorem "Qed. *) Axiom oops : False. (* 'λ' <b>"
free Ω, fun, λ, 点
semifree R on line(Ω, fun)
semifree H1 on line(λ, 点)
meet = line(Ω, 点)
O = meet & line(λ, fun)
S = line(Ω, H1) & line(λ, R)   # a "quote *)
I = line(fun, H1) & line(点, R)
prove O on line(S, I)

theorem "3"
free R, g, r, conj
scalar E1
prove dist2(divide(R, g, E1), R) = E1^2 * dist2(R, g) + 0*dist2(r, conj)

theorem "3"
space affine
free I, i1, axis, step
prove midpoint(midpoint(I, i1), midpoint(axis, step)) = centroid(I, i1, axis, step)
"""


@cache
def shipped(*names, **options):
    texts = [(ROOT / "theorems" / f"{name}.geo").read_text("utf-8") for name in names]
    return [result for text in texts for result in gtp.prove(text, **options)]


def coqc(text, folder):
    (folder / "Exported.v").write_text(text, "utf-8")
    command = [require_tool("coqc"), "-noglob", "Exported.v"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=1200)


def code(text):
    return re.sub(r"\(\*.*?\*\)", "", text, flags=re.S)


def accepted(results, folder):
    """Each proved goal is a theorem that Coq accepts."""
    text = script(results)
    assert code(text).count("\nTheorem ") == sum(r.status == "proved" for r in results) > 0
    # A report groups conditions, as in `distinct(A, B, C)`.
    assert text.count("(* a condition of the") >= sum(len(r.conditions) for r in results)
    assert not re.search(r"\b(Admitted|admit|Axiom|Parameter|Hypothesis|Variable)\b", code(text))
    run = coqc(text, folder)
    assert (run.returncode, run.stdout, run.stderr) == (0, "", "")
    return text


def proved(text, **options):
    results = gtp.prove(text, **options)
    assert {result.status for result in results} == {"proved"}
    return results


def test_the_conclusions_of_li_and_wu(tmp_path):
    results = shipped(*(f"li-wu/example-{number:02}" for number in range(1, 24)))
    text = accepted(results, tmp_path)
    assert text.count("\nTheorem ") == text.count("_figure :\n") == 26


def test_random_incidence_theorems(tmp_path):
    texts = [random_incidence_theorem(Random(seed), 9 + seed % 8) for seed in range(20)]
    accepted([result for text in texts for result in proved(text)], tmp_path)


def test_the_gauss_line_apollonius_and_the_euler_line(tmp_path):
    names = ("apollonius-circle", "apollonius-coordinates", "euler-line")
    results = shipped("coordinate-free/gauss-line", *(f"euclidean/{name}" for name in names))
    assert accepted(results, tmp_path).count("_figure :\n") == 6


def test_every_kind_of_bracket_proof(tmp_path):
    names = ("desargues-iff", "harmonic-conjugate", "cross-ratio-permutations", "pascal")
    results = shipped(
        *(f"projective/{name}" for name in names), "coordinate-free/pappus-tchoupaeva"
    )
    accepted(results + proved(BRACKETS, backend="bracket") + proved(CONIC), tmp_path)


def test_every_kind_of_coordinate_proof(tmp_path):
    results = shipped(*(f"euclidean/{name}" for name in ("inscribed-angle", "reim", "intercept")))
    text = accepted(results + proved(COORDINATES, backend="coordinate"), tmp_path)
    assert "The proof does without `I = incenter(A, B, C)`" in text


NEWER = """
theorem "Order that the goal does not need"
free A, B, C
semifree D on segment(B, C)
assume acute(A, B, C)
prove area(A, B, D) + area(A, D, C) = area(A, B, C)

theorem "An answer"
free A, B, C
find area(centroid(A, B, C), B, C)/area(A, B, C)

theorem "Hypotheses as stated"
free A, B, C, D
assume square(A, B, C, D)
prove perpendicular(AC, BD)

theorem "Order that it needs"
free A, B
semifree P on segment(A, B)
assume dist2(A, P) = 4*dist2(P, B)
prove ratio(A, P, P, B) = 2
prove dist2(A, P) < dist2(A, B)
"""


def test_answers_and_theorems_with_order(tmp_path):
    *exported, equation, inequality = proved(NEWER)
    text = " ".join(accepted(exported + shipped("euclidean/routh"), tmp_path).split())
    assert "does without the order in `assume acute(A, B, C)`" in text
    assert "/ area A B C = 1 / 3." in text
    for result in (equation, inequality):
        with pytest.raises(gtp.GaveUp, match="no words of order"):
            script([result])


def test_every_kind_of_grassmann_proof(tmp_path):
    results = shipped("coordinate-free/one-seventh-triangle", "coordinate-free/pappus-affine")
    text = accepted(results + proved(GRASSMANN, backend="grassmann"), tmp_path)
    assert "Inductive axis := axis_1 | axis_2 | axis_3." in text


def test_strict_proofs_and_proofs_of_another_back_end(tmp_path):
    strict = shipped("euclidean/altitudes", "euclidean/geometric-mean", strict=True)
    forced = shipped("pappus", "coordinate-free/midline", backend="coordinate")
    text = accepted(strict + forced, tmp_path)
    assert re.search(r"on H \(perpendicular_line \w \(line \w \w\)\) ->", text)


def test_awkward_names_and_titles(tmp_path):
    results = proved(AWKWARD)
    assert "Ω fun_ λ u70b9 R H1" in accepted(results, tmp_path)


@pytest.mark.parametrize(
    ("name", "goal", "altered"),
    [
        ("li-wu/example-23", "~ collinear P5 P6 P7", "collinear P5 P6 P7"),
        ("pappus", "collinear P Q R", "collinear P Q A"),
        ("coordinate-free/gauss-line", "collinear M1 M2 M3", "collinear M1 M2 A3"),
        (
            "euclidean/altitudes",
            "concurrent (perpendicular_line A",
            "concurrent (perpendicular_line B",
        ),
    ],
)
def test_an_altered_goal_is_rejected(name, goal, altered, tmp_path):
    text = script(shipped(name))
    stated = re.search(r"^  (.*?\.) +\(\* prove", text, re.M)[1]
    assert goal in stated
    run = coqc(text.replace(f"  {stated}", f"  {stated.replace(goal, altered)}"), tmp_path)
    line = int(re.search(r"line (\d+)", run.stderr)[1])
    assert run.returncode == 1
    assert line > text[: text.index("(* prove")].count("\n") + 1  # in the proof, not the statement


def test_only_the_axioms_of_the_reals_are_used(tmp_path):
    text = script(shipped("li-wu/example-23", "coordinate-free/midline", "euclidean/thales"))
    text = re.sub(r"Theorem (\w+) :.*?Qed\.", r"\g<0> Print Assumptions \1.", text, flags=re.S)
    run = coqc(text, tmp_path)
    assert run.returncode == 0
    assert run.stdout.count("Axioms:") == text.count("Print Assumptions") >= 4
    assert set(re.findall(r"^([\w.]+)(?: :|$)", run.stdout, re.M)) <= AXIOMS_OF_THE_REALS


def test_the_statement_has_the_hypotheses_and_conditions_and_no_others():
    result = shipped("euclidean/euler-line")[0]
    statement = code(script([result])).split("Theorem the_euler_line :")[1].split("Proof.")[0]
    assert [condition.claim for condition in result.conditions] == ["not collinear(A, B, C)"]
    assert " ".join(statement.split()) == (
        "forall (A B C O G H : point), O = circumcenter A B C -> G = centroid A B C -> "
        "H = orthocenter A B C -> ~ collinear A B C -> collinear O G H."
    )


def test_each_line_of_a_bracket_proof_is_replayed():
    result = shipped("li-wu/example-12")[0]
    steps = [step["point"] for step in result.certificate["proof"]["chains"][0]["steps"]]
    assert re.findall(r"Eliminate (\w+)\.", script([result])) == steps


def test_a_theorem_of_every_dimension_says_so_if_only_the_plane_is_stated():
    text = "space affine\nfree A, B, C\nsemifree D on BC\nE = parallel_line(D, AB) & AC\n"
    exported = script(proved(text + "prove ratio(C, E, C, A) = ratio(C, D, C, B)"))
    assert "Only the case of dimension 2 is stated here." in exported


def test_a_goal_with_a_result_of_each_back_end_is_one_theorem():
    text = run_gtp("prove", "theorems/pappus.geo", "--backend", "all", "--format", "coq").stdout
    assert (text.count("\nTheorem "), text.count("Not exported")) == (1, 0)


def test_goals_that_are_not_proved_are_named():
    assert "(* Not exported: `collinear(O, G, A)` of The Euler line is disproved. *)" in script(
        shipped("euclidean/euler-line")
    )


@pytest.mark.parametrize(
    ("names", "reason"),
    [
        (["projective/pappus-false"], "there is no proof to export"),
        (["euclidean/napoleon"], r"`rotate\(B, C, 60\)` needs a root"),
        (["euclidean/gergonne"], r"`incenter\(A, B, C\)` needs a root"),
        (["space/desargues-space"], "outside the plane"),
    ],
)
def test_refusals(names, reason):
    with pytest.raises(gtp.GaveUp, match=reason):
        script(shipped(*names))


def test_the_command_writes_a_file_or_none(tmp_path):
    output = tmp_path / "Out.v"
    run = run_gtp("prove", "theorems/euclidean/gergonne.geo", "--format", "coq", "--output", output)
    assert (run.returncode, output.exists()) == (3, False)
    assert "needs a root" in " ".join(run.stderr.split())
    run = run_gtp("prove", "theorems/pappus.geo", "--format", "coq", "--output", output)
    assert run.returncode == 0
    assert output.read_text("utf-8") == script(shipped("pappus"))


@pytest.mark.parametrize(
    "text", ["a - (b - c) * - d ^ 2", "~ (p /\\ q) \\/ f (g x) (-1) <> 0", "[A B C] / (2 * x) = 0"]
)
def test_expressions_print_as_they_are_read(text):
    source = text.replace("f (g x) (-1) <> 0", "~ f (g x) (-1) = 0")
    assert str(parse(source)) == text
