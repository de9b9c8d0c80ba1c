"""`combination`: the design values of one force, moment or load from its characteristic parts."""

from collections.abc import Iterator
from typing import Annotated

from calcdoc.analysis.effects import Effect, combined
from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import total
from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Column
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import Unit, unit_named
from calcdoc.design.loads.effects import occurrences
from calcdoc.design.loads.inputs import MOST_LOADS, Load, LoadedPosition
from calcdoc.design.loads.loading import COLUMNS, COMBINATION, Loading, Share, distinct
from calcdoc.design.loads.opposed import uncancelled
from calcdoc.design.loads.reactions import design_extremes, extreme_columns
from calcdoc.design.loads.slips import warn_of_size, warn_of_spellings
from calcdoc.design.passing.force import Sense, design_force
from calcdoc.design.passing.reaction import Nature
from calcdoc.inputs.fields import Measure
from calcdoc.inputs.models import key
from calcdoc.inputs.position import PositionType
from calcdoc.standards.en1990.actions import Action
from calcdoc.standards.en1990.combinations import Combination
from calcdoc.standards.en1995_1_1.factors import DURATIONS


class Contribution(Load):
    value: Annotated[Quantity, Measure(None)] | None = key("Charakteristischer Wert", "Characteristic value", None)

    def faults(self) -> Iterator[Refusal]:
        yield from super().faults()
        if self.reaction:
            yield from self.refuse_given(
                Text("Den Wert liefert das Auflager.", "The support gives the value."), "value"
            )
        elif self.value is None:
            yield self.missing("value")

    @property
    def unit(self) -> Unit:
        return self.value.unit if self.value else unit_named("kN")


class Combinations(LoadedPosition):
    loads: list[Contribution] = key("Lasten", "Loads", min_length=1, max_length=MOST_LOADS)

    def faults(self) -> Iterator[Refusal]:
        yield from self.load_faults(self.loads)
        for index, load in enumerate(self.loads):
            if load.unit.dimension is not self.loads[0].unit.dimension:
                text = Text("Alle Werte müssen von gleicher Art sein.", "All values must be of the same kind.")
                yield Refusal(text, "loads", index)


@struct
class _Value:
    number: int
    nature: Nature
    size: Expr


class _Sums:
    """The characteristic values, sorted by action."""

    def __init__(self, sheet: Sheet, data: Combinations) -> None:
        self.sheet, self.unit = sheet, _printed_unit(data.loads[0].unit)
        # Reactions are positive in compression. Other values have whatever sign the author means.
        self.sense: Sense | None = "compression" if any(load.reaction for load in data.loads) else None
        reactions = [load.reaction for load in data.loads if load.reaction]
        self.support = reactions[0].support._replace(position=reactions[0].position) if len(reactions) == 1 else None
        entered: list[_Value] = []
        for number, load in enumerate(data.loads, 1):
            if load.value:
                warn_of_size(sheet, load.value)
                given = load.put(sheet, f"E_{number}", load.value.to(self.unit), load.nature)
                entered.append(_Value(number, load.nature, given))
            else:
                entered += [_Value(number, nature, one) for _, nature, one in load.received(sheet, number)]
        natures = uncancelled(sheet, entered, lambda one, other: one.size.value * other.size.value < 0)
        values = [(Share(nature, one.size.value < 0), one.size) for one, nature in zip(entered, natures, strict=True)]
        reversible = len({share.negative for share, _ in values}) > 1
        if reversible and any(share.nature.category == "permanent" for share, _ in values):
            sheet.not_covered(
                Text(
                    "Die Lagesicherheit (EQU), bei der günstige ständige Lasten nur 0,9-fach zählen.",
                    "Static equilibrium (EQU), in which favourable permanent loads count only 0.9 times.",
                )
            )
        self.loading = Loading(sheet, data, [share for share, _ in values], reversible=reversible)
        self.parts: dict[Action, list[tuple[bool, Expr]]] = {action: [] for action in self.loading.actions.members}
        for share, value in values:
            for action in self.loading.actions_of(share):
                self.parts[action].append((share.nature.patterned, value))
        self.effects = {
            action: Effect(
                sum(one.value for free, one in parts if not free), [one.value for free, one in parts if free]
            )
            for action, parts in self.parts.items()
        }

    def greatest(self, combination: Combination) -> tuple[int, float]:
        """The sign and value of the greater magnitude."""
        bounds = [(sign, combined(combination, self.effects, sign)) for sign in (1, -1)]
        return max(bounds, key=lambda bound: bound[0] * bound[1])

    def cell(self, value: float) -> Symbol:
        return Symbol("E", value, unit_named(self.unit))

    def work(self, name: str, combination: Combination, text: Text) -> Symbol:
        sign, acting = self.greatest(combination)[0], {}
        for action in combination.terms:
            if terms := [one for free, one in self.parts[action] if not free or sign * one.value >= 0]:
                acting[action] = total(terms)
        return self.sheet.step(name, combination.of(acting), unit=self.unit, text=text, source=combination.source)


def _printed_unit(unit: Unit) -> str:
    usual = (unit_named(name) for name in ("kN", "kNm", "kN/m", "kN/m²", "mm"))
    return next((one for one in usual if one.dimension is unit.dimension), unit).name


def combine(sheet: Sheet, data: Combinations) -> None:
    data.state_code(sheet)
    data.warn_of_unlike_cases(sheet, data.loads)
    warn_of_spellings(sheet, data.loads)
    sums = _Sums(sheet, data)
    sums.loading.print_actions()
    _ultimate(sheet, sums)
    _serviceability(sheet, sums)


def _ultimate(sheet: Sheet, sums: _Sums) -> None:
    loading, unit = sums.loading, sums.unit
    sheet.heading(Text("Grenzzustand der Tragfähigkeit", "Ultimate limit state"))
    values = {one: sums.greatest(one)[1] for one in loading.ultimate}
    severity = {one: abs(value) / loading.k_mod(one).value for one, value in values.items()}
    governing = [
        max(among, key=severity.__getitem__)
        for situation in ("persistent", "accidental")
        if (among := [one for one in loading.ultimate if one.situation == situation])
    ]
    sheet.table(
        Text("Kombinationen", "Combinations"),
        [*COLUMNS, *(Column(Text(head, head), unit) for head in ("$E_d$", "|$E_d$| / $k_mod$"))],
        ([*loading.cells(one), sums.cell(values[one]), sums.cell(severity[one])] for one in loading.ultimate),
        governing=(loading.number(one) - 1 for one in governing),
        source=loading.source,
        combinations=True,
    )
    sheet.note(
        Text(
            "Für Holz ist das größte Verhältnis |$E_d$| / $k_mod$ maßgebend, nicht die größte Last.",
            "For timber the greatest ratio |$E_d$| / $k_mod$ governs, and not the greatest load.",
        )
    )
    for combination in governing:
        accidental = combination.situation == "accidental"
        with sheet.case(combination.situation, Text.join((loading.title(combination), combination.wording), ": ")):
            sheet.state(Text("Lasteinwirkungsdauer", "Load-duration class"), DURATIONS[combination.duration])
            k_mod = loading.design(sheet, combination).k_mod
            E_d = sums.work("E_d_acc" if accidental else "E_d", combination, Text("Bemessungswert", "Design value"))
        design, behind = loading.design(sheet, combination), occurrences(loading.ultimate, sums.effects)
        sheet.publish(
            design_force(E_d, design, behind, force="E_d", sense=sums.sense, governs_timber=True, support=sums.support)
        )
        if not accidental:
            sheet.publish(k_mod)
    if rows := list(
        design_extremes(loading, sums.effects, "E_d", unit, upper="_max", sense=sums.sense, support=sums.support)
    ):
        sheet.table(Text("Größtwerte für Anschlüsse", "Extremes for connections"), extreme_columns(unit), rows)


def _serviceability(sheet: Sheet, sums: _Sums) -> None:
    actions = sums.loading.actions
    sheet.heading(Text("Grenzzustand der Gebrauchstauglichkeit", "Serviceability limit state"))
    for name, text, generated in (
        ("E_char", Text("Charakteristische Kombination", "Characteristic combination"), actions.characteristic()),
        ("E_freq", Text("Häufige Kombination", "Frequent combination"), actions.frequent()),
        ("E_qp", Text("Quasi-ständige Kombination", "Quasi-permanent combination"), actions.quasi_permanent()),
    ):
        combinations = distinct(generated)
        if not combinations:
            continue
        values = [sums.greatest(one)[1] for one in combinations]
        governing = values.index(max(values, key=abs))
        if len(combinations) > 1:
            columns: list[Column | Text] = [COMBINATION, Column(Text(f"${name}$", f"${name}$"), sums.unit)]
            rows = [(one.wording, sums.cell(value)) for one, value in zip(combinations, values, strict=True)]
            sheet.table(text, columns, rows, governing=[governing])
        sums.work(name, combinations[governing], text)


EXAMPLE = """\
id: L1
type: combination
code: DE-2013
service_class: 1
loads:
  - {action: permanent, value: 12 kN}
  - {action: imposed_A, value: 9 kN}
  - {action: snow, value: 2 kN}
  - {action: wind, case: pressure, value: 1.5 kN}
  - {action: wind, case: suction, value: -11 kN}
"""

TYPE = PositionType("combination", Text("Lastkombination", "Load combination"), Combinations, combine, EXAMPLE)
