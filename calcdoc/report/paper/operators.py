"""A box as the operators of a PDF page.

WeasyPrint would lay out each letter of an SVG again, which takes longer than all the rest.
"""

from collections import defaultdict
from functools import lru_cache

from calcdoc.report.drawing import Box, Ink, Path, Run, merged
from calcdoc.report.fonts import FaceName, face

# The glyphs that are in use, each with the text that it stands for.
Glyphs = dict[FaceName, dict[int, str]]


def no_glyphs() -> Glyphs:
    return defaultdict(dict)


@lru_cache(maxsize=20_000)
def _encoded(text: str, name: FaceName) -> tuple[str, dict[int, str]]:
    glyphs = [face(name).glyph(character) for character in text]
    return "".join(f"{glyph:04x}" for glyph in glyphs), dict(zip(glyphs, text, strict=True))


def operators(box: Box, glyphs: Glyphs) -> bytes:
    """For a space whose y is downwards. Each font is the resource of its face's name."""
    written = ["0 g 1 j"]
    font: tuple[str, float] | None = None
    ink, in_text, fill = Ink(-1, -1), False, 0.0
    for mark in merged(box.marks):
        if isinstance(mark, Run):
            if not in_text:
                written.append("BT")
                in_text = True
            if mark.grey != fill:
                fill = mark.grey
                written.append(f"{fill:.3g} g")
            if font != (mark.face, mark.size):
                font = (mark.face, mark.size)
                written.append(f"/{mark.face} {mark.size:.4g} Tf")
            codes, used = _encoded(mark.text, mark.face)
            glyphs[mark.face].update(used)
            written.append(f"{'0 -1 -1 0' if mark.turned else '1 0 0 -1'} {mark.x:.2f} {mark.y:.2f} Tm <{codes}> Tj")
        elif isinstance(mark, Path):
            if in_text:
                written.append("ET")
                in_text = False
            if mark.ink.width and mark.ink[:3] != ink[:3]:
                ink = mark.ink
                written.append(f"{ink.width:.2f} w {ink.grey:g} G [{' '.join(f'{d:.2f}' for d in ink.dashes)}] 0 d")
            if mark.ink.fill is not None and mark.ink.fill != fill:
                fill = mark.ink.fill
                written.append(f"{fill:.3g} g")
            written.append(_path(mark))
    return "\n".join(written + ["ET"] * in_text).encode()


def _path(path: Path) -> str:
    commands = [
        " ".join(f"{path.x + x:.2f} {path.y + y:.2f}" for x, y in segment)
        + (" c" if len(segment) == 3 else " l" if index else " m")
        for index, segment in enumerate(path.segments)
    ]
    stroked, filled = bool(path.ink.width), path.ink.fill is not None
    paint = "B" if stroked and filled else "S" if stroked else "f" if filled else "n"
    return " ".join([*commands, *["h"] * path.closed, paint])
