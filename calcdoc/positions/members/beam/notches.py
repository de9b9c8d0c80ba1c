"""The notches at a beam's ends."""

from calcdoc.analysis.patterns import Place
from calcdoc.core.expression import Symbol
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.design.spans.analysis import Peak
from calcdoc.design.spans.effects import Working
from calcdoc.positions.details.notch.advice import suggestion
from calcdoc.positions.details.notch.procedure import verify_notch
from calcdoc.positions.members.beam.detail_inputs import BeamNotch
from calcdoc.positions.members.beam.details import advise, verify_detail
from calcdoc.positions.members.beam.model import Model
from calcdoc.standards.en1990.combinations import Combination
from calcdoc.standards.en1995_1_1.design_values import Timber


def verify_beam_notch(model: Model, entry: int, notch: BeamNotch) -> None:
    sheet, support = model.sheet, model.layout.support(notch.support)
    inwards = model.layout.inwards(support)

    def peaks(combination: Combination) -> list[Peak]:
        """The reaction of each sign; or the shear force at the corner, where opposing loads make that greater."""
        found = []
        for sign in (1, -1):
            reaction = model.analysis.peak_at(combination, "reaction", Place(support.x), sign)
            corner = Place(support.x + inwards * notch.x.value, inwards)
            shear = model.analysis.peak_at(combination, "shear", corner, sign * inwards)
            if sign * inwards * shear.value > max(sign * reaction.value, 0) * (1 + 1e-9):
                found.append(shear)
            elif sign * reaction.value > 0:
                found.append(reaction)
        return found

    def loading(on: Sheet, peak: Peak) -> tuple[Timber, Symbol]:
        working = Working(on, model, peak.arrangement, peak.place)
        if peak.kind == "reaction":
            V_d = working.design_value("reaction", "V_d")
        else:
            working.locate("x_c", Text("Stelle der Ecke, von links", "Place of the corner, from the left"))
            shear = working.design_value("shear", "V_c_d")
            V_d = on.step(
                "V_d", shear if inwards > 0 else -shear, text=Text("Kraft an der Ecke", "Force at the corner")
            )
        return model.timber(on, peak.arrangement.combination), V_d

    def work(on: Sheet, peak: Peak) -> None:
        timber, V_d = loading(on, peak)
        verify_notch(timber, notch, model.b, model.h, V_d, model.l_b.get(support))

    title = Text("Ausklinkung an Auflager {name}", "Notch at support {name}").format(name=support.name)
    states = {combination: peaks(combination) for combination in model.loading.ultimate}
    with sheet.part(f"notch_{support.name}", title):
        shown = verify_detail(model, states, work, {"V_d": "kN"})
        if notch.reinforcement or all(trial.record.status == "pass" for trial in shown):
            return
        loadings = [loading(sheet.trial(), peak) for found in states.values() for peak in found]
        advice = suggestion(sheet, notch, model.b, model.h, loadings)
    advise(sheet, title, advice, [("notches", entry)])
