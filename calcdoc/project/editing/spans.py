"""Where each key and value stands in the text of a YAML file."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal

import yaml

from calcdoc.core.refusal import KeyPath


@dataclass(eq=False)
class Span:
    """A value from `start` to `end`, without its anchor. Its entry in a map or list begins at `entry`.

    An alias has the value that it stands for as its `target`. An anchor's `&` stands at `anchor_at`.
    """

    kind: Literal["scalar", "list", "map", "alias"]
    path: KeyPath
    start: int
    end: int
    in_flow: bool
    flow: bool = False
    style: str = ""
    value: str = ""
    entry: int = 0
    anchor: str = ""
    anchor_at: int = 0
    target: "Span | None" = None
    children: dict[str | int, "Span"] = field(default_factory=dict)
    merges: list["Span"] = field(default_factory=list)

    @property
    def resolved(self) -> "Span":
        return self.target or self

    @property
    def entries(self) -> list["Span"]:
        return sorted((*self.children.values(), *self.merges), key=lambda child: child.entry)

    def child(self, name: str | int) -> "Span | None":
        """Also one that comes through an alias or `<<`."""
        node = self.resolved
        if name in node.children:
            return node.children[name]
        merged = (
            one for merge in node.merges for one in (merge.children.values() if merge.kind == "list" else [merge])
        )
        return next(filter(None, (one.child(name) for one in merged)), None)

    def find(self, path: KeyPath) -> "Span | None":
        node: Span | None = self
        for name in path:
            node = node.child(name) if node else None
        return node

    def walk(self) -> Iterator["Span"]:
        yield self
        for child in self.entries:
            yield from child.walk()


@lru_cache(maxsize=2)
def spans_of(text: str) -> Span:
    """The text must be valid YAML. The loader written in C would count bytes, not characters."""
    events: Iterator[Any] = yaml.parse(text, yaml.BaseLoader)
    anchors: dict[str, Span] = {}

    def read(event: Any, path: KeyPath, in_flow: bool) -> Span:
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, yaml.AliasEvent):
            return Span("alias", path, start, end, in_flow, target=anchors[str(event.anchor)])
        if event.anchor:
            start = min(_after_blanks(text, start + 1 + len(event.anchor)), end)
        if isinstance(event, yaml.ScalarEvent):
            end = start + len(text[start:end].rstrip())
            span = Span("scalar", path, start, end, in_flow, style=event.style or "", value=event.value)
        else:
            span = Span("list" if isinstance(event, yaml.SequenceStartEvent) else "map", path, start, end, in_flow)
            span.flow = bool(event.flow_style)
            fill(span)
        if event.anchor:
            anchors[event.anchor] = span
            span.anchor, span.anchor_at = event.anchor, text.index("&", event.start_mark.index)
        return span

    def fill(span: Span) -> None:
        while not isinstance(event := next(events), yaml.CollectionEndEvent):
            entry = event.start_mark.index
            if span.kind == "list":
                name: str | int = len(span.children)
                entry = entry if span.flow else _dash_before(text, entry)
            else:
                name, event = event.value.strip(), next(events)
            child = read(event, (*span.path, name), span.flow)
            child.entry = entry
            if name == "<<":
                span.merges.append(child)
            else:
                span.children[name] = child
        if span.flow:
            assert event.end_mark
            span.end = event.end_mark.index
        else:
            span.start, span.end = span.entries[0].entry, span.entries[-1].end

    return read(next(event for event in events if isinstance(event, yaml.NodeEvent)), (), False)


def _after_blanks(text: str, index: int) -> int:
    while text[index : index + 1] in (" ", "\t"):
        index += 1
    return index


def _dash_before(text: str, index: int) -> int:
    """An item may begin on a later line than its dash, with comments between."""
    while True:
        start = line_start(text, index)
        code = text[start:index].partition("#")[0].rstrip()
        if code.endswith("-"):
            return start + len(code) - 1
        index = start - 1


def column_of(text: str, span: Span) -> int:
    return span.entry - line_start(text, span.entry)


def line_start(text: str, index: int) -> int:
    return max(text.rfind("\n", 0, index), text.rfind("\r", 0, index)) + 1


def line_end(text: str, index: int) -> int:
    """Before the line's break."""
    return min((found for mark in "\r\n" if (found := text.find(mark, index)) >= 0), default=len(text))


def next_line(text: str, index: int) -> int:
    end = line_end(text, index)
    return min(end + (2 if text.startswith("\r\n", end) else 1), len(text))
