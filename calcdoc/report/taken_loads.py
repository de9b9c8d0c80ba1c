"""The many loads that a position takes from others, as a table by action in place of a list."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from markupsafe import Markup

from calcdoc.core.numbers import rounded
from calcdoc.core.record import Column, Given, Statement, Table
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.report import markup
from calcdoc.report.blocks import Block
from calcdoc.report.setter import Setter
from calcdoc.report.tables import folded, grid
from calcdoc.report.typography.symbols import localised

# A load's letter and its number in the list, before the count of its shares.
_SHARE = re.compile(r"([A-Za-z]_\d+)_\d+")
FEWEST_SHARES, MOST_COLUMNS = 5, 4
_TITLE, _ACTION = Text("Übernommene Lasten", "Loads taken"), Text("Einwirkung", "Action")


def _column_of(entry: Given | Statement) -> tuple[str, str, str] | None:
    if not isinstance(entry, Given) or not entry.origin or not (share := _SHARE.fullmatch(entry.symbol.name)):
        return None
    return share[1], entry.origin.position, entry.symbol.unit.on_page.name


def taken_loads(inputs: Sequence[Given | Statement]) -> list[Given]:
    """None unless one load has many shares."""
    counts: Counter[object] = Counter(filter(None, map(_column_of, inputs)))
    if max(counts.values(), default=0) < FEWEST_SHARES:
        return []
    return [one for one in inputs if isinstance(one, Given) and counts[_column_of(one)] > 1]


def taken_load_blocks(loads: Sequence[Given], setter: Setter, marks: frozenset[str]) -> Iterator[Block]:
    columns: dict[object, list[Given]] = {}
    for one in loads:
        columns.setdefault(_column_of(one), []).append(one)
    if columns:
        yield Block("heading", setter.words(_TITLE), level=1)
    # Long columns share a table, and so do short ones.
    ranked = sorted(columns.values(), key=len, reverse=True)
    for start in range(0, len(ranked), MOST_COLUMNS):
        yield _table(ranked[start : start + MOST_COLUMNS], setter, marks)


def _rows(columns: Sequence[Sequence[Given]]) -> Iterator[tuple[Text, tuple[Given | None, ...]]]:
    """An action has a second row where a load brings its greatest and its least share."""
    for action in dict.fromkeys(one.symbol.text for column in columns for one in column):
        shares = ([one for one in column if one.symbol.text == action] for column in columns)
        yield from ((action, row) for row in zip_longest(*shares))


def _table(columns: Sequence[Sequence[Given]], setter: Setter, marks: frozenset[str]) -> Block:
    rows = list(_rows(columns))
    heads = (Column(_head(column), column[0].symbol.unit.on_page.name) for column in columns)
    cells = tuple((action, *(_cell(one, setter) if one else None for one in row)) for action, row in rows)
    drawn = grid(Table(NO_TEXT, (Column(_ACTION), *heads), cells), setter)
    for place, column in enumerate(columns, 1):
        assert column[0].origin
        link = setter.link(markup.position_anchor(column[0].origin.position))
        drawn.heads[place] = Markup('<a href="{}">{}</a>').format(link, drawn.heads[place])
    for (_, row), (_, printed) in zip(rows, drawn.rows, strict=True):
        for place, one in ((place, one) for place, one in enumerate(row, 1) if one):
            printed[place] = Markup('<span id="{}">{}</span>').format(setter.anchor_of(one.symbol), printed[place])
    changed = {place for place, (_, row) in enumerate(rows) if any(one and one.symbol.key in marks for one in row)}
    drawn = folded(drawn)
    return Block("table", grid=drawn, changed_rows={place % len(drawn.rows) for place in changed})


def _head(column: Iterable[Given]) -> Text:
    """With the name at the source, as far as all shares have it in common: R_A of R_A_G_k and R_A_S_k."""
    origins = [one.origin for one in column if one.origin]
    names = {"_".join(origin.name.split("_")[:2]) for origin in origins}
    name = names.pop() if len(names) == 1 and "." not in origins[0].name else ""
    return Text.join(
        filter(None, (Text.literal(f"Pos. {origins[0].position}"), name and Text(f"${name}$", f"${name}$")))
    )


def _cell(given: Given, setter: Setter) -> Text:
    symbol = given.symbol
    number = localised(rounded(symbol.on_page, exact=symbol.exact), setter.language)
    return Text.join((Text(f"${symbol.name}$", f"${symbol.name}$"), number), "\u00a0=\u00a0")
