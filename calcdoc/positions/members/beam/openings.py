"""Where a beam's holes lie: which of them form groups, and how far they are from ends, supports and each other."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcdoc.analysis.layout import Layout
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import KeyPath, Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.details.hole.inputs import Group, HoleDetail
from calcdoc.positions.members.beam.detail_inputs import BeamHole, BeamNotch

# In mm: spacings that differ by less are equal.
_EVEN = 0.5


def independent_spacing(h: float) -> float:
    """The clear distance beyond which no method lets two holes affect each other."""
    return max(1.5 * h, 300)


@struct
class Opening:
    """A hole, group or cluster, with its centre and the index of its entry under `holes`.

    `places` are the keys that say where its holes are.
    """

    hole: HoleDetail
    x: float
    entry: int = 0
    places: tuple[KeyPath, ...] = ()

    @property
    def start(self) -> float:
        return self.x - self.hole.overall_length / 2

    @property
    def end(self) -> float:
        return self.x + self.hole.overall_length / 2

    def gap_to(self, start: float, end: float) -> float:
        return round(max(start - self.end, self.start - end), 6)


class Surroundings:
    def __init__(self, layout: Layout, h: float, notches: Sequence[BeamNotch]) -> None:
        self.layout = layout
        # A notch has end grain like the beam's end, so distances to the end are measured to it.
        self.ends = list(layout.ends)
        for notch in notches:
            support = layout.support(notch.support)
            inwards = layout.inwards(support)
            self.ends[inwards < 0] = support.x + inwards * notch.reach(h)

    def to_end(self, opening: Opening) -> float:
        return round(min(opening.start - self.ends[0], self.ends[1] - opening.end), 6)

    def to_support(self, opening: Opening) -> tuple[float, bool]:
        """To the edge of the nearest bearing, and whether that lies on the left."""
        supports = self.layout.supports
        return min(
            (opening.gap_to(one.x - one.half_length, one.x + one.half_length), one.x < opening.x) for one in supports
        )

    def misplacement(self, opening: Opening) -> Text | None:
        if self.to_end(opening) <= 0:
            return Text(
                "Der Durchbruch liegt nicht ganz im Träger, oder er reicht in eine Ausklinkung.",
                "The hole is not wholly within the beam, or it reaches into a notch.",
            )
        if self.to_support(opening)[0] < 0:
            return Text("Der Durchbruch liegt über einem Auflager.", "The hole lies above a support.")
        return None


def _singly(holes: Sequence[BeamHole]) -> list[Opening]:
    placed = (
        Opening(hole, place.value, entry, (("holes", entry, "at", index),))
        for entry, hole in enumerate(holes)
        for index, place in enumerate(hole.at)
    )
    return sorted(placed, key=lambda opening: opening.x)


def placing_faults(holes: Sequence[BeamHole], surroundings: Surroundings) -> Iterator[Refusal]:
    placed = _singly(holes)
    for opening in placed:
        if fault := surroundings.misplacement(opening):
            yield Refusal(fault, "holes", opening.entry, "at")
    for left, right in pairwise(placed):
        if right.gap_to(left.start, left.end) <= 0:
            text = Text(
                "Der Durchbruch berührt oder überschneidet einen anderen. Übereinander liegende sind eine `group`.",
                "The hole touches or overlaps another. Holes one above another are a `group`.",
            )
            yield Refusal(text, "holes", right.entry, "at")


def openings_of(holes: Sequence[BeamHole], h: float) -> list[Opening]:
    """From left to right. Equal holes that are close and evenly spaced become one group."""
    runs: list[list[Opening]] = []
    for opening in _singly(holes):
        if runs and _continues(runs[-1], opening, h):
            runs[-1].append(opening)
        else:
            runs.append([opening])
    return [_as_group(run) if len(run) > 1 else run[0] for run in runs]


def _continues(run: list[Opening], opening: Opening, h: float) -> bool:
    hole, last = opening.hole, run[-1]
    alike = all(getattr(hole, name) == getattr(last.hole, name) for name in HoleDetail.model_fields)
    even = len(run) == 1 or abs((opening.x - last.x) - (run[1].x - run[0].x)) < _EVEN
    close = opening.gap_to(last.start, last.end) < independent_spacing(h)
    return alike and even and close and not (hole.group or hole.cluster)


def _as_group(run: list[Opening]) -> Opening:
    first, last = run[0], run[-1]
    l_z = round((last.x - first.x) / (len(run) - 1) - first.hole.overall_length, 6)
    keys = {"n": len(run), "l_z": Quantity.of(l_z, "mm"), "direction": "horizontal"}
    return Opening(
        first.hole.model_copy(update={"group": Group.model_construct(None, **keys)}),
        (first.x + last.x) / 2,
        first.entry,
        tuple(place for one in run for place in one.places),
    )
