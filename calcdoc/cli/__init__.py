"""The command line."""

import gc

from calcdoc.cli.crashes import reporting_crashes
from calcdoc.core.garbage import collect_seldom


def main() -> None:
    collect_seldom()
    try:
        with reporting_crashes():
            from calcdoc.cli.commands import app

            app()
    finally:
        # On its way out, Python would search all results for garbage: a sixth of a cached build.
        gc.freeze()
