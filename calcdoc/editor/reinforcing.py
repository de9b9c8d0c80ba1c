"""Entering the reinforcement that a sheet suggests."""

from collections.abc import Sequence

from calcdoc.core.refusal import KeyPath, Refusal
from calcdoc.core.text import Text
from calcdoc.design.reinforcement.search import Suggested
from calcdoc.editor.values import Change, changed, value_at
from calcdoc.positions.registry import OwnTypes
from calcdoc.project.editing.spelling import Value
from calcdoc.project.results import PositionResult
from calcdoc.project.yaml_reader import shared_yaml


def suggestions_of(position: PositionResult | None) -> list[Suggested]:
    """Those that can be entered with one click."""
    if not position:
        return []
    notices = (text for text in position.record.notices if isinstance(text, Suggested))
    return [one for one in notices if one.places or position.type in ("notch", "hole")]


def reinforced(text: str, index: int, suggestions: Sequence[Suggested], types: OwnTypes) -> str:
    """With the first suggestion, in this position alone."""
    if not suggestions:
        raise Refusal(Text("Das Blatt schlägt keine Verstärkung vor.", "The sheet suggests no reinforcement."))
    keys: dict[str, Value] = dict(suggestions[0].keys)
    entries: dict[KeyPath, list[int]] = {}
    for place in suggestions[0].places or [()]:
        entries.setdefault(("positions", index, *place[:2]), []).extend(map(int, place[3:]))
    # From the last, since an entry may be split in two.
    for path, holes in sorted(entries.items(), reverse=True):
        for change in _changes(value_at(shared_yaml(text).data, path), path, holes, keys):
            text = changed(text, change, "here", types)
    return text


def _changes(entry: object, path: KeyPath, holes: list[int], keys: dict[str, Value]) -> list[Change]:
    """Screws are found for one opening. Where its entry has other holes too, it gets an entry of its own."""
    places = value_at(entry, ("at",))
    if not isinstance(entry, dict) or not isinstance(places, list) or len(places) == len(holes):
        return [Change("set", (*path, "reinforcement"), keys)]
    own: dict[str, Value] = {**entry, "at": [places[hole] for hole in sorted(holes)], "reinforcement": keys}
    removals = [Change("set", (*path, "at", hole)) for hole in sorted(holes, reverse=True)]
    return [*removals, Change("insert", (*path[:-1], int(path[-1]) + 1), own)]
