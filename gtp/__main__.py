"""The process of the command, which spends nothing on garbage that its end will free."""

import atexit
import gc
import os
import sys
from contextlib import suppress


def run() -> None:
    status: list[int] = []
    atexit.register(_leave, status)  # the first, and so the last to be called
    gc.disable()  # until a command is loaded
    from gtp.cli.main import main

    try:
        main()
    except SystemExit as ending:
        status += [ending.code] if isinstance(ending.code, int) else []
        raise


def _leave(status: list[int]) -> None:
    with suppress(OSError, ValueError, AttributeError):  # Python deals with a stream that fails
        sys.stdout.flush()
        sys.stderr.flush()
        if status:
            os._exit(status[0])


if __name__ == "__main__":
    run()
