"""Which positions take each support's reactions."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from pydantic import BaseModel

from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Heading, Note, Record
from calcdoc.core.text import Text
from calcdoc.design.loads.handover import Handover
from calcdoc.design.passing.force import PassedForce
from calcdoc.design.passing.reaction import Reaction

MOST_TAKERS_NAMED = 12


class Source(NamedTuple):
    """A support's horizontal force is one of its own, as few positions can take it."""

    position: str
    support: str
    horizontal: bool = False


class Taker(NamedTuple):
    """One that `carries` a reaction has it among its loads. Any other only verifies its design value."""

    id: str
    carries: bool


class Outlet(NamedTuple):
    """One that no position takes may have the same reactions as a support that is taken: its `twin`."""

    support: str
    horizontal: bool
    takers: tuple[Taker, ...]
    twin: str = ""

    @property
    def wording(self) -> Text:
        name = Text.literal(f"{self.support} (horizontal)" if self.horizontal else self.support)
        text = Text("{name} (gleich {twin})", "{name} (equal to {twin})")
        return text.format(name=name, twin=self.twin) if self.twin else name


def carried_by(node: object) -> Iterator[Source]:
    """The reactions in any key of a model."""
    holds_horizontal = getattr(node, "takes_horizontal_reactions", False)
    for item in vars(node).values() if isinstance(node, BaseModel) else node if isinstance(node, list) else ():
        if isinstance(item, Handover):
            yield Source(item.position, item.support.name)
            if holds_horizontal:
                yield Source(item.position, item.support.name, horizontal=True)
        else:
            yield from carried_by(item)


def verified_with(values: Iterable[Quantity]) -> Iterator[Source]:
    for force in values:
        if not isinstance(force, PassedForce):
            continue
        support, name = force.behind.support, force.behind.force
        if support:
            yield Source(support.position or force.position, support.name, name.startswith("H_"))
        elif name.startswith("H_") and name.endswith("_d"):
            yield Source(force.position, name[2:-2], horizontal=True)


def outlets_of(id: str, record: Record, takers: Mapping[Source, Sequence[Taker]]) -> tuple[Outlet, ...]:
    forces: dict[Source, list[object]] = {}
    for one in record.values.values():
        if isinstance(one, Reaction) and (one.value or not one.horizontal):
            its = forces.setdefault(Source(id, one.support.name, one.horizontal), [one.horizontal])
            its.append((one.nature, f"{one.value:.6g}"))
    carried = [source for source in forces if any(taker.carries for taker in takers.get(source, ()))]

    def outlet(source: Source) -> Outlet:
        twins = (one.support for one in carried if source not in takers and forces[one] == forces[source])
        return Outlet(source.support, source.horizontal, tuple(takers.get(source, ())), next(twins, ""))

    return tuple(map(outlet, sorted(forces)))


def with_takers(record: Record, outlets: Sequence[Outlet]) -> Record:
    """A member whose reactions go nowhere says nothing, as in a calculation of one position."""
    if not any(outlet.takers for outlet in outlets):
        return record
    taken = (Text.join((one.wording, _named(one.takers)), " → Pos. ") for one in outlets if one.takers)
    text = Text("Auflagerkräfte weitergeleitet: {taken}.", "Reactions passed on: {taken}.")
    sentences = [text.format(taken=Text.join(taken, "; "))]
    if left := [outlet.wording for outlet in outlets if not outlet.takers]:
        text = Text("Von keiner Position übernommen: {left}.", "Taken by no position: {left}.")
        sentences.append(text.format(left=Text.join(left)))
    # What has a page of its own, such as the zones for drilling, is handed out apart.
    entries = record.entries
    end = next((at for at, one in enumerate(entries) if isinstance(one, Heading) and one.new_page), len(entries))
    return replace(record, entries=(*entries[:end], Note(Text.join(sentences, " ")), *entries[end:]))


def _named(takers: Sequence[Taker]) -> Text:
    ids = [taker.id for taker in takers]
    return Text.join(ids[:MOST_TAKERS_NAMED] + ["…"] * (len(ids) > MOST_TAKERS_NAMED))
