"""The revisions of a project, and the name that its current state has among them."""

from dataclasses import replace
from pathlib import Path

from calcdoc.archive.manifest import (
    MANIFEST,
    RESULTS,
    SHEETS,
    SUMS,
    Issue,
    Manifest,
    NewerFormat,
    read_manifest,
    read_sums,
    sum_of,
)
from calcdoc.archive.names import folded, is_revision_name
from calcdoc.archive.reading import Stored, file_in, is_revision, read_revision
from calcdoc.archive.state import State, archived_state, current_state
from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.project.file_names import located
from calcdoc.project.results import ProjectResult
from calcdoc.report.document import Revision

ARCHIVE = "archive"


@struct
class History:
    """`archived` has each revision's manifest by its folder, the oldest first."""

    folder: Path
    archived: dict[Path, Manifest]

    @property
    def issues(self) -> list[Issue]:
        """A revision that has been moved away was handed in all the same, so those after it remember it."""
        listed = {issue.revision: issue for manifest in self.archived.values() for issue in manifest.issues}
        return list(listed.values())

    def has(self, name: str) -> bool:
        return any(folded(issue.revision) == folded(name) for issue in self.issues)

    def revision(self, name: str) -> tuple[Revision, State]:
        """A revision by its name, or by the path of its folder or archive copy."""
        paths = {manifest.revision: path for path, manifest in self.archived.items()}
        path = next((path for known, path in paths.items() if folded(known) == folded(name)), Path(name))
        if path not in self.archived and not (path.is_file() or is_revision(path)):
            if paths:
                raise unknown_word(Text("Die Revision", "The revision"), name, paths)
            text = Text(
                "In {folder} gibt es keine Revision. `calcdoc archive` legt eine an.",
                "There is no revision in {folder}. `calcdoc archive` makes one.",
            )
            raise Refusal(text.format(folder=self.folder))
        stored = read_revision(path)
        manifest = stored.sound(lambda name: name in (RESULTS, SHEETS))
        return manifest.listed(), archived_state(manifest, stored.files)


def history_of(project_file: Path) -> History:
    folder, archived = project_file.parent / ARCHIVE, {}
    for path in sorted(folder.iterdir()) if folder.is_dir() else ():
        if is_revision_name(path.name) and is_revision(path):
            manifest = _manifest_in(path)
            # Several project files may share a folder. One that is gone has most likely been renamed.
            owner = located(project_file.parent, manifest.project_file)
            if not (owner.exists() and project_file.exists()) or owner.samefile(project_file):
                archived[path] = manifest
    return History(folder, dict(sorted(archived.items(), key=lambda item: (len(item[1].earlier), item[0].name))))


def _manifest_in(path: Path) -> Manifest:
    """Its name, date and note go onto covers, so they must be the archived ones."""
    written = file_in(path, MANIFEST) or b""
    listed = read_sums(file_in(path, SUMS) or b"").get(MANIFEST)
    try:
        manifest = read_manifest(written)
        if listed is None or listed == sum_of(written.replace(b"\r\n", b"\n")):
            return manifest
        fault = Text("{name} passt nicht zu {sums}.", "{name} does not agree with {sums}.")
        fault = fault.format(name=MANIFEST, sums=SUMS)
    except NewerFormat as newer:
        raise Refusal(Text.join((path, newer.text), ": ")) from None
    except Refusal as refusal:
        fault = refusal.text
    text = Text(
        "{path}: {fault} Holen Sie die Revision aus einer Sicherung, oder nehmen Sie sie aus dem Ordner.",
        "{path}: {fault} Fetch the revision from a backup, or take it out of the folder.",
    )
    raise Refusal(text.format(path=path, fault=fault))


def within_a_revision(folder: Path) -> bool:
    paths = (folder.resolve(), *folder.resolve().parents)
    return any((path / MANIFEST).is_file() and (path / SHEETS).is_file() for path in paths)


def refuse_writing_into_a_revision(folder: Path) -> None:
    if within_a_revision(folder):
        text = Text(
            "{folder} liegt in einer Revision, und die wird nie verändert. Wählen Sie einen anderen Ort.",
            "{folder} lies within a revision, which is never changed. Choose another place.",
        )
        raise Refusal(text.format(folder=folder))


def issued_as(result: ProjectResult, revision: str, date: str | None) -> ProjectResult:
    return replace(result, info=result.info.model_copy(update={"revision": revision, "date": date}))


def placed(result: ProjectResult, history: History) -> tuple[ProjectResult, tuple[Revision, ...]]:
    """The result under the name that its pages carry, and the list of revisions for its cover.

    Pages that differ from an archived revision never carry its name: they are `A+` until they are given their own.
    """
    if not history.archived:
        return result, ()
    listed = tuple(issue.listed() for issue in history.issues)
    path, latest = list(history.archived.items())[-1]
    state, named = _state_if_sound(path, latest), result.info.revision
    if not named or history.has(named) or (state and named == state.project.get("revision")):
        if state and not _differs(state, result):
            return issued_as(result, latest.revision, latest.date), listed
        named = f"{latest.revision}+"
    note = Text("Arbeitsstand, nicht archiviert", "Working state, not archived")
    return issued_as(result, named, result.info.date), (*listed, Revision(named, result.info.date or "", note))


def _differs(state: State, result: ProjectResult) -> bool:
    # Imported late, so that a project without revisions builds no slower.
    from calcdoc.archive.changes import changes_between
    from calcdoc.archive.inputs import input_changes

    # One changed input settles it, and spares `watch` the comparison of every line.
    for position in result.positions:
        archived = state.positions.get(position.id)
        if archived is None or any(input_changes(archived.inputs, position.inputs)):
            return True
    return bool(changes_between(state, current_state(result)))


def _state_if_sound(path: Path, manifest: Manifest) -> State | None:
    stored = Stored(manifest)
    stored.check(((name, manifest.files[name]) for name in (RESULTS, SHEETS)), lambda name: file_in(path, name))
    return None if stored.damage else archived_state(manifest, stored.files)
