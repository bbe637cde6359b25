"""`python -m gtp` in a fork of a process that has done its imports, which are most of a short run.

The tests of `tests/run`, which are about processes, start theirs anew.
"""

import multiprocessing
import os
import runpy
import sys
from pathlib import Path
from subprocess import CompletedProcess, TimeoutExpired
from tempfile import TemporaryDirectory

IS_POSSIBLE = "forkserver" in multiprocessing.get_all_start_methods()
_LOADED = ["warm", "gtp.cli.prove", "gtp.run.goal", "gtp.run.pool", "gtp.backends.coordinate"]
_STREAMS = ("stdin", "stdout", "stderr")


def run(arguments, stdin, cwd, timeout):
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(_LOADED)
    with TemporaryDirectory() as folder:
        files = [Path(folder, name) for name in _STREAMS]
        files[0].write_text(stdin or "", encoding="utf-8")
        process = context.Process(target=_command, args=(arguments, files, cwd, dict(os.environ)))
        process.start()
        try:
            process.join(timeout)
            if process.exitcode is None:
                raise TimeoutExpired(arguments, timeout)
        finally:
            process.kill()
        printed = (file.read_text(encoding="utf-8") for file in files[1:])
        return CompletedProcess(arguments, process.exitcode, *printed)


def _command(arguments, files, cwd, environment):
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(environment)
    for number, (name, path, mode) in enumerate(zip(_STREAMS, files, "rww", strict=True)):
        with open(path, mode) as file:
            os.dup2(file.fileno(), number)
        stream = os.fdopen(number, mode, encoding="utf-8", closefd=False)
        stream.buffer.raw.name = f"<{name}>"
        setattr(sys, name, stream)
    sys.argv[1:] = arguments
    runpy.run_module("gtp", run_name="__main__", alter_sys=True)
