"""Working the steps of `custom` and of an office's own types."""

from collections.abc import Callable, Mapping, Sequence

from calcdoc.core.expression import Comparison, Expr, InUnit, Symbol
from calcdoc.core.numbers import DecimalMark
from calcdoc.core.operand_units import result_unit
from calcdoc.core.parser import other_readings, parse_comparison, parse_formula
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal, Refusals, unknown_word
from calcdoc.core.sheet import Sheet, is_empirical
from calcdoc.core.sources import Source
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.core.units import preferred_unit, unit_named
from calcdoc.design.passing.force import PassedForce
from calcdoc.positions.document.lookups import look_up
from calcdoc.positions.document.misreadings import bare_percentages, mixed_frequencies, name_as_unit
from calcdoc.positions.document.own_reactions import OwnReactions
from calcdoc.positions.document.step_inputs import CustomStep

_UNIT_NOT_NAME = Text(
    "„{written}“ ist eine Zahl mit Einheit. Ist der Name gemeint, schreiben Sie „{as_name}“.",
    "“{written}” is a number and its unit. If you mean the name, write “{as_name}”.",
)
_RATIO_IN_PERCENT = Text(
    "{name}: Die Formel ergibt das Verhältnis {number}, also {value}. Ergibt sie schon Prozent, teilen Sie durch 100.",
    "{name}: the formula gives the ratio {number}, which is {value}. If it gives percent already, divide by 100.",
)
_ONE_READING = Text(
    "{name} ist nur für den genannten Wert von {at} abgelesen, nicht für dessen andere Kombinationen.",
    "{name} is looked up only for the named value of {at}, and not for its other combinations.",
)
_DESIGN_VALUE = Text(
    "Die Kraft am Auflager {support} ist aus einem Bemessungswert gerechnet, wird aber als charakteristische Last "
    "weitergegeben.",
    "The force at support {support} is calculated from a design value, but is passed on as a characteristic load.",
)


class Steps:
    """`provided` names the values that stand ready, each of which is printed when a step first needs it."""

    def __init__(
        self, sheet: Sheet, decimal: DecimalMark | None, provided: Mapping[str, Callable[[], Symbol]] | None = None
    ) -> None:
        self.sheet, self.decimal, self._provided = sheet, decimal, provided or {}
        self._symbols: dict[str, Symbol] = {}
        self._formulas: dict[str, Expr] = {}
        # The names that stem from design forces of other positions.
        self._passed: set[str] = set()
        self._reactions = OwnReactions(sheet)

    def define(self, symbol: Symbol, value: Quantity) -> None:
        """An input."""
        self._symbols[symbol.name] = symbol
        if isinstance(value, PassedForce):
            self._passed.add(symbol.name)

    def work(self, steps: Sequence[CustomStep]) -> None:
        refusals: list[Refusal] = []
        lost: set[str | None] = set()
        counts = {"verify": 0, "limit": 0}
        leading = True
        for index, step in enumerate(steps):
            leading = leading and step.given is not None
            counts[step.kind] = counts.get(step.kind, 0) + 1
            try:
                self._work(step, leading, counts[step.kind])
            except Refusal as refusal:
                # A step that only lacks the result of a refused one has no fault of its own.
                if not lost.intersection(step.uses):
                    refusals.append(Refusal(refusal.text, "steps", index, *(refusal.key or (step.kind,))))
                lost.add(step.defines)
        if refusals:
            raise Refusals(refusals)
        self._reactions.publish()

    def _work(self, step: CustomStep, leading: bool, number: int) -> None:
        sheet, text, source = self.sheet, step.text or NO_TEXT, Source(None, step.source) if step.source else None
        for name in step.uses:
            if name in self._provided and name not in self._symbols:
                self._symbols[name] = self._provided[name]()
        if step.defines and self._passed.intersection(step.uses):
            self._passed.add(step.defines)
        if step.given and isinstance(value := step.given.right, Quantity):
            value = value if step.unit is None else value.to(step.unit)
            inline = None if leading else True
            self.define(sheet.given(step.given.name, value, text=text, source=source, inline=inline), value)
        elif step.calc:
            self._calculate(step, step.calc.name, text, source)
        elif step.lookup:
            self._look_up(step, step.lookup, text, source)
        elif step.limit:
            id = step.id or f"limit_{number}"
            text = text or (Text.of(id) if step.id else Text(f"Grenze {number}", f"Limit {number}"))
            sheet.limit(id, self._comparison(step, id, step.limit), text=text, source=source)
        elif step.verify:
            id = step.id or f"verification_{number}"
            comparison = self._comparison(step, id, step.verify)
            text = text or (Text.of(id) if step.id else Text(f"Nachweis {number}", f"Verification {number}"))
            demand, resistance = (comparison.left, comparison.right)[:: 1 if comparison.relation[0] == "<" else -1]
            _refuse_signs(id, comparison.fault, demand, resistance)
            sheet.verify(id, demand / resistance, text=text, source=source, strict="=" not in comparison.relation)
        elif step.reaction:
            self._pass_on(step, source)
        else:
            if step.heading:
                sheet.heading(step.heading)
            if text or source:
                sheet.note(text, source=source)

    def _calculate(self, step: CustomStep, name: str, text: Text, source: Source | None) -> None:
        written, operands = step.formulas["calc"], _operands(step, self._symbols)
        formula = parse_formula(written, operands, self.decimal)
        _refuse_unused_units(step, formula)
        self._limit_misreadings(name, written, step.unit, formula, operands)
        unit = result_unit(formula) if step.unit is None else step.unit
        self._symbols[name] = self.sheet.step(name, formula, unit=unit, text=text, source=source)
        self._formulas[name] = formula
        if step.unit == "%" and is_empirical(formula):
            self.sheet.notice(_RATIO_IN_PERCENT.format(name=name, number=formula.value, value=self._symbols[name]))

    def _look_up(self, step: CustomStep, name: str, text: Text, source: Source | None) -> None:
        assert step.at and step.table
        if step.at not in self._symbols:
            raise unknown_word(Text("Die Größe", "The name"), step.at, self._symbols, "at")
        self._symbols[name] = look_up(self.sheet, name, self._symbols[step.at], step.table, step.unit, text, source)
        if step.at in self._passed:
            self.sheet.notice(_ONE_READING.format(name=name, at=step.at))

    def _pass_on(self, step: CustomStep, source: Source | None) -> None:
        formulas = {name: parse_formula(one, self._symbols, self.decimal) for name, one in step.formulas.items()}
        self._reactions.add(step, formulas, source)
        if any(name in self._passed or name.endswith(("_d", "_Ed")) for name in step.uses):
            self.sheet.notice(_DESIGN_VALUE.format(support=step.reaction))

    def _comparison(self, step: CustomStep, id: str, written: str) -> Comparison:
        operands = _operands(step, self._symbols)
        comparison = parse_comparison(written, operands, self.decimal)
        self._limit_misreadings(id, written, step.unit, comparison, operands)
        return comparison

    def _limit_misreadings(
        self, name: str, written: str, unit: str | None, formula: Expr | Comparison, operands: Mapping[str, Expr]
    ) -> None:
        """A unit that is spelt like a name counts only where the formula also works with the name."""
        found = []
        parse = parse_comparison if isinstance(formula, Comparison) else parse_formula
        for other in other_readings(written, operands, self.decimal):
            try:
                works = _works(parse(other.formula, operands, self.decimal), unit)
            except Refusal:
                continue
            if works and not _works(formula, unit):
                raise Refusal(_UNIT_NOT_NAME.format(written=other.written, as_name=other.as_name))
            if works:
                found.append(name_as_unit(other.written, other.as_name))
        if not formula.fault:
            found += [*mixed_frequencies(formula, unit, self._formulas), *bare_percentages(formula)]
        for one in dict.fromkeys(found):
            text = Text.join((name, one.text), ": ")
            self.sheet.limit_in_words(
                f"{one.id}_in_{name}", False, text=text, required=one.required, present=one.present, source=None
            )


def _works(formula: Expr | Comparison, unit: str | None) -> bool:
    if formula.fault or isinstance(formula, Comparison):
        return not formula.fault
    if unit is None:
        return preferred_unit(formula.dimension) is not None
    return unit_named(unit).dimension is formula.dimension or is_empirical(formula)


def _operands(step: CustomStep, symbols: Mapping[str, Symbol]) -> Mapping[str, Expr]:
    if not step.units:
        return symbols
    for name in step.units:
        if name not in symbols:
            raise unknown_word(Text("Die Größe", "The name"), name, symbols, "units", name)
    return {**symbols, **{name: symbols[name].in_(unit) for name, unit in step.units.items()}}


def _refuse_unused_units(step: CustomStep, formula: Expr) -> None:
    """A declared unit that the formula never uses is most likely a slip."""
    used = {node.symbol.name for node in formula.walk() if isinstance(node, InUnit)}
    for name in step.units or ():
        if name not in used and not formula.fault:
            text = Text("{name} kommt in der Formel nicht vor.", "{name} does not occur in the formula.")
            raise Refusal(text.format(name=name), "units", name)


def _refuse_signs(id: str, fault: Text | None, demand: Expr, resistance: Expr) -> None:
    """A negative force would be “smaller” than any resistance, and pass unnoticed."""
    if not fault and (demand.value < 0 or resistance.value <= 0):
        fault = Text(
            "Die Beanspruchung darf nicht negativ sein, und der Widerstand muss positiv sein. "
            "Vergleichen Sie Beträge, etwa abs(M_d) <= M_Rd.",
            "The demand must not be negative, and the resistance must be positive. "
            "Compare magnitudes, such as abs(M_d) <= M_Rd.",
        )
    if fault:
        raise Refusal(Text("Nachweis {id}: {fault}", "Verification {id}: {fault}").format(id=id, fault=fault))
