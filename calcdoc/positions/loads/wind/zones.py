"""The coefficients and pressures of the zones, published by name and printed as tables."""

from collections.abc import Mapping

from calcdoc.core.expression import Symbol
from calcdoc.core.record import Cell
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import NO_UNIT
from calcdoc.design.loads.site import Named
from calcdoc.standards.en1991 import AREA_LOAD, wind
from calcdoc.standards.en1991.wind_tables import Bounds, Coefficient

_EXTERNAL = Text("$c_pe_10$ / $c_pe_1$", "$c_pe_10$ / $c_pe_1$")
_NET, _PRESSURE = Text("$c_p$", "$c_p$"), Text("$w$ [kN/m²]", "$w$ [kN/m²]")


@struct
class Pressure:
    """`w` is that of c_pe,10."""

    c: Coefficient
    w: Named


@struct
class Zone:
    name: str
    direction: int
    least: Pressure
    most: Pressure

    def bound(self, sign: int) -> Pressure:
        return self.most if sign > 0 else self.least


def publish_zones(
    sheet: Sheet, q_p: Symbol, direction: int, coefficients: Mapping[str, Bounds], stem: str = "c_pe"
) -> list[Zone]:
    trial = sheet.trial()

    def published(index: str, c: Coefficient) -> Pressure:
        large = Symbol(f"{stem}_{index}", c.large, NO_UNIT, Text("Druckbeiwert", "Pressure coefficient"))
        w = trial.step(f"w_{index}", wind.pressure(large, q_p), unit=AREA_LOAD, text=Text("Winddruck", "Wind pressure"))
        sheet.publish(large)
        sheet.publish(w)
        if stem == "c_pe":
            sheet.publish(Symbol(f"c_pe_1_{index}", c.small, NO_UNIT, large.text))
        return Pressure(c, Named.of(w))

    return [
        Zone(
            name,
            direction,
            published(f"{name}_{direction}_min", bounds.least),
            published(f"{name}_{direction}_max", bounds.most),
        )
        for name, bounds in coefficients.items()
    ]


def print_zones(sheet: Sheet, title: Text, zones: list[Zone], source: Source, *, net: bool = False) -> None:
    """A column for each zone, and the rows of each direction."""
    names = list(dict.fromkeys(zone.name for zone in zones))
    rows: list[list[Cell]] = []
    for direction in dict.fromkeys(zone.direction for zone in zones):
        own = {zone.name: zone for zone in zones if zone.direction == direction}
        both = any(zone.least.c != zone.most.c for zone in own.values())
        for sign, word in ((-1, "min"), (1, "max")) if both else ((-1, ""),):
            head = Text.join(filter(None, ("" if net else f"{direction}°", word)), " ")
            pressures = [own[name].bound(sign) if name in own else None for name in names]
            rows.append(
                [head, _NET if net else _EXTERNAL, *(_coefficients(one.c) if one else None for one in pressures)]
            )
            rows.append([None, _PRESSURE, *(_signed(one.w.quantity.magnitude) if one else None for one in pressures)])
    sheet.table(title, [Text("Wind", "Wind"), Text("Bereich", "Zone"), *map(Text.of, names)], rows, source=source)


def _coefficients(c: Coefficient) -> Text:
    return Text.join(map(_signed, dict.fromkeys((c.large, c.small))), " / ")


def _signed(number: float) -> Text:
    words = f"{number:+.2f}".replace("-", "−") if number else "0"
    return Text(words.replace(".", ","), words)
