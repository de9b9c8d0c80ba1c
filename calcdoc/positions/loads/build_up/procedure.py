"""The weight of each layer, and their sum."""

from collections.abc import Sequence

from calcdoc.core.expression import Symbol
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.loads.self_weight import OWN_WEIGHT
from calcdoc.design.loads.site import NO_ZONES, Named, Placement, SiteLoad, SiteLoads
from calcdoc.positions.loads.build_up.inputs import BuildUp, Layer
from calcdoc.positions.loads.build_up.sketch import draw_layers
from calcdoc.standards.en1991 import AREA_LOAD, weights

# In mm and kN/m²: a thinner or lighter layer was probably typed in the wrong unit.
_THINNEST, _LIGHTEST = 0.5, 0.001
_TINY = Text(
    "Schicht {number} ist ungewöhnlich dünn oder leicht. Prüfen Sie die Einheit.",
    "Layer {number} is unusually thin or light. Check its unit.",
)


@struct
class Weight(SiteLoads):
    g_k: Named

    def on(self, placement: Placement, position: str) -> Sequence[SiteLoad]:
        if placement.zone:
            raise Refusal(NO_ZONES, "zone")
        return [SiteLoad(OWN_WEIGHT, "surface", self.g_k.at(position), 0, placement.length)]


def add_layers(sheet: Sheet, data: BuildUp) -> None:
    layers = [_weight(sheet, layer, number) for number, layer in enumerate(data.layers, 1)]
    g_k = weights.self_weight(sheet, layers)
    for number, (layer, g) in enumerate(zip(data.layers, layers, strict=True), 1):
        if g.in_(AREA_LOAD).value < _LIGHTEST or (layer.t and layer.t.value < _THINNEST):
            sheet.notice(_TINY.format(number=number))
    sheet.note(
        Text(
            "Die Last gilt je m² der Bauteilfläche, bei Dächern also der geneigten.",
            "The load is per m² of the surface, so of the slope on a roof.",
        )
    )
    sheet.sketch(lambda: draw_layers(data.layers))
    sheet.offer(Weight(Named.of(g_k)))


def _weight(sheet: Sheet, layer: Layer, number: int) -> Symbol:
    def given(key: str, letter: str) -> Symbol:
        """The step shows a typed number, so only one from another position is listed, with its origin."""
        value = getattr(layer, key)
        return layer.give(sheet if value.origin else sheet.trial(), key, f"{letter}_{number}")

    name, text, substance = f"g_{number}", layer.wording, layer.substance
    if layer.g:
        return sheet.given(name, layer.g, text=text, inline=True)
    if substance and substance.covering:
        return sheet.lookup(name, substance.weight, AREA_LOAD, text=text, source=weights.USUAL_WEIGHT)
    if substance:
        gamma = sheet.trial().lookup(f"gamma_{number}", substance.weight, "kN/m³", text=substance.text, source=None)
    else:
        gamma = given("gamma", "gamma")
    if layer.t:
        formula = weights.of_layer(gamma, given("t", "t"))
    else:
        formula = weights.of_battens(gamma, given("b", "b"), given("h", "h"), given("spacing", "e"))
    return sheet.step(name, formula, unit=AREA_LOAD, text=text, source=weights.USUAL_WEIGHT if substance else None)
