"""Loads that a member takes whole from a position such as `snow`, `wind` or `build_up`, with `{from: ID}`."""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Annotated, Any, Literal

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Origin, Quantity
from calcdoc.core.record import Statement
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.core.units import Unit
from calcdoc.design.passing.reaction import Nature
from calcdoc.inputs.fields import Kind, scalar
from calcdoc.inputs.reading import Reading
from calcdoc.standards.en1990.actions import CategoryName

# Vertical per area of the surface, vertical per area in plan, or at right angles to the surface.
Basis = Literal["surface", "plan", "normal"]
NO_ZONES = Text("Diese Last hat keine Bereiche.", "This load has no zones.")


@struct
class Placement:
    """Where a member lies. Lengths are in mm and in plan, from its left end, which is the lower one.

    One that runs `up_the_slope` starts at the eaves, `overhang` outside the wall, unless it lies `offset` further up.
    The place of any other is not known, so it takes the worst, unless its author names a `zone`.
    `slope` tells the two halves of a duopitch roof apart; without it, the member stands for both.
    `area` is what one of its anchors holds, in mm². `far_overhang` is the length beyond its last support.
    With its `spacing` and the places of its `supports`, it can take a point load.
    One that spans `over_the_ridge` has half of its length under each slope.
    """

    length: float
    surface: Literal["roof", "wall"] = "roof"
    pitch: float | None = None
    up_the_slope: bool = False
    overhang: float = 0
    offset: float = 0
    slope: Literal["left", "right"] | None = None
    zone: str = ""
    area: float | None = None
    far_overhang: float = 0
    spacing: float | None = None
    supports: tuple[float, ...] = ()
    over_the_ridge: bool = False


@struct
class SiteLoad:
    """An area load from `start` to `end`, or a line load across the member at `start` if it has no `end`.

    It presses if it is positive. The origin of `size` is its name at the source. It changes linearly
    to `size_at_end`. Anchors take `size_for_anchors` instead.
    """

    nature: Nature
    basis: Basis
    size: Quantity
    start: float
    end: float | None
    size_at_end: Quantity | None = None
    size_for_anchors: Quantity | None = None
    text: Text = NO_TEXT


class SiteLoads(ABC):
    """What such a position gives `Sheet.offer`. A subclass is a frozen dataclass of plain values."""

    @abstractmethod
    def on(self, placement: Placement, position: str) -> Sequence[SiteLoad]:
        """Every case, each under a name that is the same for all members. `position` is the source's own id.

        Raises `Refusal` for a member that it cannot load.
        """

    def doubts(self, placement: Placement) -> Sequence[Text]:
        """Notices for the member, such as a pitch that is not the roof's."""
        return ()

    def unverified(self, placement: Placement) -> Mapping[str, Text]:
        """What the member cannot take, by the id under which it lists that as not verified."""
        return {}

    @property
    def categories(self) -> tuple[CategoryName, ...]:
        """Its kinds of snow, of which a site has only one."""
        return ()


def taken_from(position: str, name: str, value: Quantity) -> Quantity:
    return Quantity(value.value, value.unit, Origin(position, name))


@struct
class Named:
    """A value of the source, kept as plain data."""

    name: str
    value: float
    unit: Unit

    @staticmethod
    def of(symbol: Symbol) -> "Named":
        return Named(symbol.name, symbol.value, symbol.unit)

    @property
    def quantity(self) -> Quantity:
        return self.at("")

    @property
    def symbol(self) -> Symbol:
        return Symbol(self.name, self.value, self.unit)

    def at(self, position: str) -> Quantity:
        return Quantity(self.value, self.unit, Origin(position, self.name))


def unnamed(area_load: float) -> Quantity:
    """One that depends on the member, and so has no name at its source. It prints as typed, so it is rounded."""
    return Quantity.of(round(area_load * 1000, 4), "kN/m²")


@struct
class Site:
    """The value of a load's key `from`. `digest` changes with any of the source's values."""

    position: str
    loads: SiteLoads
    digest: str

    def on(self, placement: Placement) -> Sequence[SiteLoad]:
        return self.loads.on(placement, self.position)

    def taken(self, sheet: Sheet, placement: Placement, number: int) -> Sequence[SiteLoad]:
        """For a position's load of that number, with the source's notices."""
        try:
            found = self.on(placement)
        except Refusal as refusal:
            raise Refusal(refusal.text, "loads", number - 1, *(refusal.key or ("from",))) from None
        for doubt in self.loads.doubts(placement):
            sheet.notice(doubt)
        for id, text in self.loads.unverified(placement).items():
            sheet.not_verified(id, text)
        return found

    def __str__(self) -> str:
        return f"{self.position} ({self.digest})"


class _Site(Kind):
    ROLE = "site"

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Site:
        if isinstance(raw, Site):
            return raw
        position = scalar(raw)
        record = reading.record_of(position)
        if not isinstance(record.offer, SiteLoads):
            text = Text(
                "Position {id} gibt keine Flächenlasten weiter. Das tun `build_up`, `snow` und `wind`. "
                "Eine Auflagerkraft übernimmt `reaction`.",
                "Position {id} passes on no area loads. `build_up`, `snow` and `wind` do. "
                "A support's force is a `reaction`.",
            )
            raise Refusal(text.format(id=position))
        values = " ".join(f"{name}={symbol.value:.9g}" for name, symbol in record.values.items())
        stated = " ".join(entry.value.en for entry in record.inputs if isinstance(entry, Statement))
        return Site(position, record.offer, hashlib.sha256(f"{values} {stated}".encode()).hexdigest()[:12])


SiteKey = Annotated[Site, _Site()]
