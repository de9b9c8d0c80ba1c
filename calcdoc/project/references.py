"""What positions take from each other, and what follows once all are calculated."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Given, Record
from calcdoc.core.text import Text
from calcdoc.design.passing.force import PartialForce, PassedForce
from calcdoc.design.passing.notices import Direction, about_formulas, directions_left, directions_taken
from calcdoc.design.passing.offering import Calculation, Offering
from calcdoc.project.load_path import Source, carried_by, verified_with
from calcdoc.project.reservations import Reservation, passed_on
from calcdoc.project.results import PositionResult
from calcdoc.project.trials import Worked


@dataclass(slots=True)
class Taken:
    """What one position has asked of others while it was read."""

    values: list[Quantity] = field(default_factory=list)
    reservations: list[Reservation] = field(default_factory=list)
    read_a_record: bool = False

    def note(self, source: PositionResult, value: Quantity | None = None) -> None:
        """Without a `value`, it took reactions. A number that was only typed at its source carries no reservation."""
        if value:
            self.values.append(value)
        else:
            self.read_a_record = True
        if not (value and value.origin and _is_typed(source.record, value.origin.name)):
            as_force = not value or isinstance(value, PassedForce | PartialForce)
            self.reservations += passed_on(source.id, source.record, source.reservations, as_force=as_force)

    def reactions(self, worked: Worked) -> dict[Source, bool]:
        """Those that it takes, each with whether it carries it as a load."""
        carried = carried_by(list(worked.entered)) if self.read_a_record else ()
        return dict.fromkeys(verified_with(self.values), False) | dict.fromkeys(carried, True)

    def notices(self, worked: Worked) -> Iterator[Text]:
        return about_formulas(worked.entered[0], self.values, worked.record)

    def directions(self, worked: Worked) -> tuple[set[Direction], list[tuple[Direction, Text]]]:
        """The signs of forces that it verifies, and those that it leaves to others."""
        if not self.values and not vars(worked.data).get("loads"):
            return set(), []
        taken = {one for data in worked.entered for one in directions_taken(data, self.values)}
        return taken, [one for data in worked.entered for one in directions_left(data, self.values, worked.record)]


def _is_typed(record: Record, name: str) -> bool:
    key = record.values[name].key
    given = (one for one in (*record.inputs, *record.entries) if isinstance(one, Given))
    return any(one.symbol.key == key and not one.origin and not one.source for one in given)


def offering_of(id: str, worked: Worked, taken: Sequence[Quantity]) -> Offering:
    @cache
    def calculations() -> list[Calculation]:
        trials = [trial for trial in worked.trials() if trial.workable]
        return [
            Calculation(trial.title or (trial.wording if len(trials) > 1 else trial.title), trial.data, trial.record)
            for trial in trials
        ]

    return Offering(id, worked.record, calculations, taken)
