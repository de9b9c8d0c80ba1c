"""Elevation and section of a moment joint. The joint's plane is x = 0, and the timber's underside y = 0."""

from calcdoc.core.expression import Symbol
from calcdoc.core.sketch import Sketch, View, label_text
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.joints.moment_joint.inputs import Stiffener

# In mm. The plates' own size is not an input, and is only hinted at.
_PLATE_LENGTH, _PITCH, _MOST_DRAWN = 80, 140, 14


@struct
class Drawn:
    b: Symbol
    h: Symbol
    h_ef: Symbol
    b_s: Symbol
    t_s: Symbol
    a_1: Symbol | None
    x_V: Symbol | None
    M_y_d: Symbol
    n_t: Symbol
    n_c: Symbol

    @property
    def counted(self) -> Text:
        n_t, n_c = round(self.n_t.value), round(self.n_c.value)
        text = Text(
            "{n} ZD-Platten: {n_t} auf der Zugseite und {n_c} auf der Druckseite, je in einer Reihe",
            "{n} ZD plates: {n_t} on the tension side and {n_c} on the compression side, each in one row",
        )
        return text.format(n=n_t + n_c, n_t=n_t, n_c=n_c)


def draw_moment_joint(joint: Drawn, stiffener: Stiffener | None) -> Sketch:
    caption = Text("Platten und Schrauben sind schematisch gezeichnet", "The plates and their screws are schematic")
    caption = Text.join((joint.counted, caption), ". ")
    return Sketch((_elevation(joint, stiffener), _section(joint, stiffener)), caption, most_height=70)


def _elevation(joint: Drawn, stiffener: Stiffener | None) -> View:
    view, h, t = View(Text("Ansicht", "Elevation")), joint.h.value, joint.t_s.value
    pitch, seat = joint.a_1.value if joint.a_1 else _PITCH, 2 * joint.x_V.value if joint.x_V else 0
    first, sunk, reach = max(seat + _PLATE_LENGTH, 0.45 * h), (h - joint.h_ef.value) / 2, 0.24 * h
    sagging = joint.M_y_d.value > 0
    below, above = (joint.n_t, joint.n_c) if sagging else (joint.n_c, joint.n_t)
    end = first + min(max(below.value, above.value), _MOST_DRAWN) * pitch + reach
    view.rectangle((0, 0), (end, h), pen="none")
    view.line((end, 0), (0, 0), (0, h), (end, h))
    view.line((end, -0.05 * h), (end, 1.05 * h), pen="axis")
    for count, face, inwards in ((below, 0.0, 1), (above, h, -1)):
        places = [first + index * pitch for index in range(min(int(count.value), _MOST_DRAWN))]
        for x in places:
            for lean in (-1, 1):
                view.line(
                    (x, face + inwards * sunk), (x + lean * reach, face + inwards * (sunk + 0.6 * reach)), pen="thin"
                )
            view.rectangle((x - _PLATE_LENGTH / 2, face), (x + _PLATE_LENGTH / 2, face + inwards * sunk), fill="black")
        view.rectangle((0, face), (places[-1] + _PLATE_LENGTH / 2, face - inwards * t), fill="steel")
        side = Text("Zugseite", "tension side") if count is joint.n_t else Text("Druckseite", "compression side")
        label = Text("{side}: {n} ZD-Platten", "{side}: {n} ZD plates").format(side=side, n=int(count.value))
        view.callout((places[-1], face - inwards * t), label, "below" if inwards > 0 else "above")
        if joint.a_1 and inwards < 0 and len(places) > 1:
            view.dimension((places[0], h), (places[1], h), joint.a_1, "above")
    web = stiffener.h.value if stiffener else 0
    if stiffener and seat:
        view.rectangle((0, -t), (seat, -t - web), fill="steel")
    view.rectangle((-2 * t, -t - web), (0, h + t), fill="steel")
    if joint.x_V:
        view.dimension((0, -t), (joint.x_V.value, -t), joint.x_V, "below")
    view.dimension((0, sunk), (0, h - sunk), joint.h_ef, "left")
    view.moment((end - 0.35 * h, h / 2), label_text(joint.M_y_d), clockwise=not sagging, side="left")
    return view


def _section(joint: Drawn, stiffener: Stiffener | None) -> View:
    view, h, t = View(Text("Schnitt", "Section")), joint.h.value, joint.t_s.value
    timber, strap = joint.b.value / 2, joint.b_s.value / 2
    view.rectangle((-timber, 0), (timber, h), fill="cut")
    view.rectangle((-strap, h), (strap, h + t), fill="steel")
    view.rectangle((-strap, -t), (strap, 0), fill="steel")
    if stiffener:
        view.rectangle((-stiffener.t.value / 2, -t), (stiffener.t.value / 2, -t - stiffener.h.value), fill="steel")
    size = Text("{b} × {t}", "{b} × {t}").format(b=joint.b_s.value, t=t)
    view.callout((0, h + t), size)
    view.dimension((-timber, 0), (timber, 0), joint.b, "below")
    view.dimension((timber, 0), (timber, h), joint.h, "right")
    return view
