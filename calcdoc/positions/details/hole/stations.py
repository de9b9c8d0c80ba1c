"""The sections at which a hole is verified, and their forces."""

from collections.abc import Sequence
from functools import cache

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import magnitude
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.details.hole.site import Forces
from calcdoc.standards.holes.opening import FACES, Face, Opening

_CENTRE = Text("Mitte", "Centre")
_EDGES = (("left", -1, Text("Linker Rand", "Left edge")), ("right", 1, Text("Rechter Rand", "Right edge")))
_MOMENT = Text("{place}: Moment", "{place}: moment")
_SHEAR = Text("{place}: Querkraft", "{place}: shear force")
_AS_GIVEN = Text("aus der Schnittgrößenermittlung", "from the analysis of the beam")
_MIDWAY = Text("Mitte, aus den Rändern", "Centre, from the edges")
_CONTRADICTION = Text(
    "Die Schnittgrößen an den Rändern passen nicht zu denen in der Mitte. Beide sind nachgewiesen. Prüfen Sie die "
    "Angaben.",
    "The forces at the edges do not fit those at the centre. Both are verified. Check them.",
)
_POINT_LOAD = Text(
    "Die Querkraft springt zwischen den Rändern. Eine Einzellast über dem Durchbruch deckt kein Verfahren ab.",
    "The shear force jumps between the edges. No method covers a point load above the hole.",
)
# In N/mm: a steeper change of the shear force is taken for a point load.
_HEAVIEST_LINE_LOAD = 100
# As a share of the greatest force.
_ROUNDING = 0.02


@struct
class Station:
    """`tension` holds the faces that the moment stretches: both, where it vanishes or turns within the hole."""

    id: str
    text: Text
    V: Symbol
    M: Symbol
    tension: tuple[Face, ...] = ()

    def stretching(self, tension: tuple[Face, ...]) -> "Station":
        return Station(self.id, self.text, self.V, self.M, tension)

    def covers(self, other: "Station") -> bool:
        larger = abs(self.V.value) >= abs(other.V.value) and abs(self.M.value) >= abs(other.M.value)
        return larger and set(self.tension) >= set(other.tension)


@struct
class Stations:
    centres: list[Station]
    edges: list[Station]

    @property
    def tension(self) -> set[Face]:
        return {face for centre in self.centres for face in centre.tension}

    @property
    def greatest_shear(self) -> Expr:
        return magnitude(max((station.V for station in self.centres + self.edges), key=lambda V: abs(V.value)))


def governing(stations: Sequence[Station]) -> list[Station]:
    """Leave out each station at which neither force exceeds that of another."""
    kept: list[Station] = []
    for station in stations:
        if not any(other.covers(station) for other in kept):
            kept = [*(other for other in kept if not station.covers(other)), station]
    return kept


def stations_of(sheet: Sheet, hole: Opening, forces: Forces, *, at_edges: bool) -> Stations:
    """There are edges only if they are verified, or have forces of their own."""
    stations = Stations([], [])
    for centre, place in _centres(sheet, hole, forces):
        edges, moments = [], [centre.M.value]
        for side, sign, text in _EDGES:
            linear = _edge_moment(hole, centre, sign)
            id, index = (f"{centre.id}-{side}", f"{centre.id}_{side[0]}") if place is not None else (side, side[0])
            if place is not None:
                text = Text("{edge} von Durchbruch {id}", "{edge} of hole {id}").format(edge=text, id=centre.id)
            if at_edges or forces.along:
                offset = (place or 0) + sign * hole.length.value / 2
                edges.append(_station(sheet, forces, id, index, text, offset, linear))
            moments.append(edges[-1].M.value if edges else linear.value)
        centres = [centre]
        if forces.typed_edges and _contradict(hole, centre, *edges):
            sheet.notice(_CONTRADICTION)
            centres += [_midway(sheet, *edges)]
            edges += _edges_from(sheet, hole, centre) if at_edges else []
            moments += [station.M.value for station in centres + edges]
        if forces.typed_edges and _jumps(hole, centre, *edges[:2]):
            sheet.notice(_POINT_LOAD)
        turns = centre.M.value == 0 or min(moments) < 0 < max(moments)
        tension: tuple[Face, ...] = FACES if turns else ("bottom",) if centre.M.value > 0 else ("top",)
        stations.centres.extend(one.stretching(tension) for one in centres)
        stations.edges.extend(edge.stretching(tension) for edge in edges)
    return stations


def _edge_moment(hole: Opening, centre: Station, sign: int) -> Expr:
    lever = centre.V * hole.length / 2
    return centre.M + lever if sign > 0 else centre.M - lever


def _edge_shears(centre: Station, left: Station, right: Station) -> tuple[float, float]:
    """Without their signs, unless the centre's is small enough for the force to change its sign within the hole."""
    V_l, V_r = abs(left.V.value), abs(right.V.value)
    turns = left.V.value * right.V.value < 0 and abs(centre.V.value) < max(V_l, V_r) / 2
    return -V_l if turns else V_l, V_r


def _jumps(hole: Opening, centre: Station, left: Station, right: Station) -> bool:
    V_l, V_r = _edge_shears(centre, left, right)
    return abs(V_l - V_r) > _HEAVIEST_LINE_LOAD * hole.length.value


def _contradict(hole: Opening, centre: Station, left: Station, right: Station) -> bool:
    """Whether the centre's forces stray further from the mean of the edges' than a line load and rounding explain."""
    (V_l, V_r), V = _edge_shears(centre, left, right), abs(centre.V.value)
    M_l, M_r, M = left.M.value, right.M.value, centre.M.value
    shear = max(abs(V_l), V_r, V)
    moment = max(abs(M_l), abs(M_r), abs(M), shear * hole.length.value)
    bulge = abs(V_l - V_r) * hole.length.value / 4
    return abs(V - abs(V_l + V_r) / 2) > _ROUNDING * shear or abs(M - (M_l + M_r) / 2) > bulge + _ROUNDING * moment


def _midway(sheet: Sheet, left: Station, right: Station) -> Station:
    shear, moment = _force_texts(_MIDWAY)
    V = sheet.step("V_d_m", (magnitude(left.V) + magnitude(right.V)) / 2, text=shear)
    return Station("midway", _MIDWAY, V, sheet.step("M_d_m", (left.M + right.M) / 2, text=moment))


def _edges_from(sheet: Sheet, hole: Opening, centre: Station) -> list[Station]:
    edges = []
    for side, sign, edge in _EDGES:
        text = Text("{edge}, aus der Mitte", "{edge}, from the centre").format(edge=edge)
        M = sheet.step(f"M_d_{side[0]}_c", _edge_moment(hole, centre, sign), text=_force_texts(text)[1])
        edges.append(Station(f"{side}-from-centre", text, centre.V, M))
    return edges


def _centres(sheet: Sheet, hole: Opening, forces: Forces) -> list[tuple[Station, float | None]]:
    """The centre of each hole along the beam, with its offset if it is one of a row."""
    if not hole.group or hole.group.vertical:
        return [(Station("centre", _CENTRE, forces.V_d, forces.M_d), None)]
    centres: list[tuple[Station, float | None]] = []
    n, pitch = int(hole.group.n.value), hole.length + hole.group.l_z
    for number in range(1, n + 1):
        pitches = number - (n + 1) / 2
        lever = forces.V_d * pitch if abs(pitches) == 1 else forces.V_d * abs(pitches) * pitch
        linear = forces.M_d + lever if pitches > 0 else forces.M_d - lever if pitches else forces.M_d
        text = Text("Mitte von Durchbruch {number}", "Centre of hole {number}").format(number=number)
        offset = pitches * pitch.value
        centres.append((_station(sheet, forces, str(number), str(number), text, offset, linear), offset))
    return centres


@cache
def _force_texts(place: Text) -> tuple[Text, Text]:
    return _SHEAR.format(place=place), _MOMENT.format(place=place)


def _station(sheet: Sheet, forces: Forces, id: str, index: str, text: Text, offset: float, linear: Expr) -> Station:
    shear, moment = _force_texts(text)
    if forces.along is None:
        return Station(id, text, forces.V_d, sheet.step(f"M_d_{index}", linear, text=moment))
    V, M = forces.along(offset)
    return Station(
        id,
        text,
        sheet.lookup(f"V_d_{index}", V / 1e3, "kN", text=shear, source=None, row=_AS_GIVEN, exact=False),
        sheet.lookup(f"M_d_{index}", M / 1e6, "kNm", text=moment, source=None, row=_AS_GIVEN, exact=False),
    )
