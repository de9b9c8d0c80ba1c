"""8.2: the lateral capacity of one fastener in one shear plane.

Each layout gives its failure modes as formulas, and `capacity` puts them on a sheet.
"""

from collections.abc import Mapping

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import minimum, sqrt
from calcdoc.core.record import Column
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.standards.en1995_1_1 import EC5

# 8.2.2(2): the most that the rope effect adds, as a share of a mode's Johansen part.
ROPE_SHARES = {"dowel": 0.0, "bolt": 0.25, "screw": 1.0}

ROPE_CLAUSE, PLATES_CLAUSE, DOUBLE_SHEAR = EC5.clause("8.2.2(2)"), EC5.clause("8.2.3"), EC5.equation("8.7")
CAPACITY = Text("Tragfähigkeit je Scherfuge", "Capacity per shear plane")
_THIN = Text("Tragfähigkeit mit dünnem Blech", "Capacity with a thin plate")
_THICK = Text("Tragfähigkeit mit dickem Blech", "Capacity with a thick plate")

_EMBEDMENT = Text("Lochleibung im Holz", "embedment in the timber")
_IN_MIDDLE = Text("Lochleibung im Mittelholz", "embedment in the middle member")
_IN_SIDE = Text("Lochleibung im Seitenholz", "embedment in the side member")
_ROTATION = Text("Lochleibung, Stift dreht sich", "embedment, the fastener rotates")
_ONE_HINGE = Text("ein Fließgelenk", "one plastic hinge")
_TWO_HINGES = Text("zwei Fließgelenke", "two plastic hinges")


@struct
class Embedding:
    """A member's embedment strength, and its thickness or the fastener's penetration."""

    f_h: Symbol
    t: Symbol


@struct
class Shank:
    """The rope effect needs both `F_ax` and a `rope_share`. Unless `raised`, the factors 1.05 and 1.15 are left out."""

    d: Symbol
    M_y: Symbol
    F_ax: Symbol | None = None
    rope_share: float = 0.0
    raised: bool = True

    def times(self, factor: float, term: Expr) -> Expr:
        return factor * term if self.raised else term


@struct
class Mode:
    """The modes without a `rope` effect are those of embedment alone."""

    letter: str
    text: Text
    formula: Expr
    rope: bool = True


@struct
class Modes:
    """One equation of the standard. `layout` is the name of the function that gave it."""

    layout: str
    source: Source
    modes: tuple[Mode, ...]


@struct
class Capacity:
    """`by_letter` holds each mode's capacity with its rope effect."""

    F_v: Symbol
    modes: Modes
    governing: Mode
    by_letter: Mapping[str, Symbol]


def strength_ratio(sheet: Sheet, one: Embedding | Symbol, two: Embedding | Symbol) -> Symbol:
    f_h_1, f_h_2 = (member.f_h if isinstance(member, Embedding) else member for member in (one, two))
    text = Text("Verhältnis der Lochleibungsfestigkeiten", "Ratio of the embedment strengths")
    return sheet.step("beta", f_h_2 / f_h_1, text=text, source=EC5.equation("8.8"))


def single_shear(one: Embedding, two: Embedding, beta: Symbol, shank: Shank) -> Modes:
    f_h, d, M_y, ratio = one.f_h, shank.d, shank.M_y, two.t / one.t
    root = sqrt(beta + 2 * beta**2 * (1 + ratio + ratio**2) + beta**3 * ratio**2)
    rotation = f_h * one.t * d / (1 + beta) * (root - beta * (1 + ratio))
    root = sqrt(2 * beta**2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * M_y / (f_h * d * two.t**2))
    hinge_in_one = shank.times(1.05, f_h * two.t * d / (1 + 2 * beta)) * (root - beta)
    modes = (
        Mode("a", Text("Lochleibung in Bauteil 1", "embedment in member 1"), f_h * one.t * d, rope=False),
        Mode("b", Text("Lochleibung in Bauteil 2", "embedment in member 2"), two.f_h * two.t * d, rope=False),
        Mode("c", _ROTATION, rotation),
        Mode("d", Text("ein Fließgelenk in Bauteil 2", "one plastic hinge in member 2"), _one_hinge(one, beta, shank)),
        Mode("e", Text("ein Fließgelenk in Bauteil 1", "one plastic hinge in member 1"), hinge_in_one),
        Mode("f", _TWO_HINGES, two_hinges(f_h, beta, shank)),
    )
    return Modes("single_shear", EC5.equation("8.6"), modes)


def double_shear(side: Embedding, middle: Embedding, beta: Symbol, shank: Shank) -> Modes:
    modes = (
        Mode("g", _IN_SIDE, side.f_h * side.t * shank.d, rope=False),
        _middle_embedment("h", middle, shank),
        Mode("j", _ONE_HINGE, _one_hinge(side, beta, shank)),
        Mode("k", _TWO_HINGES, two_hinges(side.f_h, beta, shank)),
    )
    return Modes("double_shear", DOUBLE_SHEAR, modes)


def two_hinges(f_h_1: Symbol, beta: Symbol, shank: Shank) -> Expr:
    """Timber to timber, in single or double shear."""
    return shank.times(1.15, sqrt(2 * beta / (1 + beta))) * sqrt(2 * shank.M_y * f_h_1 * shank.d)


def thin_plate(timber: Embedding, shank: Shank) -> Modes:
    rotation = Mode("a", _ROTATION, 0.4 * timber.f_h * timber.t * shank.d, rope=False)
    return Modes("thin_plate", EC5.equation("8.9"), (rotation, _pinned("b", timber, shank)))


def thick_plate(timber: Embedding, shank: Shank) -> Modes:
    return Modes("thick_plate", EC5.equation("8.10"), _beside_a_clamping_plate("cde", timber, shank))


def middle_plate(side: Embedding, shank: Shank) -> Modes:
    return Modes("middle_plate", EC5.equation("8.11"), _beside_a_clamping_plate("fgh", side, shank))


def thin_outer_plates(middle: Embedding, shank: Shank) -> Modes:
    modes = (_middle_embedment("j", middle, shank), _pinned("k", middle, shank))
    return Modes("thin_outer_plates", EC5.equation("8.12"), modes)


def thick_outer_plates(middle: Embedding, shank: Shank) -> Modes:
    modes = (_middle_embedment("l", middle, shank), _clamped("m", middle, shank))
    return Modes("thick_outer_plates", EC5.equation("8.13"), modes)


def capacity(sheet: Sheet, modes: Modes, shank: Shank, name: str = "F_v_Rk", *, variant: str = "") -> Capacity:
    """Every mode as a step `name_letter`, and the least of them as `name` or `name_variant`."""
    source = modes.source if shank.raised else modes.source.analogous()
    by_letter = {mode.letter: _mode_capacity(sheet, mode, source, shank, name) for mode in modes.modes}
    least = minimum(*by_letter.values())
    governing = modes.modes[least.governing]
    text = Text("{capacity}: Versagensart ({letter})", "{capacity}: mode ({letter})")
    text = text.format(capacity={"thin": _THIN, "thick": _THICK}.get(variant, CAPACITY), letter=governing.letter)
    F_v = sheet.step(f"{name}_{variant}" if variant else name, least, text=text, source=source)
    return Capacity(F_v, modes, governing, by_letter)


def least_mode(sheet: Sheet, modes: Modes, name: str) -> Symbol:
    """As `capacity` without a rope effect, but only the mode that governs is worked. A table gives the others."""
    sizes = [Symbol(f"{name}_{mode.letter}", mode.formula.value, unit_named("N")) for mode in modes.modes]
    heads = [Column(Text.of(f"({mode.letter})"), "N") for mode in modes.modes]
    sheet.table(Text("Versagensarten", "Modes of failure"), heads, [sizes], source=modes.source)
    least = min(modes.modes, key=lambda mode: mode.formula.value)
    text = Text("({letter}) {mode}", "({letter}) {mode}").format(letter=least.letter, mode=least.text)
    return sheet.step(name, least.formula, unit="N", text=text, source=modes.source)


def plate_class(sheet: Sheet, t_s: Symbol, d: Symbol, d_0: Symbol | None = None) -> tuple[str, ...]:
    """`thin`, `thick` or both, for an outer plate. One whose hole `d_0` is too wide cannot clamp the fastener."""
    source, thin = EC5.clause("8.2.3(1)"), Text("dünnes Blech", "thin plate")
    if sheet.branch(t_s <= 0.5 * d, then=thin, otherwise=Text("kein dünnes Blech", "not a thin plate"), source=source):
        return ("thin",)
    tight = Text("das Loch ist eng genug für eine Einspannung", "the hole is tight enough to clamp the fastener")
    loose = Text("das Loch spannt nicht ein: wie ein dünnes Blech", "the hole does not clamp: as a thin plate")
    if d_0 and not sheet.branch(d_0 <= 1.1 * d, then=tight, otherwise=loose, source=source):
        return ("thin",)
    between = Text("zwischen dünn und dick wird interpoliert", "interpolated between thin and thick")
    thick = sheet.branch(t_s >= d, then=Text("dickes Blech", "thick plate"), otherwise=between, source=source)
    return ("thick",) if thick else ("thin", "thick")


def interpolated(sheet: Sheet, name: str, thin: Symbol, thick: Symbol, t_s: Symbol, d: Symbol) -> Symbol:
    formula = thin + (thick - thin) * ((t_s - 0.5 * d) / (0.5 * d))
    return sheet.step(name, formula, text=CAPACITY, source=EC5.clause("8.2.3(1)"))


def _mode_capacity(sheet: Sheet, mode: Mode, source: Source, shank: Shank, name: str) -> Symbol:
    text = Text("({letter}) {mode}", "({letter}) {mode}").format(letter=mode.letter, mode=mode.text)
    if not (mode.rope and shank.F_ax and shank.rope_share):
        return sheet.step(f"{name}_{mode.letter}", mode.formula, text=text, source=source)
    part = sheet.step(f"F_Joh_{mode.letter}", mode.formula, text=text, source=source)
    rope = minimum(shank.F_ax / 4, part if shank.rope_share == 1 else shank.rope_share * part)
    text = Text("({letter}) mit Seileffekt", "({letter}) with the rope effect").format(letter=mode.letter)
    return sheet.step(f"{name}_{mode.letter}", part + rope, text=text, source=ROPE_CLAUSE)


def _one_hinge(one: Embedding, beta: Symbol, shank: Shank) -> Expr:
    f_h, t, d = one.f_h, one.t, shank.d
    root = sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * shank.M_y / (f_h * d * t**2))
    return shank.times(1.05, f_h * t * d / (2 + beta)) * (root - beta)


def _middle_embedment(letter: str, middle: Embedding, shank: Shank) -> Mode:
    return Mode(letter, _IN_MIDDLE, 0.5 * middle.f_h * middle.t * shank.d, rope=False)


def _pinned(letter: str, timber: Embedding, shank: Shank) -> Mode:
    return Mode(letter, _ONE_HINGE, shank.times(1.15, sqrt(2 * shank.M_y * timber.f_h * shank.d)))


def _clamped(letter: str, timber: Embedding, shank: Shank) -> Mode:
    return Mode(letter, _TWO_HINGES, (2.3 if shank.raised else 2) * sqrt(shank.M_y * timber.f_h * shank.d))


def _beside_a_clamping_plate(letters: str, timber: Embedding, shank: Shank) -> tuple[Mode, ...]:
    f_h, t, d = timber.f_h, timber.t, shank.d
    return (
        Mode(letters[0], _EMBEDMENT, f_h * t * d, rope=False),
        Mode(letters[1], _ONE_HINGE, f_h * t * d * (sqrt(2 + 4 * shank.M_y / (f_h * d * t**2)) - 1)),
        _clamped(letters[2], timber, shank),
    )
