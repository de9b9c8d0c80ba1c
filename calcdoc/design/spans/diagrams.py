"""The envelopes of shear force, moment and deflection. Positive values are drawn downwards."""

from collections.abc import Sequence

from calcdoc.analysis.patterns import Kind
from calcdoc.core.expression import Symbol
from calcdoc.core.sketch import Point, Sketch, View
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.spans.analysis import Peak
from calcdoc.design.spans.system import System
from calcdoc.standards.en1990.combinations import Combination

# As shares of the beam's length, and of the greatest value.
HEIGHT_BESIDE, HEIGHT_STACKED, LEAST_LABELLED = 0.36, 0.13, 0.02
# With more spans, the numbers of a narrow diagram would touch.
MOST_SPANS_BESIDE = 3
# A combination that stays below this share at the stations has no higher peak between them.
NEARLY_HIGHEST = 0.9


def draw_envelopes(system: System, final: Sequence[Combination], w: str = "w_fin") -> Sketch:
    """`final` are the combinations of the final deflection."""
    ultimate, stacked = system.loading.ultimate, len(system.layout.spans) > MOST_SPANS_BESIDE
    height = HEIGHT_STACKED if stacked else HEIGHT_BESIDE
    views = [
        _envelope(system, ultimate, "shear", "kN", Text("Querkraft $V_d$ in kN", "Shear force $V_d$ in kN"), height),
        _envelope(system, ultimate, "moment", "kNm", Text("Moment $M_d$ in kNm", "Moment $M_d$ in kNm"), height),
    ]
    if system.attitude.pitch:
        title = Text("Normalkraft $N_d$ in kN", "Axial force $N_d$ in kN")
        views.insert(0, _envelope(system, ultimate, "axial", "kN", title, height / 2))
    if system.bends_sideways:
        title = Text("Moment $M_z_d$ in kNm", "Moment $M_z_d$ in kNm")
        views.append(_envelope(system, ultimate, "side_moment", "kNm", title, height / 2))
    if final:
        title = Text(f"Durchbiegung ${w}$ in mm", f"Deflection ${w}$ in mm")
        views.append(_envelope(system, final, "deflection", "mm", title, height / 2))
    caption = Text("Umhüllende aller Kombinationen", "Envelopes of all combinations")
    return Sketch(tuple(views), caption, stacked=stacked, to_scale=False, most_height=120 if stacked else 50)


def _envelope(
    system: System, combinations: Sequence[Combination], kind: Kind, unit: str, title: Text, height: float
) -> View:
    analysis, layout, view = system.analysis, system.layout, View(title)
    curves: dict[int, list[Point]] = {1: [], -1: []}
    peaks: dict[tuple[int, int], Peak] = {}
    for span in layout.spans:
        for sign, curve in curves.items():
            bounds = zip(*(analysis.envelope(one, kind, span, sign) for one in combinations), strict=True)
            values = [(max if sign > 0 else min)(0, *found) for found in bounds]
            curve += zip((place.x for place in analysis.stations[span]), values, strict=True)
            least = NEARLY_HIGHEST * max(map(abs, values))
            high = (one for one in combinations if analysis.reach(one, kind, span, sign) >= least)
            found = filter(None, (analysis.peak(one, kind, span, sign) for one in high))
            if peak := max(found, key=lambda one: abs(one.value), default=None):
                peaks[sign, round(peak.place.x)] = peak
    extent = max(value for _, value in curves[1]) - min(value for _, value in curves[-1])
    scale = -height * layout.length / extent if extent else 0
    for curve in curves.values():
        view.polygon([(0, 0), *((x, value * scale) for x, value in curve), (layout.length, 0)], pen="thin")
    view.line((0, 0), (layout.length, 0))
    for support in layout.supports:
        view.circle((support.x, 0), 0.008 * layout.length, fill="black")
    for peak in peaks.values():
        if abs(peak.value) > LEAST_LABELLED * extent:
            number = Symbol(kind, peak.value / unit_named(unit).factor, unit_named("")).wording
            view.lettering((peak.place.x, peak.value * scale), number, "below" if peak.value > 0 else "above")
    return view
