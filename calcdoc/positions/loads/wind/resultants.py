"""The horizontal forces for the bracing. All are characteristic."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import cos, maximum, sin, tan, total
from calcdoc.core.record import Cell, Column
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.site import Named
from calcdoc.positions.loads.wind.inputs import Wind
from calcdoc.positions.loads.wind.zones import Zone
from calcdoc.standards.en1991 import AREA_LOAD, wind
from calcdoc.standards.en1991.wind_tables import CANOPY_SOURCE, Bounds
from calcdoc.standards.en1991.wind_zones import Plan

_DIRECTIONS = (0, 90)
_AT_LEVEL, _IN_STOREY = (
    Text("Windkraft auf die Decke", "Wind force on the floor"),
    Text("Geschosskraft", "Storey shear"),
)


@struct
class Body:
    """`h` is the reference height."""

    h: Symbol
    length: Symbol
    width: Symbol
    alpha: Symbol | None
    q_p: Symbol


def on_storeys(sheet: Sheet, data: Wind, body: Body, plan: Plan, roof: Sequence[Zone], walls: Sequence[Zone]) -> None:
    """Each floor takes half of the walls above and below it, and the top one all that is higher."""
    sheet.heading(Text("Resultierende für die Aussteifung", "Resultants for the bracing"))
    w = {direction: _on_walls(sheet, walls, direction) for direction in _DIRECTIONS}
    faces = {0: body.length, 90: body.width}
    eaves, above = body.h, {}
    if body.alpha and data.roof in ("monopitch", "duopitch"):
        run = body.width / 2 if data.roof == "duopitch" else body.width
        h_r = sheet.step("h_r", run * tan(body.alpha), unit="m", text=Text("Höhe des Dachs", "Rise of the roof"))
        eaves = sheet.step("h_e", body.h - h_r, unit="m", text=Text("Traufhöhe", "Height of the eaves"))
        text = Text("Kraft auf das Dach, 0°", "Force on the roof, 0°")
        formula = _on_roof(sheet, plan, roof, walls) * body.length * h_r
        above[0] = sheet.step("F_r_0", formula, unit="kN", text=text, source=wind.FORCES)
        text = Text("Kraft auf die Giebel, 90°", "Force on the gables, 90°")
        above[90] = sheet.step("F_r_90", w[90] * body.width * h_r / 2, unit="kN", text=text, source=wind.FORCES)
    levels = [level.value for level in data.storeys] or [min(max(eaves.value, 0), data.height.value)]
    borders = [*(min((lower + upper) / 2, eaves.value) for lower, upper in pairwise([0, *levels])), eaves.value]
    trial, metres = sheet.trial(), unit_named("m")
    forces: dict[int, list[Symbol]] = {direction: [] for direction in _DIRECTIONS}
    rows: list[list[Cell]] = []
    for number in range(len(levels), 0, -1):
        h_i = Symbol(f"h_{number}", borders[number] - borders[number - 1], metres)
        rows.append([number, Symbol(f"z_{number}", levels[number - 1], metres), h_i])
        for direction, higher in forces.items():
            force: Expr = w[direction] * faces[direction] * h_i
            force = force + above[direction] if above and not higher else force
            higher.append(trial.step(f"F_w_{direction}_{number}", force, unit="kN", text=_AT_LEVEL))
            shear = trial.step(f"V_w_{direction}_{number}", total(higher), unit="kN", text=_IN_STOREY)
            rows[-1] += [_published(sheet, higher[-1]), _published(sheet, shear)]
    heads = [("z", "m"), ("h_i", "m"), *((f"{name}_w_{angle}", "kN") for angle in _DIRECTIONS for name in "FV")]
    columns = [Column(Text("Decke", "Floor")), *(Column(Text(f"${name}$", f"${name}$"), unit) for name, unit in heads)]
    title = Text(
        "$F_w$ = $w$ · Ansichtsbreite · $h_i${roof}; $V_w$ ist die Summe von oben",
        "$F_w$ = $w$ · width of the face · $h_i${roof}; $V_w$ is the sum from the top",
    )
    sheet.table(title.format(roof=Text(", oben mit $F_r$", ", with $F_r$ at the top") if above else ""), columns, rows)


def _published(sheet: Sheet, force: Symbol) -> Symbol:
    sheet.publish(force)
    return force


def _wall(walls: Sequence[Zone], name: str, direction: int) -> Symbol:
    w = next(zone.most.w for zone in walls if (zone.name, zone.direction) == (name, direction))
    return replace(w, name=f"w_{name}_{direction}").symbol


def _on_walls(sheet: Sheet, walls: Sequence[Zone], direction: int) -> Symbol:
    text = Text("Druck und Sog, {angle}°", "Pressure and suction, {angle}°").format(angle=direction)
    formula = _wall(walls, "D", direction) - _wall(walls, "E", direction)
    return sheet.step(f"w_{direction}", formula, unit=AREA_LOAD, text=text, source=wind.FORCES)


def _on_roof(sheet: Sheet, plan: Plan, roof: Sequence[Zone], walls: Sequence[Zone]) -> Expr:
    """The horizontal load per area of the roof's elevation, from the side that gives more."""

    def mean(name: str, text: Text, direction: int, sign: int, zones: str) -> Symbol:
        sizes = {zone.name: zone.bound(sign).w.value for zone in roof if zone.direction == direction}
        patches = [patch for patch in plan.patches(direction) if patch.zone in zones]
        areas = [(one.across[1] - one.across[0]) * (one.along[1] - one.along[0]) for one in patches]
        w = sum(area * sizes[patch.zone] for area, patch in zip(areas, patches, strict=True)) / sum(areas)
        row = Text("Flächenmittel {zones}", "mean over {zones}").format(zones=", ".join(zones))
        return sheet.lookup(
            name, w / unit_named(AREA_LOAD).factor, AREA_LOAD, text=text, source=None, row=row, exact=False
        )

    facing = mean("w_r_1", Text("Dach in Luv", "Windward slope"), 0, 1, "FGH")
    lee = Text("Dach in Lee", "Leeward slope")
    if plan.form == "duopitch":
        return facing - mean("w_r_2", lee, 0, -1, "IJ")
    # The high wall stands opposite the slope.
    return maximum(facing - _wall(walls, "E", 0), _wall(walls, "D", 0) - mean("w_r_2", lee, 180, -1, "FGH"))


def on_canopy(sheet: Sheet, body: Body, overall: Bounds) -> tuple[Named, Named]:
    """Returns the least and the greatest force as loads on the windward half, which puts them at its quarter."""
    assert body.alpha
    text = Text("Dachfläche", "Area of the roof")
    A_ref = sheet.step("A_ref", body.length * body.width / cos(body.alpha), unit="m²", text=text)
    forces, halves = [], []
    for bound, c in (("min", overall.least), ("max", overall.most)):
        text = Text("Kraftbeiwert", "Force coefficient")
        c_f = sheet.lookup(f"c_f_{bound}", c.large, text=text, source=CANOPY_SOURCE, exact=False)
        text = Text("Gesamtkraft, bei $b$ / 4", "Overall force, at $b$ / 4")
        formula = wind.pressure(c_f, body.q_p) * A_ref
        forces.append(_published(sheet, sheet.step(f"F_w_{bound}", formula, unit="kN", text=text, source=wind.FORCES)))
        text = Text("auf der Luvhälfte", "on the windward half")
        halves.append(Named.of(sheet.step(f"w_f_{bound}", 2 * forces[-1] / A_ref, unit=AREA_LOAD, text=text)))
    friction = wind.friction(sheet, body.q_p, A_ref)
    greatest = max(forces, key=lambda force: abs(force.value))
    for direction, force in ((0, abs(greatest) * sin(body.alpha) + friction), (90, friction)):
        text = Text("Horizontalkraft, {angle}°", "Horizontal force, {angle}°").format(angle=direction)
        shear = _published(sheet, sheet.step(f"V_w_{direction}_1", force, unit="kN", text=text))
        sheet.publish(shear, f"F_w_{direction}_1")
    return halves[0], halves[1]
