"""The horizontal force of a reaction, at the head of a column that no bracing holds."""

from collections.abc import Iterator

from calcdoc.core.expression import Expr
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.design.passing.reaction import Nature
from calcdoc.positions.members.column.inputs import ColumnLoad, Upright

# By the side along which the force acts: its name, and the axis about which it bends the column.
PUSHES, BENDS_ABOUT = {"h": "H_z", "b": "H_y"}, {"h": "y", "b": "z"}
_CANTILEVER = Text("Kragstütze, längs ${side}$", "cantilever, along ${side}$")
_PRESUMED = Text(
    "Die Horizontalkraft von {support} ist am Kopf angesetzt, da eine Knicklänge größer ist als die Stablänge. "
    "Nimmt eine Aussteifung sie auf, geben Sie `horizontal: false` an.",
    "The horizontal force of {support} is applied at the head, since a buckling length exceeds the member's. "
    "If a bracing takes it, give `horizontal: false`.",
)


def pushes(sheet: Sheet, data: Upright, load: ColumnLoad, number: int) -> Iterator[tuple[Nature, Expr]]:
    """`load` takes the horizontal force of its reaction."""
    assert load.reaction
    views = {one.reaction.support.mirrored for one in data.loads if one.reaction and data.pushed_along(one)}
    # Rafters of both halves of a roof each count their forces towards the ridge.
    turned = load.reaction.support.mirrored and len(views) > 1
    for _, nature, force in load.received(sheet, number, horizontal=True):
        yield nature, -force if turned else force


def state_head(sheet: Sheet, data: Upright, load: ColumnLoad, side: str) -> None:
    """How the force is taken, and whether the column's lengths agree with that."""
    assert load.reaction
    support = load.reaction.reference
    title = Text("Horizontalkraft von {support}", "Horizontal force of {support}").format(support=support)
    sheet.state(title, _CANTILEVER.format(side=side), source=None if load.horizontal else ASSUMPTION)
    if not load.horizontal:
        sheet.notice(_PRESUMED.format(support=support))
    if not load.along and len(data.swaying) > 1:
        sheet.limit_in_words(
            "along",
            False,
            text=title,
            required=Text("Richtung `along`: h oder b", "its direction `along`: h or b"),
            present=Text("nicht angegeben", "not given"),
            source=ASSUMPTION,
        )


def limit_length(sheet: Sheet, data: Upright, side: str) -> None:
    l_ef, l = data.give(sheet, f"l_ef_{BENDS_ABOUT[side]}"), data.give(sheet, "length", "l")
    text = Text("Knicklänge der Kragstütze", "Buckling length of the cantilever")
    sheet.limit("cantilever", l_ef >= 2 * l, text=text, source=ASSUMPTION)
