"""Support reactions, handed from one position to the next action by action."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Annotated, Any

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Origin, Quantity
from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.passing.force import NEGLIGIBLE
from calcdoc.design.passing.reaction import Nature, Reaction
from calcdoc.design.passing.support import Support
from calcdoc.inputs.fields import Kind, scalar
from calcdoc.inputs.reading import Reading
from calcdoc.standards.en1990.actions import Action


def publish_reaction(
    sheet: Sheet, support: Support, action: Action, fixed: float, patterned: Iterable[float], letter: str = "R"
) -> list[Reaction]:
    """Publish what an action always gives, then what its patterned loads may add, and what they may take away."""
    nature = Nature(action.category, action.case, action.duration)
    free, name = list(patterned), f"{letter}_{support.name}_{action.name}_k"
    shares = (
        (name, fixed, nature),
        (f"{name}_max", sum(value for value in free if value > 0), replace(nature, patterned=True)),
        (f"{name}_min", sum(value for value in free if value < 0), replace(nature, patterned=True)),
    )
    present = [share for share in shares if abs(share[1]) > NEGLIGIBLE] or [(name, 0.0, nature)]
    if len(present) == 1:
        present = [(name, *present[0][1:])]
    reactions = [Reaction(name, value, support, nature) for name, value, nature in present]
    for reaction in reactions:
        sheet.publish(reaction)
    return reactions


@struct
class Handover:
    """What arrives from one support of another position.

    `shear` and `overturning` are a wall's, whole and in its plane. They act together, in either direction.
    `offer` is what else the source tells, such as where a wall's loads stand.
    """

    reference: str
    support: Support
    shares: Sequence[tuple[Nature, Quantity]]
    horizontal: Sequence[tuple[Nature, Quantity]] = ()
    shear: Sequence[tuple[Nature, Quantity]] = ()
    overturning: Sequence[tuple[Nature, Quantity]] = ()
    offer: object = None

    @property
    def per_metre(self) -> bool:
        return self.support.length is not None

    @property
    def position(self) -> str:
        return self.reference.rpartition(".")[0]

    def __str__(self) -> str:
        shares = (
            f"{nature.category} {nature.case} {nature.duration}{' patterned' * nature.patterned} {quantity}"
            for nature, quantity in (*self.shares, *self.horizontal, *self.shear, *self.overturning)
        )
        return f"{self.reference} ({'; '.join(' '.join(share.split()) for share in shares)})"


def without_repeats(shares: Sequence[tuple[Nature, Quantity]]) -> Iterator[tuple[Nature, Quantity]]:
    """A force that is the same in all cases of its action is listed once, without a case."""
    by_action: dict[Nature, list[tuple[Nature, Quantity]]] = {}
    for nature, size in shares:
        by_action.setdefault(replace(nature, case=""), []).append((nature, size))
    for action, cases in by_action.items():
        repeated = len(cases) > 1 and len({size.value for _, size in cases}) == 1
        yield from [(action, cases[0][1])] if repeated else cases


class _Support(Kind):
    """`POSITION.A`."""

    ROLE = "support"

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Handover:
        return read_handover(raw, reading)


class _SupportOnTheGround(_Support):
    def read(self, raw: Any, reading: Reading, annotated: Any) -> Handover:
        return read_handover(raw, reading, on_the_ground=True)


def read_handover(raw: Any, reading: Reading, *, on_the_ground: bool = False) -> Handover:
    if isinstance(raw, Handover):
        return raw
    reference = scalar(raw).removeprefix("from ").removeprefix("aus ").strip()
    position, _, support = reference.rpartition(".")
    if not position:
        text = Text("Nennen Sie Position und Auflager, etwa P1.A.", "Name a position and its support: P1.A, say.")
        raise Refusal(text)
    record = reading.record_of(position)
    reactions = _reactions_at(position, support, record.values)
    shares = {one: (one.nature, Quantity(one.value, one.unit, Origin(position, one.name))) for one in reactions}
    vertical = [share for one, share in shares.items() if one.name[0] == "R"]
    horizontal, shear, overturning = (
        [share for one, share in shares.items() if one.name[0] == letter and one.value] for letter in "HVM"
    )
    if reactions[0].support.of_column and not on_the_ground:
        horizontal = []
    return Handover(reference, reactions[0].support, vertical, horizontal, shear, overturning, record.offer)


def _reactions_at(position: str, support: str, values: Mapping[str, Symbol]) -> list[Reaction]:
    reactions = [symbol for symbol in values.values() if isinstance(symbol, Reaction)]
    if not reactions:
        text = Text(
            "Position {id} gibt keine Auflagerkräfte weiter. Das tun Bauteile mit `loads`, etwa `beam` und `column`.",
            "Position {id} passes on no reactions. Members with `loads` do, such as a `beam` or `column`.",
        )
        raise Refusal(text.format(id=position))
    found = [reaction for reaction in reactions if reaction.support.name == support]
    if not found:
        what = Text("In Position {id}: Das Auflager", "In position {id}: the support").format(id=position)
        raise unknown_word(what, support, dict.fromkeys(reaction.support.name for reaction in reactions))
    if found[0].support.clamped:
        raise Refusal(
            Text(
                "Das Auflager ist eingespannt, und sein Moment ginge verloren. Geben Sie die Lasten einzeln an.",
                "The support is fixed, and its moment would be lost. Enter the loads one by one.",
            )
        )
    return found


SupportReaction = Annotated[Handover, _Support()]
GroundReaction = Annotated[Handover, _SupportOnTheGround()]
