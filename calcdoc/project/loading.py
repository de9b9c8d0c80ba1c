"""From a project file to a project whose positions are ready to be run."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NoReturn

from pydantic import ValidationError

from calcdoc.core.decoding import decode
from calcdoc.core.numbers import DecimalMark
from calcdoc.core.record import Detail
from calcdoc.core.refusal import FOLLOWS, KeyPath, Refusal
from calcdoc.core.spelling import meant_by
from calcdoc.core.text import NO_TEXT, Language, Text
from calcdoc.inputs.fields import scalar
from calcdoc.inputs.models import NEEDS_KEYS, refusals_of
from calcdoc.inputs.partial import misspelt_keys, read_key
from calcdoc.inputs.position import AnyType, Position, PositionType
from calcdoc.inputs.reading import Reading
from calcdoc.positions.registry import BUILT_IN, OwnTypes, position_type, type_names
from calcdoc.project import defaults
from calcdoc.project.drafts import Draft
from calcdoc.project.faults import REFUSED, Fault, InputError, at_line, refusals_in
from calcdoc.project.files import ProjectFolder, read_limited
from calcdoc.project.header import Header, ProjectInfo
from calcdoc.project.office_types import read_office_types
from calcdoc.project.table_keys import table_keys_of
from calcdoc.project.workload import Workload
from calcdoc.project.yaml_reader import YamlFile, read_yaml, shared_yaml

PROJECT_FILE = "project.yaml"
LARGEST_PROJECT_FILE = 10_000_000

_GERMAN_NAMES = ("de", "deutsch", "german")
_GERMAN = re.compile(r"""^ *language\s*:\s*["']?(de|deutsch|german)\b""", re.MULTILINE | re.IGNORECASE)


@dataclass(slots=True)
class Project:
    """`faults` are those found so far; running the project adds the rest and reports them together."""

    file_name: str
    folder: ProjectFolder
    language: Language
    info: ProjectInfo | None = None
    detail: Detail = "full"
    load_path: bool = False
    reading: Reading = field(default_factory=Reading)
    types: OwnTypes = field(default_factory=dict)
    stock: dict[str, list[Any]] = field(default_factory=dict)
    drafts: list[Draft] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    refused_ids: set[str] = field(default_factory=set)


def project_file(path: Path) -> Path:
    """Commands take the project's folder, or any project file."""
    return path / PROJECT_FILE if path.is_dir() else path


def load_project(path: Path) -> Project:
    file = project_file(path)
    try:
        if not file.is_file():
            text = Text(
                "Diese Datei gibt es nicht. `calcdoc new ORDNER` legt ein Projekt an.",
                "There is no such file. `calcdoc new DIR` starts a project.",
            )
            raise Refusal(text)
        data = read_limited(file, LARGEST_PROJECT_FILE)
        text_of_file = decode(data)
    except Refusal as refusal:
        raise InputError([Fault(str(file), refusal.text)]) from None
    folder = ProjectFolder(file.parent)
    folder.read_so_far[file.name] = data
    folder.paths.add(file)
    source = shared_yaml(text_of_file)
    return read_project(source, file.name, folder, "de" if _GERMAN.search(text_of_file) else "en")


def types_of_project(path: Path) -> tuple[OwnTypes, list[Fault]]:
    """A project's own types, whatever else is wrong with it. A folder needs no project file to have some."""
    file = project_file(path)
    try:
        source = (
            read_yaml(decode(read_limited(file, LARGEST_PROJECT_FILE))) if file.exists() or file == path else YamlFile()
        )
    except Refusal as refusal:
        return {}, [Fault(str(file), refusal.text)]
    folder = ProjectFolder(file.parent)
    loader = _Loader(source, Project(file.name, folder, "en"))
    types, faults = read_office_types(source, file.name, folder, loader.decimal_mark())
    return types, [*(loader.fault(text, place, line) for line, place, text in source.faults), *faults]


def read_project(source: YamlFile, file_name: str, folder: ProjectFolder, language: Language) -> Project:
    """`language` serves for the faults of a file whose own cannot be read."""
    return _Loader(source, Project(file_name, folder, language)).load()


class _SoundProducts(dict[str, Any]):
    """The products that are in order. A position that names one of the `refused` is not to blame."""

    refused: frozenset[str] = frozenset()

    def get(self, name: str, default: Any = None) -> Any:
        if name in self.refused:
            raise Refusal(FOLLOWS)
        return super().get(name, default)


class _Loader:
    def __init__(self, source: YamlFile, project: Project) -> None:
        self.source, self.project = source, project
        self.data: dict[str, Any] = source.data if isinstance(source.data, dict) else {}
        # These are left without a value when all their entries are commented out.
        self.data = self.data | {
            name: {} for name in ("defaults", "products", "types", "stock") if self.data.get(name) == ""
        }
        self.defaults: dict[str, Any] = {}
        self.misspelt: dict[str, str] = {}
        self.workload = Workload()
        if "language" in self.data:
            project.language = "de" if str(self.data["language"]).strip().casefold() in _GERMAN_NAMES else "en"

    def load(self) -> Project:
        project, source = self.project, self.source
        project.faults += [self.fault(text, path, line) for line, path, text in source.faults]
        if source.whole and not self.data:
            text = Text(
                "Das ist keine Projektdatei: Sie braucht format, language, project und positions.",
                "This is no project file: it needs format, language, project and positions.",
            )
            project.faults.append(self.fault(text, ()))
        if not self.data or not self.read_header():
            raise InputError(project.faults, project.language)
        taken: dict[str, Draft] = {}
        for index, raw in enumerate(self.data["positions"]):
            drafts = self.drafts(("positions", index), raw)
            for draft in drafts:
                if draft.id and taken.setdefault(draft.id, draft) is not draft:
                    project.faults.append(_taken(draft, taken[draft.id]))
            project.drafts += drafts
            if (len(drafts) > 1 or any(draft.forces for draft in drafts)) and (excess := self.workload.add(drafts)):
                raise InputError([*project.faults, self.fault(excess, ("positions", index))], project.language)
        return project

    def read_header(self) -> bool:
        """Read all but the positions. Returns whether those can be read next."""
        project, data = self.project, self.data
        decimal = self.decimal_mark()
        reading = Reading(decimal, file=project.folder.file)
        blocked = False
        try:
            header = Header.model_validate(data, context=reading)
            project.info, project.detail, products = header.project, header.detail, header.products
            project.load_path, project.stock = header.load_path, dict(header.stock)
        except ValidationError as error:
            refusals = refusals_of(error)
            # A file of another format may differ in anything else, too.
            of_format = [r for r in refusals if r.key[:1] == ("format",) and "format" in data]
            project.faults += [self.fault(refusal.text, refusal.key) for refusal in of_format or refusals]
            # A misspelt `positions` or `defaults` is read all the same, for the faults that it holds.
            self.misspelt = misspelt_keys(data, Header.model_fields)
            data = self.data = data | {name: data[typed] for name, typed in self.misspelt.items()}
            blocked = bool(of_format) or not isinstance(data.get("positions"), list)
            blocked |= any(r.key[:1] == ("positions",) for r in refusals) or not isinstance(
                data.get("defaults", {}), dict
            )
            products = self.sound_products(reading)
        if not blocked:
            project.reading = Reading(decimal, products, project.folder.file)
            project.types, faults = read_office_types(self.source, project.file_name, project.folder, decimal)
            project.faults += faults
            self.defaults = data.get("defaults", {})
            refused = list(defaults.faults_in_defaults(self.defaults, project.reading, project.types))
            project.faults += [self.fault(refusal.text, ("defaults", *refusal.key)) for refusal in refused]
            if refused:
                self.defaults = defaults.despite_faults(self.defaults, project.types)
        return not blocked

    def decimal_mark(self) -> DecimalMark:
        named = str(self.data.get("decimal", "")).casefold()
        if named:
            return "comma" if named in ("comma", "komma") else "point"
        return "comma" if self.project.language == "de" else "point"

    def sound_products(self, reading: Reading) -> dict[str, Any]:
        declared, sound = self.data.get("products"), _SoundProducts()
        for name, product in declared.items() if isinstance(declared, dict) else ():
            try:
                sound.update(read_key(Header, "products", {name: product}, reading))
            except ValidationError:
                sound.refused |= {name}
        return sound

    def drafts(self, path: KeyPath, raw: Any) -> list[Draft]:
        id = " ".join(str(raw.get("id", "")).split()) if isinstance(raw, dict) else ""
        try:
            kind = _type_of(raw, self.project.types)
        except Refusal as refusal:
            self.project.faults.append(self.fault(refusal.text, (*path, *refusal.key)))
            meant = meant_by(str(raw.get("type")), type_names(self.project.types)) if isinstance(raw, dict) else []
            if len(meant) == 1 and meant[0] in BUILT_IN - self.project.types.keys():
                return self.drafts(path, raw | {"type": meant[0]})
            self.project.refused_ids.add(id)
            return []
        layers = [(("defaults", *place), keys) for place, keys in defaults.layers(self.defaults, kind)] + [(path, raw)]

        def locate(refusal: Refusal) -> Fault:
            place = next((place for place, keys in reversed(layers) if defaults.holds(keys, refusal.key)), path)
            return self.fault(refusal.text, (*place, *refusal.key))

        draft = Draft(id, kind, defaults.filled(*(keys for _, keys in layers)) | {"type": kind.name}, locate)
        if not draft.has_tables:
            return [draft]
        from calcdoc.project.expansion import expanded

        try:
            return expanded(draft, self.project.reading)
        except InputError as error:
            self.project.faults += error.faults
        except REFUSED as error:
            self.project.faults += map(locate, refusals_in(error))
        self.project.faults += map(locate, _faults_beside_tables(draft, self.project.reading))
        self.project.refused_ids.add(id)
        return []

    def fault(self, text: Text, path: KeyPath, line: int | None = None) -> Fault:
        typed = (*(self.misspelt.get(str(name), name) for name in path[:1]), *path[1:])
        place, id = at_line(line or self.source.line_of(typed)) if line or self.source.lines else None, None
        positions = self.data.get("positions")
        if path[:1] == ("positions",) and len(path) > 1 and isinstance(path[1], int):
            raw = positions[path[1]] if isinstance(positions, list) and path[1] < len(positions) else None
            named = raw.get("id") if isinstance(raw, dict) else None
            id, path = named[:40] if named and isinstance(named, str) else f"#{path[1] + 1}", path[2:]
        return Fault(self.project.file_name, text, place, id, path)


def _faults_beside_tables(draft: Draft, reading: Reading) -> Iterator[Refusal]:
    """Those of a position whose table is refused. That may yet supply any key, or a part of one."""

    def not_yet(name: str) -> NoReturn:
        raise Refusal(FOLLOWS)

    model, reading = draft.kind.model, replace(reading, record_of=not_yet, value_of=not_yet, chosen_of=not_yet)
    for name, value in draft.keys.items():
        if name not in (*model.model_fields, *table_keys_of(draft.kind), "forces"):
            yield model.unknown(name)
        elif name in model.model_fields and isinstance(value, str):
            yield from (refusal.under(name) for refusal in model.faults_of_key(name, value, reading))


def _taken(draft: Draft, first: Draft) -> Fault:
    fault, other = (one.locate(Refusal(NO_TEXT, "id")) for one in (draft, first))
    where = Text.join(filter(None, (other.file != fault.file and other.file, other.place))) or Text.of(other.file)
    text = Text(
        "Die id {id} ist schon in {where} vergeben. Wählen Sie eine andere.",
        "The id {id} is already taken in {where}. Choose another.",
    )
    return replace(fault, text=text.format(id=draft.id, where=where))


def _type_of(raw: Any, own: OwnTypes) -> AnyType:
    if not isinstance(raw, dict):
        raise Refusal(NEEDS_KEYS)
    if "type" not in raw:
        typed = misspelt_keys(raw, ["type"]).get("type")
        raise Position.unknown(typed) if typed else Position.missing("type")
    if isinstance(raw["type"], PositionType):
        return raw["type"]
    try:
        return position_type(scalar(raw["type"]), own)
    except Refusal as refusal:
        raise refusal.under("type") from None
