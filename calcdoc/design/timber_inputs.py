"""The keys that timber positions share: code, climate, load duration, material and parameters."""

from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import create_model, model_validator

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import AUTHORS_CHOICE
from calcdoc.core.text import Text
from calcdoc.design.passing.force import PassedForce
from calcdoc.design.passing.keys import faults_in_passed_forces
from calcdoc.inputs.fields import Choice, Factor, Kind, Measure, Name, quantity_from, scalar, schema_of
from calcdoc.inputs.models import Inputs, as_validation_error, key
from calcdoc.inputs.position import Position
from calcdoc.inputs.reading import Reading
from calcdoc.inputs.trade_names import material_named
from calcdoc.standards.annexes import annex_named, annexes
from calcdoc.standards.annexes.interface import Annex
from calcdoc.standards.en1990.combinations import GAMMA_TABLE
from calcdoc.standards.en1995_1_1.design_values import Design, Timber
from calcdoc.standards.en1995_1_1.factors import DURATIONS, SITUATIONS, Duration, Situation
from calcdoc.standards.materials import PROPERTIES, Material
from calcdoc.standards.materials.classes import strength_classes

PartialFactor = Annotated[Quantity, Measure("", least=1, most=5)]


class _Duration(Choice):
    """A class, or `from POSITION.name` for the one that belongs to a design force."""

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        if scalar(raw).casefold().split()[0] in ("from", "aus"):
            if isinstance(force := quantity_from(raw, reading), PassedForce):
                return force.behind.duration
            text = Text(
                "Dieser Wert hat keine Lasteinwirkungsdauer. Nennen Sie eine Bemessungskraft wie R_A_d.",
                "This value has no load duration. Name a design force such as R_A_d.",
            )
            raise Refusal(text)
        return super().read(raw, reading, annotated)

    def schema(self, annotated: Any) -> dict[str, Any]:
        named = super().schema(annotated)
        reference = {"type": "string", "pattern": "^(from|aus) "}
        return {"anyOf": [{"enum": named.pop("enum")}, reference]} | named


class _DurationOrEach(_Duration):
    """`each` never reaches a procedure: every combination puts its own class in its place."""

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        return super().read(raw, reading, Literal[annotated, "each"])

    def schema(self, annotated: Any) -> dict[str, Any]:
        return super().schema(Literal[annotated, "each"])


_DURATION_WORDS = {
    "ständig": "permanent",
    "staendig": "permanent",
    "lang": "long",
    "mittel": "medium",
    "kurz": "short",
    "kurz/sehr kurz": "wind",
    "sehr kurz": "instantaneous",
    "long-term": "long",
    "medium-term": "medium",
    "short-term": "short",
}
LoadDuration = Annotated[Duration, _Duration(_DURATION_WORDS)]
DurationOfForces = Annotated[Duration, _DurationOrEach(_DURATION_WORDS | {"jede": "each"})]
DesignSituation = Annotated[
    Situation,
    Choice(
        {
            "transient": "persistent",
            "ständig": "persistent",
            "vorübergehend": "persistent",
            "außergewöhnlich": "accidental",
        }
    ),
]


class Parameters(Inputs):
    """Values that replace the code's, each printed as the author's choice."""

    gamma_M: PartialFactor | None = key("Teilsicherheitsbeiwert, Baustoff", "Partial factor for the material", None)
    gamma_M_connection: PartialFactor | None = key("Teilsicherheit, Verbindung", "Partial factor for connections", None)
    gamma_M_steel: PartialFactor | None = key("Teilsicherheitsbeiwert, Stahl", "Partial factor for steel failure", None)
    k_mod: Annotated[Quantity, Measure("", above=0, most=1.1)] | None = key(
        "Modifikationsbeiwert", "Modification factor", None
    )
    k_def: Annotated[Quantity, Measure("", least=0)] | None = key("Verformungsbeiwert", "Deformation factor", None)
    k_cr: Annotated[Quantity, Measure("", above=0, most=1)] | None = key("Rissfaktor", "Crack factor", None)
    k_c_90: Annotated[Quantity, Measure("", above=0, most=2)] | None = key("Querdruckbeiwert", "Bearing factor", None)
    k_h: Annotated[Quantity, Measure("", above=0, most=1.3)] | None = key("Höhenbeiwert", "Depth factor", None)
    n_ef: Factor | None = key("Wirksame Anzahl der Verbindungsmittel", "Effective number of fasteners", None)
    gamma_G: PartialFactor | None = key("Teilsicherheit, ständig", "Partial factor, permanent load", None)
    gamma_G_inf: Annotated[Quantity, Measure("", above=0, most=1)] | None = key(
        "Teilsicherheit, ständig günstig", "Partial factor, favourable", None
    )
    gamma_Q: PartialFactor | None = key("Teilsicherheit, veränderlich", "Partial factor, variable load", None)

    def chosen(self) -> dict[str, Quantity]:
        return {name: value for name, value in vars(self).items() if value is not None}

    def load_factor(self, sheet: Sheet, name: str, usual: float) -> Symbol:
        """A partial factor for actions, as an input."""
        sheet.used(name)
        if getattr(self, name):
            return self.give(sheet, name, source=AUTHORS_CHOICE)
        return sheet.given(name, Quantity.of(usual), text=self.meaning(name), source=GAMMA_TABLE)


@cache
def _material_map() -> type[Inputs]:
    values: dict[str, Any] = {
        name: (Annotated[Quantity, Measure(unit, above=0)] | None, key(text.de, text.en, None))
        for name, (unit, text) in PROPERTIES.items()
    }
    base = (Name, key("Festigkeitsklasse für die übrigen Werte", "Strength class for the other values"))
    return create_model("MaterialMap", __base__=Inputs, base=base, **values)


class _Material(Kind):
    """A strength class, or a map of a `base` class and the values that differ."""

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Material:
        if isinstance(raw, Material):
            return raw
        if not isinstance(raw, dict):
            return material_named(scalar(raw))
        values = {name: value for name, value in _material_map().model_validate(raw, context=reading) if value}
        try:
            return material_named(values.pop("base")).with_values(values)
        except Refusal as refusal:
            raise refusal.under("base") from None

    def schema(self, annotated: Any) -> dict[str, Any]:
        named = {"type": "string", "examples": [material.name for material in strength_classes().values()]}
        return {"anyOf": [named, schema_of(_material_map())], "x-choices": ["C24", "GL24h", "…", "{base: …}"]}


TimberMaterial = Annotated[Material, _Material()]


class _AnnexName(Choice):
    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        return super().read(raw, reading, Literal[tuple(annexes())])

    def schema(self, annotated: Any) -> dict[str, Any]:
        return super().schema(Literal[tuple(annexes())])


CodeKey = Annotated[str, _AnnexName()]


class CodePosition(Position):
    """A position under a code, whose load durations come from its own loads."""

    code: CodeKey = key("Norm", "Code")
    service_class: Annotated[Literal[1, 2, 3], Choice()] = key("Nutzungsklasse", "Service class")
    parameters: Parameters = key("Eigene Beiwerte", "The author's own factors", {})

    @model_validator(mode="after")
    def _passed_forces_fit(self) -> Self:
        if faults := list(faults_in_passed_forces(self)):
            raise as_validation_error(faults)
        return self

    @property
    def annex(self) -> Annex:
        return annex_named(self.code)

    @property
    def code_wording(self) -> Text:
        return self.annex.wording

    def state_code(self, sheet: Sheet) -> None:
        self.state(sheet, "code", self.code_wording)
        self.state(sheet, "service_class", str(self.service_class))
        for name, value in self.parameters.chosen().items():
            text = Text("Eigener Beiwert, hier ohne Wirkung", "The author's factor, without effect here")
            sheet.state_unless_used(name, text, Text.join((Text(f"${name}$", f"${name}$"), value), " = "))

    def design_for(self, sheet: Sheet, duration: Duration, situation: Situation = "persistent") -> Design:
        return Design(sheet, self.annex, self.service_class, duration, situation, self.parameters.chosen())


class DesignPosition(CodePosition):
    """A position that is given design forces of one load duration."""

    load_duration: DurationOfForces = key("Lasteinwirkungsdauer", "Load-duration class")
    situation: DesignSituation = key("Bemessungssituation", "Design situation", "persistent")

    def design(self, sheet: Sheet) -> Design:
        """State the basis on the sheet, and return it."""
        self.state_code(sheet)
        self.state(sheet, "load_duration", DURATIONS[self.load_duration])
        self.state(sheet, "situation", SITUATIONS[self.situation])
        return self.design_for(sheet, self.load_duration, self.situation)


class MemberPosition(DesignPosition):
    """A position of one material."""

    material: TimberMaterial = key("Baustoff", "Material")

    def timber(self, sheet: Sheet) -> Timber:
        """State the basis and the material on the sheet, and return them."""
        design = self.design(sheet)
        self.state(sheet, "material", self.material.wording)
        return design.timber(self.material)
