"""The steps for one sensor: from its readings to the corrected moisture content and the verdict."""

from calcdoc.core.expression import Symbol
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import AUTHORS_CHOICE
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.measurements.moisture.inputs import Moisture, Sensor
from calcdoc.positions.measurements.moisture.series import HOUR, SensorSeries
from calcdoc.standards.en1995_1_1 import service_classes
from calcdoc.standards.en1995_1_1.service_classes import moisture_limit
from calcdoc.standards.literature import fellmoser

_FROM_RECORD = Text("aus der Messreihe, ohne Ausreißer", "from the record, without spikes")


@struct
class Basis:
    """What holds for every sensor that has no calibration of its own."""

    u_lim: Symbol
    t_lim: Symbol | None
    k_cal: Symbol
    Delta_u: Symbol


def basis_of(sheet: Sheet, data: Moisture) -> Basis:
    k_cal, Delta_u = data.give_all(sheet, "k_cal", "Delta_u")
    u_lim = (
        data.give(sheet, "u_lim", source=AUTHORS_CHOICE) if data.u_lim else moisture_limit(sheet, data.service_class)
    )
    t_lim = data.give(sheet, "t_lim", source=AUTHORS_CHOICE) if data.t_lim else None
    return Basis(u_lim, t_lim, k_cal, Delta_u)


def evaluate(sheet: Sheet, basis: Basis, sensor: Sensor, series: SensorSeries) -> None:
    k_cal = sensor.give(sheet, "k_cal") if sensor.k_cal else basis.k_cal
    Delta_u = sensor.give(sheet, "Delta_u") if sensor.Delta_u else basis.Delta_u

    def corrected(name: str, reading: float, of_readings: Text, text: Text) -> Symbol:
        read = sheet.lookup(
            f"u_{name}_0", reading, "%", text=of_readings, source=None, row=_FROM_RECORD, exact=name != "mean"
        )
        return sheet.step(f"u_{name}", k_cal * read + Delta_u, unit="%", text=text)

    kept = series.kept
    u_min = corrected(
        "min",
        kept.min(),
        Text("Kleinster Messwert", "Lowest reading"),
        Text("Kleinste Holzfeuchte", "Lowest moisture content"),
    )
    if u_min.value <= 0:
        text = Text(
            "Mit dieser Kalibrierung fällt die Holzfeuchte bei {name} auf 0 % oder darunter.",
            "With this calibration, the moisture content at {name} falls to 0 % or below.",
        )
        raise Refusal(text.format(name=sensor.column), "sensors" if sensor.Delta_u else "Delta_u")
    u_mean = corrected(
        "mean",
        kept.mean(),
        Text("Mittel der Messwerte", "Mean of the readings"),
        Text("Mittlere Holzfeuchte", "Mean moisture content"),
    )
    u_max = corrected(
        "max",
        kept.max(),
        Text("Größter Messwert", "Highest reading"),
        Text("Größte Holzfeuchte", "Highest moisture content"),
    )
    text = Text("Messwert, der dem Grenzwert entspricht", "Reading that corresponds to the limit")
    threshold = sheet.step("u_lim_0", (basis.u_lim - Delta_u) / k_cal, unit="%", text=text)
    in_all, in_a_year = series.time_above(threshold.magnitude)
    text = Text("Zeit über dem Grenzwert", "Time above the limit")
    sheet.lookup("t_u", in_all / HOUR, "hr", text=text, source=None, row=_FROM_RECORD, exact=False)
    if basis.t_lim is None:
        sheet.verify("maximum", u_max / basis.u_lim, text=u_max.text, source=fellmoser.LIMIT)
        return
    text = Text("Größte Zeit über dem Grenzwert in 365 Tagen", "Most time above the limit within 365 days")
    t_u_year = sheet.lookup("t_u_a", in_a_year / HOUR, "hr", text=text, source=None, row=_FROM_RECORD, exact=False)
    sheet.verify("mean", u_mean / basis.u_lim, text=u_mean.text, source=service_classes.CLAUSE)
    text = Text("Zeit über dem Grenzwert", "Time above the limit")
    sheet.verify("time_above", t_u_year / basis.t_lim, text=text, source=AUTHORS_CHOICE)
