"""A member over spans on its sheet: its system, loads and statics. A type adds the section."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import cycle

from calcdoc.analysis import aimed
from calcdoc.analysis.layout import Span, Support
from calcdoc.analysis.patterns import Kind, Solve
from calcdoc.core.expression import Symbol
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.loading import Loading
from calcdoc.design.loads.self_weight import ADDED
from calcdoc.design.spans.analysis import Analysis, tipping
from calcdoc.design.spans.applied import UPRIGHT, Applied, Attitude
from calcdoc.design.spans.inputs import LevelBeam, Spanned
from calcdoc.design.spans.load_tables import print_load_tables
from calcdoc.design.spans.loads import Loads

SUPPORTS = {
    "pinned": Text("gelenkig", "pinned"),
    "fixed": Text("eingespannt", "fixed"),
    "free": Text("frei", "free"),
}


class System:
    """A type gives the system, sets the stiffnesses, and then calls `apply_loads`. `l` runs along the member."""

    l: dict[Span, Symbol]
    EI: Symbol

    def __init__(self, sheet: Sheet, data: Spanned) -> None:
        self.sheet, self.data, self.layout = sheet, data, data.layout()
        self.attitude, self.bends_sideways = UPRIGHT, False
        # The places of the supports that can take a horizontal force.
        self.held_horizontally: Sequence[float] = ()
        self.EI_z: Symbol | None = None
        self.GA: Symbol | None = None

    def give_spans(self) -> dict[Span, Symbol]:
        data, spans = self.data, self.layout.spans
        return {
            span: self.sheet.given(
                f"l_{span.number}" if len(spans) > 1 else "l",
                length.to("m"),
                text=Text("Kraglänge", "Length of the cantilever") if span.cantilever else data.meaning("spans"),
            )
            for span, length in zip(spans, data.spans, strict=True)
        }

    def at_supports(self, name: str, symbol: str) -> dict[Support, Symbol]:
        """A key with one value for all supports, one for each, or none."""
        values, text = getattr(self.data, name), self.data.meaning(name)
        return {
            support: self.sheet.given(f"{symbol}_{support.name}" if len(values) > 1 else symbol, value, text=text)
            for support, value in zip(self.layout.supports, cycle(values))
        }

    def apply_loads(self, weight: Callable[[], Symbol], *, shear_reverses: bool = False) -> None:
        """`weight` works out the member's own, per length. `shear_reverses` where the sign of V at a place matters."""
        sheet, data, layout = self.sheet, self.data, self.layout
        data.state(sheet, "self_weight", ADDED[data.self_weight])
        if data.spacing:
            sheet.given("e", data.spacing.to("m"), text=data.meaning("spacing"))
        self.loads = Loads(sheet, data, layout, self.attitude, weight() if data.self_weight else None)
        loads = self.loads.applied = self.adapted(self.loads.applied)
        self.uniform_simple_span = layout.simple and not any(load.places or load.size_at_end for load in loads)
        one_way = layout.simple and len({(load.direction.way, load.negative) for load in loads}) == 1
        # Even loads of one direction can give shear forces of opposite signs.
        uneven = any(load.places or load.size_at_end or load.nature.patterned for load in loads)
        if (shear_reverses and uneven) or any(load.couple for load in loads):
            one_way = False
        self.loading = Loading(
            sheet, data, [load.share for load in loads], reversible=not one_way, exclusive=self.loads.exclusive
        )
        self.analysis = Analysis(layout, self._statics(), loads, self.loading)
        sites = self.loads.from_sites.values()
        data.warn_of_unlike_cases(
            sheet, data.loads, [(site.position, one.nature) for site in sites for one in site.loads]
        )

    def adapted(self, loads: list[Applied]) -> list[Applied]:
        """The loads as they act on a member that is not a straight prism."""
        return loads

    def has_formula(self, kind: Kind, load: Applied) -> bool:
        """Whether the closed formula of a simple span gives that effect."""
        return load.has_formulas

    def analysis_for_anchors(self) -> Analysis | None:
        """Under the wind on a small area, where that differs."""
        loads = self.analysis.loads
        if all(one.for_anchors in (None, one.size.value) for one in loads):
            return None
        unit = unit_named("kN/m")
        local = [
            one if one.for_anchors is None else replace(one, size=Symbol("q", one.for_anchors, unit)) for one in loads
        ]
        return Analysis(self.layout, self._statics(), local, self.loading)

    def analysis_without(self, loads: Sequence[Applied]) -> Analysis:
        others = [one for one in self.analysis.loads if one not in loads]
        return Analysis(self.layout, self._statics(), others, self.loading)

    def titled(self, title: Text, where: Text) -> Text:
        return Text.join((title, where)) if len(self.layout.spans) > 1 else title

    def print_actions(self, *, at_holes: bool = False) -> None:
        listed = print_load_tables(self.loads, self.loading)
        self.sheet.heading(Text("Kombinationen und Schnittgrößen", "Combinations and internal forces"))
        self.loading.print_actions(listed)
        parts = self.analysis.parts
        patterned = [
            action.name for action, its in parts.items() if any(part.span and not tipping(part) for part in its)
        ]
        others = [
            action.name for action in parts if action.psi and action.name not in patterned and action not in listed
        ]
        several_spans = len(self.layout.spans) > 1 or not self.layout.simple
        by_span = Text("Feldweise ungünstig angesetzt: {names}.", "Applied span by span where unfavourable: {names}.")
        by_side = Text(
            "An Durchbrüchen auch nur links oder nur rechts davon angesetzt: {names}.",
            "At a hole, also applied to one side of it only: {names}.",
        )
        whole = Text("Nur als Ganzes angesetzt: {names}.", "Applied only as a whole: {names}.")
        for applies, names, text in (
            (several_spans, patterned, by_span),
            (at_holes, patterned, by_side),
            (several_spans, others, whole),
        ):
            if applies and names:
                self.sheet.note(text.format(names=", ".join(names)))

    def _statics(self) -> Solve:
        (pitch, tilt), GA = self.attitude, self.GA.value if self.GA else math.inf
        structure = self.layout.structure(self.EI.value, GA)
        if pitch:
            return partial(aimed.sloping, structure, pitch.value, self.held_horizontally)
        if self.bends_sideways:
            assert self.EI_z
            sideways = self.layout.structure(self.EI_z.value, GA, sideways=True)
            return partial(aimed.TiltedResponse, structure, sideways, tilt.value if tilt else 0)
        return partial(aimed.level, structure)


class LevelSystem(System):
    """One that `bends_sideways` needs `EI_z` too."""

    data: LevelBeam

    def give_system(self) -> None:
        sheet, data = self.sheet, self.data
        self.l = self.give_spans()
        data.state(sheet, "supports", Text.join((SUPPORTS[kind] for kind in data.support_kinds), " – "))
        self.l_b, self.b_c = self.at_supports("bearing_length", "l_b"), self.at_supports("bearing_width", "b_c")
        for number, place in enumerate(sorted(data.hinges, key=lambda one: one.value), 1):
            sheet.given(f"x_G{number}", place, text=data.meaning("hinges"))
        with sheet.group(Text("System und Maße", "System and dimensions")):
            for name, stiffness in data.springs.items():
                sheet.given(f"K_{name}", stiffness, text=data.meaning("springs"))
        if data.tilt and data.tilt.value:
            self.attitude = Attitude(tilt=data.give(sheet, "tilt", "delta"))
        if data.bends_sideways:
            self.bends_sideways, self.held_horizontally = True, [one.x for one in self.layout.supports]
