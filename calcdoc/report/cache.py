"""Parts that were set before. An entry is plain data under the hash of its job and of the program."""

import contextlib
import hashlib
import os
import sys
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from calcdoc.report.templating import PACKAGE, shipped_templates

_LIBRARIES = (
    "weasyprint",
    "pikepdf",
    "uharfbuzz",
    "matplotlib",
    "jinja2",
    "markdown-it-py",
    "pillow",
    "pydyf",
    "pypdfium2",
)
_SUM = hashlib.sha256().digest_size


@cache
def program_hash() -> bytes:
    """Of our source rather than our version, which stays the same between releases."""
    total = hashlib.sha256(repr((sys.version, list(map(_version, _LIBRARIES)), shipped_templates())).encode())
    for path in [*sorted(PACKAGE.rglob("*.py")), PACKAGE / "report/paper/browser/page.js"]:
        total.update(hashlib.sha256(path.read_bytes()).digest())
    return total.digest()


def _version(library: str) -> str:
    """With a browser, WeasyPrint need not be installed."""
    try:
        return version(library)
    except PackageNotFoundError:
        return ""


class Cache:
    """A cache that cannot be read or written is no error: its parts are set again."""

    def __init__(self, root: Path, shelf: str, browser: str = "") -> None:
        """`browser` is the name and version of the one that sets the pages, if WeasyPrint does not."""
        self.folder = root / shelf
        # With the folder in the key, a cache that arrives with someone else's project is never believed.
        self._salt = program_hash() + browser.encode() + os.fsencode(self.folder.resolve())
        self._used: set[str] = set()

    def _entry(self, job: bytes) -> Path:
        # Half the hash is plenty, and Windows allows a path only 260 characters.
        name = hashlib.sha256(self._salt + job).hexdigest()[:32] + ".part"
        self._used.add(name)
        return self.folder / name

    def get(self, job: bytes) -> bytes | None:
        entry = self._entry(job)
        try:
            stored = entry.read_bytes()
        except OSError:
            return None
        return stored[_SUM:] if stored[:_SUM] == _checksum(entry, stored[_SUM:]) else None

    def put(self, job: bytes, data: bytes) -> None:
        entry = self._entry(job)
        with contextlib.suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            entry.unlink(missing_ok=True)
            entry.write_bytes(_checksum(entry, data) + data)

    def drop_unused(self) -> None:
        with contextlib.suppress(OSError):
            for entry in self.folder.glob("*.part"):
                if entry.name not in self._used:
                    entry.unlink()


def _checksum(entry: Path, data: bytes) -> bytes:
    return hashlib.sha256(entry.name.encode() + data).digest()
