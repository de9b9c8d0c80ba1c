"""Where the keys of a project name a position."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

from calcdoc.core.refusal import KeyPath
from calcdoc.project.defaults import filled

_ONLY_NAME = ("position", "shear_wall")
_NAME_A_POSITION = ("from", *_ONLY_NAME)
_WORDS = ("id", "title", "remarks", "text", "heading", "source", "accept")
_VALUE = re.compile(r"\s*(?:\w+\s*=\s*)?(?:from|aus)\s+", re.IGNORECASE)
_SUPPORT = re.compile(r"\s*(?:(?:from|aus)\s+)?")


class Reference(NamedTuple):
    """The value at `path` reads `before`, `id`, `after`."""

    path: KeyPath
    before: str
    id: str
    after: str


def id_of(position: Any) -> str:
    return " ".join(str(position.get("id", "")).split()) if isinstance(position, dict) else ""


def positions_of(data: Mapping[str, Any]) -> list[Any]:
    positions = data.get("positions")
    return positions if isinstance(positions, list) else []


def references_in(node: Any, ids: Collection[str], path: KeyPath = ()) -> Iterator[Reference]:
    if isinstance(node, dict | list):
        for name, item in node.items() if isinstance(node, dict) else enumerate(node):
            if name not in _WORDS:
                yield from references_in(item, ids, (*path, name))
    elif isinstance(node, str) and path:
        if path[-1] in _NAME_A_POSITION and node.strip() in ids:
            yield Reference(path, "", node.strip(), "")
        elif lead := (_SUPPORT if path[-1] == "reaction" else _VALUE).match(node):
            turned = re.compile(r"[-−–]\s*").match(node, lead.end())
            for start in (lead.end(), *([turned.end()] if turned else ())):
                # Ids may hold points, so the longest is meant.
                ends = (end for end in range(len(node) - 1, start, -1) if node[end] == ".")
                if end := next((end for end in ends if node[start:end] in ids), 0):
                    yield Reference(path, node[:start], node[start:end], node[end:])
                    return


def sources_of(data: Mapping[str, Any], rows: Collection[str] = (), *, only_taken: bool = False) -> dict[str, set[str]]:
    """For each position, those that it names, also through its type's defaults. `rows` are the ids in schedules.

    With `only_taken`, a bracing's walls and a floor's girder are left out, as they may take from it in turn.
    """
    positions = {id_of(one): one for one in positions_of(data) if isinstance(one, dict)}
    defaults = data["defaults"] if isinstance(data.get("defaults"), dict) else {}

    def keys(position: dict[str, Any]) -> dict[str, Any]:
        own = defaults.get(str(position.get("type")))
        return filled(own if isinstance(own, dict) else {}, position)

    ids = {*positions, *rows}
    left_out = _ONLY_NAME if only_taken else ()
    return {
        id: {one.id for one in references_in(keys(raw), ids) if one.path[-1] not in left_out}
        for id, raw in positions.items()
    }


def takers_of(sources: Mapping[str, Collection[str]]) -> dict[str, list[str]]:
    takers: dict[str, list[str]] = {id: [] for id in sources}
    for id, named in sources.items():
        for source in named:
            takers[source].append(id)
    return takers


def reached_from(id: str, links: Mapping[str, Collection[str]]) -> set[str]:
    """With itself."""
    reached, waiting = {id}, [id]
    while waiting:
        new = set(links.get(waiting.pop(), ())) - reached
        reached |= new
        waiting += new
    return reached
