"""What a `bracing` offers to its walls, to its floor, and to the storey below."""

from collections.abc import Mapping, Sequence
from typing import Literal

from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.loads.site import Placement, Site, SiteLoad, SiteLoads
from calcdoc.design.passing.reaction import Nature

Direction = Literal["x", "y"]


@struct
class Published:
    """A characteristic force in N, with its name at the bracing."""

    nature: Nature
    name: str
    size: float


@struct
class Resultant:
    """It acts along its `direction`, `at` a coordinate across it, and may lie `shift` to either side."""

    force: Published
    direction: Direction
    at: float
    shift: float


@struct
class BracedWall:
    """`position` is the `shear_wall` that it names. It has one force for each action: the greatest.

    Its forces may include those `from_above`.
    """

    id: str
    position: str
    length: float
    forces: tuple[Published, ...]
    from_above: bool


@struct(slots=False)
class Storey(SiteLoads):
    """Across each direction: the floor's `edges`, and the widest of its `bays` between two lines of walls."""

    walls: tuple[BracedWall, ...]
    resultants: tuple[Resultant, ...]
    edges: Mapping[Direction, tuple[float, float]]
    bays: Mapping[Direction, float]

    def on(self, placement: Placement, position: str) -> Sequence[SiteLoad]:
        text = Text(
            "Position {id} gibt nur Horizontalkräfte weiter: an `shear_wall`, `diaphragm` und `bracing`.",
            "Position {id} passes on horizontal forces only: to a `shear_wall`, a `diaphragm` or a `bracing`.",
        )
        raise Refusal(text.format(id=position))


def storey_of(site: Site | None) -> Storey | None:
    return site.loads if site and isinstance(site.loads, Storey) else None
