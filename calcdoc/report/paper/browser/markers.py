"""A browser's page rewritten: with our fonts, and with our operators in place of the markers that page.js made."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import pikepdf
from pikepdf import Dictionary, Matrix, Name, Object, Page, Pdf, Rectangle

from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.report.paper.browser.fonts import face_of, recognised
from calcdoc.report.paper.manuscript import Manuscript, Picture
from calcdoc.report.pdfa import advice_on

# A marker is a rectangle that is this opaque, which nothing else on a page is. Its colour is its number.
ALPHA = 3 / 255
# In points: a box that differs less from its picture's size has only been rounded.
_ROUNDING = 0.3
_NOT_PLAIN = Text(
    "Der Bericht lässt sich mit Deckkraft, Verläufen oder Mustern nicht als PDF/A bestätigen.",
    "The report cannot be confirmed as PDF/A with opacity, gradients or patterns.",
)


class Marker(NamedTuple):
    """`box` is what is visible of it, and `clip` all that could be. Both are in points from the page's bottom left."""

    number: int
    box: Rectangle
    clip: Rectangle


class Rewritten(NamedTuple):
    content: bytes
    markers: list[Marker]


@struct
class _State:
    """`clipped_at` is the index of the instruction that set the clip."""

    matrix: Matrix
    clip: Rectangle
    clipped_at: int | None = None
    colour: tuple[float, ...] = ()
    is_marking: bool = False


class Rewriter:
    """It gathers in `resources`, which belong to `pdf`, all that the pages of one part need."""

    def __init__(self, pdf: Pdf, manuscript: Manuscript, pictures: Mapping[int, Picture]) -> None:
        self._pdf, self._manuscript, self._pictures = pdf, manuscript, pictures
        self.resources = pdf.make_indirect(Dictionary(Font=Dictionary(), XObject=Dictionary(), ExtGState=Dictionary()))

    def rewritten(self, page: Page) -> Rewritten:
        theirs = page.Resources
        instructions: list[Any] = list(pikepdf.parse_content_stream(page))
        state, saved = _State(Matrix(), Rectangle(pikepdf.Array(page.mediabox))), []
        ours: dict[int, bytes] = {}
        codes: dict[str, list[bytes]] = defaultdict(list)
        markers, font, previous = [], "", ""
        for index, instruction in enumerate(instructions):
            operator, operands = str(instruction.operator), instruction.operands
            if operator == "Tj":
                codes[font].append(bytes(operands[0]))
            elif operator == "TJ":
                codes[font] += [bytes(one) for one in operands[0] if isinstance(one, pikepdf.String)]
            elif operator == "Tf":
                font = str(operands[0])
                ours[index] = f"/{face_of(theirs.Font[font])} {operands[1]} Tf".encode()
            elif operator == "q":
                saved.append(state)
            elif operator == "Q":
                state = saved.pop()
            elif operator == "cm":
                state = replace(state, matrix=Matrix(*map(float, operands)) @ state.matrix)
            elif operator == "rg":
                state = replace(state, colour=tuple(map(float, operands)))
            elif operator == "gs":
                graphics = theirs.ExtGState[operands[0]]
                state = replace(state, is_marking=abs(float(graphics.get("/ca", 1)) - ALPHA) < 0.001)
                ours[index] = b"" if state.is_marking else self._graphics(graphics) + b" gs"
            elif operator == "Do":
                ours[index] = self._image(theirs.XObject[operands[0]]) + b" Do"
            elif operator in ("scn", "SCN", "sh"):
                raise self._not_plain()
            elif operator in ("W", "W*") and previous == "re":
                clip = state.matrix.transform(_rectangle(instructions[index - 1])) & state.clip
                state = replace(state, clip=clip, clipped_at=index)
            elif operator in ("f", "f*") and state.is_marking:
                # Of a marker with round corners nothing is left, and the missing picture is reported.
                ours[index] = b"n"
                if previous == "re":
                    markers.append(self._replace(_rectangle(instructions[index - 1]), index, state, ours))
            previous = operator
        for key, strings in codes.items():
            data = b"".join(strings)
            used = {int.from_bytes(data[at : at + 2]) for at in range(0, len(data), 2)}
            name, texts = recognised(theirs.Font[key], sorted(used), self._manuscript.characters)
            self._manuscript.glyphs[name].update(texts)
        return Rewritten(_spliced(instructions, ours), markers)

    def _replace(self, local: Rectangle, index: int, state: _State, ours: dict[int, bytes]) -> Marker:
        """A picture is drawn where its marker was, so its text is read in its place."""
        number = int.from_bytes(bytes(round(255 * share) for share in state.colour))
        box = state.matrix.transform(local) & state.clip
        if picture := self._pictures.get(number):
            unit = (state.matrix.a**2 + state.matrix.b**2) ** 0.5
            # The browser clips an image to its box. A page number and a formula's ink reach beyond that.
            if state.clipped_at is not None and state.clip.height < box.height + _ROUNDING:
                ours[state.clipped_at] = b""
            across, down = _scale(local.width * unit, picture.width), _scale(local.height * unit, picture.height)
            placing = (across / unit, down / unit, local.llx, local.ury - picture.height * down / unit)
            ours[index] = b"n q %.5f 0 0 %.5f %.2f %.2f cm 0 J\n%s\nQ" % (*placing, picture.content)
        return Marker(number, box, state.clip)

    def _not_plain(self) -> Refusal:
        return Refusal(Text.join((_NOT_PLAIN, *advice_on(self._manuscript.part.frame.templates)), " "))

    def _graphics(self, graphics: Object) -> bytes:
        if graphics.get("/SMask", Name("/None")) != Name("/None"):
            raise self._not_plain()
        key = _key("G", graphics.unparse(resolved=True))
        self.resources.ExtGState[key] = Dictionary(dict(graphics.items()))
        return key.encode()

    def _image(self, image: Object) -> bytes:
        """It is named by its content, by which the joining knows a logo again."""
        if image.Subtype != Name.Image:
            raise self._not_plain()
        mask = image.SMask.read_raw_bytes() if "/SMask" in image else b""
        key = _key("I", b"%d %s%s" % (int(image.Width), image.read_raw_bytes(), mask))
        if key not in self.resources.XObject:
            self.resources.XObject[key] = copy = self._pdf.copy_foreign(image)
            # The browser puts this where no reader looks for it, and the validator does not know it there.
            if "/ColorTransform" in copy:
                del copy["/ColorTransform"]
        return key.encode()


def _key(kind: str, content: bytes) -> str:
    return f"/{kind}{hashlib.sha256(content).hexdigest()[:16]}"


def _rectangle(instruction: Any) -> Rectangle:
    x, y, width, height = map(float, instruction.operands)
    return Rectangle(min(x, x + width), min(y, y + height), max(x, x + width), max(y, y + height))


def _scale(room: float, size: float) -> float:
    return 1 if abs(room - size) < _ROUNDING or not size else room / size


def _spliced(instructions: list[Any], ours: Mapping[int, bytes]) -> bytes:
    pieces, start = [b"q"], 0
    for index in sorted(ours):
        pieces += [pikepdf.unparse_content_stream(instructions[start:index]), ours[index]]
        start = index + 1
    return b"\n".join(filter(None, [*pieces, pikepdf.unparse_content_stream(instructions[start:]), b"Q\n"]))
