"""A number with its unit, as an engineer types it."""

import re
from dataclasses import field, replace
from functools import lru_cache

from calcdoc.core.numbers import DecimalMark, read_number, rounded, shortest, without_noise
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import Unit, describe_dimension, unit_named

_NUMBER_THEN_UNIT = re.compile(r"([-+−–]?\s*[\d.,](?:[\d.,'’]| (?=\d{3}))*(?:[eE][-+]?\d+)?)\s*(.*)", re.DOTALL)
_USUAL_UNITS = (
    *("mm", "cm", "m", "mm²", "cm²", "m²", "°", "rad", "kg", "t", "s", "min", "hr"),
    *("N", "kN", "Nm", "kNm", "kN/m", "N/mm", "kN/m²", "N/mm²", "kN/cm²"),
)
_ANY_LENGTH = Text("mm, cm oder m", "mm, cm or m")
# In mm.
_USUAL_WIDTHS = range(60, 201, 20)
_NOT_A_FREQUENCY = Text(
    "rad/s und Hz unterscheiden sich um 2π. Rechnen Sie in einem Schritt um: f = omega / (2 * pi).",
    "rad/s and Hz differ by 2π. Convert in a step: f = omega / (2 * pi).",
)


@struct
class Origin:
    """The position, and the name of its value, that an input was taken from."""

    position: str
    name: str


@struct
class Quantity:
    """`value` is in N, mm, s and rad; `unit` is what it prints in, and a sheet shows it as it was `typed`."""

    value: float
    unit: Unit
    origin: Origin | None = None
    typed: Unit | None = field(default=None, compare=False, kw_only=True)

    @staticmethod
    def of(magnitude: float, unit: str = "") -> "Quantity":
        found = unit_named(unit)
        return Quantity(magnitude * found.factor, found)

    @property
    def magnitude(self) -> float:
        return self.value / self.unit.factor

    @property
    def wording(self) -> Text:
        return worded(self.magnitude, self.unit, exact=self.origin is None)

    def as_referred(self) -> tuple[str, "Quantity"]:
        """The sign that its reference was written with, and its value at its origin."""
        return "", Quantity(self.value + 0.0, self.unit, self.origin)

    def to(self, unit: str) -> "Quantity":
        wanted = unit_named(unit)
        if wanted.dimension is not self.unit.dimension:
            raise Refusal(_wrong_unit(self, wanted))
        if {wanted.name, self.unit.on_page.name} == {"Hz", "rad/s"}:
            raise Refusal(_NOT_A_FREQUENCY)
        return self if wanted is self.unit else replace(self, unit=wanted)

    def __str__(self) -> str:
        # The last digits of a calculated value differ between processors, and a fingerprint must not.
        return with_unit(rounded(self.magnitude, 10) if self.origin else shortest(self.magnitude), self.unit)


def with_unit(number: str, unit: Unit) -> str:
    return number + unit.name if unit.name in ("", "°") else f"{number} {unit.name}"


def printed(number: str, unit: Unit) -> str:
    """For a sheet. `with_unit` is for text that is read again."""
    return with_unit(number, unit).removesuffix(unit.name) + unit.printed


def worded(magnitude: float, unit: Unit, *, exact: bool) -> Text:
    if unit.shown:
        magnitude, unit = magnitude * unit.factor / unit.shown.factor, unit.shown
    number = rounded(magnitude, exact=exact).replace("-", "−")
    return Text(printed(number.replace(".", ","), unit), printed(number, unit))


@lru_cache(maxsize=4096)
def read_quantity(written: str, decimal: DecimalMark | None) -> Quantity:
    found = _NUMBER_THEN_UNIT.fullmatch(" ".join(written.split()))
    if not found:
        text = Text(
            "„{text}“ ist keine Zahl. Schreiben Sie nur die Zahl und, wenn sie eine hat, ihre Einheit.",
            "“{text}” is not a number. Write just the number, and its unit if it has one.",
        )
        raise Refusal(text.format(text=written[:40]))
    number, unit = read_number(found[1], decimal), unit_named(found[2])
    return Quantity(number * unit.factor if unit.name == "°" else without_noise(number * unit.factor), unit)


def _wrong_unit(given: Quantity, wanted: Unit) -> Text:
    if not given.unit.on_page.name and wanted.name == "mm" and given.magnitude in _USUAL_WIDTHS:
        text = Text(
            "Die Einheit fehlt. Schreiben Sie zum Beispiel {example}.", "The unit is missing. Write, say, {example}."
        )
        return text.format(example=worded(given.magnitude, wanted, exact=True))
    if not given.unit.on_page.name:
        # Any other number is not repeated: whoever copied “5.2 mm” for a span would get a pass.
        usual = [name for name in _USUAL_UNITS if unit_named(name).dimension is wanted.dimension]
        *others, last = usual if wanted.name in usual else [wanted.name]
        choices = Text("{others} oder {last}", "{others} or {last}").format(others=", ".join(others), last=last)
        text = Text(
            "Die Einheit fehlt. Schreiben Sie sie hinter die Zahl: {units}.",
            "The unit is missing. Write it after the number: {units}.",
        )
        return text.format(units=choices if others else last)
    text = Text(
        "Die Einheit {given} passt nicht. Erwartet wird: {wanted}.",
        "The unit {given} does not fit. Expected: {wanted}.",
    )
    named = _ANY_LENGTH if wanted.name in ("mm", "cm", "m") else wanted.name or describe_dimension(wanted.dimension)
    return text.format(given=given.unit.on_page.name, wanted=named)
