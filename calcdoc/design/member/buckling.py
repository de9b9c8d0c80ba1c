"""A member's instability factors, with and without creep."""

from collections.abc import Mapping

from calcdoc.core.expression import Symbol
from calcdoc.core.functions import sqrt
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.annexes.supplements import creep
from calcdoc.standards.en1995_1_1 import stability
from calcdoc.standards.en1995_1_1.design_values import Design, Timber


@struct
class Factors:
    k_c: Mapping[str, Symbol]
    stocky: bool


def slenderness(sheet: Sheet, axis: str, l_ef: Symbol, depth: Symbol) -> Symbol:
    text = Text("Schlankheitsgrad um {axis}", "Slenderness about {axis}").format(axis=axis)
    return sheet.step(f"lambda_{axis}", l_ef * sqrt(12) / depth, text=text)


class Buckling:
    """Where creep can count, it always does unless the lasting part of the force is known."""

    def __init__(
        self, timber: Timber, slenderness: Mapping[str, Symbol], beta_c: Symbol, *, lasting_known: bool
    ) -> None:
        self.can_creep = creep.can_creep(timber.design)
        self._by_creep: dict[bool, Factors] = {}
        if lasting_known or not self.can_creep:
            self._by_creep[False] = _factors(timber, slenderness, beta_c, with_creep=False)
        if self.can_creep:
            timber.sheet.heading(Text("Knickbeiwerte mit Kriechen", "Instability factors with creep"))
            self._by_creep[True] = _factors(timber, slenderness, beta_c, with_creep=True)

    def factors(self, design: Design, N_c: Symbol, lasting: Symbol | None) -> Factors:
        if lasting and self.can_creep:
            return self._by_creep[creep.creeps(design, lasting, N_c)]
        return self._by_creep[False not in self._by_creep]


def _factors(timber: Timber, slenderness: Mapping[str, Symbol], beta_c: Symbol, *, with_creep: bool) -> Factors:
    sheet, f_c_0_k = timber.sheet, timber.characteristic("f_c_0_k")
    E = creep.modulus_with_creep(timber) if with_creep else timber.characteristic("E_0_05")
    k_c, stocky = {}, True
    for axis in slenderness:
        index = f"{axis}_fin" if with_creep else axis
        lambda_rel = stability.relative_slenderness(sheet, index, slenderness[axis], f_c_0_k, E)
        k_c[axis] = stability.buckling_factor(sheet, index, lambda_rel, beta_c)
        stocky = stocky and (lambda_rel <= stability.STOCKY).holds
    return Factors(k_c, stocky)
