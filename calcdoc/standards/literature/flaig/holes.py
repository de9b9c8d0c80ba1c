"""3.4: the stress peaks at a rectangular hole."""

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import maximum, minimum
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.literature.flaig import FLAIG, HOLES, shear
from calcdoc.standards.literature.flaig.layup import Layup

# The net section of (30) is that of a centred hole.
CENTRED = FLAIG.equation("30")
# In depths of the beam.
LEAST_SPACING = 1.5


@struct(slots=False)
class Forces:
    """The magnitudes at the hole's centre, and the stresses that the beam would have there without it."""

    M_d: Expr
    V_d: Expr
    tau_tot_d: Symbol
    tau_net_d: Symbol
    tau_tor_d: Symbol
    tau_x_d: Symbol
    from_load: Expr | None


def limit_size(sheet: Sheet, h: Symbol, l_h: Symbol, h_h: Symbol) -> None:
    sheet.limit("length", l_h <= h, text=l_h.text, source=HOLES)
    sheet.limit("depth", h_h <= 0.5 * h, text=h_h.text, source=HOLES)


def verify_shear(layup: Layup, h: Symbol, m: Symbol, l_h: Symbol, h_h: Symbol, forces: Forces) -> Symbol:
    """Returns the torsional stress."""
    sheet = layup.sheet
    k_1, on_torsion, along = _peak_factors(layup, h, m, l_h, h_h)
    shear.verify_gross(layup, sheet.step("tau_tot_DB_d", k_1 * forces.tau_tot_d, text=shear.GROSS_STRESS, source=HOLES))
    shear.verify_net(layup, sheet.step("tau_net_DB_d", along * forces.tau_net_d, text=shear.NET_STRESS, source=HOLES))
    torsion = sheet.step("tau_tor_DB_d", on_torsion * forces.tau_tor_d, text=shear.TORSION, source=FLAIG.equation("26"))
    tau_x_DB_d = sheet.step("tau_x_DB_d", along * forces.tau_x_d, text=shear.ALONG, source=FLAIG.equation("27"))
    shear.verify_crossings(layup, "x", torsion, tau_x_DB_d)
    return torsion


def _peak_factors(layup: Layup, h: Symbol, m: Symbol, l_h: Symbol, h_h: Symbol) -> tuple[Symbol, Expr, Expr]:
    """The factors on the gross section's stress, on torsion, and on the stress along the beam."""

    def factor(index: int, formula: Expr, text: Text) -> Symbol:
        return layup.sheet.step(f"k_{index}", formula, text=text, source=FLAIG.equation(str(27 + index)))

    length = l_h
    if (l_h < layup.b_Q).holds:
        # The fit of k_2 and k_5 starts at holes of one board, and falls to zero below it.
        text = Text("Rechnerische Länge: mindestens ein Querbrett", "Length taken: one cross board at least")
        length = layup.sheet.step("l_h_ef", maximum(l_h, layup.b_Q), text=text, source=HOLES.analogous())
    text = Text("Beiwert für die Durchbruchhöhe, Torsion", "Factor for the hole's depth, torsion")
    k_1 = factor(1, h / (h - h_h), text)
    text = Text("Beiwert für die Durchbruchlänge, Torsion", "Factor for the hole's length, torsion")
    k_2 = factor(2, 0.381 * (m * length / h_h) ** 0.555, text)
    text = Text("Beiwert für den Nettoquerschnitt, Längsschub", "Factor for the net section, shear along")
    k_3 = factor(3, h**3 / (h**3 - h_h**3), text)
    text = Text("Beiwert für die Durchbruchhöhe, Längsschub", "Factor for the hole's depth, shear along")
    k_4 = factor(4, 1 + h_h**2 / (4 * layup.b_L**2 * (m - 1)), text)
    text = Text("Beiwert für die Durchbruchlänge, Längsschub", "Factor for the hole's length, shear along")
    k_5 = factor(5, 0.791 * (m * length / h) ** 0.494, text)
    return k_1, _no_relief(k_1 * k_2), _no_relief(k_3 * k_4 * k_5)


def _no_relief(factor: Expr) -> Expr:
    """The fitted k_2 and k_5 can be below 1, but no hole relieves a beam."""
    return factor if factor.value >= 1 else maximum(factor, 1)


def splitting_force(layup: Layup, V_d: Expr, M_d: Expr, h: Symbol, h_h: Symbol, h_r: Symbol) -> Symbol:
    return layup.sheet.step(
        "F_t_90_d",
        V_d * h_h / (4 * h) * (3 - h_h**2 / h**2) + 0.008 * M_d / h_r,
        text=Text("Querzugkraft am Durchbruchrand", "Splitting force at the edge of the hole"),
        source=FLAIG.equation("33"),
    )


def effective_cross_width(layup: Layup, h: Symbol, h_h: Symbol) -> Symbol:
    """The paper's width, but no more than one board: the boards of a layer are not glued to each other."""
    return layup.sheet.step(
        "a_r",
        minimum(0.3 * (h + h_h), layup.b_Q),
        text=Text(
            "Wirksame Breite der Querlagen, höchstens ein Brett", "Effective width of cross layers, one board at most"
        ),
        source=FLAIG.equation("33").analogous(),
    )


def verify_across(
    layup: Layup, F_t_90_d: Symbol, a_r: Symbol, h_r: Symbol, tau_tor_d: Symbol, from_load: Expr | None
) -> None:
    stress, source = F_t_90_d / (layup.n_KF * a_r * h_r), FLAIG.equation("33")
    if from_load:
        stress, source = stress + from_load, FLAIG.equation("33", "20")
    tau_y_d = layup.sheet.step("tau_y_DB_d", stress, text=shear.ACROSS, source=source)
    shear.verify_crossings(layup, "y", tau_tor_d, tau_y_d)
