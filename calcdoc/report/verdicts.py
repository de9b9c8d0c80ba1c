"""The words and numbers in which results are announced."""

from collections.abc import Iterator
from dataclasses import replace

from calcdoc.core.expression import NOISE
from calcdoc.core.numbers import half_up
from calcdoc.core.record import LimitStatus, Record, Status, Verification
from calcdoc.core.serialise import governing_limits
from calcdoc.core.sources import Standing
from calcdoc.core.text import Language, Text
from calcdoc.project.reservations import inherited_wording, own_wordings
from calcdoc.project.results import PositionResult

STATUSES: dict[Status, Text] = {
    "pass": Text("erfüllt", "satisfied"),
    "fail": Text("NICHT ERFÜLLT", "NOT SATISFIED"),
    "out_of_scope": Text("AUSSERHALB DER GRENZEN", "OUT OF SCOPE"),
    "info": Text("ohne Nachweis", "nothing to verify"),
}
WITH_RESERVATION = Text("erfüllt, mit Vorbehalt", "satisfied, with reservation")
MARKS: dict[Status, Text] = {
    "pass": Text("✓", "✓"),
    "fail": Text("nicht erfüllt", "fails"),
    "out_of_scope": Text("Grenze verletzt", "out of scope"),
    "info": Text("", ""),
}
LIMIT_STATUSES: dict[LimitStatus, Text] = {
    "pass": Text("ja", "yes"),
    "fail": Text("NEIN", "NO"),
    "accepted": Text("nein, hingenommen", "no, accepted"),
}
STANDINGS: dict[Standing, Text] = {
    "current": Text("", ""),
    "draft": Text("Entwurf, bauaufsichtlich nicht eingeführt", "a draft, not a code in force"),
    "research": Text("Forschungsergebnis, keine Norm", "a research proposal, not a code"),
    "superseded": Text("durch eine neuere Ausgabe ersetzt", "superseded by a later edition"),
    "withdrawn": Text("zurückgezogen", "withdrawn"),
    "expired": Text("Geltungsdauer abgelaufen", "no longer valid"),
}


def utilisation(value: float | None, language: Language) -> str:
    """Two decimals, or as many as it takes for an excess to show."""
    if value is None:
        return ""
    decimals = 2
    while value > 1 + NOISE and float(f"{value:.{decimals}f}") <= 1:
        decimals += 1
    written = f"{half_up(value):.{decimals}f}" if value < 1000 else "> 999"
    return written.replace(".", ",") if language == "de" else written


def caveats(record: Record) -> Iterator[Text]:
    """What must be read beside a position's status."""
    for limit in governing_limits(record):
        what = Text.join(filter(None, (limit.case_text, limit.text)), ": ")
        if limit.status == "fail":
            yield Text("Grenze verletzt: {what}", "Limit broken: {what}").format(what=what)
        elif limit.status == "accepted":
            text = Text(
                "Grenze verletzt und vom Aufsteller hingenommen: {what}. Begründung: {reason}",
                "Limit broken, and accepted by the author: {what}. Reason: {reason}",
            )
            yield text.format(what=what, reason=limit.reason)
    for _, text in record.not_verified:
        yield Text("Nicht geführt: {what}", "Not checked: {what}").format(what=text)


def verdict_of(position: PositionResult) -> Text:
    status = position.record.status
    return WITH_RESERVATION if status == "pass" and position.reservations else STATUSES[status]


def remarks_on(position: PositionResult) -> Iterator[Text]:
    """The caveats, and all else that the result rests on, for lists that stand apart from the sheet."""
    yield from caveats(position.record)
    yield from own_wordings(position.reservations)
    yield from inherited_wording(position.reservations)


def subject_of(verification: Verification) -> Text:
    """What is verified, and in which case."""
    text, case = verification.step.symbol.text, verification.case_text
    if case.de.startswith(text.de) and case:
        return case
    # A case may be named for what it verifies, as in "Tipping: G + 1.5 W".
    if (lead := case.de.partition(": ")[0]) != case.de and lead.casefold() in text.de.casefold():
        case = Text(case.de.partition(": ")[2], case.en.partition(": ")[2])
    # A situation such as fire leads both.
    if ", " in text.de and case.de.partition(", ")[0] == text.de.partition(", ")[0]:
        case = Text(case.de.partition(", ")[2], case.en.partition(", ")[2])
    return Text.join(filter(None, (text, case)), "; ")


def standing_notices(record: Record) -> Iterator[Text]:
    """A sentence on each cited document that is not a code in force."""
    calculated_by = replace(record, limits=()).documents
    for document in record.documents:
        if document.standing != "current":
            text = Text(
                "Dieses Blatt stützt sich auf {name} ({standing}).", "This sheet relies on {name} ({standing})."
            )
            if document not in calculated_by:
                text = Text(
                    "Ergänzende Anwendungsgrenzen stammen aus {name} ({standing}).",
                    "Additional limits are taken from {name} ({standing}).",
                )
            named = text.format(name=document.name, standing=STANDINGS[document.standing])
            yield Text.join(filter(None, (named, document.why)), " ")
