"""The pages of one part, as they pass from a worker or the cache to the joining."""

import json
from dataclasses import asdict, field
from typing import Any

from calcdoc.core.structs import struct
from calcdoc.report.drawing import MM
from calcdoc.report.paper.operators import Glyphs

# A page number is a form of that name, which the joining supplies. It ends at the right edge of this width.
RUNNING_NUMBER, NUMBER_OF, NUMBER_WIDTH = "Running", "PageOf", 10 * MM
# The form with the revision and the date, which starts where it is placed.
STAMP = "Stamp"
# A page holds its foreign content under this key, until the joining makes that the name of a resource.
FOREIGN = "/Foreign"


@struct
class Pages:
    """`pdf` names its fonts instead of holding them. Places are a page's index, and points from its bottom left.

    `links` are a page, an address and a rectangle; `bookmarks` a page, a level, a label and a height; and `numbers`
    the anchors whose page numbers are printed. `as_images` are the foreign pages that could not stay as they were.
    `places` has each id's page, and its top left corner.
    """

    pdf: bytes
    glyphs: Glyphs
    links: list[tuple[int, str, list[float]]]
    bookmarks: list[tuple[int, int, str, float]]
    numbers: list[str]
    as_images: list[int] = field(default_factory=list)
    places: dict[str, tuple[int, float, float]] = field(default_factory=dict)

    def packed(self) -> bytes:
        facts = asdict(self) | {"glyphs": {name: sorted(used.items()) for name, used in sorted(self.glyphs.items())}}
        del facts["pdf"]
        return json.dumps(facts).encode() + b"\n" + self.pdf

    @staticmethod
    def unpacked(data: bytes) -> "Pages":
        head, _, pdf = data.partition(b"\n")
        facts: dict[str, Any] = json.loads(head)
        facts["glyphs"] = {name: dict(used) for name, used in facts["glyphs"].items()}
        return Pages(pdf, **facts)
