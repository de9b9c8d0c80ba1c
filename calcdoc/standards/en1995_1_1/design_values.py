"""From characteristic to design values. Each factor and strength is printed once, where it is first needed."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, ClassVar

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION, AUTHORS_CHOICE, Source
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.standards.en1995_1_1 import EC5, factors
from calcdoc.standards.en1995_1_1.factors import DURATIONS, SITUATIONS, Duration, Situation
from calcdoc.standards.materials import FAMILIES, FLATWISE, PROPERTIES, STRESS, Material
from calcdoc.standards.materials.own_values import doubts, limit_slip, slips

if TYPE_CHECKING:
    from calcdoc.standards.annexes.interface import Annex

LOAD_DURATION_CLAUSE = EC5.clause("3.1.3")
DESIGN_STRENGTH, DESIGN_RESISTANCE = EC5.equation("2.14"), EC5.equation("2.17")
CRACK_FACTOR = Text("Rissfaktor", "Crack factor")
_ABOVE_THE_TABLE = Text(
    "Das eigene $k_mod$ = {value} ist größer als das der Norm für diese Nutzungsklasse und Lasteinwirkungsdauer.",
    "The author's $k_mod$ = {value} is above the code's for this service class and load duration.",
)
_ABOVE_THE_RULES = Text(
    "Der eigene Wert $k_c_90$ = {value} liegt über dem größten, der für {family} geregelt ist: {most}.",
    "The author's $k_c_90$ = {value} is above the greatest that the rules give for {family}: {most}.",
)


@dataclass
class Design:
    """The code, climate, load duration and situation of one calculation on one sheet."""

    in_fire: ClassVar[bool] = False

    sheet: Sheet
    annex: "Annex"
    service_class: int
    duration: Duration
    situation: Situation = "persistent"
    parameters: Mapping[str, Quantity] = field(default_factory=dict)
    reliefs: Collection[str] = field(default=(), kw_only=True)

    def chosen(self, name: str, text: Text, *, symbol: str | None = None) -> Symbol | None:
        """The author's own value of a parameter, printed as such; None if the code's holds."""
        if name not in self.parameters:
            return None
        value = self.parameters[name]
        self.sheet.used(name)
        return self.sheet.lookup(symbol or name, value.magnitude, value.unit.name, text=text, source=AUTHORS_CHOICE)

    def factor(
        self, name: str, value: float, *, text: Text, source: Source, row: Text = NO_TEXT, symbol: str | None = None
    ) -> Symbol:
        """A tabulated factor that `parameters` may override."""
        own = self.chosen(name, text, symbol=symbol)
        return own or self.sheet.lookup(symbol or name, value, text=text, source=source, row=row)

    @cached_property
    def k_mod(self) -> Symbol:
        text = Text("Modifikationsbeiwert", "Modification factor")
        return self.modification_factor("k_mod", factors.K_MOD[self.service_class], text)

    def modification_factor(self, name: str, table: Mapping[Duration, float], text: Text) -> Symbol:
        """From a material's row of Table 3.1."""
        duration = "short" if self.duration == "wind" else self.duration
        averaged = self.duration == "wind" and self.annex.averages_k_mod_for_wind
        usual = (table[duration] + table["instantaneous"]) / 2 if averaged else table[duration]
        if "k_mod" in self.parameters and self.parameters["k_mod"].value > usual + 1e-9:
            self.sheet.notice(_ABOVE_THE_TABLE.format(value=self.parameters["k_mod"]))
        if averaged:
            mean = (constant(table["short"]) + table["instantaneous"]) / 2
            text = Text(
                "{text}, kurz/sehr kurz",
                "{text}, short/instantaneous",
            ).format(text=text)
            own = self.chosen("k_mod", text, symbol=name)
            return own or self.sheet.step(name, mean, text=text, source=self.annex.document.at())
        row = Text("Nutzungsklasse {number}, {duration}", "service class {number}, {duration}")
        row = row.format(number=self.service_class, duration=DURATIONS[duration])
        return self.factor("k_mod", table[duration], text=text, source=EC5.table("3.1"), row=row, symbol=name)

    @cached_property
    def k_def(self) -> Symbol:
        row = Text("Nutzungsklasse {number}", "service class {number}").format(number=self.service_class)
        text = Text("Verformungsbeiwert", "Deformation factor")
        return self.factor("k_def", factors.K_DEF[self.service_class], text=text, source=EC5.table("3.2"), row=row)

    @cached_property
    def gamma_M_connection(self) -> Symbol:
        text = Text("Teilsicherheit, Verbindung", "Partial factor for connections")
        row = Text("Verbindungen", "connections")
        return self.partial_factor("gamma_M_connection", self.annex.gamma_M_connection(), text, row)

    @cached_property
    def gamma_M_steel(self) -> Symbol:
        """For the tensile failure of screws."""
        return self.annex.gamma_M_steel(self, Text("Teilsicherheitsbeiwert, Stahl", "Partial factor for steel failure"))

    def partial_factor(self, name: str, value: float, text: Text, row: Text, symbol: str | None = None) -> Symbol:
        if self.situation == "accidental":
            value, row = factors.GAMMA_M_ACCIDENTAL, SITUATIONS["accidental"]
        return self.factor(name, value, text=text, source=self.annex.partial_factor_source, row=row, symbol=symbol)

    def connection_value(self, name: str, characteristic: Symbol, text: Text) -> Symbol:
        """The design value of a connection's capacity, or of a strength within it."""
        formula = self.k_mod * characteristic / self.gamma_M_connection
        source = DESIGN_STRENGTH if characteristic.unit.name == STRESS else DESIGN_RESISTANCE
        return self.sheet.step(name, formula, unit=characteristic.unit.name, text=text, source=source)

    def timber(self, material: Material, index: str = "") -> "Timber":
        """A member's material. With an `index`, its symbols end in it: `rho_k_1`."""
        return Timber(self, material, f"_{index}" if index else "")


class Timber:
    def __init__(self, design: Design, material: Material, suffix: str) -> None:
        self.design, self.sheet, self.material, self.suffix = design, design.sheet, material, suffix
        self._printed: dict[str, Symbol] = {}
        self.sheet.material(Text.join((material.wording, material.document.name), "; "))
        for slip in slips(material):
            self.sheet.notice(slip)
        if material.family == "lvl":
            self.sheet.notice(
                Text(
                    "Die Kennwerte von Furnierschichtholz sind mit der Leistungserklärung abzugleichen.",
                    "Compare the values of the LVL with its maker's declaration of performance.",
                )
            )

    def characteristic(self, name: str) -> Symbol:
        """A value of the strength class, such as `rho_k`; it is listed among the inputs.

        LVL that lies flat gives its flatwise value instead; `f_m_edge_k` is always the edgewise one.
        """
        name = self._key(name)
        return self._once(name, lambda: self._characteristic(name))

    def name_of_length(self, name: str) -> str:
        """A length gives way to a value of the material with the same symbol: beside LVL's `s`, it is `l_s`."""
        return f"l_{name}" if name in self.material.values else name

    def strength(self, name: str) -> Symbol:
        """A design strength, such as `f_v_d`."""
        return self._once(name, lambda: self._strength(name))

    def design_value(self, X_k: Expr) -> Expr:
        return self.design.k_mod * X_k / self.gamma_M

    def design_strength(self, name: str, f_k: Symbol, text: Text = NO_TEXT) -> Symbol:
        """From any characteristic strength, such as that of an approval."""
        text = text or Text("{strength}, Bemessungswert", "{strength}, design value").format(strength=f_k.text)
        return self.sheet.step(name, self.design_value(f_k), unit=STRESS, text=text, source=DESIGN_STRENGTH)

    @cached_property
    def gamma_M(self) -> Symbol:
        family = self.material.family
        value = self.design.annex.gamma_M(factors.GAMMA_M[family])
        text = Text("Teilsicherheitsbeiwert, Baustoff", "Partial factor for the material")
        return self.design.partial_factor("gamma_M", value, text, FAMILIES[family], f"gamma_M{self.suffix}")

    @cached_property
    def k_cr(self) -> Symbol:
        return self.design.annex.crack_factor(self)

    def recommended_crack_factor(self) -> Symbol:
        family, source, symbol = self.material.family, EC5.clause("6.1.7(2)"), f"k_cr{self.suffix}"
        value = 1.0 if family == "lvl" else 0.67
        return self.design.factor("k_cr", value, text=CRACK_FACTOR, source=source, row=FAMILIES[family], symbol=symbol)

    def bearing_factor(self, value: float, *, source: Source, row: Text) -> Symbol:
        """k_c,90. The author's may come from a project's defaults, and have been meant for another material."""
        text, family = Text("Querdruckbeiwert", "Bearing factor"), self.material.family
        k_c_90 = self.design.factor("k_c_90", value, text=text, source=source, row=row)
        most = factors.K_C_90_FLATWISE if self.material.flatwise else factors.K_C_90.get(family, 1.0)
        if k_c_90.value > most:
            self.sheet.notice(_ABOVE_THE_RULES.format(value=k_c_90.value, family=FAMILIES[family], most=most))
        return k_c_90

    def _key(self, name: str) -> str:
        if name == "f_m_edge_k":
            return "f_m_k"
        return FLATWISE.get(name, name) if self.material.flatwise else name

    def _once(self, name: str, record: Callable[[], Symbol]) -> Symbol:
        if name not in self._printed:
            self._printed[name] = record()
        return self._printed[name]

    def _characteristic(self, name: str) -> Symbol:
        material, annex = self.material, self.design.annex
        if name not in material.values:
            text = Text(
                "{material} hat keinen Wert {name}. Geben Sie ihn an: material: {{base: {material}, {name}: …}}.",
                "{material} has no value {name}. Give it: material: {{base: {material}, {name}: …}}.",
            )
            raise Refusal(text.format(material=material.name, name=name), "material")
        value, source = material.values[name], material.document.at(Text.literal(material.name))
        if name in material.changed:
            source = AUTHORS_CHOICE
        elif name in material.lowered:
            source = ASSUMPTION
        elif national := annex.material_value(material, name):
            value, source = national, annex.document.at()
        for doubt in doubts(material, name):
            self.sheet.notice(doubt)
        given = self.sheet.given(name + self.suffix, value, text=PROPERTIES[name][1], source=source, inline=False)
        limit_slip(self.sheet, material, name, given)
        return given

    def _strength(self, name: str) -> Symbol:
        characteristic = name.removesuffix("_d") + "_k"
        # The notices of k_mod stand before those of the strength.
        _ = self.design.k_mod
        return self.design_strength(name + self.suffix, self.characteristic(characteristic))
