"""One action's share of a support reaction."""

from calcdoc.core.expression import Symbol
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.passing.support import Support
from calcdoc.standards.en1990.actions import CATEGORIES, CategoryName
from calcdoc.standards.en1995_1_1.factors import Duration


@struct
class Nature:
    """How a load behaves. A `patterned` one may be absent while the rest of its action is present."""

    category: CategoryName
    case: str = ""
    duration: Duration | None = None
    patterned: bool = False

    @property
    def wording(self) -> Text:
        text = CATEGORIES[self.category].text
        return Text.join((text, self.case)) if self.case else text


class Reaction(Symbol):
    """One action's characteristic share of a support reaction, positive downwards on the support, or to the right.

    A wall also gives the whole shear `V` and moment `M` in its plane, which act in both directions.
    """

    __slots__ = ("horizontal", "nature", "support")

    def __init__(self, name: str, value: float, support: Support, nature: Nature) -> None:
        super().__init__(name, value, unit_named({"V": "kN", "M": "kNm"}.get(name[0], support.unit)), nature.wording)
        self.support, self.nature, self.horizontal = support, nature, name.startswith("H")
