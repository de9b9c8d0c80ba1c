"""The holes in a beam, each under every combination with the V and M that act together."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.analysis.patterns import Place
from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.design.spans.analysis import Arrangement
from calcdoc.design.spans.effects import Working
from calcdoc.positions.details.hole.advice import compare_methods, suggestion
from calcdoc.positions.details.hole.procedure import verify_hole
from calcdoc.positions.details.hole.site import Forces, Site
from calcdoc.positions.members.beam.details import advise, verify_detail
from calcdoc.positions.members.beam.model import Model
from calcdoc.positions.members.beam.openings import Opening
from calcdoc.standards.en1990.combinations import Combination
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.holes.limits import END_DISTANCE, NEXT_HOLE

_TO_BEARING = Text("Abstand zum Rand des Auflagers", "Distance to the edge of the bearing")


def verify_beam_hole(model: Model, number: int, opening: Opening) -> None:
    sheet, hole = model.sheet, opening.hole
    states, title, advice = arrangements_at(model, opening), hole_title(number, opening), None
    with sheet.part(f"hole_{number}", title):
        text = Text("Mitte, von links", "Centre, from the left")
        x = sheet.given("x_h", Quantity.of(opening.x, "mm").to("m"), text=text)
        site = site_of(sheet, model, opening, [one for found in states.values() for one in found])

        def loading(on: Sheet, arrangement: Arrangement) -> tuple[Timber, Forces]:
            working = Working(on, model, arrangement, Place(opening.x), x)
            forces = forces_at(arrangement, opening, working.design_value("shear"), working.design_value("moment"))
            return model.timber(on, arrangement.combination), forces

        def work(on: Sheet, arrangement: Arrangement) -> None:
            timber, forces = loading(on, arrangement)
            verify_hole(timber, hole, site, forces)
            _limit_point_loads(on, model, opening)

        shown = verify_detail(model, states, work, {"V_d": "kN", "M_d": "kNm"})
        needs_help = not hole.reinforcement and any(trial.record.status != "pass" for trial in shown)
        if needs_help or hole.compare:
            loadings = [loading(sheet.trial(), one) for found in states.values() for one in found]
            if needs_help and not is_under_point_load(model, opening):
                advice = suggestion(sheet, hole, site, loadings)
            if hole.compare:
                compare_methods(sheet, hole, site, loadings)
    if advice:
        advise(sheet, title, advice, opening.places)


def hole_title(number: int, opening: Opening) -> Text:
    several = opening.hole.group or opening.hole.cluster
    text = Text("Durchbruchgruppe {n}", "Group of holes {n}") if several else Text("Durchbruch {n}", "Hole {n}")
    return text.format(n=number)


def edges_of(opening: Opening) -> tuple[Place, Place]:
    return Place(opening.start, -1), Place(opening.end, 1)


def arrangements_at(model: Model, opening: Opening) -> dict[Combination, list[Arrangement]]:
    places = (Place(opening.x), *edges_of(opening))
    return {
        combination: list(
            dict.fromkeys(one for place in places for one in model.analysis.concurrent(combination, place))
        )
        for combination in model.loading.ultimate
    }


def forces_at(arrangement: Arrangement, opening: Opening, V_d: Symbol, M_d: Symbol) -> Forces:
    def along(offset: float) -> tuple[float, float]:
        place = Place(opening.x + offset, -1 if offset < 0 else 1)
        return arrangement.at("shear", place), arrangement.at("moment", place)

    return Forces(V_d, M_d, along=along)


def site_of(sheet: Sheet, model: Model, opening: Opening, arrangements: Sequence[Arrangement]) -> Site:
    def distance(name: str, value: float, text: Text) -> Symbol:
        return sheet.given(name, Quantity.of(value, "mm"), text=text)

    to_support, on_left = model.surroundings.to_support(opening)
    l_v = distance("l_v", model.surroundings.to_end(opening), END_DISTANCE)
    site = Site(model.b, model.h, l_v, distance("l_A", to_support, _TO_BEARING), support_on_left=on_left)
    if gaps := [opening.gap_to(other.start, other.end) for other in model.openings if other is not opening]:
        site = replace(site, l_z=distance("l_z", min(gaps), NEXT_HOLE))
    shears = [arrangement.at("shear", edge) for arrangement in arrangements for edge in edges_of(opening)]
    return replace(site, reversing=any(V < 0 for V in shears) and any(V > 0 for V in shears))


def is_under_point_load(model: Model, opening: Opening) -> bool:
    return any(load.concentrated and opening.start <= load.start <= opening.end for load in model.analysis.loads)


def _limit_point_loads(sheet: Sheet, model: Model, opening: Opening) -> None:
    """No method has the bending of the chord under a load that stands on it."""
    if any(load.concentrated for load in model.analysis.loads):
        loaded, none = is_under_point_load(model, opening), Text("keine", "none")
        text = Text("Einzellasten über dem Durchbruch", "Point loads above the hole")
        present = Text("vorhanden", "present") if loaded else none
        sheet.limit_in_words("point_load", not loaded, text=text, required=none, present=present, source=None)
