"""The forces on a joint: one through its centroid, or N, V and M on the group."""

from typing import Literal

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import atan, cos, magnitude, maximum, sin, sqrt, total
from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Cell, Column
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.joints.dowel_joint.joint import Joint, Part
from calcdoc.positions.joints.dowel_joint.planes import Angles
from calcdoc.positions.joints.dowel_joint.resistance import Eurocode, all_planes
from calcdoc.standards.en1995_1_1 import alternating


@struct
class CentralForce:
    """`end` and `edge` describe the forward sense."""

    F: Symbol
    sense: Literal["forward", "reversed", "both"] = "forward"

    def along(self, part: Part) -> Expr | None:
        """The force along the part's grain or axis, if there is any."""
        return self._component(cos(part.angle))

    def across(self, part: Part) -> Expr | None:
        return self._component(sin(part.angle))

    def on_one(self, part: Part) -> Expr:
        """The greatest force on one fastener."""
        return magnitude(self.F) / (part.m * part.n)

    def pulls(self, part: Part) -> bool:
        return bool(part.end == "none" or self.loads_end(part))

    def loads_end(self, part: Part) -> bool:
        return bool(part.end != "none") and self._loads(part.end)

    def loads_edges(self, part: Part) -> tuple[bool, bool]:
        """The edge that a_4 is measured to, and the other."""
        near = self._loads(part.edge)
        return near, self.sense == "both" or not near

    def _loads(self, state: str) -> bool:
        return self.sense == "both" or (state == "loaded") == (self.sense == "forward")

    def _component(self, factor: Expr) -> Expr | None:
        if factor.value < 1e-9:
            return None
        return magnitude(self.F) if factor.value == 1 else magnitude(self.F) * factor


@struct
class FastenerForce:
    """In the group's axes: x along N, and z along V."""

    x: float
    z: float
    F_x: Symbol
    F_z: Symbol
    F: Symbol
    angles: Angles


@struct
class GroupForces:
    N: Symbol
    V: Symbol
    M: Symbol
    I_p: Symbol | None
    fasteners: tuple[FastenerForce, ...]
    governing: int
    greatest: Symbol

    def along(self, part: Part) -> Expr | None:
        force = self.V if part.angle.value else self.N
        return magnitude(force) if force.value else None

    def across(self, part: Part) -> Expr | None:
        force = self.N if part.angle.value else self.V
        return magnitude(force) if force.value else None

    def on_one(self, part: Part) -> Expr:
        return self.greatest

    def pulls(self, part: Part) -> bool:
        return bool(part.angle.value) or self.N.value >= 0

    def loads_end(self, part: Part) -> bool:
        return bool(part.end == "loaded")

    def loads_edges(self, part: Part) -> tuple[bool, bool]:
        """Nothing ties the signs of the forces to the edge that a_4 is measured to."""
        return True, True


Loading = CentralForce | GroupForces


def central_forces(joint: Joint) -> tuple[CentralForce, list[CentralForce]]:
    """What the fasteners and plates take, and the force in each sense for the timber."""
    sheet, data = joint.sheet, joint.data
    F_d = data.give(sheet, "F_d")
    if F_d.value < 0:
        text = Text(
            "$F_d$ ist negativ. Die Richtung der Kraft folgt nicht aus dem Vorzeichen, sondern aus den Angaben zu "
            "Hirnholzende und Rand.",
            "$F_d$ is negative. The force's direction follows from what is stated for the end and the edge, not from "
            "its sign.",
        )
        sheet.notice(text)
    if data.F_rev_d is None:
        return CentralForce(F_d), [CentralForce(F_d)]
    sheet.heading(Text("Kräfte in beiden Richtungen", "Forces in both directions"))
    forward, back = magnitude(F_d), magnitude(data.give(sheet, "F_rev_d"))
    # A negative force, such as a row of a force table, may itself be the reversed one.
    back = maximum(back, forward) if F_d.value < 0 else back
    if not back.value:
        sheet.note(Text("Die Kraft wechselt ihre Richtung nicht.", "The force does not reverse."))
        return CentralForce(F_d), [CentralForce(F_d)]
    source = alternating.CLAUSE if alternating.applies(joint.design) else None
    if source:
        forward, back = alternating.design_force(forward, back), alternating.design_force(back, forward)
    F_1 = sheet.step(
        "F_1_d", forward, text=Text("Kraft in Hauptrichtung", "Force in the main direction"), source=source
    )
    F_2 = sheet.step(
        "F_2_d", back, text=Text("Kraft in Gegenrichtung", "Force in the opposite direction"), source=source
    )
    greater = sheet.step("F_max_d", maximum(F_1, F_2), text=Text("Größere Kraft", "Greater force"))
    return CentralForce(greater, "both"), [CentralForce(F_1), CentralForce(F_2, "reversed")]


def distribute(
    eurocode: Eurocode, N: Symbol, V: Symbol, M: Symbol, *, simplified: bool
) -> tuple[GroupForces, FastenerForce]:
    """The force at every fastener, and the one with the highest utilisation in full."""
    sheet, joint = eurocode.sheet, eurocode.joint
    part = joint.wood[0]
    text = Text("Zahl der Verbindungsmittel", "Number of fasteners")
    count = sheet.step("n_tot", part.m * part.n, text=text)
    I_p = None
    if M.value:
        terms = [
            (number**2 - 1) * spacing**2 for number, spacing in ((part.n, part.a_1), (part.m, part.a_2)) if spacing
        ]
        text = Text("Summe der Abstandsquadrate", "Sum of the squared radii")
        I_p = sheet.step("I_p", count * total(terms) / 12, text=text)

    def at(sheet: Sheet, place: tuple[float, float]) -> FastenerForce:
        return _force_at(sheet, joint, place, N / count, V / count, M, I_p)

    places = places_in(part)
    places = [(z, x) for x, z in places] if part.angle.value else places
    fasteners = tuple(at(sheet.trial(), place) for place in sorted(places, key=lambda place: (-place[1], place[0])))
    resistances = [_effective_capacity(eurocode, fastener.angles, simplified=simplified) for fastener in fasteners]
    governing = max(range(len(fasteners)), key=lambda i: round(fasteners[i].F.value / resistances[i], 9))
    _list_fasteners(sheet, joint, fasteners, resistances, governing)

    sheet.heading(Text("Maßgebend: Stift {number}", "Governing: fastener {number}").format(number=governing + 1))
    worked = at(sheet, (fasteners[governing].x, fasteners[governing].z))
    greatest = worked.F
    strongest = max(range(len(fasteners)), key=lambda i: fasteners[i].F.value)
    if fasteners[strongest].F.value > worked.F.value * (1 + 1e-9):
        text, row = Text("Größte Stiftkraft", "Greatest force on a fastener"), Text("Stift {i}", "fastener {i}")
        force = fasteners[strongest].F.magnitude
        row = row.format(i=strongest + 1)
        greatest = sheet.lookup("F_max_d", force, "kN", text=text, source=None, row=row, exact=False)
    return GroupForces(N, V, M, I_p, fasteners, governing, greatest), worked


def places_in(part: Part) -> list[tuple[float, float]]:
    """From the centroid, along the part's grain and across it."""

    def line(number: Symbol, spacing: Symbol | None) -> list[float]:
        return [(i - (number.value - 1) / 2) * (spacing.value if spacing else 0) for i in range(round(number.value))]

    return [(along, across) for across in line(part.m, part.a_2) for along in line(part.n, part.a_1)]


def _force_at(
    sheet: Sheet, joint: Joint, place: tuple[float, float], F_N: Expr, F_V: Expr, M: Symbol, I_p: Symbol | None
) -> FastenerForce:
    if I_p:
        x = sheet.given(
            "x", Quantity.of(place[0], "mm"), text=Text("Lage längs $N_d$", "Place along $N_d$"), inline=True
        )
        z = sheet.given(
            "z", Quantity.of(place[1], "mm"), text=Text("Lage längs $V_d$", "Place along $V_d$"), inline=True
        )
        F_N, F_V = F_N - M * z / I_p, F_V + M * x / I_p
    F_x = sheet.step("F_x_d", F_N, text=Text("Kraft in Richtung $x$", "Force along $x$"))
    F_z = sheet.step("F_z_d", F_V, text=Text("Kraft in Richtung $z$", "Force along $z$"))
    F = sheet.step("F_v_Ed", sqrt(F_x**2 + F_z**2), text=Text("Kraft auf den Stift", "Force on the fastener"))
    angles = {}
    for part in joint.wood:
        along, across = (F_z, F_x) if part.angle.value else (F_x, F_z)
        formula = atan(abs(across / along)) if along.value else constant(90 if across.value else 0, "°")
        text = part.worded(Text("Winkel zwischen Kraft und Faser", "Angle between force and grain"))
        angles[part] = sheet.step(f"alpha{part.suffix}", formula, text=text)
    return FastenerForce(*place, F_x, F_z, F, angles)


def _effective_capacity(eurocode: Eurocode, angles: Angles, *, simplified: bool) -> float:
    trial = eurocode.sheet.trial()
    found = eurocode.characteristic(trial, angles, simplified=simplified)
    share = min(n_ef.value / part.n.value for part, n_ef in eurocode.effective_numbers(trial, angles).items())
    return share * all_planes(eurocode.joint, [capacity.F_v for capacity in found]).value


def _list_fasteners(
    sheet: Sheet, joint: Joint, fasteners: tuple[FastenerForce, ...], resistances: list[float], governing: int
) -> None:
    def column(symbol: str, unit: str) -> Column:
        return Column(Text(symbol, symbol), unit)

    columns = [
        Column(Text("Stift", "Fastener")),
        *(column(f"${name}$", "mm") for name in "xz"),
        *(column(f"${name}$", "kN") for name in ("F_x_d", "F_z_d", "F_v_Ed")),
        *(column(f"$alpha{part.suffix}$", "°") for part in joint.wood),
        column("$F_ef_Rk$", "kN"),
        Column(Text("Verhältnis", "Ratio")),
    ]
    rows: list[list[Cell]] = [
        [
            number,
            Quantity.of(fastener.x, "mm"),
            Quantity.of(fastener.z, "mm"),
            fastener.F_x,
            fastener.F_z,
            fastener.F,
            *fastener.angles.values(),
            Symbol("F_ef_Rk", resistance, fastener.F.unit),
            Quantity.of(round(fastener.F.value / resistance, 3)),
        ]
        for number, (fastener, resistance) in enumerate(zip(fasteners, resistances, strict=True), 1)
    ]
    sheet.table(
        Text("Kraft und Winkel an jedem Stift", "Force and angle at each fastener"),
        columns,
        rows,
        governing=[governing],
    )
    sheet.note(
        Text(
            "$F_ef_Rk$ ist die charakteristische Tragfähigkeit aller Scherfugen des Stifts bei seinem Winkel, "
            "mal $n_ef$ / $n$. Das größte Verhältnis $F_v_Ed$ / $F_ef_Rk$ ist maßgebend.",
            "$F_ef_Rk$ is the characteristic capacity of all the fastener's shear planes at its angle, "
            "times $n_ef$ / $n$. The highest ratio $F_v_Ed$ / $F_ef_Rk$ governs.",
        )
    )
