"""The snow on one member."""

from collections.abc import Iterator, Sequence

from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.loads.site import Named, Placement, SiteLoad, SiteLoads, unnamed
from calcdoc.design.passing.reaction import Nature
from calcdoc.positions.loads.site_inputs import other_pitch
from calcdoc.standards.en1990.actions import CategoryName

# Each case of a duopitch roof, with the slope that has half the load.
CASES = {"I": "", "II": "left", "III": "right"}
# The ends of a member at which the step or parapet stands.
_ENDS = {"left": ("left",), "right": ("right",), "both": ("left", "right"), "away": ()}
_DRIFT, _OVERHANG = Text("Verwehung", "drift"), Text("Überhang", "overhang")


@struct
class Drift:
    """What a step or parapet adds: `surplus` at its foot, falling to nothing over `length` in mm."""

    surplus: Named
    length: float


@struct
class Snowfall:
    """The ordinary or the exceptional one. A step's drift stands before a parapet's."""

    category: CategoryName
    s: Named
    half: Named | None
    S_e: Named | None
    drifts: tuple[Drift, ...]


@struct
class RoofSnow(SiteLoads):
    form: str
    pitch: float
    falls: tuple[Snowfall, ...]

    @property
    def categories(self) -> tuple[CategoryName, ...]:
        return tuple(fall.category for fall in self.falls)

    def on(self, placement: Placement, position: str) -> Sequence[SiteLoad]:
        if placement.surface == "wall":
            raise Refusal(Text("Schnee liegt nicht auf einer Wand.", "Snow does not lie on a wall."))
        if placement.zone and not self.falls[0].drifts:
            text = Text("Ohne Verwehung hat Schnee keine Bereiche.", "Without a drift, snow has no zones.")
            raise Refusal(text, "zone")
        if placement.zone and placement.zone not in _ENDS:
            raise unknown_word(Text("Die Lage der Verwehung", "The drift's place"), placement.zone, _ENDS, "zone")
        return [load for fall in self.falls for load in _loads(fall, self._eaves(placement), placement, position)]

    def doubts(self, placement: Placement) -> Sequence[Text]:
        return other_pitch(placement, self.form, self.pitch)

    def _eaves(self, placement: Placement) -> list[float]:
        """The places of the overhangs' tips. A flat roof has eaves all round."""
        flat = self.form == "flat"
        left = (flat or placement.up_the_slope) and placement.overhang and not placement.offset
        return [0.0] * bool(left) + [placement.length] * bool(flat and placement.far_overhang)


def _loads(fall: Snowfall, eaves: Sequence[float], placement: Placement, position: str) -> Iterator[SiteLoad]:
    """A member on one slope alone needs no cases: the full load covers the half."""
    if fall.half and placement.slope:
        for case, lighter in CASES.items():
            size = fall.half if lighter == placement.slope else fall.s
            yield SiteLoad(Nature(fall.category, case), "plan", size.at(position), 0, placement.length)
    elif fall.half and placement.over_the_ridge:
        ridge = placement.length / 2
        for case, lighter in CASES.items():
            halves = {"left": (0, ridge), "right": (ridge, placement.length)} if lighter else {"": (0, 2 * ridge)}
            for slope, ends in halves.items():
                size = fall.half if lighter and lighter == slope else fall.s
                yield SiteLoad(Nature(fall.category, case), "plan", size.at(position), *ends)
    else:
        yield SiteLoad(Nature(fall.category), "plan", fall.s.at(position), 0, placement.length)
    # The overhanging and the drifted snow may be absent, so they never relieve.
    loose = Nature(fall.category, patterned=True)
    if fall.S_e:
        yield from (SiteLoad(loose, "plan", fall.S_e.at(position), tip, None, text=_OVERHANG) for tip in eaves)
    if fall.drifts and not placement.zone:
        deepest = max((drift.surplus for drift in fall.drifts), key=lambda surplus: surplus.value)
        if deepest.value:
            yield SiteLoad(loose, "plan", deepest.at(position), 0, placement.length, text=_DRIFT)
    elif fall.drifts:
        first, *parapet = fall.drifts
        for end in _ENDS["both"]:
            for drift in [first] if end in _ENDS[placement.zone] else parapet:
                yield from _wedge(drift, end, placement, position, loose)


def _wedge(drift: Drift, end: str, placement: Placement, position: str, nature: Nature) -> Iterator[SiteLoad]:
    gap = placement.offset if end == "left" else 0
    reach = min(drift.length - gap, placement.length)
    if reach <= 0 or not drift.surplus.value:
        return
    near, far = (unnamed(drift.surplus.value * (1 - distance / drift.length)) for distance in (gap, gap + reach))
    near = near if gap else drift.surplus.at(position)
    if end == "left":
        yield SiteLoad(nature, "plan", near, 0, reach, far, text=_DRIFT)
    else:
        yield SiteLoad(nature, "plan", far, placement.length - reach, placement.length, near, text=_DRIFT)
