"""YAML as plain maps, lists and text, with the line of every key.

YAML's own typing would make `1.10` 1.1 and `010` 8, so no scalar is typed here.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import yaml

from calcdoc.core.refusal import UNREAD, KeyPath
from calcdoc.core.text import Text

DEEPEST_NESTING = 30
MOST_ALIASED_VALUES = 1_000_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SPLIT_NUMBER = Text(
    "In {{…}} und […] trennt das Komma Einträge, auch in „{number}“. Ist es ein Dezimalkomma, schreiben Sie "
    "{pointed} oder setzen den Wert in Anführungszeichen; sonst ein Leerzeichen nach dem Komma.",
    "Within {{…}} and […] a comma separates entries, also in “{number}”. If it is a decimal comma, write {pointed} "
    "or put the value in quotes; otherwise put a space after the comma.",
)
_NO_SPACE = Text("In „{key}“ fehlt das Leerzeichen nach dem Doppelpunkt.", "“{key}” lacks the space after its colon.")
_NOT_YAML = Text(
    "Das ist kein gültiges YAML ({why}). Prüfen Sie Einrückung, Klammern und Anführungszeichen{start}. "
    "Nach dem Doppelpunkt eines Schlüssels steht ein Leerzeichen; Text mit „: “ gehört in Anführungszeichen.",
    "This is not valid YAML ({why}). Check the indentation, brackets and quotes{start}. "
    "A key's colon is followed by a space; text that holds “: ” goes in quotes.",
)
_NO_DASH = Text(
    "Der Schlüssel steht schon in Zeile {line}. Beginnt hier eine neue Position, fehlt ihr „- “ davor.",
    "The key already stands in line {line}. If a new position starts here, it lacks the “- ” before it.",
)
_TAB = Text(
    "Die Zeile ist mit einem Tabulator eingerückt. Rücken Sie mit Leerzeichen ein.",
    "The line is indented with a tab. Indent with spaces.",
)
_FENCE = Text(
    "Die Zeile mit ``` gehört zu Markdown, nicht zu YAML. Streichen Sie sie.",
    "The line with ``` belongs to Markdown, not to YAML. Remove it.",
)
_QUOTE_IT = Text(
    "{fault} Text, der mit {sign} beginnt, gehört in Anführungszeichen.",
    "{fault} Text that starts with {sign} goes in quotes.",
)
_SPLIT_TEXT = Text(
    "„{key}“ hat keinen Wert. In {{…}} trennt ein Komma Einträge: Setzen Sie Text mit Komma in Anführungszeichen.",
    "“{key}” has no value. Within {{…}} a comma separates entries: put text with a comma in quotes.",
)


@dataclass(slots=True)
class YamlFile:
    """`faults` are by line. If the file is not `whole`, its data could not be read at all."""

    data: Any = None
    whole: bool = True
    lines: dict[KeyPath, int] = field(default_factory=dict)
    faults: list[tuple[int, KeyPath, Text]] = field(default_factory=list)

    def line_of(self, path: KeyPath) -> int:
        """The line of a key, or of the nearest one that holds it."""
        while path and path not in self.lines:
            path = path[:-1]
        return self.lines.get(path, 1)


class _Unreadable(Exception):
    pass


def read_yaml(text: str) -> YamlFile:
    reader = _Reader(text)
    try:
        reader.read_document()
    except _Unreadable as unreadable:
        reader.give_up(*unreadable.args)
    except yaml.MarkedYAMLError as error:
        reader.give_up(*_syntax_fault(error, text.split("\n")))
    return reader.file


@lru_cache(maxsize=3)
def shared_yaml(text: str) -> YamlFile:
    """For a text that is read again and again, as while it is edited. Nobody may change what this returns."""
    return read_yaml(text)


def _syntax_fault(error: yaml.MarkedYAMLError, lines: list[str]) -> tuple[int, Text]:
    """YAML may notice a fault many lines after the bracket or quote that causes it."""
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    if line <= len(lines) and re.match(r" *\t", lines[line - 1]):
        return line, _TAB
    if line <= len(lines) and lines[line - 1].startswith("```"):
        return line, _FENCE
    first = error.context_mark.line + 1 if error.context_mark else line
    if "simple key" in (error.context or ""):
        line = first
    start = Text(" ab Zeile {line}", " from line {line} on").format(line=first) if first < line else ""
    return line, _NOT_YAML.format(why=error.problem, start=start)


class _Reader:
    def __init__(self, text: str) -> None:
        self.text = text
        self.file = YamlFile()
        self.events: Iterator[Any] = yaml.parse(text, _Loader)
        self.anchors: dict[str, tuple[Any, int]] = {}
        # Where each map stands, by its identity, so that a fault in a merged key names the line that holds it.
        self.places: dict[int, KeyPath] = {}
        self.values = self.aliased = 0
        self.previous: Any = None

    def give_up(self, line: int, fault: Text) -> None:
        self.file.whole = False
        self.file.faults.append((line, (), fault))

    def read_document(self) -> None:
        if control := _CONTROL.search(self.text):
            raise _Unreadable(self.text.count("\n", 0, control.start()) + 1, _control_character(control[0]))
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if self.file.data is not None:
                    text = Text(
                        "Die Datei darf nur ein YAML-Dokument enthalten.", "The file may hold only one YAML document."
                    )
                    raise _Unreadable(_line(event), text)
                self.file.data = self.node(event, (), flow=False) or None

    def node(self, event: Any, path: KeyPath, *, flow: bool) -> Any:
        self.file.lines.setdefault(path, _line(event))
        if len(path) > DEEPEST_NESTING:
            text = Text("Mehr als {most} Ebenen sind nicht möglich.", "More than {most} levels are not possible.")
            raise _Unreadable(_line(event), text.format(most=DEEPEST_NESTING))
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            text = Text("YAML-Tags wie „{tag}“ sind nicht möglich.", "YAML tags such as “{tag}” are not possible.")
            raise _Unreadable(_line(event), _QUOTE_IT.format(fault=text.format(tag=event.tag), sign="!"))
        before = self.values
        self.values += 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(path, flow=bool(event.flow_style))
        else:
            value = self.mapping(path, flow=bool(event.flow_style))
            self.places[id(value)] = path
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before)
        return value

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def sequence(self, path: KeyPath, *, flow: bool) -> Any:
        items, split = [], False
        for index, event in enumerate(self.until(yaml.SequenceEndEvent)):
            if flow and self.splits_number(event):
                self.refuse_split(event, path)
                split = True
            items.append(self.node(event, (*path, index), flow=flow))
        return UNREAD if split else items

    def refuse_split(self, event: Any, path: KeyPath) -> None:
        whole = self.previous.value.split()[-1]
        text = _SPLIT_NUMBER.format(number=f"{whole},{event.value}", pointed=f"{whole}.{event.value}")
        self.file.faults.append((_line(event), path, text))

    def scalar(self, event: Any) -> str:
        value: str = event.value
        if event.style == '"' and (control := _CONTROL.search(value)):
            raise _Unreadable(_line(event), _control_character(control[0]))
        self.previous = event
        return value

    def splits_number(self, event: Any) -> bool:
        before = self.previous
        if (
            before is None
            or type(event) is not type(before)
            or before.style
            or event.style
            or not (before.value[-1:].isdigit() and event.value[:1].isdigit())
        ):
            return False
        end, start = before.end_mark, event.start_mark
        return bool(end.line == start.line and end.column + 1 == start.column)

    def mapping(self, path: KeyPath, *, flow: bool) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        merges: list[tuple[int, Any]] = []
        last, runs_on = "", False
        for event in self.until(yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise _Unreadable(_line(event), Text("Ein Schlüssel muss ein Wort sein.", "A key must be a word."))
            if split := flow and self.splits_number(event):
                self.refuse_split(event, (*path, last))
            name = self.scalar(event).strip()
            self.file.lines.setdefault((*path, name), _line(event))
            value = self.node(next(self.events), (*path, name), flow=flow)
            if runs_on:
                continue
            if split:
                entries[last] = UNREAD
                continue
            if flow and value == "":
                self.file.faults.append(
                    (_line(event), path, (_NO_SPACE if ":" in name else _SPLIT_TEXT).format(key=name))
                )
                entries[name.partition(":")[0]] = UNREAD
            elif name == "<<":
                merges.append((_line(event), value))
            elif name in entries:
                text = Text(
                    "Der Schlüssel steht schon in Zeile {line}. Streichen Sie einen der beiden.",
                    "The key already stands in line {line}. Remove one of the two.",
                )
                if name == "id" and len(path) == 2:
                    # The remaining keys are another position's, and would all be refused in this one.
                    text, runs_on = _NO_DASH, True
                self.file.faults.append((_line(event), (*path, name), text.format(line=self.file.lines[(*path, name)])))
            else:
                entries[name] = value
            last = name
        return self.merged(merges, entries, path) | entries if merges else entries

    def merged(self, merges: list[tuple[int, Any]], own: dict[str, Any], path: KeyPath) -> dict[str, Any]:
        """In `<<: [*a, *b]` the first wins. YAML does not say which of two `<<` wins, so they must agree."""
        merged: dict[str, Any] = {}
        for line, value in merges:
            maps = value if isinstance(value, list) else [value]
            if not all(isinstance(one, dict) for one in maps):
                text = Text(
                    "`<<` übernimmt Schlüssel mit Werten: Schreiben Sie `<<: *a` oder `<<: [*a, *b]`.",
                    "`<<` takes over keys with values: write `<<: *a` or `<<: [*a, *b]`.",
                )
                self.file.faults.append((line, (*path, "<<"), text))
                continue
            sources = {name: one for one in reversed(maps) for name in one if name not in own}
            for name, source in sources.items():
                if merged.setdefault(name, source[name]) != source[name]:
                    text = Text(
                        "Zwei `<<` geben verschiedene Werte. Schreiben Sie `<<: [*a, *b]`: Dort gilt der erste.",
                        "Two `<<` give different values. Write `<<: [*a, *b]`, in which the first one wins.",
                    )
                    self.file.faults.append((line, (*path, name), text))
                self.file.lines.setdefault((*path, name), self.file.line_of((*self.places[id(source)], name)))
        return merged

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            text = Text(
                "Der Anker „{name}“ ist bis hierher nicht definiert.", "The anchor “{name}” is not defined up to here."
            )
            raise _Unreadable(_line(event), _QUOTE_IT.format(fault=text.format(name=event.anchor), sign="*"))
        value, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MOST_ALIASED_VALUES:
            text = Text(
                "YAML-Aliase dürfen höchstens {most} Werte ergeben.",
                "YAML aliases may expand to at most {most} values.",
            )
            raise _Unreadable(_line(event), text.format(most=MOST_ALIASED_VALUES))
        return value


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _control_character(character: str) -> Text:
    text = Text("Das Steuerzeichen U+{code} ist nicht erlaubt.", "The control character U+{code} is not allowed.")
    return text.format(code=f"{ord(character):04X}")
