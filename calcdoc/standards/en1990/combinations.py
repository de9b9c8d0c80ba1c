"""6.4.3 and 6.5.3: the combinations of actions."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, reduce
from itertools import combinations, product
from operator import mul

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import total
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.din1052 import DIN_1052
from calcdoc.standards.en1990 import EC0
from calcdoc.standards.en1990.actions import ACCIDENTS, FLOOR_LOADS, SNOWS, Action, CategoryName
from calcdoc.standards.en1995_1_1 import EC5
from calcdoc.standards.en1995_1_1.factors import DURATIONS, Duration, Situation

GAMMA_G, GAMMA_G_INF, GAMMA_Q = 1.35, 1.0, 1.5
# DIN 1052's one factor on several variable actions is this share of γ_Q: 1.35 of 1.5.
SIMPLIFIED_SHARE = 0.9
# On the stabilising and the destabilising permanent load: for equilibrium alone, and together with its anchors.
EQUILIBRIUM_FACTORS = ((0.9, 1.1), (1.15, 1.35))
GAMMA_TABLE, EQUILIBRIUM_TABLE = EC0.table("A1.2(B)"), EC0.table("A1.2(A)")
FUNDAMENTAL, ACCIDENTAL = EC0.equation("6.10"), EC0.equation("6.11b")
SIMPLIFIED = DIN_1052.at()


@struct(eq=False, slots=False)
class Combination:
    """Each action with the factors on it, of which there may be none."""

    terms: Mapping[Action, tuple[Expr, ...]]
    source: Source
    situation: Situation = "persistent"

    @property
    def duration(self) -> Duration:
        """That of the shortest action, by EN 1995-1-1, 3.1.3(2)."""
        return max((action.duration for action in self.terms), key=list(DURATIONS).index)

    def factor(self, action: Action) -> float:
        return self._factors.get(action, 0.0)

    @cached_property
    def _factors(self) -> dict[Action, float]:
        return {action: reduce(mul, (one.value for one in factors), 1.0) for action, factors in self.terms.items()}

    def lasting(self) -> "Combination":
        """Its permanent and quasi-permanent part, with the same partial factors."""
        terms = {action: factors for action, factors in self.terms.items() if action.permanent}
        for action, factors in self.terms.items():
            if action.psi and action.psi[2].value:
                gamma = factors[:1] if self.situation == "persistent" else ()
                terms[action] = (*gamma, action.psi[2])
        return Combination(terms, self.source, self.situation)

    def of(self, effects: Mapping[Action, Expr]) -> Expr:
        """The combination's formula on the effects of its actions."""
        return total(reduce(mul, (*self.terms[action], effect)) for action, effect in effects.items())

    @cached_property
    def wording(self) -> Text:
        factors = {action.wording: round(self.factor(action), 4) for action in self.terms}
        terms = (name if factor == 1 else Text.join((factor, name), "·") for name, factor in factors.items())
        return Text.join(terms, " + ")


Factors = Callable[[Action], tuple[Expr, ...]]


@struct
class Actions:
    """`exclusive` lists sets of categories of which only one acts at a time."""

    members: Sequence[Action]
    exclusive: Sequence[Sequence[CategoryName]] = ()
    floor_loads_lead_together: bool = False

    def fundamental(self, gamma_G: Sequence[Symbol], gamma_Q: Symbol) -> Iterator[Combination]:
        """`gamma_G` holds the unfavourable factor, then the favourable one where that can matter."""
        for permanent in self._permanent_terms(gamma_G):
            for terms in self._variable_terms(lambda _: (gamma_Q,), lambda action: (gamma_Q, action.psi[0])):
                yield Combination(permanent | terms, FUNDAMENTAL)

    def simplified(self, gamma_G: Sequence[Symbol], gamma_Q: Symbol, gamma_Q_all: Symbol) -> Iterator[Combination]:
        """DIN 1052: one variable action in full, or several with one smaller factor."""
        for permanent in self._permanent_terms(gamma_G):
            for acting in self._acting_together():
                factor = gamma_Q if len(self._leaders(acting)) == 1 else gamma_Q_all
                yield Combination(permanent | dict.fromkeys(acting, (factor,)), SIMPLIFIED)

    def accidental(self) -> Iterator[Combination]:
        """With ψ_1 on the leading action, the more severe of the two choices that the standard leaves."""
        for accident in (action for action in self.members if action.category in ACCIDENTS):
            for terms in self._variable_terms(lambda action: (action.psi[1],), lambda action: (action.psi[2],)):
                if self._compatible((accident, *terms)):
                    yield Combination(self._unfactored() | {accident: ()} | terms, ACCIDENTAL, "accidental")

    def in_fire(self, frequent: Sequence[CategoryName]) -> Iterator[Combination]:
        """With ψ_2, but ψ_1 on a leading action that is among the `frequent`. No other accident comes with it."""
        for terms in self._variable_terms(
            lambda action: (action.psi[1 if action.category in frequent else 2],), lambda action: (action.psi[2],)
        ):
            yield Combination(self._unfactored() | terms, ACCIDENTAL, "accidental")

    def characteristic(self) -> Iterator[Combination]:
        for terms in self._variable_terms(lambda _: (), lambda action: (action.psi[0],)):
            yield Combination(self._unfactored() | terms, EC0.equation("6.14b"))

    def frequent(self) -> Iterator[Combination]:
        for terms in self._variable_terms(lambda action: (action.psi[1],), lambda action: (action.psi[2],)):
            yield Combination(self._unfactored() | terms, EC0.equation("6.15b"))

    def quasi_permanent(self) -> Iterator[Combination]:
        for terms in self._variable_terms(lambda action: (action.psi[2],), lambda action: (action.psi[2],)):
            yield Combination(self._unfactored() | terms, EC0.equation("6.16b"))

    def final(self, k_def: Symbol) -> Iterator[Combination]:
        """The characteristic combinations with creep, by EN 1995-1-1, 2.2.3(5)."""
        permanent = dict.fromkeys(self._unfactored(), (1 + k_def,))
        for terms in self._variable_terms(
            lambda action: (1 + action.psi[2] * k_def,), lambda action: (action.psi[0] + action.psi[2] * k_def,)
        ):
            yield Combination(permanent | terms, EC5.clause("2.2.3(5)"))

    def _unfactored(self) -> dict[Action, tuple[Expr, ...]]:
        return {action: () for action in self.members if action.permanent}

    def _permanent_terms(self, gamma_G: Sequence[Symbol]) -> Iterator[dict[Action, tuple[Expr, ...]]]:
        permanent = list(self._unfactored())
        for factors in product(gamma_G, repeat=len(permanent)):
            yield {action: (factor,) for action, factor in zip(permanent, factors, strict=True)}

    def _acting_together(self) -> Iterator[tuple[Action, ...]]:
        """Every selection, since an action may be favourable, or raise k_mod by more than it adds to the load."""
        variable = [action for action in self.members if action.psi]
        for count in range(len({action.category for action in variable}) + 1):
            yield from filter(self._compatible, combinations(variable, count))

    def _compatible(self, acting: Sequence[Action]) -> bool:
        present = {action.category for action in acting}
        groups = (*self.exclusive, SNOWS)
        return len(present) == len(acting) and all(len(present.intersection(group)) < 2 for group in groups)

    def _leaders(self, acting: Sequence[Action]) -> list[list[Action]]:
        together = [action for action in acting if self.floor_loads_lead_together and action.category in FLOOR_LOADS]
        return [together] * bool(together) + [[action] for action in acting if action not in together]

    def _variable_terms(self, leading: Factors, accompanying: Factors) -> Iterator[dict[Action, tuple[Expr, ...]]]:
        """An action with a factor of zero is absent, so it must not lend the combination its load duration."""
        yield {}
        for acting in self._acting_together():
            for leaders in self._leaders(acting):
                terms = {action: leading(action) for action in leaders}
                terms |= {action: accompanying(action) for action in acting if action not in leaders}
                if all(factor.value for factors in terms.values() for factor in factors):
                    yield terms
