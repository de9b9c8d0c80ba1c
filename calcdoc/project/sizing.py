"""The lightest stock sections that pass, found by the real check and down the load path."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from calcdoc.core.record import InWords, Record
from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.design.passing.support import is_misfit
from calcdoc.inputs.fields import is_reference
from calcdoc.inputs.stock import Stock, StockSection, Wish
from calcdoc.project.drafts import Draft
from calcdoc.project.faults import REFUSED, Fault, InputError, refusals_in
from calcdoc.project.loading import Project
from calcdoc.project.memory import Memory
from calcdoc.project.results import ProjectResult
from calcdoc.project.running import Progress, run_project
from calcdoc.project.trials import WorkOut

FEW = 3
# How much heavier than the lightest a section may be to count as an alternative to it.
_ALTERNATIVE = 1.4


class Tried(NamedTuple):
    """One without a `record` was refused. `objection` is what bars it, beyond a verification that fails."""

    section: StockSection
    record: Record | None
    objection: Text = NO_TEXT

    @property
    def passes(self) -> bool:
        return bool(self.record and self.record.status == "pass" and not self.objection)


class Sizing(NamedTuple):
    """`best` begins with the lightest. If it is empty, `nearest` came closest, unless the stock is empty too."""

    id: str
    present: Tried
    best: Sequence[Tried]
    nearest: Tried | None


@dataclass(slots=True)
class SizedProject:
    """`result` is that of the whole project with its new sections, or None if it then has `faults`."""

    positions: list[Sizing] = field(default_factory=list)
    result: ProjectResult | None = None
    faults: Sequence[Fault] = ()


def size_project(
    project: Project,
    ids: Collection[str] = (),
    wish: Wish | None = None,
    *,
    progress: Progress | None = None,
    memory: Memory | None = None,
) -> SizedProject:
    """Size these positions, or all that can be. Each carries the lightest sections of those above it.

    Raises `InputError` if the project is refused as it stands. It is left as it was.
    """
    wished, memory, sized = replace(wish or Wish(), own=project.stock), memory or Memory(), SizedProject()
    run_project(project, draws=False, memory=memory)
    wanted, chosen = _wanted(project, ids), dict[str, Draft]()

    def choose(draft: Draft, work_out: WorkOut) -> Draft:
        if draft.id not in wanted or not draft.kind.stock:
            return draft
        worked = work_out(draft)
        search = _Search(draft, draft.kind.stock(worked.data, wished), worked.record, work_out)
        sized.positions.append(sizing := search.finished())
        chosen[draft.id] = _with(draft, sizing.best[0].section) if sizing.best else draft
        return chosen[draft.id]

    try:
        run_project(project, draws=False, progress=progress, memory=memory, choose=choose)
        # A floor was sized before the girder that it names, so only a second run sees both new sections.
        drafts = [chosen.get(draft.id, draft) for draft in project.drafts]
        sized.result = run_project(replace(project, drafts=drafts), draws=False, memory=memory)
    except InputError as error:
        sized.faults = error.faults
    return sized


def _wanted(project: Project, ids: Collection[str]) -> set[str]:
    drafts = {draft.id: draft for draft in project.drafts}
    for id in ids:
        if id not in drafts:
            raise unknown_word(Text("Die Position", "The position"), id, drafts)
        if why := _unsizable(drafts[id]):
            raise Refusal(Text("Pos. {id}: {why}", "Pos. {id}: {why}").format(id=id, why=why))
    return set(ids) or {id for id, draft in drafts.items() if not _unsizable(draft)}


def _unsizable(draft: Draft) -> Text:
    if not draft.kind.stock:
        text = Text("Die Art {type} lässt sich nicht bemessen.", "The type {type} cannot be sized.")
        return text.format(type=draft.kind.name)
    if draft.table or draft.row_of:
        return Text("Querschnitte aus Tabellen werden nicht bemessen.", "Sections from tables are not sized.")
    return NO_TEXT


def _with(draft: Draft, section: StockSection) -> Draft:
    """A side that refers to another position goes on doing so."""
    own = {name: value for name, value in section.keys.items() if not is_reference(draft.keys[name])}
    return replace(draft, keys=draft.keys | own)


class _Search:
    """The best few are the lightest. One that merely enlarges another which passes, or is far heavier, comes last."""

    def __init__(self, draft: Draft, stock: Stock, record: Record, work_out: WorkOut) -> None:
        self.draft, self.stock, self.work_out = draft, stock, work_out
        self.accepted = _accepted(record)
        self.present = self.judged(stock.present, record)
        self.tried: list[Tried] = []
        self.passing: list[StockSection] = []

    def finished(self) -> Sizing:
        # Of equal weights, the deeper is the stiffer.
        left = sorted(self.stock.sections, key=lambda one: (one.mass, -one.h))
        while worthwhile := self.worthwhile(left):
            left.remove(section := self.likeliest(worthwhile))
            self.tried.append(tried := self.trial(section))
            left = self.not_ruled_out(left, tried)
            self.passing += [section] if tried.passes else []
        best = sorted(self.best(), key=lambda one: (one.section.mass, -one.section.h))
        nearest = None if best else min(self.tried, key=_distance, default=None)
        return Sizing(self.draft.id, self.present, best, nearest)

    def trial(self, section: StockSection) -> Tried:
        try:
            return self.judged(section, self.work_out(_with(self.draft, section)).record)
        except InputError as error:
            return Tried(section, None, error.faults[0].text)
        except REFUSED as error:
            return Tried(section, None, refusals_in(error)[0].text)

    def judged(self, section: StockSection, record: Record) -> Tried:
        """The author's reason for a broken limit holds for the figures that it was written for, and no others."""
        objections = [text for text in record.notices if is_misfit(text) and not self.stock.head_plate]
        broken = [one.text for one in record.limits if one.status == "fail"]
        broken += [text for figures, text in _accepted(record).items() if figures not in self.accepted]
        objections += (Text("Grenze verletzt: {what}", "Limit broken: {what}").format(what=text) for text in broken)
        return Tried(section, record, objections[0] if objections else NO_TEXT)

    def rank(self, section: StockSection) -> tuple[bool, float, float]:
        dull = any(one.within(section) or section.mass > _ALTERNATIVE * one.mass for one in self.passing)
        return dull, section.mass, -section.h

    def best(self) -> list[Tried]:
        return sorted((one for one in self.tried if one.passes), key=lambda one: self.rank(one.section))[:FEW]

    def worthwhile(self, left: list[StockSection]) -> list[StockSection]:
        """Those that would be among the best if they passed."""
        best = self.best()
        if len(best) < FEW:
            return [one for one in left if not self.rank(one)[0]] or left
        last = self.rank(best[-1].section)
        return [section for section in left if self.rank(section) < last]

    def not_ruled_out(self, left: list[StockSection], tried: Tried) -> list[StockSection]:
        section, record, _ = tried
        if not record or not self.stock.monotone:
            return left
        failed = {one.id for one in record.verifications if not one.passed}
        if failed & self.stock.monotone or any(map(is_misfit, record.notices)):
            left = [one for one in left if not one.within(section)]
        if failed & self.stock.worse_when_deeper:
            left = [one for one in left if one.b != section.b or one.h < section.h]
        return left

    def likeliest(self, sections: list[StockSection]) -> StockSection:
        """The lightest that is expected to pass, or else the strongest, whose failure rules out the most.

        The estimate only decides the order of the trials.
        """
        known = [
            (eta, _strength(one.section))
            for one in (self.present, *self.tried)
            if one.record and (eta := _highest(one.record, self.stock.monotone))
        ]
        if not known:
            return sections[0]
        eta, strength = min(known, key=lambda one: max(one[0], 1 / one[0]))
        return next((one for one in sections if _strength(one) >= eta * strength), max(sections, key=_strength))


def _strength(section: StockSection) -> float:
    """Between the section modulus and the second moment of area."""
    return float(section.b * section.h**2.5)


def _highest(record: Record, ids: Collection[str]) -> float:
    return max((one.utilisation for one in record.verifications if one.id in ids), default=0)


def _distance(tried: Tried) -> tuple[bool, bool, float]:
    return not tried.record, bool(tried.objection), (tried.record and tried.record.utilisation) or 0


def _accepted(record: Record) -> dict[tuple[str, object], Text]:
    """The accepted limits, by their ids and figures."""
    found: dict[tuple[str, object], Text] = {}
    for limit in record.limits:
        if limit.status == "accepted":
            sides = limit.condition
            figures = sides if isinstance(sides, InWords) else (sides.left.value, sides.right.value)
            found[limit.id, figures] = limit.text
    return found
