"""What holes and notches share: a table of all combinations, then the decisive ones in full."""

from collections.abc import Callable, Mapping, Sequence

from calcdoc.core.record import Column
from calcdoc.core.refusal import KeyPath
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.design.governing import State, Trial, decisive, tried, worst
from calcdoc.design.loads.loading import COLUMNS
from calcdoc.design.reinforcement.search import Suggested
from calcdoc.positions.members.beam.model import Model
from calcdoc.standards.en1990.combinations import Combination


def verify_detail(
    model: Model,
    states: Mapping[Combination, Sequence[State]],
    work: Callable[[Sheet, State], object],
    forces: Mapping[str, str],
) -> list[Trial[State]]:
    """`forces` maps the names of the forces to tabulate to their units. Returns the trials that were worked."""
    sheet, loading = model.sheet, model.loading
    groups = {combination: tried(sheet, found, work) for combination, found in states.items() if found}
    combination_of = {trial: combination for combination, group in groups.items() for trial in group}
    shown = list(decisive(list(combination_of)))
    heads = (Column(Text(f"${name}$", f"${name}$"), unit) for name, unit in forces.items())
    sheet.table(
        Text("Höchste Ausnutzung je Kombination", "Highest utilisation in each combination"),
        [*COLUMNS, *heads, Text("$eta$", "$eta$")],
        (
            [*loading.cells(combination), *map(worst(group).record.values.get, forces), worst(group).rating]
            for combination, group in groups.items()
        ),
        governing=(list(groups).index(combination_of[trial]) for trial in shown),
        combinations=True,
    )
    titles = loading.titles([combination_of[trial] for trial in shown])
    for count, (trial, title) in enumerate(zip(shown, titles, strict=True), 1):
        with sheet.case(str(count), title):
            work(sheet, trial.state)
    return shown


def advise(sheet: Sheet, title: Text, advice: Text, places: Sequence[KeyPath]) -> None:
    """Outside the detail's part, where a notice would be reworded and lose the keys that enter its screws."""
    text = Text.join((title, advice), ": ")
    sheet.notice(Suggested(text.de, text.en, advice.keys, tuple(places)) if isinstance(advice, Suggested) else text)
