"""The steel: the fastener in shear, and the plates in bearing, in their section and in block tearing."""

from collections.abc import Sequence

from calcdoc.core.expression import PI, Symbol, constant
from calcdoc.core.functions import minimum, total
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.joints.dowel_joint.joint import Joint, Layer, Part
from calcdoc.positions.joints.dowel_joint.loading import GroupForces, Loading
from calcdoc.positions.joints.dowel_joint.planes import PlaneCapacity
from calcdoc.positions.joints.dowel_joint.resistance import layer_share, plane_share
from calcdoc.positions.joints.dowel_joint.sections import NET_AREA, net_modulus, section_moment
from calcdoc.standards.en1993 import part_1_1, part_1_8

BEARING = Text("Lochleibung im Blech", "Bearing in the plate")
SECTION = Text("Querschnitt des Blechs", "Section of the plate")


@struct
class _Plate:
    """What all the plates of a joint share."""

    e_1: Symbol
    e_2: Symbol
    h_s: Symbol
    f_y: Symbol
    f_u: Symbol
    gamma_M0: Symbol
    gamma_M2: Symbol
    k_1: Symbol
    alpha_b: Symbol


def verify_plates(
    joint: Joint, part: Part, steel: part_1_1.Steel, loading: Loading, found: Sequence[PlaneCapacity]
) -> None:
    sheet = joint.sheet
    sheet.heading(Text("Stahl", "Steel"))
    gamma_M2 = part_1_8.partial_factor(joint.design)
    _verify_fastener_shear(joint, part, loading, found, gamma_M2)
    e_1, e_2 = part.own.get("e_1"), part.own.get("e_2")
    if e_1 is None or e_2 is None:
        for id, what in (("plate_bearing", BEARING), ("plate_tension", SECTION)):
            sheet.not_verified(
                id, Text("{what}: $e_1$ und $e_2$ fehlen", "{what}: $e_1$ and $e_2$ are not given").format(what=what)
            )
        return
    oblique = bool(loading.across(part) or (isinstance(loading, GroupForces) and loading.M.value))
    f_y, f_u = part_1_1.plate_strengths(sheet, steel)
    factors = part_1_1.yield_factor(sheet), gamma_M2
    width = 2 * e_2 + (part.m - 1) * part.a_2 if part.a_2 else 2 * e_2
    h_s = sheet.step("h_s", width, text=Text("Breite des Blechs", "Width of the plate"))
    _check_distances(joint, part, e_1, e_2, oblique=oblique)
    end, edge, pitch, gauge = e_1, e_2, part.a_1, part.a_2
    if oblique:
        text = Text("Kraft in jeder Richtung: kleinster Randabstand", "Force in any direction: least edge distance")
        end = edge = sheet.step("e_min", minimum(e_1, e_2), text=text)
        pitch = gauge = min(filter(None, (pitch, gauge)), key=lambda spacing: spacing.value, default=None)
    k_1 = part_1_8.across_factor(sheet, edge, gauge, joint.d_0)
    alpha_b = part_1_8.along_factor(sheet, end, pitch, joint.d_0, joint.fastener.f_u_k, f_u)
    plate = _Plate(e_1, e_2, h_s, f_y, f_u, *factors, k_1, alpha_b)
    for layer in joint.layers_of(part):
        title = Text("{part}, Lage ${t}$", "{part}, layer ${t}$").format(part=part.title, t=layer.t.name)
        with sheet.case(f"layer_{layer.number}", title):
            xi = layer_share(joint, layer, found)
            _verify_bearing(joint, layer, plate, loading, xi)
            along = loading.along(part)
            N = (
                sheet.step("N_0_d", xi * along, text=Text("Längskraft im Blech", "Axial force in the plate"))
                if along
                else None
            )
            A_net = sheet.step("A_net", layer.t * (h_s - part.m * joint.d_0), text=NET_AREA)
            if oblique:
                _verify_stresses(joint, layer, plate, loading, xi, N, A_net)
            elif N:
                N_t_Rd = part_1_1.plate_tension_resistance(sheet, layer.t * h_s, A_net, f_y, f_u, *factors)
                sheet.verify("plate_tension", N / N_t_Rd, text=SECTION, source=part_1_1.TENSION_CLAUSE)
            pushed = part.angle.value == joint.wood[0].angle.value and not loading.pulls(joint.wood[0])
            if N and part.a_2 and not pushed:
                _verify_tearing(sheet, layer, plate, part.a_2, joint.d_0, N)


def check_hole(joint: Joint, part: Part) -> None:
    """The resistances of the steel hold for normal clearance holes."""
    if d_0 := part.own.get("d_0"):
        widest = joint.d + constant(part_1_8.normal_clearance(joint.d.value), "mm")
        text = Text("Normales Lochspiel im Blech", "Normal clearance in the plate")
        joint.sheet.limit("d_0", d_0 <= widest, text=text, source=part_1_8.CLEARANCE)


def _verify_fastener_shear(
    joint: Joint, part: Part, loading: Loading, found: Sequence[PlaneCapacity], gamma_M2: Symbol
) -> None:
    """A bolt's thread may lie in the shear plane; that of a fitted bolt does not."""
    sheet, title = joint.sheet, Text("Abscheren des Stifts", "Shear in the fastener")
    if joint.loose and joint.fastener.A_s is None:
        text = Text("{what}: kein metrisches Gewinde", "{what}: not a metric thread")
        sheet.not_verified("fastener_shear", text.format(what=title))
        return
    area = joint.fastener.A_s if joint.loose and joint.fastener.A_s else PI * joint.d**2 / 4
    text = Text("Kraft je Stift und Scherfuge", "Force per fastener and shear plane")
    F_s_Ed = sheet.step("F_s_Ed", plane_share(joint, found) * loading.on_one(part), text=text)
    F_s_Rd = part_1_8.shear_resistance(sheet, joint.fastener.f_u_k, area, gamma_M2, in_thread=joint.loose)
    sheet.verify("fastener_shear", F_s_Ed / F_s_Rd, text=title, source=part_1_8.RESISTANCES)


def _check_distances(joint: Joint, part: Part, e_1: Symbol, e_2: Symbol, *, oblique: bool) -> None:
    edge, spacing = (
        Text("Randabstand im Blech", "Edge distance in the plate"),
        Text("Lochabstand im Blech", "Spacing in the plate"),
    )
    for id, present, factor, text in (
        ("e_1", e_1, part_1_8.LEAST_EDGE_DISTANCE, edge),
        ("e_2", e_2, part_1_8.LEAST_EDGE_DISTANCE, edge),
        ("p_1", part.a_1, part_1_8.LEAST_GAUGE if oblique else part_1_8.LEAST_PITCH, spacing),
        ("p_2", part.a_2, part_1_8.LEAST_GAUGE, spacing),
    ):
        if present:
            joint.sheet.limit(id, present >= factor * joint.d_0, text=text, source=part_1_8.DISTANCES)


def _verify_bearing(joint: Joint, layer: Layer, plate: _Plate, loading: Loading, xi: Symbol) -> None:
    sheet = joint.sheet
    if plate.k_1.value <= 0:
        text = Text(
            "{what}: Die Abstände lassen keine Tragfähigkeit übrig", "{what}: the distances leave no resistance"
        )
        sheet.not_verified("plate_bearing", text.format(what=BEARING))
        return
    F_b_Ed = sheet.step(
        "F_b_Ed", xi * loading.on_one(layer.part), text=Text("Kraft an einem Loch", "Force at one hole")
    )
    single_lap = len(joint.layers) == 2 and layer.part.a_1 is None
    F_b_Rd = part_1_8.bearing_resistance(
        sheet, plate.k_1, plate.alpha_b, plate.f_u, joint.d, layer.t, plate.gamma_M2, single_lap=single_lap
    )
    sheet.verify("plate_bearing", F_b_Ed / F_b_Rd, text=BEARING, source=part_1_8.RESISTANCES)


def _verify_stresses(
    joint: Joint, layer: Layer, plate: _Plate, loading: Loading, xi: Symbol, N: Symbol | None, A_net: Symbol
) -> None:
    sheet, part = joint.sheet, layer.part
    terms = [N / A_net] if N else []
    if M := section_moment(sheet, part, loading, xi):
        terms.append(M / net_modulus(sheet, part, layer.t, plate.h_s, joint.d_0))
    zero, across = constant(0, "N/mm²"), loading.across(part)
    sigma = sheet.step("sigma_s_d", total(terms) if terms else zero, text=Text("Normalspannung", "Normal stress"))
    tau = sheet.step(
        "tau_s_d", 1.5 * xi * across / A_net if across else zero, text=Text("Schubspannung", "Shear stress")
    )
    part_1_1.verify_stresses(sheet, "plate_tension", SECTION, sigma, tau, plate.f_y, plate.gamma_M0)


def _verify_tearing(sheet: Sheet, layer: Layer, plate: _Plate, a_2: Symbol, d_0: Symbol, N: Symbol) -> None:
    part, source = layer.part, part_1_8.BLOCK_TEARING
    width = minimum((part.m - 1) * (a_2 - d_0), 2 * plate.e_2 - d_0)
    text = Text("Zugfläche, zwischen den Reihen oder außen", "Area in tension, between the rows or outside")
    A_nt = sheet.step("A_nt", layer.t * width, text=text, source=source)
    length = plate.e_1 - d_0 / 2 + (part.n - 1) * (part.a_1 - d_0) if part.a_1 else plate.e_1 - d_0 / 2
    A_nv = sheet.step("A_nv", 2 * layer.t * length, text=Text("Scherfläche", "Area in shear"), source=source)
    V_eff_Rd = part_1_8.block_tearing_resistance(
        sheet, A_nt, A_nv, plate.f_y, plate.f_u, plate.gamma_M0, plate.gamma_M2
    )
    text = Text("Blockversagen des Blechs", "Block tearing of the plate")
    sheet.verify("plate_tearing", N / V_eff_Rd, text=text, source=source)
