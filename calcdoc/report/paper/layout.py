"""One part laid out by WeasyPrint, which may fetch nothing but our fonts and the images within the page."""

import io
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import pikepdf

from calcdoc.core.refusal import Refusal
from calcdoc.report.fonts import FILES, FaceName, face, font_face_rule, postscript_name
from calcdoc.report.paper.engines import loaded_weasyprint
from calcdoc.report.paper.inserting import Room
from calcdoc.report.paper.manuscript import FOREIGN_FONT, LOADS_NOTHING, POINTS_PER_PIXEL, UNREADABLE_IMAGE, Manuscript
from calcdoc.report.paper.operators import Glyphs
from calcdoc.report.paper.pages import Pages
from calcdoc.report.parts import Part
from calcdoc.report.templating import templates_with

FONT = "calcdoc:font/"


class _Picture:
    """What WeasyPrint takes for an image, and which writes its own operators. Sizes are in points."""

    def __init__(self, width: float, height: float, content: bytes) -> None:
        self.width, self.height, self.content = max(width, 0.01), max(height, 0.01), content

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        return self.width / POINTS_PER_PIXEL, self.height / POINTS_PER_PIXEL, self.width / self.height

    def draw(self, stream: Any, width: float, height: float, style: object) -> None:
        stream.stream.append(b"%.5f 0 0 %.5f 0 0 cm\n" % (width / self.width, height / self.height) + self.content)


class _PageSetter:
    """The style sheet with its fonts, made once for all parts."""

    def __init__(self, style: str) -> None:
        weasyprint = loaded_weasyprint()
        self.refused: list[str] = []
        self.fetcher = weasyprint.urls.URLFetcher(allowed_protocols=("data",))
        self._fetch_data, self.fetcher.fetch = self.fetcher.fetch, self._fetch
        self.fonts = weasyprint.text.fonts.FontConfiguration()
        rules = "".join(font_face_rule(name, FONT + name) for name in FILES)
        self.style = weasyprint.CSS(string=rules + style, font_config=self.fonts, url_fetcher=self.fetcher)

    def _fetch(self, url: str, headers: object = None) -> Any:
        for name in FILES:
            if url == FONT + name:
                return loaded_weasyprint().urls.URLFetcherResponse(url, face(name).data)
        if not url.startswith("data:"):
            self.refused.append(url)
        return self._fetch_data(url, headers)

    def render(self, html: str, pictures: dict[str, _Picture]) -> tuple[Any, bytes]:
        page = loaded_weasyprint().HTML(string=html, url_fetcher=self.fetcher, base_url="template://project/")
        document = page.render(self.fonts, stylesheets=[self.style], cache=pictures)
        pdf = document.write_pdf(uncompressed_pdf=True)
        if self.refused:
            _page_setter.cache_clear()
            raise Refusal(LOADS_NOTHING.format(url=self.refused[0].removeprefix("template://project/")[:200]))
        # WeasyPrint only logs an image that it cannot read, and notes None for it.
        if unread := next((url for url, picture in pictures.items() if picture is None), None):
            raise Refusal(UNREADABLE_IMAGE.format(url=unread[:60]))
        return document, pdf


@lru_cache(maxsize=2)
def _page_setter(style: str) -> _PageSetter:
    return _PageSetter(style)


def warm_up() -> None:
    """Do ahead what the first part would have to wait for, unless its project has templates of its own."""
    templates = templates_with(())
    templates.compile_all()
    _page_setter(templates.style("paper")).render("<p>a<b>b</b><i>c</i>", {})


def set_for_paper(part: Part) -> bytes:
    """The part's `Pages`, packed."""
    manuscript = Manuscript(part)
    pictures = {address: _Picture(*picture) for address, picture in manuscript.pictures.items()}
    document, pdf = _page_setter(manuscript.style).render(manuscript.html, pictures)
    bare = _without_fonts(pdf, dict(_faces_used(document, manuscript.glyphs)))
    pages = Pages(bare, manuscript.glyphs, list(_links(document)), list(_bookmarks(document)), manuscript.numbers)
    pages.places.update(_places(document))
    return manuscript.finished(pages, dict(_rooms(document)))


def _rooms(document: Any) -> Iterator[tuple[str, Room]]:
    """By each anchor, what its page leaves free between head and foot."""
    for index, page in enumerate(document.pages):
        box = page._page_box
        sides = (page.width, page.height, box.margin_left, box.margin_top, page.height - box.margin_bottom)
        yield from ((anchor, Room(index, *(side * POINTS_PER_PIXEL for side in sides))) for anchor in page.anchors)


def _faces_used(document: Any, glyphs: Glyphs) -> Iterator[tuple[str, FaceName]]:
    """WeasyPrint's name of each font, with ours. It keeps the glyphs' numbers, so its pages work with our copy."""
    ours = {(face(name).postscript_name, face(name).glyph_count): name for name in FILES}
    for font in document.fonts.values():
        name = ours.get((postscript_name(font.file_content), font.glyph_count))
        if font.to_unicode and (name is None or font.missing):
            raise Refusal(FOREIGN_FONT.format(letters="".join(font.to_unicode.values())[:20]))
        if name and font.to_unicode:
            glyphs[name].update(font.to_unicode)
            yield font.hash, name


def _without_fonts(data: bytes, faces: dict[str, FaceName]) -> bytes:
    with pikepdf.open(io.BytesIO(data)) as source, pikepdf.new() as bare:
        fonts = source.pages[0].Resources.Font
        for key in list(fonts.keys()):
            del fonts[key]
        for key, name in faces.items():
            fonts[f"/{key}"] = pikepdf.Name(f"/{name}")
        for page in source.pages:
            if "/Annots" in page.obj:
                del page.obj["/Annots"]
        bare.pages.extend(source.pages)
        written = io.BytesIO()
        bare.save(written, deterministic_id=True)
    return written.getvalue()


def _links(document: Any) -> Iterator[tuple[int, str, list[float]]]:
    for index, page in enumerate(document.pages):
        for kind, target, (left, top, right, bottom), _ in page.links:
            if kind == "external":
                corners = (left, page.height - bottom, right, page.height - top)
                yield index, target, [round(corner * POINTS_PER_PIXEL, 1) for corner in corners]


def _places(document: Any) -> Iterator[tuple[str, tuple[int, float, float]]]:
    """What runs over several pages has its place on the first."""
    for index, page in reversed(list(enumerate(document.pages))):
        for anchor, (x, y, *_) in page.anchors.items():
            yield anchor, (index, round(x * POINTS_PER_PIXEL, 1), round((page.height - y) * POINTS_PER_PIXEL, 1))


def _bookmarks(document: Any) -> Iterator[tuple[int, int, str, float]]:
    for index, page in enumerate(document.pages):
        for level, label, (_, y), _ in page.bookmarks:
            yield index, level, label, round((page.height - y) * POINTS_PER_PIXEL, 1)
