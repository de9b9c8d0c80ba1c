"""The tables of foundation loads by action."""

from collections.abc import Iterator

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Cell, Column
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.passing.reaction import Nature
from calcdoc.positions.members.footing.inputs import TYPED, Footing, FootingLoad
from calcdoc.positions.members.footing.loads import UNITS, FootingLoads, force_symbol

_ACTION = Text("Einwirkung", "Action")
_ON_A_SLAB = {"N_c": "kN", "q": "kN/m", "H": "kN", "H_b": "kN", "H_l": "kN", "q_H": "kN/m", "V": "kN"}
_ON_A_SLAB |= {"M": "kNm", "M_H": "kNm", "M_b": "kNm", "M_l": "kNm"}
_IN_PLANE = Text(
    "$V$ und $M$ gelten für die ganze Wand, in ihrer Ebene und in beiden Richtungen.",
    "$V$ and $M$ hold for the whole wall, in its plane and in both directions.",
)
_LOCALLY = Text(
    "„Örtlich“ wirkt die größte Linienlast der Wand auf ganzer Länge; Einzellasten verteilen sich über die Länge $h$.",
    "“Locally”, the wall's greatest line load acts on the whole length; point loads spread over the length $h$.",
)
_UNEVEN = Text(
    "{support}: $q$ ist ein Mittelwert. Die Einzel- und Teillasten stehen mit ihrer Lage auf dem Blatt der Wand.",
    "{support}: $q$ is a mean value. The wall's sheet lists its point loads and partial loads with their places.",
)
_CASES = Text(
    "Die Fälle einer Einwirkung schließen sich aus. „Feldweise“ Anteile können einzeln fehlen.",
    "The cases of one action exclude each other. “Patterned” shares may each be absent.",
)


def _head(name: str, unit: str) -> Column:
    return Column(Text(f"${name}$", f"${name}$"), unit)


def print_sums(sheet: Sheet, loads: FootingLoads, caption: Text, names: list[str]) -> None:
    """Publishes each action's greatest force, and its least where that differs."""
    rows: list[list[Cell]] = []
    for action in loads.loading.actions.members:
        bounds = {name: loads.bounds(action, name) for name in names}
        cells: list[Cell] = []
        for name, (most, least) in bounds.items():
            upper, lower = force_symbol(name, action, most), force_symbol(name, action, least)
            sheet.publish(upper if most or not least else lower, upper.name)
            if most and least and least != most:
                sheet.publish(lower, f"{upper.name}_min")
            cells.append(upper if most or not least else lower)
        if loads.uneven:
            cells.append(force_symbol("N", action, loads.bounds(action, "N", local=True)[0]))
        wording, psi_0 = Nature(action.category, action.case).wording, action.psi[0] if action.psi else None
        rows.append([action.name, wording, psi_0, *cells])
        if any(most and least and least != most for most, least in bounds.values()):
            lowest = (force_symbol(name, action, bounds[name][1]) for name in names)
            rows.append([f"min {action.name}", None, None, *lowest, *[None] * loads.uneven])
    heads = [Text("Zeichen", "Symbol"), _ACTION, Text("$psi_0$", "$psi_0$")]
    local = [Column(Text("$N_k$ örtlich", "$N_k$ locally"), "kN")] * loads.uneven
    sheet.table(caption, [*heads, *(_head(f"{name}_k", UNITS[name]) for name in names), *local], rows)
    if loads.uneven:
        sheet.note(_LOCALLY, source=ASSUMPTION)


def print_places(sheet: Sheet, data: Footing) -> None:
    """Each load as it arrives, for whoever designs the slab."""
    found = [(load, *entry) for load in data.loads for entry in _rows(load)]
    names = [name for name in _ON_A_SLAB if any(name in forces for _, _, forces in found)]
    rows: list[list[Cell]] = []
    for index, (load, nature, forces) in enumerate(found):
        first = not index or found[index - 1][0] is not load
        patterned = Text("{action}, feldweise", "{action}, patterned").format(action=nature.wording)
        cells = (Symbol(n, forces[n], unit_named(_ON_A_SLAB[n])) if n in forces else None for n in names)
        rows.append([_place(load) if first else None, patterned if nature.patterned else nature.wording, *cells])
    caption = Text("Charakteristische Lasten, Druck positiv", "Characteristic loads, compression positive")
    sheet.table(caption, [Text("Aus", "From"), _ACTION, *(_head(name, _ON_A_SLAB[name]) for name in names)], rows)
    for load in data.loads:
        if load.reaction and load.pieces:
            sheet.notice(_UNEVEN.format(support=load.reaction.reference))
    if "V" in names or "M" in names:
        sheet.note(_IN_PLANE)
    if any(nature.case or nature.patterned for _, nature, _ in found):
        sheet.note(_CASES)


def _place(load: FootingLoad) -> Text:
    length = load.wall_length and Text("$l$ = {l}", "$l$ = {l}").format(l=load.wall_length.to("m"))
    offsets = (Text(f"${n}$ = {{e}}", f"${n}$ = {{e}}").format(e=e) for n in ("e_b", "e_l") if (e := getattr(load, n)))
    named = load.reaction.reference if load.reaction else None if load.text else Text("eingegeben", "typed")
    return Text.join(filter(None, (named, load.text, length, *offsets)))


def _rows(load: FootingLoad) -> list[tuple[Nature, dict[str, float]]]:
    """The forces of one nature share a row, unless two of them belong in the same column."""
    rows: list[tuple[Nature, dict[str, float]]] = []
    for nature, name, value in _forces(load):
        row = next((forces for its, forces in rows if its == nature and name not in forces), None)
        if row is None:
            rows.append((nature, row := {}))
        row[name] = value
    return rows


def _forces(load: FootingLoad) -> Iterator[tuple[Nature, str, float]]:
    reaction = load.reaction
    if not reaction:
        typed: dict[str, Quantity | None] = {name: getattr(load, name) for name in TYPED}
        yield from ((load.nature, name, force.value) for name, force in typed.items() if force)
        return
    factor = load.factor.value if load.factor else 1
    across = "q_H" if load.per_metre else f"H_{load.along}" if load.along else "H"
    for name, shares in (("q" if load.per_metre else "N_c", reaction.shares), (across, reaction.horizontal)):
        yield from ((its, name, force.value * factor * (load.over.value if load.over else 1)) for its, force in shares)
    if lever := reaction.support.cantilever:
        name = f"M_{load.along}" if load.along else "M_H"
        yield from ((its, name, force.value * factor * lever.value) for its, force in reaction.horizontal)
    for name, shares in (("V", reaction.shear), ("M", reaction.overturning)):
        yield from ((its, name, force.value * factor) for its, force in shares)
