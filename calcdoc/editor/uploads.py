"""Files that are dropped into a form. They go into the project's folder, and replace nothing."""

import re
from itertools import count
from pathlib import Path, PurePosixPath

from calcdoc.archive.names import is_portable
from calcdoc.core.images import is_readable
from calcdoc.core.inserts import page_sizes
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.project.file_names import as_seen
from calcdoc.project.writing import write_atomically

_IMAGES = (".png", ".jpg", ".jpeg")
SUFFIXES = (*_IMAGES, ".pdf", ".csv", ".txt", ".xlsx")


def stored(folder: Path, name: str, data: bytes) -> str:
    """The name under which the project knows it."""
    given = PurePosixPath(as_seen(name).replace("\\", "/"))
    suffix = given.suffix.lower()
    # Such a name serves on every system, and in a Markdown link.
    stem = re.sub(r"[^\w.-]+", "-", given.stem).strip(".-")[:60] or "file"
    # Windows keeps names such as “aux” for devices.
    stem = stem if is_portable(stem) else f"file-{stem}"
    if suffix not in SUFFIXES:
        text = Text("Möglich sind diese Dateien: {kinds}.", "These files are possible: {kinds}.")
        raise Refusal(text.format(kinds=", ".join(SUFFIXES)))
    if suffix in _IMAGES and not is_readable(data):
        text = Text(
            "„{name}“ ist kein lesbares PNG oder JPEG mit höchstens 50 Megapixeln.",
            "“{name}” is not a readable PNG or JPEG of at most 50 megapixels.",
        )
        raise Refusal(text.format(name=given.name))
    if suffix == ".pdf":
        page_sizes(given.name, data)
    paths = (folder / f"{stem}{f'-{number}' * (number > 1)}{suffix}" for number in count(1))
    path = next(one for one in paths if not one.is_symlink() and (not one.exists() or _holds(one, data)))
    if not path.exists():
        write_atomically({path: data})
    return path.name


def _holds(path: Path, data: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data
