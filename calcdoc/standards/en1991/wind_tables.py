"""EN 1991-1-4, 7.2 and 7.3: pressure coefficients. Pressure is positive."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.standards.en1991 import EC1_WIND

# c_pe,10 and c_pe,1, or one number for both. None where a row has no value of that sign.
Entry = tuple[float, float] | float | None
Rows = Mapping[float, Sequence[Entry]]


@struct
class Coefficient:
    """For a loaded area from 10 m², and up to 1 m²."""

    large: float
    small: float

    def at(self, area: float) -> float:
        """`area` is in m². By Figure 7.2."""
        return self.small + (self.large - self.small) * math.log10(min(max(area, 1), 10))


@struct
class Bounds:
    least: Coefficient
    most: Coefficient


@struct
class CoefficientTable:
    """Where zones have values of both signs, `second` holds the greater ones."""

    source: Source
    zones: tuple[str, ...]
    rows: Rows
    second: Rows | None = None

    def at(self, x: float) -> dict[str, Bounds]:
        """Interpolated within each set. Beyond the table, its outer row holds."""
        found = {}
        for column, zone in enumerate(self.zones):
            sets = (_interpolated(rows, column, x) for rows in (self.rows, self.second) if rows)
            values = [value for value in sets if value]
            found[zone] = Bounds(values[0], values[-1])
        return found


def _coefficient(entry: Entry) -> Coefficient | None:
    if entry is None:
        return None
    return Coefficient(*entry) if isinstance(entry, tuple) else Coefficient(entry, entry)


def _interpolated(rows: Rows, column: int, x: float) -> Coefficient | None:
    x = min(max(round(x, 9), min(rows)), max(rows))
    if x in rows:
        return _coefficient(rows[x][column])
    left, right = next(pair for pair in pairwise(sorted(rows)) if x < pair[1])
    one, other = _coefficient(rows[left][column]), _coefficient(rows[right][column])
    if not (one and other):
        return one or other
    share = (x - left) / (right - left)
    return Coefficient(one.large + share * (other.large - one.large), one.small + share * (other.small - one.small))


# By h / d.
WALLS = CoefficientTable(
    EC1_WIND.table("7.1"),
    ("A", "B", "C", "D", "E"),
    {
        0.25: ((-1.2, -1.4), (-0.8, -1.1), -0.5, (0.7, 1.0), -0.3),
        1: ((-1.2, -1.4), (-0.8, -1.1), -0.5, (0.8, 1.0), -0.5),
        5: ((-1.2, -1.4), (-0.8, -1.1), -0.5, (0.8, 1.0), -0.7),
    },
)


def flat_roof(source: Source, inner_suction: float) -> CoefficientTable:
    """By h_p / h, which is 0 for sharp eaves."""
    rows: Rows = {
        0: ((-1.8, -2.5), (-1.2, -2.0), (-0.7, -1.2), inner_suction),
        0.025: ((-1.6, -2.2), (-1.1, -1.8), (-0.7, -1.2), inner_suction),
        0.05: ((-1.4, -2.0), (-0.9, -1.6), (-0.7, -1.2), inner_suction),
        0.1: ((-1.2, -1.8), (-0.8, -1.4), (-0.7, -1.2), inner_suction),
    }
    return CoefficientTable(source, ("F", "G", "H", "I"), rows, {0: (None, None, None, 0.2)})


FLAT = flat_roof(EC1_WIND.table("7.2"), -0.2)

# By the wind's direction, and then by the pitch in degrees.
MONOPITCH = {
    0: CoefficientTable(
        EC1_WIND.table("7.3a"),
        ("F", "G", "H"),
        {
            5: ((-1.7, -2.5), (-1.2, -2.0), (-0.6, -1.2)),
            15: ((-0.9, -2.0), (-0.8, -1.5), -0.3),
            30: ((-0.5, -1.5), (-0.5, -1.5), -0.2),
            45: (0, 0, 0),
            60: (None, None, None),
        },
        {
            5: (0, 0, 0),
            15: (0.2, 0.2, 0.2),
            30: (0.7, 0.7, 0.4),
            45: (0.7, 0.7, 0.6),
            60: (0.7, 0.7, 0.7),
            75: (0.8, 0.8, 0.8),
        },
    ),
    180: CoefficientTable(
        EC1_WIND.table("7.3a"),
        ("F", "G", "H"),
        {
            5: ((-2.3, -2.5), (-1.3, -2.0), (-0.8, -1.2)),
            15: ((-2.5, -2.8), (-1.3, -2.0), (-0.9, -1.2)),
            30: ((-1.1, -2.3), (-0.8, -1.5), -0.8),
            45: ((-0.6, -1.3), -0.5, -0.7),
            60: ((-0.5, -1.0), -0.5, -0.5),
            75: ((-0.5, -1.0), -0.5, -0.5),
        },
    ),
    90: CoefficientTable(
        EC1_WIND.table("7.3b"),
        ("Fup", "Flow", "G", "H", "I"),
        {
            5: ((-2.1, -2.6), (-2.1, -2.4), (-1.8, -2.0), (-0.6, -1.2), -0.5),
            15: ((-2.4, -2.9), (-1.6, -2.4), (-1.9, -2.5), (-0.8, -1.2), (-0.7, -1.2)),
            30: ((-2.1, -2.9), (-1.3, -2.0), (-1.5, -2.0), (-1.0, -1.3), (-0.8, -1.2)),
            45: ((-1.5, -2.4), (-1.3, -2.0), (-1.4, -2.0), (-1.0, -1.3), (-0.9, -1.2)),
            60: ((-1.2, -2.0), (-1.2, -2.0), (-1.2, -2.0), (-1.0, -1.3), (-0.7, -1.2)),
            75: ((-1.2, -2.0), (-1.2, -2.0), (-1.2, -2.0), (-1.0, -1.3), -0.5),
        },
    ),
}
DUOPITCH = {
    0: CoefficientTable(
        EC1_WIND.table("7.4a"),
        ("F", "G", "H", "I", "J"),
        {
            5: ((-1.7, -2.5), (-1.2, -2.0), (-0.6, -1.2), -0.6, -0.6),
            15: ((-0.9, -2.0), (-0.8, -1.5), -0.3, -0.4, (-1.0, -1.5)),
            30: ((-0.5, -1.5), (-0.5, -1.5), -0.2, -0.4, -0.5),
            45: (0, 0, 0, -0.2, -0.3),
            60: (None, None, None, -0.2, -0.3),
        },
        {
            5: (0, 0, 0, 0.2, 0.2),
            15: (0.2, 0.2, 0.2, 0, 0),
            30: (0.7, 0.7, 0.4, 0, 0),
            45: (0.7, 0.7, 0.6, 0, 0),
            60: (0.7, 0.7, 0.7, None, None),
            75: (0.8, 0.8, 0.8, None, None),
        },
    ),
    90: CoefficientTable(
        EC1_WIND.table("7.4b"),
        ("F", "G", "H", "I"),
        {
            5: ((-1.6, -2.2), (-1.3, -2.0), (-0.7, -1.2), -0.6),
            15: ((-1.3, -2.0), (-1.3, -2.0), (-0.6, -1.2), -0.5),
            30: ((-1.1, -1.5), (-1.4, -2.0), (-0.8, -1.2), -0.5),
            45: ((-1.1, -1.5), (-1.4, -2.0), (-0.9, -1.2), -0.5),
            60: ((-1.1, -1.5), (-1.2, -2.0), (-0.8, -1.0), -0.5),
        },
    ),
}
# In degrees: where the tables end.
MOST_PITCH, MOST_CANOPY_PITCH = 75, 30

CANOPY_SOURCE = EC1_WIND.table("7.6")
# By the pitch: c_f, then c_p,net of A, B and C. Each has its maximum, and its minimum when open and when blocked.
_CANOPY = {
    0: ((0.2, -0.5, -1.3), (0.5, -0.6, -1.5), (1.8, -1.3, -1.8), (1.1, -1.4, -2.2)),
    5: ((0.4, -0.7, -1.4), (0.8, -1.1, -1.6), (2.1, -1.7, -2.2), (1.3, -1.8, -2.5)),
    10: ((0.5, -0.9, -1.4), (1.2, -1.5, -1.6), (2.4, -2.0, -2.6), (1.6, -2.1, -2.7)),
    15: ((0.7, -1.1, -1.4), (1.4, -1.8, -1.6), (2.7, -2.4, -2.9), (1.8, -2.5, -3.0)),
    20: ((0.8, -1.3, -1.4), (1.7, -2.2, -1.6), (2.9, -2.8, -2.9), (2.1, -2.9, -3.0)),
    25: ((1.0, -1.6, -1.4), (2.0, -2.6, -1.5), (3.1, -3.2, -2.5), (2.3, -3.2, -2.8)),
    30: ((1.2, -1.8, -1.4), (2.2, -3.0, -1.5), (3.2, -3.8, -2.2), (2.4, -3.6, -2.7)),
}


def canopy(blockage: float) -> CoefficientTable:
    """Of a free-standing monopitch canopy, by its pitch. The zone `f` is the whole roof."""
    least: Rows = {
        pitch: [empty + blockage * (blocked - empty) for _, empty, blocked in row] for pitch, row in _CANOPY.items()
    }
    most: Rows = {pitch: [greatest for greatest, _, _ in row] for pitch, row in _CANOPY.items()}
    return CoefficientTable(CANOPY_SOURCE, ("f", "A", "B", "C"), least, most)
