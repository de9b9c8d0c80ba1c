"""`calcdoc types` and `calcdoc schema`."""

import json
import sys
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calcdoc.cli.console import Lang, language_of, print_table, refusing
from calcdoc.core.text import Language, Text

if TYPE_CHECKING:
    from calcdoc.positions.registry import OwnTypes

OfProject = Annotated[
    Path, typer.Option("--project", exists=True, help="The project whose own types are included.", show_default="here")
]


def _own_types(project: Path, language: Language) -> "OwnTypes":
    from calcdoc.project.faults import InputError
    from calcdoc.project.loading import types_of_project

    own, faults = types_of_project(project)
    if faults:
        print(InputError(faults, language), file=sys.stderr)
    return own


def types(
    name: Annotated[str | None, typer.Argument(metavar="[TYPE]", help="Show this type's keys and an example.")] = None,
    lang: Annotated[Lang, typer.Option(case_sensitive=False, help="The language.")] = Lang.en,
    project: OfProject = Path(),
) -> None:
    """List the position types, or show one."""
    from calcdoc.positions.registry import position_type, usable_types
    from calcdoc.project.schema import describe_keys

    language = language_of(lang, "en")
    own = _own_types(project, language)
    if name is None:
        kinds, refusals = usable_types(own)
        mark = Text(" (eigene)", " (own)").plain(language)
        print_table([[kind.name, kind.title.plain(language) + mark * (kind.name in own)] for kind in kinds])
        for refusal in refusals:
            print(refusal.text.plain(language), file=sys.stderr)
        return
    with refusing(language):
        kind = position_type(name, own)
    print(f"{kind.name}: {kind.title.plain(language)}\n")
    required = Text("nötig", "required").plain(language)
    heads = (Text("Schlüssel", "Key"), Text("Vorgabe", "Default"), Text("Bedeutung", "Meaning"))
    rows = [[head.plain(language) for head in heads]]
    for key in describe_keys(kind.name, own):
        meaning = key.meaning.plain(language) + (f" [{key.takes}]" if key.takes else "")
        rows.append([key.name, required if key.default is None else key.default, meaning])
    print_table(rows)
    print("\npositions:\n  - " + textwrap.indent(kind.example, "    ").lstrip(), end="")


def schema(project: OfProject = Path()) -> None:
    """Print the JSON Schema of a project file, for editors."""
    from calcdoc.project.schema import project_schema

    print(json.dumps(project_schema(_own_types(project, "en")), ensure_ascii=False, indent=1))
