"""Working out a force or a deflection on the sheet: in closed formulas for a simple span, else action by action."""

from collections.abc import Sequence

from calcdoc.analysis.layout import Span
from calcdoc.analysis.patterns import Kind, Place
from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import total
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.core.units import unit_named
from calcdoc.design.spans import simple_span
from calcdoc.design.spans.analysis import Arrangement, Part, tipping
from calcdoc.design.spans.applied import Applied
from calcdoc.design.spans.system import System
from calcdoc.standards.en1990.actions import Action

Known = dict[object, Symbol]
MOST_TERMS = 12
# Places closer than this share of the beam's length share one working of the deflection.
NEAR = 0.02
# Letter, unit and name.
KINDS: dict[Kind, tuple[str, str, Text]] = {
    "reaction": ("R", "kN", Text("Auflagerkraft", "Reaction")),
    "across": ("R_z", "kN", Text("Auflagerkraft längs $h$", "Reaction along $h$")),
    "axial": ("N", "kN", Text("Normalkraft", "Axial force")),
    "side_shear": ("V_y", "kN", Text("Querkraft längs $b$", "Shear along $b$")),
    "side_moment": ("M_z", "kNm", Text("Moment um z", "Moment about z")),
    "side_deflection": ("v", "mm", Text("Ausbiegung", "Sideways deflection")),
    "shear": ("V", "kN", Text("Querkraft", "Shear force")),
    "moment": ("M", "kNm", Text("Moment", "Moment")),
    "deflection": ("w", "mm", Text("Durchbiegung", "Deflection")),
}
# What a kind is in its own plane. Only these have closed formulas.
_IN_PLANE: dict[Kind, Kind] = {
    "across": "reaction",
    "shear": "shear",
    "moment": "moment",
    "deflection": "deflection",
    "side_shear": "shear",
    "side_moment": "moment",
    "side_deflection": "deflection",
}
_AS_ABOVE = Text("wie oben, an dieser Stelle", "as above, at this place")
_TIPS = {
    1: Text("Wand kippt nach rechts", "wall tips to the right"),
    -1: Text("Wand kippt nach links", "wall tips to the left"),
}
_SOLVED = Text("aus der Stabwerksberechnung", "from the beam analysis")


class Working:
    """The effects of one arrangement at one place.

    `x` is the place's symbol, if the sheet has one already. `known` keeps what earlier workings have printed.
    """

    def __init__(
        self,
        sheet: Sheet,
        system: System,
        arrangement: Arrangement,
        place: Place,
        x: Symbol | None = None,
        known: Known | None = None,
        *,
        x_name: str = "x",
    ) -> None:
        self.sheet, self.system, self.arrangement, self.place = sheet, system, arrangement, place
        self._x, self._known = x, {} if known is None else known
        self._x_name = x_name
        self._l = next(iter(system.l.values()))

    def design_value(self, kind: Kind, name: str = "") -> Symbol:
        letter, unit, text = KINDS[kind]
        name = name or f"{letter}_d"
        text = Text("{effect}, Bemessungswert", "{effect}, design value").format(effect=text)
        if self.system.uniform_simple_span and self._is_closed(kind, self.arrangement.parts):
            return self.sheet.step(name, self._under_uniform_load(kind), unit=unit, text=text)
        return self.combined(name, kind, text)

    def solved(self, kind: Kind, name: str = "", text: Text = NO_TEXT) -> Symbol:
        """The combined value in one line. Under a `name` of its own, it states its combination."""
        letter, unit, effect = KINDS[kind]
        value = self.arrangement.at(kind, self.place) / unit_named(unit).factor
        x = Quantity.of(round(self.place.x * self.system.attitude.in_plan), "mm").to("m")
        row = Text("Stabwerk, bei {x}", "analysis, at {x}").format(x=x)
        combination = self.arrangement.combination.wording if name else NO_TEXT
        row = Text.join(filter(None, (combination, row, self._pattern(self.arrangement.parts))), "; ")
        return self.sheet.lookup(
            name or f"{letter}_d", value, unit, text=text or effect, source=None, row=row, exact=False
        )

    def combined(self, name: str, kind: Kind, text: Text) -> Symbol:
        known, effects = self._known, {}
        for action, parts in self.arrangement.by_action().items():
            if kind.startswith("side") and not _loads_of(parts, kind):
                continue
            key = (kind, round(self.place.x, 1), *parts)
            if key not in known:
                known[key] = self._characteristic(kind, action, parts)
            effects[action] = known[key]
        combination = self.arrangement.combination
        return self.sheet.step(name, combination.of(effects), unit=KINDS[kind][1], text=text, source=combination.source)

    def locate(self, name: str, text: Text) -> Symbol:
        self._x = self.sheet.lookup(name, self.place.x / 1000, "m", text=text, source=None, exact=False)
        return self._x

    @property
    def x(self) -> Symbol:
        if self.system.attitude.pitch:
            return self._x or self.locate(self._x_name, Text("Stelle längs des Stabs", "Place along the member"))
        text = Text("Maßgebende Stelle, von links", "Governing place, from the left")
        return self._x or self.locate(self._x_name, text)

    def _in_plane(self, kind: Kind) -> Kind | None:
        return kind if kind == "reaction" and self.system.attitude.upright else _IN_PLANE.get(kind)

    def _is_closed(self, kind: Kind, parts: Sequence[Part]) -> bool:
        plain = all(self.system.has_formula(kind, load) and not part.cut for part in parts for load in part.loads)
        return self.system.layout.simple and plain and bool(self._in_plane(kind) and _loads_of(parts, kind))

    def _under_uniform_load(self, kind: Kind) -> Expr:
        name = "q_y_d" if kind.startswith("side") else "q_d"
        if (name, self.arrangement) not in self._known:
            combination = self.arrangement.combination
            acting = {action: _loads_of(parts, kind) for action, parts in self.arrangement.by_action().items()}
            loads = {action: total(load.size for load in its) for action, its in acting.items() if its}
            text = Text("Streckenlast, Bemessungswert", "Line load, design value")
            self._known[name, self.arrangement] = self.sheet.step(
                name, combination.of(loads), text=text, source=combination.source
            )
        q_d, l, kind = self._known[name, self.arrangement], self._l, self._in_plane(kind) or kind
        if kind == "reaction" or (kind == "shear" and self._x is None and self.place.x in self.system.layout.nodes):
            return q_d * l / 2
        if kind == "shear":
            return q_d * (l / 2 - self.x)
        return simple_span.midspan_moment(q_d, l) if self._x is None else q_d * self.x * (l - self.x) / 2

    def _characteristic(self, kind: Kind, action: Action, parts: Sequence[Part]) -> Symbol:
        letter, unit, effect = KINDS[kind]
        name = f"{letter}_{action.name}" if kind.endswith("deflection") else f"{letter}_{action.name}_k"
        text = Text("{effect} aus {action}", "{effect} from {action}").format(effect=effect, action=action.name)
        formula = self._closed_formula(kind, parts) if self._is_closed(kind, parts) else None
        if formula and kind == "deflection" and self._worked_nearby(parts):
            return self.sheet.lookup(name, formula.value, unit, text=text, source=None, row=_AS_ABOVE, exact=False)
        if formula:
            return self.sheet.step(name, formula, unit=unit, text=text)
        if kind not in ("reaction", "across"):
            _ = self.x
        value = sum(part.at(kind, self.place) for part in parts) / unit_named(unit).factor
        row = Text.join(filter(None, (_SOLVED, self._pattern(parts))), "; ")
        return self.sheet.lookup(name, value, unit, text=text, source=None, row=row, exact=False)

    def _worked_nearby(self, parts: Sequence[Part]) -> bool:
        places = (key[1] for key in self._known if type(key) is tuple and (key[0], *key[2:]) == ("deflection", *parts))
        return any(abs(x - self.place.x) <= NEAR * self.system.layout.length for x in places)

    def _pattern(self, parts: Sequence[Part]) -> Text:
        ways = dict.fromkeys(_TIPS[way] for part in parts if (way := tipping(part)))
        return Text.join(filter(None, (self._loaded([part for part in parts if not tipping(part)]), *ways)), "; ")

    def _loaded(self, parts: Sequence[Part]) -> Text:
        spans = dict.fromkeys(_stretch(part.span) if part.cut else part.span.wording for part in parts if part.span)
        if not spans or (self.system.layout.simple and not any(part.cut for part in parts)):
            return NO_TEXT
        return Text("belastet: {spans}", "loaded: {spans}").format(spans=Text.join(spans))

    def _closed_formula(self, kind: Kind, parts: Sequence[Part]) -> Expr | None:
        system, l, place = self.system, self._l, self.place
        EI = system.EI_z if system.EI_z and kind.startswith("side") else system.EI
        loads, kind = _loads_of(parts, kind), self._in_plane(kind) or kind
        if kind == "deflection" and system.uniform_simple_span:
            q = total(load.size for load in loads)
            bending = simple_span.midspan_deflection(q, l, EI)
            return bending + q * l**2 / (8 * system.GA) if system.GA else bending
        if len(loads) > MOST_TERMS or (kind == "deflection" and any(len(load.places) == 2 for load in loads)):
            return None
        if kind == "reaction":
            return total(simple_span.reaction(load, l, left=place.x == 0) for load in loads)
        if kind == "shear":
            return total(simple_span.shear(load, l, self.x, place) for load in loads)
        moment = total(simple_span.moment(load, l, self.x) for load in loads)
        if kind == "moment":
            return moment
        bending = total(simple_span.deflection(load, l, self.x, EI) for load in loads)
        return bending + moment / system.GA if system.GA else bending


def _stretch(span: Span) -> Text:
    start, end = (Quantity.of(round(x), "mm").to("m") for x in (span.start, span.end))
    return Text("{start} bis {end}", "{start} to {end}").format(start=start, end=end)


def _loads_of(parts: Sequence[Part], kind: Kind) -> list[Applied]:
    """Each load's component in the plane of that effect."""
    components = (load.component(sideways=kind.startswith("side")) for part in parts for load in part.loads)
    return [load for load in components if load]
