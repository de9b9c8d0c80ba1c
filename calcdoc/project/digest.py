"""What many calculations of one type come to: the rows of a schedule, or the combinations of a force table."""

import re
from collections.abc import Callable, Container, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from calcdoc.core.expression import Comparison
from calcdoc.core.record import Cell, Given, Limit, Note, Rating, Record, Requirement, Statement, Verification
from calcdoc.core.sources import Document
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.design.governing import highest

Item = TypeVar("Item")

MOST_NAMES = 12
_SEVERITY = {"pass": 0, "accepted": 1, "fail": 2}


@struct
class Digest:
    """`noun` leads names that are bare numbers, which would not read as names in a sentence."""

    names: Sequence[str]
    records: Sequence[Record]
    noun: Text = NO_TEXT

    def grouped(
        self, items: Callable[[Record], Iterable[Item]], key: Callable[[Item], Hashable]
    ) -> Iterable[list[tuple[int, Item]]]:
        groups: dict[Hashable, list[tuple[int, Item]]] = {}
        for index, record in enumerate(self.records):
            for item in items(record):
                groups.setdefault(key(item), []).append((index, item))
        return groups.values()

    def named(self, indices: Iterable[int], text: Text) -> Text:
        """The text, led by the rows that it holds for unless it holds for all."""
        rows = list(dict.fromkeys(indices))
        return text if len(rows) == len(self.records) else Text.join((self._listed(rows), text), ": ")

    def _listed(self, rows: list[int]) -> Text:
        names = Text.join(self.names[index] for index in rows[:MOST_NAMES])
        if self.noun and self.names[rows[0]].isdigit():
            names = Text.join((self.noun, names), " ")
        more = Text("{names} und {n} weitere", "{names} and {n} more")
        return more.format(names=names, n=len(rows) - MOST_NAMES) if len(rows) > MOST_NAMES else names

    def governing(self) -> list[tuple[int, Verification]]:
        """Each verification from the first row in which it is highest."""
        return highest(self.records)

    def limits(self) -> list[tuple[int, Limit]]:
        """Each limit from the row that is furthest beyond it, or nearest to it; all that break it are named."""
        worst = []
        groups = self.grouped(
            lambda record: record.limits, lambda limit: (limit.id, limit.text.en, limit.case_text.en, limit.reason.en)
        )
        for group in groups:
            index, limit = max(group, key=lambda found: (_SEVERITY[found[1].status], _excess(found[1])))
            sides = _sides(limit)
            alike = all(_sides(its) == sides for _, its in group) and len(dict(group)) == len(self.records)
            broken = dict.fromkeys(other for other, its in group if its.status != "pass" and other != index)
            also = (
                Text("(auch {names})", "(also {names})").format(names=self._listed(list(broken))) if broken else NO_TEXT
            )
            name = NO_TEXT if alike else Text.join(filter(None, (self._listed([index]), also)), " ")
            worst.append((index, replace(limit, case_text=Text.join(filter(None, (name, limit.case_text)), ": "))))
        return sorted(
            worst, key=lambda found: (bool(found[1].case_text), found[1].status == "pass", found[1].case_text.en)
        )

    def requirements(self) -> Iterator[Requirement]:
        """The drawings must keep a dimension under every combination, not only under those that are printed."""
        for group in self.grouped(
            lambda record: record.requirements, lambda r: (r.name, r.relation, r.text, r.case_text)
        ):
            strictest = max if group[0][1].relation[0] == ">" else min
            yield strictest((requirement for _, requirement in group), key=lambda requirement: requirement.bound.value)

    def not_verified(self) -> tuple[tuple[str, Text], ...]:
        groups = self.grouped(lambda record: record.not_verified, lambda skipped: skipped[0])
        return tuple((group[0][1][0], self.named((index for index, _ in group), group[0][1][1])) for group in groups)

    def notices(self) -> Iterator[Text]:
        """Of those that differ only in their numbers, the one of the most utilised row stands for all."""
        for group in self.grouped(lambda record: record.notices, lambda text: re.sub(r"[\d.,−]+", "", text.en)):
            texts: dict[Text, list[int]] = {}
            for index, text in group:
                texts.setdefault(text, []).append(index)
            if len(texts) <= 3:
                yield from (self.named(indices, text) for text, indices in texts.items())
                continue
            index, text = max(group, key=lambda found: self.records[found[0]].utilisation or 0)
            more = Text(
                "{text} Ähnliche Hinweise mit anderen Zahlen gelten in {n} weiteren Fällen.",
                "{text} Similar notices, with their own numbers, hold in {n} more cases.",
            )
            yield self.named([index], more.format(text=text, n=len(group) - 1))

    def not_covered(self) -> tuple[Text, ...]:
        return tuple(dict.fromkeys(text for record in self.records for text in record.not_covered))

    def materials(self) -> tuple[Text, ...]:
        return tuple(dict.fromkeys(text for record in self.records for text in record.materials))

    def shared_inputs(self) -> list[Given | Statement]:
        shared = {_content(entry): entry for entry in self.records[0].inputs}
        for record in self.records[1:]:
            own = set(map(_content, record.inputs))
            shared = {content: entry for content, entry in shared.items() if content in own}
        return list(shared.values())

    def documents(self, cited: Container[Document] = ()) -> Iterator[Note]:
        """Rows that get no pages rest on their drafts, papers and withdrawn codes all the same."""
        for group in self.grouped(_not_current, lambda document: document.name.en):
            document = group[0][1]
            if document not in cited:
                text = Text("Grundlage ist auch: {title}", "Also based on: {title}").format(
                    title=document.title or document.name
                )
                yield Note(self.named((index for index, _ in group), text), document.at())

    def verdicts(self, *, brief: bool = False) -> tuple[list[Text], list[list[Cell]], list[Note]]:
        """The heads and cells with which each row of a table ends, and the notes that explain them.

        If they are `brief`, a number stands for the verification that governs.
        """
        footnotes: dict[Text, int] = {}
        numbers: dict[Text, int] = {}
        cells: list[list[Cell]] = []
        for record in self.records:
            governing: Cell = record.governing.step.symbol.text if record.governing else None
            if brief and isinstance(governing, Text):
                governing = f"N{numbers.setdefault(governing, len(numbers) + 1)}"
            marks = sorted({footnotes.setdefault(text, len(footnotes) + 1) for text in _caveats(record)})
            cells.append([governing, Rating(record.utilisation, record.status), " ".join(f"{n})" for n in marks)])
        heads = [
            Text("Nachw.", "Check") if brief else Text("Maßgebend", "Governing"),
            Text("Ausnutzung", "Utilisation"),
        ]
        legend = Text.join((Text.join((f"N{number}", text), ": ") for text, number in numbers.items()), "; ")
        explained = Text("Maßgebender Nachweis – {legend}", "Governing verification – {legend}").format(legend=legend)
        notes = [Note(explained)] if numbers else []
        notes += [Note(Text.join((f"{number})", text), " ")) for text, number in footnotes.items()]
        if footnotes:
            return [*heads, Text("Anm.", "Notes")], cells, notes
        return heads, [row[:-1] for row in cells], notes


def _not_current(record: Record) -> list[Document]:
    """As `Record.documents`, without hashing every one: this runs over every step of every row."""
    entries = (*record.inputs, *record.limits, *record.entries, *record.requirements)
    sources = [getattr(entry.step if type(entry) is Verification else entry, "source", None) for entry in entries]
    return [
        source.document for source in sources if source and source.document and source.document.standing != "current"
    ]


def _caveats(record: Record) -> Iterator[Text]:
    for limit in record.limits:
        if limit.status == "fail":
            yield Text("Grenze verletzt: {what}", "Limit broken: {what}").format(what=limit.text)
        elif limit.status == "accepted":
            text = Text(
                "Grenze verletzt und vom Aufsteller hingenommen: {what}. Begründung: {reason}",
                "Limit broken, and accepted by the author: {what}. Reason: {reason}",
            )
            yield text.format(what=limit.text, reason=limit.reason)
    for _, what in record.not_verified:
        yield Text("Nicht geführt: {what}", "Not checked: {what}").format(what=what)


def _content(entry: Given | Statement) -> Hashable:
    if isinstance(entry, Statement):
        return entry.text.en, entry.value.en, entry.source is None
    return entry.symbol.name, entry.symbol.value, entry.symbol.text.en, entry.origin, entry.source is None


def _sides(limit: Limit) -> Hashable:
    condition = limit.condition
    return (condition.left.value, condition.right.value) if isinstance(condition, Comparison) else condition


def _excess(limit: Limit) -> float:
    condition = limit.condition
    if not isinstance(condition, Comparison):
        return 0.0
    present, bound = condition.left.value, condition.right.value
    return (present - bound if condition.relation[0] == "<" else bound - present) / (abs(bound) or 1.0)
