"""A wall's loads as they stand on the sheet, from its own keys and from other positions."""

from collections.abc import Iterator
from dataclasses import replace
from math import isclose
from typing import Literal

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import total
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.handover import Handover, without_repeats
from calcdoc.design.loads.opposed import uncancelled
from calcdoc.design.loads.self_weight import ADDED, OWN_WEIGHT, SELF_WEIGHT, unit_weight
from calcdoc.design.loads.site import Placement, Site, taken_from
from calcdoc.design.loads.slips import warn_of_size, warn_of_spellings, warn_of_weight
from calcdoc.design.passing.reaction import Nature
from calcdoc.design.passing.wall_foot import Foot
from calcdoc.design.sheathing.capacity import Framing, thickness_of
from calcdoc.design.sheathing.storey import Published, storey_of
from calcdoc.positions.walls.shear_wall.inputs import TOLERANCE, ShearWall, WallLoad
from calcdoc.standards.en1995_1_1.design_values import Timber

# Downwards: a line load q, a point load F. Across the wall: w. In its plane, by their size: a force H, a moment M,
# and the force C under the end of a wall that stands on inner studs.
Kind = Literal["q", "F", "w", "H", "M", "C"]
_LINE_LOAD = Text("Streckenlast", "Line load")


@struct(eq=False)
class Item:
    """In N and mm. `spacing` is that of the members that bring a line load. An H acts `above` the wall's top."""

    kind: Kind
    nature: Nature
    size: float
    number: int = 0
    start: float = 0
    end: float = 0
    spacing: float = 0
    above: float = 0

    @property
    def vertical(self) -> bool:
        return self.kind in ("q", "F")

    def opposes(self, other: "Item") -> bool:
        meet = self.vertical and other.vertical and max(self.start, other.start) <= min(self.end, other.end)
        return (meet or self.kind == other.kind == "w") and self.size * other.size < 0


def items_of(timber: Timber, data: ShearWall, studs: Framing) -> list[Item]:
    sheet = timber.sheet
    data.state(sheet, "self_weight", ADDED[data.self_weight])
    data.warn_of_unlike_cases(sheet, [load for load in data.loads if not load.site])
    warn_of_spellings(sheet, data.loads)
    items = (
        [Item("q", OWN_WEIGHT, _own_weight(timber, data, studs).value, end=data.length.value)]
        if data.self_weight
        else []
    )
    from_above, from_storeys = [], []
    for number, load in enumerate(data.loads, 1):
        found = list(_Entered(sheet, data, load, number).items())
        braced = data.in_bracing(load)
        items += found
        from_above += [one for one in found if load.above and one.kind == "H"]
        from_storeys += found if braced and all(one.from_above for one in braced) else []
    if from_above and from_storeys:
        items = _with_shear_once(sheet, items, from_above, from_storeys)
    return [
        replace(one, nature=nature) for one, nature in zip(items, uncancelled(sheet, items, Item.opposes), strict=True)
    ]


def _own_weight(timber: Timber, data: ShearWall, studs: Framing) -> Symbol:
    """Studs, sill and top plate, and boards of 7 kN/m³."""
    sheet, h = timber.sheet, data.give(timber.sheet, "height", "h_w")
    formula = unit_weight(timber) * studs.b * studs.h * (h / studs.e + 2)
    if data.sheathing:
        formula += constant(7, "kN/m³") * data.sides(sheet) * thickness_of(sheet, data.sheathing) * h
    return sheet.step("g_0", formula, unit="kN/m", text=SELF_WEIGHT)


def _with_shear_once(sheet: Sheet, items: list[Item], from_above: list[Item], from_storeys: list[Item]) -> list[Item]:
    """A bracing that takes the storey above has shared out its shear already. That shear's moment stays."""

    def covered(one: Item) -> bool:
        alike = (
            other.size
            for other in from_above
            if other.nature.category == one.nature.category and other.nature.case in ("", one.nature.case)
        )
        return sum(alike) <= sum(other.size for other in from_storeys if other.nature.category == one.nature.category)

    text = Text(
        "Die Aussteifung enthält den Schub der oberen Wand schon. Je Einwirkung gilt die größere der beiden Kräfte.",
        "The bracing includes the shear of the wall above already. For each action, the greater of the two "
        "forces counts.",
    )
    sheet.note(text)
    greater_above = {one.nature.category for one in from_above if not covered(one)}
    return [
        replace(one, kind="M", size=one.size * one.above)
        if one in from_above and one.nature.category not in greater_above
        else one
        for one in items
        if not (one in from_storeys and one.nature.category in greater_above)
    ]


@struct
class _Entered:
    """One entry of `loads`."""

    sheet: Sheet
    data: ShearWall
    load: WallLoad
    number: int

    def items(self) -> Iterator[Item]:
        load = self.load
        if load.site:
            yield from self._of_bracing(load.site) if storey_of(load.site) else self._of_site(load.site)
        elif load.reaction and load.per_metre:
            yield from self._of_wall(load.reaction)
        elif load.reaction:
            yield from self._of_members(load.reaction)
        else:
            yield from self._typed()

    def _put(self, letter: str, value: Quantity, nature: Nature, count: int = 0) -> Symbol:
        return self.load.put(self.sheet, f"{letter}_{self.number}" + (f"_{count}" if count else ""), value, nature)

    def _line(self, name: str, formula: Expr, nature: Nature) -> float:
        return self.sheet.step(name, formula, unit="kN/m", text=Text.join((_LINE_LOAD, nature.wording))).value

    def _placed(self, nature: Nature, size: float, spacing: float = 0) -> Iterator[Item]:
        load, sheet, n, length = self.load, self.sheet, self.number, self.data.length.value
        for count, place in enumerate(load.at, 1):
            sheet.given(f"a_{n}_{count}" if len(load.at) > 1 else f"a_{n}", place, text=load.meaning("at"))
            at = min(max(place.value, 0), length)
            yield Item("F", nature, size, n, at, at)
        if not load.at:
            start = load.give(sheet, "start", f"a_{n}").value if load.start else 0
            end = load.give(sheet, "end", f"b_{n}").value if load.end else length
            yield Item("q", nature, size, n, max(start, 0), min(end, length), spacing)

    def _weight(self, nature: Nature, g: Symbol) -> Item:
        size = self._line(g.name.replace("g", "q_g"), g * self.data.give(self.sheet, "height", "h_w"), nature)
        return Item("q", nature, size, self.number, end=self.data.length.value)

    def _typed(self) -> Iterator[Item]:
        load, nature, n = self.load, self.load.nature, self.number
        for value in filter(None, (load.q, load.F, load.g)):
            warn_of_weight(self.sheet, load, value)
        if load.F:
            yield from self._placed(nature, self._put("F", load.F, nature).value)
        elif load.q and load.on_area:
            width = self.sheet.given(f"e_{n}", load.spacing or load.q, text=Text("Lastbreite", "Loaded width"))
            yield from self._placed(nature, self._line(f"q_{n}", self._put("p", load.q, nature) * width, nature))
        elif load.q:
            yield from self._placed(nature, self._put("q", load.q, nature).value)
        if load.g:
            yield self._weight(nature, self._put("g", load.g, nature))
        if load.w:
            yield Item("w", nature, self._put("w", load.w, nature).value, n)
        if load.H:
            warn_of_size(self.sheet, load.H)
            yield Item("H", nature, abs(self._put("H", load.H, nature).value), n)

    def _of_members(self, reaction: Handover) -> Iterator[Item]:
        load, sheet, own = self.load, self.sheet, reaction.support.spacing
        for index, nature, force in list(load.received(sheet, self.number)):
            if load.spacing:
                e = load.give(sheet, "spacing", f"e_{self.number}")
                yield from self._placed(nature, self._line(f"q_{index}", force / e, nature), e.value)
            else:
                yield from self._placed(nature, force.value)
        if contact := reaction.support.contact:
            for text in contact.misfit_across_beam(reaction.reference, self.data.studs.h):
                sheet.notice(text)
        if own and load.spacing and not isclose(own.value, load.spacing.value, rel_tol=1e-3):
            text = Text(
                "{support} ist auf {given} verteilt, aber für einen Achsabstand von {own} berechnet.",
                "{support} is spread over {given}, but is calculated for a spacing of {own}.",
            )
            sheet.notice(text.format(support=reaction.reference, given=load.spacing, own=own))

    def _of_wall(self, reaction: Handover) -> Iterator[Item]:
        """Its force across the wall stays in the floor between the two."""
        load, sheet, n, length = self.load, self.sheet, self.number, self.data.length.value
        assert reaction.support.length
        foot, its_length = load.above or Foot((), 0, None), reaction.support.length.value
        start = load.give(sheet, "start", f"a_{n}").value if load.start else 0
        factor = load.give(sheet, "factor", f"n_{n}").value if load.factor else 1
        pieces = [(nature, size, 0.0, its_length) for nature, size in reaction.shares if not foot.pieces]
        for piece in foot.pieces:
            size = Quantity(piece.size, unit_named("kN" if piece.start == piece.end else "kN/m"))
            pieces.append((piece.nature, taken_from(reaction.position, piece.name, size), piece.start, piece.end))
        spacing = foot.spacing if foot.spacing > self.data.studs.spacing.value else 0
        for count, (nature, size, left, right) in enumerate(pieces, 1):
            value, on = (
                factor * self._put("R", size, nature, count).value,
                (max(start + left, 0), min(start + right, length)),
            )
            if left == right and -TOLERANCE <= start + left <= length + TOLERANCE:
                yield Item("F", nature, value, n, min(on[0], length), min(on[0], length))
            elif on[0] < on[1]:
                yield Item("q", nature, value, n, *on, spacing)
        if start < -TOLERANCE or start + its_length > length + TOLERANCE:
            text = Text(
                "{support} reicht über diese Wand hinaus. Die lotrechten Lasten daneben muss ein anderes Bauteil "
                "tragen.",
                "{support} reaches beyond this wall. Another member must carry the vertical loads out there.",
            )
            sheet.notice(text.format(support=reaction.reference))
        if foot.z:
            flush = abs(start) <= TOLERANCE and abs(its_length - length) <= TOLERANCE
            yield from self._in_plane(reaction, factor, None if flush else foot.z)

    def _in_plane(self, reaction: Handover, factor: float, z: float | None) -> Iterator[Item]:
        """With a `z`, the upper wall's ends do not stand on this one's."""
        depth = self.data.give(self.sheet, "floor_depth", "h_D").value
        for count, (nature, V) in enumerate(without_repeats(reaction.shear), 1):
            yield Item("H", nature, factor * self._put("V", V, nature, count).value, self.number, above=depth)
        for count, (nature, M) in enumerate(without_repeats(reaction.overturning), 1):
            size = factor * self._put("M", M, nature, count).value
            yield Item("M", nature, size, self.number)
            if z:
                yield Item("C", nature, size / z, self.number)
        if z:
            text = Text(
                "Die Enden von {support} stehen nicht auf den Randständern. Ihr Druck ist dem Innenständer "
                "zugeschlagen; "
                "ihre Zuganker sind bis in den Unterbau zu führen.",
                "The ends of {support} do not stand on the end studs. Their pressure is added to the inner stud; "
                "their hold-downs must be carried down to the base.",
            )
            self.sheet.notice(text.format(support=reaction.reference))

    def _of_site(self, site: Site) -> Iterator[Item]:
        """The greatest net pressure and suction act in every case of wind, whatever the roof's cases are called."""
        height = self.data.height.value
        placement = Placement(height, "wall", zone=self.load.zone or "")
        found = site.on(placement)
        for text in site.loads.doubts(placement):
            self.sheet.notice(text)
        across = [one for one in found if one.basis == "normal" and one.nature.category == "wind"]
        weights = [one for one in found if one.basis == "surface" and one.nature.category == "permanent"]
        if not found or len(across) + len(weights) < len(found):
            text = Text("Position {id} hat keine Lasten für eine Wand.", "Position {id} has no loads for a wall.")
            raise Refusal(text.format(id=site.position), "loads", self.number - 1, "from")
        for count, one in enumerate(weights, 1):
            yield self._weight(one.nature, self._put("g", one.size, one.nature, count))
        cases = [
            [one for one in across if one.nature.case == case]
            for case in dict.fromkeys(one.nature.case for one in across)
        ]
        count = 0
        for sign, name, text in (
            (1, "max", Text("Größter Winddruck", "Greatest pressure")),
            (-1, "min", Text("Größter Windsog", "Greatest suction")),
        ):
            worst = max(cases, key=lambda faces: sign * sum(one.size.value for one in faces), default=[])
            if sign * sum(one.size.value for one in worst) > 0:
                faces = [self._put("w", one.size, one.nature, count + index) for index, one in enumerate(worst, 1)]
                w = self.sheet.step(f"w_{self.number}_{name}", total(faces), unit="kN/m²", text=text)
                count += len(faces)
                yield Item("w", replace(worst[0].nature, case="", patterned=True), w.value, self.number)

    def _of_bracing(self, site: Site) -> Iterator[Item]:
        walls, greatest = self.data.in_bracing(self.load), dict[Nature, Published]()
        for force in sorted((force for wall in walls for force in wall.forces), key=lambda force: abs(force.size)):
            greatest[force.nature] = force
        for count, (nature, force) in enumerate(greatest.items(), 1):
            size = taken_from(site.position, force.name, Quantity(force.size, unit_named("kN")))
            yield Item("H", nature, abs(self._put("H", size, nature, count).value), self.number)
        for wall in (wall for wall in walls if abs(wall.length - self.data.length.value) > TOLERANCE):
            text = Text(
                "Wand {wall} ist in Pos. {id} mit einer anderen Länge gerechnet: {length} m.",
                "Wall {wall} is calculated with another length in Pos. {id}: {length} m.",
            )
            self.sheet.notice(text.format(wall=wall.id, id=site.position, length=wall.length / 1000))
