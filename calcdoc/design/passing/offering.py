"""A position's value as another position takes it: a design force comes with all its combinations."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Origin, Quantity
from calcdoc.core.record import Record
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.passing.force import Behind, DesignForce, Occurrence, PartialForce, PassedForce, Sense, longest
from calcdoc.design.passing.keys import is_load, sense_of_key, takings
from calcdoc.design.passing.reaction import Reaction
from calcdoc.design.passing.tracing import Trace, of_position
from calcdoc.inputs.position import Position
from calcdoc.standards.en1995_1_1.factors import Duration, Situation

_SENSES: dict[str, Sense] = {"N_d": "tension", "F_t_d": "tension", "N_c_d": "compression", "F_c_d": "compression"}


class Calculation(NamedTuple):
    """A position in one of its combinations."""

    combination: Text
    data: Position
    record: Record


@struct(slots=False)
class Offering:
    """`calculations` is asked only for a design force. `taken` holds what the position has from others."""

    id: str
    record: Record
    calculations: Callable[[], Sequence[Calculation]]
    taken: Sequence[Quantity]

    def value(self, name: str) -> Quantity:
        symbol, origin = self.record.values[name], Origin(self.id, name)
        found = self._found(name, symbol)
        if isinstance(found, Behind):
            return PassedForce(symbol.value, symbol.unit, origin, behind=found, sense=found.sense)
        return replace(found, value=symbol.value, unit=symbol.unit, origin=origin)

    def _found(self, name: str, symbol: Symbol) -> Behind | Quantity:
        plain = Quantity(symbol.value, symbol.unit)
        passed = {(one.origin, one.value): one for one in self.taken if isinstance(one, PassedForce)}
        if not (passed or isinstance(symbol, DesignForce) or is_load(symbol.unit)):
            return plain
        calculations = self.calculations()
        keys = vars(calculations[0].data)
        if keys.get("loads"):
            return self._of_a_member(symbol) or plain
        if keys.get("load_duration"):
            return self._of_all(name, symbol, calculations) if _is_design_load(symbol) else plain
        return Trace(self.id, self.record, passed).behind(symbol) or plain

    def _of_a_member(self, symbol: Symbol) -> Behind | PartialForce | None:
        """A position that forms combinations publishes its design forces itself."""
        if isinstance(symbol, DesignForce):
            return of_position(self.id, symbol.behind)
        forces = {name: one for name, one in self.record.values.items() if isinstance(one, DesignForce)}
        complete = tuple(name for name, one in forces.items() if one.dimension is symbol.dimension) or tuple(forces)
        if complete and is_load(symbol.unit):
            category = symbol.nature.category if isinstance(symbol, Reaction) else None
            characteristic = not _is_design_load(symbol)
            return PartialForce(
                symbol.value, symbol.unit, complete=complete, characteristic=characteristic, category=category
            )
        return None

    def _of_all(self, name: str, named: Symbol, calculations: Sequence[Calculation]) -> Behind:
        """The value of the same name in each combination. One that lacks it has no such force."""
        if not any(name in one.record.values for one in calculations):
            name = name.partition("@")[0]
        occurrences: list[Occurrence] = []
        durations: list[Duration] = []
        governs_timber, magnitude = len(calculations) > 1, False
        for number, (combination, data, record) in enumerate(calculations):
            symbol = record.values.get(name)
            duration: Duration = vars(data)["load_duration"]
            situation: Situation = vars(data).get("situation", "persistent")
            own = Trace(self.id, record, {}).behind(symbol) if symbol else None
            if own:
                governs_timber |= own.governs_timber
                magnitude = own.magnitude
                occurrences += [one._replace(state=(self.id, number, one.combination)) for one in own.occurrences]
            else:
                value = symbol.value if symbol else 0.0
                occurrences.append(Occurrence(value, duration, situation, combination, (self.id, number)))
            if symbol and symbol.value == named.value:
                durations.append(own.duration if own else duration)
        duration = longest(*durations) if durations else "permanent"
        data = calculations[0].data
        sense = sense_of_key(type(data), name) or _SENSES.get(name)
        pressing = (one.force for one in takings(data) if one.path == (name,) and not one.force.reversed_by_author)
        as_pressure = not sense and any(one.sense == "compression" for one in pressing)
        return Behind(
            name, tuple(occurrences), duration, sense, magnitude, governs_timber, signed_as_pressure=as_pressure
        )


def _is_design_load(symbol: Symbol) -> bool:
    """Characteristic values, stiffnesses and the like have no `d` in their symbol."""
    return isinstance(symbol, DesignForce) or (
        is_load(symbol.unit) and bool({"d", "Ed", "Rd"} & set(symbol.name.split("_")))
    )
