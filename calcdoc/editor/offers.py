"""What a field can take from other positions."""

from collections.abc import Iterator

from calcdoc.core.text import Language, Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.site import SiteLoads
from calcdoc.design.passing.force import DesignForce
from calcdoc.design.passing.reaction import Reaction
from calcdoc.editor.calculator import Outcome
from calcdoc.editor.references import reached_from, sources_of, takers_of
from calcdoc.project.results import PositionResult
from calcdoc.project.yaml_reader import shared_yaml

MOST_OFFERS = 2000
_ALL_LOADS = Text("Alle Lasten", "All loads")
_SUPPORT = Text("Auflager {name}, alle Einwirkungen", "Support {name}, all actions")


def offers(outcome: Outcome, taker: str, role: str, key: str, unit: str, language: Language) -> list[dict[str, str]]:
    """`role` is that of the field, `load` for a whole row, or empty for a number. None leads in a circle."""
    takers = takers_of(sources_of(shared_yaml(outcome.source.text).data, only_taken=True))
    barred = {taker} if role == "position" else reached_from(taker, takers)
    return [
        {
            "position": one.title.plain(language),
            "key": name,
            "value": value,
            "text": text.plain(language),
        }
        for one in outcome.positions.values()
        if one.id not in barred and not one.is_chapter
        for name, value, text in _offered(one, role, key, unit)
    ][:MOST_OFFERS]


def _offered(position: PositionResult, role: str, key: str, unit: str) -> Iterator[tuple[str, str, Text]]:
    record, id = position.record, position.id
    if role == "position" and (key != "shear_wall" or position.type == key):
        yield key, id, record.chosen.brief if record.chosen else position.type_title
    if role in ("site", "load") and isinstance(record.offer, SiteLoads):
        yield "from", id, _ALL_LOADS
    if role in ("support", "load"):
        supports = (one.support for one in record.values.values() if isinstance(one, Reaction))
        for name in dict.fromkeys(support.name for support in supports if not support.clamped):
            yield "reaction", f"{id}.{name}", _SUPPORT.format(name=name)
    if not role:
        # Of a member, a design force takes only those values that bring their combinations.
        is_member = any(isinstance(one, DesignForce) for one in record.values.values())
        for name, symbol in record.values.items():
            is_design = isinstance(symbol, DesignForce) if is_member and _is_design(key) else _is_design(name)
            if symbol.dimension is unit_named(unit).dimension and is_design == _is_design(key) and "@" not in name:
                yield key, f"from {id}.{name}", Text.join(filter(None, (symbol.wording, symbol.text)), " · ")


def _is_design(name: str) -> bool:
    words = set(name.split("_")[1:])
    return bool(words & {"d", "Ed"}) and "qp" not in words
