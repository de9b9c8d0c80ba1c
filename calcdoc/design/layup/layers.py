"""`layers`: each a thickness and a direction, such as `30 mm along`."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Annotated, Any, Literal

from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION, Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.timber_inputs import MemberPosition
from calcdoc.inputs.fields import Choice, Kind, Measure, scalar
from calcdoc.inputs.models import key
from calcdoc.inputs.reading import Reading
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.materials import FAMILIES

Direction = Literal["along", "across", "diagonal"]
DIRECTIONS: dict[Direction, Text] = {
    "along": Text("längs", "along"),
    "across": Text("quer", "across"),
    "diagonal": Text("diagonal", "diagonal"),
}
_SPELLINGS = Choice({"längs": "along", "laengs": "along", "quer": "across", "cross": "across"})
MOST_LAYERS = 25
# In mm. Layers that are typed in cm for mm exceed it.
THICKEST_PANEL = 500


@struct
class Layer:
    t: Quantity
    direction: Direction

    @property
    def along(self) -> bool:
        return self.direction == "along"

    def __str__(self) -> str:
        return f"{self.t} {self.direction}"


class _Layer(Kind):
    def read(self, raw: Any, reading: Reading, annotated: Any) -> Layer:
        if isinstance(raw, Layer):
            return raw
        thickness, _, word = scalar(raw).rpartition(" ")
        if not thickness or word in ("mm", "cm", "m"):
            text = Text(
                "Eine Lage hat Dicke und Richtung: 30 mm längs, 20 mm quer oder 24 mm diagonal.",
                "A layer has a thickness and a direction: 30 mm along, 20 mm across or 24 mm diagonal.",
            )
            raise Refusal(text)
        t = Measure("mm", above=0).read(thickness, reading, Quantity)
        return Layer(t, _SPELLINGS.read(word, reading, Direction))

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"type": "string", "examples": ["30 mm along", "20 mm across", "24 mm diagonal"]}


class LayeredPosition(MemberPosition):
    """A position whose `material` is the strength class of its boards."""

    layers: tuple[Annotated[Layer, _Layer()], ...] = key("Lagenaufbau", "Layers", max_length=MOST_LAYERS)

    def boards(self, sheet: Sheet, source: Source) -> Timber:
        """State the basis and the layers, and check the material against the method in `source`."""
        timber, family = self.timber(sheet), self.material.family
        listed = (Text.join((layer.t.magnitude, DIRECTIONS[layer.direction]), " ") for layer in self.layers)
        sheet.state(Text("Lagenaufbau in mm", "Layers in mm"), Text.join(listed, " | "))
        total = round(sum(layer.t.value for layer in self.layers), 6)
        brief = Text("{t} mm", "{t} mm").format(t=total)
        layers = Text.join((layer.t.value for layer in self.layers), " | ")
        chosen = Text("{name}, {brief} aus {layers}", "{name}, {brief} of {layers}")
        name = self.material.wording if self.material.changed else self.material.name
        sheet.choose(chosen.format(name=name, brief=brief, layers=layers), brief)
        sheet.limit_in_words(
            "material",
            # The values of glulam are those of a finished beam, which its single boards do not reach.
            family == "softwood",
            text=Text("Baustoff der Bretter", "Material of the boards"),
            required=Text("Nadelvollholz, etwa C24", "solid softwood, such as C24"),
            present=FAMILIES[family],
            source=source,
        )
        sheet.limit_in_words(
            "service_class",
            self.service_class <= 2,
            text=self.meaning("service_class"),
            required=Text("1 oder 2", "1 or 2"),
            present=str(self.service_class),
            source=Source(None, Text("übliche Zulassungen", "usual approvals")),
        )
        t = thickness(self.layers)
        sheet.limit_in_words(
            "panel_thickness",
            t.value <= THICKEST_PANEL,
            text=Text("Übliche Elementdicke", "Usual thickness of a panel"),
            required=Text.literal(f"≤ {THICKEST_PANEL} mm"),
            present=Text.of(t),
            source=ASSUMPTION,
        )
        return timber

    def faults_as_clt(self) -> Iterator[Refusal]:
        if {layer.direction for layer in self.layers} != {"along", "across"} or len(glued(self.layers)) < 3:
            text = Text(
                "Brettsperrholz hat mindestens drei Lagen, abwechselnd längs und quer, und keine Diagonallagen.",
                "CLT has at least three layers, in turn along and across, and no diagonal ones.",
            )
            yield Refusal(text, "layers")


def thickness(layers: Sequence[Layer]) -> Quantity:
    return Quantity.of(round(sum(layer.t.value for layer in layers), 9), "mm")


def glued(layers: Sequence[Layer]) -> list[Layer]:
    """Neighbours of one direction act as one layer once they are glued."""
    runs = groupby(layers, lambda layer: layer.direction)
    return [Layer(thickness(list(run)), direction) for direction, run in runs]
