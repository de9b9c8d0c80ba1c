"""A storey's horizontal forces, each with its direction and place."""

from collections.abc import Iterator

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.site import taken_from
from calcdoc.design.loads.slips import warn_of_size
from calcdoc.design.passing.reaction import Nature
from calcdoc.design.sheathing.storey import Direction, Published, Resultant, storey_of
from calcdoc.positions.walls.bracing.inputs import DIRECTIONS, Bracing, StoreyLoad
from calcdoc.standards.annexes.supplements import sheathing as national

# The share of the floor's breadth by which a force without a place is shifted.
SHIFT = 0.1
# How `wind` names a storey's whole shear, and the force on one floor.
_WHOLE_SHEAR, _ONE_FLOOR = "V_w_", "F_w_"


def breadth(sheet: Sheet, data: Bracing, direction: Direction) -> Symbol:
    """Of the floor, across a direction."""
    name, (start, end) = "l_x" if direction == "y" else "l_y", data.edges(direction)
    if getattr(data, name):
        return data.give(sheet, name)
    return sheet.given(name, Quantity(end - start, unit_named("m")), text=data.meaning(name), source=ASSUMPTION)


def includes_storeys_above(data: Bracing, direction: Direction) -> bool:
    return any(load.site for load in data.loads) or _comes_from(data, _WHOLE_SHEAR, direction)


def resultants_of(sheet: Sheet, data: Bracing) -> list[Resultant]:
    found = [one for number, load in enumerate(data.loads, 1) for one in _resultants(sheet, data, load, number)]
    for direction in DIRECTIONS:
        if not any(one.direction == direction and one.force.nature.category == "wind" for one in found):
            text = Text("In Richtung {way} ist kein Wind angesetzt.", "No wind is applied along {way}.")
            sheet.notice(text.format(way=direction))
    if any(_comes_from(data, _ONE_FLOOR, way) and not includes_storeys_above(data, way) for way in DIRECTIONS):
        text = Text(
            "Angesetzt ist die Windkraft einer Decke. Die Querkraft $V_w$ des Geschosses enthält auch die "
            "Geschosse darüber.",
            "The wind on one floor is applied. The storey's shear $V_w$ also includes the storeys above.",
        )
        sheet.notice(text)
    if any(load.site for load in data.loads) and any(_comes_from(data, _WHOLE_SHEAR, way) for way in DIRECTIONS):
        text = Text(
            "$V_w$ enthält den Wind der Geschosse darüber schon. Mit deren Aussteifung zählt er doppelt.",
            "$V_w$ includes the wind of the storeys above already. With their bracing, it counts twice.",
        )
        sheet.notice(text)
    if not any(load.N_c or load.q for load in data.loads):
        text = Text(
            "Schiefstellung: Die lotrechte Last des Geschosses fehlt", "Lean: the storey's vertical load is not given"
        )
        sheet.not_verified("lean", text)
    return found


def _comes_from(data: Bracing, prefix: str, direction: Direction) -> bool:
    forces = (load.H_x if direction == "x" else load.H_y for load in data.loads)
    return any(force and force.origin and force.origin.name.startswith(prefix) for force in forces)


def _resultants(sheet: Sheet, data: Bracing, load: StoreyLoad, number: int) -> Iterator[Resultant]:
    def placed(force: Symbol, nature: Nature, direction: Direction, at: float | None = None) -> Resultant:
        start, end = data.edges(direction)
        size = Published(nature, force.name, abs(force.value))
        return (
            Resultant(size, direction, (start + end) / 2, SHIFT * (end - start))
            if at is None
            else Resultant(size, direction, at, 0)
        )

    if load.site and (above := storey_of(load.site)):
        for count, one in enumerate(above.resultants, 1):
            size = taken_from(load.site.position, one.force.name, Quantity(one.force.size, unit_named("kN")))
            force = load.put(sheet, f"H_{one.direction}_{number}_{count}", size, one.force.nature)
            yield Resultant(Published(one.force.nature, force.name, force.value), one.direction, one.at, one.shift)
    elif vertical := load.N_c or load.q:
        N = load.put(sheet, f"{'N' if load.N_c else 'q'}_{number}", vertical, load.nature)
        formula = national.lean_force(N if load.N_c else N * breadth(sheet, data, "y") * breadth(sheet, data, "x"))
        text = Text("Aus Schiefstellung", "From the lean")
        lean = sheet.step(f"H_{number}", formula, unit="kN", text=text, source=national.source(data.annex))
        yield from (placed(lean, load.nature, direction) for direction in DIRECTIONS)
    for direction in DIRECTIONS:
        if H := getattr(load, f"H_{direction}"):
            warn_of_size(sheet, H)
            force = load.put(sheet, f"H_{direction}_{number}", H, load.nature)
            yield placed(
                force, load.nature, direction, load.give(sheet, "at", f"a_{number}").value if load.at else None
            )
