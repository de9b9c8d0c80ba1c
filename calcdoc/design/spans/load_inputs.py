"""The keys of a load on a member over spans."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, ValidationInfo, model_validator

from calcdoc.core.quantity import Origin, Quantity
from calcdoc.core.refusal import UNREAD, Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.handover import read_handover
from calcdoc.design.loads.inputs import Load
from calcdoc.inputs.fields import Choice, Force, Length, Measure, Moment, Switch, listed
from calcdoc.inputs.models import key
from calcdoc.inputs.reading import Reading, reading_of

Place = Annotated[Quantity, Measure("m")]
# `normal` is along the section's depth.
Way = Literal["vertical", "horizontal", "normal"]


Places = Annotated[list[Place], BeforeValidator(listed, json_schema_input_type=list[Place] | Place)]
Lengths = Annotated[list[Length], BeforeValidator(listed, json_schema_input_type=list[Length] | Length)]


_YES = ("true", "yes", "ja", "wahr")


@struct(slots=False)
class _Spacing(Measure):
    unit: str | None = "mm"
    above: float | None = 0

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        if str(raw).casefold() in _YES:
            text = Text(
                "`true` braucht eine `reaction`, deren Position ihren Achsabstand nennt. Sonst ist eine Länge nötig.",
                "`true` needs a `reaction` whose position states its spacing. Otherwise give a length.",
            )
            raise Refusal(text)
        return super().read(raw, reading, annotated)

    def schema(self, annotated: Any) -> dict[str, Any]:
        return super().schema(annotated) | {"type": ["string", "boolean"]}


class SpanLoad(Load):
    takes_site_loads: ClassVar[bool] = True
    takes_line_reactions: ClassVar[bool] = True

    q: Annotated[Quantity, Measure(None)] | None = key("Strecken- oder Flächenlast", "Line or area load", None)
    q_end: Annotated[Quantity, Measure(None)] | None = key("Last am Ende", "Load at its end", None)
    F: Force | None = key("Einzellast", "Point load", None)
    at: Places = key("Stelle der Einzellast", "Place of the point load", [], max_length=50)
    start: Place | None = key("Anfang der Last", "Start of the load", None)
    end: Place | None = key("Ende der Last", "End of the load", None)
    spacing: Annotated[Quantity, _Spacing()] | None = key("Achsabstand", "Spacing", None)

    @model_validator(mode="before")
    @classmethod
    def _own_spacing(cls, raw: Any, info: ValidationInfo) -> Any:
        """`spacing: true` on a reaction stands for the spacing of its source."""
        if not isinstance(raw, dict) or str(raw.get("spacing")).casefold() not in _YES or not raw.get("reaction"):
            return raw
        try:
            handover = read_handover(raw["reaction"], reading_of(info))
        except Refusal:
            # The fault is that of `reaction`, or of its position.
            return raw | {"spacing": UNREAD}
        spacing = handover.support.spacing
        return raw | {"spacing": replace(spacing, origin=Origin(handover.position, "e"))} if spacing else raw

    @property
    def on_area(self) -> bool:
        return bool(self.q and self.q.unit.dimension is unit_named("kN/m²").dimension)

    @property
    def way(self) -> Way:
        return "normal" if self.action == "wind" else "vertical"

    @property
    def couple(self) -> Quantity | None:
        return None

    @property
    def takes_horizontal(self) -> bool:
        """Whether its reaction has a horizontal force that acts here."""
        return False

    def faults(self) -> Iterator[Refusal]:
        yield from super().faults()
        if not self.q:
            yield from self.refuse_given(Text("Das gilt nur mit `q`.", "This applies only with `q`."), "q_end")
        if self.site:
            text = Text("Das bringt die Position unter `from` mit.", "The position under `from` brings this with it.")
            yield from self.refuse_given(text, "q", "F")
            if self.at:
                yield Refusal(text, "at")
            return
        if self.couple:
            if not self.at:
                yield self.missing("at")
        elif self.reaction:
            yield from self.refuse_given(Text("Die Kraft liefert das Auflager.", "The support gives it."), "q", "F")
            if self.per_metre:
                text = Text(
                    "Diese Auflagerkraft ist schon eine Streckenlast. Mit `over` wird sie zur Einzellast.",
                    "This reaction is a line load already. `over` makes it a point load.",
                )
                yield from (Refusal(text, name) for name in ("at", "spacing") if getattr(self, name))
            elif not self.at and not self.spacing:
                text = Text(
                    "Geben Sie `at` für Einzellasten an, oder `spacing` für eine Streckenlast.",
                    "Give `at` for point loads, or `spacing` for a line load.",
                )
                yield Refusal(text, "at")
        elif bool(self.q) == bool(self.F):
            yield Refusal(Text("Eine Last hat entweder `q` oder `F`.", "A load has either `q` or `F`."), "q")
        elif self.F and not self.at:
            yield self.missing("at")
        elif self.q:
            yield from self._faults_of_q(self.q)
        if self.at and not self.q:
            text = Text("Das gilt nicht für Einzellasten.", "This does not apply to point loads.")
            yield from self.refuse_given(text, "start", "end", "spacing")

    def _faults_of_q(self, q: Quantity) -> Iterator[Refusal]:
        if self.at:
            yield Refusal(Text("Eine Streckenlast hat `start` und `end`.", "A line load has `start` and `end`."), "at")
        if self.q_end and (self.q_end.unit.dimension is not q.unit.dimension or self.q_end.value * q.value < 0):
            text = Text(
                "`q_end` braucht die Art der Einheit und das Vorzeichen von `q`. Teilen Sie die Last sonst auf.",
                "`q_end` needs the kind of unit and the sign of `q`. Otherwise split the load.",
            )
            yield Refusal(text, "q_end")
        if self.on_area:
            return
        if q.unit.dimension is not unit_named("kN/m").dimension:
            yield Refusal(Text("Erwartet wird kN/m oder kN/m².", "Expected: kN/m or kN/m²."), "q")
        text = Text("Das gilt nur für Flächenlasten in kN/m².", "This applies only to area loads in kN/m².")
        yield from self.refuse_given(text, "spacing")


class BeamLoad(SpanLoad):
    M: Moment | None = key("Moment, im Uhrzeigersinn", "Moment, clockwise", None)
    direction: Annotated[Way, Choice({"lotrecht": "vertical", "waagerecht": "horizontal"})] | None = key(
        "Richtung der Last", "Direction of the load", None
    )
    horizontal: Switch | None = key("Horizontalkraft des Auflagers ansetzen", "Take the horizontal reaction", None)

    @property
    def way(self) -> Way:
        return self.direction or super().way

    @property
    def couple(self) -> Quantity | None:
        return self.M

    @property
    def takes_horizontal_reactions(self) -> bool:
        return self.horizontal is not False

    @property
    def takes_horizontal(self) -> bool:
        return bool(self.reaction and self.reaction.horizontal) and self.takes_horizontal_reactions

    @property
    def pushes_sideways(self) -> bool:
        return self.direction == "horizontal" or self.takes_horizontal

    def faults(self) -> Iterator[Refusal]:
        yield from super().faults()
        if self.M:
            text = Text("Ein Moment `M` ist eine Last für sich.", "A moment `M` is a load of its own.")
            yield from self.refuse_given(text, "q", "F", "reaction", "from", "direction")
        if self.reaction:
            text = Text("Das bringt die Auflagerkraft selbst mit.", "The reaction brings this with it.")
            yield from self.refuse_given(text, "direction")
        else:
            text = Text(
                "Das gilt nur für `reaction`. Eine waagerechte Last hat `direction: horizontal`.",
                "Only a `reaction` has this. A horizontal load has `direction: horizontal`.",
            )
            yield from self.refuse_given(text, "horizontal")
