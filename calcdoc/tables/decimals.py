"""Numbers in a table's text cells, of which `1.600` and `1,600` can be read in two ways.

A table comes from another program, so the project's decimal mark alone does not settle them. The table must bear it
out. Its other numbers can thus get such a number refused, but never change its value.
"""

import re
from collections.abc import Iterable

from calcdoc.core.numbers import DecimalMark
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text

_AMBIGUOUS = re.compile(r"([-+−–]? ?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|[eE][-+]?\d)(.*)", re.DOTALL)
_DECIMAL = re.compile(r"[-+−–]? ?[\d'’ ]*(?:([.,])\d{3}(?:\1\d{3})*(?=[.,]))?([.,])\d+(?![\d.,])")
_MARKS: dict[str, DecimalMark] = {".": "point", ",": "comma"}
_BY_DELIMITER: dict[str, DecimalMark] = {",": "point", ";": "comma"}


def unambiguous(number: float) -> str:
    """The number in a spelling that reads the same under either decimal mark."""
    written = f"{number:.15g}"
    return written + "0" if _AMBIGUOUS.fullmatch(written) else written


@struct
class Decimals:
    """`mark` is None where the table leaves it open. Only if it is `certain` is the other mark taken to group."""

    mark: DecimalMark | None
    certain: bool

    @staticmethod
    def of(cells: Iterable[str], delimiter: str, project: DecimalMark | None) -> "Decimals":
        plain = (_DECIMAL.match(cell) for cell in cells if not _AMBIGUOUS.fullmatch(cell))
        shown = {_MARKS[found[2]] for found in plain if found and found[1] != found[2]}
        if shown:
            return Decimals(project if shown == {project} else None, certain=True)
        return Decimals(project if _BY_DELIMITER.get(delimiter) == project else None, certain=False)

    def settled(self, cell: str) -> str:
        """The cell, with a number that has two readings rewritten to the one that holds."""
        found = _AMBIGUOUS.fullmatch(cell)
        if not found:
            return cell
        whole, mark, digits, rest = found.groups()
        if _MARKS[mark] == self.mark:
            return f"{whole}.{digits}0{rest}"
        if self.mark and self.certain:
            return whole + digits + rest
        text = Text(
            "„{cell}“ ist mehrdeutig: {grouped} oder {whole} Komma {digits}? "
            "Nennen Sie bei der Position das Dezimalzeichen der Tabelle: `decimal: comma` oder `decimal: point`.",
            "“{cell}” is ambiguous: {grouped} or {whole} point {digits}? "
            "Name the table's decimal mark at the position: `decimal: comma` or `decimal: point`.",
        )
        raise Refusal(text.format(cell=cell[:40], grouped=whole + digits, whole=whole, digits=digits))
