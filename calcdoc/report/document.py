"""What a report consists of."""

from collections.abc import Mapping

from calcdoc.core.record import Detail, Record
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Language, Text
from calcdoc.project.results import PositionResult, ProjectResult


@struct
class Revision:
    name: str
    date: str
    note: Text = NO_TEXT


@struct
class Addendum:
    """Only what differs from the revision `since`. `changes` is printed as the list of changes.

    `marks` names the positions to print, each with what gets a bar in the margin: the keys of its symbols,
    `limit:ID`, `requirement:NAME`, `input:MEANING` for an input in words by its English meaning, `entry:N` for
    the record's entry at that index, `row:N:R` for a row of that table instead of all of it, and `remarks`.
    """

    since: Revision
    changes: Record
    marks: Mapping[str, frozenset[str]]


@struct
class Report:
    """The cover lists `revisions`. Pages carry the revision and date of `result.info`.

    A `detail` holds for every position, whatever the project file says.
    """

    result: ProjectResult
    language: Language
    detail: Detail | None = None
    revisions: tuple[Revision, ...] = ()
    addendum: Addendum | None = None

    @property
    def level(self) -> Detail:
        return self.detail or self.result.detail

    def detail_of(self, position: PositionResult) -> Detail:
        return self.detail or position.detail or self.result.detail

    @property
    def positions(self) -> list[PositionResult]:
        """Those that get pages."""
        printed = (position for position in self.result.positions if position.printed)
        return [position for position in printed if not self.addendum or position.id in self.addendum.marks]
