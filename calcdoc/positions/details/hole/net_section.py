"""Shear and bending in what the hole leaves of the section."""

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import magnitude, maximum
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.reinforcement.fasteners import Row
from calcdoc.positions.details.hole.stations import Station, Stations, governing
from calcdoc.standards.en1995_1_1 import members, sections, weakened_sections
from calcdoc.standards.en1995_1_1.sections import Stress
from calcdoc.standards.holes.opening import FACES, Face
from calcdoc.standards.holes.rules import Rules
from calcdoc.standards.literature import danzer as tum

_CHORD_STRESS = Text("Schubspannung in den Gurten", "Shear stress in the chords")
_CHORD_SHEAR = Text("Schub in den Gurten", "Shear in the chords")
_BENDING = Text("Biegung im Nettoquerschnitt", "Bending in the net section")
_INERTIA = Text("Flächenmoment, netto", "Net second moment of area")
_MODULUS = Text("Widerstandsmoment, netto", "Net section modulus")
_EDGE_STRESS: dict[Face | None, Text] = {
    None: Text("Biegerandspannung", "Bending stress at the faces"),
    "top": Text("Biegerandspannung oben", "Bending stress at the top"),
    "bottom": Text("Biegerandspannung unten", "Bending stress at the bottom"),
}


def net_depth(rules: Rules) -> Symbol:
    hole = rules.hole
    taken = hole.group.n * hole.depth if hole.group and hole.group.vertical else hole.depth
    return rules.sheet.step("h_net", hole.h - taken, text=Text("Nettohöhe", "Net depth"))


def verify_shear(rules: Rules, V: Expr, h_net: Symbol, *, with_peak: bool) -> Symbol | None:
    """Returns the utilisation at the peak."""
    sheet, timber = rules.sheet, rules.timber
    sheet.heading(members.SHEAR)
    f_v_d, b_ef = timber.strength("f_v_d"), members.effective_width(timber, rules.hole.b)
    tau_d = sheet.step("tau_d", 1.5 * V / (b_ef * h_net), text=_CHORD_STRESS)
    members.verify_shear_stress(sheet, tau_d, f_v_d, _CHORD_SHEAR)
    return rules.verify_shear_peak(V, b_ef) if with_peak else None


@struct
class _Section:
    """`z` is the depth of the centroid below the top, and None if the section is symmetric."""

    b: Symbol
    h_net: Symbol
    z: Symbol | None
    moduli: dict[Face, Symbol]
    f_m_d: Symbol


def verify_bending(rules: Rules, stations: Stations, N_d: Symbol | None, h_net: Symbol, row: Row | None) -> None:
    sheet, timber = rules.sheet, rules.timber
    sheet.heading(_BENDING)
    f_m_d = weakened_sections.bending_strength(timber, rules.hole.h)
    if isinstance(rules, tum.Research) and not rules.hole.centred:
        timber.strength("f_t_0_d")
    section = _net_section(rules, h_net, row, f_m_d)
    sigma_0 = None
    if N_d and N_d.value:
        name = "t" if N_d.value > 0 else "c"
        text = Text("Normalspannung im Nettoquerschnitt", "Axial stress in the net section")
        timber.strength(f"f_{name}_0_d")
        sigma_0 = sheet.step(f"sigma_{name}_0_d", magnitude(N_d) / (section.b * h_net), text=text)
    # An axial force shifts the moment about an eccentric centroid, so the largest M need not govern.
    centres = stations.centres if sigma_0 and section.z else governing(stations.centres)
    for centre in centres:
        if len(stations.centres) == 1:
            _verify_at(rules, section, centre, N_d, sigma_0)
            continue
        with sheet.case(f"net-{centre.id}", centre.text):
            _verify_at(rules, section, centre, N_d, sigma_0)


def _net_section(rules: Rules, h_net: Symbol, row: Row | None, f_m_d: Symbol) -> _Section:
    sheet, hole = rules.sheet, rules.hole
    b, h, depth, top = hole.b, hole.h, hole.depth, hole.chords["top"]
    if row:
        text = Text("Breite abzüglich der Verstärkung", "Width less the reinforcement")
        b = sheet.step("b_net", b - row.n * row.d, text=text)
    if hole.centred:
        W_net = sheet.step("W_net", b * (h**3 - depth**3) / (6 * h), unit="cm³", text=_MODULUS)
        return _Section(b, h_net, None, dict.fromkeys(FACES, W_net), f_m_d)
    centres = [level["top"] + depth / 2 for level in hole.levels]
    first_moment = h**2 / 2
    for centre in centres:
        first_moment = first_moment - depth * centre
    z = sheet.step("z_s", first_moment / h_net, text=Text("Schwerpunkt, von oben", "Centroid, from the top"))
    if len(centres) == 1:
        bottom = hole.chords["bottom"]
        inertia = (top**3 + bottom**3) / 12 + top * (z - top / 2) ** 2 + bottom * (h - z - bottom / 2) ** 2
    else:
        inertia = h**3 / 12 + h * (h / 2 - z) ** 2
        for centre in centres:
            inertia = inertia - depth**3 / 12 - depth * (centre - z) ** 2
    I_net = sheet.step("I_net", b * inertia, unit="cm⁴", text=_INERTIA)
    W_top = sheet.step(
        "W_top", I_net / z, unit="cm³", text=Text("Widerstandsmoment oben", "Section modulus at the top")
    )
    text = Text("Widerstandsmoment unten", "Section modulus at the bottom")
    W_bottom = sheet.step("W_bottom", I_net / (h - z), unit="cm³", text=text)
    return _Section(b, h_net, z, {"top": W_top, "bottom": W_bottom}, f_m_d)


def _verify_at(rules: Rules, section: _Section, centre: Station, N_d: Symbol | None, sigma_0: Symbol | None) -> None:
    sheet, timber, hole, M = rules.sheet, rules.timber, rules.hole, centre.M
    if N_d and sigma_0 and section.z:
        text = Text("Moment um den Schwerpunkt des Nettoquerschnitts", "Moment about the net section's centroid")
        M = sheet.step("M_net_d", M + N_d * (hole.h / 2 - section.z), text=text)
    stresses: dict[Face, Symbol] = {}
    for face in FACES if section.z else FACES[:1]:
        index, stress, source = f"_{face}" if section.z else "", magnitude(M) / section.moduli[face], None
        if not hole.round:
            chord, source = hole.chords[face], rules.frame_source
            M_res = rules.chord_moment(f"M_res{index}_d", magnitude(centre.V), chord, section.h_net)
            stress = stress + 6 * M_res / (section.b * chord**2)
        text = _EDGE_STRESS[face if section.z else None]
        stresses[face] = sheet.step(f"sigma_m{index}_d", stress, text=text, source=source)
    bent = Stress(maximum(*stresses.values()) if section.z else stresses["top"], section.f_m_d)
    pulls = bool(N_d and N_d.value > 0)
    if sigma_0:
        # Compression is added linearly, as the annexes do for holes.
        axial = Stress(sigma_0, timber.strength("f_t_0_d" if pulls else "f_c_0_d"))
        sections.verify_linear_sum(sheet, "bending", [(axial, bent)], _BENDING, pulls=pulls)
    else:
        sections.verify_bending(sheet, bent, _BENDING)
    if isinstance(rules, tum.Research) and not hole.centred:
        stretched = stresses["bottom" if M.value > 0 else "top"] if M.value else maximum(*stresses.values())
        rules.verify_tension_chord(stretched, sigma_0 if pulls else None)
