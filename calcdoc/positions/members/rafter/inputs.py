"""The keys of a rafter. Spans and places are in plan, from the eaves, which are on the left."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import BeforeValidator

from calcdoc.analysis.layout import Layout, SupportKind
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.design.fire.inputs import SpanFire
from calcdoc.design.loads.inputs import MOST_LOADS
from calcdoc.design.loads.site import Placement
from calcdoc.design.member.orientation import Oriented
from calcdoc.design.reliefs import Relieved
from calcdoc.design.spans.inputs import Spanned
from calcdoc.design.spans.load_inputs import Lengths, SpanLoad
from calcdoc.design.timber_inputs import TimberMaterial
from calcdoc.inputs.fields import Choice, Distance, Length, Measure, listed
from calcdoc.inputs.models import key

Pitch = Annotated[Quantity, Measure("°", least=1, most=80)]
Seat = Annotated[
    Literal["pinned", "roller", "free"],
    Choice({"gelenkig": "pinned", "fest": "pinned", "verschieblich": "roller", "frei": "free"}),
]
Slope = Annotated[Literal["left", "right"], Choice({"links": "left", "rechts": "right"})]
Depths = Annotated[list[Distance], BeforeValidator(listed, json_schema_input_type=list[Distance] | Distance)]


class Rafter(Oriented, Relieved, Spanned):
    material: TimberMaterial = key("Baustoff", "Material")
    b: Length = key("Breite", "Width")
    h: Length = key("Höhe", "Depth")
    fire: SpanFire | None = key("Brandfall", "Fire", None)
    pitch: Pitch = key("Dachneigung", "Pitch")
    spacing: Length = key("Achsabstand", "Spacing")
    supports: list[Seat] = key("Lagerung", "Supports")
    birdsmouth: Depths = key("Kerventiefe", "Depth of the birdsmouth", [])
    bearing_length: Lengths = key("Größte Auflagerlänge", "Greatest bearing length", [])
    overhang: Distance | None = key("Dachüberstand vor der Wand", "Overhang beyond the wall", None)
    offset: Distance | None = key("Abstand von der Traufe", "Distance from the eaves", None)
    slope: Slope | None = key("Dachhälfte", "Half of the roof", None)
    loads: list[SpanLoad] = key("Charakteristische Lasten", "Characteristic loads", min_length=1, max_length=MOST_LOADS)

    @property
    def width(self) -> Quantity:
        return self.b

    @property
    def depth(self) -> Quantity:
        return self.h

    @property
    def support_kinds(self) -> list[SupportKind]:
        return ["free" if seat == "free" else "pinned" for seat in self.supports]

    @property
    def eaves_overhang(self) -> float:
        """Unless the author says, the wall stands under the first support."""
        if self.overhang:
            return self.overhang.value
        return self.spans[0].value if self.supports[0] == "free" and not (self.offset and self.offset.value) else 0

    def layout(self) -> Layout:
        return Layout([span.value / math.cos(self.pitch.value) for span in self.spans], self.support_kinds, ())

    def placement(self, load: SpanLoad) -> Placement:
        layout = self.layout()
        held = (
            sum(span.length / (1 if span.cantilever else 2) for span in layout.spans if one.x in (span.start, span.end))
            for one in layout.supports
        )
        return Placement(
            self.length_in_plan,
            pitch=self.pitch.value,
            up_the_slope=True,
            overhang=self.eaves_overhang,
            offset=self.offset.value if self.offset else 0,
            far_overhang=self.spans[-1].value if self.supports[-1] == "free" else 0,
            slope=self.slope,
            zone=load.zone or "",
            area=min(held) * (load.spacing or self.spacing).value,
        )

    def bearing_area(self, index: int) -> tuple[Quantity, Quantity] | None:
        t = self.birdsmouth[index % len(self.birdsmouth)].value if self.birdsmouth else 0
        most = self.bearing_length[index % len(self.bearing_length)].value if self.bearing_length else math.inf
        return (self.b, Quantity.of(round(min(t / math.sin(self.pitch.value), most), 1), "mm")) if t else None

    def system_faults(self) -> Iterator[Refusal]:
        if "pinned" not in self.supports:
            text = Text(
                "Der Sparren ist verschieblich. Ein Auflager muss `pinned` sein und ihn waagerecht halten.",
                "The rafter is a mechanism. One support must be `pinned`, and hold it horizontally.",
            )
            yield Refusal(text, "supports")
        count = sum(seat != "free" for seat in self.supports)
        for name in ("birdsmouth", "bearing_length"):
            if len(getattr(self, name)) not in (0, 1, count):
                text = Text("Geben Sie einen Wert für alle Auflager an, oder {n}.", "Give one value for all, or {n}.")
                yield Refusal(text.format(n=count), name)

    def section_faults(self, layout: Layout) -> Iterator[Refusal]:
        if any(t.value > self.h.value / 2 for t in self.birdsmouth):
            text = Text("Die Kerve ist tiefer als der halbe Sparren.", "The birdsmouth is deeper than half the rafter.")
            yield Refusal(text, "birdsmouth")
        if self.bearing_length and not self.birdsmouth:
            yield self.missing("birdsmouth")
