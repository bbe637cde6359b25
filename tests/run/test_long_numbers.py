"""Numbers of more than 4,300 digits, which Python refuses to write or read unless told to."""

import sys

import pytest

import gtp

STEPS = [f"P{i + 1} = divide(P0, P{i}, 1/{'7' * 190}{i})" for i in range(1, 25)]
TEXT = "\n".join(["space euclidean", "free P0, P1", *STEPS, "prove collinear(P0, P1, P25)"])
TEXT += "\nprove dist(P0, P25) = dist(P0, P1)\nexpect disproved\n"


@pytest.mark.parametrize("format", ["json", "coq", "html"])
def test_each_format_writes_them(desk, format):
    done = desk.run("prove", "-", "--format", format, "--certificate", "c.json", "-v", stdin=TEXT)
    assert done.returncode == 0
    assert "Exceeds the limit" not in done.stdout
    if format == "json":
        assert desk.run("check", "c.json", "-j", 1).returncode == 0


def test_the_api_lifts_the_limit_only_while_it_works():
    before = sys.get_int_max_str_digits()
    results = gtp.prove(TEXT, backend="coordinate")
    assert [gtp.check(each.certificate).status for each in results] == ["proved", "disproved"]
    assert max(map(len, results[1].counterexample["P25"])) > 4300
    assert sys.get_int_max_str_digits() == before > 0
