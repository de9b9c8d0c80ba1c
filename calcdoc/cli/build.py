"""`calcdoc build`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calcdoc.cli.check import print_utilisations
from calcdoc.cli.console import NOT_VERIFIED, Lang, LangOption, ProjectArgument, language_of, progress_of, refusing
from calcdoc.core.text import Text

if TYPE_CHECKING:
    from calcdoc.report.workers import WorkerPool


class DetailLevel(StrEnum):
    full = "full"
    compact = "compact"
    summary = "summary"


DetailOption = Annotated[
    DetailLevel | None,
    typer.Option(case_sensitive=False, help="How much of the working is printed. Default: the project's."),
]


def build(
    project: ProjectArgument,
    lang: LangOption = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The folder to write to. Default: PROJECT/build.")
    ] = None,
    detail: DetailOption = None,
    since: Annotated[
        str | None, typer.Option(metavar="REVISION", help="Write an addendum with what has changed since then.")
    ] = None,
    no_cache: Annotated[
        bool, typer.Option("--no-cache", help="Typeset every page anew, and keep none in PROJECT/build/cache.")
    ] = False,
) -> None:
    """Write the report as PDF and HTML, and results.json."""
    from calcdoc.report.workers import WorkerPool

    with WorkerPool(early=1) as pool:
        _build(pool, project, lang, out, detail, since, no_cache)


def _build(
    pool: "WorkerPool",
    project: Path,
    lang: Lang | None,
    out: Path | None,
    detail: DetailLevel | None,
    since: str | None,
    no_cache: bool,
) -> None:
    from calcdoc.archive.history import history_of, placed, refuse_writing_into_a_revision, within_a_revision
    from calcdoc.project.loading import load_project, project_file
    from calcdoc.project.running import run_project
    from calcdoc.project.writing import write_atomically
    from calcdoc.report.document import Report
    from calcdoc.report.html import html_report
    from calcdoc.report.pdf import PendingPdf
    from calcdoc.review.page import checking_tool

    with refusing():
        loaded = load_project(project)
    with refusing(loaded.language):
        history = history_of(project_file(project))
        earlier = None if since is None else history.revision(since)
        # A row that had pages gets new ones, even if it no longer governs.
        drawn = {id for id, position in earlier[1].positions.items() if position.printed} if earlier else ()
        progress = progress_of(Text("Berechnen", "Calculating"), loaded.language)
        result = run_project(loaded, drawn=drawn, progress=progress)
    language = language_of(lang, result.language)
    own = project_file(project).parent / "build"
    folder, cache = out or own, None if no_cache or within_a_revision(own) else own / "cache"
    with refusing(result.language):
        refuse_writing_into_a_revision(folder)
        named, revisions = placed(result, history)
        report, name = Report(named, language, detail.value if detail else None, revisions), "report"
        if earlier:
            from calcdoc.archive.addendum import as_addendum

            report, name = as_addendum(report, *earlier), "addendum"
        pdf = PendingPdf(report, cache, pool)
        tool = None if earlier else checking_tool(report)
        html, results = html_report(report, cache, pdf.parts, tool), result.json()
        files = {
            folder / f"{name}-{language}.pdf": pdf.finished(progress_of(Text("Setzen", "Typesetting"), language)),
            folder / f"{name}-{language}.html": html.encode(),
            folder / "results.json": results.encode(),
        }
        write_atomically(files)
    print_utilisations(result, language)
    print("", *files, sep="\n")
    if revisions and not history.has(revisions[-1].name):
        text = Text(
            "Dieser Stand ist nicht archiviert; seine Seiten tragen „{name}“. `calcdoc archive` friert ihn ein.",
            "This state is not archived; its pages carry “{name}”. `calcdoc archive` freezes it.",
        )
        print(text.format(name=revisions[-1].name).plain(language), file=sys.stderr)
    if not result.verified:
        raise typer.Exit(NOT_VERIFIED)
