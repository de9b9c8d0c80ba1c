"""The timber members of a nailed joint, each with the pattern as its own grain sees it."""

from calcdoc.core.expression import Symbol
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.fasteners.pattern import TURNED_ROWS
from calcdoc.positions.joints.nail_joint.inputs import Member, NailJoint
from calcdoc.standards.en1995_1_1.design_values import Design, Timber

_ANY_WAY = Text(
    "Die Fasern können sich schräg kreuzen. Für Bauteil {n} gilt die ungünstigere Richtung der Reihen.",
    "The grains may cross at a skew. Member {n} takes the worse direction of the rows.",
)


@struct
class Grid:
    """A spacing is None where there is only one fastener in its direction."""

    rows: Symbol
    per_row: Symbol
    a_1: Symbol | None
    a_2: Symbol | None

    def turned(self) -> "Grid":
        return Grid(self.per_row, self.rows, self.a_2, self.a_1)


@struct
class Wood:
    """It has two `grids` where the angles do not tell how its grain lies to the rows."""

    data: Member
    number: int
    timber: Timber
    t: Symbol
    angle: Symbol
    grids: tuple[Grid, ...]

    def give(self, name: str) -> Symbol:
        return give(self.timber.sheet, self.data, self.number, name)

    def about(self, text: Text) -> Text:
        return Text("{text}, Bauteil {n}", "{text}, member {n}").format(text=text, n=self.number)


def title_of(number: int) -> Text:
    return Text("Bauteil {n}", "Member {n}").format(n=number)


def give(sheet: Sheet, member: Member, number: int, name: str, symbol: str | None = None) -> Symbol:
    with sheet.group(title_of(number)):
        return member.give(sheet, name, f"{symbol or name}_{number}")


def grid_of(sheet: Sheet, data: NailJoint) -> Grid:
    a_1, a_2 = (data.give(sheet, a) if n > 1 else None for a, n in (("a_1", data.per_row), ("a_2", data.rows)))
    return Grid(data.give(sheet, "rows", "n_90"), data.give(sheet, "per_row", "n_0"), a_1, a_2)


def woods_of(design: Design, data: NailJoint, grid: Grid) -> list[Wood]:
    """The rows run along the grain that lies closest to the force."""
    sheet, woods = design.sheet, []
    angles = {n: round(member.angle.magnitude, 6) for n, member in enumerate(data.members, 1) if member.angle}
    leading = min(reversed(angles), key=angles.__getitem__)
    for number, angle in angles.items():
        member, grids = data.members[number - 1], [grid]
        assert member.material
        if number != leading and not set(angles.values()) <= {0, 90}:
            grids = [grid, grid.turned()]
            sheet.state(Text("Nagelbild", "Pattern"), _ANY_WAY.format(n=number))
        elif angle != angles[leading]:
            grids = [grid.turned()]
            sheet.state(Text("Nagelbild", "Pattern"), TURNED_ROWS.format(part=title_of(number)))
        t, alpha = give(sheet, member, number, "t"), give(sheet, member, number, "angle", "alpha")
        timber = design.timber(member.material, str(number))
        with sheet.group(title_of(number)):
            timber.characteristic("rho_k")
        woods.append(Wood(member, number, timber, t, alpha, tuple(grids)))
    return woods
