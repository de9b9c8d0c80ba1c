"""Whether a position still gives the numbers and verdicts that were archived.

Whatever was archived must come out again. What a later version adds, and how it words things, does not count.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from calcdoc.archive.state import PositionState, Value, Verdict
from calcdoc.core.numbers import ALL_DIGITS, DIGITS, rounded
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.report.verdicts import STATUSES

# Processors and mathematical libraries differ in the last bits, and a solver's zero is seldom exact.
RELATIVE, ABSOLUTE = 1e-9, 1e-10

ABSENT = Text.literal("–")
_LIMIT_STATUSES = {
    "pass": Text("eingehalten", "kept"),
    "fail": Text("VERLETZT", "BROKEN"),
    "accepted": Text("hingenommen", "accepted"),
}
_VERIFICATION, _LIMIT = Text("Nachweis {id}", "Verification {id}"), Text("Grenze {id}", "Limit {id}")
_NUMBERS = {
    "limit": Text("Grenze {id}, in N und mm", "Limit {id}, in N and mm"),
    "requirement": Text("Anforderung {id}, in N und mm", "Requirement {id}, in N and mm"),
    "tables": Text("Tabellenwert, in N und mm", "Table value, in N and mm"),
}


@struct
class Difference:
    what: Text
    old: Text
    new: Text

    @property
    def wording(self) -> Text:
        return Text("{what}: {old} → {new}", "{what}: {old} → {new}").format(what=self.what, old=self.old, new=self.new)


def same(old: float | None, new: float | None) -> bool:
    if old is None or new is None:
        return old is new
    return math.isclose(old, new, rel_tol=RELATIVE, abs_tol=ABSOLUTE)


def differences(old: PositionState, new: PositionState) -> Iterator[Difference]:
    """The verdicts first."""
    if old.status != new.status:
        yield Difference(Text("Ergebnis", "Result"), STATUSES[old.status], STATUSES[new.status])
    if not same(old.utilisation, new.utilisation):
        yield Difference(Text("Ausnutzung", "Utilisation"), *told_apart(old.utilisation, new.utilisation))
    yield from _verifications(old.verifications, new.verifications)
    yield from (difference for _, difference in limit_differences(old, new))
    yield from value_differences(old, new)


def value_differences(old: PositionState, new: PositionState) -> Iterator[Difference]:
    yield from _values(old, new)
    combinations = {combination.id: combination.verifications for combination in new.combinations}
    for was in old.combinations:
        for found in _verifications(was.verifications, combinations.get(was.id, [])):
            yield replace(found, what=Text.join((was.id, found.what)))
    for name, numbers in old.numbers.items():
        if lost := _first_lost(numbers, new.numbers.get(name, [])):
            kind, _, id = name.partition(":")
            yield Difference(_NUMBERS[kind].format(id=id) if kind in _NUMBERS else Text.of(name), *told_apart(*lost))


def additions(old: PositionState, new: PositionState) -> Iterator[Text]:
    """Verifications and limits that the archived position does not have."""
    known = {verdict.id for verdict in old.verifications}
    yield from (_VERIFICATION.format(id=verdict.id) for verdict in new.verifications if verdict.id not in known)
    known = {limit.id for limit in old.limits}
    yield from (_LIMIT.format(id=limit.id) for limit in new.limits if limit.id not in known)


def _verifications(old: list[Verdict], new: list[Verdict]) -> Iterator[Difference]:
    now = {verdict.id: verdict for verdict in new}
    for was in old:
        what, verdict = _VERIFICATION.format(id=was.id), now.get(was.id)
        if verdict is None or not same(was.utilisation, verdict.utilisation):
            yield Difference(what, *told_apart(was.utilisation, verdict.utilisation if verdict else None))
        if verdict and was.status != verdict.status:
            yield Difference(what, STATUSES[was.status], STATUSES[verdict.status])


def limit_differences(old: PositionState, new: PositionState) -> Iterator[tuple[str, Difference]]:
    """A limit that is new counts only if it is not kept."""
    before, now = ({limit.id: limit.status for limit in position.limits} for position in (old, new))
    for id in before | now:
        if before.get(id, "pass") != now.get(id):
            wordings = (_LIMIT_STATUSES.get(statuses.get(id, ""), ABSENT) for statuses in (before, now))
            yield id, Difference(_LIMIT.format(id=id), *wordings)


def _values(old: PositionState, new: PositionState) -> Iterator[Difference]:
    # A plain name among the values may belong to another case than the step of that key, so both are compared.
    found: dict[Difference, None] = {}
    verified = {f"eta:{verdict.id}" for verdict in old.verifications}
    steps = [{s.key: s for s in position.steps if s.key not in verified} for position in (old, new)]
    for before, now in ((old.values, new.values), steps):
        for name, was in before.items():
            number = _in_unit(now[name], was.unit) if name in now else None
            if not same(was.value, number):
                found[Difference(Text.of(name), *told_apart(was.value, number, was.unit))] = None
    return iter(found)


def _in_unit(value: Value, unit: str) -> float | None:
    if value.unit == unit:
        return value.value
    try:
        given, wanted = unit_named(value.unit), unit_named(unit)
    except Refusal:
        return None
    return value.value * given.factor / wanted.factor if given.dimension is wanted.dimension else None


def _first_lost(old: list[float], new: list[float]) -> tuple[float, float | None] | None:
    """The archived numbers must recur in their order. Others may stand between them, as in a new column."""
    if len(old) == len(new):
        return next(((was, now) for was, now in zip(old, new, strict=True) if not same(was, now)), None)
    remaining = iter(new)
    return next(((was, None) for was in old if not any(same(was, now) for now in remaining)), None)


def told_apart(old: float | None, new: float | None, unit: str = "") -> tuple[Text, Text]:
    """Two numbers with as many digits as it takes to see that they differ."""
    digits = DIGITS
    while old is not None and new is not None and digits < ALL_DIGITS and f"{old:.{digits}g}" == f"{new:.{digits}g}":
        digits += 1
    return _worded(old, digits, unit), _worded(new, digits, unit)


def _worded(number: float | None, digits: int, unit: str) -> Text:
    if number is None:
        return ABSENT
    written, tail = rounded(number, digits).replace("-", "−"), unit if unit in ("", "°") else f" {unit}"
    return Text.literal(written.replace(".", ",") + tail, written + tail)
