"""From the list of layers to the section of the γ-method."""

from collections.abc import Sequence
from itertools import pairwise

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.layup.layers import Layer, thickness
from calcdoc.standards.literature.goerlacher import THEORY
from calcdoc.standards.literature.goerlacher.section import MOST_LAYERS, Section, section


@struct(slots=False)
class Gap:
    """What lies between an outer longitudinal layer and layer 2. `number` counts gaps from the top."""

    number: int
    d: Symbol | None
    cross_layers: int


def strip_section(sheet: Sheet, layers: Sequence[Layer]) -> tuple[Section, dict[int, Gap]] | None:
    """A strip one metre wide, and its gaps by outer layer; None if the method cannot take so many layers."""
    places = [place for place, layer in enumerate(layers) if layer.along]
    text = Text("Anzahl der Längslagen", "Number of longitudinal layers")
    n_L = sheet.given("n_L", Quantity.of(len(places)), text=text)
    if not sheet.limit("layers", n_L <= MOST_LAYERS, text=text, source=THEORY):
        return None
    b = sheet.given("b", Quantity.of(1000, "mm"), text=Text("Betrachteter Streifen", "Width of the strip"))
    text = Text("Dicke der Längslage {i}", "Thickness of longitudinal layer {i}")
    h = {i: sheet.given(f"h_{i}", layers[place].t, text=text.format(i=i)) for i, place in enumerate(places, 1)}
    gaps = {}
    for number, (above, below) in enumerate(pairwise(places), 1):
        between = layers[above + 1 : below]
        text = Text("Querlagen zwischen den Lagen {i} und {j}", "Cross layers between layers {i} and {j}")
        text = text.format(i=number, j=number + 1)
        d = sheet.given(f"d_{number}", thickness(between), text=text) if between else None
        gaps[2 * number - 1] = Gap(number, d, len(between))
    halves = {(h[i].value, gap.d.value if gap.d else 0, gap.cross_layers) for i, gap in gaps.items()}
    symmetric = len(gaps) == 2 and len(halves) == 1
    sheet.heading(Text("Querschnitt", "Cross-section"))
    if symmetric:
        sheet.note(Text("Der Aufbau ist symmetrisch: Lage 3 gleicht Lage 1.", "By symmetry, layer 3 is like layer 1."))
    return section(sheet, b, h, {i: gap.d for i, gap in gaps.items()}, symmetric=symmetric), gaps
