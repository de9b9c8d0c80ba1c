"""What Windows does differently, simulated."""

import errno
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from typer.testing import CliRunner

from calcdoc.cli import commands, crashes, main
from calcdoc.core.refusal import Refusal
from calcdoc.editor import uploads
from calcdoc.editor.failures import message_of
from calcdoc.editor.workplace import Workplace
from calcdoc.project import writing
from calcdoc.report.paper.browser.finding import find_browser, usual_places


def calcdoc(*arguments):
    return CliRunner().invoke(commands.app, list(map(str, arguments)), catch_exceptions=False)


def test_a_pdf_that_a_viewer_holds_is_named_and_all_files_stay(tmp_path, monkeypatch):
    calcdoc("new", tmp_path, "--lang", "en")
    before = {tmp_path / "build" / name: b"earlier" for name in ("report-en.pdf", "report-en.html", "results.json")}
    writing.write_atomically(before)
    replace = Path.replace

    def held(source, target):
        if target.suffix == ".pdf":
            raise PermissionError(errno.EACCES, "Access is denied", str(source))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", held)
    monkeypatch.setattr(writing, "PAUSES", (0,))
    run = calcdoc("build", tmp_path, "--no-cache", "--detail", "summary")
    assert run.exit_code == 2
    assert "report-en.pdf: Access is denied. Is the file open in another program, such as a PDF viewer" in run.stderr
    assert {path: path.read_bytes() for path in (tmp_path / "build").iterdir()} == before


def test_the_editor_gives_the_same_advice():
    assert "PDF-Betrachter" in message_of(PermissionError(errno.EACCES, "Zugriff verweigert", "report.pdf"), "de")
    assert "PDF viewer" not in message_of(OSError(errno.ENOSPC, "No space left", "report.pdf"), "en")


@pytest.mark.parametrize(("platform", "status"), [("win32", 141), ("linux", 3)])
def test_a_reader_that_has_gone_is_no_crash(platform, status, monkeypatch):
    monkeypatch.setattr(crashes, "sys", SimpleNamespace(**vars(sys) | {"platform": platform}))
    with pytest.raises(SystemExit) as leaving, crashes.reporting_crashes():
        raise OSError(errno.EINVAL, "Invalid argument")
    assert leaving.value.code == status


def test_arguments_are_not_expanded_as_paths(monkeypatch):
    asked = {}
    monkeypatch.setattr(commands, "app", asked.update)
    main()
    assert asked == {"windows_expand_args": False}


@pytest.mark.parametrize(("name", "stored"), [("aux.csv", "file-aux.csv"), ("NUL.1.txt", "file-NUL.1.txt")])
def test_an_upload_never_has_the_name_of_a_device(tmp_path, name, stored):
    assert uploads.stored(tmp_path, name, b"1") == stored


@pytest.mark.parametrize("name", ["con", "Haus: Müller", "Haus?", "Haus."])
def test_the_editor_starts_no_project_in_a_folder_that_windows_cannot_hold(tmp_path, name):
    with pytest.raises(Refusal, match="on every system"):
        Workplace(tmp_path).choose(name, "empty", "en")
    assert not list(tmp_path.iterdir())


def test_browsers_are_sought_where_their_installers_put_them(monkeypatch):
    monkeypatch.setenv("PROGRAMFILES(X86)", "/x86")
    monkeypatch.setenv("LOCALAPPDATA", "/local")
    places = list(usual_places("win32"))
    assert places[0] == Path("/x86/Microsoft/Edge/Application/msedge.exe")
    assert Path("/local/Google/Chrome/Application/chrome.exe") in places
    assert Path("/Applications/Google Chrome.app/Contents/MacOS/Google Chrome") in usual_places("darwin")


def test_the_setting_may_have_quotes_and_never_means_the_working_folder(tmp_path, monkeypatch):
    program = tmp_path / "my browser"
    program.touch(0o755)
    monkeypatch.setenv("CALCDOC_BROWSER", f'"{program}"')
    assert find_browser() == program
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", ".")
    monkeypatch.setenv("CALCDOC_BROWSER", program.name)
    with pytest.raises(Refusal, match="CALCDOC_BROWSER names “my browser”"):
        find_browser()
