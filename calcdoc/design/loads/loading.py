"""From a position's loads to its actions and combinations, and their tables on the sheet."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Cell
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import NO_UNIT
from calcdoc.design.loads.inputs import LoadedPosition
from calcdoc.design.passing.reaction import Nature
from calcdoc.standards.en1990 import EC0
from calcdoc.standards.en1990 import combinations as en1990
from calcdoc.standards.en1990.actions import CATEGORIES, PSI_TABLE, Action, CategoryName
from calcdoc.standards.en1990.combinations import Actions, Combination
from calcdoc.standards.en1995_1_1.design_values import Design
from calcdoc.standards.en1995_1_1.factors import DURATIONS, Duration

MOST_COMBINATIONS = 500
NUMBER = Text("Nr.", "No.")
COMBINATION = Text("Kombination", "Combination")
DURATION = Text("KLED", "Duration")
COLUMNS = (NUMBER, COMBINATION, DURATION, Text("$k_mod$", "$k_mod$"))
_RULES = {
    "EN-1990": Text("EN 1990", "EN 1990"),
    "DIN-1052": Text("vereinfacht nach DIN 1052", "simplified, to DIN 1052"),
}
_OPPOSING = "opposing"


@struct
class Share:
    """A load, as far as combinations care. A negative one acts against the usual direction."""

    nature: Nature
    negative: bool

    @property
    def opposing(self) -> bool:
        """A permanent share that acts either way, as from a storey's lean, stays with the weight that causes it."""
        return self.negative and not self.nature.patterned


class Loading:
    """`reversible` says whether a favourable permanent load can matter. `exclusive` adds to the author's."""

    def __init__(
        self,
        sheet: Sheet,
        data: LoadedPosition,
        shares: Sequence[Share],
        *,
        reversible: bool,
        exclusive: Sequence[Sequence[CategoryName]] = (),
    ) -> None:
        self.sheet, self.data, self.annex = sheet, data, data.annex
        self._reversible, self._shares = reversible, shares
        self._permanent_signs = {share.opposing for share in shares if share.nature.category == "permanent"}
        self.actions = Actions(
            list(self._actions()), [*data.exclusive, *exclusive], self.annex.floor_loads_lead_together
        )
        data.state(sheet, "combination_rule", _RULES[data.combination_rule])
        present = {action.category for action in self.actions.members}
        # A project's default names actions that most of its positions lack.
        if groups := [group for group in data.exclusive if present.intersection(group)]:
            choices = (Text.join((CATEGORIES[name].letter for name in group), " / ") for group in groups)
            data.state(sheet, "exclusive", Text.join(choices, "; "))
        if data.parameters.k_mod:
            sheet.notice(
                Text(
                    "Das festgelegte $k_mod$ gilt hier für jede Kombination, auch für ständige Last allein.",
                    "The author's $k_mod$ holds for every combination here, even for permanent load alone.",
                )
            )
        self.ultimate = self._ultimate()
        self._numbers = {combination: number for number, combination in enumerate(self.ultimate, 1)}

    def actions_of(self, share: Share) -> list[Action]:
        """A load without a case acts in every case of its category."""
        nature = self._sorted(share)
        alike = [action for action in self.actions.members if action.category == nature.category]
        if nature.case or nature.category == "permanent":
            return [action for action in alike if action.case == nature.case]
        return alike

    def number(self, combination: Combination) -> int:
        return self._numbers[combination]

    def title(self, combination: Combination) -> Text:
        return Text("Kombination {n}", "Combination {n}").format(n=self.number(combination))

    def titles(self, worked: Sequence[Combination]) -> Iterator[Text]:
        """A combination that is worked more than once has a different load pattern each time."""
        for index, one in enumerate(worked):
            pattern = Text("Laststellung {n}", "load pattern {n}").format(n=worked[: index + 1].count(one))
            yield Text.join((self.title(one), pattern)) if worked.count(one) > 1 else self.title(one)

    @property
    def source(self) -> Source:
        """Of all combinations for the ultimate limit state."""
        first, last = self.ultimate[0].source, self.ultimate[-1].source
        if first == last:
            return first
        return Source(
            first.document,
            Text.join(filter(None, (first.place, last.place if first.document is EC0 else last.wording))),
        )

    def design(self, sheet: Sheet, combination: Combination) -> Design:
        return self.data.design_for(sheet, combination.duration, combination.situation)

    def k_mod(self, combination: Combination) -> Symbol:
        return self._k_mod[combination.duration]

    def cells(self, combination: Combination) -> list[Cell]:
        """One row under `COLUMNS`."""
        return [self.number(combination), combination.wording, DURATIONS[combination.duration], self.k_mod(combination)]

    def print_actions(self, listed: Collection[Action] = ()) -> None:
        """Cases that another table has `listed` share a row."""
        heads = [Text("Zeichen", "Symbol"), Text("Einwirkung", "Action"), DURATION]
        heads += [Text(f"$psi_{index}$", f"$psi_{index}$") for index in range(3)]
        rows: list[list[Cell]] = []
        notes = []
        for name, category in CATEGORIES.items():
            cases = [action for action in self.actions.members if action.category == name]
            shown = [(action.name, self._described(action), action) for action in cases]
            several = len(cases) > 1 and name != "permanent"
            if several and set(cases) <= set(listed) and len({action.duration for action in cases}) == 1:
                text = Text("{action}; die Fälle schließen sich aus", "{action}; the cases exclude each other")
                shown = [(f"{cases[0].name} … {cases[-1].name}", text.format(action=category.text), cases[0])]
            elif several:
                text = Text("{cases} schließen sich aus ({action}).", "{cases} exclude each other ({action}).")
                notes.append(text.format(cases=", ".join(action.name for action in cases), action=category.text))
            rows += [[sign, words, DURATIONS[one.duration], *(one.psi or (None,) * 3)] for sign, words, one in shown]
        source = replace(PSI_TABLE, credited=self.annex.basis_of_design)
        self.sheet.table(Text("Einwirkungen", "Actions"), heads, rows, source=source)
        for note in notes:
            self.sheet.note(note)

    @cached_property
    def _k_mod(self) -> dict[Duration, Symbol]:
        return {duration: self.data.design_for(self.sheet.trial(), duration).k_mod for duration in DURATIONS}

    def _sorted(self, share: Share) -> Nature:
        """Permanent loads that act against each other are two actions, so that each can be the favourable one."""
        if share.nature.category != "permanent":
            return share.nature
        return replace(share.nature, case=_OPPOSING if share.opposing and len(self._permanent_signs) > 1 else "")

    def _described(self, action: Action) -> Text:
        if action.permanent and action.case:
            return Text("ständige Last, entgegengesetzt", "permanent load, opposing")
        return Nature(action.category, action.case).wording

    def _actions(self) -> Iterator[Action]:
        natures = [self._sorted(share) for share in self._shares]
        for name, category in CATEGORIES.items():
            alike = [nature for nature in natures if nature.category == name]
            cases = list(dict.fromkeys(nature.case for nature in alike))
            cases = sorted(cases) if name == "permanent" else [case for case in cases if case] or cases
            usual = self.annex.duration(name) or "permanent"
            psi = tuple(
                Symbol(f"psi_{index}_{category.letter}", value, NO_UNIT, exact=True)
                for index, value in enumerate(category.psi or ())
            )
            for number, case in enumerate(cases, 1):
                durations: list[Duration] = [nature.duration or usual for nature in alike if nature.case in ("", case)]
                letter = category.letter + (str(number) if len(cases) > 1 else "")
                yield Action(letter, name, case, min(durations, key=list(DURATIONS).index), psi)

    def _ultimate(self) -> list[Combination]:
        gamma_G = [self.data.parameters.load_factor(self.sheet, "gamma_G", en1990.GAMMA_G)]
        if self._reversible and self._permanent_signs:
            gamma_G.append(self.data.parameters.load_factor(self.sheet, "gamma_G_inf", en1990.GAMMA_G_INF))
        gamma_Q = self.data.parameters.load_factor(self.sheet, "gamma_Q", en1990.GAMMA_Q)
        if self.data.combination_rule == "EN-1990":
            persistent = self.actions.fundamental(gamma_G, gamma_Q)
        else:
            text = Text("Beiwert für mehrere veränderliche Lasten", "Factor for several variable loads")
            share = Quantity.of(en1990.SIMPLIFIED_SHARE * gamma_Q.value)
            gamma_Q_all = self.sheet.given("gamma_Q_n", share, text=text, source=en1990.SIMPLIFIED)
            persistent = self.actions.simplified(gamma_G, gamma_Q, gamma_Q_all)
        return distinct(persistent) + distinct(self.actions.accidental())


def distinct(combinations: Iterable[Combination]) -> list[Combination]:
    """Without repeats, and without the one that has no load at all."""
    found: dict[frozenset[tuple[Action, float]], Combination] = {}
    for combination in combinations:
        if combination.terms:
            found.setdefault(frozenset((one, combination.factor(one)) for one in combination.terms), combination)
        if len(found) > MOST_COMBINATIONS:
            text = Text(
                "Das ergibt mehr als {most} Kombinationen. Fassen Sie Fälle zusammen oder nutzen Sie `exclusive`.",
                "This gives more than {most} combinations. Merge cases, or use `exclusive`.",
            )
            raise Refusal(text.format(most=MOST_COMBINATIONS), "loads")
    return list(found.values())
