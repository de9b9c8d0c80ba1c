"""Rows that calcdoc draws itself must stand as the engine would have set them."""

import io
from dataclasses import replace

import pdfplumber
import pytest

from calcdoc.project.loading import load_project
from calcdoc.project.running import run_project
from calcdoc.report.document import Report
from calcdoc.report.paper.layout import set_for_paper
from calcdoc.report.paper.manuscript import Manuscript
from calcdoc.report.paper.pages import Pages
from calcdoc.report.parts import frame_of, position_parts
from calcdoc.report.pdf import pdf_report
from tests.reading_pdfs import MM, page_texts
from tests.running import ROOT, run

# Any template of a project's own leaves all rows to the engine.
OWN_TEMPLATES = {"office.css": b""}


@pytest.fixture(scope="module")
def hall():
    result = run_project(load_project(ROOT / "projects" / "sports-hall"))
    return replace(result, positions=tuple(one for one in result.positions if one.id in ("P1", "A1")))


def part_of(result, detail):
    report = Report(result, "de", detail)
    return next(position_parts(report, frame_of(report)))


def letters(result, detail):
    with pdfplumber.open(io.BytesIO(pdf_report(Report(result, "de", detail)))) as pdf:
        return [one for page in pdf.pages[4:-1] for one in page.chars if not one["text"].isspace()]


@pytest.mark.parametrize("detail", ["full", "compact"])
def test_every_letter_and_every_line_keeps_its_place(hall, detail):
    both = hall, replace(hall, templates=OWN_TEMPLATES)
    assert [Manuscript(part_of(one, detail)).html.count('class="strip') > 50 for one in both] == [True, False]
    drawn, laid_out = (letters(one, detail) for one in both)
    assert [(one["page_number"], one["text"]) for one in drawn] == [
        (one["page_number"], one["text"]) for one in laid_out
    ]
    for one, other in zip(drawn, laid_out, strict=True):
        assert (one["x0"], one["top"]) == pytest.approx((other["x0"], other["top"]), abs=1.5 * MM)
        assert one["size"] == pytest.approx(other["size"], abs=0.05)
    drawn, laid_out = (Pages.unpacked(set_for_paper(part_of(one, detail))).places for one in both)
    assert drawn.keys() == laid_out.keys()
    assert all(
        drawn[id] == pytest.approx(laid_out[id], abs=1.5 * MM) and drawn[id][0] == laid_out[id][0] for id in drawn
    )


@pytest.mark.parametrize("text", ['<b> & "</td></table>', "A meaning so long that it must go on in a second line " * 2])
def test_an_author_s_words_stay_whole_and_stay_text(text):
    steps = [{"given": "a = 2 m", "text": text}, {"calc": "b = 2 * a", "text": text}]
    pages = page_texts(pdf_report(Report(run({"type": "custom", "steps": steps}), "en")))
    assert " ".join(pages).count(text.strip()) == 2
