"""A joist's end, screwed to a girder's side with crossed pairs.

Both tops are flush. One screw of a pair starts in each top, and they cross in the joint at half their length.
"""

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import cos, maximum, sin
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.fasteners.pattern import check_spacing
from calcdoc.design.fasteners.screws import DeclaredScrew
from calcdoc.positions.joints.screw_joint.inputs import ScrewJoint
from calcdoc.positions.joints.screw_joint.joint import ARRANGEMENTS, YES_NO, Joint, Wood
from calcdoc.positions.joints.screw_joint.layout import check_material
from calcdoc.positions.joints.screw_joint.members import Member
from calcdoc.standards.annexes.supplements.cross_connections import HARMLESS_REACH, cross_connection_clause
from calcdoc.standards.en1995_1_1 import brittle_failure
from calcdoc.standards.en1995_1_1.resistances import DESIGN_VALUE

JOIST, GIRDER = Text("Nebenträger", "Joist"), Text("Hauptträger", "Girder")
# Between the two screws of a pair, in diameters.
GAP = 1.5


@struct
class JoistJoint:
    """Member 1 is the joist, and each wood's `t` its width. The screws start `m` from the joint, and cross at `z`."""

    joint: Joint
    joist: Wood
    beta: Symbol
    h_1: Symbol
    h_2: Symbol
    m: Symbol
    z: Symbol


def state_joist(sheet: Sheet, data: ScrewJoint) -> JoistJoint:
    assert data.joist and data.girder
    design, beams = data.design(sheet), {1: (data.joist, JOIST), 2: (data.girder, GIRDER)}
    sizes = {}
    for number, (beam, title) in beams.items():
        with sheet.group(Text("{title}, Bauteil {n}", "{title}, member {n}").format(title=title, n=number)):
            sheet.state(title, beam.material.wording)
            sizes[number] = [beam.give(sheet, name, f"{name}_{number}") for name in "bh"]
    data.product.introduce(sheet, data.meaning("product"))
    data.state(sheet, "arrangement", ARRANGEMENTS["joist"])
    data.state(sheet, "predrilled", YES_NO[data.predrilled])
    d, length = data.product.declared(sheet, "d"), data.give(sheet, "length", "l")
    beta, n = data.give(sheet, "inclination", "beta_s"), data.give(sheet, "pairs", "n")
    brief = Text("{n} Ø{d} × {l}", "{n} Ø{d} × {l}").format(n=data.screws, d=d.value, l=length.value)
    named = Text("{screws}, {name}, gekreuzt unter {beta}", "{screws}, {name}, crossed at {beta}")
    sheet.choose(named.format(screws=brief, name=data.product.name, beta=beta), brief)

    sheet.heading(Text("Geometrie", "Geometry"))
    l_ef = sheet.step("l_ef", length / 2, text=Text("Länge in jedem Träger", "Length in each member"))
    m = sheet.step("m", l_ef * sin(beta), text=Text("Ansatzpunkt ab der Fuge", "Screw's start from the joint"))
    z = sheet.step("z", l_ef * cos(beta), text=Text("Tiefe der Kreuzung", "Depth of the crossing"))
    text = Text("Winkel zur Faser, Nebenträger", "Angle to the joist's grain")
    angles = {1: sheet.step("alpha_1", constant(90, "°") - beta, text=text), 2: None}

    def wood(number: int) -> Wood:
        (beam, title), b = beams[number], sizes[number][0]
        member = Member.model_construct(material=beam.material, t=beam.b)
        return Wood(member, title, design.timber(beam.material, str(number)), b, l_ef, None, angles[number], n, n, {})

    joist, screw = wood(1), DeclaredScrew(sheet, d, data.product, data.predrilled)
    joint = Joint(data, design, screw, length, None, beta, n, joist.t, joist, wood(2))
    return JoistJoint(joint, joist, beta, sizes[1][1], sizes[2][1], m, z)


def check_fit(whole: JoistJoint) -> None:
    """The tables hold for the middle of the thread, which lies `m` / 2 from the joint in both members."""
    joint, m = whole.joint, whole.m
    sheet, data, least = joint.sheet, joint.data, joint.screw.axial_spacings()
    (a_3, end), (a_4, edge) = least["a_3"], least["a_4"]
    sheet.limit("a_3", m / 2 >= a_3, text=Text("Hirnholzabstand, Nebenträger", "End distance, joist"), source=end)
    sheet.limit("a_4", m / 2 >= a_4, text=Text("Randabstand, Hauptträger", "Edge distance, girder"), source=edge)
    width: Expr = 2 * a_4 + GAP * joint.d
    if joint.n.value > 1:
        # The pairs follow each other along the girder's grain, and across the joist's.
        spacing, given = maximum(least["a_1"][0], least["a_2"][0]), data.give(sheet, "a_1") if data.a_1 else None
        check_spacing(sheet, "a_1", given, (spacing, least["a_1"][1]), Text("Abstand der Paare", "Pairs' spacing"))
        width += (joint.n - 1) * (given or spacing)
    text = Text("Abstand innerhalb eines Paares", "Gap within a pair")
    sheet.require("a_x", ">=", GAP * joint.d, text=text, source=ASSUMPTION)
    sheet.limit("width", whole.joist.t >= width, text=Text("Breite des Nebenträgers", "Joist's width"), source=edge)
    text, source = Text("Schrauben fassen den Nebenträger", "Screws' reach in the joist"), joint.design.annex
    reaches = 2 * whole.z / whole.h_1 >= HARMLESS_REACH
    sheet.limit("reach", reaches, text=text, source=cross_connection_clause(source).analogous())
    for wood in joint.woods:
        if thinnest := joint.screw.least_thickness():
            text = Text("Dicke, {member}", "Thickness, {member}").format(member=wood.title)
            sheet.limit("thickness", wood.t >= thinnest[0], text=text, source=thinnest[1])
        check_material(joint, wood)


def verify_girder(whole: JoistJoint, downwards: Expr, upwards: Expr | None) -> None:
    """The force enters where the screws cross, over the width that they reach."""
    joint, h = whole.joint, whole.h_2
    sheet, text = joint.sheet, Text("Vom beanspruchten Rand", "From the loaded edge")

    def verify(force: Expr, reach: Expr) -> None:
        h_e = sheet.step("h_e", reach, text=text)
        F_90_Rk = brittle_failure.splitting_capacity(sheet, whole.m, h, h_e, joint.tip.timber.material.family)
        brittle_failure.verify_splitting(sheet, force, joint.design.connection_value("F_90_Rd", F_90_Rk, DESIGN_VALUE))

    with sheet.part("girder", GIRDER):
        verify(downwards, h - whole.z)
        if upwards is not None:
            with sheet.case("reversed", Text("Lastumkehr", "Load reversal")):
                verify(upwards, whole.z)
        if joint.data.may_lift:
            with sheet.case("uplift", Text("$F_d$ als abhebende Kraft", "$F_d$ as uplift")):
                verify(downwards, whole.z)
