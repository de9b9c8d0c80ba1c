"""What governs: among states of loading, edges, sensors, combinations or the rows of a table."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic, TypeVar

from calcdoc.core.record import Rating, Record, Verification
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct

State = TypeVar("State")


@struct(eq=False, slots=False)
class Trial(Generic[State]):
    state: State
    record: Record

    @property
    def utilisation(self) -> float:
        return self.record.utilisation or 0.0

    @property
    def severity(self) -> tuple[bool, float]:
        return self.record.status == "out_of_scope", round(self.utilisation, 13)

    @property
    def rating(self) -> Rating:
        return Rating(self.record.utilisation, self.record.status)

    @property
    def findings(self) -> set[tuple[str, str]]:
        """Its limits with their statuses, and what it left unverified."""
        limits = {(limit.id, limit.status) for limit in self.record.limits}
        return limits | {(id, "not_verified") for id, _ in self.record.not_verified}


def tried(sheet: Sheet, states: Iterable[State], work: Callable[[Sheet, State], object]) -> list[Trial[State]]:
    trials = []
    for state in states:
        unprinted = sheet.trial()
        work(unprinted, state)
        trials.append(Trial(state, unprinted.record()))
    return trials


def worst(trials: Iterable[Trial[State]]) -> Trial[State]:
    return max(trials, key=lambda trial: trial.severity)


def highest(records: Iterable[Record]) -> list[tuple[int, Verification]]:
    """Each verification from the first record in which it is worst, with that record's index."""
    found: dict[str, tuple[int, Verification]] = {}
    for index, record in enumerate(records):
        for one in record.verifications:
            if one.id not in found or one.severity > found[one.id][1].severity:
                found[one.id] = index, one
    return list(found.values())


def decisive(trials: Sequence[Trial[State]]) -> dict[Trial[State], list[str]]:
    """The trials that together show each verification at its highest and every broken limit, the worst first.

    Each comes with the ids of the verifications that it governs.
    """
    ranked = sorted(trials, key=lambda trial: -trial.utilisation)
    governed = {(index, verification.id) for index, verification in highest([trial.record for trial in ranked])}
    chosen: dict[Trial[State], list[str]] = {}
    shown: set[tuple[str, str]] = set()
    for index, trial in enumerate(ranked):
        governs = [one.id for one in trial.record.verifications if (index, one.id) in governed]
        news = {finding for finding in trial.findings - shown if finding[1] != "pass"}
        if governs or news or not chosen:
            chosen[trial] = governs
            shown |= trial.findings
    return chosen
