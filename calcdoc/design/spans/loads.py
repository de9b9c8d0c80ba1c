"""From the keys of a member's loads to what acts on it, and onto the sheet."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcdoc.analysis.layout import Layout
from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.handover import Handover
from calcdoc.design.loads.opposed import uncancelled
from calcdoc.design.loads.self_weight import OWN_WEIGHT
from calcdoc.design.loads.site import Site, SiteLoad, taken_from
from calcdoc.design.passing.reaction import Nature
from calcdoc.design.passing.wall_foot import Foot, Piece
from calcdoc.design.spans.applied import Applied, Attitude
from calcdoc.design.spans.inputs import Spanned
from calcdoc.design.spans.load_inputs import SpanLoad, Way
from calcdoc.design.spans.overturning import end_forces, limit_unplaced
from calcdoc.standards.en1990.actions import CategoryName

# A load from another position with more parts than these is a table, and not a list of symbols.
MOST_SHARES, MOST_SITE_LOADS = 10, 3
# A span runs between the supports' centres, so it may differ from the wall on it by this share.
_SAME_LENGTH = 0.1
_LINE_LOAD = Text("Streckenlast, {action}", "Line load, {action}")
_SIDEWAYS = Text("Waagerecht, {action}", "Horizontal, {action}")
_WAYS = {
    "vertical": Text("lotrecht", "vertical"),
    "horizontal": Text("waagerecht, nach rechts", "horizontal, to the right"),
    "normal": Text("in Richtung $h$", "along $h$"),
}


@struct
class FromSite:
    """What one load takes `from` another position, over the `width` that the member carries."""

    position: str
    width: Symbol
    loads: Sequence[SiteLoad]


class Loads:
    """`from_sites` is by the load's number."""

    def __init__(self, sheet: Sheet, data: Spanned, layout: Layout, attitude: Attitude, weight: Symbol | None) -> None:
        self.sheet, self.data, self.layout, self.attitude = sheet, data, layout, attitude
        self.from_sites: dict[int, FromSite] = {}
        loads, pairs = [], list[Applied]()
        if weight:
            loads.append(Applied(OWN_WEIGHT, weight, (), 0, layout.length, direction=attitude.direction("vertical")))
        for number, load in enumerate(data.loads, 1):
            if load.site:
                loads += self._from_site(load, load.site, number)
                continue
            spread, local = self._split(load)
            if spread.reaction and spread.reaction.overturning and (pair := self._overturning(load, number)):
                pairs += pair
                spread = spread.model_copy(update={"reaction": replace(spread.reaction, overturning=())})
            loads += [self._standing(load, piece, number, count) for count, piece in enumerate(local, 1)]
            sizes = list(
                self._received(spread, spread.reaction, number) if spread.reaction else self._typed(load, number)
            )
            for places in self._places(load, number):
                loads += [self._placed(one, places) for one in sizes]
            for text in self._misfits(load, load.reaction) if load.reaction else ():
                sheet.notice(text)
        natures = uncancelled(sheet, loads, _oppose)
        self.applied = [replace(load, nature=nature) for load, nature in zip(loads, natures, strict=True)] + pairs

    @property
    def exclusive(self) -> list[tuple[CategoryName, ...]]:
        """Exceptional snow stands in place of the ordinary snow, unless another load is accidental too."""
        accidental = {load.number for load in self.applied if load.nature.category == "accidental"}
        sites = [self.data.loads[number - 1].site for number in accidental]
        return [site.loads.categories for site in sites if site and all(sites)]

    def _placed(self, load: Applied, places: tuple[Symbol, ...]) -> Applied:
        if not places:
            return load
        start, end = (self._along(places[at].value) for at in (0, -1))
        return replace(load, places=places, start=start, end=end)

    def _along(self, x: float) -> float:
        return min(self.layout.snapped(x / self.attitude.in_plan), self.layout.length)

    def _unplaced(self, nature: Nature, size: Expr, number: int, way: Way, *, per_plan: bool = False) -> Applied:
        direction = self.attitude.direction(way, per_plan=per_plan)
        return Applied(nature, size, (), 0, self.layout.length, number=number, direction=direction)

    def _spacing(self, load: SpanLoad, number: int) -> Symbol:
        name, value = (f"e_{number}", load.spacing) if load.spacing else ("e", self.data.spacing)
        assert value
        return self.sheet.given(name, value.to("m"), text=load.meaning("spacing"))

    def _typed(self, load: SpanLoad, number: int) -> Iterator[Applied]:
        sheet, nature = self.sheet, load.nature

        def line(q: Quantity, index: str) -> Symbol:
            if not load.on_area:
                return load.put(sheet, f"q_{index}", q.to("kN/m"), nature)
            p = load.put(sheet, f"p_{index}", q.to("kN/m²"), nature)
            return sheet.step(
                f"q_{index}", p * self._spacing(load, number), text=_LINE_LOAD.format(action=nature.wording)
            )

        if getattr(load, "direction", None):
            sheet.state(Text("Richtung der Last {n}", "Direction of load {n}").format(n=number), _WAYS[load.way])
        if load.couple:
            moment = load.put(sheet, f"M_{number}", load.couple, nature)
            yield replace(self._unplaced(nature, moment, number, "normal"), couple=True)
        elif load.F:
            yield self._unplaced(nature, load.put(sheet, f"F_{number}", load.F, nature), number, load.way)
        elif load.q:
            q = line(load.q, str(number))
            one = self._unplaced(nature, q, number, load.way, per_plan=nature.category != "permanent")
            yield replace(one, size_at_end=line(load.q_end, f"{number}_end")) if load.q_end else one

    def _wall(self, load: SpanLoad) -> tuple[Foot, float, float] | None:
        """A wall that stands on a level member whole, with its start and end."""
        reaction = load.reaction
        foot = reaction.offer if reaction and load.per_metre and not self.attitude.pitch else None
        if not (reaction and reaction.support.length and isinstance(foot, Foot)):
            return None
        length = reaction.support.length.value
        start, end = self._stretch(load)
        return (foot, start, end) if abs(end - start - length) <= _SAME_LENGTH * length else None

    def _stretch(self, load: SpanLoad) -> tuple[float, float]:
        return load.start.value if load.start else 0, load.end.value if load.end else self.data.length_in_plan

    def _overturning(self, load: SpanLoad, number: int) -> list[Applied]:
        assert load.reaction
        wall = self._wall(load)
        if not (wall and (z := wall[0].z)):
            limit_unplaced(self.sheet, load.reaction)
            return []
        forces = end_forces(self.sheet, load, number, z, (wall[1] + wall[2]) / 2, self.data.length_in_plan)
        return [
            replace(self._placed(self._unplaced(one.nature, one.size, number, "vertical"), (one.place,)), tips=one.tips)
            for one in forces
        ]

    def _split(self, load: SpanLoad) -> tuple[SpanLoad, list[Piece]]:
        """Of such a wall: its even loads, and those with places of their own."""
        reaction, wall = load.reaction, self._wall(load)
        if not (reaction and reaction.support.length and wall and wall[0].pieces):
            return load, []
        (foot, start, end), length = wall, reaction.support.length.value
        local = [piece for piece in foot.pieces if piece.end - piece.start < length]
        even = [(piece.nature, _size_of(reaction, piece)) for piece in foot.pieces if piece not in local]
        rest = replace(reaction, shares=even, support=reaction.support._replace(uneven=False))
        scale = (end - start) / length
        placed = [one._replace(start=start + scale * one.start, end=start + scale * one.end) for one in local]
        return load.model_copy(update={"reaction": rest}), placed

    def _standing(self, load: SpanLoad, piece: Piece, number: int, count: int) -> Applied:
        assert load.reaction
        sheet, index, point = self.sheet, f"{number}_W{count}", piece.start == piece.end
        size: Expr = load.put(sheet, f"R_{index}", _size_of(load.reaction, piece), piece.nature)
        if load.factor:
            name = f"{'F' if point else 'q'}_{index}"
            size = sheet.step(name, load.give(sheet, "factor", f"n_{number}") * size, text=piece.nature.wording)
        ends = {"at": piece.start} if point else {"start": piece.start, "end": piece.end}
        places = tuple(
            sheet.given(f"{letter}_{index}", Quantity.of(round(x / 1000, 3), "m"), text=load.meaning(key))
            for letter, (key, x) in zip("ab", ends.items(), strict=False)
        )
        return self._placed(self._unplaced(piece.nature, size, number, "vertical"), places)

    def _received(self, load: SpanLoad, reaction: Handover, number: int) -> Iterator[Applied]:
        tabulated = len(reaction.shares) + len(reaction.horizontal) * load.takes_horizontal > MOST_SHARES
        sheet = self.sheet.trial() if tabulated else self.sheet
        spacing = load.spacing.value if load.spacing else 0
        # Rafters of both halves of a roof each count their forces towards the ridge.
        turned = reaction.support.mirrored and len(self.data.views) > 1
        for horizontal in (False, True) if load.takes_horizontal else (False,):
            for index, nature, received in list(load.received(sheet, number, horizontal=horizontal)):
                force = -received if horizontal and turned else received
                name, text = f"q_{index}", _LINE_LOAD
                if load.at:
                    name, text = f"F_{index}", Text("Einzellast, {action}", "Point load, {action}")
                elif not load.per_metre:
                    force = force / self._spacing(load, number)
                if horizontal:
                    name, text = name.replace("_", "_H_", 1), _SIDEWAYS
                if not isinstance(force, Symbol):
                    force = sheet.step(name, force, text=text.format(action=nature.wording))
                one = self._unplaced(nature, force, number, "horizontal" if horizontal else "vertical")
                yield replace(one, spacing=spacing, tabulated=tabulated)
        if tabulated:
            for name, symbol in (("factor", "n"), ("over", "l_R")):
                if getattr(load, name):
                    load.give(self.sheet, name, f"{symbol}_{number}")
            unprinted = sheet.record()
            for symbol_ in unprinted.values.values():
                self.sheet.publish(symbol_)
            for notice in unprinted.notices:
                self.sheet.notice(notice)

    def _from_site(self, load: SpanLoad, site: Site, number: int) -> Iterator[Applied]:
        sheet, placement, e = self.sheet, self.data.placement(load), self._spacing(load, number)
        # Only on such a member is it clear where a point load does most harm.
        if not (load.start or load.end or self.layout.hinges or any(one.fixed for one in self.layout.supports)):
            places = (one.x * self.attitude.in_plan for one in self.layout.supports)
            placement = replace(placement, spacing=e.value, supports=tuple(places))
        found = site.taken(sheet, placement, number)
        if load.pattern is not None:
            found = [
                replace(one, nature=replace(one.nature, patterned=load.pattern and one.nature.category != "permanent"))
                for one in found
            ]
        if load.start or load.end:
            ((start, end),) = self._places(load, number)
            found = [_clipped(one, start.value, end.value) for one in found]
        self.from_sites[number] = FromSite(site.position, e, found)
        whole = [one.end is not None and one.start <= 0 and one.end >= placement.length - 1e-3 for one in found]
        tabulated = len(found) > MOST_SITE_LOADS or not all(whole) or any(one.size_at_end for one in found)
        for count, (one, everywhere) in enumerate(zip(found, whole, strict=True), 1):
            size: Expr = _line(one.size, e)
            if not tabulated:
                index = f"{number}_{count}" if len(found) > 1 else str(number)
                p = load.put(sheet, f"p_{index}", one.size.to("kN/m²"), one.nature)
                size = sheet.step(f"q_{index}", p * e, text=_LINE_LOAD.format(action=one.nature.wording))
            way: Way = getattr(load, "direction", None) or ("normal" if one.basis == "normal" else "vertical")
            applied = self._unplaced(
                one.nature, size, number, way, per_plan=one.basis == "plan" and one.end is not None
            )
            applied = replace(
                applied,
                tabulated=tabulated,
                size_at_end=_line(one.size_at_end, e) if one.size_at_end else None,
                for_anchors=_line(one.size_for_anchors, e).value if one.size_for_anchors else None,
            )
            ends = () if everywhere else (one.start,) if one.end is None else (one.start, one.end)
            placed = self._placed(applied, tuple(Symbol("a", x, unit_named("m")) for x in ends))
            if placed.concentrated or placed.start < placed.end:
                yield placed

    def _places(self, load: SpanLoad, number: int) -> Iterator[tuple[Symbol, ...]]:
        sheet = self.sheet
        for count, place in enumerate(load.at, 1):
            name = f"a_{number}_{count}" if len(load.at) > 1 else f"a_{number}"
            text = Text("Stelle des Moments", "Place of the moment") if load.couple else load.meaning("at")
            yield (sheet.given(name, place, text=text),)
        if load.start or load.end:
            start = load.start or Quantity.of(0, "m")
            end = load.end or Quantity.of(self.data.length_in_plan, "mm").to("m")
            yield (
                sheet.given(f"a_{number}", start, text=load.meaning("start")),
                sheet.given(f"b_{number}", end, text=load.meaning("end")),
            )
        elif not load.at:
            yield ()

    def _misfits(self, load: SpanLoad, reaction: Handover) -> Iterator[Text]:
        contact, own = reaction.support.contact, reaction.support.spacing
        if contact:
            yield from contact.misfit_across_beam(reaction.reference, self.data.width)
        (start, end), length = self._stretch(load), reaction.support.length
        if load.per_metre and length and end - start < (1 - _SAME_LENGTH) * length.value:
            text = Text(
                "{support} ist {length} lang und hier nur zum Teil angesetzt. Der Rest braucht ein anderes Bauteil.",
                "{support} is {length} long, and only a part of it is applied here. The rest needs another member.",
            )
            yield text.format(support=reaction.reference, length=length)
        if own and load.spacing and not math.isclose(own.value, load.spacing.value, rel_tol=1e-3):
            text = Text(
                "{support} ist auf {given} verteilt, aber Pos. {id} ist für einen Achsabstand von {own} berechnet.",
                "{support} is spread over {given}, but Pos. {id} is calculated for a spacing of {own}.",
            )
            yield text.format(support=reaction.reference, given=load.spacing, id=reaction.position, own=own)


def _size_of(reaction: Handover, piece: Piece) -> Quantity:
    unit = unit_named("kN" if piece.start == piece.end else "kN/m")
    return taken_from(reaction.position, piece.name, Quantity(piece.size, unit))


def _line(size: Quantity, width: Symbol) -> Symbol:
    """An area load times a width is a line load, and a line load a force."""
    on_area = size.unit.dimension is unit_named("kN/m²").dimension
    return Symbol("q", size.value * width.value, unit_named("kN/m" if on_area else "kN"))


def _clipped(load: SiteLoad, start: float, end: float) -> SiteLoad:
    """Its part between two places. A load outside them keeps its case, with no size."""
    if load.end is None or load.end <= start or load.start >= end:
        if load.end is None and start <= load.start <= end:
            return load
        nothing = replace(load.size, value=0.0)
        return replace(load, size=nothing, size_at_end=None, size_for_anchors=None)
    start, end = max(start, load.start), min(end, load.end)
    if not load.size_at_end:
        return replace(load, start=start, end=end)
    slope = (load.size_at_end.value - load.size.value) / (load.end - load.start)
    first, last = (replace(load.size, value=load.size.value + slope * (x - load.start)) for x in (start, end))
    return replace(load, start=start, end=end, size=first, size_at_end=last)


def _oppose(one: Applied, other: Applied) -> bool:
    overlap = min(one.end, other.end) - max(one.start, other.start)
    meet = overlap >= 0 if one.concentrated or other.concentrated else overlap > 0
    alike = one.couple == other.couple and (one.direction.way == "horizontal") == (other.direction.way == "horizontal")
    return meet and alike and sum(one.sizes) * sum(other.sizes) < 0
