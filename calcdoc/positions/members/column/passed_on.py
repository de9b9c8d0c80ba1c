"""The forces that a column with loads offers to other positions."""

from collections.abc import Sequence

from calcdoc.design.governing import Trial, worst
from calcdoc.design.loads.reactions import print_reactions
from calcdoc.design.passing.force import Occurrence, Sense, design_force
from calcdoc.design.passing.support import Contact, Support
from calcdoc.positions.members.column.inputs import DESIGN_FORCES, Upright
from calcdoc.positions.members.column.loads import Arrangement, ColumnLoads

FOOT = "A"


def pass_on(data: Upright, loads: ColumnLoads, trials: Sequence[Trial[Arrangement]]) -> None:
    loading = loads.loading
    sheet, printed = loading.sheet, loading.sheet.record().values
    design = loading.design(sheet, worst(trials).state.combination)
    contact = Contact(*data.face_under_support, directed=False)
    foot = Support(FOOT, contact=contact, of_column=True, may_be_fixed=loads.may_be_fixed, cantilever=loads.cantilever)
    for name in (name for name in DESIGN_FORCES if name in printed):
        behind = [
            Occurrence(force.value if force else 0.0, one.duration, one.situation, one.wording)
            for one, force in ((trial.state.combination, trial.record.values.get(name)) for trial in trials)
        ]
        sense: Sense | None = "compression" if name == "N_c_d" else None
        sheet.publish(
            design_force(
                printed[name], design, behind, sense=sense, governs_timber=True, support=foot if sense else None
            )
        )
    across = {foot: loads.across_foot()} if loads.lateral or loads.cantilever else None
    print_reactions(loading, {foot: loads.at_foot()}, {FOOT: loads.permanent_forces()}, across)
