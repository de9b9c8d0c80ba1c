"""A position under many combinations: each is tried, and those that govern are worked in full."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple, Protocol

from calcdoc.core.record import Record
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.inputs.position import AnyType, Position
from calcdoc.project.digest import Digest
from calcdoc.project.drafts import Draft
from calcdoc.project.results import Combination

COMBINATION = Text("Kombination", "Combination")


class Work(Protocol):
    def __call__(self, kind: AnyType, data: Position, *, draws: bool) -> Record: ...


@struct
class Trial:
    """One that is not `workable` has a record that only says why."""

    id: str
    title: Text
    data: Position
    record: Record
    workable: bool = True

    @property
    def wording(self) -> Text:
        return Text("Kombination {id}", "Combination {id}").format(id=self.id)

    @property
    def severity(self) -> tuple[bool, float]:
        return self.workable, round(self.record.utilisation or 0, 12)


class Worked(NamedTuple):
    """`data` is the model of the combination that governs, and `entered` holds the models as they were written.

    `trials` gives every combination again, for the few positions whose forces are passed on.
    """

    data: Position
    record: Record
    inputs: Callable[[], dict[str, str]]
    entered: Sequence[Position]
    trials: Callable[[], Sequence[Trial]]
    combinations: tuple[Combination, ...] = ()


# Calculates a variant of the position at hand, under all that it takes from others.
WorkOut = Callable[[Draft], Worked]


def digest_of(trials: Sequence[Trial]) -> Digest:
    return Digest([trial.id for trial in trials], [trial.record for trial in trials], COMBINATION)


def deciding(digest: Digest) -> set[int]:
    """The trials that show each verification at its highest, and each broken limit."""
    broken = {index for index, limit in digest.limits() if limit.status != "pass"}
    return {index for index, _ in digest.governing()} | broken or {0}


def by_severity(trials: Sequence[Trial], indices: Iterable[int]) -> list[Trial]:
    """The worst first, and of equal ones the earlier."""
    ranked = sorted((trials[index] for index in sorted(indices)), key=lambda trial: trial.severity, reverse=True)
    return [trial for trial in ranked if trial.workable]


def merged(printed: Record, governing: Record, digest: Digest) -> Record:
    """The printed working, with the findings of all trials.

    The sketch and the plain names are those of the combination that governs, whatever the later ones publish.
    """
    return replace(
        printed,
        entries=(*digest.documents(printed.documents), *printed.entries),
        values={**printed.values, **governing.values},
        limits=tuple(limit for _, limit in digest.limits()),
        requirements=tuple(digest.requirements()),
        not_verified=digest.not_verified(),
        not_covered=digest.not_covered(),
        notices=tuple(digest.notices()),
        figures=governing.figures,
    )
