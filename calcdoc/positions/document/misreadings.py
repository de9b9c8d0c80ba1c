"""Formulas of `custom` whose units go together, and which most likely do not say what their author meant."""

from collections.abc import Callable, Iterator, Mapping
from math import isclose, tau

from calcdoc.core.dimensions import NUMBER
from calcdoc.core.expression import Add, Comparison, Divide, Expr, InUnit, Leaf, Multiply, Pi, Power, Subtract, Symbol
from calcdoc.core.functions import Conditional, Extreme, Root
from calcdoc.core.notation import plain
from calcdoc.core.operand_units import page_unit
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named

# The formulas of the names that were calculated.
Formulas = Mapping[str, Expr]


@struct
class Misreading:
    """The words of a limit, which the author can keep by writing the formula otherwise, or `accept`."""

    id: str
    text: Text
    required: Text
    present: Text


def name_as_unit(written: str, as_name: str) -> Misreading:
    return Misreading(
        "unit",
        Text(
            "„{written}“ ist als Zahl mit Einheit gelesen, enthält aber einen Namen",
            "“{written}” is read as a number and its unit, but holds a name",
        ).format(written=written),
        Text("„{product}“, oder ein anderer Name", "“{product}”, or another name").format(product=as_name),
        Text.literal(written),
    )


def mixed_frequencies(formula: Expr | Comparison, unit: str | None, formulas: Formulas) -> Iterator[Misreading]:
    """An angular frequency that meets Hz is 2π times too high."""
    groups = list(_alike(formula))
    mixed = [angular for group in groups for angular in group if any(map(_counts_cycles, group))]
    if isinstance(formula, Expr) and unit == "Hz":
        mixed.append(formula)
    if angular := next((node for node in mixed if _is_angular(node, formulas)), None):
        yield Misreading(
            "frequency",
            Text("Eine Kreisfrequenz ist keine Frequenz in Hz", "An angular frequency is not a frequency in Hz"),
            Text("$f$ = $omega$ / (2π)", "$f$ = $omega$ / (2π)"),
            Text.literal(plain(angular)[:60]),
        )


def bare_percentages(formula: Expr | Comparison) -> Iterator[Misreading]:
    """Beside 25 %, a bare 20 is 2000 %."""
    for group in _alike(formula):
        bare = next((node for node in group if _is_bare_above_one(node)), None)
        if bare and any((unit := page_unit(node)) and unit.name == "%" for node in group):
            words = {"bare": bare.value, "percent": 100 * bare.value}
            yield Misreading(
                "percent",
                Text(
                    "Neben einem Prozentwert bedeutet die bloße Zahl {bare} so viel wie {percent} %",
                    "Beside a percentage, the bare number {bare} means {percent} %",
                ).format(**words),
                Text("{bare} % oder {percent} %", "{bare} % or {percent} %").format(**words),
                Text.of(bare.value),
            )
            return


def _alike(formula: Expr | Comparison) -> Iterator[tuple[Expr, ...]]:
    """The groups of values that are compared, added or subtracted."""
    sides = (formula.left, formula.right) if isinstance(formula, Comparison) else (formula,)
    yield sides
    # The branch of an `if` that is not taken may have no result.
    for node in (node for side in sides for node in side.walk() if not node.fault):
        if isinstance(node, Add | Subtract | Extreme):
            yield node.operands
        elif isinstance(node, Conditional):
            yield node.operands[:2]


def _is_bare_above_one(node: Expr) -> bool:
    typed = isinstance(node, Leaf) and not isinstance(node, InUnit | Pi) and getattr(node, "exact", True)
    return typed and isinstance(node, Leaf) and not node.unit.on_page.name and node.value > 1


def _unscaled(node: Expr, factor_suits: Callable[[float], bool]) -> Expr | None:
    """What a product or quotient scales, if its plain factors together suit."""
    core, factor = node, 1.0
    while isinstance(core, Multiply | Divide) and not core.fault:
        left, right = core.operands
        if right.dimension is NUMBER:
            core, factor = left, factor * right.value if isinstance(core, Multiply) else factor / right.value
        elif left.dimension is NUMBER and isinstance(core, Multiply):
            core, factor = right, factor * left.value
        else:
            break
    return core if factor_suits(factor) else None


def _is_moderate(factor: float) -> bool:
    """A safety factor or a margin, and not 2π or its inverse."""
    return 1 / 3 < abs(factor) < 3


def _counts_cycles(node: Expr) -> bool:
    core = _unscaled(node, _is_moderate)
    unit = None if core is None else page_unit(core)
    return unit is not None and unit.name == "Hz"


def _is_angular(node: Expr, formulas: Formulas) -> bool:
    while isinstance(node, Symbol) and not _is_named_angular(node) and node.name in formulas:
        # The author has said what it is, and its own step was examined.
        if node.unit.on_page.name == "Hz":
            return False
        node = formulas[node.name]
    if node.dimension is not unit_named("Hz").dimension:
        return False
    if isinstance(node, Leaf):
        return _is_named_angular(node)
    if isinstance(node, Root | Power):
        # √(k / m). With π or a frequency under the root, it may be either.
        is_root = isinstance(node, Root) or node.operands[1].value == 0.5
        return is_root and not any(isinstance(n, Pi) or n.dimension is node.dimension for n in node.operands[0].walk())
    if isinstance(node, Multiply | Divide):
        turned, scaled = _unscaled(node, lambda f: isclose(f, tau, rel_tol=0.01)), _unscaled(node, _is_moderate)
        # π/2 · √(EI / (m l⁴)) is in Hz, so a factor keeps only a named value angular.
        return bool(turned and _counts_cycles(turned)) or (isinstance(scaled, Leaf) and _is_named_angular(scaled))
    return any(_is_angular(operand, {}) for operand in node.operands)


def _is_named_angular(leaf: Leaf) -> bool:
    unit, name = leaf.unit.on_page.name, leaf.name if isinstance(leaf, Symbol) else ""
    return unit == "rad/s" or (unit == "1/s" and name.lower().startswith(("omega", "ω")))
