"""The unit in which a result prints when its author names none: the kind of unit that its operands have."""

import re
from collections import defaultdict

from calcdoc.core.dimensions import NUMBER, Dimension
from calcdoc.core.expression import Divide, Expr, Leaf, Multiply, Power
from calcdoc.core.functions import Call, Conditional, Root
from calcdoc.core.units import Unit, find_unit, preferred_unit, printed_as, raised_digits, unit_named

# The units of a formula's factors, each with its exponent.
Factors = dict[Unit, float]

_LENGTH = re.compile(r"(mm|cm|m)[²³⁴⁶]?")
_PER_METRE_OF_WIDTH = re.compile(r".*m[²³⁴]?/m")
_BELOW_THE_BAR = re.compile(r".*/(mm|cm|m)[²³]?")
# A deflection of l / 300 is in mm, though the span is in m.
_LEAST_IN_METRES = 0.1
# In N/mm². No load or soil pressure is greater, so this is a stress in a section that was given in metres.
_GREATEST_LOAD = 1.0


def result_unit(formula: Expr) -> Unit | None:
    """The usual unit of the formula's dimension, for the results, which prints as the operands' kind."""
    usual = None if formula.fault else preferred_unit(formula.dimension)
    return usual and printed_as(usual, page_unit(formula) or usual)


def like_operands(formula: Expr, usual: Unit) -> Unit:
    """For a type's own steps, which follow only an operand that was typed in another unit, or is an area load."""
    if formula.dimension is NUMBER or not _has_unusual_unit(formula):
        return usual
    factors = _factors(formula)
    if not (_sole(factors, formula.dimension) or _of_lengths(factors, formula.dimension)):
        return usual
    return printed_as(usual, page_unit(formula) or usual)


def _has_unusual_unit(formula: Expr) -> bool:
    nodes = [formula]
    for node in nodes:
        nodes += node.operands
        if isinstance(node, Leaf) and (node.unit.shown or node.unit.name == "kN/m²"):
            return True
    return False


def page_unit(formula: Expr) -> Unit | None:
    factors = _factors(formula)
    unit = _sole(factors, formula.dimension) or _composed(factors, formula)
    if unit and _length_of(unit) == "m" and 0 < abs(formula.value) < _LEAST_IN_METRES * unit.factor:
        unit = unit if isinstance(formula, Leaf) else None
    unit = unit or preferred_unit(formula.dimension)
    # 1/s is true of any frequency, and Hz only of one that counts full cycles.
    if unit and unit.name in ("Hz", "rad/s") and not _only_adds(formula, unit):
        return unit_named("1/s")
    return unit


def _only_adds(node: Expr, unit: Unit) -> bool:
    if isinstance(node, Leaf):
        return node.unit.on_page == unit
    scales = isinstance(node, Multiply | Divide | Power | Root)
    return not scales and all(_only_adds(operand, unit) for operand in node.operands)


def _factors(node: Expr) -> Factors:
    if isinstance(node, Leaf):
        return {node.unit.on_page: 1} if node.unit.on_page.name else {}
    if isinstance(node, Call):
        return {}
    parts = [one for one in node.operands[2:] if not one.fault] if isinstance(node, Conditional) else node.operands
    operands = [_factors(operand) for operand in parts]
    if isinstance(node, Multiply | Divide):
        sign, (left, right) = 1 if isinstance(node, Multiply) else -1, operands
        merged = {unit: left.get(unit, 0) + sign * right.get(unit, 0) for unit in left | right}
        return {unit: exponent for unit, exponent in merged.items() if exponent}
    if isinstance(node, Power | Root):
        power = 0.5 if isinstance(node, Root) else node.operands[1].value
        return {unit: exponent * power for unit, exponent in operands[0].items()}
    # Terms and candidates are alike. 1 + 5 % is a plain number.
    if node.dimension is NUMBER:
        return operands[0] if all(factors == operands[0] for factors in operands) else {}
    return max(operands, key=lambda factors: (_sole(factors, node.dimension) is not None, bool(factors)))


def _sole(factors: Factors, of: Dimension) -> Unit | None:
    """The one unit that is left when like quantities have cancelled."""
    if of is NUMBER:
        return next(iter(factors)) if list(factors.values()) == [1] else None
    exponents: dict[Dimension, float] = defaultdict(float)
    for unit, exponent in factors.items():
        exponents[unit.dimension] += exponent
    if [dimension for dimension, exponent in exponents.items() if exponent and dimension is not NUMBER] != [of]:
        return None
    return next((unit for unit, exponent in factors.items() if unit.dimension is of and exponent > 0), None)


def _length_of(unit: Unit) -> str | None:
    found = _LENGTH.fullmatch(unit.name)
    return found[1] if found else None


def _composed(factors: Factors, formula: Expr) -> Unit | None:
    of = formula.dimension
    factors = {unit: exponent for unit, exponent in factors.items() if unit.dimension is not NUMBER}
    if of is NUMBER or not factors:
        return None
    return (
        _of_lengths(factors, of) or _per_width(factors, of) or _area_load(factors, formula) or _in_minutes(factors, of)
    )


def _of_lengths(factors: Factors, of: Dimension) -> Unit | None:
    """cm · cm² is cm³."""
    lengths, power = {_length_of(unit) for unit in factors}, of.exponents[1]
    if len(lengths) != 1 or None in lengths or power.denominator != 1 or power < 1:
        return None
    return find_unit(f"{lengths.pop()}{raised_digits(int(power))}")


def _per_width(factors: Factors, of: Dimension) -> Unit | None:
    """N/mm² · cm³/m is kNm/m. A length among the factors is taken for the width."""
    strips = sum(exponent for unit, exponent in factors.items() if _PER_METRE_OF_WIDTH.fullmatch(unit.name))
    if strips != 1 or any(_length_of(unit) and exponent > 0 for unit, exponent in factors.items()):
        return None
    whole = preferred_unit(of.times[unit_named("m").dimension])
    return whole and find_unit(f"{whole.name}/m")


def _area_load(factors: Factors, formula: Expr) -> Unit | None:
    """A force that is spread over metres is a load. Over a section's mm or cm it is a stress."""
    load = unit_named("kN/m²")
    if formula.dimension is not load.dimension or abs(formula.value) >= _GREATEST_LOAD:
        return None
    for unit, exponent in factors.items():
        if exponent < 0 and unit.name.startswith(("mm", "cm")):
            # Joists are often spaced in cm.
            spacing = exponent == -1 and unit.name == "cm" and set(factors) - {unit} == {unit_named("kN/m")}
            if not spacing:
                return None
        below = _BELOW_THE_BAR.fullmatch(unit.name)
        if exponent > 0 and (unit.name in ("MPa", "GPa") or (below and below[1] != "m")):
            return None
    return load


def _in_minutes(factors: Factors, of: Dimension) -> Unit | None:
    if not any(unit.name.endswith("min") for unit in factors):
        return None
    return next((unit for unit in map(unit_named, ("min", "mm/min")) if unit.dimension is of), None)
