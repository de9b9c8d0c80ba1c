"""What macOS and Windows do to files, and what a crash looks like."""

import errno
import os
import socket
import stat
import sys
import unicodedata
from pathlib import Path

import pytest
from typer.testing import CliRunner

from calcdoc.cli import main
from calcdoc.cli.commands import app
from calcdoc.project import running, writing
from calcdoc.project.writing import write_atomically
from calcdoc.watch.server import serving
from calcdoc.watch.watcher import Watcher

TYPED = "Kräfte/Träger 9.41 AM.csv"
ON_DISK = unicodedata.normalize("NFD", TYPED).replace(" AM", "\u202fAM")


def calcdoc(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def edit(project, old, new):
    file = project / "project.yaml"
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "hall"
    calcdoc("new", folder, "--lang", "en")
    edit(folder, "V_d: 38 kN", f"forces: {TYPED}")
    (folder / ON_DISK).parent.mkdir()
    (folder / ON_DISK).write_text("V_d [kN]\n38\n")
    (folder / "templates").mkdir()
    for litter in ("._office.css", ".#cover.html", ".DS_Store"):
        (folder / "templates" / litter).write_bytes(b"\0\5\26\7\xff\x81")
    return folder


def test_a_project_from_a_mac_is_archived_verified_and_restored(project, tmp_path):
    assert calcdoc("archive", project, "--revision", "A").exit_code == 0
    revision, back = project / "archive" / "A", tmp_path / "back"
    stored = revision / "inputs" / TYPED
    stored.rename(stored.with_name(Path(ON_DISK).name))
    stored.parent.rename(revision / "inputs" / Path(ON_DISK).parent)
    assert calcdoc("verify", revision).exit_code == 0
    back.mkdir()
    (back / ".DS_Store").touch()
    assert calcdoc("restore", revision, back).exit_code == 0
    assert (back / TYPED).read_text() == "V_d [kN]\n38\n"
    assert "within a revision" in calcdoc("export", project, revision / "all.csv").stderr


def test_export_knows_an_input_under_its_name_on_disk(project):
    assert "is an input" in calcdoc("export", project, project / ON_DISK).stderr
    assert [calcdoc("export", project, project / "all.csv").exit_code for _ in range(2)] == [0, 0]


def test_two_names_that_look_the_same_are_refused(project):
    (project / ON_DISK.replace("\u202f", "\u00a0")).write_text("V_d [kN]\n380\n")
    assert "Several files" in calcdoc("check", project).stderr


def test_watch_follows_the_name_on_disk_and_looks_up_no_host(project, monkeypatch):
    monkeypatch.setattr(socket, "getfqdn", lambda *_: pytest.fail("a name was looked up"))
    with Watcher(project / "project.yaml", None, "summary") as watcher, serving(watcher, 0) as address:
        assert watcher._built().error == ""
        assert project.resolve() / ON_DISK in watcher._watched
        assert int(address.strip("/").rpartition(":")[2]) > 0


def test_outputs_are_replaced_all_or_none(tmp_path, monkeypatch):
    old, new, held = tmp_path / "old", tmp_path / "more" / "new", tmp_path / "held"
    write_atomically({old: b"1", held: b"1"})
    replace = Path.replace

    def refusing_one(source, target):
        if target == held:
            raise PermissionError(errno.EACCES, "in use", str(source))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing_one)
    monkeypatch.setattr(writing, "PAUSES", (0,))
    with pytest.raises(PermissionError) as error:
        write_atomically(dict.fromkeys((old, new, held), b"2"))
    assert error.value.filename == str(held)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"old": b"1", "held": b"1"}


def test_a_folder_in_an_outputs_place_replaces_nothing(tmp_path):
    (tmp_path / "first").write_bytes(b"1")
    (tmp_path / "second").mkdir()
    with pytest.raises(OSError, match="second"):
        write_atomically({tmp_path / "first": b"2", tmp_path / "second": b"2"})
    assert ((tmp_path / "first").read_bytes(), len(list(tmp_path.iterdir()))) == (b"1", 2)


def test_an_output_is_made_in_no_private_folder(tmp_path, monkeypatch):
    (tmp_path / "usual").touch()
    monkeypatch.setattr(os, "mkdir", lambda path, *_: Path(path).is_dir() or pytest.fail(f"{path} was made"))
    write_atomically({tmp_path / "ours": b"1"})
    assert len({stat.S_IMODE(path.stat().st_mode) for path in tmp_path.iterdir()}) == 1


@pytest.mark.parametrize("asked", ["", "1"])
def test_a_crash_has_a_status_of_its_own(project, monkeypatch, capsys, asked):
    monkeypatch.setattr(running, "run_project", lambda *_, **__: 1 / 0)
    monkeypatch.setattr(sys, "argv", ["calcdoc", "check", str(project), "--json"])
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setenv("CALCDOC_TRACEBACK", asked)
    with pytest.raises(SystemExit) as leaving:
        main()
    message = capsys.readouterr().err
    assert (leaving.value.code, "Traceback (most" in message) == (3, bool(asked))
    assert "calcdoc has crashed (ZeroDivisionError: division by zero)" in message


def test_check_names_what_governs_and_the_broken_limit(project):
    rows = calcdoc("check", project).stdout.splitlines()
    assert ("Governs" in rows[0], "(bearing)" in rows[1], "Bending (bending)" in rows[2]) == (True, True, True)
    edit(project, "h_ef: 400 mm", "h_ef: 200 mm\n    load_duration: long")
    rows = calcdoc("check", project).stdout.splitlines()
    assert ("Limit broken" in rows[1], "ids for accept: depth (" in rows[-1]) == (True, True)
