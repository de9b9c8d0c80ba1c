"""Instantaneous, final and net final deflection."""

import math
from collections.abc import Sequence
from functools import partial

from calcdoc.analysis.layout import Span
from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import sqrt
from calcdoc.core.record import Cell, Column
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.governing import Trial, tried, worst
from calcdoc.design.loads.loading import distinct
from calcdoc.design.spans.analysis import Peak
from calcdoc.design.spans.effects import Known, Working
from calcdoc.design.spans.system import System
from calcdoc.standards.en1990.combinations import Combination
from calcdoc.standards.en1995_1_1 import deflection
from calcdoc.standards.en1995_1_1.design_values import Design

# The stations miss a peak by far less than this, so a combination that stays below it cannot govern.
_CLOSE = 0.9
_TITLES = {
    "inst": Text("Anfangsdurchbiegung", "Instantaneous deflection"),
    "fin": Text("Enddurchbiegung", "Final deflection"),
    "net_fin": Text("Netto-Enddurchbiegung", "Net final deflection"),
}
_SIDES = {"_z": Text("$h$", "$h$"), "_y": Text("$b$", "$b$")}


@struct
class _Task:
    which: str
    span: Span
    peaks: Sequence[Peak]


class Deflections:
    """`final` are the combinations with creep. A member without any has only its instantaneous deflection.

    A `brief` sheet gives each in one line, and not action by action and span by span.
    """

    titles, source = _TITLES, deflection.LIMITS

    def __init__(
        self, system: System, design: Design, final: Sequence[Combination] | None, *, brief: bool = False
    ) -> None:
        self.system, self.design, self.brief = system, design, brief
        sheet, data, actions = system.sheet, system.data, system.loading.actions
        sheet.heading(Text("Gebrauchstauglichkeit", "Serviceability"))
        self.w_c = data.give(sheet, "precamber", "w_c") if getattr(data, "precamber", None) else None
        self.combinations: dict[str, Sequence[Combination]] = {"inst": distinct(actions.characteristic())}
        if final is not None:
            lasting = design.annex.net_deflection_is_quasi_permanent
            self.combinations |= {"fin": final, "net_fin": distinct(actions.quasi_permanent()) if lasting else final}
        self.divisors = {
            which: data.deflection_limits.divisor(sheet, which, design.annex) for which in self.combinations
        }

    def verify(self) -> None:
        system, sheet = self.system, self.system.sheet
        results: dict[str, dict[Span, Trial[_Task]]] = {which: {} for which in self.combinations}
        for which, combinations in self.combinations.items():
            for span in system.layout.spans:
                if trials := tried(sheet, self._tasks(which, span, combinations), partial(self._work, known=None)):
                    results[which][span] = worst(trials)
        if len(system.layout.spans) > 1 and not self.brief:
            self._tabulate(results)
        if any(span.cantilever for span in system.layout.spans):
            sheet.note(
                Text(
                    "Für Kragarme gilt die doppelte Länge. Ihr Anheben ist nicht begrenzt.",
                    "A cantilever counts with twice its length. Its lifting is not limited.",
                )
            )
        known: Known = {}
        for which, found in results.items():
            task = worst(found.values()).state if found else None
            if task and self.brief:
                self._work(sheet, task, known)
            elif task:
                with sheet.case(which, system.titled(self.titles[which], task.span.wording)):
                    self._work(sheet, task, known)

    def _tasks(self, which: str, span: Span, combinations: Sequence[Combination]) -> list[_Task]:
        analysis, sideways = self.system.analysis, self.system.bends_sideways

        def reach(one: Combination, sign: int) -> float:
            aside = max(analysis.reach(one, "side_deflection", span, way) for way in (1, -1)) if sideways else 0
            return math.hypot(analysis.reach(one, "deflection", span, sign), aside)

        def peaks(one: Combination, sign: int) -> list[Peak]:
            aside = analysis.largest(one, "side_deflection", [span]) if sideways else None
            return list(filter(None, (analysis.peak(one, "deflection", span, sign), aside and aside[1])))

        tasks = []
        for sign in (1,) if span.cantilever else (1, -1):
            sizes = {one: reach(one, sign) for one in combinations}
            least = _CLOSE * max(sizes.values(), default=0)
            found = [peaks(one, sign) for one, size in sizes.items() if size and size >= least]
            # The precamber changes which mix of the two directions is the worst.
            if sideways and self.w_c and which == "net_fin":
                tasks += [_Task(which, span, its) for one in combinations if (its := peaks(one, sign))]
            elif found:
                tasks.append(_Task(which, span, max(found, key=lambda its: math.hypot(*(one.value for one in its)))))
        return tasks

    def _component(self, sheet: Sheet, which: str, peak: Peak, index: str, known: Known | None) -> Symbol:
        kind, title = peak.kind, self.titles[which]
        if index:
            title = Text("Anteil längs {side}", "Part along {side}").format(side=_SIDES[index])
        x_name = "x_y" if index == "_y" else "x"
        working = Working(sheet, self.system, peak.arrangement, peak.place, known=known, x_name=x_name)

        def combined(name: str, text: Text) -> Symbol:
            return (
                working.solved(kind, name + index, text) if self.brief else working.combined(name + index, kind, text)
            )

        if which != "net_fin":
            return combined(f"w_{which}", title)
        gross: Expr
        if self.design.annex.net_deflection_is_quasi_permanent:
            text = Text("Quasi-ständige Durchbiegung", "Quasi-permanent deflection")
            gross = combined("w_qp", text) * (1 + self.design.k_def)
        else:
            gross = combined("w_tot", self.titles["fin"])
        net = gross - self.w_c if self.w_c and kind == "deflection" else gross
        return sheet.step(f"w_net_fin{index}", net, text=title, source=deflection.net_source(self.design))

    def _work(self, sheet: Sheet, task: _Task, known: Known | None) -> None:
        system, which, title = self.system, task.which, self.titles[task.which]
        if len(task.peaks) == 1:
            w = self._component(sheet, which, task.peaks[0], "", known)
        else:
            w_z, w_y = (self._component(sheet, which, *one, known) for one in zip(task.peaks, _SIDES, strict=True))
            w = sheet.step(f"w_{which}", sqrt(w_z**2 + w_y**2), unit="mm", text=title)
        l = system.l[task.span]
        most = (2 * l if task.span.cantilever else l) / self.divisors[which]
        named = system.titled(title, task.span.wording) if self.brief else title
        deflection.verify(sheet, which, w, most, named, self.source)

    def _tabulate(self, results: dict[str, dict[Span, Trial[_Task]]]) -> None:
        heads = (Column(Text(f"$w_{which}$", f"$w_{which}$"), "mm") for which in results)
        rows: list[list[Cell]] = []
        for span in self.system.layout.spans:
            trials = {which: found[span] for which, found in results.items() if span in found}
            if not trials:
                continue
            sags = (trials[which].record.values[f"w_{which}"] if which in trials else None for which in results)
            rows.append([span.wording, *sags, worst(trials.values()).rating])
        columns: list[Column | Text] = [Text("Ort", "Where"), *heads, Text("$eta$", "$eta$")]
        if rows:
            self.system.sheet.table(Text("Größte Durchbiegungen", "Greatest deflections"), columns, rows)
