"""What the page shows of a project, as plain data."""

from dataclasses import replace
from typing import Any

from calcdoc.core.record import Step, Verification
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Language
from calcdoc.editor.calculator import Calculator, Outcome
from calcdoc.editor.references import id_of, positions_of
from calcdoc.editor.reinforcing import suggestions_of
from calcdoc.editor.session import Session, is_editable
from calcdoc.project.editing.source import SourceFile
from calcdoc.project.faults import Fault
from calcdoc.project.results import PositionResult
from calcdoc.project.yaml_reader import shared_yaml
from calcdoc.report.document import Report
from calcdoc.report.drawing import MM
from calcdoc.report.html import html_sheet
from calcdoc.report.setter import Setter
from calcdoc.report.typography.equations import step_lines, verification_lines
from calcdoc.report.verdicts import utilisation, verdict_of

MOST_FAULTS = 200
_ROOM_IN_THE_FORM = 105 * MM


def document(session: Session, source: SourceFile, language: Language) -> dict[str, Any]:
    read = shared_yaml(source.text)
    head = {"version": source.version, "file": str(session.file)}
    head_and_history = head | {"canUndo": bool(session.past), "canRedo": bool(session.future)}
    if is_editable(read):
        return head_and_history | {"data": read.data}
    faults = [{"line": line, "text": text.plain(language)} for line, _, text in read.faults[:MOST_FAULTS]]
    return head | {"unreadable": faults, "text": source.text}


def results(outcome: Outcome, language: Language) -> dict[str, Any]:
    return {
        "version": outcome.source.version,
        "faults": _faults(outcome, language),
        "positions": {id: _rating(one, language) for id, one in outcome.positions.items() if not one.schedule},
    }


def _faults(outcome: Outcome, language: Language) -> list[dict[str, Any]]:
    if not outcome.faults:
        return []
    read = shared_yaml(outcome.source.text)
    listed = positions_of(read.data) if is_editable(read) else []
    # Of two with one id, the later is the one that is refused.
    places = {name: index for index, one in enumerate(listed) for name in (f"#{index + 1}", id_of(one))}

    def located(fault: Fault) -> dict[str, Any]:
        own, index = fault.file == outcome.source.path.name, places.get(fault.position or "")
        place = () if index is None else ("positions", index)
        path = (*place, *fault.key) if own and (place or not fault.position) else place
        return {"path": path, "text": fault.text.plain(language), "message": fault.message(language)}

    return [located(fault) for fault in outcome.faults[:MOST_FAULTS]]


def _rating(position: PositionResult, language: Language) -> dict[str, Any]:
    record = position.record
    return {
        "title": position.title.plain(language),
        "status": record.status,
        "verdict": verdict_of(position).plain(language),
        "reserved": bool(position.reservations),
        "eta": record.utilisation,
        "shown": utilisation(record.utilisation, language),
        "chosen": record.chosen.brief.plain(language) if record.chosen else "",
    }


def sheet(calculator: Calculator, id: str, language: Language) -> dict[str, Any]:
    """A position that is refused shows its last good sheet, which is not `current`."""
    outcome, whole = calculator.up_to(id)
    with calculator.ahead():
        position, current = calculator.last_good.get(id), id in outcome.positions
        head: dict[str, Any] = {"id": id, "version": outcome.source.version, "current": current, "whole": whole}
        head["faults"] = _faults(outcome, language)
        if not position or not calculator.frame:
            return head | {"html": ""}
        rows = [one for one in outcome.positions.values() if one.schedule == id and one.printed]
        try:
            html = html_sheet(
                Report(replace(calculator.frame, positions=(position, *rows)), language), with_fonts=False
            )
        except Refusal as refusal:
            return head | {"html": "", "unprintable": refusal.text.plain(language)}
    if not current:
        return head | {"html": html}
    suggested = None if rows else next(iter(suggestions_of(position)), None)
    return head | {
        "html": html,
        "rating": _rating(position, language),
        "formulas": _formulas(position, language) if position.type == "custom" else {},
        "suggestion": {"text": suggested.plain(language), "keys": dict(suggested.keys)} if suggested else None,
    }


def _formulas(position: PositionResult, language: Language) -> dict[str, str]:
    """As SVG: steps by their names, and verifications by their count."""
    setter, entries = Setter(language, "screen", ""), position.record.entries
    boxes = {one.symbol.name: step_lines(one, language, _ROOM_IN_THE_FORM) for one in entries if isinstance(one, Step)}
    for count, one in enumerate(one for one in entries if isinstance(one, Verification)):
        boxes[f"#{count}"] = verification_lines(one, language, _ROOM_IN_THE_FORM)
    return {name: str(setter.picture(box)) for name, box in boxes.items()}
