"""A figure or an export comes after the results, under the limits, and costs only itself."""

import json
import signal

import pytest

ROOTED = (
    'theorem "R"\nfree A, B\nC = circle(A, B) & circle(B, A)\nprove dist2(C, A) = dist2(C, B)\n'
)


def three_theorems(desk, fault):
    desk.env["GTP_TEST_LATER"] = "1"
    spoilt = desk.theorem("Second") + f"# later fault: {fault}\n"
    desk.write("all.geo", desk.theorem("First") + spoilt + desk.theorem("Third"))


def test_ctrl_c_while_figures_are_drawn_keeps_the_report_and_the_certificates(desk):
    three_theorems(desk, "hang")
    outputs = ("--output", "page.html", "--certificate", "c.json")
    process = desk.start("prove", "all.geo", "--format", "html", "-j", 1, *outputs)
    desk.until(lambda: desk.reached("hang"))
    assert len(json.loads((desk.folder / "c.json").read_text())["certificates"]) == 3
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130
    page = (desk.folder / "page.html").read_text()
    assert (page.count("<article"), page.count("<figure>")) == (3, 1)
    assert page.count("No figure: the run was stopped") == 2


@pytest.mark.parametrize(
    ("format", "fault", "reason", "mark"),
    [
        ("html", "hang", "the time limit of 3 s", "<figure>"),
        ("latex", "kill", "the worker process died", r"\begin{center}"),
        ("coq", "gmp", "the memory limit", "\nTheorem "),
        ("coq", "raise", "ZeroDivisionError", "\nTheorem "),
    ],
)
def test_a_failure_costs_only_itself(desk, format, fault, reason, mark):
    three_theorems(desk, fault)
    limits = ("--timeout", 3 if fault == "hang" else 30, "--memory", 200, "-j", 1)
    done = desk.run("prove", "all.geo", "--format", format, *limits)
    assert done.returncode == (3 if format == "coq" else 0)
    assert done.stdout.count(mark) == 2
    assert reason.split()[-1] in done.stdout


def test_draw_is_under_the_limit(desk):
    three_theorems(desk, "hang")
    done = desk.run("draw", "all.geo", "--theorem", 2, "--timeout", 1)
    assert done.returncode == 3
    assert done.stderr == "Cannot draw Second: the time limit of 1 s was reached\n"


def test_coq_gets_the_rest_and_the_goal_left_out_is_named(desk):
    desk.write("all.geo", ROOTED + desk.theorem("T"))
    done = desk.run("prove", "all.geo", "--format", "coq", "-j", 1)
    named = "`dist2(C, A) = dist2(C, B)` of R cannot be exported to Coq"
    assert (done.returncode, done.stdout.count("\nTheorem ")) == (3, 1)
    assert f"(* Not exported: {named}" in done.stdout
    assert named in done.stderr
