"""6.4.3: the apex zone of double-tapered, curved and pitched cambered beams."""

from typing import Literal

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import cos, magnitude, minimum, sin, tan
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.en1995_1_1 import EC5
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.en1995_1_1.sections import Stress

Shape = Literal["single_tapered", "double_tapered", "curved", "pitched_cambered"]
SHAPES: dict[Shape, Text] = {
    "single_tapered": Text("Pultdachträger", "single-tapered beam"),
    "double_tapered": Text("Satteldachträger", "double-tapered beam"),
    "curved": Text("gekrümmter Träger", "curved beam"),
    "pitched_cambered": Text("Satteldachträger, unten gekrümmt", "pitched cambered beam"),
}
CLAUSE = EC5.clause("6.4.3")
BENDING = Text("Biegung im First", "Bending at the apex")
TENSION = Text("Querzug im First", "Tension across the grain")
WITH_SHEAR = Text("Querzug und Schub", "Tension across and shear")
_K_DIS: dict[Shape, float] = {"double_tapered": 1.4, "curved": 1.4, "pitched_cambered": 1.7}
# Laminations that are bent to at least this many thicknesses lose no strength.
_GENTLE = 240
_AUXILIARY = Text("Hilfswert", "Auxiliary factor")
_BENDING_FACTOR = Text("Beiwert für Biegung", "Factor for bending")
_TENSION_FACTOR = Text("Beiwert für Querzug", "Factor for tension across")


@struct
class Apex:
    """What does not depend on the load. A straight beam has no `k_r`."""

    b: Symbol
    h_ap: Symbol
    k_l: Symbol
    k_p: Symbol
    k_r: Symbol | None
    k_dis: Symbol
    k_vol: Symbol

    def verify_bending(self, timber: Timber, M_ap_d: Symbol) -> None:
        sheet, f_m_d = timber.sheet, timber.strength("f_m_d")
        text = Text("Biegespannung", "Bending stress")
        sigma = sheet.step("sigma_m_d", self.k_l * self._plain(M_ap_d), text=text, source=EC5.equation("6.42"))
        verify_curved(sheet, "apex_bending", Stress(sigma, f_m_d), self.k_r, BENDING)

    def verify_tension(self, timber: Timber, M_ap_d: Symbol) -> None:
        timber.sheet.verify("apex_tension", self._tension(timber, M_ap_d), text=TENSION, source=EC5.equation("6.50"))

    def verify_with_shear(self, timber: Timber, M_ap_d: Symbol, shear: Stress) -> None:
        ratio = shear.ratio() + self._tension(timber, M_ap_d)
        timber.sheet.verify("apex_shear", ratio, text=WITH_SHEAR, source=EC5.equation("6.53"))

    def stress_across(self, sheet: Sheet, M_ap_d: Symbol) -> Symbol:
        """Without the relief of (6.55) from a load on top."""
        text = Text("Querzugspannung", "Tensile stress across grain")
        return sheet.step("sigma_t_90_d", self.k_p * self._plain(M_ap_d), text=text, source=EC5.equation("6.54"))

    def _plain(self, M: Symbol) -> Expr:
        return 6 * magnitude(M) / (self.b * self.h_ap**2)

    def _tension(self, timber: Timber, M: Symbol) -> Expr:
        f_t_90_d = timber.strength("f_t_90_d")
        return self.stress_across(timber.sheet, M) / (self.k_dis * self.k_vol * f_t_90_d)


def verify_curved(sheet: Sheet, id: str, stress: Stress, k_r: Symbol | None, text: Text) -> None:
    sheet.verify(id, stress.ratio(k_r), text=text, source=EC5.equation("6.41"))


def mean_radius(sheet: Sheet, r_in: Symbol, h_ap: Symbol) -> Symbol:
    return sheet.step("r", r_in + 0.5 * h_ap, unit="m", text=Text("Mittlerer Radius", "Mean radius"), source=CLAUSE)


def stress_factors(sheet: Sheet, h_ap: Symbol, alpha_ap: Symbol | None, r: Symbol | None) -> tuple[Symbol, Symbol]:
    """k_l and k_p. A curved beam has no angle, and a double-tapered one no radius, so their terms drop out."""
    t: Expr | int = tan(alpha_ap) if alpha_ap else 0
    terms = {
        1: (1 + 1.4 * t + 5.4 * t**2, "6.44"),
        2: (0.35 - 8 * t, "6.45"),
        3: (0.6 + 8.3 * t - 7.8 * t**2, "6.46"),
        4: (6 * t**2, "6.47"),
        5: (0.2 * t, "6.57"),
        6: (0.25 - 1.5 * t + 2.6 * t**2, "6.58"),
        7: (2.1 * t - 4 * t**2, "6.59"),
    }

    def factor(name: str, text: Text, number: str, indices: range) -> Symbol:
        formula, first = terms[indices[0]]
        if not r:
            return sheet.step(name, formula, text=text, source=EC5.equation(number, first))
        total: Expr | float = 0
        for power, index in enumerate(indices):
            k, own = terms[index]
            if alpha_ap:
                k = sheet.step(f"k_{index}", k, text=_AUXILIARY, source=EC5.equation(own))
            if k:
                term = k * (h_ap / r) ** power if power > 1 else k * h_ap / r if power else k
                total = total + term if total else term
        return sheet.step(name, total, text=text, source=EC5.equation(number))

    return factor("k_l", _BENDING_FACTOR, "6.43", range(1, 5)), factor("k_p", _TENSION_FACTOR, "6.56", range(5, 8))


def curvature_factor(sheet: Sheet, r_in: Symbol, t: Symbol) -> Symbol:
    text, source = Text("Beiwert für gebogene Lamellen", "Factor for bent laminations"), EC5.equation("6.49")
    if (r_in / t >= _GENTLE).holds:
        return sheet.lookup("k_r", 1, text=text, source=source, row=Text("$r_in$/$t$ ≥ 240", "$r_in$/$t$ ≥ 240"))
    return sheet.step("k_r", 0.76 + 0.001 * r_in / t, text=text, source=source)


def distribution_factor(sheet: Sheet, shape: Shape) -> Symbol:
    text = Text("Verteilungsbeiwert", "Distribution factor")
    return sheet.lookup("k_dis", _K_DIS[shape], text=text, source=EC5.equation("6.52"), row=SHAPES[shape])


def double_tapered_zone(b: Symbol, h_ap: Symbol, alpha_ap: Symbol) -> Expr:
    """Half the depth to each side of the apex."""
    return b * h_ap**2 * (1 - tan(alpha_ap) / 4)


def curved_zone(b: Symbol, h: Symbol, r: Symbol, beta: Symbol) -> Expr:
    return 2 * b * h * r * beta.in_("rad")


def pitched_cambered_zone(b: Symbol, h_ap: Symbol, r_in: Symbol, alpha_ap: Symbol, beta: Symbol) -> Expr:
    """Between the radii at which the curve ends."""
    return b * ((r_in + h_ap) ** 2 * sin(beta) * cos(alpha_ap) / cos(alpha_ap - beta) - r_in**2 * beta.in_("rad"))


def volume_factor(sheet: Sheet, zone: Expr, V_b: Symbol) -> Symbol:
    text = Text("Volumen unter Querzug", "Stressed volume")
    V = sheet.step("V_ap", minimum(zone, 2 * V_b / 3), unit="m³", text=text, source=CLAUSE)
    text = Text("Volumenbeiwert", "Volume factor")
    return sheet.step("k_vol", (constant(0.01, "m³") / V) ** 0.2, text=text, source=EC5.equation("6.51"))
