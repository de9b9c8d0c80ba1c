"""`calcdoc export`."""

from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli.build import DetailOption
from calcdoc.cli.console import NOT_VERIFIED, LangOption, ProjectArgument, language_of, progress_of, refusing
from calcdoc.core.garbage import without_collection
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text


def export(
    project: ProjectArgument,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The file to write: .docx, .xlsx or .csv.")],
    lang: LangOption = None,
    detail: DetailOption = None,
) -> None:
    """Write the report for Word, or the summary, verifications and values for Excel."""
    from calcdoc.archive.history import history_of, placed, refuse_writing_into_a_revision
    from calcdoc.project.loading import load_project, project_file
    from calcdoc.project.running import run_project
    from calcdoc.project.writing import write_atomically
    from calcdoc.report.document import Report
    from calcdoc.report.spreadsheet import csv_results, xlsx_results

    with refusing():
        loaded = load_project(project)
    with refusing(loaded.language):
        write = {".xlsx": xlsx_results, ".csv": csv_results}.get(file.suffix.lower())
        for_word = file.suffix.lower() == ".docx"
        if write is None and not for_word:
            text = Text("„{name}“ muss auf .docx, .xlsx oder .csv enden.", "“{name}” must end in .docx, .xlsx or .csv.")
            raise Refusal(text.format(name=file.name))
        if detail and not for_word:
            raise Refusal(Text("--detail gilt nur für .docx.", "--detail applies to .docx only."))
        refuse_writing_into_a_revision(file.parent)
        progress = progress_of(Text("Berechnen", "Calculating"), loaded.language)
        with without_collection(for_good=True):
            result = run_project(loaded, draws=for_word, progress=progress)
        if file.exists() and any(map(file.samefile, loaded.folder.paths)):
            text = Text(
                "„{name}“ ist eine Eingabe des Projekts. Wählen Sie einen anderen Namen.",
                "“{name}” is an input of the project. Choose another name.",
            )
            raise Refusal(text.format(name=file.name))
        language = language_of(lang, result.language)
        if write:
            data = write(result, language)
        else:
            from calcdoc.report.word.writing import word_report

            named, revisions = placed(result, history_of(project_file(project)))
            report = Report(named, language, detail.value if detail else None, revisions)
            data = word_report(report, progress_of(Text("Setzen", "Typesetting"), language))
        write_atomically({file: data})
    print(file)
    if not result.verified:
        raise typer.Exit(NOT_VERIFIED)
