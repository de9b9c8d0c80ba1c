"""The command line."""

import gc
import os

from calcdoc.cli.crashes import reporting_crashes
from calcdoc.core.garbage import collect_seldom


def main() -> None:
    collect_seldom()
    # pydantic would search every installed package for plug-ins, of which calcdoc needs none.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    try:
        with reporting_crashes():
            from calcdoc.cli.commands import app

            app()
    finally:
        # On its way out, Python would search all results for garbage: a sixth of a cached build.
        gc.freeze()
