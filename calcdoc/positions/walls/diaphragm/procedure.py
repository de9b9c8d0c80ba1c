"""The verification of a diaphragm as a simple beam: the sheathing takes the shear, and the chords the moment."""

from collections.abc import Iterator

from calcdoc.analysis.effects import Effect
from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import magnitude, total
from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Column
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.governing import decisive, tried
from calcdoc.design.loads.loading import COLUMNS, Loading, Share
from calcdoc.design.loads.reactions import design_extremes, extreme_columns
from calcdoc.design.loads.site import taken_from
from calcdoc.design.loads.slips import warn_of_size
from calcdoc.design.member import properties
from calcdoc.design.member.verification import Forces, Member
from calcdoc.design.passing.reaction import Nature
from calcdoc.design.sheathing.capacity import SHEAR_FLOW, Sheathed, described, framing_of
from calcdoc.design.sheathing.storey import Direction, Storey, storey_of
from calcdoc.positions.walls.diaphragm.inputs import Diaphragm, FloorLoad
from calcdoc.positions.walls.diaphragm.sketch import draw_diaphragm
from calcdoc.standards.en1990.combinations import Combination
from calcdoc.standards.en1995_1_1 import boards, diaphragms, members

_YES_NO = {True: Text("ja", "yes"), False: Text("nein", "no")}
# A force this share of the breadth off the floor's middle still counts as a uniform load, as the bracing's shift does.
_NEARLY_CENTRAL = 0.1
_OTHER_SPAN = Text(
    "Für Kräfte in Richtung {way} stehen die Wände bis zu {bay} auseinander. Prüfen Sie `length` und `direction`.",
    "For forces along {way}, the walls stand up to {bay} apart. Check `length` and `direction`.",
)
_LINE_LOAD = Text("Streckenlast", "Line load")


def check_diaphragm(sheet: Sheet, data: Diaphragm) -> None:
    data.state_code(sheet)
    data.state(sheet, "material", data.material.wording)
    sheet.choose(
        described(data.sheathing, data.fastener),
        Text.join((boards.wording(data.sheathing.panel), data.sheathing.t), " "),
    )
    sheet.state(Text("Öffnungen", "Openings"), Text("keine", "none"), source=ASSUMPTION)
    timber = data.design_for(sheet, "permanent").timber(data.material)
    l, b = data.give(sheet, "length", "l"), data.give(sheet, "width", "b_D")
    sheet.limit_in_words(
        "blocked",
        data.blocked,
        text=data.meaning("blocked"),
        required=_YES_NO[True],
        present=_YES_NO[data.blocked],
        source=diaphragms.FLOORS,
    )
    sheet.limit("span", l <= diaphragms.LONGEST_FLOOR * b, text=l.text, source=diaphragms.FLOORS)

    sheet.heading(Text("Lasten", "Loads"))
    loads = [found for number, load in enumerate(data.loads, 1) for found in _line_loads(sheet, load, number, l)]
    loading = Loading(sheet, data, [Share(nature, False) for nature, _ in loads], reversible=False)
    loading.print_actions()
    by_action = {
        action: total(q for nature, q in loads if action in loading.actions_of(Share(nature, False)))
        for action in loading.actions.members
    }
    sheathed = Sheathed(timber, framing_of(sheet, data.joists, data.meaning("joists")), data.sheathing, data.fastener)
    sheet.heading(Text("Scheibe", "Diaphragm"))
    b_ef = diaphragms.effective_depth(sheet, b, l)
    k_e = _eccentricity_factor(sheet, data)
    with sheet.group(data.meaning("chords")):
        b_G, h_G = data.chords.give(sheet, "b", "b_G"), data.chords.give(sheet, "h", "h_G")
    k_l = members.length_factor(timber, l) if data.material.family == "lvl" else None
    chord = Member(b_G, h_G, properties.area(sheet, b_G, h_G), k_l=k_l)

    def work(on: Sheet, combination: Combination) -> None:
        design, formula = (
            loading.design(on, combination),
            combination.of({one: by_action[one] for one in combination.terms}),
        )
        q_d = on.step("q_d", formula, unit="kN/m", text=_LINE_LOAD, source=combination.source)
        v_d = on.step(
            "v_d", (k_e * q_d if k_e else q_d) * l / (2 * b_ef), unit="kN/m", text=SHEAR_FLOW, source=diaphragms.FLOORS
        )
        sheathed.verify(design, v_d, "fasteners", Text("Verbindung der Beplankung", "Fasteners"), diaphragms.FLOORS)
        N_d = on.step(
            "N_G_d",
            q_d * l**2 / (8 * b_ef),
            unit="kN",
            text=Text("Gurtkraft", "Force in a chord"),
            source=diaphragms.FLOORS,
        )
        its = design.timber(data.material)
        for pulls in (True, False):
            chord.verify(its, Forces(N_d, pulls))

    trials = tried(sheet, loading.ultimate, work)
    shown = decisive(trials)
    if len(trials) > 1:
        sheet.table(
            Text("Höchste Ausnutzung je Kombination", "Highest utilisation in each combination"),
            [*COLUMNS, Column(Text("$q_d$", "$q_d$"), "kN/m"), Text("$eta$", "$eta$")],
            ([*loading.cells(one.state), one.record.values["q_d"], one.rating] for one in trials),
            governing=(loading.number(one.state) - 1 for one in shown),
            source=loading.source,
            combinations=True,
        )
    for count, trial in enumerate(shown, 1):
        with sheet.case(str(count), loading.title(trial.state)):
            work(sheet, trial.state)

    sheet.heading(Text("Kräfte für Anschlüsse", "Forces for connections"))
    support = {action: Effect((k_e.value if k_e else 1) * q.value * l.value / 2) for action, q in by_action.items()}
    splice = {action: Effect(q.value * l.value**2 / (8 * b_ef.value)) for action, q in by_action.items()}
    rows = [
        *design_extremes(loading, support, "V_A_d", "kN"),
        *design_extremes(loading, splice, "N_d", "kN", sense="tension"),
    ]
    text = Text(
        "Schub in jede Wandachse, und Zug in einem Gurtstoß",
        "Shear into each line of walls, and tension in a chord's splice",
    )
    sheet.table(text, extreme_columns("kN"), rows)
    sheet.sketch(lambda: draw_diaphragm(l, b, data.chords.b.value))
    text = Text(
        "Gurtstöße, der Anschluss an die Wände, die Lasteinleitung in die Rippen, die Durchbiegung, Lasten quer "
        "zur Scheibe und die andere Windrichtung.",
        "Splices of the chords, the connection to the walls, how the load enters the ribs, deflection, loads "
        "across the plane, and the other direction of wind.",
    )
    sheet.not_covered(text)


def _eccentricity_factor(sheet: Sheet, data: Diaphragm) -> Symbol | None:
    """A bracing shifts its forces towards one line of walls, and the floor must bring them there."""
    shares = [0.0]
    for load in data.loads:
        if load.site and load.direction and (storey := storey_of(load.site)):
            start, end = storey.edges[load.direction]
            along = (one for one in storey.resultants if one.direction == load.direction)
            shares += [(abs(one.at - (start + end) / 2) + one.shift) / (end - start) for one in along]
    if not (share := round(max(shares), 9)):
        return None
    text = Text("Ausmitte je Breite des Geschosses", "Eccentricity over the storey's breadth")
    xi = sheet.lookup("xi", share, text=text, source=None, row=Text("aus der Aussteifung", "from the bracing"))
    return sheet.step("k_e", 1 + 2 * xi, text=Text("Zuschlag am Auflager", "Increase at a support"), source=ASSUMPTION)


def _line_loads(sheet: Sheet, load: FloorLoad, number: int, l: Symbol) -> Iterator[tuple[Nature, Expr]]:
    """Each by its size, since pressure on one edge and suction on the other add."""
    if load.site and load.direction and (storey := storey_of(load.site)):
        start, end = storey.edges[load.direction]
        size = Quantity(end - start, unit_named("m"))
        _compare_with_storey(sheet, storey, load.direction, l)
        origin = taken_from(load.site.position, "l_x" if load.direction == "y" else "l_y", size)
        breadth = sheet.given(f"l_{number}", origin, text=Text("Breite des Geschosses", "Breadth of the storey"))
        for count, one in enumerate((one for one in storey.resultants if one.direction == load.direction), 1):
            nature, force = one.force.nature, Quantity(one.force.size, unit_named("kN"))
            H = load.put(sheet, f"H_{number}_{count}", taken_from(load.site.position, one.force.name, force), nature)
            yield nature, sheet.step(f"q_{number}_{count}", H / breadth, unit="kN/m", text=_LINE_LOAD)
    elif load.H:
        warn_of_size(sheet, load.H)
        H = load.put(sheet, f"H_{number}", load.H, load.nature)
        yield load.nature, sheet.step(f"q_{number}", magnitude(H) / l, unit="kN/m", text=_LINE_LOAD)
    elif load.q:
        warn_of_size(sheet, load.q)
        yield load.nature, magnitude(load.put(sheet, f"q_{number}", load.q, load.nature))


def _compare_with_storey(sheet: Sheet, storey: Storey, direction: Direction, l: Symbol) -> None:
    (start, end), bay, metre = storey.edges[direction], storey.bays[direction], unit_named("m")
    if not 0.95 * bay <= l.value <= 1.05 * (end - start):
        sheet.notice(_OTHER_SPAN.format(way=direction, bay=Quantity(bay, metre)))
    offsets = (abs(one.at - (start + end) / 2) for one in storey.resultants if one.direction == direction)
    if (offset := max(offsets)) > 1:
        central = Symbol("e_H", offset, metre) <= _NEARLY_CENTRAL * Symbol("l_G", end - start, metre)
        sheet.limit("uniform_load", central, text=Text("Ausmitte der Kraft", "Force's eccentricity"), source=ASSUMPTION)
