"""The layers of a joint belong in turn to its two parts. This finds the keys that hold for each."""

from collections.abc import Iterator, Mapping, Sequence
from math import inf, isclose
from typing import Any

from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.inputs.models import Inputs
from calcdoc.positions.joints.dowel_joint.members import GRID_KEYS, Member, Pattern, SteelMember

TURNED = {"rows": "per_row", "per_row": "rows", "a_1": "a_2", "a_2": "a_1"}


@struct
class Key:
    """Where a value was given: at the joint, or at the part with that `index`."""

    owner: Inputs
    name: str
    index: int | None

    @property
    def given(self) -> Any:
        return getattr(self.owner, self.name)

    @property
    def size(self) -> float:
        """A count, or a length in mm; 0 if it was not given."""
        return float(getattr(self.given, "value", self.given or 0))


@struct
class PartKeys:
    """`member` holds the keys of all its layers, which have the `places` in the list of members."""

    index: int
    member: Member
    places: tuple[int, ...]
    angle: float
    pattern: Mapping[str, Key]
    turned: bool

    @property
    def has_own_grid(self) -> bool:
        return _has_own_grid(self.member)

    def span(self, count: str, spacing: str) -> float:
        return (self.pattern[count].size - 1) * self.pattern[spacing].size


def ordered(members: Sequence[Member]) -> list[int]:
    """The places of the layers. In single shear against a plate, the code's member 1 is the timber."""
    places = list(range(len(members)))
    return places[::-1] if len(members) == 2 and isinstance(members[0], SteelMember) else places


def mismatches(members: Sequence[Member]) -> Iterator[Refusal]:
    if all(isinstance(member, SteelMember) for member in members[:2]):
        text = Text("Zwei Stahlbleche liegen aneinander.", "Two steel plates lie against each other.")
        yield Refusal(text, "members", 1)
    text = Text(
        "Jede zweite Lage gehört zum selben Bauteil. Dessen Lagen dürfen sich nur in `t` unterscheiden.",
        "Every second layer belongs to the same member, whose layers may differ only in `t`.",
    )
    for place, member in enumerate(members):
        for earlier in members[place % 2 : place : 2]:
            if type(member) is not type(earlier):
                yield Refusal(text, "members", place)
                break
            shared = sorted(member.model_fields_set & earlier.model_fields_set - {"t"})
            if differing := [name for name in shared if not _alike(getattr(member, name), getattr(earlier, name))]:
                yield Refusal(text, "members", place, differing[0])
                break


def parts_of(joint: Pattern, members: Sequence[Member]) -> tuple[PartKeys, PartKeys]:
    """The joint's grid lies along the member that is loaded along its grain; one at right angles sees it turned."""
    places = ordered(members)
    merged = [_merged([members[place] for place in places[first::2]]) for first in (0, 1)]
    given = [member.angle.magnitude for member in merged if member.angle]
    # A plate without an angle runs along the timber.
    angles = given if len(given) == 2 else given * 2
    crossing = isclose(abs(angles[0] - angles[1]), 90)
    found: dict[int, PartKeys] = {}
    for side in sorted((0, 1), key=lambda side: isinstance(merged[side], SteelMember)):
        member, other = merged[side], merged[1 - side]
        keys = {
            name: Key(member, name, side + 1) if name in member.model_fields_set else Key(joint, name, None)
            for name in Pattern.model_fields
        }
        turned = crossing and not _has_own_grid(member)
        if isinstance(member, SteelMember):
            for name in set(GRID_KEYS) - member.model_fields_set:
                keys[name] = found[1 - side].pattern[TURNED[name] if crossing else name]
        elif turned := turned and angles[side] > 45 and not (isinstance(other, SteelMember) or _has_own_grid(other)):
            keys |= {name: Key(joint, TURNED[name], None) for name in GRID_KEYS}
        found[side] = PartKeys(side + 1, member, tuple(places[side::2]), angles[side], keys, turned)
    return found[0], found[1]


def misfits(parts: tuple[PartKeys, PartKeys], hole: float) -> Iterator[Refusal]:
    """Impossible geometry. `hole` is the diameter of the holes in timber."""
    lacking = [key for part in parts for key in _lacking(part)]
    for name in dict.fromkeys(key.name for key in lacking):
        yield Pattern.missing(name)
    if lacking:
        return
    for part in parts:
        yield from _tight(part, hole)
    one, two = ({name: part.pattern[name].size for name in GRID_KEYS} for part in parts)
    own = parts[1] if parts[1].has_own_grid else parts[0]
    if one["rows"] * one["per_row"] != two["rows"] * two["per_row"]:
        text = Text(
            "rows × per_row muss in beiden Bauteilen dieselbe Zahl von Verbindungsmitteln ergeben.",
            "rows × per_row must give the same number of fasteners in both members.",
        )
        yield Refusal(text, "members", own.places[0])
    elif isclose(abs(parts[0].angle - parts[1].angle), 90) and not _same_grid(one, {TURNED[n]: two[n] for n in two}):
        text = Text(
            "Die Bauteile kreuzen sich rechtwinklig: rows und a_2 des einen sind per_row und a_1 des anderen.",
            "The members cross at right angles: rows and a_2 of the one are per_row and a_1 of the other.",
        )
        yield Refusal(text, "members", own.places[0])
    elif _parallel(parts) and not _same_grid(one, two):
        text = Text(
            "Die Bauteile sind parallel und brauchen dieselben Reihen und Abstände.",
            "The members are parallel, and need the same rows and spacings.",
        )
        yield Refusal(text, "members", own.places[0])


def _parallel(parts: tuple[PartKeys, PartKeys]) -> bool:
    """Equal oblique angles may lie on either side of the force. A plate without an angle runs along the timber."""
    square = parts[0].angle == parts[1].angle and round(parts[0].angle, 6) in (0, 90)
    return square or not all(part.member.angle for part in parts)


def _has_own_grid(member: Member) -> bool:
    return not member.model_fields_set.isdisjoint(GRID_KEYS)


def _alike(one: Any, other: Any) -> bool:
    return isclose(one.value, other.value) if hasattr(one, "value") and hasattr(other, "value") else bool(one == other)


def _merged(layers: Sequence[Member]) -> Member:
    keys = {name: getattr(layer, name) for layer in layers[::-1] for name in layer.model_fields_set}
    return layers[0].model_copy(update=keys)


def _same_grid(one: Mapping[str, float], two: Mapping[str, float]) -> bool:
    return all(
        one[count] == two[count] and (one[count] == 1 or isclose(one[spacing], two[spacing]))
        for count, spacing in (("rows", "a_2"), ("per_row", "a_1"))
    )


def _lacking(part: PartKeys) -> Iterator[Key]:
    for count, spacing in (("rows", "a_2"), ("per_row", "a_1")):
        if not part.pattern[count].size:
            yield part.pattern[count]
        elif part.pattern[count].size > 1 and not part.pattern[spacing].size:
            yield part.pattern[spacing]


def _tight(part: PartKeys, hole: float) -> Iterator[Refusal]:
    keys, member = dict(part.pattern), part.member
    edges = ("a_3", "a_4")
    if isinstance(member, SteelMember):
        edges, hole = ("e_1", "e_2"), member.d_0.value if member.d_0 else hole + 1
        keys |= {name: Key(member, name, part.index) for name in edges}

    def refusal(text: Text, key: Key) -> Refusal:
        return Refusal(text, *(("members", part.places[0]) if key.owner is member else ()), key.name)

    for count, spacing in (("rows", "a_2"), ("per_row", "a_1")):
        if keys[count].size > 1 and keys[spacing].size <= hole:
            yield refusal(Text("Die Löcher überschneiden sich.", "The holes overlap."), keys[spacing])
    for name in edges:
        if (keys[name].size or inf) <= hole / 2:
            yield refusal(Text("Das Loch schneidet den Rand.", "The hole cuts the edge."), keys[name])
    needed = max(keys["a_4"].size, hole / 2) + part.span("rows", "a_2") + hole / 2
    if not isinstance(member, SteelMember) and (keys["h"].size or inf) <= needed:
        text = Text(
            "Die Reihen passen nicht in die Höhe: Sie brauchen mehr als {needed} mm.",
            "The rows do not fit into the depth: they need more than {needed} mm.",
        )
        yield refusal(text.format(needed=needed), keys["h"])
