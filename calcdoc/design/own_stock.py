"""The key `stock`: a project's own sections."""

import re
from typing import Annotated, Any

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.design.steel_key import ProfileKey
from calcdoc.inputs.fields import Kind, Measure, scalar
from calcdoc.inputs.models import Inputs, key
from calcdoc.inputs.reading import Reading


class _Sides(Kind):
    """Width and depth with one unit: 8/20 cm."""

    def read(self, raw: Any, reading: Reading, annotated: Any) -> tuple[float, float]:
        if not (found := re.fullmatch(r"([\d.,]+) ?[/x×] ?([\d.,]+) ?([a-z]+)", scalar(raw))):
            text = Text(
                "Schreiben Sie Breite und Höhe wie 8/20 cm oder 80x200 mm.",
                "Write width and depth like 8/20 cm or 80x200 mm.",
            )
            raise Refusal(text)
        b, h = (Measure("mm", above=0).read(f"{side} {found[3]}", reading, annotated) for side in found.group(1, 2))
        return b.value, h.value

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"type": "string", "examples": ["8/20 cm"]}


Sides = Annotated[tuple[float, float], _Sides()]


class OwnStock(Inputs):
    """Each list replaces the built-in one."""

    softwood: list[Sides] = key("Querschnitte aus Nadelvollholz", "Sections of solid softwood", [], max_length=500)
    hardwood: list[Sides] = key("Querschnitte aus Laubvollholz", "Sections of solid hardwood", [], max_length=500)
    glulam: list[Sides] = key("Querschnitte aus Brettschichtholz", "Sections of glulam", [], max_length=500)
    lvl: list[Sides] = key("Querschnitte aus Furnierschichtholz", "Sections of LVL", [], max_length=500)
    steel: list[ProfileKey] = key("Stahlprofile", "Steel sections", [], max_length=500)
