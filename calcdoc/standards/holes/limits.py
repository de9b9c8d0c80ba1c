"""The limits that the rules for holes have in common. Each set of rules brings its own bounds."""

from collections.abc import Collection
from functools import cache

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import maximum
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.holes.opening import Face, Opening
from calcdoc.standards.materials import FAMILIES, Family

END_DISTANCE = Text("Abstand zum Trägerende", "Distance to the beam's end")
SUPPORT_DISTANCE = Text("Abstand zum Auflager", "Distance to the support")
NEXT_HOLE = Text("Lichter Abstand zum nächsten Durchbruch", "Clear distance to the next hole")
GROUP_SPACING = Text("Lichter Abstand in der Gruppe", "Clear spacing within the group")
CHORDS: dict[Face, Text] = {
    "top": Text("Resthöhe über dem Durchbruch", "Depth above the hole"),
    "bottom": Text("Resthöhe unter dem Durchbruch", "Depth below the hole"),
}
DIRECTIONS = {
    "horizontal": Text("nebeneinander", "side by side"),
    "vertical": Text("übereinander", "one above another"),
}
_DEPTH = Text("Höhe des Durchbruchs", "Depth of the hole")
_LENGTH = Text("Länge des Durchbruchs", "Length of the hole")
_MATERIAL = Text("Baustoff", "Material")
_SERVICE_CLASS = Text("Nutzungsklasse ohne Verstärkung", "Service class without reinforcement")
_ONE_OR_TWO = Text("1 oder 2", "1 or 2")


@cache
def _listed(*families: Family) -> Text:
    return Text.join(FAMILIES[family] for family in families)


def single_hole_spacing(in_depths: float, h: Symbol) -> Expr:
    return maximum(h if in_depths == 1 else in_depths * h, constant(300, "mm"))


@struct
class Limits:
    sheet: Sheet
    hole: Opening
    source: Source

    def end(self, least: Expr) -> None:
        self.sheet.limit("l_v", self.hole.l_v >= least, text=END_DISTANCE, source=self.source)

    def support(self) -> None:
        self.sheet.limit("l_A", self.hole.l_A >= self.hole.h / 2, text=SUPPORT_DISTANCE, source=self.source)

    def next_hole(self, least: Expr) -> None:
        if self.hole.l_z:
            self.sheet.limit("l_z", self.hole.l_z >= least, text=NEXT_HOLE, source=self.source)
        else:
            self.sheet.require("l_z", ">=", least, text=NEXT_HOLE, source=self.source)

    def group_spacing(self, least: Expr) -> None:
        if self.hole.group:
            self.sheet.limit("group_spacing", self.hole.group.l_z >= least, text=GROUP_SPACING, source=self.source)

    def group_size(self) -> None:
        if self.hole.group:
            text = Text("Durchbrüche in der Gruppe", "Holes in the group")
            self.sheet.limit("group_size", self.hole.group.n <= 3, text=text, source=self.source)

    def side_by_side(self) -> None:
        if self.hole.group:
            beside, above = DIRECTIONS["horizontal"], DIRECTIONS["vertical"]
            text, vertical = Text("Anordnung der Gruppe", "Arrangement of the group"), self.hole.group.vertical
            self.in_words("group_direction", not vertical, text, beside, above if vertical else beside)

    def chord(self, face: Face, least: Expr) -> None:
        self.sheet.limit(f"h_{face}", self.hole.chords[face] >= least, text=CHORDS[face], source=self.source)

    def depth(self, in_depths: float, text: Text = _DEPTH) -> None:
        self.sheet.limit("hole_depth", self.hole.depth <= in_depths * self.hole.h, text=text, source=self.source)

    def length(self, most: Expr) -> None:
        self.sheet.limit("hole_length", self.hole.length <= most, text=_LENGTH, source=self.source)

    def aspect(self) -> None:
        text = Text("Seitenverhältnis des Durchbruchs", "Aspect ratio of the hole")
        self.sheet.limit("aspect", self.hole.length / self.hole.depth <= 2.5, text=text, source=self.source)

    def corner_radius(self, least: float) -> None:
        if self.hole.r:
            text = Text("Ausrundung der Ecken", "Radius of the corners")
            self.sheet.limit("corner_radius", self.hole.r >= constant(least, "mm"), text=text, source=self.source)

    def centred(self, id: str, text: Text) -> None:
        on_axis, off_axis = Text("mittig", "centred"), Text("ausmittig", "eccentric")
        self.in_words(id, self.hole.symmetric, text, on_axis, on_axis if self.hole.symmetric else off_axis)

    def material(
        self, family: Family, permitted: Collection[Family], id: str = "material", text: Text = _MATERIAL
    ) -> None:
        self.in_words(id, family in permitted, text, _listed(*permitted), FAMILIES[family])

    def service_class(self, present: int) -> None:
        self.in_words("service_class", present < 3, _SERVICE_CLASS, _ONE_OR_TWO, Text.of(present))

    def in_words(self, id: str, holds: bool, text: Text, required: Text, present: Text) -> None:
        self.sheet.limit_in_words(id, holds, text=text, required=required, present=present, source=self.source)
