"""One part laid out by the browser. It prints the body first, and then the heads and feet for the pages it got."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from typing import NamedTuple
from urllib.parse import unquote

import pikepdf
from pikepdf import Dictionary, Name, Page, Pdf, Rectangle

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.report.paper.browser.markers import Rewriter, Rewritten
from calcdoc.report.paper.browser.printer import AREA, BLEED, FIRST_PICTURE, FIRST_RUNNING, Printer, printing
from calcdoc.report.paper.inserting import Room
from calcdoc.report.paper.manuscript import LOADS_NOTHING, POINTS_PER_PIXEL, UNREADABLE_IMAGE, Manuscript
from calcdoc.report.paper.pages import Pages
from calcdoc.report.parts import Part

# Two ids at the top of the first page's area, with their distances from its left edge in points.
_ORIGIN, _ASIDE = "calcdoc-origin", "calcdoc-aside"
_PROBES = {_ORIGIN: 0, _ASIDE: 150}
# In points. A browser paints no box that is smaller.
_SMALLEST = 0.15
_INCOMPLETE = Text(
    "Der Browser hat nicht alles gedruckt. Prüfen Sie eigene Vorlagen auf Regeln, die Inhalt abschneiden.",
    "The browser has not printed everything. Look in your own templates for rules that cut content off.",
)

Link = tuple[int, str, list[float]]


class _Leaf(NamedTuple):
    """A page of the body, with the area within its margins."""

    width: float
    height: float
    area: Rectangle
    body: Rewritten


def set_for_paper(part: Part) -> bytes:
    """The part's `Pages`, packed."""
    manuscript = Manuscript(part)
    pictures = dict(enumerate(manuscript.pictures.values(), FIRST_PICTURE))
    with printing() as printer, pikepdf.new() as pdf, ExitStack() as sources:
        bookmarks, shown = _show(printer, manuscript)
        rewriter = Rewriter(pdf, manuscript, pictures)
        body = sources.enter_context(pikepdf.open(io.BytesIO(printer.printed())))
        leaves = [_leaf(page, rewriter.rewritten(page)) for page in body.pages]
        _refuse_gaps(shown, [leaf.body for leaf in leaves])
        contents = [[leaf.body.content] for leaf in leaves]
        links = [link for index, page in enumerate(body.pages) for link in _links(page, index, 0)]
        for index, is_head, page, frame in _frames(printer, rewriter, leaves, sources):
            shift = leaves[index].height - float(page.mediabox[3])
            content = b"q 1 0 0 1 0 %.3f cm\n%sQ\n" % (shift, frame.content)
            # A head is read before the body, and a foot after it.
            contents[index].insert(0 if is_head else len(contents[index]), content)
            links += _links(page, index, shift)
        for leaf, content_of_page in zip(leaves, contents, strict=True):
            page_object = Dictionary(Type=Name.Page, MediaBox=[0, 0, leaf.width, leaf.height])
            page_object.Resources, page_object.Contents = rewriter.resources, pdf.make_stream(b"".join(content_of_page))
            pdf.pages.append(Page(page_object))
        places, written = _places(body, leaves), io.BytesIO()
        pdf.save(written, deterministic_id=True)
    marked = [(places[id][0], level, label, places[id][2]) for level, label, id in bookmarks if id in places]
    pages = Pages(written.getvalue(), manuscript.glyphs, links, marked, manuscript.numbers, places=places)
    return manuscript.finished(pages, {id: _room(index, leaves[index]) for id, (index, _, _) in places.items()})


def _show(printer: Printer, manuscript: Manuscript) -> tuple[list[tuple[int, str, str]], list[int]]:
    """The bookmarks as level, label and id, and the numbers of the pictures that must appear."""
    sizes = {
        address: (number, *(f"{max(side, _SMALLEST) / POINTS_PER_PIXEL:.3f}" for side in (one.width, one.height)))
        for number, (address, one) in enumerate(manuscript.pictures.items(), FIRST_PICTURE)
    }
    answer = printer.ask("body", manuscript.html, manuscript.style, sizes, _PROBES)
    if answer["refused"]:
        raise Refusal(LOADS_NOTHING.format(url=answer["refused"][0][:200]))
    if answer["unread"]:
        raise Refusal(UNREADABLE_IMAGE.format(url=answer["unread"][0][:60]))
    return answer["bookmarks"], answer["shown"]


def _leaf(page: Page, body: Rewritten) -> _Leaf:
    area = next((marker.clip for marker in body.markers if marker.number == AREA), None)
    if area is None:
        raise Refusal(_INCOMPLETE)
    return _Leaf(round(float(page.mediabox[2]), 2), round(float(page.mediabox[3]), 2), area, body)


def _refuse_gaps(pictures: Iterable[int], pages: Iterable[Rewritten]) -> None:
    """A formula must never be missing in silence."""
    if set(pictures) - {marker.number for page in pages for marker in page.markers}:
        raise Refusal(_INCOMPLETE)


def _frames(
    printer: Printer, rewriter: Rewriter, leaves: Sequence[_Leaf], sources: ExitStack
) -> Iterator[tuple[int, bool, Page, Rewritten]]:
    """For each margin box with a running element: its leaf's index, whether it is a head, and a page that shows it."""
    boxes = [
        (index, number, box)
        for index, leaf in enumerate(leaves)
        for number, box, _ in leaf.body.markers
        if FIRST_RUNNING <= number < FIRST_PICTURE
    ]
    if not boxes:
        return
    placed = [
        (number, at + 1, box.llx, leaves[at].height - box.ury, box.width, box.height) for at, number, box in boxes
    ]
    paper = (max(leaf.width for leaf in leaves), max(leaf.height for leaf in leaves))
    shown = printer.ask("frames", placed, len(leaves), paper)
    pages = sources.enter_context(pikepdf.open(io.BytesIO(printer.printed()))).pages
    if len(pages) != len(boxes):
        raise Refusal(_INCOMPLETE)
    for (index, _, box), page, pictures in zip(boxes, pages, shown, strict=True):
        frame = rewriter.rewritten(page)
        _refuse_gaps(pictures, [frame])
        yield index, box.lly > leaves[index].height / 2, page, frame


def _links(page: Page, index: int, shift: float) -> Iterator[Link]:
    for link in page.get("/Annots", ()):
        if "/A" in link and "/URI" in link.A:
            left, bottom, right, top = (float(corner) for corner in link.Rect.as_list())
            yield index, str(link.A.URI), [round(one, 1) for one in (left, bottom + shift, right, top + shift)]


def _places(body: Pdf, leaves: Sequence[_Leaf]) -> dict[str, tuple[int, float, float]]:
    """The browser gives them without the margins and the print's scale, so they are measured against the probes."""
    indices = {page.obj.objgen: index for index, page in enumerate(body.pages)}
    given: dict[str, tuple[int, float, float]] = {}
    targets: Mapping[str, pikepdf.Object] = dict(body.Root.get("/Dests", Dictionary()).items())
    for name, target in sorted(targets.items()):
        index = indices[target[0].objgen]
        given[unquote(name[1:])] = (index, float(target[2]), leaves[index].height - float(target[3]))
    if not _PROBES.keys() <= given.keys():
        raise Refusal(_INCOMPLETE)
    (_, left, top), (_, aside, _) = given.pop(_ORIGIN), given.pop(_ASIDE)
    scale = _PROBES[_ASIDE] / (aside - left)
    return {
        id: (index, round(area.llx + scale * (x - left), 1), round(area.ury - scale * (y - top), 1))
        for id, (index, x, y) in given.items()
        for area in (leaves[index].area,)
    }


def _room(index: int, leaf: _Leaf) -> Room:
    area = leaf.area
    return Room(index, leaf.width, leaf.height, area.llx + BLEED, leaf.height - area.ury, leaf.height - area.lly)
