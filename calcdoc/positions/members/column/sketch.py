"""A column's section, what bends it, and the pin-ended struts that stand for it in the two directions."""

import math
from collections.abc import Iterator, Sequence

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.sketch import Sketch, View
from calcdoc.core.text import Text
from calcdoc.positions.members.column.inputs import ColumnLoad, Upright


def draw_column(data: Upright, section: View, l_ef: Sequence[Symbol]) -> Sketch:
    b, h = data.face_under_support
    size = max(b.value, h.value)
    shortened = 1.5 * size / max(l_ef.value for l_ef in l_ef)
    struts = (
        _strut(axis, l_ef, max(l_ef.value * shortened, 0.7 * size), depth.value * 0.2)
        for axis, l_ef, depth in zip("yz", l_ef, (h, b), strict=True)
    )
    loaded = list(_loaded(data, 1.5 * size))
    caption = Text("Querschnitt und Ersatzstäbe", "Section and equivalent struts")
    if loaded:
        caption = Text("Querschnitt, Lasten und Ersatzstäbe", "Section, loads and equivalent struts")
    return Sketch((section, *loaded, *struts), caption, to_scale=False, most_height=70)


def _strut(axis: str, l_ef: Symbol, height: float, width: float) -> View:
    view = View(Text("Knicken um {axis}", "Buckling about {axis}").format(axis=axis))
    view.rectangle((-width / 2, 0), (width / 2, height))
    bow = ((0.14 * height * math.sin(math.pi * step / 20), height * step / 20) for step in range(21))
    view.line(*bow, pen="hidden")
    _hold(view, height, width)
    view.arrow((0, height), (0, -1), Text("$N_c_d$", "$N_c_d$"))
    view.dimension((0, 0), (0, height), l_ef, "left")
    return view


def _hold(view: View, height: float, width: float) -> None:
    """A pin at the foot, and a support at the head that slides along the axis."""
    view.support((0, 0))
    tip, side = width / 2, 0.08 * height
    view.polygon([(tip, height), (tip + side, height + 0.6 * side), (tip + side, height - 0.6 * side)], fill="white")
    view.line((tip + 1.3 * side, height + 0.85 * side), (tip + 1.3 * side, height - 0.85 * side))


def _loaded(data: Upright, height: float) -> Iterator[View]:
    """The member in each plane in which a lateral load or an eccentricity bends it."""
    if not data.loads or not data.length:
        return
    for axis, across, l_ef in (("y", "z", data.l_ef_y), ("z", "y", data.l_ef_z)):
        offsets = list(dict.fromkeys(e for load in data.loads if (e := getattr(load, f"e_{across}")) and e.value))
        lateral = [(load, load.q_z) for load in data.loads if load.q_z and axis == "y"]
        pushed = any(data.pushed_along(load) == ("h" if axis == "y" else "b") for load in data.loads)
        if not (offsets or lateral or pushed):
            continue
        view, width = View(Text("Biegung um {axis}", "Bending about {axis}").format(axis=axis)), 0.1 * height
        view.rectangle((-width / 2, 0), (width / 2, height))
        # A longer buckling length says that the head sways, and not how the ends are held.
        if pushed:
            view.rectangle((-1.5 * width, -0.4 * width), (1.5 * width, 0), fill="steel")
            view.arrow((-width / 2, height), (1, 0), Text(f"$H_{across}$", f"$H_{across}$"))
        elif l_ef.value <= data.length.value:
            _hold(view, height, width)
        length = Text("$l$ = {l}", "$l$ = {l}").format(l=data.length.to("m"))
        view.dimension((0, 0), (0, height), length, "right")
        _draw_lateral(view, lateral, height, width)
        _draw_axial(view, offsets, across, height, width)
        yield view


def _draw_lateral(view: View, loads: Sequence[tuple[ColumnLoad, Quantity]], height: float, width: float) -> None:
    """One band for all of them, whose arrows show the positive direction."""
    if not loads:
        return
    near, far = -0.8 * width, -2.4 * width
    view.rectangle((far, 0), (near, height), fill="none", pen="thin")
    for y in (height * step / 6 for step in range(7)):
        view.line((far, y), (near, y), pen="thin")
        barbs = [(near - 0.6 * width, y + side * 0.2 * width) for side in (1, -1)]
        view.polygon([(near, y), *barbs], fill="black", pen="none")
    for index, (load, q) in enumerate(loads, 1):
        label = Text.join((load.nature.wording, q), ": ")
        view.lettering((far, height * (1 - index / (len(loads) + 1))), label, "left")


def _draw_axial(view: View, offsets: Sequence[Quantity], across: str, height: float, width: float) -> None:
    """A positive eccentricity is drawn where its moment adds to that of a positive lateral load."""
    x = -math.copysign(0.45 * width, offsets[0].value) if offsets else 0
    label = Text("$N_c$", "$N_c$")
    if offsets:
        view.line((0, 0), (0, 1.1 * height), pen="axis")
        text = Text("$N_c$, $e_{axis}$ = {e}", "$N_c$, $e_{axis}$ = {e}")
        label = text.format(axis=across, e=Text.join(offsets, "; "))
    view.arrow((x, height), (0, -1), label)
