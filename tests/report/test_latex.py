"""The LaTeX document, as text and through pdflatex."""

import re
import subprocess
from dataclasses import replace

import pytest
from support import ROOT, require_pdflatex, run_gtp

import gtp
from gtp.report.latex import characters, document
from gtp.report.latex.formulas import typeset
from gtp.result import ProofLine, ProofSection, Result, Status

ODD = r"""theorem "[red]<b>& $\%_{ }~^# \input{x} ^^5c Möbius Папп 点"
free Ω, α_1, Ж', 点
semifree Élan on line(Ω, α_1)
a_long_name'' = line(Ж', Élan) ∩ line(Ω, 点)
prove collinear(Ж', Élan, a_long_name'')
prove collinear(Ж', α_1, a_long_name'')
theorem "Broken"
free A, B
prove colinear(A, B, \end{document})
theorem "Degenerate"
free A, B
P = AB & AB
prove P = A
"""


def first_result(name):
    return gtp.prove((ROOT / "theorems" / name).read_text("utf-8"))[0]


def compiled(text, folder):
    """The number of pages. Nothing may be lost, or stick out of the page."""
    assert text.isascii()
    (folder / "proof.tex").write_text(text, "ascii")
    command = [require_pdflatex(), "-halt-on-error", "-no-shell-escape", "proof.tex"]
    done = subprocess.run(
        command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=120, check=False
    )
    log = (folder / "proof.log").read_text("latin-1")
    assert done.returncode == 0, log[-2000:]
    assert not re.findall(r"Missing character.*|Overfull.*", log)
    return int(re.search(r"Output written on proof.pdf \((\d+) page", log)[1])


@pytest.mark.parametrize(
    ("backend", "name"),
    [
        ("bracket", "pappus.geo"),
        ("grassmann", "coordinate-free/gauss-line.geo"),
        ("coordinate", "euclidean/simson.geo"),
    ],
)
def test_a_proof_of_each_back_end_compiles(backend, name, tmp_path):
    done = run_gtp("prove", f"theorems/{name}", "--backend", backend, "--format", "latex")
    assert r"\textbf{Proved.}" in done.stdout
    assert f"{backend} back end" in " ".join(done.stdout.split())
    assert r"\node" in done.stdout
    assert compiled(done.stdout, tmp_path) >= 1


def test_every_status_and_odd_names_compile(tmp_path):
    results = [
        *gtp.prove(ODD),
        first_result("euclidean/ptolemy.geo"),
        first_result("space/desargues-space.geo"),
    ]
    results.append(Result(Status.TIMEOUT, "a_b%.geo", message="the time limit was reached"))
    text = document(results)
    assert r"\input{" not in text
    assert text.count(r"\end{document}") == 1
    assert compiled(text, tmp_path) > len(results)


def test_every_character_compiles(tmp_path):
    alphabets = [range(1, 0x250), range(0x370, 0x460), range(0x1EA0, 0x1EB0), range(0x2070, 0x20A0)]
    every = [
        chr(code) for codes in (*alphabets, range(0x2200, 0x2240), [0x1D538]) for code in codes
    ]
    lines = tuple(ProofLine(c, f"{c}^2 + x{c}*{c}_1'") for c in every)
    result = Result(
        Status.UNKNOWN, theorem=" ".join(every[:400]), proof=(ProofSection("All", lines),)
    )
    assert compiled(document([result]), tmp_path) > 1


def test_very_long_formulas_break_over_lines_and_pages(tmp_path):
    polynomial = " + ".join(f"{7**k}*u1^{k}*u2" for k in range(1, 150))
    product = "*".join(f"u{k}^2" for k in range(200))
    brackets = " - ".join(["[A B C][A B P][A Q R]"] * 400)
    sections = (
        ProofSection("Polynomials", (ProofLine("g", polynomial, (product,)),)),
        ProofSection("Brackets", (ProofLine("goal", "[P Q R]"), ProofLine("R", brackets))),
    )
    assert compiled(document([replace(first_result("pappus.geo"), proof=sections)]), tmp_path) > 4


def test_an_elimination_has_rules_on_the_left_and_cancelled_factors_underlined():
    line = ProofLine("P8", "[A B C] - [A B D]", ("[A B P8] = [A C D]",), "[B C D]")
    proof = (ProofSection("Proof", (ProofLine("goal", "[A B P8]"), line)),)
    text = " ".join(document([Result(Status.PROVED, proof=proof)]).split())
    row = next(row for row in text.split(r"\\") if r"\eliminating{$P_{8}$}" in row)
    rules, _, rest = row.split("&")
    assert rules.strip() == r"$[A\,B\,P_{8}] = [A\,C\,D]$"
    assert rest.strip().startswith(r"\underline{$[B\,C\,D]$}")
    assert rest.strip().endswith(r"$([A\,B\,C] - [A\,B\,D])$")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ωα_1 is parallel to AB'", r"$\Omega \alpha _{1}$ is parallel to $AB'$"),
        ("∠AΩA = 60°", r"$\angle A\Omega A = 60{{}^{\circ}}$"),
        ("|AΩ|² ≠ u1^12", r"$|A\Omega |^{2} \neq  u_{1}^{12}$"),
    ],
)
def test_mathematics_is_set_in_math_mode(text, expected):
    assert typeset(text, ["Ω", "α_1", "A", "B'"]) == expected


def test_accents_and_unknown_characters():
    assert characters.text("é点") == r"\'{e}\allowbreak \codepoint{70}{B9}"


def test_no_results_is_still_a_document(tmp_path):
    assert compiled(document([]), tmp_path) == 1
