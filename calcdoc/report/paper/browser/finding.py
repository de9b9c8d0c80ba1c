"""Where Edge, Chrome and Chromium are installed."""

import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text

SETTING = "CALCDOC_BROWSER"
_WINDOWS_FOLDERS = ("PROGRAMFILES(X86)", "PROGRAMFILES", "PROGRAMW6432", "LOCALAPPDATA")
_ON_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Google Chrome", "Microsoft Edge", "Chromium")
_ON_LINUX = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge")
_LINUX_FILES = ("/opt/google/chrome/chrome", "/opt/microsoft/msedge/msedge", "/snap/bin/chromium")


def find_browser() -> Path | None:
    """The one that the setting names, or else the first in the usual places."""
    # The command prompt of Windows keeps the quotes of `set NAME="…"`.
    if named := os.environ.get(SETTING, "").strip().strip('"'):
        places = [Path(named).expanduser().absolute()] if Path(named).name != named else _on_the_path(named)
        if found := next(filter(_is_program, places), None):
            return found
        text = Text(
            "{setting} nennt „{path}“, doch dort liegt kein Programm.",
            "{setting} names “{path}”, but there is no program there.",
        )
        raise Refusal(text.format(setting=SETTING, path=named))
    return next(filter(_is_program, usual_places(sys.platform)), None)


def usual_places(platform: str) -> Iterator[Path]:
    if platform == "win32":
        folders = [os.environ[name] for name in _WINDOWS_FOLDERS if os.environ.get(name)]
        yield from (Path(folder, program) for program in _ON_WINDOWS for folder in folders)
    elif platform == "darwin":
        for name in _ON_MACOS:
            for folder in (Path("/Applications"), Path.home() / "Applications"):
                yield folder / f"{name}.app" / "Contents" / "MacOS" / name
    else:
        for name in _ON_LINUX:
            yield from _on_the_path(name)
        yield from map(Path, _LINUX_FILES)


def _on_the_path(name: str) -> list[Path]:
    """Never in the working folder, where Windows looks first: a project's folder runs no code."""
    folders = (Path(folder) for folder in os.get_exec_path())
    found = (shutil.which(str(folder / name)) for folder in folders if folder.is_absolute())
    return [Path(one) for one in found if one]


def _is_program(path: Path) -> bool:
    return os.access(path, os.X_OK) and path.is_file()
