"""Compression across the grain at a beam's supports."""

from calcdoc.analysis.layout import Support
from calcdoc.core.expression import Symbol
from calcdoc.core.text import Text
from calcdoc.design.spans.bearing import Bearing
from calcdoc.positions.members.beam.model import Model
from calcdoc.standards.en1995_1_1 import reliefs
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.en1995_1_1.factors import K_C_90


def verify(model: Model, support: Support, timber: Timber, R_d: Symbol) -> None:
    _bearing(model, support).verify(timber, R_d, relieved="k_c_90" in timber.design.reliefs)


def state_omissions(model: Model) -> None:
    if fixed := [support.name for support in model.layout.supports if support.fixed]:
        text = Text("Die Einspannung bei {names}.", "The fixing at {names}.")
        model.sheet.not_covered(text.format(names=", ".join(fixed)))
    if not model.l_b and len(fixed) < len(model.layout.supports):
        text = Text("Auflagerpressung: Die Auflagerlänge fehlt", "Bearing: the bearing length is not given")
        model.sheet.not_verified("bearing", text)


def state_relief(model: Model) -> None:
    design = model.basis.design
    if "k_c_90" not in design.reliefs or "k_c_90" in design.parameters or model.material.family not in K_C_90:
        return
    bearings = [_bearing(model, support) for support in model.l_b]
    if any(one.has_loads_nearby(relieved=False) != one.has_loads_nearby(relieved=True) for one in bearings):
        reliefs.state_joists_as_distributed(design)


def _bearing(model: Model, support: Support) -> Bearing:
    notches = {
        model.layout.inwards(support): notch.x.value
        for notch in model.data.notches
        if notch.support == support.name and notch.side == "support"
    }
    return Bearing(model, support, model.b_c.get(support, model.b), model.l_b[support], model.h.value, notches)
