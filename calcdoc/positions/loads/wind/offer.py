"""The wind on one member: the same five or six cases for all."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.loads.site import Named, Placement, SiteLoad, SiteLoads, unnamed
from calcdoc.design.passing.reaction import Nature
from calcdoc.positions.loads.site_inputs import other_pitch
from calcdoc.positions.loads.wind.zones import Pressure, Zone
from calcdoc.standards.en1991.wind_zones import Patch, Plan

# Each case has a direction, and takes the greater or the lesser coefficients.
CASES = {"0+": (0, 1), "0-": (0, -1), "180+": (180, 1), "180-": (180, -1), "90": (90, -1)}
# Only a flat roof has pressure with wind along the ridge.
_FLAT_CASES = CASES | {"90+": (90, 1)}
_CANOPY_CASES = {"net+": 1, "net-": -1}
_ROOF_ZONES, _WALL_ZONES, _CANOPY_ZONES = ("F", "G", "H", "I", "verge"), ("A", "B", "C"), ("A", "B")
_INSIDE, _BELOW = Text("innen", "inside"), Text("von unten", "from below")
# In mm: shorter pieces are left out.
_SLIVER = 1e-6
# A member that covers this share of the way to the ridge or the far eaves is taken to end there.
_REACHES = 0.8

Piece = tuple[float, float, list[Zone]]


@struct
class RoofWind(SiteLoads):
    """`q_p` is in N/mm², and `pitch` in degrees."""

    plan: Plan
    pitch: float
    q_p: float
    roof: tuple[Zone, ...]

    def _zone(self, name: str, direction: int) -> Zone:
        """A roof that is alike from both sides has no zones of its own at 180°."""
        alike = [zone for zone in self.roof if zone.name == name]
        return next((zone for zone in alike if zone.direction == direction), alike[0])

    def _laid_out(self, placement: Placement) -> Plan:
        """The roof with this member's overhang."""
        if not placement.up_the_slope:
            return self.plan
        halves = 2 if self.plan.form == "duopitch" else 1
        end, way = placement.offset + placement.length, self.plan.width / halves
        overhang = 0 if self.plan.form == "canopy" else placement.overhang
        return replace(self.plan, width=halves * (end if end >= overhang + _REACHES * way else overhang + way))

    def _pieces(self, placement: Placement, patches: Sequence[Patch], direction: int) -> Iterator[Piece]:
        """Stretches of the member, each with the zones that it may lie in."""
        if not placement.up_the_slope:
            yield 0, placement.length, [self._zone(patch.zone, direction) for patch in patches]
            return
        edges = {edge - placement.offset for patch in patches for edge in patch.across}
        inner = (edge for edge in edges if _SLIVER < edge < placement.length - _SLIVER)
        for start, end in pairwise(sorted({0, placement.length, *inner})):
            middle = placement.offset + (start + end) / 2
            if end - start > _SLIVER:
                here = (patch for patch in patches if patch.across[0] <= middle <= patch.across[1])
                yield start, end, [self._zone(patch.zone, direction) for patch in here]

    def _worst(
        self, pieces: Sequence[Piece], sign: int, nature: Nature, placement: Placement, position: str
    ) -> list[SiteLoad]:
        loads: list[SiteLoad] = []
        for start, end, zones in pieces:
            zone = max(zones, key=lambda zone: sign * zone.bound(sign).c.large)
            load = SiteLoad(nature, "normal", zone.bound(sign).w.at(position), start, end, text=Text.of(zone.name))
            load = self._with_anchors(load, [one.bound(sign) for one in zones], sign, placement)
            if loads and replace(loads[-1], start=start, end=end) == load:
                load = replace(load, start=loads.pop().start)
            loads.append(load)
        # One load of no size stays, so that the case does.
        return [load for load in loads if load.size.value] or loads[:1]

    def _with_anchors(self, load: SiteLoad, among: Sequence[Pressure], sign: int, placement: Placement) -> SiteLoad:
        """Only suction grows: the greater pressure on a small area must not hold an anchor down."""
        if placement.area is None or load.size.value >= 0 or sign > 0:
            return load
        w = min(one.c.at(placement.area / 1e6) for one in among) * self.q_p
        return replace(load, size_for_anchors=unnamed(w)) if w < load.size.value * (1 + 1e-9) else load


@struct
class BuildingWind(RoofWind):
    """`inside` holds the loads that internal pressure and suction cause. `below` those of the walls D and E."""

    walls: tuple[Zone, ...]
    inside: tuple[Named, Named]
    below: tuple[Named, Named]

    def on(self, placement: Placement, position: str) -> Sequence[SiteLoad]:
        on_wall = placement.surface == "wall"
        _refuse_unknown(placement.zone, _WALL_ZONES if on_wall else _ROOF_ZONES)
        if placement.over_the_ridge and self.plan.form == "duopitch" and placement.length >= _REACHES * self.plan.width:
            return self._on_both_slopes(placement, position)
        loads: list[SiteLoad] = []
        for case, (direction, sign) in (_FLAT_CASES if self.plan.form == "flat" else CASES).items():
            nature = Nature("wind", case)
            # A member on the right meets the wind as one on the left does from the other side.
            mirrored = placement.slope == "right" and direction != 90 and (on_wall or self.plan.form != "monopitch")
            own = 180 - direction if mirrored else direction
            if on_wall:
                whole = [(0.0, placement.length, self._wall_zones(placement, own))]
                loads += self._worst(whole, sign, nature, placement, position)
            else:
                loads += self._on_top(placement, own, sign, nature, position)
            loads += self._from_behind(placement, own, sign, nature, position)
        return loads

    def _on_both_slopes(self, placement: Placement, position: str) -> list[SiteLoad]:
        length = placement.length
        half = replace(placement, length=length / 2, up_the_slope=True, over_the_ridge=False)
        left, right = self.on(replace(half, slope="left"), position), self.on(replace(half, slope="right"), position)
        return [*left, *(replace(one, start=length - (one.end or 0), end=length - one.start) for one in right[::-1])]

    def doubts(self, placement: Placement) -> Sequence[Text]:
        found = other_pitch(placement, self.plan.form, self.pitch)
        way = self.plan.width / 2 + placement.overhang
        if self.plan.form == "duopitch" and placement.up_the_slope and placement.length > way / _REACHES:
            text = Text(
                "Das Bauteil reicht weit über den First des Gebäudes hinaus, für das der Wind ermittelt ist.",
                "The member reaches far beyond the ridge of the building that the wind is calculated for.",
            )
            found.append(text)
        return found

    def _wall_zones(self, placement: Placement, direction: int) -> list[Zone]:
        """Any wall is taken to face the wind at 0°, which covers one in a gable too."""
        names = [name for name in _WALL_ZONES if name >= placement.zone]
        among = (zone for zone in self.walls if zone.name in {0: ["D"], 180: ["E"], 90: names}[direction])
        return [max(among, key=lambda zone: abs(zone.most.c.large))]

    def _on_top(self, placement: Placement, direction: int, sign: int, nature: Nature, position: str) -> list[SiteLoad]:
        plan = self._laid_out(placement)
        patches = _reached(plan, placement, direction)
        pieces = list(self._pieces(placement, patches, direction))
        if plan.form == "duopitch" and direction == 180 and placement.slope:
            # Both sets of the leeward slope go with either of the windward one, so each acts only where it harms.
            loose = replace(nature, patterned=True)
            sets = (self._worst(pieces, bound, loose, placement, position) for bound in (-1, 1))
            return [
                load
                for bound, loads in zip((-1, 1), sets, strict=True)
                for load in loads
                if bound * load.size.value > 0
            ]
        return self._worst(pieces, sign, nature, placement, position)

    def _from_behind(
        self, placement: Placement, direction: int, sign: int, nature: Nature, position: str
    ) -> Iterator[SiteLoad]:
        """The internal pressure, and under an overhang the pressure of the wall below it."""
        start, end = 0.0, placement.length
        if placement.surface == "roof":
            start = min(max(placement.overhang - placement.offset, 0), end)
            if placement.zone == "verge":
                start = end
            elif not placement.up_the_slope:
                end -= placement.far_overhang
            elif self.plan.form != "duopitch":
                far_wall = placement.overhang + self.plan.width - placement.offset
                end = max(min(far_wall, end - placement.far_overhang), start)
        inside = self.inside[sign > 0]
        if inside.value and end - start > _SLIVER:
            yield SiteLoad(nature, "normal", inside.at(position), start, end, text=_INSIDE)
        at_eaves = placement.up_the_slope and placement.zone != "verge"
        if at_eaves and direction == 90 and sign < 0:
            # The side wall's suction would hold the overhang down.
            return
        for facing, left, right in ((0, 0.0, start), (180, end, placement.length)):
            if right - left > _SLIVER:
                windward = direction == facing if at_eaves else sign < 0
                size = self.below[not windward]
                load = SiteLoad(nature, "normal", size.at(position), left, right, text=_BELOW)
                lifting = [_reversed(zone.most) for zone in self.walls if zone.name == "D"]
                yield self._with_anchors(load, lifting, -1, placement)


@struct
class CanopyWind(RoofWind):
    """`halves` are the least and the greatest overall force, spread over the windward half."""

    halves: tuple[Named, Named]

    def on(self, placement: Placement, position: str) -> Sequence[SiteLoad]:
        if placement.surface == "wall":
            text = Text(
                "Ein freistehendes Dach hat keine Wände. Geben Sie den Wind auf Stützen als eigene Last an.",
                "A canopy has no walls. Enter the wind on its posts as a load of its own.",
            )
            raise Refusal(text)
        _refuse_unknown(placement.zone, _CANOPY_ZONES)
        plan = self._laid_out(placement)
        left_out = ("B" if placement.up_the_slope else "BC") if placement.zone == "A" else ""
        found = self._pieces(placement, [one for one in plan.patches(0) if one.zone not in left_out], 0)
        # With wind along the eaves, B and C change places.
        pieces = [
            (start, end, list(self.roof) if any(one.name != "A" for one in zones) else zones)
            for start, end, zones in found
        ]
        loads: list[SiteLoad] = []
        middle = min(max(plan.width / 2 - placement.offset, 0), placement.length)
        for case, (direction, sign) in CASES.items():
            start, end = (0, middle) if direction == 0 else (middle, placement.length)
            if not placement.up_the_slope:
                start, end = 0, placement.length
            if direction != 90 and end - start > _SLIVER:
                loads.append(SiteLoad(Nature("wind", case), "normal", self.halves[sign > 0].at(position), start, end))
        for case, sign in _CANOPY_CASES.items():
            loads += self._worst(pieces, sign, Nature("wind", case), placement, position)
        return loads

    def doubts(self, placement: Placement) -> Sequence[Text]:
        return other_pitch(placement, self.plan.form, self.pitch)


def _reached(plan: Plan, placement: Placement, direction: int) -> list[Patch]:
    """The zones that a member may lie in. One that names its `zone` keeps away from the edges."""
    patches, zone = plan.patches(direction), placement.zone
    if plan.form == "duopitch" and direction != 90:
        patches = [patch for patch in patches if sum(patch.across) < plan.width]
    if placement.up_the_slope:
        margin = min({"H": plan.e_90 / 10, "I": plan.e_90 / 2}.get(zone, 0), plan.length / 2 - 1)
        far = plan.length - margin if direction != 90 else plan.length
        return [patch for patch in patches if patch.along[1] > margin and patch.along[0] < far]
    left_out = {"G": "F", "H": "FGJ", "I": "FGJ"}.get(zone, "")
    inner = [patch for patch in patches if patch.zone[0] not in left_out] or patches
    return [patch for patch in inner if patch.zone == zone == "I"] or inner


def _reversed(pressure: Pressure) -> Pressure:
    return replace(pressure, c=replace(pressure.c, large=-pressure.c.large, small=-pressure.c.small))


def _refuse_unknown(zone: str, known: Sequence[str]) -> None:
    if zone and zone not in known:
        raise unknown_word(Text("Der Windbereich", "The wind zone"), zone, known, "zone")
