"""The commands on a machine where WeasyPrint cannot load Pango."""

import json
import os
import socket
import subprocess
import sys
import time

import pikepdf.pdfa
import pytest
from typer.testing import CliRunner

from calcdoc.cli.commands import app
from calcdoc.report.paper.browser import finding
from tests.reading_pdfs import page_texts
from tests.running import ROOT

FAILING = "print('WeasyPrint could not import some libraries')\nraise OSError(\"cannot load library 'libpango-1.0-0'\")"


def calcdoc(*arguments, **environment):
    return CliRunner().invoke(app, list(map(str, arguments)), env=environment, catch_exceptions=False)


@pytest.fixture
def without_pango(tmp_path):
    (tmp_path / "weasyprint.py").write_text(FAILING)

    def run(*arguments, **settings):
        environment = os.environ | {"PYTHONPATH": f"{tmp_path}{os.pathsep}{ROOT}"} | settings
        command = [sys.executable, "-P", "-m", "calcdoc", *map(str, arguments)]
        return subprocess.run(command, capture_output=True, encoding="utf-8", env=environment)

    return run


@pytest.fixture
def project(tmp_path):
    calcdoc("new", tmp_path / "hall", "--lang", "en")
    return tmp_path / "hall"


def test_a_build_turns_to_the_browser_in_silence(without_pango, project):
    run = without_pango("build", project)
    assert (run.returncode, "WeasyPrint" in run.stdout + run.stderr) == (0, False)
    assert "Example of a notch" in page_texts((project / "build" / "report-en.pdf").read_bytes())[4]


def test_a_revision_names_its_engine_and_is_verified_with_the_other(without_pango, project):
    assert without_pango("archive", project, "--revision", "A").returncode == 0
    assert calcdoc("archive", project, "--revision", "B").exit_code == 0
    a, b = (json.loads((project / "archive" / name / "manifest.json").read_bytes()) for name in "AB")
    assert (a["engine"].split("/")[0], b["engine"].split("/")[0]) == ("Chrome", "WeasyPrint")
    assert ("pango" in a["libraries"], "pango" in b["libraries"]) == (False, True)
    assert pikepdf.pdfa.validate_written(project / "archive" / "A" / "archive-copy.pdf", "3b").passed
    assert calcdoc("verify", project / "archive" / "A").exit_code == 0
    assert without_pango("verify", project / "archive" / "B").returncode == 0


def test_the_doctor_finds_the_browser(without_pango):
    run = without_pango("doctor")
    said = " ".join(run.stdout.split())
    assert (run.returncode, run.stderr) == (0, "")
    assert "WeasyPrint cannot be loaded (cannot load library 'libpango-1.0-0')" in said
    assert "Pages are set by Chrome/" in said and "valid PDF/A-2b" in said


def test_insisting_on_weasyprint_is_refused(without_pango, project):
    run = without_pango("build", project, CALCDOC_ENGINE="weasyprint")
    assert (run.returncode, "Pango" in run.stderr, "calcdoc doctor" in run.stderr) == (2, True, True)


def test_without_any_engine_the_refusal_leads_to_the_doctor(project, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setattr("calcdoc.report.paper.engines._failures", [])
    monkeypatch.setattr(finding, "usual_places", lambda _: ())
    build, doctor = calcdoc("build", project), calcdoc("doctor", "--lang", "de")
    assert (build.exit_code, "`calcdoc doctor`" in build.stderr, list(project.rglob("*.pdf"))) == (2, True, [])
    assert doctor.exit_code == 2
    assert all(words in doctor.stdout for words in ("nicht gefunden", "CALCDOC_BROWSER", "Installieren Sie Pango"))


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"CALCDOC_ENGINE": "latex"}, "CALCDOC_ENGINE is “latex”"),
        ({"CALCDOC_ENGINE": "browser", "CALCDOC_BROWSER": "/no/edge"}, "CALCDOC_BROWSER names “/no/edge”"),
        ({"CALCDOC_ENGINE": "browser", "CALCDOC_BROWSER": sys.executable}, "did not print: exit status 2"),
    ],
)
def test_a_bad_setting_is_named(project, settings, cause):
    for run in (calcdoc("build", project, **settings), calcdoc("doctor", **settings)):
        assert (run.exit_code, cause in run.output) == (2, True)


KILLED = """
import os
from calcdoc.report.paper.browser.printer import printing
with printing() as printer:
    print(printer.tab._socket._socket.getpeername()[1], flush=True)
    os._exit(9)
"""


def test_the_browser_does_not_outlive_a_calcdoc_that_is_killed():
    port = int(subprocess.run([sys.executable, "-c", KILLED], capture_output=True, cwd=ROOT).stdout)
    with pytest.raises(ConnectionError):
        for _ in range(300):
            socket.create_connection(("127.0.0.1", port)).close()
            time.sleep(0.1)
