"""The ultimate limit state: each verification is tried in the combinations, and worked in the one that governs."""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

from calcdoc.analysis.patterns import Kind
from calcdoc.core.expression import Symbol
from calcdoc.core.record import Cell, Column
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.governing import Trial, tried, worst
from calcdoc.design.loads.loading import COLUMNS
from calcdoc.design.spans.analysis import Peak
from calcdoc.design.spans.effects import KINDS, Known, Working
from calcdoc.design.spans.system import System
from calcdoc.standards.en1990.combinations import Combination

# With more combinations, only those that can govern are tried.
MOST_TRIED = 20
# What a type's verifications need of a combination, such as a `Timber`.
Basis = TypeVar("Basis")


@struct(eq=False)
class Task(Generic[Basis]):
    """One verification at one place. `verify` gets the basis and a symbol for each peak.

    Among tasks of one `id`, `title` and signs, no greater force may give a lower utilisation.
    The first `worked` peaks are shown action by action, and the others in one line. A single one may have a `name`.
    """

    id: str
    title: Text
    peaks: Sequence[Peak]
    verify: Callable[..., object]
    worked: int = 2
    name: str = ""

    @property
    def combination(self) -> Combination:
        return self.peaks[0].arrangement.combination


class Worked(NamedTuple, Generic[Basis]):
    basis: Basis
    forces: Sequence[tuple[Symbol, Peak]]
    utilisation: float


class Strength(Generic[Basis]):
    """`ids` are in the order of the sheet. `governing` holds the trial of each that applies."""

    def __init__(
        self,
        system: System,
        ids: Iterable[str],
        tasks_of: Callable[[Combination], Iterable[Task[Basis]]],
        basis_of: Callable[[Sheet, Combination], Basis],
    ) -> None:
        self.system, self._basis_of = system, basis_of
        tasks = {one: list(tasks_of(one)) for one in system.loading.ultimate}
        every = [task for its in tasks.values() for task in its]
        screened = len(tasks) > MOST_TRIED
        trials = self._tried(_undominated(every) if screened else every)
        by_id = {id: [trial for task, trial in trials.items() if task.id == id] for id in ids}
        self.governing = {id: worst(found) for id, found in by_id.items() if found}
        rated = dict.fromkeys(trial.state.combination for trial in self.governing.values()) if screened else tasks
        trials |= self._tried(task for one in rated for task in tasks[one] if task not in trials)
        self._ratings = {one: worst(map(trials.__getitem__, tasks[one])).rating for one in rated if tasks[one]}

    def tabulate(self, kinds: Sequence[Kind], *, durations: bool = True) -> None:
        """With the greatest force of each of these kinds. `durations` mean nothing to steel."""
        shown = len(COLUMNS) if durations else 2
        system, loading = self.system, self.system.loading
        forces = {kind: [self._greatest(one, kind) for one in loading.ultimate] for kind in kinds}
        forces = {kind: found for kind, found in forces.items() if any(found)}
        heads = (Column(Text(f"${KINDS[kind][0]}_d$", f"${KINDS[kind][0]}_d$"), KINDS[kind][1]) for kind in forces)
        rows: Iterator[list[Cell]] = (
            [*loading.cells(one)[:shown], *(found[row] for found in forces.values()), self._ratings.get(one)]
            for row, one in enumerate(loading.ultimate)
        )
        system.sheet.table(
            Text("Höchste Ausnutzung je Kombination", "Highest utilisation in each combination"),
            [*COLUMNS[:shown], *heads, Text("$eta$", "$eta$")],
            rows,
            governing=(loading.number(trial.state.combination) - 1 for trial in self.governing.values()),
            source=loading.source,
            combinations=True,
        )

    def work(self, ids: Collection[str] | None = None) -> Mapping[str, Worked[Basis]]:
        """Print these verifications, or all."""
        sheet, worked = self.system.sheet, {}
        known: Known = {}
        bases: dict[Combination, Basis] = {}
        for id, trial in self.governing.items():
            if ids is not None and id not in ids:
                continue
            task, combination = trial.state, trial.state.combination
            # Strengths are printed again whenever the combination changes, so that the last ones printed always hold.
            if combination not in bases:
                known, bases = {}, {combination: self._basis_of(sheet, combination)}
            with sheet.case(id, Text.join((task.title, self.system.loading.title(combination)))):
                forces = self._work(sheet, bases[combination], task, known)
            worked[id] = Worked(bases[combination], list(zip(forces, task.peaks, strict=True)), trial.utilisation)
        return worked

    def _tried(self, tasks: Iterable[Task[Basis]]) -> dict[Task[Basis], Trial[Task[Basis]]]:
        trials = tried(
            self.system.sheet, tasks, lambda on, task: self._work(on, self._basis_of(on, task.combination), task, {})
        )
        return {trial.state: trial for trial in trials}

    def _work(self, sheet: Sheet, basis: Basis, task: Task[Basis], known: Known) -> list[Symbol]:
        forces = []
        for index, peak in enumerate(task.peaks):
            x_name = "x_y" if peak.kind.startswith("side") else "x"
            working = Working(sheet, self.system, peak.arrangement, peak.place, known=known, x_name=x_name)
            forces.append(
                working.design_value(peak.kind, task.name) if index < task.worked else working.solved(peak.kind)
            )
        task.verify(basis, *forces)
        return forces

    def _greatest(self, combination: Combination, kind: Kind) -> Symbol | None:
        if not (found := self.system.analysis.largest(combination, kind)):
            return None
        peak, (letter, unit, text) = found[1], KINDS[kind]
        # The closed formula gives the shear force at the left support.
        turned = kind.endswith("shear") and self.system.uniform_simple_span and peak.place.x > 0
        return Symbol(f"{letter}_d", -peak.value if turned else peak.value, unit_named(unit), text)


def _undominated(tasks: Sequence[Task[Basis]]) -> list[Task[Basis]]:
    """Without each that a like one exceeds in every force, under the same duration and situation."""
    groups: dict[Hashable, list[tuple[list[float], Task[Basis]]]] = {}
    for task in tasks:
        signs = tuple((peak.kind, peak.value > 0) for peak in task.peaks)
        key = task.id, task.title, signs, task.combination.duration, task.combination.situation
        groups.setdefault(key, []).append(([abs(peak.value) for peak in task.peaks], task))
    kept: set[Task[Basis]] = set()
    for group in groups.values():
        front: list[list[float]] = []
        for sizes, task in sorted(group, key=lambda one: one[0], reverse=True):
            if not any(all(map(float.__ge__, greater, sizes)) for greater in front):
                front.append(sizes)
                kept.add(task)
    return [task for task in tasks if task in kept]
