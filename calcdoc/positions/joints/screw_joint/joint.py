"""A screwed joint's inputs, as they stand on the sheet."""

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import acos, cos, sin
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.fasteners.pattern import GROUP, SPACINGS, TURNED_ROWS, in_rows
from calcdoc.design.fasteners.screws import DeclaredScrew
from calcdoc.positions.joints.screw_joint.grid import TURNED, Grid
from calcdoc.positions.joints.screw_joint.inputs import ScrewJoint
from calcdoc.positions.joints.screw_joint.members import Member
from calcdoc.standards.en1995_1_1.design_values import Design, Timber

YES_NO = {True: Text("ja", "yes"), False: Text("nein", "no")}
ARRANGEMENTS = {
    "perpendicular": Text("rechtwinklig zur Fuge", "at right angles to the joint"),
    "inclined": Text("geneigt und parallel", "inclined and parallel"),
    "crossed": Text("gekreuzte Paare", "crossed pairs"),
    "joist": Text("gekreuzte Paare, Oberkanten bündig", "crossed pairs, tops flush"),
}
_SIDES = (Text("Bauteil 1, am Kopf", "Member 1, at the head"), Text("Bauteil 2, an der Spitze", "Member 2, at the tip"))


@struct
class Wood:
    """`l` is the screw's length in this member. `alpha`, from screw to grain, is None at right angles."""

    data: Member
    title: Text
    timber: Timber
    t: Symbol
    l: Symbol
    angle: Symbol | None
    alpha: Symbol | None
    rows: Symbol
    per_row: Symbol
    spacings: dict[str, Symbol]

    def give(self, name: str) -> Symbol:
        """A key of the member, among the inputs."""
        return _give(self.timber.sheet, self.data, int(self.timber.suffix[1:]), name)

    def edge_distances(self, a_2: Expr | None) -> tuple[Expr, Expr]:
        """To the edge that F_d loads, and to the other, from `h` and `h_e`."""
        h, h_e = self.give("h"), self.give("h_e")
        return h_e - (self.rows - 1) * a_2 if a_2 and self.rows.value > 1 else h_e, h - h_e

    def about(self, text: Text) -> Text:
        return _of_member(text, self.timber.suffix[1:])


def _of_member(text: Text, number: int | str) -> Text:
    return Text("{text}, Bauteil {n}", "{text}, member {n}").format(text=text, n=number)


def _give(sheet: Sheet, member: Member, number: int, name: str, symbol: str | None = None) -> Symbol:
    value = getattr(member, name)
    quantity = value if isinstance(value, Quantity) else Quantity.of(value)
    return sheet.given(f"{symbol or name}_{number}", quantity, text=_of_member(member.meaning(name), number))


@struct
class Joint:
    """`head` is None where that member is steel."""

    data: ScrewJoint
    design: Design
    screw: DeclaredScrew
    length: Symbol
    l_g: Symbol | None
    beta: Symbol | None
    n: Symbol
    t_1: Symbol
    head: Wood | None
    tip: Wood

    @property
    def sheet(self) -> Sheet:
        return self.design.sheet

    @property
    def d(self) -> Symbol:
        return self.screw.d

    @property
    def woods(self) -> tuple[Wood, ...]:
        return (self.head, self.tip) if self.head else (self.tip,)


def state_joint(sheet: Sheet, data: ScrewJoint) -> Joint:
    design, (first, second) = data.design(sheet), data.members
    _state_members(sheet, data)
    with sheet.group(GROUP):
        _state_words(sheet, data)
        d, length = data.product.declared(sheet, "d"), data.give(sheet, "length", "l")
        l_g = data.give(sheet, "thread_length", "l_g") if data.thread_length else None
        beta = data.give(sheet, "inclination", "beta_s") if data.inclination else None
        rows, per_row = data.give(sheet, "rows", "n_90"), data.give(sheet, "per_row", "n_0")
    brief = Text("{n} Ø{d} × {l}", "{n} Ø{d} × {l}").format(n=data.screws, d=d.value, l=length.value)
    sheet.choose(counted(data, data.rows, data.per_row), brief)
    t_1, t_2 = _give(sheet, first, 1, "t"), _give(sheet, second, 2, "t")

    sheet.heading(Text("Geometrie", "Geometry"))
    text = (
        Text("Anzahl der Paare", "Number of pairs")
        if data.arrangement == "crossed"
        else Text("Anzahl der Schrauben", "Number of screws")
    )
    n = sheet.step("n", rows * per_row, text=text)
    l_1 = sheet.step("l_1", t_1 / sin(beta) if beta else t_1, text=Text("Länge in Bauteil 1", "Length in member 1"))
    l_2 = sheet.step("l_2", length - l_1, text=Text("Länge in Bauteil 2", "Length in member 2"))

    def wood(member: Member, number: int, t: Symbol, l: Symbol) -> Wood:
        assert member.material
        angle = _give(sheet, member, number, "angle", "gamma") if member.angle and data.F_d else None
        own = (
            (_give(sheet, member, number, "rows", "n_90"), _give(sheet, member, number, "per_row", "n_0"))
            if member.rows
            else (rows, per_row)
        )
        spacings = _spacings(sheet, data, member, number, data.grids[number - 1])
        alpha = _angle_to_grain(sheet, member, number, beta, angle)
        timber = design.timber(member.material, str(number))
        return Wood(member, _SIDES[number - 1], timber, t, l, angle, alpha, own[0], own[1], spacings)

    head = wood(first, 1, t_1, l_1) if first.material else None
    screw = DeclaredScrew(sheet, d, data.product, data.predrilled)
    return Joint(data, design, screw, length, l_g, beta, n, t_1, head, wood(second, 2, t_2, l_2))


def counted(data: ScrewJoint, rows: int, per_row: int) -> Text:
    """The total, and how it is arranged."""
    total = Text("{n} Schrauben", "{n} screws") if data.screws > 1 else Text("{n} Schraube", "{n} screw")
    size = Text("Ø{d} × {l}", "Ø{d} × {l}").format(d=data.product.d.value, l=data.length.value)
    named = Text.join((total.format(n=data.screws), size), " ")
    if data.arrangement == "crossed":
        pairs = Text("{n} Kreuze", "{n} crossed pairs") if data.screws > 2 else Text("{n} Kreuz", "{n} crossed pair")
        named = Text.join((named, pairs.format(n=data.screws // 2)), ": ")
    return in_rows(named, rows, per_row)


def _spacings(sheet: Sheet, data: ScrewJoint, member: Member, number: int, grid: Grid) -> dict[str, Symbol]:
    spacings = {}
    for name, text in SPACINGS.items():
        spacing = grid.spacings.get(name) if name in TURNED else getattr(member, name) or getattr(data, name)
        if spacing and spacing is getattr(data, name) and not getattr(member, name):
            spacings[name] = data.give(sheet, name)
        elif spacing:
            spacings[name] = sheet.given(f"{name}_{number}", spacing, text=_of_member(text, number))
    if grid.turned and data.rows * data.per_row > 1:
        part = Text("Bauteil {n}", "Member {n}").format(n=number)
        sheet.state(Text("Schraubenbild", "Pattern"), TURNED_ROWS.format(part=part))
    return spacings


def _state_members(sheet: Sheet, data: ScrewJoint) -> None:
    for title, member in zip(_SIDES, data.members, strict=True):
        what = (
            member.material.wording
            if member.material
            else Text("Stahl {grade}", "steel {grade}").format(grade=member.steel)
        )
        sheet.state(title, Text.join((what, Text("Hirnholz", "end grain"))) if member.end_grain else what)


def _state_words(sheet: Sheet, data: ScrewJoint) -> None:
    data.product.introduce(sheet, data.meaning("product"))
    if not data.thread_length:
        sheet.state(
            Text("Gewinde", "Thread"), Text("Vollgewinde bis zum Kopf", "threaded up to the head"), source=ASSUMPTION
        )
    data.state(sheet, "arrangement", ARRANGEMENTS[data.arrangement])
    sheet.state(Text("Anzahl", "Number"), counted(data, data.rows, data.per_row))
    data.state(sheet, "predrilled", YES_NO[data.predrilled])
    if data.connector:
        data.connector.introduce(sheet, data.meaning("connector"))
    elif data.members[0].steel:
        data.state(sheet, "head_locked", YES_NO[data.head_locked])


def _angle_to_grain(
    sheet: Sheet, member: Member, number: int, beta: Symbol | None, angle: Symbol | None
) -> Symbol | None:
    name = f"alpha_{number}"
    text = _of_member(Text("Winkel zwischen Schraube und Faser", "Angle between screw and grain"), number)
    if member.end_grain:
        return sheet.step(name, constant(90, "°") - beta if beta else constant(0, "°"), text=text)
    if beta and angle:
        return sheet.step(name, acos(cos(beta) * cos(angle)) if angle.value else beta, text=text)
    return None
