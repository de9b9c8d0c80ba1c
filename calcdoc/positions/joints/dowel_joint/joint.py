"""A joint as it stands on the sheet: its two parts, their layers, and the shear planes between them."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

from calcdoc.core.expression import Symbol, constant
from calcdoc.core.functions import minimum
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.fasteners.dowels import KINDS
from calcdoc.design.fasteners.pattern import GROUP, in_rows
from calcdoc.positions.joints.dowel_joint.inputs import METHODS, DowelJoint
from calcdoc.positions.joints.dowel_joint.members import FASTENERS, PanelMember, Pattern, SteelMember, TimberMember
from calcdoc.positions.joints.dowel_joint.parts import PartKeys, ordered
from calcdoc.standards.en1995_1_1 import boards
from calcdoc.standards.en1995_1_1.design_values import Design

_SYMBOLS = {"rows": "m", "per_row": "n"}
_OWN_KEYS = ("V_d", "rho_k", "rho_mean", "f_t_k", "d_0", "e_1", "e_2")


def _of_part(index: int, text: Text) -> Text:
    return Text("Bauteil {index}: {text}", "Member {index}: {text}").format(index=index, text=text)


class Part:
    """All the layers that one side of the joint consists of. `m` rows of `n` lie along its grain or axis."""

    def __init__(self, design: Design, keys: PartKeys, *, group: bool) -> None:
        self.sheet, self.keys, self.member = design.sheet, keys, keys.member
        self.index, self.suffix = keys.index, f"_{keys.index}"
        self.steel = isinstance(self.member, SteelMember)
        self.timber = None
        if isinstance(self.member, TimberMember):
            self.timber = design.timber(self.member.material, str(self.index))
        self.sheet.state(self.title, self.material)
        if not self.timber:
            self.sheet.material(self.material)
        name, text = "alpha", self.member.meaning("angle")
        if group:
            name, text = "theta", Text("Winkel zwischen $N_d$ und Bauteilachse", "Angle between $N_d$ and its axis")
        self.angle = self.sheet.given(
            name + self.suffix,
            self.member.angle or Quantity.of(keys.angle, "°"),
            text=self.worded(text),
            source=None if self.member.angle else ASSUMPTION,
        )
        self.m, self.n = self._give("rows"), self._give("per_row")
        self.a_1 = self._give("a_1") if self.n.value > 1 else None
        self.a_2 = self._give("a_2") if self.m.value > 1 else None
        self.end, self.edge = keys.pattern["end"].given, keys.pattern["edge"].given
        self.a_3 = None if self.end == "none" else self._distance("a_3")
        self.a_4, self.h = self._distance("a_4"), self._distance("h")
        # The keys that only this kind of member has, where they are given.
        self.own = {
            name: self.sheet.given(name if self.steel else name + self.suffix, value, text=self._meaning(name))
            for name in _OWN_KEYS
            if (value := getattr(self.member, name, None))
        }

    @property
    def title(self) -> Text:
        return Text("Bauteil {index}", "Member {index}").format(index=self.index)

    @property
    def material(self) -> Text:
        if isinstance(self.member, TimberMember):
            return self.member.material.wording
        if isinstance(self.member, PanelMember):
            return boards.wording(self.member.panel)
        return Text("Stahlblech {steel}", "steel plate {steel}").format(steel=self.member.steel)

    @cached_property
    def rho_k(self) -> Symbol | None:
        return self.property_of("rho_k")

    def worded(self, text: Text) -> Text:
        return _of_part(self.index, text)

    def property_of(self, name: str) -> Symbol | None:
        """A value of the strength class, or what is declared for a panel."""
        return self.timber.characteristic(name) if self.timber else self.own.get(name)

    def _meaning(self, name: str) -> Text:
        return self.worded(self.member.meaning(name))

    def _distance(self, name: str) -> Symbol | None:
        return self._give(name) if self.keys.pattern[name].given and not self.steel else None

    def _give(self, name: str) -> Symbol:
        """What is given for the joint is shared, unless this part sees it turned."""
        key, symbol, text = self.keys.pattern[name], _SYMBOLS.get(name, name), Pattern.meaning(name)
        value = key.given if isinstance(key.given, Quantity) else Quantity.of(key.given)
        if index := self.index if key.name != name else key.index:
            symbol, text = f"{symbol}_{index}", _of_part(index, text)
        with self.sheet.group(GROUP):
            return self.sheet.given(symbol, value, text=text)


@struct
class Layer:
    """Layers of one part that are equally thick, and both outer or both inner, are the same `Layer`."""

    number: int
    part: Part
    t: Symbol
    outer: bool


@struct
class Plane:
    """`count` shear planes between the same two layers, of which an outer one comes first."""

    first: Layer
    second: Layer
    count: int

    @property
    def id(self) -> str:
        return "-".join(str(number) for number in sorted((self.first.number, self.second.number)))

    @property
    def single(self) -> bool:
        return self.second.outer

    @property
    def steel(self) -> Layer | None:
        return next((layer for layer in (self.first, self.second) if layer.part.steel), None)

    @property
    def wood(self) -> list[Layer]:
        return [layer for layer in (self.first, self.second) if not layer.part.steel]


class Joint:
    def __init__(self, sheet: Sheet, data: DowelJoint) -> None:
        self.sheet, self.data = sheet, data
        allowable = data.method == "B4100-2" and not data.compare
        self.design = data.design_for(sheet, data.load_duration) if allowable else data.design(sheet)
        data.state(sheet, "method", METHODS[data.method])
        with sheet.group(GROUP):
            data.state(sheet, "fastener", FASTENERS[data.fastener.type])
            self.d = data.fastener.give(sheet, "d")
        self.fastener = KINDS[data.fastener.type](sheet, self.d, lambda: data.fastener.ultimate_strength(sheet))
        self.loose = self.fastener.loose
        self.parts = [Part(self.design, keys, group=data.is_group) for keys in data.parts]
        self.wood = [part for part in self.parts if not part.steel]
        self.plates = next((part for part in self.parts if part.steel), None)
        sheet.choose(self.counted, Text("{n} Ø{d}", "{n} Ø{d}").format(n=self.count, d=self.d.value))
        with sheet.group(GROUP):
            sheet.state(Text("Anzahl", "Number"), self.counted)
        self.layers = list(self._layers())
        order = " | ".join(f"${layer.t.name}$" for layer in self.layers)
        data.state(sheet, "members", Text(order, order))
        text = Text("Scherfugen je Verbindungsmittel", "Shear planes per fastener")
        with sheet.group(GROUP):
            self.n_s = sheet.given("n_s", Quantity.of(len(self.layers) - 1), text=text)

    @cached_property
    def planes(self) -> list[Plane]:
        counts: dict[tuple[Layer, ...], int] = {}
        for pair in pairwise(self.layers):
            pair_key = tuple(sorted(pair, key=lambda layer: (not layer.outer, layer.number)))
            counts[pair_key] = counts.get(pair_key, 0) + 1
        return [Plane(first, second, count) for (first, second), count in counts.items()]

    @property
    def symmetric(self) -> bool:
        return self.layers == self.layers[::-1]

    @property
    def count(self) -> int:
        return round(self.parts[0].m.value * self.parts[0].n.value)

    @property
    def counted(self) -> Text:
        """The total, and its rows along the member that the sketch lays level."""
        main = min(self.wood, key=lambda part: part.keys.angle)
        total = Text("{n} {kind} Ø{d}", "{n} {kind}s Ø{d}" if self.count > 1 else "{n} {kind} Ø{d}")
        total = total.format(n=self.count, kind=FASTENERS[self.data.fastener.type], d=self.d.value)
        return in_rows(total, round(main.m.value), round(main.n.value))

    @cached_property
    def d_0(self) -> Symbol:
        """The holes in the plates."""
        if given := self.plates and self.plates.own.get("d_0"):
            return given
        text = Text("Lochdurchmesser im Blech", "Hole diameter in the plate")
        d_0 = self.sheet.step("d_0", minimum(self.d + constant(1, "mm"), 1.1 * self.d), text=text, source=ASSUMPTION)
        self.sheet.require("d_0", "<=", constant(d_0.value, "mm"), text=text, source=ASSUMPTION)
        return d_0

    def layers_of(self, part: Part) -> dict[Layer, int]:
        """Each kind of layer, with how often it occurs."""
        return {layer: self.layers.count(layer) for layer in self.layers if layer.part is part}

    def _layers(self) -> Iterator[Layer]:
        known: dict[tuple[int, float, bool], Layer] = {}
        places = ordered(self.data.members)
        for position, place in enumerate(places):
            part, t = self.parts[position % 2], self.data.members[place].t
            outer = position in (0, len(places) - 1)
            kind = (part.index, round(t.value, 6), outer)
            if kind not in known:
                number = position + 1
                name = f"t_{number}" if not part.steel else "t_s" if position < 2 else f"t_s_{number}"
                text = part.worded(Text("Dicke", "Thickness"))
                if position > 1:
                    text = Text("{text} der Lage {number}", "{text} of layer {number}").format(text=text, number=number)
                known[kind] = Layer(number, part, self.sheet.given(name, t, text=text), outer)
            yield known[kind]
