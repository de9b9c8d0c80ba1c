"""The results of a project, and their form in `results.json`."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from pydantic import BaseModel

from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Detail, Prose, Record, Status, Step, Verification
from calcdoc.core.serialise import record_data
from calcdoc.core.structs import struct
from calcdoc.core.text import LANGUAGES, Language, Text
from calcdoc.core.units import unit_named
from calcdoc.core.version import FORMAT, VERSION
from calcdoc.design.governing import highest
from calcdoc.project.load_path import Outlet
from calcdoc.project.reservations import Reservation

if TYPE_CHECKING:
    from calcdoc.project.header import ProjectInfo

_BY_SEVERITY: tuple[Status, ...] = ("info", "pass", "fail", "out_of_scope")


@struct
class Combination:
    """A row of a force table or a combination of passed forces, with each verification's utilisation and status."""

    id: str
    status: Status
    verifications: Mapping[str, tuple[float, Status]]

    @staticmethod
    def of(id: str, *records: Record) -> "Combination":
        found = {one.id: (one.utilisation, one.status) for _, one in highest(records)}
        return Combination(id, worst(record.status for record in records), found)

    def data(self) -> dict[str, Any]:
        verifications = [
            {"id": id, "utilisation": utilisation, "status": status}
            for id, (utilisation, status) in self.verifications.items()
        ]
        return {"id": self.id, "status": self.status, "verifications": verifications}


@struct
class PositionResult:
    """`inputs` has every key that was given, defaults included, in one spelling whatever the units typed.

    One that is not `printed` gets no pages and no line in the summary, as a row that its schedule's overview shows.
    A row names that overview's id in `schedule`.
    """

    id: str
    type: str
    type_title: Text
    title: Text
    remarks: Prose | None
    inputs: Mapping[str, str]
    record: Record
    printed: bool = True
    schedule: str | None = None
    combinations: tuple[Combination, ...] = ()
    reservations: tuple[Reservation, ...] = ()
    detail: Detail | None = None
    prints_all: bool = False
    outlets: tuple[Outlet, ...] = ()

    @property
    def is_chapter(self) -> bool:
        return self.type == "chapter"

    @property
    def fingerprint(self) -> str:
        """Eight characters that change with any input."""
        return hashlib.sha256(json.dumps(self.inputs, sort_keys=True).encode()).hexdigest()[:8]

    def data(self) -> dict[str, Any]:
        title = {language: self.title.plain(language) for language in LANGUAGES}
        head: dict[str, Any] = {"id": self.id, "type": self.type, "title": title, "fingerprint": self.fingerprint}
        head |= {"schedule": self.schedule} if self.schedule else {}
        tail = {"combinations": [combination.data() for combination in self.combinations]} if self.combinations else {}
        tail |= {"reservations": [one.data() for one in self.reservations]} if self.reservations else {}
        return head | {"inputs": dict(self.inputs)} | record_data(self.record) | tail


@struct
class ProjectResult:
    """`files` holds every file that was read, by its path in the project; `templates` are among them."""

    info: "ProjectInfo"
    language: Language
    file_name: str
    positions: tuple[PositionResult, ...]
    templates: Mapping[str, bytes]
    files: Mapping[str, bytes]
    detail: Detail = "full"
    load_path: bool = False

    @property
    def status(self) -> Status:
        return worst(position.record.status for position in self.positions)

    @property
    def verified(self) -> bool:
        return self.status in ("pass", "info")

    def data(self) -> dict[str, Any]:
        return self._head() | {"positions": [position.data() for position in self.positions]}

    def json(self) -> str:
        return "".join(self.json_parts())

    def json_parts(self) -> Iterator[str]:
        """Position by position, and a row without pages on one line, since a schedule may have thousands."""
        yield json.dumps(self._head(), indent=1).removesuffix("\n}") + ',\n "positions": ['
        for index, position in enumerate(self.positions):
            text = json.dumps(
                position.data(), ensure_ascii=False, allow_nan=False, indent=1 if position.printed else None
            )
            yield (",\n  " if index else "\n  ") + text.replace("\n", "\n  ")
        yield "\n ]\n}\n"

    def _head(self) -> dict[str, Any]:
        return {"format": FORMAT, "calcdoc": VERSION, "status": self.status}


def in_brief(row: PositionResult, *, all_limits: bool) -> PositionResult:
    """Its verdict, and what must be read beside it. An overview that accepts limits needs `all_limits`."""
    whole = row.record
    governing, utilisation = whole.governing, whole.utilisation
    verifications = tuple(
        Verification(one.id, Step(one.step.symbol, None, None), one.passed, one.case, one.case_text, one.strict)
        for one in whole.verifications
        if one is governing or one.utilisation == utilisation
    )
    limits = tuple(limit for limit in whole.limits if all_limits or limit.status != "pass")
    record = Record((), (), {}, verifications, limits, (), whole.not_verified, (), whole.notices, (), ())
    titles = row.type_title, row.title
    return PositionResult(row.id, row.type, *titles, None, {}, record, False, row.schedule, (), row.reservations)


def worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=_BY_SEVERITY.index, default="info")


def flattened(model: BaseModel) -> dict[str, str]:
    """The keys that were given, nested ones as `reinforcement.d` and list items counted from 1."""
    flat: dict[str, str] = {}
    _flatten("", model, flat)
    return flat


def _flatten(prefix: str, node: Any, flat: dict[str, str]) -> None:
    parts: Iterable[tuple[object, Any]]
    if isinstance(node, BaseModel):
        given = node.model_fields_set
        parts = [(name, item) for name, item in vars(node).items() if name in given]
    else:
        parts = node.items() if isinstance(node, Mapping) else enumerate(node, 1)
    for name, item in parts:
        if type(item) is Quantity and not item.origin:
            flat[f"{prefix}{name}"] = _quantity(item.value, item.unit.name)
        elif type(item) is not str and isinstance(item, BaseModel | Mapping | list | tuple):
            _flatten(f"{prefix}{name}.", item, flat)
        elif item is not None:
            flat[f"{prefix}{name}"] = _spelt(item)


@lru_cache(maxsize=4096)
def _quantity(value: float, unit: str) -> str:
    """The rows of a schedule repeat most of their values."""
    return str(Quantity(value, unit_named(unit)))


def _spelt(value: Any) -> str:
    if isinstance(value, Quantity) and value.origin:
        minus, at_source = value.as_referred()
        return f"{at_source} (from {minus}{value.origin.position}.{value.origin.name})"
    if isinstance(value, Text):
        return " | ".join(dict.fromkeys(value.plain(language) for language in LANGUAGES))
    if isinstance(value, Prose):
        images = (f"{name} (SHA-256 {hashlib.sha256(data).hexdigest()[:16]})" for name, data in value.images)
        return " | ".join(dict.fromkeys((value.de, value.en, *images)))
    return str(value).lower() if isinstance(value, bool) else str(value)
