"""Rolled I-sections and hollow sections. Their properties are calculated from their dimensions, in mm."""

import csv
import math
import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.en1993.part_1_1 import THICKEST_PLATE

ROLLED_SERIES, HOLLOW_SERIES = ("IPE", "HEA", "HEB", "HEM"), ("SHS", "RHS", "CHS")
_GERMAN = {"QR": "SHS", "QRO": "SHS", "RR": "RHS", "RRO": "RHS", "RO": "CHS"}
_NUMBER = r"\d{1,4}(?:\.\d{1,2})?"
# Of the area between a quarter circle and its corner, with a radius of 1: its size, the distance of its centroid from
# the corner, and its own second moment.
_SPANDREL, _CENTROID, _OWN = 1 - math.pi / 4, 0.22337, 0.007545


class Bending(NamedTuple):
    I: float
    W_el: float
    W_pl: float


@struct
class Profile:
    """A hollow section has its wall as both `t_w` and `t_f`, and may be `cold` formed. `r` is an I-section's root."""

    name: str
    h: float
    b: float
    t_w: float
    t_f: float
    r: float = 0
    cold: bool = False

    @property
    def series(self) -> str:
        return self.name[:3]

    @property
    def hollow(self) -> bool:
        return self.series in HOLLOW_SERIES

    @property
    def round(self) -> bool:
        return self.series == "CHS"

    @property
    def h_w(self) -> float:
        return self.h - 2 * self.t_f

    @property
    def corner_radii(self) -> tuple[float, float]:
        """Of a hollow section, outside and inside. A tube is a square that is all corners."""
        t = self.t_w
        if self.round:
            return self.h / 2, self.h / 2 - t
        if not self.cold:
            return 1.5 * t, t
        outer = (2 if t <= 6 else 2.5 if t <= 10 else 3) * t
        return outer, outer - t

    @property
    def A(self) -> float:
        return self._moments("y")[0]

    def about(self, axis: str) -> Bending:
        _, first, second = self._moments(axis)
        return Bending(second, second / ((self.h if axis == "y" else self.b) / 2), first)

    @property
    def I_t(self) -> float:
        """Of an I-section, with the thickening at its roots."""
        b, t_w, t_f, r = self.b, self.t_w, self.t_f, self.r
        D = ((r + t_w / 2) ** 2 + (r + t_f) ** 2 - r**2) / (2 * r + t_f)
        plates = 2 / 3 * (b - 0.63 * t_f) * t_f**3 + self.h_w * t_w**3 / 3
        return plates + 2 * t_w / t_f * (0.145 + 0.1 * r / t_f) * D**4

    @property
    def I_w(self) -> float:
        return self.t_f * self.b**3 * (self.h - self.t_f) ** 2 / 24

    def _moments(self, axis: str) -> list[float]:
        """The area, and the first and second moments of the distances from an axis."""
        if self.hollow:
            width, depth = (self.b, self.h) if axis == "y" else (self.h, self.b)
            (outer, inner), walls = self.corner_radii, 2 * self.t_w
            added = [_rectangle(width, depth), _corners(inner, (depth - walls) / 2, -1)]
            removed = [_rectangle(width - walls, depth - walls), _corners(outer, depth / 2, -1)]
        elif axis == "y":
            added = [_rectangle(self.b, self.h), _corners(self.r, self.h_w / 2, -1)]
            removed = [_rectangle(self.b - self.t_w, self.h_w)]
        else:
            flanges, web = _rectangle(2 * self.t_f, self.b), _rectangle(self.h_w, self.t_w)
            added, removed = [flanges, web, _corners(self.r, self.t_w / 2, 1)], []
        return [sum(one[order] for one in added) - sum(one[order] for one in removed) for order in range(3)]


def _rectangle(width: float, depth: float) -> tuple[float, float, float]:
    return width * depth, width * depth**2 / 4, width * depth**3 / 12


def _corners(r: float, edge: float, outwards: int) -> tuple[float, float, float]:
    """Four spandrels, whose corners lie `edge` from the axis."""
    area, lever = 4 * _SPANDREL * r**2, edge + outwards * _CENTROID * r
    return area, area * lever, area * lever**2 + 4 * _OWN * r**4


def sections_of(series: str) -> list[Profile]:
    """The sections of IPE, HEA, HEB, HEM, SHS, RHS or CHS, from the lightest up. `name` is what `section` takes."""
    if series not in (*ROLLED_SERIES, *HOLLOW_SERIES):
        raise unknown_word(Text("Die Profilreihe", "The series"), series, (*ROLLED_SERIES, *HOLLOW_SERIES))
    stock = (profile_named(row["name"]) for file in ("rolled", "hollow") for row in _rows(file))
    return sorted((one for one in stock if one.series == series), key=lambda one: one.A)


def profile_named(name: str) -> Profile:
    """As engineers write it: HEB 200, HE 200 B, SHS 100x5, RO 88,9x4. A hollow section may have any size."""
    plain = re.sub(r"[\s-]", "", name.upper()).replace(",", ".").replace("×", "X")
    plain = re.sub(r"^HE(\d+)([ABM])$", r"HE\2\1", plain)
    found = re.fullmatch(rf"([A-Z]+)({_NUMBER}(?:X{_NUMBER})*)", plain)
    series, size = (_GERMAN.get(found[1], found[1]), found[2]) if found else ("", "")
    if series in HOLLOW_SERIES:
        return _hollow(series, [float(one) for one in size.split("X")])
    rolled = {row["name"]: row for row in _rows("rolled")}
    if not (row := rolled.get(f"{series} {size}")):
        alike = [one for one in rolled if one[:3] == series] or [*(f"{one} 200" for one in ROLLED_SERIES), "SHS 100x5"]
        raise unknown_word(Text("Das Profil", "The section"), name, alike)
    h, b, t_w, t_f, r = (float(row[key]) for key in ("h", "b", "t_w", "t_f", "r"))
    return Profile(row["name"], h, b, t_w, t_f, r)


def _hollow(series: str, size: list[float]) -> Profile:
    *sides, t = size
    square = len(set(sides)) == 1
    if not {"SHS": square and len(sides) < 3, "RHS": len(sides) == 2, "CHS": len(sides) == 1}[series]:
        text = Text(
            "Schreiben Sie ein Hohlprofil wie SHS 100x5, RHS 120x80x5 oder CHS 88.9x4.",
            "Write a hollow section like SHS 100x5, RHS 120x80x5 or CHS 88.9x4.",
        )
        raise Refusal(text)
    h, b = sides[0], sides[-1]
    if h < b:
        text = Text("Nennen Sie die größere Seite zuerst: Sie ist h.", "Name the longer side first: it is h.")
        raise Refusal(text)
    name = f"{series} " + "x".join(f"{one:g}" for one in ((h, t) if series == "CHS" else (h, b, t)))
    profile = Profile(name, h, b, t, t)
    if not 2 <= t <= THICKEST_PLATE or 2 * t >= b or 2 * replace(profile, cold=True).corner_radii[0] > b:
        text = Text(
            "Die Wand muss 2 bis {most} mm dick sein und mit ihren Rundungen in das Profil passen.",
            "The wall must be 2 to {most} mm thick, and fit into the section with its corners.",
        )
        raise Refusal(text.format(most=THICKEST_PLATE))
    return profile


@cache
def _rows(kind: str) -> list[dict[str, str]]:
    table = (Path(__file__).parent / f"{kind}_sections.csv").read_text(encoding="utf-8")
    return list(csv.DictReader(line for line in table.splitlines() if not line.startswith("#")))
