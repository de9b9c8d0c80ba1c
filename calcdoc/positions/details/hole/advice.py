"""What else could be done with a hole: the other methods, and the screws that would save it."""

from collections.abc import Sequence

from calcdoc.core.quantity import worded
from calcdoc.core.record import Cell, InWords, Limit, Rating, Record, Status
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.core.units import NO_UNIT, preferred_unit
from calcdoc.design.governing import highest, tried
from calcdoc.design.reinforcement.inputs import Screws
from calcdoc.design.reinforcement.search import Finding, for_any_number, search_screws, timber_on
from calcdoc.positions.details.hole.inputs import NO_VERTICAL_REINFORCEMENT, HoleDetail, Method
from calcdoc.positions.details.hole.procedure import method_document, verify_hole
from calcdoc.positions.details.hole.reinforcing import rows_around
from calcdoc.positions.details.hole.site import Forces, Site
from calcdoc.standards.annexes import with_rules_for_holes
from calcdoc.standards.annexes.interface import Annex
from calcdoc.standards.en1995_1_1.design_values import Timber

Loadings = Sequence[tuple[Timber, Forces]]

_WORST_FIRST: tuple[Status, ...] = ("out_of_scope", "fail", "pass")


def outcomes(
    sheet: Sheet, hole: HoleDetail, site: Site, loadings: Loadings, annex: Annex | None = None
) -> list[Record]:
    """The unprinted result under each loading, with the limits that `sheet` accepts."""
    trials = tried(sheet, loadings, lambda on, one: verify_hole(timber_on(on, one[0], annex), hole, site, one[1]))
    return [trial.record for trial in trials]


def smallest_screws(sheet: Sheet, hole: HoleDetail, site: Site, loadings: Loadings) -> Screws | None:
    return _search(sheet, hole, site, loadings).screws


def suggestion(sheet: Sheet, hole: HoleDetail, site: Site, loadings: Loadings) -> Text:
    """Name the smallest screws with which the hole passes under every loading, or say why none do."""
    row = hole.group or hole.cluster
    return _search(sheet, hole, site, loadings).wording(*rows_around(row.n if row else 1, hole.enclosed))


def _search(sheet: Sheet, hole: HoleDetail, site: Site, loadings: Loadings) -> Finding:
    if hole.vertical:
        return Finding(obstacle=NO_VERTICAL_REINFORCEMENT)
    loadings = [(for_any_number(timber), forces) for timber, forces in loadings]

    def attempt(screws: Screws) -> list[Record]:
        return outcomes(sheet, hole.model_copy(update={"reinforcement": screws}), site, loadings)

    b, h = site.b.value, site.h.value
    return search_screws(attempt, loadings[0][0].material, b, h, max(hole.crack_depths(h)))


def compare_methods(sheet: Sheet, hole: HoleDetail, site: Site, loadings: Loadings) -> None:
    own = loadings[0][0].design.annex
    choices: list[tuple[Method, Annex]] = [
        *(("national", annex) for annex in with_rules_for_holes(own)),
        ("prEN-2023", own),
        ("TUM-2017", own),
    ]
    chosen = choices.index((hole.method, own))
    # A limit that the author accepts under one method is another limit under the next.
    rows = [
        _row(sheet if index == chosen else Sheet(), hole.model_copy(update={"method": method}), site, loadings, annex)
        for index, (method, annex) in enumerate(choices)
    ]
    title = Text("Vergleich der Verfahren", "Comparison of the methods")
    sheet.heading(title)
    columns = (
        Text("Verfahren", "Method"),
        Text("Ausnutzung", "Utilisation"),
        Text("Maßgebender Nachweis oder verletzte Grenzen", "Governing verification, or limits broken"),
    )
    text = Text(
        "Über das Ergebnis entscheidet allein das gewählte Verfahren", "The chosen method alone decides the result"
    )
    sheet.table(text, columns, rows, governing=[chosen])


def _row(sheet: Sheet, hole: HoleDetail, site: Site, loadings: Loadings, annex: Annex) -> tuple[Cell, ...]:
    name = method_document(hole.method, annex).name
    if misfit := next(hole.misfits(site.b.value, site.h.value, annex), None):
        return name, Rating(None, "out_of_scope"), misfit.text
    records = outcomes(sheet, hole, site, loadings, annex)
    status = min((record.status for record in records), key=_WORST_FIRST.index)
    if status == "out_of_scope":
        broken = {limit.id: limit for record in records for limit in record.limits if limit.status == "fail"}
        return name, Rating(None, status), Text.join(map(_broken, broken.values()), "; ")
    worst = max((check for _, check in highest(records)), key=lambda check: check.severity)
    return name, Rating(worst.utilisation, status), worst.step.symbol.text


def _broken(limit: Limit) -> Text:
    condition = limit.condition
    if isinstance(condition, InWords):
        return Text("{text}: {present}", "{text}: {present}").format(text=limit.text, present=condition.present)
    unit = preferred_unit(condition.left.dimension) or NO_UNIT
    present, bound = (worded(side.value / unit.factor, unit, exact=False) for side in (condition.left, condition.right))
    relation = {"<=": ">", "<": "≥", ">=": "<", ">": "≤"}[condition.relation]
    text = Text("{text}: {present} {relation} {bound}", "{text}: {present} {relation} {bound}")
    return text.format(text=limit.text, present=present, relation=relation, bound=bound)
