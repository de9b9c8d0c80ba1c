"""What a fire leaves of a rectangle, and the member that this is."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import maximum
from calcdoc.core.sheet import Sheet
from calcdoc.core.sketch import Sketch, View
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.fire.depth import charred
from calcdoc.design.fire.inputs import Fire
from calcdoc.design.member import properties
from calcdoc.design.member.verification import Member
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.en1995_1_1.sections import warn_of_inner_laminations
from calcdoc.standards.en1995_1_2 import charring

REMAINING = Text("Restquerschnitt", "Remaining section")
_SIDES = {
    1: Text("eine: unten, Breite $b$", "one: the bottom, of width $b$"),
    3: Text("drei: nicht oben", "three: all but the top"),
    4: Text("alle vier", "all four"),
}


@struct
class Burning:
    """`d_ef` is lost on each exposed side."""

    fire: Fire
    d_ef: Symbol

    @classmethod
    def of(cls, fire: Fire, timbers: Sequence[Timber]) -> "Burning":
        sheet = timbers[0].sheet
        t, cladding, d_char = charred(timbers, fire, _SIDES[fire.sides])
        for timber in timbers:
            warn_of_inner_laminations(timber)
        return cls(fire, charring.effective_depth(sheet, d_char, charring.zero_strength_layer(sheet), t, cladding))

    def share_lost(self, b: Expr, h: Expr) -> Expr:
        """Of the width or of the depth, whichever is more."""
        of_depth = charring.loss(self.fire.edges, self.d_ef) / h
        return maximum(charring.loss(self.fire.flanks, self.d_ef) / b, of_depth) if self.fire.flanks else of_depth

    def remaining(self, sheet: Sheet, b: Symbol, h: Symbol) -> "Remaining":
        b_fi = charring.remaining(sheet, "b_fi", b, self.fire.flanks, self.d_ef, Text("Restbreite", "Remaining width"))
        h_fi = charring.remaining(sheet, "h_fi", h, self.fire.edges, self.d_ef, Text("Resthöhe", "Remaining depth"))
        return Remaining(self, b_fi, h_fi)


@struct
class Remaining:
    burning: Burning
    b: Symbol
    h: Symbol

    @property
    def off_centre(self) -> bool:
        return self.burning.fire.edges == 1

    def shift(self, sheet: Sheet) -> Symbol | None:
        """An axial force stays where it was, while the centroid moves away from the fire."""
        text = Text("Versatz des Schwerpunkts", "Shift of the centroid")
        return sheet.step("e_fi", self.burning.d_ef / 2, text=text) if self.off_centre else None

    def member(self, sheet: Sheet, cold: Member, bent_about: Collection[str] | None = None) -> Member:
        """Without buckling. It has an area if the `cold` one has."""
        b, h, axes = self.b, self.h, set(cold.W if bent_about is None else bent_about)
        A, shift = (properties.area(sheet, b, h), self.shift(sheet)) if cold.A else (None, None)
        W = {
            axis: properties.section_modulus(sheet, "W" if cold.in_plane else f"W_{axis}", *across)
            for axis, across in (("y", (b, h)), ("z", (h, b)))
            if axis in axes or (shift and axis == "y")
        }
        return replace(without_gains(cold), b=b, h=h, A=A, W=W, shift=shift)

    def draw(self, b: Symbol, h: Symbol) -> Sketch:
        view, d_ef = View(), self.burning.d_ef
        left, bottom = (b.value - self.b.value) / 2, d_ef.value
        right, top = left + self.b.value, bottom + self.h.value
        view.rectangle((0, 0), (b.value, h.value), fill="plate", pen="hidden")
        view.rectangle((left, bottom), (right, top), fill="cut")
        view.dimension((left, top), (right, top), self.b, "above")
        view.dimension((right, bottom), (right, top), self.h, "right")
        view.dimension((left, 0), (left, bottom), d_ef, "left")
        return Sketch((view,), REMAINING, most_height=42)


def without_gains(cold: Member) -> Member:
    """Size effects raise no strength in fire. Where they lower it, as in deep LVL, they stay."""
    k_h = {axis: k_h for axis, k_h in cold.k_h.items() if k_h.value < 1}
    k_l = cold.k_l if cold.k_l and cold.k_l.value < 1 else None
    return replace(cold, k_h=k_h, k_l=k_l, buckling=None, k_crit=None, prints_axial_capacity=False)


def remaining_section(
    timber: Timber, fire: Fire, b: Symbol, h: Symbol, h_net: Symbol | None = None
) -> Remaining | None:
    """Worked and drawn. If nothing is left, a verification fails. `h_net` is the depth less any cuts."""
    sheet, burning = timber.sheet, Burning.of(fire, [timber])
    if charring.burns_away(sheet, burning.share_lost(b, h_net or h)):
        return None
    remaining = burning.remaining(sheet, b, h)
    sheet.figure(lambda: remaining.draw(b, h))
    return remaining
