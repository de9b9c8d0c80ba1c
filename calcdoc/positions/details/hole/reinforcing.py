"""Reinforcement at a hole: which force each crack line gives it, and how it is anchored there."""

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import cos, maximum, sin
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.reinforcement.fasteners import Row, row_of
from calcdoc.design.reinforcement.inputs import GluedRods, Plates, Screws
from calcdoc.design.reinforcement.plates import PlatePair
from calcdoc.positions.details.hole.splitting import CRACK_LINES, Crack
from calcdoc.standards.annexes.supplements import holes as national
from calcdoc.standards.holes.opening import FACES, Face, Opening, other
from calcdoc.standards.holes.rules import Rules
from calcdoc.standards.literature import danzer as tum

_ROOM = Text("Platz für die Verstärkung zwischen den Durchbrüchen", "Room for the reinforcement between the holes")
_FROM: dict[Face, Text] = {"top": Text("von oben", "from the top"), "bottom": Text("von unten", "from the bottom")}


@struct
class CrackLine:
    """The crack line towards `face`. Its fasteners are driven from the face `entry`, which is the nearer one."""

    face: Face
    entry: Face
    hole: Opening

    @staticmethod
    def towards(hole: Opening, face: Face) -> "CrackLine":
        beyond_axis = (national.to_crack_line(hole, hole.chords[face]) > hole.h / 2).holds
        return CrackLine(face, other(face) if beyond_axis else face, hole)

    def depth_from(self, face: Face) -> Expr:
        depth = national.to_crack_line(self.hole, self.hole.chords[self.face])
        return depth if face == self.face else self.hole.h - depth


def rows_around(holes: int, enclosed: bool) -> tuple[int, Text]:
    """The number of rows, and where each stands."""
    if enclosed:
        return 2, Text("an jedem Ende der Lochreihe", "at each end of the row of holes")
    if holes > 1:
        text = Text("an jeder Seite jedes der {n} Durchbrüche", "on each side of each of the {n} holes")
        return 2 * holes, text.format(n=holes)
    return 2, Text("an jeder Seite des Durchbruchs", "on each side of the hole")


def reinforce(
    rules: Rules, data: Screws | GluedRods | Plates, cracks: list[Crack], V: Expr, *, reversing: bool
) -> Row | PlatePair:
    sheet, cite = rules.sheet, rules.annex.hole_reinforcement
    sheet.heading(Text("Verstärkung", "Reinforcement"))
    if not isinstance(rules, national.National):
        text = Text(
            "Das Verfahren liefert die Kraft. Die Verstärkung selbst wird nach dem nationalen Anhang nachgewiesen.",
            "The method gives the force. The reinforcement itself is verified to the national annex.",
        )
        sheet.note(text, source=cite.clause)
    greatest = _greatest(sheet, cracks)
    if isinstance(data, Plates):
        plates = PlatePair(rules.timber.design, data, cite)
        _verify_plates(rules, plates, greatest)
        return plates
    row = row_of(rules.timber, data, cite)
    row.state_count(*rows_around(int(rules.hole.group.n.value) if rules.hole.group else 1, rules.hole.cluster))
    row.check_layout(rules.hole.b)
    _check_room(rules, row)
    _verify_row(rules, row, cracks, greatest, V, reversing=reversing)
    return row


def _greatest(sheet: Sheet, cracks: list[Crack]) -> Symbol:
    crack = max(cracks, key=lambda crack: crack.splitting.force.value)
    force, text = crack.splitting.force, Text("Größte Querzugkraft", "Greatest splitting force")
    return sheet.lookup(
        force.name, force.magnitude, force.unit.name, text=text, source=None, row=crack.case, exact=False
    )


def _verify_plates(rules: Rules, plates: PlatePair, force: Symbol) -> None:
    sheet, hole = rules.sheet, rules.hole
    assert plates.h_1 is not None
    national.check_plate_size(sheet, rules.annex, hole, plates.l_r, plates.h_1)
    for gap in hole.gaps:
        sheet.limit("room", gap >= 2 * plates.l_r, text=_ROOM, source=None)
    text = Text("Wirksame Klebehöhe", "Effective glued depth")
    h_ad = sheet.step("h_ad", national.to_crack_line(hole, plates.h_1), text=text, source=plates.cite.clause)
    plates.verify(force, h_ad)


def _check_room(rules: Rules, row: Row) -> None:
    """Between two holes stand the rows of both."""
    hole = rules.hole
    for gap in hole.gaps:
        least = row.least_spacings()
        a_3, (a_1, source) = row.spacings.get("a_3", least["a_3"][0]), least["a_1"]
        clear: Expr = gap
        if row.angle:
            across = hole.depth if hole.round else hole.length * sin(row.angle) + hole.depth * cos(row.angle)
            clear = (gap + hole.length) * sin(row.angle) - across
        rules.sheet.limit("room", clear >= 2 * a_3 + a_1, text=_ROOM, source=source)


def _verify_row(rules: Rules, row: Row, cracks: list[Crack], greatest: Symbol, V: Expr, *, reversing: bool) -> None:
    sheet, hole = rules.sheet, rules.hole
    row.prepare()
    k_t = tum.shear_flow_factor(sheet, row.angle) if row.angle else None
    if row.angle:
        _check_inclination(rules, cracks, reversing=reversing)
    # At a centred hole the two crack lines are anchored alike, so the greater force governs.
    for face in FACES[:1] if hole.centred else FACES:
        own = [crack for crack in cracks if hole.centred or face in crack.faces]
        line = CrackLine.towards(hole, face)
        with sheet.case(f"row-{face}", _title(line)):
            governs = max(crack.splitting.force.value for crack in own) >= greatest.value
            force = greatest if governs else _greatest(sheet, own)
            depth = _depth(rules, line, line.entry, "h_ad" if row.angle else "l_ad")
            if row.angle and k_t:
                force = _axial_force(rules, force, V, depth, row.angle, k_t)
                text = Text("Länge bis zur Risslinie", "Length to the crack line")
                depth = sheet.step("l_ad", depth / sin(row.angle), text=text)
            row.verify(force, depth)
        second = [crack for crack in own if reversing or crack.splitting.moment_dominates]
        if second and not row.angle:
            _verify_second_crack(rules, row, line, second, reversing=reversing)


def _title(line: CrackLine) -> Text:
    if line.hole.centred:
        return Text("Beide Risslinien", "Both crack lines")
    title = Text("Reihe für die {line}, {entry}", "Row for the {line}, {entry}")
    return title.format(line=CRACK_LINES[line.face], entry=_FROM[line.entry])


def _depth(rules: Rules, line: CrackLine, entry: Face, name: str = "l_ad") -> Symbol:
    text = Text("Risslinie ab Einbaurand", "Crack line from face of entry")
    source = rules.annex.hole_reinforcement.clause
    return rules.sheet.step(name, line.depth_from(entry), text=text, source=source)


def _axial_force(rules: Rules, force: Symbol, V: Expr, depth: Symbol, angle: Symbol, k_t: Symbol) -> Symbol:
    sheet = rules.sheet
    resolved = tum.force_from_splitting(sheet, force, angle)
    from_flow = tum.force_from_shear_flow(sheet, rules.hole, V, depth, angle, k_t)
    text = Text("Axialkraft: der größere Wert", "Axial force: the greater value")
    return sheet.step("F_ax_d", maximum(resolved, from_flow), text=text)


def _check_inclination(rules: Rules, cracks: list[Crack], *, reversing: bool) -> None:
    """Inclined fasteners pass close to two corners only, and are pulled only by shear of one sign."""
    sheet = rules.sheet
    shares = (crack.splitting for crack in cracks)
    worst = max(shares, key=lambda splitting: splitting.from_moment.value - splitting.from_shear.value)
    text = Text("Geneigte Verstärkung: Die Querkraft überwiegt", "Inclined reinforcement: shear dominates")
    sheet.limit("inclined", worst.from_shear >= worst.from_moment, text=text, source=tum.DETAILING)
    text = Text("Geneigte Verstärkung: Vorzeichen der Querkraft", "Inclined reinforcement: sign of the shear")
    constant, changing = Text("gleichbleibend", "constant"), Text("wechselnd", "changing")
    present = changing if reversing else constant
    sheet.limit_in_words("inclined_shear", not reversing, text=text, required=constant, present=present, source=None)


def _verify_second_crack(rules: Rules, row: Row, line: CrackLine, cracks: list[Crack], *, reversing: bool) -> None:
    """The same crack on the other side of the hole, where the row stands that was driven for the other line."""
    sheet, entry = rules.sheet, CrackLine.towards(rules.hole, other(line.face)).entry
    title = Text("Zweite Risslinie, auf der anderen Seite", "Second crack line, on the other side")
    if not rules.hole.centred:
        title = Text("Die {line} auf der anderen Seite, {entry}", "The {line} on the other side, {entry}")
    with sheet.case(f"second-{line.face}", title.format(line=CRACK_LINES[line.face], entry=_FROM[entry])):
        cause = Text("Der Momentenanteil überwiegt", "The moment's share dominates")
        cause = Text("Die Querkraft wechselt das Vorzeichen", "The shear force changes sign") if reversing else cause
        text = Text(
            "{cause}. Der Riss kann deshalb auch dort entstehen, wo die Reihe der anderen Risslinie steht.",
            "{cause}, so the crack may also open where the row for the other crack line stands.",
        )
        sheet.note(text.format(cause=cause))
        row.verify_second_crack(_greatest(sheet, cracks), _depth(rules, line, entry))
