"""Where along a beam one more hole may go, found by running the hole's real check at place after place."""

import math
from collections.abc import Iterator, Sequence
from enum import IntEnum
from itertools import groupby, pairwise

from calcdoc.analysis.patterns import Place
from calcdoc.core.expression import Symbol
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.units import unit_named
from calcdoc.design.spans.analysis import Arrangement
from calcdoc.positions.details.hole.advice import Loadings, outcomes, smallest_screws
from calcdoc.positions.details.hole.inputs import HoleDetail
from calcdoc.positions.details.hole.site import Site
from calcdoc.positions.members.beam.holes import arrangements_at, edges_of, forces_at, is_under_point_load, site_of
from calcdoc.positions.members.beam.model import Model
from calcdoc.positions.members.beam.openings import Opening, independent_spacing

# In mm. Zones end on this grid, on the safe side.
GRID = 50
STRIDES_PER_SPAN = 24


class Verdict(IntEnum):
    FREE, REINFORCED, FORBIDDEN = range(3)


@struct
class Zone:
    """The places that the hole's centre may take."""

    start: float
    end: float
    verdict: Verdict


class Survey:
    def __init__(self, model: Model, hole: HoleDetail) -> None:
        self.model, self.hole = model, hole
        # A sheet of its own, since no limit that the author has accepted holds for a hole yet to be drilled.
        self._sheet = Sheet(draws=False)
        self._timbers = {one: model.timber(self._sheet.trial(), one) for one in model.loading.ultimate}
        self._resistance = {one: t.design.k_mod.value / t.gamma_M.value for one, t in self._timbers.items()}
        self._last_reinforced: HoleDetail | None = None

    def zones(self) -> list[Zone]:
        layout, h = self.model.layout, self.model.h.value
        length, last = layout.length, math.ceil(layout.length / GRID)
        # No zone is narrower than the hole, such as that where the moment turns within it; so none is stepped over.
        fine = max(int(min(self.hole.overall_length, h / 2) // GRID), 1)
        coarse = max(int(min(h, *(span.length / STRIDES_PER_SPAN for span in layout.spans)) // GRID), fine)
        verdicts = {index: self.verdict(index * GRID) for index in (*range(0, last, coarse), last)}
        pending = list(pairwise(verdicts))
        while pending:
            left, right = pending.pop()
            may_hide_zone = right - left > fine and not self._is_smooth(left * GRID, right * GRID)
            if may_hide_zone or (right - left > 1 and verdicts[left] != verdicts[right]):
                middle = (left + right) // 2
                verdicts[middle] = self.verdict(middle * GRID)
                pending += [(left, middle), (middle, right)]
        strips = (
            Zone(left * GRID, min(right * GRID, length), max(verdicts[left], verdicts[right]))
            for left, right in pairwise(sorted(verdicts))
        )
        runs = (list(run) for _, run in groupby(strips, key=lambda strip: strip.verdict))
        return [Zone(run[0].start, run[-1].end, run[0].verdict) for run in runs]

    def verdict(self, x: float) -> Verdict:
        model, opening = self.model, Opening(self.hole, x)
        apart = independent_spacing(model.h.value)
        crowded = any(opening.gap_to(other.start, other.end) < apart for other in model.openings)
        if crowded or model.surroundings.misplacement(opening) or is_under_point_load(model, opening):
            return Verdict.FORBIDDEN
        arrangements = [one for found in arrangements_at(model, opening).values() for one in found]
        if not arrangements:
            return Verdict.FORBIDDEN
        site = site_of(self._sheet.trial(), model, opening, arrangements)
        if self._passes(self.hole, site, self._loadings(arrangements, opening, steel=False)):
            return Verdict.FREE
        loadings = self._loadings(arrangements, opening, steel=True)
        if self._last_reinforced and self._passes(self._last_reinforced, site, loadings):
            return Verdict.REINFORCED
        if screws := smallest_screws(self._sheet, self.hole, site, loadings):
            self._last_reinforced = self.hole.model_copy(update={"reinforcement": screws})
            return Verdict.REINFORCED
        return Verdict.FORBIDDEN

    def _is_smooth(self, start: float, end: float) -> bool:
        """Whether no support or load sets in between two places, and every moment keeps the same sign."""
        analysis, reach = self.model.analysis, self.hole.overall_length
        changes = [*self.model.layout.nodes, *(x for load in analysis.loads for x in (load.start, load.end))]
        if any(start - reach < x < end + reach for x in changes):
            return False
        moments = [
            one.at("moment", place)
            for place in (Place(start - reach / 2), Place(end + reach / 2))
            for combination in self.model.loading.ultimate
            for one in analysis.concurrent(combination, place)
        ]
        return all(M > 0 for M in moments) or all(M < 0 for M in moments)

    def _passes(self, hole: HoleDetail, site: Site, loadings: Loadings) -> bool:
        return all(outcomes(self._sheet, hole, site, [one])[0].status == "pass" for one in loadings)

    def _loadings(self, arrangements: Sequence[Arrangement], opening: Opening, *, steel: bool) -> Loadings:
        return [
            (self._timbers[one.combination], forces_at(one, opening, *_at_centre(one, opening.x)))
            for one in self._severest(arrangements, opening, steel=steel)
        ]

    def _severest(self, arrangements: Sequence[Arrangement], opening: Opening, *, steel: bool) -> Iterator[Arrangement]:
        """Leave out each that another of the same signs exceeds over k_mod; for `steel`, also as it is."""
        profiles = []
        for one in arrangements:
            forces = [one.at(kind, edge) for kind in ("moment", "shear") for edge in edges_of(opening)]
            sizes = [abs(force) / self._resistance[one.combination] for force in forces]
            sizes += map(abs, forces) if steel else ()
            profiles.append((sizes, [(force > 0) - (force < 0) for force in forces[:2]], one))
        kept: list[tuple[list[float], list[int]]] = []
        for sizes, signs, one in sorted(profiles, key=lambda profile: profile[0], reverse=True):
            if not any(signs == theirs and all(map(float.__ge__, greater, sizes)) for greater, theirs in kept):
                kept.append((sizes, signs))
                yield one


def _at_centre(arrangement: Arrangement, x: float) -> tuple[Symbol, Symbol]:
    V_d = Symbol("V_d", arrangement.at("shear", Place(x)), unit_named("kN"))
    return V_d, Symbol("M_d", arrangement.at("moment", Place(x)), unit_named("kNm"))
