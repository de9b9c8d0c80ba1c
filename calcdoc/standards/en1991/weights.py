"""EN 1991-1-1, section 5: the self-weight of layers, and the usual weights of common ones."""

from collections.abc import Sequence

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import total
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.en1991 import AREA_LOAD, EC1_WEIGHTS

USUAL_WEIGHT = Source(None, Text("Tabellenwert", "usual value"))


@struct
class Substance:
    """`weight` is in kN/m³, or in kN/m² for a `covering`."""

    text: Text
    weight: float
    covering: bool = False


SUBSTANCES = {
    "softwood": Substance(Text("Nadelholz C24", "Softwood C24"), 4.2),
    "clt": Substance(Text("Brettsperrholz", "CLT"), 5.5),
    "particleboard": Substance(Text("Spanplatte", "Particleboard"), 8),
    "concrete": Substance(Text("Stahlbeton", "Reinforced concrete"), 25),
    "gravel": Substance(Text("Kies", "Gravel"), 18),
    "cement_screed": Substance(Text("Zementestrich", "Cement screed"), 22),
    "plasterboard": Substance(Text("Gipskartonplatte", "Plasterboard"), 9),
    "fibre_insulation": Substance(Text("Faserdämmstoff", "Fibre insulation"), 1),
    "concrete_tiles": Substance(Text("Betondachsteine", "Concrete roof tiles"), 0.6, covering=True),
    "underlay": Substance(Text("Unterspannbahn", "Roof underlay"), 0.02, covering=True),
    "bitumen_sheet": Substance(Text("Bitumenbahn, eine Lage", "Bitumen sheet, one layer"), 0.07, covering=True),
    "vapour_barrier": Substance(Text("Dampfsperre", "Vapour barrier"), 0.07, covering=True),
}


def of_layer(gamma: Expr, t: Expr) -> Expr:
    return gamma * t


def of_battens(gamma: Expr, b: Expr, h: Expr, e: Expr) -> Expr:
    return gamma * b * h / e


def self_weight(sheet: Sheet, layers: Sequence[Symbol]) -> Symbol:
    text = Text("Ständige Last", "Permanent load")
    return sheet.step("g_k", total(layers), unit=AREA_LOAD, text=text, source=EC1_WEIGHTS.clause("5.2"))
