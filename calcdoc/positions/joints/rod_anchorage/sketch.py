"""Rods in the end of a CLT tie, and rods through the layers of a chord."""

from collections.abc import Sequence
from math import cos, sin

from calcdoc.core.expression import Symbol
from calcdoc.core.sketch import Sketch, View, label_text
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.fasteners.pattern import in_rows
from calcdoc.standards.materials import Material


@struct
class Rods:
    n: Symbol
    d: Symbol
    a_1: Symbol | None
    F_d: Symbol

    @property
    def label(self) -> Text:
        n = round(self.n.value)
        total = Text("{n} Stangen Ø{d}", "{n} rods Ø{d}") if n > 1 else Text("{n} Stange Ø{d}", "{n} rod Ø{d}")
        return in_rows(total.format(n=n, d=self.d.value), 1, n)

    def offsets(self) -> list[float]:
        return [index * (self.a_1.value if self.a_1 else 0) for index in range(int(self.n.value))]


def draw_in_clt(rods: Rods, b: Symbol, t_0: Symbol, t_90: Symbol, l_ef: Symbol, a_1_c: Symbol) -> Sketch:
    width, radius, places = b.value, rods.d.value / 2, [a_1_c.value + offset for offset in rods.offsets()]
    along = View(Text("Schnitt durch die Querlage", "Section through the cross layer"))
    end, out = 1.12 * l_ef.value, -0.1 * l_ef.value
    along.rectangle((0, 0), (end, width), fill="plate", pen="none")
    along.line((end, 0), (0, 0), (0, width), (end, width))
    along.line((end, -0.05 * width), (end, 1.05 * width), pen="axis")
    for y in places:
        along.rectangle((out, y - radius), (l_ef.value, y + radius), fill="steel", pen="thin")
    along.arrow((out, width / 2), (-1, 0), rods.F_d, pulls=True)
    along.callout((l_ef.value / 2, places[-1]), rods.label)
    along.dimension((0, 0), (l_ef.value, places[0]), l_ef, "below")

    across = View(Text("Querschnitt", "Cross-section"))
    inner, outer = t_90.value / 2, t_90.value / 2 + t_0.value
    across.rectangle((-outer, 0), (outer, width), fill="cut")
    across.rectangle((-inner, 0), (inner, width), fill="plate")
    for y in places:
        across.circle((0, y), 2 * radius, fill="steel")
    across.dimension((-outer, 0), (-inner, 0), t_0, "below")
    across.dimension((-inner, width), (inner, width), t_90, "above")
    across.dimension((outer, 0), (0, places[0]), a_1_c, "right")
    if rods.a_1:
        across.dimension((0, places[0]), (0, places[1]), rods.a_1, "right")
    across.dimension((-outer, 0), (-outer, width), b, "left")
    return Sketch((along, across))


def draw_in_layers(rods: Rods, alpha: Symbol, layers: Sequence[tuple[Symbol, Material]]) -> Sketch:
    view = View(Text("Längsschnitt", "Longitudinal section"))
    h, c, s = sum(t.value for t, _ in layers), cos(alpha.value), sin(alpha.value)
    entries = [offset / s for offset in rods.offsets()]
    start, end, top = -h * c / s - 0.9 * h, entries[-1] + 0.7 * h, 0.0
    for t, material in layers:
        bottom = top - t.value
        view.rectangle(
            (start, top), (end, bottom), fill="plate" if material.family == "hardwood" else "timber", pen="none"
        )
        view.line((start, bottom), (end, bottom), pen="thin")
        view.lettering((start + 0.06 * h, (top + bottom) / 2), material.name, "right")
        view.dimension((end, top), (end, bottom), t, "right")
        top = bottom
    for y in (0, -h):
        view.line((start, y), (end, y))
    for x in (start, end):
        view.line((x, 0.05 * h), (x, -1.05 * h), pen="axis")
    half, out = rods.d.value / 2 / s, 0.25 * h
    for x in entries:
        head, tip = x + out * c / s, x - h * c / s
        view.polygon(
            [(head - half, out), (head + half, out), (tip + half, -h), (tip - half, -h)], fill="steel", pen="thin"
        )
    view.arrow((entries[-1] / 2 + out * c / s, out), (c, s), rods.F_d, pulls=True)
    parts = (rods.label, *(label_text(symbol) for symbol in (rods.a_1, alpha) if symbol))
    view.callout((-h * c / s, -h), Text.join(parts), "below")
    return Sketch((view,), most_height=60)
