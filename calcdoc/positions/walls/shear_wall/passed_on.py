"""What a wall passes down: its line reaction, and its shear and overturning moment."""

from collections import defaultdict

from calcdoc.core.expression import Symbol
from calcdoc.core.record import Cell, Column
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.handover import publish_reaction
from calcdoc.design.loads.reactions import design_extremes, extreme_columns, print_reactions
from calcdoc.design.passing.reaction import Nature
from calcdoc.design.passing.support import Support
from calcdoc.design.passing.wall_foot import Foot, Piece
from calcdoc.positions.walls.shear_wall.inputs import ShearWall
from calcdoc.positions.walls.shear_wall.statics import Statics

FOOT = "A"


def pass_on(sheet: Sheet, data: ShearWall, statics: Statics) -> None:
    loading, vertical = statics.loading, [one for one in statics.items if one.vertical]
    uneven = any(one.end - one.start < statics.l for one in vertical)
    foot, R = Support(FOOT, length=data.length, uneven=uneven), statics.at_foot()
    across = {foot: statics.across_foot().effects} if statics.w else None
    print_reactions(loading, {foot: R.effects}, {FOOT: R.permanent}, across, abridged=True)
    if data.racked:
        for letter, force in (("V", statics.H), ("M", statics.M)):
            for action, effect in force.effects.items():
                publish_reaction(sheet, foot, action, effect.fixed, effect.patterned, letter)
        rows = list(design_extremes(loading, statics.H.effects, f"V_{FOOT}_d", "kN"))
        if data.anchors:
            n = data.give(sheet, "anchors", "n_A").value
            each = statics.force("H", "kN", lambda one: (one.kind == "H") / n)
            rows += design_extremes(loading, each.effects, "V_1_d", "kN")
        text = Text("Schub längs der Schwelle, in beiden Richtungen", "Shear along the sill, in both directions")
        if data.anchors:
            text = Text.join((text, Text("$V_1_d$ je Anker", "$V_1_d$ on each anchor")), "; ")
        sheet.table(text, extreme_columns("kN"), rows)
        sheet.not_covered(Text("Die Schubanker der Schwelle.", "The sill's shear anchors."))
    spacing = max([data.studs.spacing.value, *(one.spacing for one in vertical)])
    sheet.offer(Foot(_pieces(sheet, statics) if uneven else (), spacing, statics.z if data.racked else None))


def _pieces(sheet: Sheet, statics: Statics) -> tuple[Piece, ...]:
    """Loads that are alike and lie in the same place are added."""
    sizes: dict[tuple[Nature, float, float, bool], float] = defaultdict(float)
    for one in (one for one in statics.items if one.vertical):
        sizes[one.nature, one.start, one.end, one.size < 0] += one.size
    pieces, rows = [], list[list[Cell]]()
    for number, ((nature, start, end, _), size) in enumerate(sizes.items(), 1):
        letter, unit = ("F", "kN") if start == end else ("q", "kN/m")
        symbol = Symbol(f"{letter}_{FOOT}_{number}_k", size, unit_named(unit), nature.wording)
        sheet.publish(symbol)
        pieces.append(Piece(symbol.name, nature, size, start, end))
        places = [Symbol("x", x, unit_named("m")) for x in (start, end)]
        rows.append([nature.wording, symbol, places[0], places[1] if end > start else None])
    heads: list[Column | Text] = [Text("Einwirkung", "Action"), Text("Wert", "Value")]
    heads += [Column(Text("von", "From"), "m"), Column(Text("bis", "To"), "m")]
    sheet.table(Text("Lasten für eine Wand darunter", "Loads for a wall below"), heads, rows)
    return tuple(pieces)
