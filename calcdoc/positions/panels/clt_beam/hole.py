"""A rectangular hole in a CLT beam. Its values and ids start with `hole.`."""

from calcdoc.core.expression import Symbol
from calcdoc.core.functions import minimum
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.panels.clt_beam.inputs import Hole
from calcdoc.standards.en1995_1_1.sections import Stress, verify_bending, verify_tension
from calcdoc.standards.literature.flaig import HOLES, holes
from calcdoc.standards.literature.flaig.holes import Forces
from calcdoc.standards.literature.flaig.layup import Layup


@struct(slots=False)
class Opening:
    l_h: Symbol
    h_h: Symbol
    h_ro: Symbol
    h_ru: Symbol
    h_r: Symbol

    @property
    def centred(self) -> bool:
        return (self.h_ro - self.h_ru).value == 0


def check_hole(layup: Layup, data: Hole, h: Symbol, m: Symbol, k_l: Symbol, forces: Forces) -> Opening:
    sheet = layup.sheet
    with sheet.part("hole", Text("Durchbruch", "Hole")):
        opening = _opening(layup, data, h)
        tau_tor_DB_d = holes.verify_shear(layup, h, m, opening.l_h, opening.h_h, forces)
        _verify_splitting(layup, opening, h, forces, tau_tor_DB_d)
        _verify_bending(layup, opening, h, k_l, forces)
    sheet.not_covered(
        Text(
            "Durchbrüche nahe Auflagern und Einzellasten. Liegen ihre Ränder nicht auf Brettfugen, gelten "
            "$k_1$ bis $k_5$ nur näherungsweise.",
            "Holes near supports and point loads. Unless their edges lie on board joints, $k_1$ to $k_5$ "
            "are approximate.",
        )
    )
    return opening


def _opening(layup: Layup, data: Hole, h: Symbol) -> Opening:
    sheet = layup.sheet
    l_h, h_h = data.give_all(sheet, "l_h", "h_h")
    if data.h_top:
        h_ro = data.give(sheet, "h_top", "h_ro")
    else:
        text = Text("Resthöhe oben, bei mittigem Durchbruch", "Depth above a centred hole")
        h_ro = sheet.step("h_ro", (h - h_h) / 2, text=text, source=ASSUMPTION)
    h_ru = sheet.step("h_ru", h - h_h - h_ro, text=Text("Resthöhe unten", "Depth below the hole"))
    h_r = sheet.step("h_r", minimum(h_ro, h_ru), text=Text("Kleinere Resthöhe", "Smaller chord"), source=HOLES)
    opening = Opening(l_h, h_h, h_ro, h_ru, h_r)

    holes.limit_size(sheet, h, l_h, h_h)
    if data.l_z:
        sheet.limit(
            "spacing", data.give(sheet, "l_z") >= holes.LEAST_SPACING * h, text=data.meaning("l_z"), source=HOLES
        )
    else:
        sheet.require("l_z", ">=", holes.LEAST_SPACING * h, text=data.meaning("l_z"), source=HOLES)
    sheet.limit_in_words(
        "centred",
        opening.centred,
        text=Text("Mittige Lage", "Centred in the depth"),
        required=Text("$h_ro$ = $h_ru$", "$h_ro$ = $h_ru$"),
        present=Text.join((h_ro, h_ru), "; "),
        source=holes.CENTRED,
    )
    return opening


def _verify_splitting(layup: Layup, opening: Opening, h: Symbol, forces: Forces, tau_tor_DB_d: Symbol) -> None:
    sheet = layup.sheet
    F_t_90_d = holes.splitting_force(layup, forces.V_d, forces.M_d, h, opening.h_h, opening.h_r)
    a_r = holes.effective_cross_width(layup, h, opening.h_h)
    holes.verify_across(layup, F_t_90_d, a_r, opening.h_r, tau_tor_DB_d, forces.from_load)
    f_t_0_d = layup.timber.strength("f_t_0_d")
    text = Text("Zug in den Querlagen, dreieckförmig verteilt", "Tension in the cross layers, as a triangle")
    sigma_t_0_d = sheet.step("sigma_t_0_d", 2 * F_t_90_d / (a_r * layup.t_Q), text=text, source=ASSUMPTION)
    text = Text("Zug in den Querlagen", "Tension in the cross layers")
    verify_tension(sheet, "cross_layers", Stress(sigma_t_0_d, f_t_0_d), text)


def _verify_bending(layup: Layup, opening: Opening, h: Symbol, k_l: Symbol, forces: Forces) -> None:
    sheet, t_L, h_h = layup.sheet, layup.t_L, opening.h_h
    if opening.centred:
        modulus = t_L * (h**3 - h_h**3) / (6 * h)
    else:
        text = Text("Ausmitte des Durchbruchs", "Eccentricity of the hole")
        e = sheet.step("e", abs(opening.h_ro - opening.h_ru) / 2, text=text)
        z_s = sheet.step("z_s", e * h_h / (h - h_h), text=Text("Verschiebung der Schwerachse", "Shift of the centroid"))
        modulus = t_L * ((h**3 - h_h**3) / 12 + h * z_s**2 - h_h * (e + z_s) ** 2) / (h / 2 + z_s)
    W_net = sheet.step("W_net", modulus, unit="cm³", text=Text("Nettowiderstandsmoment", "Net section modulus"))
    # Each chord takes V in proportion to its depth, and bends about the hole's centre; the smaller one governs.
    sigma_m_d = sheet.step(
        "sigma_m_DB_d",
        forces.M_d / W_net + 3 * forces.V_d * opening.l_h / (t_L * (h - h_h) * opening.h_r),
        text=Text("Biegespannung mit der Eigenbiegung der Gurte", "Bending stress with the chords' own bending"),
    )
    text = Text("Biegung im Nettoquerschnitt", "Bending in the net section")
    verify_bending(sheet, Stress(sigma_m_d, k_l * layup.timber.strength("f_m_d")), text)
