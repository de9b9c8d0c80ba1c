"""Where a logger's export has its header, its times and its sensors."""

from collections.abc import Sequence

from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.measurements.moisture.inputs import MOST_SENSORS, Sensor
from calcdoc.positions.measurements.moisture.quantities import Holds, holding, is_reading, other_scale, other_unit
from calcdoc.positions.measurements.moisture.stamps import clock_of, split_stamp
from calcdoc.tables.columns import TableColumn, is_unit_row
from calcdoc.tables.grid import Row, words_of
from calcdoc.tables.table import DataTable, Found

NO_HEADER = Text(
    "Erwartet wird eine Kopfzeile und darunter je Zeitpunkt eine Zeile mit Datum, Uhrzeit und den Messwerten.",
    "Expected: a header, and under it one row for each time, with the date, the time and the readings.",
)


@struct
class Layout:
    """`clock` is the column of the time of day, where that does not stand with the `date`.

    `doubtful` are those among the `others` that may be sensors too.
    """

    date: int
    clock: int | None
    sensors: list[tuple[Sensor, TableColumn]]
    others: list[TableColumn]
    doubtful: list[TableColumn]


def find_header(rows: Sequence[Row]) -> Found | None:
    """The row above the first of several with a date in the same column. A title's date stands alone."""
    dated = [_date_column(row) for row in rows]
    for first, column in enumerate(dated):
        following = dated[first + 1 : first + 3]
        if (
            column is None
            or column not in following
            or not any(any(map(is_reading, r.cells)) for r in rows[first : first + 2])
        ):
            continue
        for at in range(first - 1, -1, -1):
            words, filled = words_of(rows[at].at(column)), sum(cell != "" for cell in rows[at].cells)
            if not words[:1].isdigit() and words.strip("-=_ ") and not (at and is_unit_row(rows[at], rows[at - 1])):
                if filled > 1:
                    return Found(at, filled)
                break
    return None


def _date_column(row: Row) -> int | None:
    return next((index for index, cell in enumerate(row.cells) if split_stamp(cell)), None)


def layout_of(table: DataTable, named: Sequence[Sensor] | None) -> Layout:
    dated = ((row, column) for row in table.rows if (column := _date_column(row)) is not None)
    row, date = next(dated)
    _, time_of_day = split_stamp(row.at(date)) or ("", "")
    clocks = (column.index for column in table.columns if clock_of(words_of(row.at(column.index))))
    clock = None if time_of_day else next(clocks, None)
    columns = [column for column in table.columns if column.index not in (date, clock)]
    holds = {column: holding(table, column) for column in columns}
    sensors = _named(table, columns, named) if named else _all([c for c in columns if holds[c] is Holds.MOISTURE])
    for sensor, used in sensors:
        if unit := other_scale(used):
            text = Text(
                "Die Spalte „{name}“ hat die Einheit {unit}. Rechnen Sie sie in % der Darrmasse um, "
                "oder nennen Sie die übrigen Messstellen unter `sensors`.",
                "The column “{name}” is in {unit}. Convert it to % of the dry mass, "
                "or list the other sensors under `sensors`.",
            )
            raise Refusal(text.format(name=sensor.column, unit=unit), "readings")
    others = [column for column in columns if all(column is not used for _, used in sensors)]
    return Layout(date, clock, sensors, others, [column for column in others if holds[column] is not Holds.OTHER])


def _named(table: DataTable, columns: list[TableColumn], named: Sequence[Sensor]) -> list[tuple[Sensor, TableColumn]]:
    sensors: list[tuple[Sensor, TableColumn]] = []
    for index, sensor in enumerate(named):
        fitting = [column for column in columns if column.is_called(sensor.column)]
        fitting = [column for column in fitting if not other_unit(table, column)] or fitting
        if not fitting:
            known = (column.name or column.spellings[0] for column in columns)
            raise unknown_word(Text("Die Spalte", "The column"), sensor.column, known, "sensors", index)
        if len(fitting) > 1 or any(column is fitting[0] for _, column in sensors):
            raise Refusal(_TWICE.format(name=sensor.column), "sensors", index)
        if unit := other_unit(table, fitting[0]):
            text = Text("Die Spalte hat die Einheit {unit}, nicht %.", "The column is in {unit}, not in %.")
            raise Refusal(text.format(unit=unit), "sensors", index)
        sensors.append((sensor, fitting[0]))
    return sensors


def _all(chosen: list[TableColumn]) -> list[tuple[Sensor, TableColumn]]:
    # Brackets may as well hold a sensor's place.
    names = [c.name if c.unit in ("", "%") and not c.remark else c.header for c in chosen]
    names = [
        name if name and names.count(name) == 1 else column.spellings[0]
        for name, column in zip(names, chosen, strict=True)
    ]
    if not 0 < len(chosen) <= MOST_SENSORS:
        text = Text(
            "Nennen Sie unter `sensors` 1 bis {most} Spalten mit der Holzfeuchte in %.",
            "Under `sensors`, name 1 to {most} columns of moisture content in %.",
        )
        raise Refusal(text.format(most=MOST_SENSORS), "sensors")
    for name in names:
        if names.count(name) > 1:
            raise Refusal(_TWICE.format(name=name), "readings")
    return [(Sensor.model_construct(column=name[:200]), column) for name, column in zip(names, chosen, strict=True)]


_TWICE = Text("Die Spalte „{name}“ kommt mehrfach vor.", "The column “{name}” occurs more than once.")
