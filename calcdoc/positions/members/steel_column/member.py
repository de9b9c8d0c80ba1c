"""What a steel column resists, and its verification under the forces of one combination."""

from collections.abc import Collection

from calcdoc.core.expression import Symbol
from calcdoc.core.functions import maximum
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.design.member.verification import Forces
from calcdoc.positions.members.column.loads import ColumnLoads
from calcdoc.positions.members.steel_column.inputs import SteelColumn
from calcdoc.standards.en1993 import sections, stability

VERIFICATIONS = ("section", "buckling_y", "buckling_z", "lateral_buckling", "shear")
# Above this h/b, a hollow section may buckle laterally.
_FLATTEST_BOX = 3


class Member:
    def __init__(self, section: sections.Section, data: SteelColumn, loads: ColumnLoads) -> None:
        sheet, profile, axes = section.sheet, section.profile, sorted(loads.bent_about)
        self.section = section
        sheet.heading(Text("Querschnitt", "Section"))
        section.classify(compressed=True)
        self.N_pl_Rd = section.axial_resistance()
        self.M_Rd = {axis: section.moment_resistance(axis) for axis in axes}
        self.V_pl_Rd = section.shear_resistance() if loads.sheared else None

        sheet.heading(Text("Stabilität", "Stability"))
        forks = None if profile.hollow else _between_forks(sheet, data)
        self.struts = {"y": stability.strut(section, "y", data.give(sheet, "l_ef_y"))}
        if profile.hollow and profile.h == profile.b and data.l_ef_y.value == data.l_ef_z.value:
            sheet.note(Text("Um z gelten dieselben Werte.", "The same values hold about z."))
            self.struts["z"] = self.struts["y"]
        else:
            self.struts["z"] = stability.strut(section, "z", data.give(sheet, "l_ef_z"), forks)
        self.M_b_Rd: dict[str, Symbol] = {}
        for axis in axes:
            if axis == "y" and forks:
                M_cr = stability.critical_moment(sheet, section, forks, _moment_shape(data))
                self.M_b_Rd[axis] = stability.lateral_buckling_resistance(sheet, section, M_cr)
            else:
                self.M_b_Rd[axis] = stability.member_moment_resistance(section, axis)
        if profile.hollow and profile.h > profile.b and "y" in axes:
            text = Text("Hohlprofil ohne Biegedrillknicken", "Hollow section without lateral buckling")
            sheet.limit("aspect", section.h / section.b <= _FLATTEST_BOX, text=text, source=ASSUMPTION)
        if axes:
            text = Text("über die Länge konstant, $C_m$ = 1", "constant along the member, $C_m$ = 1")
            sheet.state(Text("Momente beim Knicken", "Moments in buckling"), text, source=ASSUMPTION)

    def verify(self, sheet: Sheet, forces: Forces, wanted: Collection[str]) -> None:
        section, N, M = self.section, forces.N, forces.M
        pairs = [*([(N, self.N_pl_Rd)] if N else []), *((M_d, self.M_Rd[axis]) for axis, M_d in M.items())]
        if pairs and "section" in wanted:
            sections.verify_sum(sheet, "section", Text("Querschnitt", "Section"), *pairs)
        moments = {axis: (M_d, self.M_b_Rd[axis]) for axis, M_d in M.items()}
        if N and N.value >= 0:
            axes = [axis for axis in "yz" if f"buckling_{axis}" in wanted]
            stability.verify_buckling(sheet, section, self.struts, N, moments, axes)
        elif "y" in M and not section.profile.hollow and "lateral_buckling" in wanted:
            aside = (M["z"], self.M_Rd["z"]) if "z" in M else None
            stability.verify_lateral_buckling(sheet, section, *moments["y"], aside)
        if forces.V and self.V_pl_Rd:
            sections.verify_low_shear(sheet, "shear", sections.SHEAR, forces.V, self.V_pl_Rd)


def _between_forks(sheet: Sheet, data: SteelColumn) -> Symbol:
    """A restraint against buckling need not prevent twist, so the longest of the lengths is assumed."""
    if data.l_ef_m:
        return data.give(sheet, "l_ef_m")
    longest = maximum(*data.give_all(sheet, "l_ef_y", "l_ef_z"), data.give(sheet, "length", "l"))
    return sheet.step("l_ef_m", longest, text=data.meaning("l_ef_m"), source=ASSUMPTION)


def _moment_shape(data: SteelColumn) -> stability.MomentShape:
    """Any moment but that of an eccentricity may come from a load on the flange. End moments can reverse it."""
    lateral = any(load.q_z or load.site or data.pushed_along(load) == "h" for load in data.loads)
    if lateral and any(load.M_y or load.e_z for load in data.loads):
        return stability.REVERSING
    return stability.ANY_LOAD if lateral or any(load.M_y for load in data.loads) else stability.END_MOMENTS
