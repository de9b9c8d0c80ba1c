"""The units of structural engineering. pint resolves each once; values are then floats in N, mm, s and rad.

pint's own parser misreads what engineers type (`kNm` is a yarn count), so the spellings are ours.
"""

import math
import re
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from calcdoc.core.dimensions import BASES, NUMBER, Dimension, dimension
from calcdoc.core.refusal import Refusal, did_you_mean
from calcdoc.core.structs import struct
from calcdoc.core.text import Text

# pint's answers for the usual units. Loading pint would double the time of a check, so it is asked only for others.
RESOLVED = Path(__file__).with_name("resolved_units.csv")
_DEFINITIONS = (
    "N = [force]",
    "mm = [length]",
    "s = [time]",
    "rad = [angle]",
    "K = [temperature]",
    "kN = 1000 * N",
    "MN = 1000000 * N",
    "cm = 10 * mm",
    "m = 1000 * mm",
    "Pa = N / m ** 2",
    "kg = N * s ** 2 / m",
    f"degree = {math.pi / 180!r} * rad",
    "percent = 0.01",
    "minute = 60 * s",
    "hour = 3600 * s",
)

# Printed name: the same in pint's words. Products of forces and lengths are composed instead.
LISTED = {
    "": "dimensionless",
    "%": "percent",
    "°": "degree",
    "rad": "rad",
    "Pa": "Pa",
    "kPa": "kN / m ** 2",
    "MPa": "N / mm ** 2",
    "GPa": "kN / mm ** 2",
    "kg": "kg",
    "t": "kN * s ** 2 / m",
    "kg/m": "kg / m",
    "kg/m²": "kg / m ** 2",
    "kg/m³": "kg / m ** 3",
    "t/m³": "kN * s ** 2 / m ** 4",
    "s": "s",
    "s²": "s ** 2",
    "min": "minute",
    "hr": "hour",
    "Hz": "1 / s",
    "1/s": "1 / s",
    # Without an angle's dimension, since √(k / m) has none.
    "rad/s": "1 / s",
    "mm/min": "mm / minute",
    "m/s": "m / s",
    "m/s²": "m / s ** 2",
    "K": "K",
    "K⁻¹": "1 / K",
    "Nmm/rad": "N * mm / rad",
    "Nm/rad": "N * m / rad",
    "kNm/rad": "kN * m / rad",
    "MNm/rad": "MN * m / rad",
}
_PREFERRED = ("", "mm", "kN", "kNm", "N/mm²", "kN/m", "kN/m³", "°", "kg", "kg/m", "kg/m²", "kg/m³", "s", "s²", "Hz")
_ALSO_PREFERRED = ("m/s", "m/s²", "K", "K⁻¹", "kNm/rad")

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISE = str.maketrans("0123456789-", SUPERSCRIPTS)
LOWER_SUPERSCRIPTS = str.maketrans(SUPERSCRIPTS, "0123456789-")
_POWER = f"(⁻?[{SUPERSCRIPTS[:-1]}]{{1,2}})?"
_SIDE = re.compile(f"(?:(MN|kN|N){_POWER})?(?:(mm|cm|m){_POWER})?")
_SPELLINGS = (
    (re.compile(r"\^?(-?\d{1,2})"), lambda found: found[1].translate(_RAISE)),
    (re.compile(r"(?i)kn"), lambda _: "kN"),
    (re.compile(r"(?i:kg)|MM|CM"), lambda found: found[0].lower()),
    (re.compile(r"^n(?=/|mm)"), lambda _: "N"),
    (re.compile(r"(?<=kN)M"), lambda _: "m"),
    (re.compile(r"^(?:([kK])|(M|m(?=pa))|([gG]))(?i:pa)$"), lambda f: "kPa" if f[1] else "MPa" if f[2] else "GPa"),
    (re.compile(r"^(?:(?i:deg|grad)|º|˚)$"), lambda _: "°"),
    (re.compile(r"^(?:s⁻¹|¹/s)$"), lambda _: "1/s"),
)


@struct
class Unit:
    """A value is in this unit in the results. The page shows it in `shown`, if there is one."""

    name: str
    factor: float
    dimension: Dimension
    pint_name: str
    shown: "Unit | None" = None

    @property
    def on_page(self) -> "Unit":
        return self.shown or self

    @property
    def printed(self) -> str:
        """A formula spells the hour `hr`, so that `h` stays free for a depth."""
        return "h" if self.name == "hr" else self.name


@lru_cache(maxsize=4096)
def printed_as(unit: Unit, shown: Unit) -> Unit:
    return unit if shown == unit else replace(unit, shown=shown)


def raised_digits(power: int) -> str:
    return "" if power == 1 else str(power).translate(_RAISE)


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    for definition in _DEFINITIONS:
        registry.define(definition)
    return registry


def asked_of_pint(pint_name: str) -> tuple[float, ...]:
    """The factor, and the exponent of each base."""
    root = _registry().Quantity(1.0, pint_name).to_root_units()
    factor = root.magnitude if pint_name == "degree" else float(f"{root.magnitude:.14g}")
    return factor, *(int(root.dimensionality.get(f"[{base}]", 0)) for base in BASES)


@cache
def _resolved() -> dict[str, str]:
    return dict(line.split(",", 1) for line in RESOLVED.read_text("utf-8").splitlines())


def in_pints_words(name: str) -> str | None:
    return LISTED.get(name) or _composed(name)


def _composed(name: str) -> str | None:
    """pint's words for a unit such as `kNm²/m`."""
    sides = name.split("/")
    if len(sides) > 2:
        return None
    factors = []
    for sign, side in zip((1, -1), sides, strict=False):
        found = _SIDE.fullmatch(side)
        if not side or not found:
            return None
        for base, power in (found.group(1, 2), found.group(3, 4)):
            exponent = int((power or "1").translate(LOWER_SUPERSCRIPTS))
            if not 0 < abs(exponent) <= 24:
                return None
            if base:
                factors.append(f"{base} ** {sign * exponent}")
    return " * ".join(factors)


@lru_cache(maxsize=4096)
def find_unit(spelling: str) -> Unit | None:
    """The unit that is spelt so, without spaces; None if there is none."""
    name = spelling
    for pattern, respell in _SPELLINGS:
        name = pattern.sub(respell, name)
    if not (pint_name := in_pints_words(name)):
        return None
    known = _resolved().get(pint_name)
    factor, *exponents = map(float, known.split(",")) if known else asked_of_pint(pint_name)
    return Unit(name, factor, dimension(**dict(zip(BASES, exponents, strict=True))), pint_name)


@lru_cache(maxsize=4096)
def unit_named(spelling: str) -> Unit:
    """A unit that stands alone, where `kN·m`, `N / mm^2` and `1/m` are safe to read too."""
    name = re.sub(r"(?<=N)[\s·*]+(?=[cm])|\s+(?=/)|(?<=/)\s+", "", spelling.strip().replace("**", "^"))
    name = re.sub(r"^1/(\w+)$", r"\1⁻¹", "" if name in ("1", "-", "–") else name)
    found = find_unit(name)
    if found is None:
        text = Text("Die Einheit „{unit}“ ist unbekannt.{hint}", "The unit “{unit}” is unknown.{hint}")
        common = ("m", "cm", "N", "Nmm", "kNcm", "kN/m²", "kN/cm²", *_PREFERRED, *LISTED)
        raise Refusal(text.format(unit=spelling[:40], hint=did_you_mean(name, common)))
    return found


@cache
def preferred_unit(of: Dimension) -> Unit | None:
    """The unit in which a result prints unless its author names one."""
    for name in _PREFERRED + _ALSO_PREFERRED:
        if unit_named(name).dimension is of:
            return unit_named(name)
    force, length, *others = of.exponents
    if any(others) or force.denominator != 1 or length.denominator != 1:
        return None

    def side(*powers: tuple[str, int]) -> str:
        return "".join(base + raised_digits(power) for base, power in powers if power)

    n, mm = int(force), int(length)
    above, below = side(("N", max(n, 0)), ("mm", max(mm, 0))), side(("N", max(-n, 0)), ("mm", max(-mm, 0)))
    return find_unit(f"{above}/{below}" if above and below else side(("N", n), ("mm", mm)))


def describe_dimension(of: Dimension) -> Text:
    if of is NUMBER:
        return Text("reine Zahl", "plain number")
    preferred = preferred_unit(of)
    if preferred:
        return Text.literal(preferred.name)
    powers = zip(("N", "mm", "s", "rad", "K"), of.exponents, strict=True)
    return Text.literal("·".join(f"{base}^{float(power):g}" for base, power in powers if power))


NO_UNIT = Unit("", 1.0, NUMBER, "dimensionless")
