"""The key `fire`."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import BeforeValidator

from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.design.spans.inputs import Restraint
from calcdoc.inputs.fields import Choice, Measure, listed
from calcdoc.inputs.models import Inputs, key
from calcdoc.standards.en1995_1_2.charring import PANEL_RATES, Board

Minutes = Annotated[Quantity, Measure("min", least=5, most=240)]
Thickness = Annotated[Quantity, Measure("mm", least=6, most=50)]
ForceShare = Annotated[Quantity, Measure("", above=0, most=1)]
_BOARDS = Choice(
    {"GKB": "gypsum_A", "GKBI": "gypsum_H", "GKF": "gypsum_F", "OSB": "wood_panel", "Sperrholz": "plywood"}
)


class Protection(Inputs):
    """Boards on every exposed side."""

    board: Annotated[Board, _BOARDS] = key("Bekleidung", "Cladding")
    t: Annotated[list[Thickness], BeforeValidator(listed, list[Thickness] | Thickness)] = key(
        "Plattendicke, außen zuerst", "Board thickness, outer first", min_length=1, max_length=2
    )
    joints: Annotated[Literal["open", "filled"], Choice({"offen": "open", "verspachtelt": "filled"})] = key(
        "Fugen der Platten", "Joints of the boards", "open"
    )
    t_f: Minutes | None = key("Abfallzeit laut Hersteller", "Maker's fall-off time", None)
    rho_k: Annotated[Quantity, Measure("kg/m³", least=200, most=1000)] | None = key(
        "Rohdichte der Platte", "Density of the board", None
    )

    def faults(self) -> Iterator[Refusal]:
        if self.t_f and self.board != "gypsum_F":
            yield Refusal(Text("Das gilt nur für `gypsum_F`.", "This applies only to `gypsum_F`."), "t_f")
        if self.board not in PANEL_RATES:
            if self.rho_k:
                yield Refusal(Text("Das gilt nur für Holzwerkstoffe.", "This applies only to wood panels."), "rho_k")
            return
        if not self.rho_k:
            yield self.missing("rho_k")
        if len(self.t) > 1:
            yield Refusal(Text("Nur Gipsplatten zählen zweilagig.", "Only gypsum boards count in two layers."), "t")


class Exposure(Inputs):
    duration: Minutes = key("Branddauer", "Duration of the fire")
    protection: Protection | None = key("Bekleidung", "Cladding", None)
    beta: Annotated[Quantity, Measure("mm/min", least=0.5, most=3)] | None = key("Abbrandrate", "Charring rate", None)


class Fire(Exposure):
    """Of a section b × h. One side is its bottom, and three leave out its top."""

    sides: Annotated[Literal[1, 3, 4], Choice()] = key("Beflammte Seiten", "Exposed sides")

    @property
    def flanks(self) -> int:
        return 0 if self.sides == 1 else 2

    @property
    def edges(self) -> int:
        return self.sides - self.flanks


class UnderDesignForces(Inputs):
    eta_fi: ForceShare = key("Anteil der Kräfte im Brand", "Share of the forces in fire", "1")


class SpanFire(Fire):
    lateral_restraint: Restraint | None = key("Halterung oben im Brand", "Top restraint in fire", None)
    lateral_restraint_bottom: Restraint | None = key("Halterung unten im Brand", "Bottom restraint in fire", None)
