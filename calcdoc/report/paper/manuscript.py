"""What either engine is given to lay out, and what is done with its pages."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from html import unescape
from typing import NamedTuple

from calcdoc.core.text import Text
from calcdoc.report.contents import Sheets
from calcdoc.report.fonts import face_for
from calcdoc.report.foreign_pages import ForeignPages
from calcdoc.report.paper.inserting import Room, with_insert
from calcdoc.report.paper.operators import no_glyphs, operators
from calcdoc.report.paper.pages import NUMBER_OF, NUMBER_WIDTH, RUNNING_NUMBER, STAMP, Pages
from calcdoc.report.paper.strips import CLOSE, FULL, Strips
from calcdoc.report.parts import Part
from calcdoc.report.setter import DRAWING, PAGE_OF, Setter
from calcdoc.report.templating import part_variables, templates_of

RUNNING, STAMPED = "calcdoc:running-page", "calcdoc:stamp"
POINTS_PER_PIXEL = 0.75
LOADS_NOTHING = Text(
    "Eine Vorlage verweist auf „{url}“. Vorlagen laden nichts; ein Bild steht dort als data:-Adresse.",
    "A template refers to “{url}”. Templates load nothing; give an image there as a data: URL.",
)
UNREADABLE_IMAGE = Text(
    "Ein Bild ist nicht lesbar und würde im PDF fehlen. Seine Adresse beginnt mit „{url}“.",
    "An image cannot be read, and would be missing from the PDF. Its address starts with “{url}”.",
)
FOREIGN_FONT = Text(
    "„{letters}“ steht in einer fremden Schrift. Möglich sind calcdoc-serif und calcdoc-fallback.",
    "“{letters}” is set in a foreign font. The choices are calcdoc-serif and calcdoc-fallback.",
)


class Picture(NamedTuple):
    """Operators that stand in for an image. They draw in points from its top left corner, with y downwards."""

    width: float
    height: float
    content: bytes


class Manuscript:
    """`pictures` are under the addresses of their images. The engine adds the glyphs of its text to `glyphs`."""

    def __init__(self, part: Part) -> None:
        self.part = part
        setter, templates = Setter(part.frame.language, "paper", part.anchor), templates_of(part.frame)
        variables = part_variables(part, setter) | {"running_page": RUNNING, "stamp": STAMPED}
        self.html, self.style = str(templates.render("paper.html", variables)), templates.style("paper")
        self.characters = sorted(set(unescape(self.html)))
        for character in self.characters:
            if not character.isspace() and unicodedata.category(character) != "Cf":
                face_for(character, "regular")
        self._strips = Strips(setter, FULL if getattr(part.content, "detail", "full") == "full" else CLOSE)
        if isinstance(part.content, Sheets) and not part.frame.templates:
            self.html = self._strips.within(self.html)
        self.glyphs, self.numbers = no_glyphs(), setter.numbers
        shown = set(map(int, re.findall(f'"{DRAWING}(\\d+)"', self.html)))
        self.pictures = {RUNNING: _form(RUNNING_NUMBER), STAMPED: _form(STAMP, 1)}
        for index, (box, scale) in ((index, setter.drawings[index]) for index in sorted(shown)):
            placed = b"%.5f 0 0 %.5f 0 %.2f cm\n" % (scale, scale, box.ascent * scale) + operators(box, self.glyphs)
            self.pictures[f"{DRAWING}{index}"] = Picture(box.width * scale, box.height * scale, placed)
        self.pictures |= {f"{PAGE_OF}{at}": _form(f"{NUMBER_OF}{index}") for index, at in enumerate(self.numbers)}

    def finished(self, pages: Pages, rooms: Mapping[str, Room]) -> bytes:
        """The pages, packed, with any foreign ones placed in the `rooms` of their anchors."""
        part, places = self.part, dict(pages.places)
        for id, (strip, offset) in self._strips.beside.items():
            if strip in places:
                index, x, y = places[strip]
                pages.places[id] = index, round(x + offset, 1), y
        if isinstance(part.content, ForeignPages):
            pages = with_insert(pages, part.content.insert, rooms, part.title, part.frame.language)
        return replace(pages, glyphs=dict(self.glyphs)).packed()


def _form(name: str, width: float = NUMBER_WIDTH) -> Picture:
    """What the joining supplies, on the baseline."""
    return Picture(width, 1, f"1 0 0 1 0 1 cm /{name} Do".encode())
