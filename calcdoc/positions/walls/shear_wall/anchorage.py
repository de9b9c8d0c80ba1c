"""The hold-downs at a wall's ends, and its studs in tension."""

from collections.abc import Iterator

from calcdoc.analysis.effects import combined
from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.equilibrium import Equilibrium
from calcdoc.design.member.verification import Forces
from calcdoc.design.passing.force import NEGLIGIBLE, DesignForce, Occurrence, design_force
from calcdoc.positions.walls.shear_wall.inputs import ShearWall
from calcdoc.positions.walls.shear_wall.statics import Force, Statics
from calcdoc.positions.walls.shear_wall.studs import Frame
from calcdoc.standards.en1990.actions import Action
from calcdoc.standards.en1990.combinations import Combination
from calcdoc.standards.en1995_1_1 import diaphragms

_ANCHOR_FORCE = Text("Kraft im Zuganker", "Force in the hold-down")
_PRESSING, _LIFTING = (
    Text("Ständig, andrückend", "Permanent, pressing"),
    Text("Ständig, abhebend", "Permanent, lifting"),
)
_MODELS = {
    False: Text("$N$ ist die lotrechte Last auf dem Randständer.", "$N$ is the vertical load on the end stud."),
    True: Text(
        "$N$ ist der Anteil aller lotrechten Lasten nach dem Hebelgesetz.",
        "$N$ is the share of all vertical loads, by the lever rule.",
    ),
}


@struct
class _Lift:
    size: float
    combination: Combination
    balance: Equilibrium

    @property
    def occurrence(self) -> Occurrence:
        one = self.combination
        return Occurrence(self.size, one.duration, one.situation, one.wording)


def _lifts(statics: Statics, N: Force) -> Iterator[_Lift]:
    """In each combination that lifts, with those of static equilibrium."""
    balance = Equilibrium(statics.loading, N.effects, N.permanent)
    for one in (*statics.loading.ultimate, *balance.combinations):
        if (size := -combined(one, balance.effects, -1)) > NEGLIGIBLE:
            yield _Lift(size, one, balance)


def anchor(sheet: Sheet, data: ShearWall, statics: Statics, frame: Frame) -> None:
    """Publishes `Z_d`, which holds for both ends."""
    ends = [
        (lift, x, rigid, influence)
        for x, rigid, influence in statics.holding_down()
        for lift in _lifts(statics, statics.less_overturning(influence))
    ]
    inner = [lift for stud in frame.studs if stud.id != "end_stud" for lift in _lifts(statics, stud.N)]
    if not (data.racked or any(one.vertical and one.size < 0 for one in statics.items)):
        return
    sheet.heading(Text("Zuganker, an beiden Enden", "Hold-down, at both ends"))
    if ends:
        lift, x, rigid, influence = max(ends, key=lambda found: round(found[0].size, 6))
        side = Text("Maßgebend ist das Ende bei {x} m.", "The end at {x} m governs.").format(x=x / 1000)
        sheet.note(Text.join((side, _MODELS[rigid]), " "))
        Z_d = _print(sheet, data, statics, lift, statics.force("N", "kN", influence))
        sheet.publish(_with_combinations(statics, Z_d, [found[0] for found in ends]))
        text = Text(
            "Die Zuganker selbst: Ein Verbinder übernimmt $Z_d$.", "The hold-downs themselves: a connector takes $Z_d$."
        )
        sheet.not_covered(text)
    else:
        Z_d = sheet.lookup("Z_d", 0, "kN", text=_ANCHOR_FORCE, source=None, row=Text("hebt nicht ab", "does not lift"))
        unloaded = Occurrence(0.0, "permanent", "persistent", Text("ohne Abheben", "no uplift"))
        sheet.publish(design_force(Z_d, data.design_for(sheet, "permanent"), [unloaded], sense="tension"))
    if lifts := [found[0] for found in ends] + inner:
        with sheet.part("tie", Text("Ständer auf Zug", "Stud in tension")):
            _verify_tension(sheet, data, statics, frame, lifts)
    if inner:
        text = Text(
            "Die Innenständer heben mit bis zu {force} ab, und sind an Rähm und Schwelle anzuschließen.",
            "The inner studs lift with up to {force}, and must be tied to the top plate and the sill.",
        )
        sheet.notice(text.format(force=Symbol("N", max(one.size for one in inner), unit_named("kN"))))


def _print(sheet: Sheet, data: ShearWall, statics: Statics, lift: _Lift, N: Force) -> Symbol:
    def of(action: Action) -> Symbol | None:
        name, size = f"Z_{action.name}_k", -lift.balance.effects[action].extreme(-1)
        if abs(size) <= NEGLIGIBLE:
            return None
        if action not in N.effects:
            # Static equilibrium sorts the permanent loads by their sign.
            return sheet.lookup(
                name, size / 1000, "kN", text=_LIFTING if size > 0 else _PRESSING, source=None, exact=False
            )
        M, pressure = statics.M.of(action), N.of(action, -1)
        formula: Expr = -pressure
        if M.value:
            couple = M / data.give(sheet, "z")
            formula = couple - pressure if pressure.value else couple
        text = Text("Aus {action}", "From {action}").format(action=action.name)
        return sheet.step(name, formula, unit="kN", text=text, source=diaphragms.END_FORCES if M.value else None)

    parts = {action: part for action in lift.combination.terms if (part := of(action))}
    return sheet.step("Z_d", lift.combination.of(parts), unit="kN", text=_ANCHOR_FORCE, source=lift.combination.source)


def _with_combinations(statics: Statics, force: Symbol, lifts: list[_Lift]) -> DesignForce:
    """Each combination once, with the greatest force that it gives."""
    rising = sorted(lifts, key=lambda lift: lift.size)
    occurrences = {lift.combination.wording: lift.occurrence for lift in rising}
    design = statics.loading.design(statics.loading.sheet, rising[-1].combination)
    return design_force(force, design, occurrences.values(), sense="tension")


def _verify_tension(sheet: Sheet, data: ShearWall, statics: Statics, frame: Frame, lifts: list[_Lift]) -> None:
    """One check covers all: the slimmest stud, the greatest tension and wind, and a duration that covers the rest."""
    text, row = Text("Größte Zugkraft", "Greatest tension"), Text("alle Ständer", "all studs")
    N_t = sheet.lookup(
        "N_t_d", max(one.size for one in lifts) / 1000, "kN", text=text, source=None, row=row, exact=False
    )
    persistent = [lift for lift in lifts if lift.combination.situation == "persistent"]
    duration = _with_combinations(statics, N_t, persistent or lifts).behind.duration
    windiest = max(
        statics.loading.ultimate, key=lambda one: max(abs(combined(one, statics.w.effects, sign)) for sign in (1, -1))
    )
    width = max((stud.width for stud in frame.studs), key=lambda width: width.value)
    moments, _ = frame.bending(sheet, windiest, width, ())
    frame.member.verify(data.design_for(sheet, duration).timber(data.material), Forces(N_t, True, moments))
