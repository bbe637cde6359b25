"""`--cluster`, on a scheduler and workers that the test starts on loopback."""

import json
import socket

import psutil
from support import require_module

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


def start_cluster(desk):
    require_module("distributed")
    known = desk.folder / "scheduler.json"
    with open(desk.folder / "dask.log", "w") as log:
        common = (*LOOPBACK, "--scheduler-file", known)
        quiet = {"stdout": log, "stderr": log}
        desk.start(*common, "--port", 0, module="distributed.cli.dask_scheduler", **quiet)
        desk.until(lambda: known.exists() and known.read_text().rstrip().endswith("}"))
        # One as `dask worker` starts by default, under a nanny, and one without.
        workers = [
            desk.start(*common, "--nthreads", 1, how, module="distributed.cli.dask_worker", **quiet)
            for how in ("--nanny", "--no-nanny")
        ]
    desk.until(lambda: (desk.folder / "dask.log").read_text().count("Registered to") == 2)
    return json.loads(known.read_text())["address"], workers


def family(process):
    return [psutil.Process(process.pid), *psutil.Process(process.pid).children(recursive=True)]


def test_a_worker_killed_in_mid_run_loses_and_doubles_nothing(desk):
    address, (survivor, victim) = start_cluster(desk)
    goals = ["true"] * 10 + ["wait"] * 8 + ["true", "false"] * 20
    desk.collection(goals)
    command = ("prove", "all.geo", "--cluster", address, "--format", "jsonl", "-o", "out.jsonl")
    process = desk.start(*command, "--timeout", 100)
    desk.until(lambda: len(set(desk.reached("wait"))) == 2)
    (orphan,) = {member.pid for member in family(victim)} & set(desk.reached("wait"))
    victim.kill()
    desk.until(lambda: not desk.alive(orphan))
    (desk.signals / "go").touch()
    assert "Traceback" not in process.communicate(timeout=100)[1]
    found = [(line["theorem"], line["status"]) for line in desk.lines("out.jsonl")]
    assert found == [(f"T{i}", "dis" * (g == "false") + "proved") for i, g in enumerate(goals)]
    assert process.returncode == 1

    # The limits are those of a local run, and cost no Dask worker its life.
    desk.collection(["hang", "gmp", "true"])
    before = family(survivor)[:3]
    limits = ("--timeout", 1, "--memory", 200)
    results = desk.results("all.geo", "--cluster", address, *limits, status=3)
    assert [result["status"] for result in results] == ["timeout", "timeout", "proved"]
    assert "memory limit" in results[1]["message"]
    assert all(desk.alive(member.pid) for member in before)

    # An interrupted run leaves no goal running on the cluster.
    process = desk.start("prove", "all.geo", "--cluster", address, "--timeout", 0)
    desk.until(lambda: len(desk.reached("hang")) == 2)
    process.terminate()
    assert "Stopped early" in process.communicate(timeout=60)[0]
    desk.until(lambda: not desk.alive(desk.reached("hang")[1]))

    # The loss of the scheduler ends the run with a message.
    process = desk.start("prove", "all.geo", "--cluster", address, "--timeout", 0)
    desk.until(lambda: len(desk.reached("hang")) == 3)
    scheduler = desk.started[0]
    scheduler.kill()
    errors = process.communicate(timeout=100)[1]
    assert process.returncode == 2
    assert errors.startswith("Error: the ")
    assert "Traceback" not in errors


def test_an_address_at_which_no_scheduler_answers(desk):
    require_module("distributed")
    desk.collection(["true"])
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # held, so that nothing else can listen there
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        impatient = {"DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT": "0.2s"}
        done = desk.run("prove", "all.geo", "--cluster", address, env=impatient)
    assert done.returncode == 2
    assert "no Dask scheduler answers" in done.stderr
