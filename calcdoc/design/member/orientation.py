"""How the veneers of an LVL member lie, for every type that has a section b × h."""

from dataclasses import replace
from typing import Annotated, Literal

from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.design.timber_inputs import MemberPosition
from calcdoc.inputs.fields import Choice
from calcdoc.inputs.models import Inputs, key
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.materials import Material

Orientation = Annotated[
    Literal["edgewise", "flatwise"], Choice({"hochkant": "edgewise", "flachkant": "flatwise", "flach": "flatwise"})
]
EDGEWISE = Text("hochkant", "edgewise")
FLATWISE = Text("flachkant", "flatwise")
_VENEERS = {
    False: Text("hochkant: Die Furniere stehen in Richtung $h$", "edgewise: the veneers run along $h$"),
    True: Text("flachkant: Die Furniere liegen in Richtung $b$", "flatwise: the veneers run along $b$"),
}
_NOT_TURNED = Text(
    "„Flachkant“ gilt nur für Furnierschichtholz und dreht den Querschnitt nicht: $h$ bleibt die Höhe.",
    "“Flatwise” applies only to LVL, and does not turn the section: $h$ remains the depth.",
)


class Oriented(Inputs):
    orientation: Orientation | None = key("Lage des Furnierschichtholzes", "Orientation of the LVL", None)

    def laid(self, sheet: Sheet, material: Material, b: Quantity, h: Quantity) -> Material:
        """The material as it lies. Unless the author says, the veneers follow the longer side; a square lies flat."""
        if material.family != "lvl":
            if self.orientation == "flatwise" and h.value > b.value:
                sheet.notice(_NOT_TURNED)
            return material
        flatwise = self.orientation == "flatwise" if self.orientation else b.value >= h.value * (1 - 1e-9)
        sheet.state(self.meaning("orientation"), _VENEERS[flatwise], source=None if self.orientation else ASSUMPTION)
        return replace(material, flatwise=flatwise)


class OrientedMember(Oriented, MemberPosition):
    """A position of one material under design forces. Its model has the keys `b` and `h`."""

    def timber(self, sheet: Sheet) -> Timber:
        design, keys = self.design(sheet), vars(self)
        self.state(sheet, "material", self.material.wording)
        return design.timber(self.laid(sheet, self.material, keys["b"], keys["h"]))


def require_edgewise(timber: Timber) -> None:
    """For a notch or hole. Flat LVL would split between its veneers, for which its class has no strength."""
    if timber.material.flatwise:
        text = Oriented.meaning("orientation")
        timber.sheet.limit_in_words("orientation", False, text=text, required=EDGEWISE, present=FLATWISE, source=None)
