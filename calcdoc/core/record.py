"""What a sheet leaves behind: everything that the report prints, frozen and free of any language."""

from collections.abc import Iterator, Mapping
from typing import Literal

from calcdoc.core.expression import Comparison, Expr, Leaf, Symbol
from calcdoc.core.inserts import Insert
from calcdoc.core.quantity import Origin, Quantity
from calcdoc.core.sketch import Figure
from calcdoc.core.sources import Document, Source
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text

Detail = Literal["full", "compact", "summary"]
Status = Literal["pass", "fail", "out_of_scope", "info"]
LimitStatus = Literal["pass", "fail", "accepted"]


@struct
class Given:
    """A number that goes in."""

    symbol: Symbol
    source: Source | None = None
    origin: Origin | None = None
    group: Text = NO_TEXT


@struct
class Statement:
    """An input in words, such as the material."""

    text: Text
    value: Text
    source: Source | None = None
    group: Text = NO_TEXT


@struct
class Step:
    """A calculated value, or without `expression` one that is looked up in the `row` of its source."""

    symbol: Symbol
    expression: Expr | None
    source: Source | None
    row: Text = NO_TEXT


@struct
class Verification:
    id: str
    step: Step
    passed: bool
    case: str = ""
    case_text: Text = NO_TEXT
    strict: bool = False
    printed: bool = True

    @property
    def utilisation(self) -> float:
        return self.step.symbol.value

    @property
    def severity(self) -> tuple[bool, float]:
        return not self.passed, self.utilisation

    @property
    def status(self) -> Literal["pass", "fail"]:
        return "pass" if self.passed else "fail"


@struct
class InWords:
    required: Text
    present: Text


@struct
class Limit:
    """A condition of the method. A comparison has what is present on its left."""

    id: str
    text: Text
    condition: Comparison | InWords
    status: LimitStatus
    source: Source | None
    case_text: Text = NO_TEXT
    reason: Text = NO_TEXT


@struct
class Requirement:
    """A dimension that was not given, and that the drawings must keep."""

    name: str
    relation: str
    bound: Expr
    text: Text
    source: Source | None
    case_text: Text = NO_TEXT
    part: str = ""


@struct
class Branch:
    """The condition that holds, and what follows from it."""

    condition: Comparison
    text: Text
    source: Source | None


@struct
class Heading:
    """One that opens a case has its id, and the number of entries that follow within it."""

    text: Text
    level: int = 1
    new_page: bool = False
    case: str = ""
    extent: int = 0


@struct
class Note:
    text: Text
    source: Source | None = None


@struct
class Relief(Note):
    """A rule that raises a capacity and was used, with its condition. `id` is its name in `reliefs`."""

    id: str = ""


@struct
class Prose:
    """A user's Markdown, with the images that it shows, by their names in it."""

    de: str
    en: str
    images: tuple[tuple[str, bytes], ...] = ()


@struct
class Rating:
    """A table cell with a utilisation, its bar and its verdict."""

    utilisation: float | None
    status: Status


Cell = Text | str | int | float | Quantity | Leaf | Rating | Figure | None


@struct
class Column:
    """With a `unit`, its quantities and symbols print as bare numbers in it."""

    text: Text
    unit: str | None = None


@struct
class Table:
    """Of a table of `combinations`, a sheet shows only the rows that govern, and counts the rest."""

    text: Text
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]
    governing: frozenset[int] = frozenset()
    source: Source | None = None
    combinations: bool = False


@struct
class Chosen:
    """What the author chose: in full, such as "C24, b/h = 10/22 cm", and in `brief` for lists and plans: "10/22"."""

    wording: Text
    brief: Text


Entry = Given | Statement | Step | Verification | Branch | Heading | Note | Prose | Table | Figure


@struct
class Record:
    """`values` and `verifications` hold what governs under each plain name; `entries` hold every case."""

    inputs: tuple[Given | Statement, ...]
    entries: tuple[Entry, ...]
    values: Mapping[str, Symbol]
    verifications: tuple[Verification, ...]
    limits: tuple[Limit, ...]
    requirements: tuple[Requirement, ...]
    not_verified: tuple[tuple[str, Text], ...]
    not_covered: tuple[Text, ...]
    notices: tuple[Text, ...]
    figures: tuple[Figure, ...]
    materials: tuple[Text, ...]
    chosen: Chosen | None = None
    # What other positions may take beyond single values, such as all the snow on a roof.
    offer: object = None
    # Foreign pages, which the report prints instead of the entries.
    insert: Insert | None = None

    @property
    def utilisation(self) -> float | None:
        return max((verification.utilisation for verification in self.verifications), default=None)

    @property
    def governing(self) -> Verification | None:
        return max(self.verifications, key=lambda verification: verification.severity, default=None)

    @property
    def status(self) -> Status:
        if any(limit.status == "fail" for limit in self.limits):
            return "out_of_scope"
        if not self.verifications:
            return "info"
        return "pass" if all(verification.passed for verification in self.verifications) else "fail"

    @property
    def steps(self) -> Iterator[Step]:
        """Every step in order, the utilisations among them."""
        for entry in self.entries:
            if isinstance(entry, Step):
                yield entry
            elif isinstance(entry, Verification):
                yield entry.step

    @property
    def reliefs(self) -> tuple[Relief, ...]:
        return tuple(dict.fromkeys(entry for entry in self.entries if isinstance(entry, Relief)))

    @property
    def sources(self) -> Iterator[Source]:
        cited = (*self.inputs, *self.limits, *self.entries, *self.steps, *self.requirements)
        return filter(None, (getattr(entry, "source", None) for entry in cited))

    @property
    def documents(self) -> tuple[Document, ...]:
        """The documents that are cited, each once."""
        return tuple(dict.fromkeys(source.document for source in self.sources if source.document))
