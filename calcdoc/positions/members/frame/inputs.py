"""The keys of a frame: its nodes, supports, members and loads."""

import math
import re
from collections.abc import Collection, Iterator, Sequence
from itertools import combinations
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator

from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.deflection_limits import DeflectionLimits, Divisor
from calcdoc.design.fire.inputs import Fire
from calcdoc.design.loads.inputs import MOST_LOADS, Load, LoadedPosition
from calcdoc.design.member.orientation import Oriented
from calcdoc.design.reliefs import Relieved
from calcdoc.design.spans.inputs import Restraint
from calcdoc.design.timber_inputs import TimberMaterial
from calcdoc.inputs.fields import Choice, Distance, Force, Length, Measure, Name, Switch, listed
from calcdoc.inputs.models import Inputs, key

MOST_MEMBERS = 120
# In mm. Points that are closer are the same.
CLOSE = 1.0
NODE, MEMBER = Text("Der Knoten", "The node"), Text("Der Stab", "The member")

Coordinate = Annotated[Quantity, Measure("m", least=-1000, most=1000)]
Names = Annotated[list[Name], BeforeValidator(listed, json_schema_input_type=list[Name] | Name)]
SupportKind = Literal["pinned", "roller", "fixed", "horizontal"]
SupportKey = Annotated[
    SupportKind,
    Choice({"gelenkig": "pinned", "verschieblich": "roller", "eingespannt": "fixed", "waagerecht": "horizontal"}),
]


class Node(Inputs):
    x: Coordinate = key("Koordinate nach rechts", "Coordinate to the right")
    z: Coordinate = key("Koordinate nach oben", "Coordinate upwards")

    @property
    def point(self) -> tuple[float, float]:
        return self.x.value, self.z.value


class FrameMember(Oriented):
    id: Name = key("Name des Stabs", "Name of the member")
    nodes: list[Name] = key("Anfangs- und Endknoten", "First and second node", min_length=2, max_length=2)
    b: Length = key("Breite", "Width")
    h: Length = key("Höhe", "Depth")
    l_ef_y: Length = key("Knicklänge in der Ebene", "Buckling length in the plane")
    l_ef_z: Length = key("Knicklänge aus der Ebene", "Buckling length out of plane")
    hinges: Names = key("Knoten mit Gelenk", "Nodes at which it is hinged", [])
    material: TimberMaterial | None = key("Baustoff", "Material", None)
    lateral_restraint: Restraint | None = key("Seitliche Halterung oben", "Lateral restraint, top", None)
    lateral_restraint_bottom: Restraint | None = key("Seitliche Halterung unten", "Lateral restraint, bottom", None)

    def faults(self) -> Iterator[Refusal]:
        yield from _faults_of_name(self.id, "id")
        if self.nodes[0] == self.nodes[1]:
            yield Refusal(Text("Ein Stab verbindet zwei Knoten.", "A member joins two nodes."), "nodes")
        yield from _faults_of_names(NODE, self.hinges, self.nodes, "hinges")


class FrameLoad(Load):
    takes_site_loads: ClassVar[bool] = True
    takes_horizontal_reactions: ClassVar[bool] = True

    members: Names = key("Belastete Stäbe", "Loaded members", [])
    node: Names = key("Belastete Knoten", "Loaded nodes", [])
    q: Annotated[Quantity, Measure(None)] | None = key("Strecken- oder Flächenlast", "Line or area load", None)
    F: Force | None = key("Einzellast nach unten", "Point load, downwards", None)
    H: Force | None = key("Einzellast nach rechts", "Point load, to the right", None)
    at: Distance | None = key("Abstand vom Anfangsknoten", "Distance from the first node", None)
    spacing: Length | None = key("Achsabstand", "Spacing", None)
    mirrored: Switch | None = key("Horizontalkraft umkehren", "Reverse the horizontal force", None)

    @property
    def on_area(self) -> bool:
        return bool(self.site or (self.q and self.q.unit.dimension is unit_named("kN/m²").dimension))

    def faults(self) -> Iterator[Refusal]:
        yield from super().faults()
        if self.site or self.reaction:
            text = Text("Die Last liefert die andere Position.", "The other position gives the load.")
            yield from self.refuse_given(text, "q", "F", "H")
        elif bool(self.q) == bool(self.F or self.H):
            text = Text("Eine Last hat entweder `q` oder `F` und `H`.", "A load has either `q`, or `F` and `H`.")
            yield Refusal(text, "q")
            return
        if self.q and not self.on_area and self.q.unit.dimension is not unit_named("kN/m").dimension:
            yield Refusal(Text("Erwartet wird kN/m oder kN/m².", "Expected: kN/m or kN/m²."), "q")
        if not self.on_area:
            text = Text("Das gilt nur für Flächenlasten in kN/m².", "This applies only to area loads in kN/m².")
            yield from self.refuse_given(text, "spacing")
        if not self.reaction:
            yield from self.refuse_given(
                Text("Das gilt nur für `reaction`.", "Only a `reaction` has this."), "mirrored"
            )
        yield from self._faults_of_place()

    def _faults_of_place(self) -> Iterator[Refusal]:
        if self.site or self.q:
            if not self.members:
                yield self.missing("members")
            text = Text("Das gilt nur für Einzellasten.", "This applies only to point loads.")
            yield from (Refusal(text, name) for name in ("node", "at") if getattr(self, name))
        elif bool(self.node) == bool(self.members) or bool(self.members) != bool(self.at):
            text = Text(
                "Eine Einzellast hat entweder `node` oder `members` und `at`.",
                "A point load has either `node`, or `members` and `at`.",
            )
            yield Refusal(text, "node")


class Frame(Relieved, LoadedPosition):
    material: TimberMaterial = key("Baustoff", "Material")
    nodes: dict[str, Node] = key("Knoten", "Nodes")
    supports: dict[str, SupportKey] = key("Auflager", "Supports")
    members: list[FrameMember] = key("Stäbe", "Members", min_length=1, max_length=MOST_MEMBERS)
    spacing: Length | None = key("Achsabstand", "Spacing", None)
    self_weight: Switch = key("Eigengewicht ansetzen", "Add the self-weight", "true")
    loads: list[FrameLoad] = key(
        "Charakteristische Lasten", "Characteristic loads", min_length=1, max_length=MOST_LOADS
    )
    deflection_limits: DeflectionLimits = key("Grenzwerte der Durchbiegung", "Deflection limits", {})
    sway_limit: Divisor | None = key("Verschiebung ≤ h/n", "Sway ≤ h/n", None)
    fire: Fire | None = key("Brandfall", "Fire", None)

    def faults(self) -> Iterator[Refusal]:
        yield from self.load_faults(self.loads)
        yield from self._faults_of_nodes()
        ids = [member.id for member in self.members]
        for index, member in enumerate(self.members):
            if member.id in ids[:index]:
                yield Refusal(_TWICE.format(name=member.id), "members", index, "id")
            if unknown := [name for name in member.nodes if name not in self.nodes]:
                yield from _faults_of_names(NODE, unknown, self.nodes, "members", index, "nodes")
        for index, load in enumerate(self.loads):
            yield from _faults_of_names(MEMBER, load.members, ids, "loads", index, "members")
            yield from _faults_of_names(NODE, load.node, self.nodes, "loads", index, "node")
            if load.on_area and not (load.spacing or self.spacing):
                yield load.missing("spacing").under("loads", index)

    def _faults_of_nodes(self) -> Iterator[Refusal]:
        used = {name for member in self.members for name in member.nodes}
        for name in self.nodes:
            yield from _faults_of_name(name, "nodes", name)
            if name not in used:
                text = Text("Am Knoten {name} endet kein Stab.", "No member ends at node {name}.")
                yield Refusal(text.format(name=name), "nodes", name)
        for (first, one), (second, other) in combinations(self.nodes.items(), 2):
            if math.dist(one.point, other.point) < CLOSE:
                text = Text("Die Knoten {a} und {b} fallen zusammen.", "The nodes {a} and {b} coincide.")
                yield Refusal(text.format(a=first, b=second), "nodes", second)
        for name in self.supports:
            yield from _faults_of_names(NODE, [name], self.nodes, "supports", name)


_TWICE = Text("„{name}“ kommt zweimal vor.", "“{name}” occurs twice.")


def _faults_of_name(name: str, *place: Any) -> Iterator[Refusal]:
    if not re.fullmatch(r"[^\W_]{1,8}", name):
        text = Text(
            "Ein Name hat bis zu acht Buchstaben und Ziffern, denn er wird Teil von Formelzeichen.",
            "A name has up to eight letters and digits, because it becomes part of symbols.",
        )
        yield Refusal(text, *place)


def _faults_of_names(what: Text, names: Sequence[str], known: Collection[str], *place: Any) -> Iterator[Refusal]:
    for index, name in enumerate(names):
        if name not in known:
            yield unknown_word(what, name, known, *place)
        elif name in names[:index]:
            yield Refusal(_TWICE.format(name=name), *place)
