"""`calcdoc check`."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from calcdoc.cli.console import NOT_VERIFIED, LangOption, ProjectArgument, language_of, print_table, refusing
from calcdoc.core.garbage import without_collection
from calcdoc.core.text import NO_TEXT, Language, Text

if TYPE_CHECKING:
    from calcdoc.core.record import Record
    from calcdoc.project.results import ProjectResult


def check(
    project: ProjectArgument,
    as_json: Annotated[bool, typer.Option("--json", help="Print results.json instead of the table.")] = False,
    lang: LangOption = None,
) -> None:
    """Calculate a project, and print its utilisations."""
    from calcdoc.project.briefs import run_in_brief
    from calcdoc.project.loading import load_project
    from calcdoc.project.running import run_project

    with refusing(), without_collection(for_good=True):
        loaded = load_project(project)
        result = run_project(loaded, draws=False) if as_json else run_in_brief(loaded)
    if as_json:
        sys.stdout.writelines(result.json_parts())
    else:
        print_utilisations(result, language_of(lang, result.language))
    if not result.verified:
        raise typer.Exit(NOT_VERIFIED)


def print_utilisations(result: "ProjectResult", language: Language) -> None:
    from calcdoc.report.verdicts import remarks_on, utilisation, verdict_of

    heads = (
        Text("Pos.", "Pos."),
        Text("Titel", "Title"),
        Text("η", "η"),
        Text("Ergebnis", "Result"),
        Text("Maßgebend", "Governs"),
        Text("Hinweise", "Remarks"),
    )
    rows = [[head.plain(language) for head in heads]]
    for position in result.positions:
        record = position.record
        title = " ".join(position.title.plain(language).split())
        notices = record.notices if record.status != "pass" else ()
        remarks = Text.join(dict.fromkeys((*remarks_on(position), *notices)), "; ")
        eta = utilisation(record.utilisation, language)
        id = f"  {position.id}" if position.schedule else position.id
        words = (verdict_of(position), governing(record), remarks)
        rows.append([id, title[:48], eta, *(" ".join(text.plain(language).split()) for text in words)])
    print_table(rows)
    for position in result.positions:
        if broken := _broken_limits(position.record):
            line = Text("{id}, Namen für accept: {limits}", "{id}, ids for accept: {limits}")
            print(" ".join(line.format(id=position.id, limits=broken).plain(language).split()))


def _broken_limits(record: "Record") -> Text:
    """With the ids that `accept` needs, which no sheet prints."""
    texts = {limit.id: limit.text for limit in record.limits if limit.status == "fail"}
    return Text.join(
        (Text("{id} ({text})", "{id} ({text})").format(id=id, text=text) for id, text in texts.items()), "; "
    )


def governing(record: "Record") -> Text:
    """The verification with the greatest utilisation, among those that fail if any does."""
    worst = record.governing
    if worst is None:
        return NO_TEXT
    return Text.join(filter(None, (worst.step.symbol.text, f"({worst.id})")), " ")
