"""What members of steel share: their keys, the basis on their sheet, and the drawing of their section."""

import math
from typing import Annotated

from calcdoc.core.sheet import Sheet
from calcdoc.core.sketch import Point, View
from calcdoc.core.text import Text
from calcdoc.design.loads.inputs import LoadedPosition
from calcdoc.design.steel_key import ProfileKey
from calcdoc.inputs.fields import Choice
from calcdoc.inputs.models import key
from calcdoc.standards.en1993.part_1_1 import Steel
from calcdoc.standards.en1993.profiles import Profile
from calcdoc.standards.en1993.sections import Section


class SteelMember(LoadedPosition):
    """The service class is that of the timber which takes its reactions."""

    section: ProfileKey = key("Profil", "Section")
    steel: Annotated[Steel, Choice()] = key("Stahlsorte", "Steel grade")

    @property
    def profile(self) -> Profile:
        return self.section

    @property
    def code_wording(self) -> Text:
        return self.annex.steel.wording

    def give_section(self, sheet: Sheet, finish: Text | None = None) -> Section:
        named = Text.join(filter(None, (self.section.name, finish)))
        self.state_code(sheet)
        self.state(sheet, "section", named)
        self.state(sheet, "steel", self.steel)
        sheet.choose(Text.join((named, self.steel)), Text.of(self.section.name))
        sheet.material(Text("Stahl {grade}", "Steel {grade}").format(grade=self.steel))
        return Section(sheet, self.profile, self.steel, self.annex.steel)


def draw_profile(view: View, profile: Profile, centre: Point, turn: float = 0) -> None:
    h, b, t_w, t_f, r = profile.h / 2, profile.b / 2, profile.t_w, profile.t_f, profile.r

    def arc(y: float, z: float, radius: float, start: float, end: float) -> list[Point]:
        angles = (math.radians(start + (end - start) * step / 8) for step in range(9))
        return [(y + radius * math.cos(angle), z + radius * math.sin(angle)) for angle in angles]

    def whole(quarter: list[Point]) -> list[Point]:
        half = quarter + [(-y, z) for y, z in reversed(quarter)]
        cos, sin = math.cos(turn), math.sin(turn)
        points = half + [(-y, -z) for y, z in half]
        return [(centre[0] + y * cos - z * sin, centre[1] + y * sin + z * cos) for y, z in points]

    if profile.hollow:
        outer, inner = profile.corner_radii
        view.polygon(whole(arc(b - outer, h - outer, outer, 0, 90)), fill="steel")
        view.polygon(whole(arc(b - t_w - inner, h - t_w - inner, inner, 0, 90)), fill="white")
    else:
        view.polygon(
            whole([*arc(t_w / 2 + r, h - t_f - r, r, 180, 90), (b, h - t_f), (b, h)]), fill="steel", pen="thin"
        )
