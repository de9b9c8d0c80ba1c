"""A position under the rows of a force table."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Column, Entry, Given, Heading, Note, Table
from calcdoc.core.refusal import Refusal, Refusals
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.design.passing.force import longest
from calcdoc.design.passing.notices import about_keys, directions
from calcdoc.design.passing.variants import taken_by, variants_of
from calcdoc.design.remedies import remedy_apart
from calcdoc.inputs.position import Position, work
from calcdoc.inputs.reading import Reading
from calcdoc.project.digest import Digest
from calcdoc.project.drafts import Draft
from calcdoc.project.expansion import is_action, locate_in_row
from calcdoc.project.faults import REFUSED, Fault, InputError, refusals_in
from calcdoc.project.input_columns import input_column, legend_of
from calcdoc.project.key_paths import Key, find_key, overlaid, value_at
from calcdoc.project.keyed_rows import KeyedRow, KeyedTable
from calcdoc.project.passed import has_a_side, passed_keys, trials_of
from calcdoc.project.results import Combination, flattened
from calcdoc.project.together import faults_together, implied_keys, one_k_mod_notices, reversal_notices, reversing
from calcdoc.project.trials import COMBINATION, Trial, Worked, by_severity, deciding, digest_of, merged


def work_combinations(draft: Draft, table: KeyedTable, reading: Reading, *, draws: bool) -> Worked:
    # A remedy that is searched row by row would fail another row.
    kind, remedy = remedy_apart(draft.kind)
    draft = replace(draft, kind=kind)
    rows = _rows(draft, table, reading)
    reversed_forces = reversing(_keys(table), [row.data for row in rows])
    if implied := implied_keys(reversed_forces, draft.kind.model):
        rows = _rows(replace(draft, keys=draft.keys | implied), table, reading)
    by_row = _trials(draft, table, rows)
    trials = [trial for group in by_row for trial in group]
    digest = digest_of(trials)
    workable = [trial for trial in trials if trial.workable]
    models = [trial.data for trial in workable]
    if faults := list(faults_together(reversed_forces, models, digest.records)):
        raise Refusals(faults)
    chosen = deciding(digest)
    # A row stands for all combinations of the forces that it takes from elsewhere, unless another of them governs.
    ids = {row.id for row in rows}
    listed = [index for index, trial in enumerate(trials) if index in chosen or trial.id in ids]
    worked = by_severity(trials, listed if draft.prints_all else chosen) or workable[:1]
    first = worked[0]
    sheet = Sheet(accept=first.data.accept, draws=draws)
    _give_shared_inputs(sheet, digest_of(workable), table)
    for trial in worked:
        with sheet.case(trial.id, trial.wording):
            if trial.title:
                sheet.note(trial.title)
            draft.kind.procedure(sheet, trial.data)
        if trial is first:
            governing = sheet.record()
    record = merged(sheet.record(), governing, digest)
    keys = [*_keys(table), *(key for row in rows for key in passed_keys(row.data))]
    sided = list(dict.fromkeys(keys if has_a_side(first) else _keys(table)))
    marked = {row for row, index in enumerate(listed) if index in chosen}
    record = replace(
        record,
        inputs=(*record.inputs, *dict.fromkeys(one for row in rows for one in directions(taken_by(row.data)))),
        entries=(*_tabulated(draft, table, keys, [trials[index] for index in listed], marked), *record.entries),
        notices=(
            *remedy(models, [trial.record for trial in workable]),
            *table.notices(),
            *dict.fromkeys(text for row in rows for text in about_keys(row.data)),
            *record.notices,
            *reversal_notices(reversing(sided, models), first.wording),
            *one_k_mod_notices(models),
        ),
    )
    return Worked(
        first.data,
        record,
        partial(_inputs, table, rows),
        [row.data for row in rows],
        lambda: [trial for group in _trials(draft, table, rows) for trial in group],
        tuple(Combination.of(row.id, *(one.record for one in group)) for row, group in zip(rows, by_row, strict=True)),
    )


class _Row(NamedTuple):
    id: str
    title: Text
    data: Position
    cells: KeyedRow


def _trials(draft: Draft, table: KeyedTable, rows: list[_Row]) -> list[list[Trial]]:
    """Each row under every combination of the forces that it takes from other positions. The worst has the row's id."""
    durations = {vars(row.data).get("load_duration") for row in rows} - {None, "each"}
    lasting = longest(*filter(None, durations)) if durations else None
    by_row, faults = [], list[Fault]()
    for id, title, data, cells in rows:
        try:
            if not taken_by(data):
                by_row.append([Trial(id, title, data, work(draft.kind, data, draws=False))])
                continue
            trials = trials_of(draft.kind, variants_of(data, lasting), work)
        except REFUSED as error:
            faults += [locate_in_row(refusal, draft, table, cells, draft.id) for refusal in refusals_in(error)]
            continue
        worst = max(trials, key=lambda trial: trial.severity)
        by_row.append(
            [
                replace(
                    one,
                    id=id if one is worst else f"{id}+{one.id}",
                    title=Text.join(filter(None, (title, one.title)), "; "),
                )
                for one in trials
            ]
        )
    if faults:
        raise InputError(faults)
    return by_row


def _rows(draft: Draft, table: KeyedTable, reading: Reading) -> list[_Row]:
    rows: list[_Row] = []
    faults: list[Fault] = []
    first_rows: dict[str, int] = {}
    for number, row in enumerate(table.rows, 1):
        id = row.cells.get(("id",), str(number))
        refusals = list(_empty_forces(draft, table, row))
        if first_rows.setdefault(id, row.number) != row.number:
            text = Text(
                "Die Kombination {id} steht schon in Zeile {row}. Benennen Sie sie um, oder übergehen Sie die Spalte "
                "mit `columns`: Dann werden die Zeilen nummeriert.",
                "The combination {id} already stands in row {row}. Rename it, or ignore the column "
                "with `columns`: the rows are then numbered.",
            )
            refusals.append(Refusal(text.format(id=id, row=first_rows[id]), "id"))
        try:
            rows += [] if refusals else [_row(draft, id, row, reading)]
        except REFUSED as error:
            refusals = refusals_in(error)
        faults += [locate_in_row(refusal, draft, table, row, draft.id) for refusal in refusals]
    if faults:
        raise InputError(faults)
    return rows


def _row(draft: Draft, id: str, row: KeyedRow, reading: Reading) -> _Row:
    names = {path: cell for path, cell in row.cells.items() if path[0] in ("id", "title")}
    named = Position.model_validate(overlaid({"id": id, "type": draft.kind.name}, names), context=reading)
    keys = overlaid(draft.keys, {path: cell for path, cell in row.cells.items() if path not in names})
    data = draft.kind.model.model_validate(keys, context=reading)
    return _Row(id, named.title or NO_TEXT, data, row)


def _empty_forces(draft: Draft, table: KeyedTable, row: KeyedRow) -> Iterator[Refusal]:
    """A type may take a force that is not given as 0, which a cell that was forgotten must not become."""
    for key in (column.key for column in table.columns):
        if key.path not in row.cells and value_at(draft.keys, key.path) is None and is_action(key):
            text = Text(
                "Die Zelle ist leer. Schreiben Sie 0, wenn das gemeint ist.",
                "The cell is empty. Write 0 if that is meant.",
            )
            yield Refusal(text, *key.path)


def _give_shared_inputs(sheet: Sheet, digest: Digest, table: KeyedTable) -> None:
    """What is on the sheet already is not repeated within each case."""
    for entry in digest.shared_inputs():
        if isinstance(entry, Given):
            symbol = entry.symbol
            sheet.given(
                symbol.name, Quantity(symbol.value, symbol.unit, entry.origin), text=symbol.text, source=entry.source
            )
        else:
            sheet.state(entry.text, entry.value, source=entry.source)
    sheet.state(Text("Schnittgrößen aus", "Forces from"), table.wording)


def _keys(table: KeyedTable) -> list[Key]:
    columns = sorted(table.columns, key=lambda column: column.index)
    return [column.key for column in columns if column.key.path[0] not in ("id", "title")]


def _tabulated(
    draft: Draft, table: KeyedTable, varied: list[Key], trials: list[Trial], chosen: set[int]
) -> Iterator[Entry]:
    digest = digest_of(trials)
    keys = dict.fromkeys(filter(None, (find_key(draft.kind.model, "load_duration"), *varied)))
    columns = [input_column(key, [value_at(trial.data, key.path) for trial in trials], digest.records) for key in keys]
    verdict_heads, verdicts, footnotes = digest.verdicts(brief=len(columns) > 4)
    heads = (
        Column(COMBINATION),
        *(column.head for column in columns),
        *map(Column, verdict_heads),
    )
    rows = tuple(
        (Text.join(filter(None, (trial.id, trial.title)), ": "), *(c.cells[index] for c in columns), *verdicts[index])
        for index, trial in enumerate(trials)
    )
    yield Heading(Text("Kombinationen", "Combinations"))
    yield Table(
        Text("Alle Kombinationen mit ihrer Ausnutzung", "All combinations with their utilisation"),
        heads,
        rows,
        frozenset(chosen),
    )
    yield from (*legend_of(columns), *footnotes, *table.notes())
    if not draft.prints_all:
        yield Note(
            Text(
                "Jede Kombination ist vollständig nachgewiesen. Ausführlich folgt zu jedem Nachweis die maßgebende.",
                "Every combination is checked in full. The working follows for the one that governs each verification.",
            )
        )


def _inputs(table: KeyedTable, rows: list[_Row]) -> dict[str, str]:
    """The position's own keys, and each combination's under `forces.ID`."""
    names = [key.name for key in _keys(table)]
    inputs = {name: value for name, value in flattened(rows[0].data).items() if name not in names}
    for row in rows:
        own = flattened(row.data)
        inputs |= {f"forces.{row.id}.{name}": own[name] for name in names if name in own}
    return inputs
