"""A column's effective length for lateral buckling."""

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import maximum
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.positions.members.column.inputs import Column
from calcdoc.standards.en1995_1_1 import stability

_LOADED_EDGE = Text("Länge bei Last am Druckrand", "Length, compressed edge loaded")
_WITHOUT_THE_EDGE = Text(
    "$l_ef_m$ gilt wie angegeben. Greift die Querlast am Druckrand an, muss es den Zuschlag von 2 $h$ schon enthalten.",
    "$l_ef_m$ holds as given. If the lateral load acts on the compressed edge, it must include the added 2 $h$.",
)


def _under_lateral_load(l: Expr, h: Symbol) -> Expr:
    return stability.loaded_on_the_edge(stability.length_under_uniform_load(l), h)


def lateral_buckling_length(sheet: Sheet, data: Column, strong: str) -> Symbol:
    """A restraint against buckling need not prevent twist, so the longest of the lengths is assumed.

    It holds for a constant moment. Any moment but that of an eccentricity may instead come from a lateral load.
    """
    if data.l_ef_m:
        loaded = strong == "y" and (any(load.q_z for load in data.loads) or bool(data.V_d and data.V_d.value))
        if loaded and data.l_ef_m.value < _under_lateral_load(*data.give_all(sheet, "l_ef_z", "h")).value:
            sheet.notice(_WITHOUT_THE_EDGE)
        return data.give(sheet, "l_ef_m")
    lengths: list[Expr] = [*data.give_all(sheet, "l_ef_y", "l_ef_z")]
    if data.length:
        lengths.append(data.give(sheet, "length", "l"))
    names = ("M_y", "q_z") if strong == "y" else ("M_z",)
    pushed = any(data.pushed_along(load) == ("h" if strong == "y" else "b") for load in data.loads)
    if pushed or not data.loads or any(getattr(load, name) for load in data.loads for name in names):
        longest, depth = max(lengths, key=lambda one: one.value), data.give(sheet, "h" if strong == "y" else "b")
        lengths.append(
            sheet.step("l_ef_q", _under_lateral_load(longest, depth), text=_LOADED_EDGE, source=stability.LENGTH_TABLE)
        )
    return sheet.step("l_ef_m", maximum(*lengths), text=data.meaning("l_ef_m"), source=ASSUMPTION)
