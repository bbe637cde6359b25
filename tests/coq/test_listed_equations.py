"""The export assumes no condition that is an equation, and says so."""

import subprocess

import pytest
from support import claims, prove_one, require_tool

import gtp
from gtp.coq import script

NEEDED = "parallel_segments(A, B, D, C)"


def test_a_refusal_names_it():
    given = "free A, B, C, D; assume |AB| = |CD|, |AD| = |BC|"
    result = prove_one(f"{given}; prove ratio(A, B, D, C) != 2")
    with pytest.raises(gtp.GaveUp) as caught:
        script([result])
    assert f"cannot assume the condition `{NEEDED}`" in str(caught.value)


def test_a_proof_may_do_without_it(tmp_path):
    given = "free A, B, C, D; assume parallel(AB, CD) or A = D"
    result = prove_one(f"{given}; prove ratio(A, B, D, C) != 0")
    assert NEEDED in claims(result)
    text = script([result])
    assert f"does without `{NEEDED}`" in text
    (tmp_path / "Out.v").write_text(text, "utf-8")
    subprocess.run([require_tool("coqc"), "Out.v"], cwd=tmp_path, check=True, timeout=120)
