"""`gtp.prove` under a time limit, and its results in a notebook."""

import math
import os
import subprocess
import sys
from dataclasses import replace

import pytest
from support import ROOT, require_module

import gtp

PAPPUS = (ROOT / "theorems" / "pappus.geo").read_text("utf-8")


def test_a_limit_changes_no_result():
    text = PAPPUS + "prove collinear(P, Q, A)\n" + 'theorem "Faulty"\nprove A\n'
    limited, plain = gtp.prove(text, timeout=60), gtp.prove(text)
    assert [each.status for each in limited] == ["proved", "disproved", "error"]
    assert [replace(r, seconds=0) for r in limited] == [replace(r, seconds=0) for r in plain]


@pytest.mark.parametrize("timeout", [0, -1, math.nan, math.inf])
def test_a_limit_is_a_positive_number(timeout):
    with pytest.raises(ValueError, match="positive"):
        gtp.prove(PAPPUS, timeout=timeout)


@pytest.mark.parametrize("system", [{}, {"GTP_TEST_NOT_LINUX": "1"}], ids=["fork", "spawn"])
def test_the_limit_ends_a_call_into_flint_from_any_thread(desk, system):
    code = f"""import gtp, concurrent.futures as c
results = c.ThreadPoolExecutor().submit(gtp.prove, {desk.theorem("T", "hang", "true")!r}, timeout=1)
print(*(each.status for each in results.result()))"""
    command, env = [sys.executable, "-c", code, "prove"], os.environ | desk.env | system
    done = subprocess.run(command, env=env, capture_output=True, text=True, timeout=120)
    assert done.stdout == "timeout proved\n", done.stderr
    assert not any(map(desk.alive, desk.reached("hang")))


def test_a_real_kernel_shows_the_proof_and_the_figure(desk):
    require_module("ipykernel")
    start = require_module("jupyter_client.manager").start_new_kernel
    folders = dict.fromkeys(["IPYTHONDIR", "JUPYTER_RUNTIME_DIR"], str(desk.folder))
    manager, client = start(env=os.environ | desk.env | folders, cwd=desk.folder)

    def shown(code):
        messages = []
        reply = client.execute_interactive(code, output_hook=messages.append, timeout=120)
        assert reply["content"]["status"] == "ok", reply["content"]
        return next(m["content"]["data"] for m in messages if m["msg_type"] == "execute_result")

    try:
        for code in (f"import gtp; results = gtp.prove({PAPPUS!r}); results", "results[0]"):
            html = shown(code)["text/html"]
            assert html.count("<figure><svg") == 1
            assert 'class="step"' in html
            assert "<script" not in html
        hanging = desk.theorem("T", "hang")
        assert shown(f"str(gtp.prove({hanging!r}, timeout=0.5)[0].status)") == {
            "text/plain": "'timeout'"
        }
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
