"""The categories of actions, with their combination factors."""

from typing import Literal

from calcdoc.core.expression import Symbol
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.en1990 import EC0
from calcdoc.standards.en1995_1_1.factors import Duration

CategoryName = Literal[
    "permanent",
    "imposed_A",
    "imposed_B",
    "imposed_C",
    "imposed_D",
    "imposed_E",
    "imposed_H",
    "snow",
    "snow_above_1000m",
    "wind",
    "accidental",
    "snow_accidental",
]


@struct
class Category:
    """`psi` is ψ_0, ψ_1 and ψ_2. An accidental action has no usual duration."""

    letter: str
    text: Text
    duration: Duration | None
    psi: tuple[float, float, float] | None = None


CATEGORIES: dict[CategoryName, Category] = {
    "permanent": Category("G", Text("ständige Last", "permanent load"), "permanent"),
    "imposed_A": Category("QA", Text("Nutzlast A, Wohnen", "imposed A, domestic"), "medium", (0.7, 0.5, 0.3)),
    "imposed_B": Category("QB", Text("Nutzlast B, Büro", "imposed B, offices"), "medium", (0.7, 0.5, 0.3)),
    "imposed_C": Category("QC", Text("Nutzlast C, Versammlung", "imposed C, congregation"), "medium", (0.7, 0.7, 0.6)),
    "imposed_D": Category("QD", Text("Nutzlast D, Verkauf", "imposed D, shopping"), "medium", (0.7, 0.7, 0.6)),
    "imposed_E": Category("QE", Text("Nutzlast E, Lager", "imposed E, storage"), "long", (1.0, 0.9, 0.8)),
    "imposed_H": Category("QH", Text("Nutzlast H, Dach", "imposed H, roofs"), "short", (0, 0, 0)),
    "snow": Category("S", Text("Schnee, bis 1000 m", "snow, up to 1000 m"), "short", (0.5, 0.2, 0)),
    "snow_above_1000m": Category("S", Text("Schnee, über 1000 m", "snow, above 1000 m"), "medium", (0.7, 0.5, 0.2)),
    "wind": Category("W", Text("Wind", "wind"), "wind", (0.6, 0.2, 0)),
    "accidental": Category("A", Text("außergewöhnliche Last", "accidental load"), None),
    "snow_accidental": Category("SA", Text("Schnee, außergewöhnlich", "snow, accidental"), "short"),
}
FLOOR_LOADS = ("imposed_A", "imposed_B", "imposed_C", "imposed_D", "imposed_E")
ACCIDENTS = ("accidental", "snow_accidental")
# The exceptional snowfall takes the place of the ordinary one.
SNOWS: tuple[CategoryName, ...] = ("snow", "snow_above_1000m", "snow_accidental")
PSI_TABLE = EC0.table("A1.1")


@struct(eq=False)
class Action:
    """Loads that rise and fall together. The cases of one category exclude each other."""

    name: str
    category: CategoryName
    case: str
    duration: Duration
    psi: tuple[Symbol, ...]

    @property
    def wording(self) -> Text:
        """A name with an index, such as G_stb, is set as a symbol."""
        return Text(f"${self.name}$", f"${self.name}$") if "_" in self.name else Text.of(self.name)

    @property
    def permanent(self) -> bool:
        return self.category == "permanent"
