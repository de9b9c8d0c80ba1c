"""Which engine lays out the pages: WeasyPrint, or else an installed browser.

Loading WeasyPrint takes longer than a build from the cache, so it is taken to work until it has been seen to fail.
"""

import contextlib
import io
import os
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from typing import Any, Literal

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text

Engine = Literal["weasyprint", "browser"]
SETTING = "CALCDOC_ENGINE"
NO_PANGO = Text(
    "WeasyPrint lässt sich nicht laden; meist fehlt die Bibliothek Pango. `calcdoc doctor` sagt, was zu tun ist.",
    "WeasyPrint cannot be loaded; most often the Pango library is missing. `calcdoc doctor` says what to do.",
)
NO_ENGINE = Text(
    "Für das PDF braucht calcdoc Edge, Chrome oder Chromium, oder WeasyPrint mit der Bibliothek Pango. "
    "`calcdoc doctor` sagt, was fehlt und was zu tun ist. `calcdoc check` läuft auch ohne sie.",
    "For the PDF, calcdoc needs Edge, Chrome or Chromium, or else WeasyPrint with the Pango library. "
    "`calcdoc doctor` says what is missing and what to do. `calcdoc check` works without them.",
)
_failures: list[str] = []


def engine() -> Engine:
    match os.environ.get(SETTING, "").strip().lower():
        case "weasyprint":
            return "weasyprint"
        case "browser":
            return "browser"
        case "":
            installed = sys.modules["weasyprint"] if "weasyprint" in sys.modules else find_spec("weasyprint")
            return "weasyprint" if installed and not _failures else "browser"
    text = Text(
        "{setting} ist „{value}“. Möglich sind weasyprint und browser.",
        "{setting} is “{value}”. The choices are weasyprint and browser.",
    )
    raise Refusal(text.format(setting=SETTING, value=os.environ[SETTING][:40]))


@contextlib.contextmanager
def _loading_libraries_by_name() -> Iterator[None]:
    """WeasyPrint tries the names that its libraries have on Windows first. On Linux, each miss would run a compiler."""
    import ctypes.util

    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


def weasyprint_failure() -> str:
    """Why WeasyPrint cannot be loaded, or nothing. It is tried once."""
    if not _failures and not sys.modules.get("weasyprint"):
        try:
            # It prints advice of its own before it raises.
            with (
                contextlib.redirect_stdout(io.StringIO()),
                contextlib.redirect_stderr(io.StringIO()),
                _loading_libraries_by_name(),
            ):
                import weasyprint  # noqa: F401
        # A Pango that is too old lacks a function, which is an AttributeError.
        except (ImportError, OSError, AttributeError) as error:
            _failures.append(" ".join(str(error).split()) or type(error).__name__)
    return _failures[0] if _failures else ""


def loaded_weasyprint() -> Any:
    if weasyprint_failure():
        raise Refusal(NO_PANGO)
    return sys.modules["weasyprint"]


def pango_version() -> str:
    number = loaded_weasyprint().text.ffi.pango.pango_version()
    return f"{number // 10000}.{number // 100 % 100}.{number % 100}"
