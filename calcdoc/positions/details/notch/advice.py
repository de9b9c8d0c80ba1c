"""The screws that would save a notch."""

from collections.abc import Sequence

from calcdoc.core.expression import Symbol
from calcdoc.core.record import Record
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.design.governing import tried
from calcdoc.design.reinforcement.inputs import Screws
from calcdoc.design.reinforcement.search import Finding, for_any_number, search_screws, timber_on
from calcdoc.positions.details.notch.inputs import ONLY_SQUARE_NOTCHES, NotchDetail
from calcdoc.positions.details.notch.procedure import BESIDE_THE_CORNER, verify_notch
from calcdoc.standards.en1995_1_1.design_values import Timber


def suggestion(
    sheet: Sheet, notch: NotchDetail, b: Symbol, h: Symbol, loadings: Sequence[tuple[Timber, Symbol]]
) -> Text:
    """Name the smallest screws with which the notch passes under every loading, or say why none do."""
    loadings = [(for_any_number(timber), V_d) for timber, V_d in loadings]

    def attempt(screws: Screws) -> list[Record]:
        reinforced = notch.model_copy(update={"reinforcement": screws})
        trials = tried(sheet, loadings, lambda on, one: verify_notch(timber_on(on, one[0]), reinforced, b, h, one[1]))
        return [trial.record for trial in trials]

    if notch.can_be_reinforced:
        finding = search_screws(attempt, loadings[0][0].material, b.value, h.value, h.value - notch.h_ef.value)
    else:
        finding = Finding(obstacle=ONLY_SQUARE_NOTCHES)
    return finding.wording(1, BESIDE_THE_CORNER)
