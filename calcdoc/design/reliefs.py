"""The key `reliefs` of timber members."""

from dataclasses import replace
from typing import Annotated

from pydantic import BeforeValidator

from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.design.timber_inputs import CodePosition, MemberPosition
from calcdoc.inputs.fields import Choice, listed
from calcdoc.inputs.models import key
from calcdoc.standards.en1995_1_1.design_values import Design
from calcdoc.standards.en1995_1_1.factors import Duration, Situation
from calcdoc.standards.en1995_1_1.reliefs import RELIEFS, ReliefName

RELIEF_NAMES = tuple(RELIEFS)
_Name = Annotated[ReliefName, Choice()]


class Relieved(CodePosition):
    reliefs: Annotated[list[_Name], BeforeValidator(listed, list[_Name] | _Name)] = key(
        "Zugelassene Erleichterungen", "Reliefs allowed", []
    )

    def state_code(self, sheet: Sheet) -> None:
        super().state_code(sheet)
        if self.reliefs:
            with sheet.group(Text("Grundlagen", "Basis")):
                self.state(sheet, "reliefs", Text.join(text for name, text in RELIEFS.items() if name in self.reliefs))

    def design_for(self, sheet: Sheet, duration: Duration, situation: Situation = "persistent") -> Design:
        design = super().design_for(sheet, duration, situation)
        return replace(design, reliefs=self.reliefs) if self.reliefs else design


class SharedKeys(Relieved, MemberPosition):
    """All that `defaults` may give without naming a type."""
