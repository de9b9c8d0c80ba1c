"""A report as a list of parts, each of which is a document of its own."""

import pickle
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from calcdoc.core.images import shrunk
from calcdoc.core.record import Rating
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Language, Text
from calcdoc.project.reservations import KINDS
from calcdoc.project.results import PositionResult
from calcdoc.report import chapters, contents, matter
from calcdoc.report.citing import bibliography
from calcdoc.report.contents import Content
from calcdoc.report.document import Report
from calcdoc.report.foreign_pages import ForeignPages
from calcdoc.report.load_path import load_path_of
from calcdoc.report.markup import position_anchor, worded_date
from calcdoc.report.verdicts import remarks_on, verdict_of

_ON_THE_COVER = ("number", "client", "site", "office", "author", "checker", "date", "revision")
# The index of the contents among the parts.
CONTENTS = 1
# In pixels: the room in the running head at 400 dpi.
_HEAD_LOGO = (630, 120)
_LONGEST_STAMPED_FOOT = 60


@struct
class Frame:
    """What stands around every page. `templates` are the project's own."""

    language: Language
    office: Text
    project: Text
    number: str
    revision: str
    date: str
    file_name: str
    is_addendum: bool
    templates: Mapping[str, bytes]
    logo: bytes | None

    @property
    def stamp(self) -> str:
        """The revision and date for the foot, where the joining adds them, so that new ones set no page anew.

        It is empty where the templates print them: a project's own may do so anywhere, and a long foot must wrap.
        """
        said = (self.revision and f"Revision {self.revision}", worded_date(self.date, self.language))
        stamp = "".join(f" · {one}" for one in said if one)
        return "" if self.templates or len(stamp + self.file_name) > _LONGEST_STAMPED_FOOT else stamp


@struct(slots=False)
class Part:
    """`id` and `fingerprint` are a position's. It may open a `chapter`."""

    frame: Frame
    anchor: str
    title: Text
    content: Content
    id: str = ""
    fingerprint: str = ""
    chapter: chapters.Opening | None = None

    @cached_property
    def pickled(self) -> bytes:
        frame = replace(self.frame, revision="", date="") if self.frame.stamp else self.frame
        return pickle.dumps(replace(self, frame=frame), pickle.HIGHEST_PROTOCOL)


def frame_of(report: Report) -> Frame:
    result, info = report.result, report.result.info
    return Frame(
        report.language,
        info.office or NO_TEXT,
        info.title,
        info.number or "",
        info.revision or "",
        info.date or "",
        result.file_name,
        report.addendum is not None,
        dict(result.templates),
        shrunk(info.logo.data, _HEAD_LOGO) if info.logo else None,
    )


def position_parts(report: Report, frame: Frame) -> Iterator[Part]:
    """A chapter has pages of its own only for remarks that find no room above its first position."""
    openings = chapters.openings(report)
    placed = {openings[position.id].id for position in report.positions if position.id in openings}
    for position in report.positions:
        marks = report.addendum.marks[position.id] if report.addendum else frozenset()
        content: Content = contents.Sheets(position, report.detail_of(position), marks)
        if position.is_chapter:
            if position.id in placed or not position.remarks:
                continue
            content = chapters.opening(position, report)
        elif position.record.insert:
            content = ForeignPages(position.record.insert, position.remarks, "remarks" in marks)
        anchor, opening = position_anchor(position.id), openings.get(position.id)
        yield Part(frame, anchor, position.title, content, position.id, position.fingerprint, opening)


def parts_of(report: Report) -> list[Part]:
    frame, info = frame_of(report), report.result.info
    positions = list(position_parts(report, frame))
    closing = Part(frame, "closing", Text("Unterschriften", "Signatures"), matter.Closing(info.author, info.checker))
    lines = chapters.contents_lines(report, {part.id for part in positions}, closing.anchor)
    anchors = {line.id: line.anchor for line in lines}
    summary = matter.Summary(tuple(_summary_line(one, anchors) for one in report.result.positions if one.printed))
    front = [
        Part(frame, "remarks", Text("Vorbemerkungen", "Preliminary remarks"), _remarks(report)),
        Part(frame, "summary", Text("Zusammenfassung", "Summary"), summary),
    ]
    if report.addendum:
        changes = contents.Changes(report.addendum.changes)
        front.insert(0, Part(frame, "changes", Text("Änderungen", "Changes"), changes))
    if report.result.load_path:
        front.append(Part(frame, "load-path", Text("Lastfluss", "Load path"), load_path_of(report.result.positions)))
    index = matter.Contents((*map(_line, front), *lines, _line(closing)))
    cover = Part(frame, "cover", Text("Deckblatt", "Cover"), _cover(report))
    return [cover, Part(frame, "contents", Text("Inhalt", "Contents"), index), *front, *positions, closing]


def outline_of(parts: Sequence[Part]) -> list[matter.ContentsLine]:
    """The lines of the contents, led by the cover and the contents themselves."""
    index = parts[CONTENTS].content
    assert isinstance(index, matter.Contents)
    return [*map(_line, parts[: CONTENTS + 1]), *index.lines]


def contents_naming(parts: Sequence[Part], as_images: Mapping[str, Sequence[int]]) -> Part:
    """Which foreign pages have become images, by their parts' anchors, is known only once those are set."""
    lines = (
        line if line.rank == "chapter" else replace(line, as_images=tuple(as_images.get(line.anchor, ())))
        for line in outline_of(parts)[CONTENTS + 1 :]
    )
    return replace(parts[CONTENTS], content=matter.Contents(tuple(lines)))


def _line(part: Part) -> matter.ContentsLine:
    return matter.ContentsLine(part.anchor, part.id, part.title)


def _cover(report: Report) -> matter.Cover:
    result, info = report.result, report.result.info
    return matter.Cover(
        tuple((key, info.meaning(key), Text.of(getattr(info, key))) for key in _ON_THE_COVER if getattr(info, key)),
        info.logo.data if info.logo else None,
        result.status,
        tuple(position.id for position in result.positions if position.record.status in ("fail", "out_of_scope")),
        any(any(remarks_on(position)) for position in result.positions),
        tuple(_reservations(result.positions)),
        next((level for one in report.positions if (level := report.detail_of(one)) != "full"), "full"),
        report.revisions,
        report.addendum.since if report.addendum else None,
    )


def _reservations(positions: Sequence[PositionResult]) -> Iterator[tuple[Text, tuple[str, ...]]]:
    """A schedule stands for its rows."""
    listed = [position for position in positions if not position.schedule]
    for kind, name in KINDS.items():
        ids = tuple(one.id for one in listed if any(its.kind == kind and not its.position for its in one.reservations))
        if ids:
            yield name, ids
    if ids := tuple(one.id for one in listed if any(its.position for its in one.reservations)):
        yield Text("Übernommene Werte mit Vorbehalt", "Values taken with a reservation"), ids


def _remarks(report: Report) -> matter.Remarks:
    records = [position.record for position in report.result.positions]
    documents = bibliography(report.result.positions)
    materials = dict.fromkeys(material for record in records for material in record.materials)
    by_name = sorted(documents, key=lambda document: document.name.plain(report.language))
    return matter.Remarks(
        report.result.info.remarks, tuple(by_name), tuple(sorted(materials, key=lambda m: m.plain(report.language)))
    )


def _summary_line(position: PositionResult, anchors: Mapping[str, str]) -> matter.SummaryLine:
    record = position.record
    governing = record.governing
    text = governing.step.symbol.text if governing else NO_TEXT
    rating = Rating(record.utilisation, record.status)
    return matter.SummaryLine(
        position.id,
        position.title,
        text,
        rating,
        NO_TEXT if position.is_chapter else verdict_of(position),
        tuple(remarks_on(position)),
        anchors.get(position.id, position_anchor(position.id)),
        record.chosen.brief if record.chosen else NO_TEXT,
        position.is_chapter,
    )
