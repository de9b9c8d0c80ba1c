"""The verifications of a footing, each for one state of its loads."""

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import magnitude, maximum, sqrt, total
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.members.footing.loads import FootingLoads, State
from calcdoc.standards import din1054, en1992
from calcdoc.standards.en1990.actions import Action

_NO_PRESSURE = Text(
    "Sohldruck: In einer Kombination ist $H_k$ nicht kleiner als $V_k$",
    "Soil pressure: in one combination $H_k$ is no less than $V_k$",
)


@struct(slots=False)
class Checks:
    """`sigma` is the soil's value, which `H` lowers if it is `reduced`. `a` is the greatest projection."""

    loads: FootingLoads
    sides: dict[str, Symbol]
    h: Symbol
    a: Symbol
    weight: Symbol
    f_ctd_pl: Symbol
    sigma: Symbol
    reduced: bool
    delta: Symbol | None

    def design_pressure(self, sheet: Sheet, state: State) -> None:
        if sigma := self._pressure(sheet, state, self._vertical(sheet, state, "d")):
            self._verify_soil(sheet, state.unfactored(), sigma)

    def characteristic_pressure(self, sheet: Sheet, state: State) -> None:
        V_k = self._vertical(sheet, state, "k")
        if sigma := self._pressure(sheet, state, V_k):
            self._verify_soil(sheet, state, sigma, V_k)

    def concrete(self, sheet: Sheet, state: State) -> None:
        if sigma := self._pressure(sheet, state, self._vertical(sheet, state, "d")):
            en1992.verify_projection(sheet, self.a, self.h, sigma, self.f_ctd_pl)

    def kern(self, sheet: Sheet, state: State) -> None:
        V_k = self._vertical(sheet, state, "k")
        if V_k.value > 0 and (found := self._eccentricities(sheet, state, V_k, "k")):
            lasting = all(action.permanent for action in state.forces)
            verify = din1054.verify_first_kern if lasting else din1054.verify_second_kern
            verify(sheet, [(e, self.sides[side]) for side, e in found.items()])

    def inclination(self, sheet: Sheet, state: State) -> float:
        """Returns it, or zero where the footing lifts."""
        V_k, H_k = self._vertical(sheet, state, "k"), self._horizontal(sheet, state, "k")
        if not H_k or V_k.value <= 0:
            return 0
        din1054.limit_inclination(sheet, H_k, V_k)
        return H_k.value / V_k.value

    def sliding(self, sheet: Sheet, state: State) -> None:
        assert self.delta
        H_d, V_k = self._horizontal(sheet, state, "d"), self._vertical(sheet, state.unfactored(), "k")
        if H_d and V_k.value > 0:
            din1054.verify_sliding(sheet, H_d, V_k, self.delta)

    def uplift(self, sheet: Sheet, state: State) -> None:
        parts = {action: [-N] for action, N in self._downwards(state).items()}
        _verify_equilibrium(sheet, state, "uplift", Text("Abheben", "Uplift"), "V", parts)

    def tipping(self, side: str, sheet: Sheet, state: State, sign: int) -> None:
        """About the edge on the side of that `sign`."""
        parts = {action: [M if sign > 0 else -M] for action, M in self._moments(state, side).items()}
        for action, N in self._downwards(state).items():
            parts.setdefault(action, []).append(-(N * self.sides[side] / 2))
        text = Text("Kippen in Richtung ${side}$", "Tipping along ${side}$").format(side=side)
        _verify_equilibrium(sheet, state, f"tipping_{side}", text, "M", parts)

    def _pressure(self, sheet: Sheet, state: State, V: Symbol) -> Symbol | None:
        """None where the footing lifts or tips, which other verifications show."""
        index = V.name[-1]
        if V.value <= 0:
            return None
        found = self._eccentricities(sheet, state, V, index)
        outside = [2 * e / self.sides[side] for side, e in found.items() if 2 * e.value >= self.sides[side].value]
        if outside:
            text = Text("Resultierende in der Sohle", "Resultant within the base")
            sheet.verify("resultant", maximum(*outside) if outside[1:] else outside[0], text=text, strict=True)
            return None
        A_ef = din1054.effective_area(sheet, [(found.get(name), side) for name, side in self.sides.items()])
        return sheet.step(f"sigma_E_{index}", V / A_ef, unit="kN/m²", text=Text("Sohldruck", "Soil pressure"))

    def _verify_soil(self, sheet: Sheet, characteristic: State, sigma: Symbol, V_k: Symbol | None = None) -> None:
        resistance = self.sigma
        if self.reduced and (H_k := self._horizontal(sheet, characteristic, "k")):
            V_k = V_k or self._vertical(sheet, characteristic, "k")
            if H_k.value >= V_k.value:
                sheet.not_verified("soil_pressure", _NO_PRESSURE)
                return
            resistance = din1054.inclined_resistance(sheet, resistance, H_k, V_k)
        din1054.verify_pressure(sheet, sigma, resistance)

    def _downwards(self, state: State) -> dict[Action, Expr]:
        forces, own = state.symbols("N"), self.loads.with_own_weight
        return {own: self.weight} | forces | ({own: forces[own] + self.weight} if own in forces else {})

    def _moments(self, state: State, side: str) -> dict[Action, Expr]:
        """At the base."""
        M, H = state.symbols(f"M_{side}"), {action: H * self.h for action, H in state.symbols(f"H_{side}").items()}
        return {action: total(its[action] for its in (M, H) if action in its) for action in M | H}

    def _vertical(self, sheet: Sheet, state: State, index: str) -> Symbol:
        formula, text = state.combination.of(self._downwards(state)), Text("Vertikalkraft", "Vertical force")
        return sheet.step(f"V_{index}", formula, text=text)

    def _horizontal(self, sheet: Sheet, state: State, index: str) -> Symbol | None:
        parts = [state.combination.of(forces) for side in self.sides if (forces := state.symbols(f"H_{side}"))]
        if not parts:
            return None
        formula = sqrt(total(part**2 for part in parts)) if parts[1:] else magnitude(parts[0])
        return sheet.step(f"H_{index}", formula, text=Text("Horizontalkraft", "Horizontal force"))

    def _eccentricities(self, sheet: Sheet, state: State, V: Symbol, index: str) -> dict[str, Symbol]:
        found = {}
        for side in self.sides:
            if moments := self._moments(state, side):
                text = Text("Moment in der Sohle", "Moment at the base")
                M = sheet.step(f"M_{side}_{index}", state.combination.of(moments), unit="kNm", text=text)
                found[side] = din1054.eccentricity(sheet, side, M, V)
        return found


def _verify_equilibrium(
    sheet: Sheet, state: State, id: str, text: Text, letter: str, parts: dict[Action, list[Expr]]
) -> None:
    """Each part of a permanent load takes its own factor. Those of a variable action come and go together."""
    permanent = [part for action, its in parts.items() if action.permanent for part in its]
    variable = [state.combination.of({action: total(its)}) for action, its in parts.items() if not action.permanent]
    din1054.verify_equilibrium(sheet, id, text, letter, permanent, variable)
