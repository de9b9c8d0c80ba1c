"""Where a formula or a value comes from."""

from dataclasses import dataclass, replace
from typing import Literal

from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text

Standing = Literal["current", "draft", "research", "superseded", "withdrawn", "expired"]


@dataclass(frozen=True, slots=True)
class Document:
    """A standard, approval or paper. A sheet that cites one which is not `current` says so by itself.

    `short` stands for it beside a formula. Without one, it gets a number there. `why` says why one that is
    not current is still used.
    """

    name: Text
    title: Text = NO_TEXT
    standing: Standing = "current"
    short: str = ""
    why: Text = NO_TEXT

    def equation(self, *numbers: str) -> "Source":
        written = "(" + "), (".join(numbers) + ")"
        return Source(self, Text(written, written))

    def clause(self, number: str) -> "Source":
        return Source(self, Text(number, number))

    def table(self, number: str) -> "Source":
        return Source(self, Text(f"Tabelle {number}", f"Table {number}"))

    def at(self, place: Text = NO_TEXT) -> "Source":
        return Source(self, place)


@struct
class Source:
    """A place in a document, or words alone. What is `credited` joins the list of standards, but sets no rule."""

    document: Document | None
    place: Text
    by_analogy: bool = False
    credited: Document | None = None

    def analogous(self) -> "Source":
        """The same rule, applied to a case that its document does not name."""
        return replace(self, by_analogy=True)

    @property
    def wording(self) -> Text:
        cited = Text.join(part for part in (self.document and self.document.name, self.place) if part)
        return Text("analog {cited}", "by analogy with {cited}").format(cited=cited) if self.by_analogy else cited


AUTHORS_CHOICE = Source(None, Text("Festlegung des Aufstellers", "author's choice"))
ASSUMPTION = Source(None, Text("Annahme", "assumption"))
