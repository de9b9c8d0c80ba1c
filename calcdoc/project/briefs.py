"""A project's verdicts alone. A schedule's rows then keep none of their working, and are shared among the cores."""

import pickle
from dataclasses import replace
from itertools import groupby

from calcdoc.core.refusal import Refusal
from calcdoc.core.workers import Workers, serve
from calcdoc.inputs.reading import Reading
from calcdoc.positions.registry import BUILT_IN, position_type
from calcdoc.project.drafts import Draft
from calcdoc.project.faults import Fault
from calcdoc.project.loading import Project
from calcdoc.project.results import ProjectResult
from calcdoc.project.running import rows_in_brief, run_project

ROWS_IN_A_JOB = 100
# Fewer are done before another process has started.
JOBS_FOR_A_WORKER = 5


class _RowWorkers(Workers):
    module = __name__

    def do(self, job: bytes) -> bytes:
        return _work_rows(job)


def run_in_brief(project: Project) -> ProjectResult:
    """For the table of utilisations. The rows and overviews of schedules lack their inputs, steps and values."""
    stretches = dict(_stretches(project))
    if not stretches:
        return run_project(project, draws=False)
    with _RowWorkers() as workers:
        jobs = {start: _job(project, rows) for start, rows in stretches.items()}
        workers.start(jobs, workers=len(jobs) // JOBS_FOR_A_WORKER)
        done = [(start, pickle.loads(results)) for start, results in workers.results()]
    briefs = {start + offset: row for start, rows in done for offset, row in enumerate(rows) if row}
    return run_project(project, draws=False, briefs=briefs)


def _stretches(project: Project) -> list[tuple[int, list[Draft]]]:
    """Neighbouring rows that any process can work, by the index of the first."""

    def schedule_of(numbered: tuple[int, Draft]) -> str | None:
        row = numbered[1]
        ours = row.kind.name in BUILT_IN and row.kind is position_type(row.kind.name)
        return row.row_of.id if row.row_of and ours and not row.forces else None

    runs = (list(run) for schedule, run in groupby(enumerate(project.drafts), schedule_of) if schedule)
    cut = (run[start : start + ROWS_IN_A_JOB] for run in runs for start in range(0, len(run), ROWS_IN_A_JOB))
    return [(rows[0][0], [row for _, row in rows]) for rows in cut]


def _job(project: Project, rows: list[Draft]) -> bytes:
    overview, reading = rows[0].row_of, project.reading
    assert overview
    keys = [(row.id, row.keys) for row in (overview, *rows)]
    return pickle.dumps((overview.kind.name, keys, reading.decimal, dict(reading.products)))


def _work_rows(job: bytes) -> bytes:
    name, keys, decimal, products = pickle.loads(job)
    overview, *rows = (Draft(id, position_type(name), its, _unplaced) for id, its in keys)
    rows = [replace(row, row_of=overview) for row in rows]
    return pickle.dumps(rows_in_brief(rows, Reading(decimal, products)))


def _unplaced(refusal: Refusal) -> Fault:
    return Fault("", refusal.text)


if __name__ == "__main__":
    serve(_work_rows)
