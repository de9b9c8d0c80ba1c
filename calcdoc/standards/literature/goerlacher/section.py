"""4.1: the γ-method of EN 1995-1-1, Annex B, with cross layers that only hold the others apart.

Layers are numbered from the top. Layer 2 is the reference with γ = 1, and a_2 is positive below the neutral axis.
"""

from collections.abc import Callable, Mapping

from calcdoc.core.expression import PI, Expr, Symbol
from calcdoc.core.functions import magnitude, maximum, total
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.literature.goerlacher import THEORY

MOST_LAYERS = 3
# For an outer layer, the two sides of the fraction s/K_ef, or what stands for it in a glued panel.
Slip = Callable[[int], tuple[Expr, Expr]]


@struct(slots=False)
class Section:
    """A strip of width `b`. `e` holds the distances of the outer layers' centres from that of layer 2."""

    sheet: Sheet
    b: Symbol
    h: Mapping[int, Symbol]
    A: Mapping[int, Symbol]
    e: Mapping[int, Symbol]
    I_0: Symbol
    symmetric: bool

    @property
    def outer(self) -> list[int]:
        """The outer layers that differ from each other."""
        return [1] if self.symmetric else list(self.e)

    @property
    def distinct(self) -> list[int]:
        """The layers that can hold the greatest stress."""
        if (self.symmetric or len(self.h) == 2) and self.h[2].value == self.h[1].value:
            return [1]
        return [1, 2] if self.symmetric else list(self.h)


@struct(slots=False)
class Composite:
    """The section with one stiffness of its joints. A layer on the neutral axis has no `a`."""

    section: Section
    gamma: Mapping[int, Symbol]
    a: Mapping[int, Symbol]
    I_ef: Symbol

    def lever(self, i: int) -> Expr | None:
        """γ·a, which gives a layer's axial stress."""
        if i not in self.a:
            return None
        a = magnitude(self.a[i])
        return self.gamma[i] * a if i in self.gamma else a

    def first_moment(self, i: int) -> Expr:
        """Of an outer layer, which gives the shear flow in its joint."""
        return self.gamma[i] * self.section.A[i] * self.a[i]


def section(
    sheet: Sheet, b: Symbol, h: Mapping[int, Symbol], gaps: Mapping[int, Symbol | None], *, symmetric: bool
) -> Section:
    """`gaps` holds the thickness of the cross layers beside each outer layer, or None."""
    area, distance = (
        Text("Fläche der Längslage {i}", "Area of layer {i}"),
        Text("Achsabstand der Lagen {i} und 2", "Distance between the centres of layers {i} and 2"),
    )
    A = {i: sheet.step(f"A_{i}", b * h[i], unit="cm²", text=area.format(i=i)) for i in h if not (symmetric and i == 3)}
    e = {
        i: sheet.step(f"e_{i}", h[i] / 2 + d + h[2] / 2 if d else h[i] / 2 + h[2] / 2, text=distance.format(i=i))
        for i, d in gaps.items()
        if not (symmetric and i == 3)
    }
    cubes = 2 * h[1] ** 3 + h[2] ** 3 if symmetric else total(depth**3 for depth in h.values())
    text = Text("Summe der Eigenträgheitsmomente", "Sum of the layers' own second moments")
    I_0 = sheet.step("I_0", b * cubes / 12, unit="cm⁴", text=text, source=THEORY)
    return Section(sheet, b, h, A, e, I_0, symmetric)


def composite(section: Section, E: Symbol, span: Symbol, slip: Slip, suffix: str = "") -> Composite:
    sheet, A, e = section.sheet, section.A, section.e
    gamma = {}
    for i in section.outer:
        above, below = slip(i)
        text = Text("Nachgiebigkeitsfaktor der Lage {i}", "Connection efficiency of layer {i}").format(i=i)
        formula = (1 + PI**2 * E * A[i] * above / (span**2 * below)) ** -1
        gamma[i] = sheet.step(f"gamma_{i}{suffix}", formula, text=text, source=THEORY)

    def lever(i: int, formula: Expr) -> Symbol:
        text = Text("Abstand der Lage {i} von der Nulllinie", "Distance of layer {i} from the neutral axis")
        return sheet.step(f"a_{i}{suffix}", formula, text=text.format(i=i), source=THEORY)

    a: dict[int, Symbol] = {}
    if section.symmetric:
        a[1] = e[1]
    elif gamma:
        moment, area = gamma[1] * A[1] * e[1], gamma[1] * A[1] + A[2]
        if 3 in gamma:
            moment, area = moment - gamma[3] * A[3] * e[3], area + gamma[3] * A[3]
        a_2 = lever(2, moment / area)
        a = {1: lever(1, e[1] - a_2), 2: a_2} | ({3: lever(3, e[3] + a_2)} if 3 in gamma else {})
    if section.symmetric:
        steiner = [2 * gamma[1] * a[1] ** 2 * A[1]]
    else:
        steiner = [(gamma[i] * a[i] ** 2 if i in gamma else a[i] ** 2) * A[i] for i in a]
    text = Text("Wirksames Flächenträgheitsmoment", "Effective second moment of area")
    I_ef = sheet.step(f"I_ef{suffix}", total([section.I_0, *steiner]), unit="cm⁴", text=text, source=THEORY)
    return Composite(section, gamma, a, I_ef)


def contact_modulus(section: Section) -> Symbol:
    """The section modulus of the longitudinal layers under a stiff bearing, which keeps their ends in one plane."""
    sheet, h, A, e = section.sheet, section.h, section.A, section.e
    if section.symmetric:
        modulus = (section.I_0 + 2 * A[1] * e[1] ** 2) / (e[1] + h[1] / 2)
    elif e:
        text = Text("Schwerpunkt der Längslagen, ab Lage 2", "Centroid of the longitudinal layers, from layer 2")
        moment = A[1] * e[1] - A[3] * e[3] if 3 in e else A[1] * e[1]
        z_s = sheet.step("z_s", moment / total(A.values()), text=text)
        arms: dict[int, Expr] = {1: e[1] - z_s, 2: z_s} | ({3: e[3] + z_s} if 3 in e else {})
        inertia = total([section.I_0, *(A[i] * arm**2 for i, arm in arms.items())])
        modulus = inertia / maximum(*(arms[i] + h[i] / 2 for i in (1, len(h))))
    else:
        modulus = section.I_0 / (h[1] / 2)
    text = Text("Widerstandsmoment der Aufstandsfläche", "Section modulus of the contact area")
    return sheet.step("W_c", modulus, unit="cm³", text=text)


def greatest(candidates: list[Expr]) -> Expr:
    return candidates[0] if len(candidates) == 1 else maximum(*candidates)


def edge_distance(state: Composite) -> Expr:
    """The greatest stress at any layer's edge is M/I_ef times this."""
    section, candidates = state.section, []
    for i in section.distinct:
        lever = state.lever(i)
        candidates.append(lever + section.h[i] / 2 if lever else section.h[i] / 2)
    return greatest(candidates)


def greatest_first_moment(state: Composite) -> Expr:
    """Shear peaks where a layer's axial stress is zero. In a loose section every layer has such a place."""
    section, b, h = state.section, state.section.b, state.section.h
    if not section.outer:
        return b * h[1] ** 2 / 8
    candidates = []
    for i in section.outer:
        lever = state.gamma[i] * state.a[i]
        if (abs(lever) < h[i] / 2).holds:
            candidates.append(b * (h[i] / 2 + lever) ** 2 / 2)
        elif not section.symmetric:
            candidates.append(state.first_moment(i))
    if section.symmetric:
        candidates.append(state.first_moment(1) + b * h[2] ** 2 / 8)
    elif 2 in section.distinct and (abs(state.a[2]) < h[2] / 2).holds:
        candidates.append(state.first_moment(1) + b * (h[2] / 2 - state.a[2]) ** 2 / 2)
    return greatest(candidates)
