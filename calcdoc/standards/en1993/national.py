"""What a national annex to EN 1993-1-1 decides."""

from calcdoc.core.sources import Document, Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.en1993 import EC3


@struct
class SteelRules:
    """As it stands here, it is what the Eurocode recommends. `lambda_LT_0` and `beta` shape the curve (6.57)."""

    document: Document | None = None
    gamma_M0: float = 1.0
    gamma_M1: float = 1.0
    lambda_LT_0: float = 0.4
    beta: float = 0.75
    # Of EN 1993-1-5, in the limit of shear buckling.
    eta: float = 1.2

    @property
    def wording(self) -> Text:
        if self.document:
            return Text("EN 1993-1-1 mit {annex}", "EN 1993-1-1 with {annex}").format(annex=self.document.name)
        return Text("EN 1993-1-1, empfohlene Werte", "EN 1993-1-1, recommended values")

    @property
    def partial_factor_source(self) -> Source:
        return self.document.at(Text("NDP zu 6.1", "NDP to 6.1")) if self.document else EC3.clause("6.1")
