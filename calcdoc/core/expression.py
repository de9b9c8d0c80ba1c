"""The expression tree. A node gets its value and dimension when it is built, and is never changed.

A node that cannot be calculated carries a `fault` instead of raising, so that the error can name its step.
"""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache
from math import isfinite
from typing import ClassVar, TypeAlias

from calcdoc.core.dimensions import NUMBER, Dimension, raised
from calcdoc.core.quantity import worded
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.core.units import NO_UNIT, Unit, describe_dimension, unit_named

Operand: TypeAlias = "Expr | float"
Reader: TypeAlias = "Callable[[Symbol | InUnit], float]"

LARGEST_EXPONENT = 100
# Differences this small are the arithmetic's own, and never decide a verdict.
NOISE = 1e-12

TOO_LARGE = Text("Das Ergebnis ist zu groß.", "The result is too large.")
DIVISION_BY_ZERO = Text("Division durch null.", "Division by zero.")


class Undefined(ArithmeticError):
    """An operation that has no result; its argument says why."""


class Expr:
    """Write formulas with `+ - * / **` and `abs`; `value` is in N, mm, s and rad."""

    __slots__ = ("dimension", "fault", "operands", "value")
    value: float
    dimension: Dimension
    operands: tuple["Expr", ...]
    fault: Text | None

    def __init__(self, *operands: "Expr") -> None:
        self.operands = operands
        for operand in operands:
            if operand.fault:
                self._fail(operand.fault)
                return
        try:
            self.dimension = self.combine(*operands)
            self.value = self.apply(*[operand.value for operand in operands])
        except Undefined as undefined:
            self._fail(undefined.args[0])
        except OverflowError:
            self._fail(TOO_LARGE)
        else:
            self.fault = None if isfinite(self.value) else TOO_LARGE

    def _fail(self, fault: Text) -> None:
        self.fault, self.value, self.dimension = fault, math.nan, NUMBER

    def apply(self, *values: float) -> float:
        """The operation itself."""
        raise NotImplementedError

    def combine(self, *operands: "Expr") -> Dimension:
        """The dimension of the result. Unless a node knows better, its operands must be alike."""
        return common_dimension(operands)

    def evaluate(self, read: Reader) -> float:
        """Calculate again with other numbers for the symbols, such as the rounded ones on the sheet."""
        return self.apply(*[operand.evaluate(read) for operand in self.operands])

    def walk(self) -> Iterator["Expr"]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.operands))

    def __add__(self, other: Operand) -> "Expr":
        return Add(self, other if isinstance(other, Expr) else constant(other))

    def __radd__(self, other: float) -> "Expr":
        return Add(constant(other), self)

    def __sub__(self, other: Operand) -> "Expr":
        return Subtract(self, as_expr(other))

    def __rsub__(self, other: float) -> "Expr":
        return Subtract(constant(other), self)

    def __mul__(self, other: Operand) -> "Expr":
        return Multiply(self, other if isinstance(other, Expr) else constant(other))

    def __rmul__(self, other: float) -> "Expr":
        return Multiply(constant(other), self)

    def __truediv__(self, other: Operand) -> "Expr":
        return Divide(self, other if isinstance(other, Expr) else constant(other))

    def __rtruediv__(self, other: float) -> "Expr":
        return Divide(constant(other), self)

    def __pow__(self, other: Operand) -> "Expr":
        return Power(self, as_expr(other))

    def __rpow__(self, other: float) -> "Expr":
        return Power(as_expr(other), self)

    def __neg__(self) -> "Expr":
        return Negate(self)

    def __abs__(self) -> "Expr":
        return Absolute(self)

    def __le__(self, other: Operand) -> "Comparison":
        return Comparison(self, "<=", as_expr(other))

    def __lt__(self, other: Operand) -> "Comparison":
        return Comparison(self, "<", as_expr(other))

    def __ge__(self, other: Operand) -> "Comparison":
        return Comparison(self, ">=", as_expr(other))

    def __gt__(self, other: Operand) -> "Comparison":
        return Comparison(self, ">", as_expr(other))


class Leaf(Expr):
    """A node that prints as one number with its unit."""

    __slots__ = ("unit",)

    def __init__(self, value: float, unit: Unit) -> None:
        self.value, self.unit, self.dimension, self.operands = value, unit, unit.dimension, ()
        self.fault = None if isfinite(value) else TOO_LARGE

    @property
    def magnitude(self) -> float:
        """The value in its unit."""
        return self.value / self.unit.factor

    @property
    def on_page(self) -> float:
        """The value in the unit that it prints in."""
        return self.value / self.unit.on_page.factor

    def evaluate(self, read: Reader) -> float:
        return self.value


class Constant(Leaf):
    """A number that is written in the formula."""

    __slots__ = ()

    @property
    def wording(self) -> Text:
        return worded(self.magnitude, self.unit, exact=True)


class Pi(Leaf):
    __slots__ = ()


class Symbol(Leaf):
    """A named value. `key` tells it from its namesakes in other cases; an `exact` one is not rounded."""

    __slots__ = ("exact", "key", "name", "text")

    def __init__(
        self, name: str, value: float, unit: Unit, text: Text = NO_TEXT, *, key: str = "", exact: bool = False
    ) -> None:
        # As `Leaf` does, without the call: nothing is made more often.
        self.value, self.unit, self.dimension, self.operands = value, unit, unit.dimension, ()
        self.fault = None if isfinite(value) else TOO_LARGE
        self.name, self.text, self.key, self.exact = name, text, key or name, exact

    @property
    def wording(self) -> Text:
        """In the unit of the results, which sketches and notices keep whatever was typed."""
        return worded(self.magnitude, unit_named(self.unit.name), exact=self.exact)

    def in_(self, unit: str) -> "InUnit":
        """The bare number in that unit, for an empirical formula."""
        return InUnit(self, unit_named(unit))

    def evaluate(self, read: Reader) -> float:
        return read(self)

    def __repr__(self) -> str:
        return f"{self.name} = {self.wording.en}"


class InUnit(Leaf):
    """A symbol's bare number in the unit that an empirical formula asks for."""

    __slots__ = ("declared", "exact", "symbol")

    def __init__(self, symbol: Symbol, declared: Unit) -> None:
        super().__init__(symbol.value / declared.factor, NO_UNIT)
        self.symbol, self.declared, self.exact = symbol, declared, symbol.exact
        if declared.dimension is not symbol.dimension:
            text = Text("{name} lässt sich nicht in {unit} angeben.", "{name} cannot be expressed in {unit}.")
            self._fail(text.format(name=symbol.name, unit=describe_dimension(declared.dimension)))

    def evaluate(self, read: Reader) -> float:
        return read(self)


def _cancelled(result: float, term: float) -> float:
    return 0.0 if abs(result) <= NOISE * abs(term) < math.inf else result


# Nine nodes in ten are of the next four kinds, so each takes a short way unless something is amiss.
# An operand with a fault has no finite value.


class Add(Expr):
    __slots__ = ()

    def __init__(self, left: Expr, right: Expr) -> None:
        self.value = value = _cancelled(left.value + right.value, left.value)
        self.operands, self.fault, self.dimension = (left, right), None, left.dimension
        if not isfinite(value) or left.dimension is not right.dimension:
            super().__init__(left, right)

    def apply(self, *values: float) -> float:
        return _cancelled(values[0] + values[1], values[0])


class Subtract(Expr):
    __slots__ = ()

    def __init__(self, left: Expr, right: Expr) -> None:
        self.value = value = _cancelled(left.value - right.value, left.value)
        self.operands, self.fault, self.dimension = (left, right), None, left.dimension
        if not isfinite(value) or left.dimension is not right.dimension:
            super().__init__(left, right)

    def apply(self, *values: float) -> float:
        return _cancelled(values[0] - values[1], values[0])


class Multiply(Expr):
    __slots__ = ()

    def __init__(self, left: Expr, right: Expr) -> None:
        self.value = value = left.value * right.value
        self.operands, self.fault = (left, right), None
        self.dimension = left.dimension.times[right.dimension]
        if not isfinite(value):
            super().__init__(left, right)

    def apply(self, *values: float) -> float:
        return values[0] * values[1]

    def combine(self, *operands: Expr) -> Dimension:
        return operands[0].dimension.times[operands[1].dimension]


class Divide(Expr):
    __slots__ = ()

    def __init__(self, left: Expr, right: Expr) -> None:
        self.value = value = left.value / right.value if right.value and not right.fault else math.nan
        self.operands, self.fault = (left, right), None
        self.dimension = left.dimension.over[right.dimension]
        if not isfinite(value):
            super().__init__(left, right)

    def apply(self, *values: float) -> float:
        if values[1] == 0:
            raise Undefined(DIVISION_BY_ZERO)
        return values[0] / values[1]

    def combine(self, *operands: Expr) -> Dimension:
        return operands[0].dimension.over[operands[1].dimension]


class Power(Expr):
    __slots__ = ()

    def apply(self, *values: float) -> float:
        base, exponent = values
        if base == 0 and exponent < 0:
            raise Undefined(DIVISION_BY_ZERO)
        if base < 0 and exponent != int(exponent):
            raise Undefined(
                Text("Negative Zahl mit gebrochenem Exponenten.", "A negative number to a fractional power.")
            )
        return math.pow(base, exponent)

    def combine(self, *operands: Expr) -> Dimension:
        base, exponent = operands
        if exponent.dimension is not NUMBER:
            raise Undefined(Text("Ein Exponent darf keine Einheit haben.", "An exponent must have no unit."))
        if abs(exponent.value) > LARGEST_EXPONENT:
            text = Text("Exponenten sind auf ±{most} begrenzt.", "Exponents are limited to ±{most}.")
            raise Undefined(text.format(most=LARGEST_EXPONENT))
        return NUMBER if base.dimension is NUMBER else raised(base.dimension, exponent.value)


class Negate(Expr):
    __slots__ = ()

    def apply(self, *values: float) -> float:
        return 0.0 - values[0]


class Absolute(Expr):
    __slots__ = ()

    def apply(self, *values: float) -> float:
        return abs(values[0])


class Comparison:
    """Two sides and their relation. Pass it to the sheet, or ask `holds` where nothing is to be printed."""

    __slots__ = ("fault", "holds", "left", "relation", "right")
    OPPOSITE: ClassVar[dict[str, str]] = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}

    def __init__(self, left: Expr, relation: str, right: Expr) -> None:
        self.left, self.relation, self.right = left, relation, right
        excess = Subtract(left, right) if relation[0] == "<" else Subtract(right, left)
        self.fault = excess.fault
        self.holds = excess.value <= 0 if relation[-1] == "=" else excess.value < 0

    def opposite(self) -> "Comparison":
        return Comparison(self.left, self.OPPOSITE[self.relation], self.right)

    def __bool__(self) -> bool:
        raise TypeError("A comparison is recorded with Sheet.branch or Sheet.limit, or asked for its .holds")


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else constant(operand)


@lru_cache(maxsize=4096)
def constant(magnitude: float, unit: str = "") -> Constant:
    """A number of the formula itself, such as the 300 mm in a least distance."""
    found = unit_named(unit)
    return Constant(magnitude * found.factor + 0.0, found)


def common_dimension(operands: tuple[Expr, ...]) -> Dimension:
    """The dimension that all share. A written bare zero suits any."""
    shared = None
    for operand in operands:
        if operand.dimension is shared or (type(operand) is Constant and not operand.value and not operand.unit.name):
            continue
        if shared is not None:
            text = Text(
                "Die Einheiten passen nicht zusammen: {a} und {b}.", "The units do not go together: {a} and {b}."
            )
            raise Undefined(text.format(a=describe_dimension(shared), b=describe_dimension(operand.dimension)))
        shared = operand.dimension
    return shared or NUMBER


PI = Pi(math.pi, NO_UNIT)
