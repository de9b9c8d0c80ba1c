"""Keys that take a design force, and how a force from another position is turned to suit them."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Annotated, Any, NamedTuple, get_args

from pydantic import BaseModel

from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import KeyPath, Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import Unit, unit_named
from calcdoc.design.passing.force import PartialForce, PassedForce, Sense
from calcdoc.inputs.fields import Measure, quantity_from
from calcdoc.inputs.reading import Reading

SENSES: dict[Sense, Text] = {"tension": Text("Zug", "tension"), "compression": Text("Druck", "compression")}


@struct(slots=False)
class Directed(Measure):
    """A design force. `sense` says what a positive value does, and `reverses` names the key of the other direction.

    A force acts `either_way` if the same parts carry it in both directions, whatever its sign. One that is
    `on_support` is positive where it presses, whereas the sign of a shear force depends on the end of the beam.
    """

    sense: Sense | None = None
    reverses: str = ""
    either_way: bool = False
    on_support: bool = False

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        force = quantity_from(raw, reading)
        if isinstance(force, PassedForce):
            force = self._turned(force)
        elif self.unit and one_way(self) and force.to(self.unit).value < 0:
            raise Refusal(self._other_way(force))
        return super().read(force, reading, annotated)

    def _other_way(self, force: Quantity) -> Text:
        """To ask for at least 0 would invite dropping the sign of a force that really acts the other way."""
        if self.sense:
            return Text(
                "{value} ist negativ, aber dieser Schlüssel nimmt nur {wanted} auf, positiv gezählt. "
                "Eine Kraft der Gegenrichtung braucht ihren eigenen Nachweis.",
                "{value} is negative, but this key takes only {wanted}, counted positive. "
                "A force that acts the other way needs its own verification.",
            ).format(value=force, wanted=SENSES[self.sense])
        return Text(
            "{value} ist negativ, aber dieser Schlüssel nimmt einen Betrag auf. "
            "Hat die Positionsart einen Schlüssel für die Gegenrichtung, gehört die umgekehrte Kraft dorthin.",
            "{value} is negative, but this key takes a magnitude. "
            "If the type has a key for the other direction, the reversed force belongs there.",
        ).format(value=force)

    def _turned(self, force: PassedForce) -> PassedForce:
        if self.on_support and is_shear(force) and not force.reversed_by_author:
            weight = sum(one.value for one in force.behind.occurrences if one.duration == "permanent")
            return force.counted_otherwise() if (weight or force.sign) < 0 else force
        if not one_way(self):
            return force.counted_otherwise() if self.sense and force.sense not in (None, self.sense) else force
        if force.value >= 0:
            return force
        if self.sense and force.sense == self.sense:
            text = Text(
                "Dieser Schlüssel nimmt {wanted} auf, aber die Kraft wirkt entgegengesetzt.",
                "This key takes {wanted}, but the force acts the other way.",
            )
            raise Refusal(text.format(wanted=SENSES[self.sense]))
        return force.counted_otherwise()


def is_shear(force: PassedForce) -> bool:
    return force.behind.force == "V_d"


def tells_uplift(force: Quantity) -> bool:
    """Whether a negative value is sure to lift a support."""
    return isinstance(force, PassedForce) and (force.sense == "compression" or is_shear(force))


def one_way(measure: Measure) -> bool:
    return measure.least is not None or measure.above is not None


AxialForce = Annotated[Quantity, Directed("kN", sense="tension")]
Tension = Annotated[Quantity, Directed("kN", least=0, sense="tension")]
Compression = Annotated[Quantity, Directed("kN", least=0, sense="compression")]


class Taking(NamedTuple):
    """A key that holds a passed force. `opposite` is the key beside it for the other direction, if its type has one."""

    path: KeyPath
    force: PassedForce
    measure: Directed
    opposite: str
    holder: BaseModel

    @property
    def name(self) -> str:
        return str(self.path[-1])

    @property
    def symbol(self) -> Text:
        return Text(f"${self.name}$", f"${self.name}$")


def takings(position: BaseModel) -> list[Taking]:
    found = []
    for path, force, holder in design_values(position):
        if isinstance(force, PassedForce):
            measures, name = _measures(type(holder)), str(path[-1])
            reversing = (other for other, measure in measures.items() if measure.reverses == name)
            measure = measures.get(name, Directed(None))
            found.append(Taking(path, force, measure, measure.reverses or next(reversing, ""), holder))
    return found


_NESTING = (list, BaseModel)


def design_values(node: Any, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Quantity, BaseModel]]:
    """The values that come from other positions into keys such as `F_d`, each with the model that holds it."""
    for name, item in enumerate(node) if isinstance(node, list) else vars(node).items():
        if item is None or type(item) is str:
            continue
        if isinstance(item, Quantity):
            if item.origin and is_design_force(str(name), item):
                yield (*path, name), item, node
        elif isinstance(item, _NESTING):
            yield from design_values(item, (*path, name))


def is_design_force(key: str, value: Quantity) -> bool:
    """A quasi-permanent part is none: it is the same in every combination.

    A type from another package may call its key anything, so a force with combinations needs no `d`.
    """
    words = set(key.split("_")[1:])
    if isinstance(value, PassedForce) and is_load(value.unit, ("kN", "kNm")):
        return not words & {"qp", "k", "ser", "Rk", "Rd"}
    return bool(words & {"d", "Ed"}) and "qp" not in words and is_load(value.unit)


def faults_in_passed_forces(position: BaseModel) -> Iterator[Refusal]:
    keys = vars(position)
    if not keys.get("load_duration") or keys.get("loads"):
        return
    values = list(design_values(position))
    each = keys["load_duration"] == "each"
    for path, force, _ in values:
        if isinstance(force, PartialForce) and (each or is_load(force.unit, ("kN", "kNm"))):
            text = Text(
                "Dieser Wert deckt nicht alle Kombinationen ab. Übernehmen Sie einen von diesen: {names}.",
                "This value does not cover all combinations. Take one of these: {names}.",
            )
            yield Refusal(text.format(names=", ".join(force.complete)), *path)
    if each and not any(isinstance(one[1], PassedForce | PartialForce) for one in values):
        text = Text(
            "`each` braucht eine Kraft, die ihre Kombinationen mitbringt, etwa `from T1.R_A_d`. "
            "Nennen Sie sonst eine Klasse der Lasteinwirkungsdauer.",
            "`each` needs a force that brings its combinations, such as `from T1.R_A_d`. "
            "Otherwise name a load-duration class.",
        )
        yield Refusal(text, "load_duration")


def is_load(unit: Unit, kinds: Sequence[str] = ("kN", "kNm", "kN/m", "kN/m²")) -> bool:
    return any(unit.dimension is unit_named(kind).dimension for kind in kinds)


def sense_of_key(model: type[BaseModel], name: str) -> Sense | None:
    measure = _measures(model).get(name)
    return measure.sense if measure else None


@cache
def _measures(model: type[BaseModel]) -> dict[str, Directed]:
    """A plain `Measure`, as in a type from another package, is a force without a sense."""

    def within(annotations: tuple[Any, ...]) -> Iterator[Directed]:
        for one in annotations:
            if isinstance(one, Measure):
                yield one if isinstance(one, Directed) else Directed(one.unit, one.above, one.least, one.most)
            yield from within(get_args(one))

    fields = model.model_fields.items()
    return {name: measure for name, field in fields for measure in within((field.annotation, *field.metadata))}
