"""The Weibull-based format of Danzer, Dietsch and Winter, which prEN 1995-1-1 took over with other factors."""

from abc import abstractmethod

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import maximum, minimum
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.annexes.supplements.holes import shear_share
from calcdoc.standards.holes import rules
from calcdoc.standards.holes.opening import other
from calcdoc.standards.holes.rules import Quadrant, Rules, Splitting

VOLUME_FACTOR = Text("Volumenbeiwert", "Volume factor")
REFERENCE_VOLUME = Text("Bezugsvolumen", "Reference volume")
GROUP_FACTOR = Text("Gruppenbeiwert", "Group factor")
ECCENTRICITY_FACTOR = Text("Beiwert für die Ausmitte", "Eccentricity factor")
SHEAR_LENGTH = Text("Verteilungslänge für Querkraft", "Distribution length for shear")
MOMENT_LENGTH = Text("Verteilungslänge für Moment", "Distribution length for the moment")
_ECCENTRICITY = Text("Ausmitte, positiv zum Zugrand", "Eccentricity, positive towards the tension edge")


@struct
class Citations:
    """Where the document in use has each equation. `near` is the compressed side of the hole, `far` the stretched."""

    total: Source
    check: Source
    shear_force: Source
    shear_length: Source
    near_force: Source
    near_length: Source
    far_force: Source
    far_length: Source


def not_negative(formula: Expr) -> Expr:
    return formula if formula.value >= 0 else maximum(formula, 0)


class Weibull(Rules):
    cite: Citations
    k_space: Symbol | None = None
    k_vol: Symbol
    l_t_90_V: Symbol

    @abstractmethod
    def eccentricity_factor(self, quadrant: Quadrant, chord: Symbol) -> Symbol: ...

    def horizontal_group_factor(self, l_z: Symbol, source: Source) -> Symbol:
        h, d = self.hole.h, self.hole.depth
        formula = minimum(1, 1 - 0.2 * ((1.5 * h - l_z) / (1.5 * h)), 1 - 0.4 * ((5 * d - l_z) / (5 * d)))
        return self.sheet.step("k_space", formula, text=GROUP_FACTOR, source=source)

    def shear_length(self, d: Symbol) -> Symbol:
        return self.sheet.step("l_t_90_V", 1.3 * d, text=SHEAR_LENGTH, source=self.cite.shear_length)

    def eccentric_splitting(self, V: Expr, M: Expr, quadrant: Quadrant) -> Splitting:
        sheet, cite, h, d = self.sheet, self.cite, self.hole.h, self.hole.depth
        chords, stretched = self.hole.levels[quadrant.level], quadrant.face == quadrant.tension
        k = self.eccentricity_factor(quadrant, chords[quadrant.face])
        F_V = sheet.step("F_t_V_d", shear_share(V, 0.7 * d, h) * k, text=rules.FROM_SHEAR, source=cite.shear_force)
        e = sheet.step("e", (chords[other(quadrant.tension)] - chords[quadrant.tension]) / 2, text=_ECCENTRICITY)
        if stretched:
            formula, source = not_negative(M * (d / h**3) * 0.22 * (e + 0.19 * d)), cite.far_force
        else:
            lever = maximum(-0.62 * (e - 0.13 * d), -0.2 * (e - 0.45 * d), 0.3 * (e - 0.08 * d))
            formula, source = M * (d / h**3) * lever, cite.near_force
        F_M = sheet.step("F_t_M_d", formula, text=rules.FROM_MOMENT, source=source)
        splitting = self.total(F_V, F_M)
        if not self.reinforced:
            length = 0.4 * d if stretched else minimum(maximum(0.8 * d * (1 - e / d), 0.6 * d), d)
            source = cite.far_length if stretched else cite.near_length
            self.verify_timber(F_V, F_M, sheet.step("l_t_90_M", length, text=MOMENT_LENGTH, source=source))
        return splitting

    def verify_timber(self, F_V: Symbol, F_M: Symbol, l_t_90_M: Symbol) -> None:
        factors = 0.5 * self.hole.b * self.k_vol
        resistance = (factors * self.k_space if self.k_space else factors) * self.timber.strength("f_t_90_d")
        ratio = (F_V / self.l_t_90_V + F_M / l_t_90_M) / resistance
        self.sheet.verify("tension_perp", ratio, text=rules.TENSION_PERP, source=self.cite.check)

    def total(self, F_V: Symbol, F_M: Symbol) -> Splitting:
        formula = (F_V + F_M) / self.k_space if self.k_space and self.reinforced else F_V + F_M
        source = self.cite.total if self.reinforced else None
        return Splitting(F_V, F_M, self.sheet.step("F_t_90_d", formula, text=rules.SPLITTING_FORCE, source=source))
