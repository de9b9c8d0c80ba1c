"""The commands by name. Each imports what it needs when it runs, so that all of them start quickly."""

import io
import sys
from typing import Annotated

import typer

from calcdoc.cli import build, check, describe, doctor, edit, export, new, review, revisions, size, watch
from calcdoc.cli.help import BilingualApp
from calcdoc.core.version import VERSION

app = BilingualApp(
    name="calcdoc", add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"calcdoc {VERSION}")
        raise typer.Exit


@app.callback()
def _start(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Structural calculation documents for timber design to Eurocode 5.

    Exit status: 0 all verified; 1 a verification fails or a limit is broken; 2 the input is refused;
    3 calcdoc has crashed.
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


app.command()(build.build)
app.command()(check.check)
app.command()(size.size)
app.command()(edit.edit)
app.command()(watch.watch)
app.command()(export.export)
app.command()(revisions.archive)
app.command()(revisions.verify)
app.command()(revisions.diff)
app.command()(revisions.restore)
app.command()(review.review)
app.command()(new.new)
app.command()(describe.types)
app.command()(describe.schema)
app.command()(doctor.doctor)
