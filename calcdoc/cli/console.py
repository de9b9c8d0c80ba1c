"""What the commands share: their arguments, exit statuses, refusals and progress."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from calcdoc.core.access import failed_access
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Language, Text

NOT_VERIFIED, REFUSED = 1, 2
MOST_FAULTS_SHOWN = 200


class Lang(StrEnum):
    de = "de"
    en = "en"


ProjectArgument = Annotated[Path, typer.Argument(metavar="PROJECT", help="The project's folder, or a project file.")]
LangOption = Annotated[
    Lang | None, typer.Option("--lang", case_sensitive=False, help="The language. Default: the project's.")
]


def language_of(option: Lang | None, otherwise: Language) -> Language:
    return otherwise if option is None else "de" if option is Lang.de else "en"


@contextmanager
def refusing(language: Language = "en") -> Iterator[None]:
    """Turn refused input and failed file access into a message and exit status 2."""
    # It brings pydantic, and a build starts its workers before that has loaded.
    from calcdoc.project.faults import InputError

    try:
        yield
    except InputError as error:
        lines = [fault.message(error.language) for fault in error.faults[:MOST_FAULTS_SHOWN]]
        closing = Text(
            "Eingabe abgelehnt, Fehler: {n}. Es wurde nichts geschrieben.",
            "Input refused, faults: {n}. Nothing was written.",
        )
        message = "\n".join([*lines, closing.format(n=len(error.faults)).plain(error.language)])
    except Refusal as refusal:
        message = refusal.text.plain(language)
    except BrokenPipeError:
        raise
    except OSError as error:
        message = failed_access(error).plain(language)
    else:
        return
    print(message, file=sys.stderr)
    raise typer.Exit(REFUSED)


def progress_of(task: Text, language: Language) -> Callable[[int, int], None]:
    """Count on standard error once the work takes long: in place on a terminal, and seldom in a log."""
    terminal = sys.stderr.isatty()
    pause = 0.2 if terminal else 5.0
    due, shown = time.monotonic() + max(pause, 1.0), False

    def report(done: int, total: int) -> None:
        nonlocal due, shown
        if time.monotonic() >= due or (shown and done == total):
            due, shown = time.monotonic() + pause, True
            end = "\r" if terminal and done < total else "\n"
            print(f"{task.plain(language)} {done}/{total}", end=end, file=sys.stderr, flush=True)

    return report


def print_table(rows: list[list[str]]) -> None:
    widths = [max(len(row[column]) for row in rows) for column in range(len(rows[0]))]
    for row in rows:
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())
