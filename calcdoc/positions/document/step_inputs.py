"""The steps of `custom` and of an office's own types, as they are written."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Any

from pydantic import Field

from calcdoc.core.parser import NAME, RESERVED
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.inputs import CategoryKey
from calcdoc.design.timber_inputs import LoadDuration
from calcdoc.inputs.fields import Kind, Line, Measure, Words, quantity_from, scalar
from calcdoc.inputs.models import Inputs, key
from calcdoc.inputs.reading import Reading

MOST_STEPS = 2000
LONGEST_NAME = 40
_KINDS = ("given", "calc", "lookup", "limit", "verify", "reaction", "heading")
_SUITS: dict[str, tuple[str, ...]] = {
    "unit": ("given", "calc", "lookup"),
    "units": ("calc", "verify", "limit"),
    "id": ("verify", "limit"),
}
_SUITS |= dict.fromkeys(("at", "table"), ("lookup",))
_SUITS |= dict.fromkeys(("action", "case", "load_duration", "value", "horizontal", "length"), ("reaction",))
_NEEDS = {"lookup": ("at", "table"), "reaction": ("action", "value")}
_NO_NAME = Text(
    "Ein Name wie f_m_d hat bis zu 40 Buchstaben, Ziffern und Unterstriche, und ist weder pi noch eine Funktion.",
    "A name such as f_m_d has up to 40 letters, digits and underscores, and is neither pi nor a function.",
)


def faults_of_name(name: str, *place: str) -> Iterator[Refusal]:
    if not NAME.fullmatch(name) or len(name) > LONGEST_NAME or name in RESERVED:
        yield Refusal(_NO_NAME, *place)


@struct
class Definition:
    """`name = …`, with a quantity or a formula on the right."""

    name: str
    right: Quantity | str

    def __str__(self) -> str:
        return f"{self.name} = {self.right}"


@struct(slots=False)
class _Defining(Kind):
    quantity: bool

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Definition:
        name, equals, right = (part.strip() for part in scalar(raw).partition("="))
        if not equals or any(faults_of_name(name)):
            raise Refusal(Text.join((Text("Schreiben Sie „Name = …“.", "Write “name = …”."), _NO_NAME), " "))
        return Definition(name, quantity_from(right, reading) if self.quantity else right)


class _UnitName(Kind):
    def read(self, raw: Any, reading: Reading, annotated: Any) -> str:
        return unit_named(scalar(raw)).name


UnitName = Annotated[str, _UnitName()]
Row = Annotated[list[Annotated[Quantity, Measure(None)]], Field(min_length=2, max_length=2)]


class CustomStep(Inputs):
    given: Annotated[Definition, _Defining(True)] | None = key("Eingabe: l = 5,2 m", "An input: l = 5.2 m", None)
    calc: Annotated[Definition, _Defining(False)] | None = key(
        "Formel: M = q * l^2 / 8", "A formula: M = q * l^2 / 8", None
    )
    verify: str | None = key("Nachweis: M_d <= M_Rd", "A verification: M_d <= M_Rd", None)
    heading: Words | None = key("Zwischenüberschrift", "A heading", None)
    text: Words | None = key(
        "Bedeutung des Schritts; allein ein Absatz", "What the step means; alone, a paragraph", None
    )
    unit: UnitName | None = key("Einheit des Ergebnisses", "Unit of the result", None)
    units: dict[str, UnitName] | None = key(
        "Einheiten der Größen in einer empirischen Formel", "Units of an empirical formula's operands", None
    )
    source: Words | None = key("Quelle", "Source", None)
    id: Annotated[str, Line(40)] | None = key(
        "Name des Nachweises oder der Grenze", "Name of the verification or limit", None
    )
    limit: str | None = key("Anwendungsgrenze: h <= 240 mm", "A limit: h <= 240 mm", None)
    lookup: str | None = key("Name eines Tabellenwerts", "Name of a value from a table", None)
    at: str | None = key("Größe, mit der abgelesen wird", "The name that is looked up", None)
    table: list[Row] | None = key(
        "Zeilen [x, y] der Tabelle", "The table's rows [x, y]", None, min_length=2, max_length=500
    )
    reaction: str | None = key("Auflager, das eine Kraft weitergibt: A", "A support that passes on a force: A", None)
    action: CategoryKey | None = key("Einwirkung der Auflagerkraft", "Action of the reaction", None)
    case: Annotated[str, Line(30)] | None = key("Lastfall der Auflagerkraft", "Case of the reaction", None)
    load_duration: LoadDuration | None = key("Dauer der Auflagerkraft", "Load duration of the reaction", None)
    value: str | None = key("Charakteristische Kraft, nach unten", "Characteristic force, downwards", None)
    horizontal: str | None = key("Charakteristische Kraft, nach rechts", "Characteristic force, to the right", None)
    length: str | None = key("Länge eines Linienlagers", "Length of a line support", None)

    @property
    def kind(self) -> str:
        return next((kind for kind in _KINDS if getattr(self, kind)), "text")

    @property
    def defines(self) -> str | None:
        defined = self.given or self.calc
        return defined.name if defined else self.lookup

    @property
    def formulas(self) -> dict[str, str]:
        """By the keys that hold them."""
        written = {name: getattr(self, name) for name in ("verify", "limit", "at", "value", "horizontal", "length")}
        return {name: str(one) for name, one in (written | {"calc": self.calc and self.calc.right}).items() if one}

    @property
    def uses(self) -> list[str]:
        return NAME.findall(" ".join(self.formulas.values()))

    def faults(self) -> Iterator[Refusal]:
        kinds = [kind for kind in _KINDS if getattr(self, kind)]
        if len(kinds) > 1 or not (kinds or self.text):
            yield Refusal(
                Text(
                    "Ein Schritt ist genau eines von given, calc, lookup, limit, verify, reaction und heading, "
                    "oder nur text.",
                    "A step is exactly one of given, calc, lookup, limit, verify, reaction and heading, or text alone.",
                )
            )
        for name, suited in _SUITS.items():
            if getattr(self, name) is not None and not set(kinds) & set(suited):
                text = Text("Das gilt nur für: {kinds}.", "This applies only to: {kinds}.")
                yield Refusal(text.format(kinds=", ".join(suited)), name)
        yield from (self.missing(name) for name in _NEEDS.get(self.kind, ()) if not getattr(self, name))
        if self.lookup:
            yield from faults_of_name(self.lookup, "lookup")
        if self.table:
            yield from _faults_of_table(self.table)
        if self.reaction:
            yield from self._faults_of_reaction(self.reaction)

    def _faults_of_reaction(self, support: str) -> Iterator[Refusal]:
        if not re.fullmatch("[A-Za-z0-9]{1,10}", support):
            text = Text("Ein Auflager heißt etwa A oder B2.", "A support has a name such as A or B2.")
            yield Refusal(text, "reaction")
        if self.action == "accidental" and not self.load_duration:
            yield self.missing("load_duration")
        text = Text("Eine ständige Last wirkt immer und überall.", "A permanent load acts always and everywhere.")
        if self.action == "permanent":
            yield from (Refusal(text, name) for name in ("case", "load_duration") if getattr(self, name))


def _faults_of_table(rows: list[list[Quantity]]) -> Iterator[Refusal]:
    for index, row in enumerate(rows):
        if any(one.unit.dimension is not first.unit.dimension for one, first in zip(row, rows[0], strict=True)):
            text = Text("Die Einheiten passen nicht zur ersten Zeile.", "The units do not fit those of the first row.")
            yield Refusal(text, "table", index)
            return
    rises = [after[0].value - before[0].value for before, after in pairwise(rows)]
    for index, rise in enumerate(rises, 1):
        if rise * rises[0] <= 0:
            text = Text(
                "Die erste Spalte muss von Zeile zu Zeile steigen, oder durchweg fallen.",
                "The first column must rise from row to row, or fall throughout.",
            )
            yield Refusal(text, "table", index)
            return
