"""The verification of a point support or a one-way strip."""

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import magnitude, maximum, minimum
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.layup.layers import glued, thickness
from calcdoc.design.layup.strengths import doubt_strength
from calcdoc.positions.panels.clt_point_support.inputs import PointSupport
from calcdoc.positions.panels.clt_point_support.screws import ScrewGrid
from calcdoc.positions.panels.clt_point_support.sketch import draw_point_support, draw_strip
from calcdoc.standards.en1990.combinations import GAMMA_G
from calcdoc.standards.en1995_1_1 import members
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.literature import mestek

SUPPORTS = {
    "central": Text("zentrische Punktstützung oder Einzellast", "central support or point load"),
    "corner": Text("Punktstützung im Eckbereich", "corner support"),
    "strip": Text("einachsig gespannter Streifen", "one-way strip"),
}
AXES: dict[mestek.Axis, Text] = {
    "x": Text("Haupttragrichtung x", "Main direction x"),
    "y": Text("Nebentragrichtung y", "Secondary direction y"),
}
# The ratio of a support's sides up to which it counts as square.
NEARLY_SQUARE = 1.25


@struct(slots=False)
class Slab:
    timber: Timber
    support: mestek.Support
    n: Symbol
    d: Symbol
    d_x: Symbol
    d_y: Symbol
    f_R_k: Symbol
    screws: ScrewGrid | None


def check_point_support(sheet: Sheet, data: PointSupport) -> None:
    timber = data.boards(sheet, mestek.STUDY)
    data.state(sheet, "support", SUPPORTS[data.support])
    sheet.not_covered(
        Text(
            "Biegung, Verformung und Schwingung der Platte, Öffnungen und Elementstöße nahe der Stützung.",
            "Bending, deflection and vibration of the slab, and openings or panel joints near the support.",
        )
    )
    slab = _slab(timber, data)
    if slab is None:
        text = Text("Rollschub: Tabelle 5 enthält diesen Aufbau nicht", "Rolling shear: Table 5 lacks this layup")
        sheet.not_verified("rolling_shear_x", text)
        if data.support != "strip":
            sheet.not_verified("rolling_shear_y", text)
            text = Text("Auflagerpressung: Tabelle 5 enthält diesen Aufbau nicht", "Bearing: Table 5 lacks this layup")
            sheet.not_verified("bearing", text)
    elif data.support == "strip":
        _check_strip(sheet, data, slab)
    else:
        _check_at_point(sheet, data, slab)


def _slab(timber: Timber, data: PointSupport) -> Slab | None:
    """The slab within the method's limits; None if Table 5 has no factor for it."""
    sheet, layers = timber.sheet, glued(data.layers)
    n = sheet.given("n", Quantity.of(len(layers)), text=Text("Anzahl der Lagen", "Number of layers"))
    d = sheet.given("d", thickness(layers), text=Text("Elementdicke", "Thickness of the slab"))
    regular = len({(layer.direction, layer.t.value) for layer in layers}) == 2
    tabulated = sheet.limit_in_words(
        "layers",
        regular and len(layers) in mestek.K_R["x"],
        text=Text("Symmetrischer Aufbau", "Symmetric layup"),
        required=Text(
            "5, 7, 9 oder 11 Lagen, je Richtung gleich dick", "5, 7, 9 or 11 layers, equal in each direction"
        ),
        present=Text("{n} Lagen, {kind}", "{n} layers, {kind}").format(
            n=n, kind=Text("gleich", "equal") if regular else Text("ungleich", "unequal")
        ),
        source=mestek.LAYUPS,
    )
    if not tabulated:
        return None
    d_x = sheet.given("d_x", layers[0].t, text=Text("Dicke einer Längslage", "Thickness of one longitudinal layer"))
    d_y = sheet.given("d_y", layers[1].t, text=Text("Dicke einer Querlage", "Thickness of one cross layer"))
    f_R_k = data.give(sheet, "f_R_k")
    doubt_strength(sheet, f_R_k)
    screws = ScrewGrid(timber, data.reinforcement, d) if data.reinforcement else None
    if screws and data.support != "central":
        screws.require_edge_distance()
    if screws:
        sheet.not_covered(
            Text(
                "Querkräfte der Gegenrichtung, etwa aus Sog: Für sie wirken die Schrauben nicht.",
                "Shear forces of the opposite direction, as from uplift: the screws do not resist them.",
            )
        )
    return Slab(timber, data.support, n, d, d_x, d_y, f_R_k, screws)


def _check_strip(sheet: Sheet, data: PointSupport, slab: Slab) -> None:
    b, V_d = data.give_all(sheet, "b", "V_d")
    sheet.heading(Text("Rollschub", "Rolling shear"))
    eta_0 = _verify_direction(slab, "x", V_d, b, mestek.even_stress_factor(sheet), None)
    if eta_0 and V_d.value:
        text = Text("Querkraft, ab der zu verstärken ist", "Shear force above which screws are needed")
        V_Rd_0 = sheet.step("V_Rd_0", magnitude(V_d) / eta_0, text=text)
        text = Text("Querkraft außerhalb der Verstärkung", "Shear force beyond the reinforcement")
        sheet.require("V_d", "<=", V_Rd_0, text=text, source=None)
    n_tot = None
    if slab.screws:
        slab.screws.limit_edge_distance(b)
        n_tot = slab.screws.count_in_strip()
    sheet.not_covered(Text("Die Auflagerpressung.", "Bearing."))
    sheet.sketch(lambda: draw_strip(data.layers, slab.d, b, V_d, slab.screws, n_tot))


def _check_at_point(sheet: Sheet, data: PointSupport, slab: Slab) -> None:
    timber, support = slab.timber, slab.support
    b_A_x, b_A_y, F_d = data.give_all(sheet, "b_A_x", "b_A_y", "F_d")
    thinnest, thickest = (constant(bound, "mm") for bound in mestek.THICKNESSES)
    sheet.limit("thickness_min", slab.d >= thinnest, text=slab.d.text, source=mestek.STUDY)
    sheet.limit("thickness_max", slab.d <= thickest, text=slab.d.text, source=mestek.STUDY)

    sheet.heading(Text("Querkräfte und mitwirkende Breiten", "Shear forces and effective widths"))
    V_xz_d, V_yz_d = _shear_forces(sheet, data, slab, F_d)
    b_ef_x = mestek.effective_width(sheet, support, "x", b_A_y, slab.d)
    b_ef_y = mestek.effective_width(sheet, support, "y", b_A_x, slab.d)
    k_A = mestek.peak_factor(sheet, support, b_A_x, b_A_y, slab.d)
    pressure = mestek.support_pressure(_pressing_force(sheet, data, F_d), b_ef_x, b_ef_y) if data.F_k else None
    # Printed here, or the first direction would keep them to itself.
    _ = timber.design.k_mod, timber.gamma_M, slab.screws and timber.design.gamma_M_steel

    reaches: list[Symbol] = []
    for axis, V_d, b_ef, edge in zip(AXES, (V_xz_d, V_yz_d), (b_ef_x, b_ef_y), (b_A_y, b_A_x), strict=True):
        with sheet.case(axis, AXES[axis]):
            if eta_0 := _verify_direction(slab, axis, V_d, b_ef, k_A, pressure):
                reaches.append(_reach(slab, axis, eta_0, b_ef, edge))
    n_tot = slab.screws.count_at_point(support, reaches) if slab.screws else None
    if support == "central":
        sheet.not_covered(Text("Stützen und Lasten an einem Plattenrand.", "Columns and loads at an edge of the slab."))
    _verify_bearing(timber, data, F_d, b_A_x, b_A_y)
    sheet.not_covered(
        Text("Das Durchleiten der Last einer Stütze darüber.", "The load of a column above that passes through.")
    )
    sheet.sketch(
        lambda: draw_point_support(
            data.layers,
            slab.d,
            (b_A_x, b_A_y),
            (b_ef_x, b_ef_y),
            F_d,
            slab.screws,
            reaches,
            n_tot,
            corner=support == "corner",
        )
    )


def _pressing_force(sheet: Sheet, data: PointSupport, F_d: Symbol) -> Expr:
    """F_k raises the strength, so it must not be overstated."""
    F_k = data.give(sheet, "F_k")
    if (F_k > F_d).holds:
        return minimum(F_k, F_d)
    if data.situation == "persistent" and F_d.exact and F_k.value and round(F_d.value / F_k.value, 2) < GAMMA_G:
        text = Text(
            "$F_d$ ist kleiner als {gamma}·$F_k$. Beide müssen zur selben Kombination gehören, "
            "denn $F_k$ steigert die Festigkeit.",
            "$F_d$ is less than {gamma}·$F_k$. Both must belong to one combination, as $F_k$ raises the strength.",
        )
        sheet.notice(text.format(gamma=GAMMA_G))
    return F_k


def _shear_forces(sheet: Sheet, data: PointSupport, slab: Slab, F_d: Symbol) -> tuple[Symbol, Symbol]:
    if data.V_xz_d:
        V_xz_d, V_yz_d = data.give_all(sheet, "V_xz_d", "V_yz_d")
        carried = magnitude(V_xz_d) + magnitude(V_yz_d)
        text = Text("Die Querkräfte tragen die ganze Kraft", "The shear forces carry the whole force")
        balance = (2 * carried if slab.support == "central" else carried) >= F_d
        sheet.limit("equilibrium", balance, text=text, source=mestek.STUDY)
        return V_xz_d, V_yz_d
    l_x, l_y = data.give_all(sheet, "l_x", "l_y")
    text = Text("Spannweitenverhältnis", "Ratio of the spans")
    sheet.limit("span_ratio_min", l_x / l_y >= 1, text=text, source=mestek.STUDY)
    sheet.limit("span_ratio_max", l_x / l_y <= mestek.GREATEST_SPAN_RATIO, text=text, source=mestek.STUDY)
    sheet.limit_in_words(
        "equal_layers",
        slab.d_x.value == slab.d_y.value,
        text=Text("Gleich dicke Lagen", "Layers of equal thickness"),
        required=Text("$d_x$ = $d_y$", "$d_x$ = $d_y$"),
        present=Text.join((slab.d_x, slab.d_y), "; "),
        source=mestek.STUDY,
    )
    assert data.b_A_x and data.b_A_y
    shorter, longer = sorted((data.b_A_x.value, data.b_A_y.value))
    if longer > NEARLY_SQUARE * shorter:
        sheet.notice(
            Text(
                "Das Auflager ist länglich. Die Aufteilung der Querkraft berücksichtigt das nicht: "
                "Die lange Seite kann mehr erhalten.",
                "The support is oblong. The split of the shear force does not allow for that: "
                "the long side may take more.",
            )
        )
    if slab.support == "central":
        sheet.not_covered(
            Text(
                "Ungleiche Felder, einseitige Last und Stützenmomente: Gegenränder tragen hier gleich viel.",
                "Unequal bays, one-sided load and column moments: opposite edges carry equal shares here.",
            )
        )
    return mestek.shear_forces(sheet, slab.support, F_d, slab.n)


def _verify_direction(
    slab: Slab, axis: mestek.Axis, V_d: Symbol, b_ef: Symbol, k_A: Symbol, pressure: Expr | None
) -> Symbol | None:
    """For a reinforced slab, returns the utilisation that it would have unaided."""
    sheet, d_x, d_y = slab.timber.sheet, slab.d_x, slab.d_y
    tau_R_d = mestek.rolling_shear_stress(sheet, axis, magnitude(V_d), b_ef, slab.n, d_x, d_y, k_A)
    # Across the main direction the outer layers carry nothing, and the third layer is the first to roll.
    depth = d_x + d_y / 2 if axis == "x" else d_x + d_y + d_x / 2
    screws = slab.screws.share(slab.support, depth, b_ef) if slab.screws else None
    k_R_90 = mestek.compression_gain(sheet, pressure, screws)
    eta = mestek.verify_rolling_shear(slab.timber, slab.support, axis, tau_R_d, slab.f_R_k, k_R_90, screws)
    if not screws:
        return None
    eta_0 = _unaided(slab, tau_R_d)
    mestek.limit_gain(sheet, eta_0 if eta.value <= 1 else eta_0 / eta, k_R_90)
    return eta_0


def _unaided(slab: Slab, tau_R_d: Symbol) -> Symbol:
    """The utilisation that the slab has with neither screws nor compression."""
    timber = slab.timber
    text = Text("Ausnutzung ohne Schrauben und Querdruck", "Utilisation without screws and compression")
    return timber.sheet.step("eta_0", tau_R_d / timber.design_value(slab.f_R_k), text=text)


def _reach(slab: Slab, axis: mestek.Axis, eta_0: Symbol, b_ef: Symbol, edge: Symbol) -> Symbol:
    """The distance from the support at which a section around it is wide enough to do without screws."""
    sheet = slab.timber.sheet
    widening = eta_0 * b_ef - edge
    text = Text("Abstand, ab dem der Rundschnitt ohne Schrauben trägt", "Distance at which a perimeter needs no screws")
    l_0 = sheet.step(
        "l_0", maximum(widening / 2 if slab.support == "central" else widening, slab.d), text=text, source=ASSUMPTION
    )
    text = Text("Verstärkte Länge ab Auflagerrand", "Reinforced length from the support's edge")
    sheet.require(f"l_r_{axis}", ">=", l_0, text=text, source=ASSUMPTION)
    return l_0


def _verify_bearing(timber: Timber, data: PointSupport, F_d: Symbol, b_A_x: Symbol, b_A_y: Symbol) -> None:
    sheet = timber.sheet
    if data.bearing_reinforced:
        text = Text(
            "Auflagerpressung: Die Querdruckverstärkung ist gesondert nachzuweisen",
            "Bearing: its reinforcement is to be verified separately",
        )
        sheet.not_verified("bearing", text)
        return
    sheet.heading(Text("Auflagerpressung", "Bearing"))
    row = Text("ohne Wert aus der Zulassung", "no value from the approval")
    text = Text("Querdruckbeiwert", "Bearing factor")
    k_c_90 = timber.design.factor("k_c_90", 1, text=text, source=ASSUMPTION, row=row)
    members.verify_bearing(timber, F_d, b_A_x, b_A_y, k_c_90)
