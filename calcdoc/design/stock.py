"""Stock sections of timber and steel."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, Protocol

from calcdoc.analysis.beam import LineLoad, Response
from calcdoc.core.quantity import Quantity
from calcdoc.design.spans.inputs import LevelBeam, Spanned
from calcdoc.design.steel import SteelMember
from calcdoc.inputs.stock import Stock, StockSection, Wish
from calcdoc.standards.en1993.profiles import Profile, sections_of
from calcdoc.standards.materials import Family, Material

# The depths of each width, in mm. KVH is the range of Rettenmeier, with the small sizes that merchants keep and the
# width of 140 mm at which the usual sizes end.
_KVH = {
    60: range(80, 281, 20),
    80: range(80, 281, 20),
    100: range(100, 281, 20),
    120: range(120, 241, 20),
    140: range(140, 261, 20),
}
# The Studiengemeinschaft Holzleimbau names laminations of 40 mm, and stock widths in steps of 20 mm up to 180 mm.
# Wider members are made to order. The squares, and the end at six times the width, are calcdoc's choice.
_GLULAM = {b: sorted({b, *range(120, 6 * b + 1, 40)}) for b in range(80, 241, 20)}
_DEPTHS: dict[Family, Mapping[int, Iterable[int]]] = {"softwood": _KVH, "glulam": _GLULAM}
# In kg/m³.
_STEEL_DENSITY = 7850
# Not bearing or lateral buckling, which a lower section can pass where a deeper one fails.
_EASED_BY_SIZE = frozenset({"bending", "shear", "deflection_inst", "deflection_fin", "deflection_net_fin"})


class Rectangular(Protocol):
    material: Material
    b: Quantity
    h: Quantity


def timber_stock(data: Rectangular, wish: Wish) -> Stock:
    """Sawn timber may be turned, and glulam may not: its laminations stay flat."""
    family = data.material.family
    sizes = list(wish.own.get(family, ())) or [(b, h) for b, its in _DEPTHS.get(family, {}).items() for h in its]
    if family in ("softwood", "hardwood"):
        sizes += [(h, b) for b, h in sizes]
    present = _rectangle(data.material, data.b.value, data.h.value)
    # A side that is taken from another position stays.
    held = [side for side in ("b", "h") if side == wish.hold or getattr(data, side).origin]
    return Stock(present, _holding(held, present, (_rectangle(data.material, *one) for one in dict.fromkeys(sizes))))


def spanning_timber_stock(data: Rectangular, wish: Wish) -> Stock:
    """For a member over spans. It stands upright, unless one of its sides is held."""
    stock, keys = timber_stock(data, wish), vars(data)
    upright = [one for one in stock.sections if one.b <= one.h]
    # With these, the forces or the strengths change with the section in either direction.
    uncertain = data.material.family == "lvl" or any(map(keys.get, ("springs", "shear_deformation", "precamber")))
    monotone = _EASED_BY_SIZE - ({"shear"} if keys.get("reliefs") else set())
    sections = stock.sections if wish.hold else upright
    if uncertain:
        return replace(stock, sections=sections)
    deeper = frozenset({"bearing"} if isinstance(data, LevelBeam) and _weighs_on_every_support(data) else ())
    return replace(stock, sections=sections, monotone=monotone, worse_when_deeper=deeper)


def _weighs_on_every_support(beam: LevelBeam) -> bool:
    """Then more depth only harms a bearing: it adds weight, and brings point loads within 2 h."""
    layout = beam.layout()
    response = Response(layout.structure(1), [LineLoad(0, layout.length, 1)])
    return all(response.reaction(support.x) >= 0 for support in layout.supports)


def steel_stock(data: SteelMember, wish: Wish) -> Stock:
    """The position's own series, unless another is asked for or the project has a list."""
    own = [one for one in wish.own.get("steel", ()) if wish.series in (None, one.series)]
    present, profiles = _rolled(data.section), own or sections_of(wish.series or data.section.series)
    sections = _holding([wish.hold] if wish.hold else [], present, map(_rolled, dict.fromkeys(profiles)))
    return Stock(present, sections, head_plate=not isinstance(data, Spanned))


def _holding(sides: list[Any], present: StockSection, sections: Iterable[StockSection]) -> list[StockSection]:
    return [one for one in sections if all(abs(getattr(one, side) - getattr(present, side)) < 1e-6 for side in sides)]


def _rectangle(material: Material, b: float, h: float) -> StockSection:
    keys = {"b": Quantity.of(b, "mm"), "h": Quantity.of(h, "mm")}
    return StockSection(f"{b / 10:g}/{h / 10:g}", keys, b, h, b * h * material.values["rho_mean"].magnitude / 1e6)


def _rolled(profile: Profile) -> StockSection:
    return StockSection(profile.name, {"section": profile.name}, profile.b, profile.h, profile.A * _STEEL_DENSITY / 1e6)
