"""What each part prints. A part holds all that its pages depend on, so that it can be set anywhere and cached."""

from itertools import accumulate
from typing import Any, ClassVar

from calcdoc.core.record import Detail, Given, Limit, Rating, Record, Statement
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT
from calcdoc.project.reservations import own_wordings
from calcdoc.project.results import PositionResult
from calcdoc.report import markup
from calcdoc.report.blocks import Block, Blocks, once
from calcdoc.report.citing import Citations
from calcdoc.report.condensing import Condensed, Line, condensed, symbol_of
from calcdoc.report.setter import Setter
from calcdoc.report.taken_loads import taken_load_blocks, taken_loads
from calcdoc.report.verdicts import STATUSES, caveats, standing_notices, subject_of, verdict_of

Variables = dict[str, Any]


class Content:
    template: ClassVar[str]

    def variables(self, setter: Setter) -> Variables:
        """What the template may use: plain data and markup, and nothing that can be called."""
        return {}


@struct
class Changes(Content):
    template = "changes.html"
    record: Record

    def variables(self, setter: Setter) -> Variables:
        return {"blocks": Blocks(setter).of(Line(*numbered) for numbered in enumerate(self.record.entries))}


@struct
class Sheets(Content):
    """The pages of one position."""

    template = "position.html"
    position: PositionResult
    detail: Detail
    marks: frozenset[str]

    @property
    def worked(self) -> bool:
        """A text has nothing to summarise, and a schedule's overview is its summary."""
        return self.detail != "summary" or next(self.position.record.steps, None) is None

    def lines(self) -> Condensed:
        position = self.position
        return condensed(position.record, prints_all=position.prints_all) if self.worked else Condensed([], {})

    def inputs(self) -> list[Given | Statement]:
        record = self.position.record
        said = record.chosen.wording if record.chosen and not self.marks else None
        tabled = set(map(id, self.taken_loads()))
        return [one for one in record.inputs if getattr(one, "value", NO_TEXT) != said and id(one) not in tabled]

    def taken_loads(self) -> list[Given]:
        return taken_loads(self.position.record.inputs)

    def limits(self) -> list[Limit]:
        return [limit for limit in self.position.record.limits if self.worked or limit.status != "pass"]

    def variables(self, setter: Setter) -> Variables:
        position, record, words = self.position, self.position.record, setter.words
        blocks, citations = Blocks(setter, self.detail, self.marks), Citations(record)
        setter.citations = citations if setter.has_legend else None
        blocks.standard_symbols = bool(citations.main) and position.type != "custom"
        worked, listed = self.worked, self.limits()
        lines, setter.same_as = self.lines()
        symbols = map(symbol_of, (*record.inputs, *(line.entry for line in lines)))
        setter.defined = {symbol.key for symbol in symbols if symbol}
        groups, taken = blocks.inputs(self.inputs()), self.taken_loads()
        chosen = [one for one in position.reservations if one.kind == "authors_choice" and record.verifications]
        return {
            "id": markup.plain(position.id),
            "detail": self.detail,
            "kind": words(position.type_title) if position.title != position.type_title else "",
            "status": record.status,
            "verdict": words(verdict_of(position)),
            "results": [
                Block(
                    "row",
                    words(subject_of(v)),
                    setter.source(v.step.source),
                    setter.picture(setter.rating(Rating(v.utilisation, v.status))),
                    value=words(STATUSES[v.status]),
                    status=v.status,
                    anchor=setter.anchor_of(v.step.symbol) if worked and v.printed else "",
                    changed=v.step.symbol.key in self.marks,
                )
                for v in record.verifications
                if v.printed or not v.passed
            ],
            "caveats": [words(caveat) for caveat in (*caveats(record), *own_wordings(chosen))],
            "notices": [words(notice) for notice in (*record.notices, *standing_notices(record))],
            "figures": [blocks.figure(figure) for figure in record.figures],
            "remarks": position.remarks
            and Block("prose", body=markup.prose(position.remarks, setter.language), changed="remarks" in self.marks),
            "chosen": words(record.chosen.wording if record.chosen else None),
            "sources": words(citations.legend),
            "inputs": blocks.rows(one for one in record.inputs if not any(one is load for load in taken)),
            "input_columns": _in_two_columns(groups),
            "limits": blocks.limits(listed),
            "limits_kept": len(once(record.limits)) - len(once(listed)),
            "blocks": [*taken_load_blocks(taken, setter, self.marks), *blocks.of(lines)],
            "requirements": blocks.requirements(record.requirements),
            "not_covered": [words(text) for text in record.not_covered],
        }


def _in_two_columns(groups: list[Block]) -> list[list[Block]]:
    """Rows with the headings of their groups, parted where both columns come out about equally long."""
    rows = [one for group in groups for one in (Block("heading", group.text, group.source), *group.rows)]
    rows = [row for row in rows if row.kind != "heading" or row.text or row.source]
    ends = list(accumulate(row.height for row in rows))

    def longer(start: int) -> int:
        within = rows[start].kind != "heading"
        return max(ends[start - 1], ends[-1] - ends[start - 1] + within) + within

    starts = [start for start in range(1, len(rows)) if rows[start - 1].kind != "heading"]
    if not starts:
        return [rows] if rows else []
    start = min(starts, key=longer)
    heading = next((row for row in reversed(rows[: start + 1]) if row.kind == "heading"), rows[start])
    return [rows[:start], rows[start:] if rows[start] is heading else [heading, *rows[start:]]]
