"""The rows of a sheet in which nothing wraps, as pictures.

Laying them out cell by cell would take an engine three times as long as all the rest of the page. The measures here
are those of our own style sheets, so a project with templates of its own gets no strips.
"""

import re
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from calcdoc.report.drawing import MM, Box, Ink, Mark, Placed, rectangle
from calcdoc.report.paper.inline_type import SOURCE, NeedsTheEngine, Type, inline_box
from calcdoc.report.setter import DRAWING, WIDTH, Setter

_LINE = re.compile(r'<table class="line (\w+)-line (?:pass)?" id="([^"]*)">(.*?)</table>', re.DOTALL)
_VALUES = re.compile(r'<table class="values">\s*(<colgroup>.*?</colgroup>)(.*?)</table>', re.DOTALL)
_BARE = re.compile(r'<p class="bare">(.*?)</p>', re.DOTALL)
_GRID = re.compile(
    r'<table class="grid short" style="width: (\d\d?\.\d+)%; font-size: 9.0pt" id="([^"]*)">(.*?)</table>', re.DOTALL
)
_LIMITS = re.compile(r'(<table class="limit-lines">.*?</thead>)(.*?)(?=</table>)', re.DOTALL)
_RESULTS = re.compile(
    r'(<div class="result pass">(?:(?!</div>).)*?<table class="results">)(.*?)(?=</table>)', re.DOTALL
)
_ROW = re.compile(r"<tr([^>]*)>(.*?)</tr>", re.DOTALL)
_CELL = re.compile(r"<t[dh]( [^>]*)?>(.*?)</t[dh]>", re.DOTALL)
_ATTRIBUTE = re.compile(r'(\w+)="([^"]*)"')
_BARE_VALUE = re.compile(r'<span id="([^"]*)">(.*?)</span>(?=<span id=|$)', re.DOTALL)
_WIDTH = re.compile(r"width: ([\d.]+)")

# In em: how far the middle of a line of text stands above its baseline.
_MIDDLE = 0.305
_GUTTER, _MEANING, _SOURCE, _INDENT = 1.5 * MM, 44.5 * MM, 21 * MM, 5 * MM
_COLUMNS = {4: (46 * MM, 41 * MM, 42 * MM, 41 * MM), 2: (42 * MM, 41 * MM)}
# The columns after the first, which takes the rest. The results stand within a frame.
_OF_LIMITS = {5: (63.5 * MM, 24 * MM, 10.5 * MM, 20 * MM), 3: (63.5 * MM, 20 * MM)}
_OF_RESULTS, _FRAMED = (27 * MM, 25 * MM, 13 * MM), WIDTH - 5 * MM - 1.2
_BARE_WIDTH, _BARE_GAP = 39.9 * MM, 2.5 * MM
_SHADE, _RULE = Ink(fill=0xE6 / 0xFF), Ink(fill=0xBB / 0xFF)
_VALUE = Type(source_gap=0.8 * MM)


class Spacing(NamedTuple):
    """The heights of lines in em, and the room above and below a cell's text."""

    line_height: float
    bare_height: float
    step: float
    value: float
    group: float
    cell: float
    result: float


FULL = Spacing(1.14, 1.25, 0.45 * MM, 0.28 * MM, 0.7 * MM, 0.25 * MM, 0.2 * MM)
CLOSE = Spacing(1.08, 1.18, 0.3 * MM, 0.08 * MM, 0.5 * MM, 0.08 * MM, 0.08 * MM)


class Cell(NamedTuple):
    attributes: dict[str, str]
    html: str


class Strips:
    """`beside` leads from an id that has become part of a strip to the strip's own, and how far right of it it lies."""

    def __init__(self, setter: Setter, spacing: Spacing) -> None:
        self._setter, self._spacing = setter, spacing
        self.beside: dict[str, tuple[str, float]] = {}

    def within(self, html: str) -> str:
        kinds = {_LINE: self._line, _VALUES: self._values, _BARE: self._bare, _GRID: self._grid}
        for pattern, draw in (kinds | {_LIMITS: self._limits, _RESULTS: self._results}).items():
            html = pattern.sub(_or_unchanged(draw), html)
        return html

    def _line(self, table: re.Match[str]) -> str:
        kind, id, rows = table[1], table[2], [_cells(row) for _, row in _ROW.findall(table[3])]
        meaning, *rest = rows[0]
        sources = [self._box(one.html, SOURCE, _SOURCE) for one in rest if one.attributes.get("class") == "source"]
        placed, end = [(WIDTH - one.width, one) for one in sources], WIDTH - _SOURCE * len(sources) - _GUTTER
        lead = _WIDTH.match(meaning.attributes.get("style", ""))
        room = end if rows[1:] else float(lead[1]) * MM if lead else _MEANING
        words = (0, self._box(meaning.html, Type(bold=kind == "verification"), room))
        if rows[1:]:
            lines = [[words, *placed], [(_INDENT, self._box(rows[1][0].html, Type(), WIDTH - _INDENT))]]
        else:
            lines = [[words, (room + _GUTTER, self._box(rest[0].html, Type(), end - room - _GUTTER)), *placed]]
        padding = self._spacing.step
        return self._image([self._row(one, padding, padding) for one in lines], WIDTH, {id: 0}, f" {kind}-line")

    def _values(self, table: re.Match[str]) -> str:
        columns = _COLUMNS[table[1].count("<col") - 1]
        draw = _or_unchanged(lambda row: f"</table>{self._value_row(row, columns)}<table>")
        head = f'<table class="values">{table[1]}'
        tables = f"<table>{_ROW.sub(draw, table[2])}</table>"
        return re.sub(r"<table>\s*</table>", "", tables).replace("<table>", head)

    def _value_row(self, row: re.Match[str], columns: Sequence[float]) -> str:
        heads, edges, column = "group" in row[1], [0, *accumulate(columns)], 0
        placed, ids = [], dict[str, float]()
        for cell in _cells(row[2]):
            start, column = edges[column], column + int(cell.attributes.get("colspan", 1))
            placed.append((start, self._box(cell.html, _VALUE._replace(bold=heads), edges[column] - start - _GUTTER)))
            ids |= {cell.attributes["id"]: start} if cell.attributes.get("id") else {}
        spacing = self._spacing
        return self._image(
            [self._row(placed, spacing.group if heads else spacing.value, spacing.value)], edges[-1], ids
        )

    def _bare(self, paragraph: re.Match[str]) -> str:
        if self._spacing is FULL:
            raise NeedsTheEngine
        lines: list[list[tuple[str, float, Box]]] = []
        x = WIDTH
        for id, html in _BARE_VALUE.findall(paragraph[1]):
            box = self._box(html, Type(), WIDTH - _BARE_GAP)
            width = max(box.width, _BARE_WIDTH) + _BARE_GAP
            if x + width > WIDTH:
                lines.append([])
                x = 0
            lines[-1].append((id, x, box))
            x += width
        rows = (self._row([(x, box) for _, x, box in line], 0, 0, self._spacing.bare_height) for line in lines)
        ids = ({id: x for id, x, _ in line} for line in lines)
        return "".join(self._image([row], WIDTH, its) for row, its in zip(rows, ids, strict=True))

    def _grid(self, table: re.Match[str]) -> str:
        width, side, rows = float(table[1]) / 100 * WIDTH, 0.48 * 9, []
        heads, *body = ((attributes, _cells(row)) for attributes, row in _ROW.findall(table[3]))
        shares = (float(found[1]) for cell in heads[1] if (found := _WIDTH.match(cell.attributes["style"])))
        edges = [0, *accumulate(width * share / 100 for share in shares)]
        for number, (attributes, cells) in enumerate((heads, *body)):
            governs = "governing" in attributes
            boxes = []
            for cell, left, right in zip(cells, edges, edges[1:], strict=False):
                box = self._box(cell.html, Type(bold=governs or not number), right - left - 2 * side)
                x = right - side - box.width if cell.attributes.get("class") == "number" else left + side
                boxes.append(self._row([(x, box)], 0, 0))
            padding, rule = (self._spacing.cell, 0.3) if number else (FULL.cell, 0.4)
            height = max(box.height for box in boxes) + 2 * padding
            back: list[Mark] = [rectangle(0, 0, width, height, _SHADE)] * governs
            back.append(rectangle(0, height, width, height + rule, _RULE if number else Ink(fill=0)))
            marks = Placed([(back, 0, 0), *((box.marks, 0, (height - box.height) / 2) for box in boxes)])
            rows.append(Box(width, 0, height + rule, marks))
        return self._image(rows, width, {table[2]: 0}, " grid")

    def _limits(self, table: re.Match[str]) -> str:
        """The table stays, since its head repeats on the next page."""
        columns = _OF_LIMITS[table[1].count("<col") - 1]
        gaps = [*[_GUTTER] * len(columns), 0]

        def draw(row: re.Match[str]) -> str:
            image = self._image([self._table_row(_cells(row[2]), WIDTH, columns, gaps, self._spacing.cell)], WIDTH, {})
            return f'<tr{row[1]}><td class="strip" colspan="{len(gaps)}">{image}</td></tr>'

        return table[1] + _ROW.sub(_or_unchanged(draw), table[2])

    def _results(self, table: re.Match[str]) -> str:
        """Their widths stand in the cells of the first row, so all rows are drawn or none."""
        rows = (_cells(row) for _, row in _ROW.findall(table[2]))
        drawn = [
            self._table_row(row, _FRAMED, _OF_RESULTS, (2 * MM, 3 * MM, 0, 0), self._spacing.result) for row in rows
        ]
        return f'{table[1]}<tr><td class="strip">{self._image(drawn, _FRAMED, {})}</td></tr>'

    def _table_row(
        self, cells: Sequence[Cell], width: float, columns: Sequence[float], gaps: Sequence[float], padding: float
    ) -> Box:
        """Sources and the last cell are flush right."""
        if len(cells) != len(gaps) or any(
            cell.attributes.get("class") not in (None, "source", "pass") for cell in cells
        ):
            raise NeedsTheEngine
        edges, placed = list(accumulate((0, width - sum(columns), *columns))), []
        for cell, (left, right), gap in zip(cells, pairwise(edges), gaps, strict=True):
            kind = SOURCE if cell.attributes.get("class") == "source" else Type()
            box = self._box(cell.html, kind, right - left - gap)
            placed.append((right - gap - box.width if kind is SOURCE or cell is cells[-1] else left, box))
        return self._row(placed, padding, padding)

    def _box(self, html: str, kind: Type, room: float) -> Box:
        box = inline_box(html, kind, self._setter.drawings)
        if box.width > room:
            raise NeedsTheEngine
        return box

    def _row(self, placed: Sequence[tuple[float, Box]], above: float, below: float, line_height: float = 0) -> Box:
        """On one baseline. It hangs from its top."""
        half = (line_height or self._spacing.line_height) * 9 / 2
        ascent = above + max(half + 9 * _MIDDLE, *(box.ascent for _, box in placed))
        descent = below + max(half - 9 * _MIDDLE, *(box.descent for _, box in placed))
        return Box(WIDTH, 0, ascent + descent, Placed([(box.marks, x, ascent) for x, box in placed]))

    def _image(self, rows: Sequence[Box], width: float, ids: dict[str, float], classes: str = "") -> str:
        *tops, height = 0, *accumulate(row.height for row in rows)
        marks = Placed([(row.marks, 0, top) for row, top in zip(rows, tops, strict=True)])
        self._setter.drawings.append((Box(width, 0, height, marks), 1))
        first = next(filter(None, ids), "")
        self.beside |= {id: (first, x) for id, x in ids.items() if id and (x or id != first)}
        named = f' id="{first}"' if first else ""
        return f'<img class="strip{classes}" src="{DRAWING}{len(self._setter.drawings) - 1}"{named}>'


def _cells(row: str) -> list[Cell]:
    return [Cell(dict(_ATTRIBUTE.findall(attributes)), html) for attributes, html in _CELL.findall(row)]


def _or_unchanged(draw: Callable[[re.Match[str]], str]) -> Callable[[re.Match[str]], str]:
    def drawn(found: re.Match[str]) -> str:
        try:
            return draw(found)
        except NeedsTheEngine:
            return found[0]

    return drawn
