"""Chapters: where their headings stand, and how they order the contents."""

from collections.abc import Container
from dataclasses import replace
from itertools import pairwise

from calcdoc.core.record import Prose
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.project.results import PositionResult
from calcdoc.report import markup
from calcdoc.report.contents import Content, Variables
from calcdoc.report.document import Report
from calcdoc.report.matter import ContentsLine
from calcdoc.report.setter import Setter

# Remarks of up to about a third of a page stand above the chapter's first position.
MOST_LINES, LETTERS_IN_A_LINE = 18, 100


@struct
class Opening(Content):
    template = "chapter.html"
    id: str
    title: Text
    remarks: Prose | None
    changed: bool

    def variables(self, setter: Setter) -> Variables:
        return {
            "id": markup.plain(self.id),
            "title": setter.words(self.title),
            "remarks": self.remarks and markup.prose(self.remarks, setter.language),
            "changed": self.changed,
        }


def opening(chapter: PositionResult, report: Report) -> Opening:
    marks = report.addendum.marks.get(chapter.id, ()) if report.addendum else ()
    return Opening(chapter.id, chapter.title, chapter.remarks, "remarks" in marks)


def openings(report: Report) -> dict[str, Opening]:
    """By the id of the position above which each stands. A foreign page has no room for one."""
    printed = (position for position in report.result.positions if position.printed)
    return {
        first.id: opening(chapter, report)
        for chapter, first in pairwise(printed)
        if chapter.is_chapter and not first.is_chapter and not first.record.insert and _is_short(chapter.remarks)
    }


def _is_short(remarks: Prose | None) -> bool:
    if not remarks:
        return True
    lines = (sum(1 + len(line) // LETTERS_IN_A_LINE for line in text.splitlines()) for text in (remarks.de, remarks.en))
    return not remarks.images and max(lines) <= MOST_LINES


def contents_lines(report: Report, with_pages: Container[str], last_anchor: str) -> list[ContentsLine]:
    """An addendum lists only the chapters of which it prints something."""
    lines: list[ContentsLine] = []
    within = False
    for position in report.result.positions:
        within |= position.is_chapter
        anchor = markup.position_anchor(position.id) if position.id in with_pages else ""
        if position.is_chapter:
            lines.append(ContentsLine(anchor, position.id, position.title, rank="chapter"))
        elif anchor:
            chosen = position.record.chosen.brief if position.record.chosen else NO_TEXT
            lines.append(ContentsLine(anchor, position.id, position.title, chosen, "within" if within else ""))
    kept = [ContentsLine(last_anchor, "", NO_TEXT)]
    for line in reversed(lines):
        if line.anchor or kept[-1].rank == "within" or not report.addendum:
            kept.append(replace(line, anchor=line.anchor or kept[-1].anchor))
    return kept[:0:-1]
