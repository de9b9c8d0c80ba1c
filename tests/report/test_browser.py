"""Pages set by a browser, held against WeasyPrint's."""

import base64
import io
import shutil
import socket
from collections import Counter
from dataclasses import replace

import pikepdf
import pypdfium2
import pytest
from PIL import Image

from calcdoc.core.refusal import Refusal
from calcdoc.report.document import Report
from calcdoc.report.jobs import set_part
from calcdoc.report.paper.browser.printer import printing
from calcdoc.report.paper.pages import Pages
from calcdoc.report.parts import parts_of
from calcdoc.report.pdf import pdf_report
from tests.archive.test_bars import barred
from tests.archive.test_changes import NOTCH, addendum
from tests.reading_pdfs import MM, beyond_the_margins, page_texts
from tests.running import ROOT, run

MARKUP = '<script>document.title = 1</script> <img src="x"> & {{ 7*7 }}'
POSITION = NOTCH | {"V_d": "38 kN", "title": MARKUP}
WORDS = {"type": "text", "text": "Words"}


@pytest.fixture(scope="module", autouse=True)
def printer():
    with printing() as printer:
        yield printer


@pytest.fixture(autouse=True)
def by_the_browser(monkeypatch):
    monkeypatch.setenv("CALCDOC_ENGINE", "browser")


def by_both(work, monkeypatch):
    ours = work()
    monkeypatch.setenv("CALCDOC_ENGINE", "weasyprint")
    return ours, work()


def image(kind, mode="RGB"):
    written = io.BytesIO()
    Image.new(mode, (60, 20), "#80400080" if mode == "RGBA" else "brown").save(written, kind)
    return written.getvalue()


def with_templates(folder, **sources):
    (folder / "templates").mkdir()
    for name, source in sources.items():
        (folder / "templates" / name.replace("_", ".")).write_text(source, "utf-8")
    return Report(run(WORDS, folder=folder), "en")


def navigation(data):
    """The bookmarks, and where each page's links lead."""
    with pikepdf.open(io.BytesIO(data)) as pdf, pdf.open_outline() as outline:
        numbers = {page.obj.objgen: index for index, page in enumerate(pdf.pages)}
        items = [one for item in outline.root for one in (item, *item.children)]
        links = [{numbers[link.Dest[0].objgen] for link in page.get("/Annots", ())} for page in pdf.pages]
        return [(one.title, numbers[one.destination[0].objgen]) for one in items], links


def ink_of_the_page_number(data):
    page = pypdfium2.PdfDocument(data)[1].render(scale=4, crop=(191 * MM, 0, 0, 283 * MM), grayscale=True)
    return sum(255 - grey for grey in page.to_pil().convert("L").tobytes())


def test_both_engines_print_the_same_report(tmp_path, monkeypatch):
    shutil.copy(ROOT / "tests" / "plan.pdf", tmp_path)
    (tmp_path / "logo.png").write_bytes(image("PNG", "RGBA"))
    (tmp_path / "photo.jpg").write_bytes(image("JPEG"))
    others = ({"type": "pdf", "file": "plan.pdf"}, {"type": "text", "text": "![Site](photo.jpg) Ωμέγα ✓"})
    info = {"title": "Hall", "logo": "logo.png", "revision": "C"}
    report = Report(run(POSITION, *others, folder=tmp_path, project=info), "de")
    ours, theirs = by_both(lambda: pdf_report(report), monkeypatch)
    letters = [[Counter(text.replace(" ", "").replace("•", "")) for text in page_texts(one)] for one in (ours, theirs)]
    assert letters[0] == letters[1]
    assert navigation(ours) == navigation(theirs)
    assert ink_of_the_page_number(ours) == pytest.approx(ink_of_the_page_number(theirs), rel=0.1)
    sheet = page_texts(ours)[4]
    assert sheet.startswith("Pos. P1 Blatt 1 / ") and MARKUP in sheet and "Revision C" in sheet[-60:]


def test_a_formula_is_read_after_its_meaning_and_stays_within_the_margins():
    steps = [{"given": "a = 2 kN"}, {"calc": "b = 3 * a", "text": "Thrice"}, {"calc": "c = b + a", "text": "Sum"}]
    pdf = pdf_report(Report(run({"type": "custom", "steps": steps}), "en"))
    assert "Thriceb=3·a=3·2kN=6kNSumc=" in page_texts(pdf)[4].replace(" ", "")
    assert beyond_the_margins(pdf) == []


def test_each_line_has_its_place_for_a_checkers_tick(monkeypatch):
    part = parts_of(Report(run(POSITION), "en"))[4]
    ours, theirs = by_both(lambda: Pages.unpacked(set_part(b"paper " + part.pickled)).places, monkeypatch)
    assert {index for index, _, _ in theirs.values()} == {0, 1}
    for anchor, place in theirs.items():
        assert ours[anchor] == pytest.approx(place, abs=3), anchor


def test_an_addendums_bars_stand_in_the_margin():
    report = addendum(run(NOTCH | {"V_d": "38 kN"}), run(NOTCH | {"V_d": "30 kN"}))
    words = barred(pdf_report(replace(report, language="en")))
    assert "Shear at the notch" in words and "Code" not in words


def test_the_cache_gives_the_same_bytes_and_only_to_the_same_browser(tmp_path, printer, monkeypatch):
    report = Report(run(WORDS), "en")
    first, entries = pdf_report(report, cache=tmp_path), set(tmp_path.rglob("*.part"))
    assert pdf_report(report, cache=tmp_path) == first
    assert set(tmp_path.rglob("*.part")) == entries
    monkeypatch.setattr(printer.tab, "product", "Edg/999.0")
    assert pdf_report(report, cache=tmp_path) == first
    assert not entries & set(tmp_path.rglob("*.part"))


def test_a_projects_frame_and_style_are_honoured(tmp_path):
    logo = f"data:image/png;base64,{base64.b64encode(image('PNG')).decode()}"
    frame = f'<header><img src="{logo}">Own head <span class="sheet-number"></span></header><footer>Own foot</footer>'
    style = (
        "@page { size: A5 landscape } h1::after { content: ' by us' } @page :first { @bottom-left { content: 'x' } }"
    )
    pdf = pdf_report(with_templates(tmp_path, frame_html=frame, office_css=style))
    sheet, last = page_texts(pdf)[-2:]
    assert sheet.startswith("Own head 1 / 2 x Signatures by us") and "Own foot" not in sheet
    assert last.startswith("Own head 2 / 2") and last.endswith("Own foot")
    assert pypdfium2.PdfDocument(pdf)[0].get_size() == pytest.approx((210 * MM, 148 * MM), abs=1)


@pytest.mark.parametrize(
    ("sources", "cause"),
    [
        ({"cover_html": '<img src="logo.png">'}, "refers to “logo.png”"),
        ({"office_css": "body { background: url(file:///logo.png) }"}, "refers to “file:"),
        ({"cover_html": '<img src="data:image/png;base64,AAAA">'}, "cannot be read"),
        ({"office_css": "h1 { font-family: monospace }"}, "foreign font"),
        ({"office_css": "body { background: linear-gradient(red, blue) }"}, r"office.css, line 1 \(gradient"),
        ({"office_css": "footer { opacity: 0.5 }"}, r"office.css, line 1 \(opacity"),
    ],
)
def test_what_cannot_be_printed_is_refused(tmp_path, sources, cause):
    with pytest.raises(Refusal, match=cause):
        pdf_report(with_templates(tmp_path, **sources))


def test_a_template_runs_no_script_and_reaches_no_server(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        address, script = f"http://127.0.0.1:{server.getsockname()[1]}/", "document.body.append('RAN')"
        cover = f"""Cover<script>{script}</script><svg width="1" height="1" onload="{script}"></svg>
            <details open ontoggle="{script}"><summary style="display: block"></summary></details>
            <meta http-equiv="refresh" content="0; {address}"><iframe src="{address}"></iframe>
            <link rel="preconnect" href="{address}"><img srcset="{address}a.png" hidden>"""
        assert "RAN" not in page_texts(pdf_report(with_templates(tmp_path, cover_html=cover)))[0]
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
