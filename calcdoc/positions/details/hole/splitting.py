"""The force across the crack lines, at each section and in each quadrant."""

from collections.abc import Iterator
from functools import cache

from calcdoc.core.functions import magnitude
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.details.hole.stations import Station, Stations, governing
from calcdoc.standards.holes.opening import FACES, Face
from calcdoc.standards.holes.rules import Quadrant, Rules, Splitting

CRACK_LINES: dict[Face, Text] = {
    "top": Text("obere Risslinie", "upper crack line"),
    "bottom": Text("untere Risslinie", "lower crack line"),
}
_QUADRANTS: dict[Face, str] = {"top": "I", "bottom": "III"}
_QUADRANT = Text("{station}, {line} (Quadrant {number}), {side}", "{station}, {line} (quadrant {number}), {side}")
_STRETCHED = Text("auf der Zugseite", "on the tension side")
_COMPRESSED = Text("auf der Druckseite", "on the compression side")
_ONLY_GOVERNING = Text(
    "Nachgewiesen wird nur, was maßgebend werden kann: An den übrigen Schnitten ist weder $V$ noch $M$ größer.",
    "Only what can govern is worked: at the other sections, neither the shear force nor the moment is greater.",
)
_BOTH_SIGNS = Text(
    "Das Moment ist null oder wechselt am Durchbruch das Vorzeichen. Beide Vorzeichen werden nachgewiesen.",
    "The moment is zero or changes sign at the hole. Both signs are verified.",
)


@struct
class Crack:
    """The force across the crack lines towards these faces, and the case in which it was found."""

    faces: tuple[Face, ...]
    splitting: Splitting
    case: Text


def find_cracks(rules: Rules, stations: Stations) -> list[Crack]:
    """Without reinforcement, this verifies the timber too."""
    sheet = rules.sheet
    sheet.heading(Text("Querzug", "Tension perpendicular to the grain"))
    rules.prepare()
    candidates = stations.edges if rules.at_edges else stations.centres
    chosen = governing(candidates) if rules.grows_with_forces else candidates
    if len(chosen) < len(candidates):
        sheet.note(_ONLY_GOVERNING)
    if rules.quadrants_differ and any(len(station.tension) > 1 for station in chosen):
        sheet.note(_BOTH_SIGNS)
    cracks = []
    for station in chosen:
        for id, text, quadrant in _cases(rules, station):
            with sheet.case(id, text):
                splitting = rules.splitting(magnitude(station.V), magnitude(station.M), quadrant)
            cracks.append(Crack((quadrant.face,) if quadrant else FACES, splitting, text))
    return cracks


def _cases(rules: Rules, station: Station) -> Iterator[tuple[str, Text, Quadrant | None]]:
    if not rules.quadrants_differ:
        yield station.id, station.text, None
        return
    levels = range(len(rules.hole.levels))
    for level, tension, face in ((l, t, f) for l in levels for t in station.tension for f in FACES):
        id, place = station.id, station.text
        if len(levels) > 1:
            hole = Text("{station} von Durchbruch {number}", "{station} of hole {number}")
            id, place = f"{level + 1}-{id}", hole.format(station=place, number=level + 1)
        sign = "" if len(station.tension) == 1 else "-sagging" if tension == "bottom" else "-hogging"
        yield f"{id}-{face}{sign}", _quadrant_title(place, face, tension), Quadrant(face, tension, level)


@cache
def _quadrant_title(place: Text, face: Face, tension: Face) -> Text:
    side = _STRETCHED if face == tension else _COMPRESSED
    return _QUADRANT.format(station=place, line=CRACK_LINES[face], number=_QUADRANTS[face], side=side)
