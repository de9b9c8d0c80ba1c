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

            # On Windows the arguments would be expanded as paths, and a note such as “~ 5 kN more” with them.
            app(windows_expand_args=False)
    finally:
        # On its way out, Python would search all results for garbage: a sixth of a cached build.
        gc.freeze()
