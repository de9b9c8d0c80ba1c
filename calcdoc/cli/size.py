"""`calcdoc size`."""

import sys
from collections.abc import Iterator
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from calcdoc.cli.check import governing
from calcdoc.cli.console import (
    NOT_VERIFIED,
    LangOption,
    ProjectArgument,
    language_of,
    print_table,
    progress_of,
    refusing,
)
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import NO_TEXT, Language, Text

if TYPE_CHECKING:
    from calcdoc.project.sizing import SizedProject, Sizing, Tried


class Side(StrEnum):
    b = "b"
    h = "h"


def size(
    project: ProjectArgument,
    ids: Annotated[
        list[str] | None, typer.Argument(metavar="[ID]...", help="The positions to size. Default: all members.")
    ] = None,
    write: Annotated[bool, typer.Option("--write", help="Put the lightest sections into the project file.")] = False,
    hold: Annotated[Side | None, typer.Option(help="Keep the width or the depth.")] = None,
    series: Annotated[str | None, typer.Option(help="A steel series, such as HEB. Default: each position's.")] = None,
    lang: LangOption = None,
) -> None:
    """Find the lightest stock sections that pass."""
    from calcdoc.archive.history import refuse_writing_into_a_revision
    from calcdoc.core.garbage import without_collection
    from calcdoc.inputs.stock import Wish
    from calcdoc.project.editing.sections import with_sections
    from calcdoc.project.editing.source import SourceFile
    from calcdoc.project.faults import InputError
    from calcdoc.project.loading import load_project, project_file
    from calcdoc.project.sizing import size_project
    from calcdoc.standards.en1993.profiles import sections_of

    file = project_file(project)
    with refusing():
        # Read first, so that a save during the search is noticed.
        source = SourceFile.read(file) if write and file.is_file() else None
        loaded = load_project(project)
    language = language_of(lang, loaded.language)
    with refusing(language), without_collection(for_good=True):
        if write:
            refuse_writing_into_a_revision(file.resolve().parent)
        if series:
            sections_of(series := series.upper())
        wish = Wish(hold=None if hold is None else "b" if hold is Side.b else "h", series=series)
        sized = size_project(loaded, ids or (), wish, progress=progress_of(Text("Bemessen", "Sizing"), language))
        if not sized.positions:
            raise Refusal(Text("Keine Position lässt sich bemessen.", "There is no position that can be sized."))
        _print(sized, language)
        if sized.faults:
            text = Text(
                "Mit diesen Querschnitten wird das Projekt abgelehnt:", "These sections get the project refused:"
            )
            print(text.plain(language), file=sys.stderr)
            raise InputError(sized.faults, language)
        if source and (edited := with_sections(source.text, loaded, sized.positions)) != source.text:
            source.saved(edited)
            print(Text("Geschrieben: {file}", "Written: {file}").format(file=file).plain(language))
    if not (sized.result and sized.result.verified and all(one.best for one in sized.positions)):
        raise typer.Exit(NOT_VERIFIED)


def _print(sized: "SizedProject", language: Language) -> None:
    from calcdoc.report.verdicts import utilisation

    heads = ("Pos.", Text("Bisher", "Now"), "η", Text("Querschnitt", "Section"), "kg/m", "η")
    rows = [[Text.of(head).plain(language) for head in (*heads, Text("Maßgebend", "Governs"))]]

    def eta(tried: "Tried") -> str:
        return utilisation(tried.record.utilisation, language) if tried.record else ""

    for sizing in sized.positions:
        first = [sizing.id, sizing.present.section.name, eta(sizing.present)]
        for tried in sizing.best:
            mass = f"{tried.section.mass:.1f}".replace(".", "," if language == "de" else ".")
            rows.append([*first, tried.section.name, mass, eta(tried), _governs(tried).plain(language)])
            first = [""] * len(first)
        if not sizing.best:
            rows.append([*first, "–", "", "", ""])
    print_table(rows)
    for text in _remarks(sized):
        print(" ".join(text.plain(language).split()))


def _governs(tried: "Tried") -> Text:
    return tried.objection or (governing(tried.record) if tried.record else NO_TEXT)


def _remarks(sized: "SizedProject") -> Iterator[Text]:
    from calcdoc.design.passing.support import is_misfit
    from calcdoc.report.verdicts import caveats

    for sizing in sized.positions:
        record = sizing.best[0].record if sizing.best else None
        found = (*caveats(record), *filter(is_misfit, record.notices)) if record else (_none_passes(sizing),)
        yield from (Text.join((sizing.id, text), ": ") for text in found)
    unsized = {one.id for one in sized.positions if not one.best}
    results = sized.result.positions if sized.result else ()
    if ids := [one.id for one in results if one.record.status not in ("pass", "info") and one.id not in unsized]:
        text = Text("Mit diesen Querschnitten nicht erfüllt: {ids}", "Not satisfied with these sections: {ids}")
        yield text.format(ids=Text.join(ids))


def _none_passes(sizing: "Sizing") -> Text:
    if not (nearest := sizing.nearest):
        return Text(
            "Für diesen Baustoff oder das gehaltene Maß gibt es keinen Lagerquerschnitt. Nennen Sie eigene in `stock`.",
            "There is no stock section of this material, or with the side that is held. List your own in `stock`.",
        )
    text = Text(
        "Kein Lagerquerschnitt reicht. Am nächsten kommt {name}: {why}",
        "No stock section passes. {name} is nearest: {why}",
    )
    eta = nearest.record.utilisation if nearest.record and not nearest.objection else None
    figure = Text(", η = {eta}", ", η = {eta}").format(eta=round(eta, 3)) if eta else NO_TEXT
    return text.format(name=nearest.section.name, why=Text.join((_governs(nearest), figure), ""))
