"""A fault of the program must not pass for a verification that fails, as Python's own exit status 1 would."""

import errno
import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

CRASHED = 3
# What a shell reports of a program whose reader has gone, as in `calcdoc check | head`.
PIPE_CLOSED = 141
TRACEBACK = "CALCDOC_TRACEBACK"


@contextmanager
def reporting_crashes() -> Iterator[None]:
    try:
        yield
    except SystemExit as leaving:
        if isinstance(leaving.__context__, BrokenPipeError):
            sys.exit(PIPE_CLOSED)
        raise
    except Exception as error:
        if _is_closed_pipe_on_windows(error):
            sys.exit(PIPE_CLOSED)
        if os.environ.get(TRACEBACK, "") not in ("", "0"):
            traceback.print_exc()
        cause = " ".join(f"{type(error).__name__}: {error}".split()).rstrip(": ")[:200]
        print(
            f"calcdoc has crashed ({cause}). This says nothing about the verifications.",
            f"Please report it with the traceback, which the environment variable {TRACEBACK}=1 shows.",
            sep="\n",
            file=sys.stderr,
        )
        sys.exit(CRASHED)


def _is_closed_pipe_on_windows(error: Exception) -> bool:
    """It is an invalid argument there, which names no file."""
    invalid = isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return invalid and sys.platform == "win32" and not sys.stdout.isatty()
