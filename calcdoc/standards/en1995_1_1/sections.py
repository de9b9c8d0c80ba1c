"""6.1 to 6.3: a rectangular section under axial force and bending, with and without buckling."""

from collections.abc import Mapping, Sequence

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import magnitude, maximum, total
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.en1995_1_1 import EC5
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.materials import Material

K_M = 0.7
OTHER_AXIS = {"y": "z", "z": "y"}
BENDING = Text("Biegung", "Bending")
# The equations, by the axis whose moment counts in full.
_BENDING_ALONE = {"y": "6.11", "z": "6.12"}
_WITH_TENSION = {"y": "6.17", "z": "6.18"}
_WITH_COMPRESSION = {"y": "6.19", "z": "6.20"}
_WITH_BUCKLING = {"y": "6.23", "z": "6.24"}
_WEAKER_INSIDE = Text(
    "Kombiniertes Brettschichtholz hat innen schwächere Lamellen, und diese liegen hier am gebogenen Rand. "
    "Prüfen Sie, ob $f_m_k$ dafür gilt.",
    "Combined glulam has weaker laminations inside, and here they lie at the edge in bending. "
    "Check that $f_m_k$ holds for that.",
)


@struct
class Stress:
    """A design stress with the strength that it is compared with."""

    sigma: Expr
    f: Expr

    def ratio(self, reduction: Symbol | None = None) -> Expr:
        return self.sigma / (reduction * self.f if reduction else self.f)


def compression(timber: Timber, N: Symbol, A: Symbol) -> Stress:
    f = timber.strength("f_c_0_d")
    return Stress(
        timber.sheet.step("sigma_c_0_d", magnitude(N) / A, text=Text("Druckspannung", "Compressive stress")), f
    )


def tension(timber: Timber, N: Symbol, A: Symbol, k_l: Symbol | None, k_h: Symbol | None = None) -> Stress:
    sheet, f = timber.sheet, timber.strength("f_t_0_d")
    if k_l:
        f = sheet.step("f_t_0_l_d", k_l * f, text=Text("Zugfestigkeit mit Längenbeiwert", "Strength for this length"))
    if k_h:
        f = sheet.step("f_t_0_h_d", k_h * f, text=Text("Zugfestigkeit mit Höhenbeiwert", "Strength for this size"))
    return Stress(sheet.step("sigma_t_0_d", magnitude(N) / A, text=Text("Zugspannung", "Tensile stress")), f)


def bending_strength_name(material: Material, axis: str) -> str:
    """Without `_k` or `_d`. About z, LVL bends the other way than it lies."""
    if axis != "z" or material.family != "lvl":
        return "f_m"
    return "f_m_edge" if material.flatwise else "f_m_flat"


def warn_of_inner_laminations(timber: Timber) -> None:
    """For bending about z, or of a section that has lost an outer face."""
    if timber.material.combined:
        timber.sheet.notice(_WEAKER_INSIDE)


def bending(timber: Timber, axis: str, M: Symbol, W: Symbol, k_h: Symbol | None) -> Stress:
    """`axis` is "y", "z", or empty in a beam. `k_h` is the depth factor for that axis."""
    sheet, index = timber.sheet, f"_{axis}" if axis else ""
    f = timber.strength(f"{bending_strength_name(timber.material, axis)}_d")
    if axis == "z":
        warn_of_inner_laminations(timber)
    if k_h and k_h.value != 1:
        f = sheet.step(
            f"f_m_{axis or 'y'}_d", k_h * f, text=Text("Biegefestigkeit mit Höhenbeiwert", "Strength for this depth")
        )
    return Stress(sheet.step(f"sigma_m{index}_d", magnitude(M) / W, text=Text("Biegespannung", "Bending stress")), f)


def redistribution_factor(sheet: Sheet) -> Symbol:
    text, row = Text("Beiwert für Doppelbiegung", "Redistribution factor"), Text("Rechteck", "rectangle")
    return sheet.lookup("k_m", K_M, text=text, source=EC5.clause("6.1.6(2)"), row=row)


def _bending_terms(axis: str, bent: Mapping[str, Stress], k_m: Symbol | None) -> list[Expr]:
    """The moment about `axis` counts in full."""
    return [one.ratio() if about == axis or not k_m else k_m * one.ratio() for about, one in bent.items()]


def verify_tension(sheet: Sheet, id: str, stress: Stress, text: Text) -> Symbol:
    return sheet.verify(id, stress.ratio(), text=text, source=EC5.equation("6.1"))


def verify_compression(sheet: Sheet, id: str, stress: Stress, text: Text) -> Symbol:
    return sheet.verify(id, stress.ratio(), text=text, source=EC5.equation("6.2"))


def verify_bending(sheet: Sheet, stress: Stress, text: Text = BENDING, id: str = "bending") -> Symbol:
    """About one axis, with no axial force."""
    return sheet.verify(id, stress.ratio(), text=text, source=EC5.equation(_BENDING_ALONE["y"]))


def verify_pressed_and_bent(sheet: Sheet, id: str, axial: Stress, bent: Stress, text: Text) -> Symbol:
    return sheet.verify(id, axial.ratio() ** 2 + bent.ratio(), text=text, source=EC5.equation(_WITH_COMPRESSION["y"]))


def verify_linear_sum(sheet: Sheet, id: str, parts: Sequence[Sequence[Stress]], text: Text, *, pulls: bool) -> Symbol:
    """Axial stress plus bending, in the worst of a section's parts. Compression is not squared as in (6.19)."""
    sums, source = [total(one.ratio() for one in part) for part in parts], EC5.equation(_WITH_TENSION["y"])
    ratio = maximum(*sums) if len(sums) > 1 else sums[0]
    return sheet.verify(id, ratio, text=text, source=source if pulls else source.analogous())


def verify_section(
    sheet: Sheet, axial: Stress | None, bent: Mapping[str, Stress], *, in_tension: bool, alone: bool = True
) -> None:
    """The axial stress is also verified `alone`."""
    terms, numbers, text = [], _BENDING_ALONE, BENDING
    if axial and in_tension:
        if alone:
            verify_tension(sheet, "tension", axial, Text("Zug", "Tension"))
        terms, numbers, text = [axial.ratio()], _WITH_TENSION, Text("Biegung und Zug", "Bending and tension")
    elif axial:
        if alone:
            verify_compression(sheet, "compression", axial, Text("Druck", "Compression"))
        terms, numbers = [axial.ratio() ** 2], _WITH_COMPRESSION
        text = Text("Biegung und Druck", "Bending and compression")
    if bent:
        k_m = redistribution_factor(sheet) if len(bent) > 1 else None
        sums = [total(terms + _bending_terms(axis, bent, k_m)) for axis in bent]
        source = EC5.equation(*(numbers[axis] for axis in bent))
        sheet.verify("bending", maximum(*sums) if k_m else sums[0], text=text, source=source)


def verify_buckling(sheet: Sheet, axial: Stress, bent: Mapping[str, Stress], k_c: Mapping[str, Symbol]) -> None:
    k_m = redistribution_factor(sheet) if bent else None
    sums = [total([axial.ratio(k_c[axis]), *_bending_terms(axis, bent, k_m)]) for axis in "yz"]
    text = Text("Knicken um y und um z", "Buckling about y and about z")
    sheet.verify("buckling", maximum(*sums), text=text, source=EC5.equation(*_WITH_BUCKLING.values()))


def verify_buckling_about_y(sheet: Sheet, axial: Stress, bent: Stress | None, k_c: Symbol, text: Text) -> None:
    """For a member that cannot buckle about z, such as a wall."""
    ratio = axial.ratio(k_c) + bent.ratio() if bent else axial.ratio(k_c)
    sheet.verify("buckling", ratio, text=text, source=EC5.equation(_WITH_BUCKLING["y"]))


LATERAL_BUCKLING = Text("Biegedrillknicken", "Lateral torsional buckling")


def verify_lateral_buckling(sheet: Sheet, strong: Stress, k_crit: Symbol, weak: Stress | None = None) -> None:
    """The standard has no term for the weak axis, so it is added in full."""
    ratio, source = strong.ratio(k_crit), EC5.equation("6.33")
    if weak:
        ratio, source = ratio + weak.ratio(), source.analogous()
    sheet.verify("lateral_buckling", ratio, text=LATERAL_BUCKLING, source=source)


def verify_lateral_buckling_in_compression(
    sheet: Sheet, axial: Stress, strong: Stress, weak: Stress | None, k_crit: Symbol, k_c: tuple[Symbol, Symbol]
) -> None:
    """`k_c` is that of the strong axis, then of the weak one.

    With both moments the two interactions of the German annex apply. The squared term would understate a beam that
    has hardly any axial force, so (6.33) is kept beside (6.35).
    """
    bent, source = strong.ratio(k_crit), EC5.equation("6.33", "6.35")
    sums = [bent, bent**2 + axial.ratio(k_c[1])]
    if weak:
        sums = [axial.ratio(k_c[0]) + bent + weak.ratio() ** 2, sums[1] + weak.ratio()]
        source = EC5.equation("6.35").analogous()
    sheet.verify("lateral_buckling", maximum(*sums), text=LATERAL_BUCKLING, source=source)
