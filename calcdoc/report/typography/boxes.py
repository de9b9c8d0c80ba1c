"""The boxes of mathematical type: letters, rows, fractions, roots and brackets."""

import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from calcdoc.core.text import Language, Text
from calcdoc.report.drawing import Box, Form, Ink, Path, Placed, Run, Segment, line
from calcdoc.report.fonts import FaceName, face, face_for, shaped
from calcdoc.report.typography.symbols import base_and_subscript, raised_parts

# In em. The axis is the height of a fraction's bar.
ASCENT, DESCENT, AXIS, RULE, SCRIPT = 0.70, 0.22, 0.26, 0.05, 0.72


def gap(width: float) -> Box:
    return Box(width, 0, 0)


def rule(width: float) -> Box:
    return Box(width, 0, 0, [line(((0, 0), (width, 0)), Ink(0.3, grey=0.7, dashes=(1, 1.5)))], form=Form("row"))


def row(boxes: Iterable[Box], form: Form | None = None) -> Box:
    groups, boxes = [], tuple(boxes)
    x = ascent = descent = hang = 0.0
    for box in boxes:
        groups.append((box.marks, x, 0))
        x += box.width
        # `max` takes three times as long, and no loop runs more often.
        ascent = box.ascent if box.ascent > ascent else ascent
        descent = box.descent if box.descent > descent else descent
        hang = box.hang if box.hang > hang else hang
    return Box(x, ascent, descent, Placed(groups), None, hang, form or Form("row", boxes))


def stack(boxes: Sequence[Box], leading: float, *, centred: bool = False) -> Box:
    """Lines under one another, on the baseline of the first."""
    width, y = max(box.width for box in boxes), -boxes[0].ascent
    groups = []
    for box in boxes:
        groups.append((box.marks, (width - box.width) / 2 if centred else 0, y + box.ascent))
        y += box.height + leading
    descent = y - leading
    hang = descent - boxes[-1].descent + boxes[-1].hang if len(boxes) > 1 else boxes[0].hang
    return Box(width, boxes[0].ascent, descent, Placed(groups), hang=hang, form=Form("stack", boxes))


def lifted(box: Box, by: float, form: Form | None = None) -> Box:
    return Box(box.width, box.ascent + by, box.descent - by, Placed([(box.marks, 0, -by)]), form=form or box.form)


def on_axis(box: Box, size: float) -> Box:
    return lifted(box, AXIS * size - (box.ascent - box.descent) / 2, Form("block", (box,)))


@lru_cache(maxsize=20_000)
def letters(text: str, size: float, wanted: FaceName = "regular") -> Box:
    pieces = []
    for part, raised in raised_parts(text):
        own = size * SCRIPT if raised else size
        for run, name, ems in shaped(part, wanted):
            piece = Box(ems * own, ASCENT * own, DESCENT * own, [Run(0, 0, run, name, own, ems * own)])
            pieces.append(lifted(piece, 0.36 * size) if raised else piece)
    return row(pieces, Form("letters", words=(text, wanted)))


@lru_cache(maxsize=4096)
def symbol(name: str, language: Language, size: float) -> Box:
    base, subscript = base_and_subscript(name, language)
    upright = base[:1] in "ΓΔΘΛΞΠΣΦΨΩ"
    head = row([letters(base[:upright], size), letters(base[upright:], size, "italic")])
    left, right = (face(face_for(c, "italic")).ink(c)[side] * size for side, c in enumerate((base[:1], base[-1:])))
    head = row([gap(0.7 * left), head])
    form = Form("symbol", words=(base, subscript))
    if not subscript:
        return row([head, gap(right)], form)
    whole = row([head, lifted(letters(subscript, size * SCRIPT), -0.2 * size), gap(0.03 * size)])
    return Box(whole.width, whole.ascent, whole.descent, whole.marks, nucleus=head.width + right, form=form)


@lru_cache(maxsize=20_000)
def words(text: Text, language: Language, size: float) -> Box:
    """One line of text, with its symbols."""
    return row(
        symbol(piece, language, size) if is_symbol else letters(unicodedata.normalize("NFC", _on_one_line(piece)), size)
        for piece, is_symbol in text.parts(language)
    )


def _on_one_line(text: str) -> str:
    return "".join(" " if character.isspace() else character for character in text)


def power(base: Box, exponent: Box, size: float) -> Box:
    rise = max(0.40 * size, base.ascent - 0.42 * size, exponent.descent + 0.2 * size)
    x = (base.width if base.nucleus is None else base.nucleus) + 0.04 * size
    ascent = max(base.ascent, rise + exponent.ascent)
    marks, form = [*base.marks, *exponent.at(x, -rise)], Form("power", (base, exponent))
    return Box(max(base.width, x + exponent.width), ascent, base.descent, marks, form=form)


def fraction(above: Box, below: Box, size: float) -> Box:
    side, clear, bar = 0.1 * size, 0.13 * size, -AXIS * size
    width = max(above.width, below.width) + 4 * side
    marks = above.at((width - above.width) / 2, bar - clear - above.descent)
    marks.append(line(((side, bar), (width - side, bar)), Ink(RULE * size)))
    marks += below.at((width - below.width) / 2, bar + 1.3 * clear + below.ascent)
    form = Form("fraction", (above, below))
    return Box(width, above.height + clear - bar, below.height + 1.3 * clear + bar, marks, form=form)


def root(radicand: Box, size: float) -> Box:
    top, foot = -radicand.ascent - 0.14 * size, radicand.descent - 0.04 * size
    hook, sign = min(0.45 * (foot - top), 0.62 * size), min(0.5 * size + 0.06 * (foot - top), 0.85 * size)
    width = sign + radicand.width + 0.2 * size
    down = ((0.17 * size, foot - hook), (0.36 * size, foot))
    points = ((0.04 * size, foot - 0.86 * hook), *down, (sign, top), (width - 0.04 * size, top))
    marks = [line(points, Ink(RULE * size)), line(down, Ink(1.7 * RULE * size)), *radicand.at(sign + 0.08 * size, 0)]
    return Box(width, 0.08 * size - top, radicand.descent, marks, form=Form("root", (radicand,)))


def bracketed(inner: Box, pair: str, size: float) -> Box:
    """`pair` is the opening and the closing sign, such as `()`. Tall ones are drawn."""
    form = Form("brackets", (inner,), tuple(pair))
    if inner.height < 1.42 * size and pair[0] in "([":
        return row([letters(pair[0], size), inner, letters(pair[1], size)], form)
    top, foot = -inner.ascent - 0.04 * size, inner.descent + 0.04 * size
    left, right = (_tall_sign(pair, top, foot, size, mirrored) for mirrored in (False, True))
    return row([left, inner, right], form)


def _tall_sign(pair: str, top: float, foot: float, size: float, mirrored: bool) -> Box:
    width = size * {"(": 0.46, "{": 0.62, "|": 0.3}.get(pair[0], 0.42)
    back, tip, middle, height = 0.12 * size, width - 0.08 * size, (top + foot) / 2, foot - top
    ink = Ink(RULE * size)
    segments: tuple[Segment, ...]
    if pair[0] == "(":
        outer, reach = back - (tip - back) / 3, min(0.27 * height, size)
        inner = outer + 0.085 * size
        there = ((outer, top + reach), (outer, foot - reach), (tip, foot))
        segments = (((tip, top),), there, ((inner, foot - reach), (inner, top + reach), (tip, top)))
        ink = Ink(0.015 * size, fill=0)
    elif pair[0] == "{":
        x, bend = (back + tip) / 2, min(height / 4, 0.4 * size)
        segments = (
            ((tip, top),),
            ((x, top), (x, top + bend / 3), (x, top + bend)),
            ((x, middle - bend),),
            ((x, middle - bend / 3), (x, middle), (back, middle)),
            ((x, middle), (x, middle + bend / 3), (x, middle + bend)),
            ((x, foot - bend),),
            ((x, foot - bend / 3), (x, foot), (tip, foot)),
        )
        ink = Ink(1.2 * RULE * size)
    else:
        corners = [(tip, top)] * (pair[0] in "[⌈") + [(back, top), (back, foot)] + [(tip, foot)] * (pair[0] in "[⌊")
        segments = tuple((corner,) for corner in corners)
    if mirrored:
        segments = tuple(tuple((width - x, y) for x, y in segment) for segment in segments)
    return Box(width, -top, foot, [Path(0, 0, segments, ink)])
