"""A support as the position beneath it sees it. Its area is no larger than what carries it."""

from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.core.quantity import Quantity
from calcdoc.core.text import Text

# In mm.
_TOLERANCE = 1e-6
_MISFIT = Text(
    "{support} ist mit einer Auflagerfläche von {width} × {length} nachgewiesen, die nicht auf {room} passt. "
    "Die Pressung ist dort mit der wirklichen Fläche nachzuweisen, oder die Last ist zu verteilen.",
    "{support} is verified with a bearing area of {width} × {length}, which does not fit on {room}. "
    "Verify the bearing there with the true area, or spread the load.",
)


class Contact(NamedTuple):
    """A beam's `length` runs along its axis. A column's foot may be turned either way, so it is not `directed`."""

    width: Quantity
    length: Quantity
    directed: bool = True

    def misfit_on_face(self, support: str, b: Quantity, h: Quantity) -> Iterator[Text]:
        own, there = (sorted(side.value for side in sides) for sides in ((self.width, self.length), (b, h)))
        if any(side > room + _TOLERANCE for side, room in zip(own, there, strict=True)):
            yield self._misfit(support, Text.join((b, h), " × "))

    def smaller_than(self, support: str, b: Quantity, h: Quantity) -> Iterator[Text]:
        """What carries it cannot count on more contact than the support has."""
        if self.width.value * self.length.value * (1 + _TOLERANCE) < b.value * h.value:
            text = Text(
                "{support} hat eine Auflagerfläche von nur {own}. Die hier angesetzten {there} setzen ein Bauteil "
                "voraus, das die Last verteilt.",
                "{support} has a bearing area of only {own}. The {there} that are used here presume a part which "
                "spreads the load.",
            )
            own, there = Text.join((self.width, self.length), " × "), Text.join((b, h), " × ")
            yield text.format(support=support, own=own, there=there)

    def misfit_across_beam(self, support: str, b: Quantity) -> Iterator[Text]:
        across = self.length.value if self.directed else min(self.width.value, self.length.value)
        if across > b.value + _TOLERANCE:
            yield self._misfit(support, Text("{b} Breite", "a width of {b}").format(b=b))

    def _misfit(self, support: str, room: Text) -> Text:
        return _MISFIT.format(support=support, width=self.width, length=self.length, room=room)


def is_misfit(notice: Text) -> bool:
    """Whether it says that a bearing is larger than what carries it."""
    return notice.en.endswith(_MISFIT.en.rpartition("}")[2])


class Support(NamedTuple):
    """`spacing` is that of the members that stand side by side on such supports.

    It names its `position` once another one passes it on. A wall stands on a line of some `length`, and its
    reactions are per metre: mean values, if its loads are `uneven`.
    """

    name: str
    clamped: bool = False
    contact: Contact | None = None
    spacing: Quantity | None = None
    position: str = ""
    length: Quantity | None = None
    uneven: bool = False
    # Whether its member is drawn from the other side, as a rafter of a roof's right half is.
    mirrored: bool = False
    # A column's horizontal force stays in the floor that it stands on, so only a footing takes it.
    of_column: bool = False
    # Whether its lengths suggest a fixed foot, with a moment that the column does not work out.
    may_be_fixed: bool = False
    # The length of a column whose horizontal force acts at its free head, and so brings a moment.
    cantilever: Quantity | None = None

    @property
    def unit(self) -> str:
        return "kN/m" if self.length else "kN"
