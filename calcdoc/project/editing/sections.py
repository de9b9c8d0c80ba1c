"""Writing new sections into a project file, in the author's units and spelling."""

import re
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from typing import Any

from calcdoc.core.numbers import shortest
from calcdoc.core.quantity import Quantity, read_quantity
from calcdoc.core.refusal import KeyPath, Refusal
from calcdoc.core.text import Text
from calcdoc.inputs.partial import read_key
from calcdoc.inputs.reading import Reading
from calcdoc.project.drafts import Draft
from calcdoc.project.editing.edits import set_value
from calcdoc.project.faults import REFUSED
from calcdoc.project.loading import Project
from calcdoc.project.sizing import Sizing
from calcdoc.project.yaml_reader import shared_yaml

_NUMBER = re.compile(r"\d*[.,]?\d+")
_SHARED = Text(
    "Ein Querschnitt wird über einen Anker geteilt und lässt sich nicht allein ändern. Es wurde nichts geschrieben.",
    "A section is shared through an anchor, and cannot be changed alone. Nothing was written.",
)


def with_sections(text: str, project: Project, sizings: Sequence[Sizing]) -> str:
    """The project's text with each position's lightest section. Whatever shared an old value keeps it."""
    data, drafts = shared_yaml(text).data, {draft.id: draft for draft in project.drafts}
    index_of = {" ".join(str(one["id"]).split()): index for index, one in enumerate(data["positions"])}
    wanted = _with_defaults(data)
    for id, present, best, _ in sizings:
        for name, value in best[0].section.keys.items() if best else ():
            if value != present.section.keys[name]:
                wanted["positions"][index_of[id]][name] = _spelt(drafts[id], name, value, project.reading)
    # An alias follows its anchor, so setting values from the top also mends those that an earlier one took along.
    done: set[KeyPath] = set()
    while difference := next(_differences(wanted, _with_defaults(shared_yaml(text).data), ()), None):
        if difference[0] in done:
            raise Refusal(_SHARED)
        done.add(difference[0])
        text = set_value(text, *difference)
    return text


def _with_defaults(data: Mapping[str, Any]) -> dict[str, Any]:
    """Without the sharing that aliases bring."""
    defaults = data.get("defaults") or {}
    own = {name.casefold(): keys for name, keys in defaults.items() if isinstance(keys, dict)}
    positions = [deepcopy(own.get(one["type"].casefold(), {}) | one) for one in data["positions"]]
    return {**data, "positions": positions}


def _differences(wanted: Any, found: Any, path: KeyPath) -> Iterator[tuple[KeyPath, Any]]:
    if isinstance(wanted, dict):
        if wanted.keys() != found.keys():
            raise Refusal(_SHARED)
        for name in wanted:
            yield from _differences(wanted[name], found[name], (*path, name))
    elif isinstance(wanted, list):
        for index, item in enumerate(wanted):
            yield from _differences(item, found[index], (*path, index))
    elif wanted != found:
        yield path, wanted


def _spelt(draft: Draft, name: str, value: Quantity | str, reading: Reading) -> str:
    """What was typed, with other numbers, if that reads as the new value."""
    typed, meant = str(draft.keys[name]), read_key(draft.kind.model, name, value, reading)
    if isinstance(value, Quantity):
        numbers = [shortest(value.to(read_quantity(typed, reading.decimal).unit.name).magnitude)]
    else:
        numbers = _NUMBER.findall(value)
    old = _NUMBER.findall(typed)
    mark = "," if "," in typed else "." if "." in typed or reading.decimal != "comma" else ","
    # A square hollow section may name its side once.
    numbers = numbers[-len(old) :]
    for written in ([_padded(new, one) for new, one in zip(numbers, old, strict=False)], numbers):
        pieces = zip(_NUMBER.split(typed), [*(one.replace(".", mark) for one in written), ""], strict=False)
        spelt = "".join(words + number for words, number in pieces)
        try:
            if read_key(draft.kind.model, name, spelt, reading) == meant:
                return spelt
        except REFUSED:
            continue
    return str(value)


def _padded(number: str, old: str) -> str:
    """With at least as many decimals as the old one."""
    whole, _, decimals = number.partition(".")
    decimals = decimals.ljust(len(old.replace(",", ".").partition(".")[2]), "0")
    return f"{whole}.{decimals}" if decimals else whole
