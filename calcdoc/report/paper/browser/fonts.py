"""The fonts in a browser's PDF, recognised as ours. The browser keeps the glyphs' numbers, so our copy will do."""

import re
from collections.abc import Iterable
from typing import NamedTuple

import uharfbuzz as hb
from pikepdf import Object

from calcdoc.core.refusal import Refusal
from calcdoc.report.fonts import FILES, FaceName, face
from calcdoc.report.paper.manuscript import FOREIGN_FONT

_LIST = re.compile(rb"beginbf(char|range)(.*?)endbf", re.DOTALL)
_HEX = re.compile(rb"<([0-9A-Fa-f]+)>")


class Recognised(NamedTuple):
    name: FaceName
    texts: dict[int, str]


def recognised(font: Object, used: Iterable[int], characters: Iterable[str]) -> Recognised:
    """Where several characters share a glyph, it stands for the first of them among `characters`."""
    texts, name = _texts(font), face_of(font)
    program = font.DescendantFonts[0].FontDescriptor.get("/FontFile2") if name else None
    if name and program is not None:
        ours, theirs = face(name), hb.Font(hb.Face(program.read_bytes()))
        typed = {ours.glyph(one): one for one in sorted(ours.characters.intersection(characters), reverse=True)}
        found = {glyph: typed.get(glyph) or texts.get(glyph, "") for glyph in used}
        # A font of the system may have the same name, and other glyphs.
        if all(
            glyph and theirs.get_glyph_h_advance(glyph) / theirs.face.upem == ours.advance(glyph) for glyph in found
        ):
            return Recognised(name, found)
    raise Refusal(FOREIGN_FONT.format(letters="".join(texts.values())[:20]))


def face_of(font: Object) -> FaceName | None:
    """By its name alone."""
    called = str(font.get("/BaseFont", "")).removeprefix("/").rpartition("+")[2]
    known = (name for name in FILES if face(name).postscript_name == called and "/DescendantFonts" in font)
    return next(known, None)


def _texts(font: Object) -> dict[int, str]:
    texts = {}
    for kind, entries in _LIST.findall(font.ToUnicode.read_bytes() if "/ToUnicode" in font else b""):
        codes, step = _HEX.findall(entries), 2 if kind == b"char" else 3
        for start in range(0, len(codes) - step + 1, step):
            first, last, text = int(codes[start], 16), int(codes[start + step - 2], 16), codes[start + step - 1]
            for offset in range(last - first + 1):
                texts[first + offset] = (int(text, 16) + offset).to_bytes(len(text) // 2).decode("utf-16-be", "replace")
    return texts
