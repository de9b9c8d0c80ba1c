"""A review laid over a revision, which may be a later one. Only digests are compared, as in the browser."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Literal, NamedTuple

from calcdoc.core.structs import struct
from calcdoc.review.file import Remark, Review
from calcdoc.review.items import WHOLE, Checklist, Item

State = Literal["ticked", "changed", "open"]


class Placed(NamedTuple):
    """Without an `item`, the remark's line is gone."""

    remark: Remark
    item: Item | None


@struct
class Progress:
    """A position's `states` by the keys of its items."""

    checklist: Checklist
    states: dict[str, State]
    remarks: list[Placed]

    def count(self, state: State) -> int:
        """Of its lines."""
        return sum(own == state for key, own in self.states.items() if key != WHOLE)


class Carried(NamedTuple):
    """`homeless` are the remarks whose position is gone."""

    positions: list[Progress]
    homeless: list[Remark]


def carried(review: Review, lists: Sequence[Checklist]) -> Carried:
    ticked = {(tick.position, tick.line): tick.digest for tick in review.ticks}
    remarks = defaultdict(list)
    for remark in sorted(review.remarks, key=lambda one: one.number):
        remarks[remark.position].append(remark)
    positions = []
    for one in lists:
        id, items = one.position.id, {item.key: item for item in one.items}
        states = {key: _state(ticked.get((id, key)), item) for key, item in items.items()}
        positions.append(Progress(one, states, [Placed(its, items.get(its.line)) for its in remarks.pop(id, [])]))
    return Carried(positions, [remark for left in remarks.values() for remark in left])


def _state(ticked: str | None, item: Item) -> State:
    return "open" if ticked is None else "ticked" if ticked == item.digest else "changed"
