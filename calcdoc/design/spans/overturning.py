"""A racked wall on a member: its overturning moment as a pair of forces, which turns either way."""

from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.design.loads.handover import Handover, without_repeats
from calcdoc.design.passing.reaction import Nature
from calcdoc.design.spans.load_inputs import SpanLoad

_BOTH_WAYS = Text(
    "Das Kippmoment von {support} wirkt als Kräftepaar an den Wandenden, nach rechts oder nach links. "
    "Es gilt jeweils die ungünstige Richtung.",
    "The overturning moment of {support} acts as a pair of forces at the wall's ends, to the right or to the left. "
    "The worse direction counts at each place.",
)
_SHEAR = Text(
    "Schub von {support} längs des Trägers: seine Normalkraft, seine Ausmitte und sein Weg in den Unterbau",
    "Shear of {support} along the beam: its axial force, its eccentricity, and its way to the base",
)


class EndForce(NamedTuple):
    """Downwards at its `place`, when the wall `tips` to the right (1) or to the left (−1)."""

    nature: Nature
    size: Expr
    place: Symbol
    tips: int


def end_forces(sheet: Sheet, load: SpanLoad, number: int, z: float, middle: float, length: float) -> Iterator[EndForce]:
    """The two forces stand `z` apart about the wall's `middle`, and stay on a member of that `length`."""
    reaction, lever = load.reaction, min(z, length)
    assert reaction
    first = min(max(middle - lever / 2, 0), length - lever)
    a, b = (
        sheet.given(f"{letter}_{number}_K", Quantity.of(round(x / 1000, 6), "m"), text=text)
        for letter, x, text in (
            ("a", first, Text("Linke Kraft des Paars", "Left force of the pair")),
            ("b", first + lever, Text("Rechte Kraft des Paars", "Right force of the pair")),
        )
    )
    for count, (nature, moment) in enumerate(without_repeats(reaction.overturning), 1):
        M: Expr = load.put(sheet, f"M_{number}_K{count}", moment, nature)
        if load.factor:
            M = load.give(sheet, "factor", f"n_{number}") * M
        text = Text("Am Wandende, {action}", "At the wall's end, {action}").format(action=nature.wording)
        F = sheet.step(f"F_{number}_K{count}", M / (b - a), unit="kN", text=text)
        for tips, lifted, pressed in ((1, a, b), (-1, b, a)):
            yield from (EndForce(nature, F, pressed, tips), EndForce(nature, -F, lifted, tips))
    sheet.note(_BOTH_WAYS.format(support=reaction.reference))
    sheet.not_verified(f"wall_shear_{number}", _SHEAR.format(support=reaction.reference))


def limit_unplaced(sheet: Sheet, reaction: Handover) -> None:
    """Without the places of the wall's ends, their forces are missing."""
    text = Text("Kippmoment von {support}", "Overturning moment of {support}").format(support=reaction.reference)
    required = Text(
        "ganze Wand ({length}) von `start` bis `end`",
        "whole wall ({length}) from `start` to `end`",
    )
    sheet.limit_in_words(
        "overturning",
        False,
        text=text,
        required=required.format(length=reaction.support.length),
        present=Text("Lage unbekannt", "place unknown"),
        source=ASSUMPTION,
    )
