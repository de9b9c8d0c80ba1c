"""The keys of a column, which takes either design forces or characteristic loads."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, ClassVar, Literal

from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.design.fire.inputs import Fire, UnderDesignForces
from calcdoc.design.loads.inputs import MOST_LOADS, Load, LoadedPosition
from calcdoc.design.member.orientation import Oriented
from calcdoc.design.passing.keys import Compression
from calcdoc.design.reliefs import Relieved
from calcdoc.design.timber_inputs import DesignSituation, DurationOfForces, TimberMaterial
from calcdoc.inputs.fields import Choice, Force, Length, Measure, Moment, Switch
from calcdoc.inputs.models import key

Offset = Annotated[Quantity, Measure("mm")]
DESIGN_FORCES = ("N_c_d", "M_y_d", "M_z_d", "V_d")
COMPONENTS = ("N_c", "M_y", "M_z", "q_z")


class ColumnLoad(Load):
    takes_site_loads: ClassVar[bool] = True

    N_c: Force | None = key("Druckkraft", "Compressive force", None)
    M_y: Moment | None = key("Moment um y", "Moment about y", None)
    M_z: Moment | None = key("Moment um z", "Moment about z", None)
    q_z: Annotated[Quantity, Measure("kN/m")] | None = key("Querlast in Richtung h", "Lateral load along h", None)
    e_z: Offset | None = key("Ausmitte in Richtung h", "Eccentricity along h", None)
    e_y: Offset | None = key("Ausmitte in Richtung b", "Eccentricity along b", None)
    spacing: Length | None = key("Lastbreite", "Loaded width", None)
    horizontal: Switch | None = key("Horizontalkraft des Auflagers ansetzen", "Take the horizontal reaction", None)
    along: Annotated[Literal["h", "b"], Choice()] | None = key(
        "Richtung der horizontalen Auflagerkraft", "Direction of the horizontal reaction", None
    )

    @property
    def takes_horizontal_reactions(self) -> bool:
        return bool(self.horizontal)

    def faults(self) -> Iterator[Refusal]:
        yield from super().faults()
        if not self.reaction:
            text = Text("Das gilt nur für `reaction`.", "Only a `reaction` has this.")
            yield from self.refuse_given(text, "horizontal", "along")
        if not self.site:
            yield from self.refuse_given(Text("Das gilt nur mit `from`.", "This applies only with `from`."), "spacing")
        if self.site:
            text = Text("Das bringt die Position unter `from` mit.", "The position under `from` brings this with it.")
            yield from self.refuse_given(text, *COMPONENTS, "e_y", "e_z", "pattern")
            if not self.spacing:
                yield self.missing("spacing")
        elif self.reaction:
            text = Text("Die Kraft liefert das Auflager.", "The support gives the force.")
            yield from self.refuse_given(text, *COMPONENTS)
        elif not any(getattr(self, name) for name in COMPONENTS):
            yield Refusal(Text("Geben Sie N_c, M_y, M_z oder q_z an.", "Give N_c, M_y, M_z or q_z."), "N_c")
        elif not self.N_c:
            yield from self.refuse_given(Text("Eine Ausmitte braucht N_c.", "An eccentricity needs N_c."), "e_y", "e_z")


class Upright(LoadedPosition):
    """A column of any material. A subclass declares the keys, in its own order."""

    if TYPE_CHECKING:
        l_ef_y: Quantity
        l_ef_z: Quantity
        l_ef_m: Quantity | None
        length: Quantity | None
        loads: list[ColumnLoad]
        self_weight: bool

    @property
    def face_under_support(self) -> tuple[Quantity, Quantity]:
        raise NotImplementedError

    @property
    def swaying(self) -> list[str]:
        """The sides along which the head is not held, to judge by the buckling lengths."""
        lengths = {"h": self.l_ef_y, "b": self.l_ef_z}
        return [side for side, l_ef in lengths.items() if self.length and l_ef.value > self.length.value * (1 + 1e-9)]

    def pushed_along(self, load: ColumnLoad) -> str | None:
        """The side along which its reaction's horizontal force bends the column; None if a bracing takes that."""
        if not (load.reaction and load.reaction.horizontal) or load.horizontal is False:
            return None
        side = load.along or ("b" if self.swaying == ["b"] else "h")
        return side if load.horizontal or side in self.swaying else None

    def lateral_load_faults(self) -> Iterator[Refusal]:
        assert self.length
        for index, load in enumerate(self.loads):
            if (load.q_z or load.site) and self.l_ef_y.value > self.length.value:
                text = Text(
                    "q_z setzt voraus, dass beide Enden gehalten sind; l_ef_y ist aber größer als die Länge. "
                    "Geben Sie das Moment als M_y an.",
                    "q_z presumes that both ends are held, but l_ef_y exceeds the length. Give the moment as M_y.",
                )
                yield Refusal(text, "loads", index, "from" if load.site else "q_z")


class ColumnFire(UnderDesignForces, Fire):
    l_ef_y: Length | None = key("Knicklänge um y im Brand", "Buckling length about y in fire", None)
    l_ef_z: Length | None = key("Knicklänge um z im Brand", "Buckling length about z in fire", None)


class Column(Oriented, Relieved, Upright):
    material: TimberMaterial = key("Baustoff", "Material")
    b: Length = key("Breite", "Width")
    h: Length = key("Höhe", "Depth")
    l_ef_y: Length = key("Knicklänge um y, in Richtung h", "Buckling length about y, along h")
    l_ef_z: Length = key("Knicklänge um z, in Richtung b", "Buckling length about z, along b")
    l_ef_m: Length | None = key("Wirksame Länge für Biegedrillknicken", "Effective length for lateral buckling", None)
    N_c_d: Compression | None = key("Druckkraft, Bemessungswert", "Design compressive force", None)
    N_c_qp_d: Annotated[Quantity, Measure("kN", least=0)] | None = key(
        "Ständiger und quasi-ständiger Anteil", "Permanent and quasi-permanent part", None
    )
    M_y_d: Moment | None = key("Moment um y, Bemessungswert", "Design moment about y", None)
    M_z_d: Moment | None = key("Moment um z, Bemessungswert", "Design moment about z", None)
    V_d: Force | None = key("Querkraft, Bemessungswert", "Design shear force", None)
    load_duration: DurationOfForces | None = key("Lasteinwirkungsdauer", "Load-duration class", None)
    situation: DesignSituation = key("Bemessungssituation", "Design situation", "persistent")
    loads: list[ColumnLoad] = key("Charakteristische Lasten", "Characteristic loads", [], max_length=MOST_LOADS)
    length: Length | None = key("Stablänge", "Length of the member", None)
    self_weight: Switch = key("Eigengewicht ansetzen", "Add the self-weight", "true")
    fire: ColumnFire | None = key("Brandfall", "Fire", None)

    @property
    def face_under_support(self) -> tuple[Quantity, Quantity]:
        return self.b, self.h

    def faults(self) -> Iterator[Refusal]:
        if not self.loads:
            yield from (self.missing(name) for name in ("N_c_d", "load_duration") if not getattr(self, name))
            if self.self_weight and "self_weight" in self.model_fields_set:
                text = Text(
                    "Das gilt nur mit `loads`. Rechnen Sie das Eigengewicht in N_c_d ein.",
                    "This applies only with `loads`. Include the self-weight in N_c_d.",
                )
                yield Refusal(text, "self_weight")
            return
        yield from self.load_faults(self.loads)
        if self.fire and "eta_fi" in self.fire.model_fields_set:
            text = Text("Das gilt nur für Bemessungskräfte.", "This applies only to design forces.")
            yield Refusal(text, "fire", "eta_fi")
        text = Text("Geben Sie Bemessungskräfte oder `loads` an.", "Give design forces or `loads`, and not both.")
        yield from (Refusal(text, name) for name in (*DESIGN_FORCES, "N_c_qp_d") if getattr(self, name))
        if not self.length:
            yield self.missing("length")
            return
        yield from self.lateral_load_faults()
