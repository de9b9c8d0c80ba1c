"""The results as a workbook or a CSV file, for a German or an English Excel."""

import io
import re
from collections.abc import Iterator
from typing import Any

from calcdoc.core.numbers import without_noise
from calcdoc.core.record import Status
from calcdoc.core.refusal import Refusal
from calcdoc.core.serialise import governing_limits
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Language, Text
from calcdoc.project.results import PositionResult, ProjectResult
from calcdoc.report.verdicts import STATUSES, caveats

MOST_ROWS = 1_048_575
LONGEST_TEXT = 32_767

Line = dict[str, Text | str | float | None]

HEADS = {
    "part": Text("Teil", "Part"),
    "position": Text("Position", "Position"),
    "schedule": Text("Tabelle", "Schedule"),
    "type": Text("Art", "Type"),
    "name": Text("Name", "Name"),
    "case": Text("Fall", "Case"),
    "text": Text("Bezeichnung", "Description"),
    "value": Text("Wert", "Value"),
    "unit": Text("Einheit", "Unit"),
    "utilisation": Text("Ausnutzung", "Utilisation"),
    "status": Text("Ergebnis", "Result"),
    "source": Text("Quelle", "Source"),
    "remarks": Text("Hinweise", "Remarks"),
}
_WIDTHS = {"text": 48, "source": 40, "remarks": 60, "name": 22, "status": 26, "case": 18}
_LIMITS = {
    "pass": Text("eingehalten", "kept"),
    "fail": Text("VERLETZT", "BROKEN"),
    "accepted": Text("verletzt und hingenommen", "broken, and accepted"),
}
_NOT_CHECKED = Text("nicht geführt", "not checked")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")


@struct
class Part:
    """A sheet of the workbook. In a CSV file the parts follow one another, and the first column tells them apart."""

    title: Text
    columns: tuple[str, ...]
    lines: list[Line]


def parts_of(result: ProjectResult) -> list[Part]:
    kinds = (
        (Text("Übersicht", "Summary"), ("schedule", "type", "text", "utilisation", "status", "remarks"), _summary),
        (
            Text("Nachweise", "Verifications"),
            ("name", "case", "text", "utilisation", "status", "source"),
            _verifications,
        ),
        (Text("Kombinationen", "Combinations"), ("case", "name", "text", "utilisation", "status"), _combinations),
        (Text("Grenzen", "Limits"), ("name", "case", "text", "status", "source", "remarks"), _limits),
        (Text("Werte", "Values"), ("name", "text", "value", "unit"), _values),
    )
    parts = [
        Part(title, ("position", *columns), [line | {"position": p.id} for p in result.positions for line in lines(p)])
        for title, columns, lines in kinds
    ]
    return [part for part in parts if part.lines]


def _summary(position: PositionResult) -> Iterator[Line]:
    record = position.record
    line: Line = {"schedule": position.schedule, "type": position.type, "text": position.title}
    remarks = Text.join((*caveats(record), *record.notices), "; ")
    yield line | _verdict(record.utilisation, record.status) | {"remarks": remarks}


def _verifications(position: PositionResult) -> Iterator[Line]:
    for verification in position.record.verifications:
        step = verification.step
        line: Line = {"name": verification.id, "case": verification.case_text, "text": step.symbol.text}
        yield line | _verdict(verification.utilisation, verification.status) | _cited(step.source)
    for id, text in position.record.not_verified:
        yield {"name": id, "text": text, "status": _NOT_CHECKED}


def _combinations(position: PositionResult) -> Iterator[Line]:
    texts = {verification.id: verification.step.symbol.text for verification in position.record.verifications}
    for combination in position.combinations:
        for id, (utilisation, status) in combination.verifications.items():
            shown: Status = "out_of_scope" if combination.status == "out_of_scope" else status
            line: Line = {"case": combination.id, "name": id, "text": texts.get(id)}
            yield line | _verdict(utilisation, shown)


def _limits(position: PositionResult) -> Iterator[Line]:
    for limit in governing_limits(position.record):
        line: Line = {"name": limit.id, "case": limit.case_text, "text": limit.text, "remarks": limit.reason}
        yield line | {"status": _LIMITS[limit.status]} | _cited(limit.source)


def _values(position: PositionResult) -> Iterator[Line]:
    for name, symbol in position.record.values.items():
        yield {"name": name, "text": symbol.text, "value": without_noise(symbol.magnitude), "unit": symbol.unit.name}


def _verdict(utilisation: float | None, status: Status) -> Line:
    return {"utilisation": utilisation and without_noise(utilisation), "status": STATUSES[status]}


def _cited(source: Source | None) -> Line:
    return {"source": source.wording if source else None}


def _plain(cell: Text | str | float | None, language: Language) -> str | float | None:
    if isinstance(cell, Text | str):
        words = cell if isinstance(cell, str) else cell.plain(language)
        return " ".join(_CONTROL.sub("", words).split())[:LONGEST_TEXT] or None
    return cell


def csv_results(result: ProjectResult, language: Language) -> bytes:
    """With the byte-order mark without which Excel misreads UTF-8, and in German with semicolons and decimal commas."""
    import pandas as pd

    def written(cell: Text | str | float | None) -> str | float | None:
        plain = _plain(cell, language)
        # Excel would run such a text as a formula.
        return f"'{plain}" if isinstance(plain, str) and plain[0] in "=+-@" else plain

    lines = (line | {"part": part.title} for part in parts_of(result) for line in part.lines)
    frame = pd.DataFrame([{name: written(cell) for name, cell in line.items()} for line in lines], columns=list(HEADS))
    text = frame.to_csv(
        header=[head.plain(language) for head in HEADS.values()],
        index=False,
        sep=";" if language == "de" else ",",
        decimal="," if language == "de" else ".",
        float_format="%.15g",
        lineterminator="\r\n",
    )
    return text.encode("utf-8-sig")


def xlsx_results(result: ProjectResult, language: Language) -> bytes:
    from openpyxl import Workbook

    parts = parts_of(result)
    if any(len(part.lines) > MOST_ROWS for part in parts):
        text = Text(
            "Die Ergebnisse haben mehr Zeilen, als ein Excel-Blatt fasst. Wählen Sie .csv.",
            "The results have more rows than an Excel sheet holds. Choose .csv.",
        )
        raise Refusal(text)
    book, file = Workbook(write_only=True), io.BytesIO()
    for part in parts:
        _fill(book.create_sheet(part.title.plain(language)), part, language)
    book.save(file)
    return file.getvalue()


def _fill(sheet: Any, part: Part, language: Language) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    def written(name: str, value: str | float | None) -> Any:
        if isinstance(value, str) and value[0] in "=#+-@":
            cell = WriteOnlyCell(sheet, value)
            cell.data_type, cell.quotePrefix = "s", True
            return cell
        if name == "utilisation" and value is not None:
            cell = WriteOnlyCell(sheet, value)
            cell.number_format = "0.000"
            return cell
        return value

    for number, name in enumerate(part.columns, 1):
        sheet.column_dimensions[get_column_letter(number)].width = _WIDTHS.get(name, 14)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(part.columns))}{len(part.lines) + 1}"
    heads = [WriteOnlyCell(sheet, HEADS[name].plain(language)) for name in part.columns]
    for head in heads:
        head.font = Font(name="Calibri", size=11, bold=True)
    sheet.append(heads)
    for line in part.lines:
        sheet.append([written(name, _plain(line.get(name), language)) for name in part.columns])
