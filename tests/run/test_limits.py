"""Limits, deaths and interruptions, with real processes."""

import json
import os
import signal
import subprocess
import sys

import psutil
import pytest

from gtp.errors import Diagnostic
from gtp.result import Status
from gtp.run.jobs import Faulty
from gtp.run.limits import Note
from gtp.run.work import Orders, Task, after_death

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


def write(desk, goals, together):
    """As goals of one theorem they get a bare fork; as several theorems, the pool."""
    return desk.write("t.geo", desk.theorem("T", *goals)) if together else desk.collection(goals)


both_ways = pytest.mark.parametrize("together", [True, False], ids=["alone", "pool"])


@both_ways
def test_the_time_limit_ends_a_call_into_flint(desk, together):
    path = write(desk, ["true", "hang", "true"], together)
    results = desk.results(path, "--timeout", 1, status=3)
    assert [result["status"] for result in results] == ["proved", "timeout", "proved"]
    assert results[1]["message"] == "the time limit of 1 s was reached"
    assert results[1]["goal"] == "collinear(A, B, P)"
    assert len(desk.reached("hang")) == 1


@linux
@both_ways
def test_the_memory_limit_ends_python_gmp_and_flint(desk, together):
    path = write(desk, ["hoard", "gmp", "flint", "true"], together)
    *ended, last = desk.results(path, "--memory", 200, status=3)
    assert [result["status"] for result in ended] == ["timeout"] * 3
    assert {result["message"] for result in ended} == {"the memory limit of 200 MB was reached"}
    assert last["status"] == "proved"


@posix
def test_limits_hold_without_fork_alarm_or_a_kernel_limit(desk):
    path = write(desk, ["hoard", "hang", "true"], together=True)
    limits = ("--memory", 200, "--timeout", 2)
    memory, time, last = desk.results(path, *limits, status=3, env={"GTP_TEST_NOT_LINUX": "1"})
    assert "memory limit" in memory["message"]
    assert "time limit" in time["message"]
    assert last["status"] == "proved"


def test_a_timeout_can_be_expected(desk):
    desk.write("t.geo", desk.theorem("T", "hang") + "expect timeout")
    assert desk.results("t.geo", "--timeout", 0.1)[0]["status"] == "timeout"


@posix
@both_ways
def test_a_death_costs_one_result(desk, together):
    quick = ["true"] * 12  # enough for the pool to send several in a parcel
    goals = [*quick, "kill", "chatter", "exit", *quick, "raise", "true"]
    results = desk.results(write(desk, goals, together), "--jobs", 1, status=3)
    lost = {goal: r["message"] for goal, r in zip(goals, results, strict=True) if not r["checked"]}
    assert list(lost) == ["kill", "exit", "raise"]
    assert lost["kill"].startswith("the worker process died")
    assert "ZeroDivisionError" in lost["raise"]


def test_a_worker_that_never_starts_is_not_tried_for_ever():
    tasks, attempts = [Task(Faulty("t.geo", Diagnostic("odd")))], 0
    while tasks:
        (entries, tasks), attempts = after_death(tasks, 1, Note(), 1, Orders()), attempts + 1
        assert attempts < 10
    assert [entry.result.status for entry in entries] == [Status.UNKNOWN]


def test_workers_are_reused(desk):
    desk.results(desk.collection(["mark"] * 30), "--jobs", 2)
    assert len(desk.reached("mark")) == 30
    assert len(set(desk.reached("mark"))) == 2


@posix
def test_an_idle_worker_that_is_killed_costs_nothing(desk):
    os.mkfifo(desk.folder / "later.geo")
    desk.collection(["mark", "mark"])
    process = desk.start("prove", "all.geo", "later.geo", "--format", "json", "--jobs", 3)
    with open(desk.folder / "later.geo", "w") as pipe:
        desk.until(lambda: len(desk.reached("mark")) == 2)
        workers = [psutil.Process(pid) for pid in desk.reached("mark")]
        desk.until(lambda: all(w.status() == psutil.STATUS_SLEEPING for w in workers))
        for worker in workers:
            worker.kill()
        pipe.write(desk.theorem() * 8)
    results = json.loads(process.communicate(timeout=60)[0])["results"]
    assert [result["status"] for result in results] == ["proved"] * 10


@posix
@pytest.mark.parametrize(("number", "together"), [("INT", True), ("INT", False), ("TERM", False)])
def test_an_interruption_reports_what_was_finished_and_leaves_no_process(desk, number, together):
    number = signal.Signals[f"SIG{number}"]
    path = write(desk, ["true", "hang"] if together else ["hang", "true", "hang"], together)
    process = desk.start("prove", path, "--format", "json", "--jobs", 2)
    desk.until(lambda: len(desk.reached("hang")) == (1 if together else 2))
    workers = psutil.Process(process.pid).children(recursive=True)
    (os.killpg if number == signal.SIGINT else os.kill)(process.pid, number)
    out, errors = process.communicate(timeout=20)
    report = json.loads(out)
    assert process.returncode == 128 + number
    assert report["interrupted"]
    assert [result["status"] for result in report["results"]] == ["proved"]
    assert "Stopped early, with 1 result" in errors
    assert "Traceback" not in errors
    assert not any(desk.alive(worker.pid) for worker in workers)


@posix
def test_what_was_finished_in_the_parcel_of_a_slow_goal_is_reported(desk):
    desk.collection(["hang", *["true"] * 40, "hang"])
    process = desk.start("prove", "all.geo", "--format", "jsonl", "--jobs", 2)
    desk.until(lambda: len(desk.reached("hang")) == 2)
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=20)[0].count('"status": "proved"') == 40


@linux
@both_ways
def test_a_parent_that_is_killed_leaves_no_worker_and_the_old_output(desk, together):
    output = desk.write("out.json", "old")
    path = write(desk, ["hang", "hang"], together)
    process = desk.start("prove", path, "--timeout", 0, "-j", 2, "--format", "json", "-o", output)
    desk.until(lambda: len(desk.reached("hang")) == (1 if together else 2))
    process.kill()
    desk.until(lambda: not any(map(desk.alive, desk.reached("hang"))))
    assert output.read_text() == "old"


@posix
def test_standard_streams_that_are_closed(desk):
    command = '"$0" -m gtp prove "$1" --format jsonl -o out.jsonl <&- >&- 2>&-'
    path = desk.collection(["true", "true"])
    subprocess.run(["sh", "-c", command, sys.executable, path], cwd=desk.folder, check=True)
    assert [line["status"] for line in desk.lines("out.jsonl")] == ["proved"] * 2


@posix
@pytest.mark.parametrize(("format", "together"), [("text", True), ("jsonl", False)])
def test_a_closed_pipe_ends_the_run_quietly(desk, format, together):
    path = write(desk, ["true", "hang"], together)
    reading, writing = os.pipe()
    os.close(reading)
    process = desk.start("prove", path, "--format", format, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert process.communicate(timeout=20)[1] == ""
    assert process.returncode == 141
    assert not any(map(desk.alive, desk.reached("hang")))


@pytest.mark.parametrize("threads", [0, 1, 4])
def test_a_machine_that_runs_out_of_threads(desk, threads):
    desk.collection(["true", "kill", "true"])
    env = {"GTP_TEST_THREADS": str(threads)}
    done = desk.run("prove", "all.geo", "--format", "json", "-j", 1, env=env)
    assert done.returncode == 2
    assert "cannot start a worker: can't start new thread" in done.stderr
    assert len(json.loads(done.stdout)["results"]) == (threads >= 3)
