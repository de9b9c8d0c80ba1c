"""Tables 1 to 3: four products as they stood in 2012. Every approval has since run out."""

from collections.abc import Mapping
from typing import Literal

from calcdoc.core.quantity import Quantity
from calcdoc.core.sources import Document, Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text

ProductName = Literal["TWOODS-2012", "HOLZ100-2012", "NUR-HOLZ-2012", "MHM-2012", "MHM-2.8-2012"]
UNITS = {"d": "mm", "K_ser": "N/mm", "K_u": "N/mm", "R_k": "N", "GA_ef": "kN/m", "F_v_Rk": "kN/m"}


@struct
class PanelProduct:
    """`values` are in `UNITS`; `boards` are the least and greatest thickness of a layer, in mm.

    `longest` is the length of the largest panel, in m.
    """

    approval: Document
    fastener: Literal["dowels", "nails"]
    values: Mapping[str, float]
    boards: tuple[float, float | None]
    thickest: float | None
    longest: float | None
    K_ser_with_thick_faces: float | None = None
    walls_only: bool = False

    def quantity(self, name: str) -> Quantity | None:
        return Quantity.of(self.values[name], UNITS[name]) if name in self.values else None

    def table(self, number: int) -> Source:
        place = Text("nach Görlacher, Tabelle {number}", "after Görlacher, Table {number}")
        return self.approval.at(place.format(number=number))


# In mm: faces thicker than this make HOLZ100 stiffer.
THICK_FACE = 60


def _expired(number: str, product: str, until: str, until_iso: str) -> Document:
    title = Text(f"{product}, Stand 2012, gültig bis {until}", f"{product}, as of 2012, valid until {until_iso}")
    return Document(Text.literal(number), title, "expired")


_MHM = _expired("Z-9.1-602", "MHM-Wandelemente", "04.04.2016", "2016-04-04")
_HOLZ100 = Document(
    Text("ETA-Antrag 2012", "ETA application 2012"),
    Text("Thoma Holz 100, Werte der 2012 beantragten ETA", "Thoma Holz 100, values of the ETA applied for in 2012"),
    "draft",
)

PRODUCTS: dict[ProductName, PanelProduct] = {
    "TWOODS-2012": PanelProduct(
        _expired("ETA-09/0244", "TWOODS Vollholzelemente", "13.10.2015", "2015-10-13"),
        "dowels",
        {"d": 16, "K_ser": 1200, "K_u": 800, "R_k": 2400, "GA_ef": 4000, "F_v_Rk": 50},
        boards=(30, 30),
        thickest=300,
        longest=13.7,
    ),
    "HOLZ100-2012": PanelProduct(
        _HOLZ100,
        "dowels",
        {"d": 20, "K_ser": 3000, "K_u": 2000, "R_k": 3800, "GA_ef": 4000, "F_v_Rk": 50},
        boards=(24, None),
        thickest=400,
        longest=10,
        K_ser_with_thick_faces=4000,
    ),
    "NUR-HOLZ-2012": PanelProduct(
        _expired("ETA-11/0338", "NUR-Holz Vollholzelemente", "17.10.2016", "2016-10-17"),
        "dowels",
        {"d": 22, "K_ser": 3600, "K_u": 2400, "R_k": 5800, "GA_ef": 6000, "F_v_Rk": 50},
        boards=(18, 100),
        thickest=None,
        longest=None,
    ),
    "MHM-2012": PanelProduct(
        _MHM,
        "nails",
        {"d": 2.5, "K_ser": 300, "K_u": 200, "R_k": 400, "F_v_Rk": 2.75},
        boards=(23, 23),
        thickest=345,
        longest=6,
        walls_only=True,
    ),
    "MHM-2.8-2012": PanelProduct(
        _MHM,
        "nails",
        {"d": 2.8, "K_ser": 300, "K_u": 200, "R_k": 500, "F_v_Rk": 2.75},
        boards=(23, 23),
        thickest=345,
        longest=6,
        walls_only=True,
    ),
}
