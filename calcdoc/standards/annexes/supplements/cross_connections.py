"""The German annex's verification of a member that fasteners load across its grain."""

from collections.abc import Callable, Sequence

from calcdoc.core.expression import Expr, Symbol, as_expr, constant
from calcdoc.core.functions import maximum, minimum, total
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.annexes.interface import Annex
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.en1995_1_1.factors import DURATIONS
from calcdoc.standards.materials import STRESS

# Fasteners that reach beyond this share of the depth do not split the member.
HARMLESS_REACH = 0.7
_CONNECTION_DEPTH = Text("Wirksame Anschlusstiefe", "Effective depth of the connection")


@struct
class CrossConnection:
    """`rows` lie along the grain, and `length` is that of one. `depth` prints the effective depth."""

    timber: Timber
    h: Symbol
    h_e: Symbol
    rows: Symbol
    a_2: Symbol | None
    length: Expr | None
    depth: Callable[[], Symbol]


def verify_cross_connection(connection: CrossConnection, force: Expr, worded: Callable[[Text], Text]) -> None:
    """`worded` names the member in a limit's text."""
    timber, h, h_e = connection.timber, connection.h, connection.h_e
    sheet, design = timber.sheet, timber.design
    source = cross_connection_clause(design.annex)
    if sheet.branch(
        h_e / h > HARMLESS_REACH,
        then=Text("kein Nachweis als Queranschluss nötig", "no verification as a cross connection is needed"),
        otherwise=Text("Nachweis als Queranschluss", "verification as a cross connection"),
        source=source,
    ):
        return
    if (h_e / h < 0.2).holds:
        sheet.limit_in_words(
            "cross_connection_duration",
            design.duration in ("short", "wind", "instantaneous"),
            text=worded(Text("Lastdauer bei $h_e$ / $h$ < 0,2", "Load duration where $h_e$ / $h$ < 0.2")),
            required=DURATIONS["short"],
            present=DURATIONS[design.duration],
            source=source,
        )
    text = Text("Abstand der äußersten Stifte in Faserrichtung", "Distance of the outermost fasteners along the grain")
    a_r = sheet.step("a_r", connection.length or constant(0, "mm"), text=text, source=source)
    t_ef = connection.depth()
    F_90_Rd = cross_connection_capacity(
        sheet, design.annex, h, h_e, a_r, connection.rows, connection.a_2, t_ef, timber.strength("f_t_90_d")
    )
    sheet.verify("cross_connection", force / F_90_Rd, text=Text("Queranschluss", "Cross connection"), source=source)
    if (a_r / h > 1).holds:
        text = Text("Unverstärkter Queranschluss mit $a_r$ > $h$", "Unreinforced cross connection with $a_r$ > $h$")
        sheet.limit("cross_connection_length", force / F_90_Rd <= 0.5, text=worded(text), source=source)


def cross_connection_clause(annex: Annex) -> Source:
    return annex.supplements.document.at(Text("NCI zu 8.1.4", "NCI to 8.1.4"))


def cross_connection_depth(sheet: Sheet, annex: Annex, layers: Sequence[tuple[int, Symbol, bool]], d: Symbol) -> Symbol:
    """`layers` holds each thickness with its count, and whether it is loaded on one face only."""
    depths = [(count, minimum(t, (6 if one_face else 12) * d)) for count, t, one_face in layers]
    formula = total(depth if count == 1 else count * depth for count, depth in depths)
    return sheet.step("t_ef_90", formula, text=_CONNECTION_DEPTH, source=cross_connection_clause(annex))


def screwed_connection_depth(sheet: Sheet, annex: Annex, reached: Symbol, d: Symbol) -> Symbol:
    """For screws from one face."""
    return sheet.step(
        "t_ef_90", minimum(reached, 12 * d), text=_CONNECTION_DEPTH, source=cross_connection_clause(annex)
    )


def cross_connection_capacity(
    sheet: Sheet,
    annex: Annex,
    h: Symbol,
    h_e: Symbol,
    a_r: Symbol,
    rows: Symbol,
    a_2: Symbol | None,
    t_ef: Symbol,
    f_t_90_d: Symbol,
) -> Symbol:
    source = cross_connection_clause(annex)
    text = Text("Beiwert für Verbindungsmittel nebeneinander", "Factor for fasteners side by side")
    k_s = sheet.step("k_s", maximum(1, 0.7 + 1.4 * a_r / h), text=text, source=source)
    formula = as_expr(1)
    if a_2:
        text = Text("Abstand der ersten Reihe vom unbeanspruchten Rand", "From the unloaded edge to the first row")
        h_1 = sheet.step("h_r", h - h_e, text=text, source=source)
        further = [(h_1 / (h_1 + (a_2 if row == 1 else row * a_2))) ** 2 for row in range(1, round(rows.value))]
        formula = rows / total([as_expr(1), *further])
    text = Text("Beiwert für Verbindungsmittel übereinander", "Factor for fasteners above one another")
    k_r = sheet.step("k_r", formula, text=text, source=source)
    depth, height = h_e.in_("mm"), h.in_("mm")
    return sheet.step(
        "F_90_Rd_NA",
        k_s * k_r * (6.5 + 18 * depth**2 / height**2) * (t_ef.in_("mm") * height) ** 0.8 * f_t_90_d.in_(STRESS),
        unit="N",
        text=Text("Tragfähigkeit des Queranschlusses", "Capacity of the cross connection"),
        source=source,
    )
