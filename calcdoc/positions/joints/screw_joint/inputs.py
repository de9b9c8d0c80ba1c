"""The keys of a screwed joint."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import PrivateAttr, model_validator

from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.design.fasteners.pattern import overcounted
from calcdoc.design.passing.force import PassedForce
from calcdoc.design.passing.keys import Directed, Tension
from calcdoc.design.timber_inputs import DesignPosition
from calcdoc.inputs.fields import Choice, Length, Measure, Switch
from calcdoc.inputs.models import key
from calcdoc.inputs.products import Declared, RingConnector, Screw
from calcdoc.positions.joints.screw_joint.grid import Grid, grids_of
from calcdoc.positions.joints.screw_joint.members import Beam, Member, Number, Pattern
from calcdoc.standards.approvals import pressed_screws

Arrangement = Annotated[
    Literal["perpendicular", "inclined", "crossed", "joist"],
    Choice(
        {
            "rechtwinklig": "perpendicular",
            "geneigt": "inclined",
            "schräg": "inclined",
            "gekreuzt": "crossed",
            "Nebenträger": "joist",
        }
    ),
]
# The keys that `faults` requires of one arrangement, or of all the others.
_OF_A_JOIST, _OF_A_LAP = ("joist", "girder", "pairs"), ("members", "rows", "per_row")
_STICKS_OUT = Text("Die Spitze ragt {over} mm aus dem Holz.", "The tip sticks out of the timber by {over} mm.")


class ScrewJoint(DesignPosition, Pattern):
    product: Annotated[Screw, Declared(Screw)] = key("Schraube", "Screw")
    length: Length = key("Länge der Schraube", "Length of the screw")
    thread_length: Length | None = key("Gewindelänge bei Teilgewinde", "Thread length if partly threaded", None)
    predrilled: Switch = key("Vorgebohrt", "Predrilled", "false")
    arrangement: Arrangement = key("Anordnung", "Arrangement")
    inclination: Annotated[Quantity, Measure("°", least=15, most=75)] | None = key(
        "Winkel zwischen Schraube und Fuge", "Angle between screw and joint face", None
    )
    members: list[Member] = key(
        "Die Bauteile am Kopf und an der Spitze",
        "The members at the head and at the tip",
        None,
        min_length=2,
        max_length=2,
    )
    joist: Beam | None = key("Nebenträger, bei der Anordnung joist", "Joist, in the arrangement joist", None)
    girder: Beam | None = key("Hauptträger, bei der Anordnung joist", "Girder, in the arrangement joist", None)
    pairs: Number | None = key("Paare nebeneinander", "Pairs side by side", None)
    head_locked: Switch = key("Kopf im Stahl gesperrt", "Head locked in the steel", "false")
    connector: Annotated[RingConnector, Declared(RingConnector)] | None = key("Ringverbinder", "Ring connector", None)
    rows: Number = key("Reihen in Faserrichtung", "Rows along the grain", None)
    per_row: Number = key("Anzahl je Reihe", "Number in each row", None)
    mu: Annotated[Quantity, Measure("", least=0, most=0.25)] | None = key(
        "Reibungsbeiwert", "Friction coefficient", None
    )
    F_d: Annotated[Quantity, Directed("kN", least=0, either_way=True)] | None = key(
        "Kraft in der Fuge, Bemessungswert", "Design force along the joint", None
    )
    F_rev_d: Annotated[Quantity, Directed("kN", least=0, reverses="F_d")] | None = key(
        "Kraft in der Fuge, Gegenrichtung", "Force along the joint, reversed", None
    )
    F_t_d: Tension | None = key("Zug in Schraubenrichtung", "Tension along the screws", None)
    F_c_d: Annotated[Quantity, Directed("kN", least=0, sense="compression", reverses="F_t_d")] | None = key(
        "Druck in Schraubenrichtung", "Compression along the screws", None
    )

    _uplift: float = PrivateAttr(0.0)

    @model_validator(mode="after")
    def _keep_uplift(self) -> Self:
        """Each combination arrives as a bare magnitude, so what is known of its direction is kept here."""
        force = self.F_d
        if isinstance(force, PassedForce) and force.behind.sense == "compression":
            self._uplift = -force.behind.greatest(-1) if force.sign < 0 or not self.F_rev_d else 0
        return self

    @property
    def may_lift(self) -> bool:
        """Whether `F_d` may be the uplift of the support that it is taken from."""
        return bool(self.F_d and 0 < self.F_d.value <= self._uplift * (1 + 1e-9))

    @property
    def lateral(self) -> bool:
        return self.arrangement == "perpendicular" and self.F_d is not None

    @property
    def can_push(self) -> bool:
        """Whether compression gets into the screws: through their thread, or through a locked head."""
        return not self.thread_length and (not self.members[0].steel or self.head_locked or bool(self.connector))

    @property
    def grids(self) -> list[Grid]:
        return grids_of(self, self.rows, self.per_row, self.members)

    @property
    def screws(self) -> int:
        if self.pairs:
            return 2 * self.pairs
        return self.rows * self.per_row * (2 if self.arrangement == "crossed" else 1)

    def faults(self) -> Iterator[Refusal]:
        if self.arrangement == "joist":
            yield from self._joist_faults()
            return
        yield from self._misplaced(*_OF_A_JOIST)
        if missing := [name for name in _OF_A_LAP if getattr(self, name) is None]:
            yield from map(self.missing, missing)
            return
        if self.members[1].steel:
            text = Text(
                "Die Spitze muss im Holz liegen: Nennen Sie den Stahl zuerst.",
                "The tip must lie in timber: list the steel first.",
            )
            yield Refusal(text, "members", 1)
            return
        yield from overcounted(self.parameters, self.rows * self.per_row)
        for group in (self._load_faults, self._length_faults, self._pattern_faults, self._head_faults):
            yield from group()

    def _misplaced(self, *names: str) -> Iterator[Refusal]:
        text = Text("Das gilt nicht für die Anordnung {kind}.", "This does not apply to the arrangement {kind}.")
        return (Refusal(text.format(kind=self.arrangement), name) for name in names if getattr(self, name))

    def _joist_faults(self) -> Iterator[Refusal]:
        yield from (self.missing(name) for name in (*_OF_A_JOIST, "inclination", "F_d") if not getattr(self, name))
        yield from self._misplaced(*_OF_A_LAP, "a_2", "a_3", "a_4", "thread_length", "head_locked", "connector")
        yield from self._misplaced("mu", "F_t_d", "F_c_d")
        yield from self.product.lacks(pressed_screws.PURPOSE, "d_1", "f_y_k")
        if not (self.joist and self.girder and self.inclination and self.pairs):
            return
        yield from overcounted(self.parameters, self.pairs)
        length, beta = self.length.value, self.inclination.value
        below = length - min(self.joist.h.value, self.girder.h.value) / math.cos(beta)
        if (over := max(below, length / 2 - self.girder.b.value / math.sin(beta))) > 1e-6:
            yield Refusal(_STICKS_OUT.format(over=round(over, 1)), "length")

    def _load_faults(self) -> Iterator[Refusal]:
        square = self.arrangement == "perpendicular"
        if not self.F_d and (not square or self.F_rev_d or not (self.F_t_d or self.F_c_d)):
            yield self.missing("F_d")
        if not square and not self.inclination:
            yield self.missing("inclination")
        yield from self._misplaced(*(("inclination", "mu") if square else ("F_t_d", "F_c_d")))
        if self.mu and self.arrangement == "crossed" and self.can_push:
            text = Text(
                "Ein Schraubenkreuz presst die Fuge nicht: keine Reibung.",
                "A crossed pair does not clamp the joint: no friction.",
            )
            yield Refusal(text, "mu")
        if self.lateral:
            yield from self.product.lacks(Text("das Abscheren", "shear"), "d_1", "M_y_Rk")
        if self.F_c_d or (self.arrangement == "crossed" and self.can_push):
            yield from self.product.lacks(pressed_screws.PURPOSE, "d_1", "f_y_k")

    def _length_faults(self) -> Iterator[Refusal]:
        sine = math.sin(self.inclination.value) if self.inclination else 1
        head, tip = (member.t.value / sine for member in self.members)
        if self.length.value <= head * (1 + 1e-9):
            text = Text(
                "Die Schraube erreicht das zweite Bauteil nicht.", "The screw does not reach the second member."
            )
            yield Refusal(text, "length")
        elif (over := self.length.value - head - tip) > 1e-6:
            yield Refusal(_STICKS_OUT.format(over=round(over, 1)), "length")
        if self.thread_length and self.thread_length.value >= self.length.value:
            text = Text("Ein Teilgewinde ist kürzer als die Schraube.", "A partial thread is shorter than the screw.")
            yield Refusal(text, "thread_length")

    def _pattern_faults(self) -> Iterator[Refusal]:
        timbers = [(index, member) for index, member in enumerate(self.members) if member.material]
        for index, member in timbers:
            grid = self.grids[index]
            if self.F_d and not member.angle:
                yield member.missing("angle").under("members", index)
            if grid.rows * grid.per_row != self.rows * self.per_row:
                text = Text("Das ergibt eine andere Anzahl von Schrauben.", "This gives another number of screws.")
                yield Refusal(text, "members", index, "rows")
            # A spacing that only follows from the other member's is left to the limit on the edge distance.
            a_2 = member.a_2 or (None if grid.turned else self.a_2)
            if member.h_e and a_2 and member.h_e.value <= (grid.rows - 1) * a_2.value:
                text = Text("Die Reihen passen nicht in h_e.", "The rows do not fit within h_e.")
                yield Refusal(text, "members", index, "h_e")
            if self.lateral and grid.per_row > 1 and not ("a_1" in grid.spacings or self.a_1):
                yield self.missing("a_1")
                return
        angles = {round(member.angle.value, 9) for _, member in timbers if member.angle}
        if len(angles) > 1 and self.rows != self.per_row and not any(member.rows for _, member in timbers):
            text = Text(
                "Die Fasern der Bauteile kreuzen sich. Geben Sie einem eigene `rows` und `per_row`.",
                "The members' grains cross. Give one of them its own `rows` and `per_row`.",
            )
            yield Refusal(text, "members")

    def _head_faults(self) -> Iterator[Refusal]:
        head, d = self.members[0], self.product.d.value
        if not head.steel:
            for name in ("head_locked", "connector"):
                if getattr(self, name):
                    yield Refusal(
                        Text("Das gilt nur für einen Kopf im Stahl.", "This applies only to a head in steel."), name
                    )
            if self.thread_length:
                yield from self.product.lacks(Text("das Kopfdurchziehen", "head pull-through"), "d_h", "f_head_k")
        elif self.lateral and head.t.value > d / 2 and not head.d_0:
            yield head.missing("d_0").under("members", 0)
        if head.d_0 and head.d_0.value < d:
            yield Refusal(
                Text("Die Schraube passt nicht durch das Loch.", "The screw does not pass the hole."),
                "members",
                0,
                "d_0",
            )
