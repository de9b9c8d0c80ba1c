"""The imposed load on one member: spread, and as a point load where that can govern."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.loads.site import NO_ZONES, Named, Placement, SiteLoad, SiteLoads
from calcdoc.design.passing.reaction import Nature

# Shares of a span: where a point load bends a continuous beam's end span most, and where it stands beside a support.
_END_SPAN, _BESIDE = 0.43, 0.01
# In mm.
_SHORTEST = 1e-3
_POINT_LOAD = Text("$Q_k$ / $e$", "$Q_k$ / $e$")
_NOT_PLACED = Text(
    "Die Einzellast $Q_k$ = {Q}: Geben Sie sie als eigenen Lastfall ein",
    "The point load $Q_k$ = {Q}: enter it as a case of its own",
)


@struct
class FloorLoad(SiteLoads):
    nature: Nature
    q: Named
    Q: Named

    def on(self, placement: Placement, position: str) -> Sequence[SiteLoad]:
        if placement.surface == "wall":
            raise Refusal(Text("Eine Nutzlast wirkt nicht auf eine Wand.", "An imposed load does not act on a wall."))
        if placement.zone:
            raise Refusal(NO_ZONES, "zone")
        spread = SiteLoad(self.nature, "plan", self.q.at(position), 0, placement.length)
        if not (placement.spacing and placement.supports and (places := list(self._places(placement)))):
            return [spread]
        across = Quantity.of(self.Q.value / placement.spacing, "kN/m")
        points = [
            SiteLoad(replace(self.nature, case=case), "plan", across, x, None, text=_POINT_LOAD) for case, x in places
        ]
        return [replace(spread, nature=replace(self.nature, case="q"))] * bool(self.q.value) + points

    def unverified(self, placement: Placement) -> Mapping[str, Text]:
        if not self.Q.value or (placement.spacing and placement.supports):
            return {}
        return {"point_load": _NOT_PLACED.format(Q=self.Q.quantity)}

    def _places(self, placement: Placement) -> Iterator[tuple[str, float]]:
        """The case QM is for bending, and QV for shear and the supports."""
        first, *_, last = placement.supports[0], *placement.supports
        for tip, root in ((0, first), (placement.length, last)):
            if abs(tip - root) > _SHORTEST and not self._covered(placement, abs(tip - root) / 4):
                yield "QM", tip
        spans = list(pairwise(placement.supports))
        for start, end in spans:
            length, alone = end - start, len(spans) == 1
            if not self._covered(placement, length / (2 if alone else 4)):
                share = 0.5 if alone else _END_SPAN if start == first else 1 - _END_SPAN if end == last else 0.5
                yield "QM", start + share * length
                yield from (("QV", x) for x in (start + _BESIDE * length, end - _BESIDE * length))

    def _covered(self, placement: Placement, length: float) -> bool:
        """Half of a simple span's load gives the point load's moment and shear. Elsewhere a quarter is enough."""
        assert placement.spacing
        return self.Q.value <= self.q.value * placement.spacing * length
