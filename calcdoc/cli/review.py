"""`calcdoc review`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calcdoc.cli.build import DetailOption
from calcdoc.cli.console import LangOption, ProjectArgument, language_of, print_table, progress_of, refusing
from calcdoc.core.text import Language, Text

if TYPE_CHECKING:
    from calcdoc.review.carrying import Carried


def review(
    project: ProjectArgument,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The review file that the HTML report has saved.")],
    lang: LangOption = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The folder to write to. Default: PROJECT/build.")
    ] = None,
    detail: DetailOption = None,
    marked: Annotated[
        bool, typer.Option("--marked", help="Also write the report with ticks and remarks in its margins.")
    ] = False,
) -> None:
    """Print what a checker has ticked and remarked, and write the checker's report."""
    from calcdoc.archive.history import history_of, placed, refuse_writing_into_a_revision
    from calcdoc.archive.manifest import MANIFEST, sum_of
    from calcdoc.archive.reading import file_in
    from calcdoc.project.loading import load_project, project_file
    from calcdoc.project.running import run_project
    from calcdoc.project.writing import write_atomically
    from calcdoc.report.document import Report
    from calcdoc.report.pdf import PendingPdf
    from calcdoc.report.workers import WorkerPool
    from calcdoc.review.carrying import carried
    from calcdoc.review.file import read_review
    from calcdoc.review.items import checklists
    from calcdoc.review.margins import marked_report
    from calcdoc.review.printing import checkers_report

    with refusing():
        loaded = load_project(project)
    language, own = language_of(lang, loaded.language), project_file(project).parent / "build"
    folder = out or own
    with refusing(language), WorkerPool() as pool:
        refuse_writing_into_a_revision(folder)
        result = run_project(loaded, progress=progress_of(Text("Berechnen", "Calculating"), language))
        checked, history = read_review(file, result.info)[0], history_of(project_file(project))
        named, revisions = placed(result, history)
        report = Report(named, language, detail.value if detail else None, revisions)
        pending = PendingPdf(report, own / "cache" if (own / "cache").is_dir() else None, pool)
        state = carried(checked, checklists(report))
        pages, _ = pending.pages(progress_of(Text("Setzen", "Typesetting"), language))
        archived = (path for path, manifest in history.archived.items() if manifest.revision == named.info.revision)
        manifest_sum = next((sum_of(file_in(path, MANIFEST) or b"") for path in archived), "")
        written = checkers_report(report, checked, state, pending.parts, pages, manifest_sum)
        files = {folder / f"review-{language}.pdf": written}
        if marked:
            files[folder / f"report-marked-{language}.pdf"] = marked_report(report, state, pending.parts, pages)
        write_atomically(files)
    _print_state(state, language)
    print("", *files, sep="\n")


def _print_state(state: "Carried", language: Language) -> None:
    from calcdoc.review.carrying import Placed
    from calcdoc.review.file import one_line
    from calcdoc.review.listing import HEADS, paragraphs, row_of, title_of, totals

    rows = (HEADS, *map(row_of, state.positions))
    print_table([[one_line(Text.of(cell).plain(language)) for cell in row] for row in rows])
    print("\n" + totals(state).plain(language))
    remarks = [placed for one in state.positions for placed in one.remarks]
    for placed in (*remarks, *(Placed(remark, None) for remark in state.homeless)):
        print(f"\nPos. {one_line(placed.remark.position)}: {title_of(placed.remark).plain(language)}")
        for label, words in paragraphs(placed):
            print(f"  {label.plain(language)}: {one_line(words)}")
