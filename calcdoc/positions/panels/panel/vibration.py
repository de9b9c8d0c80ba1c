"""The vibration of a solid floor."""

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.text import Text
from calcdoc.design.layup.sketch import depths
from calcdoc.design.vibration.apart import VIBRATION
from calcdoc.design.vibration.floor import NOT_ASKED, Floor, verify_vibration
from calcdoc.positions.panels.panel.inputs import Panel
from calcdoc.positions.panels.panel.strip import Strip
from calcdoc.standards.en1990.actions import CATEGORIES


def check_vibration(strip: Strip, data: Panel, g_k: Symbol, I_ser: Symbol) -> None:
    sheet, b = strip.sheet, strip.section.b
    if data.vibration and g_k.value:
        sheet.heading(VIBRATION)
        verify_vibration(sheet, data.vibration, Floor(strip.span, strip.E * I_ser / b, g_k, _across(strip, data)))
    elif data.vibration or _under_people(data):
        sheet.not_verified("vibration", NOT_ASKED)


def _under_people(data: Panel) -> bool:
    """ψ_2 tells the load of a dwelling or an office."""
    psi = CATEGORIES["imposed_A"].psi
    return bool(psi and data.psi_2 and data.psi_2.value == psi[2] and data.q_k and data.q_k.value)


def _across(strip: Strip, data: Panel) -> Expr | None:
    """Glued cross layers act together, and others each on its own."""
    cross = [
        (end - start, (start + end) / 2) for layer, start, end in depths(data.layers) if layer.direction == "across"
    ]
    if not cross:
        return None
    inertia, row = sum(t**3 / 12 for t, _ in cross), Text("ohne Verbund", "each on its own")
    if data.bond.type == "glued":
        centroid = sum(t * z for t, z in cross) / sum(t for t, _ in cross)
        inertia, row = inertia + sum(t * (z - centroid) ** 2 for t, z in cross), Text("im Verbund", "acting together")
    b, text = strip.section.b, Text("Trägheitsmoment, Querlagen", "Second moment, cross layers")
    I_b = strip.sheet.lookup("I_b", inertia * b.value / 1e4, "cm⁴", text=text, source=None, row=row, exact=False)
    return strip.E * I_b / b
