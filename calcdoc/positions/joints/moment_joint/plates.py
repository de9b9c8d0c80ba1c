"""The forces on the ZD plates of both sides, and how many plates they need."""

from typing import Literal

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import ceil, magnitude, maximum, minimum
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.joints.moment_joint.inputs import MomentJoint
from calcdoc.standards.en1995_1_1 import alternating
from calcdoc.standards.en1995_1_1.design_values import Design, Timber
from calcdoc.standards.literature import ernst
from calcdoc.standards.materials import FAMILIES

Side = Literal["t", "c"]
SIDES: dict[Side, tuple[str, Text]] = {
    "t": ("plates_tension", Text("Platten auf der Zugseite", "Plates on the tension side")),
    "c": ("plates_compression", Text("Platten auf der Druckseite", "Plates on the compression side")),
}
# The forces that one direction of the moment gives: tension is positive in `t`, and compression in `c`.
Couple = dict[Side, Symbol]


@struct
class Flange:
    """The plates of one side, and the greatest force on them."""

    n: Symbol
    force: Symbol


def couple_of(sheet: Sheet, M_d: Symbol, N_d: Symbol, h_ef: Symbol, mark: str) -> Couple:
    N_M_d = ernst.moment_couple(sheet, magnitude(M_d), h_ef, mark)
    return {side: ernst.plate_force(sheet, side, N_M_d, N_d, mark) for side in SIDES}


def plate_resistance(design: Design, data: MomentJoint) -> Symbol:
    sheet, product = design.sheet, data.product
    resistance = product.declared(sheet, "F_ZD_Rk") / design.gamma_M_connection
    if product.F_ZD_timber_Rk:
        text = Text("Holzversagen, Bemessungswert", "Timber failure, design value")
        timber = design.connection_value("F_ZD_H_Rd", product.declared(sheet, "F_ZD_timber_Rk", "F_ZD_H_Rk"), text)
        resistance = minimum(resistance, timber)
    else:
        text = Text(
            "Verankerung der Platten im Holz: beim Produkt fehlt die Tragfähigkeit für Holzversagen",
            "Anchorage of the plates in the timber: the product lacks its capacity for timber failure",
        )
        sheet.not_verified("plate_anchorage", text)
        resistance = _without_timber_capacity(design, resistance)
    text = Text("Tragfähigkeit einer Platte", "Resistance of one plate")
    return sheet.step("F_ZD_Rd", resistance, text=text, source=product.source)


def _without_timber_capacity(design: Design, steel: Expr) -> Expr:
    """The one declared capacity may be the timber's. Ernst leaves k_mod out, but only shows short-term loads."""
    sheet, k_mod = design.sheet, design.k_mod
    if (k_mod < ernst.K_MOD_OF_EXAMPLES).holds:
        text = Text(
            "Ohne eigenen Wert für Holzversagen gilt die Tragfähigkeit der Platte als die des Holzes.",
            "Without a value for timber failure, the plate's capacity is taken to be the timber's.",
        )
        sheet.note(text, source=ASSUMPTION)
        return k_mod * steel
    if (k_mod < 1).holds:
        text = Text(
            "Die Platten sind wie bei Ernst ohne $k_mod$ gerechnet. Versagt das Holz zuerst, ist ihre Ausnutzung "
            "durch $k_mod$ = {k_mod} zu teilen.",
            "The plates are calculated without $k_mod$, as by Ernst. If the timber fails first, divide their "
            "utilisation by $k_mod$ = {k_mod}.",
        )
        sheet.notice(text.format(k_mod=k_mod))
    return steel


def check_material(timber: Timber, data: MomentJoint) -> None:
    """In LVL the plates' screws stand in the edge, and in hardwood they need pilot holes."""
    family = timber.material.family
    if family in ("softwood", "glulam"):
        return
    if data.product.F_ZD_timber_Rk:
        text = Text(
            "Die Tragfähigkeit der Platten für Holzversagen muss für {family} erklärt sein.",
            "The plates' capacity for timber failure must be declared for {family}.",
        )
        timber.sheet.notice(text.format(family=FAMILIES[family]))
        return
    timber.sheet.limit_in_words(
        "material",
        False,
        text=Text("Baustoff, ohne Tragfähigkeit für Holzversagen", "Material, without a capacity for timber failure"),
        required=Text("Nadelvollholz oder Brettschichtholz", "solid softwood or glulam"),
        present=FAMILIES[family],
        source=ernst.STRAP_JOINT,
    )


def verify_side(
    design: Design, data: MomentJoint, side: Side, force: Symbol, reverse: Symbol | None, F_ZD_Rd: Symbol
) -> Flange:
    """`reverse` is this side's force under the reversed moment, positive against `force`."""
    sheet, (id, title) = design.sheet, SIDES[side]
    sheet.heading(title)
    if reverse is None:
        formula, text, source = magnitude(force), Text("Maßgebende Kraft", "Governing force"), None
    elif alternating.applies(design) and force.value * reverse.value > 0:
        one, other = magnitude(force), magnitude(reverse)
        formula = maximum(alternating.design_force(one, other), alternating.design_force(other, one))
        text, source = alternating.FORCE, alternating.CLAUSE
    else:
        formula, text, source = (
            maximum(magnitude(force), magnitude(reverse)),
            Text("Maßgebende Richtung", "Governing direction"),
            None,
        )
    F_d = force if formula is force else sheet.step(f"F_{side}_d", formula, text=text, source=source)
    needed = maximum(ceil(F_d / F_ZD_Rd), ernst.LEAST_PLATES)
    text = Text("Erforderliche Anzahl, mindestens zwei", "Number needed, at least two")
    n = sheet.step(f"n_{side}_req", needed, text=text, source=ernst.ZD_PLATE)
    if getattr(data, f"n_{side}"):
        n = data.give(sheet, f"n_{side}")
        sheet.limit(f"n_{side}", n >= ernst.LEAST_PLATES, text=title, source=ernst.ZD_PLATE)
    else:
        sheet.require(f"n_{side}", ">=", n, text=title, source=ernst.STRAP_JOINT)
    sheet.verify(id, F_d / (n * F_ZD_Rd), text=title, source=ernst.STRAP_JOINT)
    return Flange(n, F_d)
