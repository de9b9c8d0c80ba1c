"""The kinds of value that a key can have. Each reads the text of a project file."""

import re
import types
from collections.abc import Mapping
from dataclasses import field, replace
from functools import lru_cache
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from calcdoc.core.numbers import DecimalMark
from calcdoc.core.quantity import Quantity, read_quantity, worded
from calcdoc.core.refusal import FOLLOWS, UNREAD, Refusal, unknown_word
from calcdoc.core.structs import struct
from calcdoc.core.text import LANGUAGES, Text
from calcdoc.inputs.foreign_words import advice_on
from calcdoc.inputs.models import NEEDS_KEYS, NEEDS_VALUE, Inputs
from calcdoc.inputs.reading import ProjectFile, Reading, reading_of

_REFERENCE = re.compile(r"(?:from|aus)\s+(.+)", re.IGNORECASE)
# What is typed in place of one quantity, and would be refused as an unknown unit.
_NO_QUANTITY = (
    (
        re.compile(r"=|[-−]?[\d.,]+(?![\d.,]*[eE]\+\d)(?: ?[a-zA-Z]*\s*[+*·×x]|\s*/)\s*\d"),
        Text(
            "„{text}“ ist nicht ein einzelner Wert. Schreiben Sie eine Zahl mit Einheit. Rechnen lässt sich in einer "
            "Position `custom`, deren Ergebnis `from` übernimmt.",
            "“{text}” is not a single value. Write one number with its unit. A `custom` position can calculate it, "
            "and `from` takes over its result.",
        ),
    ),
    (
        re.compile(r"[-−]?[\d.,]+ ?[^\W\d][^,;]*[,;]\s*[-−]?\d"),
        Text(
            "„{text}“ sind mehrere Werte. Wo eine Liste möglich ist, lautet sie etwa [4.5 m, 3 m].",
            "“{text}” is several values. Where a list is possible, it reads like [4.5 m, 3 m].",
        ),
    ),
    (
        re.compile(r"[^\W\d][\w.-]*\.[^\W\d]\w*$"),
        Text(
            "„{text}“ ist keine Zahl. Ein Verweis lautet: from {text}.",
            "“{text}” is not a number. A reference reads: from {text}.",
        ),
    ),
)


class Kind:
    """An annotation that reads a value itself, and describes it to editors."""

    # What a form offers for it, such as a list of supports or a place to drop a file.
    ROLE = ""

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        raise NotImplementedError

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"type": ["string", "number"]}

    def __get_pydantic_core_schema__(self, annotated: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        def validate(raw: Any, info: ValidationInfo) -> Any:
            if raw is UNREAD:
                raise Refusal(FOLLOWS)
            return self.read(raw, reading_of(info), annotated)

        def describe(_: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
            return self.schema(annotated) | ({"x-role": self.ROLE} if self.ROLE else {})

        return core_schema.with_info_plain_validator_function(validate, metadata={"pydantic_js_functions": [describe]})


def scalar(raw: Any) -> str:
    if raw is UNREAD:
        raise Refusal(FOLLOWS)
    if not isinstance(raw, str | int | float):
        raise Refusal(NEEDS_VALUE)
    if not str(raw).strip():
        raise Refusal(Text("Der Wert fehlt.", "The value is missing."))
    return str(raw).strip()


def listed(raw: Any) -> Any:
    """One value stands for a list of it."""
    return raw if isinstance(raw, list | tuple) else [raw]


def is_reference(raw: Any) -> bool:
    return isinstance(raw, str) and bool(_REFERENCE.fullmatch(raw.strip()))


def quantity_from(raw: Any, reading: Reading) -> Quantity:
    """A number with its unit, or `from POSITION.name`."""
    if isinstance(raw, Quantity):
        return raw
    written = scalar(raw)
    if reference := _REFERENCE.fullmatch(written):
        return reading.value_of(reference[1])
    try:
        return read_quantity(written, reading.decimal if isinstance(raw, str) else "point")
    except Refusal as refusal:
        cause = next((text.format(text=written[:40]) for form, text in _NO_QUANTITY if form.match(written[:200])), None)
        raise Refusal(cause or refusal.text) from None


_ABOVE, _LEAST, _MOST = Text("größer als", "greater than"), Text("mindestens", "at least"), Text("höchstens", "at most")


@struct(slots=False)
class Measure(Kind):
    """A quantity that converts to `unit`, or any if that is None. The bounds are in that unit."""

    unit: str | None
    above: float | None = None
    least: float | None = None
    most: float | None = None

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        if type(raw) is str and raw[:1].isdigit():
            return _typed(self, raw, reading.decimal)
        return self.within_bounds(quantity_from(raw, reading))

    def within_bounds(self, quantity: Quantity) -> Quantity:
        if self.unit is not None:
            typed, quantity = quantity.typed or quantity.unit.on_page, quantity.to(self.unit)
            quantity = replace(quantity, typed=typed) if typed.name and self.unit else quantity
        magnitude = float(f"{quantity.magnitude:.13g}")
        for bound, broken, wording in (
            (self.above, float.__le__, _ABOVE),
            (self.least, float.__lt__, _LEAST),
            (self.most, float.__gt__, _MOST),
        ):
            if bound is not None and broken(magnitude, float(bound)):
                text = Text(
                    "Der Wert {value} muss {wording} {bound} sein.", "The value {value} must be {wording} {bound}."
                )
                raise Refusal(
                    text.format(value=quantity, wording=wording, bound=worded(bound, quantity.unit, exact=True))
                )
        return quantity

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"type": "string", "x-unit": self.unit} if self.unit else {"type": ["string", "number"]}


@lru_cache(maxsize=1024)
def _typed(measure: Measure, written: str, decimal: DecimalMark | None) -> Quantity:
    """The rows of a schedule repeat most of their values."""
    return measure.within_bounds(quantity_from(written, Reading(decimal)))


@struct(slots=False)
class Whole(Kind):
    least: int = 1
    most: int = 1000

    def read(self, raw: Any, reading: Reading, annotated: Any) -> int:
        value: float = Measure("", least=self.least, most=self.most).read(raw, reading, annotated).value
        if value != int(value):
            raise Refusal(Text("Hier wird eine ganze Zahl erwartet.", "A whole number is expected here."))
        return int(value)

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"type": ["integer", "string"], "minimum": self.least, "maximum": self.most}


@lru_cache(maxsize=1024, typed=True)
def _folded(word: object) -> str:
    return re.sub(r"[\s_-]+", "", str(word)).replace(",", ".").casefold()


@struct(eq=False, slots=False)
class Choice(Kind):
    """One of a `Literal`'s values, in any letter case, or one of the `also` spellings."""

    also: Mapping[str, object] = field(default_factory=dict)

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        word = scalar(raw)
        if word in annotated.__args__:
            return word
        spellings = {str(value): value for value in get_args(annotated)} | dict(self.also)
        for spelling, value in spellings.items():
            if _folded(spelling) == _folded(word):
                return value
        choices = [str(value) for value in get_args(annotated)]
        raise unknown_word(Text("Der Wert", "The value"), word, choices, advice=advice_on(word, choices))

    def schema(self, annotated: Any) -> dict[str, Any]:
        values = get_args(annotated)
        numbers = [float(value) for value in values if re.fullmatch(r"\d+\.\d+", str(value))]
        return {"enum": [*values, *numbers, *self.also], "x-choices": [str(value) for value in values]}


class _Switch(Choice):
    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        return super().read(raw, reading, Literal["true", "false"]) == "true"

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"enum": [True, False, *self.also], "x-choices": ["true", "false"]}


@struct(slots=False)
class Tagged(Kind):
    """One of a union of models, told apart by the `Literal` of their key `tag`."""

    tag: str = "type"

    def models(self, annotated: Any) -> dict[str, type[Inputs]]:
        members = get_args(annotated) if get_origin(annotated) in (Union, types.UnionType) else (annotated,)
        return {name: model for model in members for name in get_args(model.model_fields[self.tag].annotation)}

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        models = self.models(annotated)
        if isinstance(raw, tuple(models.values())):
            return raw
        if not isinstance(raw, dict):
            raise Refusal(NEEDS_KEYS)
        if self.tag not in raw:
            text = Text("Die Angabe fehlt. Möglich sind: {names}.", "This is missing. The choices are: {names}.")
            raise Refusal(text.format(names=", ".join(models)), self.tag)
        try:
            word = scalar(raw[self.tag])
        except Refusal as refusal:
            raise refusal.under(self.tag) from None
        for name, model in models.items():
            if _folded(name) == _folded(word):
                return model.model_validate(raw | {self.tag: name}, context=reading)
        raise unknown_word(Text("Der Wert", "The value"), word, models, self.tag)

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"anyOf": [schema_of(model) for model in dict.fromkeys(self.models(annotated).values())]}


def in_both_languages(raw: Any) -> tuple[str, str]:
    if not isinstance(raw, dict):
        return scalar(raw), scalar(raw)
    if UNREAD in raw.values():
        raise Refusal(FOLLOWS)
    if set(raw) != set(LANGUAGES):
        text = Text(
            "Geben Sie einen Text an, oder `de` und `en` zusammen. Enthält er „: “, braucht er Anführungszeichen.",
            "Give one text, or `de` and `en` together. If it holds “: ”, put it in quotes.",
        )
        raise Refusal(text)
    return scalar(raw["de"]), scalar(raw["en"])


class Bilingual(Kind):
    """A user's words, as one string or as `{de: …, en: …}`."""

    LONGEST = 2000

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        if isinstance(raw, Text):
            return raw
        wordings = in_both_languages(raw)
        if max(map(len, wordings)) > self.LONGEST:
            text = Text("Der Text ist länger als {most} Zeichen.", "The text is longer than {most} characters.")
            raise Refusal(text.format(most=self.LONGEST))
        return Text.literal(*wordings)

    def schema(self, annotated: Any) -> dict[str, Any]:
        both = {
            "type": "object",
            "properties": {code: {"type": "string"} for code in LANGUAGES},
            "required": ["de", "en"],
        }
        return {"anyOf": [{"type": ["string", "number"]}, both]}


@struct(slots=False)
class Line(Kind):
    """Short words on one line, such as an id."""

    longest: int = 200

    def read(self, raw: Any, reading: Reading, annotated: Any) -> str:
        line = " ".join(scalar(raw).split())
        if len(line) > self.longest:
            text = Text("Höchstens {most} Zeichen sind möglich.", "At most {most} characters are possible.")
            raise Refusal(text.format(most=self.longest))
        return line


class _InProject(Kind):
    ROLE = "file"

    def read(self, raw: Any, reading: Reading, annotated: Any) -> ProjectFile:
        return raw if isinstance(raw, ProjectFile) else reading.file(scalar(raw))


def schema_of(model: type[Inputs]) -> dict[str, Any]:
    """A model's JSON Schema with its parts written in place."""
    schema = model.model_json_schema()
    parts = schema.pop("$defs", {})

    def inlined(node: Any) -> Any:
        if isinstance(node, list):
            return [inlined(item) for item in node]
        if not isinstance(node, dict):
            return node
        part = parts[node["$ref"].rpartition("/")[2]] if "$ref" in node else {}
        return {name: inlined(item) for name, item in (part | node).items() if name != "$ref"}

    return dict(inlined(schema))


Length = Annotated[Quantity, Measure("mm", above=0)]
Distance = Annotated[Quantity, Measure("mm", least=0)]
Force = Annotated[Quantity, Measure("kN")]
Capacity = Annotated[Quantity, Measure("kN", above=0)]
Moment = Annotated[Quantity, Measure("kNm")]
Strength = Annotated[Quantity, Measure("N/mm²", above=0)]
Density = Annotated[Quantity, Measure("kg/m³", above=0)]
Angle = Annotated[Quantity, Measure("°", least=0, most=90)]
Factor = Annotated[Quantity, Measure("", above=0)]
Count = Annotated[int, Whole()]
Switch = Annotated[
    bool, _Switch({"yes": "true", "no": "false", "ja": "true", "nein": "false", "wahr": "true", "falsch": "false"})
]
Words = Annotated[Text, Bilingual()]
Name = Annotated[str, Line()]
File = Annotated[ProjectFile, _InProject()]
