"""A footing's characteristic loads at its top, and the states in which they act together."""

from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.loading import Loading, Share
from calcdoc.design.loads.opposed import uncancelled
from calcdoc.design.loads.self_weight import OWN_WEIGHT
from calcdoc.design.loads.slips import warn_of_spellings, warn_of_weight
from calcdoc.design.passing.force import NEGLIGIBLE
from calcdoc.design.passing.reaction import Nature
from calcdoc.design.passing.wall_foot import Foot
from calcdoc.positions.members.footing.inputs import TYPED, Footing, FootingLoad
from calcdoc.positions.members.footing.uneven import uneven_parts
from calcdoc.standards.en1990.actions import Action, CategoryName
from calcdoc.standards.en1990.combinations import Combination

UNITS = {"N": "kN", "H_b": "kN", "H_l": "kN", "M_b": "kNm", "M_l": "kNm"}
MOST_ARRANGEMENTS = 256
_COMPONENT_OF = {"N_c": "N", "q": "N", "q_H": "H_b"}
_AT_THE_ENDS = Text(
    "Das Kippmoment von {support} ist geradlinig auf die Wand verteilt. Ein Fundament, das allein unter einem Wandende "
    "steht, erhält mehr: $M$ / $z$.",
    "The overturning moment of {support} is spread linearly along the wall. A pad that stands alone under one of its "
    "ends gets more: $M$ / $z$.",
)


@struct(eq=False)
class Item:
    """Forces that act together. Those with the same `reverses` change their direction together.

    One that is `local` counts only under a wall's heaviest place, and one that is not only on the whole footing.
    """

    nature: Nature
    forces: Mapping[str, float]
    number: int
    reverses: str = ""
    local: bool | None = None

    @property
    def share(self) -> Share:
        return Share(self.nature, not self.reverses and self.forces.get("N", 0) < 0)

    @property
    def switch(self) -> Hashable:
        """Patterned loads come and go together where they are central and of one sign."""
        return self.forces["N"] > 0 if set(self.forces) == {"N"} and not self.reverses else self

    def opposes(self, other: "Item") -> bool:
        """Loads that press on different places do not."""
        compared = (name for name in self.forces if name[0] != "M" or "N" not in self.forces)
        opposite = any(self.forces[name] * other.forces.get(name, 0) < 0 for name in compared)
        return opposite and not (self.reverses or other.reverses) and self.local is other.local is None


def items_of(sheet: Sheet, number: int, load: FootingLoad, l: Quantity, h: Quantity | None) -> Iterator[Item]:
    """Line loads become whole forces: a wall's over its own length, and typed ones over `l`."""
    offsets = {side: load.give(sheet, f"e_{side}", f"e_{side}_{number}") for side in "bl" if getattr(load, f"e_{side}")}

    def item(nature: Nature, forces: dict[str, float], reverses: str = "") -> Item:
        for side, e in offsets.items():
            forces[f"M_{side}"] = forces.get(f"M_{side}", 0) + forces.get("N", 0) * e.value
        return Item(nature, {name: one for name, one in forces.items() if abs(one) > NEGLIGIBLE}, number, reverses)

    if not load.reaction:
        forces: dict[str, float] = {}
        for name in (name for name in TYPED if getattr(load, name)):
            component = _COMPONENT_OF.get(name, name)
            if component == "N":
                warn_of_weight(sheet, load, getattr(load, name))
            given = load.put(sheet, f"{name}_{number}", getattr(load, name), load.nature)
            forces[component] = forces.get(component, 0) + given.value * (l.value if name[0] == "q" else 1)
        yield item(load.nature, forces)
        return
    length = load.wall_length.value if load.wall_length else 1
    for component, horizontal in (("N", False), (f"H_{load.along or 'b'}", True)):
        for _, nature, force in load.received(sheet, number, horizontal=horizontal):
            forces = {component: force.value * length}
            if horizontal and (lever := load.reaction.support.cantilever):
                text = Text(
                    "Höhe der Horizontalkraft, $M$ = $H$ · $l_H$", "Height of the horizontal force, $M$ = $H$ · $l_H$"
                )
                forces[f"M_{load.along or 'b'}"] = force.value * sheet.given(f"l_H_{number}", lever, text=text).value
            yield item(nature, forces)
    for nature, name, size in _in_plane(sheet, number, load):
        yield item(nature, {name: size}, "end" if name == "N" else "plane")
    for nature, name, size in uneven_parts(load, l.value, h.value) if h else ():
        yield Item(nature, {name: size}, number, local=name == "N")


def _in_plane(sheet: Sheet, number: int, load: FootingLoad) -> Iterator[tuple[Nature, str, float]]:
    """A piece of a wall takes its share of the shear, and the line load that the moment causes at the wall's end."""
    assert load.reaction
    wall, factor = load.reaction.support.length, load.factor.value if load.factor else 1
    foot = load.reaction.offer
    if load.over and wall and isinstance(foot, Foot) and foot.z and 6 * load.over.value / wall.value**2 < 1 / foot.z:
        sheet.notice(_AT_THE_ENDS.format(support=load.reaction.reference))
    for letter, shares in (("V", load.reaction.shear), ("M", load.reaction.overturning)):
        for count, (nature, quantity) in enumerate(shares, 1):
            size = factor * abs(load.put(sheet, f"{letter}_{number}_{count}", quantity, nature).value)
            if not (load.over and wall):
                yield nature, "H_l" if letter == "V" else "M_l", size
            elif letter == "V":
                yield nature, "H_l", size * load.over.value / wall.value
            else:
                yield nature, "N", 6 * size / wall.value**2 * load.over.value


@struct(eq=False)
class State:
    """A combination, with the forces of each of its actions in one arrangement."""

    combination: Combination
    forces: Mapping[Action, Mapping[str, float]]
    partial: bool
    local: bool = False

    def symbols(self, name: str) -> dict[Action, Expr]:
        found = ((action, its[name]) for action, its in self.forces.items() if abs(its[name]) > NEGLIGIBLE)
        return {action: force_symbol(name, action, value) for action, value in found}

    def unfactored(self) -> "State":
        return replace(self, combination=unfactored(self.combination))


def unfactored(combination: Combination) -> Combination:
    """The same actions without their partial factors."""
    if combination.situation == "accidental":
        return combination
    return replace(combination, terms={action: factors[1:] for action, factors in combination.terms.items()})


class Arrangements(NamedTuple):
    """All in which some actions can act. `table` holds the `forces` again, by arrangement, action and component."""

    forces: Sequence[Mapping[Action, Mapping[str, float]]]
    partial: Sequence[bool]
    table: NDArray[np.float64]


def force_symbol(name: str, action: Action, value: float) -> Symbol:
    return Symbol(f"{name}_{action.name}_k", value, unit_named(UNITS[name]), _wording(action.category, action.case))


@lru_cache(maxsize=64)
def _wording(category: CategoryName, case: str) -> Text:
    return Nature(category, case).wording


class FootingLoads:
    def __init__(self, sheet: Sheet, data: Footing, l: Quantity) -> None:
        data.warn_of_unlike_cases(sheet, data.loads)
        warn_of_spellings(sheet, data.loads)
        items = [item for number, load in enumerate(data.loads, 1) for item in items_of(sheet, number, load, l, data.h)]
        natures = uncancelled(sheet, items, Item.opposes)
        self.items = [replace(item, nature=nature) for item, nature in zip(items, natures, strict=True)]
        self.present = [name for name in UNITS if name == "N" or any(name in item.forces for item in self.items)]
        self.lifts = any(item.share.negative or item.reverses == "end" for item in self.items)
        self.uneven = any(item.local for item in self.items)
        weight = Share(OWN_WEIGHT, False)
        shares = [weight, *(item.share for item in self.items)]
        self.loading = Loading(sheet, data, shares, reversible=self.lifts or len(self.present) > 1)
        (self.with_own_weight,) = self.loading.actions_of(weight)
        self._arrangements: dict[Hashable, Arrangements] = {}
        self._sums: dict[Hashable, dict[str, float]] = {}
        self.by_action = {
            action: [item for item in self.items if action in self.loading.actions_of(item.share)]
            for action in self.loading.actions.members
        }

    def leans(self, side: str) -> bool:
        return bool({f"H_{side}", f"M_{side}"}.intersection(self.present))

    def bounds(self, action: Action, name: str, *, local: bool = False) -> tuple[float, float]:
        """The greatest and the least force of an action."""
        choices = [[factor * item.forces.get(name, 0) for factor in _factors(item)] for item in self._of(action, local)]
        greatest, least = (sum(map(pick, choices)) for pick in (max, min))
        return greatest if abs(greatest) > NEGLIGIBLE else 0.0, least if abs(least) > NEGLIGIBLE else 0.0

    def arrangements(self, combination: Combination, *, local: bool) -> Arrangements:
        """Combinations of the same actions share them."""
        key = tuple(combination.terms), local
        if key not in self._arrangements:
            self._arrangements[key] = self._arranged(*key)
        return self._arrangements[key]

    def _arranged(self, actions: Sequence[Action], local: bool) -> Arrangements:
        acting = {action: self._of(action, local) for action in actions}
        ways = list(_arrangements([item for items in acting.values() for item in items]))
        columns = []
        for action, items in acting.items():
            own = {item.switch for item in items}
            keys = [(action, local, frozenset(absent & own), frozenset(turned)) for absent, turned in ways]
            self._sums |= {key: _summed(items, *key[2:]) for key in set(keys) - self._sums.keys()}
            columns.append([self._sums[key] for key in keys])
        forces = [dict(zip(actions, row, strict=True)) for row in zip(*columns, strict=True)]
        table = np.array([[list(sums.values()) for sums in column] for column in columns], float).swapaxes(0, 1)
        return Arrangements(forces, [bool(absent) for absent, _ in ways], table)

    def _of(self, action: Action, local: bool) -> list[Item]:
        return [item for item in self.by_action[action] if item.local in (None, local)]


def _factors(item: Item) -> list[int]:
    return [1, *[0] * item.nature.patterned, *[-1] * bool(item.reverses)]


def _summed(items: Sequence[Item], absent: Collection[Hashable], reversed_: Collection[Hashable]) -> dict[str, float]:
    acting = [item for item in items if not (item.nature.patterned and item.switch in absent)]
    return {
        name: sum(item.forces.get(name, 0) * (-1 if item.reverses in reversed_ else 1) for item in acting)
        for name in UNITS
    }


def _arrangements(items: Sequence[Item]) -> Iterator[tuple[set[Hashable], set[Hashable]]]:
    """Which patterned loads are absent, and which forces of walls are reversed."""
    switches = list(dict.fromkeys(item.switch for item in items if item.nature.patterned and item.forces))
    reversing = list(dict.fromkeys(item.reverses for item in items if item.reverses))
    if 2 ** (len(switches) + len(reversing)) > MOST_ARRANGEMENTS:
        text = Text(
            "Zu viele ausmittige oder horizontale Lasten wirken unabhängig voneinander. Fassen Sie sie zusammen.",
            "Too many eccentric or horizontal loads come and go independently. Merge them.",
        )
        raise Refusal(text, "loads")
    return product(_subsets(switches), _subsets(reversing))


def _subsets(members: Sequence[Hashable]) -> Iterator[set[Hashable]]:
    for chosen in product((False, True), repeat=len(members)):
        yield {member for member, is_in in zip(members, chosen, strict=True) if is_in}
