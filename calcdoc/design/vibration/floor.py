"""A floor's frequency, its stiffness, and its velocity or acceleration."""

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import total
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION, AUTHORS_CHOICE
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.vibration.apart import VIBRATION
from calcdoc.design.vibration.inputs import Vibration
from calcdoc.standards.en1995_1_1 import vibration as en1995
from calcdoc.standards.en1998 import GRAVITY
from calcdoc.standards.literature import hamm

NOT_ASKED = Text("Schwingungen der Decke: Die Angaben dazu fehlen", "Vibration of the floor: `vibration` is not given")
# In kg/m³. No screed is lighter.
_LIGHTEST_SCREED = 1000
# Of a span's load, at the end of two equal spans.
_LEAST_REACTION = 0.375
_G = constant(GRAVITY, "m/s²")
_TOO_SLOW = Text(
    "Die Eigenfrequenz ist zu niedrig. Eine schwere Decke lässt sich über ihre Beschleunigung nachweisen.",
    "The frequency is too low. A heavy floor may be verified by its acceleration instead, with `acceleration`.",
)


@struct
class Floor:
    """Without its screed. Stiffnesses are per width, and `g` is the uniform permanent load per area.

    `g_more` stands for the other permanent loads. They lower the frequency, and do not count where mass helps.
    """

    l: Symbol
    EI_l: Expr
    g: Expr
    EI_b: Expr | None = None
    g_more: Expr | None = None
    spacing: Symbol | None = None
    k_f: Symbol | None = None


def verify_vibration(sheet: Sheet, keys: Vibration, floor: Floor) -> None:
    """Under the heading `VIBRATION`, which the caller prints."""
    level = None if keys.demand == "EN-1995" else hamm.LEVELS[keys.demand]
    with sheet.group(VIBRATION):
        keys.state(sheet, "demand", level.wording if level else Text.literal("EN 1995-1-1, 7.3.3"))
        B = keys.give(sheet, "width", "B")
        screed = keys.screed and (keys.screed.give(sheet, "E", "E_s"), keys.screed.give(sheet, "t", "t_s"))
        further = keys.give(sheet, "EI_b", "EI_b_0") if keys.EI_b else None
        girder = keys.girder.symbols(sheet) if keys.girder else None
    m = sheet.step("m", floor.g / _G, unit="kg/m²", text=Text("Masse aus ständiger Last", "Mass of the permanent load"))
    EI_s = None
    if screed:
        text, least = (
            Text("Die Masse enthält den Estrich", "The mass includes the screed"),
            constant(_LIGHTEST_SCREED, "kg/m³"),
        )
        sheet.limit("vibration_mass", m >= least * screed[1], text=text, source=ASSUMPTION)
        EI_s = hamm.screed_stiffness(sheet, *screed)
    if girder and keys.girder and keys.girder.position:
        text = Text("Der Unterzug trägt die Decke", "The girder carries the floor")
        sheet.limit("vibration_girder", girder[2] >= _LEAST_REACTION * floor.g * floor.l, text=text, source=ASSUMPTION)
    EI_l = _summed(sheet, "EI_l", Text("Steifigkeit längs", "Stiffness along the span"), floor.EI_l, EI_s)
    EI_b = _summed(sheet, "EI_b", Text("Steifigkeit quer", "Stiffness across the span"), floor.EI_b, further, EI_s)
    assert EI_l
    if EI_b and EI_b.value > EI_l.value:
        sheet.limit(
            "vibration_across",
            EI_b <= EI_l,
            text=Text("Die Decke trägt längs", "The floor spans along"),
            source=ASSUMPTION,
        )
    f_1 = _frequency(sheet, floor, EI_l, m, girder)
    if level:
        _verify_frequency(sheet, keys, level, f_1, m, floor.l, B)
        sheet.not_covered(level.build_up)
    else:
        en1995.verify_frequency(sheet, f_1)

    b_F = hamm.spread_width(sheet, floor.l, B, EI_l, EI_b, floor.spacing)
    text, source = Text("Einzellast", "Point load"), hamm.METHOD if level else en1995.CLAUSE
    F = sheet.lookup("F_w", 2 if level else 1, "kN", text=text, source=source)
    w = hamm.deflection(sheet, F, floor.l, EI_l, b_F, (girder[0], girder[1]) if girder else None)
    if level:
        hamm.verify_stiffness(sheet, level, w)
        return
    assert EI_b
    with sheet.group(VIBRATION):
        a = keys.give(sheet, "a", "a_v")
    en1995.verify_stiffness(sheet, w, F, a)
    en1995.verify_velocity(sheet, f_1, en1995.modes(sheet, f_1, floor.l, B, EI_l, EI_b), m * B * floor.l, a)


def _summed(sheet: Sheet, name: str, text: Text, *parts: Expr | None) -> Symbol | None:
    present = [part for part in parts if part]
    return sheet.step(name, total(present), unit="kNm²/m", text=text) if present else None


def _frequency(sheet: Sheet, floor: Floor, EI_l: Symbol, m: Symbol, girder: list[Symbol] | None) -> Symbol:
    if floor.g_more:
        m = sheet.step("m_tot", m + floor.g_more / _G, unit="kg/m²", text=Text("Schwingende Masse", "Vibrating mass"))
    if not girder:
        return en1995.frequency(sheet, "f_1", floor.l, EI_l, m, en1995.FREQUENCY, floor.k_f)
    l_U, EI_U, g_U = girder
    f_floor = en1995.frequency(
        sheet, "f_D", floor.l, EI_l, m, Text("Frequenz, starr gelagert", "Frequency on rigid supports")
    )
    m_U = sheet.step("m_U", g_U / _G, unit="kg/m", text=Text("Masse am Unterzug", "Mass on the girder"))
    f_girder = en1995.frequency(sheet, "f_U", l_U, EI_U, m_U, Text("Frequenz des Unterzugs", "Frequency of the girder"))
    return hamm.frequency_on_girder(sheet, f_floor, f_girder)


def _verify_frequency(
    sheet: Sheet, keys: Vibration, level: hamm.Level, f_1: Symbol, m: Symbol, l: Symbol, B: Symbol
) -> None:
    f_lim = hamm.limiting_frequency(sheet, level)
    if (f_1 >= f_lim).holds or not keys.acceleration:
        hamm.verify_frequency(sheet, f_1, f_lim)
        if (f_1 < f_lim).holds and f_1.in_("Hz").value >= hamm.F_MIN:
            sheet.notice(_TOO_SLOW)
        return
    hamm.verify_frequency(sheet, f_1, hamm.least_frequency(sheet))
    with sheet.group(VIBRATION):
        F, zeta, a_lim = (
            keys.acceleration.give(sheet, name, symbol, source=AUTHORS_CHOICE)
            for name, symbol in (("F", "F_t"), ("zeta", "zeta"), ("a_lim", "a_lim"))
        )
    hamm.verify_acceleration(sheet, level, f_1, hamm.modal_mass(sheet, m, l, B), F, zeta, a_lim)
