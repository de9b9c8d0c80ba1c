"""A record's table, with columns that are measured here so that it never leaves the page."""

import math
from collections.abc import Sequence
from typing import TypeVar

from markupsafe import Markup

from calcdoc.core.expression import Leaf
from calcdoc.core.numbers import rounded
from calcdoc.core.quantity import Quantity, printed
from calcdoc.core.record import Cell, Column, Rating, Table
from calcdoc.core.sketch import Figure, Plot, Sketch
from calcdoc.core.structs import struct
from calcdoc.core.text import Language, Text
from calcdoc.core.units import unit_named
from calcdoc.report.drawing import MM, Box
from calcdoc.report.figures.plots import DrawnPlot
from calcdoc.report.figures.sketches import draw_sketch
from calcdoc.report.setter import WIDTH, Setter
from calcdoc.report.typography import boxes
from calcdoc.report.typography.symbols import localised
from calcdoc.report.verdicts import MARKS

SIZE, PADDING = 9.0, 3.2 * MM
# A word may be longer, and then breaks anywhere.
LONGEST_WORD = 40 * MM
# In percent of the width. A narrow table has been widened by `_STRETCH`, which it can give back.
_STRETCH, _GAP = 1.15, 3.0
_MOST_SHARE, _FEWEST_ROWS = (100 - 2 * _GAP) * _STRETCH, 5

Item = TypeVar("Item")


@struct
class Grid:
    """`widths` are in percent of the text's, and `size` is in points. A row is whether it governs, and its cells."""

    heads: list[Markup]
    widths: list[float]
    numeric: list[bool]
    rows: list[tuple[bool, list[Markup]]]
    size: float


def draw_figure(figure: Figure, language: Language) -> tuple[Box, Text]:
    """The picture and its caption."""
    if isinstance(figure, Plot):
        return DrawnPlot(figure, language).box(), figure.caption
    return draw_sketch(figure, language)


def grid(table: Table, setter: Setter) -> Grid:
    heads = [Text.join((c.text, f"[{unit_named(c.unit).printed}]"), " ") if c.unit else c.text for c in table.columns]
    columns = [[row[index] if index < len(row) else None for row in table.rows] for index in range(len(heads))]
    numeric = [any(isinstance(cell, int | float | Quantity | Leaf) for cell in cells) for cells in columns]
    contents = [[_content(cell, c, setter) for cell in cells] for c, cells in zip(table.columns, columns, strict=True)]
    needs = [_needs(head, cells, setter.language) for head, cells in zip(heads, contents, strict=True)]
    widths = _shared(needs)
    scale = min(1.0, WIDTH / sum(widths))

    def markup(content: Text | Box, width: float) -> Markup:
        return (
            setter.words(content) if isinstance(content, Text) else setter.picture(content, (width - PADDING) * scale)
        )

    rows = [
        (index in table.governing, [markup(cell, width) for cell, width in zip(cells, widths, strict=True)])
        for index, cells in enumerate(zip(*contents, strict=True))
    ]
    percent = [round(100 * width * scale / WIDTH, 2) for width in widths]
    return Grid([setter.words(head) for head in heads], percent, numeric, rows, round(SIZE * scale, 2))


def folded(long: Grid) -> Grid:
    """A long, narrow table goes on beside itself, and is read downwards."""
    count = min(int(_MOST_SHARE / sum(long.widths)), len(long.rows) // _FEWEST_ROWS)
    if count < 2 or any(governs for governs, _ in long.rows):
        return long
    height, blank = math.ceil(len(long.rows) / count), [Markup()] * len(long.heads)
    cells = [cells for _, cells in long.rows] + [blank] * count
    rows = [(False, _abreast(cells[row::height][:count], Markup())) for row in range(height)]
    scale = min(1, (100 - (count - 1) * _GAP) / (count * sum(long.widths)))
    widths = _abreast([[round(width * scale, 2) for width in long.widths]] * count, _GAP)
    return Grid(
        _abreast([long.heads] * count, Markup()), widths, _abreast([long.numeric] * count, False), rows, long.size
    )


def _abreast(parts: Sequence[Sequence[Item]], between: Item) -> list[Item]:
    return [item for part in parts for item in (between, *part)][1:]


def _content(cell: Cell, column: Column, setter: Setter) -> Text | Box:
    if isinstance(cell, Sketch | Plot):
        return draw_figure(cell, setter.language)[0]
    if isinstance(cell, Rating):
        bar, mark = setter.rating(cell), boxes.letters(MARKS[cell.status].plain(setter.language), SIZE, "bold")
        return boxes.row([bar, boxes.gap(1.3 * MM if bar.width else 0), mark])
    if isinstance(cell, Quantity | Leaf):
        exact = cell.origin is None if isinstance(cell, Quantity) else getattr(cell, "exact", True)
        own = cell.unit.on_page
        unit = own if column.unit is None else unit_named(column.unit)
        bare = column.unit is not None and unit.dimension is cell.unit.dimension
        number = localised(rounded(cell.value / (unit if bare else own).factor, exact=exact), setter.language)
        return Text.literal(number if bare else printed(number, own).replace(" ", "\u00a0"))
    if isinstance(cell, float):
        return Text.literal(localised(rounded(cell), setter.language))
    return Text.of("" if cell is None else cell)


def _needs(head: Text, cells: Sequence[Text | Box], language: Language) -> tuple[float, float]:
    """The width of a column whose cells break at every space, and of one in which they do not break."""
    texts = {cell for cell in cells if isinstance(cell, Text)}
    least = max((cell.width for cell in cells if isinstance(cell, Box)), default=0)
    for text in (head, *texts):
        wording = text.de if language == "de" else text.en
        longest = max(boxes.words(Text(word, word), language, SIZE).width for word in wording.split(" "))
        # Heads and governing rows are bold.
        least = max(least, min(1.1 * longest, LONGEST_WORD))
    most = max([least, *(1.08 * boxes.words(text, language, SIZE).width for text in texts)])
    return least + PADDING, max(most, min(1.1 * boxes.words(head, language, SIZE).width, 44 * MM)) + PADDING


def _shared(needs: Sequence[tuple[float, float]]) -> list[float]:
    """Narrow columns get what they want first. The others share what is left."""
    widths = [least for least, _ in needs]
    waiting = sorted(range(len(needs)), key=lambda index: needs[index][1] - needs[index][0])
    for done, index in enumerate(waiting):
        spare = max(WIDTH - sum(widths), 0)
        widths[index] += min(needs[index][1] - needs[index][0], spare / (len(needs) - done))
    return [width * max(min(WIDTH / sum(widths), _STRETCH), 1) for width in widths]
