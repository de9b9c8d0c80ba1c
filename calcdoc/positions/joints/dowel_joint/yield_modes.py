"""The failure modes of a shear plane, drawn; and the thicknesses at which the fastener yields."""

from itertools import pairwise

from calcdoc.core.record import Cell, Column
from calcdoc.core.sheet import Sheet
from calcdoc.core.sketch import Fill, Point, Sketch, View
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.positions.joints.dowel_joint.moeller import draw_diagrams
from calcdoc.positions.joints.dowel_joint.planes import PlaneCapacity
from calcdoc.standards.en1995_1_1.johansen import Shank
from calcdoc.standards.literature import weinlinger


@struct
class _Layout:
    """Layers as (from, to, fill), displaced up and down in turn; the fastener's axis, with a hinge at each kink.

    A layout with a `middle` holds only its left half.
    """

    layers: tuple[tuple[float, float, Fill], ...]
    axes: dict[str, tuple[Point, ...]]
    middle: float | None = None


_LAYOUTS = {
    "single_shear": _Layout(
        ((0, 12, "timber"), (12, 24, "timber")),
        {
            "a": ((0, -1), (24, -1)),
            "b": ((0, 1), (24, 1)),
            "c": ((0, 2.4), (24, -2.4)),
            "d": ((0, 2.4), (17, -1), (24, -1)),
            "e": ((0, 1), (7, 1), (24, -2.4)),
            "f": ((0, 1), (7, 1), (17, -1), (24, -1)),
        },
    ),
    "double_shear": _Layout(
        ((0, 9, "timber"), (9, 15, "timber")),
        {"g": ((0, -1),), "h": ((0, 1),), "j": ((0, 2.4), (12.5, -1)), "k": ((0, 1), (5, 1), (12.5, -1))},
        15,
    ),
    "thin_plate": _Layout(
        ((0, 16, "timber"), (16, 17, "steel")), {"a": ((0, 2), (17, -1.1)), "b": ((0, 1), (8, 1), (17, -1.1))}
    ),
    "thick_plate": _Layout(
        ((0, 16, "timber"), (16, 19, "steel")),
        {"c": ((0, -1), (19, -1)), "d": ((0, 2.2), (16, -1), (19, -1)), "e": ((0, 1), (8, 1), (16, -1), (19, -1))},
    ),
    "middle_plate": _Layout(
        ((0, 13.5, "timber"), (13.5, 15, "steel")),
        {"f": ((0, -1),), "g": ((0, 2.2), (13.5, -1)), "h": ((0, 1), (6, 1), (13.5, -1))},
        15,
    ),
    "thin_outer_plates": _Layout(((0, 1, "steel"), (1, 13, "timber")), {"j": ((0, 1),), "k": ((0, 1.1), (8, -1))}, 13),
    "thick_outer_plates": _Layout(
        ((0, 3, "steel"), (3, 15, "timber")), {"l": ((0, 1),), "m": ((0, 1), (3, 1), (10, -1))}, 15
    ),
}
_HALF_HEIGHT = 4.0
_BETWEEN = (
    Text("maßgebend, dünnes Blech", "governs, thin plate"),
    Text("maßgebend, dickes Blech", "governs, thick plate"),
)


def explain_modes(sheet: Sheet, capacity: PlaneCapacity, shank: Shank, *, diagram: bool) -> None:
    rows: list[list[Cell]] = []
    governing = []
    verdicts = _BETWEEN if len(capacity.modes) > 1 else (Text("maßgebend", "governs"),)
    for found, verdict in zip(capacity.modes, verdicts, strict=True):
        for mode in found.modes.modes:
            if mode is found.governing:
                governing.append(len(rows))
            mark = verdict if mode is found.governing else NO_TEXT
            drawing = draw_mode(found.modes.layout, mode.letter)
            rows.append([f"({mode.letter})", drawing, mode.text, found.by_letter[mode.letter], mark])
    columns = (
        Text("Art", "Mode"),
        NO_TEXT,
        Text("Versagen", "Failure"),
        Column(Text("$F_v_Rk$", "$F_v_Rk$"), "kN"),
        NO_TEXT,
    )
    text = Text(
        "Versagensarten; dunkel: Lochleibung, Kreis: Fließgelenk",
        "Failure modes; dark: embedment, circle: plastic hinge",
    )
    sheet.table(text, columns, rows, governing=governing)
    _give_thicknesses(sheet, capacity, shank)
    if diagram:
        draw_diagrams(sheet, capacity, shank)


def _give_thicknesses(sheet: Sheet, capacity: PlaneCapacity, shank: Shank) -> None:
    one = capacity.members[0]
    if capacity.beta is None:
        weinlinger.thickness_at_plate(sheet, f"{one.t.name}_req", one.f_h, shank, capacity.modes[-1].modes.layout)
        return
    two, double = capacity.members[1], not capacity.plane.single
    weinlinger.side_thickness(sheet, f"{one.t.name}_req", one.f_h, capacity.beta, shank, double=double)
    weinlinger.second_thickness(sheet, f"{two.t.name}_req", two.f_h, capacity.beta, shank, middle=double)


def draw_mode(layout_name: str, letter: str) -> Sketch:
    layout, view = _LAYOUTS[layout_name], View()
    axis = list(layout.axes[letter])
    layers = [(*layer, shift) for layer, shift in zip(layout.layers, (1, -1), strict=True)]
    if layout.middle:
        width = 2 * layout.middle
        axis += [(width - x, y) for x, y in axis[::-1]]
        (start, end, fill, shift), (_, _, inner, _) = layers
        layers = [layers[0], (end, width - end, inner, -shift), (width - end, width - start, fill, shift)]
    for start, end, fill, shift in layers:
        view.rectangle((start, shift - _HALF_HEIGHT), (end, shift + _HALF_HEIGHT), fill=fill, pen="thin")
        within = [
            (start, _height(axis, start)),
            *((x, y) for x, y in axis if start < x < end),
            (end, _height(axis, end)),
        ]
        if fill == "timber" and any(y != shift for _, y in within):
            view.polygon([*within, (end, shift), (start, shift)], fill="steel", pen="none")
    view.line(*axis, pen="heavy")
    for hinge in axis[1:-1]:
        view.circle(hinge, 1.5, pen="thin")
    return Sketch((view,), to_scale=False, most_height=9, most_width=30)


def _height(axis: list[Point], x: float) -> float:
    (x_1, y_1), (x_2, y_2) = next(pair for pair in pairwise(axis) if pair[0][0] <= x <= pair[1][0])
    return y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)
