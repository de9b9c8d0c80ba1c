"""Making a revision."""

import os
import platform
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path

from calcdoc.archive.archive_copy import archive_copy
from calcdoc.archive.history import History, issued_as, refuse_writing_into_a_revision
from calcdoc.archive.manifest import (
    COPY,
    INPUTS,
    LARGEST_REVISION,
    MANIFEST,
    RESULTS,
    REVIEW,
    SHEETS,
    SUMS,
    Issue,
    Manifest,
    Wording,
    sum_of,
    sums_text,
)
from calcdoc.archive.names import folded, refuse_bad_revision_name, refuse_unportable
from calcdoc.archive.sheets import sheets_json
from calcdoc.archive.writing import publish
from calcdoc.core.record import Detail
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Language, Text
from calcdoc.core.version import VERSION
from calcdoc.project.file_names import as_seen
from calcdoc.project.results import ProjectResult
from calcdoc.report.document import Report
from calcdoc.report.paper.engines import Engine, pango_version

LONGEST_DATE, LONGEST_NOTE = 200, 500
# All that takes part in reading, calculating or typesetting.
LIBRARIES = (
    *("fonttools", "jinja2", "markdown-it-py", "matplotlib", "numpy", "openpyxl", "pandas", "pikepdf", "pillow"),
    *("pint", "pydantic", "pydyf", "pyyaml", "uharfbuzz", "weasyprint"),
)
_ONLY_FOR_WEASYPRINT = ("pydyf", "weasyprint")


def new_issue(history: History, name: str, date: str | None, note_de: str, note_en: str) -> Issue:
    """Without a date it is today's, in UTC so that the time zone plays no part."""
    refuse_bad_revision_name(name)
    refuse_writing_into_a_revision(history.folder)
    beside = history.folder.iterdir() if history.folder.is_dir() else ()
    if history.has(name) or any(folded(path.name) == folded(name) for path in beside):
        raise _taken(history.folder / name)
    date = _line(date or "", LONGEST_DATE, "--date") or datetime.now(UTC).date().isoformat()
    de, en = (_line(note, LONGEST_NOTE, "--note") for note in (note_de, note_en))
    return Issue(revision=as_seen(name), date=date, note=Wording(de=de or en, en=en or de))


def _line(words: str, longest: int, option: str) -> str:
    line = " ".join(words.split())
    if len(line) > longest or not line.isprintable():
        text = Text(
            "{option} nimmt bis zu {most} druckbare Zeichen.", "{option} takes up to {most} printable characters."
        )
        raise Refusal(text.format(option=option, most=longest))
    return line


def _taken(folder: Path) -> Refusal:
    text = Text(
        "Die Revision {name} gibt es in {folder} schon, und sie wird nie überschrieben. Wählen Sie einen neuen Namen.",
        "Revision {name} exists already in {folder}, and is never overwritten. Choose a new name.",
    )
    return Refusal(text.format(name=folder.name, folder=folder.parent))


def freeze(
    result: ProjectResult,
    history: History,
    issue: Issue,
    language: Language,
    detail: Detail | None = None,
    progress: Callable[[int, int], None] | None = None,
    review: bytes | None = None,
) -> dict[str, bytes]:
    """Write the revision, and return its files. The inputs are the very bytes that `result` was calculated from."""
    from calcdoc.report.paper.starting import started_engine
    from calcdoc.report.pdf import pdf_report

    refuse_unportable(result.files)
    revisions = tuple(each.listed() for each in (*history.issues, issue))
    report = Report(issued_as(result, issue.revision, issue.date), language, detail, revisions)
    files = {INPUTS + name: result.files[name] for name in sorted(result.files)}
    files |= {RESULTS: result.json().encode(), SHEETS: sheets_json(result)}
    files |= {REVIEW: review} if review else {}
    with started_engine() as started:
        files[report_name := f"report-{language}.pdf"] = pdf_report(report, progress)
    if sum(map(len, files.values())) > LARGEST_REVISION:
        raise Refusal(Text("Eine Revision darf höchstens 1 GB groß sein.", "A revision may hold at most 1 GB."))
    manifest = Manifest(
        **dict(issue),
        earlier=history.issues,
        project_file=result.file_name,
        report=report_name,
        language=language,
        detail=report.level,
        status=result.status,
        calcdoc=VERSION,
        engine=started.product,
        libraries=_libraries(started.engine),
        files={name: sum_of(data) for name, data in files.items()},
    )
    files[MANIFEST] = manifest.written()
    files[COPY] = archive_copy(files[report_name], {name: files[name] for name in (MANIFEST, *manifest.attached)})
    files[SUMS] = sums_text({name: sum_of(data) for name, data in files.items()})
    folder = history.folder / issue.revision
    try:
        publish(folder, files)
    except OSError as error:
        if os.path.lexists(folder):
            raise _taken(folder) from None
        text = Text(
            "{folder} lässt sich nicht schreiben: {why}. Es wurde nichts archiviert.",
            "{folder} cannot be written: {why}. Nothing was archived.",
        )
        raise Refusal(text.format(folder=folder, why=error.strerror or error)) from None
    return files


def _libraries(engine: Engine) -> dict[str, str]:
    versions = {"python": platform.python_version()} | ({"pango": pango_version()} if engine == "weasyprint" else {})
    for name in (name for name in LIBRARIES if engine == "weasyprint" or name not in _ONLY_FOR_WEASYPRINT):
        with suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return versions
