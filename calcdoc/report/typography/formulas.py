"""An expression tree as a box no wider than the room that it has."""

import math
from collections.abc import Sequence

from calcdoc.core.dimensions import NUMBER
from calcdoc.core.expression import (
    Absolute,
    Add,
    Constant,
    Divide,
    Expr,
    InUnit,
    Leaf,
    Multiply,
    Negate,
    Power,
    Subtract,
    Symbol,
)
from calcdoc.core.functions import Call, Conditional, Extreme, Root
from calcdoc.core.notation import needs_brackets, number_of
from calcdoc.core.numbers import DIGITS, rounded
from calcdoc.core.operand_units import page_unit
from calcdoc.core.quantity import printed
from calcdoc.core.text import Language
from calcdoc.core.units import NO_UNIT, Unit, preferred_unit
from calcdoc.report.drawing import Box, Spot
from calcdoc.report.fonts import FaceName
from calcdoc.report.typography import boxes
from calcdoc.report.typography.boxes import SCRIPT, gap, letters, row
from calcdoc.report.typography.symbols import localised

_SIGNS = {Add: " + ", Subtract: " − ", Multiply: " · ", Divide: " / "}
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "lg"}
_ENCLOSED = {"ceil": "⌈⌉", "floor": "⌊⌋"}
GOVERNS = "◀"
# Below this many em of room, breaking further makes a formula worse. It is then scaled down as a whole.
NARROWEST = 9


def number_box(number: str, unit: Unit, language: Language, size: float, face: FaceName = "regular") -> Box:
    return letters(printed(localised(number, language), unit), size, face)


def unit_for(node: Expr) -> Unit | None:
    """The unit in which to show a part of a formula: that of a like operand, or else the usual one."""
    if node.dimension is NUMBER and not isinstance(node, Leaf):
        return NO_UNIT
    like = (leaf.unit.on_page for leaf in node.walk() if isinstance(leaf, Leaf) and leaf.dimension is node.dimension)
    unit = next(like, None) or preferred_unit(node.dimension)
    return page_unit(node) if unit and unit.name == "Hz" else unit


def _is_power_of_function(node: Expr) -> bool:
    """cos²(α), but never cos⁻¹, which reads as the inverse."""
    base, exponent = node.operands
    squared = isinstance(exponent, Constant) and exponent.value in (2, 3, 4)
    return squared and isinstance(base, Call) and base.function in ("sin", "cos", "tan")


def spotted(box: Box, symbol: Symbol) -> Box:
    spot = Spot(0, -box.ascent, box.width, box.height, symbol)
    return Box(box.width, box.ascent, box.descent, [*box.marks, spot], box.nucleus, form=box.form)


class Formula:
    """In symbols, or with numbers of that many `digits`. A `flat` one has slashes instead of fraction bars."""

    def __init__(
        self,
        language: Language,
        size: float,
        digits: int | None = None,
        *,
        unit: Unit | None = None,
        flat: bool = False,
    ) -> None:
        self.language, self.size, self.digits, self.unit, self.flat = language, size, digits, unit, flat
        self._unbroken: dict[int, Box] = {}

    def box(self, node: Expr, room: float = math.inf) -> Box:
        if id(node) not in self._unbroken:
            self._unbroken[id(node)] = self._set(node, math.inf)
        whole = self._unbroken[id(node)]
        return whole if whole.width <= room or room < NARROWEST * self.size else self._set(node, room)

    def _set(self, node: Expr, room: float) -> Box:
        size = self.size
        if isinstance(node, Leaf):
            return self._leaf(node)
        if isinstance(node, Divide) and not self.flat:
            above, below = (self._centred(operand, room - 0.4 * size) for operand in node.operands)
            return boxes.fraction(above, below, size)
        if type(node) in _SIGNS:
            return self._chain(node, room)
        if isinstance(node, Negate):
            return row([letters("−", size), self._operand(node, 0, room - size)])
        if isinstance(node, Power):
            exponent = Formula(self.language, max(size * SCRIPT, 5.5), self.digits, flat=True).box(node.operands[1])
            if _is_power_of_function(node):
                return self._call(node.operands[0], room, exponent)
            return boxes.power(self._operand(node, 0, room - exponent.width), exponent, size)
        if isinstance(node, Extreme):
            return self._extreme(node, room)
        if isinstance(node, Conditional):
            return self._conditional(node, room)
        if isinstance(node, Root):
            return boxes.root(self._centred(node.operands[0], room - 1.1 * size), size)
        if isinstance(node, Absolute):
            return boxes.bracketed(self._centred(node.operands[0], room - size), "||", size)
        return self._call(node, room)

    def _call(self, node: Expr, room: float, exponent: Box | None = None) -> Box:
        assert isinstance(node, Call)
        size = self.size
        argument = self._centred(node.operands[0], room - 4 * size)
        if node.function in _ENCLOSED:
            return boxes.bracketed(argument, _ENCLOSED[node.function], size)
        name = letters(_FUNCTIONS.get(node.function, node.function), size)
        return row([boxes.power(name, exponent, size) if exponent else name, boxes.bracketed(argument, "()", size)])

    def _leaf(self, leaf: Leaf) -> Box:
        number = number_of(leaf, self.digits, on_page=True)
        symbol = leaf.symbol if isinstance(leaf, InUnit) else leaf if isinstance(leaf, Symbol) else None
        if number is not None:
            box = number_box(number, leaf.unit.on_page, self.language, self.size)
        else:
            box = boxes.symbol(symbol.name, self.language, self.size) if symbol else letters("π", self.size)
        return spotted(box, symbol) if symbol else box

    def _centred(self, node: Expr, room: float) -> Box:
        """Lines that were broken stand on the axis together, like one tall sign."""
        box = self.box(node, room)
        return box if box is self._unbroken[id(node)] else boxes.on_axis(box, self.size)

    def _has_brackets(self, parent: Expr, index: int) -> bool:
        # a / b · c is read in two ways.
        slashed = self.flat and isinstance(parent, Multiply) and isinstance(parent.operands[index], Divide)
        barred = not self.flat and isinstance(parent, Divide)
        called = isinstance(parent, Power) and index == 0 and isinstance(parent.operands[0], Call | Root)
        return (
            slashed
            or (called and not _is_power_of_function(parent))
            or (not barred and needs_brackets(parent, index, self.digits))
        )

    def _operand(self, parent: Expr, index: int, room: float) -> Box:
        node = parent.operands[index]
        if not self._has_brackets(parent, index):
            return self.box(node, room)
        pair = "[]" if self._bracket_depth(node) % 2 else "()"
        return boxes.bracketed(self._centred(node, room - self.size), pair, self.size)

    def _bracket_depth(self, node: Expr) -> int:
        depths = (self._bracket_depth(o) + self._has_brackets(node, i) for i, o in enumerate(node.operands))
        return max(depths, default=0)

    def _chain(self, node: Expr, room: float) -> Box:
        """A sum or product. A line that follows starts with its operator."""
        indent = 1.5 * self.size
        terms = [
            row([letters(sign, self.size), self._operand(parent, index, room - (indent + self.size if sign else 0))])
            for sign, parent, index in self._terms(node)
        ]
        lines, width = [[terms[0]]], terms[0].width
        for term in terms[1:]:
            if lines[-1][-1].hang or width + term.width > room:
                lines.append([gap(indent - self.size)])
                width = indent - self.size
            lines[-1].append(term)
            width += term.width
        return boxes.stack([row(line) for line in lines], 0.3 * self.size)

    def _terms(self, node: Expr) -> list[tuple[str, Expr, int]]:
        """The operands of a run of like operations, each with the sign before it."""
        family = (Add, Subtract) if isinstance(node, Add | Subtract) else (type(node),)
        terms = []
        while True:
            terms.append((_SIGNS[type(node)], node, 1))
            if not isinstance(node.operands[0], family) or isinstance(node, Divide):
                return [("", node, 0), *reversed(terms)]
            node = node.operands[0]

    def _extreme(self, node: Extreme, room: float) -> Box:
        size, name = self.size, letters(node.function, self.size)
        if self.flat:
            listed = [box for operand in node.operands for box in (letters("; ", size), self.box(operand))]
            return row([name, boxes.bracketed(row(listed[1:]), "()", size)])
        endings = self._endings(node)
        room -= name.width + 1.6 * size + max(ending.width for ending in endings)
        candidates = [self._centred(operand, room) for operand in node.operands]
        widest = max(candidate.width for candidate in candidates)
        lines = [row([box, gap(widest - box.width), end]) for box, end in zip(candidates, endings, strict=True)]
        if any(box is not self.box(operand) for box, operand in zip(candidates, node.operands, strict=True)):
            # Candidates of several lines would run into one another.
            rule = boxes.rule(max(line.width for line in lines))
            lines = [box for line in lines for box in (rule, line)][1:]
        listed = [gap(0.1 * size), boxes.on_axis(boxes.stack(lines, 0.4 * size), size), gap(0.1 * size)]
        return row([name, gap(0.1 * size), boxes.bracketed(row(listed), "{}", size)])

    def _conditional(self, node: Conditional, room: float) -> Box:
        """Flat, since the branch that is not taken may have no value to show."""
        size, flat = self.size, Formula(self.language, self.size, self.digits, flat=True)
        left, right, then, otherwise = (flat.box(operand, room / 2) for operand in node.operands)
        relation = letters(f" {node.relation} ".replace("<=", "≤").replace(">=", "≥"), size)
        words = (" für ", " sonst") if self.language == "de" else (" if ", " otherwise")
        lines = [row([then, letters(words[0], size), left, relation, right]), row([otherwise, letters(words[1], size)])]
        if self.flat:
            return boxes.bracketed(row([lines[0], letters("; ", size), lines[1]]), "{}", size)
        return boxes.bracketed(boxes.on_axis(boxes.stack(lines, 0.4 * size), size), "{}", size)

    def _endings(self, node: Extreme) -> Sequence[Box]:
        """With numbers, each candidate's value, and a mark on the one that governs."""
        if self.digits is None:
            return [gap(0)] * len(node.operands)
        unit = self.unit if self.unit and self.unit.dimension is node.dimension else unit_for(node)
        values = []
        for operand in node.operands:
            parts = []
            if unit and not (isinstance(operand, Leaf) and (operand.unit.on_page == unit or not operand.value)):
                value = number_box(rounded(operand.value / unit.factor, DIGITS), unit, self.language, self.size)
                parts += [letters(" = ", self.size), value]
            values.append(row(parts))
        mark = boxes.lifted(letters(GOVERNS, 0.55 * self.size), 0.1 * self.size)
        clear = max(value.width for value in values) + 0.3 * self.size - values[node.governing].width
        values[node.governing] = row([values[node.governing], gap(clear), mark])
        return values
