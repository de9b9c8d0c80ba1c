"""What each action does to a wall's studs, ends and foot. The top plate spans simply from stud to stud."""

from collections.abc import Callable, Iterator, Sequence
from math import ceil

from calcdoc.analysis.effects import Effect
from calcdoc.core.expression import Symbol
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.effects import Effects
from calcdoc.design.loads.loading import Loading, Share
from calcdoc.positions.walls.shear_wall.inputs import ShearWall
from calcdoc.positions.walls.shear_wall.loads import Item
from calcdoc.standards.en1990.actions import Action
from calcdoc.standards.en1990.combinations import Combination

# What a load of size 1 gives.
Influence = Callable[[Item], float]


@struct(eq=False, slots=False)
class Force:
    """One force of the wall, action by action. `permanent` holds what each permanent load adds."""

    letter: str
    unit: str
    effects: Effects
    permanent: Sequence[float]

    def __bool__(self) -> bool:
        return any(effect.extreme(1) or effect.extreme(-1) for effect in self.effects.values())

    def of(self, action: Action, sign: int = 1) -> Symbol:
        return Symbol(f"{self.letter}_{action.name}_k", self.effects[action].extreme(sign), unit_named(self.unit))

    def combine(self, sheet: Sheet, combination: Combination, name: str, text: Text, sign: int = 1) -> Symbol | None:
        """None if no action of the combination has it."""
        parts = {action: part for action in combination.terms if (part := self.of(action, sign)).value}
        if not parts:
            return None
        return sheet.step(name, combination.of(parts), unit=self.unit, text=text, source=combination.source)


class Statics:
    def __init__(self, sheet: Sheet, data: ShearWall, items: Sequence[Item]) -> None:
        self.items, self.l, self.h = items, data.length.value, data.height.value
        self._e, self._b = min(data.studs.spacing.value, self.l), data.studs.b.value
        self._b_end = (data.studs.b_end or data.studs.b).value
        inside = {one.start for one in items if one.kind == "F" and self._b_end < one.start < self.l - self._b_end}
        self._posts = sorted(inside) if data.studs.b_post else []
        self.z = data.z.value if data.z else self.l - self._b_end
        shares = [Share(one.nature, one.vertical and one.size < 0) for one in items]
        # Uplift is found from static equilibrium, which has its own factors on the permanent loads.
        reversible = any(one.size < 0 and one.nature.category == "permanent" for one in items)
        self.loading = loading = Loading(sheet, data, shares, reversible=reversible)
        acting = [(one, loading.actions_of(share)) for one, share in zip(items, shares, strict=True)]
        self._by_action = {action: [one for one, its in acting if action in its] for action in loading.actions.members}
        self.H = self.force("H", "kN", lambda one: one.kind == "H")
        self.M = self.force("M", "kNm", self._lever)
        self.w = self.force("w", "kN/m²", lambda one: one.kind == "w")

    def force(self, letter: str, unit: str, influence: Influence) -> Force:
        effects = {}
        for action, items in self._by_action.items():
            fixed = sum(influence(one) * one.size for one in items if not one.nature.patterned)
            effects[action] = Effect(fixed, [influence(one) * one.size for one in items if one.nature.patterned])
        permanent = [influence(one) * one.size for one in self.items if one.nature.category == "permanent"]
        return Force(letter, unit, effects, permanent)

    def at_foot(self) -> Force:
        return self.force("R", "kN/m", lambda one: self._whole(one) / self.l)

    def across_foot(self) -> Force:
        return self.force("H", "kN/m", lambda one: (one.kind == "w") * self.h / 2)

    def inner_studs(self) -> Iterator[tuple[float, Force]]:
        """Each place where one may be worst off. A stud stands under each point load that has no post."""

        def beside_posts(x: float) -> Influence:
            influence = self._on_stud(x, at_end=False)
            return lambda one: 0 if one.kind == "F" and one.start in self._posts else influence(one)

        places = {self.l / 2}
        for one in (one for one in self.items if one.vertical and one.end - one.start < self.l):
            middle = (one.start + one.end) / 2
            places |= {middle, min(one.start + self._e, middle), max(one.end - self._e, middle)}
        for x in sorted(places) if self.l > self._e else ():
            if self._b_end < x < self.l - self._b_end:
                yield x, self.force("N", "kN", beside_posts(x))

    def posts(self) -> Iterator[tuple[float, Force]]:
        """The wider studs under point loads."""
        return ((x, self.force("N", "kN", self._on_stud(x, at_end=False))) for x in self._posts)

    def end_studs(self) -> Iterator[tuple[float, Force]]:
        """Without the force from overturning."""
        return ((x, self.force("N", "kN", self._on_stud(x, at_end=True))) for x in (0.0, self.l))

    def holding_down(self) -> Iterator[tuple[float, bool, Influence]]:
        """For each end: what its own stud carries, and what the whole wall gives as a rigid body. The lesser counts."""
        for x in (0.0, self.l):

            def on_its_stud(one: Item, x: float = x) -> float:
                if one.kind == "F" and one.size > 0:
                    return abs(one.start - x) <= self._b_end
                return self._share(one, x, self._b_end)

            def by_lever(one: Item, x: float = x) -> float:
                from_end = abs((one.start + one.end) / 2 - x)
                return self._whole(one) * (self.l - self._b_end / 2 - from_end) / self.z

            yield from ((x, False, on_its_stud), (x, True, by_lever))

    def less_overturning(self, influence: Influence) -> Force:
        return self.force("N", "kN", lambda one: influence(one) - self._lever(one) / self.z)

    def _lever(self, one: Item) -> float:
        return self.h + one.above if one.kind == "H" else one.kind == "M"

    def _whole(self, one: Item) -> float:
        return one.end - one.start if one.kind == "q" else one.kind == "F"

    def _on_stud(self, x: float, *, at_end: bool) -> Influence:
        def influence(one: Item) -> float:
            if one.kind == "C":
                return not at_end
            share = self._share(one, x, self._b_end if at_end else self._b)
            return share * self._concentration(one.spacing, at_end=at_end) if one.spacing else share

        return influence

    def _share(self, one: Item, x: float, b: float) -> float:
        """By the lever rule between a stud of width `b` and its neighbours."""
        e = self._e
        if one.kind == "F":
            return min(max((e - abs(one.start - x)) / (e - b), 0), 1)

        def up_to(place: float) -> float:
            u = min(max(place - x, -e), e)
            return u - u * abs(u) / (2 * e)

        return up_to(one.end) - up_to(one.start) if one.kind == "q" else 0

    def _concentration(self, s: float, *, at_end: bool) -> float:
        """How much more a stud gets than from an even load, with one of the members `s` apart right above it."""
        e, beside = self._e, ceil(self._e / s - 1e-9) - 1
        one_side = beside * s - beside * (beside + 1) * s**2 / (2 * e)
        return (s + one_side) / (e / 2) if at_end else (s + 2 * one_side) / e
