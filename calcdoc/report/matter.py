"""What the parts before and after the positions print."""

from typing import Literal

from markupsafe import Markup

from calcdoc.core.inserts import as_ranges
from calcdoc.core.record import Detail, Prose, Rating, Status
from calcdoc.core.sources import Document
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Language, Text
from calcdoc.report import markup
from calcdoc.report.contents import Content, Variables
from calcdoc.report.document import Revision
from calcdoc.report.setter import Setter
from calcdoc.report.verdicts import STANDINGS


@struct
class Cover(Content):
    """`details` are the project's, by their keys. `failing` has the ids of the positions that are no pass, and
    `reservations` those that each kind of reservation concerns.
    """

    template = "cover.html"
    details: tuple[tuple[str, Text, Text], ...]
    logo: bytes | None
    status: Status
    failing: tuple[str, ...]
    has_caveats: bool
    reservations: tuple[tuple[Text, tuple[str, ...]], ...]
    detail: Detail
    revisions: tuple[Revision, ...]
    since: Revision | None

    def variables(self, setter: Setter) -> Variables:
        words = setter.words
        return {
            "details": [
                {
                    "key": key,
                    "name": words(name),
                    "value": markup.date(v.plain("en"), setter.language) if key == "date" else words(v),
                }
                for key, name, v in self.details
            ],
            "logo": self.logo and markup.image_url(self.logo),
            "status": self.status,
            "failing": [markup.plain(id) for id in self.failing],
            "has_caveats": self.has_caveats,
            "reservations": [
                {"kind": words(kind), "ids": [markup.plain(id) for id in ids]} for kind, ids in self.reservations
            ],
            "detail": self.detail,
            "revisions": [_revision(revision, setter) for revision in self.revisions],
            "since": self.since and _revision(self.since, setter),
        }


def _revision(revision: Revision, setter: Setter) -> dict[str, Markup]:
    name, date = markup.plain(revision.name), markup.date(revision.date, setter.language)
    return {"name": name, "date": date, "note": setter.words(revision.note)}


@struct
class ContentsLine:
    """A chapter without a page has the anchor of the part that follows it. `as_images` are foreign pages' numbers."""

    anchor: str
    id: str
    title: Text
    chosen: Text = NO_TEXT
    rank: Literal["", "chapter", "within"] = ""
    as_images: tuple[int, ...] = ()

    def label(self, language: Language) -> str:
        return " ".join(f"{self.id} {self.title.plain(language)}".split())

    @property
    def remark(self) -> Text:
        text = Text("(Seite {pages} der Datei als Bild)", "(page {pages} of the file as an image)")
        return text.format(pages=as_ranges(self.as_images)) if self.as_images else NO_TEXT


@struct
class Contents(Content):
    template = "contents.html"
    lines: tuple[ContentsLine, ...]

    def variables(self, setter: Setter) -> Variables:
        lines = [
            {
                "id": markup.plain(line.id),
                # The remark is a part of the title, so that a project's own template prints it too.
                "title": setter.words(Text.join(filter(None, (line.title, line.remark)), " ")),
                "chosen": setter.words(line.chosen),
                "rank": line.rank,
                "link": setter.link(line.anchor),
                "page": setter.page_of(line.anchor),
            }
            for line in self.lines
        ]
        return {"lines": lines}


@struct
class Remarks(Content):
    template = "remarks.html"
    remarks: Prose | None
    documents: tuple[Document, ...]
    materials: tuple[Text, ...]

    def variables(self, setter: Setter) -> Variables:
        words = setter.words
        return {
            "remarks": self.remarks and markup.prose(self.remarks, setter.language),
            "documents": [
                {"name": words(d.name), "title": words(d.title), "standing": words(STANDINGS[d.standing])}
                for d in self.documents
            ],
            "materials": [words(material) for material in self.materials],
        }


@struct
class SummaryLine:
    id: str
    title: Text
    governing: Text
    rating: Rating
    verdict: Text
    caveats: tuple[Text, ...]
    anchor: str
    chosen: Text
    is_chapter: bool


@struct
class Summary(Content):
    template = "summary.html"
    lines: tuple[SummaryLine, ...]

    def variables(self, setter: Setter) -> Variables:
        words = setter.words
        lines = [
            {
                "id": markup.plain(line.id),
                "link": setter.link(line.anchor),
                "chosen": words(line.chosen),
                "is_chapter": line.is_chapter,
                "title": words(line.title),
                "governing": words(line.governing),
                "bar": "" if line.rating.utilisation is None else setter.picture(setter.rating(line.rating)),
                "status": line.rating.status,
                "verdict": words(line.verdict),
                "caveats": [words(caveat) for caveat in line.caveats],
            }
            for line in self.lines
        ]
        return {"lines": lines}


@struct
class Closing(Content):
    template = "closing.html"
    author: Text | None
    checker: Text | None

    def variables(self, setter: Setter) -> Variables:
        return {"author": setter.words(self.author), "checker": setter.words(self.checker)}
