"""The part of a foreign PDF, and its pages as images."""

import contextlib
import io
import math
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from calcdoc.core.inserts import Insert, InsertedPage
from calcdoc.core.record import Prose
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.report import markup
from calcdoc.report.contents import Content, Variables
from calcdoc.report.drawing import MM
from calcdoc.report.setter import Setter

if TYPE_CHECKING:
    from PIL.Image import Image

# Smaller paper has no room for the head and the foot.
SHORTEST_SIDE, MARGINS = 148 * MM, 40 * MM
SCREEN_DPI, MOST_PIXELS_ON_SCREEN = 130, 6_000_000

# It takes a page, dots per inch, and the most pixels.
Renderer = Callable[[InsertedPage, float, int], "Image"]


@struct
class ForeignPages(Content):
    template = "foreign.html"
    insert: Insert
    remarks: Prose | None
    changed: bool

    def variables(self, setter: Setter) -> Variables:
        pages = list(map(_paper, self.insert.pages) if setter.medium == "paper" else self._pictures(setter))
        remarks = self.remarks and markup.prose(self.remarks, setter.language)
        return {"pages": pages, "remarks": remarks, "changed": self.changed}

    def _pictures(self, setter: Setter) -> Iterator[Variables]:
        with renderer(self.insert) as render:
            for page in self.insert.pages:
                tags = [
                    {
                        "id": markup.plain(tag.id),
                        "chosen": setter.words(tag.chosen),
                        "link": setter.link(markup.position_anchor(tag.id)),
                        "x": f"{tag.x:.2%}",
                        "y": f"{tag.y:.2%}",
                    }
                    for tag in page.tags
                ]
                image = markup.image_url(encoded(render(page, SCREEN_DPI, MOST_PIXELS_ON_SCREEN)))
                yield {"image": image, "caption": setter.words(caption_of(self.insert, page)), "tags": tags}


def _paper(page: InsertedPage) -> Variables:
    width, height = (round(max(side, SHORTEST_SIDE), 3) for side in (page.width, page.height))
    return {"anchor": anchor_of(page), "width": width, "height": height, "text_width": round(width - MARGINS, 3)}


def anchor_of(page: InsertedPage) -> str:
    return f"foreign{page.number}"


def caption_of(insert: Insert, page: InsertedPage) -> Text:
    return Text("{name}, Seite {page}", "{name}, page {page}").format(name=insert.name, page=page.number)


@contextlib.contextmanager
def renderer(insert: Insert) -> Iterator[Renderer]:
    """It draws annotations and the values of forms, and runs no scripts."""
    import pypdfium2

    def render(page: InsertedPage, dpi: float, most_pixels: int) -> "Image":
        scale = min(dpi / 72, math.sqrt(most_pixels / (page.width * page.height)))
        with contextlib.closing(document[page.number - 1]) as own:
            image: Image = own.render(scale=scale * page.width / own.get_width()).to_pil().convert("RGB")
        return image

    try:
        with contextlib.closing(pypdfium2.PdfDocument(insert.data)) as document:
            document.init_forms()
            yield render
    except pypdfium2.PdfiumError:
        text = Text(
            "„{name}“ lässt sich nicht darstellen. Drucken Sie die Datei in ein neues PDF.",
            "“{name}” cannot be rendered. Print the file to a new PDF.",
        )
        raise Refusal(text.format(name=insert.name)) from None


def without_idle_colours(image: "Image") -> "Image":
    red, green, blue = (band.tobytes() for band in image.split())
    return image.getchannel(0) if red == green == blue else image


def as_jpeg(image: "Image", lossless_size: int) -> bytes | None:
    """Only where that saves much, as with a scan. Lines and letters stay sharper without."""
    written = io.BytesIO()
    image.save(written, "JPEG", quality=85)
    return written.getvalue() if 2 * written.tell() < lossless_size else None


def encoded(image: "Image") -> bytes:
    image, written = without_idle_colours(image), io.BytesIO()
    image.save(written, "PNG")
    return as_jpeg(image, written.tell()) or written.getvalue()
