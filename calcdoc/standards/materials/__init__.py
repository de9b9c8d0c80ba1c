"""Solid timber, glulam and LVL, and their properties."""

from collections.abc import Iterator, Mapping
from dataclasses import field, replace
from typing import Literal

from calcdoc.core.quantity import Quantity
from calcdoc.core.sources import Document
from calcdoc.core.structs import struct
from calcdoc.core.text import Text

Family = Literal["softwood", "hardwood", "glulam", "lvl"]

EN_338 = Document(
    Text.literal("EN 338:2016"),
    Text("Bauholz für tragende Zwecke – Festigkeitsklassen", "Structural timber – Strength classes"),
    short="EN 338",
)
EN_14080 = Document(
    Text.literal("EN 14080:2013"),
    Text("Brettschichtholz und Balkenschichtholz – Anforderungen", "Glued laminated timber and glued solid timber"),
    short="EN 14080",
)
LVL_HANDBOOK = Document(
    Text.literal("LVL Handbook Europe"),
    Text("Festigkeitsklassen von Furnierschichtholz", "Strength classes of laminated veneer lumber"),
)

FAMILIES: dict[Family, Text] = {
    "softwood": Text("Nadelvollholz", "solid softwood"),
    "hardwood": Text("Laubvollholz", "solid hardwood"),
    "glulam": Text("Brettschichtholz", "glulam"),
    "lvl": Text("Furnierschichtholz", "laminated veneer lumber"),
}

STRESS, DENSITY = "N/mm²", "kg/m³"
PROPERTIES: dict[str, tuple[str, Text]] = {
    "f_m_k": (STRESS, Text("Biegefestigkeit", "Bending strength")),
    "f_t_0_k": (STRESS, Text("Zugfestigkeit in Faserrichtung", "Tensile strength along the grain")),
    "f_t_90_k": (STRESS, Text("Querzugfestigkeit", "Tensile strength across grain")),
    "f_c_0_k": (STRESS, Text("Druckfestigkeit in Faserrichtung", "Compressive strength along grain")),
    "f_c_90_k": (STRESS, Text("Querdruckfestigkeit", "Compressive strength across grain")),
    "f_v_k": (STRESS, Text("Schubfestigkeit", "Shear strength")),
    "E_0_mean": (STRESS, Text("Elastizitätsmodul, Mittelwert", "Mean modulus of elasticity")),
    "E_0_05": (STRESS, Text("Elastizitätsmodul, 5-%-Quantil", "Modulus of elasticity, 5 %")),
    "E_90_mean": (STRESS, Text("Elastizitätsmodul quer zur Faser", "Modulus of elasticity across the grain")),
    "G_mean": (STRESS, Text("Schubmodul, Mittelwert", "Mean shear modulus")),
    "G_05": (STRESS, Text("Schubmodul, 5-%-Quantil", "Fifth-percentile shear modulus")),
    "rho_k": (DENSITY, Text("Charakteristische Rohdichte", "Characteristic density")),
    "rho_mean": (DENSITY, Text("Mittlere Rohdichte", "Mean density")),
    "f_m_flat_k": (STRESS, Text("Biegefestigkeit, flachkant", "Flatwise bending strength")),
    "f_v_flat_k": (STRESS, Text("Schubfestigkeit, flachkant", "Flatwise shear strength")),
    "f_c_90_flat_k": (STRESS, Text("Querdruckfestigkeit, flachkant", "Flatwise compressive strength")),
    "G_flat_mean": (STRESS, Text("Schubmodul, flachkant", "Flatwise shear modulus")),
    "s": ("", Text("Exponent des Größeneffekts", "Size effect exponent")),
}


# The value that takes the place of an edgewise one where LVL is loaded on its wide face.
FLATWISE = {"f_m_k": "f_m_flat_k", "f_v_k": "f_v_flat_k", "f_c_90_k": "f_c_90_flat_k", "G_mean": "G_flat_mean"}
# By the value that the author lowers: what sinks in the same ratio, unless it is given too.
_SINKS_WITH = {"E_0_mean": "E_0_05", "G_mean": "G_05", "rho_mean": "rho_k", "f_m_k": "f_m_flat_k"}


@struct
class Material:
    """A strength class. `changed` names the values that the author has set, and `lowered` those that follow them.

    `flatwise` is LVL whose veneers lie at right angles to the depth h.
    """

    name: str
    family: Family
    document: Document
    values: Mapping[str, Quantity]
    changed: tuple[str, ...] = ()
    lowered: Mapping[str, str] = field(default_factory=dict)
    flatwise: bool = False

    def with_values(self, values: Mapping[str, Quantity]) -> "Material":
        merged, lowered = {**self.values, **values}, {}
        for name, leader, most in self._bounds(values):
            if name in merged and name not in values and most < merged[name].magnitude:
                merged[name], lowered[name] = Quantity.of(most, PROPERTIES[name][0]), leader
        return replace(self, values=merged, changed=tuple(sorted(values)), lowered=lowered)

    def _bounds(self, values: Mapping[str, Quantity]) -> Iterator[tuple[str, str, float]]:
        """Each value that one of the author's bounds, the name of that one, and the bound."""
        for leader, value in values.items():
            if (name := _SINKS_WITH.get(leader)) and name in self.values:
                yield name, leader, round(self.values[name].magnitude * value.value / self.values[leader].value, 1)
            if leader in FLATWISE and leader != "f_m_k":
                yield FLATWISE[leader], leader, value.magnitude

    @property
    def combined(self) -> bool:
        """Glulam whose inner laminations are of a lower class than its outer ones."""
        return self.family == "glulam" and self.name.endswith("c")

    @property
    def wording(self) -> Text:
        named = Text("{name}, {family}", "{name}, {family}").format(name=self.name, family=FAMILIES[self.family])
        if not self.changed:
            return named
        return Text("{named}, mit eigenen Kennwerten", "{named}, with the author's values").format(named=named)

    def __str__(self) -> str:
        return "; ".join([self.name, *(f"{name} = {self.values[name]}" for name in self.changed)])
