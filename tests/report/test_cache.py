"""A stale page would be a disaster: whatever changes, a cached build has the bytes of a clean one."""

import shutil
import subprocess
import sys

import pytest
from PIL import Image

from calcdoc.archive.history import issued_as
from calcdoc.core.version import VERSION
from calcdoc.project.loading import load_project
from calcdoc.project.memory import Memory
from calcdoc.project.running import run_project
from calcdoc.report import workers
from calcdoc.report.document import Report
from calcdoc.report.html import html_report
from calcdoc.report.pdf import pdf_report
from tests.reading_pdfs import page_texts
from tests.running import ROOT, project_text

NOTCH = {"type": "notch", "material": "GL24h", "b": "200 mm", "h": "600 mm", "h_ef": "400 mm", "x": "70 mm"}
POSITIONS = (
    {"type": "custom", "steps": [{"given": "g = 11 kN"}, {"calc": "F = 2 * g"}]},
    {"type": "custom", "steps": [{"given": "V = from P1.F"}, {"verify": "V <= 33 kN"}]},
    {"type": "text", "text": "![](plan.png)"},
    NOTCH | {"table": "notches.csv"},
)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "project.yaml").write_text(project_text(*POSITIONS))
    (tmp_path / "notches.csv").write_text("id,V_d [kN]\nN1,21\n")
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates" / "office.css").write_text("h1 { color: #111 }")
    Image.new("L", (9, 9), 50).save(tmp_path / "plan.png")
    return tmp_path


def build(folder, cached=True, language="en", detail="full"):
    report, cache = Report(run_project(load_project(folder)), language, detail), folder / "cache" if cached else None
    return pdf_report(report, cache=cache), html_report(report, cache=cache)


def replace(file, old, new):
    assert old in file.read_text("utf-8")
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")


CHANGES = {
    "input": lambda folder: replace(folder / "project.yaml", "33 kN", "34 kN"),
    "referenced position": lambda folder: replace(folder / "project.yaml", "11 kN", "12 kN"),
    "table": lambda folder: replace(folder / "notches.csv", "21", "22"),
    "image": lambda folder: Image.new("L", (9, 9), 51).save(folder / "plan.png"),
    "template": lambda folder: replace(folder / "templates" / "office.css", "#111", "#222"),
    "title": lambda folder: replace(folder / "project.yaml", "title: Test", "title: Other"),
    "language": lambda folder: {"language": "de"},
    "detail": lambda folder: {"detail": "compact"},
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_cached_build_has_the_bytes_of_a_clean_one(folder, change):
    before = build(folder)
    options = CHANGES[change](folder) or {}
    after = build(folder, **options)
    assert after == build(folder, cached=False, **options)
    assert after[0] != before[0] and after[1] != before[1]


@pytest.mark.parametrize(
    ("change", "recalculated"),
    [("input", {"P2"}), ("referenced position", {"P1", "P2"}), ("table", {"N1"}), ("image", {"P3"}), ("title", set())],
)
def test_watching_recalculates_what_a_change_reaches_and_nothing_else(folder, change, recalculated):
    memory = Memory()
    before = run_project(load_project(folder), memory=memory)
    memory.forget_unused()
    CHANGES[change](folder)
    after = run_project(load_project(folder), memory=memory)
    pairs = zip(before.positions, after.positions, strict=True)
    # A schedule's overview is always made anew.
    assert {new.id for old, new in pairs if new.record is not old.record} == recalculated | {"P4"}
    assert html_report(Report(after, "en")) == html_report(Report(run_project(load_project(folder)), "en"))


@pytest.mark.parametrize(
    ("project", "old", "new"),
    [
        ("sports-hall", "q: 0.9 kN/m²", "q: 0.8 kN/m²"),
        ("sports-hall", "service_class: 1", "service_class: 2"),
        ("truss", "f_tens_k: 91.5 kN", "f_tens_k: 90 kN"),
    ],
)
def test_watching_follows_passed_forces_defaults_and_products(tmp_path, project, old, new):
    folder, memory = shutil.copytree(ROOT / "projects" / project, tmp_path / project), Memory()
    before = run_project(load_project(folder), draws=False, memory=memory).data()
    memory.forget_unused()
    replace(folder / "project.yaml", old, new)
    after = run_project(load_project(folder), draws=False, memory=memory).data()
    assert before != after == run_project(load_project(folder), draws=False).data()


def test_only_what_changed_is_set_again(folder, monkeypatch):
    build(folder)
    CHANGES["input"](folder)
    jobs, do = [], workers._set_part
    monkeypatch.setattr(workers, "_set_part", lambda job: jobs.append(job) or do(job))
    build(folder)
    # The position and the summary, for paper and for the screen.
    assert len(jobs) == 4


def test_a_damaged_cache_is_ignored(folder):
    clean = build(folder)
    entries = sorted((folder / "cache").rglob("*.part"))
    for index, entry in enumerate(entries):
        data = entry.read_bytes()
        entry.write_bytes([b"", data[:-9], data[:-1] + b"?", entries[index - 1].read_bytes()][index % 4])
    assert build(folder) == clean
    shutil.rmtree(folder / "cache")
    (folder / "cache").write_text("in the way")
    assert build(folder) == clean


def test_a_changed_program_sets_every_page_again(folder, tmp_path_factory):
    program = tmp_path_factory.mktemp("program")
    for name in ("calcdoc", "templates", "docs"):
        shutil.copytree(ROOT / name, program / name)

    def built(*options):
        command = [sys.executable, "-c", "import calcdoc.cli; calcdoc.cli.main()", "build", folder, *options]
        subprocess.run(command, cwd=program, check=True, capture_output=True)
        return (folder / "build" / "report-en.pdf").read_bytes()

    before = built()
    replace(program / "calcdoc" / "report" / "typography" / "equations.py", '" = "', '"  =  "')
    assert before != built() == built("--no-cache")


def test_workers_set_the_same_bytes_and_their_loss_does_no_harm(folder, monkeypatch):
    shared = build(folder, cached=False)
    monkeypatch.setattr(sys, "executable", shutil.which("false"))
    assert build(folder, cached=False) == shared


@pytest.mark.parametrize("own_templates", [False, True])
def test_a_new_revision_reaches_every_foot_and_sets_only_the_cover_again(folder, own_templates):
    if not own_templates:
        shutil.rmtree(folder / "templates")
    result, cache = run_project(load_project(folder)), folder / "cache"
    pdf_report(Report(issued_as(result, "A", "2026-01-02"), "de"), cache=cache)
    before = set(cache.rglob("*.part"))
    later = Report(issued_as(result, "A+", "2026-03-04"), "de")
    pdf = pdf_report(later, cache=cache)
    assert len(set(cache.rglob("*.part")) - before) == (len(before) if own_templates else 1)
    assert all(f"calcdoc {VERSION} · Revision A+ · 04.03.2026" in page for page in page_texts(pdf))
    assert pdf == pdf_report(later)
