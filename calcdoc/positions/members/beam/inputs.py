"""The keys of a beam."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import BeforeValidator

from calcdoc.analysis.layout import Layout
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.design.fire.inputs import SpanFire
from calcdoc.design.member.orientation import Oriented
from calcdoc.design.reliefs import Relieved
from calcdoc.design.spans.inputs import LevelBeam
from calcdoc.design.spans.load_inputs import Places
from calcdoc.design.timber_inputs import TimberMaterial
from calcdoc.design.vibration.inputs import Vibration
from calcdoc.design.vibration.joists import faults_of_joists
from calcdoc.inputs.fields import Length, Switch, listed
from calcdoc.inputs.models import key
from calcdoc.positions.members.beam.detail_inputs import BeamHole, BeamNotch, Drilling
from calcdoc.positions.members.beam.openings import Surroundings, placing_faults


class Beam(Oriented, Relieved, LevelBeam):
    material: TimberMaterial = key("Baustoff", "Material")
    b: Length = key("Breite", "Width")
    h: Length = key("Höhe", "Depth")
    shear_deformation: Switch = key("Schubverformung ansetzen", "Include shear deformation", "false")
    notches: list[BeamNotch] = key("Ausklinkungen an den Enden", "Notches at the ends", [], max_length=2)
    holes: list[BeamHole] = key("Durchbrüche", "Holes", [], max_length=50)
    splices: Places = key("Stelle des Stoßes", "Place of the splice", [], max_length=20)
    fire: SpanFire | None = key("Brandfall", "Fire", None)
    vibration: Vibration | None = key("Schwingungen", "Vibration", None)
    drilling: Annotated[list[Drilling], BeforeValidator(listed, list[Drilling] | Drilling)] = key(
        "Wo darf gebohrt werden?", "Where may I drill?", [], max_length=5
    )

    @property
    def width(self) -> Quantity:
        return self.b

    @property
    def depth(self) -> Quantity:
        return self.h

    def section_faults(self, layout: Layout) -> Iterator[Refusal]:
        if self.bends_sideways:
            text = Text(
                "Dafür gibt es bei Doppelbiegung keine Regeln. Sie entsteht aus `tilt` oder aus Horizontalkräften.",
                "There are no rules for this in biaxial bending, which comes from `tilt` or from horizontal forces.",
            )
            yield from (Refusal(text, name) for name in ("notches", "holes", "drilling") if getattr(self, name))
        if any(not 0 < place.value < layout.length for place in self.splices):
            yield Refusal(Text("Ein Stoß liegt zwischen den Enden.", "A splice lies between the ends."), "splices")
        if self.vibration:
            yield from faults_of_joists(self, self.vibration)
        yield from self._hinge_clashes(layout)
        yield from list(self._detail_faults(layout)) or placing_faults(self.holes, self.surroundings(layout))

    def _hinge_clashes(self, layout: Layout) -> Iterator[Refusal]:
        if layout.hinges and (self.holes or self.drilling):
            text = Text(
                "Am Gelenk endet das Holz. Weisen Sie Durchbrüche eines Gelenkträgers als eigene Position `hole` nach.",
                "The timber ends at a hinge. Verify the holes of a hinged beam as a `hole` position of their own.",
            )
            yield Refusal(text, "holes" if self.holes else "drilling")

    def surroundings(self, layout: Layout) -> Surroundings:
        return Surroundings(layout, self.h.value, self.notches)

    def _detail_faults(self, layout: Layout) -> Iterator[Refusal]:
        b, h = self.b.value, self.h.value
        free = {one.name: one for one in layout.supports if layout.inwards(one) and not one.fixed}
        for index, notch in enumerate(self.notches):
            if (support := free.pop(notch.support, None)) is None:
                text = Text(
                    "Eine Ausklinkung braucht ein gelenkiges Endauflager, und jedes hat höchstens eine. "
                    "Die Auflager heißen von links {names}.",
                    "A notch needs a pinned support at an end of the beam, and each has one at most. "
                    "The supports are {names}, from the left.",
                )
                names = ", ".join(one.name for one in layout.supports)
                yield Refusal(text.format(names=names), "notches", index, "support")
                continue
            yield from (fault.under("notches", index) for fault in notch.misfits(b, h, support.bearing_length))
            if notch.reach(h) >= layout.span_at(support.x).length / 2:
                text = Text("Die Ausklinkung reicht bis zur Feldmitte.", "The notch reaches the middle of the span.")
                yield Refusal(text, "notches", index, "x")
        for name, holes in (("holes", self.holes), ("drilling", [one.hole() for one in self.drilling])):
            for index, hole in enumerate(holes):
                yield from (fault.under(name, index) for fault in hole.misfits(b, h, self.annex))
