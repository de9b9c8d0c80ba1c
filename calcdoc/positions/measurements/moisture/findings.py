"""The tables of a moisture record: results, gaps and spikes."""

from collections.abc import Sequence
from datetime import UTC, datetime

from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Cell, Column, Rating, Record
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.measurements.moisture.inputs import Sensor
from calcdoc.positions.measurements.moisture.logger import Log
from calcdoc.positions.measurements.moisture.series import HOUR, SensorSeries

LISTED_GAP = 24 * HOUR

_SENSOR = Text("Messstelle", "Sensor")


@struct
class Finding:
    """`record` is that of the sensor's own trial sheet."""

    sensor: Sensor
    series: SensorSeries
    record: Record

    @property
    def wording(self) -> Text:
        return Text.join(filter(None, (self.sensor.column, self.sensor.title)), ": ")

    @property
    def lacking(self) -> float:
        return sum(gap.lacking for gap in self.series.gaps)


def moment(log: Log, seconds: float) -> Text:
    """As the logger's clock showed it, so that it can be found in the file."""
    shown = datetime.fromtimestamp(log.shown[seconds], UTC)
    return Text(f"{shown:%d.%m.%Y %H:%M}", f"{shown:%Y-%m-%d %H:%M}")


def hours(seconds: float) -> Quantity:
    return Quantity.of(round(seconds / HOUR, 2), "hr")


def _percent(reading: float | None) -> Quantity | None:
    return None if reading is None else Quantity.of(reading, "%")


def _symbol(name: str, unit: str) -> Column:
    return Column(Text(f"${name}$", f"${name}$"), unit)


def tabulate_results(sheet: Sheet, findings: Sequence[Finding], governing: set[int]) -> None:
    shown = {"k_cal": "", "Delta_u": "%", "u_min": "%", "u_mean": "%", "u_max": "%", "t_u": "hr"}
    if not any(finding.sensor.k_cal or finding.sensor.Delta_u for finding in findings):
        del shown["k_cal"], shown["Delta_u"]
    if "t_u_a" in findings[0].record.values:
        shown["t_u_a"] = "hr"
    rows: list[list[Cell]] = [
        [f.wording, *(f.record.values[name] for name in shown), Rating(f.record.utilisation, f.record.status)]
        for f in findings
    ]
    heads: list[Column | Text] = [
        _SENSOR,
        *(_symbol(name, unit) for name, unit in shown.items()),
        Text("Ausnutzung", "Utilisation"),
    ]
    caption = Text(
        "Holzfeuchte $u$ nach der Kalibrierung, und Zeit $t_u$ über dem Grenzwert",
        "Moisture content $u$ after calibration, and time $t_u$ above the limit",
    )
    sheet.table(caption, heads, rows, governing=governing)


def tabulate_readings(sheet: Sheet, findings: Sequence[Finding]) -> None:
    heads: list[Column | Text] = [
        _SENSOR,
        Text("Werte", "Readings"),
        Column(Text("Intervall", "Interval"), "hr"),
        *(_symbol(name, "%") for name in ("u_min_0", "u_mean_0", "u_max_0")),
        Text("Ausreißer", "Spikes"),
        Text("Lücken", "Gaps"),
        Column(Text("Fehlzeit", "Missing"), "hr"),
    ]
    rows: list[list[Cell]] = [
        [
            f.sensor.column,
            len(f.series.kept),
            hours(f.series.interval),
            *(f.record.values[name] for name in ("u_min_0", "u_mean_0", "u_max_0")),
            len(f.series.spikes),
            len(f.series.gaps),
            hours(f.lacking),
        ]
        for f in findings
    ]
    sheet.table(
        Text("Ausgewertete Messwerte vor der Kalibrierung", "Readings evaluated, before calibration"), heads, rows
    )


def tabulate_spikes(sheet: Sheet, log: Log, findings: Sequence[Finding]) -> None:
    rows: list[list[Cell]] = [
        [f.sensor.column, moment(log, spike.at), *map(_percent, (spike.before, spike.reading, spike.after))]
        for f in findings
        for spike in f.series.spikes
    ]
    if rows:
        readings = (Text("davor", "Before"), Text("Ausreißer", "Spike"), Text("danach", "After"))
        heads: list[Column | Text] = [_SENSOR, Text("Zeitpunkt", "Time"), *(Column(text, "%") for text in readings)]
        sheet.table(Text("Ausreißer, die nicht ausgewertet sind", "Spikes that are left out"), heads, rows)


def tabulate_gaps(sheet: Sheet, log: Log, findings: Sequence[Finding]) -> None:
    rows: list[list[Cell]] = [
        [
            f.sensor.column,
            *(moment(log, end) for end in (gap.start, gap.end)),
            hours(gap.lacking),
            *map(_percent, (gap.before, gap.after)),
        ]
        for f in findings
        for gap in f.series.gaps
        if gap.lacking >= LISTED_GAP
    ]
    if rows:
        heads: list[Column | Text] = [
            _SENSOR,
            Text("von", "From"),
            Text("bis", "To"),
            Column(Text("Fehlzeit", "Missing"), "hr"),
            *(Column(text, "%") for text in (Text("davor", "Before"), Text("danach", "After"))),
        ]
        caption = Text(
            "Lücken ab 24 Stunden, mit den Messwerten daneben",
            "Gaps of 24 hours or more, with the readings beside them",
        )
        sheet.table(caption, heads, rows)
