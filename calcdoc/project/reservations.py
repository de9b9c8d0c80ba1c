"""Reservations on a result: a check that was not made, an author's choice, a document that is no code in force."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from calcdoc.core.record import Given, Record, Relief, Statement, Step, Verification
from calcdoc.core.sources import AUTHORS_CHOICE
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.design.vibration.apart import VIBRATION, without_vibration

Kind = Literal[
    "out_of_scope",
    "not_verified",
    "accepted",
    "authors_choice",
    "draft",
    "research",
    "superseded",
    "withdrawn",
    "expired",
]

KINDS: dict[Kind, Text] = {
    "out_of_scope": Text("Verletzte Anwendungsgrenze", "Broken limit"),
    "not_verified": Text("Nicht geführter Nachweis", "Check that was not made"),
    "accepted": Text("Hingenommene Anwendungsgrenze", "Accepted limit"),
    "authors_choice": Text("Festlegung des Aufstellers", "Author's choice"),
    "draft": Text("Entwurf", "Draft"),
    "research": Text("Forschungsergebnis", "Research"),
    "superseded": Text("Ersetzte Ausgabe", "Superseded edition"),
    "withdrawn": Text("Zurückgezogene Norm", "Withdrawn code"),
    "expired": Text("Abgelaufene Zulassung", "Expired approval"),
}


class Reservation(NamedTuple):
    """`what` names the document or the value. One that came with a value names the `position` where it arose."""

    kind: Kind
    what: Text = NO_TEXT
    position: str = ""

    def data(self) -> dict[str, str]:
        found = {"kind": self.kind, "what": self.what.plain("en"), "position": self.position}
        return {name: value for name, value in found.items() if value}


def reservations_of(record: Record) -> tuple[Reservation, ...]:
    """A document that only adds limits is none."""
    found = [Reservation("not_verified")] if record.not_verified else []
    if any(limit.status == "accepted" for limit in record.limits):
        found.append(Reservation("accepted"))
    last = None
    for entry in (*record.inputs, *record.entries):
        line = entry.step if type(entry) is Verification else entry
        if not (source := getattr(line, "source", None)):
            continue
        if source.document and source.document.standing != "current":
            if source.document is not last:
                found.append(Reservation(source.document.standing, source.document.name))
            last = source.document
        elif source is AUTHORS_CHOICE and line is entry and isinstance(line, Given | Step | Statement):
            found.append(Reservation("authors_choice", _named(line)))
        elif source is AUTHORS_CHOICE and isinstance(line, Relief):
            found.append(Reservation("authors_choice", Text(f"${line.id}$", f"${line.id}$")))
    return tuple(dict.fromkeys(found))


def _named(line: Given | Step | Statement) -> Text:
    return line.text if isinstance(line, Statement) else Text(f"${line.symbol.name}$", f"${line.symbol.name}$")


def passed_on(id: str, record: Record, reservations: Iterable[Reservation], *, as_force: bool) -> Iterator[Reservation]:
    """A position's reservations as they arrive with its values. No force comes from a check of fire or vibration."""
    if as_force and any(one.group == VIBRATION for one in record.inputs):
        record = without_vibration(record)
        kept = reservations_of(record)
        reservations = (one for one in reservations if one.position or one in kept)
    if all(check.startswith(("fire_", "vibration")) for check, _ in record.not_verified):
        reservations = (one for one in reservations if one != Reservation("not_verified"))
    if record.status == "out_of_scope":
        yield Reservation("out_of_scope", position=id)
    yield from (one._replace(position=one.position or id) for one in reservations)


def own_wordings(reservations: Sequence[Reservation]) -> Iterator[Text]:
    """Limits and checks that were not made have longer wordings of their own."""
    for kind, name in KINDS.items() if reservations else ():
        if found := [one.what for one in reservations if one.kind == kind and one.what and not one.position]:
            yield Text.join((name, Text.join(found, "; " if kind != "authors_choice" else ", ")), ": ")


def inherited_wording(reservations: Sequence[Reservation]) -> Iterator[Text]:
    sources = []
    for kind, name in KINDS.items() if any(one.position for one in reservations) else ():
        if ids := dict.fromkeys(one.position for one in reservations if one.kind == kind and one.position):
            sources.append(Text("{name} in Pos. {ids}", "{name} in Pos. {ids}").format(name=name, ids=Text.join(ids)))
    if sources:
        text = Text(
            "Übernommene Werte stehen unter Vorbehalt. {sources}.", "Values taken carry a reservation. {sources}."
        )
        yield text.format(sources=Text.join(sources, "; "))
