"""One change to the text of a project file. Each is read back, and refused unless it did exactly what was asked."""

import re
from collections.abc import Callable
from typing import Any

from calcdoc.core.refusal import KeyPath, Refusal
from calcdoc.core.text import Text
from calcdoc.project.editing import anchors, spelling
from calcdoc.project.editing.spans import Span, column_of, line_end, line_start, next_line, spans_of
from calcdoc.project.editing.spelling import Value
from calcdoc.project.yaml_reader import shared_yaml

_NOT_POSSIBLE = Text(
    "Diese Änderung lässt sich nicht schreiben, ohne anderes zu verändern. Nehmen Sie sie im Texteditor vor.",
    "This change cannot be written without altering something else. Make it in a text editor.",
)


def home_of(text: str, path: KeyPath) -> KeyPath:
    """Where a value is written. That is elsewhere if it comes through an alias or `<<`."""
    found = spans_of(text).find(path)
    return found.resolved.path if found else path


def sharers_of(text: str, path: KeyPath) -> list[KeyPath]:
    """The aliases through which a value that is written at this path reaches other places."""
    reached = [path]
    # An alias follows its anchor, so one pass also finds those that lead through others.
    for alias in spans_of(text).walk():
        if alias.target and any(one[: len(alias.target.path)] == alias.target.path for one in reached):
            reached.append(alias.path)
    return reached[1:]


def set_value(text: str, path: KeyPath, value: Value) -> str:
    """At this place alone if the value comes from elsewhere. Aliases of this place follow it.

    A path from `home_of` may lead through `<<`, into a map that is written there.
    """
    if "<<" in path:
        span = next((one for one in spans_of(text).walk() if one.path == path), None)
        if span is None:
            raise Refusal(_NOT_POSSIBLE)
        return _checked(text, _replaced(text, span, value), path, lambda parent: _put(parent, path[-1], value))
    return _checked(text, _set(text, spans_of(text), path, value), path, lambda parent: _put(parent, path[-1], value))


def remove(text: str, path: KeyPath) -> str:
    """A key that comes through `<<` shows again."""
    root = spans_of(text)
    parent = root.find(path[:-1])
    if parent is None or parent.child(path[-1]) is None:
        return text
    if parent.path != path[:-1] or parent.target or path[-1] not in parent.children or len(parent.entries) == 1:
        return set_value(text, path[:-1], _changed_copy(text, path[:-1], lambda node: node.pop(path[-1])))
    start, end = _entry(text, parent, parent.children[path[-1]])
    edited = text[:start] + text[end:]

    def drop(node: Any) -> None:
        node.pop(path[-1])
        if parent.merges and path[-1] in (after := _at(shared_yaml(edited).data, path[:-1]) or {}):
            node[path[-1]] = after[path[-1]]

    return _checked(text, edited, path, drop)


def insert(text: str, path: KeyPath, value: Value) -> str:
    """An item of a list, at the index with which the path ends."""
    holder, index = spans_of(text).find(path[:-1]), int(path[-1])
    if holder is None or holder.kind != "list" or holder.path != path[:-1] or not holder.children:
        items = _copy(_at(shared_yaml(text).data, path[:-1]) or [])
        return set_value(text, path[:-1], [*items[:index], value, *items[index:]])
    near = holder.children[min(index, len(holder.children) - 1)]
    spread = near.kind == "map" and not near.flow
    written = (
        spelling.on_one_line(value) if holder.flow else spelling.item_of(value, column_of(text, near), spread=spread)
    )
    return _checked(text, _added(text, holder, index, written), path, lambda items: items.insert(index, value))


def duplicate(text: str, path: KeyPath) -> str:
    """An item of a list once more, right after itself, with its comments and its spelling."""
    holder, index = spans_of(text).find(path[:-1]), int(path[-1])
    value = _copy(_at(shared_yaml(text).data, path))
    if holder is None or holder.kind != "list" or holder.path != path[:-1]:
        return insert(text, (*path[:-1], index + 1), value)
    item = holder.children[index]
    written = anchors.for_a_copy(text, item, *_extent(text, item)).lstrip(" ")
    return _checked(text, _added(text, holder, index + 1, written), path, lambda items: items.insert(index, value))


def move(text: str, path: KeyPath, index: int) -> str:
    """An item of a list to another index, with its comments. An anchor goes to the use that then comes first."""
    holder, old = spans_of(text).find(path[:-1]), int(path[-1])

    def moved(items: Any) -> None:
        items.insert(index, items.pop(old))

    if holder is None or holder.kind != "list" or holder.path != path[:-1]:
        return set_value(text, path[:-1], _changed_copy(text, path[:-1], moved))
    if (renamed := anchors.told_apart(text, holder.children[old])) != text:
        return move(renamed, path, index)
    items, reordering = holder.entries, anchors.Reordering(text, holder)
    ranges = [_extent(text, item) for item in items]
    moved(items)
    pieces = [reordering.written([item], *_extent(text, item)) for item in items]
    edited = text
    for (start, end), piece in reversed(list(zip(ranges, pieces, strict=True))):
        edited = edited[:start] + _with_line_ends(text, piece) + edited[end:]
    return _checked(text, edited, path, moved)


def handed_on(text: str, path: KeyPath) -> str:
    """The same data, with each anchor at or within this path moved to its first alias outside.

    The place can then be changed or removed alone, and the others still share their value.
    """
    edited, before = text, shared_yaml(text).data
    while True:
        aliases = [one for one in spans_of(edited).walk() if one.target and one.target.path[: len(path)] == path]
        first = next((one for one in aliases if one.path[: len(path)] != path), None)
        if first is None:
            break
        target, anchor = first.resolved, "&" + edited[first.start + 1 : first.end]
        value = _copy(_at(before, as_read(target.path)))
        if target.path[-1] == "<<":
            value = {name: item for name, item in value.items() if target.child(name)}
        written = spelling.on_one_line(value)
        edited = f"{edited[: first.start]}{anchor} {written}{edited[first.end :]}"
        if not any(one.target is target for one in aliases[: aliases.index(first)]):
            at = edited.rindex(anchor, 0, target.start)
            edited = edited[:at] + edited[at + len(anchor) :].lstrip(" ")
    if shared_yaml(edited).data != before:
        raise Refusal(_NOT_POSSIBLE)
    return edited


def as_read(path: KeyPath) -> KeyPath:
    """Where a value that is written under `<<` shows in the data."""
    return tuple(name for name in path if name != "<<")


def _set(text: str, root: Span, path: KeyPath, value: Value) -> str:
    holder, depth = root, 0
    while depth < len(path) - 1 and (child := holder.children.get(path[depth])) and child.kind in ("map", "list"):
        holder, depth = child, depth + 1
    name, rest = path[depth], path[depth + 1 :]
    own = holder.children.get(name)
    if rest and own and own.target and own.target.kind == "map":
        inner = _nested(_at(shared_yaml(text).data, path[: depth + 2]), rest[1:], value)
        entry = spelling.on_one_line({str(rest[0]): inner})[1:]
        return f"{text[: own.start]}{{<<: {text[own.start : own.end]}, {entry}{text[own.end :]}"
    if rest:
        value = _nested(_at(shared_yaml(text).data, path[: depth + 1]), rest, value)
    if own:
        return _replaced(text, own, value)
    if holder.kind != "map":
        raise Refusal(_NOT_POSSIBLE)
    if holder.flow:
        return _added(text, holder, len(holder.entries), spelling.on_one_line({str(name): value})[1:-1])
    written = spelling.entry_of(str(name), value, column_of(text, holder.entries[0]))
    return _added(text, holder, len(holder.entries), written)


def _replaced(text: str, span: Span, value: Value) -> str:
    if span.in_flow or (span.flow and not isinstance(value, str) and "\n" not in spelling.after_key(value, 0)):
        plain = isinstance(value, str) and spelling.scalar(value, in_flow=True, style=span.style)
        return text[: span.start] + (plain or spelling.on_one_line(value)) + text[span.end :]
    column, is_item = column_of(text, span), isinstance(span.path[-1], int)
    written = spelling.item_of(value, column)[1:] if is_item else spelling.after_key(value, column, span.style)
    start, end = len(text[: span.start].rstrip()), span.end
    comment = text[end : line_end(text, end)]
    if "#" in text[span.entry : start]:
        # A comment stands between the key and its value.
        start = span.entry + len(text[span.entry : start].partition("#")[0].rstrip())
        comment = text[start : line_end(text, start)]
    if written.startswith(" ") and "\n" not in written and line_start(text, span.start) <= start < span.start:
        return text[: span.start] + written[1:] + text[end:]
    first, _, others = written.partition("\n")
    written = first + comment + ("\n" + others if others else "")
    return text[:start] + _with_line_ends(text, written) + text[line_end(text, end) :]


def _added(text: str, holder: Span, index: int, written: str) -> str:
    entries = holder.entries
    if holder.flow:
        if index < len(entries):
            return f"{text[: entries[index].entry]}{written}, {text[entries[index].entry :]}"
        at = entries[-1].end if entries else holder.end - 1
        return f"{text[:at]}{', ' * bool(entries)}{written}{text[at:]}"
    apart = len(entries) > 1 and re.search(r"(\r\n|\n|\r(?!\n)) *[\r\n]", text[entries[-2].end : entries[-1].entry])
    written, gap = " " * column_of(text, entries[0]) + written, "\n\n" if apart and holder.kind == "list" else "\n"
    if index < len(entries):
        at = _own_lines(text, entries[index])[0]
        return text[:at] + _with_line_ends(text, written + gap) + text[at:]
    at = _own_lines(text, entries[-1])[1]
    return text[:at] + _with_line_ends(text, gap + written) + text[at:]


def _entry(text: str, holder: Span, span: Span) -> tuple[int, int]:
    """All that goes when an entry is removed."""
    entries = holder.entries
    index = entries.index(span)
    if holder.flow or text[line_start(text, span.entry) : span.entry].strip():
        return (span.entry, entries[index + 1].entry) if span is not entries[-1] else (entries[index - 1].end, span.end)
    start, end = line_start(text, span.entry), next_line(text, span.end)
    blank_before = (
        start and not text[line_start(text, len(text[:start].removesuffix("\n").removesuffix("\r"))) : start].strip()
    )
    if blank_before and end < len(text) and not text[end : line_end(text, end)].strip():
        end = next_line(text, end)
    return start, end


def _extent(text: str, item: Span) -> tuple[int, int]:
    return (item.entry, item.end) if item.in_flow else _own_lines(text, item)


def _own_lines(text: str, span: Span) -> tuple[int, int]:
    """With the comments right above it, and those below it that are indented further."""
    start = line_start(text, span.entry)
    while start:
        above = line_start(text, len(text[:start].removesuffix("\n").removesuffix("\r")))
        line = text[above:start]
        if not line.lstrip().startswith("#") or len(line) - len(line.lstrip()) > column_of(text, span):
            break
        start = above
    below = re.compile(rf"(?:(?:\r\n?|\n) {{{column_of(text, span) + 1},}}#[^\r\n]*)*")
    end = line_end(text, span.end)
    return start, found.end() if (found := below.match(text, end)) else end


def _with_line_ends(text: str, written: str) -> str:
    first = re.search(r"\r\n|\r|\n", text)
    return written.replace("\n", first[0]) if first else written


def _copy(data: Any) -> Any:
    """Without the sharing that aliases bring."""
    if isinstance(data, dict):
        return {name: _copy(item) for name, item in data.items()}
    return [_copy(item) for item in data] if isinstance(data, list) else data


def _at(data: Any, path: KeyPath) -> Any:
    for name in path:
        within = isinstance(data, list) and isinstance(name, int) and name < len(data)
        data = data[name] if within else data.get(name) if isinstance(data, dict) else None
    return data


def _put(parent: Any, name: str | int, value: Value) -> None:
    parent[name] = value


def _nested(old: Any, path: KeyPath, value: Value) -> Any:
    """A copy of `old` with the value at that path. Maps that are lacking on the way are made."""
    if not path:
        return value
    node = _copy(old) if isinstance(old, list if isinstance(path[0], int) else dict) else {}
    if isinstance(path[0], int) and _at(node, path[:1]) is None:
        raise Refusal(_NOT_POSSIBLE)
    node[path[0]] = _nested(_at(node, path[:1]), path[1:], value)
    return node


def _changed_copy(text: str, path: KeyPath, change: Callable[[Any], object]) -> Any:
    node = _copy(_at(shared_yaml(text).data, path))
    change(node)
    return node


def _checked(text: str, edited: str, path: KeyPath, change: Callable[[Any], object]) -> str:
    """`change` does to the data that holds the path what the edit is meant to do."""
    before, after = shared_yaml(text), shared_yaml(edited)
    written, path = path, as_read(path)
    parent = _copy(_at(before.data, path[:-1]))
    parent = parent if isinstance(parent, dict | list) else {}
    change(parent)
    expected = _nested(before.data, path[:-1], parent)
    if not after.whole or len(after.faults) > len(before.faults):
        raise Refusal(_NOT_POSSIBLE)
    # What other places take from this one changes with it.
    for alias in sharers_of(text, written) if "*" in text else ():
        place = alias[: alias.index("<<")] if "<<" in alias else alias
        if place != path[: len(place)]:
            expected = _nested(expected, place, _at(after.data, place))
    if after.data != expected:
        raise Refusal(_NOT_POSSIBLE)
    return edited
