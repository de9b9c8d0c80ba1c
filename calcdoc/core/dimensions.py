"""Dimensions, interned so that a formula compares and combines them without pint in the loop."""

from fractions import Fraction
from functools import cache

BASES = ("force", "length", "time", "angle", "temperature")
Exponents = tuple[Fraction, ...]


class Dimension:
    """Exponents of the bases. Equal dimensions are the same object. `a.times[b]` and `a.over[b]` combine two."""

    __slots__ = ("exponents", "over", "times")

    def __init__(self, exponents: Exponents) -> None:
        self.exponents, self.times, self.over = exponents, _Combined(exponents, 1), _Combined(exponents, -1)

    def __reduce__(self) -> tuple[object, tuple[Exponents]]:
        return interned, (self.exponents,)

    def __repr__(self) -> str:
        powers = zip(BASES, self.exponents, strict=True)
        return "·".join(f"[{base}]^{exponent}" for base, exponent in powers if exponent) or "1"


class _Combined(dict[Dimension, Dimension]):
    def __init__(self, exponents: Exponents, sign: int) -> None:
        self.exponents, self.sign = exponents, sign

    def __missing__(self, other: Dimension) -> Dimension:
        self[other] = interned(tuple(x + self.sign * y for x, y in zip(self.exponents, other.exponents, strict=True)))
        return self[other]


@cache
def interned(exponents: Exponents) -> Dimension:
    return Dimension(exponents)


def dimension(**exponents: float) -> Dimension:
    return interned(tuple(Fraction(exponents.get(base, 0)) for base in BASES))


@cache
def raised(a: Dimension, exponent: float) -> Dimension:
    ratio = Fraction(exponent).limit_denominator(100_000)
    return interned(tuple(x * ratio for x in a.exponents))


NUMBER = dimension()
ANGLE = dimension(angle=1)
