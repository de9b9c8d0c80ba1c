"""A project as a revision remembers it. The current project takes the same form, to be compared with one."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import BaseModel, FiniteFloat

from calcdoc.archive.manifest import INPUTS, RESULTS, SHEETS, Manifest, sum_of
from calcdoc.archive.sheets import sheet_data
from calcdoc.core.record import LimitStatus, Status
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.version import VERSION
from calcdoc.project.results import ProjectResult, flattened

_TEMPLATES = "templates/"


class Wordings(BaseModel):
    de: str
    en: str

    @property
    def wording(self) -> Text:
        return Text.literal(self.de, self.en)


class Value(BaseModel):
    value: FiniteFloat
    unit: str


class StepValue(Value):
    key: str


class Verdict(BaseModel):
    id: str
    utilisation: FiniteFloat
    status: Status


class LimitVerdict(BaseModel):
    id: str
    status: LimitStatus


class CombinationState(BaseModel):
    id: str
    verifications: list[Verdict]


class PositionState(BaseModel):
    """A position's entries in `results.json` and `sheets.json`. Keys that a later version adds are passed over."""

    id: str
    type: str
    title: Wordings
    inputs: dict[str, str]
    status: Status
    utilisation: FiniteFloat | None
    values: dict[str, Value]
    steps: list[StepValue]
    verifications: list[Verdict]
    limits: list[LimitVerdict]
    combinations: list[CombinationState] = []
    printed: bool
    words: dict[str, Wordings]
    numbers: dict[str, list[FiniteFloat]]
    lines: str


@struct
class State:
    """`project` has the keys under `project:`; `templates` has the sums of the project's own templates."""

    calcdoc: str
    project: Mapping[str, str]
    templates: Mapping[str, str]
    positions: Mapping[str, PositionState]


class _Sheets(BaseModel):
    project: dict[str, str]
    positions: list[dict[str, Any]]


def current_state(result: ProjectResult) -> State:
    templates = {_TEMPLATES + name: sum_of(data) for name, data in result.templates.items()}
    positions = _by_id(position.data() | sheet_data(position) for position in result.positions)
    return State(VERSION, flattened(result.info), templates, positions)


def archived_state(manifest: Manifest, files: Mapping[str, bytes]) -> State:
    try:
        sheets = _Sheets.model_validate_json(files[SHEETS])
        pairs = zip(json.loads(files[RESULTS])["positions"], sheets.positions, strict=True)
        positions = _by_id(sheet | results for results, sheet in pairs)
    except (ValueError, TypeError, KeyError, RecursionError):
        text = Text(
            "Revision {name}: {results} oder {sheets} lässt sich nicht lesen.",
            "Revision {name}: {results} or {sheets} cannot be read.",
        )
        raise Refusal(text.format(name=manifest.revision, results=RESULTS, sheets=SHEETS)) from None
    for position in positions.values() if manifest.calcdoc == "0.1.0" else ():
        if position.type == "beam":
            # That version listed a beam's combinations in other tables. What governs is among the values.
            position.numbers.pop("tables", None)
    inputs = {name.removeprefix(INPUTS): digest for name, digest in manifest.files.items()}
    templates = {name: digest for name, digest in inputs.items() if _is_template(name)}
    return State(manifest.calcdoc, sheets.project, templates, positions)


def _is_template(name: str) -> bool:
    return name.startswith(_TEMPLATES) and name.count("/") == 1 and name.endswith((".html", ".css"))


def _by_id(entries: Iterable[dict[str, Any]]) -> dict[str, PositionState]:
    return {position.id: position for position in map(PositionState.model_validate, entries)}
