"""The statics of a member, under its actions and their combinations."""

from collections.abc import Iterator, Sequence

from calcdoc.analysis import patterns
from calcdoc.analysis.layout import Layout, Span
from calcdoc.design.loads.loading import Loading
from calcdoc.design.spans.applied import Applied
from calcdoc.standards.en1990.actions import Action
from calcdoc.standards.en1990.combinations import Combination

Part = patterns.Part[Action, Applied]
Arrangement = patterns.Arrangement[Action, Applied, Combination]
Peak = patterns.Peak[Action, Applied, Combination]


class Analysis(patterns.Envelopes[Action, Applied, Combination]):
    def __init__(self, layout: Layout, solve: patterns.Solve, loads: Sequence[Applied], loading: Loading) -> None:
        by_action: dict[Action, list[Applied]] = {action: [] for action in loading.actions.members}
        for load in loads:
            for action in loading.actions_of(load.share):
                by_action[action].append(load)
        super().__init__(layout, solve, loads, by_action)

    def permanent_reactions(self) -> dict[str, list[float]]:
        """What each support gets: from the loads of each span and sign, and from each part that may be absent."""
        fixed = [one for one in self.loads if one.nature.category == "permanent" and not (one.patterned or one.tips)]
        free = [part for action, parts in self.parts.items() if action.permanent for part in parts if part.span]
        found = self.reactions_by_span(fixed)
        for support in self.layout.supports:
            found[support.name] += [part.at("reaction", patterns.Place(support.x)) for part in free]
        return found

    def _parts(self, action: Action, loads: Sequence[Applied]) -> Iterator[Part]:
        """Walls tip to the right or to the left. One part is the other's opposite, so only one is unfavourable."""
        yield from super()._parts(action, [load for load in loads if not load.tips])
        for way in (1, -1):
            if pairs := [load for load in loads if load.tips == way]:
                whole = Span(0, 0, self.layout.length, cantilever=False)
                yield patterns.Part(action, whole, pairs, self._solve(load.whole() for load in pairs))

    def _halves(self, part: Part, x: float) -> list[Part]:
        return [part] if tipping(part) else super()._halves(part, x)


def tipping(part: Part) -> int:
    """The way that walls tip in this part; zero if it holds other loads."""
    return part.loads[0].tips
