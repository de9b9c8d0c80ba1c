"""One line of a cell's HTML as a box of type, as the style sheets would set it."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from html import unescape
from typing import NamedTuple

from calcdoc.report.drawing import MM, Box, Mark, Placed, Run
from calcdoc.report.fonts import FaceName, face, shaped
from calcdoc.report.setter import DRAWING

_TOKEN = re.compile(r"<(/?)(\w+)([^>]*)>|([^<]+)")
_PICTURE = re.compile(rf' src="{DRAWING}(\d+)"')
_LEAD = re.compile(r' class="lead" style="width: ([\d.]+)mm"')
_LOWERED = re.compile(r' style="vertical-align: -([\d.]+)pt"')
_SPACES = re.compile(r"[ \n\t]+")
_A_SOURCE, _UNITS = ' class="source"', ' class="units"'
_EN_SPACE = "\u2002"
_SCRIPT, _RISES = 0.74, {"sub": -0.26, "sup": 0.48}
_FACES: dict[tuple[bool, bool], FaceName] = {
    (False, False): "regular",
    (False, True): "italic",
    (True, False): "bold",
    (True, True): "bolditalic",
}


class NeedsTheEngine(Exception):
    """It wraps, links, or holds something else that only a layout engine sets."""


class Type(NamedTuple):
    """`source_gap` stands before a source within the line."""

    size: float = 9
    bold: bool = False
    italic: bool = False
    grey: float = 0
    rise: float = 0
    source_gap: float = 0


SOURCE = Type(7.5, grey=0x44 / 0xFF)


def inline_box(html: str, kind: Type, drawings: Sequence[tuple[Box, float]]) -> Box:
    """Its ascent and descent are those of its pictures alone."""
    return _set(html, kind, drawings) if "<img" in html else _set_words(html, kind)


@lru_cache(maxsize=20_000)
def _set_words(html: str, kind: Type) -> Box:
    return _set(html, kind, ())


def _set(html: str, outermost: Type, drawings: Sequence[tuple[Box, float]]) -> Box:
    groups: list[tuple[Sequence[Mark], float, float]] = []
    opened, x, ascent, descent = [(outermost, 0.0)], 0.0, 0.0, 0.0
    for closes, tag, attributes, text in _TOKEN.findall(_SPACES.sub(" ", html).strip(" ")):
        kind = opened[-1][0]
        if text:
            box = _letters(unescape(text), kind)
            groups.append((box.marks, x, -kind.rise))
            x += box.width
        elif closes:
            if (end := opened.pop()[1]) and x > end + 0.5:
                raise NeedsTheEngine
            x = end or x
        elif tag == "img":
            found = _PICTURE.match(attributes)
            box, scale = drawings[int(found[1])] if found else (Box(0, 0, 0), 0)
            if scale != 1:
                raise NeedsTheEngine
            groups.append((box.marks, x, 0))
            x, ascent, descent = x + box.width, max(ascent, box.ascent), max(descent, box.descent)
        elif lead := _LEAD.fullmatch(attributes):
            opened.append((kind, x + float(lead[1]) * MM))
        else:
            x += {_A_SOURCE: kind.source_gap, _UNITS: 1.5 * MM}.get(attributes, 0)
            opened.append((_within(kind, tag, attributes), 0))
    return Box(x, ascent, descent, Placed(groups))


def _within(outer: Type, tag: str, attributes: str) -> Type:
    if tag in _RISES:
        size = _SCRIPT * outer.size
        return outer._replace(size=size, italic=False, rise=outer.rise + _RISES[tag] * size)
    if tag in ("i", "b"):
        return outer._replace(italic=True) if tag == "i" else outer._replace(bold=True)
    if attributes in (_A_SOURCE, _UNITS):
        return SOURCE
    if lowered := _LOWERED.fullmatch(attributes):
        return outer._replace(rise=-float(lowered[1]))
    raise NeedsTheEngine


@lru_cache(maxsize=20_000)
def _letters(text: str, kind: Type) -> Box:
    if not all(map(_stands_alone, text)):
        raise NeedsTheEngine
    runs, x = [], 0.0
    for index, words in enumerate(text.split(_EN_SPACE)):
        x += kind.size / 2 if index else 0
        for run, name, ems in shaped(words, _FACES[kind.bold, kind.italic]):
            runs.append(Run(x, 0, run, name, kind.size, ems * kind.size, grey=kind.grey))
            x += ems * kind.size
    return Box(x, 0, 0, runs)


@lru_cache(maxsize=4096)
def _stands_alone(character: str) -> bool:
    """Whether one glyph shows it, whatever its neighbours are."""
    plain = unicodedata.category(character)[0] not in "MC" and unicodedata.bidirectional(character) not in ("R", "AL")
    known = character in face("regular").characters or character in face("fallback").characters
    return character == _EN_SPACE or (plain and known)
