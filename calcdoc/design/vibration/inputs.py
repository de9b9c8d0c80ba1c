"""The key `vibration`."""

from collections.abc import Iterator
from typing import Annotated, Literal

from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.design.vibration.girder import Girder
from calcdoc.inputs.fields import Choice, Length, Measure
from calcdoc.inputs.models import Inputs, key

NOTHING_ACROSS = Text(
    "Dafür braucht die Decke eine Steifigkeit quer zur Spannrichtung. Geben Sie `screed` oder `EI_b` an.",
    "For this the floor needs a stiffness across its span. Give `screed` or `EI_b`.",
)


class Screed(Inputs):
    t: Annotated[Quantity, Measure("mm", above=0, most=150)] = key("Estrichdicke", "Thickness of the screed")
    E: Annotated[Quantity, Measure("N/mm²", above=0, most=40000)] = key("E-Modul des Estrichs", "Modulus of the screed")


class Acceleration(Inputs):
    F: Annotated[Quantity, Measure("N", above=0)] = key("Kraft beim Gehen", "Force of walking")
    zeta: Annotated[Quantity, Measure("", above=0, most=0.04)] = key("Dämpfungsgrad", "Damping ratio")
    a_lim: Annotated[Quantity, Measure("m/s²", above=0)] = key("Grenzbeschleunigung", "Limit of acceleration")


class Vibration(Inputs):
    demand: Annotated[Literal["higher", "lower", "EN-1995"], Choice({"höher": "higher", "geringer": "lower"})] = key(
        "Anforderung", "Demand"
    )
    width: Length = key("Breite der Decke", "Width of the floor")
    screed: Screed | None = key("Estrich", "Screed", None)
    EI_b: Annotated[Quantity, Measure("kNm²/m", above=0)] | None = key(
        "Weitere Quersteifigkeit", "Further stiffness across", None
    )
    girder: Girder | None = key("Nachgiebiger Unterzug", "Yielding girder", None)
    acceleration: Acceleration | None = key("Nachweis der Beschleunigung", "Verification of the acceleration", None)
    a: Annotated[Quantity, Measure("mm/kN", least=0.5, most=4)] | None = key(
        "Zulässige Nachgiebigkeit", "Permitted flexibility", None
    )

    @property
    def stiff_across(self) -> bool:
        return bool(self.screed or self.EI_b)

    def faults(self) -> Iterator[Refusal]:
        if self.demand != "EN-1995":
            if self.a:
                yield Refusal(
                    Text("Das gilt nur mit `demand: EN-1995`.", "This applies only with `demand: EN-1995`."), "a"
                )
            return
        if not self.a:
            yield self.missing("a")
        if self.acceleration:
            text = Text("Das gilt nur für `higher` und `lower`.", "This applies only to `higher` and `lower`.")
            yield Refusal(text, "acceleration")
