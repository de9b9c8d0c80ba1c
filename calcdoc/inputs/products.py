"""Products that a project declares once, with the values of their approvals."""

from collections.abc import Collection, Iterator, Mapping
from typing import Annotated, Any, Literal, get_args

from calcdoc.core.expression import PI, Comparison, Expr, Symbol, constant
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import Document, Source
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.inputs.fields import (
    Capacity,
    Choice,
    Density,
    Factor,
    Kind,
    Length,
    Measure,
    Name,
    Strength,
    Tagged,
    Words,
    scalar,
    schema_of,
)
from calcdoc.inputs.models import Inputs, key
from calcdoc.inputs.reading import Reading
from calcdoc.standards.approvals import spax
from calcdoc.standards.en1995_1_1 import screws

USUAL_APPROVALS = Source(None, Text("übliche Zulassungen", "usual approvals"))
STRONGEST_STEEL = constant(1500, "N/mm²")
_LEAST: dict[str, Expr] = {"rho_a": constant(250, "kg/m³")}
_GREATEST: dict[str, Expr] = {
    "f_ax_k": constant(45, "N/mm²"),
    "f_head_k": constant(70, "N/mm²"),
    "f_t_k": constant(80, "N/mm²"),
    "f_y_k": STRONGEST_STEEL,
    "F_ZD_Rk": constant(250, "kN"),
    "k_1": constant(120),
    "rho_max": constant(900, "kg/m³"),
    **{f"R_{direction}{part}_k": constant(500, "kN") for direction in "123" for part in ("", "_steel")},
}


def limit_implausible(sheet: Sheet, data: Inputs, names: Collection[str]) -> None:
    """Break the limit `product` where one of these keys, of a product or typed in its place, is far out of range."""
    given = {
        name: Symbol(name, value.value, value.unit, exact=True)
        for name, value in data
        if name in names and isinstance(value, Quantity)
    }
    for name, condition in _usual_values(given):
        if not condition.holds:
            sheet.limit("product", condition, text=data.meaning(name), source=USUAL_APPROVALS)


def _usual_values(given: Mapping[str, Symbol]) -> Iterator[tuple[str, Comparison]]:
    """Wide bounds that catch a slip of the unit or the decimal point."""
    most, least = dict(_GREATEST), dict(_LEAST)
    if d := given.get("d"):
        most |= {"f_tens_k": PI * d**2 / 4 * STRONGEST_STEEL, "M_y_Rk": d**3 / 6 * STRONGEST_STEEL, "d_h": 6 * d}
        least |= {"t_min": 2 * d} | dict.fromkeys(screws.LEAST_SPACINGS, 1.5 * d)
    yield from ((name, given[name] <= bound) for name, bound in most.items() if name in given)
    yield from ((name, given[name] >= bound) for name, bound in least.items() if name in given)


class Product(Inputs):
    name: Name | None = key("Handelsname, sonst der Schlüssel im Projekt", "Trade name, otherwise its key", None)
    approval: Words = key("Zulassung oder Bewertung", "Approval or assessment")
    date: Name | None = key("Datum der Zulassung", "Date of the approval", None)

    @property
    def source(self) -> Source:
        title = Text.join(filter(None, (self.name, self.date)))
        return Document(self.approval, title).at(Text.literal(self.date or ""))

    @property
    def wording(self) -> Text:
        undated = () if self.date else (Text("Datum nicht angegeben", "date not given"),)
        return Text.join((self.name, self.source.wording, *undated), "; ")

    def introduce(self, sheet: Sheet, text: Text) -> None:
        """Name the product among the inputs, and in the list of materials."""
        sheet.state(text, self.wording)
        sheet.material(self.wording)
        limit_implausible(sheet, self, [name for name, _ in self])

    def declared(self, sheet: Sheet, name: str, symbol: str | None = None) -> Symbol:
        """A value among the inputs, with the approval as its source. Ask `lacks` first for an optional one."""
        text = self.meaning(name)
        return sheet.given(symbol or name, getattr(self, name), text=text, source=self.source, inline=False)

    def lacks(self, purpose: Text, *names: str) -> Iterator[Refusal]:
        """The refusal of a position's `product`, if it lacks optional values that this use needs."""
        if missing := [name for name in names if getattr(self, name) is None]:
            text = Text(
                "Ergänzen Sie beim Produkt „{name}“ {missing}: Das ist nötig für {purpose}.",
                "Add {missing} to the product “{name}”: this is needed for {purpose}.",
            )
            yield Refusal(text.format(name=self.name, missing=", ".join(missing), purpose=purpose), "product")


class Screw(Product):
    type: Literal["screw"] = key("Art des Produkts", "Kind of product")
    d: Length = key("Gewindeaußendurchmesser", "Outer thread diameter")
    f_ax_k: Strength = key("Ausziehparameter", "Withdrawal parameter")
    rho_a: Density = key("Zugehörige Rohdichte", "Associated density")
    f_tens_k: Capacity = key("Zugtragfähigkeit einer Schraube", "Tensile capacity of one screw")
    a_1: Length | None = key("Mindestabstand in Faserrichtung", "Least spacing along the grain", None)
    a_2: Length | None = key("Mindestabstand quer zur Faser", "Least spacing across the grain", None)
    a_3: Length | None = key("Mindestabstand zum Hirnholz", "Least end distance", None)
    a_4: Length | None = key("Mindestabstand zum Rand", "Least edge distance", None)
    d_1: Length | None = key("Kerndurchmesser", "Core diameter", None)
    f_y_k: Strength | None = key("Streckgrenze der Schraube", "Yield strength of the screw", None)
    M_y_Rk: Annotated[Quantity, Measure("Nmm", above=0)] | None = key("Fließmoment", "Yield moment", None)
    d_h: Length | None = key("Kopfdurchmesser", "Head diameter", None)
    f_head_k: Strength | None = key("Kopfdurchziehparameter", "Head pull-through parameter", None)
    t_min: Length | None = key("Mindestholzdicke", "Least timber thickness", None)

    def faults(self) -> Iterator[Refusal]:
        if self.d_h and self.d_h.value <= self.d.value:
            text = Text("Der Kopf muss größer sein als d = {d}.", "The head must be wider than d = {d}.")
            yield Refusal(text.format(d=self.d), "d_h")
        if self.d_1 and self.d_1.value >= self.d.value:
            text = Text("Der Kern muss dünner sein als d = {d}.", "The core must be thinner than d = {d}.")
            yield Refusal(text.format(d=self.d), "d_1")


class ThreadedRod(Product):
    """A screwed-in rod with a wood thread. Its withdrawal parameter is declared in one of two ways."""

    type: Literal["threaded_rod"] = key("Art des Produkts", "Kind of product")
    d: Length = key("Gewindeaußendurchmesser", "Outer thread diameter")
    f_tens_k: Capacity = key("Zugtragfähigkeit einer Stange", "Tensile capacity of one rod")
    k_1: Factor | None = key("Faktor des Ausziehparameters", "Factor of the withdrawal parameter", None)
    f_ax_k: Strength | None = key("Ausziehparameter", "Withdrawal parameter", None)
    rho_a: Density | None = key("Zugehörige Rohdichte", "Associated density", None)
    rho_max: Density = key("Größte anrechenbare Rohdichte", "Greatest density that counts")
    a_1: Length | None = key("Mindestabstand untereinander", "Least spacing", None)

    def faults(self) -> Iterator[Refusal]:
        if bool(self.k_1) == bool(self.f_ax_k) or bool(self.f_ax_k) != bool(self.rho_a):
            text = Text(
                "Geben Sie entweder k_1 an, oder f_ax_k und rho_a zusammen.",
                "Give either k_1, or f_ax_k and rho_a together.",
            )
            yield Refusal(text, "k_1" if self.k_1 else "f_ax_k")


class ZdPlate(Product):
    """A connector between steel and timber that holds two crossed pairs of screws under a lid."""

    type: Literal["zd_plate"] = key("Art des Produkts", "Kind of product")
    F_ZD_Rk: Capacity = key("Tragfähigkeit einer Platte, Stahlversagen", "Capacity of one plate, steel failure")
    F_ZD_timber_Rk: Capacity | None = key(
        "Tragfähigkeit einer Platte, Holzversagen", "Capacity of one plate, timber failure", None
    )
    a_1: Length | None = key("Mindestabstand der Platten", "Least spacing of the plates", None)


class RingConnector(Product):
    """A steel ring that takes one screw's head, which the ring's bolt then locks."""

    type: Literal["ring_connector"] = key("Art des Produkts", "Kind of product")
    F_Rk: Capacity | None = key("Tragfähigkeit eines Ringverbinders", "Capacity of one ring connector", None)


Lever = Annotated[Quantity, Measure("", above=0, most=20)]


class Connector(Product):
    """A hanger, angle, hold-down, strap or post base. The directions are its catalogue's."""

    type: Literal["connector"] = key("Art des Produkts", "Kind of product")
    fasteners: Words | None = key("Ausnagelung", "Fasteners", None)
    rho_a: Density = key("Zugehörige Rohdichte", "Associated density")
    interaction: Annotated[Literal["linear", "squares"], Choice({"quadratisch": "squares"})] = key(
        "Überlagerung", "Interaction", "linear"
    )
    R_1_k: Capacity | None = key("Richtung 1, Holz", "Direction 1, timber", None)
    R_2_k: Capacity | None = key("Richtung 2, Holz", "Direction 2, timber", None)
    R_3_k: Capacity | None = key("Richtung 3, Holz", "Direction 3, timber", None)
    R_1_steel_k: Capacity | None = key("Richtung 1, Stahl", "Direction 1, steel", None)
    R_2_steel_k: Capacity | None = key("Richtung 2, Stahl", "Direction 2, steel", None)
    R_3_steel_k: Capacity | None = key("Richtung 3, Stahl", "Direction 3, steel", None)
    k_t_1: Lever | None = key("Ankerzug je Kraft 1", "Anchor's tension per force 1", None)
    k_t_2: Lever | None = key("Ankerzug je Kraft 2", "Anchor's tension per force 2", None)
    k_t_3: Lever | None = key("Ankerzug je Kraft 3", "Anchor's tension per force 3", None)


DeclaredProduct = Annotated[Screw | ThreadedRod | ZdPlate | RingConnector | Connector, Tagged()]


@struct(slots=False)
class Declared(Kind):
    """The name of a product of that model in the project, a declaration in place, or one of the `shipped` names."""

    ROLE = "product"

    model: type[Product]
    shipped: Collection[str] = ()

    def read(self, raw: Any, reading: Reading, annotated: Any) -> Any:
        if isinstance(raw, self.model):
            return raw
        if isinstance(raw, dict):
            return self._in_place(raw, reading)
        name = scalar(raw)
        product = reading.products.get(name)
        if isinstance(product, self.model):
            return product if product.name else product.model_copy(update={"name": name})
        if product is not None:
            text = Text("„{name}“ ist ein Produkt anderer Art.", "“{name}” is another kind of product.")
            raise Refusal(text.format(name=name))
        for shipped in self.shipped:
            if shipped.casefold() == name.casefold():
                return shipped
        known = [declared for declared, product in reading.products.items() if isinstance(product, self.model)]
        if name.casefold() == spax.PRODUCT.casefold():
            text = Text(
                "„{name}“ ist nur für die Verstärkung von Durchbrüchen und Ausklinkungen hinterlegt. "
                "Erklären Sie das Produkt unter `products`, mit den Werten seiner Zulassung.",
                "“{name}” is shipped only for reinforcing holes and notches. "
                "Declare the product under `products`, with the values of its approval.",
            )
            raise Refusal(text.format(name=name))
        choices = [*known, *self.shipped]
        declare = Text("Erklären Sie es unter `products`.", "Declare it under `products`.")
        raise unknown_word(Text("Das Produkt", "The product"), name, choices, advice=NO_TEXT if choices else declare)

    def _in_place(self, raw: dict[str, Any], reading: Reading) -> Product:
        kinds = get_args(self.model.model_fields["type"].annotation)
        if "type" in raw and raw["type"] not in kinds:
            raise unknown_word(Text("Der Wert", "The value"), str(raw["type"]), kinds, "type")
        product = self.model.model_validate(raw, context=reading)
        if not product.name:
            raise product.missing("name")
        return product

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"anyOf": [{"type": "string"}, schema_of(self.model)]}
