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


# Python keeps frames in blocks of 16 kB, and maps and unmaps one each time that calls cross the end
# of the last. A frame too large for that gets a block twice its size, with room for later calls.
run.__code__ = run.__code__.replace(co_stacksize=2**16)


def _leave(status: list[int]) -> None:
    with suppress(OSError, ValueError, AttributeError):  # Python deals with a stream that fails
        sys.stdout.flush()
        sys.stderr.flush()
        if status:
            os._exit(status[0])


if __name__ == "__main__":
    run()
