"""Pages of a foreign PDF that the report takes in, and the files that are fit for it."""

import io
import zlib
from collections.abc import Iterable
from dataclasses import field
from functools import lru_cache
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text

if TYPE_CHECKING:
    from pikepdf import Page, Stream

MOST_PAGES, LONGEST_SIDE_MM, MOST_UNPACKED = 200, 2500, 2_000_000_000
POINTS_PER_MM = 72 / 25.4

_LOCKED = Text(
    "„{name}“ ist mit einem Passwort geschützt. Speichern Sie eine Kopie ohne Passwort.",
    "“{name}” is protected by a password. Save a copy without one.",
)
_DAMAGED = Text(
    "„{name}“ ist beschädigt oder kein PDF. Erzeugen Sie die Datei neu, oder drucken Sie sie in ein neues PDF.",
    "“{name}” is damaged, or is no PDF. Export the file again, or print it to a new PDF.",
)
_TOO_MUCH = Text(
    "„{name}“ ist entpackt größer als 2 GB. Teilen Sie die Datei.",
    "“{name}” is larger than 2 GB when unpacked. Split the file.",
)
_DYNAMIC_FORM = Text(
    "„{name}“ ist ein XFA-Formular, dessen Seiten erst beim Öffnen entstehen. Drucken Sie es in ein neues PDF.",
    "“{name}” is an XFA form, whose pages are only made when it is opened. Print it to a new PDF.",
)


@struct
class Tag:
    """A position's label. `x` and `y` are shares of the page as it is shown, from its top left corner."""

    id: str
    chosen: Text
    x: float
    y: float


@struct
class InsertedPage:
    """`number` counts from 1 in its file. Its size is in points, as it is shown."""

    number: int
    width: float
    height: float
    tags: tuple[Tag, ...] = ()


@struct
class Insert:
    name: str
    data: bytes = field(repr=False)
    pages: tuple[InsertedPage, ...]


class Geometry(NamedTuple):
    """The part of a page that is shown, in its own units; their size in points; and its clockwise turn."""

    left: float
    bottom: float
    right: float
    top: float
    unit: float
    turn: int

    @property
    def size(self) -> tuple[float, float]:
        width, height = (self.right - self.left) * self.unit, (self.top - self.bottom) * self.unit
        return (height, width) if self.turn in (90, 270) else (width, height)


def geometry_of(page: "Page") -> Geometry:
    boxes = [[float(corner) for corner in box] for box in (page.mediabox, page.cropbox)]
    left, bottom = (max(min(box[axis], box[axis + 2]) for box in boxes) for axis in (0, 1))
    right, top = (min(max(box[axis], box[axis + 2]) for box in boxes) for axis in (0, 1))
    turn = int(page.obj.get("/Rotate", 0)) % 360
    return Geometry(left, bottom, right, top, float(page.obj.get("/UserUnit", 1)), turn)


@lru_cache(maxsize=16)
def page_sizes(name: str, data: bytes) -> tuple[tuple[float, float], ...]:
    """A damaged file is refused and not repaired, since a repair may silently lose a part of a page."""
    import pikepdf

    try:
        with pikepdf.open(io.BytesIO(data), attempt_recovery=False) as pdf:
            pages = [geometry_of(page) for page in pdf.pages]
            unpacked = 0
            for stream in (one for one in pdf.objects if isinstance(one, pikepdf.Stream)):
                unpacked += _unpacked_size(stream, MOST_UNPACKED - unpacked)
                if unpacked > MOST_UNPACKED:
                    raise Refusal(_TOO_MUCH.format(name=name))
            if pdf.Root.get("/NeedsRendering"):
                raise Refusal(_DYNAMIC_FORM.format(name=name))
            lost = any("expected" in warning or "EOF" in warning for warning in pdf.get_warnings())
    except Refusal:
        raise
    except pikepdf.PasswordError:
        raise Refusal(_LOCKED.format(name=name)) from None
    except (pikepdf.PdfError, zlib.error, ValueError, TypeError, LookupError, RuntimeError):
        raise Refusal(_DAMAGED.format(name=name)) from None
    if lost or not pages or any(min(page.size) < 1 or page.turn % 90 for page in pages):
        raise Refusal(_DAMAGED.format(name=name))
    return tuple(page.size for page in pages)


def _unpacked_size(stream: "Stream", most: int) -> int:
    """Raises where the compressed data are corrupt."""
    import pikepdf

    filters, rest = stream.get("/Filter"), stream.read_raw_bytes()
    first = filters[0] if isinstance(filters, pikepdf.Array) and len(filters) else filters
    if first != pikepdf.Name.FlateDecode:
        return len(rest)
    unpacker, size = zlib.decompressobj(), 0
    while rest and not unpacker.eof and size <= most:
        size += len(unpacker.decompress(rest, 1 << 24))
        rest = unpacker.unconsumed_tail
    return size


def as_ranges(numbers: Iterable[int]) -> str:
    """Such as 1–3, 7."""
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
