"""Anchors, when the text that holds them is moved or copied. Lines are parted by a line feed in what is returned."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import count

from calcdoc.project.editing import spelling
from calcdoc.project.editing.spans import Span, column_of, line_end, spans_of

Replacement = tuple[int, int, str]


def told_apart(text: str, item: Span) -> str:
    """YAML lets two anchors have one name. Those that the item uses get names of their own, so that it can move."""
    spans = list(spans_of(text).walk())
    used = {one.resolved.anchor for one in _reached(item)} - {""}
    counts = Counter[str]()
    repeated = []
    for span in spans:
        counts[span.anchor] += 1
        if span.anchor in used and counts[span.anchor] > 1:
            repeated.append(span)
    return _replaced(text, 0, len(text), _renamings(spans, _new_names(text, repeated)))


def for_a_copy(text: str, item: Span, start: int, end: int) -> str:
    """That part of the text without the item's anchors. One that the item uses itself stays, under a new name."""
    spans = list(item.walk())
    targets = {one.target for one in spans}
    changes = list(_renamings(spans, _new_names(text, [one for one in spans if one.anchor and one in targets])))
    for span in (one for one in spans if one.anchor and one not in targets):
        after = _after_anchor(span)
        rest = text[after : line_end(text, after)]
        if rest.strip():
            changes.append((span.anchor_at, after + len(rest) - len(rest.lstrip()), ""))
        elif isinstance(span.path[-1], int) and not text[after : span.start].strip():
            changes.append((span.anchor_at, span.start, ""))
        else:
            changes.append((len(text[: span.anchor_at].rstrip(" ")), after, ""))
    return _with_line_feeds(_replaced(text, start, end, changes))


class Reordering:
    """Writes a list's items in a new order. Each anchor's value stands at whichever of its uses is written first."""

    def __init__(self, text: str, holder: Span) -> None:
        self._text = text
        self._unwritten = {one for item in holder.entries for one in item.walk() if one.anchor}
        self._comments_left: dict[Span, list[str]] = {}

    def written(self, spans: Iterable[Span], start: int, end: int) -> str:
        """That part of the text, in which these values stand."""
        changes = [change for span in spans for change in self._changes(span)]
        return _with_line_feeds(_replaced(self._text, start, end, changes))

    def _changes(self, span: Span) -> Iterator[Replacement]:
        if span.target and self._is_first(span.target):
            yield self._definition(span.target, span)
        elif span.anchor and not self._is_first(span):
            yield self._alias(span)
        else:
            for entry in span.entries:
                yield from self._changes(entry)

    def _is_first(self, value: Span) -> bool:
        first = value in self._unwritten
        self._unwritten.discard(value)
        return first

    def _definition(self, value: Span, alias: Span) -> Replacement:
        text, anchor = self._text, f"&{value.anchor}"
        if value.flow:
            return alias.start, alias.end, f"{anchor} {self.written(value.entries, value.start, value.end)}"
        if alias.in_flow or value.kind == "scalar":
            self._comments_left[value] = _comments_in(text, value)
        if alias.in_flow:
            return alias.start, alias.end, f"{anchor} {self._on_one_line(value)}"
        end, column = line_end(text, alias.end), column_of(text, alias)
        if value.kind == "scalar":
            first, feed, lines = spelling.after_key(value.value, column, value.style).partition("\n")
            return alias.start, end, anchor + first + text[alias.end : end] + feed + lines
        lines = self.written(value.entries, line_end(text, value.anchor_at), line_end(text, value.end))
        return alias.start, end, anchor + text[alias.end : end] + _shifted(lines, column + 2 - _indent(text, value))

    def _alias(self, value: Span) -> Replacement:
        text, alias = self._text, f"*{value.anchor}"
        head_end = line_end(text, value.anchor_at)
        if value.flow or value.in_flow or value.end <= head_end:
            return value.anchor_at, value.end, alias
        inner = "\n" + " " * (column_of(text, value) + 2)
        remark = re.search(r"\s+#.*", text[value.anchor_at : head_end]) if value.style not in ("'", '"') else None
        written = alias + (remark[0] if remark else "")
        if isinstance(value.path[-1], int) and (id := value.child("id")):
            # A position goes on showing its number.
            written = f"<<: {written}{inner}{spelling.entry_of('id', id.resolved.value, 0)}"
        comments = "".join(inner + comment for comment in self._comments_left.get(value, ()))
        return value.anchor_at, line_end(text, value.end), written + comments

    def _on_one_line(self, value: Span) -> str:
        def use(span: Span) -> str:
            one = span.resolved
            if not one.anchor:
                return self._on_one_line(one)
            return f"&{one.anchor} {self._on_one_line(one)}" if self._is_first(one) else f"*{one.anchor}"

        def key(span: Span) -> str:
            return "<<" if span in value.merges else spelling.scalar(str(span.path[-1]), in_flow=True)

        if value.kind == "scalar":
            return spelling.scalar(value.value, in_flow=True, style=value.style)
        if value.kind == "list":
            return "[" + ", ".join(map(use, value.entries)) + "]"
        return "{" + ", ".join(f"{key(one)}: {use(one)}" for one in value.entries) + "}"


def _reached(item: Span) -> set[Span]:
    """What stands in it, and in the values of its aliases."""
    reached, waiting = set[Span](), [item]
    while waiting:
        new = set(waiting.pop().walk()) - reached
        reached |= new
        waiting += (one.target for one in new if one.target)
    return reached


def _new_names(text: str, values: Iterable[Span]) -> dict[Span, str]:
    taken, names = {one.anchor for one in spans_of(text).walk()}, {}
    for value in values:
        stem = re.sub(r"_\d+$", "", value.anchor)
        names[value] = next(name for number in count(2) if (name := f"{stem}_{number}") not in taken)
        taken.add(names[value])
    return names


def _renamings(spans: Iterable[Span], names: dict[Span, str]) -> Iterator[Replacement]:
    for span in spans:
        if span in names:
            yield span.anchor_at, _after_anchor(span), f"&{names[span]}"
        elif span.target and span.target in names:
            yield span.start, span.end, f"*{names[span.target]}"


def _comments_in(text: str, value: Span) -> list[str]:
    """Those on the lines below its anchor."""
    start, end = line_end(text, value.anchor_at), line_end(text, value.end)
    words = ((max(one.start, start), one.end, " ") for one in value.walk() if one.kind == "scalar" and one.end > start)
    return re.findall(r"(?<=\s)#[^\r\n]*", _replaced(text, start, end, words))


def _after_anchor(span: Span) -> int:
    return span.anchor_at + 1 + len(span.anchor)


def _indent(text: str, block: Span) -> int:
    return column_of(text, block.entries[0])


def _shifted(lines: str, by: int) -> str:
    return re.sub(r"\n( *)(?=.)", lambda found: "\n" + " " * max(len(found[1]) + by, 0), lines)


def _with_line_feeds(text: str) -> str:
    return re.sub(r"\r\n?", "\n", text)


def _replaced(text: str, start: int, end: int, changes: Iterable[Replacement]) -> str:
    pieces = []
    for first, last, written in sorted(changes):
        pieces += [text[start:first], written]
        start = last
    return "".join(pieces) + text[start:end]
