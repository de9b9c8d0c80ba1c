"""A beam at a spacing as a floor that vibrates, and a beam as the girder under one."""

from collections.abc import Iterator, Sequence

from calcdoc.analysis.frequency import line_weight, point_weight, two_span_factor
from calcdoc.analysis.layout import Span
from calcdoc.core.expression import Symbol
from calcdoc.core.functions import total
from calcdoc.core.refusal import Refusal
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.design.spans.applied import Applied
from calcdoc.design.spans.inputs import LevelBeam
from calcdoc.design.spans.system import LevelSystem
from calcdoc.design.vibration.apart import VIBRATION
from calcdoc.design.vibration.floor import NOT_ASKED, Floor, verify_vibration
from calcdoc.design.vibration.girder import Carrying
from calcdoc.design.vibration.inputs import NOTHING_ACROSS, Vibration

_NO_MASS = Text("Schwingungen: Eine ständige Gleichlast fehlt", "Vibration: there is no uniform permanent load")
_OTHER_SYSTEM = Text("Schwingungen: nicht für dieses System", "Vibration: not for this system")
_RIGID = Text(
    "Nachgiebige Auflager beim Schwingen: Sie gelten als starr.", "Yielding supports in vibration: they count as rigid."
)


def faults_of_joists(data: LevelBeam, keys: Vibration) -> Iterator[Refusal]:
    if not data.spacing:
        yield data.missing("spacing")
    elif keys.width.value < data.spacing.value:
        text = Text("Die Decke ist schmaler als der Achsabstand.", "The floor is narrower than the spacing.")
        yield Refusal(text, "vibration", "width")
    if keys.demand == "EN-1995" and not keys.stiff_across:
        yield Refusal(NOTHING_ACROSS, "vibration", "demand")


def verify_joists(system: LevelSystem, keys: Vibration | None) -> None:
    sheet, data = system.sheet, system.data
    if not keys:
        # A girder, which gets its load as reactions, is verified with the floor that it carries.
        direct = (one for one in system.analysis.loads if one.number and not data.loads[one.number - 1].reaction)
        if any(one.nature.category in ("imposed_A", "imposed_B") for one in direct):
            sheet.not_verified("vibration", NOT_ASKED)
        return
    weights = [one for one in system.analysis.loads if _is_weight(one)]
    uniform = [one for one in weights if not (one.places or one.size_at_end)]
    if not _in_scope(system, keys) or not uniform:
        sheet.not_verified("vibration", _OTHER_SYSTEM if uniform else _NO_MASS)
        return
    sheet.heading(VIBRATION)
    assert data.spacing
    e = sheet.given("e", data.spacing.to("m"), text=data.meaning("spacing"))
    g, text = total(one.size for one in uniform), Text("Ständige Gleichlast", "Uniform permanent load")
    if any(one.tabulated for one in uniform):
        g = sheet.lookup("g_vib", g.value, "kN/m", text=text, source=None, exact=False)
    more = _equivalent(system, [one for one in weights if one not in uniform])
    l = max(system.l.values(), key=lambda one: one.value)
    k_f = None if keys.girder else _continuity(system)
    verify_vibration(sheet, keys, Floor(l, system.EI / e, g / e, None, more / e if more else None, e, k_f))
    if not keys.girder:
        sheet.not_covered(_RIGID)


def offer_as_girder(system: LevelSystem) -> None:
    """Several spans count as the longest, simply supported, under the heaviest span's load."""
    layout = system.layout
    if any(span.cantilever for span in layout.spans) or layout.hinges or layout.springs or system.attitude.tilt:
        return
    if g := _uniform_equivalent(system, [one for one in system.analysis.loads if _is_weight(one)]):
        system.sheet.offer(Carrying(max(span.length for span in layout.spans), system.EI.value, g))


def _is_weight(load: Applied) -> bool:
    downwards = load.direction.way == "vertical" and not load.couple and max(load.sizes) > 0
    return load.nature.category == "permanent" and downwards


def _in_scope(system: LevelSystem, keys: Vibration) -> bool:
    layout = system.layout
    found = (
        (any(span.cantilever for span in layout.spans), Text("Kragarm", "cantilever")),
        (layout.hinges, Text("Gelenk", "hinge")),
        (layout.springs and not keys.girder, Text("Feder ohne Unterzug", "spring without `girder`")),
        (system.attitude.tilt, Text("Neigung", "tilt")),
    )
    if present := [words for applies, words in found if applies]:
        system.sheet.limit_in_words(
            "vibration_system",
            False,
            text=Text("System für die Schwingungen", "System for vibration"),
            required=Text("Felder zwischen Auflagern", "spans between supports"),
            present=Text.join(present),
            source=ASSUMPTION,
        )
    return not present


def _continuity(system: LevelSystem) -> Symbol | None:
    """More spans, and fixed ends, count as the longest simple span, which is slower."""
    lengths = sorted(one.value for one in system.l.values())
    if len(lengths) != 2:
        return None
    text, row = Text("Beiwert für zwei Felder", "Factor for two spans"), Text("Balkentheorie", "beam theory")
    return system.sheet.lookup(
        "k_f", two_span_factor(lengths[0] / lengths[1]), text=text, source=None, row=row, exact=False
    )


def _equivalent(system: LevelSystem, loads: Sequence[Applied]) -> Symbol | None:
    if not (size := _uniform_equivalent(system, loads)):
        return None
    text = Text("Ersatz für weitere Lasten", "Equivalent of other loads")
    row = Text("mit sin² gewichtet", "weighted by sin²")
    return system.sheet.lookup("g_eq", size, "kN/m", text=text, source=ASSUMPTION, row=row, exact=False)


def _uniform_equivalent(system: LevelSystem, loads: Sequence[Applied]) -> float:
    """The uniform load that stands for point loads and partial ones, in the span in which it is greatest."""
    return max(sum(_share(load, span) for load in loads) for span in system.layout.spans)


def _share(load: Applied, span: Span) -> float:
    """A load that varies counts with its greater end."""
    start, end = max(load.start, span.start) - span.start, min(load.end, span.end) - span.start
    if end < start:
        return 0
    weight = point_weight(start, span.length) if load.concentrated else line_weight(start, end, span.length)
    return max(load.sizes) * weight
