"""Static equilibrium (EQU): whether a support lifts when the permanent loads that hold it down count for less."""

from collections.abc import Sequence

from calcdoc.analysis.effects import Effect, combined
from calcdoc.core.expression import Expr, constant
from calcdoc.design.loads.effects import Effects
from calcdoc.design.loads.loading import Loading, distinct
from calcdoc.design.passing.force import NEGLIGIBLE
from calcdoc.standards.en1990.actions import Action
from calcdoc.standards.en1990.combinations import EQUILIBRIUM_FACTORS, EQUILIBRIUM_TABLE, Combination


class Equilibrium:
    """Of one support. `permanent` holds what each permanent load, span by span, adds to its reaction."""

    def __init__(self, loading: Loading, effects: Effects, permanent: Sequence[float]) -> None:
        # A permanent share that acts either way, as from a storey's lean, holds nothing down.
        unsure = sum(effect.extreme(1) - effect.fixed for action, effect in effects.items() if action.permanent)
        self.stabilising = sum(part for part in permanent if part > 0) - unsure
        self.destabilising = sum(part for part in permanent if part < 0)
        sizes = {"G_stb": self.stabilising, "G_dst": self.destabilising}
        parts = {Action(name, "permanent", name, "permanent", ()): Effect(size) for name, size in sizes.items()}
        self.effects = {**effects, **parts}
        self.combinations: list[Combination] = []
        if min(effect.extreme(-1) for effect in self.effects.values()) > -NEGLIGIBLE:
            return
        factored: list[dict[Action, tuple[Expr, ...]]] = [
            {
                action: (constant(factor),)
                for action, factor in zip(parts, factors, strict=True)
                if abs(parts[action].fixed) > NEGLIGIBLE
            }
            for factors in EQUILIBRIUM_FACTORS
        ]
        variable = [
            {action: factors for action, factors in one.terms.items() if not action.permanent}
            for one in loading.ultimate
            if one.situation == "persistent"
        ]
        self.combinations = [
            one for G in factored for one in distinct(Combination(G | Q, EQUILIBRIUM_TABLE) for Q in variable)
        ]

    def least(self) -> tuple[Combination, float]:
        return min(((one, combined(one, self.effects, -1)) for one in self.combinations), key=lambda found: found[1])
