"""`pdf`: pages of a plan, a report or another program's printout, with labels for the positions."""

import re
from collections.abc import Iterator, Sequence
from typing import Annotated, Any

from calcdoc.core.inserts import (
    LONGEST_SIDE_MM,
    MOST_PAGES,
    POINTS_PER_MM,
    Insert,
    InsertedPage,
    Tag,
    as_ranges,
    page_sizes,
)
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import LANGUAGES, Text
from calcdoc.inputs.fields import Kind, Line, Measure, Whole, scalar
from calcdoc.inputs.models import Inputs, key
from calcdoc.inputs.position import Position, PositionType
from calcdoc.inputs.reading import ProjectFile, Reading

MOST_LABELS = 500

_RANGE = re.compile(r"\s*([1-9][0-9]{0,4})\s*(?:[-–]\s*([1-9][0-9]{0,4})\s*)?")
_TOO_MANY = Text(
    "Eine Position nimmt höchstens {most} Seiten auf, nicht {count}. Wählen Sie mit `pages` weniger.",
    "A position takes at most {most} pages, not {count}. Choose fewer with `pages`.",
)


class _Pdf(Kind):
    ROLE = "file"

    def read(self, raw: Any, reading: Reading, annotated: Any) -> ProjectFile:
        file = raw if isinstance(raw, ProjectFile) else reading.file(scalar(raw))
        page_sizes(file.name, file.data)
        return file


@struct
class PageNumbers:
    numbers: tuple[int, ...]

    def __str__(self) -> str:
        return as_ranges(self.numbers)


class _Pages(Kind):
    def read(self, raw: Any, reading: Reading, annotated: Any) -> PageNumbers:
        if isinstance(raw, PageNumbers):
            return raw
        written = ",".join(map(scalar, raw)) if isinstance(raw, list) else scalar(raw)
        found = [_RANGE.fullmatch(piece) for piece in re.split("[,;]", written)]
        ranges = [range(int(one[1]), int(one[2] or one[1]) + 1) for one in found if one]
        if len(ranges) < len(found) or not all(ranges):
            raise Refusal(Text("Nennen Sie Seiten etwa so: 1-3, 7.", "Name pages like this: 1-3, 7."))
        if (count := sum(map(len, ranges))) > MOST_PAGES:
            raise Refusal(_TOO_MANY.format(most=MOST_PAGES, count=count))
        numbers = tuple(number for pages in ranges for number in pages)
        if len(set(numbers)) < count:
            raise Refusal(Text("Eine Seite ist zweimal genannt.", "A page is named twice."))
        return PageNumbers(numbers)

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"type": ["string", "integer", "array"]}


@struct
class Labelled:
    """What is chosen counts as an input, so that the plan's fingerprint and an addendum follow it."""

    id: str
    chosen: Text

    def __str__(self) -> str:
        wordings = (f"{self.id} ({self.chosen.plain(language)})" for language in LANGUAGES)
        return " | ".join(dict.fromkeys(wordings)) if self.chosen else self.id


class _Labelled(Kind):
    ROLE = "position"

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Labelled:
        if isinstance(raw, Labelled):
            return raw
        id = Line(100).read(raw, reading, str)
        return Labelled(id, reading.chosen_of(id))


class _Share(Measure):
    """A bare 0.35 could mean 35 % as well as 0.35 %."""

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        if not isinstance(raw, Quantity) and not scalar(raw).endswith("%"):
            text = Text(
                "Geben Sie den Ort in Prozent der Seite an: 35 %.", "Give the place in per cent of the page: 35 %."
            )
            raise Refusal(text)
        return super().read(raw, reading, annotated)


Share = Annotated[Quantity, _Share("%", least=0, most=100)]


class Label(Inputs):
    position: Annotated[Labelled, _Labelled()] = key("Beschriftete Position", "Labelled position")
    page: Annotated[int, Whole(most=99_999)] | None = key("Seite der Datei", "Page of the file", None)
    x: Share = key("Abstand vom linken Rand", "Distance from the left edge")
    y: Share = key("Abstand vom oberen Rand", "Distance from the top edge")


class ForeignPdf(Position):
    file: Annotated[ProjectFile, _Pdf()] = key("PDF-Datei", "PDF file")
    pages: Annotated[PageNumbers, _Pages()] | None = key("Seiten, etwa 1-3, 7", "Pages, such as 1-3, 7", None)
    labels: list[Label] = key("Beschriftungen", "Labels", [], max_length=MOST_LABELS)

    @property
    def sizes(self) -> Sequence[tuple[float, float]]:
        return page_sizes(self.file.name, self.file.data)

    @property
    def numbers(self) -> Sequence[int]:
        return self.pages.numbers if self.pages else range(1, len(self.sizes) + 1)

    def faults(self) -> Iterator[Refusal]:
        if not isinstance(self.file, ProjectFile) or not isinstance(self.pages, PageNumbers | None):
            return
        sizes, numbers = self.sizes, self.numbers
        if max(numbers) > len(sizes):
            text = Text("„{name}“ endet mit Seite {last}.", "“{name}” ends with page {last}.")
            yield Refusal(text.format(name=self.file.name, last=len(sizes)), "pages")
        elif len(numbers) > MOST_PAGES:
            yield Refusal(_TOO_MANY.format(most=MOST_PAGES, count=len(numbers)), "file")
        elif large := [number for number in numbers if max(sizes[number - 1]) / POINTS_PER_MM > LONGEST_SIDE_MM + 1]:
            text = Text(
                "Seite {page} misst {width} × {height} mm. Möglich sind {most} mm je Kante.",
                "Page {page} measures {width} × {height} mm. A side may be {most} mm long.",
            )
            width, height = (round(side / POINTS_PER_MM) for side in sizes[large[0] - 1])
            yield Refusal(text.format(page=large[0], width=width, height=height, most=LONGEST_SIDE_MM), "file")
        for index, label in enumerate(self.labels):
            if label.page is None and len(numbers) > 1:
                yield Label.missing("page").under("labels", index)
            elif label.page is not None and label.page not in numbers:
                text = Text(
                    "Diese Seite wird nicht übernommen. Möglich sind: {pages}.",
                    "This page is not taken in. The choices are: {pages}.",
                )
                yield Refusal(text.format(pages=as_ranges(numbers)), "labels", index, "page")


def insert(sheet: Sheet, data: ForeignPdf) -> None:
    def tags(number: int) -> Iterator[Tag]:
        for label in data.labels:
            if label.page in (None, number):
                yield Tag(label.position.id, label.position.chosen, label.x.value, label.y.value)

    pages = tuple(InsertedPage(number, *data.sizes[number - 1], tuple(tags(number))) for number in data.numbers)
    sheet.insert(Insert(data.file.name, data.file.data, pages))
    text = Text("Eingefügt: {name}, Seite {pages}.", "Inserted: {name}, page {pages}.")
    sheet.note(text.format(name=data.file.name, pages=as_ranges(data.numbers)))


EXAMPLE = """\
id: PP
type: pdf
title: Position plan
file: plan.pdf
pages: 1
"""

TYPE = PositionType("pdf", Text("Anlage", "Enclosure"), ForeignPdf, insert, EXAMPLE)
