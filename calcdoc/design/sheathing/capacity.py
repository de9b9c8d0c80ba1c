"""A board on ribs under a shear flow: one fastener's capacity without the rope effect, and the board's own."""

from calcdoc.core.expression import Symbol, constant
from calcdoc.core.functions import minimum
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION, Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.fasteners.nails import FASTENER, driven
from calcdoc.design.sheathing.inputs import Nailing, Ribs, Sheathing, Stapling
from calcdoc.standards.annexes.supplements import sheathing as national
from calcdoc.standards.en1995_1_1 import boards, diaphragms, nails
from calcdoc.standards.en1995_1_1.design_values import Design, Timber

SHEATHING = Text("Beplankung", "Sheathing")
SHEAR_FLOW = Text("Schubfluss", "Shear flow")


@struct
class Framing:
    """The ribs are `b` wide beneath the board, `h` deep, and `e` apart."""

    b: Symbol
    h: Symbol
    e: Symbol


def framing_of(sheet: Sheet, ribs: Ribs, title: Text) -> Framing:
    with sheet.group(title):
        return Framing(ribs.give(sheet, "b", "b_r"), ribs.give(sheet, "h", "h_r"), ribs.give(sheet, "spacing", "e"))


def thickness_of(sheet: Sheet, sheathing: Sheathing) -> Symbol:
    with sheet.group(SHEATHING):
        sheathing.state(sheet, "panel", boards.wording(sheathing.panel))
        return sheathing.give(sheet, "t")


def described(sheathing: Sheathing, fixing: Nailing | Stapling | None) -> Text:
    """For `Sheet.choose`."""
    board = Text.join((boards.wording(sheathing.panel), sheathing.t), " ")
    if not fixing:
        return board
    return Text("{board}, {named} alle {s}", "{board}, {named} at {s}").format(
        board=board, named=fixing.named(), s=fixing.spacing
    )


class Sheathed:
    """Making one prints all that does not depend on the load duration, and the limits."""

    def __init__(
        self, timber: Timber, ribs: Framing, sheathing: Sheathing, fixing: Nailing | Stapling, sides: int = 1
    ) -> None:
        sheet = timber.sheet
        self.ribs, self.panel, self.t = ribs, sheathing.panel, thickness_of(sheet, sheathing)
        self.fastener = fastener = driven(sheet, fixing)
        with sheet.group(FASTENER):
            self.s = fixing.give(sheet, "spacing", timber.name_of_length("s"))
        with sheet.group(SHEATHING):
            self.f_v_k = sheathing.give(sheet, "f_v_k", "f_v_p_k")
            rho_k = sheathing.give(sheet, "rho_k", "rho_p_k") if sheathing.panel == "plywood" else None
        sheet.heading(Text("Ein Verbindungsmittel, ohne Seileffekt", "One fastener, without the rope effect"))
        head = fastener.through_board(self.t, rho_k)
        point = fastener.at_point(timber, self.t, ribs.h, from_both_sides=sides == 2)
        self.F_v_Rk = fastener.capacity_in_brief(head, point)
        self._check_layout(timber)
        self.k_v2 = national.eccentricity_factor(sheet, timber.design.annex, sides)

    def verify(self, design: Design, v_d: Symbol, id: str, text: Text, method: Source) -> None:
        """`v_d` is the shear flow in one board. `id` and `text` name the verification of its fasteners."""
        sheet, k_mod = design.sheet, boards.modification_factor(design, self.panel, "k_mod_p")
        F_f_Rd = diaphragms.edge_capacity(sheet, boards.fastener_capacity(design, k_mod, self.F_v_Rk), method)
        sheet.verify(id, v_d * self.s / F_f_Rd, text=text, source=method)
        f_v_d = boards.shear_strength(design, self.panel, k_mod, self.f_v_k)
        national.verify_board(sheet, design.annex, v_d, self.k_v2, f_v_d, self.t, self.ribs.e)

    def _check_layout(self, timber: Timber) -> None:
        """The shear flow runs along each rib, so no edge is loaded."""
        sheet, fastener, s, d = timber.sheet, self.fastener, self.s, self.fastener.d
        fastener.check_timber(timber, self.ribs.h, None, Text("Tiefe der Rippen", "Depth of the ribs"))
        if timber.material.family == "lvl" and self.ribs.h.value > self.ribs.b.value:
            # The veneers follow the longer side, so the board lies on their edges.
            sheet.limit_in_words(
                "lvl_edge",
                False,
                text=Text("Befestigung im Furnierschichtholz", "Fastening in the LVL"),
                required=Text("Deckfläche", "wide face"),
                present=Text("Schmalfläche", "edge"),
                source=ASSUMPTION,
            )
        least = fastener.spacings_under("board", timber, constant(0, "°"))
        sheet.limit(
            "a_1", s >= least["a_1"][0], text=Text("Kleinster Abstand", "Least spacing"), source=least["a_1"][1]
        )
        widest = minimum(diaphragms.WIDEST_ON_EDGES, national.WIDEST_SPACING * d)
        text = Text("Größter Abstand", "Greatest spacing")
        sheet.limit("spacing", s <= widest, text=text, source=national.source(timber.design.annex))
        edge, source = least["a_4_c"]
        text = Text("Rippe unter einem Plattenstoß", "Rib beneath two sheets")
        sheet.limit("rib_width", self.ribs.b >= 2 * (edge + nails.LEAST_EDGE_IN_BOARDS * d), text=text, source=source)
        text, inside = (
            Text("Abstand auf Innenrippen", "Spacing on inner ribs"),
            minimum(2 * s, diaphragms.WIDEST_INSIDE),
        )
        sheet.require("s_i", "<=", inside, text=text, source=diaphragms.DETAILING)
