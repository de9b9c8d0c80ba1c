"""Many loads from another position, and long narrow tables."""

import re

from calcdoc.report.document import Report
from calcdoc.report.html import html_report
from calcdoc.report.pdf import pdf_report
from calcdoc.review.items import checklists
from tests.house import beam, house, post
from tests.reading_pdfs import beyond_the_margins, page_texts


def under_wind(cases):
    """A post under a beam of 3 m, with 1, 2, 3 … kN/m in its cases."""
    loads = [{"action": "wind", "case": f"c{q}", "q": f"{q} kN/m"} for q in range(1, cases + 1)]
    return house(beam("T") | {"loads": loads, "self_weight": False}, post("S", "T.A"))


def sheet_of_the_post(cases, detail="compact"):
    pdf = pdf_report(Report(under_wind(cases), "en", detail))
    assert not beyond_the_margins(pdf)
    return " ".join(page for page in page_texts(pdf) if "Pos. S Sheet" in page).replace("\u00a0", " ")


def test_few_loads_stay_among_the_inputs():
    text = sheet_of_the_post(4)
    assert "Loads taken" not in text
    assert re.search(r"Wind, c4 R ?1,4 = 6 kN from Pos. T", text)


def test_many_stand_once_in_a_table_by_action_even_in_a_summary():
    text = sheet_of_the_post(5, "summary")
    assert re.search(r"Loads taken Action Pos. T, R ?A \[kN\] Wind, c1 R ?1,1 = 1.5 Wind, c2 R ?1,2 = 3 ", text)
    assert text.count("Wind, c5") == 1


def test_a_long_narrow_table_goes_on_beside_itself_and_loses_no_row():
    text = sheet_of_the_post(11, "summary")
    found = re.findall(r"Wind, c(\d+) R ?1,\d+ = ([\d.]+)", text)
    assert [int(case) for case, _ in found] == [1, 7, 2, 8, 3, 9, 4, 10, 5, 11, 6]
    assert all(float(force) == 1.5 * int(case) for case, force in found)


def test_each_can_be_ticked():
    report = Report(under_wind(5), "en", "compact")
    loads = [item for item in checklists(report)[1].items if item.key.startswith("R_1_")]
    html = html_report(report)
    assert [html.count(f'id="{item.anchor}"') for item in loads] == [1] * 5
