"""What the page can ask. Each function answers with plain data, and each change names the version that it saw."""

from collections.abc import Callable
from functools import partial
from typing import Any

from pydantic import BaseModel, ConfigDict, field_validator

from calcdoc.archive.history import history_of
from calcdoc.core.text import Language
from calcdoc.editor import forms, gallery, offers, positions, reinforcing, renaming, values, views
from calcdoc.editor.references import id_of
from calcdoc.editor.session import Step, is_editable
from calcdoc.editor.workplace import Workplace
from calcdoc.positions.registry import position_type
from calcdoc.project.editing.spans import spans_of
from calcdoc.project.yaml_reader import DEEPEST_NESTING, shared_yaml


class Asked(BaseModel):
    """The arguments of all requests."""

    model_config = ConfigDict(extra="forbid")

    lang: Language = "en"
    version: str = ""
    id: str = ""
    name: str = ""
    index: int = 0
    verb: values.Verb = "set"
    path: tuple[str | int, ...] = ()
    value: Any = ""
    where: values.Where | None = None
    burst: str = ""
    example: str = ""
    role: str = ""
    unit: str = ""
    note: str = ""
    allow_failing: bool = False
    anyway: bool = False

    @field_validator("value")
    @classmethod
    def _only_text(cls, value: Any) -> Any:
        def is_text(node: Any, depth: int) -> bool:
            items = node.values() if isinstance(node, dict) else node if isinstance(node, list) else None
            if items is None:
                return isinstance(node, str)
            return depth < DEEPEST_NESTING and all(is_text(item, depth + 1) for item in items)

        if not is_text(value, 0):
            raise ValueError("a value consists of text, lists and maps")
        return value


Route = Callable[[Workplace, Asked], object]


def _document(place: Workplace, asked: Asked) -> object:
    if not place.opened:
        return {"start": place.choices(asked.lang)}
    return views.document(place.project.session, place.project.session.current(), asked.lang)


def _pulse(place: Workplace, asked: Asked) -> object:
    latest, source = place.project.calculator.latest, place.project.session.current()
    return {"version": source.version, "outdated": bool(latest and latest.source == source and latest.outdated)}


def _results(place: Workplace, asked: Asked) -> object:
    if is_editable(shared_yaml(text := place.project.session.current().text)):
        # It is remembered, so that the next change does not wait for it.
        spans_of(text)
    return views.results(place.project.calculator.whole(), asked.lang)


def _offers(place: Workplace, asked: Asked) -> object:
    return offers.offers(place.project.calculator.whole(), asked.id, asked.role, asked.name, asked.unit, asked.lang)


def _choose(place: Workplace, asked: Asked) -> object:
    place.choose(asked.name, asked.example, asked.lang)
    return _document(place, asked)


def _editing(edit: Callable[[str, Workplace, Asked], str | Step]) -> Route:
    def route(place: Workplace, asked: Asked) -> object:
        session = place.project.session
        source = session.change(asked.version, lambda text: edit(text, place, asked), asked.burst)
        return views.document(session, source, asked.lang)

    return route


def _change(text: str, place: Workplace, asked: Asked) -> str:
    change = values.Change(asked.verb, asked.path, asked.value, asked.index)
    if asked.path[:1] == ("positions",) and len(asked.path) == 2:
        return change.at(text, asked.path)
    return values.changed(text, change, asked.where, place.project.types)


def _add(text: str, place: Workplace, asked: Asked) -> str:
    kind = position_type(asked.name, place.project.types)
    return positions.added(text, asked.index, asked.id, kind, example=bool(asked.example))


def _rename(text: str, place: Workplace, asked: Asked) -> Step:
    return renaming.renamed_with_tables(text, place.project.session.file, asked.index, asked.id, anyway=asked.anyway)


def _dependents(place: Workplace, asked: Asked) -> object:
    session = place.project.session
    return renaming.dependents(session.seen(asked.version).text, session.file, asked.index, asked.lang)


def _reinforce(place: Workplace, asked: Asked) -> object:
    project = place.project
    id = id_of(positions.position_at(shared_yaml(project.session.seen(asked.version).text).data, asked.index))
    found = reinforcing.suggestions_of(project.calculator.up_to(id)[0].positions.get(id))
    return _editing(lambda text, *_: reinforcing.reinforced(text, asked.index, found, project.types))(place, asked)


def _travel(place: Workplace, asked: Asked, *, back: bool) -> object:
    session = place.project.session
    return views.document(session, session.travel(asked.version, back=back), asked.lang)


def _build(place: Workplace, asked: Asked) -> object:
    jobs = place.project.jobs
    jobs.start(lambda: jobs.build(asked.version, asked.lang), asked.lang)
    return jobs.state


def _archive(place: Workplace, asked: Asked) -> object:
    jobs = place.project.jobs
    work = partial(jobs.archive, asked.version, asked.lang, asked.name, asked.note, allow_failing=asked.allow_failing)
    jobs.start(work, asked.lang)
    return jobs.state


def _size(place: Workplace, asked: Asked) -> object:
    jobs = place.project.jobs
    jobs.start(lambda: jobs.size(asked.version, asked.lang, asked.id), asked.lang)
    return jobs.state


READING: dict[str, Route] = {
    "document": _document,
    "pulse": _pulse,
    "results": _results,
    "sheet": lambda place, asked: views.sheet(place.project.calculator, asked.id, asked.lang),
    "form": lambda place, asked: forms.position_form(asked.name, place.project.types, asked.lang),
    "header": lambda place, asked: forms.header_form(asked.name, place.project.types, asked.lang),
    "offers": _offers,
    "dependents": _dependents,
    "types": lambda place, asked: gallery.catalogue(place.project.types, asked.lang),
    "sketch": lambda place, asked: gallery.sketch_of(asked.name, asked.lang),
    "revisions": lambda place, asked: [one.revision for one in history_of(place.project.session.file).issues],
    "job": lambda place, asked: place.project.jobs.state,
}
CHANGING: dict[str, Route] = {
    "choose": _choose,
    "change": _editing(_change),
    "add": _editing(_add),
    "copy": _editing(lambda text, place, asked: positions.copied(text, asked.index, asked.id)),
    "rename": _editing(_rename),
    "reinforce": _reinforce,
    "undo": partial(_travel, back=True),
    "redo": partial(_travel, back=False),
    "build": _build,
    "archive": _archive,
    "size": _size,
    "cancel": lambda place, asked: place.project.jobs.cancel(),
}
