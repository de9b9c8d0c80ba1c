"""The verification of a steel beam, from its loads to its reactions."""

from calcdoc.core.sheet import Sheet
from calcdoc.core.sketch import Sketch, View
from calcdoc.core.text import Text
from calcdoc.design.loads.loading import distinct
from calcdoc.design.spans import sketch
from calcdoc.design.spans.deflection import Deflections
from calcdoc.design.spans.diagrams import draw_envelopes
from calcdoc.design.spans.passed_on import pass_on_hinge_forces, pass_on_reactions
from calcdoc.design.steel import draw_profile
from calcdoc.design.vibration.joists import offer_as_girder
from calcdoc.positions.members.steel_beam.inputs import SteelBeam
from calcdoc.positions.members.steel_beam.model import Model
from calcdoc.positions.members.steel_beam.strength import verify_strength
from calcdoc.standards.en1993.sections import DEFLECTION_CLAUSE

_NOT_COVERED = (
    Text(
        "Die Gabellagerung an jedem Auflager und die seitlichen Halterungen: Beide sind vorausgesetzt.",
        "The torsional restraint at every support and the lateral restraints: both are presumed.",
    ),
    Text(
        "Der Steg unter Einzellasten, die Pressung im Holz oder Mauerwerk unter dem Träger, und die Anschlüsse.",
        "The web under point loads, the pressure on the timber or masonry beneath the beam, and the connections.",
    ),
    Text(
        "Brand, Normalkraft, Torsion aus einseitiger Last, Löcher, Schwingungen und Korrosionsschutz.",
        "Fire, axial force, torsion from loads on one side, holes, vibration and corrosion protection.",
    ),
)


class _Deflections(Deflections):
    source = DEFLECTION_CLAUSE
    titles = Deflections.titles | {"inst": Text("Durchbiegung", "Deflection")}


def check_steel_beam(sheet: Sheet, data: SteelBeam) -> None:
    model = Model(sheet, data)
    sheet.sketch(lambda: _draw_system(model))
    model.print_actions()
    sheet.figure(lambda: draw_envelopes(model, distinct(model.loading.actions.characteristic()), "w"))
    verify_strength(model)
    _verify_deflection(model)
    offer_as_girder(model)
    pass_on_reactions(model)
    pass_on_hinge_forces(model)
    for text in _NOT_COVERED:
        sheet.not_covered(text)


def _verify_deflection(model: Model) -> None:
    """Steel does not creep, so its one deflection must keep the strictest of the author's limits."""
    sheet, limits = model.sheet, model.data.deflection_limits
    deflections = _Deflections(model, model.data.design_for(sheet, "permanent"), None)
    for which in ("fin", "net_fin"):
        if (divisor := getattr(limits, which)) and divisor.value > deflections.divisors["inst"].value:
            deflections.divisors["inst"] = limits.divisor(sheet, which, model.data.annex)
    deflections.verify()


def _draw_system(model: Model) -> Sketch:
    view, layout, profile, tilt = View(), model.layout, model.section.profile, model.attitude.tilt
    (left, right), h = layout.ends, profile.h
    view.rectangle((left, 0), (right, h), fill="plate", pen="thin")
    for y in (0, h - profile.t_f):
        view.rectangle((left, y), (right, y + profile.t_f), fill="black", pen="thin")
    sketch.draw_supports(view, model, h)
    sketch.dimension_spans(view, model)
    sketch.draw_loads(view, model, h)
    centre = left - 0.04 * layout.length - max(profile.b, h) / 2
    draw_profile(view, profile, (centre, h / 2), tilt.value if tilt else 0)
    view.lettering((centre, 1.1 * h), profile.name, "above")
    return Sketch((view,), sketch.CAPTION, most_height=130)
