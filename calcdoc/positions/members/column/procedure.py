"""The verification of a column."""

from collections.abc import Callable, Collection

from calcdoc.core import record
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import Text
from calcdoc.design.governing import decisive, tried, worst
from calcdoc.design.loads.loading import COLUMNS
from calcdoc.design.loads.self_weight import unit_weight
from calcdoc.design.member.choice import chosen_section
from calcdoc.design.member.verification import NO_SHEAR_FORCE, VERIFICATIONS, Forces, Member
from calcdoc.positions.members.column import fire
from calcdoc.positions.members.column.inputs import DESIGN_FORCES, Column, Upright
from calcdoc.positions.members.column.loads import Arrangement, ColumnLoads
from calcdoc.positions.members.column.member import member_of
from calcdoc.positions.members.column.passed_on import pass_on
from calcdoc.positions.members.column.sketch import draw_column
from calcdoc.positions.members.section.sketch import section_view
from calcdoc.standards.annexes.supplements.creep import can_creep
from calcdoc.standards.en1995_1_1.factors import DURATIONS, SITUATIONS
from calcdoc.standards.materials import Material

_ALL_LASTING = Text(
    "Die Lasteinwirkungsdauer ist ständig. Deshalb kriecht die ganze Druckkraft, nicht nur $N_c_qp_d$.",
    "The load duration is permanent, so the whole compressive force creeps, and not only $N_c_qp_d$.",
)
_OWN_DURATIONS = Text(
    "Die Lasteinwirkungsdauer „{duration}“ der Position bleibt ohne Wirkung: Jede Last hat ihre eigene.",
    "The position's load duration “{duration}” has no effect: each load has its own.",
)


def check_column(sheet: Sheet, data: Column) -> None:
    data.state_code(sheet)
    sheet.choose(*chosen_section(data.material, data.b, data.h))
    data.state(sheet, "material", data.material.wording)
    material = data.laid(sheet, data.material, data.b, data.h)
    member = (_under_loads if data.loads else _under_design_forces)(sheet, data, material)
    sheet.sketch(lambda: draw_column(data, section_view(member.b, member.h), data.give_all(sheet, "l_ef_y", "l_ef_z")))
    if "z" in member.W:
        sheet.not_covered(Text("Schub aus dem Moment um z.", "Shear from the moment about z."))
    sheet.not_covered(
        Text(
            "Die Anschlüsse an Kopf und Fuß, die Halterungen, Querschnittsschwächungen und Verformungen.",
            "The connections at head and foot, the restraints, reduced sections, and deformations.",
        )
    )


def _under_design_forces(sheet: Sheet, data: Column, material: Material) -> Member:
    assert data.load_duration
    data.state(sheet, "load_duration", DURATIONS[data.load_duration])
    data.state(sheet, "situation", SITUATIONS[data.situation])
    timber = data.design_for(sheet, data.load_duration, data.situation).timber(material)
    data.give_all(sheet, "b", "h", "l_ef_y", "l_ef_z")
    given = {name: data.give(sheet, name) for name in DESIGN_FORCES if getattr(data, name)}
    moments = {axis: M for axis in "yz" if (M := given.get(f"M_{axis}_d")) and M.value}
    lasting = data.give(sheet, "N_c_qp_d") if data.N_c_qp_d else None
    member = member_of(timber, data, moments)
    if (
        can_creep(timber.design)
        and lasting
        and data.load_duration == "permanent"
        and lasting.value < given["N_c_d"].value
    ):
        sheet.notice(_ALL_LASTING)
        lasting = given["N_c_d"]
    if can_creep(timber.design) and not lasting:
        sheet.state(data.meaning("N_c_qp_d"), Text("die ganze Druckkraft", "the whole force"), source=ASSUMPTION)
    sheet.heading(Text("Nachweise", "Verifications"))
    member.verify(
        timber, Forces(given["N_c_d"], False, moments, given.get("V_d"), lasting if can_creep(timber.design) else None)
    )
    if moments and not data.V_d:
        sheet.not_verified("shear", NO_SHEAR_FORCE)
    fire.verify_under_design_forces(timber, data, member, given)
    return member


def _under_loads(sheet: Sheet, data: Column, material: Material) -> Member:
    # The load duration plays no part in what is worked out before the combinations.
    timber = data.design_for(sheet, "permanent").timber(material)
    if data.load_duration in ("permanent", "long"):
        sheet.notice(_OWN_DURATIONS.format(duration=DURATIONS[data.load_duration]))
    b, h = data.give_all(sheet, "b", "h")
    loads = ColumnLoads(sheet, data, lambda: unit_weight(timber) * b * h, can_creep=can_creep(timber.design))
    loading = loads.loading
    loading.print_actions()
    member = member_of(timber, data, loads.bent_about, pulled=loads.pulled)

    def work(on: Sheet, arrangement: Arrangement, wanted: Collection[str] = VERIFICATIONS) -> None:
        forces = loads.forces(on, arrangement, with_shear="shear" in wanted)
        member.verify(loading.design(on, arrangement.combination).timber(material), forces, wanted)

    verify_combinations(data, loads, work)
    fire.verify_under_loads(timber, data, member, loads)
    return member


def verify_combinations(
    data: Upright, loads: ColumnLoads, work: Callable[..., None], *, durations: bool = True
) -> None:
    """`work` takes a sheet, an arrangement, and the ids to verify if not all. `durations` mean nothing to steel."""
    loading, sheet, heads = loads.loading, loads.loading.sheet, len(COLUMNS) if durations else 2
    if sum(any(name.startswith("M") for name in item.components) for item in loads.items) > 1:
        sheet.state(
            Text("Ort der Momente", "Place of the moments"),
            Text("alle im selben Querschnitt", "all in the same section"),
            source=ASSUMPTION,
        )
    trials = {one: tried(sheet, loads.arrangements(one), work) for one in loading.ultimate}
    shown = decisive([trial for group in trials.values() for trial in group])
    units = {"N_c_d": "kN"} | {f"M_{axis}_d": "kNm" for axis in sorted(loads.bent_about)}
    sheet.heading(Text("Kombinationen", "Combinations"))
    sheet.table(
        Text("Höchste Ausnutzung je Kombination", "Highest utilisation in each combination"),
        [
            *COLUMNS[:heads],
            *(record.Column(Text(f"${n}$", f"${n}$"), unit) for n, unit in units.items()),
            Text("$eta$", "$eta$"),
        ],
        (
            [*loading.cells(one)[:heads], *map(worst(group).record.values.get, units), worst(group).rating]
            for one, group in trials.items()
        ),
        governing=(loading.number(trial.state.combination) - 1 for trial in shown),
        source=loading.source,
        combinations=True,
    )
    titles = loading.titles([trial.state.combination for trial in shown])
    for count, ((trial, governed), title) in enumerate(zip(shown.items(), titles, strict=True), 1):
        with sheet.case(str(count), title):
            work(sheet, trial.state, governed)
    pass_on(data, loads, [trial for group in trials.values() for trial in group])
    if loads.cantilever:
        sheet.not_covered(
            Text(
                "Die Einspannung. Nur ein Fundament übernimmt die Horizontalkraft mit ihrem Moment $H$ · $l$. "
                "Andere Momente werden nicht weitergegeben.",
                "The fixing. Only a footing takes the horizontal force, with its moment $H$ · $l$. "
                "No other moment is passed on.",
            )
        )
    elif loads.bent_about:
        sheet.not_covered(
            Text(
                "Am Fuß wird kein Moment weitergegeben. Die Horizontalkraft übernimmt nur ein Fundament.",
                "No moment is passed on at the foot. Only a footing takes the horizontal force.",
            )
            if loads.lateral
            else Text(
                "Weitergegeben wird nur die Normalkraft am Fuß, keine Horizontalkraft und kein Moment.",
                "Only the axial force at the foot is passed on, and no horizontal force or moment.",
            )
        )
    if "y" in loads.bent_about and not loads.sheared:
        sheet.not_covered(Text("Schub aus dem Moment um y.", "Shear from the moment about y."))
