"""Running a project's positions, each after those that it refers to."""

import hashlib
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

from calcdoc.core.garbage import without_collection
from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Detail, Record
from calcdoc.core.refusal import FOLLOWS, Refusal, unknown_word
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.design.passing.force import PassedForce
from calcdoc.design.passing.notices import Direction
from calcdoc.design.passing.offering import Offering
from calcdoc.inputs.position import Position, refuse_unknown_limits, work
from calcdoc.inputs.reading import Reading
from calcdoc.project.drafts import Draft
from calcdoc.project.faults import REFUSED, Fault, InputError, refusals_in
from calcdoc.project.files import ProjectFolder
from calcdoc.project.load_path import Source, Taker, outlets_of, with_takers
from calcdoc.project.loading import Project
from calcdoc.project.memory import Memory
from calcdoc.project.office_types import definition_of
from calcdoc.project.passed import work_position
from calcdoc.project.references import Taken, offering_of
from calcdoc.project.reliefs import reliefs_that_would_help
from calcdoc.project.reservations import inherited_wording, reservations_of
from calcdoc.project.results import PositionResult, ProjectResult, flattened, in_brief
from calcdoc.project.trials import Worked, WorkOut

if TYPE_CHECKING:
    from calcdoc.project.keyed_rows import KeyedTable

Progress = Callable[[int, int], None]
Choose = Callable[[Draft, WorkOut], Draft]


class _Waits(Exception):
    """The position being read needs the one at this index first."""


class _Lost(Refusal):
    """The position being read needs one that was refused. That is no fault of its own, and hides none."""

    def __init__(self) -> None:
        super().__init__(FOLLOWS)


def run_project(
    project: Project,
    *,
    draws: bool = True,
    drawn: Container[str] = (),
    progress: Progress | None = None,
    memory: Memory | None = None,
    choose: Choose | None = None,
    briefs: Mapping[int, PositionResult] | None = None,
) -> ProjectResult:
    """Raises `InputError` with every fault.

    Without `draws`, the records have no figures. Rows that get no pages have none either, unless they are `drawn`.
    `choose` may put another draft in the place of each, and later positions take their loads from that.
    `briefs` are rows that `rows_in_brief` has done, by their indices. One is worked again if a position refers to it.
    """
    run = _Run(project, draws, drawn, memory, choose)
    run.briefs = briefs or {}
    with without_collection():
        # An overview needs all its rows, and nothing can refer to it.
        order = sorted(range(len(project.drafts)), key=lambda index: project.drafts[index].table is not None)
        calculated = sum(draft.table is None for draft in project.drafts)
        for done, index in enumerate(order, 1):
            if index not in run.briefs:
                run.finish(index)
            for taker in run.left if done == calculated else ():
                run.warn_of_other_signs(taker)
            if progress:
                progress(done, len(order))
    faults = project.faults + list(run.all_faults())
    try:
        templates = project.folder.templates()
    except Refusal as refusal:
        faults.append(Fault("templates", refusal.text))
    if faults or project.info is None:
        error = InputError(faults, project.language)
        error._calculated = tuple(run.results.values())
        raise error
    positions = tuple(run.with_outlets())
    files = dict(project.folder.read_so_far)
    return ProjectResult(
        project.info,
        project.language,
        project.file_name,
        positions,
        templates,
        files,
        project.detail,
        project.load_path,
    )


def rows_in_brief(rows: Sequence[Draft], reading: Reading) -> list[PositionResult | None]:
    """None for a row that is refused, or that needs a file or another position."""
    run = _Run(Project("", ProjectFolder(Path()), "en", reading=reading, drafts=list(rows)), False, (), None, None)
    # A row that names another is left to the whole run, which sees what else takes that one's forces.
    run.index_of.clear()
    run.lists_inputs = False
    briefs = []
    for index, row in enumerate(rows):
        run.finish(index)
        run.worked.clear()
        result, accepts = run.results.pop(index, None), bool(row.row_of and "accept" in row.row_of.keys)
        briefs.append(in_brief(result, all_limits=accepts) if result else None)
    return briefs


def _without(key: str, keys: Mapping[str, Any]) -> dict[str, Any]:
    """With the limits of that key that are accepted, which would be unknown."""
    kept = {name: value for name, value in keys.items() if name != key}
    if isinstance(accepted := kept.get("accept"), dict):
        kept["accept"] = {id: reason for id, reason in accepted.items() if not str(id).startswith(key)}
    return kept


class _Run:
    def __init__(
        self, project: Project, draws: bool, drawn: Container[str], memory: Memory | None, choose: Choose | None
    ) -> None:
        self.project, self.draws, self.drawn, self.choose = project, draws, drawn, choose
        self.memory, self.work = memory, memory.work if memory else work
        self.runs_without: dict[str, _Run] = {}
        self.index_of = {draft.id: index for index, draft in enumerate(project.drafts)}
        self.results: dict[int, PositionResult] = {}
        self.briefs: Mapping[int, PositionResult] = {}
        self.lists_inputs = True
        self.worked: dict[int, tuple[Worked, list[Quantity]]] = {}
        self.offerings: dict[int, Offering] = {}
        self.taken = Taken()
        self.verified: set[Direction] = set()
        self.left: dict[int, list[tuple[Direction, Text]]] = {}
        self.reactions: dict[int, dict[Source, bool]] = {}
        self.faults: dict[int, list[Fault]] = {}
        # A list of its own instead of recursion, so that a chain of references may be of any length.
        self.waiting: list[int] = []
        self.reading = replace(
            project.reading,
            record_of=self.record_of,
            value_of=self.value_of,
            chosen_of=self.chosen_of,
            keys_of=self.keys_of,
            record_without=self.record_without,
        )

    def finish(self, first: int) -> None:
        self.waiting = [] if first in self.results or first in self.faults else [first]
        while self.waiting:
            index = self.waiting[-1]
            draft = self.project.drafts[index]
            try:
                self.results[index] = (
                    self.summarise(index, draft, draft.table) if draft.table else self.calculate(index)
                )
            except _Waits as waits:
                self.waiting.append(waits.args[0])
                continue
            except _Lost:
                self.faults[index] = []
            except InputError as error:
                self.faults[index] = list(error.faults)
            except REFUSED as error:
                self.faults[index] = [draft.locate(refusal) for refusal in refusals_in(error)]
            self.waiting.pop()

    def calculate(self, index: int, *, printed: bool | None = None) -> PositionResult:
        """A row is not `printed` until its overview says so."""
        draft = self.project.drafts[index]
        draft = self.choose(draft, self.work_out) if self.choose else draft
        kind, overview = draft.kind, draft.row_of
        printed = overview is None if printed is None else printed
        draws = self.draws and (printed or draft.id in self.drawn)
        worked = self.work_out(draft, draws=draws)
        data, record, taken = worked.data, worked.record, self.taken
        inherited = overview.keys.get("accept", ()) if overview else ()
        refuse_unknown_limits((id for id in data.accept if id not in inherited), record)
        self.worked[index] = worked, taken.values
        self.reactions[index] = taken.reactions(worked)
        verified, left = taken.directions(worked)
        self.verified |= verified
        if left:
            self.left[index] = left
        reservations = (*reservations_of(record), *dict.fromkeys(taken.reservations))
        helping = reliefs_that_would_help(draft, worked, self.work_out)
        if notices := (*helping, *taken.notices(worked), *inherited_wording(reservations)):
            record = replace(record, notices=(*record.notices, *dict.fromkeys(notices)))
        return PositionResult(
            data.id,
            kind.name,
            kind.title,
            data.title or kind.title,
            data.remarks,
            {**worked.inputs(), **definition_of(kind)} if self.lists_inputs else {},
            record,
            printed,
            overview.id if overview else None,
            worked.combinations,
            reservations,
            # A type from another package may have a key of that name.
            data.detail if data.detail in get_args(Detail) else None,
            draft.prints_all,
        )

    def work_out(self, draft: Draft, *, draws: bool = False) -> Worked:
        self.taken = Taken()
        if draft.forces:
            # What only tables need is loaded late, so that a project without any starts sooner.
            from calcdoc.project.forces import work_combinations

            return work_combinations(draft, draft.forces, self.reading, draws=draws)
        data = draft.kind.model.model_validate(draft.keys, context=self.reading)
        return work_position(draft.kind, data, self.work, draws=draws, lists_all=draft.prints_all)

    def warn_of_other_signs(self, index: int) -> None:
        """Only once all positions are calculated is it known that none takes a force's other sign."""
        result = self.results[index]
        if notices := [text for direction, text in self.left.get(index, ()) if direction not in self.verified]:
            record = replace(result.record, notices=(*result.record.notices, *dict.fromkeys(notices)))
            self.results[index] = replace(result, record=record)

    def with_outlets(self) -> Iterator[PositionResult]:
        """All results in their order, each member with the positions that take its reactions."""
        takers: dict[Source, list[Taker]] = {}
        for index, sources in sorted(self.reactions.items()):
            for source, carries in sources.items():
                takers.setdefault(source, []).append(Taker(self.results[index].id, carries))
        for _, result in sorted({**self.briefs, **self.results}.items()):
            outlets = outlets_of(result.id, result.record, takers)
            yield replace(result, record=with_takers(result.record, outlets), outlets=outlets) if outlets else result

    def summarise(self, index: int, draft: Draft, table: "KeyedTable") -> PositionResult:
        from calcdoc.project.overview import overview_of

        own = {name: value for name, value in draft.keys.items() if name in Position.model_fields}
        data = Position.model_validate(own, context=self.reading)
        indices = range(index + 1, index + 1 + len(table.rows))
        if any(row in self.faults for row in indices):
            raise _Lost
        if brief := any(row in self.briefs for row in indices):
            rows = [
                in_brief(self.results[row], all_limits=True) if row in self.results else self.briefs[row]
                for row in indices
            ]
        else:
            rows = [self.results[row] for row in indices]
        record, printed = overview_of(
            draft, table, rows, [] if brief else [self.worked[row][0].data for row in indices]
        )
        refuse_unknown_limits(data.accept, record)
        for row in (indices[number] for number in printed if not brief):
            if self.draws:
                self.results[row] = self.calculate(row, printed=True)
                self.warn_of_other_signs(row)
            else:
                self.results[row] = replace(self.results[row], printed=True)
        contents = hashlib.sha256("".join(row.fingerprint for row in rows if row.inputs).encode()).hexdigest()[:16]
        inputs = flattened(data) | {"table": f"{len(rows)} rows (SHA-256 {contents})"}
        inputs |= {"print": "all"} if draft.prints_all else {}
        title = Text("{type}, Tabelle", "{type}, schedule").format(type=draft.kind.title)
        reservations = tuple(dict.fromkeys(one for row in rows for one in row.reservations))
        return PositionResult(
            data.id,
            draft.kind.name,
            draft.kind.title,
            data.title or title,
            data.remarks,
            inputs,
            record,
            reservations=reservations,
        )

    def record_of(self, id: str) -> Record:
        source = self.results[self.calculated(id)]
        self.taken.note(source)
        return source.record

    def record_without(self, key: str, id: str) -> Record:
        if key not in self.runs_without:
            drafts = [replace(one, keys=_without(key, one.keys)) for one in self.project.drafts]
            self.runs_without[key] = _Run(replace(self.project, drafts=drafts), False, (), self.memory, None)
        run, index = self.runs_without[key], self.found(id)
        run.finish(index)
        if index in run.faults:
            raise _Lost
        return run.results[index].record

    def all_faults(self) -> Iterator[Fault]:
        """A position that was lost here may have been refused in a run that it waited for."""
        for index in sorted(self.faults):
            runs = (self, *self.runs_without.values())
            yield from dict.fromkeys(fault for run in runs for fault in run.faults.get(index, ()))

    def chosen_of(self, id: str) -> Text:
        """Naming a position takes nothing from it, and so none of its reservations."""
        if id in self.index_of and self.project.drafts[self.index_of[id]].table:
            return NO_TEXT
        chosen = self.results[self.calculated(id)].record.chosen
        return chosen.brief if chosen else NO_TEXT

    def keys_of(self, id: str) -> tuple[str, Mapping[str, Any]]:
        draft = self.project.drafts[self.found(id)]
        return draft.kind.name, draft.keys

    def found(self, id: str) -> int:
        if id in self.project.refused_ids:
            raise _Lost
        if id not in self.index_of:
            raise unknown_word(Text("Die Position", "The position"), id, self.index_of)
        index = self.index_of[id]
        if self.project.drafts[index].table:
            text = Text(
                "{id} ist eine Tabelle. Verweisen Sie auf eine ihrer Zeilen.",
                "{id} is a schedule. Refer to one of its rows.",
            )
            raise Refusal(text.format(id=id))
        return index

    def calculated(self, id: str) -> int:
        index = self.found(id)
        if index in self.results:
            return index
        if index in self.faults:
            raise _Lost
        if index not in self.waiting:
            raise _Waits(index)
        cycle = [self.project.drafts[waiting].id for waiting in self.waiting[self.waiting.index(index) :]]
        text = Text("Die Verweise laufen im Kreis: {path}.", "The references run in a cycle: {path}.")
        raise Refusal(text.format(path=" → ".join([*cycle, id])))

    def value_of(self, reference: str) -> Quantity:
        """`POSITION.name`. Both may hold points, so the longest id that exists is meant. A minus turns it round."""
        if reference[0] in "-−–" and not any(reference.startswith(f"{id}.") for id in self.index_of):
            return self.turned(self.value_of(reference[1:].strip() or "."))
        if "." not in reference:
            raise Refusal(Text("Ein Verweis lautet: from POSITION.Name.", "A reference reads: from POSITION.name."))
        ids = [reference[:at] for at in range(len(reference) - 1, -1, -1) if reference[at] == "."]
        id = next((id for id in ids if id in self.index_of or id in self.project.refused_ids), ids[0])
        index = self.calculated(id)
        name, values = reference[len(id) + 1 :], self.results[index].record.values
        if name not in values:
            raise unknown_word(
                Text("In Position {id}: Der Wert", "In position {id}: the value").format(id=id), name, values
            )
        if index not in self.offerings:
            self.offerings[index] = offering_of(id, *self.worked[index])
        value = self.offerings[index].value(name)
        self.taken.note(self.results[index], value)
        return value

    def turned(self, value: Quantity) -> Quantity:
        if not isinstance(value, PassedForce):
            text = Text(
                "Ein Minus kehrt nur eine Bemessungskraft um, etwa `from -T1.R_A_d`.",
                "A minus turns only a design force round, as in `from -T1.R_A_d`.",
            )
            raise Refusal(text)
        self.taken.values[-1] = value.reversed()
        return self.taken.values[-1]
