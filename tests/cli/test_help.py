import ctypes
import re
import subprocess
import sys
from types import SimpleNamespace

import pytest
import typer
from typer.testing import CliRunner

from calcdoc.cli import language
from calcdoc.cli.commands import app
from calcdoc.cli.german_help import GERMAN, paragraphs
from calcdoc.cli.language import users_language

COMMANDS = typer.main.get_command(app).commands


@pytest.fixture(autouse=True)
def no_language(monkeypatch):
    for name in ("CALCDOC_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)


def help_in(code, *words):
    return CliRunner().invoke(app, words, env={"CALCDOC_LANG": code}).output


def test_every_text_has_its_german_and_no_german_is_left_over():
    commands = [typer.main.get_command(app), *COMMANDS.values()]
    texts = [one.help for command in commands for one in (command, *command.params)]
    assert all(texts)
    english = {paragraph for text in texts for paragraph in paragraphs(text)} | {"Show this message and exit."}
    assert english == set(GERMAN), "mend calcdoc/cli/german_help.py"
    assert "".join(GERMAN.values()).encode("latin-1")


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_the_help_is_in_one_language_and_lists_the_same_options(command):
    german, english = (help_in(code, *command.split(), "--help") for code in ("de", "en"))
    assert german.startswith("Aufruf: calcdoc") and "Optionen:" in german
    assert not re.findall(r"(?i)\b(?:the|and|usage|options|arguments|commands?|default|required|here)\b", german)
    assert english.startswith("Usage: calcdoc") and "Show this message" in english
    names = re.compile(r"(?m)^  (--[\w-]+|[a-z]+(?=  ))")
    assert names.findall(german) == names.findall(english)


def test_no_command_gives_the_help():
    assert "Befehle:" in help_in("de")


def test_only_the_help_follows_the_language():
    assert help_in("de", "types") == help_in("en", "types")


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({"LANG": "de_AT.UTF-8"}, "de"),
        ({"LANG": "C.UTF-8"}, "en"),
        ({"LANG": "en_DE.UTF-8"}, "en"),
        ({"LANG": "dsb_DE"}, "en"),
        ({"LANG": "de_DE", "LC_MESSAGES": "en_GB"}, "en"),
        ({"LC_MESSAGES": "en_GB", "LC_ALL": "de_CH"}, "de"),
        ({"LC_ALL": "en_US", "LANGUAGE": "fr:de:en"}, "de"),
        ({"LANGUAGE": "", "LANG": "de_DE@euro"}, "de"),
        ({"LANGUAGE": "de", "CALCDOC_LANG": "en"}, "en"),
        ({"LANG": "en_US", "CALCDOC_LANG": "DE"}, "de"),
    ],
)
def test_the_first_variable_that_is_set_decides(variables, expected, monkeypatch):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert users_language() == expected


@pytest.mark.parametrize(("number", "expected"), [(0x0407, "de"), (0x0C07, "de"), (0x0809, "en"), (0x040C, "en")])
def test_windows_is_asked_for_its_language(number, expected, monkeypatch):
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: number)
    monkeypatch.setattr(language, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    assert users_language() == expected


@pytest.mark.parametrize(("listed", "expected"), [('"de-DE",\n "en-DE"', "de"), ('"en-DE",\n de', "en"), ("", "en")])
def test_macos_is_asked_for_its_languages(listed, expected, monkeypatch):
    monkeypatch.setattr(language, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: SimpleNamespace(stdout=f"(\n {listed}\n)\n"))
    assert users_language() == expected


def test_a_command_loads_neither_the_language_nor_the_german():
    code = "from calcdoc.cli.commands import app, sys; app(['--version'], standalone_mode=False); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "calcdoc.cli.help" in loaded and not {"calcdoc.cli.language", "calcdoc.cli.german_help"} & set(loaded)
