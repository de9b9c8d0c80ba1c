"""Finding the smallest screws that pass the real check: the fewest, then the thinnest, then the shortest."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Record
from calcdoc.core.refusal import KeyPath
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.design.reinforcement.inputs import Screws
from calcdoc.standards.annexes.interface import Annex
from calcdoc.standards.approvals import spax
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.materials import Material

LENGTHS = (*range(80, 400, 20), *range(400, 1001, 50))
LONGEST = {6: 300, 8: 600, 10: 800, 12: 1000}
MOST_SCREWS = 8
# In kN. The search asks no more of a screw than the shipped approval gives; for 6 mm, than the same stress as at 8 mm.
GREATEST_CAPACITY = {6: spax.TENSILE_CAPACITIES[8] * (6 / 8) ** 2, **spax.TENSILE_CAPACITIES}

# What stronger screws cure, and what more or thicker ones make worse. Nothing else depends on them.
_TOO_WEAK = frozenset({"withdrawal", "steel"})
_TOO_BIG = frozenset({"anchorage", "width", "room", "second_crack", "bending", "tension_chord"})

Attempt = Callable[[Screws], Sequence[Record]]


def timber_on(trial: Sheet, timber: Timber, annex: Annex | None = None) -> Timber:
    """The same material under the same conditions, on another sheet."""
    return replace(timber.design, sheet=trial, annex=annex or timber.design.annex).timber(timber.material)


def for_any_number(timber: Timber) -> Timber:
    """The author's own n_ef belongs to one number of screws, and would flatter a smaller one."""
    design = timber.design
    parameters = {name: value for name, value in design.parameters.items() if name != "n_ef"}
    return replace(design, sheet=Sheet(), parameters=parameters).timber(timber.material)


@struct
class Suggested(Text):
    """A notice that names a reinforcement, with the keys that would enter it.

    In a member, `places` are the notch or the holes that it is for, such as `holes, 0, at, 1`.
    """

    keys: tuple[tuple[str, str], ...]
    places: tuple[KeyPath, ...] = ()


@struct
class Finding:
    """The screws, with the least tensile capacity that they need; or the obstacle."""

    screws: Screws | None = None
    obstacle: Text = NO_TEXT

    def wording(self, rows: int, where: Text) -> Text:
        """`where` says where each of so many rows stands."""
        if self.screws is None:
            text = Text(
                "Übliche Schrauben genügen als Verstärkung nicht. {obstacle}",
                "No standard screws pass as reinforcement. {obstacle}",
            )
            return text.format(obstacle=self.obstacle)
        text = Text(
            "Die kleinste übliche Schraubenverstärkung, die genügt: {n} × Ø{d} × {length} {where}, "
            "insgesamt {total}; Vollgewinde, vorgebohrt, rechtwinklig zur Faser, {kind}. "
            "Im Ergebnis ist sie nicht enthalten.",
            "The smallest standard screw reinforcement that passes: {n} × Ø{d} × {length} {where}, "
            "{total} in all; fully threaded, predrilled, at right angles to the grain, {kind}. "
            "The result does not include it.",
        )
        screws, needed = self.screws, Text("mit $f_tens_k$ ≥ {least}", "with $f_tens_k$ ≥ {least}")
        text = text.format(
            n=screws.n,
            d=screws.diameter.value,
            length=screws.length,
            where=where if screws.n == 1 else Text("nebeneinander {where}", "side by side {where}").format(where=where),
            total=rows * screws.n,
            kind=screws.product or needed.format(least=screws.f_tens_k),
        )
        names = ("type", "n", "d", "length", "product", "f_tens_k", "predrilled")
        values = ((name, getattr(screws, name)) for name in names)
        keys = tuple((name, "true" if value is True else str(value)) for name, value in values if value)
        return Suggested(text.de, text.en, keys)


class _Outcome:
    """What the check made of one candidate, over all loadings."""

    def __init__(self, screws: Screws, records: Sequence[Record]) -> None:
        self.screws, self.n, self.d = screws, screws.n, round(screws.diameter.value)
        self.utilisations: dict[str, float] = {}
        self.failures: dict[str, Text] = {}
        self.length_matters = False
        for record in records:
            for limit in record.limits:
                self.length_matters |= limit.id == "second_crack"
                if limit.status == "fail":
                    self.failures[limit.id] = limit.text
            for check in record.verifications:
                self.utilisations[check.id] = max(check.utilisation, self.utilisations.get(check.id, 0.0))
                if not check.passed:
                    self.failures[check.id] = check.step.symbol.text

    def rules_out(self, n: int, d: int) -> bool:
        """Whether this failure shows that another candidate fails too."""
        same_lengths = d == self.d or not self.length_matters
        too_big = self.failures.keys() & (_TOO_BIG if same_lengths else _TOO_BIG - {"second_crack"})
        if too_big and n >= self.n and d >= self.d:
            return True
        share: float = (self.n / n) ** 0.9
        if self.utilisations.get("steel", 0) * share * GREATEST_CAPACITY[self.d] / GREATEST_CAPACITY[d] > 1.001:
            return True
        # Withdrawal never grows faster than d, or than d^1.5 where k_d is below 1.
        gain: float = max(d / self.d, 1) ** (1.5 if self.d < 8 else 1)
        lvl_thinner = d < self.d and self.screws.product is not None
        return same_lengths and not lvl_thinner and self.utilisations.get("withdrawal", 0) * share / gain > 1.001

    def finding(self) -> Finding:
        screws, utilisations = self.screws, self.utilisations
        if screws.f_tens_k and "steel" in utilisations:
            needed = max(math.ceil(10 * utilisations["steel"] * screws.f_tens_k.magnitude) / 10, 0.1)
            screws = screws.model_copy(update={"f_tens_k": Quantity.of(needed, "kN")})
        return Finding(screws)


def search_screws(attempt: Attempt, material: Material, b: float, h: float, l_ad: float) -> Finding:
    """For a section b × h whose deepest crack line lies l_ad from the face, all in mm."""
    # (8.39) does not hold in the edge of LVL.
    approved = material.family == "lvl"
    diameters = spax.TENSILE_CAPACITIES if approved else LONGEST
    lengths = {d: [l for l in LENGTHS if 2 * l_ad - 1e-9 <= l <= min(h, LONGEST[d])] for d in diameters}
    failed: list[_Outcome] = []
    for n in range(1, MOST_SCREWS + 1):
        for d in diameters:
            if not lengths[d] or n * d >= b or any(outcome.rules_out(n, d) for outcome in failed):
                continue
            outcome = _best_length(attempt, n, d, lengths[d], approved)
            if not outcome.failures:
                return outcome.finding()
            if lasting := [text for id, text in outcome.failures.items() if id not in _TOO_WEAK | _TOO_BIG]:
                return still_unmet(lasting)
            failed.append(outcome)
    if failed:
        return still_unmet([text for outcome in failed for text in outcome.failures.values()])
    text = Text(
        "Sie müssten {least} mm lang sein und in den Querschnitt passen. Prüfen Sie eingeklebte Stangen oder Platten.",
        "They would have to be {least} mm long and fit the section. Try glued-in rods or plates.",
    )
    return Finding(obstacle=text.format(least=math.ceil(2 * l_ad)))


def still_unmet(conditions: Sequence[Text]) -> Finding:
    text = Text("Auch mit Schrauben nicht erfüllt: {conditions}.", "Not met even with screws: {conditions}.")
    return Finding(obstacle=text.format(conditions=Text.join(dict.fromkeys(conditions), "; ")))


def _best_length(attempt: Attempt, n: int, d: int, lengths: list[int], approved: bool) -> _Outcome:
    """The shortest length that passes, or else the best of those that fail."""

    @cache
    def outcome(length: int) -> _Outcome:
        screws = _screws(n, d, length, approved)
        return _Outcome(screws, attempt(screws))

    # Beyond 2·l_ad, more length helps only at a second crack line.
    shortest = outcome(lengths[0])
    if not shortest.failures or not shortest.length_matters or shortest.failures.keys() - _TOO_WEAK - _TOO_BIG:
        return shortest
    if outcome(lengths[-1]).failures:
        return outcome(lengths[-1])
    return outcome(lengths[bisect_left(lengths, True, key=lambda length: not outcome(length).failures)])


@cache
def _screws(n: int, d: int, length: int, approved: bool) -> Screws:
    keys = {"type": "screws", "n": n, "d": f"{d} mm", "length": f"{length} mm", "predrilled": "true"}
    strength = {"product": spax.PRODUCT} if approved else {"f_tens_k": Quantity.of(GREATEST_CAPACITY[d], "kN")}
    return Screws.model_validate({**keys, **strength})
