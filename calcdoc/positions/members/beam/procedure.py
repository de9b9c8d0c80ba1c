"""The verification of a beam, from its loads to its reactions."""

from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.design.loads.loading import distinct
from calcdoc.design.member.choice import chosen_section
from calcdoc.design.spans.deflection import Deflections
from calcdoc.design.spans.diagrams import draw_envelopes
from calcdoc.design.spans.passed_on import pass_on_hinge_forces, pass_on_reactions
from calcdoc.design.vibration.joists import offer_as_girder, verify_joists
from calcdoc.positions.members.beam.drilling import show_drilling
from calcdoc.positions.members.beam.holes import verify_beam_hole
from calcdoc.positions.members.beam.inputs import Beam
from calcdoc.positions.members.beam.model import Model
from calcdoc.positions.members.beam.notches import verify_beam_notch
from calcdoc.positions.members.beam.sketch import draw_system
from calcdoc.positions.members.beam.strength import verify_fire, verify_strength


def check_beam(sheet: Sheet, data: Beam) -> None:
    model = Model(sheet, data)
    loading = model.loading
    sheet.choose(*chosen_section(data.material, data.b, data.h, data.spacing))
    sheet.sketch(lambda: draw_system(model))

    model.print_actions(at_holes=bool(data.holes))
    final = distinct(loading.actions.final(model.basis.design.k_def))
    sheet.figure(lambda: draw_envelopes(model, final))
    verify_strength(model)
    Deflections(model, model.basis.design, final).verify()
    verify_joists(model, data.vibration)
    offer_as_girder(model)

    for entry, notch in enumerate(data.notches):
        verify_beam_notch(model, entry, notch)
    for number, opening in enumerate(model.openings, 1):
        verify_beam_hole(model, number, opening)

    pass_on_reactions(model)
    pass_on_hinge_forces(model)
    for number, drilling in enumerate(data.drilling, 1):
        show_drilling(model, number, drilling)
    verify_fire(model)
    _state_scope(model)


def _state_scope(model: Model) -> None:
    sheet = model.sheet
    sheet.not_covered(
        Text(
            "Die Gabellagerung an jedem Auflager und die seitlichen Halterungen: Beide sind vorausgesetzt.",
            "The torsional restraint at every support and the lateral restraints: both are presumed.",
        )
    )
    omitted = [Text("Normalkraft", "Axial force")]
    omitted += [] if model.bends_sideways else [Text("Doppelbiegung", "biaxial bending")]
    omitted += [Text("Torsion", "torsion")]
    omitted += [] if model.data.vibration else [Text("Schwingungen", "vibration")]
    omitted += [] if model.data.fire else [Text("Brand", "fire")]
    text = Text("{some} und {last}.", "{some} and {last}.")
    if model.bends_sideways:
        text = Text(
            "{some} und {last}, und die Aufnahme der Kräfte längs $b$ an den Auflagern.",
            "{some} and {last}, and what holds the forces along $b$ at the supports.",
        )
    sheet.not_covered(text.format(some=Text.join(omitted[:-1]), last=omitted[-1]))
    if model.data.splices:
        text = Text("Die biegesteifen Stöße bei {places}.", "The rigid splices at {places}.")
        sheet.not_covered(text.format(places=Text.join(model.data.splices, "; ")))
    if any(load.concentrated for load in model.analysis.loads):
        sheet.not_covered(
            Text("Die Einleitung der Einzellasten in den Träger.", "The transfer of the point loads into the beam.")
        )
    if model.data.holes and any(load.spacing for load in model.analysis.loads):
        sheet.not_covered(
            Text(
                "Durchbrüche unmittelbar unter einem aufliegenden Träger: Dessen Kraft ist hier verschmiert.",
                "Holes directly beneath a supported member, whose force is spread into a line load here.",
            )
        )
