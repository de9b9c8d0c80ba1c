"""The studs under vertical load, overturning and wind across the wall, and their bearing on the sill."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from calcdoc.analysis.effects import combined
from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import magnitude
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.member import properties
from calcdoc.design.member.buckling import Buckling, slenderness
from calcdoc.design.member.verification import VERIFICATIONS, Forces, Member
from calcdoc.design.sheathing.capacity import Framing
from calcdoc.design.sheathing.wall import STUDS
from calcdoc.positions.walls.shear_wall.inputs import ShearWall
from calcdoc.positions.walls.shear_wall.statics import Force, Statics
from calcdoc.standards.annexes.supplements import creep
from calcdoc.standards.annexes.supplements import sheathing as national
from calcdoc.standards.en1990.combinations import Combination
from calcdoc.standards.en1995_1_1 import contact, diaphragms, members, stability
from calcdoc.standards.en1995_1_1.design_values import Timber

TITLES = {
    "stud": Text("Innenständer", "Inner stud"),
    "post": Text("Pfosten", "Post"),
    "end_stud": Text("Randständer", "End stud"),
}
_COMPRESSION = Text("Druckkraft", "Compressive force")
OVERTURNING = Text("Kippmoment", "Overturning moment")


@struct(eq=False, slots=False)
class Stud:
    """It stands at `x`, takes wind over `width`, and bears on the sill over `l_ef`."""

    id: str
    x: float
    member: Member
    N: Force
    width: Expr
    l_ef: Symbol


class Frame:
    """Making one prints what does not depend on the combination."""

    def __init__(self, timber: Timber, data: ShearWall, ribs: Framing, statics: Statics) -> None:
        sheet = timber.sheet
        self._data, self._statics, self._creeps = data, statics, creep.can_creep(timber.design)
        self._h, self._ribs = data.give(sheet, "height", "h_w"), ribs
        self._z = data.give(sheet, "z") if data.racked else None
        sheet.heading(Text("Ständer und Schwelle", "Studs and sill"))
        self.member = self._member(timber)
        b_R, posts = data.end_width(sheet), _distinct(statics.posts())
        with sheet.group(STUDS):
            b_P = data.studs.give(sheet, "b_post", "b_P") if posts else b_R
        # The bay beside the widest stud is the narrowest.
        clear = ribs.e - (b_P if b_P.value > b_R.value else b_R)
        depth = data.give(sheet, "sill_depth", "h_u") if data.sill_depth else ribs.b
        sill = _sill(timber)
        self._k_c_90 = contact.continuous_bearing_factor(sill, loads_nearby=(clear < 2 * depth).holds)
        l_1 = sheet.step("l_1", clear, text=Text("Lichter Abstand", "Clear distance"))
        self.studs: list[Stud] = []
        if inner := _distinct(statics.inner_studs()):
            l_ef = contact.length_under_stud(sill, "l_ef_i", ribs.b, l_1, at_end=False)
            self.studs += [Stud("stud", x, self.member, N, ribs.e, l_ef) for x, N in inner]
        if posts:
            post = self._widened(sheet, b_P, "P")
            l_ef = contact.length_under_stud(sill, "l_ef_P", b_P, l_1, at_end=False)
            self.studs += [Stud("post", x, post, N, ribs.e, l_ef) for x, N in posts]
        end = self.member if b_R is ribs.b else self._widened(sheet, b_R, "R")
        l_ef = contact.length_under_stud(sill, "l_ef_R", b_R, l_1, at_end=True)
        width = (ribs.e + data.give(sheet, "opening", "b_o")) / 2 if statics.w else ribs.e
        self.studs += [Stud("end_stud", x, end, N, width, l_ef) for x, N in _distinct(statics.end_studs())]

    def verify(
        self, sheet: Sheet, combination: Combination, stud: Stud, wanted: Collection[str] = (*VERIFICATIONS, "bearing")
    ) -> None:
        timber = self._statics.loading.design(sheet, combination).timber(self._data.material)
        N = self._pressure(sheet, combination, stud, "d")
        covered = {"shear"} if stud.width.value < self.studs[0].width.value else set()
        if of_member := set(wanted) - {"bearing"} - covered:
            pressed = N and N.value > 0 and self._creeps and of_member != {"shear"}
            lasting = self._pressure(sheet, combination.lasting(), stud, "qp_d") if pressed else None
            if pressed and not lasting:
                lasting = sheet.lookup("N_c_qp_d", 0, "kN", text=Text("Ständiger Anteil", "Lasting part"), source=None)
            moments, V = self.bending(sheet, combination, stud.width, of_member)
            stud.member.verify(timber, Forces(N, bool(N and N.value < 0), moments, V, lasting), of_member)
        if N and N.value > 0 and "bearing" in wanted:
            members.verify_bearing(_sill(timber), N, self._ribs.h, stud.l_ef, self._k_c_90)

    def bending(
        self, sheet: Sheet, combination: Combination, width: Expr, wanted: Collection[str]
    ) -> tuple[dict[str, Symbol], Symbol | None]:
        """From the greater of pressure and suction."""
        across = self._statics.w
        sign = max((1, -1), key=lambda sign: abs(combined(combination, across.effects, sign)))
        w = across.combine(sheet, combination, "w_d", Text("Last quer zur Wand", "Load across the wall"), sign)
        if not (w and w.value):
            return {}, None
        q = sheet.step("q_d", magnitude(w) * width, unit="kN/m", text=Text("Auf den Ständer", "On the stud"))
        M = sheet.step("M_y_d", q * self._h**2 / 8, unit="kNm", text=Text("Biegemoment", "Bending moment"))
        V = (
            sheet.step("V_z_d", q * self._h / 2, unit="kN", text=Text("Querkraft", "Shear force"))
            if "shear" in wanted
            else None
        )
        return {"y": M}, V

    def _pressure(self, sheet: Sheet, combination: Combination, stud: Stud, index: str) -> Symbol | None:
        M = self._statics.M.combine(sheet, combination, f"M_{index}", OVERTURNING) if stud.id == "end_stud" else None
        text = _COMPRESSION if index == "d" else Text("Ständiger Anteil", "Lasting part")
        if not (M and self._z):
            return stud.N.combine(sheet, combination, f"N_c_{index}", text)
        N = stud.N.combine(sheet, combination, f"N_{index}", Text("Aus lotrechten Lasten", "From vertical loads"))
        formula = N + M / self._z if N else M / self._z
        return sheet.step(f"N_c_{index}", formula, unit="kN", text=text, source=diaphragms.END_FORCES)

    def _widened(self, sheet: Sheet, b: Symbol, index: str) -> Member:
        stud, h = self.member, self._ribs.h
        W = {axis: properties.section_modulus(sheet, f"W_{index}", b, h) for axis in stud.W}
        return Member(
            b, h, properties.area(sheet, b, h, f"A_{index}"), W, stud.k_h, stud.k_l, stud.buckling, stud.k_crit
        )

    def _member(self, timber: Timber) -> Member:
        sheet, data, b, h = timber.sheet, self._data, self._ribs.b, self._ribs.h
        A = properties.area(sheet, b, h)
        W = {"y": properties.section_modulus(sheet, "W_y", b, h)} if self._statics.w else {}
        k_h = members.depth_factors(timber, b, h, W)
        k_l = members.length_factor(timber, self._h) if timber.material.family == "lvl" else None
        slender, k_crit = {"y": slenderness(sheet, "y", self._h, h)}, None
        if data.l_ef_z:
            l_ef_z = data.give(sheet, "l_ef_z")
            slender["z"] = slenderness(sheet, "z", l_ef_z, b)
            k_crit = stability.lateral_buckling_factor(timber, b, h, l_ef_z) if W and h.value > b.value else None
        else:
            held = Text("durch die Beplankung gehalten", "held by the sheathing")
            sheet.state(Text("Ständer in Wandebene", "Studs in the wall's plane"), held, source=ASSUMPTION)
            if data.sheathing and data.sheathing.sides == 1:
                text, slim = (
                    Text("Einseitig gehaltener Ständer", "Stud held on one side"),
                    h / b <= constant(national.DEEPEST_STUD),
                )
                sheet.limit("stud_depth", slim, text=text, source=national.source(data.annex))
        beta_c = stability.straightness_factor(sheet, timber.material.family)
        return Member(b, h, A, W, k_h, k_l, Buckling(timber, slender, beta_c, lasting_known=True), k_crit)


def _sill(timber: Timber) -> Timber:
    """One of LVL lies flat, and bears far less than on its edge."""
    material = timber.material
    return timber.design.timber(replace(material, flatwise=True), "u") if material.family == "lvl" else timber


def _distinct(studs: Iterable[tuple[float, Force]]) -> list[tuple[float, Force]]:
    """The first of those that carry the same."""
    found: dict[tuple[float, ...], tuple[float, Force]] = {}
    for x, N in studs:
        found.setdefault(tuple(round(one.extreme(sign), 6) for one in N.effects.values() for sign in (1, -1)), (x, N))
    return list(found.values())
