"""The order of a footing's steps."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from calcdoc.core.expression import Expr, Symbol, constant
from calcdoc.core.functions import maximum
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.design.governing import decisive, tried
from calcdoc.design.loads.loading import distinct
from calcdoc.design.loads.self_weight import ADDED
from calcdoc.positions.members.footing import demands
from calcdoc.positions.members.footing.checks import Checks
from calcdoc.positions.members.footing.inputs import Footing
from calcdoc.positions.members.footing.load_table import print_places, print_sums
from calcdoc.positions.members.footing.loads import FootingLoads, State
from calcdoc.positions.members.footing.sketch import draw_footing
from calcdoc.standards import din1054, en1992
from calcdoc.standards.en1990.combinations import Combination

Check = tuple[Callable[[Sheet, State], None], demands.Demand]

METRE = Quantity.of(1000, "mm")
_SOIL, _LOADS = Text("Baugrund", "Soil"), Text("Fundamentlasten", "Foundation loads")
_SHAPES = {"strip": Text("Streifenfundament", "strip footing"), "pad": Text("Einzelfundament", "pad footing")}
_PROJECTION = Text("Größter Überstand", "Greatest projection")
_AT_THE_TOP = Text(
    "Charakteristisch, an der Oberkante, auf die Länge $l$; Druck positiv",
    "Characteristic, at the top, on the length $l$; compression positive",
)
_FIXING_MOMENT = Text(
    "Einspannmoment und Querkraft von {support}: Ist der Fuß eingespannt, fehlt hier $M_b$ oder $M_l$",
    "Fixing moment and shear of {support}: if its foot is fixed, $M_b$ or $M_l$ is missing here",
)
_OMITTED = Text(
    "Setzungen, Böschungen, Grundwasser, Erddruck und Anker im Beton. Vorausgesetzt sind eine waagerechte Sohle, "
    "tragfähiger Boden und ruhende Lasten.",
    "Settlement, slopes, ground water, earth pressure, and anchors in the concrete. A level base, firm ground and "
    "static loads are presumed.",
)


def check_footing(sheet: Sheet, data: Footing) -> None:
    data.state(sheet, "code", data.annex.wording)
    if data.shape == "slab":
        _list_loads(sheet, data)
        return
    assert data.concrete
    sheet.state(Text("Baustoff", "Material"), data.concrete)
    sheet.material(Text("Beton {name}, unbewehrt", "Concrete {name}, plain").format(name=data.concrete))
    b, h, b_c = data.give_all(sheet, "b", "h", "b_c")
    embedment = data.give(sheet, "embedment", "d")
    l = _length(sheet, data)
    l_c = data.give(sheet, "l_c") if data.l_c else None
    _choose(sheet, data, [b, l, h] if data.shape == "pad" else [b, h])
    sigma, delta = _soil(sheet, data, b, l, embedment)

    loads = FootingLoads(sheet, data, data.length or METRE)
    sheet.heading(_LOADS)
    print_sums(sheet, loads, _AT_THE_TOP, loads.present)
    weight = _weight(sheet, data, (b, l, h), b_c * (l_c or l), embedment)
    a = _projection(sheet, data, (b, l, h), b_c, l_c)
    f_ctd_pl = en1992.plain_tensile_strength(sheet, data.annex, data.concrete)
    checks = Checks(loads, {"b": b, "l": l}, h, a, weight, f_ctd_pl, sigma, not data.covers_H, delta)
    _verify(sheet, data, checks)

    sheet.sketch(lambda: draw_footing(b, l if data.length else None, h, b_c, l_c, embedment, data.loads))
    for reaction in filter(None, (load.reaction for load in data.loads)):
        if reaction.support.contact and data.b_c and data.l_c:
            for text in reaction.support.contact.smaller_than(reaction.reference, data.b_c, data.l_c):
                sheet.notice(text)
        if reaction.support.may_be_fixed and not any(load.M_b or load.M_l for load in data.loads):
            sheet.not_verified("fixing_moment", _FIXING_MOMENT.format(support=reaction.reference))
    sheet.not_covered(_OMITTED)
    if data.shape == "strip":
        sheet.not_covered(Text("Biegung des Streifens in Längsrichtung.", "The strip's bending lengthwise."))


def _list_loads(sheet: Sheet, data: Footing) -> None:
    sheet.heading(_LOADS)
    print_places(sheet, data)
    # A typed line load has no length to be summed over.
    if not any(load.q for load in data.loads):
        unprinted = sheet.trial()
        loads = FootingLoads(unprinted, data, METRE)
        print_sums(sheet, loads, Text("Summe der Vertikallasten", "Sum of the vertical loads"), ["N"])
        for notice in unprinted.record().notices:
            sheet.notice(notice)
    sheet.not_covered(
        Text(
            "Die Bodenplatte und der Baugrund. Ihr Eigengewicht ist nicht enthalten.",
            "The slab and the ground. Its own weight is not included.",
        )
    )


def _length(sheet: Sheet, data: Footing) -> Symbol:
    if data.l:
        return data.give(sheet, "l")
    if data.length:
        return sheet.given("l", data.length, text=Text("Länge, wie die Wand", "Length, as the wall's"))
    return sheet.given("l", METRE, text=Text("Betrachtete Länge", "Length considered"))


def _choose(sheet: Sheet, data: Footing, sizes: list[Symbol]) -> None:
    brief = Text.join((round(size.value / 10, 2) for size in sizes), "/")
    names = "/".join(f"${size.name}$" for size in sizes)
    size = Text(f"{names} = {{size}} cm", f"{names} = {{size}} cm").format(size=brief)
    sheet.choose(Text.join((_SHAPES[data.shape], data.concrete, size)), brief)


def _soil(sheet: Sheet, data: Footing, b: Symbol, l: Symbol, embedment: Symbol) -> tuple[Symbol, Symbol | None]:
    with sheet.group(_SOIL):
        if data.soil_report:
            data.state(sheet, "soil_report", data.soil_report)
        sigma = data.give(sheet, "sigma_R_d" if data.sigma_R_d else "sigma_perm")
        delta = data.give(sheet, "delta") if data.delta else None
        for name in (name for name in ("frost_free", "covers_H") if getattr(data, name)):
            data.state(sheet, name, ADDED[True])
        narrow = l if data.shape == "pad" and l.value < b.value else b
        for name, present in (("b_min", narrow), ("b_max", narrow), ("embedment_min", embedment)):
            if getattr(data, name):
                bound = data.give(sheet, name, name.replace("embedment", "d"))
                holds = present <= bound if name == "b_max" else present >= bound
                sheet.limit(name, holds, text=data.meaning(name), source=None)
    if not data.frost_free:
        din1054.limit_frost_depth(sheet, embedment)
    return sigma, delta


def _weight(sheet: Sheet, data: Footing, sizes: tuple[Symbol, ...], standing: Expr, embedment: Symbol) -> Symbol:
    """With the soil on it, beside what is `standing` there."""
    b, l, h = sizes
    formula = constant(en1992.UNIT_WEIGHT, "kN/m³") * b * l * h
    if embedment.value > h.value:
        with sheet.group(_SOIL):
            formula += data.give(sheet, "gamma_soil") * (b * l - standing) * (embedment - h)
    return sheet.step("G_f", formula, unit="kN", text=Text("Eigengewicht", "Own weight"), source=ASSUMPTION)


def _projection(sheet: Sheet, data: Footing, sizes: tuple[Symbol, ...], b_c: Symbol, l_c: Symbol | None) -> Symbol:
    """A strip that reaches far beyond its wall is a beam, whose reinforcement is the author's."""
    b, l, h = sizes

    def beyond(side: Symbol, standing: Symbol) -> Expr:
        offsets = ((number, getattr(load, f"e_{side.name}")) for number, load in enumerate(data.loads, 1))
        number, e = max(offsets, key=lambda found: abs(found[1].value) if found[1] else 0)
        half = (side - standing) / 2
        return (
            half + abs(data.loads[number - 1].give(sheet, f"e_{side.name}", f"e_{side.name}_{number}")) if e else half
        )

    projections = [beyond(b, b_c), *([beyond(l, l_c)] if l_c else [])]
    wall = min(filter(None, (load.wall_length for load in data.loads)), key=lambda one: one.value, default=None)
    if wall and not l_c and wall.value < l.value:
        lengthwise = beyond(l, sheet.given("l_c", wall, text=Text("Länge der Wand", "Length of the wall")))
        text = Text("Überstand über das Wandende", "Projection beyond the wall's end")
        if sheet.limit("projection_l", lengthwise <= h, text=text, source=en1992.FOOTINGS):
            projections.append(lengthwise)
    a = sheet.step("a", maximum(*projections) if projections[1:] else projections[0], text=_PROJECTION)
    sheet.limit("projection", a <= h, text=_PROJECTION, source=en1992.FOOTINGS)
    return a


def _verify(sheet: Sheet, data: Footing, checks: Checks) -> None:
    loads = checks.loads
    ultimate, characteristic = loads.loading.ultimate, distinct(loads.loading.actions.characteristic())
    accidental = [one for one in ultimate if one.situation == "accidental"]
    show, title = partial(_show_governing, sheet, loads), Text("Sohldruck", "Soil pressure")
    on_the_soil = partial(demands.on_the_soil, checks, design=bool(data.sigma_R_d))
    if data.sigma_R_d:
        show("pressure", title, ultimate, (checks.design_pressure, on_the_soil), local=True)
    else:
        show("pressure", title, characteristic + accidental, (checks.characteristic_pressure, on_the_soil), local=True)
    concrete = checks.concrete, partial(demands.on_the_concrete, checks)
    show("concrete", Text("Beton", "Concrete"), ultimate, concrete, local=True)
    if loads.leans("b") or loads.leans("l"):
        show("kern", Text("Kernweite", "Kern"), characteristic, (checks.kern, partial(demands.on_the_kern, checks)))
    # Equilibrium puts its own factors on the permanent loads.
    lifting = distinct(
        replace(one, terms={action: () if action.permanent else its for action, its in one.terms.items()})
        for one in ultimate
    )
    if loads.lifts:
        show("uplift", Text("Abheben", "Uplift"), lifting, (checks.uplift, partial(demands.lifted, checks)))
    for side in filter(loads.leans, "bl"):
        edges = [
            (partial(checks.tipping, side, sign=sign), partial(demands.about_an_edge, checks, side, sign))
            for sign in (1, -1)
        ]
        show(f"tipping_{side}", Text("Kippen", "Tipping"), lifting, *edges)
    if {"H_b", "H_l"}.intersection(loads.present):
        states = [state for _, state in demands.uncovered(loads, characteristic, [partial(demands.inclined, checks)])]
        steepest = max(states, key=lambda state: checks.inclination(sheet.trial(), state))
        with sheet.case("inclination", _title(Text("Neigung", "Inclination"), steepest)):
            checks.inclination(sheet, steepest)
        if checks.delta:
            show("sliding", Text("Gleiten", "Sliding"), ultimate, (checks.sliding, partial(demands.sliding, checks)))
        else:
            sheet.not_verified("sliding", Text("Gleiten: $delta$ fehlt", "Sliding: $delta$ is not given"))


def _show_governing(
    sheet: Sheet,
    loads: FootingLoads,
    id: str,
    title: Text,
    combinations: Sequence[Combination],
    *checks: Check,
    local: bool = False,
) -> None:
    """With `local`, the heaviest place under an unevenly loaded wall is tried too."""
    found = demands.uncovered(loads, combinations, [demand for _, demand in checks], local=local)
    states = [(checks[index][0], state) for index, state in found]
    trials = tried(sheet, states, lambda on, one: one[0](on, one[1]))
    shown = [trial for trial in decisive(trials) if trial.record.verifications or trial.record.not_verified]
    for count, trial in enumerate(shown, 1):
        check, state = trial.state
        with sheet.case(id if count == 1 else f"{id}_{count}", _title(title, state)):
            check(sheet, state)


def _title(title: Text, state: State) -> Text:
    partly = [Text("günstige Anteile bleiben weg", "favourable shares left out")] if state.partial else []
    partly += [Text("örtlich", "locally")] if state.local else []
    return Text.join((title, Text.join((state.combination.wording, *partly))), ": ")
