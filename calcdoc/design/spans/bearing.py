"""Compression across the grain at the supports of a level timber member."""

import math
from collections.abc import Mapping
from dataclasses import field

from calcdoc.analysis.layout import Support
from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.spans.system import System
from calcdoc.standards.en1995_1_1 import contact, members, reliefs
from calcdoc.standards.en1995_1_1.design_values import Timber

# In mm: members closer together than this count as a distributed load.
CLOSE_CENTRES = 610


@struct(slots=False)
class Bearing:
    """A contact of `b` × `l_b` under a member that is `h` deep there.

    `notches` holds, by side, how far from the support's axis a notch ends the underside.
    """

    system: System
    support: Support
    b: Symbol
    l_b: Symbol
    h: float
    notches: Mapping[int, float] = field(default_factory=dict)

    def verify(self, timber: Timber, R_d: Symbol, *, relieved: bool = False) -> None:
        """`relieved` lets joists count as a distributed load."""
        most, source = contact.greatest_spread(timber.material)
        length: Expr = self.l_b
        for side in (-1, 1):
            spread = round(min(most, self.l_b.value, self._clear_distance(side) / 2, self._overhang(side)), 6)
            if spread > 0:
                length += constant(spread, "mm")
        text = Text("Wirksame Auflagerlänge", "Effective contact length")
        l_ef = timber.sheet.step("l_b_ef", length, text=text, source=source)
        nearby = self.has_loads_nearby(relieved=relieved)
        k_c_90 = members.discrete_bearing_factor(timber, self.l_b, loads_nearby=nearby)
        members.verify_bearing(timber, R_d, self.b, l_ef, k_c_90)

    def has_loads_nearby(self, *, relieved: bool) -> bool:
        return min(*map(self._clear_distance, (-1, 1)), self._to_spread_members(relieved=relieved)) < 2 * self.h

    def _clear_distance(self, side: int) -> float:
        """From its edge to the next concentrated force on that side; zero under a load on the bearing."""
        own = self.support
        loads = [(load.start, 0.0) for load in self.system.analysis.loads if load.concentrated]
        others = [(other.x, other.half_length) for other in self.system.layout.supports if other is not own]
        gaps = (side * (x - own.x) - half - own.half_length for x, half in loads + others if side * (x - own.x) >= 0)
        return max(min(gaps, default=math.inf), 0)

    def _to_spread_members(self, *, relieved: bool) -> float:
        """Widely spaced members are concentrated forces, and may stand anywhere within the line load made of them."""
        own = self.support
        loads = [load for load in self.system.analysis.loads if load.spacing >= CLOSE_CENTRES]
        loads = [load for load in loads if not relieved or load.spacing > reliefs.JOIST_CENTRES]
        return min((max(load.start - own.x, own.x - load.end) - own.half_length for load in loads), default=math.inf)

    def _overhang(self, side: int) -> float:
        """How far the underside runs on beyond the bearing."""
        to_the_end = side * (self.system.layout.ends[side > 0] - self.support.x)
        return self.notches.get(side, to_the_end) - self.support.half_length
