"""The parts as one PDF: page numbers, links, bookmarks and fonts."""

import io
from collections.abc import Sequence
from itertools import pairwise

import pikepdf
from pikepdf import Array, Dictionary, Name, Object, OutlineItem, Pdf, String

from calcdoc.core.text import Text
from calcdoc.report.drawing import Box
from calcdoc.report.fonts import FaceName
from calcdoc.report.matter import ContentsLine
from calcdoc.report.paper.embedding import embedded
from calcdoc.report.paper.operators import no_glyphs, operators
from calcdoc.report.paper.pages import FOREIGN, NUMBER_OF, NUMBER_WIDTH, RUNNING_NUMBER, STAMP, Pages
from calcdoc.report.parts import Part, outline_of
from calcdoc.report.setter import PLACE
from calcdoc.report.typography.boxes import letters, words

NUMBER_SIZE, STAMP_SIZE = 9.5, 8
_PRINTED = 4


class Joined:
    def __init__(self, parts: Sequence[Part], pages: Sequence[Pages], outline: Sequence[ContentsLine] = ()) -> None:
        """Parts that have no contents among them need an `outline`."""
        self.pdf = pikepdf.new()
        self.pages: list[Object] = []
        self.starts: dict[str, int] = {}
        glyphs = no_glyphs()
        operators(letters("0123456789", NUMBER_SIZE), glyphs)
        stamp = words(Text.literal(parts[0].frame.stamp), parts[0].frame.language, STAMP_SIZE)
        stamped = operators(stamp, glyphs)
        for own in pages:
            for name, used in own.glyphs.items():
                glyphs[name].update(used)
        self.fonts: dict[FaceName, Object] = {name: embedded(self.pdf, name, glyphs[name]) for name in sorted(glyphs)}
        self._numbers: dict[int, Object] = {}
        self._images: dict[tuple[str, bytes], Object] = {}
        self._named_fonts = {f"/{name}": font for name, font in self.fonts.items()}
        self._form_resources = self.pdf.make_indirect(Dictionary(Font=Dictionary(self._named_fonts)))
        self._stamp = self._form(stamped, stamp.width)
        # qpdf reads a copied stream from its source when the whole is saved.
        self._sources = [pikepdf.open(io.BytesIO(own.pdf)) for own in pages]
        for part, source in zip(parts, self._sources, strict=True):
            self.starts[part.anchor] = len(self.pages)
            self._append(source)
        self._spans = list(pairwise([*self.starts.values(), len(self.pages)]))
        for (start, end), own in zip(self._spans, pages, strict=True):
            self._supply(start, end, own)
            self._link(start, own)
        self._outline(parts, pages, outline or outline_of(parts))

    def pages_of(self, part: int) -> range:
        return range(*self._spans[part])

    def _append(self, source: Pdf) -> None:
        for page in source.pages:
            self.pdf.pages.append(page)
            self.pages.append(self.pdf.pages[-1].obj)

    def _number(self, index: int) -> Object:
        if index not in self._numbers:
            digits = letters(str(index + 1), NUMBER_SIZE)
            placed = Box(NUMBER_WIDTH, digits.ascent, digits.descent, digits.at(NUMBER_WIDTH - digits.width, 0))
            self._numbers[index] = self._form(operators(placed, no_glyphs()), NUMBER_WIDTH)
        return self._numbers[index]

    def _form(self, content: bytes, width: float) -> Object:
        box = [0, -10, round(width) + 1, 3]
        return self.pdf.make_stream(
            content, Type=Name.XObject, Subtype=Name.Form, BBox=box, Resources=self._form_resources
        )

    def _supply(self, start: int, end: int, own: Pages) -> None:
        """Give a part's pages the fonts and the page numbers that they name."""
        shared = self.pages[start].Resources
        for key, placeholder in list(shared.Font.items()):
            shared.Font[key] = self._named_fonts[str(placeholder)]
        for name in own.glyphs:
            shared.Font[f"/{name}"] = self.fonts[name]
        for index, anchor in enumerate(own.numbers):
            shared.XObject[f"/{NUMBER_OF}{index}"] = self._number(self.starts[anchor])
        # Every part brings the logo. WeasyPrint names an image by the hash of its address.
        for key, image in list(shared.XObject.items()):
            if image.get("/Subtype") == Name.Image:
                shared.XObject[key] = self._images.setdefault((key, image.read_raw_bytes()), image)
        # PDF/A's validator refuses even empty lists of patterns and shadings.
        kept = {key: value for key, value in shared.items() if len(value.keys())}
        for index in range(start, end):
            forms = dict(shared.XObject.items()) | {f"/{RUNNING_NUMBER}": self._number(index), f"/{STAMP}": self._stamp}
            if FOREIGN in self.pages[index]:
                forms[FOREIGN] = self.pages[index][FOREIGN]
                del self.pages[index][FOREIGN]
            self.pages[index].Resources = Dictionary(kept | {"/XObject": Dictionary(forms)})

    def _link(self, start: int, own: Pages) -> None:
        for index, address, rectangle in own.links:
            link = Dictionary(Type=Name.Annot, Subtype=Name.Link, Rect=rectangle, Border=[0, 0, 0], F=_PRINTED)
            if address.startswith(PLACE) and address.removeprefix(PLACE) in self.starts:
                link.Dest = Array([self.pages[self.starts[address.removeprefix(PLACE)]], Name.Fit])
            elif address.startswith(("https://", "http://", "mailto:")):
                link.A = Dictionary(S=Name.URI, URI=String(address))
            else:
                continue
            page = self.pages[start + index]
            if "/Annots" not in page:
                page.Annots = Array()
            page.Annots.append(self.pdf.make_indirect(link))

    def _outline(self, parts: Sequence[Part], pages: Sequence[Pages], lines: Sequence[ContentsLine]) -> None:
        bookmarks = {part.anchor: own.bookmarks for part, own in zip(parts, pages, strict=True)}
        with self.pdf.open_outline() as outline:
            for line in lines:
                start = self.starts[line.anchor]
                item = OutlineItem(line.label(parts[0].frame.language), Array([self.pages[start], Name.Fit]))
                item.is_closed = line.rank != "chapter"
                for index, _, label, height in bookmarks[line.anchor] if item.is_closed else ():
                    item.children.append(OutlineItem(label, Array([self.pages[start + index], Name.FitH, height])))
                (outline.root[-1].children if line.rank == "within" else outline.root).append(item)
        self.pdf.Root.PageMode = Name.UseOutlines
