"""A rafter on its sheet: section, loads and analysis."""

from calcdoc.analysis.layout import Span
from calcdoc.core.expression import Symbol
from calcdoc.core.functions import cos, total
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.design.fire.spans import Rectangular
from calcdoc.design.loads.self_weight import SELF_WEIGHT, unit_weight
from calcdoc.design.member import properties
from calcdoc.design.member.verification import Member
from calcdoc.design.spans.applied import Attitude
from calcdoc.design.spans.slips import warn_of_slips
from calcdoc.positions.members.rafter.inputs import Rafter
from calcdoc.standards.en1995_1_1 import members

_SEATS = {"pinned": Text("fest", "pinned"), "roller": Text("verschieblich", "roller"), "free": Text("frei", "free")}
_SLOPES = {"left": Text("links", "left"), "right": Text("rechts", "right")}


class Model(Rectangular):
    """`in_plan` holds the spans as they were entered, and `t` the depth of each birdsmouth."""

    data: Rafter

    def __init__(self, sheet: Sheet, data: Rafter) -> None:
        super().__init__(sheet, data)
        data.state_code(sheet)
        data.state(sheet, "material", data.material.wording)
        self.material = data.laid(sheet, data.material, data.b, data.h)
        # The load duration plays no part in what is worked out before the combinations, nor in deflections.
        self.basis = data.design_for(sheet, "permanent").timber(self.material)
        self.b, self.h = data.give_all(sheet, "b", "h")
        self._give_system()
        warn_of_slips(sheet, data)

        sheet.heading(Text("Querschnitt und Lasten", "Section and loads"))
        self.l = {span: self._sloping(span) for span in self.layout.spans}
        self.member = self._member()
        self.EI = properties.bending_stiffness(self.basis, self.b, self.h)
        self.apply_loads(self._weight)

    def _give_system(self) -> None:
        sheet, data = self.sheet, self.data
        self.delta = data.give(sheet, "pitch", "delta")
        self.attitude, self.in_plan = Attitude(pitch=self.delta), self.give_spans()
        data.state(sheet, "supports", Text.join((_SEATS[seat] for seat in data.supports), " – "))
        seats = zip(self.layout.nodes, data.supports, strict=True)
        self.held_horizontally = [x for x, seat in seats if seat == "pinned"]
        self.t = {support: t for support, t in self.at_supports("birdsmouth", "t").items() if t.value}
        self.l_b = self.at_supports("bearing_length", "l_b")
        for name, symbol in (("overhang", "l_o"), ("offset", "a_0")):
            if getattr(data, name):
                data.give(sheet, name, symbol)
        if data.slope:
            data.state(sheet, "slope", _SLOPES[data.slope])

    def _sloping(self, span: Span) -> Symbol:
        l = self.in_plan[span]
        text = Text("Wahre Länge", "Sloping length")
        name = self.basis.name_of_length(l.name.replace("l", "s"))
        return self.sheet.step(name, l / cos(self.delta), unit="m", text=text)

    def _member(self) -> Member:
        sheet, b, h = self.sheet, self.b, self.h
        A, W = properties.area(sheet, b, h), properties.section_modulus(sheet, "W", b, h)
        k_h, k_l = members.depth_factor(self.basis, h), None
        if self.material.family == "lvl":
            text = Text("Länge des Sparrens", "Length of the rafter")
            k_l = members.length_factor(self.basis, sheet.step("s_tot", total(self.l.values()), unit="m", text=text))
        relieved = members.relieved_depth_factors(self.basis, b, h, about_z=False, pulled=True)
        return Member(b, h, A, {"y": W}, {"y": k_h} | relieved, k_l, in_plane=True, axial_alone=False)

    def _weight(self) -> Symbol:
        return self.sheet.step("g_0", unit_weight(self.basis) * self.b * self.h, text=SELF_WEIGHT)
