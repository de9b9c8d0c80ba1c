"""The report's fonts. They come with matplotlib, never from the system, so a page is the same everywhere."""

from collections.abc import Iterable
from functools import cache, cached_property, lru_cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import Literal

import uharfbuzz as hb

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text

FaceName = Literal["regular", "italic", "bold", "bolditalic", "fallback"]
FILES: dict[FaceName, str] = {
    "regular": "STIXGeneral.ttf",
    "italic": "STIXGeneralItalic.ttf",
    "bold": "STIXGeneralBol.ttf",
    "bolditalic": "STIXGeneralBolIta.ttf",
    "fallback": "DejaVuSans.ttf",
}


class Face:
    """Lengths are in em."""

    def __init__(self, name: FaceName) -> None:
        # Importing matplotlib would take longer than setting a position.
        package = find_spec("matplotlib")
        assert package and package.origin
        self.name = name
        self.data = (Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / FILES[name]).read_bytes()
        self._face = hb.Face(self.data)
        self._font = hb.Font(self._face)
        self.postscript_name = postscript_name(self.data)
        self.glyph_count: int = self._face.glyph_count

    @cached_property
    def characters(self) -> frozenset[str]:
        return frozenset(map(chr, self._face.unicodes))

    def glyph(self, character: str) -> int:
        return int(self._font.get_nominal_glyph(ord(character)))

    def advance(self, glyph: int) -> float:
        return float(self._font.get_glyph_h_advance(glyph) / self._face.upem)

    def ink(self, character: str) -> tuple[float, float]:
        """How far a letter's ink reaches out of its box, to the left and to the right."""
        glyph = self.glyph(character)
        extents, upem = self._font.get_glyph_extents(glyph), self._face.upem
        right = (extents.x_bearing + extents.width) / upem - self.advance(glyph)
        return max(-extents.x_bearing / upem, 0), max(right, 0)

    def subset(self, glyphs: Iterable[int], *, keep_numbers: bool) -> bytes:
        wanted = hb.SubsetInput()
        wanted.glyph_set.update(set(glyphs))
        wanted.flags = hb.SubsetFlags.NO_HINTING | (hb.SubsetFlags.RETAIN_GIDS if keep_numbers else 0)
        return bytes(hb.subset(self._face, wanted).blob.data)


def postscript_name(font_file: bytes) -> str:
    return str(hb.Face(font_file).get_name(hb.OTNameIdPredefined.POSTSCRIPT_NAME))


@cache
def face(name: FaceName) -> Face:
    return Face(name)


@cache
def face_for(character: str, wanted: FaceName) -> FaceName:
    candidates: tuple[FaceName, ...] = (wanted, "regular", "fallback")
    for name in candidates:
        if character in face(name).characters:
            return name
    raise unprintable(character)


def unprintable(character: str) -> Refusal:
    text = Text(
        "Das Zeichen „{character}“ (U+{code}) fehlt in den Schriften des Berichts. Ersetzen Sie es.",
        "The character “{character}” (U+{code}) is not in the report's fonts. Replace it.",
    )
    return Refusal(text.format(character=character if character.isprintable() else "?", code=f"{ord(character):04X}"))


@lru_cache(maxsize=20_000)
def shaped(text: str, wanted: FaceName) -> tuple[tuple[str, FaceName, float], ...]:
    """The text in pieces of one face each, with their widths."""
    pieces = ((name, "".join(run)) for name, run in groupby(text, lambda character: face_for(character, wanted)))
    return tuple((run, name, sum(face(name).advance(face(name).glyph(c)) for c in run)) for name, run in pieces)


def font_descriptors(name: FaceName) -> tuple[str, int, str]:
    """Its family, weight and style in CSS."""
    family = "calcdoc-fallback" if name == "fallback" else "calcdoc-serif"
    return family, 700 if "bold" in name else 400, "italic" if "italic" in name else "normal"


def font_face_rule(name: FaceName, url: str) -> str:
    family, weight, style = font_descriptors(name)
    return f"@font-face {{ font-family: {family}; font-weight: {weight}; font-style: {style}; src: url({url}) }}"
