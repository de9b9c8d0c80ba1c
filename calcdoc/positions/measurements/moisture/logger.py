"""A logger's export, read into a frame of readings over time."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

from calcdoc.core.numbers import read_number
from calcdoc.core.refusal import Refusal, Refusals
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.measurements.moisture.clock import STATED, timeline
from calcdoc.positions.measurements.moisture.inputs import INLINE, Moisture, Sensor
from calcdoc.positions.measurements.moisture.layout import NO_HEADER, Layout, find_header, layout_of
from calcdoc.positions.measurements.moisture.quantities import (
    NO_READING,
    is_above_range,
    is_named_otherwise,
    without_bound,
    without_unit,
)
from calcdoc.positions.measurements.moisture.stamps import Clock, clock_of, days_of, split_quickly
from calcdoc.tables.columns import TableColumn
from calcdoc.tables.formats import refuse_prefix
from calcdoc.tables.grid import Cell, Measured, TableError, TableFault, Unreadable, words_of
from calcdoc.tables.table import DataTable, read_table

if TYPE_CHECKING:
    import pandas as pd

MOST_READINGS = 300_000
MOST_FAULTS = 20


@struct
class Log:
    """`readings` in % has a column per sensor, and rising seconds as its index; `shown` is the clock at each.

    `above_range` counts, by sensor, the cells that say only that the wood was wetter than it can measure.
    """

    readings: "pd.DataFrame"
    shown: "pd.Series[float]"
    sensors: list[Sensor]
    others: list[TableColumn]
    above_range: dict[str, int]
    doubts: list[Text]
    repeated: int
    source: Text
    clock: Text


def read_log(data: Moisture) -> Log:
    file = data.readings
    try:
        table = read_table(file.data, data.sheet, find_header, MOST_READINGS, NO_HEADER)
        return _log(data, table, layout_of(table, data.sensors))
    except TableError as error:
        places = (Text.join(filter(None, (file.name != INLINE and file.name, f.place))) for f in error.faults)
        texts = (Text.join(filter(None, (place, f.text)), ": ") for place, f in zip(places, error.faults, strict=True))
        raise Refusals([Refusal(text, "readings") for text in texts][:MOST_FAULTS]) from None


def _log(data: Moisture, table: DataTable, layout: Layout) -> Log:
    import pandas as pd

    numbers = [row.number for row in table.rows]
    faults: list[TableFault] = []
    times = pd.DataFrame(_times(data, table, layout, faults), index=numbers, columns=["shown", "offset"], dtype=float)
    columns = {sensor.column: _readings(data, table, column, faults) for sensor, column in layout.sensors}
    if faults:
        raise TableError(faults)
    readings = pd.DataFrame(columns, index=numbers)
    if times["shown"].diff().median() < 0:
        times, readings = times[::-1], readings[::-1]
    if times["offset"].notna().all():
        seconds, clock = times["shown"] - times["offset"], STATED
    elif times["offset"].notna().any():
        text = Text(
            "Hier fehlt der Abstand zu UTC, den andere Zeilen nennen.",
            "The offset from UTC is missing here, while other rows give it.",
        )
        raise TableError([table.grid.fault(text, times.index[times["offset"].isna()][0], layout.date)])
    else:
        seconds, clock = timeline(times["shown"], data.time_zone)
    repeats = pd.concat([seconds.rename(None), readings], axis=1).duplicated()
    if faults := list(_faults_in_time(table, layout, seconds[~repeats])):
        raise TableError(faults)
    order = seconds[~repeats].sort_values()
    index = pd.Index(order.to_numpy())
    readings, shown = readings.loc[order.index].set_axis(index), times["shown"].loc[order.index].set_axis(index)
    if faults := list(_implausible(table, layout, readings)):
        raise TableError(faults)
    name = Text("in der Projektdatei", "in the project file") if data.readings.name == INLINE else data.readings.name
    source = Text.join(filter(None, (name, table.grid.place())))
    sensors = [sensor for sensor, _ in layout.sensors]
    above_range = {sensor.column: _count_above_range(table, column) for sensor, column in layout.sensors}
    doubts = list(_doubts(table, layout))
    return Log(readings, shown, sensors, layout.others, above_range, doubts, int(repeats.sum()), source, clock)


def _count_above_range(table: DataTable, column: TableColumn) -> int:
    cells = Counter(row.at(column.index) for row in table.rows)
    return sum(count for cell, count in cells.items() if is_above_range(cell))


def _doubts(table: DataTable, layout: Layout) -> Iterator[Text]:
    yield from table.doubts([column for _, column in layout.sensors])
    if layout.doubtful:
        text = Text(
            "Nicht ausgewertet, obwohl es Messstellen sein können: {which}.",
            "Not evaluated, although they may be sensors: {which}.",
        )
        yield text.format(which=Text.join(layout.doubtful, "; "))
    if odd := [column for _, column in layout.sensors if is_named_otherwise(column)]:
        text = Text(
            "Als Holzfeuchte ausgewertet, obwohl der Spaltenkopf etwas anderes nennt: {which}.",
            "Evaluated as wood moisture, although the header names something else: {which}.",
        )
        yield text.format(which=Text.join(odd, "; "))


def _times(
    data: Moisture, table: DataTable, layout: Layout, faults: list[TableFault]
) -> list[tuple[int | None, int | None]]:
    stamps = [split_quickly(row.at(layout.date)) for row in table.rows]
    dates = [date for date, _ in stamps]
    if layout.clock is not None:
        stamps = [(date, words_of(row.at(layout.clock)) or "?") for date, row in zip(dates, table.rows, strict=True)]
    try:
        days = days_of(dates, data.date_order)
    except Refusal as refusal:
        row = table.rows[dates.index(str(refusal.key[0]))]
        raise TableError([table.grid.fault(refusal.text, row.number, layout.date)]) from None
    clocks = {words: clock_of(words) if words else Clock(0) for words in {words for _, words in stamps}}
    times: list[tuple[int | None, int | None]] = []
    for row, (date, words) in zip(table.rows, stamps, strict=True):
        day, clock = days[date], clocks[words]
        if day is not None and clock is not None:
            times.append((day * 86400 + clock.seconds, clock.offset))
            continue
        times.append((None, None))
        if len(faults) < MOST_FAULTS:
            column = layout.date if day is None or layout.clock is None else layout.clock
            cell = row.at(column)
            text = Text("„{cell}“ ist kein gültiger Zeitpunkt.", "“{cell}” is not a valid date and time.")
            why = cell.why if isinstance(cell, Unreadable) else text.format(cell=words_of(cell)[:40])
            faults.append(table.grid.fault(why, row.number, column))
    return times


def _readings(data: Moisture, table: DataTable, column: TableColumn, faults: list[TableFault]) -> list[float]:
    cells = [row.at(column.index) for row in table.rows]
    marks = {*NO_READING, *(_as_mark(mark) for mark in data.no_reading)}
    known: dict[Cell, float] = {}
    for row, cell in zip(table.rows, cells, strict=True):
        try:
            refuse_prefix(cell, "u")
            if cell not in known:
                known[cell] = _reading(cell, marks)
        except Refusal as refusal:
            faults.append(table.grid.fault(refusal.text, row.number, column.index))
            return []
    return [known[cell] for cell in cells]


def _as_mark(words: str) -> str | float:
    try:
        return _number(without_unit(words))
    except Refusal:
        return words.casefold()


def _number(words: str) -> float:
    # No moisture content runs into the thousands, so either mark is the decimal one.
    return read_number(words, "comma" if "," in words else "point")


def _reading(cell: Cell, marks: set[str | float]) -> float:
    if isinstance(cell, Unreadable) and (not cell.shown or cell.shown.casefold() not in marks):
        raise Refusal(cell.why)
    words = words_of(cell)
    value = cell.number if isinstance(cell, Measured) and cell.unit == "%" else _as_mark(words)
    if value in marks or not words.strip("-–—"):
        return math.nan
    if isinstance(value, str):
        value = _as_mark(without_bound(words))
    if isinstance(value, str) or not 0 < value <= 100:
        text = Text(
            "„{cell}“ ist keine Holzfeuchte über 0 und bis 100 %. Bedeutet es einen fehlenden Messwert, nennen Sie es "
            "unter `no_reading`. Ist die Spalte keine Messstelle, nennen Sie die Messstellen unter `sensors`.",
            "“{cell}” is not a moisture content above 0 and up to 100 %. If it marks a missing reading, list it "
            "under `no_reading`. If the column is not a sensor, list the sensors under `sensors`.",
        )
        raise Refusal(text.format(cell=words[:40]))
    return value


def _faults_in_time(table: DataTable, layout: Layout, seconds: "pd.Series[float]") -> Iterator[TableFault]:
    for number in seconds.index[seconds.isna()][:MOST_FAULTS]:
        text = Text(
            "Diese Uhrzeit entfällt mit dem Beginn der Sommerzeit. Läuft die Uhr durch, setzen Sie `time_zone: UTC`.",
            "This time is skipped when summer time begins. If the clock runs on, set `time_zone: UTC`.",
        )
        yield table.grid.fault(text, number, layout.date)
    for number in seconds.index[seconds.duplicated() & seconds.notna()][:MOST_FAULTS]:
        text = Text(
            "Derselbe Zeitpunkt steht mit anderen Werten in Zeile {row}. Jede Messstelle braucht eine eigene Spalte, "
            "und eine Uhr mit Sommerzeit außerhalb Mitteleuropas ihre `time_zone`.",
            "The same time stands in row {row}, with other readings. Each sensor needs a column of its own, "
            "and a clock with summer time outside Central Europe needs its `time_zone`.",
        )
        yield table.grid.fault(text.format(row=seconds.index[seconds == seconds[number]][0]), number, layout.date)


def _implausible(table: DataTable, layout: Layout, readings: "pd.DataFrame") -> Iterator[TableFault]:
    for sensor, column in layout.sensors:
        if readings[sensor.column].count() < 2:
            text = Text(
                "Die Spalte hat weniger als zwei Messwerte. Nennen Sie die übrigen Messstellen unter `sensors`.",
                "The column has fewer than two readings. List the other sensors under `sensors`.",
            )
            yield table.grid.fault(text, column=column.index)
        elif readings[sensor.column].median() < 1:
            text = Text(
                "Die Werte liegen unter 1. Geben Sie die Holzfeuchte in % an: 12 statt 0,12.",
                "The values are below 1. Give the moisture content in %: 12 instead of 0.12.",
            )
            yield table.grid.fault(text, column=column.index)
