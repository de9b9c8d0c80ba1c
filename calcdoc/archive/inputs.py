"""Which inputs differ between two states, and what each of them means."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from difflib import SequenceMatcher
from functools import cache

from calcdoc.archive.spelling import alike, in_both_languages, worded_pair
from calcdoc.archive.state import PositionState
from calcdoc.archive.values import ABSENT
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.project.header import ProjectInfo
from calcdoc.project.schema import describe_keys

Keys = Mapping[str, str]


@struct
class InputChange:
    key: str
    old: Text
    new: Text
    meaning: Text = NO_TEXT


def position_input_changes(old: PositionState, new: PositionState) -> Iterator[InputChange]:
    for change in input_changes(old.inputs, new.inputs):
        key = ".".join(part for part in change.key.split(".") if not part.isdecimal())
        key = key.rpartition(".")[2] if key.startswith("forces.") else key
        meaning = _meanings(new.type).get(key) or _meanings(old.type).get(key, NO_TEXT)
        was, now = old.words.get(meaning.en), new.words.get(meaning.en)
        if "." not in change.key and was and now and was.de != now.de and was.en != now.en:
            # The sheet's words are better than the file's, unless they hide the author's own values.
            change = (
                change if "=" in change.old.en + change.new.en else replace(change, old=was.wording, new=now.wording)
            )
        meaning = Text("Inhalt der Tabelle", "Content of the table") if key == "table" else _brief(meaning)
        item, _, name = change.key.rpartition(".")
        label = (old if change.new == ABSENT else new).inputs.get(f"{item}.text") if name != "text" else None
        if label:
            meaning = Text.join(filter(None, (Text.literal(*in_both_languages(label)), meaning)), ": ")
        yield replace(change, meaning=meaning)


def project_input_changes(old: Keys, new: Keys) -> list[InputChange]:
    """The date and the name of a revision differ as a matter of course."""
    return [
        replace(change, key=f"project.{change.key}", meaning=_brief(ProjectInfo.meaning(change.key)))
        for change in input_changes(old, new)
        if change.key in ProjectInfo.model_fields and change.key not in ("date", "revision")
    ]


def input_changes(old: Keys, new: Keys) -> Iterator[InputChange]:
    return (InputChange(key, *worded_pair(key, was, now)) for key, was, now in _changed(old, new, ""))


@cache
def _meanings(type_name: str) -> dict[str, Text]:
    try:
        return {key.name: key.meaning for key in reversed(describe_keys(type_name))}
    except Refusal:
        return {}


def _brief(meaning: Text) -> Text:
    """A key's meaning without the advice on how to write it."""
    return Text(*(re.split(r"[:;]| in Markdown|, (?:als|as) ", wording)[0] for wording in (meaning.de, meaning.en)))


def _changed(old: Keys, new: Keys, path: str) -> Iterator[tuple[str, str | None, str | None]]:
    """Walk both trees of keys. The key "" holds the value of the node itself."""
    if old == new:
        return
    if not alike(old.get(""), new.get("")):
        yield path, old.get(""), new.get("")
    before, now = _branches(old), _branches(new)
    names = list(now | before)
    pairs = _aligned(before, now) if all(map(str.isdecimal, names)) else ((name, name) for name in names)
    for was, name in pairs:
        yield from _changed(before.get(was, {}), now.get(name, {}), f"{path}.{name or was}".removeprefix("."))


def _branches(keys: Keys) -> dict[str, dict[str, str]]:
    branches: dict[str, dict[str, str]] = {}
    for key, value in keys.items():
        if key:
            head, _, rest = key.partition(".")
            branches.setdefault(head, {})[rest] = value
    return branches


def _aligned(old: Mapping[str, Keys], new: Mapping[str, Keys]) -> Iterator[tuple[str, str]]:
    """Pair the items of two lists, so that one which is put in does not change all that follow it."""
    names = [list(items) for items in (old, new)]
    if any(numbers != [str(count + 1) for count in range(len(numbers))] for numbers in names):
        yield from ((name, name) for name in {**new, **old})
        return
    before, now = ([tuple(sorted(item.items())) for item in items.values()] for items in (old, new))
    for kind, start, end, new_start, new_end in SequenceMatcher(None, before, now, autojunk=False).get_opcodes():
        if kind != "equal":
            lost, gained = names[0][start:end], names[1][new_start:new_end]
            by_subject = {_subject(old[name]): name for name in lost}
            paired = {name: by_subject.pop(_subject(new[name]), "") for name in gained}
            rest = [name for name in lost if name not in paired.values()]
            yield from ((was or (rest.pop(0) if rest else ""), name) for name, was in paired.items())
            yield from ((name, "") for name in rest)


def _subject(item: Keys) -> tuple[str, str]:
    """What tells an item from its neighbours even when it is edited: its first key, and the name that it defines."""
    key, value = next(iter(item.items()))
    return key, value.partition(" = ")[0]
