"""EN 1991-1-4, sections 4 and 5: the peak velocity pressure, and the forces that follow from it."""

from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import ClassVar

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import ln, maximum, minimum
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import Document
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.en1991 import AREA_LOAD, EC1_WIND
from calcdoc.standards.en1991 import wind_tables as tables

PEAK_PRESSURE = Text("Böengeschwindigkeitsdruck", "Peak velocity pressure")
BASIC_PRESSURE = Text("Basisgeschwindigkeitsdruck", "Basic velocity pressure")
# z_0 and z_min in m.
TERRAINS = {"0": (0.003, 1), "I": (0.01, 1), "II": (0.05, 2), "III": (0.3, 5), "IV": (1.0, 10)}
# For unknown openings.
C_PI_MAX, C_PI_MIN = 0.2, -0.3
INTERNAL, SURFACE_PRESSURE, FORCES = EC1_WIND.clause("7.2.9"), EC1_WIND.clause("5.2"), EC1_WIND.clause("5.3")
OVERHANG = EC1_WIND.clause("7.2.1")


@struct
class Exposure:
    """Where a building stands. A code has either `zone` and `altitude`, or `v_b`."""

    terrain: str
    z: Symbol
    zone: int | None = None
    altitude: Symbol | None = None
    v_b: Symbol | None = None
    c_o: Symbol | None = None
    profile: bool = False


class WindRules:
    """What an annex decides. As it stands here, it is what EN 1991-1-4 recommends."""

    document: Document = EC1_WIND
    # The keys that describe the site: those that are needed, and those that may be added.
    needs: tuple[str, ...] = ("v_b", "terrain")
    allows: tuple[str, ...] = ("c_o",)
    terrains: ClassVar[Mapping[str, Text]] = MappingProxyType({name: Text.of(name) for name in TERRAINS})
    walls = tables.WALLS
    flat_roof = tables.FLAT

    def misfits(self, zone: int | None, terrain: str) -> Iterator[Refusal]:
        return iter(())

    def peak_pressure(self, sheet: Sheet, site: Exposure) -> Symbol:
        assert site.v_b
        limit_height(sheet, site.z, 200, self.document)
        q_b, table = basic_pressure(sheet, site.v_b), EC1_WIND.table("4.1")
        roughness, lowest = TERRAINS[site.terrain]
        z_0 = sheet.lookup("z_0", roughness, "m", text=Text("Rauigkeitslänge", "Roughness length"), source=table)
        z_min = sheet.lookup("z_min", lowest, "m", text=Text("Mindesthöhe", "Least height"), source=table)
        text = Text("Geländefaktor", "Terrain factor")
        k_r = sheet.step("k_r", 0.19 * (z_0 / constant(0.05, "m")) ** 0.07, text=text, source=EC1_WIND.equation("4.5"))
        z = sheet.step("z", maximum(site.z, z_min), unit="m", text=Text("Rechnerische Höhe", "Height in the profile"))
        growth, c_o = ln(z / z_0), site.c_o
        text = Text("Rauigkeitsbeiwert", "Roughness factor")
        c_r = sheet.step("c_r", k_r * growth, text=text, source=EC1_WIND.equation("4.4"))
        text = Text("Turbulenzintensität", "Turbulence intensity")
        I_v = sheet.step("I_v", 1 / (c_o * growth if c_o else growth), text=text, source=EC1_WIND.equation("4.7"))
        formula = (1 + 7 * I_v) * (c_r * c_o if c_o else c_r) ** 2 * q_b
        return sheet.step("q_p", formula, unit=AREA_LOAD, text=PEAK_PRESSURE, source=EC1_WIND.equation("4.8"))


def limit_height(sheet: Sheet, z: Symbol, most: float, document: Document) -> None:
    text = Text("Höhe für das Windprofil", "Height for the wind profile")
    sheet.limit("height", z <= constant(most, "m"), text=text, source=document.at())


def basic_pressure(sheet: Sheet, v_b: Symbol) -> Symbol:
    formula = 0.5 * constant(1.25, "kg/m³") * v_b**2
    return sheet.step("q_b", formula, unit=AREA_LOAD, text=BASIC_PRESSURE, source=EC1_WIND.equation("4.10"))


def zone_size(sheet: Sheet, direction: int, b: Symbol, h: Symbol) -> Symbol:
    text = Text("Maß der Bereiche, {angle}°", "Size of the zones, {angle}°").format(angle=direction)
    return sheet.step(f"e_{direction}", minimum(b, 2 * h), unit="m", text=text, source=EC1_WIND.clause("7.2"))


def slenderness(sheet: Sheet, direction: int, h: Symbol, d: Symbol) -> Symbol:
    text = Text("Höhe zu Tiefe, {angle}°", "Height over depth, {angle}°").format(angle=direction)
    return sheet.step(f"lambda_{direction}", h / d, text=text)


def limit_slenderness(sheet: Sheet, ratio: Symbol) -> None:
    text = Text("Höhe zu Tiefe", "Height over depth")
    sheet.limit("slenderness", ratio <= 5, text=text, source=EC1_WIND.clause("7.2.2"))


def pressure(c: Expr, q_p: Symbol) -> Expr:
    return c * q_p


def friction(sheet: Sheet, q_p: Symbol, A_ref: Symbol) -> Symbol:
    """On both faces of a canopy, with the coefficient of the roughest surface."""
    text, source = Text("Reibung, beidseitig", "Friction, on both faces"), EC1_WIND.clause("7.3(7)")
    return sheet.step("F_fr", constant(2) * 0.04 * q_p * A_ref, unit="kN", text=text, source=source)
