"""The girder under a floor's edge: typed, or taken from its own position."""

from collections.abc import Iterator
from typing import Annotated, Any

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Origin, Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.inputs.fields import Kind, Measure, scalar
from calcdoc.inputs.models import Inputs, key
from calcdoc.inputs.reading import Reading

_UNITS = {"l": "m", "EI": "kNm²", "g": "kN/m"}


@struct
class Carrying:
    """What a beam offers to a floor that vibrates on it, in N and mm."""

    l: float
    EI: float
    g: float


@struct
class NamedGirder:
    id: str
    carrying: Carrying

    def quantity(self, name: str) -> Quantity:
        return Quantity(getattr(self.carrying, name), unit_named(_UNITS[name]), Origin(self.id, name))

    def __str__(self) -> str:
        return f"{self.id} ({'; '.join(str(self.quantity(name)) for name in _UNITS)})"


class _Named(Kind):
    ROLE = "position"

    def read(self, raw: Any, reading: Reading, annotated: Any) -> NamedGirder:
        if isinstance(raw, NamedGirder):
            return raw
        id = scalar(raw)
        # The girder takes the floor's reactions, which do not depend on how the floor vibrates.
        offer = reading.record_without("vibration", id).offer
        if not isinstance(offer, Carrying):
            text = Text(
                "Position {id} ist kein `beam` oder `steel_beam` mit ständiger Last auf starren Auflagern, ohne "
                "Kragarm, Gelenk und Neigung. Geben Sie `l`, `EI` und `g` an.",
                "Position {id} is no `beam` or `steel_beam` with a permanent load on rigid supports, without a "
                "cantilever, hinge or tilt. Give `l`, `EI` and `g`.",
            )
            raise Refusal(text.format(id=id))
        return NamedGirder(id, offer)


class Girder(Inputs):
    """A simple span that carries one edge of the floor."""

    position: Annotated[NamedGirder, _Named()] | None = key("Position des Unterzugs", "Position of the girder", None)
    l: Annotated[Quantity, Measure("m", least=0.5)] | None = key("Stützweite des Unterzugs", "Span of the girder", None)
    EI: Annotated[Quantity, Measure("kNm²", above=0)] | None = key(
        "Steifigkeit des Unterzugs", "Stiffness of the girder", None
    )
    g: Annotated[Quantity, Measure("kN/m", above=0)] | None = key(
        "Ständige Last des Unterzugs", "Girder's permanent load", None
    )

    def faults(self) -> Iterator[Refusal]:
        text = Text("Das bringt die genannte Position mit.", "The position that is named brings this with it.")
        for name in _UNITS:
            if self.position and getattr(self, name):
                yield Refusal(text, name)
            elif not self.position and not getattr(self, name):
                yield self.missing(name)

    def symbols(self, sheet: Sheet) -> list[Symbol]:
        """Its span, stiffness and permanent load."""
        if not self.position:
            return [self.give(sheet, name, f"{name}_U") for name in _UNITS]
        return [sheet.given(f"{name}_U", self.position.quantity(name), text=self.meaning(name)) for name in _UNITS]
