"""A column's characteristic loads, and the design forces of each combination and pattern."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import field, replace
from itertools import product

from calcdoc.analysis.effects import Effect
from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import magnitude, total
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.loads.loading import Loading, Share
from calcdoc.design.loads.opposed import uncancelled
from calcdoc.design.loads.self_weight import ADDED, OWN_WEIGHT, SELF_WEIGHT
from calcdoc.design.loads.site import Placement
from calcdoc.design.member.verification import Forces
from calcdoc.design.passing.reaction import Nature
from calcdoc.positions.members.column.head import BENDS_ABOUT, PUSHES, limit_length, pushes, state_head
from calcdoc.positions.members.column.inputs import COMPONENTS, Column, ColumnLoad, Upright
from calcdoc.standards.en1990.actions import Action
from calcdoc.standards.en1990.combinations import Combination

MOST_PATTERNED = 6
_TEXTS = {
    "N_c": Text("Druckkraft", "Compressive force"),
    "M_y": Text("Moment um y", "Moment about y"),
    "M_z": Text("Moment um z", "Moment about z"),
    "q_z": Text("Querlast", "Lateral load"),
    "H_z": Text("Kraft am Kopf, längs $h$", "Force at the head, along $h$"),
    "H_y": Text("Kraft am Kopf, längs $b$", "Force at the head, along $b$"),
}


@struct(eq=False)
class _Item:
    """`central` holds the components' values without the moments of an eccentricity."""

    nature: Nature
    components: dict[str, Expr]
    number: int = 0
    central: Mapping[str, float] = field(default_factory=dict)

    def opposes(self, other: "_Item") -> bool:
        return any(value * other.central.get(name, 0) < 0 for name, value in self.central.items())

    @property
    def share(self) -> Share:
        """A horizontal reaction rises and falls with the vertical one that it comes with."""
        if self.pushes:
            return Share(self.nature, False)
        return Share(self.nature, next((one.value for one in self.components.values() if one.value), 0) < 0)

    @property
    def pushes(self) -> bool:
        return any(name in self.components for name in PUSHES.values())

    @property
    def axial(self) -> float:
        return self.components["N_c"].value if "N_c" in self.components else 0.0

    @property
    def switch(self) -> object:
        """Patterned loads with the same switch come and go together: those of one sign and in one place."""
        if self.pushes:
            return tuple((name, value > 0) for name, value in self.central.items())
        if set(self.components) == {"N_c"}:
            return self.axial > 0
        return (self.number, self.axial > 0) if set(self.central) == {"N_c"} else self


@struct
class Arrangement:
    combination: Combination
    absent: frozenset[object]


class ColumnLoads:
    """`weight` works out the member's own, per length."""

    def __init__(self, sheet: Sheet, data: Upright, weight: Callable[[], Expr], *, can_creep: bool = False) -> None:
        self.l = data.give(sheet, "length", "l")
        data.give_all(sheet, "l_ef_y", "l_ef_z")
        data.state(sheet, "self_weight", ADDED[data.self_weight])
        items = [
            item
            for number, load in enumerate(data.loads, 1)
            for item in (_wind(sheet, number, load, self.l) if load.site else _items(sheet, data, number, load))
        ]
        self.pushed = sorted({side for load in data.loads if (side := data.pushed_along(load))})
        for side in self.pushed:
            limit_length(sheet, data, side)
        sites = {number: load.site for number, load in enumerate(data.loads, 1) if load.site}
        taken = [(sites[item.number].position, item.nature) for item in items if item.number in sites]
        data.warn_of_unlike_cases(sheet, data.loads, taken)
        natures = uncancelled(sheet, items, _Item.opposes)
        self.items = [replace(item, nature=nature) for item, nature in zip(items, natures, strict=True)]
        for reaction in (load.reaction for load in data.loads if load.reaction):
            if contact := reaction.support.contact:
                for text in contact.misfit_on_face(reaction.reference, *data.face_under_support):
                    sheet.notice(text)
        sheet.heading(Text("Lasten", "Loads"))
        if data.self_weight:
            G_0 = sheet.step("G_0", weight() * self.l, text=SELF_WEIGHT)
            self.items.append(_Item(OWN_WEIGHT, {"N_c": G_0}))
        values = {name: [one.components[name].value for one in self.items if name in one.components] for name in _TEXTS}
        reversible = any(min(found) < 0 < max(found) for found in values.values() if found)
        self.loading = Loading(sheet, data, [item.share for item in self.items], reversible=reversible)
        self.by_action = {
            action: [item for item in self.items if action in self.loading.actions_of(item.share)]
            for action in self.loading.actions.members
        }
        self.bent_about = {axis for axis in "yz" if values[f"M_{axis}"] or (axis == "y" and values["q_z"])}
        self.pulled = any(item.axial < 0 for item in self.items)
        self.lateral = bool(values["q_z"])
        self.sheared = self.lateral or "h" in self.pushed
        self._can_creep = can_creep
        # A buckling length below the member's means a fixed end or an inner support, which draws more shear.
        self._propped = data.l_ef_y.value < self.l.value
        sways = any(getattr(data, f"l_ef_{axis}").value > self.l.value for axis in self.bent_about)
        self.may_be_fixed = sways or (self._propped and self.lateral)
        # The foot has one horizontal force. Where it is that of the head alone, its moment follows from it.
        self.cantilever = data.length if len(self.pushed) == 1 and not self.lateral else None
        self.may_be_fixed |= bool(self.pushed) and not self.cantilever
        self.bent_about |= {BENDS_ABOUT[side] for side in self.pushed}

    def permanent_forces(self) -> list[float]:
        return [item.axial for item in self.items if item.nature.category == "permanent"]

    def at_foot(self) -> dict[Action, Effect]:
        return self._effects(lambda item: item.axial)

    def across_foot(self) -> dict[Action, Effect]:
        """The foot's share of the lateral load, or the force at a cantilever's head."""
        if self.cantilever:
            return self._effects(lambda item: sum(item.central.values()) if item.pushes else 0)
        length = self.l.value * (5 / 8 if self._propped else 1 / 2)
        return self._effects(lambda item: item.components["q_z"].value * length if "q_z" in item.components else 0)

    def _effects(self, force: Callable[[_Item], float]) -> dict[Action, Effect]:
        return {
            action: Effect(
                sum(force(item) for item in items if not item.nature.patterned),
                [force(item) for item in items if item.nature.patterned],
            )
            for action, items in self.by_action.items()
        }

    def arrangements(self, combination: Combination) -> Iterator[Arrangement]:
        acting = [item for action in combination.terms for item in self.by_action[action]]
        switches = list(dict.fromkeys(item.switch for item in acting if item.nature.patterned))
        if len(switches) > MOST_PATTERNED:
            text = Text(
                "Mehr als {most} Nutzlasten mit Momenten sind zu viele. Fassen Sie sie zusammen.",
                "More than {most} imposed loads with moments are too many. Merge them.",
            )
            raise Refusal(text.format(most=MOST_PATTERNED), "loads")
        for off in product((False, True), repeat=len(switches)):
            yield Arrangement(combination, frozenset(one for one, is_off in zip(switches, off, strict=True) if is_off))

    def forces(self, sheet: Sheet, arrangement: Arrangement, *, with_shear: bool, creeps: bool = True) -> Forces:
        """Moments of lateral forces are added to the others by magnitude: their places and signs may differ."""
        if arrangement.absent:
            sheet.note(Text("Günstige Nutzlasten bleiben weg.", "Favourable imposed loads are left out."))
        combined = {name: self._combined(arrangement, name) for name in _TEXTS}
        source = arrangement.combination.source

        def step(name: str, symbol: str | None = None) -> Symbol | None:
            formula = combined[name]
            return sheet.step(symbol or f"{name}_d", formula, text=_TEXTS[name], source=source) if formula else None

        N_c = step("N_c")
        lasting = self._lasting(sheet, arrangement) if self._can_creep and creeps else None
        q_z, H_z, H_y = step("q_z"), step("H_z"), step("H_y")
        bending: dict[str, list[Expr]] = {"y": [], "z": []}
        shears: list[Expr] = []
        if q_z:
            size = magnitude(q_z)
            bending["y"].append(size * self.l**2 / 8)
            shears.append(5 * size * self.l / 8 if self._propped else size * self.l / 2)
        if H_z:
            bending["y"].append(magnitude(H_z) * self.l)
            shears.append(magnitude(H_z))
        if H_y:
            bending["z"].append(magnitude(H_y) * self.l)
        moments, V = {}, None
        for axis, parts in bending.items():
            name = f"M_{axis}"
            M = moments[axis] = step(name, f"{name}_0_d" if parts else None)
            if parts:
                moments[axis] = sheet.step(f"{name}_d", total([*parts, abs(M)] if M else parts), text=_TEXTS[name])
            if axis == "y" and shears and with_shear:
                shear = total([*shears, abs(M) / self.l] if M and q_z else shears)
                V = sheet.step("V_d", shear, text=Text("Querkraft", "Shear force"))
        return Forces(
            N_c, bool(N_c and N_c.value < 0), {axis: M for axis, M in moments.items() if M and M.value}, V, lasting
        )

    def _lasting(self, sheet: Sheet, arrangement: Arrangement) -> Symbol | None:
        formula = self._combined(replace(arrangement, combination=arrangement.combination.lasting()), "N_c")
        return sheet.step("N_c_qp_d", formula, text=Column.meaning("N_c_qp_d")) if formula else None

    def _combined(self, arrangement: Arrangement, name: str) -> Expr | None:
        effects = {}
        for action in arrangement.combination.terms:
            present = [
                item.components[name]
                for item in self.by_action[action]
                if name in item.components and not (item.nature.patterned and item.switch in arrangement.absent)
            ]
            if present:
                effects[action] = total(present)
        return arrangement.combination.of(effects) if effects else None


def _wind(sheet: Sheet, number: int, load: ColumnLoad, l: Symbol) -> Iterator[_Item]:
    """On the wall that the column holds, outside and inside, in the direction of h."""
    assert load.site
    found = load.site.taken(sheet, Placement(l.value, "wall", zone=load.zone or ""), number)
    if any(one.basis != "normal" for one in found):
        text = Text(
            "Eine Stütze übernimmt mit `from` nur Wind. Geben Sie Gewichte als N_c an.",
            "A column takes only wind with `from`. Give weights as N_c.",
        )
        raise Refusal(text, "loads", number - 1, "from")
    e = load.give(sheet, "spacing", f"e_{number}")
    for count, one in enumerate(found, 1):
        q_z = load.put(sheet, f"w_{number}_{count}", one.size.to("kN/m²"), one.nature) * e
        yield _Item(one.nature, {"q_z": q_z}, number, {"q_z": q_z.value})


def _items(sheet: Sheet, data: Upright, number: int, load: ColumnLoad) -> Iterator[_Item]:
    found: Sequence[tuple[Nature, dict[str, Expr]]]
    if side := data.pushed_along(load):
        state_head(sheet, data, load, side)
        load = load.model_copy(update={"horizontal": True})
    if load.reaction:
        found = [(nature, {"N_c": force}) for _, nature, force in load.received(sheet, number)]
    else:
        given = {name: getattr(load, name) for name in COMPONENTS if getattr(load, name)}
        found = [
            (load.nature, {name: load.put(sheet, f"{name}_{number}", one, load.nature) for name, one in given.items()})
        ]
    for nature, components in found:
        central = {name: one.value for name, one in components.items()}
        for offset, moment in (("e_z", "M_y"), ("e_y", "M_z")):
            if getattr(load, offset):
                eccentric = components["N_c"] * load.give(sheet, offset, f"{offset}_{number}")
                components[moment] = components[moment] + eccentric if moment in components else eccentric
        yield _Item(nature, components, number, central)
    if side:
        for nature, force in pushes(sheet, data, load, number):
            yield _Item(nature, {PUSHES[side]: force}, number, {PUSHES[side]: force.value})
