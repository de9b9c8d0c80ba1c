"""From the ground to the roof, for the ordinary snowfall and the exceptional one."""

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import maximum
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import AUTHORS_CHOICE
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.loads.site import Named
from calcdoc.positions.loads.site_inputs import ROOFS, YES_OR_NO, degrees
from calcdoc.positions.loads.snow.inputs import RoofStep, Snow
from calcdoc.positions.loads.snow.offer import Drift, RoofSnow, Snowfall
from calcdoc.positions.loads.snow.sketch import draw_snow
from calcdoc.standards.annexes.supplements import solar_panels
from calcdoc.standards.en1990.actions import CATEGORIES, CategoryName
from calcdoc.standards.en1991 import snow

_PEAKS = {"2": Text("Last am Sprung", "Load at the step"), "p": Text("Last an der Attika", "Load at the parapet")}


@struct
class _Roof:
    """`drifts` holds the coefficient and the length of each, by the index of its symbols."""

    alpha: Symbol | None
    mu: Symbol
    C_e: Symbol | None
    overhangs: bool
    drifts: dict[str, tuple[Symbol, Symbol]]


def find_snow(sheet: Sheet, data: Snow) -> None:
    rules = data.annex.snow
    with sheet.group(Text("Standort", "Site")):
        A = data.give(sheet, "altitude", "A")
        s_k = _ground_load(sheet, data, A)
        category: CategoryName = "snow_above_1000m" if (A > constant(snow.HIGH_SITE, "m")).holds else "snow"
        sheet.state(Text("Einwirkung", "Action"), CATEGORIES[category].text)
    with sheet.group(Text("Dach", "Roof")):
        roof = _roof(sheet, data, A, s_k)
        falls = [_snowfall(sheet, data, roof, category, s_k, "")]
        if data.lowland:
            sheet.heading(Text("Außergewöhnliche Situation", "Accidental situation"))
            falls.append(_snowfall(sheet, data, roof, "snow_accidental", rules.exceptional_load(sheet, s_k), "_A"))
    sheet.note(Text("Die Lasten wirken lotrecht, je m² Grundfläche.", "The loads act vertically, per m² in plan."))
    if not roof.drifts:
        sheet.not_covered(
            Text("Verwehungen an Höhensprüngen, Aufbauten und in Kehlen.", "Drifts at steps, obstacles and valleys.")
        )
    offer = RoofSnow(data.roof, degrees(data.pitch), tuple(falls))
    sheet.sketch(lambda: draw_snow(offer))
    sheet.offer(offer)


def _ground_load(sheet: Sheet, data: Snow, A: Symbol) -> Symbol:
    rules = data.annex.snow
    if data.zone:
        data.state(sheet, "zone", data.zone)
        rules.limit_altitude(sheet, A)
    if data.lowland is not None or (rules.lowland_zones and not data.zone):
        data.state(sheet, "lowland", YES_OR_NO[bool(data.lowland)])
    return rules.ground_load(sheet, data.zone, A) if data.zone else data.give(sheet, "s_k")


def _roof(sheet: Sheet, data: Snow, A: Symbol, s_k: Symbol) -> _Roof:
    rules = data.annex.snow
    data.state(sheet, "roof", ROOFS[data.roof])
    alpha = data.give(sheet, "pitch", "alpha") if data.pitch else None
    if data.snow_guards is not None:
        data.state(sheet, "snow_guards", YES_OR_NO[data.snow_guards])
    if data.mu:
        mu = data.give(sheet, "mu", "mu_1", source=AUTHORS_CHOICE)
    else:
        mu = snow.shape_coefficient(sheet, alpha, held=bool(data.snow_guards or data.parapet or data.step))
        if alpha and data.roof == "duopitch":
            rules.doubt_duopitch(sheet, alpha)
    if not data.C_e and rules.least_exposure < 1:
        data.state(sheet, "C_e", "1")
    if data.solar_panels and alpha:
        solar_panels.limit_pitch(sheet, rules, alpha)
    drifts = _step(sheet, data, data.step, s_k) if data.step else {}
    if data.parapet:
        drifts["p"] = snow.parapet_drift(sheet, data.give(sheet, "parapet", "h_p"), s_k)
    overhangs = rules.overhang_above is None or (A > constant(rules.overhang_above, "m")).holds
    return _Roof(alpha, mu, data.give(sheet, "C_e") if data.C_e else None, overhangs, drifts)


def _step(sheet: Sheet, data: Snow, step: RoofStep, s_k: Symbol) -> dict[str, tuple[Symbol, Symbol]]:
    rules = data.annex.snow
    with sheet.group(data.meaning("step")):
        h, b_1, b_2 = step.give_all(sheet, "h", "b_1", "b_2")
        step.give(sheet, "upper_pitch", "alpha_1")
        b_s = step.give(sheet, "b_s") if step.slides else None
        if step.canopy:
            step.state(sheet, "canopy", YES_OR_NO[True])
    if not b_s and (h <= constant(rules.least_step, "m")).holds:
        sheet.note(Text("Der Sprung ist zu niedrig für eine Verwehung.", "The step is too low for a drift."))
        return {}
    l_s = snow.step_length(sheet, h)
    mu_s = snow.sliding_coefficient(sheet, b_s, l_s)
    return {"2": (rules.step_coefficient(sheet, mu_s, snow.wind_share(b_1, b_2, h, s_k), s_k, canopy=step.canopy), l_s)}


def _snowfall(sheet: Sheet, data: Snow, roof: _Roof, category: CategoryName, ground: Symbol, suffix: str) -> Snowfall:
    rules, mu = data.annex.snow, roof.mu
    if data.solar_panels:
        h = data.give(sheet, "solar_panels", "h_5")
        mu = solar_panels.shape_coefficient(sheet, rules, f"mu_5{suffix}", h, ground, mu)
    s = snow.roof_load(
        sheet, f"s{suffix}", mu, roof.C_e, ground, Text("Schneelast auf dem Dach", "Snow load on the roof")
    )
    half = snow.half_load(sheet, s) if data.roof == "duopitch" else None
    overhangs = roof.overhangs and s.value
    S_e = snow.overhang_load(sheet, rules.overhang_factor(sheet, s, suffix), s, suffix) if overhangs else None
    if data.guard_spacing and roof.alpha:
        snow.guard_load(sheet, s, data.give(sheet, "guard_spacing", "b"), roof.alpha, suffix)
    drifts = []
    for index, (mu_peak, length) in roof.drifts.items():
        peak = snow.roof_load(sheet, f"s_{index}{suffix}", mu_peak, roof.C_e, ground, _PEAKS[index])
        more: Expr = peak - s if peak.value >= s.value else maximum(peak - s, constant(0, s.unit.name))
        surplus = sheet.step(f"Delta_{peak.name}", more, unit=s.unit, text=Text("davon Verwehung", "of which drift"))
        drifts.append(Drift(Named.of(surplus), length.value))
    return Snowfall(
        category, Named.of(s), Named.of(half) if half else None, Named.of(S_e) if S_e else None, tuple(drifts)
    )
