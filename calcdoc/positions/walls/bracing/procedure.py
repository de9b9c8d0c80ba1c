"""Each wall's share of a storey's forces, action by action."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcdoc.analysis.storey import Spring, StiffFloor, soft_shares
from calcdoc.core.expression import Symbol
from calcdoc.core.record import Cell, Column
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.passing.force import NEGLIGIBLE, longest
from calcdoc.design.passing.reaction import Nature
from calcdoc.design.sheathing.storey import BracedWall, Direction, Published, Resultant, Storey
from calcdoc.design.sheathing.wall import RackedWall
from calcdoc.positions.walls.bracing.inputs import DIRECTIONS, Bracing, NamedWall
from calcdoc.positions.walls.bracing.loads import breadth, includes_storeys_above, resultants_of
from calcdoc.positions.walls.bracing.sketch import draw_plan
from calcdoc.standards.en1990.actions import CATEGORIES

_STIFF, _SOFT, _WALL = Text("starr", "stiff"), Text("weich", "soft"), Text("Wand", "Wall")
_FLOORS = {
    "stiff": _STIFF,
    "soft": _SOFT,
    None: Text("die ungünstigere von starr und weich", "the worse of stiff and soft"),
}
# A soft floor may overhang its outermost walls by this share of the span beside them.
_LONGEST_OVERHANG = 0.25


@struct
class _Situation:
    """One action along one direction, on one model of the floor, shifted to one side."""

    model: Text
    direction: Direction
    forces: Sequence[float]


def share_out(sheet: Sheet, data: Bracing) -> None:
    data.state(sheet, "code", data.annex.wording)
    data.state(sheet, "floor", _FLOORS[data.floor])
    for direction in reversed(DIRECTIONS):
        breadth(sheet, data, direction)
    counts = {direction: sum(wall.direction == direction for wall in data.walls) for direction in DIRECTIONS}
    chosen = Text("{x} Wände in x, {y} in y", "{x} walls along x, {y} along y").format(
        **{str(way): n for way, n in counts.items()}
    )
    sheet.choose(chosen, Text("{n} Wände", "{n} walls").format(n=len(data.walls)))
    resultants = resultants_of(sheet, data)
    springs = _springs(sheet, data)
    stiff = StiffFloor(springs)
    _describe_floors(sheet, data, stiff)

    by_action = {nature: list(_situations(data, stiff, its)) for nature, its in _actions(data, resultants).items()}
    walls = _print_forces(sheet, data, by_action)
    bays = {way: max((two - one for one, two in pairwise(data.lines(way))), default=0) for way in DIRECTIONS}
    sheet.offer(Storey(walls, tuple(resultants), {way: data.edges(way) for way in DIRECTIONS}, bays))
    sheet.sketch(lambda: draw_plan(data, stiff if data.floor != "soft" else None))
    for wall in data.walls:
        named = wall.shear_wall
        if named and not any(one == data.id or one.startswith(f"{data.id}.") for one in named.sources):
            text = Text(
                "Pos. {id} übernimmt die Kraft der Wand {wall} nicht aus dieser Position.",
                "Pos. {id} does not take the force of wall {wall} from this position.",
            )
            sheet.notice(text.format(id=named.id, wall=wall.id))
    text = Text(
        "Die Wände, die Deckenscheibe mit ihren Öffnungen, ihre Anschlüsse und Wind über Eck.",
        "The walls, the floor as a diaphragm with its openings, their connections, and wind at a skew.",
    )
    sheet.not_covered(text)


def _stiffness(wall: NamedWall) -> float:
    trial = Sheet(draws=False)
    K = RackedWall(wall.design_for(trial, "permanent").timber(wall.material), wall).K
    assert K
    return K.value


def _springs(sheet: Sheet, data: Bracing) -> list[Spring]:
    """A wall that names no position is as stiff per length as the named ones are on average."""
    named = {wall.id: _stiffness(wall.shear_wall) for wall in data.walls if wall.shear_wall}
    per_length = sum(named.values()) / sum(wall.size.value for wall in data.walls if wall.id in named) if named else 1
    if len(named) < len(data.walls):
        text = Text("nach der Länge: gleicher Aufbau", "by length: built alike")
        sheet.state(
            Text("Steifigkeit ohne Position", "Stiffness without a position")
            if named
            else Text("Steifigkeit", "Stiffness"),
            text,
            source=ASSUMPTION,
        )
    springs = [
        Spring(wall.direction, round(wall.at.value), named.get(wall.id, per_length * wall.size.value))
        for wall in data.walls
    ]
    columns: list[Column | Text] = [
        _WALL,
        Text("Richtung", "Direction"),
        Column(Text("Lage", "Place"), "m"),
        Column(Text("Länge", "Length"), "m"),
    ]
    rows: list[list[Cell]] = [[wall.id, wall.direction, wall.at, wall.size] for wall in data.walls]
    if named:
        columns += [Column(Text("$k$", "$k$"), "N/mm"), Text("Pos.", "Pos.")]
        for row, wall, spring in zip(rows, data.walls, springs, strict=True):
            row += [Symbol("k", spring.k, unit_named("N/mm")), wall.shear_wall.id if wall.shear_wall else None]
    sheet.heading(Text("Wände und Decke", "Walls and floor"))
    sheet.table(
        Text(
            "Eine Wand in Richtung y steht bei einem x, und umgekehrt",
            "A wall along y stands at an x, and the other way round",
        ),
        columns,
        rows,
    )
    return springs


def _describe_floors(sheet: Sheet, data: Bracing, stiff: StiffFloor) -> None:
    if data.floor != "soft":
        for name, direction in (("x_s", "y"), ("y_s", "x")):
            row = Text("Σ $k$·${c}$ / Σ $k$", "Σ $k$·${c}$ / Σ $k$").format(c=name[0])
            text = Text("Steifigkeitsmittelpunkt", "Centre of stiffness")
            sheet.lookup(name, stiff.centre[direction] / 1000, "m", text=text, source=None, row=row, exact=False)
        by_length = not any(wall.shear_wall for wall in data.walls)
        unit, row = (
            "m³" if by_length else "kNm",
            Text("Σ $k$·$r$², $r$ ab dem Mittelpunkt", "Σ $k$·$r$², with $r$ from the centre"),
        )
        text = Text("Drehsteifigkeit", "Torsional stiffness")
        sheet.lookup("J", stiff.J / unit_named(unit).factor, unit, text=text, source=None, row=row, exact=False)
        text = Text(
            "Starr: Eine Wand erhält $H$·$k$ / Σ $k$ aus ihrer Richtung, und $T$·$k$·$r$ / $J$ aus dem Moment "
            "$T$ um den Mittelpunkt.",
            "Stiff: a wall takes $H$·$k$ / Σ $k$ of its own direction, and $T$·$k$·$r$ / $J$ of the moment $T$ "
            "about the centre.",
        )
        sheet.note(text)
    if data.floor != "stiff":
        text = Text(
            "Weich: Einfeldträger zwischen den Wandachsen, unter geradlinig verteilter Last.",
            "Soft: simple spans between the lines of walls, under a load that varies linearly.",
        )
        sheet.note(text)
        for direction in DIRECTIONS:
            lines, (start, end) = data.lines(direction), data.edges(direction)
            for overhang, span in ((lines[0] - start, lines[1] - lines[0]), (end - lines[-1], lines[-1] - lines[-2])):
                if overhang > 0:
                    l_k, l = (Symbol(name, size, unit_named("m")) for name, size in (("l_k", overhang), ("l", span)))
                    text = Text("Auskragung quer zu {way}", "Overhang across {way}").format(way=direction)
                    sheet.limit("overhang", l_k <= _LONGEST_OVERHANG * l, text=text, source=ASSUMPTION)


def _actions(data: Bracing, resultants: Sequence[Resultant]) -> dict[Nature, list[Resultant]]:
    """One for each category, without a case: a wall takes its greatest force in every case."""
    actions = {}
    for category in CATEGORIES:
        if alike := [one for one in resultants if one.force.nature.category == category]:
            durations = [one.force.nature.duration for one in alike]
            usual = data.annex.duration(category) or "permanent"
            own = longest(*(one or usual for one in durations)) if any(durations) else None
            actions[Nature(category, duration=own)] = alike
    return actions


def _situations(data: Bracing, stiff: StiffFloor, resultants: Sequence[Resultant]) -> Iterator[_Situation]:
    """Forces of one direction add by their size, unless they name different cases."""
    for direction in DIRECTIONS:
        along = [one for one in resultants if one.direction == direction]
        cases = dict.fromkeys(one.force.nature.case for one in along if one.force.nature.case) or [""]
        for case in cases if along else ():
            acting = [one for one in along if one.force.nature.case in ("", case)]
            sides = {-1: "−", 1: "+"} if any(one.shift for one in acting) else {0: ""}
            for model in (name for name in ("stiff", "soft") if data.floor in (name, None)):
                for side, sign in sides.items():
                    forces = [0.0] * len(data.walls)
                    for one in acting:
                        at = one.at + side * one.shift
                        shares = (
                            stiff.shares(direction, at)
                            if model == "stiff"
                            else soft_shares(stiff.walls, direction, at, data.edges(direction))
                        )
                        forces = [force + one.force.size * share for force, share in zip(forces, shares, strict=True)]
                    yield _Situation(Text.join(filter(None, (case, _FLOORS[model], sign)), " "), direction, forces)


def _force(value: float, name: str = "H") -> Symbol:
    return Symbol(
        name, value if abs(value) > NEGLIGIBLE else 0.0, unit_named("kN"), Text("Wandkraft", "Force on the wall")
    )


def _print_forces(sheet: Sheet, data: Bracing, by_action: dict[Nature, list[_Situation]]) -> tuple[BracedWall, ...]:
    """The lean is shared out as the wind is, so only its results are printed."""
    sheet.heading(Text("Wandkräfte", "Forces on the walls"))
    if not all(load.at for load in data.loads):
        text = Text(
            "Eine Kraft ohne Lage steht in Deckenmitte, um ein Zehntel der Breite nach − und nach + verschoben.",
            "A force without a place acts at the floor's middle, shifted by a tenth of its breadth to − and to +.",
        )
        sheet.note(text, source=ASSUMPTION)
    leaning = {load.action for load in data.loads if load.N_c or load.q} | {"permanent"}
    for nature, situations in by_action.items():
        for direction in DIRECTIONS if nature.category not in leaning else ():
            if along := [one for one in situations if one.direction == direction]:
                caption = Text("{action} in Richtung +{way}", "{action} along +{way}").format(
                    action=CATEGORIES[nature.category].letter, way=direction
                )
                rows: list[list[Cell]] = [
                    [wall.id, *(_force(one.forces[index]) for one in along)] for index, wall in enumerate(data.walls)
                ]
                sheet.table(caption, [_WALL, *(Column(one.model, "kN") for one in along)], rows)
    names = {nature: f"H_{CATEGORIES[nature.category].letter}_k" for nature in by_action}
    walls, lines = [], list[list[Cell]]()
    for index, wall in enumerate(data.walls):
        forces = {
            nature: _force(
                max((one.forces[index] for one in its), key=lambda force: round(abs(force), 6)), names[nature]
            )
            for nature, its in by_action.items()
        }
        for force in forces.values():
            sheet.publish(force, f"{wall.id}.{force.name}")
        published = tuple(Published(nature, f"{wall.id}.{one.name}", one.value) for nature, one in forces.items())
        position, from_above = (
            wall.shear_wall.id if wall.shear_wall else "",
            includes_storeys_above(data, wall.direction),
        )
        walls.append(BracedWall(wall.id, position, wall.size.value, published, from_above))
        lines.append([wall.id, *forces.values()])
    heads = [Column(Text(f"${name}$", f"${name}$"), "kN") for name in names.values()]
    text = Text(
        "Größte charakteristische Kraft; sie wirkt in beiden Richtungen",
        "Greatest characteristic force; it acts in both directions",
    )
    sheet.table(text, [_WALL, *heads], lines)
    return tuple(walls)
