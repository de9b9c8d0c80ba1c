"""EN 1991-1-4, Figures 7.5 to 7.8 and Table 7.6: where the zones lie."""

from dataclasses import replace

from calcdoc.core.structs import struct

Range = tuple[float, float]


@struct
class Patch:
    """A zone in plan: `across` from the left or lower eaves, and `along` the ridge from a gable."""

    zone: str
    across: Range
    along: Range


@struct
class Plan:
    """A roof, `width` from eaves to eaves. Wind at 0° meets the left eaves, and at 90° the gable at 0."""

    form: str
    width: float
    length: float
    e_0: float
    e_90: float

    def patches(self, direction: int) -> list[Patch]:
        if direction == 180:
            far = self.width
            return [replace(one, across=(far - one.across[1], far - one.across[0])) for one in self.patches(0)]
        if self.form == "other":
            return [Patch("R", (0, self.width), (0, self.length))]
        found = self._canopy() if self.form == "canopy" else self._along_ridge() if direction else self._across_ridge()
        cut = (Patch(one.zone, _cut(one.across, self.width), _cut(one.along, self.length)) for one in found)
        return [one for one in cut if one.across[0] < one.across[1] and one.along[0] < one.along[1]]

    def _across_ridge(self) -> list[Patch]:
        e, whole, ridge = self.e_0, (0, self.length), self.width / 2
        strip = min(e / 10, ridge) if self.form == "duopitch" else e / 10
        edge = [Patch(zone, (0, strip), along) for zone, along in _corners(e, self.length, "F", "F")]
        if self.form == "monopitch":
            return [*edge, Patch("H", (strip, self.width), whole)]
        if self.form == "flat":
            return [*edge, Patch("H", (strip, e / 2), whole), Patch("I", (e / 2, self.width), whole)]
        behind = ridge + strip
        lee = [Patch("J", (ridge, behind), whole), Patch("I", (behind, self.width), whole)]
        return [*edge, Patch("H", (strip, ridge), whole), *lee]

    def _along_ridge(self) -> list[Patch]:
        e, whole = self.e_90, (0, self.width)
        names = ("Flow", "Fup") if self.form == "monopitch" else ("F", "F")
        edge = [Patch(zone, across, (0, e / 10)) for zone, across in _corners(e, self.width, *names)]
        return [*edge, Patch("H", whole, (e / 10, e / 2)), Patch("I", whole, (e / 2, self.length))]

    def _canopy(self) -> list[Patch]:
        """B and C overlap at the corners, where the worse holds."""
        d, b = self.width, self.length
        sides = [Patch("B", (0, d), along) for along in ((0, b / 10), (b - b / 10, b))]
        ends = [Patch("C", across, (0, b)) for across in ((0, d / 10), (d - d / 10, d))]
        return [Patch("A", (d / 10, d - d / 10), (b / 10, b - b / 10)), *sides, *ends]


def side_wall(e: float, d: float) -> list[tuple[str, Range]]:
    """The zones from the windward corner."""
    zones = (("A", (0, e / 5)), ("B", (e / 5, e)), ("C", (e, d)))
    return [(zone, _cut(extent, d)) for zone, extent in zones if extent[0] < d]


def _corners(e: float, edge: float, first: str, last: str) -> list[tuple[str, Range]]:
    return [(first, (0, e / 4)), ("G", (e / 4, edge - e / 4)), (last, (edge - e / 4, edge))]


def _cut(extent: Range, end: float) -> Range:
    return max(extent[0], 0), min(extent[1], end)
