"""Singular as a peer: its bases and its times, without its start-up."""

import resource
import signal
import subprocess
from collections.abc import Sequence
from math import ceil, inf

SPAN = 0.5  # processor seconds over which a quick computation is repeated

ORDERS = {"lex": "lp", "deglex": "Dp", "degrevlex": "dp"}
REVERSED_ORDERS = {"invlex": "lp", "deginvlex": "Dp"}


def ring(names: Sequence[str], order: str, parameters: Sequence[str] = ()) -> str:
    field = f"({', '.join(['0', *parameters])})" if parameters else "0"
    listed = names[::-1] if order in REVERSED_ORDERS else names
    return f"ring r = {field}, ({', '.join(listed)}), {(ORDERS | REVERSED_ORDERS)[order]};"


def exterior_ring(names: Sequence[str], order: str) -> str:
    return ring(names, order) + " def e = Exterior(); setring e;"


def _run(script: str, limit: float) -> list[str]:
    options = 'LIB "nctools.lib"; option(redSB); option(redTail); option(noredefine);'
    done = subprocess.run(
        ["Singular", "-q", "--no-rc", "--ticks-per-sec=1000000"],
        input=f"{options}\n{script}\nquit;\n",
        capture_output=True,
        encoding="utf-8",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (ceil(limit),) * 2),
        check=True,
    )
    if "?" in done.stdout:
        raise RuntimeError(f"Singular refused its input: {done.stdout[:500]}")
    return [line for line in done.stdout.splitlines() if not line.startswith("//")]


def bases(problems: Sequence[tuple[str, Sequence[str], str]]) -> list[list[str]]:
    """For each (ring, generators, command such as `std`), the monic reduced basis."""
    script = "\n".join(
        f"{setting} short = 0; ideal i = {', '.join(generators) or '0'};"
        f"print(string(simplify({command}(i), 3))); kill i;"
        for setting, generators, command in problems
    )
    return [[p for p in line.split(",") if p != "0"] for line in _run(script, 120)]


def timed(setting: str, generators: Sequence[str], command: str, limit: float) -> tuple[float, int]:
    """The processor seconds of a run, and the size of the basis. Past the limit, (inf, 0).

    Singular's clock ticks each 10 ms, so it is the mean of the runs that fill `SPAN`.
    """
    script = (
        f"{setting} ideal i = {', '.join(generators)}; ideal g; int k; int t = timer;"
        f"while (timer - t < {int(SPAN * 1e6)}) {{ g = {command}(i); k++; }}"
        f"print(timer - t); print(k); print(size(g));"
    )
    try:
        microseconds, runs, size = map(int, _run(script, limit + SPAN + 1))
    except subprocess.CalledProcessError as ended:
        if ended.returncode != -signal.SIGKILL:
            raise
        return inf, 0
    return microseconds / runs / 1e6, size
