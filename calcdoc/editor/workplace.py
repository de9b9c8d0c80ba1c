"""The one project that the editor works on, and choosing or starting it."""

from pathlib import Path

from calcdoc.archive.history import refuse_writing_into_a_revision
from calcdoc.archive.names import is_portable
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Language, Text
from calcdoc.editor.calculator import Calculator
from calcdoc.editor.jobs import Jobs
from calcdoc.editor.positions import added
from calcdoc.editor.session import Session
from calcdoc.positions.registry import OwnTypes, position_type
from calcdoc.project.editing.spelling import scalar
from calcdoc.project.examples import files_of_example
from calcdoc.project.loading import PROJECT_FILE, load_project, project_file, types_of_project
from calcdoc.project.writing import write_atomically

_STARTS = {
    "empty": Text("Leeres Projekt", "Empty project"),
    "beam": Text("Ein Träger", "One beam"),
    "house": Text("Ein ganzes Haus", "A whole house"),
}
_EMPTY = """\
format: 1
language: {language}
project:
  title: {title}
positions:
  - id: "1"
    type: chapter
    title: {chapter}
"""


@struct
class OpenProject:
    session: Session
    calculator: Calculator
    jobs: Jobs

    @property
    def types(self) -> OwnTypes:
        return types_of_project(self.session.file)[0]


class Workplace:
    """The page can choose only within `home`, and only once."""

    def __init__(self, home: Path) -> None:
        self.home = home.resolve()
        self.opened: OpenProject | None = None

    @property
    def project(self) -> OpenProject:
        if not self.opened:
            raise Refusal(Text("Es ist kein Projekt geöffnet.", "No project is open."))
        return self.opened

    def open(self, path: Path) -> None:
        file = project_file(path).absolute()
        if not file.is_file():
            load_project(file)
        calculator = Calculator(Session(file))
        self.opened = OpenProject(calculator.session, calculator, Jobs(calculator))

    def choices(self, language: Language) -> dict[str, object]:
        files = (file for depth in range(3) for file in sorted(self.home.glob("*/" * depth + PROJECT_FILE)))
        starts = {name: text.plain(language) for name, text in _STARTS.items()}
        return {
            "home": str(self.home),
            "projects": [file.parent.relative_to(self.home).as_posix() for file in files],
            "examples": starts,
        }

    def choose(self, name: str, example: str, language: Language) -> None:
        """With an `example`, the project is a new one."""
        if self.opened:
            raise Refusal(Text("Es ist schon ein Projekt geöffnet.", "A project is open already."))
        if not name.strip() or not name.isprintable() or not (self.home / name).resolve().is_relative_to(self.home):
            raise Refusal(Text("Nennen Sie einen Ordner in {home}.", "Name a folder in {home}.").format(home=self.home))
        if example:
            _refuse_unportable((self.home / name).resolve().relative_to(self.home).as_posix())
            _start(self.home / name, example, language)
        self.open(self.home / name)


def _refuse_unportable(name: str) -> None:
    if name != "." and not is_portable(name):
        text = Text(
            "„{name}“ ist nicht auf jedem System als Ordner möglich. Wählen Sie einen anderen Namen.",
            "“{name}” is not possible as a folder on every system. Choose another name.",
        )
        raise Refusal(text.format(name=name))


def _start(folder: Path, example: str, language: Language) -> None:
    refuse_writing_into_a_revision(folder)
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        text = Text(
            "{name} gibt es schon. Wählen Sie einen anderen Namen.", "{name} exists already. Choose another name."
        )
        raise Refusal(text.format(name=folder.name))
    if example not in ("empty", "beam"):
        write_atomically({folder / name: data for name, data in files_of_example(example, language).items()})
        return
    chapter = Text("Tragwerk", "Structure").plain(language)
    written = _EMPTY.format(language=language, title=scalar(folder.resolve().name, in_flow=False), chapter=chapter)
    if example == "beam":
        written = added(written, 1, "1.1", position_type("beam"), example=True)
    write_atomically({folder / PROJECT_FILE: written.encode()})
